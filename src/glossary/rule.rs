//! The checks: `NAME: how the value must stand to its limit, verdict if it does not, id suffix => source`.
//! A rule names a source only where its limit is another figure of the project, whose origin would mislead.

use crate::sheet::{Bound, Rule, Status, Work};

macro_rules! rules {
    ($($constant:ident: $bound:ident, $when_broken:ident $(, $suffix:literal)? $(=> $source:expr)?;)+) => {
        $(pub static $constant: Rule = Rule {
            key: stringify!($constant),
            suffix: concat!($($suffix)?),
            bound: Bound::$bound,
            when_broken: Status::$when_broken,
            source: rules!(@source $($source)?),
        };)+

        #[cfg(test)]
        pub static ALL: &[&Rule] = &[$(&$constant),+];
    };
    (@source) => { None };
    (@source $source:expr) => { Some($source) };
}

rules! {
    VELOCITY: AtMost, Fail;
    SELF_CLEANSING: AtLeast, Warn, ".min";
    WEAR: AtMost, Fail, ".wear";
    LEAST_SIZE: AtLeast, Fail;
    SUCTION_SIZE: AtLeast, Warn, ".suction" => Work::Guidelines.at("13.8");
    TRANSITION: AtLeast, Warn;
    ROUGHNESS_RANGE: AtMost, Warn;
    EMPIRICAL_BORE: AtLeast, Warn;
    EMPIRICAL_VELOCITY: AtMost, Warn, ".friction";
    SIZE_CHANGE: AtLeast, Warn;
    LOSS_FACTOR: AtLeast, Warn;
    DESIGN_PRESSURE: AtLeast, Fail;
    WALL: AtLeast, Fail;
    CLASS_WALL: AtLeast, Fail, ".class";
    THIN_WALL: AtMost, Warn;
    FLANGE_RATING: AtLeast, Fail => Work::B165.at("");
    DOWNSURGE: AtMost, Warn, ".downsurge";
    CAPACITY: AtLeast, Fail => Work::Guidelines.at("13.2.6");
    FIRM_CAPACITY: AtLeast, Fail => Work::Guidelines.at("13.2.6");
    PUMP_COUNT: AtLeast, Fail;
    PUMPED_INFLOW: AtMost, Fail;
    LEAST_RETURN: AtLeast, Warn, ".min";
    GREATEST_RETURN: AtMost, Warn, ".max";
    SPEED: AtMost, Warn;
    SPHERE: AtLeast, Fail;
    CHECK_VALVE: AtLeast, Warn;
    ISOLATING_VALVE: AtLeast, Warn;
    HEAD: Above, Fail;
    OUTLET_LEVEL: AtLeast, Warn;
    SHUTOFF_HEAD: AtLeast, Fail;
    NPSH: AtLeast, Fail;
    SUCTION_LIFT: AtMost, Fail;
    FLOODED: AtLeast, Warn;
    MOTOR: AtLeast, Fail;
    RUN_TIME_METHOD: Above, Warn, ".method";
    CONSTANT_FLOW: AtLeast, Warn, ".constant";
    SHARED_CYCLE: AtMost, Warn;
    VOLUME: AtLeast, Fail;
    PLAN: AtLeast, Fail;
    SUBMERGENCE: AtLeast, Fail;
    FLOOR_CLEARANCE: AtLeast, Fail;
    MOUTH_VELOCITY: AtMost, Fail;
    APPROACH_VELOCITY: AtMost, Warn;
    OVERFLOW: AtMost, Fail;
    CYCLE: AtLeast, Fail;
    LARGE_MOTOR_CYCLE: AtLeast, Warn, ".motor";
    STARTS: AtMost, Fail;
    OFF_TIME: AtMost, Fail;
    ON_TIME: AtLeast, Fail;
    RETENTION: AtMost, Warn;
    FLOWING: AtLeast, Warn;
    CONTINUITY: Within, Fail;
    CLOSURE: Within, Fail;
    NODE_HEAD: AtLeast, Fail => Work::Energy.at("");
    GRAVITY: AtLeast, Fail => Work::PlantStudy.at("6.6");
    LEAST_PRESSURE: AtLeast, Fail, ".min";
    GREATEST_PRESSURE: AtMost, Fail, ".max";
    SEAM: AtLeast, Warn;
    CROSSING: Within, Fail;
    TRIM: AtLeast, Warn;
    LEAST_PREFERRED: AtLeast, Warn, ".min";
    MOST_PREFERRED: AtMost, Warn, ".max";
    MOTOR_LOAD: AtMost, Fail;
    QUOTE: AtLeast, Fail;
    PHYSICAL_MODEL: AtMost, Warn, ".model";
    LEAST_BELL_VELOCITY: AtLeast, Warn, ".min";
    MOST_BELL_VELOCITY: AtMost, Warn, ".max";
    BAY_VELOCITY: AtMost, Fail;
    TRENCH_SECTION: AtLeast, Warn;
    INLET_VELOCITY: AtMost, Warn;
    PEAK_LEVEL: AtMost, Fail;
    DAILY_STARTS: AtMost, Fail;
    HOT: AtMost, Fail;
    ECONOMIC_SIZE: AtMost, Warn;
    PHYSICAL_MODEL_OF_STATION: AtMost, Warn, ".station_model";
    PRESSURE_RATING: AtLeast, Fail;
    SURGE_RATING: AtLeast, Fail;
    COLLAPSE: AtLeast, Fail => Work::Buckling.at("");
    MATERIAL_TEMPERATURE: AtMost, Fail;
    DIMENSIONS: AtLeast, Warn, ".source";
    USUAL_FLANGE_RATING: AtLeast, Fail => Work::Practice.at("");
    PROFILE_HEAD: AtLeast, Fail => Work::Energy.at("");
    COVER: AtLeast, Warn;
    HAND_VAPOUR: AtLeast, Warn;
    VAPOUR: AtLeast, Fail;
    SURGE_VACUUM: AtMost, Warn;
    VESSEL_VOLUME: AtLeast, Fail;
    PROTECTION: AtLeast, Fail;
    VESSEL_PRESSURE: AtMost, Fail, ".vessel";
    RELIEF_SETTING: Above, Fail => Work::Definition.at("");
    GRID: Within, Warn;
    BLOCK: AtMost, Warn;
    TRANSFORMER: AtLeast, Fail;
    GENERATOR: AtLeast, Fail;
    REPLACEMENT: AtLeast, Warn;
    SHORTCUT: AtMost, Warn, ".shortcut";
    CHANNEL_CAPACITY: AtMost, Fail, ".capacity" => Work::Manning.at("");
    SEWER_SCOUR: AtLeast, Fail, ".min";
    SEWER_SLOW: AtLeast, Warn, ".min";
    SEWER_FAST: AtMost, Warn, ".advised";
    SEWER_SLOPE: AtLeast, Warn;
    SEWER_DEPTH: AtMost, Warn;
    SEWER_COVER: AtLeast, Fail, ".cover";
    TANK_OUTLET: AtLeast, Fail;
    UNDER_GROUND: AtLeast, Fail;
    HOUSE_PUMP_HEAD: AtMost, Fail;
    SEWER_RETENTION: AtMost, Warn;
    SEPTIC_RANGE: AtMost, Warn;
    VACUUM_FLOW: AtMost, Warn, ".advised";
    VACUUM_GREATEST_FLOW: AtMost, Fail;
    VACUUM_RUN: AtMost, Fail;
    PIT_FLOW: AtMost, Fail;
    LIFT_SPACING: AtLeast, Fail;
    LIFT_SERIES: AtMost, Fail;
    LIFT_APPROACH: AtLeast, Fail;
    LIFT_TO_BRANCH: AtLeast, Warn;
    STATIC_LOSS: AtMost, Fail;
    VACUUM_FRICTION: AtMost, Fail;
    VACUUM_LOSS: AtMost, Warn;
    VACUUM_NEEDED: AtMost, Fail;
    VACUUM_POSSIBLE: AtMost, Fail => Work::Hydrostatics.at("");
    CONNECTIONS: Above, Warn;
    DISCHARGE_FLOW: AtLeast, Fail => Work::Practice.at("");
    VACUUM_CAPACITY: AtLeast, Fail;
    PUMP_DOWN_LONG: AtMost, Fail;
    PUMP_DOWN_SHORT: AtLeast, Warn, ".min";
    TECHNOLOGY: AtLeast, Warn => Work::Mapas.at("1.5");
    RATIONAL_RANGE: AtMost, Warn;
    SOURCES: AtLeast, Fail => Work::Continuity.at("");
    WELL_YIELD: AtMost, Fail, ".yield" => Work::Continuity.at("");
    ANCILLARY: AtLeast, Fail;
    AUTONOMY: AtLeast, Fail;
    HARDNESS: AtMost, Warn;
    BALANCE: Within, Warn;
    DAILY_HOURS: AtMost, Fail;
    KEPT_FLOW: AtLeast, Fail, ".design" => Work::Maker.at("");
    LIFTS_STATED: AtMost, Fail;
    PIT_DWELLINGS: AtMost, Fail;
}
