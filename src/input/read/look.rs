//! The `documents` section.

use std::collections::BTreeMap;

use crate::diagnostic::{Place, Problem, problem};
use crate::input::record::Record;
use crate::input::{decode, files, scalar};
use crate::keyed::Keyed;
use crate::project::Language;
use crate::project::look::{Addition, Chapter, DecimalMark, Detail, Look, Picture, Revision, Template};

pub fn read(record: &mut Record<'_>, language: Language) -> Option<Look> {
    let (logo, colour) = (picture(record, "logo"), record.parsed("colour", |_, scalar| colour(&scalar.text)));
    let (revisions, additions) = (record.each("revisions", revision), record.each("additions", addition));
    Some(Look {
        logo,
        colour: colour.map(|colour| colour.value),
        paper: record.word("paper").map(|paper| paper.value).unwrap_or_default(),
        units: record.word("unit_system").map(|units| units.value).unwrap_or_default(),
        is_summary: record.word::<Detail>("detail").is_some_and(|detail| detail.value == Detail::Summary),
        has_decimal_comma: record
            .word::<DecimalMark>("decimal_mark")
            .is_some_and(|mark| mark.value == DecimalMark::Comma),
        templates: templates(record, language).unwrap_or_default(),
        revisions: revisions?,
        additions: additions?,
    })
}

fn colour(text: &str) -> Result<[u8; 3], Problem> {
    let digits = text.trim_start_matches('#');
    let is_hex = digits.len() == 6 && digits.bytes().all(|digit| digit.is_ascii_hexdigit());
    let number = u32::from_str_radix(digits, 16).ok().filter(|_| is_hex).ok_or_else(|| problem::not_a_colour(text))?;
    let [_, red, green, blue] = number.to_be_bytes();
    Ok([red, green, blue])
}

fn picture(record: &mut Record<'_>, key: &'static str) -> Option<Picture> {
    let name = record.name(key)?;
    let bytes = files::bytes(record.reader, &name.value, &name.place)?;
    let is_picture = bytes.starts_with(b"\x89PNG") || bytes.starts_with(b"\xFF\xD8\xFF");
    let bytes = if is_picture { Ok(bytes.into()) } else { Err(problem::not_a_picture(&name.value)) };
    Some(Picture { bytes: record.reader.accept(&name.place, bytes)?, name: name.value, place: name.place })
}

fn revision(record: &mut Record<'_>) -> Option<Revision> {
    let (mark, date) = (record.require("revision", "A").text("revision"), record.parsed("date", scalar::date));
    let (description, author) = (record.text("description"), record.text("author"));
    Some(Revision { mark: mark?, date: date.map(|date| date.value), description, author })
}

fn addition(record: &mut Record<'_>) -> Option<Addition> {
    let chapter = record.require("chapter", Chapter::Purpose.key()).word("chapter");
    let (title, text, caption) = (record.text("heading"), record.text("text"), record.text("caption"));
    if !record.has("picture") {
        record.require("text", "La estación sustituye a la actual.");
        caption.iter().for_each(|_| record.reader.error(record.place, problem::needs_key("caption", "picture")));
    }
    let (picture, is_first) = (picture(record, "picture"), record.flag("at_start"));
    Some(Addition { chapter: chapter?.value, is_first, title, text, picture, caption })
}

/// Those of ours that the folder has a copy of.
fn templates(record: &mut Record<'_>, language: Language) -> Option<BTreeMap<String, Template>> {
    let folder = record.name("templates")?;
    let copy = |(name, _): (String, _)| {
        let path = format!("{}/{name}", folder.value.trim_end_matches(['/', '\\']));
        let text = decode(&files::bytes_if_any(record.reader, &path)?).to_string();
        Some((name, Template { file: Place::file(&path), text }))
    };
    let found: BTreeMap<_, _> = language.templates().filter_map(copy).collect();
    if found.is_empty() {
        record.reader.error(&folder.place, problem::no_templates(&folder.value));
    }
    Some(found)
}
