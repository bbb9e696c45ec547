//! The `economics` section.

use super::ids::Ids;
use crate::diagnostic::{Words, problem};
use crate::glossary::economics;
use crate::input::record::Record;
use crate::input::scalar;
use crate::project::{Base, CurrentPumps, Economics, MarkupStep, Outlay, Replacement, TariffPeriod};
use crate::sheet::Given;
use crate::units::unit::{PERCENT, YEAR};
use crate::units::{Rounded, without_noise};

/// The periods' shares may miss the whole by this, as three typed thirds do.
const SHARES_TOLERANCE: f64 = 1.5e-4;
/// A share of the final price must leave some of it.
const GREATEST_LEVY: f64 = 0.5;

pub fn read(record: &mut Record<'_>, currency: &str) -> Option<Economics> {
    for (key, other) in [("tariff", "energy_price"), ("cascade", "markup")] {
        if let Some(field) = record.field(key).filter(|_| record.has(other)) {
            record.reader.error(&field.key.place, problem::both_given(key, other));
        }
    }
    let mut steps = Ids::new(Words("step", "paso"));
    let cascade = record.each("cascade", |row| step(row, &mut steps)).unwrap_or_default();
    if let Some(field) = record.field("tax_on").filter(|_| !record.has("cascade")) {
        record.reader.error(&field.key.place, problem::needs_key("tax_on", "cascade"));
    }
    let mut charge = |key, units| record.parsed(key, |key, text| scalar::charge(key, text, currency, units));
    let [demand_charge, fixed_charge] =
        [charge("demand_charge", &["kw", "kwmes", "kwmonth"][..]), charge("fixed_charge", &["month", "mes"])];
    Some(Economics {
        energy_price: record.given(&economics::ENERGY_PRICE),
        tariff: tariff(record).unwrap_or_default(),
        demand_charge,
        fixed_charge,
        running_hours: record.given(&economics::RUNNING_HOURS),
        load_factor: record.given(&economics::LOAD_FACTOR),
        yearly_volume: record.given(&economics::YEARLY_VOLUME),
        life: record.given(&economics::LIFE),
        salvage: record.given(&economics::SALVAGE),
        interest: record.given(&economics::INTEREST),
        inflation: record.given(&economics::INFLATION),
        maintenance: record.given(&economics::MAINTENANCE),
        replacements: record.each("replacements", replacement).unwrap_or_default(),
        other_costs: record.each("other_costs", |row| outlay(row, currency, true)).unwrap_or_default(),
        current_costs: record.each("current_costs", |row| outlay(row, currency, false)).unwrap_or_default(),
        current_pumps: record.each("current_pumps", current_pumps).unwrap_or_default(),
        markup: record.nested("markup", mexican_markup).unwrap_or(cascade),
        tax: record.given(&economics::TAX),
        tax_name: record.text("tax_name"),
        tax_on: steps.stated(record, "tax_on"),
        currency_names: record.nested("currency_names", currency_names),
        illustrative_prices: record.flag("illustrative_prices"),
    })
}

fn current_pumps(record: &mut Record<'_>) -> Option<CurrentPumps> {
    let name = record.require("name", "Pozo 1").text("name");
    let motor = super::pumps::motor(record.require("motor_rating", "45 hp"));
    let givens = record.givens(&[
        &economics::CURRENT_COUNT,
        &economics::DAILY_HOURS,
        &economics::DAILY_VOLUME,
        &economics::CURRENT_FLOW,
    ]);
    match (record.has("daily_hours"), record.field("daily_volume")) {
        (true, Some(volume)) => {
            record.reader.error(&volume.key.place, problem::both_given("daily_volume", "daily_hours"))
        }
        (false, Some(_)) => drop(record.require("flow", "95 m3/h")),
        (false, None) => record.reader.error(record.place, problem::needs_either("daily_hours", "daily_volume")),
        (true, None) => {}
    }
    Some(CurrentPumps { name: name?, motor, givens })
}

fn mexican_markup(record: &mut Record<'_>) -> Option<Vec<MarkupStep>> {
    let steps = [
        (&economics::INDIRECT, Base::Subtotal),
        (&economics::FINANCING, Base::Subtotal),
        (&economics::PROFIT, Base::Subtotal),
        (&economics::LEVY, Base::Price),
    ];
    Some(
        steps
            .into_iter()
            .filter_map(|(rate, base)| Some(MarkupStep { name: None, rate: record.given(rate)?, base }))
            .collect(),
    )
}

fn step(row: &mut Record<'_>, names: &mut Ids) -> Option<MarkupStep> {
    let name = row.require("name", "Utilidad").name("name");
    name.iter().for_each(|name| names.add(row, &name.value, name.place.clone()));
    let (rate, base) =
        (row.needed("rate", &economics::MARKUP_RATE), row.word("on").map_or(Base::Subtotal, |base| base.value));
    let rate = rate?;
    if base == Base::Price && rate.value > GREATEST_LEVY {
        let problem =
            problem::out_of_range("rate", rate.typed(), "0 %", Rounded::exact(PERCENT.number(GREATEST_LEVY), PERCENT));
        return row.reader.accept(&rate.place, Err(problem));
    }
    Some(MarkupStep { name: Some(name?.value), rate, base })
}

fn tariff(record: &mut Record<'_>) -> Option<Vec<TariffPeriod>> {
    let periods = record.none_or_some("tariff", |row| {
        let name = row.require("period", "punta").text("period");
        let (price, share) =
            (row.needed("price", &economics::PERIOD_PRICE), row.needed("share", &economics::PERIOD_SHARE));
        Some(TariffPeriod { name: name?, price: price?, share: share? })
    })?;
    let sum: f64 = periods.iter().map(|period| period.share.value).sum();
    if let Some(last) = periods.last().filter(|_| (sum - 1.0).abs() > SHARES_TOLERANCE) {
        let sum = Rounded::exact(without_noise(PERCENT.number(sum), 10), PERCENT);
        record.reader.error(&last.share.place, problem::shares_not_whole(sum));
    }
    Some(periods)
}

fn years(row: &mut Record<'_>) -> Option<Given> {
    let every = row.given(&economics::PERIOD)?;
    let is_whole = without_noise(YEAR.number(every.value), 10).fract() == 0.0;
    row.reader.accept(
        &every.place.clone(),
        if is_whole { Ok(every) } else { Err(problem::whole_years("every", every.typed())) },
    )
}

fn replacement(row: &mut Record<'_>) -> Option<Replacement> {
    let (item, every) = (row.require("item", "pump").word("item"), years(row.require("every", "10 years")));
    Some(Replacement { share: row.given(&economics::REPLACED_SHARE), item: item?.value, every: every? })
}

fn outlay(row: &mut Record<'_>, currency: &str, may_recur: bool) -> Option<Outlay> {
    let name = row.require("name", "Operadores").text("name");
    let cost = row.require("cost", "250000").parsed("cost", |key, amount| scalar::money(key, amount, currency));
    Some(Outlay { every: if may_recur { years(row) } else { None }, name: name?, cost: cost? })
}

fn currency_names(record: &mut Record<'_>) -> Option<[String; 3]> {
    let [one, many] =
        [("one", "lempira"), ("many", "lempiras")].map(|(key, example)| record.require(key, example).text(key));
    let mark = record.text("mark").unwrap_or_default();
    Some([one?.to_uppercase(), many?.to_uppercase(), mark])
}
