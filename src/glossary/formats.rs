//! The usual unit and precision of each sort of value.

use crate::units::Format;
use crate::units::unit::*;

pub const COUNT: Format = Format::decimals(ONE, 0);
pub const PLAIN: Format = Format::significant(ONE, 3);
pub const FACTOR: Format = Format::decimals(ONE, 2);
pub const COEFFICIENT: Format = Format::decimals(ONE, 3);
pub const SMALL_NUMBER: Format = Format::significant(ONE, 4);
pub const LARGE_NUMBER: Format = Format::scientific(ONE, 4);
pub const SHARE: Format = Format::decimals(PERCENT, 1);
pub const ANGLE: Format = Format::decimals(DEGREE, 0);
pub const AMOUNT: Format = Format::decimals(MONEY, 2);

pub const METRES: Format = Format::decimals(M, 2);
pub const FINE_METRES: Format = Format::decimals(M, 3);
pub const ROUGH_METRES: Format = Format::decimals(M, 1);
pub const WHOLE_METRES: Format = Format::decimals(M, 0);
pub const DIAMETER: Format = Format::decimals(MM, 1);
pub const THICKNESS: Format = Format::decimals(MM, 2);
pub const WALL: Format = THICKNESS.also(IN, 3);
pub const AREA: Format = Format::decimals(M2, 2);
pub const VOLUME: Format = Format::decimals(M3, 2);
pub const MASS: Format = Format::decimals(TONNE, 4);

pub const MINUTES: Format = Format::decimals(MIN, 1);
pub const HOURS: Format = Format::decimals(HOUR, 0);
pub const YEARS: Format = Format::decimals(YEAR, 0);
pub const STARTS: Format = Format::decimals(PER_HOUR, 2);
pub const SPEED: Format = Format::decimals(RPM, 0);

pub const FLOW: Format = Format::decimals(L_PER_S, 2);
pub const VELOCITY: Format = Format::decimals(M_PER_S, 3);
pub const ROUGH_VELOCITY: Format = Format::decimals(M_PER_S, 1);
pub const WAVE_SPEED: Format = Format::decimals(M_PER_S, 0);

pub const TEMPERATURE: Format = Format::decimals(CELSIUS, 1);
pub const DENSITY: Format = Format::decimals(KG_PER_M3, 1);
pub const KINEMATIC: Format = Format::significant(M2_PER_S, 4);
pub const DYNAMIC: Format = Format::significant(CENTIPOISE, 3);
pub const LOW_PRESSURE: Format = Format::decimals(KPA, 2);
pub const PRESSURE: Format = Format::decimals(MPA, 3).also(KGF_PER_CM2, 2);
pub const STRESS: Format = Format::decimals(MPA, 1);
pub const FINE_STRESS: Format = Format::decimals(MPA, 2);
pub const MODULUS: Format = Format::significant(GPA, 4);

pub const POWER: Format = Format::decimals(KW, 2).also(HP, 1);
pub const RATING: Format = Format::decimals(HP, 0).also(KW, 1);
pub const METRIC_RATING: Format = Format::decimals(KW, 0).also(HP, 1);
pub const ENERGY: Format = Format::decimals(KWH, 0);
pub const TARIFF: Format = Format::decimals(PER_KWH, 2);

pub const RATIO: Format = Format::decimals(ONE, 4);
pub const FIT: Format = Format::significant(ONE, 7);
pub const FINE_HOURS: Format = Format::decimals(HOUR, 2);
pub const FINE_ENERGY: Format = Format::decimals(KWH, 1);
pub const FINE_POWER: Format = Format::decimals(KW, 3).also(HP, 2);
pub const LINE_DENSITY: Format = Format::decimals(KG_PER_M, 2);
pub const FORCE: Format = Format::decimals(KN, 2).also(KGF, 0);

pub const AIR_FLOW: Format = Format::decimals(M3_PER_S, 3).also(M3_PER_H, 0);
pub const MASS_FLOW: Format = Format::decimals(KG_PER_S, 3);
pub const AIR_DENSITY: Format = Format::decimals(KG_PER_M3, 3);
pub const AIR_VISCOSITY: Format = Format::significant(PA_S, 4);
pub const ABSOLUTE_TEMPERATURE: Format = Format::decimals(ABSOLUTE_KELVIN, 2);
pub const FINE_PRESSURE: Format = Format::decimals(KPA, 3);
pub const SPECIFIC_ENERGY: Format = Format::decimals(KWH_PER_M3, 4);

pub const SECONDS: Format = Format::decimals(S, 2);
pub const FINE_SECONDS: Format = Format::significant(S, 3);
pub const FINE_VOLUME: Format = Format::decimals(M3, 3);
pub const FINE_AREA: Format = Format::significant(M2, 4);
pub const FINE_ANGLE: Format = Format::decimals(DEGREE, 2);
pub const INERTIA: Format = Format::significant(KG_M2, 3);
pub const SECOND_MOMENT: Format = Format::significant(M4, 4);
pub const LINE_LOAD: Format = Format::decimals(N_PER_M, 1);
pub const BEARING: Format = Format::decimals(KPA, 0).also(TONNE_PER_M2, 1);
pub const CURRENT: Format = Format::decimals(AMPERE, 1);
pub const VOLTAGE: Format = Format::decimals(VOLT, 0);
pub const ACTIVE_POWER: Format = Format::decimals(KW, 1);
pub const APPARENT_POWER: Format = Format::decimals(KVA, 1);

pub const FINE_RATIO: Format = Format::decimals(ONE, 6);
pub const VOLUME_PRICE: Format = Format::decimals(MONEY_PER_M3, 4);
pub const FINE_YEARS: Format = Format::decimals(YEAR, 1);
pub const WHOLE_VOLUME: Format = Format::decimals(M3, 0);

pub const PEOPLE: Format = Format::decimals(ONE, 1);
pub const SMALL_FLOW: Format = Format::significant(L_PER_S, 4);
pub const PLANT_FLOW: Format = Format::decimals(L_PER_S, 3).also(M3_PER_H, 2);
pub const DAILY_LITRES: Format = Format::decimals(L_PER_DAY, 1);
pub const LITRES: Format = Format::decimals(LITRE, 1);
pub const HECTARES: Format = Format::decimals(HECTARE, 2);
pub const RAINFALL: Format = Format::decimals(MM_PER_H, 1);
pub const SLOPE: Format = Format::decimals(M_PER_KM, 2);
pub const DAYS: Format = Format::decimals(DAY, 3);
pub const WHOLE_SECONDS: Format = Format::decimals(S, 0);
pub const CONCENTRATION: Format = Format::decimals(MG_PER_L, 0);
