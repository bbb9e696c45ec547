//! How a value is rounded and written. Halves round away from zero, as they do by hand.

use std::fmt;

use rust_decimal::{Decimal, RoundingStrategy};

use super::{Unit, unit, without_noise};

/// Outside this range a number is written with a power of ten.
const PLAIN_RANGE: std::ops::Range<f64> = 1e-4..1e9;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Precision {
    Decimals(i32),
    Significant(i32),
    /// Significant figures, always with a power of ten.
    Scientific(i32),
}

/// The unit and precision in which a kind of value is printed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Format {
    pub unit: Unit,
    precision: Precision,
    /// A second unit that readers expect beside the first, with its decimals.
    also: Option<(Unit, i32)>,
}

impl Format {
    pub const fn decimals(unit: Unit, decimals: i32) -> Self {
        Self { unit, precision: Precision::Decimals(decimals), also: None }
    }

    pub const fn significant(unit: Unit, figures: i32) -> Self {
        Self { unit, precision: Precision::Significant(figures), also: None }
    }

    pub const fn scientific(unit: Unit, figures: i32) -> Self {
        Self { unit, precision: Precision::Scientific(figures), also: None }
    }

    pub fn is_whole(self) -> bool {
        self.precision == Precision::Decimals(0)
    }

    pub const fn also(self, unit: Unit, decimals: i32) -> Self {
        Self { also: Some((unit, decimals)), ..self }
    }

    /// In US customary units, about as finely. Time, electricity and money stay as they are.
    pub fn customary(self) -> Self {
        use unit::*;
        // Each with the decimals that it gains.
        const CUSTOMARY: [(Unit, Unit, i32); 18] = [
            (M, FT, 0),
            (MM, IN, 2),
            (M2, FT2, -1),
            (M3, FT3, -1),
            (LITRE, GALLON, 0),
            (L_PER_S, GPM, -1),
            (M3_PER_H, GPM, 0),
            (M3_PER_S, CFM, -3),
            (M_PER_S, FT_PER_S, 0),
            (KPA, PSI, 1),
            (MPA, PSI, -2),
            (KGF_PER_CM2, PSI, -1),
            (GPA, KSI, -2),
            (KN, LBF, -2),
            (CELSIUS, FAHRENHEIT, 0),
            (KG_PER_M3, LB_PER_FT3, 1),
            (KG_PER_M, LB_PER_FT, 0),
            (KG_M2, LB_FT2, -1),
        ];
        if let Some(second) = self.second().filter(|second| second.unit == HP) {
            return second;
        }
        let Some((_, unit, gained)) = CUSTOMARY.into_iter().find(|own| own.0 == self.unit) else { return self };
        let precision = match self.precision {
            Precision::Decimals(decimals) => Precision::Decimals((decimals + gained).max(0)),
            other => other,
        };
        Self { unit, precision, also: None }
    }

    pub fn second(self) -> Option<Self> {
        self.also.map(|(unit, decimals)| Self::decimals(unit, decimals))
    }

    pub fn round(self, si: f64) -> Rounded {
        self.round_finer(si, 0)
    }

    /// Rounds with up to `extra` more digits than usual.
    pub fn round_finer(self, si: f64, extra: i32) -> Rounded {
        let number = self.unit.number(si);
        let decimals = match self.precision {
            Precision::Decimals(decimals) => decimals,
            Precision::Significant(figures) => (figures - 1 - magnitude(number)).max(0),
            Precision::Scientific(figures) => figures - 1 - magnitude(number),
        };
        let scientific = matches!(self.precision, Precision::Scientific(_));
        let scale = 10f64.powi(decimals + extra);
        let rounded = without_noise(without_noise(number * scale, 14).round() / scale, 15);
        let number = if rounded.is_finite() { rounded } else { number };
        Rounded { number: number + 0.0, least_decimals: decimals, scientific, unit: self.unit }
    }

    /// A datum keeps the few extra digits that it was given with.
    pub fn round_datum(self, si: f64) -> Rounded {
        self.exact_within(si, 4)
    }

    /// So does one that was typed in another unit, but fewer: 18,500 W is 18.5 kW, and 30 kg/cm² is 2.942 MPa.
    pub fn round_converted(self, si: f64) -> Rounded {
        self.exact_within(si, 2)
    }

