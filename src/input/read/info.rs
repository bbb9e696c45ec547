//! The `project` section.

use crate::diagnostic::{Problem, problem};
use crate::input::record::Record;
use crate::input::scalar;
use crate::project::{Info, Language, NumberPart, Signatory};
use crate::vocabulary::keys_named;

pub const DEFAULT_CURRENCY: &str = "MXN";
const DEFAULT_LINE_NUMBER: &str = "{size}-{service}-{number}-{class}";

const PLACEHOLDERS: [(&str, NumberPart); 5] = [
    ("size", NumberPart::Size),
    ("service", NumberPart::Service),
    ("number", NumberPart::Number),
    ("class", NumberPart::Class),
    ("id", NumberPart::Id),
];

/// A line list comes with its own numbers.
pub fn read(record: &mut Record<'_>, is_line_list: bool) -> Option<Info> {
    let name = record.require("name", "Estación Norte").text("name");
    let date = record.parsed("date", scalar::date);
    let currency = record.parsed("currency", |_, code| {
        let is_code = code.text.len() == 3 && code.text.bytes().all(|letter| letter.is_ascii_alphabetic());
        if is_code { Ok(code.text.to_ascii_uppercase()) } else { Err(problem::not_a_currency(&code.text)) }
    });
    let line_number = record.parsed("line_number", |_, pattern| number_pattern(&pattern.text));
    Some(Info {
        client: record.text("client"),
        firm: record.text("firm"),
        location: record.text("location"),
        code: record.text("code"),
        tender: record.text("tender"),
        revision: record.text("revision"),
        date: date.map(|date| date.value),
        language: record.word("language").map_or(Language::Spanish, |language| language.value),
        currency: currency.map_or_else(|| DEFAULT_CURRENCY.to_owned(), |code| code.value),
        line_number: line_number.map_or_else(
            || number_pattern(if is_line_list { "{id}" } else { DEFAULT_LINE_NUMBER }).unwrap_or_default(),
            |pattern| pattern.value,
        ),
        attachments: record.flag("attachments") || !record.has("attachments"),
        prepared_by: signatory(record, "prepared_by"),
        reviewed_by: signatory(record, "reviewed_by"),
        approved_by: signatory(record, "approved_by"),
        name: name?,
    })
}

fn signatory(record: &mut Record<'_>, key: &'static str) -> Signatory {
    record
        .nested(key, |person| Some(Signatory { name: person.text("name"), licence: person.text("licence") }))
        .unwrap_or_default()
}

fn number_pattern(pattern: &str) -> Result<Vec<NumberPart>, Problem> {
    let mut parts = Vec::new();
    let mut rest = pattern;
    while let Some((text, opened)) = rest.split_once('{') {
        let (name, after) = opened.split_once('}').unwrap_or((opened, ""));
        let Some((_, part)) = PLACEHOLDERS.into_iter().find(|(key, _)| keys_named(name).contains(key)) else {
            let known = PLACEHOLDERS.map(|(key, _)| key);
            return Err(problem::unknown_placeholder(name, problem::key_suggestion(name, &known)));
        };
        parts.extend([NumberPart::Text(text.to_owned()), part]);
        rest = after;
    }
    parts.push(NumberPart::Text(rest.to_owned()));
    let identifies = parts.iter().any(|part| matches!(part, NumberPart::Number | NumberPart::Id));
    if identifies { Ok(parts) } else { Err(problem::pattern_without_identity(pattern)) }
}
