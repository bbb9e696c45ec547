//! What changed between two revisions. A PDF's results are those that it carries, whichever version wrote it.

use std::collections::HashMap;

use indexmap::IndexMap;
use rust_decimal::Decimal;
use serde_json::Value;

use super::carried::Carried;
use super::inputs::flattened;
use super::pages::Pages;
use super::verify::differing_results;
use crate::diagnostic::{Diagnostics, Locale, problem, say};
use crate::dossier::Dossier;
use crate::input::plain::{self, Fields};
use crate::keyed::Keyed;
use crate::results::{self, aligned, is_main};
use crate::sheet::{Item, Status, told_apart};
use crate::units::unit::ONE;
use crate::units::{Format, change_text, decimal_text};
use crate::vocabulary::spanish_word;

const NONE: &str = "—";
/// These tell one concept from another; its clave may change with its place.
const SPEC: [&str; 11] =
    ["item", "description", "size", "small_size", "class", "schedule", "rating", "angle", "station", "tag", "buried"];

pub struct Revision {
    dossier: Dossier,
    stated: Fields,
    results: Value,
}

impl Revision {
    pub fn of(dossier: Dossier) -> Result<Self, Diagnostics> {
        let refuse = |why: &str| Diagnostics::only(&dossier.model.file, problem::defect(why));
        let stated = plain::of(&dossier.model).ok_or_else(|| refuse("the project cannot be read again"))?;
        let results =
            serde_json::from_str(&results::json(&dossier)).map_err(|_| refuse("its results cannot be read"))?;
        Ok(Self { dossier, stated, results })
    }

    pub fn carried(carried: &Carried, warnings: &mut Diagnostics) -> Result<Self, Diagnostics> {
        let is_whole = carried.altered().is_empty() && Pages::of(&carried.pdf).prints(&carried.manifest.fingerprint());
        let attached = carried.results().filter(|_| is_whole);
        let results = attached.as_ref().and_then(|bytes| serde_json::from_slice(bytes).ok());
        let results = results.ok_or_else(|| Diagnostics::only(&carried.place, problem::altered_pdf()))?;
        let today = Self::of(carried.design()?)?;
        if !differing_results(attached.as_deref(), &today.results.to_string()).is_empty() {
            warnings.warn(&carried.place, problem::other_results());
        }
        Ok(Self { results, ..today })
    }

    fn list(&self, key: &str) -> impl Iterator<Item = &Value> {
        self.results[key].as_array().into_iter().flatten()
    }
}

/// Each key of either, in the newer's order, with what each holds under it.
fn paired<T>(old: IndexMap<String, T>, new: IndexMap<String, T>) -> IndexMap<String, [Option<T>; 2]> {
    let mut pairs: IndexMap<_, _> = new.into_iter().map(|(key, value)| (key, [None, Some(value)])).collect();
    old.into_iter().for_each(|(key, value)| pairs.entry(key).or_insert([None, None])[0] = Some(value));
    pairs
}

fn row(name: &str, [old, new]: [Option<String>; 2], more: String) -> Vec<String> {
    let [name, old, new] = [Some(name.to_owned()), old, new]
        .map(|own| own.map_or(NONE.to_owned(), |own| own.replace(char::is_control, " ")));
    vec![format!("  {name}"), old, "→".to_owned(), new, more]
}

/// With `all`, every result that changed, and not only the main ones.
pub fn diff(revisions: [&Revision; 2], all: bool, locale: Locale) -> String {
    let (results, others) = results_rows(revisions, all);
    let more = (others > 0)
        .then(|| say!(locale, "  others, which --all lists: {others}", "  otros, que muestra --all: {others}"));
    let sections = [
        (locale.pick("Inputs", "Datos"), aligned(input_rows(revisions, locale))),
        (locale.pick("Results", "Resultados"), aligned(results).into_iter().chain(more).collect()),
        (locale.pick("Checks", "Revisiones"), aligned(check_rows(revisions, locale))),
        (locale.pick("Quantities", "Cantidades"), aligned(concept_rows(revisions, "quantity", locale))),
        (locale.pick("Unit prices", "Precios unitarios"), aligned(concept_rows(revisions, "unit_price", locale))),
        (locale.pick("Cost", "Costo"), aligned(cost_rows(revisions, locale))),
    ];
    let changed = sections.iter().filter(|(_, rows)| !rows.is_empty());
    let texts: Vec<String> = changed.map(|(title, rows)| format!("{title}\n{}\n", rows.join("\n"))).collect();
    if texts.is_empty() { locale.pick("Nothing changed\n", "Nada cambió\n").to_owned() } else { texts.join("\n") }
}

