//! What ANSI/HI 9.8 and CONAGUA ask of bays, of a trench, and of the pipe that feeds a sump.

use super::{Brief, Footprint, Intake, Levels, Mouth, Plan};
use crate::design::Desk;
use crate::formulas::fluid::velocity;
use crate::formulas::sump as formula;
use crate::glossary::{limit, rule, sump, validity};
use crate::project::Shape;
use crate::reference::pumps::bell_velocities;
use crate::sheet::{Expr, Passage, Term, Work};

pub(super) fn largest_mouth(intakes: &[Intake]) -> Term {
    intakes
        .iter()
        .map(|intake| intake.diameter)
        .fold(intakes[0].diameter, |most, next| if next.value() > most.value() { next } else { most })
}

pub(super) fn check_mouth(desk: &mut Desk<'_>, brief: &Brief<'_>, flow: Term, speed: Term) {
    if !brief.stated.shape().is_standard() {
        return;
    }
    let scope = desk.entry(speed).scope.clone();
    let bounds = [
        (&rule::LEAST_BELL_VELOCITY, &sump::LEAST_BELL_VELOCITY),
        (&rule::MOST_BELL_VELOCITY, &sump::MOST_BELL_VELOCITY),
    ];
    for ((rule, quantity), bound) in bounds.into_iter().zip(bell_velocities(flow.value())) {
        let bound = desk.lookup(&scope, quantity, bound, Work::Hi98.into(), "");
        desk.check(rule, speed, bound);
    }
    desk.check_validity(&rule::PHYSICAL_MODEL, flow, &validity::MODEL_PUMP_FLOW);
}

/// The trench's width, which is also its depth. A pump's body must fit in it too.
pub(super) fn trench(desk: &mut Desk<'_>, brief: &Brief<'_>, intakes: &[Intake]) -> Term {
    let bodies = intakes.iter().filter_map(|intake| match intake.mouth {
        Mouth::Bell { body, gap } if body != intake.diameter => Some(body + Expr::from(2.0) * gap),
        _ => None,
    });
    let width = Expr::greatest([formula::trench_width(largest_mouth(intakes))].into_iter().chain(bodies));
    desk.step(&brief.scope, &sump::TRENCH_WIDTH, width, Work::Hi98)
}

/// Wide enough for the inflow to pass slowly over the trench at the stop level, if any water stands there.
pub(super) fn width_over_trench(desk: &mut Desk<'_>, brief: &Brief<'_>, intakes: &[Intake], trench: Term) -> Expr {
    let floor = Expr::least(intakes.iter().map(|intake| intake.ideal_level - intake.floor_clearance));
    let depth = desk.step(&brief.scope, &sump::DEPTH_OVER_TRENCH, brief.stop - floor - trench, Work::Geometry);
    let fastest = desk.criterion(brief.station.fluid, &limit::TRENCH_VELOCITY);
    let has_room = depth.value() >= desk.criterion(brief.station.fluid, &limit::LEVEL_STEP).value();
    Expr::greatest([trench.into()].into_iter().chain(has_room.then(|| brief.inflow.max / (fastest * depth))))
}

pub(super) fn check_approach(
    desk: &mut Desk<'_>,
    brief: &Brief<'_>,
    intakes: &[Intake],
    footprint: &Footprint,
    levels: &Levels,
) -> Passage {
    let (scope, fluid, shape, start) = (&brief.scope, brief.station.fluid, brief.stated.shape(), desk.mark());
    if shape.is_standard() {
        desk.step(scope, &sump::BACK_WALL, formula::back_wall(largest_mouth(intakes)), Work::Hi98);
        desk.guard(&rule::PHYSICAL_MODEL_OF_STATION, brief.flow, &validity::MODEL_STATION_FLOW);
    }
    if shape == Shape::Bays {
        desk.step(scope, &sump::SCREEN_DISTANCE, formula::screen_distance(largest_mouth(intakes)), Work::Hi98);
        for (intake, width) in intakes.iter().zip(&footprint.spacings) {
            let speed = intake.flow / (*width * (levels.stop - levels.floor));
            let speed = desk.step(&intake.scope, &sump::BAY_VELOCITY, speed, Work::Continuity);
            desk.check_limit(&rule::BAY_VELOCITY, speed, fluid, &limit::BAY_VELOCITY);
        }
    }
    if let (Some(trench), Plan::Rectangular { width, .. }) = (footprint.trench, footprint.plan) {
        desk.step(
            scope,
            &sump::LAST_BELL_CLEARANCE,
            formula::last_bell_clearance(largest_mouth(intakes)),
            Work::Mapas.at("2.5.4"),
        );
        let top = desk.step(scope, &sump::TRENCH_TOP, levels.floor + trench, Work::Hi98);
        let section = desk.step(scope, &sump::SECTION_OVER_TRENCH, width * (levels.stop - top), Work::Geometry);
        let fastest = desk.criterion(fluid, &limit::TRENCH_VELOCITY);
        let needed = desk.step(scope, &sump::SECTION_NEEDED, brief.inflow.max / fastest, Work::Hi98);
        desk.check(&rule::TRENCH_SECTION, section, needed);
    }
    if let Some(bore) = desk.optional(scope, &brief.stated.inlet_diameter) {
        let into_trench = shape == Shape::Trench;
        let source = Work::Mapas.at(if into_trench { "2.5.4" } else { "2.5.5" });
        let source = if into_trench || shape == Shape::Circular { source } else { Work::Practice.into() };
        desk.step(scope, &sump::STRAIGHT_INLET, formula::straight_inlet(bore, into_trench), source);
        let speed = desk.step(scope, &sump::INLET_VELOCITY, velocity(brief.inflow.max, bore), Work::Continuity);
        if into_trench {
            let is_dry = intakes.iter().any(|intake| matches!(intake.mouth, Mouth::Pipe { .. }));
            desk.check_limit(
                &rule::INLET_VELOCITY,
                speed,
                fluid,
                if is_dry { &limit::DRY_INLET_VELOCITY } else { &limit::INLET_VELOCITY },
            );
        }
    }
    desk.since(start)
}
