//! One value's text to a typed value. `key` is the name under which the user wrote it.

use std::borrow::Cow;

use rust_decimal::Decimal;

pub use super::dates::date;
use super::tree::{Form, Scalar};
use crate::diagnostic::{Problem, Text, problem};
use crate::keyed::Keyed;
use crate::sheet::Quantity;
use crate::units::numeral::{Numeral, Unreadable};
use crate::units::unit::{DEGREE, KVA, M, ONE, PER_HOUR, PERCENT};
use crate::units::{Rounded, Unit, to_centavos, unit_named, without_noise};
use crate::vocabulary::{self, fold, is_word};

/// Keeps every sum of prices within the range of a decimal.
const GREATEST_PRICE: i64 = 1_000_000_000_000;
const GREATEST_QUANTITY: i64 = 1_000_000_000;
const LEAST_QUANTITY: Decimal = Decimal::from_parts(1, 0, 0, false, 6);

/// A value of `quantity` as a user would type it.
pub fn example(quantity: &Quantity) -> String {
    let (least, most) = quantity.range.clone().map_or((0.0, 10.0), std::ops::RangeInclusive::into_inner);
    let unit = quantity.format.unit;
    let number = if most >= 50.0 { 10f64.max(least) } else { without_noise((least + most) / 2.0, 1) };
    format!("{number} {}", if unit == PER_HOUR { String::new() } else { unit.typed() }).trim_end().to_owned()
}

/// A number, and the text of its unit: its own, or else its column's.
pub fn number_and_unit<'a>(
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

/// Angles and shares are both pure numbers, but one is never the other; nor are kVA and kW.
pub fn fits(unit: Unit, usual: Unit) -> bool {
    unit.dimension == usual.dimension && [DEGREE, KVA].into_iter().all(|apart| (unit == apart) == (usual == apart))
}

/// `1+250.00`, `km 1+250`, or any length.
pub fn chainage(key: &str, scalar: &Scalar, of: &Quantity) -> Result<(f64, Unit), Problem> {
    let text = scalar.text.to_lowercase().replace(' ', "");
    let Some((kilometres, metres)) = text
        .trim_start_matches(['k', 'm', '.'])
        .split_once('+')
        .filter(|(before, _)| !before.is_empty() && !before.ends_with('e'))
    else {
        return quantity(key, scalar, of);
    };
    let metres = metres.trim_end_matches('m');
    let (whole, decimals) = metres.split_once(['.', ',']).unwrap_or((metres, "0"));
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    // `1+25` would be stations of a hundred feet, or a slip.
    if ![kilometres, whole, decimals].into_iter().all(is_digits) || whole.len() != 3 {
        return Err(problem::not_a_number(key, &scalar.text, "1+250.00"));
    }
    quantity(key, &Scalar::of(Form::Number, &format!("{kilometres}{whole}.{decimals} {}", M.symbol)), of)
}

/// Beside `$`, which serves any. Another currency's sign is refused: nothing is converted.
fn signs_of(currency: &str) -> impl Iterator<Item = &str> {
    const SIGNS: [(&str, &[&str]); 13] = [
        ("MXN", &["MX$", "Mex$", "M.N."]),
        ("USD", &["US$", "U$S"]),
        ("EUR", &["€"]),
        ("PEN", &["S/.", "S/"]),
        ("GTQ", &["Q.", "Q"]),
        ("CRC", &["₡", "¢"]),
        ("BOB", &["Bs.", "Bs"]),
        ("DOP", &["RD$"]),
        ("HNL", &["L.", "L"]),
        ("NIO", &["C$"]),
        ("PYG", &["₲", "Gs.", "Gs"]),
        ("UYU", &["$U"]),
        ("PAB", &["B/."]),
    ];
    let signs =
        SIGNS.into_iter().filter(move |(code, _)| *code == currency).flat_map(|(_, signs)| signs.iter().copied());
    [currency].into_iter().chain(signs)
}

/// An amount, without the sign or code of the project's currency before it.
pub fn without_currency<'a>(scalar: &'a Scalar, currency: &str) -> Cow<'a, Scalar> {
    let strip =
        |sign: &str| scalar.text.split_at_checked(sign.len()).filter(|(head, _)| head.eq_ignore_ascii_case(sign));
    signs_of(currency).find_map(strip).map_or(Cow::Borrowed(scalar), |(_, rest)| {
        Cow::Owned(Scalar { text: rest.trim().to_owned(), ..scalar.clone() })
    })
}

