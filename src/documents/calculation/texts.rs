//! The texts of an entry's row. Most recur on every line of a plant, and so are worded once.

use std::cell::RefCell;
use std::hash::Hash;

use hashbrown::HashMap;

use super::Book;
use super::plan::Role;
use crate::documents::spreadsheet::{Entry as Cell, Shared};
use crate::keyed::Keyed;
use crate::sheet::typeset::{has_like_symbols, in_symbols};
use crate::sheet::{Derivation, Entry, Expr, Origin, Source, Term};

/// A formula that is longer in symbols is only in its cell.
const LONGEST_SHOWN: usize = 40;

#[derive(Default)]
pub struct Texts {
    /// By a quantity's key: its title, symbol and unit.
    quantities: Memo<&'static str, [Shared; 3]>,
    roles: Memo<&'static str, Shared>,
    sources: Memo<Source, Shared>,
    /// `None` where its symbols take subscripts, which depend on more than its shape.
    formulas: Memo<Vec<Mark>, Option<Shared>>,
}

type Memo<Key, Value> = RefCell<HashMap<Key, Value>>;

fn recall<Key: Hash + Eq, Value: Copy>(memo: &Memo<Key, Value>, key: Key, make: impl FnOnce() -> Value) -> Value {
    *memo.borrow_mut().entry(key).or_insert_with(make)
}

/// One part of a formula's shape, which is all that decides how it reads in symbols.
#[derive(PartialEq, Eq, Hash)]
enum Mark {
    /// With which of the formula's distinct terms it is.
    Term(&'static str, usize),
    Number(u64, &'static str),
    /// The kind of an expression, or of a part of one, with what else sets it apart.
    Node(&'static str, u64),
}

impl Book<'_> {
    /// Its title, symbol, value and unit.
    pub(super) fn lead(&self, entry: &Entry, value: Cell) -> [Cell; 4] {
        let (page, quantity) = (self.page, entry.quantity);
        let [title, symbol, unit] = recall(&self.texts.quantities, quantity.key, || {
            [page.title_of(quantity), page.symbol_of(quantity).typed(), page.unit(quantity.format.unit)]
                .map(|text| self.file.share(text))
        });
        let title =
            if entry.scope.is_whole_thing() { Cell::Shared(title) } else { Cell::Text(page.title_in_part(entry)) };
        [title, Cell::Shared(symbol), value, Cell::Shared(unit)]
    }

    pub(super) fn role(&self, role: Role) -> Cell {
        let word = || self.file.share(self.page.word("calculation.role", role));
        Cell::Shared(recall(&self.texts.roles, role.key(), word))
    }

    pub(super) fn source_of(&self, entry: &Entry) -> Cell {
        match entry.derivation {
            Derivation::Step { source, .. } | Derivation::Datum { origin: Origin::Designed(source), .. } => {
                Cell::Shared(recall(&self.texts.sources, source, || self.file.share(self.page.source(source))))
            }
            Derivation::Datum { .. } => Cell::Text(self.page.source_of(entry)),
        }
    }

    /// Its formula in symbols. `operands` is how many it has.
    pub(super) fn symbols(&self, entry: &Entry, operands: usize) -> Cell {
        let is_shown = |formula: &&Expr| !matches!(formula, Expr::Literal(..)) && operands <= LONGEST_SHOWN;
        let (page, Some(formula)) = (self.page, entry.formula().filter(is_shown)) else { return Cell::Empty };
        let typed = || in_symbols(page.sheet, entry, formula, page).typed();
        let mut shape = Vec::with_capacity(4 * operands + 4);
        shape.push(Mark::Term(entry.quantity.key, 0));
        self.trace(formula, &mut shape, &mut vec![entry.term]);
        let plain = || (!has_like_symbols(page.sheet, entry, formula, page)).then(|| self.file.share(typed()));
        recall(&self.texts.formulas, shape, plain).map_or_else(|| Cell::Text(typed()), Cell::Shared)
    }

    fn trace(&self, expr: &Expr, shape: &mut Vec<Mark>, seen: &mut Vec<Term>) {
        let mut node = |mark, parts: &[&Expr]| {
            shape.push(mark);
            parts.iter().for_each(|part| self.trace(part, shape, seen));
        };
        match expr {
            Expr::Literal(number, unit) => node(Mark::Number(number.to_bits(), unit.symbol), &[]),
            Expr::Pi => node(Mark::Node("π", 0), &[]),
            Expr::Gravity => node(Mark::Node("g", 0), &[]),
            Expr::Product(left, right) => node(Mark::Node("×", 0), &[left, right]),
            Expr::Quotient(above, below) => node(Mark::Node("/", 0), &[above, below]),
            Expr::Power(base, exponent) => node(Mark::Node("^", exponent.to_bits()), &[base]),
            Expr::Call(function, argument) => node(Mark::Node("call", *function as u64), &[argument]),
            Expr::Sum(parts) => {
                node(Mark::Node("sum", parts.len() as u64), &[]);
                parts.iter().for_each(|(sign, part)| node(Mark::Node("sign", *sign as u64), &[part]));
            }
            Expr::Extreme(which, parts) => {
                node(Mark::Node("extreme", parts.len() as u64), &[]);
                parts.iter().for_each(|part| node(Mark::Node("which", *which as u64), &[part]));
            }
            Expr::Term(term) | Expr::NumberOf(term, _) => {
                let which = seen.iter().position(|own| own == term).unwrap_or(seen.len());
                seen.extend((which == seen.len()).then_some(*term));
                shape.push(Mark::Term(self.page.sheet.entry(*term).quantity.key, which));
            }
        }
    }
}
