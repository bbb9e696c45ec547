//! What the workbooks share. Text is only ever written as text, so none of a user's can become a formula.

use rust_decimal::Decimal;
use rust_xlsxwriter::{
    DocProperties, ExcelDateTime, Format, FormatAlign, FormatBorder, Formula, Workbook, Worksheet, XlsxError,
};

use super::view::{Block, View};
use crate::diagnostic::{Problem, problem};

pub const ACCENT: u32 = 0x17_466B;
const SHADE: u32 = 0xE9_EEF3;
const TO_FILL: u32 = 0xFD_F1D3;
const ALARM: u32 = 0xA3_1919;
/// US Letter, by Excel's code.
const PAPER: u8 = 1;
/// In points: a line of text, and the highest row that Excel takes.
const LINE_HEIGHT: f64 = 15.0;
const HIGHEST_ROW: f64 = 409.0;
/// Letters to a unit of a column's width, with room for capitals and for breaking between words.
const LETTERS_PER_UNIT: f64 = 0.8;
/// An amount in words that is yet to be typed is taken to be this long.
const USUAL_PHRASE: usize = 70;

pub enum Entry {
    Empty,
    Text(String),
    /// Shown with the decimals that it has.
    Number(Decimal),
    Rate(Decimal),
    /// An amount that the reader is to type.
    ToFill,
    /// A formula, with the amount that it gives if it gives one.
    Amount(String, Option<Decimal>),
    /// A formula, with the text that it gives.
    Phrase(String, String),
    /// A number, in Excel's format.
    Fixed(f64, String),
    /// A number that the reader may change.
    Input(f64),
    /// A formula, with the number that it gives and Excel's format for that.
    Live(String, f64, String),
}

