use std::cmp::Ordering;
use std::fmt::Display;
use std::sync::Arc;

use rust_decimal::Decimal;

use super::{Expr, Quantity, Source};
use crate::diagnostic::Place;
use crate::keyed::Keyed;
use crate::units::unit::ONE;
use crate::units::{Format, Rounded, Unit, without_noise};

/// The thing that an entry is about: a line, a node, a station's sump.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Scope {
    prefix: Arc<str>,
    /// The user's id of the thing; empty for the project as a whole.
    pub subject: Arc<str>,
    /// Tells apart like symbols in one formula.
    pub subscript: Arc<str>,
    /// The word for what sort of part it is, where its number would not say.
    pub kind: Option<&'static str>,
}

impl Scope {
    /// Something that a project has one of: `site`.
    pub fn single(kind: &str) -> Self {
        Self { prefix: kind.into(), subject: "".into(), subscript: "".into(), kind: None }
    }

    /// One of several: `line.S`.
    pub fn of(kind: &str, id: &str) -> Self {
        Self { prefix: format!("{kind}.{id}").into(), subject: id.into(), subscript: id.into(), kind: None }
    }

    /// A part of this thing: `station.EB-1.sump`.
    pub fn part(&self, name: &str) -> Self {
        Self { prefix: self.id(name).into(), ..self.clone() }
    }

    /// One of several parts: `line.S.fitting.2`.
    pub fn member(&self, kind: &str, id: impl Display) -> Self {
        Self { subscript: id.to_string().into(), ..self.part(&format!("{kind}.{id}")) }
    }

    pub fn being(self, kind: impl Keyed) -> Self {
        Self { kind: Some(kind.key()), ..self }
    }

    pub fn about(self, subject: &str) -> Self {
        Self { subject: subject.into(), ..self }
    }

    pub fn id(&self, name: &str) -> String {
        format!("{}.{name}", self.prefix)
    }
}

/// A value that the project states.
#[derive(Clone, Debug, PartialEq)]
pub struct Given {
    pub quantity: &'static Quantity,
    /// In SI.
    pub value: f64,
    /// The unit that it was typed in.
    pub unit: Unit,
    pub place: Place,
}

impl Given {
    pub fn typed(&self) -> Rounded {
        Rounded::exact(without_noise(self.unit.number(self.value), 12), self.unit)
    }
}

/// An entry of the sheet, as an operand of later formulas.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Term {
    pub(super) index: usize,
    pub(super) value: f64,
}

impl Term {
    /// In SI.
    pub fn value(self) -> f64 {
        self.value
    }

    /// Orders terms by their values.
    pub fn by_value(&self, other: &Self) -> Ordering {
        self.value.total_cmp(&other.value)
    }
}

/// Where a datum or a choice comes from.
#[derive(Clone, Debug, PartialEq)]
pub enum Origin {
    Stated(Place),
    /// Stated in place of a limit or criterion that has a default.
    Override {
        place: Place,
        default: f64,
        source: Source,
    },
    /// A default, which the memoria lists as an assumption.
    Assumed(Source),
    Table {
        source: Source,
        row: String,
    },
    /// Chosen by the design under this rule.
    Designed(Source),
}

impl Origin {
    /// The work that it cites; none where the project alone is the source.
    pub fn source(&self) -> Option<Source> {
        match self {
            Self::Stated(_) | Self::Override { .. } => None,
            Self::Assumed(source) | Self::Table { source, .. } | Self::Designed(source) => Some(*source),
        }
    }
}

#[derive(Clone, Debug)]
pub enum Derivation {
    Datum {
        origin: Origin,
        typed: Unit,
    },
    /// With a residual, the formula holds its own result, which was found by iteration.
    Step {
        formula: Expr,
        source: Source,
        residual: Option<f64>,
    },
}

/// A number on the sheet, and how it came to be.
#[derive(Clone, Debug)]
pub struct Entry {
    pub scope: Scope,
    pub quantity: &'static Quantity,
    pub term: Term,
    /// The exact value, if it is money.
    pub amount: Option<Decimal>,
    pub derivation: Derivation,
}

impl Entry {
    pub fn id(&self) -> String {
        self.scope.id(self.quantity.name)
    }

    /// The value as it is printed.
    pub fn rounded(&self) -> Rounded {
        self.rounded_as(self.quantity.format)
    }

    pub fn rounded_as(&self, format: Format) -> Rounded {
        match self.derivation {
            // What a solver found has no digits of its own to keep.
            Derivation::Datum { origin: Origin::Designed(_), .. } | Derivation::Step { .. } => {
                format.round(self.term.value)
            }
            Derivation::Datum { typed, .. } if [format.unit, ONE].contains(&typed) => {
                format.round_datum(self.term.value)
            }
            Derivation::Datum { .. } => format.round_converted(self.term.value),
        }
    }
}
