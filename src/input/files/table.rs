//! A grid of cells to records: finds the header, its units, and how the table writes numbers.

use std::sync::Arc;

use super::form;
use super::grid::{Grid, Looks, Row};
use super::groups::{insert, settle};
use super::header::{HEADER_WITHIN, is_known, name_and_unit, path, unbracketed};
use crate::diagnostic::{Place, Problem, Spot, problem};
use crate::input::tree::{Content, Form, Key, Map, Scalar, Value};
use crate::input::{Reader, limits};
use crate::units::numeral::{Notation, Numeral};
use crate::units::unit_named;
use crate::vocabulary::is_word;

/// Columns in which `1.10` is a name, and so says nothing of the decimal mark.
pub const NAMES: &[&str] = &[
    "id",
    "from",
    "to",
    "node",
    "tag",
    "class",
    "fluid",
    "name",
    "code",
    "drawing",
    "notes",
    "reference",
    "flows",
    "logo",
    "colour",
    "templates",
    "author",
    "heading",
    "picture",
    "caption",
    "line",
    "fittings",
    "item",
    "client",
    "firm",
    "location",
    "tender",
    "revision",
    "date",
    "start",
    "line_number",
    "licence",
    "maker",
    "model",
    "delivery",
    "terms",
    "analysis",
    "resource",
    "text",
    "description",
    "unit",
    "part",
    "period",
    "tax_name",
    "tax_on",
    "one",
    "many",
    "mark",
    "task",
    "currency",
    "material",
    "excluded_sizes",
];

/// Columns whose value, merged over several rows, could be their total.
const ADDING_UP: [&str; 6] = ["dwellings", "length", "outflow", "inflow", "quantity", "count"];

impl Row {
    fn known_names(&self) -> usize {
        self.texts().filter(|text| is_known(text)).count()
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

/// One map for each record. `notation` is assumed if the table's own numbers do not show their decimal mark.
pub(super) fn records(reader: &Reader<'_>, file: Place, grid: Grid, notation: Notation) -> Option<Vec<Value>> {
    let Grid { mut rows, looks } = grid;
    if rows.is_empty() && file.is_in_sheet() {
        return Some(Vec::new());
    }
    let form = form::upright(&rows);
    let table = Table { reader, file, is_form: form.is_some() };
    let found = match form {
        Some(form) => table.of_form(form),
        None => looks.fill_merged(&mut rows, &reader.budget).and_then(|()| table.under_header(rows, &looks)),
    };
    let (header, columns, mut data) = reader.accept(&table.file, found)?;
    table.report_unnamed(&columns, &data);
    data.retain(|row| columns.iter().any(|column| row.cell(column.number).is_some()));
    // A record has a field for each column, filled or not.
    let filled: usize = data.iter().map(|row| row.cells.len()).sum();
    let keys: usize = columns.iter().map(|column| column.keys.len()).sum();
    reader.accept(&table.file, reader.budget.spend((data.len() * keys).saturating_sub(filled), 0))?;
    table.report_hidden(&looks, &columns, &data);
    let notation = proven_notation(&columns, &data).unwrap_or(notation);
    // In a form, as in YAML, an unknown key is an error.
    let header = columns.first().filter(|_| !table.is_form).map(|first| table.place(header, first.number));
    Some(data.into_iter().map(|row| table.record(row, &columns, header.as_ref(), notation)).collect())
}

struct Table<'a> {
    reader: &'a Reader<'a>,
    file: Place,
    /// Whether it stands on its side in its file.
    is_form: bool,
}

/// The number of the header's row, the columns, and the rows of data.
type Parts = (u32, Vec<Column>, Vec<Row>);

impl Table<'_> {
    fn place(&self, row: u32, column: u32) -> Place {
        let (row, column) = if self.is_form { (column, row) } else { (row, column) };
        self.file.at(if self.file.is_in_sheet() {
            Spot::Cell { row, column }
        } else {
            Spot::Line { line: row, column }
        })
    }

    fn of_form(&self, form: form::Upright) -> Result<Parts, Problem> {
        limits::COLUMNS.check(form.header.cells.len())?;
        for (row, column, text) in form.unused {
            self.reader.warn(&self.place(column, row), problem::beside_values(text));
        }
        Ok((form.header.number, self.columns(&form.header), form.data))
    }

