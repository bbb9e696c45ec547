//! A line's friction loss, by its class's law or by a stated factor.

use super::Desk;
use crate::formulas::fluid::velocity;
use crate::formulas::friction::{self as formula, HAZEN_WILLIAMS_EXPONENT, LAMINAR_BELOW, TURBULENT_FROM};
use crate::glossary::{class, line, rule, validity};
use crate::network;
use crate::project::{FrictionLaw, PipeClass};
use crate::sheet::{Origin, Quantity, Scope, Term, Topic, Work};

/// A class's law, with the one coefficient that the law takes.
#[derive(Clone, Copy, Debug)]
pub struct Friction {
    law: FrictionLaw,
    coefficient: Term,
}

/// The flow in one line.
#[derive(Clone, Copy)]
pub(super) struct Stream {
    pub flow: Term,
    pub length: Term,
    pub bore: Term,
    pub velocity: Term,
    pub reynolds: Term,
    /// Whether its loss helps to decide a flow, and so must not jump between laminar and turbulent.
    pub is_solved: bool,
}

impl Friction {
    pub(super) fn of(desk: &mut Desk<'_>, scope: &Scope, stated: &PipeClass) -> Self {
        let law = desk.setting(scope, Topic::Friction, &stated.friction, FrictionLaw::DEFAULT);
        // Only a roughness has a default: the other coefficients are required with their laws.
        let own = desk.optional(scope, &stated.friction_coefficient);
        Self { law, coefficient: own.unwrap_or_else(|| desk.property(scope, stated, &class::ROUGHNESS)) }
    }

    /// The stated coefficient of aged pipe; or else the default, for new pipe that is smoother than that.
    pub(super) fn aged(self, desk: &mut Desk<'_>, scope: &Scope, stated: &PipeClass) -> Option<Self> {
        let [_, quantity] = self.law.coefficients();
        let (default, own) = (stated.usual(quantity)?.value, self.coefficient.value());
        let falls_with_age = matches!(self.law, FrictionLaw::HazenWilliams | FrictionLaw::Chezy);
        let ages = stated.material.is_some() && if falls_with_age { default < own } else { default > own };
        let own = desk.optional(scope, &stated.aged_coefficient);
        own.or_else(|| ages.then(|| desk.property(scope, stated, quantity)))
            .map(|coefficient| Self { coefficient, ..self })
    }

    pub fn law(self) -> (FrictionLaw, f64) {
        (self.law, self.coefficient.value())
    }

    /// The same laws as [`Self::loss`], for the solver.
    pub(super) fn at_any_flow(
        self,
        length: f64,
        bore: f64,
        viscosity: f64,
        stated_factor: Option<f64>,
    ) -> network::Friction {
        let (coefficient, speed) = (self.coefficient.value(), velocity(1.0, bore));
        let square = |at_unit_flow| network::Friction::Monomial { at_unit_flow, exponent: 2.0 };
        let darcy = |turbulent| network::Friction::Darcy { turbulent, roughness: coefficient, viscosity };
        match (stated_factor, self.law) {
            (Some(factor), _) => square(formula::friction_loss(factor, length, bore, speed)),
            (None, FrictionLaw::Colebrook) => darcy(formula::solve_colebrook),
            (None, FrictionLaw::SwameeJain) => darcy(formula::swamee_jain::<f64>),
            (None, FrictionLaw::Mapas) => darcy(formula::mapas_factor::<f64>),
            (None, FrictionLaw::HazenWilliams) => network::Friction::Monomial {
                at_unit_flow: formula::hazen_williams(coefficient, length, bore, 1.0),
                exponent: HAZEN_WILLIAMS_EXPONENT,
            },
            (None, FrictionLaw::Manning) => square(formula::manning(coefficient, length, bore, speed)),
            (None, FrictionLaw::Chezy) => square(formula::chezy(coefficient, length, bore, speed)),
        }
    }

    /// Darcy's factor for a gas. The empirical laws are for water, so the reader allows it none.
    pub(super) fn gas_factor(self, desk: &mut Desk<'_>, scope: &Scope, bore: Term, reynolds: Term) -> Term {
        self.darcy_factor(desk, scope, bore, reynolds, false)
    }

