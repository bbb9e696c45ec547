//! Values, origins, sources and verdicts, in the document's language.

use minijinja::context;
use rust_decimal::Decimal;

use super::{BLANK, Page};
use crate::design::Section;
use crate::documents::view::Verdict;
use crate::estimate::rounded;
use crate::keyed::Keyed;
use crate::project::{Fluid, PipeClass};
use crate::reference::pipe::Schedule;
use crate::sheet::typeset::{Math, Names};
use crate::sheet::{
    Alternative, Check, Choice, Derivation, Entry, Origin, Outcome, Quantity, Rejection, Rule, Source, Status, Term,
    told_apart,
};
use crate::units::unit::{DEGREE, MONEY, ONE, PER_KWH};
use crate::units::{Format, Rounded, Unit, without_noise};

/// A no-break space, which keeps a number with its unit.
const TIE: &str = "\u{a0}";

/// A longer list of ids ends with how many more there are.
const LONGEST_LIST: usize = 24;

impl Names for Page<'_> {
    fn symbol(&self, entry: &Entry) -> String {
        self.wording.nth(&["quantities.", entry.quantity.key].concat(), 0)
    }

    fn function(&self, name: &str) -> String {
        self.text(&format!("common.function.{name}"))
    }

    fn year(&self) -> String {
        self.text("common.unit.year")
    }
}

