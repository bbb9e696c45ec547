//! The name of a pipe's wall: a schedule, a dimension ratio or a class.

use arrayvec::ArrayString;

use crate::keyed::{Keyed, keyed};
use crate::sheet::Alternative;
use crate::units::plain_text;

/// The longest name in a maker's table, in bytes.
pub const LONGEST_NAME: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Schedule {
    Steel(SteelSchedule),
    /// With its number in tenths.
    Numbered(Prefix, u16),
    /// As a maker's table names it.
    Own(ArrayString<LONGEST_NAME>),
}

keyed! {
    pub enum Prefix {
        Ratio = "DR",
        /// ISO's ratio, which also goes by its nominal pressure.
        StandardRatio = "SDR",
        Class = "class",
        IronPressure = "C",
        IronThickness = "K",
    }
}

impl Schedule {
    pub const STANDARD: Self = Self::Steel(SteelSchedule::Standard);

    /// As the embedded tables write it: `40`, `DR 13.5`.
    pub(super) fn tabled(text: &str) -> Option<Self> {
        SteelSchedule::from_key(text).map(Self::Steel).or_else(|| {
            let (prefix, number) = text.split_once(' ')?;
            Some(Self::Numbered(Prefix::from_key(prefix)?, (number.parse::<f64>().ok()? * 10.0).round() as u16))
        })
    }

    /// As the results name it.
    pub fn key(self) -> String {
        match self {
            Self::Steel(schedule) => schedule.key().to_owned(),
            Self::Numbered(prefix, tenths) => {
                let space = if matches!(prefix, Prefix::IronPressure | Prefix::IronThickness) { "" } else { " " };
                format!("{}{space}{}", prefix.key(), plain_text(f64::from(tenths) / 10.0))
            }
            Self::Own(name) => name.to_string(),
        }
    }

    /// As a drawing writes it: `40`, `3/8"` for plate, `RD 26`.
    pub fn mark(self) -> String {
        match self {
            Self::Steel(schedule) => schedule.mark(),
            Self::Numbered(Prefix::Ratio, tenths) => format!("RD\u{a0}{}", plain_text(f64::from(tenths) / 10.0)),
            Self::Numbered(Prefix::Class, tenths) => format!("clase\u{a0}{}", plain_text(f64::from(tenths) / 10.0)),
            other => other.key().replace(' ', "\u{a0}"),
        }
    }

    /// Whether it is a bare number or letters, which need the word "schedule" before them.
    pub fn is_steels(self) -> bool {
        matches!(self, Self::Steel(_))
    }

    pub fn is_stainless_series(self) -> bool {
        matches!(self, Self::Steel(schedule) if schedule.is_stainless_series())
    }

    pub fn is_plate(self) -> bool {
        matches!(self, Self::Steel(schedule) if schedule.is_plate())
    }
}

impl From<Schedule> for Alternative {
    fn from(schedule: Schedule) -> Self {
        Self::Name { key: schedule.key(), shown: schedule.mark() }
    }
}

keyed! {
    /// In the order of preference among equal walls: STD or XS, then the number.
    pub enum SteelSchedule {
        Standard = "STD",
        ExtraStrong = "XS",
        N5 = "5",
        N10 = "10",
        N20 = "20",
        N30 = "30",
        N40 = "40",
        N60 = "60",
        N80 = "80",
        N100 = "100",
        N120 = "120",
        N140 = "140",
        N160 = "160",
        DoubleExtraStrong = "XXS",
        /// Rolled from plate, and named by its thickness.
        Plate3_16 = "3/16",
        Plate1_4 = "1/4",
        Plate5_16 = "5/16",
        Plate3_8 = "3/8",
        Plate7_16 = "7/16",
        Plate1_2 = "1/2",
        Plate9_16 = "9/16",
        Plate5_8 = "5/8",
        Plate11_16 = "11/16",
        Plate3_4 = "3/4",
        Plate13_16 = "13/16",
        Plate7_8 = "7/8",
        Plate15_16 = "15/16",
        Plate1 = "1 in",
        Plate17_16 = "1-1/16",
        Plate9_8 = "1-1/8",
        Plate19_16 = "1-3/16",
        Plate5_4 = "1-1/4",
        S5 = "5S",
        S10 = "10S",
        S40 = "40S",
        S80 = "80S",
    }
}

impl SteelSchedule {
    fn is_stainless_series(self) -> bool {
        self >= Self::S5
    }

    fn is_plate(self) -> bool {
        (Self::Plate3_16..=Self::Plate5_4).contains(&self)
    }

    fn mark(self) -> String {
        match self {
            Self::Plate1 => "1\"".to_owned(),
            plate if plate.is_plate() => format!("{}\"", plate.key()),
            other => other.key().to_owned(),
        }
    }
}
