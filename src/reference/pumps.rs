//! What is typical of centrifugal pumps.

use std::sync::LazyLock;

use super::table::{self, Reading};
use crate::keyed::keyed;
use crate::units::unit::{IN, L_PER_S, MCA, PERCENT};

keyed! {
    pub enum Impeller {
        Radial = "radial",
        Mixed = "mixed",
        Axial = "axial",
    }
}

static ALTITUDES: LazyLock<Vec<[f64; 3]>> = LazyLock::new(|| {
    table::rows(include_str!("data/suction_lift.csv"), |row| [row.number(), row.number(), row.number()])
});
static EFFICIENCIES: LazyLock<Vec<(f64, f64)>> =
    LazyLock::new(|| table::rows(include_str!("data/pump_efficiency.csv"), |row| (row.bound(), row.number())));
static IMPELLERS: LazyLock<Vec<([f64; 2], Impeller)>> =
    LazyLock::new(|| table::rows(include_str!("data/impellers.csv"), |row| ([row.bound(), row.bound()], row.word())));

static BELL_VELOCITIES: LazyLock<Vec<(f64, [f64; 2])>> = LazyLock::new(|| {
    table::rows(include_str!("data/bell_velocity.csv"), |row| (row.bound(), [row.number(), row.number()]))
});

/// The least and the greatest, m/s, for a pump of this flow, m³/s.
pub fn bell_velocities(flow: f64) -> [f64; 2] {
    BELL_VELOCITIES.iter().find(|(up_to, _)| L_PER_S.number(flow) <= *up_to).map_or([f64::NAN; 2], |row| row.1)
}

/// The greatest suction lift, m, at an altitude, m. Below the sea it is that at sea level.
pub fn greatest_lift(altitude: f64) -> Reading {
    Reading::of(&Vec::from_iter(ALTITUDES.iter().map(|[at, lift, _]| (*at, *lift))), altitude.max(0.0))
}

/// The air's pressure, Pa, at an altitude, m, by the same table.
pub fn tabled_air_pressure(altitude: f64) -> Reading {
    Reading::of(&Vec::from_iter(ALTITUDES.iter().map(|[at, _, air]| (*at, MCA.si(*air)))), altitude)
}

/// The efficiency to assume for a pump whose suction has this size, m.
pub fn typical_efficiency(suction: f64) -> f64 {
    let row = EFFICIENCIES.iter().find(|(up_to, _)| suction <= IN.si(*up_to));
    row.map_or(f64::NAN, |(_, percent)| PERCENT.si(*percent))
}

/// By specific speed in US units.
pub fn impeller(specific_speed: f64, by_plant_study: bool) -> Impeller {
    IMPELLERS
        .iter()
        .find(|(up_to, _)| specific_speed <= up_to[usize::from(by_plant_study)])
        .map_or(Impeller::Axial, |row| row.1)
}
