//! A whole project in one workbook: each section is the sheet of its name.

use super::TableName;
use crate::diagnostic::{Place, problem};
use crate::input::Reader;
use crate::input::tree::{Content, Field, Key, Map, Value};
use crate::vocabulary::{is_word, keys_named};

pub const SINGLE: [&str; 10] = [
    "project",
    "documents",
    "site",
    "limits",
    "shortcuts",
    "water_supply",
    "estimating",
    "catalogue",
    "economics",
    "maintenance",
];
pub const LISTS: [&str; 11] = [
    "fluids",
    "pipe_classes",
    "design_flows",
    "sewers",
    "stations",
    "blowers",
    "nodes",
    "lines",
    "prices",
    "resources",
    "analyses",
];

pub(super) fn project(reader: &Reader<'_>, name: &str) -> Option<Value> {
    let file = Place::file(name);
    let sheets = super::workbook::open(reader, name, &file)?.borrow().names();
    if !sheets.iter().any(|sheet| keys_named(sheet).contains(&"project")) {
        return reader.accept(&file, Err(problem::no_project_sheet()));
    }
    let (mut fields, mut is_sound) = (Vec::new(), true);
    for sheet in &sheets {
        let Some(key) = SINGLE.iter().chain(&LISTS).find(|key| keys_named(sheet).contains(key)) else { continue };
        let place = file.in_sheet(sheet);
        let Some(mut rows) = super::rows(reader, &TableName::Workbook { file: name, sheet: Some(sheet) }, key, &place)
        else {
            is_sound = false;
            continue;
        };
        let mut value = match rows.get(1) {
            _ if rows.is_empty() => Value { place: place.clone(), content: Content::Empty },
            _ if LISTS.contains(key) => Value { place: place.clone(), content: Content::List(rows) },
            second => {
                second.into_iter().for_each(|second| reader.error(&second.place, problem::one_row_only(sheet)));
                rows.swap_remove(0)
            }
        };
        // The format has no sheet of its own.
        if let (&"project", Content::Map(map)) = (key, &mut value.content) {
            fields.extend(map.fields.extract_if(.., |field| field.key.meanings.contains(&"format")));
        }
        fields.push(Field { key: Key::new(sheet, place), value });
    }
    is_sound.then_some(Value { place: file, content: Content::Map(Map { fields, header: None }) })
}

/// Warns of each sheet with data that the project's own workbook `name` never named.
pub fn report_unused(reader: &Reader<'_>, name: &str) {
    let Some(Some(book)) = reader.books.borrow().get(name).cloned() else { return };
    let sections = [&SINGLE[..], &LISTS[..]].concat();
    for sheet in book.borrow_mut().unused().into_iter().filter(|sheet| !is_word(sheet, "guide")) {
        let hint = problem::key_suggestion(&sheet, &sections);
        reader.warn(&Place::file(name).in_sheet(&sheet), problem::unused_sheet(&sheet, hint));
    }
}
