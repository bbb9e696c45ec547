//! The chapter on surveyed lines: the pressure at each post, the wall by stretch, air valves and drains.

use minijinja::context;

use crate::design::{Course, Fitted, StopKind};
use crate::documents::compose::{BLANK, Page, TermRow};
use crate::documents::view::Column::{Short, Text};
use crate::glossary::{line, profile};

pub fn write(page: &mut Page<'_>) {
    let surveyed = &page.dossier.design.fitted;
    if surveyed.is_empty() {
        return;
    }
    page.chapter("memoria.profile.title");
    for (index, fitted) in surveyed {
        let Some(course) = &page.basis.courses[*index] else { continue };
        page.heading(2, "memoria.profile.line", context! { id => &page.model.lines[*index].id });
        posts(page, *index, course);
        stretches(page, *index);
        valves(page, course, fitted);
    }
}

/// `None` for a line that nothing gives a pressure.
fn posts(page: &mut Page<'_>, index: usize, course: &Course) -> Option<()> {
    let (stated, grade, spread) =
        (&page.model.lines[index], page.pass.grades[index].as_ref()?, page.pass.spreads[index].as_ref()?);
    let worked = spread.crest.as_ref().map_or(course.posts.len() - 1, |crest| crest.post);
    let facts = context! { place => stated.profile[0].place.cited(), number => worked + 1 };
    page.say_with("memoria.profile.text", facts);
    page.passages([&grade.posts[worked].1, &grade.checks]);
    let rows =
        course.posts.iter().zip(&grade.posts).zip(&spread.shares).map(|((peg, ([head, pressure], _)), share)| {
            let swing =
                [&profile::HIGHEST_HEAD, &profile::LOWEST_HEAD].map(|quantity| page.sheet.find(&peg.scope, quantity));
            TermRow::new(
                [peg.scope.subscript.to_string(), page.chainage(peg.chainage.value())],
                [peg.ground, peg.invert, *share, *head, *pressure].map(Some).into_iter().chain(swing),
            )
        });
    let quantities = [
        &profile::GROUND,
        &profile::INVERT,
        &profile::LOSS_SHARE,
        &profile::HEAD,
        &profile::PRESSURE,
        &profile::HIGHEST_HEAD,
        &profile::LOWEST_HEAD,
    ];
    page.sparse_table("memoria.profile.posts", &[Short, Text(1.0)], &quantities, rows.collect());
    Some(())
}

pub fn stretches(page: &mut Page<'_>, index: usize) {
    let run = page.dossier.design.run(page.model, index);
    let rows = run.lengths.iter().filter(|_| run.lengths.len() > 1).map(|length| {
        let [from, to] = [length.segments.start, length.segments.end]
            .map(|post| page.chainage(run.stated.profile[post].chainage.value));
        let ([_, schedule], strength) = (page.pipe_marks(length.section), length.strength);
        let terms = [
            length.section.length,
            length.section.bore,
            strength.design_pressure,
            strength.surge_rating,
            strength.test_pressure,
        ];
        TermRow::new([length.scope.subject.to_string(), from, to, schedule], terms).judged(page.worst([length.passage]))
    });
    let quantities =
        [&line::LENGTH, &line::INNER_DIAMETER, &line::DESIGN_PRESSURE, &line::SURGE_RATING, &line::TEST_PRESSURE];
    page.term_table("memoria.profile.stretches", &[Text(1.0), Short, Short, Short], &quantities, rows.collect());
}

fn valves(page: &mut Page<'_>, course: &Course, fitted: &Fitted) {
    page.say("memoria.profile.valves.text");
    page.passage(&fitted.passage);
    let rows = course.stops.iter().map(|stop| {
        let size =
            fitted.kinds[usize::from(stop.kind == StopKind::Drain)].1.map_or(BLANK.to_owned(), |size| size.mark());
        TermRow::new(
            [page.chainage(stop.chainage.value()), page.word("memoria.profile.valves.kind", stop.kind), size],
            [stop.invert],
        )
    });
    page.term_table("memoria.profile.valves.table", &[Short, Text(1.0), Short], &[&profile::INVERT], rows.collect());
}
