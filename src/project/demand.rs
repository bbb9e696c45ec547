//! Design flows, and an industrial supply.

use super::{Model, Motor, Stated};
use crate::diagnostic::Place;
use crate::keyed::keyed;
use crate::reference::demand::{Climate, Income, Use};
use crate::sheet::{Given, Quantity};

/// Any of a set of quantities.
#[derive(Clone, Debug, Default)]
pub struct Givens(pub Vec<Given>);

impl Givens {
    pub fn get(&self, quantity: &Quantity) -> Option<Given> {
        self.0.iter().find(|given| given.quantity.key == quantity.key).cloned()
    }

    pub fn value(&self, quantity: &Quantity) -> Option<f64> {
        self.get(quantity).map(|given| given.value)
    }
}

keyed! {
    pub enum Water {
        Sewage = "sewage",
        Drinking = "drinking-water",
        Storm = "stormwater",
    }
}

keyed! {
    pub enum Projection {
        Geometric = "geometric",
        Arithmetic = "arithmetic",
    }
}

#[derive(Clone, Debug)]
pub struct DesignFlow {
    pub id: String,
    pub water: Water,
    pub projection: Option<Stated<Projection>>,
    pub climate: Option<Climate>,
    /// What it states of itself, which also serves each class that does not.
    pub own: UserClass,
    pub classes: Vec<UserClass>,
}

/// People who use water alike, or ground that sheds it alike.
#[derive(Clone, Debug)]
pub struct UserClass {
    pub name: Option<String>,
    pub place: Place,
    pub income: Option<Income>,
    pub givens: Givens,
}

/// What a station takes its inflow from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Feeder {
    Flow(usize),
    Sewer(usize),
}

#[derive(Clone, Debug)]
pub struct WaterSupply {
    pub users: Vec<Facility>,
    pub allowances: Vec<(Option<Use>, Facility)>,
    /// The factor and the adopted flow of the allowances, and the node that they draw at.
    pub ancillary: Facility,
    pub wells: Vec<Facility>,
    pub tanks: Vec<Facility>,
    pub quality: Givens,
}

/// A user, an allowance, a well or a tank.
#[derive(Clone, Debug, Default)]
pub struct Facility {
    pub id: String,
    pub name: Option<String>,
    /// Of the project's pipework.
    pub node: Option<usize>,
    pub is_returnable: bool,
    pub is_existing: bool,
    pub givens: Givens,
    /// Each a volume, and the time that it took to fill.
    pub tests: Vec<[Given; 2]>,
}

/// Pumps that the project replaces, known by their nameplates.
#[derive(Clone, Debug)]
pub struct CurrentPumps {
    pub name: String,
    pub motor: Motor,
    pub givens: Givens,
}

impl WaterSupply {
    /// The softener's tag.
    pub const SOFTENER: &str = "SV-1";
}

impl Model {
    /// Whether a group's pumps draw straight from a well, with no suction line.
    pub fn hangs_in_well(&self, group: usize) -> bool {
        let node = self.pipework.points[self.pipework.ports[group].inlet].node;
        self.water_supply.iter().flat_map(|supply| &supply.wells).any(|well| well.node == Some(node))
    }
}
