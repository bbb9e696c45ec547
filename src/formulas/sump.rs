//! A sump's volume, cycles and intakes.

use crate::sheet::{Number, Operand};
use crate::units::unit::{M, MIN};

/// The cycle is shortest, and equal to `cycle`, when the inflow is half the pump's flow.
pub fn cycle_volume<N: Number>(pump_flow: N, cycle: N) -> N::Formula {
    pump_flow * cycle / 4.0
}

/// What a pump empties in `run_time`, at a net rate of `emptying`.
pub fn run_time_volume<N: Number>(run_time: N, emptying: N::Formula) -> N::Formula {
    run_time * emptying
}

/// Fills at the greatest inflow, and empties against the least, within one `cycle`.
pub fn fill_and_empty_volume<N: Number>(cycle: N, greatest: N, least: N) -> N::Formula {
    cycle / (N::constant(1.0) / greatest + N::constant(1.0) / (greatest - least))
}

/// Stores, for one `cycle`, an inflow half as great again as the greatest.
pub fn peak_volume<N: Number>(cycle: N, greatest: N) -> N::Formula {
    (N::constant(1.5) * greatest - greatest) * cycle
}

pub fn shared_cycle_volume<N: Number>(pump_flow: N::Formula, cycle: N, duty_pumps: N::Formula) -> N::Formula {
    pump_flow * cycle / duty_pumps
}

pub fn retention_volume<N: Number>(greatest_inflow: N, retention: N) -> N::Formula {
    greatest_inflow * retention
}

pub fn off_time<N: Number>(volume: N, inflow: N) -> N::Formula {
    volume / inflow
}

/// The inflow must be less than the pump's flow.
pub fn on_time<N: Number>(volume: N, pump_flow: N, inflow: N) -> N::Formula {
    volume / (pump_flow - inflow)
}

pub fn starts_per_hour<N: Number>(cycle: N) -> N::Formula {
    N::measure(60.0, MIN) / cycle
}

/// The mouth that takes `flow` at `velocity`.
pub fn bell_diameter<N: Number>(flow: N, velocity: N) -> N::Formula {
    (N::constant(4.0) * flow / (N::pi() * velocity)).root()
}

pub fn froude<N: Number>(velocity: N, diameter: N) -> N::Formula {
    velocity / (N::gravity() * diameter).root()
}

/// ANSI/HI 9.8: the water over a mouth that keeps air-core vortices out.
pub fn submergence<N: Number>(diameter: N, froude: N) -> N::Formula {
    diameter * (N::constant(1.0) + N::constant(2.3) * froude)
}

/// A suction pipe keeps three sizes clear all round.
pub fn pipe_clear_span<N: Number>(size: N) -> N::Formula {
    N::constant(6.0) * size
}

/// [`pipe_clear_span`], and room to reach the pipe.
pub fn pipe_spacing<N: Number>(size: N) -> N::Formula {
    pipe_clear_span(size) + N::measure(0.4, M)
}

pub fn pipe_floor_clearance<N: Number>(size: N) -> N::Formula {
    N::constant(1.5) * size
}

/// The middle of CONAGUA's range, 0.3 to 0.5 of the pump's body.
pub fn bell_floor_clearance<N: Number>(body: N) -> N::Formula {
    N::constant(0.4) * body
}

/// The gap between pumps, and to the wall, is the greater of these.
pub fn bell_side_clearances<N: Number>(body: N) -> [N::Formula; 2] {
    [N::constant(0.25) * body, N::measure(0.1, M)]
}

/// Width of an open bay.
pub fn bay_width<N: Number>(bell: N) -> N::Formula {
    N::constant(2.0) * bell
}

/// Length of an open bay, along the flow.
pub fn bay_length<N: Number>(bell: N) -> N::Formula {
    N::constant(5.0) * bell
}

/// A row of bays that together measure `bays`, with a tenth more for their walls.
pub fn row_length<N: Number>(bays: N::Formula) -> N::Formula {
    N::constant(1.1) * bays
}

/// From a bell's axis to the wall behind it.
pub fn back_wall<N: Number>(bell: N) -> N::Formula {
    N::constant(0.75) * bell
}

/// From a bell's axis to a screen.
pub fn screen_distance<N: Number>(bell: N) -> N::Formula {
    N::constant(4.0) * bell
}

/// A trench is this wide, and at least this deep.
pub fn trench_width<N: Number>(bell: N) -> N::Formula {
    N::constant(2.0) * bell
}

pub fn trench_spacing<N: Number>(bell: N) -> N::Formula {
    N::constant(2.5) * bell
}

pub fn trench_floor_clearance<N: Number>(bell: N) -> N::Formula {
    N::constant(0.5) * bell
}

/// The bell furthest from the inlet, which cleans the trench.
pub fn last_bell_clearance<N: Number>(bell: N) -> N::Formula {
    N::constant(0.25) * bell
}

/// The length of inlet pipe that must be straight and free of fittings.
pub fn straight_inlet<N: Number>(bore: N, into_trench: bool) -> N::Formula {
    N::constant(if into_trench { 8.0 } else { 5.0 }) * bore
}

/// The well that holds two pumps off its centre, with `gap` between them and to the wall.
pub fn offset_pair<N: Number>(body: N, gap: N) -> N::Formula {
    N::constant(2.5) * body + N::constant(3.0) * gap
}

/// The same for three pumps in a triangle.
pub fn triangle<N: Number>(body: N, gap: N) -> N::Formula {
    body + N::constant(2.0) * gap + N::constant(2.0) * (body + gap) / N::constant(3.0).root()
}

/// Where equal pumps start in turn and stop together: each one's band, as a share of the first's,
/// such that no inflow gives a shorter cycle than the first's.
pub fn common_stop_shares(pumps: usize) -> Vec<f64> {
    const TRIALS: u32 = 10_000;
    let mut shares: Vec<f64> = Vec::new();
    for count in 1..=pumps {
        // In units of one pump's flow and of the first band, in which the shortest cycle is 4.
        let needed = |inflow: f64| {
            let time = |stage: usize| off_time(1.0, inflow - stage as f64) + on_time(1.0, count as f64, inflow);
            let spent: f64 = shares.iter().enumerate().map(|(stage, share)| share * time(stage)).sum();
            (4.0 - spent) / time(count - 1)
        };
        let inflows = (1..TRIALS).map(|trial| count as f64 - f64::from(trial) / f64::from(TRIALS));
        shares.push(inflows.map(needed).fold(0.0, f64::max));
    }
    shares
}
