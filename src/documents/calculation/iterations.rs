//! The iterations, written out a column to a round, so that the workbook has no circular reference.

use hashbrown::HashMap;

use super::Book;
use super::formula::{At, Leaf, number};
use super::plan::HEAD_ROWS;
use crate::documents::spreadsheet::{Entry as Cell, Look, Shown, Tab};
use crate::sheet::{Entry, Expr, Term};
use crate::units::without_noise;

/// Substitution gains about a digit a round. The chord method is slower, the further an input has moved.
const SUBSTITUTIONS: u32 = 12;
const CHORDS: u32 = 30;
/// The design's own value, from which each starts.
const START_COLUMN: u32 = 3;

impl Book<'_> {
    /// The leaf, and the last round of each value that it finds.
    pub(super) fn iterations(&self) -> (Tab, HashMap<usize, At>) {
        let (sheet, knot) = (self.page.sheet, &self.plan.knot);
        let rounds = if knot.unknowns.is_empty() { SUBSTITUTIONS } else { CHORDS };
        let widths: Vec<f64> = [44.0, 8.0].into_iter().chain((0..=rounds).map(|_| 12.0)).collect();
        let mut tab = self.leaf(Leaf::Iterations, &widths, (1..=rounds).map(|round| round.to_string()));
        let at = |row: u32, round: u32| At { leaf: Leaf::Iterations, row, column: START_COLUMN + round };
        let mut last = HashMap::new();

        let members = knot.unknowns.iter().map(|term| term.index()).chain(knot.steps.iter().copied());
        let rows: HashMap<usize, u32> = members.zip(HEAD_ROWS + 1..).collect();
        let in_round = |term: Term, round| rows.get(&term.index()).map_or(self.cell(term), |row| at(*row, round));
        for (unknown, inverse) in knot.unknowns.iter().zip(&knot.inverse) {
            let entry = sheet.entry(*unknown);
            let weighed = knot.residuals.iter().zip(inverse).filter(|(_, weight)| **weight != 0.0);
            let next = weighed.fold(Expr::from(*unknown), |next, (residual, weight)| {
                next - Expr::from(without_noise(*weight, 6)) * residual.clone()
            });
            last.insert(unknown.index(), at(tab.number(), CHORDS));
            self.rounds(&mut tab, entry, CHORDS, |round| {
                (round > 0).then(|| self.written(entry, &next, &|term| in_round(term, round - 1)))
            });
        }
        for entry in knot.steps.iter().map(|index| &sheet.entries()[*index]) {
            self.rounds(&mut tab, entry, CHORDS, |round| {
                let cells = |term: Term| in_round(term, round - u32::from(term == entry.term));
                entry.formula().filter(|_| round > 0 || !entry.is_solved()).map(|own| self.written(entry, own, &cells))
            });
        }
        for entry in sheet.entries().iter().filter(|entry| entry.is_solved()) {
            let row = tab.number();
            last.insert(entry.term.index(), at(row, SUBSTITUTIONS));
            self.rounds(&mut tab, entry, SUBSTITUTIONS, |round| {
                let cells = |term: Term| if term == entry.term { at(row, round - 1) } else { self.cell(term) };
                entry.formula().filter(|_| round > 0).map(|own| self.written(entry, own, &cells))
            });
        }
        (tab, last)
    }

    fn written(&self, entry: &Entry, formula: &Expr, cells: &dyn Fn(Term) -> At) -> String {
        self.writer.formula(formula, entry.quantity.format.unit, cells, Leaf::Iterations)
    }

    /// A round with no formula holds the design's value.
    fn rounds(&self, tab: &mut Tab, entry: &Entry, count: u32, formula: impl Fn(u32) -> Option<String>) {
        let unit = entry.quantity.format.unit;
        let value = unit.number(entry.term.value());
        let round = |round| Cell::Live(formula(round).unwrap_or_else(|| number(value)), value, Shown::General);
        tab.row(
            Look::Dense,
            [entry.id(), self.page.unit(unit)].map(Cell::Text).into_iter().chain((0..=count).map(round)),
        );
    }
}
