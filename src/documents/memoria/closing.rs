//! Maintenance, conclusions, references, and how to reproduce it all.

use std::collections::{BTreeMap, BTreeSet};

use indexmap::IndexMap;
use minijinja::context;

use super::summary;
use crate::documents::compose::Page;
use crate::documents::manual;
use crate::documents::view::Column::{Short, Text};
use crate::documents::view::{Block, Cell, Row};
use crate::keyed::Keyed;
use crate::seal::Manifest;
use crate::sheet::{Quantity, Status, Work};

pub fn maintenance(page: &mut Page<'_>) {
    if !page.dossier.maintenance.routines.is_empty() {
        page.chapter("memoria.maintenance.title");
        page.say("memoria.maintenance.text");
        manual::tasks(page, "memoria.maintenance", |_| true);
    }
}

pub fn conclusions(page: &mut Page<'_>) {
    page.chapter("memoria.conclusions.title");
    let item = |(kind, id, text)| page.fill(&format!("memoria.conclusions.{kind}"), context! { id, text });
    let items = summary::parts(page).into_iter().map(item).collect();
    page.say("memoria.conclusions.design");
    page.push(Block::List { items });

    let [failed, warned, skipped] =
        [Status::Fail, Status::Warn, Status::Skipped].map(|status| page.dossier.count(status));
    page.say_with("memoria.conclusions.verdict", context! { failed, open => warned + skipped });
    let mut open: IndexMap<_, Vec<&str>> = IndexMap::new();
    for check in page.sheet.checks().iter().filter(|check| check.status != Status::Pass) {
        let action = match page.outcome(check) {
            Err(note) if check.status == Status::Skipped => page.fill("memoria.conclusions.skipped", context! { note }),
            _ => page.advice(check.rule),
        };
        open.entry((check.status, page.rule_title(check.rule), action)).or_default().push(&check.scope.subject);
    }
    open.values_mut().for_each(|places| places.sort_unstable());
    open.sort_by(|one, _, other, _| one.0.cmp(&other.0));
    let row = |((status, title, action), places)| {
        Row::of([
            Cell::Verdict(page.verdict(status)),
            Cell::Text(title),
            page.listed::<&str>(places).into(),
            Cell::Text(action),
        ])
    };
    let rows = open.into_iter().map(row).collect();
    page.table(
        &page.text("memoria.conclusions.caption"),
        "memoria.conclusions.columns",
        &[Short, Text(2.0), Text(1.6), Text(3.6)],
        rows,
    );
}

/// The published works that the sheet and the maintenance plan cite.
pub fn references(page: &mut Page<'_>) {
    let sheet = page.sheet;
    let of_entries = sheet.entries().iter().filter_map(|entry| sheet.provenance(entry.term).source());
    let of_tasks =
        page.dossier.maintenance.routines.iter().flat_map(|routine| &routine.tasks).filter_map(|task| task.source);
    let cited: BTreeSet<Work> = of_entries.chain(of_tasks).map(|source| source.work).collect();
    let row = |work: Work| {
        Some(Row::of([
            page.word("sources.short", work),
            page.wording.find(&format!("sources.full.{}", work.key()))?.concat(),
        ]))
    };
    let rows = cited.into_iter().filter_map(row).collect();
    page.chapter("memoria.references.title");
    page.table("", "memoria.references.columns", &[Text(1.0), Text(3.2)], rows);
}

/// Those of the formulas that were worked, two to a row.
pub fn symbols(page: &mut Page<'_>) {
    let entry = |quantity: &&Quantity| {
        let symbol = page.symbol_of(quantity);
        let meaning = page.title_of(quantity) + &page.unit_note(quantity.format.unit);
        ((symbol.to_string().to_lowercase(), symbol.to_string(), meaning), symbol)
    };
    let sorted: BTreeMap<_, _> = page.symbols.values().map(entry).collect();
    let cells: Vec<[Cell; 2]> = sorted
        .into_iter()
        .map(|((_, _, meaning), symbol)| [Cell::Symbol { symbol: symbol.into(), text: String::new() }, meaning.into()])
        .collect();
    if !cells.is_empty() {
        page.chapter("memoria.symbols.title");
        page.say("memoria.symbols.text");
        let blanks = || std::iter::repeat(Cell::from(""));
        let rows = cells.chunks(2).map(|pair| Row::of(pair.concat().into_iter().chain(blanks()).take(4))).collect();
        page.table("", "memoria.symbols.columns", &[Short, Text(1.0), Short, Text(1.0)], rows);
    }
}

pub fn verification(page: &mut Page<'_>, manifest: &Manifest) {
    page.chapter("memoria.verification.title");
    page.say_with("memoria.verification.text", context! { attached => page.model.info.attachments });
    page.files(manifest);
}
