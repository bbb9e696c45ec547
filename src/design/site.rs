//! The site's air pressure.

use super::Desk;
use crate::formulas::fluid::air_pressure;
use crate::glossary::site;
use crate::project::Shortcut;
use crate::reference::pumps::tabled_air_pressure;
use crate::sheet::{Passage, Scope, Term, Work};

#[derive(Clone, Debug)]
pub struct Site {
    pub altitude: Term,
    pub air_pressure: Term,
    pub passage: Passage,
}

pub(super) fn describe(desk: &mut Desk<'_>) -> Site {
    let (stated, scope, start) = (&desk.model.site, Scope::single("site"), desk.mark());
    let altitude = desk.or_default(&scope, &site::ALTITUDE, &stated.altitude);
    let air_pressure = desk.optional(&scope, &stated.air_pressure).unwrap_or_else(|| {
        if desk.takes(Shortcut::AirByTable, &scope, &site::AIR_PRESSURE) {
            let reading = tabled_air_pressure(altitude.value());
            return desk.read_table(&scope, &site::AIR_PRESSURE, altitude, reading, Work::Guidelines.at("13.2.7"));
        }
        desk.step(&scope, &site::AIR_PRESSURE, air_pressure(altitude), Work::Atmosphere)
    });
    Site { altitude, air_pressure, passage: desk.since(start) }
}
