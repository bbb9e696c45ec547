//! One result's derivation as text: its steps from the result down, and then all that they start from.

use std::collections::{BTreeMap, HashMap};

use super::compose::Page;
use super::wording::Wording;
use crate::diagnostic::{Diagnostics, Locale};
use crate::dossier::Dossier;
use crate::estimate::with_catalogue;
use crate::results::{self, aligned};
use crate::sheet::typeset::Math;
use crate::sheet::{Check, Choice, Derivation, Entry, Expr, Item, Origin, Outcome, Sheet, Term, Topic};
use crate::trace::residual;

/// Titles and sources are in the project's language, and the headings in that of `locale`.
pub fn explain(dossier: &Dossier, id: &str, depth: Option<usize>, locale: Locale) -> Result<String, Diagnostics> {
    let (model, wording) = (&dossier.model, Wording::of(&dossier.model)?);
    let sheet = with_catalogue(model, &dossier.sheet, &dossier.estimate);
    let mut page = Page::new(dossier, &wording);
    page.sheet = &sheet;
    let results = results::by_id(dossier, &sheet);
    let asked = find(&page, &results, id)?;

    let (mut lines, roots) = (Vec::new(), roots(&sheet, asked, &results));
    let (entries, is_cut) = behind(&sheet, &roots, depth.unwrap_or(usize::MAX));
    match asked {
        Item::Choice(choice) => lines.extend(choice_lines(&page, choice)),
        Item::Check(check) => lines.extend(check_lines(&page, check)),
        Item::Entry(_) => {}
    }
    let is_worked = |entry: &&Entry| entry.formula().is_some() || is_found(entry) || roots.contains(&entry.term);
    let (steps, data): (Vec<&Entry>, Vec<&Entry>) = entries.iter().copied().partition(is_worked);
    steps.iter().for_each(|entry| lines.extend(step_lines(&page, entry, locale)));
    let mut section = |title: &str, rows: Vec<String>| {
        lines.extend((!rows.is_empty()).then(|| title.to_owned()));
        lines.extend(rows.iter().map(|row| format!("  {row}")).chain(rows.first().map(|_| String::new())));
    };
    let datum = |entry: &&Entry| vec![entry.id(), page.full_figure(entry.term), source(&page, entry)];
    section(locale.pick("Inputs", "Datos"), aligned(data.iter().map(datum).collect()));
    let choice = |choice: &Choice| vec![choice.id(), page.alternative(&choice.taken), origin(&page, &choice.origin)];
    section(locale.pick("Choices", "Elecciones"), aligned(choices(&sheet, &entries).map(choice).collect()));
    let is_checked =
        |check: &&Check| matches!(check.outcome, Outcome::Compared { value, .. } if roots.first() == Some(&value));
    let checks = sheet.checks().iter().filter(is_checked).filter(|_| !matches!(asked, Item::Check(_)));
    section(locale.pick("Checks", "Revisiones"), checks.map(|check| check_lines(&page, check)[0].clone()).collect());
    lines.extend(is_cut.then(|| locale.pick("…and deeper steps", "…y pasos más profundos").to_owned()));
    wording.sound(&model.file)?;
    Ok(lines.join("\n").replace('\u{a0}', " ").trim_end().to_owned() + "\n")
}

pub fn find<'a>(page: &Page<'a>, results: &BTreeMap<String, Item<'a>>, id: &str) -> Result<Item<'a>, Diagnostics> {
    let check = || page.sheet.checks().iter().find(|check| check.id() == id).map(Item::Check);
    let unknown = || Diagnostics::only(&page.model.file, results::unknown_id(id, results.keys()));
    results.get(id).copied().or_else(check).ok_or_else(unknown)
}

/// What an entry rests on, in or out of its formula; and the entry that proves it, if a solver found it.
pub fn grounds_of(sheet: &Sheet, entry: &Entry) -> (Vec<Term>, Option<Term>) {
    let grounds = sheet.grounds().iter().filter(|ground| ground.of == entry.term).map(|ground| ground.on);
    let proof = residual(sheet, entry).filter(|_| is_found(entry)).map(|own| own.operands()[0].0);
    (entry.operands().chain(grounds).collect(), proof)
}

/// A choice is explained by the figures that decided it.
pub fn roots(sheet: &Sheet, asked: Item<'_>, results: &BTreeMap<String, Item<'_>>) -> Vec<Term> {
    let compared = |check: &Check| match check.outcome {
        Outcome::Compared { value, limit } => vec![value, limit],
        Outcome::Noted(_) => Vec::new(),
    };
    match asked {
        Item::Entry(entry) => vec![entry.term],
        Item::Check(check) => compared(check),
        Item::Choice(choice) => {
            let names = deciding(choice.topic).iter().filter(|_| matches!(choice.origin, Origin::Designed(_)));
            let Some(Item::Entry(entry)) = names.clone().find_map(|name| results.get(&choice.scope.id(name))) else {
                return Vec::new();
            };
            let checks = sheet.checks().iter().map(compared);
            checks.into_iter().find(|terms| terms.first() == Some(&entry.term)).unwrap_or(vec![entry.term])
        }
    }
}

fn deciding(topic: Topic) -> &'static [&'static str] {
    match topic {
        Topic::Size => &["velocity"],
        Topic::Schedule | Topic::Grade => &["required_wall", "design_pressure"],
        Topic::FlangeClass => &["flange_rating"],
        Topic::Motor => &["motor_rating"],
        Topic::CriticalNode => &["total_head"],
        Topic::Impeller => &["specific_speed"],
        _ => &[],
    }
}

