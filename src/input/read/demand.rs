//! The `design_flows` list.

use super::ids::Ids;
use crate::diagnostic::problem;
use crate::glossary::demand;
use crate::input::Reader;
use crate::input::record::Record;
use crate::keyed::Keyed;
use crate::project::{DesignFlow, UserClass, Water};
use crate::sheet::Quantity;

type Quantities = &'static [&'static Quantity];

/// What a class may state, and so the whole.
const OF_PEOPLE: Quantities =
    &[&demand::POPULATION, &demand::DWELLINGS, &demand::OCCUPANCY, &demand::SUPPLY, &demand::METERED];
const OF_GROUND: Quantities = &[&demand::AREA, &demand::RUNOFF];
/// What only the whole may.
const OF_GROWTH: Quantities = &[&demand::GROWTH, &demand::HORIZON, &demand::EXTRA];
const OF_SEWAGE: Quantities = &[&demand::RETURN_FACTOR, &demand::SAFETY, &demand::HARMON_FLOOR];
const OF_DRINKING: Quantities = &[&demand::DAILY_FACTOR, &demand::HOURLY_FACTOR, &demand::PUMPING_HOURS];
const OF_RAIN: Quantities = &[&demand::INTENSITY];

pub fn read(record: &mut Record<'_>, ids: &mut Ids) -> Option<DesignFlow> {
    let id = ids.declare(record);
    let water = record.word("type").map_or(Water::Sewage, |water| water.value);
    let own = class(record, water, &[OF_PEOPLE, OF_GROUND, OF_GROWTH, OF_SEWAGE, OF_DRINKING, OF_RAIN].concat());
    let classes = record.each("users", |row| Some(class(row, water, &[OF_PEOPLE, OF_GROUND].concat())));
    let (projection, climate) = (record.word("projection"), record.word("climate").map(|climate| climate.value));
    for [key, other] in [["growth", "horizon"], ["horizon", "growth"], ["projection", "growth"]] {
        if let Some(field) = record.field(key).filter(|_| !record.has(other)) {
            record.reader.error(&field.key.place, problem::needs_key(key, other));
        }
    }
    if water == Water::Storm {
        record.require("intensity", "60 mm/h");
    }
    let amounts = [&demand::POPULATION, &demand::DWELLINGS, &demand::METERED, &demand::AREA];
    if let Some(given) = amounts.into_iter().find_map(|amount| own.givens.get(amount)).filter(|_| record.has("users")) {
        record.reader.error(&given.place, problem::both_given(given.quantity.name, "users"));
    }
    Some(DesignFlow { id: id?, water, projection, climate, own, classes: classes? })
}

fn class(record: &mut Record<'_>, water: Water, quantities: &[&'static Quantity]) -> UserClass {
    let givens = record.givens(quantities);
    let allowed = match water {
        Water::Sewage => [OF_PEOPLE, OF_GROWTH, OF_SEWAGE].concat(),
        Water::Drinking => [OF_PEOPLE, OF_GROWTH, OF_DRINKING].concat(),
        Water::Storm => [OF_GROUND, OF_RAIN].concat(),
    };
    for given in givens.0.iter().filter(|given| !allowed.contains(&given.quantity)) {
        record.reader.error(&given.place, problem::not_for_this_water(given.quantity.name, water.key()));
    }
    for [one, other] in [[&demand::POPULATION, &demand::DWELLINGS], [&demand::METERED, &demand::SUPPLY]] {
        if let Some((given, _)) = givens.get(one).zip(givens.get(other)) {
            record.reader.error(&given.place, problem::both_given(one.name, other.name));
        }
    }
    let income = record.word("income").map(|income| income.value);
    UserClass { name: record.text("name"), place: record.place.clone(), income, givens }
}

/// `is_counted` is whether a sewer's reaches count its dwellings.
pub fn check(reader: &Reader<'_>, flow: &DesignFlow, is_counted: bool) {
    let classes = if flow.classes.is_empty() { std::slice::from_ref(&flow.own) } else { &flow.classes };
    for class in classes {
        let (has, name) = (|quantity| class.givens.get(quantity).is_some(), class.name.as_ref().unwrap_or(&flow.id));
        let shares = |quantity| has(quantity) || flow.own.givens.get(quantity).is_some();
        let is_tabled = flow.climate.is_some() && class.income.or(flow.own.income).is_some();
        let has_people =
            has(&demand::POPULATION) || class.givens.value(&demand::DWELLINGS).is_some_and(|count| count > 0.0);
        let problem = match flow.water {
            Water::Storm if !has(&demand::AREA) => problem::missing_key("area", "12 ha"),
            Water::Storm if !shares(&demand::RUNOFF) => problem::missing_key("runoff", "0.6"),
            Water::Storm => continue,
            _ if has(&demand::METERED) => continue,
            _ if !(has_people || (is_counted && flow.classes.is_empty())) => problem::nobody_served(name),
            _ if !shares(&demand::SUPPLY) && !is_tabled => problem::no_supply(name),
            _ => continue,
        };
        reader.error(&class.place, problem);
    }
}
