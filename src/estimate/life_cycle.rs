//! The present cost of the whole life, the cost of a cubic metre, and what the project saves.

use rust_decimal::Decimal;

use super::energy::{current_cost, stated_amount};
use super::yearly::{YearlyCost, whole_years};
use crate::design::{Design, Desk};
use crate::formulas::cost;
use crate::glossary::economics;
use crate::sheet::{Expr, Origin, Passage, Scope, Term, Work};
use crate::units::unit::{M3, YEAR};

/// A year's factor is used as it is printed, to six decimals.
const FACTOR_STEPS: f64 = 1e6;

#[derive(Clone, Debug)]
pub struct LifeCycle {
    /// From the first: the year's cost at today's prices, its factor, and its present worth.
    pub years: Vec<[Term; 3]>,
    pub present_costs: Term,
    pub per_cubic_metre: Option<Term>,
    /// The rates; what follows from the years; and the cubic metre.
    pub passages: [Passage; 3],
}

/// `None` where the yearly cost has no total.
pub(super) fn cost(desk: &mut Desk<'_>, design: &Design, yearly: &YearlyCost) -> Option<LifeCycle> {
    let (investment, life) = yearly.total.and(yearly.investment).zip(yearly.life)?;
    let (stated, scope, start) = (&desk.model.economics, Scope::single("economics"), desk.mark());
    let defined = || Origin::Designed(Work::Definition.into());
    let interest = desk.or_default(&scope, &economics::INTEREST, &stated.interest).value();
    let inflation = desk.or_default(&scope, &economics::INFLATION, &stated.inflation).value();
    let rates = desk.since(start);
    let of_year = |year: u32| {
        let own = scope.member("year", year);
        let due =
            yearly.steady().chain(yearly.recurring.iter().filter(|cost| cost.falls_in(year)).map(|cost| cost.cost));
        let due = desk.money_step(&own, &economics::YEAR_COST, Expr::sum(due), Work::Definition);
        let factor = (cost::present_worth(inflation, interest, year) * FACTOR_STEPS).round() / FACTOR_STEPS;
        let factor = desk.datum(&own, &economics::DISCOUNT, factor, defined());
        [due, factor, desk.money_step(&own, &economics::PRESENT_COST, factor * due, Work::Definition)]
    };
    let years: Vec<[Term; 3]> = (1..=whole_years(life)).map(of_year).collect();
    desk.fault().is_none().then_some(())?;

    let start = desk.mark();
    let sum: Decimal = years.iter().filter_map(|[.., present]| desk.entry(*present).amount).sum();
    let present_costs = desk.amount(&scope, &economics::PRESENT_COSTS, sum, defined());
    let factors =
        desk.datum(&scope, &economics::DISCOUNTS, years.iter().map(|[_, factor, _]| factor.value()).sum(), defined());
    let share = desk.or_default(&scope, &economics::SALVAGE, &stated.salvage);
    let salvage = years.last().filter(|_| share.value() > 0.0).map(|[_, factor, _]| {
        desk.money_step(&scope, &economics::PRESENT_SALVAGE, *factor * share * investment, Work::Definition)
    });
    let total = salvage.into_iter().fold(investment + present_costs, |sum, salvage| sum - salvage);
    let total = desk.money_step(&scope, &economics::LIFE_CYCLE_COST, total, Work::Definition);
    let annuity = desk.money_step(&scope, &economics::ANNUITY, total / factors, Work::Definition);
    let (of_total, start) = (desk.since(start), desk.mark());

    let per_cubic_metre = volume(desk, design, &scope).map(|volume| {
        if let Some(energy) = yearly.bill.consumption.filter(|energy| energy.value() > 0.0) {
            desk.step(&scope, &economics::VOLUME_ENERGY, energy / volume, Work::Definition);
        }
        desk.step(&scope, &economics::VOLUME_COST, annuity / Expr::NumberOf(volume, M3), Work::Definition)
    });
    Some(LifeCycle { years, present_costs, per_cubic_metre, passages: [rates, of_total, desk.since(start)] })
}

/// As stated, or what the duty pumps move in their running hours. A booster's water was counted before it.
fn volume(desk: &mut Desk<'_>, design: &Design, scope: &Scope) -> Option<Term> {
    let (model, hours) = (desk.model, desk.find(scope, &economics::RUNNING_HOURS));
    desk.optional(scope, &model.economics.yearly_volume).or_else(|| {
        let is_first = |group: &usize| model.pipework.zone_at(model.pipework.ports[*group].inlet).feeding.is_empty();
        let flows = (0..model.groups.len()).filter(is_first).map(|group| design.pass.running[group].rate.all);
        let pumped = Some(Expr::sum(flows) * hours?).filter(|volume| volume.value() > 0.0)?;
        Some(desk.step(scope, &economics::YEARLY_VOLUME, pumped, Work::Continuity))
    })
}

#[derive(Clone, Debug)]
pub struct Saving {
    /// `None` where nothing is saved.
    pub payback: Option<Term>,
    pub passage: Passage,
}

/// Against the system that the project replaces, where its costs are stated and the project's are known.
pub(super) fn saving(desk: &mut Desk<'_>, yearly: &YearlyCost) -> Option<Saving> {
    let (stated, scope, start) = (&desk.model.economics.current_costs, Scope::single("economics"), desk.mark());
    let pumps = &desk.model.economics.current_pumps;
    yearly.total.filter(|_| !(stated.is_empty() && pumps.is_empty()))?;
    let of_pumps = (1..)
        .zip(pumps)
        .filter_map(|(number, own)| current_cost(desk, &scope.member("current_pumps", number).titled(&own.name), own));
    let of_pumps: Vec<Term> = of_pumps.collect();
    let each = (1..).zip(stated).map(|(number, outlay)| {
        stated_amount(
            desk,
            &scope.member("current_cost", number).titled(&outlay.name),
            &economics::OUTLAY,
            &outlay.cost,
        )
    });
    let current = Expr::sum(of_pumps.into_iter().chain(each));
    let current = desk.money_step(&scope, &economics::CURRENT_COST, current, Work::Definition);
    let running = Expr::sum(yearly.steady().chain(yearly.recurring.iter().map(|own| own.mean)));
    let running = desk.money_step(&scope, &economics::RUNNING_COST, running, Work::Definition);
    let saving = desk.money_step(&scope, &economics::SAVING, current - running, Work::Definition);
    let payback = yearly.investment.filter(|_| saving.value() > 0.0).map(|investment| {
        desk.step(&scope, &economics::PAYBACK, investment / saving * Expr::Literal(1.0, YEAR), Work::Definition)
    });
    Some(Saving { payback, passage: desk.since(start) })
}
