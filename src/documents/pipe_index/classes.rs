//! A piping class's sheet, and the wall sheet of each size and pressure in it.

use std::collections::BTreeMap;

use minijinja::context;

use crate::design::{Rule, Run, Section, Strength, SurgeRoom};
use crate::documents::compose::{BLANK, Page, TermRow};
use crate::documents::view::Column::{Short, Text};
use crate::documents::view::{Cell, Row, Table};
use crate::glossary::{class, fluid, line};
use crate::keyed::Keyed;
use crate::project::Joints;
use crate::sheet::{Passage, Quantity, Term};

/// Wall sheets stand side by side, so many to a table.
const SHEETS_ABREAST: usize = 5;
/// Past this, only the line with the greatest pressure of each pipe has a sheet.
const MOST_SHEETS: usize = 30;

/// One pipe at one pressure.
struct Built<'a> {
    name: String,
    section: Section,
    strength: Strength,
    working_pressure: Term,
    temperature: Term,
    passage: &'a Passage,
}

/// `None` where no line is built in the class.
pub fn sheet(page: &mut Page<'_>, runs: &[Run<'_>], index: usize) -> Option<()> {
    let (stated, class) = (&page.model.classes[index], page.basis.classes[index].build.as_ref()?);
    let built = runs.iter().filter(|run| run.stated.class == index).flat_map(|run| {
        run.lengths.iter().map(|length| Built {
            name: length.scope.subject.to_string(),
            section: length.section,
            strength: length.strength,
            working_pressure: length.working_pressure,
            temperature: run.temperature,
            passage: length.passage,
        })
    });
    let built: Vec<Built<'_>> = built.collect();
    built.first()?;
    page.heading(2, "pipe-index.classes.heading", context! { id => &stated.id });
    let figure = |term: Term| page.full_figure(term);
    let (joint, factor, allowance) = match class.rule {
        Rule::Code { steel, .. } => (Some(steel.joint_efficiency), None, None),
        Rule::Rated { room: SurgeRoom::Allowance(allowance), .. } => (None, None, Some(allowance)),
        Rule::Rated { room: room @ SurgeRoom::Factor(factor), .. } => (None, (!room.is_none()).then_some(factor), None),
    };
    let facts = context! {
        material => page.material_name(stated, "common.material"),
        family => class.material.family().key(),
        rule => page.source(class.rule.source()),
        stress => class.rule.stress().map(figure),
        joint => joint.map(figure),
        factor => factor.map(figure),
        allowance => allowance.map(figure),
        corrosion => class.allowances.corrosion.map(figure),
        pressure => class.design_pressure.map(figure),
        least => stated.min_schedule.as_ref().map(|schedule| page.wall_name(schedule.value)),
        restrained => stated.joints() == Joints::Restrained,
    };
    page.say_with("pipe-index.classes.description", facts);
    by_size(page, &built);
    wall_sheets(page, index, &built);
    Some(())
}

fn by_size(page: &mut Page<'_>, built: &[Built<'_>]) {
    let mut pipes: BTreeMap<_, Vec<&Built<'_>>> = BTreeMap::new();
    for (one, pipe) in built.iter().filter_map(|one| Some((one, one.section.pipe()?))) {
        pipes.entry((pipe.size, pipe.schedule, one.strength.flange_class)).or_default().push(one);
    }
    let rows = pipes.iter().map(|((size, schedule, flanges), alike)| {
        let (section, strengths) = (alike[0].section, || alike.iter().map(|one| one.strength));
        let terms = [
            section.made.map(|made| made.outer_diameter),
            Some(section.bore),
            section.made.map(|made| made.wall),
            strengths().map(|strength| strength.rating).min_by(Term::by_value),
            strengths().map(|strength| strength.design_pressure).max_by(Term::by_value),
        ];
        TermRow::new(
            [
                page.listed(alike.iter().map(|one| &one.name)),
                size.mark(),
                page.wall_mark(&schedule.mark()),
                flanges.to_string(),
            ],
            terms,
        )
    });
    let quantities =
        [&line::OUTER_DIAMETER, &line::INNER_DIAMETER, &line::WALL, &line::PRESSURE_RATING, &line::DESIGN_PRESSURE];
    page.term_table("pipe-index.classes.table", &[Text(1.0), Short, Short, Short], &quantities, rows.collect());
}

