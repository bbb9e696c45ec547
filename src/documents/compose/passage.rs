//! Prints a passage of the sheet as it stands: its data in a table, then each step, choice and check.

use minijinja::context;

use super::Page;
use crate::documents::view::{Block, Cell, Checked, Column, Row, Step};
use crate::sheet::typeset::{Math, in_numbers, in_symbols};
use crate::sheet::{
    Alternative, CONVERGED, Check, Choice, Derivation, Entry, Expr, Item, Origin, Passage, Source, Status, Term,
};
use crate::units::unit::ONE;
use crate::units::{Rounded, decimal_text};

impl Page<'_> {
    pub fn passage(&mut self, passage: &Passage) {
        self.passages([passage]);
    }

    /// Whether a passage has anything to print.
    pub fn holds(&self, passage: &Passage) -> bool {
        self.sheet.items(passage).next().is_some()
    }

    /// Several passages, under one table of data.
    pub fn passages<'p>(&mut self, passages: impl IntoIterator<Item = &'p Passage>) {
        self.passages_without(passages, &[]);
    }

    /// The same, but for some passages that lie within them.
    pub fn passages_without<'p>(&mut self, passages: impl IntoIterator<Item = &'p Passage>, inner: &[&Passage]) {
        let sheet = self.sheet;
        let parts: Vec<Passage> = passages.into_iter().flat_map(|passage| passage.without(inner)).collect();
        let items: Vec<Item<'_>> = parts.iter().flat_map(|passage| sheet.items(passage)).collect();
        let terms: Vec<Term> = items
            .iter()
            .filter_map(|item| if let Item::Entry(entry) = item { Some(entry.term) } else { None })
            .collect();
        self.data(&items, &terms);
        for item in items {
            match item {
                Item::Entry(_) if self.is_brief => {}
                Item::Check(check) if self.is_brief && check.status == Status::Pass => {}
                Item::Entry(entry) => self.step(entry, &terms),
                Item::Check(check) => self.check(check),
                Item::Choice(choice) => self.choice(choice),
            }
        }
    }

    /// Only the checks of some passages that do not pass.
    pub fn open_checks(&mut self, passages: &[Passage]) {
        for item in passages.iter().flat_map(|passage| self.sheet.items(passage)) {
            match item {
                Item::Check(check) if check.status != Status::Pass => self.check(check),
                _ => {}
            }
        }
    }

    /// A limit is listed only if a formula here uses it: a check prints its own.
    fn data(&mut self, items: &[Item<'_>], recorded: &[Term]) {
        let formulas = items.iter().filter_map(|item| match item {
            Item::Entry(Entry { derivation: Derivation::Step { formula, .. }, .. }) => Some(formula),
            _ => None,
        });
        let is_limit = |term: &Term| {
            ["limit.", "validity."].iter().any(|group| self.sheet.entry(*term).quantity.key.starts_with(group))
        };
        let limits_used: Vec<Term> = formulas.flat_map(Expr::operands).map(|(term, _)| term).filter(is_limit).collect();
        let mut terms: Vec<Term> = recorded.iter().copied().filter(|term| !is_limit(term)).collect();
        for limit in limits_used {
            terms.extend((!terms.contains(&limit)).then_some(limit));
        }
        let settings = items.iter().filter_map(|item| match item {
            Item::Choice(choice) if !matches!(choice.origin, Origin::Designed(_)) => Some(Row::of([
                self.word("common.topic", choice.topic),
                String::new(),
                self.alternative(&choice.taken),
                self.origin(&choice.origin, None),
            ])),
            _ => None,
        });
        let rows: Vec<Row> = settings.chain(terms.iter().filter_map(|term| self.datum_row(*term, &terms))).collect();
        self.table("", "common.data", &[Column::Text(5.0), Column::Short, Column::Text(2.6), Column::Text(4.0)], rows);
    }

    /// In brief, a step is a row too.
    fn datum_row(&self, term: Term, beside: &[Term]) -> Option<Row> {
        let entry = self.sheet.entry(term);
        (self.is_brief || entry.formula().is_none()).then_some(())?;
        let symbol = Cell::Symbol { symbol: self.symbol_of(entry.quantity).into(), text: String::new() };
        let origin = self.source_of(entry);
        Some(Row::of([self.title_among(entry, beside).into(), symbol, self.full_figure(term).into(), origin.into()]))
    }

    /// An entry's title, with the part or case that it belongs to.
    pub fn title_in_part(&self, entry: &Entry) -> String {
        let (title, scope) = (self.title_among(entry, &[]), &entry.scope);
        if scope.subscript == scope.subject || scope.is_titled {
            title
        } else {
            format!("{title} ({})", scope.subscript)
        }
    }

    /// An entry's title, with what it is about where others like it stand beside it.
    fn title_among(&self, entry: &Entry, beside: &[Term]) -> String {
        let title = self.title_of(entry.quantity);
        let repeated = beside
            .iter()
            .any(|other| *other != entry.term && self.sheet.entry(*other).quantity.key == entry.quantity.key);
        if entry.scope.is_titled {
            return format!("{title}: {}", entry.scope.subject);
        }
        let title = if repeated { format!("{title} ({})", entry.scope.subscript) } else { title };
        let word = |kind| match self.wording.find(&format!("common.word.{kind}")) {
            Some(_) => self.alternative(&Alternative::Word(kind)),
            None => self.text(&format!("catalogue.name.{kind}")),
        };
        entry.scope.kind.map_or(title.clone(), |kind| format!("{title}: {}", word(kind)))
    }

    /// One step on its own.
    pub fn work(&mut self, term: Term) {
        self.step(self.sheet.entry(term), &[]);
    }

    /// Works one step in full. A datum prints nothing here.
    fn step(&mut self, entry: &Entry, beside: &[Term]) {
        if let Derivation::Step { formula, source, .. } = &entry.derivation {
            let step = Step { title: self.title_among(entry, beside), ..self.worked(entry, formula, *source) };
            let used = entry.operands().chain([entry.term]).map(|term| self.sheet.entry(term).quantity);
            self.symbols.extend(used.map(|quantity| (quantity.key, quantity)));
            self.push(Block::Step(Box::new(step)));
        }
    }

    pub fn worked(&self, entry: &Entry, formula: &Expr, source: Source) -> Step {
        let (symbol, rounded) = (self.symbol_of(entry.quantity), entry.rounded());
        let unit = self.unit(rounded.unit);
        let result = match entry.amount {
            Some(amount) => Math::row([Math::Number { digits: decimal_text(amount) }, Math::Unit { symbol: unit }]),
            None => Math::figure(rounded, &unit),
        };
        let symbols = (!matches!(formula, Expr::Literal(..))).then(|| in_symbols(self.sheet, entry, formula, self));
        let numbers = (!matches!(formula, Expr::Literal(..) | Expr::Term(_)))
            .then(|| in_numbers(self.sheet, entry, formula, self));
        let ([symbols, numbers], result) =
            ([symbols, numbers].map(|own| own.map(|own| self.with_marks(own))), self.with_marks(result));
        let spoken = |left: Option<&Math>, right: Option<&Math>| {
            left.into_iter().chain(right).map(Math::to_string).collect::<Vec<_>>().join(" = ")
        };
        let declared = formula
            .operands()
            .into_iter()
            .filter_map(|(term, unit)| Some((self.title_of(self.sheet.entry(term).quantity), self.unit(unit?))));
        // Like operands are named once.
        let declared =
            indexmap::IndexSet::<_>::from_iter(declared).into_iter().map(|(name, unit)| context! { name, unit });
        // Only its bound: the last digits of a float may differ from one system to the next.
        let residual = entry.is_solved().then(|| Rounded::exact(CONVERGED, ONE).digits());
        Step {
            title: String::new(),
            spoken: [
                format!("{}: {}", entry.id(), spoken(Some(&symbol), symbols.as_ref())),
                spoken(numbers.as_ref(), Some(&result)),
            ],
            also: self.second_figure(entry).unwrap_or_default(),
            note: self.fill("common.step_note", context! { residual, declared => declared.collect::<Vec<_>>() }),
            source: self.source(source),
            formula: symbols,
            substitution: numbers,
            symbol,
            result,
        }
    }

    fn check(&mut self, check: &Check) {
        let (symbol, detail, source) = match self.outcome(check) {
            Ok([value, limit, source]) => {
                (Some(self.symbol_of(check.quantity)), self.fill("common.check", context! { value, limit }), source)
            }
            Err(note) => (None, note, String::new()),
        };
        let advice =
            if matches!(check.status, Status::Fail | Status::Warn) { self.advice(check.rule) } else { String::new() };
        self.push(Block::Check {
            of: Checked::of(check),
            verdict: self.verdict(check.status),
            title: self.rule_title(check.rule),
            symbol,
            detail,
            source,
            advice,
        });
    }

    fn choice(&mut self, choice: &Choice) {
        let Origin::Designed(source) = choice.origin else { return };
        let taken = format!("{}: {}.", self.word("common.topic", choice.topic), self.alternative(&choice.taken));
        self.push(Block::Choice { taken, rejected: self.rejected(choice), source: self.source(source) });
    }
}
