//! A station's `pumps`, with their curve, column or quotes; and `blowers`.

use super::ids::Ids;
use super::nodes::Connections;
use crate::diagnostic::{Place, Words, problem};
use crate::glossary::{air, column, curve, pump, quote, surge};
use crate::input::record::Record;
use crate::input::scalar;
use crate::input::tree::{Content, Value};
use crate::keyed::Keyed;
use crate::network::HeadCurve;
use crate::project::air::Blowers;
use crate::project::{Column, Curve, CurveFit, CurveRow, Motor, Performance, PumpGroup, Quote};
use crate::sheet::{Given, Quantity};
use crate::units::unit::HP;

/// What a group of pumps takes from its station.
pub struct Setting<'a> {
    pub station: usize,
    pub is_booster: bool,
    pub has_inflow: bool,
    pub currency: &'a str,
}

/// Whether every group of the station has a `from`. A table's rows are taken to.
pub fn all_state_from(station: &mut Record<'_>) -> bool {
    let has_from = |group: &Value| match &group.content {
        Content::Map(map) => map
            .fields
            .iter()
            .any(|field| field.key.meanings.contains(&"from") && !matches!(field.value.content, Content::Empty)),
        _ => true,
    };
    station.field("pumps").is_some_and(|pumps| match &pumps.value.content {
        Content::List(groups) => groups.iter().all(has_from),
        _ => has_from(&pumps.value),
    })
}

pub fn read(record: &mut Record<'_>, ids: &mut Ids, setting: &Setting<'_>) -> Option<PumpGroup> {
    let id = record.text("id").unwrap_or_else(|| (ids.len() + 1).to_string());
    ids.add(record, &id, record.place.clone());
    let elevation = record.needed("elevation", &pump::ELEVATION);
    let performance = performance(record, setting.currency);
    let finds_its_flow = record.has("curve") || record.has("power");
    if setting.is_booster && !setting.has_inflow && (!finds_its_flow || record.flag("variable_speed")) {
        record.require("flow", "10 L/s");
    }
    let closed = record.parsed("closed", scalar::flag).filter(|closed| closed.value);
    if let Some(closed) = closed.as_ref().filter(|_| !setting.is_booster) {
        record.reader.error(&closed.place, problem::both_given("closed", "sump"));
    }
    let column = record.nested("column", read_column);
    Some(PumpGroup {
        id,
        station: setting.station,
        place: record.place.clone(),
        tag: record.text("tag"),
        duty: record.given(&pump::DUTY),
        standby: record.given(&pump::STANDBY),
        flow: record.given_as("flow", &pump::FLOW),
        efficiency: record.given(&pump::EFFICIENCY),
        speed: record.given(&pump::SPEED),
        stages: record.given(&pump::STAGES),
        npsh_required: record.given(&pump::NPSH_REQUIRED),
        sphere: record.given(&pump::SPHERE),
        bell_diameter: record.given(&pump::BELL_DIAMETER),
        volute_diameter: record.given(&pump::VOLUTE_DIAMETER),
        shutoff_head: record.given(&pump::SHUTOFF_HEAD),
        motor: motor(record),
        inertia: record.given(&surge::INERTIA),
        existing: record.flag("existing"),
        closed: closed.is_some(),
        column,
        elevation: elevation?,
        performance: performance?,
    })
}

pub fn blowers(record: &mut Record<'_>, ids: &mut Ids, fluids: &Ids, connections: &mut Connections) -> Option<Blowers> {
    let id = ids.declare(record);
    connections.blowers(record);
    let fluid = fluids.stated_or_only(record, "fluid");
    Some(Blowers {
        name: record.text("name"),
        place: record.place.clone(),
        tag: record.text("tag"),
        duty: record.given(&air::DUTY),
        standby: record.given(&air::STANDBY),
        efficiency: record.given(&air::EFFICIENCY),
        inlet_loss: record.given(&air::INLET_LOSS),
        motor: motor(record),
        power_supply: super::protection::power_supply(record),
        id: id?,
        fluid: fluid?,
    })
}

pub(super) fn motor(record: &mut Record<'_>) -> Motor {
    Motor {
        standard: record.word("motor_standard"),
        rating: record.given(&pump::MOTOR_RATING).map(in_its_own_unit),
        efficiency: record.given(&pump::MOTOR_EFFICIENCY),
    }
}

/// A motor that is stated in kW is printed in kW.
fn in_its_own_unit(rating: Given) -> Given {
    if rating.unit == HP { rating } else { Given { quantity: &pump::METRIC_MOTOR_RATING, ..rating } }
}

fn place_of(record: &mut Record<'_>, key: &'static str) -> Option<Place> {
    record.field(key).map(|field| field.key.place.clone())
}

/// Reports `key` if it stands beside `other`, or without it if it `needs` it.
fn check_beside(record: &mut Record<'_>, key: &'static str, other: &'static str, needs: bool) {
    if let Some(place) = place_of(record, key).filter(|_| record.has(other) != needs) {
        record
            .reader
            .error(&place, if needs { problem::needs_key(key, other) } else { problem::both_given(key, other) });
    }
}

