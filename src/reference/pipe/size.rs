//! Nominal sizes.

use std::fmt;

use crate::sheet::Alternative;
use crate::units::unit::{IN, MM};
use crate::units::{Unit, plain_text};

const QUARTER_INCH: u32 = 635;

/// A name, in inches or in millimetres. Sizes of both kinds are ordered together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Size {
    hundredths_of_mm: u32,
    is_metric: bool,
}

impl Size {
    /// To the nearest quarter.
    pub fn of_inches(inches: f64) -> Self {
        Self { hundredths_of_mm: u32::from((inches * 4.0).round() as u16) * QUARTER_INCH, is_metric: false }
    }

    pub fn of_millimetres(millimetres: f64) -> Self {
        Self { hundredths_of_mm: (millimetres * 100.0).round() as u32, is_metric: true }
    }

    pub fn unit(self) -> Unit {
        if self.is_metric { MM } else { IN }
    }

    /// In its own unit.
    pub fn number(self) -> f64 {
        if self.is_metric { self.millimetres() } else { self.inches() }
    }

    fn millimetres(self) -> f64 {
        f64::from(self.hundredths_of_mm) / 100.0
    }

    pub fn inches(self) -> f64 {
        f64::from(self.hundredths_of_mm) / f64::from(4 * QUARTER_INCH)
    }

    /// The nominal size as a length, m.
    pub fn nominal(self) -> f64 {
        self.unit().si(self.number())
    }

    /// Whether so many of `unit`, inches or millimetres, name it. An inch size also goes by its DN, and by its
    /// inches turned into millimetres. A metric size has no name in inches: 200 mm of plastic is not 8 in of it.
    pub fn is_named(self, number: f64, unit: Unit) -> bool {
        if unit == self.unit() {
            return (self.number() - number).abs() < 1e-6;
        }
        self.dn() == Some(number) || (!self.is_metric && (self.millimetres() - number).abs() <= 0.6)
    }

    /// The metric name of an inch size, ISO 6708.
    pub fn dn(self) -> Option<f64> {
        (!self.is_metric).then(|| match self.hundredths_of_mm / QUARTER_INCH {
            2 => 15.0,
            3 => 20.0,
            5 => 32.0,
            6 => 40.0,
            10 => 65.0,
            12 => 80.0,
            14 => 90.0,
            _ => self.inches() * 25.0,
        })
    }

    /// As a drawing writes it: `1½"`, `200 mm`.
    pub fn mark(self) -> String {
        if self.is_metric {
            return format!("{}\u{a0}mm", plain_text(self.number()));
        }
        let quarters = self.hundredths_of_mm / QUARTER_INCH;
        let (whole, fraction) = (quarters / 4, ["", "¼", "½", "¾"][quarters as usize % 4]);
        if whole == 0 { format!("{fraction}\"") } else { format!("{whole}{fraction}\"") }
    }
}

impl From<Size> for Alternative {
    fn from(size: Size) -> Self {
        Self::Name { key: size.to_string(), shown: size.mark() }
    }
}

impl fmt::Display for Size {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} {}", plain_text(self.number()), self.unit().symbol)
    }
}
