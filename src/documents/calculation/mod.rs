//! The calculation as a workbook of live formulas, from the sheet's own expressions.
//!
//! When an input is changed, each figure either follows or says that it must be calculated again.

mod checks;
mod formula;
mod iterations;
mod plan;
mod texts;

use hashbrown::{DefaultHashBuilder, HashMap};
use indexmap::IndexSet;

use super::compose::Page;
use super::spreadsheet::{EXCEL_ROWS, Entry as Cell, Look, Shown, Tab, Workbook, in_centavos, quoted};
use crate::diagnostic::{Diagnostics, Problem, problem};
use crate::keyed::Keyed;
use crate::package::Document;
use crate::seal::Manifest;
use crate::sheet::{Choice, Entry, Expr, Item, Outcome, Scope, Term};
use crate::trace::residual;
use crate::units::Rounded;
use crate::units::unit::ONE;
use formula::{At, Leaf, Writer, number};
use plan::{FLAG_COLUMN, Line, Plan, Role};
use texts::Texts;

/// The summary's counts: of inputs that were changed, of settings that were, and of figures that no longer hold.
const CHANGED: At = At { leaf: Leaf::Summary, row: 5, column: 2 };
const MISUSED: At = At { row: 6, ..CHANGED };
const STALE: At = At { row: 7, ..CHANGED };
const PROOF_COLUMN: u32 = 8;
/// A residual past this has not converged: in metres or kelvin for a solver's value, and else as a share.
const SETTLED: f64 = 1e-6;
/// What a guard may fall below zero by, as noise.
const GUARD_NOISE: f64 = -1e-8;

struct Book<'a> {
    page: &'a Page<'a>,
    plan: Plan<'a>,
    writer: Writer<'a>,
    file: Workbook,
    texts: Texts,
    /// For a flag.
    stale: Shown,
}

/// `None`, with a warning, for a sheet too long for a workbook.
pub fn workbook(page: &Page<'_>, manifest: &Manifest, warnings: &mut Diagnostics) -> Result<Option<Document>, Problem> {
    let (name, room) = (format!("{}.xlsx", page.text("memoria.file")), (EXCEL_ROWS - plan::HEAD_ROWS) as usize);
    // No plan is made where the formulas alone are too many.
    let formulas = page.sheet.entries().iter().filter_map(Entry::formula).count();
    let plan = (formulas <= room).then(|| Plan::of(page.dossier));
    let Some(plan) = plan.filter(|plan| plan.steps.len().max(plan.data.len()) <= room) else {
        warnings.warn(&page.model.file, problem::sheet_too_long(name, EXCEL_ROWS));
        return Ok(None);
    };
    let names = Leaf::ALL.iter().map(|leaf| page.text(&format!("calculation.{}.name", leaf.key()))).collect();
    let stale = Shown::coded(&format!("[Red]{};;", quoted(&page.text("calculation.stale"))));
    let (writer, file) = (Writer::new(page.sheet, names), Workbook::new(page.model));
    let book = Book { page, plan, stale, writer, file, texts: Texts::default() };
    let mut tabs = vec![book.summary(manifest), book.data()];
    let (iterations, last_rounds) = book.iterations();
    tabs.extend([book.steps(&last_rounds), book.checks()]);
    tabs.extend((!last_rounds.is_empty()).then_some(iterations));
    tabs.extend(book.parts());
    Ok(Some(Document { name, bytes: book.file.save(tabs)? }))
}

/// As it is printed.
fn shown(rounded: Rounded) -> Shown {
    rounded.decimals().map_or_else(|| Shown::coded("0.000E+00"), Shown::Decimals)
}

