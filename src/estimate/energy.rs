//! What the duty pumps and blowers draw in a year, and its bill.

use rust_decimal::Decimal;

use crate::design::{Design, Desk, motor, tariff};
use crate::formulas::cost;
use crate::glossary::{economics, rule, supply, validity};
use crate::project::{CurrentPumps, Motor, Shortcut, Stated};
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

/// Those of a station that states its daily volume, in a year.
fn own_hours(desk: &mut Desk<'_>, design: &Design, station: usize) -> Option<Term> {
    let (scope, flow) = (&design.basis.duties[station].scope, design.pass.outputs[station].flow);
    let volume = desk.optional(scope, &desk.model.stations[station].daily_volume).filter(|_| flow.value() > 0.0)?;
    let daily = desk.step(scope, &economics::DAILY_HOURS, volume / flow, Work::Continuity);
    Some(yearly_hours(desk, scope, daily))
}

fn yearly_hours(desk: &mut Desk<'_>, scope: &Scope, daily: Term) -> Term {
    desk.check_validity(&rule::DAILY_HOURS, daily, &validity::WHOLE_DAY);
    desk.step(scope, &economics::OWN_HOURS, daily * cost::DAYS_IN_A_YEAR, Work::Definition)
}

/// The yearly bill of pumps that the project replaces, by their nameplates.
pub(super) fn current_cost(desk: &mut Desk<'_>, scope: &Scope, stated: &CurrentPumps) -> Option<Term> {
    let count = desk.or_default(scope, &economics::CURRENT_COUNT, &stated.givens.get(&economics::CURRENT_COUNT));
    let rating = desk.optional(scope, &stated.motor.rating)?;
    let [daily, volume, flow] = [&economics::DAILY_HOURS, &economics::DAILY_VOLUME, &economics::CURRENT_FLOW]
        .map(|own| desk.optional(scope, &stated.givens.get(own)));
    let daily = daily.or_else(|| Some(desk.step(scope, &economics::DAILY_HOURS, volume? / flow?, Work::Continuity)))?;
    let (hours, efficiency) = (yearly_hours(desk, scope, daily), motor::efficiency(desk, scope, &stated.motor, rating));
    let factor = desk.shared(&Scope::single("economics"), &desk.model.economics.load_factor);
    let factor = factor.unwrap_or_else(|| desk.or_default(scope, &economics::CURRENT_LOAD, &None));
    let power = desk.step(scope, &economics::NAMEPLATE_POWER, factor * rating, Work::IndustrialStudy.at("6.1"));
    let energy =
        desk.step(scope, &economics::ENERGY, cost::yearly_energy(count, power, efficiency, hours), Work::Energy);
    let price = tariff::mean_price(desk)?;
    Some(desk.money_step(scope, &economics::ENERGY_COST, cost::energy_cost(energy, price), Work::Definition))
}

pub(super) fn bill<'a>(desk: &mut Desk<'a>, design: &'a Design) -> Bill {
    let (stated, scope, drives) = (&desk.model.economics, Scope::single("economics"), drives(desk, design));
    let usual = desk.shared(&scope, &stated.running_hours);
    let own: Vec<Option<Term>> =
        (0..desk.model.stations.len()).map(|station| own_hours(desk, design, station)).collect();
    let hours = |drive: &Drive<'_>| drive.station.and_then(|station| own[station]).or(usual);
    let of_sewers: Vec<Term> = design.basis.sewers.iter().filter_map(|sewer| sewer.works.energy).collect();
    let is_asked = usual.is_some() || own.iter().any(Option::is_some) || !design.basis.sewers.is_empty();
    let timed = drives
        .as_ref()
        .filter(|_| is_asked)
        .and_then(|drives| drives.iter().map(|drive| Some((drive, hours(drive)?))).collect::<Option<Vec<_>>>());
    let consumption = timed.map(|timed| {
        let of_drives: Vec<Expr> = timed.into_iter().map(|(drive, hours)| drive.energy(desk, &scope, hours)).collect();
        let all = Expr::sum(of_drives.into_iter().chain(of_sewers.into_iter().map(Expr::from)));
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
