//! Chooses each line's pipe: the smallest size that is slow enough on its true bore, in the thinnest
//! schedule that holds the pressure at that size.

use super::Fluid;
use super::class::{Build, Stock};
use crate::formulas::fluid::velocity;
use crate::formulas::geometry::bore;
use crate::formulas::wall::{surge_head, surge_pressure, wave_speed};
use crate::glossary::line;
use crate::project::Line;
use crate::reference::steel::{Pipe, Size};
use crate::sheet::{Bound, Quantity, Reason, Rejection, Term};

/// What the rest of the pipework put on a line in the last pass.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Demand {
    /// Pa.
    pub working_pressure: f64,
    pub shutoff_pressure: f64,
    /// The greatest surge of the lines downstream, m.
    pub incoming_surge: f64,
    /// At the operating point, m³/s.
    pub flow: f64,
}

impl Demand {
    pub fn max(self, other: Self) -> Self {
        Self {
            working_pressure: self.working_pressure.max(other.working_pressure),
            shutoff_pressure: self.shutoff_pressure.max(other.shutoff_pressure),
            incoming_surge: self.incoming_surge.max(other.incoming_surge),
            flow: self.flow.max(other.flow),
        }
    }
}

/// What a line's size is held to.
#[derive(Clone, Copy, Debug)]
pub struct Criteria {
    pub max_velocity: Term,
    pub least_size: Option<Term>,
}

#[derive(Clone, Debug)]
pub struct Selection {
    pub pipe: Pipe,
    /// The class's least wall in this size, m.
    pub least_wall: f64,
    pub rejected_sizes: Vec<Rejection>,
    pub rejected_schedules: Vec<Rejection>,
}

/// A size that something other than the velocity rules out, with every smaller one, and why.
pub type Floor = (Size, Rejection);

pub(super) struct Trial<'a> {
    pub stated: &'a Line,
    pub class: &'a Build,
    /// `None` for air, which has no surge.
    pub liquid: Option<&'a Fluid>,
    /// The flow that sizes it.
    pub flow: f64,
    pub demand: Demand,
}

impl Trial<'_> {
    /// Where no size will do, the largest is taken, and its check fails.
    pub fn choose(&self, Criteria { max_velocity, least_size }: Criteria, floor: Option<&Floor>) -> Option<Selection> {
        let allowed = |stock: &&Stock| self.stated.size.as_ref().map_or(stock.offered, |size| size.value == stock.size);
        let mut rejected_sizes = Vec::new();
        let mut best: Option<(&Stock, Pipe, Vec<Rejection>)> = None;
        let mut fault = None;
        for stock in self.class.stock.iter().filter(allowed) {
            let Some((pipe, rejected_schedules)) = self.schedule(stock) else { continue };
            rejected_sizes.extend(fault.take());
            best = Some((stock, pipe, rejected_schedules));
            let reject = |reason, value, limit: Term, like: &Quantity| Rejection {
                alternative: stock.size.into(),
                reason,
                value,
                limit: limit.value(),
                format: like.format,
            };
            fault = match least_size {
                _ if !Bound::AtMost.holds(self.velocity(pipe), max_velocity.value()) => {
                    Some(reject(Reason::TooFast, self.velocity(pipe), max_velocity, &line::VELOCITY))
                }
                Some(least) if !Bound::AtLeast.holds(stock.size.nominal(), least.value()) => {
                    Some(reject(Reason::TooSmall, stock.size.nominal(), least, &line::NOMINAL_SIZE))
                }
                _ => match floor.filter(|(too_small, _)| stock.size <= *too_small) {
                    Some((size, why)) if *size == stock.size => Some(why.clone()),
                    Some(_) => None,
                    None => break,
                },
            };
        }
        let (stock, pipe, rejected_schedules) = best?;
        Some(Selection { pipe, least_wall: stock.least_wall, rejected_sizes, rejected_schedules })
    }

    /// The pipe that it would take in each size that the class offers.
    pub fn offers(&self) -> impl Iterator<Item = Pipe> {
        let is_stated = |size| self.stated.size.as_ref().is_some_and(|stated| stated.value == size);
        self.class
            .stock
            .iter()
            .filter(move |stock| stock.offered || is_stated(stock.size))
            .filter_map(|stock| Some(self.schedule(stock)?.0))
    }

    /// Where no schedule will do, the heaviest is taken, and its check fails.
    fn schedule(&self, stock: &Stock) -> Option<(Pipe, Vec<Rejection>)> {
        if let Some(stated) = &self.stated.schedule {
            return Some((stock.size.pipe(stated.value)?, Vec::new()));
        }
        let (heaviest, lighter) = stock.pipes.split_last()?;
        let mut rejected = Vec::new();
        for &pipe in lighter {
            let (reason, limit) = match self.required_wall(pipe) {
                required if !Bound::AtLeast.holds(pipe.wall, required) => (Reason::TooThin, required),
                _ if pipe.wall < stock.least_wall => (Reason::BelowClass, stock.least_wall),
                _ => return Some((pipe, rejected)),
            };
            rejected.push(Rejection {
                alternative: pipe.schedule.into(),
                reason,
                value: pipe.wall,
                limit,
                format: line::WALL.format,
            });
        }
        Some((*heaviest, rejected))
    }

    pub fn velocity(&self, pipe: Pipe) -> f64 {
        velocity(self.flow, bore(pipe.outer_diameter, pipe.wall))
    }

    /// The surge is worked for each candidate, since it follows from the candidate's bore and wall.
    pub fn required_wall(&self, pipe: Pipe) -> f64 {
        let steel = self.class.steel.map(Term::value);
        let greatest_pressure = || {
            let Some(liquid) = self.liquid else { return self.demand.shutoff_pressure };
            let (bore, density) = (bore(pipe.outer_diameter, pipe.wall), liquid.density.value());
            let wave =
                wave_speed(liquid.bulk_modulus.value(), density, bore, pipe.wall, self.class.elastic_modulus.value());
            let surge = surge_head(wave, velocity(self.demand.flow, bore)).max(self.demand.incoming_surge);
            surge_pressure(self.demand.working_pressure, surge, density).max(self.demand.shutoff_pressure)
        };
        let pressure = self.class.design_pressure.map_or_else(greatest_pressure, Term::value);
        self.class
            .required_wall(self.class.pressure_wall(pressure, pipe.outer_diameter, pipe.size.nominal(), steel), steel)
    }
}
