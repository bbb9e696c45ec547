//! The one table of units. Factors are exact by definition, except the horsepower, which is the
//! 745.7 W of pump practice.

use std::ops::Deref;

use super::{Dimension, without_noise};

/// Standard gravity, m/s².
pub const GRAVITY: f64 = 9.80665;

/// A unit. It is only a reference, since every value and literal on the sheet holds one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit(&'static Definition);

/// `si = (number + offset) × factor`. Temperatures are held in °C.
#[derive(Debug, PartialEq)]
pub struct Definition {
    pub symbol: &'static str,
    pub dimension: Dimension,
    factor: f64,
    offset: f64,
}

impl Definition {
    const fn new(symbol: &'static str, dimension: Dimension, factor: f64) -> Self {
        Self { symbol, dimension, factor, offset: 0.0 }
    }

    const fn shifted(self, offset: f64) -> Self {
        Self { offset, ..self }
    }
}

impl Deref for Unit {
    type Target = Definition;

    fn deref(&self) -> &Definition {
        self.0
    }
}

impl Unit {
    fn is_coherent(self) -> bool {
        self.factor == 1.0 && self.offset == 0.0
    }

    /// The SI value of `number` of this unit.
    pub fn si(self, number: f64) -> f64 {
        if self.is_coherent() {
            return number;
        }
        without_noise((number + self.offset) * self.factor, 15)
    }

    /// How many of this unit an SI value is.
    pub fn number(self, si: f64) -> f64 {
        si / self.factor - self.offset
    }

    /// Its factor and its offset.
    pub fn scale(self) -> (f64, f64) {
        (self.factor, self.offset)
    }

    /// The coherent SI unit of the same dimension.
    pub fn coherent(self) -> Self {
        if self.is_coherent() {
            return self;
        }
        if self == KVA {
            return VA;
        }
        if self == KWH_PER_M3 {
            return J_PER_M3;
        }
        [
            ONE, M, M2, M3, KG, S, CELSIUS, PER_S, M_PER_S, M3_PER_S, KG_PER_M3, PA, J, W, M2_PER_S, PA_S, PER_J,
            NEWTON, KG_PER_M, KG_M2, VOLT,
        ]
        .into_iter()
        .find(|unit| unit.dimension == self.dimension)
        .unwrap_or(self)
    }

    /// The symbol as it is typed: `m3/s` for m³/s.
    pub fn typed(self) -> String {
        let plain = |letter| match letter {
            '²' => '2',
            '³' => '3',
            '⁴' => '4',
            '·' => ' ',
            other => other,
        };
        self.symbol.chars().map(plain).collect()
    }
}

const INCH: f64 = 0.0254;
const FOOT: f64 = 0.3048;
const POUND: f64 = 0.453_592_37;
const POUND_PER_SQUARE_INCH: f64 = POUND * GRAVITY / (INCH * INCH);
const US_GALLON: f64 = 231.0 * INCH * INCH * INCH;

pub const ONE: Unit = Unit(&Definition::new("", Dimension::NONE, 1.0));
pub const PERCENT: Unit = Unit(&Definition::new("%", Dimension::NONE, 0.01));
/// Angles are held in degrees.
pub const DEGREE: Unit = Unit(&Definition::new("°", Dimension::NONE, 1.0));
/// A count in one hour, which stays a count in the results.
pub const PER_HOUR: Unit = Unit(&Definition::new("1/h", Dimension::NONE, 1.0));
/// An amount of the project's currency.
pub const MONEY: Unit = Unit(&Definition::new("¤", Dimension::NONE, 1.0));

pub const M_PER_KM: Unit = Unit(&Definition::new("m/km", Dimension::NONE, 1e-3));

pub const M: Unit = Unit(&Definition::new("m", Dimension::LENGTH, 1.0));
pub const MM: Unit = Unit(&Definition::new("mm", Dimension::LENGTH, 1e-3));
pub const CM: Unit = Unit(&Definition::new("cm", Dimension::LENGTH, 1e-2));
pub const KM: Unit = Unit(&Definition::new("km", Dimension::LENGTH, 1e3));
pub const IN: Unit = Unit(&Definition::new("in", Dimension::LENGTH, INCH));
pub const FT: Unit = Unit(&Definition::new("ft", Dimension::LENGTH, FOOT));
pub const M2: Unit = Unit(&Definition::new("m²", Dimension::AREA, 1.0));
pub const FT2: Unit = Unit(&Definition::new("ft²", Dimension::AREA, FOOT * FOOT));
pub const FT3: Unit = Unit(&Definition::new("ft³", Dimension::VOLUME, FOOT * FOOT * FOOT));
pub const GALLON: Unit = Unit(&Definition::new("gal", Dimension::VOLUME, US_GALLON));
pub const LBF: Unit = Unit(&Definition::new("lbf", Dimension::FORCE, POUND * GRAVITY));
pub const HECTARE: Unit = Unit(&Definition::new("ha", Dimension::AREA, 1e4));
pub const KM2: Unit = Unit(&Definition::new("km²", Dimension::AREA, 1e6));
pub const M3: Unit = Unit(&Definition::new("m³", Dimension::VOLUME, 1.0));
pub const LITRE: Unit = Unit(&Definition::new("L", Dimension::VOLUME, 1e-3));

