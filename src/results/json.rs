//! `results.json`. It holds no file names or line numbers, so a project gives the same results
//! whichever way its tables are stored.

use std::collections::BTreeMap;
use std::ops::Range;

use hashbrown::HashMap;
use serde::{Serialize, Serializer};
use serde_json::{Value, json};

use super::tender::{self, money, present};
use crate::dossier::Dossier;
use crate::keyed::Keyed;
use crate::sheet::{Check, Choice, Derivation, Entry, Item, Origin, Outcome, Rejection, Scope, Sheet};
use crate::units::Unit;
use crate::units::unit::{MONEY, ONE};

const FORMAT: u32 = 1;
/// In bytes: less than any value takes, and more than most projects' take.
pub const LEAST_PER_VALUE: usize = 64;
const ROOM_PER_VALUE: usize = 256;

/// Every value and choice of `sheet`, which is the dossier's own or extends it.
pub fn by_id<'a>(dossier: &'a Dossier, sheet: &'a Sheet) -> BTreeMap<String, Item<'a>> {
    sheet
        .entries()
        .iter()
        .map(|entry| (entry.id(), Item::Entry(entry)))
        .chain(besides_entries(dossier, sheet))
        .collect()
}

pub fn json(dossier: &Dossier) -> String {
    let (sheet, catalogue) = (&dossier.sheet, &dossier.estimate.catalogue);
    let mut checks: Vec<&Check> = sheet.checks().iter().collect();
    checks.sort_by_cached_key(|check| check.id());
    let results = Results {
        format: FORMAT,
        values: Values(dossier),
        checks: checks.into_iter().map(|check| Shown(dossier, Item::Check(check))).collect(),
        catalogue: tender::catalogue(dossier),
        totals: json!({
            "currency": dossier.model.info.currency,
            "subtotal": money(catalogue.totals.map(|totals| totals.subtotal)),
            "tax": money(catalogue.totals.map(|totals| totals.tax)),
            "total": money(catalogue.totals.map(|totals| totals.total)),
            "direct_cost": money(catalogue.totals.map(|_| dossier.estimate.explosion.direct_cost)),
            "rounding": money(catalogue.totals.map(|_| dossier.estimate.explosion.rounding)),
            "unpriced": catalogue.unpriced(),
            "complete": catalogue.unpriced() == 0,
        }),
        materials: tender::materials(dossier),
        resources: tender::resources(dossier),
        maintenance: tender::routines(dossier),
        plan: tender::plan(dossier),
    };
    let mut text = Vec::with_capacity(ROOM_PER_VALUE * sheet.entries().len());
    serde_json::to_writer_pretty(&mut text, &results).expect("every key is text");
    text.push(b'\n');
    String::from_utf8(text).expect("JSON is text")
}

#[derive(Serialize)]
struct Results<'a> {
    format: u32,
    values: Values<'a>,
    checks: Vec<Shown<'a>>,
    catalogue: Vec<Value>,
    totals: Value,
    materials: Vec<Value>,
    resources: Vec<Value>,
    maintenance: Vec<Value>,
    plan: Vec<Value>,
}

/// What [`by_id`] gives, with all the ids in one text: a large plant has a million.
struct Values<'a>(&'a Dossier);

impl Serialize for Values<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (Self(dossier), mut ids) = (self, String::new());
        let mut items = Vec::with_capacity(dossier.sheet.entries().len() + dossier.sheet.choices().len());
        for entry in dossier.sheet.entries() {
            let start = ids.len();
            entry.scope.write_id(entry.quantity.name, &mut ids);
            items.push((start..ids.len(), Item::Entry(entry)));
        }
        for (id, item) in besides_entries(dossier, &dossier.sheet) {
            items.push((ids.len()..ids.len() + id.len(), item));
            ids.push_str(&id);
        }
        let id = |(range, _): &(Range<usize>, _)| &ids.as_bytes()[range.clone()];
        items.sort_unstable_by(|one, other| id(one).cmp(id(other)).then(one.0.start.cmp(&other.0.start)));
        let last_of_each = items.chunk_by(|one, next| id(one) == id(next)).filter_map(<[_]>::last);
        serializer.collect_map(last_of_each.map(|(range, item)| (&ids[range.clone()], Shown(dossier, *item))))
    }
}

