//! Which systems of sewer suit a site, and what each would take.

use minijinja::context;

use crate::design::sewers::{Advice, Ranked, Sewer};
use crate::documents::compose::{BLANK, Page};
use crate::documents::view::Column::{Number, Text};
use crate::documents::view::Row;
use crate::glossary::{economics, sewer};
use crate::keyed::Keyed;
use crate::reference::sewers::System;

pub fn advice(page: &mut Page<'_>, advice: &Advice) {
    page.heading(2, "memoria.technology.title", context! {});
    page.passage(&advice.passage);
    let conditions = page.listed(advice.conditions.iter().map(|own| page.word("memoria.technology.condition", *own)));
    page.say_with("memoria.technology.text", context! { conditions });
    let row = |own: &Ranked| {
        let pair = |pair: &[_; 2]| pair.map(|condition| page.word("memoria.technology.condition", condition));
        let reasons = context! {
            bars => Vec::from_iter(own.bars.iter().map(|bar| page.word("memoria.technology.bar", *bar))),
            pairs => Vec::from_iter(own.against.iter().map(pair)),
        };
        Row::of([
            page.word("memoria.sewers.system", own.system),
            page.figure(own.score),
            page.fill("memoria.technology.reasons", reasons),
        ])
    };
    let rows = advice.ranking.iter().map(row).collect();
    page.captioned("memoria.technology.ranking", &[Text(1.0), Number, Text(3.0)], rows);
    page.say("memoria.technology.study");
}

/// The systems side by side, each designed and priced on the same reaches.
pub fn comparison(page: &mut Page<'_>, own: &Sewer, taken: System) {
    page.heading(2, "memoria.technology.costs.title", context! {});
    page.say("memoria.technology.costs.text");
    let row = |system: &System| {
        let find = |quantity| page.sheet.find(&own.scope.member("alternative", system.key()), quantity);
        let is_short = find(&sewer::UNPRICED).is_some_and(|count| count.value() > 0.0);
        let figures =
            [&sewer::EXCAVATION, &sewer::ENERGY, &sewer::INVESTMENT, &economics::LIFE_CYCLE_COST, &sewer::FAILURES]
                .map(|quantity| match find(quantity) {
                    Some(term) if page.sheet.entry(term).amount.is_some() => {
                        page.fill("memoria.technology.costs.amount", context! { amount => page.figure(term), is_short })
                    }
                    term => term.map_or_else(|| BLANK.to_owned(), |term| page.figure(term)),
                });
        let name = context! { name => page.word("memoria.sewers.system", *system), taken => *system == taken };
        Row::of([page.fill("memoria.technology.costs.name", name)].into_iter().chain(figures))
    };
    let rows = System::ALL.iter().map(row).collect();
    page.captioned("memoria.technology.costs", &[Text(1.0), Number, Number, Number, Number, Number], rows);
}
