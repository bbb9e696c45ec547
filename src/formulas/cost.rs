//! The yearly cost. The sheet evaluates the formulas for money in decimal arithmetic.

use crate::sheet::{Number, Operand};
use crate::units::unit::{KW, KWH, PER_KWH, YEAR};

/// A standby pump uses none.
pub fn yearly_energy<N: Number>(duty_pumps: N, shaft_power: N, motor_efficiency: N, running_hours: N) -> N::Formula {
    duty_pumps * motor_energy(shaft_power, motor_efficiency, running_hours)
}

pub fn motor_energy<N: Number>(shaft_power: N, motor_efficiency: N, running_hours: N) -> N::Formula {
    (shaft_power / motor_efficiency) * running_hours
}

/// The yearly payment that repays a unit of capital, with its interest, over a whole `life` in years.
pub fn capital_recovery<N: Number>(interest: N, life: f64) -> N::Formula {
    interest / (N::constant(1.0) - N::constant(1.0) / (N::constant(1.0) + interest).pow(life))
}

pub fn energy_cost<N: Number>(energy: N, price: N) -> N::Formula {
    energy.number_of(KWH) * price.number_of(PER_KWH)
}

pub fn upkeep<N: Number>(investment: N, yearly_share: N) -> N::Formula {
    yearly_share * investment
}

/// In a straight line.
pub fn depreciation<N: Number>(investment: N, salvage: N, life: N) -> N::Formula {
    investment * (N::constant(1.0) - salvage) / life.number_of(YEAR)
}

/// A charge for each kW, in each of the year's months.
pub fn demand_cost<N: Number>(monthly_charge: N, demand: N) -> N::Formula {
    over_a_year(monthly_charge) * demand.number_of(KW)
}

pub fn over_a_year<N: Number>(monthly: N) -> N::Formula {
    N::constant(12.0) * monthly
}

/// What a cost at today's prices, paid at the end of a `year`, is worth today.
pub fn present_worth(inflation: f64, interest: f64, year: u32) -> f64 {
    ((1.0 + inflation) / (1.0 + interest)).powf(f64::from(year))
}

pub const DAYS_IN_A_YEAR: f64 = 365.0;
