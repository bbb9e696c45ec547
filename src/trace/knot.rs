//! The values that a solver found together, and how a spreadsheet can find them again: by the chord method, which
//! corrects each by the residuals times the inverse of the design's own Jacobian.

use super::{Replay, reach, residual};
use crate::sheet::{Expr, Sheet, Term};

/// Past these, the iteration would outweigh the calculation.
const MOST_UNKNOWNS: usize = 40;
const MOST_STEPS: usize = 1500;
/// Relative, for the derivatives.
const NUDGE: f64 = 1e-6;

#[derive(Clone, Debug, Default)]
pub struct Knot {
    pub unknowns: Vec<Term>,
    /// One for each unknown.
    pub residuals: Vec<Expr>,
    /// The positions of the entries that lie between the two.
    pub steps: Vec<usize>,
    /// By unknown, and then by residual.
    pub inverse: Vec<Vec<f64>>,
}

impl Knot {
    /// Empty where it is too large, or its residuals do not settle its unknowns.
    pub fn of(sheet: &Sheet) -> Self {
        let found = sheet.entries().iter().filter(|entry| entry.formula().is_none() && entry.term.value() != 0.0);
        let mut pairs: Vec<(Term, Expr)> =
            found.filter_map(|entry| Some((entry.term, residual(sheet, entry)?))).collect();
        // A drive's share and its pump's flow have one residual between them: the flow is then given.
        pairs.reverse();
        pairs.dedup_by(|earlier, later| earlier.1 == later.1);
        pairs.reverse();
        let (unknowns, residuals): (Vec<Term>, Vec<Expr>) = pairs.into_iter().unzip();
        if unknowns.len() > MOST_UNKNOWNS {
            return Self::default();
        }
        let ends = residuals.iter().flat_map(Expr::operands).map(|(term, _)| term);
        let mut steps: Vec<usize> = Vec::new();
        for index in reach(sheet, ends, |entry| Vec::from_iter(entry.operands())) {
            let moves = |term: Term| unknowns.contains(&term) || steps.binary_search(&term.index()).is_ok();
            steps.extend(sheet.entries()[index].operands().any(moves).then_some(index));
        }
        let slopes = |unknown: &Term| {
            let step = NUDGE * unknown.value();
            let [below, above] =
                [-step, step].map(|step| Replay::of(sheet, &steps, [(*unknown, unknown.value() + step)]));
            residuals.iter().map(|own| (above.evaluate(own) - below.evaluate(own)) / (2.0 * step)).collect()
        };
        let transposed = (steps.len() <= MOST_STEPS).then(|| inverted(unknowns.iter().map(slopes).collect())).flatten();
        transposed.map_or_else(Self::default, |transposed| {
            let inverse =
                (0..unknowns.len()).map(|unknown| transposed.iter().map(|row| row[unknown]).collect()).collect();
            Self { unknowns, residuals, steps, inverse }
        })
    }
}

/// Gauss-Jordan, with partial pivoting.
fn inverted(mut rows: Vec<Vec<f64>>) -> Option<Vec<Vec<f64>>> {
    let size = rows.len();
    rows.iter_mut().enumerate().for_each(|(at, row)| row.extend((0..size).map(|column| f64::from(column == at))));
    for column in 0..size {
        let best =
            (column..size).max_by(|one, other| rows[*one][column].abs().total_cmp(&rows[*other][column].abs()))?;
        rows.swap(column, best);
        let pivot = Some(rows[column][column]).filter(|pivot| pivot.abs() > 1e-6)?;
        let unit: Vec<f64> = rows[column].iter().map(|cell| cell / pivot).collect();
        for row in &mut rows {
            let share = row[column];
            row.iter_mut().zip(&unit).for_each(|(cell, own)| *cell -= share * own);
        }
        rows[column] = unit;
    }
    Some(rows.into_iter().map(|row| row[size..].to_vec()).collect())
}
