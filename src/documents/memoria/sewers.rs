//! A chapter for each sewer: a few reaches in full, all in tables, its profile and its works.

use indexmap::{IndexMap, IndexSet};
use minijinja::context;

use super::{technology, walls};
use crate::design::sewers::Sewer;
use crate::documents::compose::Page;
use crate::documents::figures;
use crate::documents::view::Column::{Number, Short, Text};
use crate::documents::view::Row;
use crate::glossary::{demand, line, reach, sewer};
use crate::keyed::Keyed;
use crate::project;
use crate::reference::sewers::System;
use crate::sheet::{Passage, Quantity, Term};

/// The key of a table's caption, and its columns.
type Columns = (&'static str, &'static [&'static Quantity]);

const LOADS: &[&Quantity] = &[
    &line::LENGTH,
    &reach::DWELLINGS,
    &reach::SERVED,
    &reach::SERVED_LENGTH,
    &demand::DESIGN_POPULATION,
    &demand::MIN,
    &demand::MEAN,
    &demand::HARMON,
    &demand::MAX,
];
const GRAVITY: &[Columns] = &[
    (
        "hydraulics",
        &[&line::INNER_DIAMETER, &reach::SLOPE, &reach::FULL_FLOW, &reach::FLOW, &reach::WATER_DEPTH, &line::VELOCITY],
    ),
    (
        "levels",
        &[
            &reach::UPPER_INVERT,
            &reach::LOWER_INVERT,
            &reach::UPPER_DEPTH,
            &reach::LOWER_DEPTH,
            &reach::MANHOLES,
            &reach::EXTRA_DEPTH,
        ],
    ),
];
const SOLIDS_FREE: &[Columns] = &[
    (
        "hydraulics",
        &[&line::INNER_DIAMETER, &reach::SLOPE, &reach::FULL_FLOW, &reach::FLOW, &line::VELOCITY, &line::FRICTION_LOSS],
    ),
    (
        "grade",
        &[
            &reach::UPPER_INVERT,
            &reach::LOWER_INVERT,
            &reach::UPPER_HEAD,
            &reach::LOWER_HEAD,
            &reach::FREEBOARD,
            &reach::MARGIN,
            &reach::CLEAN_OUTS,
        ],
    ),
];
const PRESSURE: &[Columns] = &[
    (
        "zones",
        &[
            &line::INNER_DIAMETER,
            &reach::RUNNING,
            &reach::FLOW,
            &line::VELOCITY,
            &reach::CAMP,
            &line::FRICTION_LOSS,
            &reach::RETENTION,
        ],
    ),
    (
        "heads",
        &[
            &reach::HIGHEST,
            &reach::LOWER_HEAD,
            &reach::UPPER_HEAD,
            &reach::LOWEST,
            &reach::PUMP_HEAD,
            &reach::CLEAN_OUTS,
        ],
    ),
];
const VACUUM: &[Columns] = &[
    (
        "pits",
        &[
            &line::INNER_DIAMETER,
            &reach::PITS,
            &reach::PIT_FLOW,
            &reach::VALVES,
            &reach::FLOW,
            &reach::RECOMMENDED_FLOW,
        ],
    ),
    (
        "teeth",
        &[
            &reach::GROUND_SLOPE,
            &reach::LIFTS,
            &reach::FIRST_LIFT,
            &reach::FIRST_HEIGHT,
            &reach::LIFT_SPACING,
            &reach::NEXT_HEIGHT,
            &reach::LOWER_DEPTH,
        ],
    ),
    (
        "paths",
        &[
            &reach::STATIC_LOSS,
            &line::FRICTION_LOSS,
            &reach::PATH_LENGTH,
            &reach::PATH_STATIC,
            &reach::PATH_FRICTION,
            &reach::PATH_LOSS,
        ],
    ),
];

pub fn write(page: &mut Page<'_>) {
    for (stated, own) in page.model.sewers.iter().zip(&page.basis.sewers) {
        let system = stated.system.value;
        let key = |name: &str| format!("memoria.sewers.{}.{name}", system.key());
        page.heading(
            1,
            "memoria.sewers.title",
            context! { id => &stated.id, system => page.word("common.word", system) },
        );
        page.say(&key("text"));
        page.passage(&own.passages[0]);
        own.advice.iter().for_each(|advice| technology::advice(page, advice));
        if stated.compares {
            technology::comparison(page, own, system);
        }
        works(page, &key("dwellings"), &own.works.passages[0]);
        page.heading(2, "memoria.sewers.reaches.title", context! {});
        let outlet = &stated.junctions[stated.outlet()].id;
        page.say_with("memoria.sewers.reaches.text", context! { outlet, dwellings => stated.counts_dwellings() });
        page.say(&key("reaches"));
        page.passage(&own.passages[1]);
        for reach in worked_in_full(page, stated, own) {
            let [from, to] = stated.reaches[reach].ends.map(|end| &stated.junctions[end].id);
            page.heading(3, "memoria.sewers.reach", context! { id => &stated.reaches[reach].line.id, from, to });
            page.passages(own.loads[reach].passages.iter().chain(&own.laid[reach].passages));
        }
        tables(page, stated, own);
        page.push(figures::sewer::profile(page, stated, own));
        pipe_walls(page, own);
        works(page, &key("outlet"), &own.works.passages[1]);
    }
}

fn works(page: &mut Page<'_>, key: &str, passage: &Passage) {
    if page.holds(passage) {
        page.heading(2, &format!("{key}.title"), context! {});
        page.say(&format!("{key}.text"));
        page.passage(passage);
    }
}

/// The two ends of the main path, and the reach that shows most of the method: the first with lifts, or under pressure.
fn worked_in_full(page: &Page<'_>, stated: &project::Sewer, own: &Sewer) -> IndexSet<usize> {
    let is_telling = |reach: &usize| match stated.system.value {
        System::Vacuum => page.sheet.find(&own.loads[*reach].scope, &reach::FIRST_HEIGHT).is_some(),
        _ => own.laid[*reach].head_loss.is_some(),
    };
    let telling = stated.path(own.main).chain(0..own.laid.len()).find(is_telling);
    [own.main].into_iter().chain(telling).chain(stated.path(own.main).last()).collect()
}

fn tables(page: &mut Page<'_>, stated: &project::Sewer, own: &Sewer) {
    page.heading(2, "memoria.sewers.all", context! {});
    let loads = stated.reaches.iter().zip(&own.loads).map(|(reach, load)| {
        let [from, to] = reach.ends.map(|end| stated.junctions[end].id.clone());
        (vec![reach.line.id.clone(), from, to], &load.scope, None)
    });
    page.scope_table("memoria.sewers.table.loads", &[Text(1.0), Short, Short], LOADS, loads);
    let tables = match stated.system.value {
        System::Gravity => GRAVITY,
        System::SolidsFree => SOLIDS_FREE,
        System::Vacuum => VACUUM,
        System::Pressure | System::SepticPressure => PRESSURE,
    };
    for (number, (name, quantities)) in (1..).zip(tables) {
        let row = |reach: usize| {
            let (scope, laid) = (&own.loads[reach].scope, &own.laid[reach]);
            let [size, _] = page.pipe_marks(laid.section);
            (vec![scope.subject.to_string(), size], scope, (number == tables.len()).then(|| page.worst(&laid.passages)))
        };
        let rows: Vec<_> = (0..own.laid.len()).map(row).collect();
        page.scope_table(&format!("memoria.sewers.table.{name}"), &[Text(1.0), Short], quantities, rows);
    }
    let scopes: Vec<_> = stated.tanks.iter().map(|tank| own.scope.member("tank", &tank.id)).collect();
    let tanks = stated.tanks.iter().zip(&scopes);
    let tanks =
        tanks.map(|(tank, scope)| (vec![tank.id.clone(), stated.reaches[tank.reach].line.id.clone()], scope, None));
    let quantities = [&reach::TANK_CHAINAGE, &reach::TANK_OUTLET, &reach::MARGIN];
    page.scope_table("memoria.sewers.table.tanks", &[Text(1.0), Short], &quantities, tanks);
    let ground = |(node, ground): (&project::Junction, &Term)| [node.id.clone(), page.figure(*ground)];
    let cells: Vec<String> = stated.junctions.iter().zip(&own.grounds).flat_map(ground).collect();
    let columns = [[Text(1.0), Number]; 4].concat();
    let row =
        |cells: &[String]| Row::of(cells.iter().cloned().chain(std::iter::repeat(String::new())).take(columns.len()));
    page.captioned("memoria.sewers.nodes", &columns, cells.chunks(columns.len()).map(row).collect());
}

/// Of each pipe, the reach with the greatest pressure: the worst in full, and all in a table.
fn pipe_walls(page: &mut Page<'_>, own: &Sewer) {
    let checked = own.loads.iter().zip(&own.laid);
    let mut checked: Vec<_> = checked
        .filter_map(|(load, laid)| Some((load.scope.subject.to_string(), laid.section, laid.strength?, &laid.wall)))
        .collect();
    checked.sort_by(|one, other| other.2.design_pressure.by_value(&one.2.design_pressure));
    let mut seen = IndexSet::new();
    checked.retain(|(_, section, ..)| seen.insert(section.pipe().map(|pipe| (pipe.size, pipe.schedule))));
    let Some((id, _, _, passage)) = checked.first() else { return };
    page.heading(2, "memoria.sewers.walls.title", context! {});
    page.say_with("memoria.sewers.walls.text", context! { id });
    page.passage(passage);
    walls::strengths(page, checked.into_iter());
}

/// What was designed, for the summary.
pub fn summary(page: &Page<'_>, stated: &project::Sewer, own: &Sewer) -> String {
    let mut counts = IndexMap::new();
    for piece in own.works.pieces.iter().filter(|piece| page.wording.find(&counted(piece.item)).is_some()) {
        *counts.entry(counted(piece.item)).or_insert(0) += piece.count as u64;
    }
    let figure = |term: Option<Term>| term.map(|term| page.figure(term));
    let pumps = own.works.pumps.as_ref().map(|pumps| {
        let [duty, installed, flow, tank] =
            [pumps.duty, pumps.installed, pumps.flow, pumps.tank].map(|term| page.figure(term));
        context! { duty, installed, flow, tank, motor => figure(pumps.motor) }
    });
    let facts = context! {
        system => page.word("memoria.sewers.system", stated.system.value),
        reaches => own.laid.len(),
        longest => figure(page.sheet.find(&own.scope, &sewer::LONGEST)),
        flow => page.figure(own.outflow.max),
        pieces => page.listed(counts.into_iter().map(|(key, count)| page.fill(&key, context! { count }))),
        head => figure(page.sheet.find(&own.scope, &reach::PUMP_HEAD)),
        pumps,
    };
    page.fill("memoria.summary.sewer", facts)
}

fn counted(item: impl Keyed) -> String {
    format!("memoria.sewers.count.{}", item.key())
}
