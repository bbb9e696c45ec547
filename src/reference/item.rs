use crate::keyed::keyed;
use crate::units::Unit;
use crate::units::unit::{M, M2, M3, ONE, TONNE};

keyed! {
    /// What can be measured and priced, in the catalogue's order.
    pub enum Item {
        Excavation = "excavation",
        Blinding = "blinding",
        Rebar = "rebar",
        Formwork = "formwork",
        Concrete = "concrete",
        Trench = "trench",
        Bedding = "bedding",
        Backfill = "backfill",
        ThrustBlock = "thrust-block",
        Support = "support",
        Pipe = "pipe",
        Elbow90 = "elbow-90",
        Elbow90Short = "elbow-90-short",
        Elbow90Long = "elbow-90-long",
        Elbow45 = "elbow-45",
        Elbow22 = "elbow-22.5",
        Elbow11 = "elbow-11.25",
        Bend = "bend",
        Tee = "tee",
        Cap = "cap",
        Reducer = "reducer",
        Increaser = "increaser",
        FlexibleJoint = "flexible-joint",
        Flange = "flange",
        Gasket = "gasket",
        /// The set for one flanged joint.
        Bolts = "bolts",
        GateValve = "gate-valve",
        GlobeValve = "globe-valve",
        ButterflyValve = "butterfly-valve",
        PlugValve = "plug-valve",
        BallValve = "ball-valve",
        CheckValve = "check-valve",
        FootValve = "foot-valve",
        AirValve = "air-valve",
        Drain = "drain",
        Connection = "connection",
        Manhole = "manhole",
        /// Each metre beyond the usual depth.
        ManholeDepth = "manhole-depth",
        CleanOut = "clean-out",
        SepticTank = "septic-tank",
        GrinderPump = "grinder-pump",
        EffluentPump = "effluent-pump",
        ValvePit = "valve-pit",
        VacuumValve = "vacuum-valve",
        Lift = "lift",
        DivisionValve = "division-valve",
        VacuumTank = "vacuum-tank",
        VacuumPump = "vacuum-pump",
        Tank = "tank",
        Softener = "softener",
        Testing = "testing",
        ValveOperator = "valve-operator",
        ReliefValve = "relief-valve",
        AirVessel = "air-vessel",
        Pump = "pump",
        Blower = "blower",
        Transformer = "transformer",
        Generator = "generator",
    }
}

keyed! {
    /// The partidas that follow those of the sumps, in their order.
    pub enum Heading {
        Trenches = "trenches",
        /// Thrust blocks and supports.
        Anchors = "anchors",
        Pipe = "pipe",
        Fittings = "fittings",
        Valves = "valves",
        Sewers = "sewers",
        WaterSupply = "water-supply",
        /// Against water hammer.
        Protection = "protection",
        Equipment = "equipment",
        Blowers = "blowers",
        Electrical = "electrical",
        Testing = "testing",
    }
}

impl Item {
    /// What it is measured in; `ONE` for pieces.
    pub fn unit(self) -> Unit {
        match self {
            Self::Excavation | Self::Concrete | Self::Trench | Self::Bedding | Self::Backfill | Self::ThrustBlock => M3,
            Self::Blinding | Self::Formwork => M2,
            Self::Rebar => TONNE,
            Self::Pipe | Self::Testing | Self::ManholeDepth => M,
            _ => ONE,
        }
    }

    /// The unit as price lists and the results name it.
    pub fn unit_name(self) -> String {
        if self.unit() == ONE { "pza".to_owned() } else { self.unit().typed() }
    }

    /// The item whose price serves when this one has none of its own.
    pub fn family(self) -> Self {
        match self {
            Self::Elbow90Short | Self::Elbow90Long => Self::Elbow90,
            Self::Increaser => Self::Reducer,
            other => other,
        }
    }

    pub fn isolates(self) -> bool {
        matches!(self, Self::GateValve | Self::GlobeValve | Self::ButterflyValve | Self::PlugValve | Self::BallValve)
    }

    pub fn is_valve(self) -> bool {
        self.isolates() || matches!(self, Self::CheckValve | Self::FootValve)
    }
}