/// An item that becomes JSON only as it is written: all of a large sheet's at once would outweigh the sheet.
struct Shown<'a>(&'a Dossier, Item<'a>);

impl Serialize for Shown<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.1 {
            Item::Entry(entry) => value(self.0, entry).serialize(serializer),
            Item::Choice(taken) => choice(taken).serialize(serializer),
            Item::Check(made) => check(&self.0.sheet, made).serialize(serializer),
        }
    }
}

#[derive(Serialize)]
struct Figure {
    value: Value,
    #[serde(skip_serializing_if = "Option::is_none")]
    unit: Option<String>,
    kind: &'static str,
    source: String,
}

fn besides_entries<'a>(dossier: &'a Dossier, sheet: &'a Sheet) -> impl Iterator<Item = (String, Item<'a>)> {
    at_first_lines(dossier).into_iter().chain(sheet.choices().iter().map(|taken| (taken.id(), Item::Choice(taken))))
}

/// At a tank that several lines reach, each has its values under `node.<id>.line.<id>.`. The sheet holds those of
/// the first as the node's own.
fn at_first_lines(dossier: &Dossier) -> Vec<(String, Item<'_>)> {
    let (model, points) = (&dossier.model, &dossier.model.pipework.points);
    let further = points[model.nodes.len()..].iter().filter(|point| point.sump_of.is_none());
    let first_lines: HashMap<&Scope, &str> = further
        .filter_map(|point| Some((point.node, *points[point.node].lines.first()?)))
        .map(|(node, line)| (&dossier.design.basis.node_scopes[node], model.lines[line].id.as_str()))
        .collect();
    let own = dossier.sheet.entries().iter().filter_map(|entry| Some((entry, first_lines.get(&entry.scope)?)));
    own.map(|(entry, line)| (entry.scope.member("line", line).id(entry.quantity.name), Item::Entry(entry))).collect()
}

fn si_unit(unit: Unit) -> Option<String> {
    Some(unit.coherent()).filter(|unit| *unit != ONE).map(Unit::typed)
}

fn kind(origin: &Origin) -> &'static str {
    match origin {
        Origin::Stated(_) => "stated",
        Origin::Override { .. } => "override",
        Origin::Assumed(_) => "default",
        Origin::Table { .. } => "table",
        Origin::Designed(_) => "designed",
    }
}

fn source(origin: &Origin) -> String {
    origin.source().map_or_else(|| "project".to_owned(), |source| source.key())
}

fn value(dossier: &Dossier, entry: &Entry) -> Figure {
    let currency = &dossier.model.info.currency;
    let (value, unit) = match entry.amount {
        Some(amount) => (json!(amount.to_string()), Some(currency.clone())),
        None => (
            json!(entry.term.value()),
            si_unit(entry.quantity.format.unit)
                .map(|unit| if unit.contains(MONEY.symbol) { unit.replace(MONEY.symbol, currency) } else { unit }),
        ),
    };
    let (kind, source) = match &entry.derivation {
        Derivation::Datum { origin, .. } => (kind(origin), source(origin)),
        Derivation::Step { source, .. } => ("computed", source.key()),
    };
    Figure { value, unit, kind, source }
}

fn choice(choice: &Choice) -> Value {
    let rejection = |lost: &Rejection| {
        present(json!({
            "option": lost.alternative.key(),
            "reason": lost.reason.key(),
            "value": lost.value,
            "limit": lost.limit,
            "unit": si_unit(lost.format.unit),
        }))
    };
    let rejected = (!choice.rejected.is_empty()).then(|| choice.rejected.iter().map(rejection).collect::<Vec<_>>());
    present(json!({
        "value": choice.taken.key(),
        "kind": kind(&choice.origin),
        "source": source(&choice.origin),
        "rejected": rejected,
    }))
}

fn check(sheet: &Sheet, check: &Check) -> Value {
    let (id, status) = (check.id(), check.status.key());
    match check.outcome {
        Outcome::Compared { value, limit } => present(json!({
            "id": id,
            "status": status,
            "value": value.value(),
            "bound": check.rule.bound.key(),
            "limit": limit.value(),
            "unit": si_unit(check.quantity.format.unit),
            "source": source(&sheet.authority(check.rule, limit)),
        })),
        Outcome::Noted(note) => json!({ "id": id, "status": status, "note": note.key() }),
    }
}
