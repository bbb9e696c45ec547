//! The chapter on water hammer: each main by hand, by simulation, and with its devices.

use std::collections::BTreeSet;

use minijinja::context;

use crate::design::Section;
use crate::design::surge::{Credit, DeviceKind, Event, Review, Sample, Simulation, Study};
use crate::documents::compose::{Page, TermRow};
use crate::documents::figures::surge as figures;
use crate::documents::view::Column::Text;
use crate::formulas::geometry::between;
use crate::glossary::line;
use crate::sheet::Status;
use crate::units::Format;
use crate::units::unit::M;

/// The longest line of each class is worked in full, up to so many.
const MOST_WORKED: usize = 3;

pub fn write(page: &mut Page<'_>) {
    if page.pass.waves.iter().all(Option::is_none) {
        return;
    }
    page.chapter("memoria.surge.title");
    waves(page);
    for (study, review) in page.pass.studies.iter().zip(&page.dossier.design.reviews) {
        page.heading(2, "memoria.surge.main", context! { id => &*study.scope.subject });
        by_hand(page, study);
        page.passage(&study.passages[2]);
        if let Some(simulation) = &study.simulation {
            simulated(page, study, simulation, review);
        }
        page.heading(3, "memoria.surge.credit.title", context! {});
        let facts = context! {
            credit => study.credit.key(),
            asked => study.is_asked,
            parts => study.hand_parts_column,
            simulated => study.simulation.is_some(),
        };
        page.say_with("memoria.surge.credit.text", facts);
        page.passage(&study.passages[3]);
    }
}

fn waves(page: &mut Page<'_>) {
    let (model, pass) = (page.model, page.pass);
    let known = || {
        model
            .lines
            .iter()
            .zip(&pass.waves)
            .enumerate()
            .filter_map(|(index, (stated, wave))| Some((index, stated, wave.as_ref()?)))
    };
    page.heading(2, "memoria.surge.waves.title", context! {});
    page.say("memoria.surge.waves.text");
    let mut classes = BTreeSet::new();
    let mut longest: Vec<_> = known().collect();
    longest.sort_by(|one, other| other.1.length.value.total_cmp(&one.1.length.value));
    for (_, stated, wave) in longest.into_iter().filter(|(_, stated, _)| classes.insert(stated.class)).take(MOST_WORKED)
    {
        page.say_with("memoria.surge.waves.line", context! { id => &stated.id });
        page.passage(&wave.passage);
    }
    let rows = known().flat_map(|(index, stated, wave)| {
        let pipe = &pass.hydraulics[index];
        let row = |name: &str, section: Section, [velocity, speed]: [_; 2], joukowsky| {
            TermRow::new(
                [name],
                [Some(section.bore), section.made.map(|made| made.wall), Some(velocity), Some(speed), joukowsky],
            )
        };
        let stretches = pipe.stretches.iter().zip(&wave.pieces);
        let stretches = stretches
            .map(move |(laid, piece)| row(&laid.scope.subject, piece.section, [piece.velocity, piece.speed], None));
        [row(&stated.id, pipe.section, [pipe.velocity, wave.speed], Some(wave.joukowsky))].into_iter().chain(stretches)
    });
    let quantities = [&line::INNER_DIAMETER, &line::WALL, &line::VELOCITY, &line::WAVE_SPEED, &line::SURGE_HEAD];
    page.term_table("memoria.surge.waves.table", &[Text(1.0)], &quantities, rows.collect());
}

fn by_hand(page: &mut Page<'_>, study: &Study) {
    let [settings, lows, ..] = &study.passages;
    if study.hands.is_empty() {
        page.say("memoria.surge.hand.none");
    }
    for (position, hand) in study.hands.iter().enumerate() {
        let (valve, route) = (
            hand.valve.map(|line| &page.model.lines[line].id),
            page.listed(hand.route.iter().map(|line| &page.model.lines[*line].id)),
        );
        page.heading(3, "memoria.surge.hand.title", context! { valve });
        page.say_with("memoria.surge.hand.text", context! { valve, route });
        page.passages((position == 0).then_some(settings).into_iter().chain([&hand.passage]));
        if valve.is_none() && page.holds(lows) {
            page.say("memoria.surge.hand.lows");
            page.passage(lows);
        }
    }
}

/// A chainage, or on a line with no profile the distance from its `from`.
fn place(page: &Page<'_>, (line, sample): (usize, Sample)) -> String {
    let (stated, distance) = (&page.model.lines[line], page.with_unit(Format::decimals(M, 1).round(sample.along)));
    let chainage = (!stated.profile.is_empty())
        .then(|| page.chainage(between(&stated.profile, sample.along, |post| (post.along, post.chainage.value))));
    let start = page.node_name(page.model.pipework.ends[line][0]);
    page.fill("memoria.surge.place", context! { line => &stated.id, chainage, distance, start })
}

fn simulated(page: &mut Page<'_>, study: &Study, simulation: &Simulation, review: &Review) {
    let (id, [data, verdict]) = (&*study.scope.subject, &simulation.passages);
    let has = |event| simulation.runs.iter().any(|run| run.event == event);
    page.heading(3, "memoria.surge.simulation.title", context! {});
    page.say_with(
        "memoria.surge.simulation.text",
        context! { trip => has(Event::PowerFailure), closure => has(Event::Closure) },
    );
    page.passage(data);
    if let Some((_, passage)) = &review.bare {
        page.heading(3, "memoria.surge.bare.title", context! {});
        page.say("memoria.surge.bare.text");
        page.passage(passage);
        figures::envelope(page, (simulation, review), true, id).into_iter().for_each(|figure| page.push(figure));
    }
    for device in &simulation.devices {
        let group =
            if matches!(device.kind, DeviceKind::Vessel(_)) { "memoria.surge.vessel" } else { "memoria.surge.relief" };
        let facts = context! { node => page.node_name(device.point) };
        page.heading(3, &format!("{group}.title"), facts.clone());
        page.say_with(&format!("{group}.text"), facts);
        page.passages(&device.passages);
    }
    page.heading(3, "memoria.surge.result.title", context! { protected => study.credit == Credit::Envelope });
    let [peak, trough] = simulation.extremes.map(|extreme| place(page, extreme));
    page.say_with("memoria.surge.result.text", context! { peak, trough, air_valves => simulation.has_air_valves });
    figures::envelope(page, (simulation, review), false, id).into_iter().for_each(|figure| page.push(figure));
    page.passages([verdict, &review.refinement]);
    if !page.holds(&review.refinement) {
        page.notice(Status::Fail, "memoria.surge.result.parted", context! {});
    }
    for run in &simulation.runs {
        let facts = context! { node => page.node_name(run.watched), trip => run.event == Event::PowerFailure };
        page.say_with("memoria.surge.history.text", facts.clone());
        page.passage(&run.passage);
        page.push(figures::history(page, run, page.fill("memoria.surge.history.caption", facts)));
    }
    if let Some((_, passage)) = &review.suggestion {
        page.heading(3, "memoria.surge.suggestion.title", context! {});
        page.say("memoria.surge.suggestion.text");
        page.passage(passage);
    }
}
