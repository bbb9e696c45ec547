//! Everything that the design holds, measured.

use super::earthworks::{self, SumpWorks, Trench};
use super::spec::{Detail, Measure, Part, Particular, Spec, piece};
use super::{appurtenances, joints, systems};
use crate::design::{Design, Desk, Run};
use crate::reference::{Heading, Item};
use crate::sheet::Expr;

#[derive(Clone, Debug, Default)]
pub struct Takeoff {
    pub measures: Vec<Measure>,
    /// By station: its sump's, and its dry pit's.
    pub sumps: Vec<Vec<SumpWorks>>,
    pub trenches: Vec<Trench>,
}

pub(super) fn measure(desk: &mut Desk<'_>, design: &Design) -> Takeoff {
    let (model, mut takeoff) = (desk.model, Takeoff::default());
    for (index, (station, sump)) in model.stations.iter().zip(&design.pass.sumps).enumerate() {
        let works = sump.as_ref().map_or(Vec::new(), |sump| earthworks::sump_works(desk, sump));
        for (item, quantity) in works.iter().flat_map(|works| works.quantities) {
            takeoff.measures.extend(Measure::worked(desk, Spec::plain(Part::Sump(index), item), quantity, &station.id));
        }
        takeoff.sumps.push(works);
    }
    let runs = design.new_runs(model);
    for run in &runs {
        takeoff.measures.extend(pipe(run).into_iter().chain(fittings(run)).flatten());
        takeoff.trenches.extend(trench(desk, run, &mut takeoff.measures));
    }
    takeoff.measures.extend(appurtenances::measure(model, desk, design, &runs));
    takeoff.measures.extend(systems::measure(model, design));
    takeoff.measures.extend(joints::infer(model, design, &runs));
    for (index, group) in model.groups.iter().enumerate().filter(|(_, group)| !group.existing) {
        let spec = Spec { group: Some(index), ..Spec::plain(Part::Usual(Heading::Equipment), Item::Pump) };
        let mut pumps =
            Measure::of(spec, design.basis.pumps[index].installed.value(), &model.stations[group.station].id);
        pumps
            .tags
            .extend([group.id.clone(), model.pump_prefix(index)].into_iter().chain(design.pump_tags(model, index)));
        takeoff.measures.push(pumps);
    }
    for (index, (stated, air)) in model.air.blowers.iter().zip(&design.basis.aerations).enumerate() {
        let spec = Spec { blowers: Some(index), ..Spec::plain(Part::Usual(Heading::Blowers), Item::Blower) };
        let mut blowers = Measure::of(spec, air.installed.value(), &stated.id);
        blowers.tags.extend([stated.prefix().to_owned()].into_iter().chain(air.tags(stated)));
        takeoff.measures.push(blowers);
    }
    takeoff.measures.retain(|measure| measure.quantity().is_none_or(|quantity| !quantity.is_zero()));
    takeoff
}

/// By stretch, buried apart from exposed; and its test.
fn pipe(run: &Run<'_>) -> Option<Vec<Measure>> {
    let (stated, spec) = (run.stated, piece(run, Item::Pipe)?);
    let length = |spec, length| Measure::of(spec, length, &stated.id).times(run.copy_count());
    let test = Spec { size: spec.size, ..Spec::plain(Part::Usual(Heading::Testing), Item::Testing) };
    let mut measures = vec![length(test, run.section.length.value())];
    if stated.profile.is_empty() || run.lengths.is_empty() {
        measures.push(length(Spec { buried: stated.buried, ..spec }, run.section.length.value()));
    }
    let segments: Vec<(usize, bool)> = stated.segments().map(|(is_buried, _)| is_buried).enumerate().collect();
    for part in &run.lengths {
        for alike in segments[part.segments.clone()].chunk_by(|one, next| one.1 == next.1) {
            let ((first, buried), schedule) = (alike[0], part.section.pipe().map(|pipe| pipe.schedule));
            let [from, to] = [first, first + alike.len()].map(|post| &stated.profile[post]);
            let stretch = Detail::Stretch([from.chainage.value, to.chainage.value]);
            measures.push(length(Spec { buried, schedule, ..spec }, to.along - from.along).being(stretch));
        }
    }
    Some(measures)
}

fn trench(desk: &mut Desk<'_>, run: &Run<'_>, measures: &mut Vec<Measure>) -> Option<Trench> {
    let (stated, made) = (run.stated, run.section.made.filter(|_| run.stated.buried)?);
    let length =
        run.copies.as_ref().map_or(run.section.length.into(), |copies| -> Expr { copies.count * run.section.length });
    let trench = earthworks::trench(desk, run, made, length);
    for (item, quantity) in trench.quantities {
        let spec = Spec::plain(Part::Usual(Heading::Trenches), item);
        if item != Item::Trench || trench.posts.is_empty() {
            measures.extend(Measure::worked(desk, spec, quantity, &stated.id));
            continue;
        }
        for (ends, ([_, dug], _)) in stated.profile.array_windows::<2>().zip(&trench.posts[1..]) {
            let stretch = Detail::Stretch(ends.each_ref().map(|post| post.chainage.value));
            let rows = Measure::worked(desk, spec, *dug, &stated.id).into_iter();
            measures.extend(rows.map(|row| row.times(run.copy_count()).being(stretch.clone())));
        }
    }
    Some(trench)
}

/// As the line lists them.
fn fittings(run: &Run<'_>) -> Option<Vec<Measure>> {
    let (own, mut measures) = (run.section.pipe()?.size, Vec::new());
    for (fitting, listed) in run.fittings.iter().zip(&run.stated.fittings) {
        let Some(item) = fitting.kind.buys() else { continue };
        let (other, angle) =
            (fitting.other.map(|other| other.size), listed.angle.as_ref().filter(|_| item == Item::Bend));
        let spec = Spec {
            // A cone is bought by its larger end.
            size: other.max(Some(own)),
            small_size: other.map(|other| other.min(own)),
            particular: angle.map(|angle| Particular::Angle((angle.value * 100.0).round() as u16)),
            ..piece(run, item)?
        };
        measures.push(Measure::of(spec, f64::from(fitting.count), &run.stated.id).times(run.copy_count()));
    }
    Some(measures)
}
