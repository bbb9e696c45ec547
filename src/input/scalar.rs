//! One value's text to a typed value. `key` is the name under which the user wrote it.

use std::borrow::Cow;

use rust_decimal::Decimal;

use super::tree::Scalar;
use super::vocabulary::{self, fold, is_word};
use crate::diagnostic::{Problem, problem};
use crate::keyed::Keyed;
use crate::reference::steel::{Schedule, Size};
use crate::sheet::Quantity;
use crate::units::numeral::{Notation, Numeral, Unreadable};
use crate::units::unit::{DEGREE, IN, MM, ONE, PER_HOUR, PERCENT};
use crate::units::{Dimension, Rounded, Unit, unit_named, without_noise};

/// Keeps every sum of prices within the range of a decimal.
const GREATEST_PRICE: i64 = 1_000_000_000_000;

/// A value of `quantity` as a user would type it.
pub fn example(quantity: &Quantity) -> String {
    let (least, most) = quantity.range.clone().map_or((0.0, 10.0), std::ops::RangeInclusive::into_inner);
    let unit = quantity.format.unit;
    let number = if most >= 50.0 { 10f64.max(least) } else { without_noise((least + most) / 2.0, 1) };
    format!("{number} {}", if unit == PER_HOUR { String::new() } else { unit.typed() }).trim_end().to_owned()
}

/// A number, and the text of its unit: its own, or else its column's.
fn number_and_unit<'a>(
    key: &str,
    scalar: &'a Scalar,
    example: impl Fn() -> String,
) -> Result<(Cow<'a, str>, &'a str), Problem> {
    let unreadable = |why| match why {
        Unreadable::NotANumber => problem::not_a_number(key, &scalar.text, example()),
        Unreadable::Ambiguous => problem::ambiguous_number(key, &scalar.text),
    };
    let numeral = Numeral::split(&scalar.text).ok_or_else(|| unreadable(Unreadable::NotANumber))?;
    let unit = if numeral.rest.is_empty() { scalar.header_unit.as_deref().unwrap_or("") } else { numeral.rest };
    Ok((numeral.plain(scalar.notation()).map_err(unreadable)?, unit))
}

/// The value in SI, and the unit that it was typed in.
pub fn quantity(key: &str, scalar: &Scalar, quantity: &Quantity) -> Result<(f64, Unit), Problem> {
    let (usual, example) = (quantity.format.unit, || example(quantity));
    let (digits, unit_text) = number_and_unit(key, scalar, example)?;
    let number: f64 = digits.parse().map_err(|_| problem::not_a_number(key, &scalar.text, example()))?;
    let (least, most) = quantity.range.clone().map_or((f64::MIN, f64::MAX), std::ops::RangeInclusive::into_inner);
    let unit = match unit_text {
        "" if [ONE, PER_HOUR, DEGREE].contains(&usual) => usual,
        // An efficiency of 0.72 can only be 72 %; a tax of 0.5 could be either.
        "" if usual == PERCENT
            && (number == 0.0 || (number <= 1.0 && (least > 1.0 || quantity.name == "efficiency"))) =>
        {
            ONE
        }
        "" => return Err(problem::missing_unit(key, &scalar.text, usual.typed())),
        text => unit_named(text)
            .filter(|unit| fits(*unit, usual))
            .ok_or_else(|| problem::wrong_unit(key, &scalar.text, text, example()))?,
    };
    let value = unit.si(number);
    if !(usual.si(least)..=usual.si(most)).contains(&value) {
        let bound = |number| Rounded::exact(number, if usual == PER_HOUR { ONE } else { usual });
        return Err(problem::out_of_range(key, &scalar.text, bound(least), bound(most)));
    }
    if usual == ONE && quantity.format.is_whole() && value.fract() != 0.0 {
        return Err(problem::not_whole(key, &scalar.text));
    }
    Ok((value, unit))
}

/// Angles and shares are both pure numbers, but one is never the other.
fn fits(unit: Unit, usual: Unit) -> bool {
    unit.dimension == usual.dimension && (unit.dimension != Dimension::NONE || (unit == DEGREE) == (usual == DEGREE))
}

pub fn money(key: &str, scalar: &Scalar, currency: &str) -> Result<Decimal, Problem> {
    const EXAMPLE: &str = "1250.50";
    let (digits, unit) = number_and_unit(key, scalar, || EXAMPLE.to_owned())?;
    if !["", "mn", "pesos", &fold(currency)].contains(&fold(unit).as_str()) || unit.contains(['%', '€', '£']) {
        return Err(problem::wrong_unit(key, &scalar.text, unit, format!("{EXAMPLE} {currency}")));
    }
    let amount = digits.parse().or_else(|_| Decimal::from_scientific(&digits)).ok();
    let possible = |amount: &Decimal| (Decimal::ZERO..=Decimal::from(GREATEST_PRICE)).contains(amount);
    amount.filter(possible).ok_or_else(|| problem::out_of_range(key, &scalar.text, 0, GREATEST_PRICE))
}

pub fn flag(key: &str, scalar: &Scalar) -> Result<bool, Problem> {
    let found = [("yes", true), ("no", false)].into_iter().find(|(word, _)| is_word(&scalar.text, word));
    found
        .map(|(_, flag)| flag)
        .ok_or_else(|| problem::unknown_word(key, &scalar.text, problem::suggestion(None, ["yes", "no"])))
}

pub fn word<T: Keyed>(key: &str, scalar: &Scalar) -> Result<T, Problem> {
    vocabulary::word_named(&scalar.text)
        .ok_or_else(|| problem::unknown_word(key, &scalar.text, word_hint::<T>(&scalar.text)))
}

