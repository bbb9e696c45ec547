//! A table of the figures that someone else's report prints.

use std::collections::BTreeMap;

use super::files::{self, TableName};
use super::record::Record;
use super::tree::{Form, Scalar};
use super::{Reader, pipe_names, scalar};
use crate::diagnostic::{Diagnostics, Place, Problem, problem};
use crate::glossary::claim;
use crate::seal::ClaimsFile;
use crate::sheet::{Choice, Entry, Item, Topic};
use crate::units::numeral::Numeral;
use crate::units::unit::{ABSOLUTE_KELVIN, DEGREE, M, MCA, MONEY, ONE, PER_HOUR, PERCENT};
use crate::units::{Dimension, Unit, unit_named};
use crate::vocabulary::{fold, names_word};

/// A whole number's closing zeros may be rounding, but not within its first three figures.
const LEAST_FIGURES: usize = 3;

#[derive(Clone, Debug)]
pub struct Claim {
    pub id: String,
    /// Where the report prints it.
    pub reference: Option<String>,
    pub said: Said,
}

#[derive(Clone, Debug)]
pub enum Said {
    Figure(Figure),
    /// A size, a schedule or a word, and whether it is the one that the design took.
    Choice {
        text: String,
        is_taken: bool,
    },
}

#[derive(Clone, Copy, Debug)]
pub struct Figure {
    /// In `unit`.
    pub number: f64,
    pub unit: Unit,
    /// The place of its last digit that counts: 2 for hundredths, −3 for thousands.
    pub decimals: i32,
    /// A share of it that is allowed beyond its rounding.
    pub tolerance: f64,
}

pub type Results<'a> = BTreeMap<String, Item<'a>>;

/// With the claims come the warnings.
pub fn read(
    file: &ClaimsFile,
    results: &Results<'_>,
    currency: &str,
    unknown: impl Fn(&str) -> Problem,
) -> Result<(Vec<Claim>, Diagnostics), Diagnostics> {
    let (place, bytes) = (Place::file(&file.name), |_: &str| Ok(file.bytes.to_vec()));
    let (reader, sheet) = (Reader::of(&bytes), file.sheet.as_deref());
    let name = match TableName::parse(&file.name, &place) {
        Some(TableName::Workbook { .. }) => TableName::Workbook { file: &file.name, sheet },
        Some(delimited) => delimited,
        None => return Err(Diagnostics::only(&place, problem::not_a_claims_table())),
    };
    let one = |record: &mut Record<'_>| {
        let id = record
            .require("id", "line.S.velocity")
            .parsed("id", |_, id| results.get_key_value(&id.text).ok_or_else(|| unknown(&id.text)));
        let (unit, reference, notes) = (record.text("unit"), record.text("reference"), record.text("notes"));
        let tolerance = record.given(&claim::TOLERANCE).map_or(0.0, |given| given.value);
        record.require("value", "3.676 m/s");
        let (id, item) = id?.value;
        let said = record.parsed("value", |key, text| {
            let text = &Scalar { header_unit: unit.map(Into::into).or(text.header_unit.clone()), ..text.clone() };
            match item {
                Item::Entry(entry) => {
                    figure(key, text, entry, currency).map(|own| Said::Figure(Figure { tolerance, ..own }))
                }
                Item::Choice(choice) => chosen(key, text, choice, results),
                Item::Check(_) => Err(unknown(id)),
            }
        })?;
        Some(Claim { id: id.clone(), reference: reference.or(notes), said: said.value })
    };
    let rows = files::rows(&reader, &name, "claims", &place).unwrap_or_default();
    let to_read = rows.iter().take_while(|_| !reader.has_given_up());
    let claims: Vec<Claim> = to_read.filter_map(|row| Record::read(&reader, "claims", row, one)).collect();
    let mut diagnostics = reader.diagnostics.into_inner();
    if claims.is_empty() && !diagnostics.has_errors() {
        diagnostics.error(&place, problem::no_claims());
    }
    if diagnostics.has_errors() { Err(diagnostics) } else { Ok((claims, diagnostics)) }
}