pub fn money(key: &str, scalar: &Scalar, currency: &str) -> Result<Decimal, Problem> {
    const EXAMPLE: &str = "1250.50";
    let bare = without_currency(scalar, currency);
    let (digits, unit) = number_and_unit(key, &bare, || EXAMPLE.to_owned())?;
    let is_own = signs_of(currency).any(|sign| unit.eq_ignore_ascii_case(sign))
        || (["", "mn", "pesos", &fold(currency)].contains(&fold(unit).as_str())
            && !unit.contains(['%', '€', '£', '¥', '₡', '₲']));
    if !is_own {
        return Err(problem::wrong_unit(key, &scalar.text, unit, format!("{EXAMPLE} {currency}")));
    }
    let amount = digits.parse().or_else(|_| Decimal::from_scientific(&digits)).ok();
    let possible = |amount: &Decimal| (Decimal::ZERO..=Decimal::from(GREATEST_PRICE)).contains(amount);
    // A workbook keeps no closing zeros, so no result may depend on them.
    let in_centavos =
        |amount: Decimal| if amount.normalize().scale() > 2 { amount.normalize() } else { to_centavos(amount) };
    amount.filter(possible).map(in_centavos).ok_or_else(|| problem::out_of_range(key, &scalar.text, 0, GREATEST_PRICE))
}

/// A charge for each of some unit, which may follow it: `350 /kW`.
pub fn charge(key: &str, scalar: &Scalar, currency: &str, units: &[&str]) -> Result<Decimal, Problem> {
    let scalar = &*without_currency(scalar, currency);
    let (amount, per) = scalar.text.split_once('/').unwrap_or((&scalar.text, ""));
    let header = scalar.header_unit.as_deref().filter(|unit| !units.contains(&fold(unit).as_str()));
    if !per.is_empty() && !units.contains(&fold(per).as_str()) {
        return Err(problem::wrong_unit(key, &scalar.text, per, format!("350 /{}", units[0])));
    }
    money(key, &Scalar { header_unit: header.map(Into::into), ..Scalar::of(scalar.form, amount) }, currency)
}

/// An exact number above zero, and whether it is marked as a percentage.
pub fn decimal(key: &str, scalar: &Scalar) -> Result<(Decimal, bool), Problem> {
    const EXAMPLE: &str = "1.25";
    let (digits, unit) = number_and_unit(key, scalar, || EXAMPLE.to_owned())?;
    if !["", "%"].contains(&unit) {
        return Err(problem::wrong_unit(key, &scalar.text, unit, EXAMPLE));
    }
    let number = digits.parse().or_else(|_| Decimal::from_scientific(&digits)).ok();
    let possible = |number: &Decimal| (LEAST_QUANTITY..=GREATEST_QUANTITY.into()).contains(number);
    let number = number.filter(possible).map(|number| number.normalize());
    Ok((
        number.ok_or_else(|| problem::out_of_range(key, &scalar.text, LEAST_QUANTITY, GREATEST_QUANTITY))?,
        unit == "%",
    ))
}

pub fn flag(key: &str, scalar: &Scalar) -> Result<bool, Problem> {
    let found = [("yes", true), ("no", false)].into_iter().find(|(word, _)| is_word(&scalar.text, word));
    found
        .map(|(_, flag)| flag)
        .ok_or_else(|| problem::unknown_word(key, &scalar.text, problem::word_suggestion("", &["yes", "no"])))
}

pub fn word<T: Keyed>(key: &str, scalar: &Scalar) -> Result<T, Problem> {
    vocabulary::word_named(&scalar.text)
        .ok_or_else(|| problem::unknown_word(key, &scalar.text, word_hint::<T>(&scalar.text)))
}

pub fn word_hint<T: Keyed>(text: &str) -> Text {
    let known: Vec<&str> = T::ALL.iter().map(|word| word.key()).collect();
    problem::word_suggestion(text, &known)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::glossary::{economics, pump};

    #[test]
    fn a_bare_share_is_read_only_where_it_has_one_meaning() {
        let read = |text, of| quantity("key", &Scalar::typed(text), of).map(|(value, _)| value).ok();
        assert_eq!(read("0.72", &pump::EFFICIENCY), Some(0.72));
        assert_eq!(read("72", &pump::EFFICIENCY), None);
        assert_eq!(read("0.5", &economics::LEVY), None);
        assert_eq!(read("0.5 %", &economics::LEVY), Some(0.005));
    }
}
