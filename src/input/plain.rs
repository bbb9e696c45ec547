//! What a project states, in no file's form: known keys only, tables in place, and each number with a point and its unit.

use jiff::civil::Date;

use super::record::Record;
use super::shape::{Entry, Takes};
use super::tree::Scalar;
use super::{Files, Reader, SECTIONS, files, fittings, pipe_names, read, scalar};
use crate::diagnostic::Problem;
use crate::glossary::fitting;
use crate::keyed::Keyed;
use crate::project::Model;
use crate::vocabulary::names_word;

/// In the order of the shape.
pub type Fields = Vec<(&'static str, Plain)>;

#[derive(Clone, Debug)]
pub enum Plain {
    Text(String),
    /// A fixed word, `yes` or `no`, by its English name.
    Word(&'static str),
    Number {
        digits: String,
        unit: String,
    },
    Date(Date),
    Sizes(Vec<Plain>),
    /// Each with its `count`, `type` and settings.
    Fittings(Vec<Fields>),
    Keys(Fields),
    Rows(Vec<Fields>),
}

/// From the files that a model was read from, which are therefore sound.
pub fn of(model: &Model) -> Option<Fields> {
    load(&model.sources.project, &|name| model.sources.read(name), &model.info.currency)
}

pub(super) fn load(name: &str, files: Files<'_>, currency: &str) -> Option<Fields> {
    let reader = Reader::of(files);
    let root = files::project(&reader, name)?;
    let mut fields = Record::read(&reader, name, &root, |project| Some(fields(project, &SECTIONS, currency)))?;
    fields.retain(|(key, _)| *key != "format");
    fields.insert(0, ("format", Plain::Text(read::FORMAT.to_owned())));
    Some(fields)
}

fn fields(record: &mut Record<'_>, entries: &[Entry], currency: &str) -> Fields {
    entries.iter().filter_map(|entry| Some((entry.key, value(record, entry, currency)?))).collect()
}

fn value(record: &mut Record<'_>, entry: &Entry, currency: &str) -> Option<Plain> {
    let inner = |inner: &mut Record<'_>| Some(fields(inner, &entry.inner, currency));
    record.has(entry.key).then_some(())?;
    match entry.takes {
        Takes::Keys => record.nested(entry.key, inner).map(Plain::Keys),
        Takes::Switch => record.switched(entry.key, inner).map(Plain::Keys),
        Takes::Rows if entry.key == "wording" => {
            let row = |phrase: crate::project::Phrase| {
                vec![("id", Plain::Text(phrase.key.value)), ("text", Plain::Text(phrase.template.value))]
            };
            Some(Plain::Rows(read::wording(record)?.into_iter().map(row).collect()))
        }
        Takes::Rows => record.each(entry.key, inner).filter(|rows| !rows.is_empty()).map(Plain::Rows),
        Takes::Fittings => Some(fittings::each(record, piece)).filter(|all| !all.is_empty()).map(Plain::Fittings),
        Takes::Sizes => Some(pipe_names::listed(record, entry.key, |_, text| Ok(single(&Takes::Size, text, currency))))
            .filter(|all| !all.is_empty())
            .map(Plain::Sizes),
        _ => record.parsed(entry.key, |_, text| Ok(single(&entry.takes, text, currency))).map(|stated| stated.value),
    }
}

fn piece(record: &mut Record<'_>) -> Option<Fields> {
    let kind = record.parsed("type", |_, name| fittings::kind_named(&name.text))?.value;
    let number = || Takes::Quantity(&fitting::K);
    let entries = [("count", number()), ("k", number()), ("size", Takes::Size), ("angle", number())];
    let mut fields = fields(record, &entries.map(|(key, takes)| Entry { key, takes, inner: Vec::new() }), "");
    fields.push(("type", Plain::Word(kind.key())));
    Some(fields)
}

/// As if it were typed under a key that `takes` it.
pub fn typed(takes: &Takes, text: &str, currency: &str) -> Plain {
    single(takes, &Scalar::typed(text), currency)
}

/// What cannot be read stands in a row that is passed over, and is kept as it was typed.
fn single(takes: &Takes, text: &Scalar, currency: &str) -> Plain {
    let number = |text: &Scalar| -> Result<Plain, Problem> {
        let (digits, unit) = scalar::number_and_unit("", text, String::new)?;
        Ok(Plain::Number { digits: digits.into_owned(), unit: unit.to_owned() })
    };
    let bare = |amount: rust_decimal::Decimal| Plain::Number { digits: amount.to_string(), unit: String::new() };
    let read = match takes {
        Takes::Flag => scalar::flag("", text).ok().map(|flag| Plain::Word(if flag { "yes" } else { "no" })),
        Takes::Word(words) | Takes::WordOrText(words) => {
            words.iter().find(|word| names_word(&text.text, word)).map(|word| Plain::Word(word))
        }
        Takes::Chainage if text.text.contains('+') => None,
        Takes::Quantity(_) | Takes::Chainage | Takes::Decimal => number(text).ok(),
        Takes::Money => scalar::money("", text, currency).ok().map(bare),
        Takes::Charge(_) => number(&scalar::without_currency(text, currency)).ok(),
        Takes::Date => scalar::date("", text).ok().map(Plain::Date),
        Takes::Size => {
            let size = pipe_names::size_name("", text).ok().flatten();
            size.map(|(number, unit)| Plain::Text(format!("{number} {}", unit.symbol)))
        }
        _ => None,
    };
    read.unwrap_or_else(|| Plain::Text(text.text.clone()))
}
