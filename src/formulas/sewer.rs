//! Pipes that run part full, vacuum sewers and septic tanks.

use super::friction::HAZEN_WILLIAMS_EXPONENT;
use crate::sheet::{Function, Number, Operand};
use crate::units::unit::{DAY, L_PER_DAY, M, M_PER_S, M2, M3, M3_PER_S, MM, S, YEAR};

/// Manning, in a full pipe.
pub fn full_velocity<N: Number>(n: N, bore: N, slope: N) -> N::Formula {
    (bore.number_of(M) / 4.0).pow(2.0 / 3.0) * slope.root() / n * N::measure(1.0, M_PER_S)
}

/// The bore that `flow` would just fill, from what this one carries full.
pub fn required_bore<N: Number>(bore: N, flow: N, full_flow: N) -> N::Formula {
    bore * (flow / full_flow).pow(0.375)
}

/// θ − sin θ, of the wetted angle in degrees.
fn segment<N: Number>(angle: N) -> N::Formula {
    radians(angle) - angle.apply(Function::Sin)
}

fn radians<N: Number>(angle: N) -> N::Formula {
    N::pi() * angle / 180.0
}

/// Manning part full, arranged so that the wetted angle is its own result. The power only damps the iteration.
pub fn wetted_angle<N: Number>(angle: N, flow: N, full_flow: N) -> N::Formula {
    let wanted = N::constant(2.0) * N::pi() * flow * radians(angle).pow(2.0 / 3.0);
    angle * (wanted / (full_flow * segment(angle).pow(5.0 / 3.0))).pow(0.3)
}

/// The root of [`wetted_angle`], for a flow of up to the full pipe's. The sheet checks the residual.
pub fn solve_wetted_angle(flow: f64, full_flow: f64) -> f64 {
    (0..120).fold(180.0, |angle, _| wetted_angle(angle, flow, full_flow))
}

pub fn water_depth<N: Number>(bore: N, angle: N) -> N::Formula {
    bore * (angle / 4.0).apply(Function::Sin).squared()
}

pub fn wet_area<N: Number>(bore: N, angle: N) -> N::Formula {
    bore.squared() * segment(angle) / 8.0
}

/// Camp, with the manual's cohesion, density and size of particle.
pub fn settling_velocity<N: Number>(friction_factor: N) -> N::Formula {
    (N::constant(8.0) * 0.05 * (N::constant(1.1) - 1.0) * N::gravity() * N::measure(0.2, MM) / friction_factor).root()
}

/// Hazen-Williams with C = 150, times a factor for the air.
pub fn two_phase_loss<N: Number>(factor: N, length: N, bore: N, flow: N) -> N::Formula {
    factor * 10.67 * length * (flow.number_of(M3_PER_S) / 150.0).pow(HAZEN_WILLIAMS_EXPONENT)
        / bore.number_of(M).pow(4.87)
}

/// For a cycle of 15 minutes at the least flow.
pub fn operating_volume<N: Number>(mean: N, pump_flow: N) -> N::Formula {
    N::measure(450.0, S) * mean * (pump_flow - N::constant(0.5) * mean) / pump_flow
}

/// The seconds of a cycle, for each cubic metre between start and stop.
pub fn cycle_per_volume<N: Number>(inflow: N, pump_flow: N) -> N::Formula {
    pump_flow / (inflow * (pump_flow - inflow))
}

pub fn collection_tank<N: Number>(operating_volume: N) -> N::Formula {
    N::constant(3.0) * operating_volume + N::measure(1.5, M3)
}

/// The air that the pumps draw in one run: their capacity times its time.
pub fn air_to_draw<N: Number>(factor: N, [pipes, tank, operating]: [N; 3]) -> N::Formula {
    factor * (N::constant(2.0) * pipes / 3.0 + (tank - operating))
}

/// Before its floor of a quarter of a day.
pub fn septic_retention<N: Number>(flow: N) -> N::Formula {
    (N::constant(1.5) - N::constant(0.3) * flow.number_of(L_PER_DAY).apply(Function::Log10)) * N::measure(1.0, DAY)
}

/// 70 L for each person and year.
pub fn sludge_volume<N: Number>(people: N, interval: N) -> N::Formula {
    N::measure(0.07, M3) * people * interval.number_of(YEAR)
}

pub fn scum_depth<N: Number>(area: N) -> N::Formula {
    N::measure(0.7, M3) / area
}

/// Before its floor of 0.30 m.
pub fn sludge_clearance<N: Number>(area: N) -> N::Formula {
    N::measure(0.82, M) - N::measure(0.26, M) * area.number_of(M2)
}