/// Lines whose sheets would print alike share one.
fn wall_sheets(page: &mut Page<'_>, class: usize, built: &[Built<'_>]) {
    let mut sheets: BTreeMap<_, Vec<&Built<'_>>> = BTreeMap::new();
    for (one, pipe) in built.iter().filter_map(|one| Some((one, one.section.pipe()?))) {
        let printed =
            entries(page, class, one).map(|(quantity, term)| term.map(|term| page.digits(term, page.tabled(quantity))));
        sheets.entry((pipe.size, pipe.schedule, printed)).or_default().push(one);
    }
    let mut sheets: Vec<_> = sheets.into_iter().collect();
    if sheets.len() > MOST_SHEETS {
        page.say("pipe-index.walls.governing");
        let pressure = |alike: &[&Built<'_>]| alike[0].strength.design_pressure.value();
        sheets.sort_by(|((size, wall, _), one), ((next_size, next_wall, _), other)| {
            (size, wall).cmp(&(next_size, next_wall)).then(pressure(other).total_cmp(&pressure(one)))
        });
        sheets.dedup_by_key(|((size, wall, _), _)| (*size, *wall));
    }
    for (first, abreast) in (1..).step_by(SHEETS_ABREAST).zip(sheets.chunks(SHEETS_ABREAST)) {
        let alike = || abreast.iter().map(|(_, alike)| alike);
        let named = |key: &str, cells: Vec<Cell>| {
            Row::of([page.text(&format!("pipe-index.walls.row.{key}")).into(), "".into()].into_iter().chain(cells))
        };
        let marks =
            |which: usize| alike().map(|alike| page.pipe_marks(alike[0].section)[which].clone().into()).collect();
        let mut rows = vec![
            named("lines", alike().map(|alike| page.listed(alike.iter().map(|one| &one.name)).into()).collect()),
            named("size", marks(0)),
            named("schedule", marks(1)),
        ];
        for (position, (quantity, _)) in entries(page, class, abreast[0].1[0]).into_iter().enumerate() {
            let figures = || abreast.iter().map(|((.., printed), _)| &printed[position]);
            if figures().any(Option::is_some) {
                let symbol = Cell::Symbol {
                    symbol: page.symbol_of(quantity).into(),
                    text: page.unit_note(page.tabled(quantity).unit),
                };
                let figures = figures().map(|figure| figure.as_deref().unwrap_or(BLANK).into());
                rows.push(Row::of([page.title_of(quantity).into(), symbol].into_iter().chain(figures)));
            }
        }
        rows.push(named("flanges", alike().map(|alike| alike[0].strength.flange_class.to_string().into()).collect()));
        let verdict =
            |alike: &Vec<&Built<'_>>| Cell::Verdict(page.verdict(page.worst(alike.iter().map(|one| one.passage))));
        rows.push(named("verdict", alike().map(verdict).collect()));
        let numbers =
            (first..first + abreast.len()).map(|number| page.fill("pipe-index.walls.number", context! { number }));
        page.put(Table {
            caption: page.fill("pipe-index.walls.caption", context! { id => &page.model.classes[class].id }),
            columns: [Text(2.6), Short].into_iter().chain(abreast.iter().map(|_| Text(1.0))).collect(),
            header: page
                .wording
                .list("pipe-index.walls.leading")
                .iter()
                .cloned()
                .chain(numbers)
                .map(Cell::from)
                .collect(),
            rows,
            whole: true,
            ..Table::default()
        });
    }
}

/// A wall sheet's figures, in their order. A material has only those of its own rule.
fn entries(page: &Page<'_>, class: usize, one: &Built<'_>) -> [(&'static Quantity, Option<Term>); 19] {
    let (build, strength, made) = (page.basis.classes[class].build.as_ref(), one.strength, one.section.made);
    let steel = build.and_then(|build| if let Rule::Code { steel, .. } = build.rule { Some(steel) } else { None });
    [
        (&line::WORKING_PRESSURE, Some(one.working_pressure)),
        (&line::GREATEST_PRESSURE, Some(strength.greatest_pressure)),
        (&line::DESIGN_PRESSURE, Some(strength.design_pressure)),
        (&fluid::TEMPERATURE, Some(one.temperature)),
        (&line::TEMPERATURE_FACTOR, strength.temperature_factor),
        (&class::ALLOWABLE_STRESS, build.and_then(|build| build.rule.stress())),
        (&class::JOINT_EFFICIENCY, steel.map(|steel| steel.joint_efficiency)),
        (&class::Y_COEFFICIENT, steel.map(|steel| steel.y_coefficient)),
        (&line::OUTER_DIAMETER, made.map(|made| made.outer_diameter)),
        (&line::PRESSURE_WALL, strength.pressure_wall),
        (&class::CORROSION_ALLOWANCE, build.and_then(|build| build.allowances.corrosion)),
        (&class::MILL_TOLERANCE, build.and_then(|build| build.allowances.mill)),
        (&line::REQUIRED_WALL, strength.required_wall),
        (&line::WALL, made.map(|made| made.wall)),
        (&line::PRESSURE_RATING, Some(strength.rating)),
        (&line::SURGE_RATING, Some(strength.surge_rating).filter(|rating| *rating != strength.rating)),
        (&line::VACUUM, strength.vacuum.map(|[vacuum, _]| vacuum)),
        (&line::ALLOWED_VACUUM, strength.vacuum.map(|[_, allowed]| allowed)),
        (&line::TEST_PRESSURE, Some(strength.test_pressure)),
    ]
}