    fn under_header(&self, mut rows: Vec<Row>, looks: &Looks) -> Result<Parts, Problem> {
        let scores = rows.iter().take(HEADER_WITHIN).map(Row::known_names).enumerate();
        let best = scores.rev().filter(|(_, score)| *score > 0).max_by_key(|(_, score)| *score);
        let (top, _) = best.ok_or_else(problem::no_header)?;
        let mut data = rows.split_off(top + 1);
        let header = &rows[top];
        limits::COLUMNS.check(header.cells.len())?;
        let mut columns = self.columns(header);
        looks.clear_below_header(header.number, &mut data);
        // A long table may repeat its header on each printed page.
        data.retain(|row| !row.texts().eq(header.texts()));
        looks.drop_captions(self.reader, &self.file, &mut data);
        if data.first().is_some_and(|row| row.holds_units(&columns)) {
            let units = data.remove(0);
            for column in &mut columns {
                let unit = units.cell(column.number).map(|cell| unbracketed(&cell.text)).filter(|text| *text != "-");
                column.unit = unit.map(Into::into).or(column.unit.take());
            }
        }
        // A stray cell may stand below them.
        let last = data.iter().rposition(|row| columns.iter().any(|column| row.cell(column.number).is_some()));
        if let Some(totals) = last.filter(|last| data[*last].holds_totals()).map(|last| data.remove(last)) {
            let (column, label) = &totals.cells[0];
            self.reader.warn(&self.place(totals.number, *column), problem::totals_row(&label.text));
        }
        looks.refuse_merged_amounts(self.reader, &self.file, &mut data, |number| {
            let key = columns.iter().find(|column| column.number == number)?.keys.last()?;
            key.meanings.iter().any(|meaning| ADDING_UP.contains(meaning)).then_some(&*key.text)
        });
        Ok((header.number, columns, data))
    }

    fn report_hidden(&self, looks: &Looks, columns: &[Column], data: &[Row]) {
        let is_filled = |column: &u32| data.iter().any(|row| row.cell(*column).is_some());
        let (records, keys) = (data.iter().map(|row| row.number), columns.iter().map(|column| column.number));
        match (looks.hidden_rows.len() + looks.hidden_columns.len(), self.is_form) {
            (0, _) => {}
            (_, true) => looks.report_hidden(self.reader, &self.file, keys.filter(is_filled), records),
            (_, false) => looks.report_hidden(self.reader, &self.file, records, keys.filter(is_filled)),
        }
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
        let mut warned = hashbrown::HashSet::new();
        for row in data.iter().take_while(|_| !self.reader.has_given_up()) {
            let unnamed =
                row.cells.iter().filter(|(at, _)| columns.binary_search_by_key(at, |column| column.number).is_err());
            for (at, cell) in unnamed {
                let place = self.place(row.number, *at);
                if !self.file.is_in_sheet() && columns.iter().all(|column| column.number < *at) {
                    self.reader.error(&place, problem::cell_without_header(&cell.text));
                    break;
                } else if warned.len() < limits::COLUMNS.most && warned.insert(*at) {
                    self.reader.warn(&place, problem::unnamed_column(&cell.text));
                }
            }
        }
    }

    fn record(&self, row: Row, columns: &[Column], header: Option<&Place>, notation: Notation) -> Value {
        let mut map = Map { fields: Vec::with_capacity(columns.len()), header: header.cloned() };
        let mut cells = row.cells.into_iter().peekable();
        for column in columns {
            while cells.next_if(|(at, _)| *at < column.number).is_some() {}
            let content = cells.next_if(|(at, _)| *at == column.number).map_or(Content::Empty, |(_, cell)| {
                let form = if matches!(cell.form, Form::Typed(_)) { Form::Typed(notation) } else { cell.form };
                Content::Scalar(Scalar { text: cell.text, form, header_unit: column.unit.clone() })
            });
            insert(&mut map, &column.keys, Value { place: self.place(row.number, column.number), content });
        }
        if self.is_form || columns.iter().any(|column| column.keys.len() > 1) {
            settle(&mut map);
        }
        Value { place: self.place(row.number, columns[0].number), content: Content::Map(map) }
    }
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
