//! A project as one workbook, with every key there to be filled in.

use std::collections::HashSet;

use indexmap::IndexSet;
use rust_xlsxwriter::{
    DataValidation, DocProperties, ExcelDateTime, Format, FormatAlign, FormatBorder, Formula, Note, Worksheet,
    XlsxError,
};

use super::cells::{Cell, Leaf, leaves, stands_inline};
use super::find;
use crate::diagnostic::letters;
use crate::input::SECTIONS;
use crate::input::plain::{Fields, Plain};
use crate::input::shape::{Entry, Takes, paths};
use crate::project::look;
use crate::vocabulary::{capitalised, fold, spanish_key, spanish_word};

const GUIDE: &str = include_str!("../../templates/wording/es/workbook.txt");
const GUIDE_SHEET: &str = "Léeme";
const CHOICES_SHEET: &str = "Listas";
const TO_FILL: u32 = 0xFF_FBEA;
const RULE: u32 = 0xC8_CED4;
const GREY: u32 = 0x66_6666;
/// A list with more keys than this stands on its side, unless it has more records than this.
const WIDEST_TABLE: usize = 30;
/// Rows past a table's last that have its drop-down lists.
const SPARE_ROWS: u32 = 500;
/// Leaves room, in Excel's 31 letters, for a number that tells like names apart.
const LONGEST_NAME: usize = 24;
/// Letters that fit in a form's column of notes.
const NOTE_WIDTH: usize = 100;

#[derive(Default)]
struct Writer {
    /// The sections, and then the tables that they name.
    sheets: [Vec<Worksheet>; 2],
    /// Folded.
    names: HashSet<String>,
    choices: IndexSet<&'static [&'static str]>,
}

/// A key on a sheet, with a cell for each record.
struct Field {
    leaf: Leaf,
    unit: String,
    note: String,
    cells: Vec<Cell>,
}

pub fn write(project: &Fields) -> Result<Vec<u8>, XlsxError> {
    let mut writer = Writer::default();
    let sections = || SECTIONS.iter().filter(|section| !section.inner.is_empty());
    let name = |entry: &Entry| capitalised(spanish_key(entry.key));
    writer.names.extend(sections().map(|section| fold(&name(section))));
    for section in sections() {
        let records = match find(project, section.key) {
            Some(Plain::Keys(fields)) => std::slice::from_ref(fields),
            Some(Plain::Rows(rows)) => rows,
            _ => &[],
        };
        let mut fields = writer.fields(section, records)?;
        if section.key == "project" {
            fields.extend(writer.field(Leaf(vec![&SECTIONS[0]]), "", std::slice::from_ref(project)).ok());
        }
        let sheet = writer.sheet(&name(section), section, &fields)?;
        writer.sheets[0].push(sheet);
    }
    // An empty sheet shows the columns of each kind of table that the project does not have yet.
    for list in paths(&SECTIONS).into_iter().filter_map(|path| path[1..].last().copied()) {
        let is_new = !writer.names.iter().any(|taken| taken.starts_with(&fold(&name(list))));
        if list.takes == Takes::Rows && !stands_inline(list) && is_new {
            writer.table(list, "", &[])?;
        }
    }
    let mut workbook = undated()?;
    // With a fixed date, the same project gives the same bytes.
    let choices = writer.choices_sheet()?;
    [guide()?]
        .into_iter()
        .chain(writer.sheets.into_iter().flatten())
        .chain([choices])
        .for_each(|sheet| workbook.push_worksheet(sheet));
    workbook.save_to_buffer()
}

fn guide() -> Result<Worksheet, XlsxError> {
    let mut sheet = Worksheet::new();
    sheet
        .set_name(GUIDE_SHEET)?
        .set_screen_gridlines(false)
        .set_landscape()
        .set_print_fit_to_pages(1, 0)
        .set_column_width(0, 130)?;
    let title = Format::new().set_bold().set_font_size(13).set_font_color(u32::from_be_bytes([
        0,
        look::ACCENT[0],
        look::ACCENT[1],
        look::ACCENT[2],
    ]));
    for (row, line) in (0..).zip(GUIDE.lines()) {
        match line.strip_prefix("# ") {
            Some(heading) => sheet.write_string_with_format(row, 0, heading, &title)?,
            None => sheet.write_string(row, 0, line)?,
        };
    }
    Ok(sheet)
}

