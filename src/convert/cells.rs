//! One key's column of a table, or row of a form: its name, unit, note and cells.

use jiff::civil::Date;

use super::{find, typed};
use crate::diagnostic::Locale;
use crate::input::plain::{Fields, Plain};
use crate::input::shape::{Entry, Takes};
use crate::keys;
use crate::vocabulary::{capitalised, spanish_key};

/// What a spreadsheet's number holds.
const FIGURES: usize = 15;

pub enum Cell {
    Empty,
    Text(String),
    Number(f64),
    Date(Date),
}

/// The keys that lead from a sheet's record to one of its cells.
pub struct Leaf(pub Vec<&'static Entry>);

/// One group of pumps stands with its station; any other list has a sheet of its own.
pub fn stands_inline(entry: &Entry) -> bool {
    entry.key == "pumps"
}

pub fn leaves(entries: &'static [Entry]) -> Vec<Leaf> {
    let of = |entry: &'static Entry| {
        let inner = if entry.takes == Takes::Rows && !stands_inline(entry) { Vec::new() } else { leaves(&entry.inner) };
        let own = (entry.takes != Takes::Keys).then(|| Leaf(vec![entry]));
        own.into_iter().chain(inner.into_iter().map(move |leaf| Leaf([vec![entry], leaf.0].concat())))
    };
    entries.iter().flat_map(of).collect()
}

impl Leaf {
    pub fn entry(&self) -> &'static Entry {
        self.0[self.0.len() - 1]
    }

    pub fn name(&self) -> String {
        Vec::from_iter(self.0.iter().map(|entry| capitalised(spanish_key(entry.key)))).join(". ")
    }

    /// `list` is the key of the sheet's own section or list.
    pub fn note(&self, list: &str) -> String {
        let note = keys::note(self.0.iter().rev().nth(1).map_or(list, |parent| parent.key), self.entry());
        let sheet = capitalised(spanish_key(self.entry().key));
        if self.entry().takes == Takes::Rows {
            format!("{note} Escriba el nombre de su hoja, como #{sheet}.")
        } else {
            note
        }
    }

    pub fn value_in<'a>(&self, record: &'a Fields) -> Option<&'a Plain> {
        let mut value = find(record, self.0[0].key)?;
        for entry in &self.0[1..] {
            value = match value {
                Plain::Keys(fields) => find(fields, entry.key)?,
                Plain::Rows(rows) if rows.len() == 1 => find(&rows[0], entry.key)?,
                _ => return None,
            };
        }
        Some(value)
    }

    /// That of the first number stated, unless some number has none; or else the usual one.
    pub fn unit(&self, records: &[Fields]) -> String {
        let units = records.iter().filter_map(|record| match self.value_in(record)? {
            Plain::Number { unit, .. } => Some(unit.as_str()),
            _ => None,
        });
        let unit = match (&self.entry().takes, units.reduce(|first, next| if next.is_empty() { next } else { first })) {
            (Takes::Money, _) => "$".to_owned(),
            (Takes::Charge(per), _) => format!("$/{per}"),
            (Takes::Decimal, _) => String::new(),
            (_, Some(unit)) => unit.to_owned(),
            (Takes::Quantity(quantity), None) => keys::usual_unit(quantity),
            (Takes::Chainage, None) => "m".to_owned(),
            _ => String::new(),
        };
        keys::unit_in(&unit, Locale::Spanish).to_owned()
    }

    /// A single value, or a switch, under a header that gives `unit`.
    pub fn cell(&self, value: &Plain, unit: &str) -> Cell {
        let is_amount = matches!(self.entry().takes, Takes::Money | Takes::Charge(_));
        match value {
            Plain::Keys(_) => Cell::Text(crate::vocabulary::spanish_word("yes").to_owned()),
            Plain::Date(date) if date.year() > 1900 => Cell::Date(*date),
            Plain::Number { digits, unit: own }
                if (is_amount || keys::unit_in(own, Locale::Spanish) == unit) && digits.len() <= FIGURES =>
            {
                digits.parse().map_or_else(|_| Cell::Text(digits.clone()), Cell::Number)
            }
            _ => typed(value, Locale::Spanish).map_or(Cell::Empty, Cell::Text),
        }
    }

    /// Whether a spreadsheet must leave what is typed alone: it would make a date of `3/4`, and `1.1` of `1.10`.
    pub fn is_text(&self) -> bool {
        !matches!(
            self.entry().takes,
            Takes::Quantity(_) | Takes::Chainage | Takes::Money | Takes::Charge(_) | Takes::Decimal | Takes::Date
        )
    }

    pub fn choices(&self) -> Option<&'static [&'static str]> {
        match &self.entry().takes {
            Takes::Flag | Takes::Switch => Some(&["yes", "no"]),
            Takes::Word(words) | Takes::WordOrText(words) => Some(words),
            _ => None,
        }
    }
}