pub fn word_hint<T: Keyed>(text: &str) -> String {
    let known: Vec<&str> = T::ALL.iter().map(|word| word.key()).collect();
    problem::suggestion(vocabulary::nearest_name(text, &known), known.iter().copied())
}

/// `40`, `STD`, `Céd. 40`, `Sch 10S`; or plate, `3/8`, `1"`, `1 1/8 in`.
pub fn schedule(key: &str, scalar: &Scalar) -> Result<Schedule, Problem> {
    let name = match (scalar.text.replace(',', ".").parse::<f64>(), scalar.text.trim_end_matches(['"', 'i', 'n', ' ']))
    {
        (Ok(number), _) => Schedule::from_key(&number.to_string()),
        (_, "1") => Some(Schedule::Plate1),
        // The digits of a fraction alone could name a schedule.
        (_, fraction) if fraction.contains('/') => Schedule::from_key(&fraction.replace(' ', "-")),
        _ => {
            let folded = fold(&scalar.text);
            let bare = ["schedule", "sch", "cedula", "ced"].into_iter().find_map(|prefix| folded.strip_prefix(prefix));
            vocabulary::word_named(bare.unwrap_or(&folded)).filter(|schedule: &Schedule| !schedule.is_plate())
        }
    };
    let known = || problem::suggestion(None, Schedule::ALL.iter().map(|schedule| schedule.key()));
    name.ok_or_else(|| problem::unknown_word(key, &scalar.text, known()))
}

/// `8 in`, `8"`, `1 1/2"`, `1½`, `DN 200`, `200 mm`.
pub fn size(key: &str, scalar: &Scalar) -> Result<Size, Problem> {
    let text = scalar.text.to_lowercase().replace('½', " 1/2").replace('¼', " 1/4").replace('¾', " 3/4");
    let text = text.trim_start_matches(['ø', '⌀', ' ']);
    let named =
        [("dn", MM), ("nps", IN)].into_iter().find_map(|(prefix, unit)| Some((text.strip_prefix(prefix)?, Some(unit))));
    let (text, implied) = named.unwrap_or((text, text.contains('/').then_some(IN)));
    let unknown = || {
        let sizes: Vec<String> = Size::all().map(|size| size.inches().to_string()).collect();
        problem::unknown_size(&scalar.text, sizes.join(", "))
    };
    let (number, own_unit) = mixed_number(text).ok_or_else(unknown)?;
    let unit = match (own_unit, implied, scalar.header_unit.as_deref()) {
        ("", Some(unit), _) => unit,
        ("", None, None) => return Err(problem::missing_unit(key, &scalar.text, "in")),
        ("", None, Some(text)) | (text, ..) => {
            let length = unit_named(text).filter(|unit| unit.dimension == Dimension::LENGTH);
            length.ok_or_else(|| problem::wrong_unit(key, &scalar.text, text, "8 in"))?
        }
    };
    if unit == IN {
        Size::of_inches(number)
    } else {
        Size::of_millimetres(without_noise(MM.number(unit.si(number)), 12))
    }
    .ok_or_else(unknown)
}

/// `2.5`, `3/4`, `1 1/2` or `1-1/2`, and what follows it.
fn mixed_number(text: &str) -> Option<(f64, &str)> {
    let Some((before, after)) = text.split_once('/') else {
        let numeral = Numeral::split(text)?;
        return Some((numeral.value(Notation::PointLikely).ok()?, numeral.rest));
    };
    let (whole, above) = before.trim().rsplit_once([' ', '-']).unwrap_or(("0", before));
    let below = Numeral::split(after)?;
    let number = |digits: &str| digits.trim().parse::<u8>().ok().map(f64::from);
    Some((number(whole)? + number(above)? / below.value(Notation::PointLikely).ok()?, below.rest))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::glossary::{economics, pump};

    #[test]
    fn sizes_read_as_people_type_them() {
        for (text, inches) in [
            ("8 in", 8.0),
            ("8\"", 8.0),
            ("Ø 8 pulg.", 8.0),
            ("DN 200", 8.0),
            ("200 mm", 8.0),
            ("1 1/2\"", 1.5),
            ("1-1/4 in", 1.25),
            ("1½", 1.5),
            ("3/4", 0.75),
            ("2,5 in", 2.5),
        ] {
            assert_eq!(size("size", &Scalar::typed(text)).map(Size::inches), Ok(inches), "{text}");
        }
        for text in ["8", "7 in", "8 kg", "1/0 in", "/", "DN"] {
            assert!(size("size", &Scalar::typed(text)).is_err(), "{text}");
        }
    }

    #[test]
    fn a_schedule_saved_as_a_float_is_not_ten_times_heavier() {
        for text in ["10", "10.0", "10,00", "Céd. 10", "SCH 10"] {
            assert_eq!(schedule("schedule", &Scalar::typed(text)), Ok(Schedule::N10), "{text}");
        }
        assert!(schedule("schedule", &Scalar::typed("1.0")).is_err());
    }

    #[test]
    fn plate_is_named_by_its_thickness() {
        for (text, plate) in [("3/8", Schedule::Plate3_8), ("1\"", Schedule::Plate1), ("1 1/8 in", Schedule::Plate9_8)]
        {
            assert_eq!(schedule("schedule", &Scalar::typed(text)), Ok(plate), "{text}");
        }
    }

    #[test]
    fn a_bare_share_is_read_only_where_it_has_one_meaning() {
        let read = |text, of| quantity("key", &Scalar::typed(text), of).map(|(value, _)| value).ok();
        assert_eq!(read("0.72", &pump::EFFICIENCY), Some(0.72));
        assert_eq!(read("72", &pump::EFFICIENCY), None);
        assert_eq!(read("0.5", &economics::LEVY), None);
        assert_eq!(read("0.5 %", &economics::LEVY), Some(0.005));
    }
}
