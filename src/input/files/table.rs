//! A grid of cells to records: finds the header, its units, and how the table writes numbers.

use std::sync::Arc;

use crate::diagnostic::{Place, Spot, problem};
use crate::input::Reader;
use crate::input::tree::{Content, Field, Form, Key, Map, Scalar, Value};
use crate::input::vocabulary::{is_word, keys_named};
use crate::units::numeral::{Notation, Numeral};
use crate::units::unit_named;

/// The header is sought among this many rows from the top.
pub const HEADER_WITHIN: usize = 50;

/// Columns in which `1.10` is a name, and so says nothing of the decimal mark.
const NAMES: [&str; 13] =
    ["id", "from", "to", "node", "tag", "class", "fluid", "name", "code", "drawing", "notes", "fittings", "item"];

pub struct Grid {
    pub file: Place,
    pub rows: Vec<Row>,
    /// What to assume if the table's own numbers do not show their decimal mark.
    pub notation: Notation,
}

/// The cells that hold something, each with its column. Rows and columns count from 1.
pub struct Row {
    pub number: u32,
    pub cells: Vec<(u32, Scalar)>,
}

impl Row {
    /// How many of its cells could be a column's name.
    pub fn known_names(&self) -> usize {
        let known = |text: &str| path(name_and_unit(text).0).iter().all(|name| !keys_named(name).is_empty());
        self.cells.iter().filter(|(_, cell)| known(&cell.text)).count()
    }

    fn cell(&self, column: u32) -> Option<&Scalar> {
        self.cells.binary_search_by_key(&column, |(at, _)| *at).ok().map(|index| &self.cells[index].1)
    }

    fn texts(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|(_, cell)| cell.text.as_str())
    }

    fn holds_units(&self, columns: &[Column]) -> bool {
        let first_is_free =
            columns.first().and_then(|first| self.cell(first.number)).is_none_or(|cell| cell.text == "-");
        first_is_free
            && self.texts().map(unbracketed).all(|text| unit_named(text).is_some() || ["-", "$"].contains(&text))
    }

    fn holds_totals(&self) -> bool {
        let mut texts = self.texts();
        texts.next().is_some_and(is_totals_label) && texts.all(|text| text.is_empty() || Numeral::split(text).is_some())
    }
}

pub fn is_totals_label(text: &str) -> bool {
    is_word(text, "total")
}

struct Column {
    number: u32,
    /// `sump.stop_level` names a key within a key.
    keys: Vec<Key>,
    unit: Option<Arc<str>>,
}

impl Column {
    fn holds_numbers(&self) -> bool {
        self.keys
            .last()
            .is_some_and(|key| !key.meanings.is_empty() && !key.meanings.iter().any(|meaning| NAMES.contains(meaning)))
    }
}

/// One map for each row of data.
pub(super) fn records(reader: &Reader<'_>, grid: Grid) -> Option<Vec<Value>> {
    let Grid { file, mut rows, notation } = grid;
    rows.retain(|row| !row.cells.is_empty());
    let table = Table { reader, file };
    let scores = rows.iter().take(HEADER_WITHIN).map(Row::known_names).enumerate();
    let Some((top, _)) = scores.rev().filter(|(_, score)| *score > 0).max_by_key(|(_, score)| *score) else {
        reader.error(&table.file, problem::no_header());
        return None;
    };
    let mut data = rows.split_off(top + 1);
    let header = &rows[top];
    let mut columns = table.columns(header);
    // A long table may repeat its header on each printed page.
    data.retain(|row| !row.texts().eq(header.texts()));
    if data.first().is_some_and(|row| row.holds_units(&columns)) {
        let units = data.remove(0);
        for column in &mut columns {
            let unit = units.cell(column.number).map(|cell| unbracketed(&cell.text)).filter(|text| *text != "-");
            column.unit = unit.map(Into::into).or(column.unit.take());
        }
    }
    if let Some(totals) = data.pop_if(|row| row.holds_totals()) {
        let (column, label) = &totals.cells[0];
        reader.warn(&table.place(totals.number, *column), problem::totals_row(&label.text));
    }
    table.report_unnamed(&columns, &data);
    let notation = proven_notation(&columns, &data).unwrap_or(notation);
    let header = table.place(header.number, columns[0].number);
    let named = |row: &Row| columns.iter().any(|column| row.cell(column.number).is_some());
    Some(data.into_iter().filter(named).map(|row| table.record(row, &columns, &header, notation)).collect())
}

struct Table<'a> {
    reader: &'a Reader<'a>,
    file: Place,
}

