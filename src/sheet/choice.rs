use super::{Origin, Scope};
use crate::keyed::{Keyed, keyed};
use crate::units::Format;

keyed! {
    /// What is chosen. The key ends the choice's result id.
    pub enum Topic {
        Size = "size",
        Schedule = "schedule",
        FlangeClass = "flange_class",
        Motor = "motor",
        MotorStandard = "motor_standard",
        CriticalNode = "critical_node",
        Impeller = "impeller",
        Method = "method",
        Shape = "shape",
        Friction = "friction",
        WallMethod = "wall_method",
        CurveFit = "curve_fit",
        Quote = "quote",
        Layout = "layout",
        Sequence = "sequence",
        EconomicSize = "economic_size",
        /// The wall of a pipe that has no schedule, though its id is the same.
        Grade = "grade",
        WaveDiameter = "wave_diameter",
        Joints = "joints",
        Governs = "governs",
        HandMethod = "hand_method",
        Credit = "credit",
        Air = "air",
        AirValveSize = "air_valve_size",
        DrainSize = "drain_size",
        Soil = "soil",
        Transformer = "transformer",
        Generator = "generator",
        System = "system",
        Recommended = "recommended",
        Projection = "projection",
        Regime = "regime",
        HardnessClass = "hardness_class",
        Tendency = "tendency",
        Existing = "existing",
        FlowMethod = "flow_method",
    }
}

/// One of the things that could be chosen.
#[derive(Clone, Debug, PartialEq)]
pub enum Alternative {
    /// In no language: `8 in` for the results and `8"` for the page; `STD`; a node's id.
    Name { key: String, shown: String },
    /// One of the program's own words, which the wording translates.
    Word(&'static str),
}

impl Alternative {
    pub fn name(name: impl ToString) -> Self {
        Self::Name { key: name.to_string(), shown: name.to_string() }
    }

    pub fn word(word: impl Keyed) -> Self {
        Self::Word(word.key())
    }

    pub fn key(&self) -> &str {
        match self {
            Self::Name { key, .. } => key,
            Self::Word(word) => word,
        }
    }
}

keyed! {
    pub enum Reason {
        TooFast = "too-fast",
        TooSmall = "too-small",
        TooThin = "too-thin",
        BelowClass = "below-class",
        RatedTooLow = "rated-too-low",
        TooWeak = "too-weak",
        NeedsLess = "needs-less",
        LosesTooMuch = "loses-too-much",
        CostsMore = "costs-more",
        TooSlow = "too-slow",
        NoWallHolds = "no-wall-holds",
        TooLittleFlow = "too-little-flow",
        TooLittleHead = "too-little-head",
        Cavitates = "cavitates",
        SpinsTooFast = "spins-too-fast",
        Clogs = "clogs",
        NozzleTooLarge = "nozzle-too-large",
        CasingTooWeak = "casing-too-weak",
        MotorTooWeak = "motor-too-weak",
        Collapses = "collapses",
        StopsSlowly = "stops-slowly",
        StopsQuickly = "stops-quickly",
        TooSteep = "too-steep",
        TooMuchVacuum = "too-much-vacuum",
        TooMuchPressure = "too-much-pressure",
        TooLittle = "too-little",
        OverCapacity = "over-capacity",
        TooLong = "too-long",
        BacksUp = "backs-up",
    }
}

/// An alternative that lost, with the figure that lost it and the figure that it was held against.
#[derive(Clone, Debug, PartialEq)]
pub struct Rejection {
    pub alternative: Alternative,
    pub reason: Reason,
    pub value: f64,
    pub limit: f64,
    pub format: Format,
}

#[derive(Clone, Debug)]
pub struct Choice {
    pub scope: Scope,
    pub topic: Topic,
    pub taken: Alternative,
    pub origin: Origin,
    /// The runners-up; those further off lost for the same reasons.
    pub rejected: Vec<Rejection>,
}

impl Choice {
    pub const RUNNERS_UP: usize = 2;

    pub fn new(scope: &Scope, topic: Topic, taken: Alternative, origin: Origin) -> Self {
        Self { scope: scope.clone(), topic, taken, origin, rejected: Vec::new() }
    }

    /// Keeps the last few of `rejected`, which run from the furthest off to the nearest.
    pub fn over(mut self, mut rejected: Vec<Rejection>) -> Self {
        self.rejected = rejected.split_off(rejected.len().saturating_sub(Self::RUNNERS_UP));
        self
    }

    pub fn id(&self) -> String {
        self.scope.id(if self.topic == Topic::Grade { Topic::Schedule } else { self.topic }.key())
    }
}
