//! Dry air, as an ideal gas. Pressures and temperatures are absolute.

use crate::sheet::{Function, Number, Operand};
use crate::units::unit::{ABSOLUTE_KELVIN, CELSIUS, J_PER_KG_K, KG_PER_M3, KPA, PA_S};

const ICE_POINT: f64 = 273.15;
/// (k − 1) / k, with the ratio of specific heats k = 1.4, to the digits that are printed.
const ISENTROPIC_EXPONENT: f64 = 0.285_714;

fn gas_constant<N: Number>() -> N::Formula {
    N::measure(287.05, J_PER_KG_K)
}

pub fn absolute<N: Number>(celsius: N) -> N::Formula {
    (celsius.number_of(CELSIUS) + ICE_POINT) * N::measure(1.0, ABSOLUTE_KELVIN)
}

pub fn celsius<N: Number>(absolute: N) -> N::Formula {
    (absolute.number_of(ABSOLUTE_KELVIN) - ICE_POINT) * N::measure(1.0, CELSIUS)
}

pub fn density<N: Number>(
    pressure: impl Operand<N, N::Formula>,
    temperature: impl Operand<N, N::Formula>,
) -> N::Formula {
    pressure / (gas_constant::<N>() * temperature.into())
}

/// At 20 °C and 101.325 kPa, where flows are stated.
pub fn standard_density<N: Number>() -> N::Formula {
    density::<N>(N::measure(101.325, KPA), N::measure(ICE_POINT + 20.0, ABSOLUTE_KELVIN))
}

/// Sutherland's law.
pub fn viscosity<N: Number>(temperature: N) -> N::Formula {
    let kelvin = || temperature.number_of(ABSOLUTE_KELVIN);
    N::measure(1.458e-6, PA_S) * kelvin().pow(1.5) / (kelvin() + 110.4)
}

/// The gauge pressure under `depth` of water.
pub fn under_water<N: Number>(depth: N) -> N::Formula {
    N::measure(1000.0, KG_PER_M3) * N::gravity() * depth
}

/// Isothermal flow, arranged so that the `inlet` pressure is its own result. `resistance` is f L/D + ΣK.
pub fn isothermal<N: Number>(inlet: N, [outlet, mass_flow, bore, temperature, resistance]: [N; 5]) -> N::Formula {
    let flux = super::fluid::velocity(mass_flow, bore);
    let acceleration = N::constant(2.0) * (inlet / outlet).apply(Function::Ln);
    (outlet.squared() + flux.squared() * gas_constant::<N>() * temperature * (resistance + acceleration)).root()
}

/// The root of [`isothermal`], by substitution. The sheet checks the residual.
pub fn solve_isothermal(known: [f64; 5]) -> f64 {
    (0..200).fold(known[0], |inlet, _| isothermal(inlet, known))
}

/// The rise in temperature of an isentropic compression, over the inlet's.
fn isentropic_rise<N: Number>(pressure_ratio: N) -> N::Formula {
    pressure_ratio.pow(ISENTROPIC_EXPONENT) - 1.0
}

pub fn discharge_temperature<N: Number>(inlet: N, pressure_ratio: N, efficiency: N) -> N::Formula {
    inlet * (N::constant(1.0) + isentropic_rise(pressure_ratio) / efficiency)
}

/// The isentropic work, over the efficiency.
pub fn blower_power<N: Number>(mass_flow: N, inlet_temperature: N, pressure_ratio: N, efficiency: N) -> N::Formula {
    mass_flow * gas_constant::<N>() * inlet_temperature * isentropic_rise(pressure_ratio)
        / (efficiency * ISENTROPIC_EXPONENT)
}