impl Table<'_> {
    fn place(&self, row: u32, column: u32) -> Place {
        self.file.at(if self.file.is_in_sheet() {
            Spot::Cell { row, column }
        } else {
            Spot::Line { line: row, column }
        })
    }

    fn columns(&self, header: &Row) -> Vec<Column> {
        let column = |(number, cell): &(u32, Scalar)| {
            let (name, unit) = name_and_unit(&cell.text);
            let keys = path(name).into_iter().map(|name| Key::new(name, self.place(header.number, *number))).collect();
            Column { number: *number, keys, unit: unit.map(Into::into) }
        };
        header.cells.iter().map(column).collect()
    }

    /// Past a CSV header's last column, a value means that a separator has split a cell.
    fn report_unnamed(&self, columns: &[Column], data: &[Row]) {
        let mut warned = Vec::new();
        for row in data {
            let unnamed =
                row.cells.iter().filter(|(at, _)| columns.binary_search_by_key(at, |column| column.number).is_err());
            for (at, cell) in unnamed {
                let place = self.place(row.number, *at);
                if !self.file.is_in_sheet() && columns.iter().all(|column| column.number < *at) {
                    self.reader.error(&place, problem::cell_without_header(&cell.text));
                    break;
                } else if !warned.contains(at) {
                    warned.push(*at);
                    self.reader.warn(&place, problem::unnamed_column(&cell.text));
                }
            }
        }
    }

    fn record(&self, row: Row, columns: &[Column], header: &Place, notation: Notation) -> Value {
        let mut map = Map { fields: Vec::with_capacity(columns.len()), header: Some(header.clone()) };
        let mut cells = row.cells.into_iter().peekable();
        for column in columns {
            while cells.next_if(|(at, _)| *at < column.number).is_some() {}
            let content = cells.next_if(|(at, _)| *at == column.number).map_or(Content::Empty, |(_, cell)| {
                let form = if matches!(cell.form, Form::Typed(_)) { Form::Typed(notation) } else { cell.form };
                Content::Scalar(Scalar { text: cell.text, form, header_unit: column.unit.clone() })
            });
            insert(&mut map, &column.keys, Value { place: self.place(row.number, column.number), content });
        }
        Value { place: self.place(row.number, columns[0].number), content: Content::Map(map) }
    }
}

fn insert(map: &mut Map, keys: &[Key], value: Value) {
    let Some((key, inner_keys)) = keys.split_first() else { return };
    if inner_keys.is_empty() {
        return map.fields.push(Field { key: key.clone(), value });
    }
    let existing = map.fields.iter_mut().find_map(|field| match &mut field.value.content {
        Content::Map(inner) if field.key.meanings == key.meanings => Some(inner),
        _ => None,
    });
    if let Some(inner) = existing {
        return insert(inner, inner_keys, value);
    }
    let (place, mut inner) = (value.place.clone(), Map { fields: Vec::new(), header: map.header.clone() });
    insert(&mut inner, inner_keys, value);
    map.fields.push(Field { key: key.clone(), value: Value { place, content: Content::Map(inner) } });
}

/// The notation that the table's typed numbers show, if any of them can be read only one way.
fn proven_notation(columns: &[Column], data: &[Row]) -> Option<Notation> {
    let cells = columns
        .iter()
        .filter(|column| column.holds_numbers())
        .flat_map(|column| data.iter().filter_map(|row| row.cell(column.number)));
    let mut marks = cells
        .filter(|cell| matches!(cell.form, Form::Typed(_)))
        .filter_map(|cell| Numeral::split(&cell.text)?.proves());
    let first = marks.next()?;
    Some(if marks.all(|mark| mark == first) { Notation::Settled(first) } else { Notation::Unsettled })
}

/// Splits `length [m]` or `Longitud (m)`.
fn name_and_unit(header: &str) -> (&str, Option<&str>) {
    match header.find(['[', '(']).filter(|_| header.ends_with([']', ')'])) {
        Some(at) => (header[..at].trim(), Some(unbracketed(&header[at..])).filter(|unit| !["", "-"].contains(unit))),
        None => (header, None),
    }
}

fn unbracketed(text: &str) -> &str {
    text.trim_matches(['[', ']', '(', ')', ' '])
}

/// `sump.stop_level` is two keys, and `Céd.` is one.
fn path(name: &str) -> Vec<&str> {
    let parts: Vec<&str> = name.split('.').collect();
    let nested = parts.len() <= 3 && keys_named(name).is_empty() && !keys_named(parts[0]).is_empty();
    if nested { parts } else { vec![name] }
}
