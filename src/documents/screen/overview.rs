//! A design at a glance.

use std::collections::HashSet;

use indexmap::IndexMap;
use rust_decimal::Decimal;
use serde::Serialize;

use super::{Figure, Judged, Listed};
use crate::design::Run;
use crate::diagnostic::Diagnostics;
use crate::documents::catalogue::{self, Form, concepts, part_name};
use crate::documents::compose::{BLANK, Page};
use crate::documents::view::{Block, Verdict};
use crate::documents::wording::Wording;
use crate::documents::{memoria, pipe_index};
use crate::dossier::Dossier;
use crate::estimate::{Concept, TOTALS, concept_scope};
use crate::glossary::concept;
use crate::project::Language;
use crate::results::is_main;
use crate::sheet::{Check, Choice, Scope, Status};

/// Of the pipe index's figures: length, flow, velocity, loss and design pressure.
const LINE_FIGURES: [usize; 5] = [0, 1, 2, 3, 5];

/// All that the page shows of a design.
#[derive(Serialize)]
pub struct Overview {
    name: String,
    /// Of the checks that fail, warn, were skipped and pass.
    counts: [usize; 4],
    results: Vec<Card>,
    /// Failures first.
    open: Listed<Judged>,
    passed: Listed<Judged>,
    figures: Vec<Block>,
    line_titles: Vec<String>,
    lines: Listed<Line>,
    currency: String,
    cost_notices: Vec<Block>,
    parts: Vec<Part>,
    sums: Vec<(String, Figure)>,
}

/// The main results of one thing.
#[derive(Serialize)]
struct Card {
    title: String,
    figures: Vec<(String, Figure)>,
}

#[derive(Serialize)]
struct Line {
    id: String,
    ends: [String; 2],
    figures: Vec<Figure>,
    verdict: Verdict,
}

/// A partida.
#[derive(Serialize)]
struct Part {
    title: String,
    total: String,
    concepts: Listed<Priced>,
}

#[derive(Serialize)]
struct Priced {
    code: String,
    description: String,
    unit: String,
    /// Its quantity, unit price and amount.
    figures: [Figure; 3],
}

pub fn overview(dossier: &Dossier, language: Language) -> Result<Overview, Diagnostics> {
    let (model, wording) = (&dossier.model, Wording::in_language(&dossier.model, language)?);
    let mut page = Page::new(dossier, &wording);
    page.is_brief = true;
    model.line_list.is_none().then(|| memoria::chapters(&mut page));
    let figures = std::mem::take(&mut page.blocks).into_iter().filter(|block| matches!(block, Block::Figure { .. }));
    catalogue::notices(&mut page, Form::Priced);

    let mut checks: Vec<&Check> = dossier.sheet.checks().iter().collect();
    checks.sort_by(|one, other| {
        one.status.cmp(&other.status).then(memoria::slack(one).total_cmp(&memoria::slack(other)))
    });
    let (open, passed) = checks.split_at(checks.partition_point(|check| check.status != Status::Pass));
    let choices: HashSet<String> = dossier.sheet.choices().iter().map(Choice::id).collect();
    let titles = LINE_FIGURES.map(|at| {
        let title = wording.nth("pipe-index.lines.figures", at).replace('\n', " ");
        title + &page.unit_note(page.tabled(pipe_index::FIGURES[at]).unit)
    });
    let sums =
        catalogue::sums(&page, Form::Priced).into_iter().zip([&concept::SUBTOTAL, &concept::TAX, &concept::TOTAL]);
    let sums = sums.map(|((label, sum), own)| (label, amount(&page, sum, Scope::single(TOTALS).id(own.name))));
    let parts = dossier.estimate.catalogue.sections.iter().map(|own| Part {
        title: format!("{} {}", own.code, part_name(&page, own.part)),
        total: Form::Priced.figure(&page, own.total),
        concepts: Listed::of(&own.concepts, |own| priced(&page, own)),
    });
    let overview = Overview {
        name: model.info.name.clone(),
        counts: [Status::Fail, Status::Warn, Status::Skipped, Status::Pass].map(|status| dossier.count(status)),
        results: cards(&page),
        open: Listed::of(open, |check| Judged::of(&page, check)),
        passed: Listed::of(passed, |check| Judged::of(&page, check)),
        figures: figures.collect(),
        line_titles: titles.into(),
        lines: Listed::of(&Vec::from_iter(dossier.design.runs(model)), |run| line(&page, run, &choices)),
        currency: model.info.currency.clone(),
        cost_notices: page.blocks.clone(),
        parts: parts.collect(),
        sums: sums.collect(),
    };
    wording.sound(&model.file).map(|()| overview)
}

fn cards(page: &Page<'_>) -> Vec<Card> {
    let mut cards: IndexMap<String, Vec<_>> = IndexMap::new();
    for entry in page.sheet.entries().iter().filter(|entry| entry.scope.family() != "line") {
        let (id, scope) = (entry.id(), &entry.scope);
        if is_main(&id, &scope.subject) {
            let kind = match scope.id("").ends_with(".sump.") {
                true => page.text("memoria.summary.label.sump"),
                false => page.text(&format!("calculation.kind.{}", scope.family())),
            };
            let figure = (page.title_of(entry.quantity), Figure::of(page, entry.term, page.figure(entry.term)));
            cards.entry(format!("{kind} {}", scope.subject)).or_default().push(figure);
        }
    }
    cards.into_iter().map(|(title, figures)| Card { title, figures }).collect()
}

fn line(page: &Page<'_>, run: &Run<'_>, choices: &HashSet<String>) -> Line {
    let marks = page.pipe_marks(run.section).into_iter().zip(["size", "schedule"]);
    let marks =
        marks.map(|(text, name)| Figure { text, id: Some(run.scope.id(name)).filter(|id| choices.contains(id)) });
    let terms = pipe_index::terms(run);
    let figures = LINE_FIGURES.map(|at| Figure {
        text: page.digits(terms[at], page.tabled(pipe_index::FIGURES[at])),
        id: terms[at].map(|term| page.sheet.entry(term).id()),
    });
    Line {
        id: run.stated.id.clone(),
        ends: run.ends.each_ref().map(|end| if end.name.is_empty() { BLANK } else { end.name }.to_owned()),
        figures: marks.chain(figures).collect(),
        verdict: page.verdict(page.worst(run.passages.iter().copied())),
    }
}

fn amount(page: &Page<'_>, amount: Option<Decimal>, id: String) -> Figure {
    Figure { text: Form::Priced.figure(page, amount), id: amount.map(|_| id) }
}

fn priced(page: &Page<'_>, own: &Concept) -> Priced {
    let figures = [
        (Some(own.quantity), &concept::PART),
        (own.unit_price(), &concept::UNIT_PRICE),
        (own.amount, &concept::AMOUNT),
    ];
    Priced {
        code: own.code.clone(),
        description: concepts::description(page, own),
        unit: concepts::unit(page, own),
        figures: figures.map(|(figure, quantity)| amount(page, figure, concept_scope(own).id(quantity.name))),
    }
}
