//! The wall and flanges that a pressure asks of a pipe, whatever it carries.

use crate::design::Desk;
use crate::design::class::Build;
use crate::design::lines::{Made, origin};
use crate::design::selection::Selection;
use crate::formulas::wall as formula;
use crate::glossary::{class, line, rule};
use crate::project::Line;
use crate::reference::flanges;
use crate::sheet::{Alternative, Bound, Choice, Note, Origin, Reason, Rejection, Scope, Term, Topic, Work};
use crate::units::Rounded;
use crate::units::unit::CELSIUS;

#[derive(Clone, Copy, Debug)]
pub struct Strength {
    pub design_pressure: Term,
    pub test_pressure: Term,
    pub pressure_wall: Term,
    pub required_wall: Term,
    pub flange_class: u16,
}

/// The most that a line will see.
#[derive(Clone, Copy)]
pub struct Load {
    pub pressure: Term,
    pub temperature: Term,
}

pub fn check(
    desk: &mut Desk<'_>,
    scope: &Scope,
    (stated, build): (&Line, &Build),
    (selection, made): (&Selection, Made),
    load: Load,
) -> Strength {
    let (source, stated_class) = (build.wall_source(), &desk.model.classes[stated.class]);
    let design_pressure =
        desk.step(scope, &line::DESIGN_PRESSURE, build.design_pressure.unwrap_or(load.pressure), Work::Definition);
    if build.design_pressure.is_some() {
        desk.check(&rule::DESIGN_PRESSURE, design_pressure, load.pressure);
    }
    if made.pipe.size.is_plate() && stated_class.joint_efficiency.is_none() {
        desk.remark(&rule::SEAM, scope, &class::JOINT_EFFICIENCY, Note::NoJointEfficiency);
    }
    let by_pressure = build.pressure_wall(design_pressure, made.outer_diameter, made.nominal_size, build.steel);
    let pressure_wall = desk.step(scope, &line::PRESSURE_WALL, by_pressure, source);
    if pressure_wall.value() > formula::thin_wall_limit(made.outer_diameter.value()) {
        let limit = desk.step(
            scope,
            &line::THIN_WALL_LIMIT,
            formula::thin_wall_limit(made.outer_diameter),
            Work::B313.at("304.1.2"),
        );
        desk.check(&rule::THIN_WALL, pressure_wall, limit);
    }
    let required_wall = desk.step(scope, &line::REQUIRED_WALL, build.required_wall(pressure_wall, build.steel), source);
    let schedule = Choice::new(scope, Topic::Schedule, made.pipe.schedule.into(), origin(&stated.schedule, source));
    desk.choose(schedule.over(selection.rejected_schedules.clone()));
    desk.check(&rule::WALL, made.wall, required_wall);
    if let Some(least) = &stated_class.min_schedule {
        let class_wall =
            desk.datum(scope, &line::CLASS_WALL, selection.least_wall, Origin::Stated(least.place.clone()));
        desk.check(&rule::CLASS_WALL, made.wall, class_wall);
    }
    let flange_class = flange_class(desk, scope, load.temperature, design_pressure);
    let test_pressure =
        desk.step(scope, &line::TEST_PRESSURE, formula::test_pressure(design_pressure), Work::B313.at("345.4.2"));
    Strength { design_pressure, test_pressure, pressure_wall, required_wall, flange_class }
}

/// The lightest class that holds the design pressure; where none does, the heaviest, and its check fails.
fn flange_class(desk: &mut Desk<'_>, scope: &Scope, temperature: Term, design_pressure: Term) -> u16 {
    let ratings = flanges::ratings(temperature.value());
    let taken = ratings
        .iter()
        .position(|rating| Bound::AtLeast.holds(rating.pressure, design_pressure.value()))
        .unwrap_or(ratings.len() - 1);
    let reject = |rating: &flanges::FlangeRating| Rejection {
        alternative: Alternative::name(rating.class),
        reason: Reason::RatedTooLow,
        value: rating.pressure,
        limit: design_pressure.value(),
        format: line::FLANGE_RATING.format,
    };
    let (rating, source) = (ratings[taken], Work::B165.into());
    desk.choose(
        Choice::new(scope, Topic::FlangeClass, Alternative::name(rating.class), Origin::Designed(source))
            .over(ratings[..taken].iter().map(reject).collect()),
    );
    let row = format!("{}, {}", rating.class, Rounded::exact(rating.up_to_celsius, CELSIUS));
    let pressure = desk.lookup(scope, &line::FLANGE_RATING, rating.pressure, source, row);
    desk.check(&rule::FLANGE_RATING, pressure, design_pressure);
    rating.class
}
