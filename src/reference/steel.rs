//! Steel pipe: sizes, schedules and walls.

use std::fmt;
use std::sync::LazyLock;

use super::table;
use crate::keyed::{Keyed, keyed};
use crate::sheet::{Alternative, Source, Work};
use crate::units::unit::{IN, MM};

keyed! {
    /// In the order of preference among equal walls: STD or XS, then the number.
    pub enum Schedule {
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

impl Schedule {
    /// Of the stainless series, which the design takes only where the project names it.
    pub fn is_stainless_series(self) -> bool {
        self >= Self::S5
    }

    pub fn is_plate(self) -> bool {
        (Self::Plate3_16..=Self::Plate5_4).contains(&self)
    }

    /// As a drawing writes it: `40`, or `3/8"` for plate.
    pub fn mark(self) -> String {
        match self {
            Self::Plate1 => "1\"".to_owned(),
            plate if plate.is_plate() => format!("{}\"", plate.key()),
            other => other.key().to_owned(),
        }
    }
}

impl From<Schedule> for Alternative {
    fn from(schedule: Schedule) -> Self {
        Self::Name { key: schedule.key().to_owned(), shown: schedule.mark() }
    }
}

/// A nominal pipe size that the table holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Size {
    quarter_inches: u16,
}

impl Size {
    /// Smallest first.
    pub fn all() -> impl Iterator<Item = Self> {
        PIPES.chunk_by(|one, next| one.size == next.size).map(|pipes| pipes[0].size)
    }

    pub fn of_inches(inches: f64) -> Option<Self> {
        Self::all().find(|size| (size.inches() - inches).abs() < 1e-6)
    }

    /// By its DN, or by its inches turned into millimetres.
    pub fn of_millimetres(millimetres: f64) -> Option<Self> {
        let names = |size: &Self| size.dn() == millimetres || (size.inches() * 25.4 - millimetres).abs() <= 0.6;
        Self::all().find(names)
    }

    pub fn inches(self) -> f64 {
        f64::from(self.quarter_inches) / 4.0
    }

    /// The nominal size as a length, m.
    pub fn nominal(self) -> f64 {
        IN.si(self.inches())
    }

    /// Whether it is rolled from plate, being too large for the mills' tables.
    pub fn is_plate(self) -> bool {
        self.pipes().iter().any(|pipe| pipe.schedule.is_plate())
    }

    /// Where its dimensions come from.
    pub fn source(self) -> Source {
        if self.is_plate() { Work::Practice } else { Work::B3610 }.into()
    }

    /// The size nearest to a bore, m.
    pub fn nearest(bore: f64) -> Self {
        let distance = |size: &Self| (size.nominal() - bore).abs();
        Self::all().min_by(|one, other| distance(one).total_cmp(&distance(other))).unwrap_or(PIPES[0].size)
    }

    /// The metric name of the size, ISO 6708.
    pub fn dn(self) -> f64 {
        match self.quarter_inches {
            2 => 15.0,
            3 => 20.0,
            5 => 32.0,
            6 => 40.0,
            10 => 65.0,
            12 => 80.0,
            14 => 90.0,
            _ => self.inches() * 25.0,
        }
    }

    /// As a drawing writes it: `1½"`.
    pub fn mark(self) -> String {
        let whole = self.quarter_inches / 4;
        let fraction = ["", "¼", "½", "¾"][usize::from(self.quarter_inches % 4)];
        if whole == 0 { format!("{fraction}\"") } else { format!("{whole}{fraction}\"") }
    }

    /// Every schedule of this size, thinnest first.
    pub fn pipes(self) -> &'static [Pipe] {
        let start = PIPES.partition_point(|pipe| pipe.size < self);
        &PIPES[start..PIPES.partition_point(|pipe| pipe.size <= self)]
    }

    pub fn pipe(self, schedule: Schedule) -> Option<Pipe> {
        self.pipes().iter().copied().find(|pipe| pipe.schedule == schedule)
    }

    /// The wall that "no lighter than `schedule`" means in this size, m. Where the size is not made in
    /// it, that is its wall in the nearest smaller size or, failing that, the next number's wall.
    pub fn least_wall(self, schedule: Schedule) -> f64 {
        let same_schedule = PIPES.iter().rfind(|pipe| pipe.size <= self && pipe.schedule == schedule);
        let next_number =
            || self.pipes().iter().find(|pipe| pipe.schedule > schedule && !pipe.schedule.is_stainless_series());
        same_schedule.or_else(next_number).map_or(0.0, |pipe| pipe.wall)
    }
}

impl From<Size> for Alternative {
    fn from(size: Size) -> Self {
        Self::Name { key: size.to_string(), shown: size.mark() }
    }
}

impl fmt::Display for Size {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} in", self.inches())
    }
}

/// One row of the table. Lengths are in metres.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pipe {
    pub size: Size,
    pub outer_diameter: f64,
    pub schedule: Schedule,
    pub wall: f64,
}

impl fmt::Display for Pipe {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}, {}", self.size.mark(), self.schedule.key())
    }
}

static PIPES: LazyLock<Vec<Pipe>> = LazyLock::new(|| {
    let pipe = |row: &mut table::Fields| Pipe {
        size: Size { quarter_inches: (row.number::<f64>() * 4.0) as u16 },
        outer_diameter: MM.si(row.number()),
        schedule: row.word(),
        wall: MM.si(row.number()),
    };
    let tables = [include_str!("data/steel_pipe.csv"), include_str!("data/plate_pipe.csv")];
    let mut pipes: Vec<Pipe> = tables.into_iter().flat_map(|table| table::rows(table, pipe)).collect();
    pipes.sort_by(|a, b| a.size.cmp(&b.size).then(a.wall.total_cmp(&b.wall)).then(a.schedule.cmp(&b.schedule)));
    pipes
});

#[cfg(test)]
mod tests {
    use super::*;

    fn size(inches: f64) -> Size {
        Size::of_inches(inches).unwrap()
    }

    #[test]
    fn bores_agree_with_cranes_inch_tables() {
        for (inches, bore) in [(2.0, 2.067), (3.0, 3.068), (8.0, 7.981), (12.0, 11.938)] {
            let pipe = size(inches).pipe(Schedule::N40).unwrap();
            assert!((IN.number(pipe.outer_diameter - 2.0 * pipe.wall) - bore).abs() < 0.003, "{pipe}");
        }
    }

    #[test]
    fn a_least_schedule_has_a_wall_in_sizes_that_lack_it() {
        assert_eq!(size(22.0).least_wall(Schedule::N40), size(20.0).pipe(Schedule::N40).unwrap().wall);
        assert_eq!(size(4.0).least_wall(Schedule::N20), size(4.0).pipe(Schedule::N30).unwrap().wall);
    }

    #[test]
    fn metric_names_find_their_size() {
        for (millimetres, inches) in [(200.0, 8.0), (203.0, 8.0), (203.2, 8.0), (65.0, 2.5), (76.0, 3.0), (25.0, 1.0)] {
            assert_eq!(Size::of_millimetres(millimetres), Some(size(inches)));
        }
        assert_eq!(Size::of_millimetres(219.1), None);
    }
}
