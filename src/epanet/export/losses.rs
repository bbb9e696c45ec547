//! The figures with which EPANET's formulas give a line the loss that the design found.

use crate::design::Design;
use crate::epanet::Headloss;
use crate::formulas::fittings::minor_loss;
use crate::formulas::fluid::velocity;
use crate::formulas::friction::{hazen_williams, manning, swamee_jain};
use crate::network::{Friction, Resistance, root_between};
use crate::project::{FrictionLaw, Model};
use crate::units::unit::{FT, GRAVITY};

/// A loss this close to the design's, relatively, needs no fitting.
const CLOSE_ENOUGH: f64 = 2e-3;
/// Darcy's roughness is sought between these shares of the bore.
const SMOOTHEST: f64 = 1e-9;
const ROUGHEST: f64 = 0.5;
/// A line at rest is fitted at this velocity, m/s.
const USUAL_VELOCITY: f64 = 1.0;

pub struct Laws {
    pub headloss: Headloss,
    /// m²/s.
    pub viscosity: f64,
}

/// In SI.
#[derive(Clone, Copy)]
pub struct Fitted {
    pub length: f64,
    pub bore: f64,
    pub roughness: f64,
    pub k: f64,
    /// Whether the roughness or the length is not the project's.
    pub is_altered: bool,
}

/// EPANET takes gravity for 32.2 ft/s².
fn gravity_ratio() -> f64 {
    GRAVITY / FT.si(32.2)
}

/// The coefficient that loses `head`.
pub fn k_for(head: f64, flow: f64, bore: f64) -> f64 {
    head / (gravity_ratio() * minor_loss(1.0, velocity(flow, bore)))
}

impl Laws {
    /// An empirical law is kept if every line follows it.
    pub fn of(model: &Model, design: &Design) -> Self {
        let is_common = |headloss: &Headloss| {
            let follows = |class: usize| design.basis.classes[class].friction.law().0 == headloss.law();
            model.lines.iter().all(|line| line.friction_factor.is_none() && follows(line.class))
        };
        let headloss = [Headloss::HazenWilliams, Headloss::Manning].into_iter().find(is_common);
        Self {
            headloss: headloss.unwrap_or(Headloss::Darcy),
            viscosity: design.basis.fluids[0].kinematic_viscosity.value(),
        }
    }

    /// `throttled` is what the line must lose beyond its own losses, m.
    pub fn fit(&self, model: &Model, design: &Design, line: usize, throttled: f64) -> Fitted {
        let own @ Resistance { length, bore, .. } = design.pass.plant.pipes[line][0];
        let flow = Some(design.pass.flows.lines[line].flow.value()).filter(|flow| *flow > 0.0);
        let flow = flow.unwrap_or(USUAL_VELOCITY / velocity(1.0, bore));
        let bare = Resistance { friction_share: 1.0, total_k: 0.0, loss_factor: 1.0, ..own };
        let (friction, total) = (bare.loss(flow).0, own.loss(flow).0 + throttled);
        let (law, stated) = design.basis.classes[model.lines[line].class].friction.law();
        let is_darcy = matches!(law, FrictionLaw::Colebrook | FrictionLaw::SwameeJain | FrictionLaw::Mapas);
        let stated = if self.headloss == Headloss::Darcy {
            if is_darcy { stated } else { 0.0 }.max(SMOOTHEST * bore)
        } else {
            stated
        };
        let excess = |roughness: f64| self.friction(&bare, roughness, flow) / friction - 1.0;
        let must_fit = self.headloss == Headloss::Darcy && !(-CLOSE_ENOUGH..=0.0).contains(&excess(stated));
        let fitted = must_fit.then(|| {
            let nearest_end = if excess(stated) > 0.0 { SMOOTHEST * bore } else { stated };
            root_between(|roughness| Some(excess(roughness)), SMOOTHEST * bore, ROUGHEST * bore).unwrap_or(nearest_end)
        });
        let roughness = fitted.unwrap_or(stated);
        let left = total - self.friction(&bare, roughness, flow);
        // Smoother than smooth, as a stated factor can be, takes a shorter pipe.
        let shortened = (left < -0.1 * CLOSE_ENOUGH * total).then(|| length * total / (total - left));
        Fitted {
            length: shortened.unwrap_or(length),
            bore,
            roughness,
            k: if left > 1e-9 * total { k_for(left, flow, bore) } else { 0.0 },
            is_altered: roughness != stated || shortened.is_some(),
        }
    }

    /// As EPANET works it.
    fn friction(&self, bare: &Resistance, roughness: f64, flow: f64) -> f64 {
        let Resistance { length, bore, .. } = *bare;
        match self.headloss {
            Headloss::HazenWilliams => hazen_williams(roughness, length, bore, flow),
            // In feet, with 1.49 for the cube root of the feet in a metre, and 1.333 for four thirds.
            Headloss::Manning => {
                let rounding = (FT.number(1.0).cbrt() / 1.49).powi(2) * FT.number(bore / 4.0).powf(4.0 / 3.0 - 1.333);
                rounding * manning(roughness, length, bore, velocity(flow, bore))
            }
            Headloss::Darcy => {
                let friction = Friction::Darcy { turbulent: swamee_jain::<f64>, roughness, viscosity: self.viscosity };
                gravity_ratio() * Resistance { friction, ..*bare }.loss(flow).0
            }
        }
    }
}
