use super::{Quantity, Scope, Source, Term};
use crate::keyed::keyed;
use crate::units::{Format, Rounded};

/// A value this close to its limit, relatively, is on it: the rest is binary noise.
pub const ON_THE_LIMIT: f64 = 1e-9;

keyed! {
    /// A check's verdict, worst first.
    pub enum Status {
        Fail = "fail",
        Warn = "warn",
        /// An input that the check needs is missing.
        Skipped = "skipped",
        Pass = "pass",
    }
}

keyed! {
    pub enum Bound {
        AtMost = "<=",
        AtLeast = ">=",
        Above = ">",
        /// No further from zero than the limit.
        Within = "+-",
    }
}

impl Bound {
    pub fn sign(self) -> &'static str {
        match self {
            Self::AtMost => "≤",
            Self::AtLeast => "≥",
            Self::Above => ">",
            Self::Within => "0\u{a0}±",
        }
    }

    pub fn holds(self, value: f64, limit: f64) -> bool {
        let on_it = on_the_limit(value, limit);
        match self {
            Self::AtMost => on_it || value < limit,
            Self::AtLeast => on_it || value > limit,
            Self::Above => !on_it && value > limit,
            Self::Within => value.abs() <= limit,
        }
    }
}

fn on_the_limit(value: f64, limit: f64) -> bool {
    (value - limit).abs() <= ON_THE_LIMIT * limit.abs()
}

/// Rounds a value and its limit so that two different numbers never print alike.
pub fn told_apart(format: Format, value: f64, limit: f64) -> (Rounded, Rounded) {
    let with = |extra| (format.round_finer(value, extra), format.round_finer(limit, extra));
    let differ = |(value, limit): &(Rounded, Rounded)| value.number != limit.number;
    // A whole number would hide how near its limit it is.
    let least = i32::from(format.is_whole());
    let distinct = (least..10).map(with).find(differ).filter(|_| !on_the_limit(value, limit));
    distinct.unwrap_or_else(|| with(0))
}

/// A kind of check.
#[derive(Debug, PartialEq)]
pub struct Rule {
    /// Finds its title and advice in the wording.
    pub key: &'static str,
    /// Follows the id of the value checked, where one value has several checks.
    pub suffix: &'static str,
    pub bound: Bound,
    pub when_broken: Status,
    /// Who asks for it, where that is not the source of its limit.
    pub source: Option<Source>,
}

impl Rule {
    pub fn verdict(&self, value: f64, limit: f64) -> Status {
        if self.bound.holds(value, limit) { Status::Pass } else { self.when_broken }
    }
}

keyed! {
    /// Why a check has no two numbers to compare.
    pub enum Note {
        NoLeastInflow = "no-least-inflow",
        NoPlantInflow = "no-plant-inflow",
        NoRequiredNpsh = "no-required-npsh",
        NoSpeed = "no-speed",
        NoSphere = "no-sphere",
        NoGround = "no-ground",
        NoActiveVolume = "no-active-volume",
        NoHead = "no-head",
        RunsContinuously = "runs-continuously",
        NeverFills = "never-fills",
        NoSizeChange = "no-size-change",
        NoOutletLevel = "no-outlet-level",
        ValveShut = "valve-shut",
        DeliversNothing = "delivers-nothing",
        NoElevation = "no-elevation",
        NoWall = "no-wall",
        NoPressure = "no-pressure",
        NoJointEfficiency = "no-joint-efficiency",
        TooLittleHead = "too-little-head",
        RunsOut = "runs-out",
        NoSteadyState = "no-steady-state",
        NoQuotePasses = "no-quote-passes",
        NoBestEfficiency = "no-best-efficiency",
        NoOperatingPoint = "no-operating-point",
        NoPrices = "no-prices",
        NotPumped = "not-pumped",
        EstimatedWall = "estimated-wall",
        NoWaveSpeed = "no-wave-speed",
        NotAMain = "not-a-main",
        NothingToStop = "nothing-to-stop",
        UnprovenDevice = "unproven-device",
        NoVesselProtects = "no-vessel-protects",
        NoDesignPressure = "no-design-pressure",
        NothingToReplace = "nothing-to-replace",
        PowerBy76 = "power-by-76",
        AirByTable = "air-by-table",
        AirInWaterMetres = "air-in-water-metres",
        SuctionWithoutFactor = "suction-without-factor",
        WideMixedFlow = "wide-mixed-flow",
        StandbyEnergy = "standby-energy",
        NotAdvised = "not-advised",
        ManualEarthworks = "manual-earthworks",
    }
}

impl Note {
    pub fn status(self) -> Status {
        match self {
            Self::RunsContinuously => Status::Pass,
            Self::NeverFills
            | Self::ManualEarthworks
            | Self::NotAdvised
            | Self::StandbyEnergy
            | Self::WideMixedFlow
            | Self::SuctionWithoutFactor
            | Self::AirInWaterMetres
            | Self::AirByTable
            | Self::PowerBy76
            | Self::NothingToReplace
            | Self::EstimatedWall
            | Self::NoSizeChange
            | Self::NoOutletLevel
            | Self::ValveShut
            | Self::NoJointEfficiency => Status::Warn,
            Self::DeliversNothing
            | Self::NoVesselProtects
            | Self::UnprovenDevice
            | Self::TooLittleHead
            | Self::RunsOut
            | Self::NoSteadyState
            | Self::NoQuotePasses => Status::Fail,
            Self::NoLeastInflow
            | Self::NoDesignPressure
            | Self::NothingToStop
            | Self::NotAMain
            | Self::NoWaveSpeed
            | Self::NoPlantInflow
            | Self::NoRequiredNpsh
            | Self::NoSpeed
            | Self::NoSphere
            | Self::NoGround
            | Self::NoActiveVolume
            | Self::NoHead
            | Self::NoElevation
            | Self::NoWall
            | Self::NoPressure
            | Self::NoBestEfficiency
            | Self::NoOperatingPoint
            | Self::NoPrices
            | Self::NotPumped => Status::Skipped,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Outcome {
    /// The limit is an entry too, and so carries its own source.
    Compared {
        value: Term,
        limit: Term,
    },
    Noted(Note),
}

#[derive(Clone, Debug)]
pub struct Check {
    pub rule: &'static Rule,
    pub scope: Scope,
    pub quantity: &'static Quantity,
    pub status: Status,
    pub outcome: Outcome,
}

impl Check {
    pub fn id(&self) -> String {
        self.scope.id(self.quantity.name) + self.rule.suffix
    }
}
