//! What a pipe loses at any flow, by the same formulas that the sheet records.

use crate::formulas::fittings::minor_loss;
use crate::formulas::fluid::velocity;
use crate::formulas::friction::{self, LAMINAR_BELOW, TURBULENT_FROM};

/// The velocity that an iteration starts from, m/s.
const FIRST_VELOCITY: f64 = 0.3;

#[derive(Clone, Copy, Debug)]
pub enum Friction {
    /// The loss at 1 m³/s, and the power of the flow that it grows by.
    Monomial { at_unit_flow: f64, exponent: f64 },
    /// Darcy-Weisbach, with the turbulent factor from the relative roughness and Reynolds' number.
    Darcy { turbulent: fn(f64, f64) -> f64, roughness: f64, viscosity: f64 },
}

#[derive(Clone, Copy, Debug)]
pub struct Resistance {
    pub friction: Friction,
    pub length: f64,
    pub bore: f64,
    /// What multiplies the friction loss, for local losses that are stated as a share of it.
    pub friction_share: f64,
    pub total_k: f64,
    pub loss_factor: f64,
}

impl Resistance {
    /// A pipe of no particular size, for finding which way the water runs.
    pub fn rough(length: f64) -> Self {
        let (factor, bore) = (0.02, 0.3);
        let friction = Friction::Monomial {
            at_unit_flow: friction::friction_loss(factor, length, bore, velocity(1.0, bore)),
            exponent: 2.0,
        };
        Self { friction, length, bore, friction_share: 1.0, total_k: 0.0, loss_factor: 1.0 }
    }

    /// The loss, with the flow's sign, and its slope.
    pub fn loss(&self, flow: f64) -> (f64, f64) {
        // Slopes are the ratio of loss to flow, which has a limit at rest.
        let size = flow.abs().max(1e-30);
        let speed = velocity(size, self.bore);
        let (friction, exponent) = self.friction_loss(size, speed);
        let (friction, local) = (self.friction_share * friction, minor_loss(self.total_k, speed));
        let ratio = self.loss_factor / size;
        (flow * ratio * (friction + local), ratio * (exponent * friction + 2.0 * local))
    }

    /// The loss, and the power of the flow that it grows by there.
    fn friction_loss(&self, flow: f64, speed: f64) -> (f64, f64) {
        match self.friction {
            Friction::Monomial { at_unit_flow, exponent } => (at_unit_flow * flow.powf(exponent), exponent),
            Friction::Darcy { turbulent, roughness, viscosity } => {
                const STEP: f64 = 1e-5;
                let factor = |reynolds: f64| {
                    if reynolds < LAMINAR_BELOW {
                        return friction::laminar_factor(reynolds);
                    }
                    let rough = turbulent(roughness / self.bore, reynolds.max(TURBULENT_FROM));
                    if reynolds < TURBULENT_FROM { friction::transition_factor(rough, reynolds) } else { rough }
                };
                let reynolds = friction::reynolds(speed, self.bore, viscosity);
                let here = factor(reynolds);
                let growth = (factor(reynolds * (1.0 + STEP)) / here - 1.0) / STEP;
                (friction::friction_loss(here, self.length, self.bore, speed), 2.0 + growth)
            }
        }
    }

    pub(super) fn first_guess(&self) -> f64 {
        FIRST_VELOCITY / velocity(1.0, self.bore)
    }
}
