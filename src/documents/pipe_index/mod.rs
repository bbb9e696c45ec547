//! The índice de tuberías: a row for each physical line, and a sheet for each piping class.

mod classes;

use indexmap::IndexSet;
use minijinja::context;

use super::compose::{BLANK, Page};
use super::line_numbers;
use super::memoria::stretches;
use super::view::Column::{Number, Short, Text};
use super::view::{Block, Cell, Row, Table};
use crate::design::Run;
use crate::glossary::{fluid, line};
use crate::sheet::{Quantity, Term};

/// The columns of figures, after those of text.
pub const FIGURES: [&Quantity; 8] = [
    &line::LENGTH,
    &line::FLOW,
    &line::VELOCITY,
    &line::HEAD_LOSS,
    &line::WORKING_PRESSURE,
    &line::DESIGN_PRESSURE,
    &line::TEST_PRESSURE,
    &fluid::TEMPERATURE,
];

pub fn write(page: &mut Page<'_>) {
    page.notice_of_failures();
    page.chapter("pipe-index.lines.title");
    let runs: Vec<_> = page.dossier.design.runs(page.model).collect();
    let titles = |key| page.wording.list(key).iter().cloned();
    let with_units = titles("pipe-index.lines.figures")
        .zip(FIGURES)
        .map(|(title, quantity)| format!("{title}\n({})", page.unit(page.tabled(quantity).unit)));
    // Wide enough that a usual id is not broken.
    let fitting = |longest: Option<usize>| Text((0.16 * longest.unwrap_or_default() as f32).clamp(0.6, 1.6));
    let ids = fitting(runs.iter().map(|run| run.stated.id.chars().count().max(4)).max());
    let classes = fitting(page.model.classes.iter().map(|class| class.id.chars().count()).max());
    page.put(Table {
        columns: [Text(1.85), ids, Text(1.5), Text(1.5), Text(1.95), Short, classes, Text(1.8), Short]
            .into_iter()
            .chain([Number; 8])
            .chain([Text(0.8), Short])
            .collect(),
        header: titles("pipe-index.lines.leading")
            .chain(with_units)
            .chain(titles("pipe-index.lines.trailing"))
            .map(Cell::from)
            .collect(),
        rows: runs.iter().flat_map(|run| rows(page, run)).collect(),
        ..Table::default()
    });
    let remarks = runs.iter().map(|run| run.stated).filter_map(|line| {
        Some(page.fill("pipe-index.lines.remark", context! { line => &line.id, text => line.notes.as_ref()? }))
    });
    let of_air = (!page.model.air.lines.is_empty()).then(|| page.text("pipe-index.lines.air"));
    let of_sewers = (!page.model.sewers.is_empty()).then(|| page.text("pipe-index.lines.sewers"));
    let of_bores = runs.iter().any(|run| run.section.made.is_none()).then(|| page.text("pipe-index.lines.existing"));
    let notes = page
        .wording
        .list(if page.model.line_list.is_some() { "pipe-index.lines.listed" } else { "pipe-index.lines.notes" })
        .iter()
        .cloned();
    page.push(Block::List { items: notes.chain(of_air).chain(of_sewers).chain(of_bores).chain(remarks).collect() });
    (0..page.model.lines.len())
        .filter(|line| !page.pass.hydraulics[*line].stretches.is_empty())
        .for_each(|line| stretches(page, line));
    if runs.iter().any(|run| run.strength.is_some()) {
        page.chapter("pipe-index.classes.title");
        for class in 0..page.model.classes.len() {
            classes::sheet(page, &runs, class);
        }
    }
    page.push(Block::Signatures);
}

/// Those of [`FIGURES`].
pub fn terms(run: &Run<'_>) -> [Option<Term>; 8] {
    [
        Some(run.section.length),
        run.flow,
        run.velocity,
        run.head_loss,
        run.working_pressure,
        run.strength.map(|strength| strength.design_pressure),
        run.strength.map(|strength| strength.test_pressure),
        run.fluid.map(|_| run.temperature),
    ]
}

fn rows(page: &Page<'_>, run: &Run<'_>) -> Vec<Row> {
    let (stated, class) = (run.stated, &page.model.classes[run.stated.class]);
    let terms = terms(run);
    let status = page.worst(run.passages.iter().copied());
    let row = |(copy, number): (usize, String)| {
        let end = |side: usize| match &run.copies {
            Some(copies) if copies.at_machine[side] => copies.tags[copy].clone(),
            _ if run.ends[side].name.is_empty() => BLANK.to_owned(),
            _ => run.ends[side].name.to_owned(),
        };
        let [size, heaviest] = page.pipe_marks(run.section);
        let walls: IndexSet<String> =
            [heaviest].into_iter().chain(run.pipes().map(|pipe| page.wall_mark(&pipe.schedule.mark()))).collect();
        let text = [
            number,
            stated.id.clone(),
            end(0),
            end(1),
            run.fluid.map_or_else(|| BLANK.to_owned(), |fluid| page.fluid_name(fluid)),
            if run.section.made.is_some() { size } else { page.figure(run.section.bore) },
            class.id.clone(),
            page.material_name(class, "common.material_short").unwrap_or_else(|| BLANK.to_owned()),
            Vec::from_iter(walls).join("\n"),
        ];
        let figures = terms.iter().zip(FIGURES).map(|(term, quantity)| page.digits(*term, page.tabled(quantity)));
        let drawing = stated.drawing.clone().unwrap_or_else(|| BLANK.to_owned());
        Row::of(
            text.into_iter()
                .chain(figures)
                .chain([drawing])
                .map(Cell::from)
                .chain([Cell::Verdict(page.verdict(status))]),
        )
    };
    line_numbers::of(page, run).into_iter().enumerate().map(row).collect()
}
