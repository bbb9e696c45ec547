//! The chapter on the flows that follow from a population or an area.

use minijinja::context;

use crate::documents::compose::{BLANK, Page};
use crate::documents::view::Column::Text;
use crate::glossary::demand;
use crate::keyed::Keyed;
use crate::sheet::Passage;

pub fn write(page: &mut Page<'_>) {
    if page.basis.demands.is_empty() {
        return;
    }
    page.chapter("memoria.demand.title");
    for (stated, own) in page.model.flows.iter().zip(&page.basis.demands) {
        page.heading(2, &format!("memoria.demand.{}.title", stated.water.key()), context! { id => &stated.id });
        page.say(&format!("memoria.demand.{}.text", stated.water.key()));
        let Some((_, first)) = own.classes.first() else {
            page.passage(&own.passage);
            continue;
        };
        page.say("memoria.demand.first");
        page.passage(first);
        let rows = stated
            .classes
            .iter()
            .zip(&own.classes)
            .map(|(class, (scope, _))| (vec![class.name.clone().unwrap_or_else(|| BLANK.to_owned())], scope, None));
        let quantities = [
            &demand::DWELLINGS,
            &demand::OCCUPANCY,
            &demand::POPULATION,
            &demand::SUPPLY,
            &demand::CONSUMPTION,
            &demand::AREA,
            &demand::RUNOFF,
            &demand::STORM,
        ];
        page.scope_table("memoria.demand.classes", &[Text(1.0)], &quantities, rows);
        let inner: Vec<&Passage> = own.classes.iter().map(|(_, passage)| passage).collect();
        page.passages_without([&own.passage], &inner);
    }
}