    /// With up to `extra` more digits where they make it exact, and otherwise as usual.
    fn exact_within(self, si: f64, extra: i32) -> Rounded {
        let finer = self.round_finer(si, extra);
        let exact = without_noise(self.unit.number(si), 12) == finer.number;
        if exact { finer } else { self.round(si) }
    }
}

fn magnitude(number: f64) -> i32 {
    if number.is_normal() { without_noise(number.abs(), 14).log10().floor() as i32 } else { 0 }
}

/// A number as it will be printed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rounded {
    pub number: f64,
    pub unit: Unit,
    least_decimals: i32,
    scientific: bool,
}

impl Rounded {
    /// A number that is printed with all of its digits, and no more.
    pub fn exact(number: f64, unit: Unit) -> Self {
        Self { number: without_noise(number, 15) + 0.0, unit, least_decimals: 0, scientific: false }
    }

    /// The same digits in the coherent SI unit.
    pub fn coherent(self) -> Self {
        match self.unit.coherent() {
            coherent if coherent == self.unit => self,
            coherent => Self::exact(self.unit.si(self.number), coherent),
        }
    }

    fn has_exponent(self) -> bool {
        let size = self.number.abs();
        size != 0.0 && self.unit != unit::MONEY && (self.scientific || !PLAIN_RANGE.contains(&size))
    }

    /// How many are printed; `None` with a power of ten.
    pub fn decimals(self) -> Option<usize> {
        let is_enough = |count: &i32| (self.number * 10f64.powi(*count)).round() / 10f64.powi(*count) == self.number;
        (!self.has_exponent()).then(|| (self.least_decimals.max(0)..18).find(is_enough).unwrap_or(18) as usize)
    }

    /// The digits, and the power of ten that multiplies them, if any.
    pub fn parts(self) -> (String, Option<i32>) {
        let size = self.number.abs();
        let sign = if self.number < 0.0 { "−" } else { "" };
        let money = self.unit == unit::MONEY;
        if self.has_exponent() {
            let scientific = format!("{size:e}");
            let (mantissa, exponent) = scientific.split_once('e').unwrap_or((&scientific, ""));
            let exponent: i32 = exponent.parse().unwrap_or(0);
            let kept = if self.scientific { self.least_decimals + exponent } else { 0 };
            return (format!("{sign}{}", with_decimals(mantissa.to_owned(), kept)), Some(exponent));
        }
        let digits = with_decimals(plain_text(size), self.least_decimals);
        let mut digits = if money || size >= 1e4 { grouped(&digits) } else { digits };
        digits.insert_str(0, sign);
        (digits, None)
    }

    /// The number alone, on one line: `1.008×10⁻⁶`.
    pub fn digits(self) -> String {
        match self.parts() {
            (digits, None) => digits,
            (mantissa, Some(exponent)) => format!("{mantissa}×10{}", superscript(exponent)),
        }
    }
}

impl fmt::Display for Rounded {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad([&self.digits(), self.unit.symbol].join(" ").trim_end())
    }
}

/// The fewest digits that give `value` back, with no exponent. It is faster than `to_string`.
pub fn plain_text(value: f64) -> String {
    let mut buffer = ryu::Buffer::new();
    match buffer.format(value) {
        digits if digits.contains('e') => value.to_string(),
        digits => digits.strip_suffix(".0").unwrap_or(digits).to_owned(),
    }
}

pub fn superscript(exponent: i32) -> String {
    const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    let raise = |letter: char| letter.to_digit(10).map_or('⁻', |digit| RAISED[digit as usize]);
    exponent.to_string().chars().map(raise).collect()
}

fn with_decimals(mut digits: String, least: i32) -> String {
    let decimals = digits.split_once('.').map_or(0, |(_, fraction)| fraction.len());
    let missing = usize::try_from(least).unwrap_or(0).saturating_sub(decimals);
    digits.extend((decimals == 0 && missing > 0).then_some('.'));
    digits.extend(std::iter::repeat_n('0', missing));
    digits
}

