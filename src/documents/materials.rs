//! The lista de materiales: what to buy, and what each line takes.

use std::collections::BTreeMap;

use minijinja::context;
use rust_decimal::Decimal;

use super::catalogue::{self, Form, concepts};
use super::compose::Page;
use super::spreadsheet::{Entry, Look, Workbook};
use super::view::Column::{Number, Short, Text};
use super::view::{Block, Row, View};
use crate::diagnostic::Problem;
use crate::estimate::{Part, Purchase, Spec};
use crate::units::to_decimal;

/// Each thing's name and unit, worded once.
fn names(page: &Page<'_>) -> BTreeMap<Spec, [String; 2]> {
    let specs = page.dossier.estimate.purchases.all.iter().map(|purchase| purchase.spec);
    specs.map(|spec| (spec, [concepts::name(page, &spec), concepts::unit_of(page, spec.item)])).collect()
}

fn presentation(page: &Page<'_>, purchase: &Purchase) -> String {
    let lengths =
        purchase.lengths.map(|(count, each)| context! { count => page.decimal(count), each => page.figure(each) });
    lengths.map_or_else(String::new, |facts| page.fill("materials.lengths", facts))
}

/// For a quantity that rounds to nothing, such as a small pipe's thrust block.
fn trace(page: &Page<'_>, net: Decimal) -> Option<String> {
    net.is_zero().then(|| format!("< {}", page.decimal(Decimal::new(1, net.scale()))))
}

pub fn write(page: &mut Page<'_>) {
    let (purchases, names) = (&page.dossier.estimate.purchases, names(page));
    page.notice_of_failures();
    catalogue::notices(page, Form::Blank);
    page.chapter("materials.buy.title");
    page.say("materials.buy.text");
    let mut rows = Vec::new();
    for alike in purchases.all.chunk_by(|one, next| one.spec.part == next.spec.part) {
        let part = alike[0].spec.part;
        rows.push(Row::group(if let Part::Sump(_) = part {
            page.text("materials.sumps")
        } else {
            catalogue::part_name(page, part)
        }));
        rows.extend(alike.iter().map(|purchase| {
            let waste = purchase.waste.map_or_else(String::new, |share| page.figure(share));
            let figures =
                [page.decimal(purchase.net), waste, page.decimal(purchase.to_buy), presentation(page, purchase)];
            Row::of(names[&purchase.spec].clone().into_iter().chain(figures))
        }));
    }
    page.captioned("materials.buy", &[Text(4.2), Short, Number, Number, Number, Text(1.3)], rows);

    page.chapter("materials.places.title");
    let mut rows = Vec::new();
    for (place, things) in purchases.by_place.iter().filter(|(_, things)| !things.is_empty()) {
        rows.push(Row::group(place.clone()));
        let shown = |net| trace(page, net).unwrap_or_else(|| page.decimal(net));
        rows.extend(things.iter().map(|(spec, net)| Row::of(names[spec].clone().into_iter().chain([shown(*net)]))));
    }
    page.captioned("materials.places", &[Text(1.0), Short, Number], rows);
    page.push(Block::Signatures);
}

pub fn workbook(page: &Page<'_>, view: &View) -> Result<Vec<u8>, Problem> {
    let (purchases, names) = (&page.dossier.estimate.purchases, names(page));
    let (titles, named) = (|key| page.wording.list(key).to_vec(), |spec: &Spec| names[spec].clone().map(Entry::Text));
    let file = Workbook::new(page.model);
    let mut to_buy = file.headed(&page.text("materials.buy.tab"), &[90.0, 8.0, 13.0, 12.0, 13.0, 24.0], view);
    to_buy.header(titles("materials.buy.columns"));
    for purchase in &purchases.all {
        let waste = purchase.waste.and_then(|share| to_decimal(share.value())).map_or(Entry::Empty, Entry::Rate);
        let figures = [
            Entry::Number(purchase.net),
            waste,
            Entry::Number(purchase.to_buy),
            Entry::Text(presentation(page, purchase)),
        ];
        to_buy.row(Look::Plain, named(&purchase.spec).into_iter().chain(figures));
    }
    let mut by_place = file.headed(&page.text("materials.places.tab"), &[16.0, 90.0, 8.0, 13.0], view);
    by_place.header([page.text("materials.places.place")].into_iter().chain(titles("materials.places.columns")));
    for (place, things) in &purchases.by_place {
        for (spec, net) in things {
            let net = trace(page, *net).map_or(Entry::Number(*net), Entry::Text);
            by_place.row(Look::Plain, [Entry::Text(place.clone())].into_iter().chain(named(spec)).chain([net]));
        }
    }
    file.save([to_buy, by_place])
}
