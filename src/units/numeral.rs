//! Reads the number at the start of a typed value, with either decimal mark.

use std::borrow::Cow;

/// The mark that a file puts before decimals. The other mark groups thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecimalMark {
    Point,
    Comma,
}

impl DecimalMark {
    fn characters(self) -> (char, char) {
        match self {
            Self::Point => ('.', ','),
            Self::Comma => (',', '.'),
        }
    }
}

/// What is known of how one file writes numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    /// The file's own numbers show its mark.
    Settled(DecimalMark),
    /// `1.234` is a decimal, as in Mexico, but `1,234` could be either.
    PointLikely,
    /// Neither `1.234` nor `1,234` can be told.
    Unsettled,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unreadable {
    NotANumber,
    Ambiguous,
}

/// A typed value, split into its digits and what follows them.
#[derive(Clone, Copy, Debug)]
pub struct Numeral<'a> {
    negative: bool,
    digits: &'a str,
    exponent: &'a str,
    pub rest: &'a str,
}

impl<'a> Numeral<'a> {
    /// Splits `$ -1,234.5e3 m`. `None` if the text starts with no number.
    pub fn split(text: &'a str) -> Option<Self> {
        let is_padding = |letter: char| letter == '$' || letter.is_whitespace();
        let signed = text.trim_start_matches(is_padding);
        let unsigned = signed.strip_prefix(['-', '−', '+']).unwrap_or(signed);
        let negative = signed.starts_with(['-', '−']);
        let body = unsigned.trim_start_matches(is_padding);
        let (digits, after) = body.split_at(digits_length(body));
        let (exponent, rest) = after.split_at(exponent_length(after));
        let has_digit = digits.contains(|letter: char| letter.is_ascii_digit());
        has_digit.then_some(Self { negative, digits, exponent, rest: rest.trim() })
    }

    /// The mark that this number proves its file to use, if it can be read only one way.
    pub fn proves(self) -> Option<DecimalMark> {
        match (self.under(DecimalMark::Point), self.under(DecimalMark::Comma)) {
            (Some(_), None) => Some(DecimalMark::Point),
            (None, Some(_)) => Some(DecimalMark::Comma),
            _ => None,
        }
    }

    /// The number as Rust parses it: `-1234.5e3`.
    pub fn plain(self, notation: Notation) -> Result<Cow<'a, str>, Unreadable> {
        match (self.under(DecimalMark::Point), self.under(DecimalMark::Comma)) {
            (None, None) => Err(Unreadable::NotANumber),
            (Some(only), None) | (None, Some(only)) => Ok(only),
            (Some(by_point), Some(by_comma)) => match notation {
                _ if by_point == by_comma => Ok(by_point),
                Notation::Settled(DecimalMark::Point) => Ok(by_point),
                Notation::Settled(DecimalMark::Comma) => Ok(by_comma),
                Notation::PointLikely if self.digits.contains('.') => Ok(by_point),
                Notation::PointLikely | Notation::Unsettled => Err(Unreadable::Ambiguous),
            },
        }
    }

    /// The number's value, which is finite.
    pub fn value(self, notation: Notation) -> Result<f64, Unreadable> {
        let value = self.plain(notation)?.parse::<f64>().ok();
        value.filter(|value| value.is_finite()).ok_or(Unreadable::NotANumber)
    }

    fn under(self, mark: DecimalMark) -> Option<Cow<'a, str>> {
        let (decimal, thousands) = mark.characters();
        let (whole, fraction) = self.digits.split_once(decimal).unwrap_or((self.digits, ""));
        let (marks, is_digits) = ([thousands, ' ', '\''], |text: &str| text.bytes().all(|byte| byte.is_ascii_digit()));
        let is_well_grouped = || {
            let mut groups = whole.split(marks);
            let leads = |first: &str| (1..=3).contains(&first.len()) && !first.starts_with('0') && is_digits(first);
            self.exponent.is_empty()
                && groups.next().is_some_and(leads)
                && groups.all(|group| group.len() == 3 && is_digits(group))
        };
        if !(is_digits(fraction) && (is_digits(whole) || is_well_grouped())) {
            return None;
        }
        if !self.negative && self.exponent.is_empty() && is_digits(whole) && !whole.is_empty() {
            match (fraction, mark) {
                ("", _) => return Some(whole.into()),
                (_, DecimalMark::Point) => return Some(self.digits.into()),
                (_, DecimalMark::Comma) => {}
            }
        }
        let (sign, point) = (if self.negative { "-" } else { "" }, if fraction.is_empty() { "" } else { "." });
        let whole = if whole.is_empty() { "0" } else { whole };
        Some(format!("{sign}{}{point}{fraction}{}", whole.replace(marks, ""), self.exponent).into())
    }
}

/// A space or an apostrophe belongs to the number only where a group of three digits follows.
fn digits_length(text: &str) -> usize {
    let bytes = text.as_bytes();
    let starts_group = |at: usize| bytes[at..].iter().take_while(|byte| byte.is_ascii_digit()).count() == 3;
    (0..bytes.len())
        .find(|&at| match bytes[at] {
            b'0'..=b'9' | b'.' | b',' => false,
            b' ' | b'\'' => !starts_group(at + 1),
            _ => true,
        })
        .unwrap_or(bytes.len())
}

fn exponent_length(text: &str) -> usize {
    let Some(signed) = text.strip_prefix(['e', 'E']) else { return 0 };
    let unsigned = signed.strip_prefix(['-', '+']).unwrap_or(signed);
    match unsigned.bytes().take_while(u8::is_ascii_digit).count() {
        0 => 0,
        digits => text.len() - unsigned.len() + digits,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str, notation: Notation) -> Result<f64, Unreadable> {
        Numeral::split(text).ok_or(Unreadable::NotANumber)?.value(notation)
    }

    #[test]
    fn a_number_with_one_reading_needs_no_notation() {
        for (text, value) in [
            ("8,5 m", 8.5),
            ("$ 1.141,00", 1141.0),
            ("$1,141.00", 1141.0),
            ("1 141,50", 1141.5),
            ("1,234,567", 1_234_567.0),
            ("0,125", 0.125),
            ("−3.5", -3.5),
            ("1.008e-6 m2/s", 1.008e-6),
            (".5", 0.5),
        ] {
            assert_eq!(read(text, Notation::Unsettled), Ok(value), "{text}");
        }
    }

    #[test]
    fn three_digits_after_a_mark_follow_the_file_or_are_refused() {
        assert_eq!(read("1,234", Notation::Settled(DecimalMark::Point)), Ok(1234.0));
        assert_eq!(read("1,234", Notation::Settled(DecimalMark::Comma)), Ok(1.234));
        assert_eq!(read("1.234", Notation::Settled(DecimalMark::Comma)), Ok(1234.0));
        assert_eq!(read("1.234", Notation::PointLikely), Ok(1.234));
        assert_eq!(read("1,234", Notation::PointLikely), Err(Unreadable::Ambiguous));
        assert_eq!(read("1.234", Notation::Unsettled), Err(Unreadable::Ambiguous));
    }

    #[test]
    fn what_is_no_finite_number_is_refused() {
        for text in ["", "m", ".nan", "inf", "1e999", "1.2.3", "1,23,4", "-", "."] {
            assert_eq!(read(text, Notation::PointLikely), Err(Unreadable::NotANumber), "{text}");
        }
    }
}
