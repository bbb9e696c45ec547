//! The chapter on quantities and cost.

use minijinja::context;

use crate::documents::catalogue;
use crate::documents::compose::{Page, TermRow};
use crate::documents::view::Column::Text;
use crate::glossary::takeoff;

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
    if let Some(first) = estimate.takeoff.trenches.first() {
        page.heading(2, "memoria.cost.trenches.title", context! {});
        page.say_with("memoria.cost.trenches.text", context! { id => &first.line });
        page.passage(&first.passage);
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
    catalogue::notices(page);
    page.passage(&estimate.catalogue.rates);
    catalogue::totals(page);

    let yearly = &estimate.yearly;
    page.heading(2, "memoria.cost.yearly.title", context! {});
    page.say_with(
        "memoria.cost.yearly.text",
        context! {
            energy => yearly.energy.is_some(),
            upkeep => yearly.upkeep.is_some(),
            depreciation => yearly.depreciation.is_some(),
            partial => estimate.catalogue.totals.is_some() && estimate.catalogue.unpriced() > 0,
        },
    );
    page.passage(&yearly.passage);
}
