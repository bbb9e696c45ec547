//! The sump's levels, from the floor up.

use super::intake::LEVEL_ROUNDING;
use super::volume::duty_pumps;
use super::{Brief, Footprint, Intake, Volume};
use crate::design::Desk;
use crate::formulas::geometry::rounded_down;
use crate::glossary::{limit, rule, sump};
use crate::sheet::{Expr, Note, Passage, Term, Work};

#[derive(Clone, Debug)]
pub struct Levels {
    /// The active volume as built, and by group, one pump's band of it.
    pub volume: Term,
    pub bands: Vec<Term>,
    /// By duty pump, in the order in which they start.
    pub stage_bands: Vec<Term>,
    pub active_depth: Term,
    pub floor: Term,
    pub stop: Term,
    pub standby_stop: Option<Term>,
    /// One for each duty pump.
    pub starts: Vec<Term>,
    pub standby_start: Option<Term>,
    pub alarm: Term,
    pub mean: Term,
    pub crown: Term,
    pub ground: Option<Term>,
    pub inlet: Option<Term>,
    pub depth: Term,
    pub passage: Passage,
}

pub(super) fn set(
    desk: &mut Desk<'_>,
    brief: &Brief<'_>,
    volume: &Volume,
    intakes: &[Intake],
    footprint: &Footprint,
) -> Levels {
    let (scope, stop, area, start) = (&brief.scope, brief.stop, footprint.area, desk.mark());
    let (active_depth, built, bands) = active_volume(desk, brief, volume, footprint);
    let floor = floor(desk, brief, intakes);
    let step = desk.criterion(brief.station.fluid, &limit::LEVEL_STEP);
    let stages = brief.stages();
    let (mut starts, mut stage_bands): (Vec<Term>, Vec<Term>) = Default::default();
    for (number, group) in (1..).zip(&stages) {
        let below = starts.last().copied().unwrap_or(stop);
        let (scope, share) =
            (scope.member("stage", number), starts.len().checked_sub(1).and_then(|later| volume.shares.get(later)));
        let band =
            share.map_or(bands[*group], |share| desk.step(&scope, &sump::BAND, *share * bands[*group], Work::Geometry));
        let level = if stages.len() == 1 { stop + active_depth } else { below + band / area };
        stage_bands.push(band);
        starts.push(desk.step(&scope, &sump::START_LEVEL, level, Work::Geometry));
    }
    let (first, last) = (starts.first().copied().unwrap_or(stop), starts.last().copied().unwrap_or(stop));
    let standby_stop = brief.has_standby().then(|| {
        desk.step(scope, &sump::STANDBY_STOP_LEVEL, Expr::least([stop + step, (stop + first) / 2.0]), Work::Practice)
    });
    let standby_start =
        brief.has_standby().then(|| desk.step(scope, &sump::STANDBY_START_LEVEL, last + step, Work::Practice));
    let alarm = desk.step(scope, &sump::ALARM_LEVEL, standby_start.unwrap_or(last) + step, Work::Practice);
    match brief.ceiling() {
        Some(ceiling) => desk.check(&rule::OVERFLOW, alarm, ceiling),
        None => desk.remark(&rule::OVERFLOW, scope, &sump::ALARM_LEVEL, Note::NoGround),
    }
    let mean = desk.step(scope, &sump::MEAN_LEVEL, stop + active_depth / 2.0, Work::Geometry);
    let freeboard = desk.criterion(brief.station.fluid, &limit::FREEBOARD);
    let others = [brief.ground, brief.inlet.filter(|_| brief.ground.is_none())].into_iter().flatten().map(Expr::from);
    let crown = desk.step(
        scope,
        &sump::CROWN_LEVEL,
        Expr::greatest([alarm + freeboard].into_iter().chain(others)),
        Work::Practice,
    );
    let depth = desk.step(scope, &sump::DEPTH, crown - floor, Work::Geometry);
    let (ground, inlet) = (brief.ground, brief.inlet);
    Levels {
        volume: built,
        bands,
        stage_bands,
        active_depth,
        floor,
        stop,
        standby_stop,
        starts,
        standby_start,
        alarm,
        mean,
        crown,
        ground,
        inlet,
        depth,
        passage: desk.since(start),
    }
}

/// The active depth, the volume as built, and its bands.
fn active_volume(
    desk: &mut Desk<'_>,
    brief: &Brief<'_>,
    volume: &Volume,
    footprint: &Footprint,
) -> (Term, Term, Vec<Term>) {
    let scope = &brief.scope;
    let Some(depth) = footprint.active_depth else {
        let depth = desk.step(scope, &sump::ACTIVE_DEPTH, volume.required / footprint.area, Work::Geometry);
        return (depth, volume.required, volume.bands.clone());
    };
    let built = desk.step(scope, &sump::BUILT_VOLUME, footprint.area * depth, Work::Geometry);
    desk.check(&rule::VOLUME, built, volume.required);
    if brief.stages().len() == 1 {
        return (depth, built, vec![built]);
    }
    let share = |band: Term| {
        if volume.required.value() > 0.0 { built * (band / volume.required) } else { built / duty_pumps(brief) }
    };
    let bands = brief
        .pumps
        .iter()
        .zip(&volume.bands)
        .map(|(group, band)| desk.step(&group.scope.part("sump"), &sump::BUILT_BAND, share(*band), Work::Geometry));
    (depth, built, bands.collect())
}

/// Set under where each mouth must be, so that it still serves once a short suction is lengthened.
fn floor(desk: &mut Desk<'_>, brief: &Brief<'_>, intakes: &[Intake]) -> Term {
    let Some(floor) = desk.optional(&brief.scope, &brief.stated.floor_level) else {
        let lowest = Expr::least(intakes.iter().map(|intake| intake.ideal_level - intake.floor_clearance));
        return desk.step(
            &brief.scope,
            &sump::FLOOR_LEVEL,
            rounded_down::<Term>(lowest, LEVEL_ROUNDING),
            Work::Geometry,
        );
    };
    for intake in intakes {
        let clearance = desk.step(&intake.scope, &sump::FLOOR_CLEARANCE, intake.level - floor, Work::Geometry);
        desk.check(&rule::FLOOR_CLEARANCE, clearance, intake.floor_clearance);
    }
    floor
}
