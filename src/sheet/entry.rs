use std::cmp::Ordering;

use rust_decimal::Decimal;

use super::{Expr, Quantity, Scope, Source};
use crate::diagnostic::Place;
use crate::units::unit::ONE;
use crate::units::{Dimension, Format, Rounded, Unit, without_noise};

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
    index: u32,
    pub(super) dimension: Dimension,
    pub(super) value: f64,
}

impl Term {
    pub(super) fn new(index: usize, quantity: &Quantity, value: f64) -> Self {
        Self { index: index as u32, dimension: quantity.format.unit.dimension, value }
    }

    /// Its position among the sheet's entries.
    pub fn index(self) -> usize {
        self.index as usize
    }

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
    Step {
        formula: Expr,
        source: Source,
        /// Whether the formula holds its own result, which was found by iteration.
        is_solved: bool,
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

    pub fn formula(&self) -> Option<&Expr> {
        if let Derivation::Step { formula, .. } = &self.derivation { Some(formula) } else { None }
    }

    /// Whether its formula holds its own result.
    pub fn is_solved(&self) -> bool {
        matches!(self.derivation, Derivation::Step { is_solved: true, .. })
    }

    /// The earlier entries that its formula uses.
    pub fn operands(&self) -> impl Iterator<Item = Term> {
        self.formula().into_iter().flat_map(Expr::operands).map(|(term, _)| term).filter(|term| *term != self.term)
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
