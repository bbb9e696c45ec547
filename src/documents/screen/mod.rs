//! Views for the page in the browser. They have the documents' words and figures, and each figure keeps its id.

mod overview;
mod trail;

use serde::Serialize;

use super::compose::{BLANK, Page};
use super::view::Verdict;
use crate::sheet::{Check, Outcome, Status, Term};
pub use overview::{Overview, overview};
pub use trail::{Trail, trail};

/// A text, which leads to a derivation if it has an id.
#[derive(Serialize)]
struct Figure {
    text: String,
    id: Option<String>,
}

impl Figure {
    fn of(page: &Page<'_>, term: Term, text: String) -> Self {
        Self { text, id: Some(page.sheet.entry(term).id()) }
    }
}

impl From<String> for Figure {
    fn from(text: String) -> Self {
        Self { text, id: None }
    }
}

#[derive(Serialize)]
struct Judged {
    verdict: Verdict,
    title: String,
    subject: String,
    value: Figure,
    limit: Figure,
    source: String,
    advice: String,
}

impl Judged {
    fn of(page: &Page<'_>, check: &Check) -> Self {
        let (title, [value, limit, source]) = page.judged(check);
        let (value, limit) = match check.outcome {
            Outcome::Compared { value: own, limit: against } => {
                (Figure::of(page, own, value), Figure::of(page, against, limit))
            }
            Outcome::Noted(_) => (value.into(), limit.into()),
        };
        let is_open = matches!(check.status, Status::Fail | Status::Warn);
        Self {
            verdict: page.verdict(check.status),
            subject: check.scope.subject.to_string(),
            source: if source == BLANK { String::new() } else { source },
            advice: if is_open { page.advice(check.rule) } else { String::new() },
            title,
            value,
            limit,
        }
    }
}

/// The first of a list, since a browser is slow over thousands of rows.
#[derive(Serialize)]
struct Listed<Row> {
    rows: Vec<Row>,
    more: usize,
}

impl<Row> Listed<Row> {
    const MOST: usize = 300;

    fn of<T>(all: &[T], row: impl Fn(&T) -> Row) -> Self {
        Self { rows: all.iter().take(Self::MOST).map(row).collect(), more: all.len().saturating_sub(Self::MOST) }
    }
}
