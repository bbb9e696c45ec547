//! The physics, each formula written once, in SI unless it declares other units.
//!
//! Called with `f64`, a formula gives a number. Called with the sheet's terms, it gives the
//! expression that the sheet evaluates and the memoria prints. Plain sums and differences of
//! earlier results are written where they are recorded.

pub mod air;
pub mod cost;
pub mod demand;
pub mod electrical;
pub mod fittings;
pub mod fluid;
pub mod friction;
pub mod geometry;
pub mod laying;
pub mod pump;
pub mod sewer;
pub mod sump;
pub mod surge;
pub mod wall;

#[cfg(test)]
mod tests;