fn input_rows(revisions: [&Revision; 2], locale: Locale) -> Vec<Vec<String>> {
    let [old, new] = revisions.map(|revision| flattened(&revision.stated, locale));
    let changed = paired(old, new)
        .into_iter()
        .filter(|(_, [old, new])| old.as_ref().map(|own| &own.meaning) != new.as_ref().map(|own| &own.meaning));
    changed.map(|(path, both)| row(&path, both.map(|own| own.map(|own| own.shown)), String::new())).collect()
}

/// The rows, and how many changes are left out.
fn results_rows(revisions: [&Revision; 2], all: bool) -> (Vec<Vec<String>>, usize) {
    let known: HashMap<String, Item<'_>> =
        revisions.iter().flat_map(|own| results::by_id(&own.dossier, &own.dossier.sheet)).collect();
    let [old, new] = revisions.map(|own| {
        own.results["values"].as_object().into_iter().flatten().map(|(id, value)| (id.clone(), value)).collect()
    });
    let (mut rows, mut others) = (Vec::new(), 0);
    for (id, both) in paired(old, new) {
        let item = known.get(&id);
        let format =
            if let Some(Item::Entry(entry)) = item { entry.quantity.format } else { Format::significant(ONE, 4) };
        let shown = |own: &Value| match (own["value"].as_f64(), own["value"].as_str().unwrap_or_default()) {
            (Some(number), _) => format.round(number).to_string(),
            (None, text) => match (text.parse(), own["unit"].as_str()) {
                (Ok(amount), Some(currency)) => format!("{} {currency}", decimal_text(amount)),
                _ => text.to_owned(),
            },
        };
        let numbers = both.map(|own| {
            own.and_then(|own| {
                own["value"].as_f64().or_else(|| own["unit"].as_str().and(own["value"].as_str()?.parse().ok()))
            })
        });
        let mut texts = both.map(|own| own.map(shown));
        let (is_changed, more) = match numbers {
            [Some(old), Some(new)] => {
                ((old - new).abs() > 1e-9 * old.abs() + 1e-9, change_text(old, new).unwrap_or_default())
            }
            _ => (texts[0] != texts[1], String::new()),
        };
        let is_listed = all || (texts[0] != texts[1] && item.is_some_and(|item| is_main(&id, &item.scope().subject)));
        if let ([Some(old), Some(new)], true) = (numbers, texts[0] == texts[1] && all) {
            texts = <[_; 2]>::from(told_apart(format, old, new)).map(|own| Some(own.to_string()));
        }
        match (is_changed, is_listed) {
            (true, true) => rows.push(row(&id, texts, more)),
            (true, false) => others += 1,
            _ => {}
        }
    }
    rows.sort_by_key(|row| !["  station.", "  blower."].iter().any(|kind| row[0].starts_with(kind)));
    (rows, others)
}

/// A check that comes or goes matters only if it does not pass.
fn check_rows(revisions: [&Revision; 2], locale: Locale) -> Vec<Vec<String>> {
    let [old, new] = revisions.map(|revision| {
        let mut worst: IndexMap<String, Status> = IndexMap::new();
        for (id, status) in revision
            .list("checks")
            .filter_map(|own| Some((own["id"].as_str()?, Status::from_key(own["status"].as_str()?)?)))
        {
            worst.entry(id.to_owned()).and_modify(|own| *own = status.min(*own)).or_insert(status);
        }
        worst
    });
    let mut changed: Vec<_> = paired(old, new)
        .into_iter()
        .filter(|(_, [old, new])| old.unwrap_or(Status::Pass) != new.unwrap_or(Status::Pass))
        .collect();
    changed.sort_by_key(|(_, [_, new])| new.unwrap_or(Status::Pass));
    let word = |status: Option<Status>| status.map(|status| results::verdict(status, locale).to_owned());
    changed.into_iter().map(|(id, both)| row(&id, both.map(word), String::new())).collect()
}

