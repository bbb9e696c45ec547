//! One result, with its formula and all that it directly rests on.

use indexmap::IndexMap;
use serde::Serialize;

use super::{Figure, Judged, Listed};
use crate::diagnostic::Diagnostics;
use crate::documents::compose::Page;
use crate::documents::explanation::{find, grounds_of, origin, roots, source};
use crate::documents::view::Step;
use crate::documents::wording::Wording;
use crate::dossier::Dossier;
use crate::estimate::with_catalogue;
use crate::project::Language;
use crate::results;
use crate::sheet::typeset::Math;
use crate::sheet::{Check, Derivation, Item, Outcome, Term};

/// A result or a choice, one step deep.
#[derive(Serialize)]
pub struct Trail {
    id: String,
    title: String,
    subject: String,
    value: String,
    source: String,
    step: Option<Step>,
    /// The runners-up of a choice.
    rejected: String,
    grounds: Listed<Ground>,
    /// What is zero when a solver's value is right.
    proof: Option<Ground>,
    checks: Vec<Judged>,
}

#[derive(Serialize)]
struct Ground {
    symbol: Math,
    title: String,
    subject: String,
    value: Figure,
    source: String,
}

pub fn trail(dossier: &Dossier, id: &str, language: Language) -> Result<Trail, Diagnostics> {
    let (model, wording) = (&dossier.model, Wording::in_language(&dossier.model, language)?);
    let sheet = with_catalogue(model, &dossier.sheet, &dossier.estimate);
    let (page, results) = (Page { sheet: &sheet, ..Page::new(dossier, &wording) }, results::by_id(dossier, &sheet));
    let asked = find(&page, &results, id)?;
    let roots = roots(&sheet, asked, &results);
    let (mut step, mut rejected, mut grounds) = (None, String::new(), (roots.clone(), None));
    let [title, value, cited] = match asked {
        Item::Entry(entry) => {
            if let Derivation::Step { formula, source, .. } = &entry.derivation {
                step = Some(page.worked(entry, formula, *source));
            }
            grounds = grounds_of(&sheet, entry);
            [page.title_in_part(entry), page.full_figure(entry.term), source(&page, entry)]
        }
        Item::Choice(choice) => {
            rejected = page.rejected(choice);
            [page.word("common.topic", choice.topic), page.alternative(&choice.taken), origin(&page, &choice.origin)]
        }
        Item::Check(check) => [page.judged(check).0, page.verdict(check.status).text, String::new()],
    };
    let ground = |term: &Term| {
        let entry = sheet.entry(*term);
        Ground {
            symbol: page.symbol_of(entry.quantity),
            title: page.title_in_part(entry),
            subject: entry.scope.subject.to_string(),
            value: Figure::of(&page, *term, page.figure(*term)),
            source: source(&page, entry),
        }
    };
    let once: IndexMap<usize, Term> = grounds.0.into_iter().map(|term| (term.index(), term)).collect();
    let is_checked =
        |check: &&Check| matches!(check.outcome, Outcome::Compared { value, .. } if roots.first() == Some(&value));
    let trail = Trail {
        id: id.to_owned(),
        subject: asked.scope().subject.to_string(),
        source: cited,
        grounds: Listed::of(&Vec::from_iter(once.into_values()), ground),
        proof: grounds.1.as_ref().map(ground),
        checks: sheet.checks().iter().filter(is_checked).map(|check| Judged::of(&page, check)).collect(),
        title,
        value,
        step,
        rejected,
    };
    wording.sound(&model.file).map(|()| trail)
}
