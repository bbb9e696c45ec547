//! A pump's power, its motor and its type.

use super::{Brief, Traits};
use crate::design::{Desk, motor};
use crate::formulas::pump::{
    axial_thrust, hydraulic_power, hydraulic_power_by_76, line_shaft_loss, shaft_power, specific_speed,
};
use crate::glossary::{column, curve, limit, pump, rule};
use crate::project::Shortcut;
use crate::reference::pumps::{impeller, typical_efficiency};
use crate::sheet::{Alternative, Choice, Expr, Origin, Scope, Term, Topic, Work};

/// Of one pump.
#[derive(Clone, Copy, Debug)]
pub struct Power {
    pub efficiency: Term,
    pub hydraulic: Term,
    pub shaft: Term,
    /// What a vertical pump's shaft takes of that.
    pub line_shaft: Option<Term>,
    pub specific_speed: Option<Term>,
}

/// At the point that is reported.
pub(super) fn at_duty(desk: &mut Desk<'_>, brief: &Brief<'_>, traits: &Traits) -> Power {
    let (scope, flow, head) = (&brief.pumps.scope, brief.running.rate.one, brief.lift.total_head);
    let from_curve =
        brief.running.similar.zip(brief.stated.curve()).and_then(|(at, curve)| at.efficiency(desk, scope, curve));
    let efficiency = from_curve
        .or(traits.efficiency)
        .or_else(|| desk.optional(scope, &brief.stated.efficiency))
        .unwrap_or_else(|| {
            desk.datum(
                scope,
                &pump::EFFICIENCY,
                typical_efficiency(brief.suction_size),
                Origin::Assumed(Work::Guidelines.at("13.2.3")),
            )
        });
    let line_shaft = vertical(desk, brief);
    let [hydraulic, shaft] = drawn(desk, scope, brief, [flow, head, efficiency], line_shaft);
    desk.takes(Shortcut::PowerBy76, scope, &pump::HYDRAULIC_POWER);
    let specific_speed = traits.speed.map(|speed| {
        let stages = traits.stages.unwrap_or_else(|| desk.or_default(scope, &pump::STAGES, &brief.stated.stages));
        let specific =
            desk.step(scope, &pump::SPECIFIC_SPEED, specific_speed(speed, flow, head, stages), Work::Definition);
        let is_wide = desk.takes(Shortcut::WideMixedFlow, scope, &pump::SPECIFIC_SPEED);
        let (kind, work) = (
            Alternative::word(impeller(specific.value(), is_wide)),
            if is_wide { Work::PlantStudy } else { Work::Practice },
        );
        desk.choose(Choice::new(scope, Topic::Impeller, kind, Origin::Designed(work.into())));
        specific
    });
    // With a curve the flow changes with the level, and the envelope gives these.
    if let Some(levels) = brief.sump.map(|sump| &sump.levels).filter(|_| !brief.stated.finds_its_flow()) {
        for (level, head_there, power_there) in [
            (levels.mean, &pump::HEAD_AT_MEAN_LEVEL, &pump::POWER_AT_MEAN_LEVEL),
            (levels.alarm, &pump::HEAD_AT_HIGH_LEVEL, &pump::POWER_AT_HIGH_LEVEL),
        ] {
            let head = desk.step(scope, head_there, head - (level - levels.stop), Work::Energy);
            if head.value() > 0.0 {
                let in_bowls = shaft_power(given_to_water(desk, brief, flow, head), efficiency);
                desk.step(
                    scope,
                    power_there,
                    line_shaft.into_iter().fold(in_bowls, |sum: Expr, loss| sum + loss),
                    Work::Energy,
                );
            }
        }
    }
    Power { efficiency, hydraulic, shaft, line_shaft, specific_speed }
}

fn given_to_water(desk: &Desk<'_>, brief: &Brief<'_>, flow: Term, head: Term) -> Expr {
    let formula = if desk.model.shortcuts.contains(&Shortcut::PowerBy76) {
        hydraulic_power_by_76
    } else {
        hydraulic_power::<Term>
    };
    formula(brief.liquid.density, flow, head)
}

/// The hydraulic power and the shaft's, at any flow, head and efficiency.
pub(super) fn drawn(
    desk: &mut Desk<'_>,
    scope: &Scope,
    brief: &Brief<'_>,
    [flow, head, efficiency]: [Term; 3],
    line_shaft: Option<Term>,
) -> [Term; 2] {
    let given = given_to_water(desk, brief, flow, head);
    let hydraulic = desk.step(scope, &pump::HYDRAULIC_POWER, given, Work::Energy);
    let quantity = if line_shaft.is_some() { &column::BOWL_POWER } else { &pump::SHAFT_POWER };
    let in_bowls = desk.step(scope, quantity, shaft_power::<Term>(hydraulic, efficiency), Work::Definition);
    [hydraulic, line_shaft.map_or(in_bowls, |loss| desk.step(scope, &pump::SHAFT_POWER, in_bowls + loss, Work::Energy))]
}

/// Records a vertical pump's thrust, and gives what its line shaft loses.
fn vertical(desk: &mut Desk<'_>, brief: &Brief<'_>) -> Option<Term> {
    let (stated, length, scope) =
        (brief.stated.column.as_ref()?, brief.known.column?.length, brief.pumps.scope.part("column"));
    if let Some(thrust) = &stated.thrust {
        let [factor, shaft] = thrust.each_ref().map(|given| desk.input(&scope, given));
        desk.step(
            &scope,
            &column::THRUST,
            axial_thrust(factor, brief.lift.total_head, shaft, length),
            Work::PlantStudy,
        );
    }
    let in_100_m = desk.optional(&scope, &stated.shaft_loss)?;
    Some(desk.step(&scope, &column::LINE_SHAFT_LOSS, line_shaft_loss(in_100_m, length), Work::PlantStudy))
}

/// `others` are the shaft powers round the envelope. An existing pump's motor is only checked.
pub(super) fn size_motor(desk: &mut Desk<'_>, brief: &Brief<'_>, shaft: Term, others: &[Term]) -> Option<Term> {
    if brief.stated.existing && brief.stated.motor.rating.is_none() {
        return None;
    }
    let scope = &brief.pumps.scope;
    let greatest = others
        .iter()
        .copied()
        .max_by(Term::by_value)
        .map(|power| desk.step(scope, &curve::GREATEST_POWER, power, Work::Definition));
    let with_margin = desk.criterion(brief.fluid, &limit::MOTOR_MARGIN) * shaft;
    let needed = Expr::greatest([with_margin].into_iter().chain(greatest.map(Expr::from)));
    let needed = desk.step(scope, &pump::MOTOR_POWER_NEEDED, needed, Work::Practice);
    let rating = motor::rating(desk, scope, &brief.stated.motor, needed)?;
    if let Some(sump) = brief.sump {
        let is_large = rating.value() > desk.criterion(brief.fluid, &limit::LARGE_MOTOR).value();
        if let Some(cycle) =
            sump.cycles.shortest.filter(|_| is_large && !desk.has_check(&rule::LARGE_MOTOR_CYCLE, &sump.scope))
        {
            desk.check_limit(&rule::LARGE_MOTOR_CYCLE, cycle, brief.fluid, &limit::LARGE_MOTOR_CYCLE);
        }
    }
    Some(rating)
}
