//! Design flows, and the balance of a water.

use crate::sheet::{Function, Number, Operand};
use crate::units::unit::{KELVIN, MG_PER_L};

/// Harmon's formula holds between these populations, and the manual caps it at its value for the first.
pub const HARMON_RANGE: [f64; 2] = [1000.0, 63_500.0];
pub const GREATEST_HARMON: f64 = 3.8;

pub fn harmon<N: Number>(population: N) -> N::Formula {
    N::constant(1.0) + N::constant(14.0) / (N::constant(4.0) + (population / 1000.0).root())
}

pub fn least_flow<N: Number>(mean: N) -> N::Formula {
    N::constant(0.5) * mean
}

/// With the solids in mg/L, and the calcium and alkalinity in mg/L as CaCO₃.
pub fn saturation_ph<N: Number>([solids, temperature, calcium, alkalinity]: [N; 4]) -> N::Formula {
    let log = |concentration: N| concentration.number_of(MG_PER_L).apply(Function::Log10);
    let heat = N::constant(34.55) - N::constant(13.12) * temperature.number_of(KELVIN).apply(Function::Log10);
    N::constant(9.3) + (log(solids) - 1.0) / 10.0 + heat - (log(calcium) - 0.4) - log(alkalinity)
}

pub fn ryznar<N: Number>(saturation_ph: N, ph: N) -> N::Formula {
    N::constant(2.0) * saturation_ph - ph
}
