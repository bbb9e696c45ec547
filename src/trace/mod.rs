//! The sheet as a graph: what an entry rests on, and what it would be if other entries were otherwise.

mod guards;
mod knot;

use std::collections::{BTreeSet, HashMap};

pub use guards::{guards, is_borrowed};
pub use knot::Knot;

use crate::glossary::{air, curve, line, pump};
use crate::sheet::{Derivation, Entry, Expr, Origin, Sheet, Term};

/// Substitutions that take any solved step to the last digit.
const SUBSTITUTIONS: usize = 60;

/// What is zero when a value that a solver found is right.
pub fn residual(sheet: &Sheet, entry: &Entry) -> Option<Expr> {
    let is = |kinds: &[&crate::sheet::Quantity]| kinds.iter().any(|kind| kind.key == entry.quantity.key);
    match &entry.derivation {
        Derivation::Step { formula, is_solved: true, .. } => Some(formula.clone() - entry.term),
        Derivation::Datum { origin: Origin::Designed(_), .. } => {
            let beside = |quantity| sheet.find(&entry.scope, quantity);
            if is(&[&pump::FLOW, &curve::DRIVE_SHARE]) {
                beside(&curve::CLOSURE).map(Expr::from)
            } else if is(&[&line::FLOW, &line::CARRIED_FLOW]) {
                beside(&line::CLOSURE).map(Expr::from)
            } else {
                beside(&air::HEATED_TEMPERATURE)
                    .filter(|_| is(&[&air::LINE_TEMPERATURE]))
                    .map(|heated| heated - entry.term)
            }
        }
        _ => None,
    }
}

/// The positions of `from` and of all that `next` leads to from them, in the sheet's order.
pub fn reach<Next: IntoIterator<Item = Term>>(
    sheet: &Sheet,
    from: impl IntoIterator<Item = Term>,
    next: impl Fn(&Entry) -> Next,
) -> BTreeSet<usize> {
    let (mut reached, mut pending) = (BTreeSet::new(), Vec::from_iter(from));
    while let Some(term) = pending.pop() {
        if reached.insert(term.index()) {
            pending.extend(next(sheet.entry(term)));
        }
    }
    reached
}

/// The sheet's values, with some of them replaced or worked out again.
#[derive(Clone, Debug, Default)]
pub struct Replay(HashMap<usize, f64>);

impl Replay {
    /// Works `steps` out again, in their order, with the values `given`.
    pub fn of(sheet: &Sheet, steps: &[usize], given: impl IntoIterator<Item = (Term, f64)>) -> Self {
        let mut replay = Self(given.into_iter().map(|(term, value)| (term.index(), value)).collect());
        for entry in steps.iter().map(|index| &sheet.entries()[*index]) {
            let Some(formula) = entry.formula() else { continue };
            for _ in 0..if entry.is_solved() { SUBSTITUTIONS } else { 1 } {
                replay.0.insert(entry.term.index(), replay.evaluate(formula));
            }
        }
        replay
    }

    pub fn value(&self, term: Term) -> f64 {
        self.0.get(&term.index()).copied().unwrap_or(term.value())
    }

    pub fn evaluate(&self, formula: &Expr) -> f64 {
        formula.value_given(&|term| self.value(term))
    }
}
