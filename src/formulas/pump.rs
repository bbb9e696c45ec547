//! A pump's curve, power and suction.

use super::fluid::{pressure_head, velocity_head};
use crate::sheet::{Number, Operand};
use crate::units::unit::{FT, GPM, HP, KG_PER_M3, L_PER_S, M, RPM};

pub fn hydraulic_power<N: Number>(density: N, flow: N, head: N) -> N::Formula {
    density * N::gravity() * flow * head
}

/// The Mexican form, HP = s Q H / 76, whose constant is rounded from 76.04.
pub fn hydraulic_power_by_76<N: Number>(density: N, flow: N, head: N) -> N::Formula {
    density / N::measure(1000.0, KG_PER_M3) * flow.number_of(L_PER_S) * head.number_of(M) / 76.0 * N::measure(1.0, HP)
}

pub fn shaft_power<N: Number>(hydraulic_power: impl Operand<N, N::Formula>, efficiency: N) -> N::Formula {
    hydraulic_power / efficiency
}

/// How far an absolute pressure stands above boiling, as a head.
pub fn head_over_vapour<N: Number>(
    pressure: impl Operand<N, N::Formula>,
    vapour_pressure: N,
    density: N,
) -> N::Formula {
    pressure_head(pressure - vapour_pressure, density)
}

/// With no suction line, and so before its losses.
pub fn static_npsh<N: Number>(head_over_vapour: N, water_level: N, pump_elevation: N) -> N::Formula {
    head_over_vapour + (water_level - pump_elevation)
}

/// For one stage, in US units: rpm, gpm and ft.
pub fn specific_speed<N: Number>(speed: N, flow: N, head: N, stages: N) -> N::Formula {
    speed.number_of(RPM) * flow.number_of(GPM).root() / (head.number_of(FT) / stages).pow(0.75)
}

/// The system curve through the design point, with every loss growing as the square of the flow.
pub fn system_head<N: Number>(static_head: N, design_losses: N, share_of_design_flow: N) -> N::Formula {
    static_head + design_losses * share_of_design_flow.squared()
}

/// With its coefficients for L/s and metres.
pub fn quadratic_head<N: Number>([constant, linear, square]: [N; 3], flow: N) -> N::Formula {
    let litres = || flow.number_of(L_PER_S);
    (constant + linear * litres() + square * litres().squared()) * N::measure(1.0, M)
}

/// With its coefficients for L/s and metres.
pub fn power_law_head<N: Number>(shutoff: N, coefficient: N, exponent: f64, flow: N) -> N::Formula {
    (shutoff - coefficient * flow.number_of(L_PER_S).pow(exponent)) * N::measure(1.0, M)
}

/// Of a pump that gives the water the same power at any flow.
pub fn constant_power_head<N: Number>(power: N, density: N, flow: N) -> N::Formula {
    power / (density * N::gravity() * flow)
}

/// The affinity laws, with `ratio` that of speed times diameter: the flow on the maker's curve that matches `flow`.
pub fn homologous_flow<N: Number>(flow: N, ratio: N) -> N::Formula {
    flow / ratio
}

/// The affinity laws: what a head on the maker's curve becomes.
pub fn similar_head<N: Number>(head: N, ratio: N) -> N::Formula {
    ratio.squared() * head
}

/// A vertical pump's discharge elbow loses half a velocity head.
pub fn discharge_elbow_loss<N: Number>(velocity: N) -> N::Formula {
    N::constant(0.5) * velocity_head(velocity)
}

/// From the maker's loss in 100 m of shaft.
pub fn line_shaft_loss<N: Number>(in_100_m: N, length: N) -> N::Formula {
    in_100_m * (length / N::measure(100.0, M))
}

/// The hydraulic thrust and the shaft's weight, with `factor` and `shaft` as masses for each metre.
pub fn axial_thrust<N: Number>(factor: N, head: N, shaft: N, length: N) -> N::Formula {
    (factor * head + shaft * length) * N::gravity()
}