impl Book<'_> {
    fn cell(&self, term: Term) -> At {
        self.plan.cells[term.index()]
    }

    /// With its title, the warning, and its header, which `more` goes on.
    fn leaf(&self, leaf: Leaf, widths: &[f64], more: impl IntoIterator<Item = String>) -> Tab {
        let (mut tab, key) =
            (self.file.tab(&self.writer.names[leaf as usize], widths), format!("calculation.{}", leaf.key()));
        tab.row(Look::Title, [Cell::Text(self.page.text(&format!("{key}.title")))]);
        tab.row(Look::Alarm, [self.warning(leaf)]);
        tab.header(self.page.wording.list(&format!("{key}.columns")).iter().cloned().chain(more));
        tab
    }

    fn warning(&self, from: Leaf) -> Cell {
        let [misused, stale] = [MISUSED, STALE].map(|at| self.writer.name(at, from));
        let [one, other] = ["calculation.misused", "calculation.some_stale"].map(|key| quoted(&self.page.text(key)));
        Cell::Phrase(format!("IF({misused}>0,{one},IF({stale}>0,{other},\"\"))"), String::new())
    }

    fn flags_of(&self, terms: impl IntoIterator<Item = Term>) -> Vec<Flag> {
        let stale = terms.into_iter().filter(|term| self.plan.can_go_stale[term.index()]);
        let once: IndexSet<usize, DefaultHashBuilder> = stale.map(Term::index).collect();
        once.into_iter().map(|index| Flag::Of(self.plan.cells[index].in_column(FLAG_COLUMN))).collect()
    }

    /// 1, shown as a word, if any of them is raised; and else 0, shown as nothing.
    fn flag(&self, flags: Vec<Flag>, from: Leaf) -> Cell {
        let write = |flag: &Flag, from| match flag {
            Flag::Of(at) => self.writer.name(*at, from),
            Flag::Changed => format!("IF({}>0,1,0)", self.writer.name(CHANGED, from)),
            Flag::Unsettled(at, most) => format!("IF(ABS({})>{},1,0)", self.writer.name(*at, from), number(*most)),
            Flag::Guard(margin) => {
                format!(
                    "IF({}<{},1,0)",
                    self.writer.formula(margin, ONE, &|term| self.cell(term), from),
                    number(GUARD_NOISE)
                )
            }
        };
        let formula = match &flags[..] {
            [] => return Cell::Empty,
            [only] => write(only, from),
            all => self.writer.call("MAX", all, from, &write, &|_| 0.0),
        };
        Cell::Live(formula, 0.0, self.stale.clone())
    }

    fn group(&self, tab: &mut Tab, scope: &Scope, columns: usize) {
        let kind = self.page.wording.find(&format!("calculation.kind.{}", scope.family())).map(|name| name.concat());
        let title = format!("{} {}", kind.unwrap_or_default(), scope.subject).trim().to_owned();
        tab.row(Look::Group, [Cell::Text(title)].into_iter().chain((1..columns).map(|_| Cell::Empty)));
    }

    fn data(&self) -> Tab {
        let widths = [52.0, 10.0, 14.0, 8.0, 14.0, 14.0, 44.0, 44.0];
        let mut tab = self.leaf(Leaf::Data, &widths, []);
        let [changed, misused] =
            ["calculation.changed", "calculation.not_here"].map(|key| quoted(&self.page.text(key)));
        let marked = Shown::coded(&format!("{changed};[Red]{misused};"));
        for line in &self.plan.data {
            let entry = match line {
                Line::Item(Item::Entry(entry)) => entry,
                Line::Item(_) => continue,
                Line::Group(scope) => {
                    self.group(&mut tab, scope, widths.len());
                    continue;
                }
            };
            let (row, value) =
                (tab.number(), Rounded::exact(entry.quantity.format.unit.number(entry.term.value()), ONE).number);
            let original = || Cell::Fixed(value, Shown::General);
            let (cell, mark) = if self.plan.roles[entry.term.index()] == Role::Input {
                (Cell::Input(value), 1)
            } else {
                (original(), -1)
            };
            let flag = Cell::Live(format!("IF(C{row}=F{row},0,{mark})"), 0.0, marked.clone());
            let rest = [flag, original(), self.source_of(entry), Cell::Unique(entry.id())];
            tab.row(Look::Plain, self.lead(entry, cell).into_iter().chain(rest));
        }
        tab
    }

    fn steps(&self, last_rounds: &HashMap<usize, At>) -> Tab {
        let widths = [52.0, 10.0, 14.0, 8.0, 12.0, 12.0, 40.0, 14.0, 36.0, 44.0];
        let (mut tab, mut checked) = (self.leaf(Leaf::Steps, &widths, []), HashMap::new());
        // Of the checks that bear on an entry or a choice, the first.
        for (position, check) in self.page.sheet.checks().iter().enumerate().rev() {
            if let Outcome::Compared { value, limit } = check.outcome {
                checked.extend([value, limit].map(|term| (self.page.sheet.entry(term).id(), position)));
            }
        }
        for line in &self.plan.steps {
            match line {
                Line::Group(scope) => self.group(&mut tab, scope, widths.len()),
                Line::Item(Item::Entry(entry)) => tab.row(Look::Plain, self.step(entry, last_rounds, &checked)),
                Line::Item(Item::Choice(choice)) => tab.row(Look::Plain, self.choice(choice, &checked)),
                Line::Item(Item::Check(_)) => {}
            }
        }
        tab
    }

    /// The live verdict of the check that would send the design to another row of its table.
    fn verdict(&self, scope: &Scope, name: &str, checked: &HashMap<String, usize>) -> Cell {
        let names: &[&str] = match name {
            "size" | "nominal_size" | "outer_diameter" => &["velocity"],
            "schedule" | "wall" => &["wall", "pressure_rating"],
            "motor" => &["motor_rating"],
            "flange_class" => &["flange_rating"],
            _ => &[name],
        };
        names.iter().find_map(|name| checked.get(&scope.id(name))).map_or(Cell::Empty, |position| {
            let status = self.page.word("common.status", self.page.sheet.checks()[*position].status);
            Cell::Phrase(self.writer.name(checks::verdict_cell(*position), Leaf::Steps), status)
        })
    }

    fn choice(&self, choice: &Choice, checked: &HashMap<String, usize>) -> [Cell; 10] {
        let (page, id) = (self.page, choice.id());
        [
            Cell::Text(page.word("common.topic", choice.topic)),
            Cell::Empty,
            Cell::Text(page.alternative(&choice.taken)),
            Cell::Empty,
            Cell::Empty,
            Cell::Text(page.text("calculation.choice")),
            Cell::Text(page.rejected(choice)),
            self.verdict(&choice.scope, id.rsplit('.').next().unwrap_or_default(), checked),
            Cell::Text(page.origin(&choice.origin, None)),
            Cell::Unique(id),
        ]
    }

    fn step(&self, entry: &Entry, last_rounds: &HashMap<usize, At>, checked: &HashMap<String, usize>) -> [Cell; 10] {
        let (page, plan, index, unit) = (self.page, &self.plan, entry.term.index(), entry.quantity.format.unit);
        let (role, written) = (plan.roles[index], |formula: &Expr, unit| {
            self.writer.formula(formula, unit, &|term| self.cell(term), Leaf::Steps)
        });
        let formula = match (last_rounds.get(&index), plan.repeats.get(&index), entry.formula()) {
            (Some(last), ..) => Some(self.writer.name(*last, Leaf::Steps)),
            (_, Some(first), _) => Some(written(&(*first).into(), unit)),
            (.., Some(formula)) if entry.amount.is_some() => Some(in_centavos(&written(formula, unit), 6)),
            (.., formula) => formula.map(|formula| written(formula, unit)),
        };
        let (value, format) = (unit.number(entry.term.value()), shown(entry.rounded()));
        let value = match formula {
            Some(formula) => Cell::Live(formula, value, format),
            None => Cell::Fixed(value, format),
        };
        let residual = residual(page.sheet, entry);
        let guards = plan.guards.get(&index).into_iter().flatten().cloned().map(Flag::Guard);
        let operands = Vec::from_iter(entry.operands());
        let mut flags = self.flags_of(operands.iter().copied());
        flags.extend(guards.chain((role == Role::Frozen).then_some(Flag::Changed)));
        if role == Role::Iterated {
            let most = SETTLED * if entry.is_solved() { entry.term.value().abs() } else { 1.0 };
            flags.push(Flag::Unsettled(self.cell(entry.term).in_column(PROOF_COLUMN), most));
        }
        if plan.knot.unknowns.contains(&entry.term) {
            flags.extend(self.knot_flags());
        }
        let proof = match residual {
            Some(residual) => Cell::Live(written(&residual, ONE), residual.value(), Shown::coded("0.0E+00")),
            None if role == Role::Table => self.verdict(&entry.scope, entry.quantity.name, checked),
            None => Cell::Empty,
        };
        let [title, symbol, value, unit] = self.lead(entry, value);
        let (flag, symbols) = (self.flag(flags, Leaf::Steps), self.symbols(entry, operands.len()));
        [
            title,
            symbol,
            value,
            unit,
            flag,
            self.role(role),
            symbols,
            proof,
            self.source_of(entry),
            Cell::Unique(entry.id()),
        ]
    }

    /// What spoils any step of the knot spoils all that is found with it. The steps' own flags would be circular.
    fn knot_flags(&self) -> Vec<Flag> {
        let (sheet, plan) = (self.page.sheet, &self.plan);
        let is_inside =
            |term: &Term| plan.knot.unknowns.contains(term) || plan.knot.steps.binary_search(&term.index()).is_ok();
        let inner = plan.knot.unknowns.iter().map(|term| term.index()).chain(plan.knot.steps.iter().copied());
        let operands = plan.knot.steps.iter().flat_map(|index| sheet.entries()[*index].operands());
        let guards = inner.filter_map(|index| plan.guards.get(&index)).flatten().cloned().map(Flag::Guard);
        let others =
            plan.knot.unknowns.iter().map(|term| Flag::Unsettled(self.cell(*term).in_column(PROOF_COLUMN), SETTLED));
        self.flags_of(operands.filter(|term| !is_inside(term))).into_iter().chain(guards).chain(others).collect()
    }

    fn parts(&self) -> Option<Tab> {
        let parts = Some(self.writer.parts.take()).filter(|parts| !parts.is_empty())?;
        let mut tab = self.file.tab(&self.writer.names[Leaf::Parts as usize], &[24.0]);
        tab.row(Look::Title, [Cell::Text(self.page.text("calculation.parts.title"))]);
        parts
            .into_iter()
            .for_each(|(formula, value)| tab.row(Look::Dense, [Cell::Live(formula, value, Shown::General)]));
        Some(tab)
    }
}

/// A reason for which a figure may no longer hold.
enum Flag {
    /// Another figure's.
    Of(At),
    Changed,
    /// A residual, and the most that it may be.
    Unsettled(At, f64),
    Guard(Expr),
}
