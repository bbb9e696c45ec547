//! What each entry is in the workbook, and where it stands.

use hashbrown::HashMap;

use indexmap::IndexMap;

use super::formula::{At, Leaf};
use crate::dossier::Dossier;
use crate::glossary::{line, profile, supply};
use crate::keyed::keyed;
use crate::sheet::{Derivation, Entry, Expr, Item, Origin, Outcome, Scope, Term, Work};
use crate::trace::{Knot, guards, is_borrowed};
use crate::units::unit::{ONE, YEAR};

/// A leaf's title, its warning and its header.
pub const HEAD_ROWS: u32 = 3;
/// On the leaves of data and of steps.
pub const VALUE_COLUMN: u32 = 3;
pub const FLAG_COLUMN: u32 = 5;

keyed! {
    /// The key names it in the wording.
    pub enum Role {
        Input = "input",
        /// Stated, but the formulas would not follow a change: it sets which steps there are, or serves off the sheet.
        Setting = "setting",
        /// The same cell of the project as an earlier input.
        Repeat = "repeat",
        Formula = "formula",
        /// Found again by the workbook.
        Iterated = "iterated",
        Table = "table",
        /// Found by the program, and right only while no input changes.
        Frozen = "frozen",
    }
}

pub enum Line<'a> {
    /// What the following lines are about.
    Group(&'a Scope),
    Item(Item<'a>),
}

pub struct Plan<'a> {
    /// By entry.
    pub roles: Vec<Role>,
    pub cells: Vec<At>,
    pub can_go_stale: Vec<bool>,
    pub repeats: HashMap<usize, Term>,
    pub guards: std::collections::HashMap<usize, Vec<Expr>>,
    pub knot: Knot,
    pub data: Vec<Line<'a>>,
    pub steps: Vec<Line<'a>>,
}

/// A count, a number of years, a surveyed point or a voltage decides which steps there are.
fn shapes_the_sheet(entry: &Entry) -> bool {
    let format = entry.quantity.format;
    (format.is_whole() && [ONE, YEAR].contains(&format.unit))
        || entry.quantity.key.starts_with("profile.")
        || entry.quantity.key == supply::VOLTAGE.key
}

impl<'a> Plan<'a> {
    pub fn of(dossier: &'a Dossier) -> Self {
        let (sheet, knot, guards) = (&dossier.sheet, Knot::of(&dossier.sheet), guards(dossier));
        let limits = sheet.checks().iter().filter_map(|check| match check.outcome {
            Outcome::Compared { limit, .. } => Some(limit),
            Outcome::Noted(_) => None,
        });
        let mut is_used = vec![false; sheet.entries().len()];
        let uses =
            sheet.entries().iter().flat_map(Entry::operands).chain(sheet.grounds().iter().map(|ground| ground.on));
        uses.chain(limits).for_each(|term| is_used[term.index()] = true);

        let (mut firsts, mut repeats, mut is_shaping) = (HashMap::new(), HashMap::new(), vec![false; is_used.len()]);
        for entry in sheet.entries() {
            if let Derivation::Datum { origin: Origin::Stated(place) | Origin::Override { place, .. }, .. } =
                &entry.derivation
            {
                let first = *firsts.entry((place, entry.term.value().to_bits())).or_insert(entry.term);
                is_used[first.index()] |= is_used[entry.term.index()];
                is_shaping[first.index()] |= shapes_the_sheet(entry);
                repeats.extend((first != entry.term).then_some((entry.term.index(), first)));
            }
        }
        let role = |entry: &Entry| {
            let index = entry.term.index();
            match &entry.derivation {
                _ if entry.is_solved() || knot.unknowns.contains(&entry.term) => Role::Iterated,
                Derivation::Step { .. } => Role::Formula,
                Derivation::Datum { origin: Origin::Table { .. }, .. } => Role::Table,
                Derivation::Datum { origin: Origin::Designed(source), .. } => {
                    // These follow from a maker's curve, a survey and the pipes, none of which the workbook can change.
                    let is_of_survey = [profile::LOSS_SHARE.key, line::LENGTH.key].contains(&entry.quantity.key);
                    if is_of_survey || [Work::Maker, Work::Colebrook].contains(&source.work) {
                        Role::Table
                    } else {
                        Role::Frozen
                    }
                }
                _ if is_borrowed(entry) => Role::Table,
                _ if repeats.contains_key(&index) => Role::Repeat,
                _ if !is_used[index] || is_shaping[index] || shapes_the_sheet(entry) => Role::Setting,
                _ => Role::Input,
            }
        };
        let roles: Vec<Role> = sheet.entries().iter().map(role).collect();
        let mut can_go_stale = Vec::with_capacity(roles.len());
        for (entry, role) in sheet.entries().iter().zip(&roles) {
            let is_own = matches!(role, Role::Iterated | Role::Frozen) || guards.contains_key(&entry.term.index());
            can_go_stale.push(is_own || entry.operands().any(|term| can_go_stale[term.index()]));
        }

        let is_datum = |item: &Item<'_>| matches!(item, Item::Entry(entry) if matches!(roles[entry.term.index()], Role::Input | Role::Setting));
        let (data, steps): (Vec<_>, Vec<_>) =
            sheet.items(&sheet.whole()).filter(|item| !matches!(item, Item::Check(_))).partition(is_datum);
        let mut by_owner: IndexMap<_, Vec<Item<'_>>> = IndexMap::new();
        data.into_iter().for_each(|item| by_owner.entry(owner(item)).or_default().push(item));
        let (data, steps) = (grouped(by_owner.into_values().flatten()), grouped(steps.into_iter()));
        let mut cells = vec![At { leaf: Leaf::Data, row: 0, column: VALUE_COLUMN }; roles.len()];
        for (leaf, lines) in [(Leaf::Data, &data), (Leaf::Steps, &steps)] {
            for (row, line) in (HEAD_ROWS + 1..).zip(lines) {
                if let Line::Item(Item::Entry(entry)) = line {
                    cells[entry.term.index()] = At { leaf, row, column: VALUE_COLUMN };
                }
            }
        }
        Self { roles, cells, can_go_stale, repeats, guards, knot, data, steps }
    }
}

fn owner(item: Item<'_>) -> (&str, &str) {
    (item.scope().family(), &item.scope().subject)
}

fn grouped<'a>(items: impl Iterator<Item = Item<'a>>) -> Vec<Line<'a>> {
    let (mut lines, mut last) = (Vec::new(), None);
    for item in items {
        let own = Some(owner(item));
        lines.extend((own != last).then_some(Line::Group(item.scope())));
        lines.push(Line::Item(item));
        last = own;
    }
    lines
}
