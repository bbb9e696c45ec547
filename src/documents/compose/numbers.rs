//! Numbers and units, as the project wants them printed.

use jiff::civil::Date;
use rust_decimal::Decimal;

use super::Page;
use crate::project::look::UnitSystem;
use crate::sheet::typeset::Math;
use crate::sheet::{Entry, Quantity};
use crate::units::unit::KGF_PER_CM2;
use crate::units::{Format, Rounded, chainage_text, decimal_text, with_decimal_comma};

/// What is measured for the catalogue stays in the units that it is priced in.
const PRICED: [&str; 2] = ["takeoff.", "estimating."];

impl Page<'_> {
    /// `digits` has a decimal point, and commas between its thousands.
    pub fn number(&self, digits: String) -> String {
        if self.model.look.has_decimal_comma { with_decimal_comma(&digits) } else { digits }
    }

    pub fn decimal(&self, amount: Decimal) -> String {
        self.number(decimal_text(amount))
    }

    pub fn bare(&self, rounded: Rounded) -> String {
        self.number(rounded.digits())
    }

    pub fn chainage(&self, metres: f64) -> String {
        self.number(chainage_text(metres))
    }

    pub fn short_date(&self, date: Date) -> String {
        jiff::fmt::strtime::format(self.text("common.short_date"), date).unwrap_or_else(|_| date.to_string())
    }

    pub(super) fn with_marks(&self, mut math: Math) -> Math {
        if self.model.look.has_decimal_comma {
            math.rewrite_numbers(&|digits| self.number(digits));
        }
        math
    }

    pub fn in_system(&self, format: Format) -> Format {
        if self.model.look.units == UnitSystem::Us { format.customary() } else { format }
    }

    pub fn shown(&self, quantity: &Quantity) -> Format {
        let is_priced = PRICED.iter().any(|group| quantity.key.starts_with(group));
        if is_priced { quantity.format } else { self.in_system(quantity.format) }
    }

    /// Mexican tables give pressures in kg/cm², as drawings do.
    pub fn tabled(&self, quantity: &Quantity) -> Format {
        let is_mexican = self.model.look.units == UnitSystem::Mexican;
        let second = quantity.format.second().filter(|second| is_mexican && second.unit == KGF_PER_CM2);
        second.unwrap_or_else(|| self.shown(quantity))
    }

    /// What readers expect beside the unit that an entry is worked in.
    pub(super) fn beside(&self, entry: &Entry) -> Option<Format> {
        let own = entry.quantity.format;
        match self.model.look.units {
            UnitSystem::Mexican => own.second(),
            UnitSystem::Si => None,
            UnitSystem::Us => Some(self.shown(entry.quantity)).filter(|shown| shown.unit != own.unit),
        }
    }
}
