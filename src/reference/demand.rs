//! What people and premises use.

use std::sync::LazyLock;

use super::table;
use crate::keyed::keyed;
use crate::units::unit::{L_PER_DAY, MG_PER_L};

keyed! {
    pub enum Climate {
        HotHumid = "hot-humid",
        HotSubhumid = "hot-subhumid",
        Dry = "dry",
        Temperate = "temperate",
    }
}

keyed! {
    pub enum Income {
        Low = "low",
        Middle = "middle",
        High = "high",
    }
}

keyed! {
    /// What a plant uses water for, beside its process.
    pub enum Use {
        Dining = "dining",
        Pool = "pool",
        UnrecirculatedPool = "unrecirculated-pool",
        ChangingRooms = "changing-rooms",
        Offices = "offices",
        Warehouse = "warehouse",
        Workers = "workers",
        HospitalBeds = "hospital-beds",
        ConsultingRooms = "consulting-rooms",
        DentalUnits = "dental-units",
        Irrigation = "irrigation",
    }
}

keyed! {
    pub enum Hardness {
        Soft = "soft",
        Slight = "slightly-hard",
        Moderate = "moderately-hard",
        Hard = "hard",
        VeryHard = "very-hard",
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Allowance {
    /// In m³/s, for each m², person or unit.
    pub each: f64,
    pub is_by_shift: bool,
    /// In litres a day.
    pub least: Option<f64>,
}

static CONSUMPTIONS: LazyLock<Vec<(Climate, [f64; 3])>> = LazyLock::new(|| {
    table::rows(include_str!("data/consumption.csv"), |row| (row.word(), [row.number(), row.number(), row.number()]))
});
static ALLOWANCES: LazyLock<Vec<(Use, Allowance)>> = LazyLock::new(|| {
    table::rows(include_str!("data/allowances.csv"), |row| {
        (
            row.word(),
            Allowance { each: L_PER_DAY.si(row.number()), is_by_shift: row.text() == "yes", least: row.optional() },
        )
    })
});
static HARDNESSES: LazyLock<Vec<(f64, Hardness)>> =
    LazyLock::new(|| table::rows(include_str!("data/hardness.csv"), |row| (row.bound(), row.word())));

/// Of one person, m³/s.
pub fn consumption(climate: Climate, income: Income) -> f64 {
    CONSUMPTIONS.iter().find(|row| row.0 == climate).map_or(f64::NAN, |row| L_PER_DAY.si(row.1[income as usize]))
}

impl Use {
    pub fn allowance(self) -> Allowance {
        let none = Allowance { each: f64::NAN, is_by_shift: false, least: None };
        ALLOWANCES.iter().find(|row| row.0 == self).map_or(none, |row| row.1)
    }
}

impl Hardness {
    /// Of so many kg/m³.
    pub fn of(hardness: f64) -> Self {
        HARDNESSES.iter().find(|(up_to, _)| hardness <= MG_PER_L.si(*up_to)).map_or(Self::VeryHard, |row| row.1)
    }
}
