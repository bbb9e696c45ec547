//! The quantities, by the thing that they describe: `NAME = "result id": format, what may be stated`.

macro_rules! quantities {
    ($($(#[$doc:meta])* $group:ident {
        $($constant:ident = $name:literal: $format:ident $(, $range:expr)?;)+
    })+) => {
        $($(#[$doc])* pub mod $group {
            use crate::sheet::Quantity;

            $(pub static $constant: Quantity = Quantity {
                key: concat!(stringify!($group), ".", stringify!($constant)),
                name: $name,
                format: crate::glossary::formats::$format,
                range: quantities!(@range $($range)?),
            };)+
        })+

        /// Every quantity.
        pub static ALL: &[&crate::sheet::Quantity] = &[$($(&$group::$constant),+),+];
    };
    (@range) => { None };
    (@range $range:expr) => { Some($range) };
}

quantities! {
    /// The site.
    site {
        ALTITUDE = "altitude": WHOLE_METRES, -500.0..=6000.0;
        AIR_PRESSURE = "air_pressure": LOW_PRESSURE, 40.0..=120.0;
        GREATEST_LIFT = "greatest_lift": METRES;
    }

    /// A fluid's properties.
    fluid {
        TEMPERATURE = "temperature": TEMPERATURE, 0.0..=100.0;
        DENSITY = "density": DENSITY, 500.0..=2500.0;
        KINEMATIC_VISCOSITY = "kinematic_viscosity": KINEMATIC, 1e-7..=1e-2;
        DYNAMIC_VISCOSITY = "dynamic_viscosity": DYNAMIC, 0.1..=10000.0;
        VAPOUR_PRESSURE = "vapour_pressure": LOW_PRESSURE, 0.0..=110.0;
        BULK_MODULUS = "bulk_modulus": MODULUS, 0.1..=5.0;
        LOSS_FACTOR = "loss_factor": FACTOR, 1.0..=20.0;
    }

    /// A pipe class.
    class {
        ROUGHNESS = "roughness": THICKNESS, 0.0..=10.0;
        HAZEN_WILLIAMS_C = "hazen_williams_c": PLAIN, 10.0..=200.0;
        MANNING_N = "manning_n": COEFFICIENT, 0.005..=0.05;
        CHEZY_C = "chezy_c": PLAIN, 10.0..=150.0;
        ALLOWABLE_STRESS = "allowable_stress": STRESS, 1.0..=1000.0;
        ELASTIC_MODULUS = "elastic_modulus": MODULUS, 0.1..=300.0;
        CORROSION_ALLOWANCE = "corrosion_allowance": THICKNESS, 0.0..=25.0;
        MILL_TOLERANCE = "mill_tolerance": SHARE, 0.0..=50.0;
        JOINT_EFFICIENCY = "joint_efficiency": FACTOR, 0.3..=1.0;
        WELD_FACTOR = "weld_factor": FACTOR, 0.3..=1.0;
        Y_COEFFICIENT = "y_coefficient": FACTOR, 0.0..=0.7;
        DESIGN_PRESSURE = "design_pressure": PRESSURE, 0.001..=100.0;
        AGED_ROUGHNESS = "aged_roughness": THICKNESS, 0.0..=10.0;
        AGED_HAZEN_WILLIAMS_C = "aged_hazen_williams_c": PLAIN, 10.0..=200.0;
        AGED_MANNING_N = "aged_manning_n": COEFFICIENT, 0.005..=0.05;
        AGED_CHEZY_C = "aged_chezy_c": PLAIN, 10.0..=150.0;
        YIELD_STRESS = "yield_stress": STRESS, 50.0..=1500.0;
        WORKING_STRESS_RATIO = "working_stress_ratio": FACTOR, 0.1..=1.0;
        SURGE_STRESS_RATIO = "surge_stress_ratio": FACTOR, 0.1..=1.0;
        WORKING_STRESS = "working_stress": STRESS;
        SURGE_FACTOR = "surge_factor": FACTOR, 1.0..=2.0;
        SURGE_ALLOWANCE = "surge_allowance": PRESSURE, 0.0..=2.0;
        LONG_TERM_MODULUS = "long_term_modulus": MODULUS, 0.01..=300.0;
        POISSON_RATIO = "poisson_ratio": FACTOR, 0.0..=0.5;
        OVALITY = "ovality": SHARE, 0.0..=10.0;
        OVALITY_FACTOR = "ovality_factor": COEFFICIENT;
        DENSITY = "density": DENSITY, 500.0..=10000.0;
        WAVE_SPEED = "wave_speed": WAVE_SPEED, 20.0..=2000.0;
        RESTRAINT_FACTOR = "restraint_factor": FACTOR, 0.3..=2.0;
        HOTTEST = "hottest": TEMPERATURE;
        COLLAPSE_SAFETY = "collapse_safety": FACTOR, 1.0..=10.0;
        STOCK_LENGTH = "stock_length": METRES, 0.5..=1000.0;
    }

    /// A station as a whole.
    station {
        INFLOW_MAX = "inflow_max": FLOW, 0.01..=1e5;
        INFLOW_MEAN = "inflow_mean": FLOW, 0.01..=1e5;
        INFLOW_MIN = "inflow_min": FLOW, 0.0..=1e5;
        PLANT_INFLOW = "plant_inflow": FLOW, 0.01..=1e6;
        FLOW = "flow": FLOW;
        FIRM_CAPACITY = "firm_capacity": FLOW;
        PUMP_COUNT = "pump_count": COUNT;
        RETURN_RATIO = "return_ratio": SHARE;
        PUMPED_INFLOW = "pumped_inflow": FLOW;
        DESIGN_FLOW = "design_flow": FLOW;
    }

    /// A group of equal pumps.
    pump {
        DUTY = "duty": COUNT, 1.0..=24.0;
        STANDBY = "standby": COUNT, 0.0..=24.0;
        FLOW = "pump_flow": FLOW, 0.01..=1e5;
        ELEVATION = "pump_elevation": METRES, -5000.0..=9000.0;
        EFFICIENCY = "efficiency": SHARE, 5.0..=100.0;
        SPEED = "speed": SPEED, 50.0..=10000.0;
        STAGES = "stages": COUNT, 1.0..=60.0;
        NPSH_REQUIRED = "npsh_required": METRES, 0.1..=50.0;
        SPHERE = "sphere": DIAMETER, 1.0..=1000.0;
        BELL_DIAMETER = "bell_diameter": FINE_METRES, 0.02..=10.0;
        VOLUTE_DIAMETER = "volute_diameter": FINE_METRES, 0.05..=10.0;
        SHUTOFF_HEAD = "shutoff_head": METRES, 0.1..=5000.0;
        MOTOR_RATING = "motor_rating": RATING, 0.1..=50000.0;
        METRIC_MOTOR_RATING = "motor_rating": METRIC_RATING;
        GREATEST_MOTOR_RATING = "motor_rating": POWER;
        MOTOR_EFFICIENCY = "motor_efficiency": SHARE, 30.0..=100.0;
        SUCTION_LOSS = "suction_loss": FINE_METRES;
        DISCHARGE_LOSS = "discharge_loss": FINE_METRES;
        STATIC_HEAD = "static_head": METRES;
        TOTAL_HEAD = "total_head": METRES;
        HEAD_AT_MEAN_LEVEL = "head_at_mean_level": METRES;
        HEAD_AT_HIGH_LEVEL = "head_at_high_level": METRES;
        POWER_AT_MEAN_LEVEL = "power_at_mean_level": POWER;
        POWER_AT_HIGH_LEVEL = "power_at_high_level": POWER;
        SHUTOFF_LEVEL = "shutoff_level": METRES;
        HYDRAULIC_POWER = "hydraulic_power": POWER;
        SHAFT_POWER = "shaft_power": POWER;
        MOTOR_POWER_NEEDED = "motor_power_needed": POWER;
        LARGEST_MOTOR = "motor_rating.largest": POWER;
        SPECIFIC_SPEED = "specific_speed": COUNT;
        SUCTION_LIFT = "suction_lift": METRES;
        SUCTION_HEAD = "suction_head": METRES;
        PRESSURE_HEAD = "pressure_head": METRES;
        NPSH_AVAILABLE = "npsh_available": METRES;
        NPSH_NEEDED = "npsh_needed": METRES;
        CHECK_VALVES = "check_valves": COUNT;
        ISOLATING_VALVES = "isolating_valves": COUNT;
        CONSTANT_POWER = "power": POWER, 0.01..=1e5;
        IMPELLER = "impeller_diameter": DIAMETER, 10.0..=5000.0;
        DESIGN_FLOW = "design_pump_flow": FLOW;
        ALONE_FLOW = "alone_flow": FLOW;
        WATER_DENSITY = "water_density": DENSITY;
    }

    /// A sump's volume, plan and levels.
    sump {
        CYCLE = "cycle": MINUTES, 1.0..=240.0;
        FILL_CYCLE = "cycle": MINUTES;
        MIN_RUN_TIME = "min_run_time": MINUTES, 0.5..=240.0;
        RETENTION_TIME = "retention_time": MINUTES, 0.5..=1440.0;
        THEORETICAL_VOLUME = "theoretical_volume": VOLUME;
        PEAK_VOLUME = "peak_volume": VOLUME;
        BAND = "band": VOLUME;
        VOLUME = "volume": VOLUME;
        BUILT_VOLUME = "volume.built": VOLUME;
        BUILT_BAND = "built_band": VOLUME;
        MOUTH_VELOCITY = "mouth_velocity": VELOCITY;
        FROUDE = "froude": COEFFICIENT;
        VORTEX_SUBMERGENCE = "vortex_submergence": METRES;
        SUBMERGENCE_NEEDED = "submergence_needed": METRES;
        IDEAL_MOUTH_LEVEL = "ideal_mouth_level": METRES;
        MOUTH_LEVEL = "mouth_level": METRES;
        SUBMERGENCE = "submergence": METRES;
        CLEARANCE_NEEDED = "clearance_needed": METRES;
        FLOOR_CLEARANCE = "floor_clearance": METRES;
        SIDE_CLEARANCE = "side_clearance": METRES;
        SPACING = "spacing": METRES, 0.1..=50.0;
        BAY_NEEDED = "spacing.least": METRES;
        DEPTH_AVAILABLE = "depth_available": METRES;
        AREA_NEEDED = "area_needed": AREA;
        LEAST_DIAMETER = "least_diameter": METRES;
        LEAST_LENGTH = "least_length": METRES;
        LEAST_WIDTH = "least_width": METRES;
        DIAMETER = "diameter": METRES, 0.3..=100.0;
        LENGTH = "length": METRES, 0.3..=500.0;
        WIDTH = "width": METRES, 0.3..=500.0;
        DIVIDERS = "dividing_walls": COUNT;
        DIVIDER_THICKNESS = "dividing_wall_thickness": METRES;
        DIVIDER_LENGTH = "dividing_wall_length": METRES;
        DIVIDERS_AREA = "dividing_walls_area": AREA;
        AREA = "area": AREA;
        ACTIVE_DEPTH = "active_depth": METRES, 0.01..=50.0;
        FLOOR_LEVEL = "floor_level": METRES, -5000.0..=9000.0;
        STOP_LEVEL = "stop_level": METRES, -5000.0..=9000.0;
        STANDBY_STOP_LEVEL = "standby_stop_level": METRES;
        START_LEVEL = "start_level": METRES;
        STANDBY_START_LEVEL = "standby_start_level": METRES;
        ALARM_LEVEL = "alarm_level": METRES;
        MEAN_LEVEL = "mean_level": METRES;
        CROWN_LEVEL = "crown_level": METRES;
        GROUND_LEVEL = "ground_level": METRES, -5000.0..=9000.0;
        INLET_LEVEL = "inlet_level": METRES, -5000.0..=9000.0;
        DEPTH = "depth": METRES;
        DEAD_VOLUME = "dead_volume": VOLUME;
        RETENTION = "retention": MINUTES;
        APPROACH_VELOCITY = "approach_velocity": VELOCITY;
        SHORTEST_CYCLE = "shortest_cycle": MINUTES;
        STARTS_PER_HOUR = "starts_per_hour": STARTS;
        INLET_DIAMETER = "inlet_diameter": DIAMETER, 25.0..=10000.0;
        BAND_SHARE = "band_share": COEFFICIENT;
        LEAST_BELL_VELOCITY = "least_bell_velocity": ROUGH_VELOCITY;
        MOST_BELL_VELOCITY = "most_bell_velocity": ROUGH_VELOCITY;
        BACK_WALL = "back_wall": METRES;
        SCREEN_DISTANCE = "screen_distance": METRES;
        BAY_VELOCITY = "bay_velocity": VELOCITY;
        TRENCH_WIDTH = "trench_width": METRES;
        DEPTH_OVER_TRENCH = "depth_over_trench": METRES;
        TRENCH_TOP = "trench_top": METRES;
        SECTION_OVER_TRENCH = "section_over_trench": AREA;
        SECTION_NEEDED = "section_needed": AREA;
        LAST_BELL_CLEARANCE = "last_bell_clearance": METRES;
        STRAIGHT_INLET = "straight_inlet": METRES;
        INLET_VELOCITY = "inlet_velocity": VELOCITY;
    }

    /// One pump's cycle at one inflow.
    cycle {
        NET_INFLOW = "net_inflow": FLOW;
        WORST_INFLOW = "net_inflow": FLOW;
        OFF_TIME = "off_time": MINUTES;
        FILL_TIME = "fill_time": MINUTES;
        ON_TIME = "on_time": MINUTES;
        PERIOD = "period": MINUTES;
        STARTS = "starts": STARTS;
        ALONE_FLOW = "alone_flow": FLOW;
        STATION_FLOW = "flow": FLOW;
        ADDED_FLOW = "added_flow": FLOW;
    }

    /// A line.
    line {
        LENGTH = "length": METRES, 0.001..=1e6;
        MAX_VELOCITY = "max_velocity": ROUGH_VELOCITY, 0.05..=30.0;
        FLOW = "flow": FLOW;
        CARRIED_FLOW = "carried_flow": FLOW;
        SIGNED_FLOW = "flow": FLOW;
        NOMINAL_SIZE = "size.nominal": DIAMETER;
        OUTER_DIAMETER = "outer_diameter": DIAMETER;
        WALL = "wall": WALL;
        INNER_DIAMETER = "inner_diameter": DIAMETER;
        VELOCITY = "velocity": VELOCITY;
        REYNOLDS = "reynolds": LARGE_NUMBER;
        RELATIVE_ROUGHNESS = "relative_roughness": SMALL_NUMBER;
        FRICTION_FACTOR = "friction_factor": SMALL_NUMBER, 0.004..=1.0;
        EQUIVALENT_FACTOR = "friction_factor": SMALL_NUMBER;
        EQUIVALENT_LENGTH = "equivalent_length": METRES, 0.0..=1e6;
        MINOR_LOSS_SHARE = "minor_loss_share": SHARE, 0.0..=1000.0;
        FRICTION_LOSS = "friction_loss": FINE_METRES;
        TURBULENT_FACTOR = "turbulent_factor": COEFFICIENT;
        TOTAL_K = "total_k": COEFFICIENT;
        MINOR_LOSS = "minor_loss": FINE_METRES;
        HEAD_LOSS = "head_loss": FINE_METRES;
        DESIGN_LOSS = "design_loss": FINE_METRES;
        ARRIVAL_HEAD = "arrival_head": METRES;
        EXCESS_HEAD = "excess_head": METRES;
        WAVE_SPEED = "wave_speed": WAVE_SPEED;
        SURGE_HEAD = "surge_head": ROUGH_METRES;
        DESIGN_SURGE = "design_surge": ROUGH_METRES;
        DOWNSURGE_MARGIN = "downsurge_margin": ROUGH_METRES;
        WORKING_PRESSURE = "working_pressure": PRESSURE;
        SURGE_PRESSURE = "surge_pressure": PRESSURE;
        SHUTOFF_PRESSURE = "shutoff_pressure": PRESSURE;
        GREATEST_PRESSURE = "greatest_pressure": PRESSURE;
        DESIGN_PRESSURE = "design_pressure": PRESSURE;
        TEST_PRESSURE = "test_pressure": PRESSURE;
        PRESSURE_WALL = "pressure_wall": WALL;
        THIN_WALL_LIMIT = "thin_wall_limit": WALL;
        REQUIRED_WALL = "required_wall": WALL;
        CLASS_WALL = "class_wall": WALL;
        FLANGE_RATING = "flange_rating": PRESSURE;
        BORE = "inner_diameter": DIAMETER, 1.0..=10000.0;
        ONSET_REYNOLDS = "onset_reynolds": COUNT;
        ONSET_FACTOR = "onset_factor": SMALL_NUMBER;
        CLOSURE = "closure": FINE_METRES;
        DESIGN_FLOW = "design_flow": FLOW;
        LINING = "lining": THICKNESS;
        CASTING_TOLERANCE = "casting_tolerance": THICKNESS;
        TEMPERATURE_FACTOR = "temperature_factor": COEFFICIENT;
        TEMPERATURE = "temperature": TEMPERATURE;
        DERATED_STRESS = "derated_stress": FINE_STRESS;
        SUSTAINED_PRESSURE = "sustained_pressure": PRESSURE;
        SIZING_PRESSURE = "sizing_pressure": PRESSURE;
        NET_WALL = "net_wall": WALL;
        NOMINAL_RATING = "nominal_rating": PRESSURE;
        PRESSURE_RATING = "pressure_rating": PRESSURE;
        SURGE_RATING = "surge_rating": PRESSURE;
        LOWEST_PRESSURE = "lowest_pressure": LOW_PRESSURE;
        VACUUM = "vacuum": LOW_PRESSURE;
        CORRODED_WALL = "corroded_wall": WALL;
        COLLAPSE_PRESSURE = "collapse_pressure": LOW_PRESSURE;
        ALLOWED_VACUUM = "allowed_vacuum": LOW_PRESSURE;
        CLOSURE_TIME = "closure_time": SECONDS, 0.0..=3600.0;
        CLOSURE_EXPONENT = "closure_exponent": FACTOR, 0.1..=10.0;
        PEAK_HEAD = "peak_head": METRES;
        PEAK_ELEVATION = "peak_elevation": METRES;
        SIMULATED_PRESSURE = "simulated_pressure": PRESSURE;
        TROUGH_HEAD = "trough_head": METRES;
        TROUGH_ELEVATION = "trough_elevation": METRES;
        LASTING_VACUUM = "lasting_vacuum": LOW_PRESSURE;
    }

    /// One kind of fitting on a line.
    fitting {
        COUNT = "count": COUNT, 1.0..=10000.0;
        K = "k": COEFFICIENT, 0.0..=1e4;
        ANGLE = "angle": ANGLE, 1.0..=180.0;
        OTHER_BORE = "other_bore": DIAMETER;
        BORE_RATIO = "bore_ratio": COEFFICIENT;
        DIAMETERS = "diameters": FACTOR;
    }

    /// A node.
    node {
        ELEVATION = "elevation": METRES, -5000.0..=9000.0;
        LEVEL = "level": METRES, -5000.0..=9000.0;
        LEAST_PRESSURE = "least_pressure": PRESSURE, 0.0..=50.0;
        OUTFLOW = "outflow": FLOW, 0.0..=1e6;
        HEAD_NEEDED = "head_needed": METRES;
        HEAD = "head": METRES;
        PRESSURE = "pressure": PRESSURE;
        EXCESS_HEAD = "excess_head": METRES;
        INFLOW = "inflow": FLOW, 0.0..=1e6;
        ARRIVING = "arriving": FLOW;
        LEAVING = "leaving": FLOW;
        IMBALANCE = "imbalance": FLOW;
        HEAD_AVAILABLE = "head_available": FINE_METRES;
        HEAD_SPENT = "head_spent": FINE_METRES;
    }

    /// A maker's curve, and where a pump runs on it.
    curve {
        FLOW = "flow": FLOW, 0.0..=1e5;
        HEAD = "head": METRES, 0.0..=5000.0;
        EFFICIENCY = "efficiency": SHARE, 0.0..=100.0;
        NPSH_REQUIRED = "npsh_required": METRES, 0.0..=50.0;
        SPEED = "curve_speed": SPEED, 50.0..=10000.0;
        SPEED_RATIO = "speed_ratio": RATIO, 0.1..=2.0;
        IMPELLER = "curve_impeller": DIAMETER, 10.0..=5000.0;
        CONSTANT = "curve.constant": FIT;
        LINEAR = "curve.linear": FIT;
        SQUARE = "curve.square": FIT;
        POWER_COEFFICIENT = "curve.coefficient": FIT;
        TRIM = "trim": RATIO;
        RATIO = "affinity_ratio": RATIO;
        DRIVE_SHARE = "drive_share": RATIO;
        SLOWED_SPEED_RATIO = "slowed_speed_ratio": RATIO;
        SLOWED_RATIO = "slowed_affinity_ratio": RATIO;
        BEST_FLOW = "best_flow": FLOW;
        HOMOLOGOUS_FLOW = "homologous_flow": FLOW;
        EYE_FLOW = "eye_flow": FLOW;
        MAKERS_HEAD = "makers_head": METRES;
        MAKERS_NPSH = "makers_npsh": METRES;
        TOP_HEAD = "top_head": METRES;
        PUMP_HEAD = "pump_head": METRES;
        CLOSURE = "operating_point": FINE_METRES;
        FLOW_SHARE = "best_flow_share": SHARE;
        INLET_HEAD = "inlet_head": METRES;
        GREATEST_POWER = "greatest_shaft_power": POWER;
    }

    /// A vertical pump's column.
    column {
        LENGTH = "length": METRES, 0.1..=1000.0;
        BORE = "bore": DIAMETER, 25.0..=5000.0;
        FRICTION_FACTOR = "friction_factor": SMALL_NUMBER, 0.004..=1.0;
        SHAFT_LOSS = "shaft_loss_per_100m": FINE_POWER, 0.0..=500.0;
        THRUST_FACTOR = "thrust_factor": LINE_DENSITY, 0.0..=5000.0;
        SHAFT_WEIGHT = "shaft_weight": LINE_DENSITY, 0.0..=1000.0;
        VELOCITY = "velocity": VELOCITY;
        FRICTION_LOSS = "friction_loss": FINE_METRES;
        ELBOW_LOSS = "elbow_loss": FINE_METRES;
        LINE_SHAFT_LOSS = "line_shaft_loss": FINE_POWER;
        BOWL_POWER = "bowl_power": POWER;
        THRUST = "thrust": FORCE;
    }

    /// A maker's offer.
    quote {
        BRAKE_POWER = "brake_power": POWER, 0.01..=1e5;
        SUCTION_NOZZLE = "suction_nozzle": DIAMETER, 10.0..=5000.0;
        DISCHARGE_NOZZLE = "discharge_nozzle": DIAMETER, 10.0..=5000.0;
        CASING_PRESSURE = "casing_pressure": PRESSURE, 0.01..=100.0;
        UPKEEP_SHARE = "upkeep": SHARE, 0.0..=100.0;
        PRICE = "price": AMOUNT;
        UPKEEP = "upkeep_cost": AMOUNT;
        PRESSURE_NEEDED = "casing_pressure_needed": PRESSURE;
        CHOSEN = "quote": COUNT;
    }

    /// A sump through one day.
    day {
        HOUR = "hour": FACTOR, 0.0..=23.999;
        INFLOW = "inflow": FLOW, 0.0..=1e5;
        FACTOR = "factor": FACTOR, 0.0..=20.0;
        STARTS = "starts": COUNT;
        RUN_TIME = "run_time": FINE_HOURS;
        LONGEST_REST = "longest_rest": MINUTES;
        RECEIVED = "received": VOLUME;
        PUMPED = "pumped": VOLUME;
        MEAN_VOLUME = "mean_volume": VOLUME;
        ENERGY = "energy": FINE_ENERGY;
        FINAL_LEVEL = "final_level": METRES;
        PEAK_LEVEL = "peak_level": METRES;
        BUSIEST_HOUR = "starts_per_hour": STARTS;
        RETENTION = "retention": MINUTES;
        SPECIFIC_ENERGY = "specific_energy": SPECIFIC_ENERGY;
    }

    /// Blowers and air lines.
    air {
        DUTY = "duty": COUNT, 1.0..=24.0;
        STANDBY = "standby": COUNT, 0.0..=24.0;
        EFFICIENCY = "efficiency": SHARE, 20.0..=100.0;
        INLET_LOSS = "inlet_loss": LOW_PRESSURE, 0.0..=20.0;
        DEPTH = "depth": METRES, 0.0..=30.0;
        DIFFUSER_LOSS = "diffuser_loss": LOW_PRESSURE, 0.0..=100.0;
        INLET_TEMPERATURE = "inlet_temperature": ABSOLUTE_TEMPERATURE;
        STANDARD_DENSITY = "standard_density": AIR_DENSITY;
        LINE_TEMPERATURE = "line_temperature": ABSOLUTE_TEMPERATURE;
        VISCOSITY = "viscosity": AIR_VISCOSITY;
        OUTFLOW = "outflow": AIR_FLOW;
        PRESSURE_NEEDED = "pressure_needed": FINE_PRESSURE;
        NODE_PRESSURE = "absolute_pressure": FINE_PRESSURE;
        FLOW = "flow": AIR_FLOW;
        CARRIED_FLOW = "carried_flow": AIR_FLOW;
        MASS_FLOW = "mass_flow": MASS_FLOW;
        DENSITY = "density": AIR_DENSITY;
        KINEMATIC_VISCOSITY = "kinematic_viscosity": KINEMATIC;
        ACTUAL_FLOW = "actual_flow": AIR_FLOW;
        RESISTANCE = "resistance": COEFFICIENT;
        INLET_PRESSURE = "inlet_pressure": FINE_PRESSURE;
        PRESSURE_DROP = "pressure_drop": FINE_PRESSURE;
        EXCESS = "excess_pressure": FINE_PRESSURE;
        COUNT = "count": COUNT;
        BLOWER_FLOW = "flow": AIR_FLOW;
        SUCTION_PRESSURE = "suction_pressure": LOW_PRESSURE;
        INLET_FLOW = "inlet_flow": AIR_FLOW;
        DISCHARGE_PRESSURE = "pressure": LOW_PRESSURE;
        PRESSURE_RATIO = "pressure_ratio": RATIO;
        HEATED_TEMPERATURE = "heated_temperature": ABSOLUTE_TEMPERATURE;
        DISCHARGE_TEMPERATURE = "temperature": TEMPERATURE;
        SHAFT_POWER = "shaft_power": POWER;
        GREATEST_PRESSURE = "greatest_pressure": PRESSURE;
    }

    /// The chamber in which dry pumps stand.
    pit {
        BODY = "body": METRES;
        LENGTH = "length": METRES;
        WIDTH = "width": METRES;
        AREA = "area": AREA;
        FLOOR_LEVEL = "floor_level": METRES;
        DEPTH = "depth": METRES;
    }

    /// The sizes that a line could have.
    sizes {
        RECOVERY = "capital_recovery": SMALL_NUMBER;
        POWER = "loss_power": FINE_POWER;
        UNIT_PRICE = "unit_price": AMOUNT;
        INVESTMENT = "investment": AMOUNT;
        CAPITAL_COST = "capital_cost": AMOUNT;
        ADOPTED_COST = "yearly_cost": AMOUNT;
    }

    /// A row of a maker's pipe table.
    maker {
        OUTER_DIAMETER = "outer_diameter": DIAMETER, 5.0..=5000.0;
        WALL = "wall": THICKNESS, 0.3..=500.0;
        RATING = "working_pressure": PRESSURE, 0.01..=100.0;
        LINING = "lining": THICKNESS, 0.0..=50.0;
    }

    /// A line's surveyed profile.
    profile {
        CHAINAGE = "chainage": METRES, 0.0..=1e7;
        GROUND = "ground": METRES, -5000.0..=9000.0;
        INVERT = "invert": METRES, -5000.0..=9000.0;
        LOSS_SHARE = "loss_share": RATIO;
        HEAD = "head": METRES;
        PRESSURE = "pressure": PRESSURE;
        HIGHEST_HEAD = "highest_head": METRES;
        LOWEST_HEAD = "lowest_head": METRES;
        CREST_LOSS = "crest_loss": FINE_METRES;
        COVER = "cover": METRES;
        TRENCH_DEPTH = "trench_depth": METRES;
        TRENCH = "trench": VOLUME;
        FRICTION_LENGTH = "friction_length": METRES;
        AIR_VALVE_NEEDED = "air_valve_needed": DIAMETER;
        DRAIN_NEEDED = "drain_needed": DIAMETER;
        AIR_VALVES = "air_valves": COUNT;
        DRAINS = "drains": COUNT;
    }

    /// Water hammer in a main, by hand and by simulation.
    surge {
        LENGTH = "length": METRES;
        TRAVEL_TIME = "travel_time": FINE_SECONDS;
        WAVE_SPEED = "wave_speed": WAVE_SPEED;
        VELOCITY = "velocity": VELOCITY;
        ROUND_TRIP = "round_trip": SECONDS;
        SLOPE = "slope": COEFFICIENT;
        MENDILUCE_C = "mendiluce_c": SECONDS, 0.0..=5.0;
        MENDILUCE_K = "mendiluce_k": FACTOR, 0.5..=3.0;
        STOP_TIME = "stop_time": SECONDS, 0.01..=3600.0;
        CRITICAL_LENGTH = "critical_length": METRES;
        JOUKOWSKY = "joukowsky": ROUGH_METRES;
        MICHAUD = "michaud": ROUGH_METRES;
        COLUMN_NUMBER = "column_number": SMALL_NUMBER;
        UPSURGE = "upsurge": ROUGH_METRES;
        DOWNSURGE = "downsurge": ROUGH_METRES;
        HAND_SURGE = "hand_surge": ROUGH_METRES;
        DISTANCE = "distance_to_outlet": METRES;
        ELEVATION = "elevation": METRES;
        LOW_HEAD = "low_head": METRES;
        HAND_MARGIN = "hand_margin": ROUGH_METRES;
        INERTIA = "inertia": INERTIA, 0.0..=1e6;
        PUMP_INERTIA = "pump_inertia": INERTIA;
        MOTOR_INERTIA = "motor_inertia": INERTIA;
        RUNNING_SPEED = "running_speed": SPEED;
        HALF_TIME = "half_time": FINE_SECONDS;
        TIME_STEP = "time_step": FINE_SECONDS;
        DURATION = "duration": SECONDS;
        HIGHEST_HEAD = "highest_head": METRES;
        LOWEST_HEAD = "lowest_head": METRES;
        PEAK_TIME = "peak_time": SECONDS;
        HIGHEST_PRESSURE = "highest_pressure": PRESSURE;
        LOWEST_PRESSURE = "lowest_pressure": LOW_PRESSURE;
        RISE = "rise": ROUGH_METRES;
        VAPOUR_MARGIN = "vapour_margin": METRES;
        VACUUM = "vacuum": LOW_PRESSURE;
        REFINED_HIGH = "refined_highest_pressure": PRESSURE;
        REFINED_LOW = "refined_lowest_pressure": LOW_PRESSURE;
        GRID_CHANGE = "grid_change": SHARE;
    }

    /// An air vessel.
    vessel {
        EXPONENT = "polytropic_exponent": FACTOR, 1.0..=1.4;
        CONNECTION = "connection": DIAMETER, 10.0..=5000.0;
        OUTFLOW_K = "outflow_k": FACTOR, 0.0..=1e4;
        INFLOW_K = "inflow_k": FACTOR, 0.0..=1e5;
        MAX_PRESSURE = "max_pressure": PRESSURE, 0.01..=100.0;
        AIR_VOLUME = "air_volume": FINE_VOLUME, 0.001..=5000.0;
        GREATEST_AIR = "greatest_air": FINE_VOLUME;
        LEAST_AIR = "least_air": FINE_VOLUME;
        VOLUME_NEEDED = "volume_needed": FINE_VOLUME;
        VOLUME = "volume": VOLUME, 0.002..=10000.0;
        PRESSURE = "greatest_pressure": PRESSURE;
    }

    /// A relief valve.
    relief {
        SET_PRESSURE = "set_pressure": PRESSURE, 0.01..=100.0;
        OVERPRESSURE = "overpressure": SHARE, 1.0..=100.0;
        COEFFICIENT = "discharge_coefficient": FACTOR, 0.05..=1.0;
        SET_HEAD = "set_head": METRES;
        DIAMETER = "diameter": DIAMETER;
        CAPACITY = "capacity": FLOW;
        RELIEVED = "relieved": FINE_VOLUME;
    }

    /// The thrust at a fitting, and its block.
    anchor {
        SOIL_BEARING = "soil_bearing": BEARING, 5.0..=5000.0;
        PRESSURE = "thrust_pressure": PRESSURE;
        AREA = "thrust_area": FINE_AREA;
        OTHER_DIAMETER = "other_diameter": DIAMETER;
        ANGLE = "angle": FINE_ANGLE, 1.0..=90.0;
        THRUST = "thrust": FORCE;
        BEARING_AREA = "bearing_area": AREA;
        HEIGHT = "height": METRES;
        WIDTH = "width": METRES;
        THICKNESS = "thickness": METRES;
        VOLUME = "volume": FINE_VOLUME;
        PROPORTION = "proportion": FACTOR;
    }

    /// The supports of an exposed line.
    support {
        LENGTH = "exposed_length": METRES;
        WEIGHT = "weight": LINE_LOAD;
        SECOND_MOMENT = "second_moment": SECOND_MOMENT;
        USUAL_SPAN = "usual_span": METRES;
        SPAN = "span": METRES;
        COUNT = "count": COUNT;
    }

    /// The power supply of a station, or of blowers.
    supply {
        VOLTAGE = "voltage": VOLTAGE, 100.0..=35000.0;
        POWER_FACTOR = "power_factor": FACTOR, 0.3..=1.0;
        AUXILIARY_LOAD = "auxiliary_load": ACTIVE_POWER, 0.0..=1e5;
        STARTING_RATIO = "starting_ratio": FACTOR, 1.0..=12.0;
        MOTOR_CURRENT = "motor_current": CURRENT;
        TABLE_CURRENT = "table_current": CURRENT;
        CONDUCTOR_CURRENT = "conductor_current": CURRENT;
        MOTOR_INPUT = "motor_input": ACTIVE_POWER;
        POWER = "power": ACTIVE_POWER;
        DEMAND = "demand": APPARENT_POWER;
        CURRENT = "current": CURRENT;
        TRANSFORMER_NEEDED = "transformer_needed": APPARENT_POWER;
        TRANSFORMER = "transformer_rating": APPARENT_POWER, 1.0..=1e6;
        TRANSFORMERS = "transformers": COUNT;
        STARTING_LOAD = "starting_load": APPARENT_POWER;
        STARTING_NEED = "starting_need": APPARENT_POWER;
        DERATING = "altitude_derating": COEFFICIENT;
        GENERATOR_NEEDED = "generator_needed": ACTIVE_POWER;
        GENERATOR = "generator_rating": ACTIVE_POWER, 1.0..=1e6;
        GENERATORS = "generators": COUNT;
        SHARE_NEEDED = "needed_of_each": APPARENT_POWER;
        GENERATOR_SHARE = "generator_needed_of_each": ACTIVE_POWER;
    }

    /// What a project says of its maintenance.
    task {
        RUNNING = "every": HOURS, 1.0..=1e6;
        DURATION = "duration": MINUTES, 1.0..=10000.0;
        SPARES = "count": COUNT, 1.0..=1e6;
    }

    /// The figures of the catalogue, where they are explained or audited.
    concept {
        LENGTH = "quantity": METRES;
        AREA = "quantity": AREA;
        VOLUME = "quantity": VOLUME;
        MASS = "quantity": MASS;
        PIECES = "quantity": COUNT;
        PART = "quantity": RATIO;
        DIRECT_COST = "direct_cost": AMOUNT;
        UNIT_PRICE = "unit_price": AMOUNT;
        AMOUNT = "amount": AMOUNT;
        SUBTOTAL = "subtotal": AMOUNT;
        TAX = "tax": AMOUNT;
        TOTAL = "total": AMOUNT;
    }

    /// What an audit allows.
    claim {
        TOLERANCE = "tolerance": SHARE, 0.0..=100.0;
    }

    /// Design flows.
    demand {
        POPULATION = "population": PEOPLE, 1.0..=3e7;
        DWELLINGS = "dwellings": COUNT, 0.0..=1e7;
        OCCUPANCY = "occupancy": FACTOR, 0.1..=1000.0;
        GROWTH = "growth": SHARE, 0.0..=15.0;
        HORIZON = "horizon": YEARS, 1.0..=50.0;
        GROWTH_FACTOR = "growth_factor": RATIO;
        DESIGN_POPULATION = "design_population": PEOPLE;
        SUPPLY = "supply": DAILY_LITRES, 1.0..=1e6;
        METERED = "metered_flow": SMALL_FLOW, 0.0..=1e5;
        CONSUMPTION = "consumption": SMALL_FLOW;
        RETURN_FACTOR = "return_factor": FACTOR, 0.3..=1.0;
        CONTRIBUTION = "contribution": DAILY_LITRES;
        EXTRA = "extra_flow": SMALL_FLOW, 0.0..=1e5;
        PRESENT_MEAN = "present_flow": SMALL_FLOW;
        MEAN = "mean_flow": SMALL_FLOW;
        MIN = "min_flow": SMALL_FLOW;
        HARMON = "harmon": COEFFICIENT;
        HARMON_FLOOR = "harmon_floor": FACTOR, 1.5..=3.8;
        SAFETY = "safety_factor": FACTOR, 1.0..=3.0;
        PEAK = "peak_flow": SMALL_FLOW;
        MAX = "max_flow": SMALL_FLOW;
        DAILY_FACTOR = "daily_factor": FACTOR, 1.0..=3.0;
        HOURLY_FACTOR = "hourly_factor": FACTOR, 1.0..=4.0;
        DAILY_PEAK = "daily_peak": SMALL_FLOW;
        HOURLY_PEAK = "hourly_peak": SMALL_FLOW;
        PUMPING_HOURS = "pumping_hours": HOURS, 1.0..=24.0;
        AREA = "area": HECTARES, 0.001..=1e5;
        RUNOFF = "runoff": FACTOR, 0.01..=1.0;
        INTENSITY = "intensity": RAINFALL, 1.0..=600.0;
        STORM = "storm_flow": FLOW;
    }

    /// A sewer as a whole. What has a range may be stated.
    sewer {
        MANNING_N = "manning_n": SMALL_NUMBER, 0.005..=0.05;
        LEAST_SIZE = "min_size": DIAMETER, 20.0..=1000.0;
        COVER = "cover": METRES, 0.2..=5.0;
        DEPTH = "depth": METRES, 0.3..=6.0;
        GREATEST_DEPTH = "max_depth": METRES, 1.0..=30.0;
        TRENCH_WIDTH = "trench_width": METRES, 0.1..=6.0;
        LEAST_SLOPE = "min_slope": SLOPE, 0.1..=50.0;
        LEAST_VELOCITY = "min_velocity": ROUGH_VELOCITY, 0.05..=2.0;
        ADVISED_VELOCITY = "advised_velocity": ROUGH_VELOCITY, 0.5..=12.0;
        GREATEST_VELOCITY = "max_velocity": ROUGH_VELOCITY, 0.5..=12.0;
        SPACING = "spacing": WHOLE_METRES, 20.0..=500.0;
        MANHOLE_DEPTH = "manhole_depth": METRES, 0.5..=6.0;
        OUTLET_LEVEL = "outlet_level": METRES, -500.0..=6000.0;
        SERVICE_DEPTH = "service_depth": METRES, 0.0..=6.0;
        MARGIN = "margin": METRES, 0.0..=2.0;
        PUMP_FLOW = "pump_flow": FLOW, 0.1..=50.0;
        PUMP_HEAD = "max_head": ROUGH_METRES, 3.0..=200.0;
        PUMP_EFFICIENCY = "efficiency": SHARE, 5.0..=90.0;
        SERVICE_LOSS = "service_loss": METRES, 0.0..=30.0;
        FLOW_PER_DWELLING = "flow_per_dwelling": SMALL_FLOW, 0.001..=1.0;
        BASE_FLOW = "base_flow": FLOW, 0.0..=20.0;
        RETENTION = "max_retention": HOURS, 1.0..=200.0;
        EMPTYINGS = "emptyings": COUNT, 1.0..=100.0;
        DESLUDGING = "desludging": YEARS, 1.0..=10.0;
        TANK_AREA = "tank_area": AREA, 0.5..=100.0;
        PIT_DWELLINGS = "dwellings_per_pit": COUNT, 1.0..=8.0;
        VALVE_VOLUME = "valve_volume": LITRES, 10.0..=500.0;
        VALVE_CYCLE = "valve_cycle": WHOLE_SECONDS, 5.0..=600.0;
        VALVE_FLOW = "valve_flow": FLOW, 0.1..=5.0;
        STATIC_LIMIT = "max_static_loss": ROUGH_METRES, 0.5..=7.0;
        FRICTION_LIMIT = "max_friction_loss": ROUGH_METRES, 0.1..=5.0;
        VACUUM = "vacuum": ROUGH_METRES, 2.0..=9.5;
        TWO_PHASE = "two_phase_factor": FACTOR, 1.0..=10.0;
        PUMP_DOWN = "pump_down_factor": FACTOR, 0.1..=1.0;
        VACUUM_DUTY = "duty": COUNT, 1.0..=10.0;
        VACUUM_STANDBY = "standby": COUNT, 0.0..=10.0;
        VACUUM_PUMP_FLOW = "vacuum_pump_flow": PLANT_FLOW, 1.0..=5000.0;
        SPECIFIC_POWER = "specific_power": SPECIFIC_ENERGY, 0.005..=0.2;
        VACUUM_HOURS = "daily_hours": HOURS, 1.0..=24.0;
        DISCHARGE_FLOW = "discharge_flow": FLOW, 0.1..=2000.0;
        TANK_LEVEL = "level": METRES, -500.0..=6000.0;
        LEAST_CONNECTIONS = "min_connections": COUNT, 1.0..=1000.0;
        ENERGY = "energy": ENERGY;
        LONGEST = "longest_line": METRES;
        RISE = "rise": METRES;
        SCORE = "score": COUNT;
        INVESTMENT = "investment": AMOUNT;
        UNPRICED = "unpriced": COUNT;
        FAILURES = "failures": COUNT;
        EXCAVATION = "excavation": VOLUME;
    }

    /// A reach of a sewer, or one of its nodes.
    reach {
        GROUND = "ground": METRES, -500.0..=6000.0;
        INVERT = "invert": FINE_METRES, -500.0..=6000.0;
        DWELLINGS = "dwellings": COUNT, 0.0..=1e6;
        INFLOW = "inflow": SMALL_FLOW, 0.0..=1e5;
        FLOW = "flow": SMALL_FLOW, 0.0..=1e5;
        SLOPE = "slope": SLOPE, 0.05..=500.0;
        LOWEST = "lowest_level": METRES, -500.0..=6000.0;
        HIGHEST = "highest_level": METRES, -500.0..=6000.0;
        PITS = "pits": COUNT, 0.0..=1e5;
        LIFTS = "lifts": COUNT, 0.0..=1e4;
        SERVED = "served": COUNT;
        SERVED_LENGTH = "served_length": METRES;
        CONCENTRATED = "concentrated_flow": SMALL_FLOW;
        SHARE = "share": FINE_RATIO;
        FLUSH = "flush_flow": FLOW;
        GROUND_SLOPE = "ground_slope": SLOPE;
        FULL_VELOCITY = "full_velocity": VELOCITY;
        FULL_FLOW = "full_flow": FLOW;
        CAPACITY_SHARE = "capacity_share": SHARE;
        LEAST_BORE = "required_diameter": DIAMETER;
        ANGLE = "angle": FINE_ANGLE;
        WATER_DEPTH = "water_depth": FINE_METRES;
        WET_AREA = "wet_area": FINE_AREA;
        UPPER_DEPTH = "upper_depth": METRES;
        LOWER_DEPTH = "lower_depth": METRES;
        MEAN_DEPTH = "mean_depth": METRES;
        UPPER_INVERT = "upper_invert": FINE_METRES;
        LOWER_INVERT = "lower_invert": FINE_METRES;
        MANHOLES = "manholes": COUNT;
        EXTRA_DEPTH = "extra_depth": METRES;
        CLEAN_OUTS = "clean_outs": COUNT;
        UPPER_HEAD = "upper_head": FINE_METRES;
        LOWER_HEAD = "lower_head": FINE_METRES;
        MARGIN = "margin": METRES;
        FREEBOARD = "freeboard": METRES;
        TANK_CHAINAGE = "chainage": METRES, 0.0..=1e5;
        TANK_OUTLET = "level": METRES, -500.0..=6000.0;
        RUNNING = "pumps_running": COUNT;
        PUMP_HEAD = "pump_head": METRES;
        RETENTION = "retention": FINE_HOURS;
        CAMP = "settling_velocity": VELOCITY;
        RECOMMENDED_FLOW = "recommended_flow": FLOW;
        GREATEST_FLOW = "greatest_flow": FLOW;
        RUN_IN_SIZE = "run_in_size": METRES;
        GREATEST_RUN = "greatest_run": WHOLE_METRES;
        MEAN_PEAK = "mean_peak": SMALL_FLOW;
        LIFT_HEIGHT = "lift_height": METRES;
        DEEPENING = "deepening": SLOPE;
        FIRST_LIFT = "first_lift": METRES;
        FIRST_HEIGHT = "first_height": FINE_METRES;
        LIFT_SPACING = "lift_spacing": METRES;
        NEXT_HEIGHT = "next_height": FINE_METRES;
        SINCE_LIFT = "since_lift": METRES;
        SINKING_RUN = "sinking_run": METRES;
        APPROACH = "approach": METRES;
        SERIES = "series": COUNT;
        STATIC_LOSS = "static_loss": FINE_METRES;
        PATH_STATIC = "path_static_loss": FINE_METRES;
        PATH_FRICTION = "path_friction_loss": FINE_METRES;
        PATH_LOSS = "path_loss": FINE_METRES;
        PATH_LENGTH = "path_length": METRES;
        LEVEL_DIFFERENCE = "level_difference": METRES;
        PIT_FLOW = "pit_flow": SMALL_FLOW;
        VALVES = "valves_per_pit": COUNT;
    }

    /// A vacuum station.
    vacuum {
        VALVE_CAPACITY = "valve_capacity": FLOW;
        GREATEST_PIT_FLOW = "greatest_pit_flow": FLOW;
        FILL_TIME = "fill_time": FINE_HOURS;
        NEEDED = "vacuum_needed": METRES;
        POSSIBLE = "vacuum_possible": METRES;
        OPERATING_VOLUME = "operating_volume": FINE_VOLUME;
        LEAST_CYCLES = "cycles_at_min": STARTS;
        MEAN_CYCLES = "cycles_at_mean": STARTS;
        TANK = "tank_volume": VOLUME;
        PIPE_VOLUME = "pipe_volume": VOLUME;
        LENGTH_FACTOR = "length_factor": COUNT;
        BY_FLOW = "capacity_by_flow": FLOW;
        BY_TIME = "capacity_by_time": FLOW;
        REQUIRED = "capacity_required": FLOW;
        CAPACITY = "vacuum_capacity": FLOW;
        PUMP_DOWN = "pump_down_time": WHOLE_SECONDS;
        INSTALLED = "vacuum_pumps": COUNT;
    }

    /// What stands at each dwelling.
    house {
        PEAK = "dwelling_flow": SMALL_FLOW;
        DAILY = "daily_volume": LITRES;
        SUMP = "sump_volume": LITRES;
        PEOPLE = "tank_population": PEOPLE;
        RETENTION = "tank_retention": DAYS;
        SETTLING = "settling_volume": FINE_VOLUME;
        SLUDGE = "sludge_volume": FINE_VOLUME;
        CLEAR_DEPTH = "clear_depth": FINE_METRES;
        LIQUID_DEPTH = "liquid_depth": FINE_METRES;
        VOLUME = "septic_volume": FINE_VOLUME;
        WIDTH = "septic_width": METRES;
        LENGTH = "septic_length": METRES;
        HEIGHT = "septic_height": METRES;
        TANK_FLOW = "tank_flow": DAILY_LITRES;
    }

    /// An industrial water supply.
    water {
        FLOW = "flow": PLANT_FLOW, 0.0..=1e5;
        TEST_VOLUME = "volume": LITRES, 0.1..=1e7;
        TEST_TIME = "time": SECONDS, 0.1..=1e6;
        GROSS = "gross_flow": PLANT_FLOW;
        RETURNED = "returned_flow": PLANT_FLOW;
        NET = "net_flow": PLANT_FLOW;
        QUANTITY = "quantity": PEOPLE, 0.0..=1e8;
        SHIFTS = "shifts": COUNT, 1.0..=3.0;
        ALLOWANCE = "allowance": DAILY_LITRES, 0.01..=1e6;
        DAILY = "daily_use": DAILY_LITRES;
        ALLOWED = "allowances_flow": SMALL_FLOW;
        SAFETY = "safety_factor": FACTOR, 1.0..=5.0;
        ANCILLARY = "ancillary_flow": SMALL_FLOW;
        ADOPTED = "adopted_flow": SMALL_FLOW, 0.0..=1e5;
        YIELD = "yield": PLANT_FLOW, 0.01..=1e4;
        WELLHEAD = "ground": METRES, -500.0..=6000.0;
        STATIC_DEPTH = "static_depth": METRES, 0.0..=2000.0;
        PUMPING_DEPTH = "pumping_depth": METRES, 0.0..=2000.0;
        DRAWDOWN = "drawdown": METRES;
        AVAILABLE = "available_flow": PLANT_FLOW;
        COVERAGE = "coverage": FACTOR;
        VOLUME = "volume": VOLUME, 0.1..=1e6;
        AUTONOMY = "autonomy": FINE_HOURS, 0.1..=2000.0;
        RESERVE = "reserve": FINE_HOURS;
        TANK_INFLOW = "inflow": PLANT_FLOW, 0.0..=1e5;
        TANK_OUTFLOW = "outflow": PLANT_FLOW, 0.001..=1e5;
        DEFICIT = "deficit": PLANT_FLOW;
        HARDNESS = "hardness": CONCENTRATION, 0.0..=1e4;
        SOFTENED = "softened_hardness": CONCENTRATION, 0.0..=1e4;
        PH = "ph": FACTOR, 2.0..=12.0;
        SOLIDS = "dissolved_solids": CONCENTRATION, 1.0..=1e5;
        CALCIUM = "calcium": CONCENTRATION, 1.0..=1e4;
        ALKALINITY = "alkalinity": CONCENTRATION, 1.0..=1e4;
        TEMPERATURE = "temperature": TEMPERATURE, 0.0..=100.0;
        SATURATION = "saturation_ph": FACTOR;
        LANGELIER = "langelier": FACTOR;
        RYZNAR = "ryznar": FACTOR;
    }

    /// Limits and criteria, which depend on the service and which a project may override.
    limit {
        MAIN_VELOCITY = "main_velocity": ROUGH_VELOCITY, 0.05..=30.0;
        SUCTION_VELOCITY = "suction_velocity": ROUGH_VELOCITY, 0.05..=30.0;
        DISCHARGE_VELOCITY = "discharge_velocity": ROUGH_VELOCITY, 0.05..=30.0;
        MIN_VELOCITY = "min_velocity": ROUGH_VELOCITY, 0.0..=5.0;
        WEAR_VELOCITY = "wear_velocity": ROUGH_VELOCITY, 0.05..=30.0;
        MIN_MAIN_SIZE = "min_main_size": DIAMETER, 0.0..=3000.0;
        MIN_CONNECTION_SIZE = "min_connection_size": DIAMETER, 0.0..=3000.0;
        MIN_LOSS_FACTOR = "min_loss_factor": FACTOR, 1.0..=20.0;
        MIN_RETURN_RATIO = "min_return_ratio": SHARE, 0.0..=500.0;
        MAX_RETURN_RATIO = "max_return_ratio": SHARE, 0.0..=500.0;
        MAX_SPEED = "max_speed": SPEED, 50.0..=10000.0;
        MIN_SPHERE = "min_sphere": DIAMETER, 0.0..=1000.0;
        MIN_PUMPS = "min_pumps": COUNT, 1.0..=24.0;
        MIN_VALVES = "min_valves": COUNT, 0.0..=4.0;
        APPROACH_VELOCITY = "approach_velocity": ROUGH_VELOCITY, 0.01..=5.0;
        MOUTH_VELOCITY = "mouth_velocity": ROUGH_VELOCITY, 0.1..=10.0;
        BELL_VELOCITY = "bell_velocity": ROUGH_VELOCITY, 0.3..=5.0;
        MOUTH_COVER = "mouth_cover": METRES, 0.0..=10.0;
        FLOODED_DEPTH = "flooded_depth": METRES, 0.0..=10.0;
        LEVEL_STEP = "level_step": METRES, 0.01..=2.0;
        FREEBOARD = "freeboard": METRES, 0.0..=5.0;
        MAX_ACTIVE_DEPTH = "max_active_depth": METRES, 0.2..=50.0;
        MIN_CYCLE = "min_cycle": MINUTES, 0.0..=240.0;
        LARGE_MOTOR = "large_motor": METRIC_RATING, 0.0..=10000.0;
        LARGE_MOTOR_CYCLE = "large_motor_cycle": MINUTES, 0.0..=240.0;
        MAX_SHARED_CYCLE = "max_shared_cycle": MINUTES, 1.0..=240.0;
        MAX_STARTS = "max_starts": STARTS, 0.1..=120.0;
        MAX_OFF_TIME = "max_off_time": MINUTES, 1.0..=10000.0;
        MIN_ON_TIME = "min_on_time": MINUTES, 0.0..=240.0;
        MAX_RETENTION = "max_retention": MINUTES, 1.0..=10000.0;
        NPSH_RATIO = "npsh_ratio": FACTOR, 1.0..=5.0;
        NPSH_MARGIN = "npsh_margin": METRES, 0.0..=20.0;
        SHUTOFF_RATIO = "shutoff_ratio": FACTOR, 1.0..=5.0;
        MOTOR_MARGIN = "motor_margin": FACTOR, 1.0..=2.0;
        GRAVITY_MARGIN = "gravity_margin": FACTOR, 1.0..=5.0;
        MIN_PRESSURE = "min_pressure": PRESSURE, 0.0..=50.0;
        MAX_PRESSURE = "max_pressure": PRESSURE, 0.0..=50.0;
        LEAST_PREFERRED = "least_preferred_flow": SHARE, 0.0..=100.0;
        LEAST_PREFERRED_MIXED = "least_preferred_mixed_flow": SHARE, 0.0..=100.0;
        MOST_PREFERRED = "most_preferred_flow": SHARE, 100.0..=200.0;
        DRIVE_TURNDOWN = "drive_turndown": SHARE, 10.0..=100.0;
        BAY_VELOCITY = "bay_velocity": ROUGH_VELOCITY, 0.05..=5.0;
        TRENCH_VELOCITY = "trench_velocity": ROUGH_VELOCITY, 0.05..=5.0;
        INLET_VELOCITY = "inlet_velocity": ROUGH_VELOCITY, 0.05..=5.0;
        DRY_INLET_VELOCITY = "dry_inlet_velocity": ROUGH_VELOCITY, 0.05..=5.0;
        PIT_CLEARANCE = "pit_clearance": METRES, 0.3..=5.0;
        MIN_STRETCH = "min_stretch": METRES, 0.0..=1e6;
        MIN_COVER = "min_cover": METRES, 0.0..=10.0;
        MIN_RISE = "min_rise": METRES, 0.001..=50.0;
        AIR_VALVE_SPACING = "air_valve_spacing": WHOLE_METRES, 50.0..=1e6;
        AIR_VALVE_RATIO = "air_valve_ratio": COEFFICIENT, 0.01..=1.0;
        DRAIN_RATIO = "drain_ratio": COEFFICIENT, 0.01..=1.0;
        MIN_VALVE_SIZE = "min_valve_size": DIAMETER, 10.0..=600.0;
        SLOW_SURGE_FACTOR = "slow_surge_factor": FACTOR, 1.0..=2.0;
        INERTIA_SHARE = "inertia_share": FACTOR, 0.0..=2.0;
        STOPPED_PUMP_LOSS = "stopped_pump_loss": FACTOR, 0.0..=100.0;
        SURGE_REACHES = "surge_reaches": COUNT, 10.0..=1000.0;
        SURGE_VACUUM = "surge_vacuum": LOW_PRESSURE, 0.0..=100.0;
        VESSEL_MARGIN = "vessel_margin": FACTOR, 1.0..=3.0;
        RELIEF_MARGIN = "relief_margin": FACTOR, 1.0..=3.0;
        THRUST_SAFETY = "thrust_safety": FACTOR, 1.0..=5.0;
        MAX_BLOCK_PROPORTION = "max_block_proportion": FACTOR, 1.0..=50.0;
        MAX_SAG = "max_sag": THICKNESS, 0.1..=100.0;
        SUPPLY_MARGIN = "supply_margin": FACTOR, 1.0..=3.0;
        VOLTAGE_DIP = "voltage_dip": SHARE, 5.0..=50.0;
        GENERATOR_REACTANCE = "generator_reactance": FACTOR, 0.05..=0.6;
    }

    /// Where a formula stops holding.
    validity {
        TURBULENT_REYNOLDS = "turbulent_reynolds": COUNT;
        RELATIVE_ROUGHNESS = "relative_roughness": FACTOR;
        HAZEN_WILLIAMS_BORE = "hazen_williams_bore": DIAMETER;
        HAZEN_WILLIAMS_VELOCITY = "hazen_williams_velocity": ROUGH_VELOCITY;
        LEAST_HEAD = "least_head": METRES;
        IMBALANCE = "imbalance": FLOW;
        CLOSURE = "closure": FINE_METRES;
        LEAST_TRIM = "least_trim": FACTOR;
        HOTTEST = "hottest": TEMPERATURE;
        MODEL_PUMP_FLOW = "model_pump_flow": FLOW;
        MODEL_STATION_FLOW = "model_station_flow": FLOW;
        HIGH_SPECIFIC_SPEED = "high_specific_speed": COUNT;
        STEEPEST_MAIN = "steepest_main": FACTOR;
        VAPOUR_MARGIN = "vapour_margin": METRES;
        GRID_CHANGE = "grid_change": SHARE;
        LIFT_SPACING = "least_lift_spacing": WHOLE_METRES;
        LIFT_APPROACH = "least_approach": WHOLE_METRES;
        LIFT_SERIES = "most_lifts": COUNT;
        LIFT_RUN = "lift_run": WHOLE_METRES;
        LIFT_TO_BRANCH = "lift_to_branch": ROUGH_METRES;
        PUMP_DOWN_LEAST = "least_pump_down": WHOLE_SECONDS;
        PUMP_DOWN_MOST = "most_pump_down": WHOLE_SECONDS;
        MOST_CYCLES = "most_cycles": STARTS;
        LEAST_TANK = "least_tank": VOLUME;
        SEPTIC_FLOW = "septic_flow": DAILY_LITRES;
        RATIONAL_AREA = "rational_area": HECTARES;
        WHOLE_DAY = "whole_day": HOURS;
        HARDEST = "hardest": CONCENTRATION;
        DESIRABLE_HARDNESS = "desirable_hardness": CONCENTRATION;
        LANGELIER = "balanced": FACTOR;
        NO_MARGIN = "no_margin": METRES;
    }

    /// Assumptions that serve only to estimate quantities.
    estimating {
        WALL_THICKNESS = "wall_thickness": METRES, 0.05..=3.0;
        BASE_THICKNESS = "base_thickness": METRES, 0.05..=3.0;
        COVER_THICKNESS = "cover_thickness": METRES, 0.0..=3.0;
        BLINDING_THICKNESS = "blinding_thickness": METRES, 0.0..=1.0;
        STEEL_RATIO = "steel_ratio": DENSITY, 0.0..=500.0;
        WORKING_SPACE = "working_space": METRES, 0.0..=5.0;
        TRENCH_COVER = "trench_cover": METRES, 0.0..=15.0;
        TRENCH_CLEARANCE = "trench_clearance": METRES, 0.0..=3.0;
        BEDDING_THICKNESS = "bedding_thickness": METRES, 0.0..=1.0;
        PIPE_WASTE = "pipe_waste": SHARE, 0.0..=100.0;
        BULK_WASTE = "bulk_waste": SHARE, 0.0..=100.0;
        BOLTING_WASTE = "bolting_waste": SHARE, 0.0..=100.0;
    }

    /// Measured quantities.
    takeoff {
        OUTER_AREA = "outer_area": AREA;
        PIT_AREA = "pit_area": AREA;
        BURIED_DEPTH = "buried_depth": METRES;
        EXCAVATION = "excavation": VOLUME;
        BACKFILL = "backfill": VOLUME;
        CONCRETE = "concrete": VOLUME;
        FORMWORK = "formwork": AREA;
        REBAR = "rebar": MASS;
        PIPE_LENGTH = "pipe_length": METRES;
        TRENCH_WIDTH = "trench_width": METRES;
        TRENCH = "trench": VOLUME;
        BEDDING = "bedding": VOLUME;
        TRENCH_BACKFILL = "trench_backfill": VOLUME;
    }

    /// The yearly cost.
    economics {
        ENERGY_PRICE = "energy_price": TARIFF, 0.0..=1e6;
        RUNNING_HOURS = "running_hours": HOURS, 0.0..=8784.0;
        LIFE = "life": YEARS, 1.0..=200.0;
        SALVAGE = "salvage": SHARE, 0.0..=100.0;
        MAINTENANCE = "maintenance": SHARE, 0.0..=100.0;
        INDIRECT = "indirect": SHARE, 0.0..=200.0;
        FINANCING = "financing": SHARE, 0.0..=100.0;
        PROFIT = "profit": SHARE, 0.0..=200.0;
        LEVY = "levy": SHARE, 0.0..=50.0;
        TAX = "tax": SHARE, 0.0..=100.0;
        ENERGY = "energy": ENERGY;
        INVESTMENT = "investment": AMOUNT;
        ENERGY_COST = "energy_cost": AMOUNT;
        UPKEEP = "upkeep": AMOUNT;
        DEPRECIATION = "depreciation": AMOUNT;
        YEARLY_COST = "yearly_cost": AMOUNT;
        INTEREST = "interest": SHARE, 0.0..=100.0;
        MARKUP_RATE = "rate": SHARE, 0.0..=200.0;
        PERIOD_PRICE = "price": TARIFF, 0.0..=1e6;
        PERIOD_SHARE = "share": SHARE, 0.0..=100.0;
        LOAD_FACTOR = "load_factor": FACTOR, 0.05..=1.25;
        NAMEPLATE_POWER = "nameplate_power": POWER;
        DEMAND_CHARGE = "demand_charge": AMOUNT;
        FIXED_CHARGE = "fixed_charge": AMOUNT;
        DEMAND = "demand": ACTIVE_POWER;
        DEMAND_COST = "demand_cost": AMOUNT;
        FIXED_COST = "fixed_cost": AMOUNT;
        OUTLAY = "cost": AMOUNT;
        PERIOD = "every": YEARS, 1.0..=200.0;
        TIMES = "times": COUNT;
        MEAN_OUTLAY = "yearly_cost": AMOUNT;
        REPLACED_SHARE = "share": SHARE, 0.0..=300.0;
        REPLACED_AMOUNT = "amount": AMOUNT;
        INFLATION = "inflation": SHARE, 0.0..=100.0;
        YEAR_COST = "cost": AMOUNT;
        DISCOUNT = "factor": FINE_RATIO;
        PRESENT_COST = "present_cost": AMOUNT;
        PRESENT_COSTS = "present_costs": AMOUNT;
        DISCOUNTS = "present_factor": FINE_RATIO;
        PRESENT_SALVAGE = "present_salvage": AMOUNT;
        LIFE_CYCLE_COST = "life_cycle_cost": AMOUNT;
        ANNUITY = "annuity": AMOUNT;
        YEARLY_VOLUME = "yearly_volume": WHOLE_VOLUME, 1.0..=1e12;
        VOLUME_COST = "cost_per_m3": VOLUME_PRICE;
        VOLUME_ENERGY = "energy_per_m3": SPECIFIC_ENERGY;
        CURRENT_COST = "current_cost": AMOUNT;
        RUNNING_COST = "running_cost": AMOUNT;
        SAVING = "saving": AMOUNT;
        PAYBACK = "payback": FINE_YEARS;
        PERIOD_ENERGY = "energy": ENERGY;
        PERIOD_COST = "energy_cost": AMOUNT;
        DAILY_VOLUME = "daily_volume": VOLUME, 0.001..=1e8;
        DAILY_HOURS = "daily_hours": FINE_HOURS, 0.01..=24.0;
        OWN_HOURS = "own_hours": HOURS;
        CURRENT_COUNT = "count": COUNT, 1.0..=100.0;
        CURRENT_FLOW = "flow": FLOW, 0.01..=1e5;
        CURRENT_LOAD = "load_factor": FACTOR;
    }
}
