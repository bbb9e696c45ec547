//! What each pipe of a class stands, as bare numbers, for choosing one.

use super::rule::Rule;
use crate::design::class::Build;
use crate::formulas::wall::{self as formula, Allowances};
use crate::glossary::line;
use crate::reference::pipe::Pipe;
use crate::sheet::{Alternative, Bound, Quantity, Reason, Rejection, Term};

/// What a pipe must stand, Pa.
#[derive(Clone, Copy, Debug)]
pub struct Stresses {
    pub sustained: f64,
    /// With the surge.
    pub peak: f64,
    /// In a surge, and in the steady state.
    pub vacuum: f64,
    pub lasting_vacuum: f64,
}

/// Why a pipe will not do. Most pipes that are tried are never named, so it names none.
#[derive(Clone, Copy, Debug)]
pub struct Fault {
    pub reason: Reason,
    pub value: f64,
    pub limit: f64,
    pub like: &'static Quantity,
}

impl Fault {
    pub fn of(self, alternative: impl Into<Alternative>) -> Rejection {
        let Self { reason, value, limit, like } = self;
        Rejection { alternative: alternative.into(), reason, value, limit, format: like.format }
    }
}

impl Build {
    fn derated(&self, celsius: f64) -> f64 {
        let Some(table) = &self.derating else { return 1.0 };
        table.reading(celsius).value_at(celsius)
    }

    fn allowances_of(&self, pipe: Pipe) -> Allowances<f64> {
        Allowances { casting: Some(pipe.tolerance), ..self.allowances.map(Term::value) }
    }

    /// Whether its wall must also bear being handled, which the code's schedules always do.
    pub(super) fn needs_handling_wall(&self) -> bool {
        self.material.family().is_steel() && matches!(self.rule, Rule::Rated { .. })
    }

    /// The most that a pipe stands.
    pub fn capacity(&self, pipe: Pipe, celsius: f64) -> Stresses {
        let (allowances, factor) = (self.allowances_of(pipe), self.derated(celsius));
        let (net, diameter) =
            (allowances.taken_from(pipe.wall).max(0.0), self.rule.diameter(pipe.outer_diameter, pipe.size.nominal()));
        let (sustained, peak) = match self.rule {
            Rule::Code { steel, .. } => [steel.map(Term::value).pressure_for(net, diameter); 2].into(),
            Rule::Rated { stress, hoop, room } => {
                let of_wall =
                    |stress: Term| room.value().rating(hoop.pressure_for(net, diameter, factor * stress.value()));
                let rating = pipe.rating.map(|rating| factor * rating).or(stress.map(of_wall)).unwrap_or(0.0);
                (rating, room.value().over(rating))
            }
        };
        let shell = [allowances.corroded(pipe.wall).max(0.0), pipe.outer_diameter];
        let [vacuum, lasting_vacuum] = [self.shell.modulus, self.shell.lasting_modulus].map(|modulus| {
            self.shell.collapse_pressure(shell, (modulus, Some(factor)), Term::value) / self.shell.safety.value()
        });
        Stresses { sustained, peak, vacuum, lasting_vacuum }
    }

    /// `None` for a material with no stress, whose pipe is known by its rating alone.
    fn required_wall(&self, pipe: Pipe, celsius: f64, load: Stresses) -> Option<f64> {
        let diameter = self.rule.diameter(pipe.outer_diameter, pipe.size.nominal());
        let by_pressure = match self.rule {
            Rule::Code { steel, .. } => steel.map(Term::value).wall_for(load.peak, diameter),
            Rule::Rated { stress, hoop, room } => {
                let [one, other] = room.value().sizing_pressures(load.sustained, load.peak);
                hoop.wall_for(one.max(other), diameter, self.derated(celsius) * stress?.value())
            }
        };
        let least = if self.needs_handling_wall() { formula::handling_wall(diameter) } else { 0.0 };
        Some(self.allowances_of(pipe).added_to(by_pressure).max(least))
    }

    pub fn fault(&self, pipe: Pipe, celsius: f64, load: Stresses) -> Option<Fault> {
        let load = Stresses { peak: self.design_pressure.map_or(load.peak, Term::value), ..load };
        let (capacity, is_rated) = (self.capacity(pipe, celsius), matches!(self.rule, Rule::Rated { .. }));
        let tests: [(Reason, f64, Option<f64>, &'static Quantity); 5] = [
            (Reason::RatedTooLow, capacity.peak, is_rated.then_some(load.peak), &line::PRESSURE_RATING),
            (Reason::RatedTooLow, capacity.sustained, is_rated.then_some(load.sustained), &line::PRESSURE_RATING),
            (Reason::TooThin, pipe.wall, self.required_wall(pipe, celsius, load), &line::WALL),
            (Reason::Collapses, capacity.vacuum, Some(load.vacuum), &line::VACUUM),
            (Reason::Collapses, capacity.lasting_vacuum, Some(load.lasting_vacuum), &line::VACUUM),
        ];
        tests.into_iter().find_map(|(reason, value, limit, like)| {
            let limit = limit.filter(|limit| !Bound::AtLeast.holds(value, *limit))?;
            Some(Fault { reason, value, limit, like })
        })
    }
}
