//! The catálogo de conceptos, with each price in figures and in words; or blank, for bidders.

mod bc3;
pub mod concepts;
mod phrases;
mod price_list;
mod workbook;

pub use bc3::bc3;
pub use phrases::{Form, notices, part_name, step_names, tax_name, words};
pub use price_list::price_list;
pub use workbook::workbook;

use minijinja::context;
use rust_decimal::Decimal;

use super::compose::Page;
use super::view::Column::{Number, Short, Text};
use super::view::{Block, Row, RowStyle};
use crate::estimate::Concept;
use crate::project::Base;

pub fn write(page: &mut Page<'_>, form: Form) {
    let catalogue = &page.dossier.estimate.catalogue;
    page.notice_of_failures();
    notices(page, form);
    page.chapter("catalogue.concepts.title");
    let mut rows = Vec::new();
    for section in &catalogue.sections {
        rows.push(Row::group(format!("{}  {}", section.code, part_name(page, section.part))));
        rows.extend(section.concepts.iter().map(|concept| concept_row(page, concept, form)));
        let complete = form == Form::Blank || section.concepts.iter().all(|concept| concept.amount.is_some());
        let label = page.fill("catalogue.concepts.total", context! { code => &section.code, complete });
        rows.push(Row::total(label, form.figure(page, section.total)));
    }
    let columns = match form {
        Form::Priced => [Short, Text(5.0), Short, Number, Number, Text(2.0), Number],
        Form::Blank => [Short, Text(5.0), Short, Number, Text(1.0), Text(2.2), Text(1.2)],
    };
    page.captioned("catalogue.concepts", &columns, rows);
    page.push(Block::PageBreak);
    page.chapter("catalogue.summary.title");
    totals(page, form);
    page.chapter("catalogue.notes.title");
    page.push(Block::List { items: notes(page, form) });
    page.push(Block::Signatures);
}

fn notes(page: &Page<'_>, form: Form) -> Vec<String> {
    let step = |(name, (rate, base)): (String, &(_, Base))| {
        context! { name, rate => page.percent(*rate), base => page.word("unit-prices.base", *base), is_usual => *base == Base::Subtotal }
    };
    let steps: Vec<_> = step_names(page).into_iter().zip(&page.dossier.estimate.catalogue.cascade).map(step).collect();
    let first = match form {
        Form::Priced => page.fill("catalogue.notes.markup", context! { steps }),
        Form::Blank => page.text("blank-catalogue.note"),
    };
    let sumps = || page.pass.sumps.iter().flatten();
    let facts = context! {
        dry_pit => sumps().any(|sump| sump.dry_pit.is_some()),
        air => !page.model.air.blowers.is_empty(),
        extras => !page.model.tender.extras.is_empty(),
    };
    let of_sumps = sumps().next().map(|_| page.text("catalogue.notes.sump"));
    let of_list = page.model.line_list.as_ref().map(|_| page.text("catalogue.notes.listed"));
    let fixed = [first, page.text("catalogue.notes.amounts")];
    fixed.into_iter().chain(of_sumps).chain(of_list).chain([page.fill("catalogue.notes.outside", facts)]).collect()
}

/// The partidas, the subtotal, the tax and the total, in figures and in words.
pub fn totals(page: &mut Page<'_>, form: Form) {
    let catalogue = &page.dossier.estimate.catalogue;
    let (totals, complete) = (catalogue.totals, form == Form::Blank || catalogue.unpriced() == 0);
    let sections = catalogue.sections.iter();
    let mut rows: Vec<Row> = sections
        .map(|own| Row::of([own.code.clone(), part_name(page, own.part), form.figure(page, own.total)]))
        .collect();
    rows.extend(sums(page, form).map(|(label, amount)| Row::total(label, form.figure(page, amount))));
    let columns = if form == Form::Blank { [Short, Text(4.0), Text(1.0)] } else { [Short, Text(1.0), Number] };
    page.captioned("catalogue.summary", &columns, rows);
    let in_words = match form {
        Form::Priced => totals.map(|totals| words(page, totals.total)),
        Form::Blank => Some(page.text("blank-catalogue.rule")),
    };
    in_words.into_iter().for_each(|words| page.say_with("catalogue.summary.in_words", context! { complete, words }));
}

/// The subtotal, the tax and the total, each with its label.
pub fn sums(page: &Page<'_>, form: Form) -> [(String, Option<Decimal>); 3] {
    let (catalogue, stated) = (&page.dossier.estimate.catalogue, &page.model.economics);
    let totals = catalogue.totals;
    let facts = context! {
        complete => form == Form::Blank || catalogue.unpriced() == 0,
        name => tax_name(page),
        rate => stated.tax.as_ref().map(|_| page.percent(catalogue.tax_rate)),
        step => stated.tax_on.map(|step| step_names(page).swap_remove(step)),
        taxed => form.figure(page, totals.map(|totals| totals.taxed)),
    };
    [
        ("catalogue.summary.subtotal", totals.map(|totals| totals.subtotal)),
        ("catalogue.summary.tax", totals.map(|totals| totals.tax)),
        ("catalogue.summary.total", totals.map(|totals| totals.total)),
    ]
    .map(|(key, amount)| (page.fill(key, facts.clone()), amount))
}

fn concept_row(page: &Page<'_>, concept: &Concept, form: Form) -> Row {
    let in_words = match (form, concept.unit_price()) {
        (Form::Blank, _) => String::new(),
        (Form::Priced, Some(price)) => words(page, price),
        (Form::Priced, None) => page.text("catalogue.unpriced"),
    };
    let row = Row::of([
        concept.code.clone(),
        concepts::description(page, concept),
        concepts::unit(page, concept),
        page.decimal(concept.quantity),
        form.figure(page, concept.unit_price()),
        in_words,
        form.figure(page, concept.amount),
    ]);
    let row = if form == Form::Blank { row.styled(RowStyle::Form) } else { row };
    // An amount has two decimals, and is far within an `i64`.
    Row { amount: Some([form.shown(concept.amount).map(|amount| amount.mantissa() as i64)]), ..row }
}