impl Entry {
    /// How many lines it fills when wrapped to a column's width.
    fn lines(&self, width: f64) -> f64 {
        let wrapped = |letters: usize| (letters as f64 / (width * LETTERS_PER_UNIT)).ceil().max(1.0);
        match self {
            Self::Text(text) => text.lines().map(|line| wrapped(line.chars().count())).sum(),
            Self::Phrase(_, text) if text.is_empty() => wrapped(USUAL_PHRASE),
            Self::Phrase(_, text) => wrapped(text.chars().count()),
            _ => 1.0,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Look {
    Title,
    /// Runs on past its cell.
    Note,
    Alarm,
    Header,
    Group,
    Plain,
    /// As `Plain`, on one line.
    Dense,
    Total,
}

impl Look {
    fn format(self) -> Format {
        let (plain, top) = (Format::new(), Format::new().set_align(FormatAlign::Top));
        match self {
            Self::Title => plain.set_bold().set_font_size(14).set_font_color(ACCENT),
            Self::Note => plain,
            Self::Alarm => plain.set_bold().set_font_color(ALARM),
            Self::Header => top
                .set_align(FormatAlign::Center)
                .set_bold()
                .set_text_wrap()
                .set_font_color(0xFF_FFFF)
                .set_background_color(ACCENT),
            Self::Group => top.set_bold().set_background_color(SHADE),
            Self::Plain => top.set_text_wrap().set_border_bottom(FormatBorder::Hair),
            Self::Dense => top.set_border_bottom(FormatBorder::Hair),
            Self::Total => top.set_bold(),
        }
    }
}

/// One worksheet, written from the top down.
pub struct Tab {
    sheet: Worksheet,
    widths: Vec<f64>,
    next: u32,
    outcome: Result<(), XlsxError>,
}

impl Tab {
    pub fn new(name: &str, widths: &[f64]) -> Self {
        let mut sheet = Worksheet::new();
        sheet
            .set_landscape()
            .set_paper_size(PAPER)
            .set_print_fit_to_pages(1, 0)
            .set_footer("&R&P / &N")
            .set_formula_result_default("");
        let outcome = sheet.set_name(name).map(drop);
        let outcome = outcome
            .and((0..).zip(widths).try_for_each(|(column, width)| sheet.set_column_width(column, *width).map(drop)));
        Self { sheet, widths: widths.to_vec(), next: 0, outcome }
    }

    /// Under a document's own heading, with its notice of a design that fails.
    pub fn headed(name: &str, widths: &[f64], view: &View) -> Self {
        let mut tab = Self::new(name, widths);
        let particulars: Vec<String> =
            view.particulars.iter().map(|own| format!("{}: {}", own.label, own.text)).collect();
        tab.row(Look::Title, [Entry::Text(view.title.clone())]);
        tab.row(Look::Total, [Entry::Text(view.project.clone())]);
        tab.row(Look::Note, [Entry::Text(particulars.join(" · "))]);
        if let Some(Block::Notice { status: "fail", text }) = view.blocks.first() {
            tab.row(Look::Alarm, [Entry::Text(text.clone())]);
        }
        tab
    }

    /// That of the row to be written next, as a formula names it.
    pub fn number(&self) -> u32 {
        self.next + 1
    }

    /// It stays in sight, and heads each printed page.
    pub fn header(&mut self, titles: impl IntoIterator<Item = String>) {
        let outcome =
            self.sheet.set_freeze_panes(self.next + 1, 0).and_then(|sheet| sheet.set_repeat_rows(self.next, self.next));
        let outcome = outcome.map(drop);
        self.note(outcome);
        self.row(Look::Header, titles.into_iter().map(Entry::Text));
    }

    pub fn row(&mut self, look: Look, entries: impl IntoIterator<Item = Entry>) {
        let entries: Vec<Entry> = entries.into_iter().collect();
        let lines = entries.iter().zip(&self.widths).map(|(entry, width)| entry.lines(*width)).fold(1.0, f64::max);
        // LibreOffice does not fit a row to its wrapped text on opening.
        if matches!(look, Look::Header | Look::Plain) && lines > 1.0 {
            let outcome = self.sheet.set_row_height(self.next, (lines * LINE_HEIGHT).min(HIGHEST_ROW)).map(drop);
            self.note(outcome);
        }
        for (column, entry) in (0..).zip(entries) {
            let outcome = self.put(column, entry, look.format());
            self.note(outcome);
        }
        self.next += 1;
    }

    fn note(&mut self, outcome: Result<(), XlsxError>) {
        if self.outcome.is_ok() {
            self.outcome = outcome;
        }
    }

    fn put(&mut self, column: u16, entry: Entry, format: Format) -> Result<(), XlsxError> {
        let (sheet, row) = (&mut self.sheet, self.next);
        let decimals = |count: u32| format!("#,##0{}{}", if count == 0 { "" } else { "." }, "0".repeat(count as usize));
        let float = |number: Decimal| number.to_string().parse::<f64>().unwrap_or_default();
        match entry {
            Entry::Empty => sheet.write_blank(row, column, &format),
            // The mark keeps it text when someone edits the cell.
            Entry::Text(text) => sheet.write_string_with_format(row, column, text, &format.set_quote_prefix()),
            Entry::Number(number) => sheet.write_number_with_format(
                row,
                column,
                float(number),
                &format.set_num_format(decimals(number.scale())),
            ),
            Entry::Rate(rate) => {
                sheet.write_number_with_format(row, column, float(rate), &format.set_num_format("0.00##%"))
            }
            Entry::ToFill => {
                sheet.write_blank(row, column, &format.set_num_format(decimals(2)).set_background_color(TO_FILL))
            }
            Entry::Amount(formula, amount) => {
                let formula =
                    Formula::new(formula).set_result(amount.map_or_else(String::new, |amount| amount.to_string()));
                sheet.write_formula_with_format(row, column, formula, &format.set_num_format(decimals(2)))
            }
            Entry::Fixed(number, shown) => {
                sheet.write_number_with_format(row, column, number, &format.set_num_format(shown))
            }
            Entry::Input(number) => {
                sheet.write_number_with_format(row, column, number, &format.set_background_color(TO_FILL))
            }
            Entry::Live(formula, number, shown) => {
                let formula = Formula::new(formula).set_result(number.to_string());
                sheet.write_formula_with_format(row, column, formula, &format.set_num_format(shown))
            }
            Entry::Phrase(formula, text) => sheet.write_formula_with_format(
                row,
                column,
                Formula::new(formula).set_result(text),
                &format.set_align(FormatAlign::Left).set_indent(1),
            ),
        }
        .map(drop)
    }
}

/// Half up to the centavo. The inner rounding clears the binary noise that would decide a tie.
pub fn in_centavos(formula: &str, exact_decimals: u8) -> String {
    format!("ROUND(ROUND({formula},{exact_decimals}),2)")
}

/// Text within a formula, in the pieces of up to 255 letters that one may hold.
pub fn quoted(text: &str) -> String {
    let letters: Vec<char> = text.chars().collect();
    let pieces = letters.chunks(120).map(|piece| format!("\"{}\"", String::from_iter(piece).replace('"', "\"\"")));
    pieces.reduce(|whole, piece| format!("{whole}&{piece}")).unwrap_or_else(|| "\"\"".to_owned())
}

/// With a fixed date, so that the same content gives the same bytes.
pub fn undated() -> Result<Workbook, XlsxError> {
    let mut workbook = Workbook::new();
    workbook.set_properties(&DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?));
    Ok(workbook)
}

pub fn save(tabs: impl IntoIterator<Item = Tab>) -> Result<Vec<u8>, Problem> {
    let write = || {
        let mut workbook = undated()?;
        for Tab { sheet, outcome, .. } in tabs {
            outcome?;
            workbook.push_worksheet(sheet);
        }
        workbook.save_to_buffer()
    };
    write().map_err(problem::unwritable_workbook)
}