fn is_found(entry: &Entry) -> bool {
    matches!(entry.derivation, Derivation::Datum { origin: Origin::Designed(_), .. })
}

/// `roots`, and what they rest on within `depth` steps, from the last to be worked; and whether there is more.
fn behind<'a>(sheet: &'a Sheet, roots: &[Term], depth: usize) -> (Vec<&'a Entry>, bool) {
    let mut grounds: HashMap<usize, Vec<Term>> = HashMap::new();
    sheet.grounds().iter().for_each(|ground| grounds.entry(ground.of.index()).or_default().push(ground.on));
    let (mut seen, mut level) =
        (indexmap::IndexSet::<usize>::from_iter(roots.iter().map(|root| root.index())), 0..roots.len());
    let mut is_cut = false;
    for round in 0.. {
        let entries = level.clone().filter_map(|at| seen.get_index(at)).map(|index| &sheet.entries()[*index]);
        let next = entries.flat_map(|entry| {
            let proof =
                residual(sheet, entry).iter().flat_map(Expr::operands).map(|(term, _)| term).collect::<Vec<_>>();
            entry.operands().chain(proof).chain(grounds.get(&entry.term.index()).into_iter().flatten().copied())
        });
        let next: Vec<usize> = next.map(Term::index).filter(|index| !seen.contains(index)).collect();
        is_cut = !next.is_empty();
        if round == depth || next.is_empty() {
            break;
        }
        seen.extend(next);
        level = level.end..seen.len();
    }
    let mut all: Vec<usize> = seen.into_iter().collect();
    let first = roots.len().min(all.len());
    all[first..].sort_unstable_by(|one, other| other.cmp(one));
    (all.into_iter().map(|index| &sheet.entries()[index]).collect(), is_cut)
}

/// Those made about the same things, before the last of `entries` was worked.
fn choices<'a>(sheet: &'a Sheet, entries: &[&'a Entry]) -> impl Iterator<Item = &'a Choice> {
    let scopes: std::collections::HashSet<_> = entries.iter().map(|entry| &entry.scope).collect();
    let last = entries.iter().map(|entry| entry.term.index()).max();
    let mut is_past = false;
    sheet.items(&sheet.whole()).filter_map(move |item| match item {
        Item::Entry(entry) => {
            is_past |= Some(entry.term.index()) == last;
            None
        }
        // A wall is recorded after the bore that it gives.
        Item::Choice(choice) if !is_past || matches!(choice.topic, Topic::Schedule | Topic::Grade) => {
            scopes.contains(&choice.scope).then_some(choice)
        }
        _ => None,
    })
}

/// With its column or cell, which a page leaves out.
pub fn origin(page: &Page<'_>, origin: &Origin) -> String {
    if let Origin::Stated(place) = origin { place.to_string() } else { page.origin(origin, None) }
}

pub fn source(page: &Page<'_>, entry: &Entry) -> String {
    match &entry.derivation {
        Derivation::Datum { origin: Origin::Stated(place) | Origin::Override { place, .. }, .. } => {
            page.source_of(entry).replacen(&place.cited(), &place.to_string(), 1)
        }
        _ => page.source_of(entry),
    }
}

fn step_lines(page: &Page<'_>, entry: &Entry, locale: Locale) -> Vec<String> {
    let mut lines = vec![format!("{} = {}", entry.id(), page.full_figure(entry.term))];
    lines.push(format!("  {} [{}]", page.title_in_part(entry), source(page, entry)));
    if let Derivation::Step { formula, source, .. } = &entry.derivation {
        let step = page.worked(entry, formula, *source);
        let symbol = step.symbol.typed();
        let sides = [step.formula, step.substitution].into_iter().flatten().map(|side| Math::typed(&side));
        let names = [symbol.clone(), " ".repeat(symbol.chars().count())];
        lines.extend(names.iter().zip(sides).map(|(name, side)| format!("  {name} = {side}")));
        lines.extend((!step.note.is_empty()).then(|| format!("  {}", step.note)));
    }
    let (grounds, proofs) = grounds_of(page.sheet, entry);
    let mut named = |label: &str, terms: Vec<Term>| {
        let ids: indexmap::IndexSet<String> = terms.iter().map(|term| page.sheet.entry(*term).id()).collect();
        lines.extend((!ids.is_empty()).then(|| format!("  {label} {}", Vec::from_iter(ids).join(", "))));
    };
    named(locale.pick("from", "de"), grounds);
    named(locale.pick("found by iteration; proved by", "hallado por iteración; lo comprueba"), Vec::from_iter(proofs));
    lines.push(String::new());
    lines
}

fn choice_lines(page: &Page<'_>, choice: &Choice) -> Vec<String> {
    let title = format!("  {} [{}]", page.word("common.topic", choice.topic), origin(page, &choice.origin));
    let rejected = (!choice.rejected.is_empty()).then(|| format!("  {}", page.rejected(choice)));
    [format!("{} = {}", choice.id(), page.alternative(&choice.taken)), title]
        .into_iter()
        .chain(rejected)
        .chain([String::new()])
        .collect()
}

fn check_lines(page: &Page<'_>, check: &Check) -> [String; 2] {
    let detail =
        page.outcome(check).map_or_else(|note| note, |[value, limit, source]| format!("{value} ({limit}) [{source}]"));
    [
        format!("{}: {}. {}: {detail}", check.id(), page.verdict(check.status).text, page.rule_title(check.rule)),
        String::new(),
    ]
}
