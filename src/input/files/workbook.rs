//! One sheet of an `.xlsx` workbook. Cells are streamed, so a stray far-off one costs nothing.

use std::collections::BTreeMap;
use std::io::Cursor;

use calamine::{DataRef, Reader as _, Xlsx, XlsxError};

use super::table::{Grid, Row};
use crate::diagnostic::{Place, problem};
use crate::input::Reader;
use crate::input::tree::{Form, Scalar};
use crate::input::vocabulary::{fold, keys_named, nearest};
use crate::units::numeral::Notation;
use crate::units::without_noise;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

/// The sheet that a project asks for: by name or, with none, the one called after the list `key`.
pub struct Wanted<'a> {
    pub sheet: Option<&'a str>,
    pub key: &'a str,
    pub named_at: &'a Place,
}

pub(super) fn grid(reader: &Reader<'_>, bytes: &[u8], file: &Place, wanted: &Wanted<'_>) -> Option<Grid> {
    let mut workbook = reader.accept(file, Workbook::new(Cursor::new(bytes)).map_err(problem::invalid_workbook))?;
    let names = workbook.sheet_names();
    let found = match wanted.sheet {
        Some(sheet) => {
            names.iter().find(|name| *name == sheet).or_else(|| names.iter().find(|name| fold(name) == fold(sheet)))
        }
        None => names.iter().find(|name| names.len() == 1 || keys_named(name).contains(&wanted.key)),
    };
    let Some(sheet) = found else {
        let asked = wanted.sheet.unwrap_or(wanted.key);
        let known = || names.iter().map(String::as_str);
        reader.error(
            wanted.named_at,
            problem::unknown_sheet(asked, problem::suggestion(nearest(asked, known()), known())),
        );
        return None;
    };
    let file = file.in_sheet(sheet);
    let rows = reader.accept(&file, rows(&mut workbook, sheet).map_err(problem::invalid_workbook))?;
    Some(Grid { file, rows, notation: Notation::PointLikely })
}

fn rows(workbook: &mut Workbook<'_>, sheet: &str) -> Result<Vec<Row>, XlsxError> {
    let mut rows: BTreeMap<u32, BTreeMap<u32, Scalar>> = BTreeMap::new();
    let mut put = |(row, column): (u32, u32), cell: Scalar| {
        if !cell.is_blank() {
            rows.entry(row.saturating_add(1)).or_default().insert(column.saturating_add(1), cell);
        }
    };
    let mut cells = workbook.worksheet_cells_reader(sheet)?;
    while let Some((cell, style)) = cells.next_cell_with_style_id()? {
        let format = cells.styles().get(style).and_then(|style| style.number_format.as_ref());
        put(
            cell.get_position(),
            scalar(cell.get_value(), format.is_some_and(|format| shows_percent(&format.format_code))),
        );
    }
    drop(cells);
    let mut cells = workbook.worksheet_cells_reader(sheet)?;
    while let Some(cell) = cells.next_cell_with_formula()? {
        if cell.formula.is_some() && cell.value == DataRef::Empty {
            put(cell.pos, Scalar::of(Form::FormulaWithoutValue, ""));
        }
    }
    Ok(rows.into_iter().map(|(number, cells)| Row { number, cells: cells.into_iter().collect() }).collect())
}

/// A `%` in quotes or after a backslash is only a label, and does not scale the number.
fn shows_percent(format: &str) -> bool {
    format.replace("\\%", "").split('"').step_by(2).any(|unquoted| unquoted.contains('%'))
}

fn scalar(value: &DataRef<'_>, percent: bool) -> Scalar {
    // A spreadsheet shows 15 figures; what lies past them is noise.
    let number = |number: f64| {
        let (shown, sign) = if percent { (number * 100.0, " %") } else { (number, "") };
        Scalar::of(Form::Number, &format!("{}{sign}", without_noise(shown, 15)))
    };
    match value {
        DataRef::Int(whole) => number(*whole as f64),
        DataRef::Float(value) => number(*value),
        DataRef::String(text) => Scalar::typed(text),
        DataRef::SharedString(text) => Scalar::typed(text),
        DataRef::Bool(flag) => Scalar::typed(&flag.to_string()),
        DataRef::DateTime(moment) if (0.0..3e6).contains(&moment.as_f64()) => {
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            Scalar::of(Form::Date, &format!("{year:04}-{month:02}-{day:02}"))
        }
        DataRef::DateTime(moment) => Scalar::of(Form::Date, &moment.as_f64().to_string()),
        DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => Scalar::of(Form::Date, text),
        DataRef::Error(error) => Scalar::of(Form::Error, &error.to_string()),
        DataRef::Empty => Scalar::typed(""),
    }
}
