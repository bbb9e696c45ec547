//! The motor of a pump or a blower.

use super::Desk;
use crate::glossary::{pump, rule};
use crate::project::Motor;
use crate::reference::motors::MotorStandard;
use crate::sheet::{Alternative, Bound, Choice, Origin, Reason, Rejection, Scope, Term, Topic, Work};
use crate::units::{Rounded, without_noise};

/// The stated rating, checked; or else the smallest that will do. `None` where no standard motor is large enough.
pub(super) fn rating(desk: &mut Desk<'_>, scope: &Scope, stated: &Motor, needed: Term) -> Option<Term> {
    let standard = desk.setting(scope, Topic::MotorStandard, &stated.standard, MotorStandard::Nema);
    let rating = desk.optional(scope, &stated.rating).or_else(|| standard_motor(desk, scope, standard, needed))?;
    desk.check(&rule::MOTOR, rating, needed);
    Some(rating)
}

/// As stated, or else as is typical of a motor of this `power`. It is recorded once in each scope.
pub fn efficiency(desk: &mut Desk<'_>, scope: &Scope, stated: &Motor, power: Term) -> Term {
    desk.find(scope, &pump::MOTOR_EFFICIENCY).or_else(|| desk.optional(scope, &stated.efficiency)).unwrap_or_else(
        || {
            let typical = stated
                .standard
                .as_ref()
                .map_or(MotorStandard::Nema, |standard| standard.value)
                .typical_efficiency(power.value());
            desk.datum(scope, &pump::MOTOR_EFFICIENCY, typical, Origin::Assumed(Work::Practice.into()))
        },
    )
}

fn standard_motor(desk: &mut Desk<'_>, scope: &Scope, standard: MotorStandard, needed: Term) -> Option<Term> {
    let name = |rating: f64| Rounded::exact(without_noise(standard.unit().number(rating), 12), standard.unit());
    let (enough, too_weak): (Vec<_>, Vec<_>) =
        standard.motors().partition(|motor| Bound::AtLeast.holds(motor.rating, needed.value()));
    let Some((rating, source)) = enough.first().map(|motor| (motor.rating, motor.source)) else {
        let largest = too_weak.last()?;
        let largest = desk.lookup(scope, &pump::LARGEST_MOTOR, largest.rating, largest.source, name(largest.rating));
        desk.check(&rule::MOTOR, largest, needed);
        return None;
    };
    let reject = |rating: f64| Rejection {
        alternative: Alternative::name(name(rating)),
        reason: Reason::TooWeak,
        value: rating,
        limit: needed.value(),
        format: pump::SHAFT_POWER.format,
    };
    let choice = Choice::new(scope, Topic::Motor, Alternative::name(name(rating)), Origin::Designed(source));
    desk.choose(choice.over(too_weak.last().map(|motor| reject(motor.rating)).into_iter().collect()));
    let quantity = if standard == MotorStandard::Nema { &pump::MOTOR_RATING } else { &pump::METRIC_MOTOR_RATING };
    let rating = desk.lookup(scope, quantity, rating, source, name(rating));
    desk.read_between(rating, needed, [too_weak.last().map_or(0.0, |motor| motor.rating), rating.value()]);
    Some(rating)
}