pub const KG: Unit = Unit(&Definition::new("kg", Dimension::MASS, 1.0));
pub const TONNE: Unit = Unit(&Definition::new("t", Dimension::MASS, 1e3));

pub const KG_PER_M: Unit = Unit(&Definition::new("kg/m", Dimension::MASS_PER_LENGTH, 1.0));
pub const LB_PER_FT: Unit = Unit(&Definition::new("lb/ft", Dimension::MASS_PER_LENGTH, POUND / FOOT));
pub const KG_PER_S: Unit = Unit(&Definition::new("kg/s", Dimension::MASS_FLOW, 1.0));
pub const NEWTON: Unit = Unit(&Definition::new("N", Dimension::FORCE, 1.0));
pub const KN: Unit = Unit(&Definition::new("kN", Dimension::FORCE, 1e3));
pub const KGF: Unit = Unit(&Definition::new("kgf", Dimension::FORCE, GRAVITY));

pub const S: Unit = Unit(&Definition::new("s", Dimension::TIME, 1.0));
pub const MIN: Unit = Unit(&Definition::new("min", Dimension::TIME, 60.0));
pub const HOUR: Unit = Unit(&Definition::new("h", Dimension::TIME, 3600.0));
pub const DAY: Unit = Unit(&Definition::new("d", Dimension::TIME, 86_400.0));
pub const YEAR: Unit = Unit(&Definition::new("years", Dimension::TIME, 365.0 * 86_400.0));
pub const PER_S: Unit = Unit(&Definition::new("1/s", Dimension::FREQUENCY, 1.0));
pub const RPM: Unit = Unit(&Definition::new("rpm", Dimension::FREQUENCY, 1.0 / 60.0));

pub const CELSIUS: Unit = Unit(&Definition::new("°C", Dimension::TEMPERATURE, 1.0));
pub const FAHRENHEIT: Unit = Unit(&Definition::new("°F", Dimension::TEMPERATURE, 5.0 / 9.0).shifted(-32.0));
pub const KELVIN: Unit = Unit(&Definition::new("K", Dimension::TEMPERATURE, 1.0).shifted(-273.15));
/// For the gas laws, whose temperatures are held from absolute zero.
pub const ABSOLUTE_KELVIN: Unit = Unit(&Definition::new("K", Dimension::TEMPERATURE, 1.0));
pub const J_PER_KG_K: Unit = Unit(&Definition::new("J/(kg·K)", Dimension::GAS_CONSTANT, 1.0));

pub const M_PER_S: Unit = Unit(&Definition::new("m/s", Dimension::VELOCITY, 1.0));
pub const MM_PER_H: Unit = Unit(&Definition::new("mm/h", Dimension::VELOCITY, 1e-3 / 3600.0));
pub const FT_PER_S: Unit = Unit(&Definition::new("ft/s", Dimension::VELOCITY, FOOT));
pub const M_PER_S2: Unit = Unit(&Definition::new("m/s²", Dimension::ACCELERATION, 1.0));

pub const M3_PER_S: Unit = Unit(&Definition::new("m³/s", Dimension::FLOW, 1.0));
pub const M3_PER_MIN: Unit = Unit(&Definition::new("m³/min", Dimension::FLOW, 1.0 / 60.0));
pub const M3_PER_H: Unit = Unit(&Definition::new("m³/h", Dimension::FLOW, 1.0 / 3600.0));
pub const M3_PER_DAY: Unit = Unit(&Definition::new("m³/d", Dimension::FLOW, 1.0 / 86_400.0));
pub const L_PER_S: Unit = Unit(&Definition::new("L/s", Dimension::FLOW, 1e-3));
pub const L_PER_MIN: Unit = Unit(&Definition::new("L/min", Dimension::FLOW, 1e-3 / 60.0));
pub const L_PER_DAY: Unit = Unit(&Definition::new("L/d", Dimension::FLOW, 1e-3 / 86_400.0));
pub const GPM: Unit = Unit(&Definition::new("gpm", Dimension::FLOW, US_GALLON / 60.0));
pub const MGD: Unit = Unit(&Definition::new("MGD", Dimension::FLOW, 1e6 * US_GALLON / 86_400.0));
pub const CFS: Unit = Unit(&Definition::new("ft³/s", Dimension::FLOW, FOOT * FOOT * FOOT));
pub const CFM: Unit = Unit(&Definition::new("ft³/min", Dimension::FLOW, FOOT * FOOT * FOOT / 60.0));

pub const KG_PER_M3: Unit = Unit(&Definition::new("kg/m³", Dimension::DENSITY, 1.0));
pub const MG_PER_L: Unit = Unit(&Definition::new("mg/L", Dimension::DENSITY, 1e-3));
pub const G_PER_CM3: Unit = Unit(&Definition::new("g/cm³", Dimension::DENSITY, 1e3));
pub const LB_PER_FT3: Unit = Unit(&Definition::new("lb/ft³", Dimension::DENSITY, POUND / (FOOT * FOOT * FOOT)));

