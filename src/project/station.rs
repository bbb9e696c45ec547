use super::{Feeder, PowerSupply, Stated, Surge};
use crate::diagnostic::Place;
use crate::keyed::keyed;
use crate::sheet::Given;

#[derive(Clone, Debug)]
pub struct Station {
    pub id: String,
    pub name: Option<String>,
    pub fluid: usize,
    /// A station with a sump has one or the other.
    pub inflow: Option<Inflow<Given>>,
    pub feeder: Option<Feeder>,
    /// What it pumps in a day, which sets its own running hours.
    pub daily_volume: Option<Given>,
    /// The inflow through one day, from midnight.
    pub pattern: Vec<Period>,
    /// For return sludge, the flow into the whole plant.
    pub plant_inflow: Option<Given>,
    /// The pumps take turns to start.
    pub alternation: bool,
    /// `None` for a booster station.
    pub sump: Option<Sump>,
    pub surge: Option<Stated<Surge>>,
    pub power_supply: Option<PowerSupply>,
}

/// The inflow from this hour until the next period's.
#[derive(Clone, Debug)]
pub struct Period {
    /// In seconds from midnight, and m³/s.
    pub start: f64,
    pub flow: f64,
    pub place: Place,
}

#[derive(Clone, Copy, Debug)]
pub struct Inflow<T> {
    pub max: T,
    pub mean: Option<T>,
    pub min: Option<T>,
}

keyed! {
    pub enum Shape {
        Circular = "circular",
        Rectangular = "rectangular",
        /// An open bay for each pump.
        Bays = "bays",
        /// Self-cleaning, with the intakes in a trench.
        Trench = "trench",
    }
}

impl Shape {
    /// Whether ANSI/HI 9.8 gives its proportions, from the bell.
    pub fn is_standard(self) -> bool {
        matches!(self, Self::Bays | Self::Trench)
    }
}

keyed! {
    /// How the pumps stand in a circular sump.
    pub enum Layout {
        Row = "row",
        /// Two pumps, off the centre.
        Offset = "offset",
        Triangle = "triangle",
    }
}

keyed! {
    /// Where the pumps that start one after another stop.
    pub enum Sequence {
        /// Each where the one before it starts.
        Stacked = "stacked",
        /// All at the stop level.
        CommonStop = "common-stop",
    }
}

keyed! {
    pub enum VolumeMethod {
        Cycle = "cycle",
        RunTime = "run-time",
        FillAndEmpty = "fill-and-empty",
        SharedCycle = "shared-cycle",
        Retention = "retention",
        ConstantFlow = "constant-flow",
    }
}

#[derive(Clone, Debug)]
pub struct Sump {
    pub shape: Option<Stated<Shape>>,
    pub method: Option<Stated<VolumeMethod>>,
    pub cycle: Option<Given>,
    pub min_run_time: Option<Given>,
    pub retention_time: Option<Given>,
    pub stop_level: Given,
    pub ground_level: Option<Given>,
    /// Invert of the incoming pipe.
    pub inlet_level: Option<Given>,
    pub floor_level: Option<Given>,
    pub diameter: Option<Given>,
    pub length: Option<Given>,
    pub width: Option<Given>,
    /// Between the centres of neighbouring pumps.
    pub spacing: Option<Given>,
    pub active_depth: Option<Given>,
    pub layout: Option<Stated<Layout>>,
    pub sequence: Option<Stated<Sequence>>,
    /// Bore of the incoming pipe.
    pub inlet_diameter: Option<Given>,
    /// The pumps stand in a chamber beside it, which is sized and measured.
    pub dry_pit: bool,
}

impl Sump {
    pub const DEFAULT_METHOD: VolumeMethod = VolumeMethod::Cycle;
    pub const DEFAULT_SHAPE: Shape = Shape::Circular;

    pub fn method(&self) -> VolumeMethod {
        self.method.as_ref().map_or(Self::DEFAULT_METHOD, |method| method.value)
    }

    pub fn sequence(&self) -> Sequence {
        self.sequence.as_ref().map_or(Sequence::Stacked, |sequence| sequence.value)
    }

    pub fn shape(&self) -> Shape {
        self.shape.as_ref().map_or(Self::DEFAULT_SHAPE, |shape| shape.value)
    }
}