fn amount(value: &Value) -> Option<Decimal> {
    value.as_str()?.parse().ok()
}

fn concept_rows(revisions: [&Revision; 2], field: &str, locale: Locale) -> Vec<Vec<String>> {
    let [old, new] = revisions.map(|revision| {
        let mut concepts: IndexMap<String, (Vec<Decimal>, &str)> = IndexMap::new();
        for concept in revision.list("catalogue") {
            let part = |key: &&str| match (&concept[*key], *key) {
                (Value::Null, _) => None,
                (Value::String(item), "item") => Some(locale.pick(item.as_str(), spanish_word(item)).to_owned()),
                (Value::String(text), _) => Some(text.clone()),
                (Value::Bool(_), _) => Some(locale.pick("buried", "enterrada").to_owned()),
                (number, _) => Some(number.to_string()),
            };
            let name = Vec::from_iter(SPEC.iter().filter_map(part)).join(" · ");
            concepts
                .entry(name)
                .or_insert((Vec::new(), concept["unit"].as_str().unwrap_or_default()))
                .0
                .extend(amount(&concept[field]));
        }
        concepts
    });
    let is_price = field != "quantity";
    // Alike concepts at different prices are listed apart.
    let shown = |(figures, unit): (Vec<Decimal>, &str)| {
        let figures = Vec::from_iter(figures.into_iter().map(decimal_text)).join(if is_price { ", " } else { " + " });
        if figures.is_empty() {
            NONE.to_owned()
        } else {
            format!("{figures} {}{unit}", if is_price { "/" } else { "" })
        }
    };
    let pairs = paired(old, new).into_iter().map(|(name, both)| (name, both.map(|own| own.map(shown))));
    let changed = pairs.filter(|(_, [old, new])| old != new && !(is_price && (old.is_none() || new.is_none())));
    changed.map(|(name, both)| row(&name, both, String::new())).collect()
}

fn cost_rows(revisions: [&Revision; 2], locale: Locale) -> Vec<Vec<String>> {
    let totals = revisions.map(|revision| &revision.results["totals"]);
    let currencies = totals.map(|own| own["currency"].as_str().unwrap_or_default());
    let of = |(key, spanish): (&str, &str)| {
        let amounts = totals.map(|own| amount(&own[key]));
        let texts = [0, 1].map(|side| amounts[side].map(|own| format!("{} {}", decimal_text(own), currencies[side])));
        let change = amounts[0].zip(amounts[1]).filter(|_| currencies[0] == currencies[1]).and_then(|(old, new)| {
            let (change, [old, new]) =
                (new.checked_sub(old)?, [old, new].map(|own| own.to_string().parse().unwrap_or(f64::NAN)));
            Some(format!(
                "{}{}  {}",
                if new > old { "+" } else { "" },
                decimal_text(change),
                change_text(old, new).unwrap_or_default()
            ))
        });
        (texts[0] != texts[1]).then(|| row(locale.pick(key, spanish), texts, change.unwrap_or_default()))
    };
    let mut rows: Vec<_> =
        [("subtotal", "subtotal"), ("tax", "impuesto"), ("total", "total")].into_iter().filter_map(of).collect();
    let unpriced = totals.map(|own| own["unpriced"].as_u64().unwrap_or(0));
    if unpriced[0] != unpriced[1] || (!rows.is_empty() && unpriced[0] > 0) {
        rows.push(row(
            locale.pick("unpriced concepts", "conceptos sin precio"),
            unpriced.map(|count| Some(count.to_string())),
            String::new(),
        ));
    }
    rows
}
