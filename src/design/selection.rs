//! Chooses each line's pipe: the smallest size that is slow enough on its true bore, in the thinnest
//! schedule that holds the pressure at that size.

use super::Fluid;
use super::class::{Class, Stock};
use super::profile::Stretch;
use super::section::Made;
use super::wall::capacity::{Fault, Stresses};
use super::wall::strength::Chosen;
use crate::formulas::fluid::velocity;
use crate::formulas::surge::{surge_head, surge_pressure};
use crate::glossary::line;
use crate::project::{Line, PipeClass};
use crate::reference::pipe::{Pipe, Size};
use crate::sheet::{Bound, Choice, Reason, Rejection, Term};

/// What the rest of the pipework put on a line in the last pass.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Demand {
    /// Pa.
    pub working_pressure: f64,
    pub shutoff_pressure: f64,
    /// The greatest that a simulation found.
    pub simulated_pressure: f64,
    pub vacuum: f64,
    pub lasting_vacuum: f64,
    /// The surge that it takes whatever its own pipe is, m.
    pub incoming_surge: f64,
    /// The flow whose sudden stop it takes too, m³/s.
    pub flow: f64,
}

impl Demand {
    pub fn max(self, other: Self) -> Self {
        Self {
            working_pressure: self.working_pressure.max(other.working_pressure),
            shutoff_pressure: self.shutoff_pressure.max(other.shutoff_pressure),
            simulated_pressure: self.simulated_pressure.max(other.simulated_pressure),
            vacuum: self.vacuum.max(other.vacuum),
            lasting_vacuum: self.lasting_vacuum.max(other.lasting_vacuum),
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
    /// At least the runners-up.
    pub rejected_sizes: Vec<Rejection>,
    pub rejected_schedules: Vec<Rejection>,
    /// Empty where that pipe runs throughout.
    pub stretches: Vec<Stretch>,
}

impl Selection {
    pub(super) fn chosen(&self, made: Made) -> Chosen<'_> {
        Chosen { made, least_wall: self.least_wall, rejected: &self.rejected_schedules }
    }
}

/// A size that something other than the velocity rules out, with every smaller one, and why.
pub type Floor = (Size, Rejection);

pub(super) struct Trial<'a> {
    pub stated: &'a Line,
    pub class: (&'a PipeClass, &'a Class),
    pub celsius: f64,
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
        let (mut best, mut fault) = (None, None);
        // Of the sizes that are too fast in any wall, only the last few can be taken or named.
        let is_slow = |pipe: &Pipe| Bound::AtMost.holds(self.velocity(*pipe), max_velocity.value());
        let is_hopeless = |stock: &&Stock| {
            self.stated.schedule.is_none() && !stock.pipes.is_empty() && !stock.pipes.iter().any(is_slow)
        };
        let hopeless = self.stock().iter().filter(allowed).take_while(is_hopeless).count();
        for stock in self.stock().iter().filter(allowed).skip(hopeless.saturating_sub(Choice::RUNNERS_UP + 1)) {
            let Some(pipe) = self.thinnest(stock, self.demand, |_, _| {}) else { continue };
            rejected_sizes.extend(fault.take());
            best = Some(stock);
            let reject =
                |reason, value, limit: Term, like| Fault { reason, value, limit: limit.value(), like }.of(stock.size);
            fault = match least_size {
                _ if !is_slow(&pipe) => {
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
        let stock = best?;
        let (pipe, rejected_schedules) = self.schedule(stock, self.demand)?;
        Some(Selection {
            pipe,
            least_wall: stock.least_wall,
            rejected_sizes,
            rejected_schedules,
            stretches: Vec::new(),
        })
    }

    /// The lightest wall in the size that the line states, whatever its velocity.
    pub fn as_stated(&self) -> Option<Selection> {
        let stock =
            self.stock().iter().find(|stock| self.stated.size.as_ref().is_some_and(|size| size.value == stock.size))?;
        let (pipe, rejected_schedules) = self.schedule(stock, self.demand)?;
        Some(Selection {
            pipe,
            least_wall: stock.least_wall,
            rejected_sizes: Vec::new(),
            rejected_schedules,
            stretches: Vec::new(),
        })
    }

    /// The pipe that it would take in each size that the class offers.
    pub fn offers(&self) -> impl Iterator<Item = Pipe> {
        let is_stated = |size| self.stated.size.as_ref().is_some_and(|stated| stated.value == size);
        self.stock()
            .iter()
            .filter(move |stock| stock.offered || is_stated(stock.size))
            .filter_map(|stock| self.thinnest(stock, self.demand, |_, _| {}))
    }

    /// The lightest wall in a size for another demand, and those that it was chosen over.
    pub fn lightest(&self, size: Size, demand: Demand) -> Option<(Pipe, Vec<Rejection>)> {
        self.schedule(self.stock().iter().find(|stock| stock.size == size)?, demand)
    }

    fn stock(&self) -> &[Stock] {
        self.class.1.build.as_ref().map_or(&[], |build| &build.stock)
    }

    fn schedule(&self, stock: &Stock, demand: Demand) -> Option<(Pipe, Vec<Rejection>)> {
        let mut rejected = Vec::new();
        let pipe = self.thinnest(stock, demand, |pipe, fault| rejected.push(fault.of(pipe.schedule)))?;
        Some((pipe, rejected))
    }

    /// Where no schedule will do, the heaviest is taken, and its check fails.
    fn thinnest(&self, stock: &Stock, demand: Demand, mut reject: impl FnMut(Pipe, Fault)) -> Option<Pipe> {
        if let Some(stated) = &self.stated.schedule {
            return self.class.0.pipes.pipe(stock.size, stated.value);
        }
        let (heaviest, lighter) = stock.pipes.split_last()?;
        for &pipe in lighter {
            let below_class =
                Fault { reason: Reason::BelowClass, value: pipe.wall, limit: stock.least_wall, like: &line::WALL };
            match self.fault(pipe, demand).or((pipe.wall < stock.least_wall).then_some(below_class)) {
                Some(fault) => reject(pipe, fault),
                None => return Some(pipe),
            }
        }
        Some(*heaviest)
    }

    pub fn velocity(&self, pipe: Pipe) -> f64 {
        velocity(self.flow, pipe.bore())
    }

    /// The surge is worked for each candidate, since it follows from the candidate's bore and wall.
    pub fn fault(&self, pipe: Pipe, demand: Demand) -> Option<Fault> {
        let (class, sustained) = (self.class.1, demand.working_pressure.max(demand.shutoff_pressure));
        let build = class.build.as_ref()?;
        let with_surge = self.liquid.map_or(0.0, |liquid| {
            let section = [pipe.outer_diameter, pipe.bore(), pipe.wall];
            let of_wall = || build.wave_speed([liquid.bulk_modulus, liquid.density], section, Term::value);
            let own =
                surge_head(class.wave_speed.map_or_else(of_wall, Term::value), velocity(demand.flow, pipe.bore()));
            surge_pressure(demand.working_pressure, own.max(demand.incoming_surge), liquid.density.value())
        });
        let peak = with_surge.max(demand.shutoff_pressure).max(demand.simulated_pressure);
        build.fault(
            pipe,
            self.celsius,
            Stresses { sustained, peak, vacuum: demand.vacuum, lasting_vacuum: demand.lasting_vacuum },
        )
    }
}
