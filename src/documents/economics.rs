//! The economic study: the investment, the yearly cost, the life cycle and the cubic metre.

use minijinja::context;
use rust_decimal::Decimal;

use super::catalogue::{self, Form};
use super::compose::Page;
use super::figures::life_cycle;
use super::view::Column::{Number, Text};
use super::view::{Block, Row, RowStyle};
use crate::estimate::{LifeCycle, Spent};
use crate::glossary::economics;
use crate::sheet::{Scope, Term};
use crate::vocabulary::capitalised;

pub fn write(page: &mut Page<'_>) {
    let (estimate, scope) = (&page.dossier.estimate, Scope::single("economics"));
    page.notice_of_failures();
    catalogue::notices(page, Form::Priced);
    page.chapter("economics.summary.title");
    page.say_with("economics.summary.text", context! { is_whole => estimate.life_cycle.is_some() });
    let main = [
        &economics::INVESTMENT,
        &economics::ENERGY,
        &economics::ENERGY_COST,
        &economics::YEARLY_COST,
        &economics::LIFE_CYCLE_COST,
        &economics::ANNUITY,
        &economics::VOLUME_COST,
        &economics::SAVING,
        &economics::PAYBACK,
    ];
    let rows = main
        .into_iter()
        .filter_map(|own| Some(Row::of([page.title_of(own), page.figure(page.sheet.find(&scope, own)?)])));
    page.table("", "economics.summary.columns", &[Text(1.0), Number], rows.collect());

    page.chapter("memoria.cost.investment.title");
    catalogue::totals(page, Form::Priced);
    page.chapter("memoria.cost.yearly.title");
    yearly(page);
    breakdown(page);
    estimate.life_cycle.iter().for_each(|life| over_the_life(page, life));
    if let Some(saving) = &estimate.saving {
        page.chapter("economics.saving.title");
        page.say_with("economics.saving.text", context! { pays => saving.payback.is_some() });
        page.passage(&saving.passage);
    }
    page.push(Block::Signatures);
}

/// Its steps, with what is missing from it.
pub fn yearly(page: &mut Page<'_>) {
    let (catalogue, yearly) = (&page.dossier.estimate.catalogue, &page.dossier.estimate.yearly);
    let facts = context! {
        energy => yearly.bill.energy.is_some(),
        upkeep => yearly.upkeep.is_some(),
        depreciation => yearly.depreciation.is_some(),
        nameplate => page.model.economics.load_factor.is_some(),
        recurring => yearly.recurring.iter().any(|cost| cost.cycle.is_some()),
        partial => catalogue.totals.is_some() && catalogue.unpriced() > 0,
    };
    page.say_with("memoria.cost.yearly.text", facts);
    yearly.passages.iter().for_each(|passage| page.passage(passage));
}

fn breakdown(page: &mut Page<'_>) -> Option<()> {
    let (yearly, amount) =
        (&page.dossier.estimate.yearly, |term: Term| page.sheet.entry(term).amount.unwrap_or_default());
    let (total, titled) = (amount(yearly.total?), |term: Term| (page.title_of(page.sheet.entry(term).quantity), term));
    let recurring = yearly.recurring.iter().map(|cost| match &cost.what {
        Spent::On(name) => (capitalised(name), cost.mean),
        Spent::Replacing(item) => {
            (page.fill("economics.replacing", context! { name => page.word("catalogue.name", *item) }), cost.mean)
        }
    });
    let row = |name: String, part: Decimal| Row::of([name, page.decimal(part), page.share_of(part, total)]);
    let parts = yearly.steady().map(titled).chain(recurring).chain(yearly.depreciation.map(titled));
    let whole = row(page.title_of(&economics::YEARLY_COST), total).styled(RowStyle::Total);
    let rows = parts.map(|(name, term)| row(name, amount(term))).chain([whole]).collect();
    page.captioned("economics.breakdown", &[Text(1.0), Number, Number], rows);
    Some(())
}

fn over_the_life(page: &mut Page<'_>, life: &LifeCycle) {
    page.chapter("economics.life.title");
    page.say("economics.life.text");
    page.passage(&life.passages[0]);
    let row = |(year, terms): (u32, &[Term; 3])| {
        let figures = terms.map(|term| {
            let entry = page.sheet.entry(term);
            entry.amount.map_or_else(|| page.digits(term, entry.quantity.format), |amount| page.decimal(amount))
        });
        Row::of([year.to_string()].into_iter().chain(figures))
    };
    let sum = page.decimal(page.sheet.entry(life.present_costs).amount.unwrap_or_default());
    let rows =
        (1..).zip(&life.years).map(row).chain([Row::total(page.title_of(&economics::PRESENT_COSTS), sum)]).collect();
    page.captioned("economics.life", &[Text(1.0), Number, Number, Number], rows);
    page.passage(&life.passages[1]);
    page.push(life_cycle::figure(page, life));
    page.chapter("economics.volume.title");
    page.say_with("economics.volume.text", context! { is_known => life.per_cubic_metre.is_some() });
    page.passage(&life.passages[2]);
}