    /// Darcy's factor and the loss. An empirical law gives the loss, and the factor follows from it.
    pub(super) fn loss(
        self,
        desk: &mut Desk<'_>,
        scope: &Scope,
        stream: Stream,
        stated_factor: Option<Term>,
    ) -> (Term, Term) {
        let Stream { flow, length, bore, velocity, reynolds, .. } = stream;
        let by_darcy = |desk: &mut Desk<'_>, factor| {
            let loss = formula::friction_loss(factor, length, bore, velocity);
            (factor, desk.step(scope, &line::FRICTION_LOSS, loss, Work::Darcy))
        };
        if let Some(factor) = stated_factor {
            return by_darcy(desk, factor);
        }
        let (loss, source) = match self.law {
            FrictionLaw::Colebrook | FrictionLaw::SwameeJain | FrictionLaw::Mapas => {
                let factor = self.darcy_factor(desk, scope, bore, reynolds, stream.is_solved);
                return by_darcy(desk, factor);
            }
            FrictionLaw::HazenWilliams => {
                desk.guard(&rule::EMPIRICAL_BORE, bore, &validity::HAZEN_WILLIAMS_BORE);
                desk.guard(&rule::EMPIRICAL_VELOCITY, velocity, &validity::HAZEN_WILLIAMS_VELOCITY);
                (formula::hazen_williams(self.coefficient, length, bore, flow), Work::HazenWilliams)
            }
            FrictionLaw::Manning => (formula::manning(self.coefficient, length, bore, velocity), Work::Manning),
            FrictionLaw::Chezy => (formula::chezy(self.coefficient, length, bore, velocity), Work::Chezy),
        };
        desk.guard(&rule::TRANSITION, reynolds, &validity::TURBULENT_REYNOLDS);
        let loss = desk.step(scope, &line::FRICTION_LOSS, loss, source);
        let factor = formula::factor_of_loss(loss, length, bore, velocity);
        (desk.step(scope, &line::EQUIVALENT_FACTOR, factor, Work::Darcy), loss)
    }

    fn darcy_factor(self, desk: &mut Desk<'_>, scope: &Scope, bore: Term, reynolds: Term, bridged: bool) -> Term {
        if reynolds.value() < LAMINAR_BELOW {
            return desk.step(scope, &line::FRICTION_FACTOR, formula::laminar_factor(reynolds), Work::Poiseuille);
        }
        let relative = desk.step(scope, &line::RELATIVE_ROUGHNESS, self.coefficient / bore, Work::Definition);
        desk.guard(&rule::TRANSITION, reynolds, &validity::TURBULENT_REYNOLDS);
        desk.guard(&rule::ROUGHNESS_RANGE, relative, &validity::RELATIVE_ROUGHNESS);
        if !bridged || reynolds.value() >= TURBULENT_FROM {
            return self.turbulent_factor(desk, scope, &line::FRICTION_FACTOR, relative, reynolds);
        }
        let onset = desk.datum(scope, &line::ONSET_REYNOLDS, TURBULENT_FROM, Origin::Designed(Work::Colebrook.into()));
        let at_onset = self.turbulent_factor(desk, scope, &line::ONSET_FACTOR, relative, onset);
        desk.step(scope, &line::FRICTION_FACTOR, formula::transition_factor(at_onset, reynolds), Work::Practice)
    }

    fn turbulent_factor(
        self,
        desk: &mut Desk<'_>,
        scope: &Scope,
        quantity: &'static Quantity,
        relative: Term,
        reynolds: Term,
    ) -> Term {
        if self.law == FrictionLaw::SwameeJain {
            return desk.step(scope, quantity, formula::swamee_jain(relative, reynolds), Work::SwameeJain);
        }
        if self.law == FrictionLaw::Mapas {
            return desk.step(scope, quantity, formula::mapas_factor(relative, reynolds), Work::Mapas.at("2.2.2"));
        }
        let solution = formula::solve_colebrook(relative.value(), reynolds.value());
        desk.solved(
            scope,
            quantity,
            solution,
            |factor| formula::colebrook(factor, relative, reynolds),
            Work::Colebrook.into(),
        )
    }
}
