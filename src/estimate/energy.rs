//! What the duty pumps and blowers draw in a year, and its bill.

use rust_decimal::Decimal;

use crate::design::{Design, Desk, motor, tariff};
use crate::formulas::cost;
use crate::glossary::{economics, supply};
use crate::project::{Motor, Shortcut, Stated};
use crate::sheet::{Expr, Origin, Quantity, Scope, Term, Work};
use crate::units::to_centavos;

#[derive(Clone, Copy, Debug, Default)]
pub struct Bill {
    pub consumption: Option<Term>,
    pub energy: Option<Term>,
    pub demand: Option<Term>,
    pub fixed: Option<Term>,
}

/// Equal motors.
struct Drive<'a> {
    /// `None` for blowers.
    station: Option<usize>,
    scope: &'a Scope,
    motor: &'a Motor,
    duty: Term,
    installed: Term,
    shaft: Term,
    rating: Option<Term>,
}

/// `None` where some pump's power is unknown.
fn drives<'a>(desk: &Desk<'a>, design: &'a Design) -> Option<Vec<Drive<'a>>> {
    let mut drives = Vec::new();
    for ((stated, pumps), machine) in desk.model.groups.iter().zip(&design.basis.pumps).zip(&design.pass.machines) {
        let Some(machine) = machine else { continue };
        let (station, shaft) = (Some(stated.station), machine.power?.shaft);
        drives.push(Drive {
            station,
            scope: &pumps.scope,
            motor: &stated.motor,
            duty: pumps.duty,
            installed: pumps.installed,
            shaft,
            rating: machine.motor,
        });
    }
    drives.extend(desk.model.air.blowers.iter().zip(&design.basis.aerations).map(|(stated, air)| Drive {
        station: None,
        scope: &air.scope,
        motor: &stated.motor,
        duty: air.duty,
        installed: air.installed,
        shaft: air.shaft_power,
        rating: air.motor,
    }));
    Some(drives)
}

impl Drive<'_> {
    fn efficiency(&self, desk: &mut Desk<'_>) -> Term {
        motor::efficiency(desk, self.scope, self.motor, self.rating.unwrap_or(self.shaft))
    }

    fn energy(&self, desk: &mut Desk<'_>, scope: &Scope, hours: Term) -> Expr {
        let efficiency = self.efficiency(desk);
        let by_nameplate = self.rating.and_then(|rating| {
            let factor = desk.shared(scope, &desk.model.economics.load_factor)?;
            Some(desk.step(self.scope, &economics::NAMEPLATE_POWER, factor * rating, Work::Definition))
        });
        let count = if desk.model.shortcuts.contains(&Shortcut::StandbyEnergy) { self.installed } else { self.duty };
        cost::yearly_energy(count, by_nameplate.unwrap_or(self.shaft), efficiency, hours)
    }
}

pub(super) fn stated_amount(
    desk: &mut Desk<'_>,
    scope: &Scope,
    quantity: &'static Quantity,
    stated: &Stated<Decimal>,
) -> Term {
    desk.amount(scope, quantity, to_centavos(stated.value), Origin::Stated(stated.place.clone()))
}

pub(super) fn bill<'a>(desk: &mut Desk<'a>, design: &'a Design) -> Bill {
    let (stated, scope, drives) = (&desk.model.economics, Scope::single("economics"), drives(desk, design));
    let consumption = desk.shared(&scope, &stated.running_hours).zip(drives.as_ref()).map(|(hours, drives)| {
        let all = Expr::sum(drives.iter().map(|drive| drive.energy(desk, &scope, hours)));
        desk.takes(Shortcut::StandbyEnergy, &scope, &economics::ENERGY);
        desk.step(&scope, &economics::ENERGY, all, Work::Energy)
    });
    let energy = consumption.zip(tariff::mean_price(desk)).map(|(energy, price)| {
        let periods = tariff::periods(desk);
        let of_period = |(own, [share, price]): (Scope, [Term; 2])| {
            let energy = desk.step(&own, &economics::PERIOD_ENERGY, share * energy, Work::Definition);
            desk.money_step(&own, &economics::PERIOD_COST, cost::energy_cost(energy, price), Work::Definition)
        };
        let periods: Vec<Term> = periods.into_iter().map(of_period).collect();
        let whole = if periods.is_empty() { cost::energy_cost(energy, price) } else { Expr::sum(periods) };
        desk.money_step(&scope, &economics::ENERGY_COST, whole, Work::Definition)
    });
    let demand = stated.demand_charge.as_ref().zip(drives).map(|(charge, drives)| {
        let charge = stated_amount(desk, &scope, &economics::DEMAND_CHARGE, charge);
        // A station of existing pumps has no supply of its own worked out.
        let has_supply = |drive: &&Drive<'_>| design.supplies.iter().any(|supply| supply.station == drive.station);
        let supplied: Vec<Expr> =
            design.supplies.iter().filter_map(|own| desk.find(&own.scope, &supply::POWER)).map(Expr::from).collect();
        let others = drives
            .iter()
            .filter(|drive| !has_supply(drive))
            .map(|drive| drive.duty * (drive.shaft / drive.efficiency(desk)));
        let demand = Expr::sum(supplied.into_iter().chain(others));
        let demand = desk.step(&scope, &economics::DEMAND, demand, Work::Definition);
        desk.money_step(&scope, &economics::DEMAND_COST, cost::demand_cost(charge, demand), Work::Definition)
    });
    let fixed = stated.fixed_charge.as_ref().map(|charge| {
        let charge = stated_amount(desk, &scope, &economics::FIXED_CHARGE, charge);
        desk.money_step(&scope, &economics::FIXED_COST, cost::over_a_year(charge), Work::Definition)
    });
    Bill { consumption, energy, demand, fixed }
}
