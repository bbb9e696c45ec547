//! Opens a project's files, and turns each into the tree.

mod delimited;
pub mod folder;
mod form;
mod grid;
mod groups;
mod header;
mod looks;
pub mod sections;
pub mod table;
pub mod text;
mod workbook;
pub mod yaml;

use std::io;

pub use workbook::Book;

use super::tree::Value;
use super::{Reader, limits};
use crate::diagnostic::{Place, Problem, Words, problem};
use crate::units::numeral::Notation;

/// A table's file, as a project names it: `lines.csv`, `planta.xlsx#Líneas`; or `#Líneas`, in a workbook.
pub enum TableName<'a> {
    Delimited(&'a str),
    Workbook { file: &'a str, sheet: Option<&'a str> },
}

impl<'a> TableName<'a> {
    pub fn parse(text: &'a str, named_at: &'a Place) -> Option<Self> {
        if let Some(sheet) = text.strip_prefix('#').filter(|_| named_at.is_in_sheet()) {
            return Some(Self::Workbook { file: named_at.file_name(), sheet: Some(sheet.trim()) });
        }
        let mut splits = text
            .match_indices('#')
            .map(|(at, _)| (text[..at].trim(), Some(text[at + 1..].trim())))
            .chain([(text, None)]);
        match splits.find(|(file, _)| is_workbook(file)) {
            Some((file, sheet)) => Some(Self::Workbook { file, sheet }),
            None => has_extension(text, &["csv", "tsv", "txt"]).then_some(Self::Delimited(text)),
        }
    }
}

fn unreadable(name: &str, error: &io::Error) -> Problem {
    match error.kind() {
        io::ErrorKind::NotFound => problem::missing_file(name),
        io::ErrorKind::FileTooLarge => limits::FILE_BYTES.passed(),
        io::ErrorKind::PermissionDenied => {
            problem::unreadable_file(name, Words("permission denied", "permiso denegado"))
        }
        other => problem::unreadable_file(name, other),
    }
}

pub fn has_extension(name: &str, extensions: &[&str]) -> bool {
    name.rsplit_once('.').is_some_and(|(_, own)| extensions.iter().any(|extension| own.eq_ignore_ascii_case(extension)))
}

fn is_workbook(name: &str) -> bool {
    has_extension(name, &["xlsx", "xlsm", "xls", "ods"])
}

/// The project's own file.
pub(super) fn project(reader: &Reader<'_>, name: &str) -> Option<Value> {
    if is_workbook(name) { sections::project(reader, name) } else { yaml_file(reader, name, &Place::file(name)) }
}

pub(super) fn yaml_file(reader: &Reader<'_>, name: &str, named_at: &Place) -> Option<Value> {
    yaml::parse(reader, &text::decode(&bytes(reader, name, named_at)?), &Place::file(name))
}

/// The rows of the table that stands for the list `key`, which is named at `place`.
pub(super) fn rows(reader: &Reader<'_>, name: &TableName<'_>, key: &str, place: &Place) -> Option<Vec<Value>> {
    let (TableName::Delimited(file) | TableName::Workbook { file, .. }) = *name;
    if reader.to_write == Some(file) {
        return Some(Vec::new());
    }
    // The limit that was passed has been reported.
    if reader.budget.is_spent() {
        return None;
    }
    let (file, grid, notation) = match *name {
        TableName::Delimited(file) => {
            let (text, file) = (text::decode(&bytes(reader, file, place)?), Place::file(file));
            let (grid, notation) = delimited::grid(reader, &text, &file)?;
            (file, grid, notation)
        }
        TableName::Workbook { file, sheet } => {
            let (file, grid) = workbook::grid(reader, file, &workbook::Wanted { sheet, key, named_at: place })?;
            (file, grid, Notation::PointLikely)
        }
    };
    table::records(reader, file, grid, notation)
}

/// Of a file that need not be there.
pub(super) fn bytes_if_any(reader: &Reader<'_>, name: &str) -> Option<Vec<u8>> {
    let is_missing = |error: io::Error| matches!(error.kind(), io::ErrorKind::NotFound | io::ErrorKind::NotADirectory);
    (!(reader.files)(name).is_err_and(is_missing)).then(|| bytes(reader, name, &Place::file(name)))?
}

pub(super) fn bytes(reader: &Reader<'_>, name: &str, named_at: &Place) -> Option<Vec<u8>> {
    if let Some(bytes) = reader.read.borrow().get(name) {
        return Some(bytes.to_vec());
    }
    let bytes = (reader.files)(name).map_err(|error| {
        let place = if error.kind() == io::ErrorKind::FileTooLarge { &Place::file(name) } else { named_at };
        reader.error(place, unreadable(name, &error));
    });
    bytes.ok().inspect(|bytes| drop(reader.read.borrow_mut().insert(name.to_owned(), bytes[..].into())))
}
