//! Exchange with EPANET 2.2, through its `.inp` files.

mod export;
mod import;

pub use export::export;
pub use import::import;

use crate::keyed::keyed;
use crate::project::FrictionLaw;
use crate::units::unit::{FT, LB_PER_FT3};

keyed! {
    /// One file has one law of friction.
    pub enum Headloss {
        HazenWilliams = "H-W",
        Darcy = "D-W",
        Manning = "C-M",
    }
}

impl Headloss {
    fn law(self) -> FrictionLaw {
        match self {
            Self::HazenWilliams => FrictionLaw::HazenWilliams,
            Self::Darcy => FrictionLaw::SwameeJain,
            Self::Manning => FrictionLaw::Manning,
        }
    }
}

/// What EPANET's specific gravity is relative to, kg/m³.
fn water_density() -> f64 {
    LB_PER_FT3.si(62.4)
}

/// And its viscosity, m²/s.
fn water_viscosity() -> f64 {
    1.1e-5 * FT.si(1.0).powi(2)
}
