//! The chapter on quantities and cost.

use minijinja::context;

use crate::documents::catalogue::{self, Form};
use crate::documents::compose::{Page, TermRow};
use crate::documents::economics;
use crate::documents::view::Column::{Short, Text};
use crate::estimate::Trench;
use crate::glossary::{profile, takeoff};

pub fn write(page: &mut Page<'_>) {
    let (model, estimate) = (page.model, &page.dossier.estimate);
    page.chapter("memoria.cost.title");
    page.say("memoria.cost.text");
    for (station, works) in model.stations.iter().zip(&estimate.takeoff.sumps) {
        let Some((sump, dry_pit)) = works.split_first() else { continue };
        page.heading(2, "memoria.cost.sump.title", context! { id => &station.id });
        page.say("memoria.cost.sump.text");
        page.passage(&sump.passage);
        for works in dry_pit {
            page.say("memoria.cost.sump.dry_pit");
            page.passage(&works.passage);
        }
    }
    if !estimate.takeoff.trenches.is_empty() {
        page.heading(2, "memoria.cost.trenches.title", context! {});
        let even = estimate.takeoff.trenches.iter().find(|trench| trench.posts.is_empty());
        for trench in even.into_iter().chain(estimate.takeoff.trenches.iter().filter(|trench| !trench.posts.is_empty()))
        {
            work_trench(page, trench);
        }
        let rows = estimate.takeoff.trenches.iter().map(|trench| {
            TermRow::new(
                [&trench.line],
                [trench.length, trench.width].into_iter().chain(trench.quantities.map(|(_, quantity)| quantity)),
            )
        });
        let quantities = [
            &takeoff::PIPE_LENGTH,
            &takeoff::TRENCH_WIDTH,
            &takeoff::TRENCH,
            &takeoff::BEDDING,
            &takeoff::TRENCH_BACKFILL,
        ];
        page.term_table("memoria.cost.trenches.table", &[Text(1.0)], &quantities, rows.collect());
    }

    page.heading(2, "memoria.cost.investment.title", context! {});
    page.say("memoria.cost.investment.text");
    catalogue::notices(page, Form::Priced);
    page.passage(&estimate.catalogue.rates);
    catalogue::totals(page, Form::Priced);

    page.heading(2, "memoria.cost.yearly.title", context! {});
    economics::yearly(page);
}

/// A surveyed trench is worked at its second post, and then tabled.
fn work_trench(page: &mut Page<'_>, trench: &Trench) {
    let ([width, totals], posts) = (&trench.passages, &trench.posts);
    page.say_with("memoria.cost.trenches.text", context! { id => &trench.line, surveyed => !posts.is_empty() });
    let Some((_, worked)) = posts.get(1) else { return page.passages([width, totals]) };
    page.passages([width, worked]);
    let stated = page.model.lines.iter().filter(|line| line.id == trench.line).flat_map(|line| &line.profile);
    let rows = stated.zip(posts).zip(1..).map(|((post, (terms, _)), number)| {
        TermRow::new([format!("{number}"), page.chainage(post.chainage.value)], *terms)
    });
    page.term_table(
        "memoria.cost.trenches.posts",
        &[Short, Text(1.0)],
        &[&profile::TRENCH_DEPTH, &profile::TRENCH],
        rows.collect(),
    );
    page.passage(totals);
}
