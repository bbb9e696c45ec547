//! The chapter on pressures and walls.

use indexmap::IndexMap;
use minijinja::context;

use super::samples;
use crate::design::{Downsurge, Held, Section, Strength};
use crate::documents::compose::{Page, TermRow};
use crate::documents::view::Column::{Short, Text};
use crate::glossary::line;
use crate::sheet::{Passage, Term};

/// A line, or a stretch of one, whose wall was checked.
#[derive(Clone, Copy)]
struct Checked<'a> {
    name: &'a str,
    class: usize,
    section: Section,
    held: &'a Held,
}

pub fn write(page: &mut Page<'_>) {
    let lines = page.model.lines.iter().zip(&page.pass.hydraulics).zip(&page.pass.walls);
    let checked = lines.filter_map(|((stated, pipe), wall)| Some((stated, pipe, wall.as_ref().ok()?))).flat_map(
        |(stated, pipe, wall)| {
            let stretches = pipe
                .stretches
                .iter()
                .zip(&wall.stretches)
                .map(|(laid, held)| (&*laid.scope.subject, laid.section, held));
            let all = [(stated.id.as_str(), pipe.section, &wall.whole)].into_iter().chain(stretches);
            all.map(|(name, section, held)| Checked { name, class: stated.class, section, held })
        },
    );
    let checked: Vec<Checked<'_>> = checked.collect();
    if checked.is_empty() {
        return;
    }
    page.chapter("memoria.walls.title");
    page.say("memoria.walls.text");
    page.say("memoria.walls.worked");
    let standing = |page: &Page<'_>, line: &Checked<'_>| (line.class, page.worst([&line.held.passage]));
    samples::write(page, "memoria.walls", &governing(&checked), standing, work);
    page.heading(2, "memoria.walls.all.title", context! {});
    pressures(page, &checked);
    strengths(page, checked.iter().map(|one| (one.name.to_owned(), one.section, one.held.strength, &one.held.passage)));
    downsurges(page);
}

fn work(page: &mut Page<'_>, Checked { name, section, held, .. }: &Checked<'_>) {
    let (size, thickness) = section.pipe().map(|pipe| (pipe.size.mark(), page.wall_name(pipe.schedule))).unzip();
    page.heading(2, "memoria.walls.line", context! { id => *name, size, wall => thickness });
    page.passage(&held.passage);
}

/// The line that the surge takes lowest in full, and every line in a table.
fn downsurges(page: &mut Page<'_>) {
    let lines = page.model.lines.iter().zip(&page.pass.waves).zip(&page.pass.walls);
    let checked: Vec<_> = lines
        .filter_map(|((line, wave), wall)| {
            Some((&line.id, wave.as_ref()?.joukowsky, wall.as_ref().ok()?.downsurge.as_ref()?))
        })
        .collect();
    let spare = |(_, surge, downsurge): &&(_, Term, &Downsurge)| downsurge.margin.value() - surge.value();
    let Some((id, _, worst)) = checked.iter().min_by(|one, other| spare(one).total_cmp(&spare(other))) else { return };
    page.heading(2, "memoria.walls.downsurge.title", context! {});
    page.say("memoria.walls.downsurge.text");
    page.say_with("memoria.walls.downsurge.line", context! { id => *id });
    page.passage(&worst.passage);
    let rows = checked.iter().map(|(id, surge, downsurge)| {
        TermRow::new([id], [*surge, downsurge.margin]).judged(page.worst([&downsurge.passage]))
    });
    page.term_table(
        "memoria.walls.downsurge.table",
        &[Text(1.0)],
        &[&line::SURGE_HEAD, &line::DOWNSURGE_MARGIN],
        rows.collect(),
    );
}

/// Of the lines of each class, size and schedule, the one that sees the greatest pressure.
fn governing<'a>(checked: &[Checked<'a>]) -> Vec<Checked<'a>> {
    let mut lines = IndexMap::new();
    for &line in checked {
        let governing =
            lines.entry((line.class, line.section.pipe().map(|pipe| (pipe.size, pipe.schedule)))).or_insert(line);
        if line.held.pressures.greatest.value() > governing.held.pressures.greatest.value() {
            *governing = line;
        }
    }
    lines.into_values().collect()
}

fn pressures(page: &mut Page<'_>, checked: &[Checked<'_>]) {
    let rows = checked.iter().map(|Checked { name, held, .. }| {
        let found = held.pressures;
        TermRow::new(
            [name],
            [Some(found.working), found.design_surge, found.simulated, Some(found.shutoff), Some(found.greatest)],
        )
    });
    let quantities = [
        &line::WORKING_PRESSURE,
        &line::DESIGN_SURGE,
        &line::SIMULATED_PRESSURE,
        &line::SHUTOFF_PRESSURE,
        &line::GREATEST_PRESSURE,
    ];
    page.sparse_table("memoria.walls.all.pressures", &[Text(1.0)], &quantities, rows.collect());
}

/// Each pipe by its name, with the passage that holds its checks.
pub fn strengths<'a>(page: &mut Page<'_>, pipes: impl Iterator<Item = (String, Section, Strength, &'a Passage)>) {
    let (mut walls, mut vacuums) = (Vec::new(), Vec::new());
    for (name, section, strength, passage) in pipes {
        let [size, schedule] = page.pipe_marks(section);
        vacuums.extend(strength.vacuum.map(|terms| TermRow::new([&name, &size, &schedule], terms)));
        let terms = [
            Some(strength.design_pressure),
            Some(strength.surge_rating),
            strength.required_wall,
            section.made.map(|made| made.wall),
            Some(strength.test_pressure),
        ];
        walls.push(
            TermRow::new([name, size, schedule, strength.flange_class.to_string()], terms)
                .judged(page.worst([passage])),
        );
    }
    let quantities =
        [&line::DESIGN_PRESSURE, &line::SURGE_RATING, &line::REQUIRED_WALL, &line::WALL, &line::TEST_PRESSURE];
    page.term_table("memoria.walls.all.walls", &[Text(1.0), Short, Short, Short], &quantities, walls);
    page.term_table(
        "memoria.walls.all.vacuum",
        &[Text(1.0), Short, Short],
        &[&line::VACUUM, &line::ALLOWED_VACUUM],
        vacuums,
    );
}
