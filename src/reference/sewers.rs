//! The systems of sewer, with their defaults and tables.

use std::sync::LazyLock;

use super::defaults::Default;
use super::table;
use crate::glossary;
use crate::keyed::keyed;
use crate::sheet::Quantity;
use crate::units::unit::{CM, IN, L_PER_S};

keyed! {
    pub enum System {
        Gravity = "gravity",
        SolidsFree = "solids-free",
        Vacuum = "vacuum",
        /// With a grinder pump at each dwelling.
        Pressure = "pressure",
        /// With a septic tank and its pump.
        SepticPressure = "septic-pressure",
    }
}

keyed! {
    /// What is true of a site.
    pub enum Condition {
        /// Less than 7 m under the outlet.
        Below = "below",
        FarBelow = "far-below",
        Above = "above",
        Settlement = "settlement",
        HighWaterTable = "high-water-table",
        Obstacles = "obstacles",
        Dense = "dense",
        Sparse = "sparse",
        NoPlant = "no-plant",
        /// Its main is longer than 500 m.
        Long = "long",
        ToPlant = "to-plant",
        ToSewer = "to-sewer",
    }
}

keyed! {
    pub enum Toilet {
        Six = "6-litre",
        Sixteen = "16-litre",
    }
}

/// In m: where the site is `FarBelow`, and its main `Long`.
pub const FAR_BELOW: f64 = 7.0;
pub const LONG_MAIN: f64 = 500.0;
/// A metric size is this much under the inch size that it stands for, at most.
const SAME_SIZE: f64 = 1.05;
const PUMPS_FOR_ONE_MORE: f64 = 33.0;

/// One size of vacuum line, in SI.
#[derive(Clone, Copy, Debug)]
pub struct VacuumLine {
    pub size: f64,
    pub recommended: f64,
    pub greatest: f64,
    pub longest: Option<f64>,
    pub lift: f64,
}

type Setting = (&'static Quantity, Vec<System>, Option<Default>);

static SETTINGS: LazyLock<Vec<Setting>> = LazyLock::new(|| {
    table::rows(include_str!("data/sewers.csv"), |row| {
        let key = row.text();
        let quantity = glossary::ALL.iter().find(|own| own.key == key).expect("an embedded quantity is known");
        let systems = row.text().split_whitespace().map(table::word).collect();
        (*quantity, systems, row.measure().map(|value| Default { value, source: row.source() }))
    })
});
static FLUSHES: LazyLock<Vec<(f64, [f64; 2])>> =
    LazyLock::new(|| table::rows(include_str!("data/flush.csv"), |row| (row.number(), [row.number(), row.number()])));
pub static VACUUM_LINES: LazyLock<Vec<VacuumLine>> = LazyLock::new(|| {
    table::rows(include_str!("data/vacuum_lines.csv"), |row| VacuumLine {
        size: IN.si(row.number()),
        recommended: row.measure().unwrap_or(f64::NAN),
        greatest: row.measure().unwrap_or(f64::NAN),
        longest: row.measure(),
        lift: row.measure().unwrap_or(f64::NAN),
    })
});
static LENGTH_FACTORS: LazyLock<Vec<(f64, f64)>> =
    LazyLock::new(|| table::rows(include_str!("data/length_factor.csv"), |row| (row.bound(), row.number())));
static RUNNING: LazyLock<Vec<(f64, f64)>> =
    LazyLock::new(|| table::rows(include_str!("data/pumps_running.csv"), |row| (row.number(), row.number())));
static SUITS: LazyLock<Vec<([Condition; 2], Vec<System>)>> = LazyLock::new(|| {
    table::rows(include_str!("data/technology.csv"), |row| {
        ([row.word(), row.word()], row.text().split_whitespace().map(table::word).collect())
    })
});

impl System {
    /// What its design starts from.
    pub fn settings(self) -> impl Iterator<Item = &'static Quantity> {
        SETTINGS.iter().filter(move |(_, systems, _)| systems.contains(&self)).map(|setting| setting.0)
    }

    pub fn default_of(self, quantity: &Quantity) -> Option<Default> {
        let serves =
            |(own, systems, _): &&Setting| own.key == quantity.key && (systems.is_empty() || systems.contains(&self));
        SETTINGS.iter().find(serves)?.2
    }

    pub fn has_septic_tanks(self) -> bool {
        matches!(self, Self::SolidsFree | Self::SepticPressure)
    }

    /// Each pair of `conditions` that the table holds, and whether it admits this system. What admits a pressure
    /// sewer admits one with septic tanks.
    pub fn admitted(self, conditions: &[Condition]) -> impl Iterator<Item = ([Condition; 2], bool)> {
        let active = SUITS.iter().filter(|(pair, _)| pair.iter().all(|own| conditions.contains(own)));
        active.map(move |(pair, systems)| {
            (*pair, systems.contains(&self) || (self == Self::SepticPressure && systems.contains(&Self::Pressure)))
        })
    }
}

/// In m³/s, for a size in m. A smaller pipe takes the first row.
pub fn flush_flow(size: f64, toilet: Toilet) -> f64 {
    let row = FLUSHES.iter().rfind(|(cm, _)| CM.si(*cm) <= size * SAME_SIZE).unwrap_or(&FLUSHES[0]);
    L_PER_S.si(row.1[toilet as usize])
}

/// The row for a size in m: the largest that is no larger, or else the first.
pub fn vacuum_line(size: f64) -> VacuumLine {
    *VACUUM_LINES.iter().rfind(|row| row.size <= size * SAME_SIZE).unwrap_or(&VACUUM_LINES[0])
}

/// The factor for a line of this length, and the lengths for which it holds.
pub fn length_factor(longest: f64) -> (f64, [f64; 2]) {
    let row = LENGTH_FACTORS.partition_point(|(up_to, _)| *up_to < longest).min(LENGTH_FACTORS.len() - 1);
    (LENGTH_FACTORS[row].1, [row.checked_sub(1).map_or(0.0, |before| LENGTH_FACTORS[before].0), LENGTH_FACTORS[row].0])
}

pub fn pumps_running(pumps: f64) -> f64 {
    let (last, most) = RUNNING[RUNNING.len() - 1];
    let row = RUNNING.iter().find(|(up_to, _)| pumps <= *up_to);
    row.map_or_else(|| most + ((pumps - last) / PUMPS_FOR_ONE_MORE).ceil(), |row| row.1)
}
