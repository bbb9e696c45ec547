//! Purpose and scope, data and assumptions, and the design flows.

use indexmap::IndexMap;
use minijinja::context;

use super::station_heading;
use crate::documents::compose::Page;
use crate::documents::figures::schematic;
use crate::documents::view::Column::Text;
use crate::documents::view::{Block, Row};
use crate::project::look::UnitSystem;
use crate::reference::materials::Material;
use crate::sheet::{Derivation, Origin};

pub fn purpose(page: &mut Page<'_>) {
    let model = page.model;
    page.chapter("memoria.purpose.title");
    page.say_with(
        "memoria.purpose.text",
        context! {
            name => &model.info.name,
            location => model.info.location.as_ref(),
            count => model.stations.len(),
            stations => page.listed(model.stations.iter().map(|station| &station.id)),
            air => !model.air.blowers.is_empty(),
            sumps => model.stations.iter().any(|station| station.sump.is_some()),
            sewers => page.listed(model.sewers.iter().map(|sewer| &sewer.id)),
            water => model.water_supply.is_some(),
            pressed => !model.lines.is_empty(),
        },
    );
    page.say(if page.is_brief { "memoria.reading.brief" } else { "memoria.purpose.reading" });
    if model.look.units == UnitSystem::Us {
        page.say("memoria.reading.customary");
    }
    page.say("memoria.purpose.outside");
    let lacks_curves = model.groups.iter().any(|group| !group.finds_its_flow());
    let first = lacks_curves.then(|| page.text("memoria.purpose.no_curve"));
    let items = first.into_iter().chain(page.wording.list("memoria.purpose.exclusions").iter().cloned()).collect();
    page.push(Block::List { items });
}

pub fn data(page: &mut Page<'_>) {
    let (model, basis) = (page.model, page.basis);
    page.chapter("memoria.data.title");
    page.heading(2, "memoria.data.site.title", context! {});
    page.say("memoria.data.site.text");
    page.passage(&basis.site.passage);
    for (stated, fluid) in model.fluids.iter().zip(&basis.fluids) {
        page.heading(2, "memoria.data.fluid.title", context! { name => page.fluid_name(stated) });
        page.say_with(
            "memoria.data.fluid.text",
            context! { id => &stated.id, service => page.word("common.service", stated.service) },
        );
        page.passage(&fluid.passage);
    }
    for (stated, class) in model.classes.iter().zip(&basis.classes) {
        page.heading(2, "memoria.data.class.title", context! { id => &stated.id });
        page.say_with(
            "memoria.data.class.text",
            context! {
                material => page.material_name(stated, "common.material"),
                series => stated.material.and_then(Material::series).filter(|_| stated.makers_rows.is_empty()).map(|series| page.word("memoria.data.class.series", series)),
            },
        );
        page.passage(&class.passage);
    }
    page.heading(2, "memoria.data.assumptions.title", context! {});
    page.say("memoria.data.assumptions.text");
    assumptions(page);
}

/// Every default that was used, and every override of one.
fn assumptions(page: &mut Page<'_>) {
    let sheet = page.sheet;
    let data = sheet.entries().iter().filter_map(|entry| match &entry.derivation {
        Derivation::Datum { origin: origin @ (Origin::Assumed(_) | Origin::Override { .. }), .. } => Some((
            page.title_of(entry.quantity),
            page.figure(entry.term),
            origin,
            Some(entry.quantity.format),
            &entry.scope,
        )),
        _ => None,
    });
    let everywhere = page.text("memoria.data.assumptions.everywhere");
    let settings = sheet.choices().iter().filter(|choice| matches!(choice.origin, Origin::Assumed(_)));
    let settings = settings.map(|choice| {
        (page.word("common.topic", choice.topic), page.alternative(&choice.taken), &choice.origin, None, &choice.scope)
    });
    let (mut assumed, mut overridden) = (IndexMap::<_, Vec<&str>>::new(), IndexMap::new());
    for (title, value, origin, format, scope) in data.chain(settings) {
        let (table, source) = match origin {
            Origin::Assumed(source) => (&mut assumed, page.source(*source)),
            _ => (&mut overridden, page.origin(origin, format)),
        };
        table.entry((title, value, source)).or_default().push(if scope.subject.is_empty() {
            &everywhere
        } else {
            &scope.subject
        });
    }
    for (caption, table) in
        [("memoria.data.assumptions.assumed", assumed), ("memoria.data.assumptions.overridden", overridden)]
    {
        let rows = table
            .into_iter()
            .map(|((title, value, source), subjects)| Row::of([title, value, page.listed(subjects), source]))
            .collect();
        page.table(
            &page.text(caption),
            "memoria.data.assumptions.columns",
            &[Text(5.2), Text(1.8), Text(2.2), Text(3.4)],
            rows,
        );
    }
}

pub fn diagram(page: &mut Page<'_>) {
    let figures = schematic::figures(page);
    if !figures.is_empty() {
        page.chapter("memoria.diagram.title");
        page.say("memoria.diagram.text");
        page.blocks.extend(figures);
    }
}

pub fn flows(page: &mut Page<'_>) {
    let basis = page.basis;
    if basis.duties.is_empty() {
        return;
    }
    page.chapter("memoria.flows.title");
    page.say("memoria.flows.text");
    for (station, duty) in basis.duties.iter().enumerate() {
        station_heading(page, station);
        page.passages([&duty.passage, &page.pass.flows.received[station]]);
    }
}
