//! The catalogue's figures as entries of a sheet, so that they are explained and audited like any other.

use rust_decimal::prelude::ToPrimitive;

use super::prices::PriceList;
use super::{Concept, Detail, Estimate, Measure, Subject};
use crate::glossary::{concept, economics, line};
use crate::project::Model;
use crate::reference::Item as Bought;
use crate::sheet::{Expr, Item, Number, Origin, Scope, Sheet, Term, Work};
use crate::units::unit::ONE;

/// A copy of `sheet` that also holds `catalogue.<clave>.` and `totals.`.
pub fn with_catalogue(model: &Model, sheet: &Sheet, estimate: &Estimate) -> Sheet {
    let (mut ledger, catalogue, prices) = (sheet.clone(), &estimate.catalogue, PriceList::new(&model.prices));
    let entries = sheet
        .items(&catalogue.rates)
        .filter_map(|item| if let Item::Entry(rate) = item { Some(rate.term) } else { None });
    let rates: Vec<Term> = entries.collect();
    let (markup, tax_rate) = rates.split_at(catalogue.cascade.len());
    let from_catalogue = || Origin::Designed(Work::Catalogue.into());
    let mut amounts = Vec::new();
    for own in catalogue.concepts() {
        let scope = concept_scope(own);
        let (measures, priced_at) = match &own.subject {
            Subject::Measured { measures, .. } => {
                let measures: Vec<&Measure> = measures.iter().map(|index| &estimate.takeoff.measures[*index]).collect();
                let place = measures.first().and_then(|first| prices.row_for(first)).map(|row| &row.place);
                (measures, place)
            }
            Subject::Extra(index) => (Vec::new(), Some(&model.tender.extras[*index].place)),
        };
        let stated = || priced_at.map_or_else(from_catalogue, |place| Origin::Stated(place.clone()));
        let quantity =
            quantity(&mut ledger, &scope, own, if measures.is_empty() { stated() } else { from_catalogue() });
        ledger.rest(quantity, measures.iter().filter_map(|measure| measured_from(sheet, measure)));
        let Some(price) = &own.price else { continue };
        let direct = ledger.amount(&scope, &concept::DIRECT_COST, price.direct, stated());
        let unit_price = ledger.amount(&scope, &concept::UNIT_PRICE, price.price, from_catalogue());
        ledger.rest(unit_price, [direct].into_iter().chain(markup.iter().copied()));
        let unit = ledger.entry(quantity).quantity.format.unit;
        let count = if unit == ONE { quantity.into() } else { quantity.number_of(unit) };
        amounts.push(ledger.money_step(&scope, &concept::AMOUNT, count * unit_price, Work::Catalogue));
    }
    let (Some(totals), scope) = (catalogue.totals, Scope::single(TOTALS)) else { return ledger };
    let subtotal = ledger.money_step(&scope, &concept::SUBTOTAL, Expr::sum(amounts), Work::Catalogue);
    let tax = match tax_rate.first().filter(|_| model.economics.tax_on.is_none()) {
        Some(rate) => ledger.money_step(&scope, &concept::TAX, *rate * subtotal, Work::Catalogue),
        None => ledger.amount(&scope, &concept::TAX, totals.tax, from_catalogue()),
    };
    ledger.rest(tax, tax_rate.iter().copied());
    ledger.money_step(&scope, &concept::TOTAL, subtotal + tax, Work::Catalogue);
    if let Some(investment) = sheet.find(&Scope::single("economics"), &economics::INVESTMENT) {
        ledger.rest(investment, [subtotal]);
    }
    ledger
}

/// What the ids of the subtotal, the tax and the total start with.
pub const TOTALS: &str = "totals";

pub fn concept_scope(concept: &Concept) -> Scope {
    Scope::of("catalogue", &concept.code)
}

fn quantity(ledger: &mut Sheet, scope: &Scope, own: &Concept, origin: Origin) -> Term {
    let kinds = [&concept::LENGTH, &concept::AREA, &concept::VOLUME, &concept::MASS, &concept::PIECES];
    let kind = kinds.into_iter().find(|kind| own.spec().is_some_and(|spec| spec.item.unit() == kind.format.unit));
    let kind = kind.unwrap_or(&concept::PART);
    ledger.datum(scope, kind, kind.format.unit.si(own.quantity.to_f64().unwrap_or(f64::NAN)), origin)
}

/// What is counted has no entry.
fn measured_from(sheet: &Sheet, measure: &Measure) -> Option<Term> {
    match (&measure.detail, measure.spec.item) {
        (Detail::Part(term, _), _) => Some(*term),
        (_, Bought::Pipe | Bought::Testing) => sheet.find(&Scope::of("line", measure.tags.first()?), &line::LENGTH),
        _ => None,
    }
}