fn performance(record: &mut Record<'_>, currency: &str) -> Option<Performance> {
    let exclusive = [
        ("power", "curve"),
        ("quotes", "curve"),
        ("quotes", "power"),
        ("speed_ratio", "curve_speed"),
        ("column", "power"),
    ];
    exclusive.into_iter().for_each(|(key, other)| check_beside(record, key, other, false));
    // The offer that is chosen says these.
    ["efficiency", "speed", "stages", "npsh_required", "sphere"]
        .into_iter()
        .for_each(|key| check_beside(record, key, "quotes", false));
    let of_a_curve =
        ["curve_fit", "curve_speed", "speed_ratio", "curve_impeller", "variable_speed"].map(|key| (key, "curve"));
    let paired =
        [("curve_speed", "speed"), ("curve_impeller", "impeller_diameter"), ("impeller_diameter", "curve_impeller")];
    of_a_curve.into_iter().chain(paired).for_each(|(key, other)| check_beside(record, key, other, true));

    let (mut ids, power) = (Ids::new(Words("quote", "cotización")), record.given(&pump::CONSTANT_POWER));
    let quotes = record.none_or_some("quotes", |row| read_quote(row, &mut ids, currency));
    if record.has("curve") {
        return read_curve(record).map(|curve| Performance::Curve(Box::new(curve)));
    }
    let quotes = quotes?;
    Some(match power {
        Some(power) => Performance::ConstantPower(power),
        None if quotes.is_empty() => Performance::DesignPoint,
        None => Performance::Quoted(quotes),
    })
}

fn read_curve(record: &mut Record<'_>) -> Option<Curve> {
    let rows = record.at_least_one("curve", |row| {
        let (flow, head) = (row.needed("flow", &curve::FLOW), row.needed("head", &curve::HEAD));
        // A maker's table puts a zero where it has no figure, as at shut-off.
        let mut optional = |quantity: &'static Quantity| row.given(quantity).filter(|given| given.value > 0.0);
        let (efficiency, npsh_required) = (optional(&curve::EFFICIENCY), optional(&curve::NPSH_REQUIRED));
        Some(CurveRow { flow: flow?, head: head?, efficiency, npsh_required })
    });
    let fit = record.word("curve_fit");
    let (speed, speed_ratio) = (record.given(&curve::SPEED), record.given(&curve::SPEED_RATIO));
    let impellers = record.given(&curve::IMPELLER).zip(record.given(&pump::IMPELLER)).map(<[Given; 2]>::from);
    let variable_speed = record.flag("variable_speed");
    let (mut rows, place) = (rows?, place_of(record, "curve")?);
    rows.sort_by(|one, other| one.flow.value.total_cmp(&other.flow.value));
    if let Some([_, twin]) = rows.array_windows().find(|[one, next]| one.flow.value == next.flow.value) {
        return record.reader.accept(&twin.flow.place, Err(problem::curve_flow_repeated(twin.flow.typed())));
    }
    if let [first, .., last] = &rows[..]
        && last.head.value >= first.head.value
    {
        return record
            .reader
            .accept(&last.head.place, Err(problem::curve_not_falling(first.head.typed(), last.head.typed())));
    }
    let points: Vec<(f64, f64)> = rows.iter().map(|row| (row.flow.value, row.head.value)).collect();
    let form = fit.as_ref().map_or(CurveFit::Straight, |fit| fit.value);
    let (head, needed) = match form {
        CurveFit::Straight => (HeadCurve::straight(&points), Words("two rows or more", "dos renglones o más")),
        CurveFit::Quadratic => (HeadCurve::quadratic(&points), Words("three rows or more", "tres renglones o más")),
        CurveFit::Power => (
            HeadCurve::power(&points),
            Words(
                "one row, or three that start at no flow and fall",
                "un renglón, o tres que empiecen sin gasto y bajen",
            ),
        ),
    };
    let head = record.reader.accept(&place, head.ok_or_else(|| problem::curve_too_short(form.key(), needed)))?;
    Some(Curve { rows, fit, head, speed, speed_ratio, impellers, variable_speed })
}

fn read_column(record: &mut Record<'_>) -> Option<Column> {
    let (length, bore) = (record.needed("length", &column::LENGTH), record.needed("bore", &column::BORE));
    check_beside(record, "thrust_factor", "shaft_weight", true);
    check_beside(record, "shaft_weight", "thrust_factor", true);
    Some(Column {
        friction_factor: record.given(&column::FRICTION_FACTOR),
        shaft_loss: record.given(&column::SHAFT_LOSS),
        thrust: record.given(&column::THRUST_FACTOR).zip(record.given(&column::SHAFT_WEIGHT)).map(<[Given; 2]>::from),
        length: length?,
        bore: bore?,
    })
}

fn read_quote(row: &mut Record<'_>, ids: &mut Ids, currency: &str) -> Option<Quote> {
    let id = ids.declare(row);
    let efficiency = row.needed("efficiency", &pump::EFFICIENCY);
    let price = row.require("price", "125000").parsed("price", |key, price| scalar::money(key, price, currency));
    row.text("notes");
    Some(Quote {
        maker: row.text("maker"),
        model: row.text("model"),
        flow: row.given_as("flow", &pump::FLOW),
        head: row.given(&curve::HEAD),
        stages: row.given(&pump::STAGES),
        speed: row.given(&pump::SPEED),
        npsh_required: row.given(&pump::NPSH_REQUIRED),
        sphere: row.given(&pump::SPHERE),
        brake_power: row.given(&quote::BRAKE_POWER),
        motor_rating: row.given(&pump::MOTOR_RATING),
        suction_nozzle: row.given(&quote::SUCTION_NOZZLE),
        discharge_nozzle: row.given(&quote::DISCHARGE_NOZZLE),
        casing_pressure: row.given(&quote::CASING_PRESSURE),
        upkeep: row.given(&quote::UPKEEP_SHARE),
        delivery: row.text("delivery"),
        terms: row.text("terms"),
        id: id?,
        efficiency: efficiency?,
        price: price?,
    })
}
