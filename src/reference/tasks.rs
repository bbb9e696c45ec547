//! Preventive maintenance tasks.

use std::sync::LazyLock;

use super::table;
use crate::keyed::keyed;
use crate::sheet::Source;

keyed! {
    pub enum Equipment {
        Sump = "sump",
        DryPump = "dry-pump",
        Motor = "motor",
        SubmergedPump = "submerged-pump",
        Blower = "blower",
        IsolatingValve = "isolating-valve",
        CheckValve = "check-valve",
        FootValve = "foot-valve",
        ExposedLine = "exposed-line",
        BuriedLine = "buried-line",
        SolidsLine = "solids-line",
        AirValve = "air-valve",
        Drain = "drain",
        AirVessel = "air-vessel",
        ReliefValve = "relief-valve",
        Transformer = "transformer",
        Generator = "generator",
        Manhole = "manhole",
        CleanOut = "clean-out",
        SepticTank = "septic-tank",
        HousePump = "house-pump",
        ValvePit = "valve-pit",
        VacuumPump = "vacuum-pump",
        VacuumTank = "vacuum-tank",
        Well = "well",
        Tank = "tank",
        Softener = "softener",
        Cooled = "cooled-equipment",
    }
}

keyed! {
    pub enum Interval {
        Shift = "shift",
        Day = "day",
        Week = "week",
        Month = "month",
        Quarter = "quarter",
        HalfYear = "half-year",
        Year = "year",
        AsNeeded = "as-needed",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Every {
    Calendar(Interval),
    /// That the machine has run.
    Hours(u32),
}

impl Equipment {
    /// Whether each one has a tag of its own; the others are known by the line or station that holds them.
    pub fn is_machine(self) -> bool {
        matches!(self, Self::DryPump | Self::Motor | Self::SubmergedPump | Self::Blower | Self::VacuumPump)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Task {
    pub equipment: Equipment,
    /// Finds its text in the wording.
    pub key: &'static str,
    pub every: Every,
    /// For one piece of equipment.
    pub minutes: u32,
    pub source: Source,
}

pub static TASKS: LazyLock<Vec<Task>> = LazyLock::new(|| {
    let every = |text: &str| text.parse().map_or_else(|_| Every::Calendar(table::word(text)), Every::Hours);
    table::rows(include_str!("data/maintenance.csv"), |row| Task {
        equipment: row.word(),
        key: row.text(),
        every: every(row.text()),
        minutes: row.number(),
        source: row.source(),
    })
});

#[derive(Clone, Copy, Debug)]
pub struct Spare {
    pub equipment: Equipment,
    pub key: &'static str,
    /// One is kept for every so many that are installed, or part of that.
    pub per: usize,
}

pub static SPARES: LazyLock<Vec<Spare>> = LazyLock::new(|| {
    table::rows(include_str!("data/spares.csv"), |row| Spare {
        equipment: row.word(),
        key: row.text(),
        per: row.number(),
    })
});

keyed! {
    pub enum Symptom {
        NoFlow = "no-flow",
        LowFlow = "low-flow",
        LowPressure = "low-pressure",
        OffCurve = "off-curve",
        LosesPrime = "loses-prime",
        HighPower = "high-power",
        Vibration = "vibration",
        Noise = "noise",
        PackingLeaks = "packing-leaks",
        PackingWears = "packing-wears",
        SealLeaks = "seal-leaks",
        SealWears = "seal-wears",
        BearingsWear = "bearings-wear",
        Seizes = "seizes",
    }
}

/// Why a pump may fail.
#[derive(Clone, Debug)]
pub struct Cause {
    pub key: &'static str,
    /// Whether a submerged pump, which has no suction line, packing or coupling, is free of it.
    pub is_of_dry_pumps: bool,
    pub symptoms: Vec<Symptom>,
}

pub static CAUSES: LazyLock<Vec<Cause>> = LazyLock::new(|| {
    table::rows(include_str!("data/faults.csv"), |row| Cause {
        key: row.text(),
        is_of_dry_pumps: row.text() == "dry",
        symptoms: row.text().split(' ').map(table::word).collect(),
    })
});