pub const PA: Unit = Unit(&Definition::new("Pa", Dimension::PRESSURE, 1.0));
pub const KPA: Unit = Unit(&Definition::new("kPa", Dimension::PRESSURE, 1e3));
pub const MPA: Unit = Unit(&Definition::new("MPa", Dimension::PRESSURE, 1e6));
pub const GPA: Unit = Unit(&Definition::new("GPa", Dimension::PRESSURE, 1e9));
pub const BAR: Unit = Unit(&Definition::new("bar", Dimension::PRESSURE, 1e5));
pub const ATM: Unit = Unit(&Definition::new("atm", Dimension::PRESSURE, 101_325.0));
pub const MM_HG: Unit = Unit(&Definition::new("mmHg", Dimension::PRESSURE, 133.322_387_415));
pub const PSI: Unit = Unit(&Definition::new("psi", Dimension::PRESSURE, POUND_PER_SQUARE_INCH));
pub const KSI: Unit = Unit(&Definition::new("ksi", Dimension::PRESSURE, 1e3 * POUND_PER_SQUARE_INCH));
pub const KGF_PER_CM2: Unit = Unit(&Definition::new("kg/cm²", Dimension::PRESSURE, 1e4 * GRAVITY));
pub const KGF_PER_MM2: Unit = Unit(&Definition::new("kg/mm²", Dimension::PRESSURE, 1e6 * GRAVITY));
pub const TONNE_PER_M2: Unit = Unit(&Definition::new("t/m²", Dimension::PRESSURE, 1e3 * GRAVITY));
pub const PSF: Unit = Unit(&Definition::new("lb/ft²", Dimension::PRESSURE, POUND * GRAVITY / (FOOT * FOOT)));
/// Metro de columna de agua, at 1000 kg/m³.
pub const MCA: Unit = Unit(&Definition::new("mca", Dimension::PRESSURE, 1e3 * GRAVITY));

pub const J: Unit = Unit(&Definition::new("J", Dimension::ENERGY, 1.0));
pub const KWH: Unit = Unit(&Definition::new("kWh", Dimension::ENERGY, 3.6e6));
/// An amount over a bare count of cubic metres.
pub const MONEY_PER_M3: Unit = Unit(&Definition::new("¤/m³", Dimension::NONE, 1.0));
const J_PER_M3: Unit = Unit(&Definition::new("J/m³", Dimension::PRESSURE, 1.0));
pub const KWH_PER_M3: Unit = Unit(&Definition::new("kWh/m³", Dimension::PRESSURE, 3.6e6));
pub const PER_J: Unit = Unit(&Definition::new("/J", Dimension::PER_ENERGY, 1.0));
pub const PER_KWH: Unit = Unit(&Definition::new("/kWh", Dimension::PER_ENERGY, 1.0 / 3.6e6));
pub const W: Unit = Unit(&Definition::new("W", Dimension::POWER, 1.0));
pub const KW: Unit = Unit(&Definition::new("kW", Dimension::POWER, 1e3));
pub const HP: Unit = Unit(&Definition::new("hp", Dimension::POWER, 745.7));

pub const M2_PER_S: Unit = Unit(&Definition::new("m²/s", Dimension::KINEMATIC_VISCOSITY, 1.0));
pub const CENTISTOKES: Unit = Unit(&Definition::new("cSt", Dimension::KINEMATIC_VISCOSITY, 1e-6));
pub const PA_S: Unit = Unit(&Definition::new("Pa·s", Dimension::DYNAMIC_VISCOSITY, 1.0));
pub const CENTIPOISE: Unit = Unit(&Definition::new("cP", Dimension::DYNAMIC_VISCOSITY, 1e-3));

pub const KG_M2: Unit = Unit(&Definition::new("kg·m²", Dimension::INERTIA, 1.0));
pub const LB_FT2: Unit = Unit(&Definition::new("lb·ft²", Dimension::INERTIA, POUND * FOOT * FOOT));
pub const M4: Unit = Unit(&Definition::new("m⁴", Dimension::SECOND_MOMENT, 1.0));
pub const N_PER_M: Unit = Unit(&Definition::new("N/m", Dimension::FORCE_PER_LENGTH, 1.0));

pub const AMPERE: Unit = Unit(&Definition::new("A", Dimension::CURRENT, 1.0));
pub const VOLT: Unit = Unit(&Definition::new("V", Dimension::VOLTAGE, 1.0));
pub const KV: Unit = Unit(&Definition::new("kV", Dimension::VOLTAGE, 1e3));
/// Apparent power has the dimension of power, but is never given in watts.
pub const VA: Unit = Unit(&Definition::new("VA", Dimension::POWER, 1.0));
pub const KVA: Unit = Unit(&Definition::new("kVA", Dimension::POWER, 1e3));