fn grouped(digits: &str) -> String {
    let whole = digits.find('.').unwrap_or(digits.len());
    let mut text = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if 0 < index && index < whole && (whole - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// The decimal that a float stands for, to 14 figures. `None` past the range of a decimal.
pub fn to_decimal(value: f64) -> Option<Decimal> {
    plain_text(without_noise(value, 14)).parse().ok()
}

/// Rounds half up to two decimals, and keeps both.
pub fn to_centavos(amount: Decimal) -> Decimal {
    let mut rounded = amount.round_dp_with_strategy(2, RoundingStrategy::MidpointAwayFromZero);
    rounded.rescale(2);
    rounded
}

/// An amount or a catalogue quantity, with its thousands marked.
pub fn decimal_text(amount: Decimal) -> String {
    format!("{}{}", if amount < Decimal::ZERO { "−" } else { "" }, grouped(&amount.abs().to_string()))
}

/// `1,234.5` as `1.234,5`.
pub fn with_decimal_comma(digits: &str) -> String {
    let swapped = |letter| match letter {
        '.' => ',',
        ',' => '.',
        other => other,
    };
    digits.chars().map(swapped).collect()
}

/// How far `new` is from `old`, as a share of that: `+3.4 %`.
pub fn change_text(old: f64, new: f64) -> Option<String> {
    let percent = Some(100.0 * (new - old) / old.abs()).filter(|percent| percent.is_finite())?;
    Some(format!(
        "{}{} %",
        if percent > 0.0 { "+" } else { "" },
        Format::significant(unit::ONE, 2).round(percent).digits()
    ))
}

/// Metres as a surveyor writes them: `1+250.00`.
pub fn chainage_text(metres: f64) -> String {
    let centimetres = (metres * 100.0).round() as u64;
    format!("{}+{:03}.{:02}", centimetres / 100_000, centimetres / 100 % 1000, centimetres % 100)
}

#[cfg(test)]
mod tests {
    use super::*;
    use unit::{L_PER_S, M, M2_PER_S, ONE};

    #[test]
    fn halves_round_away_from_zero_despite_binary_noise() {
        let metres = Format::decimals(M, 2);
        assert_eq!(metres.round(1.005).to_string(), "1.01 m");
        assert_eq!(metres.round(-2.675).to_string(), "−2.68 m");
        assert_eq!(metres.round(-0.001).to_string(), "0.00 m");
    }

    #[test]
    fn plain_text_agrees_with_the_standard_library() {
        let mut rng = fastrand::Rng::with_seed(1);
        let random =
            (0..50_000).map(|_| without_noise((rng.f64() - 0.5) * 10f64.powi(rng.i32(-9..20)), rng.usize(1..=15)));
        for value in random.chain([0.0, -0.0, 1e16, f64::INFINITY, f64::NAN]) {
            assert_eq!(plain_text(value), value.to_string());
        }
    }

    #[test]
    fn large_and_small_numbers_stay_readable() {
        assert_eq!(Format::decimals(ONE, 0).round(746_412.3).to_string(), "746,412");
        assert_eq!(Format::decimals(M, 2).round(1561.2).to_string(), "1561.20 m");
        assert_eq!(Format::significant(M2_PER_S, 4).round(1.008_04e-6).to_string(), "1.008×10⁻⁶ m²/s");
        assert_eq!(Format::scientific(ONE, 4).round(199_996.0).to_string(), "2.000×10⁵");
        assert_eq!(Format::scientific(ONE, 4).round(200_040.0).to_string(), "2.000×10⁵");
        assert_eq!(decimal_text(Decimal::new(123_456_780, 2)), "1,234,567.80");
    }

    #[test]
    fn a_datum_keeps_its_digits_and_a_converted_one_does_not_gain_any() {
        let flow = Format::decimals(L_PER_S, 1);
        assert_eq!(flow.round_datum(0.031_25).to_string(), "31.25 L/s");
        assert_eq!(flow.round_datum(unit::GPM.si(100.0)).to_string(), "6.3 L/s");
        assert_eq!(Format::decimals(unit::KW, 0).round_converted(750.0).to_string(), "0.75 kW");
        assert_eq!(Format::decimals(unit::MPA, 3).round_converted(unit::KGF_PER_CM2.si(30.0)).to_string(), "2.942 MPa");
    }
}