impl Page<'_> {
    pub fn symbol_of(&self, quantity: &Quantity) -> Math {
        Math::symbol(&self.wording.nth(&["quantities.", quantity.key].concat(), 0))
    }

    pub fn title_of(&self, quantity: &Quantity) -> String {
        self.wording.nth(&["quantities.", quantity.key].concat(), 1)
    }

    pub fn rule_title(&self, rule: &Rule) -> String {
        self.wording.nth(&["checks.", rule.key].concat(), 0)
    }

    pub fn advice(&self, rule: &Rule) -> String {
        self.wording.nth(&["checks.", rule.key].concat(), 1)
    }

    pub fn unit(&self, unit: Unit) -> String {
        let currency = &self.model.info.currency;
        match self.wording.find(&["common.unit.", unit.symbol].concat()) {
            _ if unit.symbol.contains(MONEY.symbol) => unit.symbol.replace(MONEY.symbol, currency),
            _ if unit == PER_KWH => format!("{currency}{}", unit.symbol),
            Some([name]) => name.clone(),
            _ => unit.symbol.to_owned(),
        }
    }

    /// What follows a symbol to give its unit: ` (mm)`.
    pub fn unit_note(&self, unit: Unit) -> String {
        if unit == ONE { String::new() } else { format!(" ({})", self.unit(unit)) }
    }

    pub fn with_unit(&self, rounded: Rounded) -> String {
        let space = if [ONE, DEGREE].contains(&rounded.unit) { "" } else { TIE };
        self.bare(rounded) + space + &self.unit(rounded.unit)
    }

    /// A term's value and unit.
    pub fn figure(&self, term: Term) -> String {
        let entry = self.sheet.entry(term);
        entry
            .amount
            .map_or_else(|| self.with_unit(entry.rounded_as(self.shown(entry.quantity))), |amount| self.money(amount))
    }

    /// For a column whose header holds the unit.
    pub fn digits(&self, term: impl Into<Option<Term>>, format: Format) -> String {
        term.into().map_or_else(|| BLANK.to_owned(), |term| self.bare(self.sheet.entry(term).rounded_as(format)))
    }

    /// A share as it was typed: `12.4335 %`.
    pub fn percent(&self, share: Decimal) -> String {
        format!("{}{TIE}%", self.number((share * Decimal::ONE_HUNDRED).normalize().to_string()))
    }

    /// The share that `part` is of `whole`, for a column headed `%`.
    pub fn share_of(&self, part: Decimal, whole: Decimal) -> String {
        (part * Decimal::ONE_HUNDRED)
            .checked_div(whole)
            .map_or_else(|| BLANK.to_owned(), |share| self.decimal(rounded(share, 2)))
    }

    pub fn money(&self, amount: Decimal) -> String {
        format!("{}{TIE}{}", self.decimal(amount), self.model.info.currency)
    }

    /// The entry in a second unit: the one that it was typed in, or the one that readers expect too.
    pub fn second_figure(&self, entry: &Entry) -> Option<String> {
        let (format, value) = (entry.quantity.format, entry.term.value());
        let rounded = match entry.derivation {
            Derivation::Datum { typed, .. }
                if ![format.unit, ONE].contains(&typed) && self.shown(entry.quantity) == format =>
            {
                Rounded::exact(without_noise(typed.number(value), 12), typed)
            }
            _ => self.beside(entry)?.round(value),
        };
        Some(self.with_unit(rounded))
    }

    /// With its second unit in parentheses.
    pub fn full_figure(&self, term: Term) -> String {
        let (first, entry) = (self.figure(term), self.sheet.entry(term));
        let is_converted = self.shown(entry.quantity).unit != entry.quantity.format.unit;
        let second = if is_converted { Some(self.with_unit(entry.rounded())) } else { self.second_figure(entry) };
        second.map_or(first.clone(), |second| format!("{first} ({second})"))
    }

    pub fn source(&self, source: Source) -> String {
        let work = self.word("sources.short", source.work);
        if source.clause.is_empty() { work } else { format!("{work}, § {}", source.clause) }
    }

    /// `format` prints the default that an override replaces.
    pub fn origin(&self, origin: &Origin, format: Option<Format>) -> String {
        match origin {
            Origin::Stated(place) => place.cited(),
            Origin::Override { place, default, source } => {
                let default = format.map(|format| self.with_unit(format.round_datum(*default)));
                self.fill(
                    "common.origin.override",
                    context! { place => place.cited(), default, source => self.source(*source) },
                )
            }
            Origin::Assumed(source) => self.fill("common.origin.assumed", context! { source => self.source(*source) }),
            Origin::Table { source, row } if !row.is_empty() => {
                format!("{} ({})", self.source(*source), self.wall_mark(row))
            }
            Origin::Table { source, .. } | Origin::Designed(source) => self.source(*source),
        }
    }

    pub fn alternative(&self, alternative: &Alternative) -> String {
        match alternative {
            Alternative::Name { shown, .. } => self.wall_mark(shown),
            Alternative::Word(word) => self.text(&format!("common.word.{word}")),
        }
    }

    /// An alternative, and why it was not taken.
    pub fn reason(&self, lost: &Rejection) -> String {
        let (value, limit) = told_apart(self.in_system(lost.format), lost.value, lost.limit);
        let figures = context! {
            option => self.alternative(&lost.alternative),
            value => self.with_unit(value),
            limit => self.with_unit(limit),
            tied => value.number == limit.number,
        };
        self.fill(&format!("common.reason.{}", lost.reason.key()), figures)
    }

    /// The runners-up of a choice, each with its reason.
    pub fn rejected(&self, choice: &Choice) -> String {
        let reasons: Vec<String> = choice.rejected.iter().rev().map(|lost| self.reason(lost)).collect();
        self.fill("common.rejected", context! { reasons })
    }

    /// A datum's origin, or a step's source.
    pub fn source_of(&self, entry: &Entry) -> String {
        match &entry.derivation {
            Derivation::Datum { origin, .. } => self.origin(origin, Some(entry.quantity.format)),
            Derivation::Step { source, .. } => self.source(*source),
        }
    }

    pub fn verdict(&self, status: Status) -> Verdict {
        Verdict { status: status.key(), text: self.word("common.status", status) }
    }

    /// A check's value, its limit and the limit's source; or why it has none.
    pub fn outcome(&self, check: &Check) -> Result<[String; 3], String> {
        match check.outcome {
            Outcome::Noted(note) => Err(self.word("common.note", note)),
            Outcome::Compared { value, limit } => {
                let source = match self.sheet.authority(check.rule, limit) {
                    Origin::Assumed(source) | Origin::Table { source, .. } => self.source(source),
                    other => self.origin(&other, Some(self.sheet.entry(limit).quantity.format)),
                };
                let (value, limit) =
                    told_apart(self.shown(self.sheet.entry(value).quantity), value.value(), limit.value());
                Ok([
                    self.with_unit(value),
                    format!("{}{TIE}{}", check.rule.bound.sign(), self.with_unit(limit)),
                    source,
                ])
            }
        }
    }

    /// A check's title and its outcome, for a table. One with no figures says why in its title.
    pub fn judged(&self, check: &Check) -> (String, [String; 3]) {
        match self.outcome(check) {
            Ok(outcome) => (self.rule_title(check.rule), outcome),
            Err(note) => (format!("{}: {note}", self.rule_title(check.rule)), [BLANK; 3].map(str::to_owned)),
        }
    }

    /// `A, B y C`.
    pub fn listed<Name: AsRef<str>>(&self, names: impl IntoIterator<Item = Name>) -> String {
        let names: indexmap::IndexSet<String> =
            names.into_iter().map(|name| name.as_ref().to_owned()).filter(|name| !name.is_empty()).collect();
        let more = names.len().saturating_sub(LONGEST_LIST);
        self.fill("common.list", context! { names => names.into_iter().take(LONGEST_LIST).collect::<Vec<_>>(), more })
    }

    pub fn node_name(&self, point: usize) -> &str {
        &self.model.nodes[self.model.pipework.points[point].node].id
    }

    /// A wall's mark, which comes in Spanish, in the document's language.
    pub fn wall_mark(&self, mark: &str) -> String {
        let words = ["RD\u{a0}", "clase\u{a0}"].into_iter().enumerate().filter(|(_, word)| mark.contains(word));
        words.fold(mark.to_owned(), |mark, (index, word)| {
            mark.replace(word, &(self.wording.nth("common.wall_marks", index) + TIE))
        })
    }

    /// `cédula 40`, `RD 26`, or `de placa de 3/8"`.
    pub fn wall_name(&self, schedule: Schedule) -> String {
        self.fill(
            "common.wall",
            context! { mark => self.wall_mark(&schedule.mark()), plate => schedule.is_plate(), bare => schedule.is_steels() },
        )
    }

    /// A line's size and schedule, for a table. One that states only its bore has neither.
    pub fn pipe_marks(&self, section: Section) -> [String; 2] {
        section
            .pipe()
            .map_or([BLANK; 2].map(str::to_owned), |pipe| [pipe.size.mark(), self.wall_mark(&pipe.schedule.mark())])
    }

    /// What a class is made of: by its own name, or else in the words of `group`.
    pub fn material_name(&self, class: &PipeClass, group: &str) -> Option<String> {
        class.name.clone().or_else(|| Some(self.word(group, class.material?)))
    }

    pub fn fluid_name(&self, stated: &Fluid) -> String {
        stated.name.clone().unwrap_or_else(|| self.word("common.service", stated.service))
    }
}
