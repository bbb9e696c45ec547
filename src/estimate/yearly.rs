//! The yearly cost: energy, upkeep and depreciation. A part whose inputs are missing is left out,
//! and then there is no total.

use super::Catalogue;
use crate::design::{Design, Desk, motor};
use crate::formulas::cost;
use crate::glossary::economics;
use crate::sheet::{Expr, Origin, Passage, Scope, Term, Work};

#[derive(Clone, Debug)]
pub struct YearlyCost {
    pub energy: Option<Term>,
    pub upkeep: Option<Term>,
    pub depreciation: Option<Term>,
    pub total: Option<Term>,
    pub passage: Passage,
}

pub(super) fn cost(desk: &mut Desk<'_>, design: &Design, catalogue: &Catalogue) -> YearlyCost {
    let (stated, scope, start) = (&desk.model.economics, Scope::single("economics"), desk.mark());
    let consumption =
        desk.shared(&scope, &stated.running_hours).and_then(|hours| consumption(desk, design, &scope, hours));
    let price = desk.shared(&scope, &stated.energy_price);
    let energy = consumption.zip(price).map(|(energy, price)| {
        desk.money_step(&scope, &economics::ENERGY_COST, cost::energy_cost(energy, price), Work::Definition)
    });

    let investment = catalogue.totals.map(|totals| {
        desk.amount(&scope, &economics::INVESTMENT, totals.subtotal, Origin::Designed(Work::Catalogue.into()))
    });
    let share = desk.optional(&scope, &stated.maintenance);
    let upkeep = investment.zip(share).map(|(investment, share)| {
        desk.money_step(&scope, &economics::UPKEEP, cost::upkeep(investment, share), Work::Definition)
    });
    let life = desk.shared(&scope, &stated.life);
    let depreciation = investment.zip(life).map(|(investment, life)| {
        let salvage = desk.or_default(&scope, &economics::SALVAGE, &stated.salvage);
        desk.money_step(
            &scope,
            &economics::DEPRECIATION,
            cost::depreciation(investment, salvage, life),
            Work::Definition,
        )
    });
    let parts: Option<Vec<Term>> = [energy, upkeep, depreciation].into_iter().collect();
    let total = parts.map(|parts| desk.money_step(&scope, &economics::YEARLY_COST, Expr::sum(parts), Work::Definition));
    YearlyCost { energy, upkeep, depreciation, total, passage: desk.since(start) }
}

/// What all the duty pumps and blowers draw in a year.
fn consumption(desk: &mut Desk<'_>, design: &Design, scope: &Scope, hours: Term) -> Option<Term> {
    let mut drives = Vec::new();
    for ((stated, pumps), machine) in desk.model.groups.iter().zip(&design.basis.pumps).zip(&design.pass.machines) {
        if let Some(machine) = machine {
            drives.push((&pumps.scope, &stated.motor, pumps.duty, machine.power?.shaft, machine.motor));
        }
    }
    let blowers = desk.model.air.blowers.iter().zip(&design.basis.aerations);
    drives.extend(blowers.map(|(stated, air)| (&air.scope, &stated.motor, air.duty, air.shaft_power, air.motor)));
    let mut energies = Vec::new();
    for (scope, stated, duty, shaft, rating) in drives {
        let efficiency = motor::efficiency(desk, scope, stated, rating.unwrap_or(shaft));
        energies.push(cost::yearly_energy(duty, shaft, efficiency, hours));
    }
    Some(desk.step(scope, &economics::ENERGY, Expr::sum(energies), Work::Energy))
}
