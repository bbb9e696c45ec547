//! The calculation sheet: the record of every input, step, check and choice, in the order made.
//!
//! A design reaches a number only by writing it here, and the documents print only what is here.

mod check;
mod choice;
mod entry;
mod expr;
mod index;
mod number;
mod quantity;
mod scope;
mod source;
pub mod typeset;

use std::ops::Range;

use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;

pub use check::{Bound, Check, Note, ON_THE_LIMIT, Outcome, Rule, Status, told_apart};
pub use choice::{Alternative, Choice, Reason, Rejection, Topic};
pub use entry::{Derivation, Entry, Given, Origin, Term};
pub use expr::{Expr, Extreme, Function, SLACK, Sign};
pub use number::{Number, Operand};
pub use quantity::Quantity;
pub use scope::Scope;
pub use source::{Source, Work};

use crate::diagnostic::{Problem, problem};
use crate::units::{Rounded, to_centavos};
use index::Index;

/// Greatest relative residual of a solved equation.
pub const CONVERGED: f64 = 1e-10;

/// One line of the sheet.
#[derive(Clone, Copy, Debug)]
pub enum Item<'a> {
    Entry(&'a Entry),
    Check(&'a Check),
    Choice(&'a Choice),
}

impl<'a> Item<'a> {
    pub fn scope(self) -> &'a Scope {
        match self {
            Self::Entry(entry) => &entry.scope,
            Self::Check(check) => &check.scope,
            Self::Choice(choice) => &choice.scope,
        }
    }
}

/// A run of consecutive items that work out one thing.
#[derive(Clone, Debug, Default)]
pub struct Passage(Range<usize>);

impl Passage {
    /// What is left of it around those of `inner`, in their order, that lie within it.
    pub fn without(&self, inner: &[&Self]) -> Vec<Self> {
        let holes =
            || inner.iter().map(|hole| &hole.0).filter(|hole| self.0.start <= hole.start && hole.end <= self.0.end);
        let starts = [self.0.start].into_iter().chain(holes().map(|hole| hole.end));
        starts.zip(holes().map(|hole| hole.start).chain([self.0.end])).map(|(start, end)| Self(start..end)).collect()
    }
}

/// Something that an entry rests on, though no formula of its own shows it.
#[derive(Clone, Copy, Debug)]
pub struct Ground {
    pub of: Term,
    pub on: Term,
    /// For what is read from a table: the values of `on` for which the same rows hold.
    pub span: Option<[f64; 2]>,
}

/// Where a passage starts.
#[derive(Clone, Copy, Debug)]
pub struct Mark(usize);

#[derive(Clone, Debug, Default)]
pub struct Sheet {
    entries: Vec<Entry>,
    checks: Vec<Check>,
    choices: Vec<Choice>,
    order: Vec<Slot>,
    grounds: Vec<Ground>,
    ids: Index,
    fault: Option<Problem>,
}

#[derive(Clone, Copy, Debug)]
enum Slot {
    Entry(usize),
    Check(usize),
    Choice(usize),
}

impl Sheet {
    /// A copy with room for `more` items, so that a large one is not moved as it grows.
    pub fn with_room(&self, more: usize) -> Self {
        let mut copy = self.clone();
        // What is never filled costs nothing here, and a line to be sized takes thrice an existing one's.
        copy.entries.reserve(4 * more);
        copy.order.reserve(4 * more);
        copy.ids.reserve(more);
        copy
    }

    /// Records what the project states.
    pub fn input(&mut self, scope: &Scope, given: &Given) -> Term {
        let derivation = Derivation::Datum { origin: Origin::Stated(given.place.clone()), typed: given.unit };
        self.record(scope, given.quantity, given.value, derivation)
    }

    /// Records a datum of any origin, such as a default.
    pub fn datum(&mut self, scope: &Scope, quantity: &'static Quantity, value: f64, origin: Origin) -> Term {
        self.record(scope, quantity, value, Derivation::Datum { origin, typed: quantity.format.unit })
    }

    /// Records a figure read from the `row` of a reference table.
    pub fn lookup(
        &mut self,
        scope: &Scope,
        quantity: &'static Quantity,
        value: f64,
        source: Source,
        row: impl ToString,
    ) -> Term {
        self.datum(scope, quantity, value, Origin::Table { source, row: row.to_string() })
    }

    /// Evaluates a formula and records it.
    pub fn step(
        &mut self,
        scope: &Scope,
        quantity: &'static Quantity,
        formula: impl Into<Expr>,
        source: impl Into<Source>,
    ) -> Term {
        let formula = formula.into();
        let value = formula.value();
        self.record(scope, quantity, value, Derivation::Step { formula, source: source.into(), is_solved: false })
    }

    /// Records `solution` as the root of `x = formula(x)`, once its residual proves it.
    pub fn solved(
        &mut self,
        scope: &Scope,
        quantity: &'static Quantity,
        solution: f64,
        formula: impl FnOnce(Term) -> Expr,
        source: Source,
    ) -> Term {
        let formula = formula(Term::new(self.entries.len(), quantity, solution));
        let residual = (formula.value() - solution).abs();
        if residual.is_nan() || residual > CONVERGED * solution.abs() {
            self.fail(problem::not_converged(scope.id(quantity.name)));
        }
        self.record(scope, quantity, solution, Derivation::Step { formula, source, is_solved: true })
    }

    /// Records an amount of money that the catalogue gives.
    pub fn amount(&mut self, scope: &Scope, quantity: &'static Quantity, amount: Decimal, origin: Origin) -> Term {
        let term = self.datum(scope, quantity, amount.to_f64().unwrap_or(f64::NAN), origin);
        self.entries[term.index()].amount = Some(amount);
        term
    }

    /// Evaluates a formula for money in decimal arithmetic, and rounds it to the centavo.
    pub fn money_step(
        &mut self,
        scope: &Scope,
        quantity: &'static Quantity,
        formula: Expr,
        source: impl Into<Source>,
    ) -> Term {
        let amount = formula.decimal_value(&|term| self.entry(term).amount).map(to_centavos);
        let value = amount.and_then(|amount| amount.to_f64()).unwrap_or(f64::NAN);
        let term =
            self.record(scope, quantity, value, Derivation::Step { formula, source: source.into(), is_solved: false });
        self.entries[term.index()].amount = amount;
        term
    }

    pub fn rest(&mut self, of: Term, on: impl IntoIterator<Item = Term>) {
        self.grounds.extend(on.into_iter().map(|on| Ground { of, on, span: None }));
    }

    /// Notes that `of` was read from the rows of a table that hold for `on` from `low` to `high`.
    pub fn read_between(&mut self, of: Term, on: Term, [low, high]: [f64; 2]) {
        self.grounds.push(Ground { of, on, span: Some([low.min(on.value), high.max(on.value)]) });
    }

    pub fn grounds(&self) -> &[Ground] {
        &self.grounds
    }

    /// Holds `value` against `limit`.
    pub fn check(&mut self, rule: &'static Rule, value: Term, limit: Term) {
        let entry = self.entry(value);
        let (scope, quantity) = (entry.scope.clone(), entry.quantity);
        let status = rule.verdict(value.value, limit.value);
        self.push_check(Check { rule, scope, quantity, status, outcome: Outcome::Compared { value, limit } });
    }

    /// Records a check that has no two numbers to compare, and why.
    pub fn remark(&mut self, rule: &'static Rule, scope: &Scope, quantity: &'static Quantity, note: Note) {
        self.push_check(Check {
            rule,
            scope: scope.clone(),
            quantity,
            status: note.status(),
            outcome: Outcome::Noted(note),
        });
    }

    pub fn has_check(&self, rule: &Rule, scope: &Scope) -> bool {
        self.checks.iter().any(|check| check.rule.key == rule.key && check.scope == *scope)
    }

    pub fn choose(&mut self, mut choice: Choice) {
        choice.rejected.shrink_to_fit();
        self.order.push(Slot::Choice(self.choices.len()));
        self.choices.push(choice);
    }

    pub fn mark(&self) -> Mark {
        Mark(self.order.len())
    }

    /// Everything recorded since `mark`.
    pub fn since(&self, mark: Mark) -> Passage {
        Passage(mark.0..self.order.len())
    }

    pub fn items<'a>(&'a self, passage: &Passage) -> impl Iterator<Item = Item<'a>> + use<'a> {
        self.order[passage.0.clone()].iter().map(|slot| match *slot {
            Slot::Entry(index) => Item::Entry(&self.entries[index]),
            Slot::Check(index) => Item::Check(&self.checks[index]),
            Slot::Choice(index) => Item::Choice(&self.choices[index]),
        })
    }

    pub fn whole(&self) -> Passage {
        self.since(Mark(0))
    }

    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    pub fn checks(&self) -> &[Check] {
        &self.checks
    }

    pub fn choices(&self) -> &[Choice] {
        &self.choices
    }

    pub fn entry(&self, term: Term) -> &Entry {
        &self.entries[term.index()]
    }

    /// What a term rests on: its formula's source, or its origin.
    pub fn provenance(&self, term: Term) -> Origin {
        match &self.entry(term).derivation {
            Derivation::Datum { origin, .. } => origin.clone(),
            Derivation::Step { formula: Expr::Term(same), .. } => self.provenance(*same),
            Derivation::Step { source, .. } => Origin::Designed(*source),
        }
    }

    /// What a check of `limit` under `rule` rests on.
    pub fn authority(&self, rule: &Rule, limit: Term) -> Origin {
        rule.source.map_or_else(|| self.provenance(limit), Origin::Designed)
    }

    pub fn find(&self, scope: &Scope, quantity: &Quantity) -> Option<Term> {
        self.ids.find(&self.entries, scope, quantity.name).map(|index| self.entries[index].term)
    }

    /// A check's value and limit in the value's format, with enough digits to tell them apart.
    pub fn compared(&self, value: Term, limit: Term) -> (Rounded, Rounded) {
        check::told_apart(self.entry(value).quantity.format, value.value, limit.value)
    }

    /// The first entry that is not a number, or not of its quantity's dimension. A sheet with a
    /// fault must not be printed.
    pub fn fault(&self) -> Option<&Problem> {
        self.fault.as_ref()
    }

    fn push_check(&mut self, check: Check) {
        self.order.push(Slot::Check(self.checks.len()));
        self.checks.push(check);
    }

    fn record(&mut self, scope: &Scope, quantity: &'static Quantity, value: f64, derivation: Derivation) -> Term {
        let term = Term::new(self.entries.len(), quantity, value + 0.0);
        let (id, is_new) = (|| scope.id(quantity.name), self.ids.add(&self.entries, scope, quantity.name));
        self.order.push(Slot::Entry(term.index()));
        self.entries.push(Entry { scope: scope.clone(), quantity, term, amount: None, derivation });
        if let Derivation::Step { formula, .. } = &self.entry(term).derivation
            && !formula.has_dimension(term.dimension)
        {
            self.fail(problem::defect(format!("the formula for `{}` mixes dimensions", id())));
        }
        if !value.is_finite() {
            self.fail(problem::not_computable(id()));
        }
        if !is_new {
            self.fail(problem::clashing_ids(id()));
        }
        term
    }

    /// Spoils the sheet, unless something already has.
    pub fn fail(&mut self, problem: Problem) {
        self.fault.get_or_insert(problem);
    }
}

#[cfg(test)]
mod tests;