fn heading() -> Format {
    Format::new().set_bold().set_font_color(0xFF_FFFF).set_background_color(u32::from_be_bytes([
        0,
        look::ACCENT[0],
        look::ACCENT[1],
        look::ACCENT[2],
    ]))
}

impl Field {
    fn format(&self, base: Format) -> Format {
        match self.leaf.entry().takes {
            Takes::Date => base.set_num_format("yyyy-mm-dd"),
            Takes::Money => base.set_num_format("#,##0.00####"),
            _ if self.leaf.is_text() => base.set_num_format("@"),
            _ => base,
        }
    }
}

fn put(sheet: &mut Worksheet, row: u32, column: u16, cell: &Cell, format: &Format) -> Result<(), XlsxError> {
    match cell {
        Cell::Empty => sheet.write_blank(row, column, format),
        Cell::Text(text) => sheet.write_string_with_format(row, column, text, format),
        Cell::Number(number) => sheet.write_number_with_format(row, column, *number, format),
        Cell::Date(date) => {
            let date = ExcelDateTime::from_ymd(
                date.year().cast_unsigned(),
                date.month().cast_unsigned(),
                date.day().cast_unsigned(),
            )?;
            sheet.write_datetime_with_format(row, column, date, format)
        }
    }
    .map(drop)
}

impl Writer {
    fn fields(&mut self, list: &'static Entry, records: &[Fields]) -> Result<Vec<Field>, XlsxError> {
        leaves(&list.inner).into_iter().map(|leaf| self.field(leaf, list.key, records)).collect()
    }

    fn field(&mut self, leaf: Leaf, list: &str, records: &[Fields]) -> Result<Field, XlsxError> {
        let unit = leaf.unit(records);
        let cell = |record: &Fields| match leaf.value_in(record) {
            Some(Plain::Rows(rows)) if rows.len() > 1 || !stands_inline(leaf.entry()) => {
                let owner = if let Some(Plain::Text(id)) = find(record, "id") { id } else { "" };
                self.table(leaf.entry(), owner, rows).map(|name| Cell::Text(format!("#{name}")))
            }
            value => Ok(value.map_or(Cell::Empty, |value| leaf.cell(value, &unit))),
        };
        let cells = records.iter().map(cell).collect::<Result<_, _>>()?;
        Ok(Field { note: leaf.note(list), leaf, unit, cells })
    }

    /// Adds the sheet of a list within the record `owner`, and gives its name.
    fn table(&mut self, list: &'static Entry, owner: &str, rows: &[Fields]) -> Result<String, XlsxError> {
        let wanted = format!("{} {owner}", capitalised(spanish_key(list.key)));
        let allowed = |letter: &char| (letter.is_alphanumeric() && letter.len_utf16() == 1) || " -._".contains(*letter);
        let stem = String::from_iter(wanted.chars().filter(allowed).take(LONGEST_NAME));
        let mut name = crate::input::tidy(&stem);
        let mut number = 1;
        while !self.names.insert(fold(&name)) {
            number += 1;
            name = crate::input::tidy(&format!("{stem} {number}"));
        }
        let fields = self.fields(list, rows)?;
        let mut sheet = self.sheet(&name, list, &fields)?;
        if rows.is_empty() {
            sheet.set_tab_color(GREY);
        }
        self.sheets[1].push(sheet);
        Ok(name)
    }

    fn sheet(&mut self, name: &str, list: &Entry, fields: &[Field]) -> Result<Worksheet, XlsxError> {
        let mut sheet = Worksheet::new();
        sheet.set_name(name)?.set_landscape().set_print_fit_to_pages(1, 0).set_freeze_panes(1, 1)?;
        let records = fields.first().map_or(0, |field| field.cells.len());
        match list.takes {
            Takes::Rows if fields.len() <= WIDEST_TABLE || records > WIDEST_TABLE => {
                self.upright(&mut sheet, fields, records as u32)?
            }
            Takes::Rows => self.on_its_side(&mut sheet, fields, records as u16 + 1)?,
            _ => self.on_its_side(&mut sheet, fields, 1)?,
        }
        Ok(sheet)
    }