fn figure(key: &str, text: &Scalar, entry: &Entry, currency: &str) -> Result<Figure, Problem> {
    let (usual, example) =
        (entry.quantity.format.unit, || scalar::example(entry.quantity).replace(MONEY.symbol, currency));
    let is_money = usual.symbol.starts_with(MONEY.symbol);
    let bare = Scalar { text: with_exponent(&text.text), ..text.clone() };
    let bare = if is_money { scalar::without_currency(&bare, currency).into_owned() } else { bare };
    let (digits, unit_text) = scalar::number_and_unit(key, &bare, example)?;
    let number = digits.parse::<f64>().ok().filter(|number| number.is_finite());
    let number = number.ok_or_else(|| problem::not_a_number(key, &text.text, example()))?;
    let wrong = || problem::wrong_unit(key, &text.text, unit_text, example());
    let unit = match (unit_text, unit_named(unit_text)) {
        _ if is_money => {
            let amount = Scalar::of(Form::Number, &format!("1 {}", unit_text.split('/').next().unwrap_or_default()));
            scalar::money(key, &amount, currency).map(|_| usual).map_err(|_| wrong())?
        }
        ("" | "-", _) if [ONE, PER_HOUR, DEGREE].contains(&usual) => usual,
        ("" | "-", _) if usual == PERCENT && number.abs() <= 1.0 => ONE,
        ("" | "-", _) => return Err(problem::missing_unit(key, &text.text, usual.typed())),
        (text, _) if usual == PER_HOUR && ["1h", "h", "porhora", "perhour"].contains(&fold(text).as_str()) => usual,
        (text, _) if [usual.symbol, &usual.typed()].contains(&text) => usual,
        // Reports give heads in metres of water column.
        (_, Some(unit)) if unit == MCA && usual.dimension == Dimension::LENGTH => M,
        _ if usual == ABSOLUTE_KELVIN => return Err(wrong()),
        (_, unit) => unit.filter(|unit| scalar::fits(*unit, usual)).ok_or_else(wrong)?,
    };
    let (mantissa, exponent) = digits.split_once(['e', 'E']).unwrap_or((&digits, "0"));
    let decimals = match mantissa.split_once('.') {
        Some((_, fraction)) => fraction.len() as i32,
        None if is_money => 0,
        None => {
            let whole = mantissa.trim_start_matches(['-', '0']);
            -(whole.len().saturating_sub(whole.trim_end_matches('0').len().max(LEAST_FIGURES)) as i32)
        }
    };
    let decimals = decimals.saturating_sub(exponent.parse().unwrap_or(0)).clamp(-30, 30);
    Ok(Figure { number, unit, decimals, tolerance: 0.0 })
}

/// `5.97×10⁴` and `5.97 x 10^4` as `5.97e4`.
fn with_exponent(text: &str) -> String {
    const RAISED: [char; 11] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁻'];
    let parts = text.split_once(['×', 'x', 'X', '*', '·']);
    let Some((mantissa, power)) =
        parts.and_then(|(before, after)| Some((before.trim(), after.trim().strip_prefix("10")?)))
    else {
        return text.to_owned();
    };
    let (raised, rest) = power.split_at(power.find(|letter| !RAISED.contains(&letter)).unwrap_or(power.len()));
    let lowered =
        raised.chars().filter_map(|letter| "0123456789-".chars().nth(RAISED.iter().position(|own| *own == letter)?));
    match rest.strip_prefix('^') {
        Some(rest) => format!("{mantissa}e{}", rest.replacen('−', "-", 1)),
        None if raised.is_empty() => text.to_owned(),
        None => format!("{mantissa}e{}{rest}", String::from_iter(lowered)),
    }
}

fn chosen(key: &str, text: &Scalar, choice: &Choice, results: &Results<'_>) -> Result<Said, Problem> {
    let (taken, size_of) = (choice.taken.key(), |name| pipe_names::any_size(key, &Scalar::typed(name)).ok());
    let measure = |text: &str| {
        let numeral = Numeral::split(text)?;
        Some(unit_named(numeral.rest).unwrap_or(ONE).si(numeral.value(Scalar::typed(text).notation()).ok()?))
    };
    let shown = [Some(&*text.text), text.header_unit.as_deref()].into_iter().flatten().collect::<Vec<_>>().join(" ");
    let is_taken = match choice.topic {
        Topic::Size | Topic::EconomicSize | Topic::AirValveSize | Topic::DrainSize => {
            let (number, unit) = pipe_names::size_name(key, text)?.ok_or_else(|| problem::not_a_size(&text.text))?;
            size_of(taken).is_some_and(|size| size.is_named(number, unit))
        }
        Topic::Schedule | Topic::Grade => {
            let size = match results.get(&choice.scope.id("size")) {
                Some(Item::Choice(size)) => size_of(size.taken.key()),
                _ => None,
            };
            pipe_names::is_same_wall(&text.text, taken, size)
        }
        Topic::Motor | Topic::Transformer | Topic::Generator | Topic::FlangeClass => {
            measure(&shown).is_some_and(|said| measure(taken) == Some(said))
        }
        _ => names_word(&text.text, taken),
    };
    Ok(Said::Choice { text: shown, is_taken })
}