    fn upright(&mut self, sheet: &mut Worksheet, fields: &[Field], records: u32) -> Result<(), XlsxError> {
        sheet.set_row_height(0, 48)?;
        for (column, field) in (0..).zip(fields) {
            let name = field.leaf.name();
            let title = if field.unit.is_empty() { name } else { format!("{name} [{}]", field.unit) };
            let texts =
                field.cells.iter().map(|cell| if let Cell::Text(text) = cell { text.chars().count() } else { 0 });
            let (width, format) =
                (texts.fold(title.chars().count() / 2 + 2, usize::max).clamp(11, 60), field.format(Format::new()));
            sheet.set_column_width(column, width as f64 + 2.0)?.set_column_format(column, &format)?;
            sheet.write_string_with_format(0, column, title, &heading().set_text_wrap().set_align(FormatAlign::Top))?;
            let height = 18 * (field.note.chars().count() as u32 / 45 + 2);
            sheet.insert_note(
                0,
                column,
                &Note::new(&field.note).add_author_prefix(false).set_width(320).set_height(height),
            )?;
            let filled = (1..).zip(&field.cells).filter(|(_, cell)| !matches!(cell, Cell::Empty));
            filled.into_iter().try_for_each(|(row, cell)| put(sheet, row, column, cell, &format))?;
            if let Some(list) = self.drop_down(&field.leaf) {
                sheet.add_data_validation(1, column, records + SPARE_ROWS, column, &list)?;
            }
        }
        Ok(())
    }

    /// With so many `columns` of values.
    fn on_its_side(&mut self, sheet: &mut Worksheet, fields: &[Field], columns: u16) -> Result<(), XlsxError> {
        let values = (1..=columns).map(|number| {
            (
                if columns == 1 { "Valor".to_owned() } else { format!("Valor {number}") },
                if columns == 1 { 60 } else { 30 },
            )
        });
        let titles = [("Dato".to_owned(), 54)]
            .into_iter()
            .chain(values)
            .chain([("Unidad".to_owned(), 10), ("Nota".to_owned(), 100)]);
        for (column, (title, width)) in (0..).zip(titles) {
            sheet.set_column_width(column, width)?.write_string_with_format(0, column, title, &heading())?;
        }
        let group =
            |field: &Field| Some(field.leaf.0[0]).filter(|first| !first.inner.is_empty()).map(|first| first.key);
        for (at, field) in fields.iter().enumerate() {
            let starts_group = at > 0 && group(field) != group(&fields[at - 1]);
            let plain = Format::new()
                .set_align(FormatAlign::Top)
                .set_border_top(if starts_group { FormatBorder::Medium } else { FormatBorder::Thin })
                .set_border_color(RULE);
            let (row, format) =
                (at as u32 + 1, field.format(plain.clone().set_background_color(TO_FILL).set_align(FormatAlign::Left)));
            sheet.write_string_with_format(row, 0, field.leaf.name(), &plain)?;
            let cells = (1..=columns).zip(field.cells.iter().chain(std::iter::repeat(&Cell::Empty)));
            cells.into_iter().try_for_each(|(column, cell)| put(sheet, row, column, cell, &format))?;
            sheet.write_string_with_format(row, columns + 1, &field.unit, &plain)?;
            sheet.write_string_with_format(
                row,
                columns + 2,
                &field.note,
                &plain.set_font_color(GREY).set_text_wrap(),
            )?;
            sheet.set_row_height(row, 15.0 * field.note.chars().count().div_ceil(NOTE_WIDTH).max(1) as f64)?;
            if let Some(list) = self.drop_down(&field.leaf) {
                sheet.add_data_validation(row, 1, row, columns, &list)?;
            }
        }
        Ok(())
    }

    /// It refuses nothing, since each word has other names.
    fn drop_down(&mut self, leaf: &Leaf) -> Option<DataValidation> {
        let words = leaf.choices()?;
        let column = letters(self.choices.insert_full(words).0 as u32 + 1);
        let range = Formula::new(format!("{CHOICES_SHEET}!${column}$1:${column}${}", words.len()));
        Some(DataValidation::new().allow_list_formula(range).show_error_message(false))
    }

    fn choices_sheet(&self) -> Result<Worksheet, XlsxError> {
        let mut sheet = Worksheet::new();
        sheet.set_name(CHOICES_SHEET)?.set_tab_color(GREY);
        for (column, words) in (0..).zip(&self.choices) {
            sheet.set_column_width(column, 26)?.write_column(0, column, words.iter().map(|word| spanish_word(word)))?;
        }
        Ok(sheet)
    }
}

/// With a fixed date, so that the same content gives the same bytes.
fn undated() -> Result<rust_xlsxwriter::Workbook, XlsxError> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    workbook.set_properties(&DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?));
    Ok(workbook)
}
