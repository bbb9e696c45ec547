//! The workbooks among the documents. Text is only ever written as text, so none of a user's can become a formula.
//!
//! Their rows are packed as they come. With `rust_xlsxwriter`, which holds every cell and its format until the end, the
//! calculation of a large plant took as long as all of its PDFs.

mod parts;
mod styles;
mod xml;

use std::cell::RefCell;
use std::io::{Cursor, Write};
use std::rc::Rc;

use rust_decimal::Decimal;
use zip::ZipWriter;

use super::view::{Block, View};
use crate::diagnostic::{Problem, letters, problem};
use crate::project::Model;
use parts::{Listed, Stock};
pub use styles::Look;
use styles::{Style, Use};
use xml::escape;

pub const EXCEL_ROWS: u32 = 1_048_576;
const EXCEL_COLUMNS: usize = 16_384;
/// In UTF-16 units.
const LONGEST_TEXT: usize = 32_767;
/// In bytes: how much of a worksheet is packed at a time.
const BATCH: usize = 1 << 17;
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
            Self::Text(text) if text.len() as f64 <= width * LETTERS_PER_UNIT && !text.contains('\n') => 1.0,
            Self::Text(text) => text.lines().map(|line| wrapped(line.chars().count())).sum(),
            Self::Phrase(_, text) if text.is_empty() => wrapped(USUAL_PHRASE),
            Self::Phrase(_, text) => wrapped(text.chars().count()),
            _ => 1.0,
        }
    }
}

/// A workbook in the project's colour, for its paper.
pub struct Workbook(Rc<RefCell<Stock>>);

impl Workbook {
    pub fn new(model: &Model) -> Self {
        Self(Rc::new(RefCell::new(Stock::new(&model.look))))
    }

    pub fn tab(&self, name: &str, widths: &[f64]) -> Tab {
        let listed = self.0.borrow_mut().list(name);
        Tab { stock: self.0.clone(), listed, widths: widths.to_vec(), rows: String::new(), packed: None, written: 0 }
    }

    /// Under a document's own heading, with its notice of a design that fails.
    pub fn headed(&self, name: &str, widths: &[f64], view: &View) -> Tab {
        let mut tab = self.tab(name, widths);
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

    pub fn save(&self, tabs: impl IntoIterator<Item = Tab>) -> Result<Vec<u8>, Problem> {
        let sheets = tabs.into_iter().map(Tab::close).collect();
        self.0.borrow().bind(sheets).map_err(problem::unwritable_workbook)
    }
}

/// One worksheet, written from the top down.
pub struct Tab {
    stock: Rc<RefCell<Stock>>,
    listed: Listed,
    widths: Vec<f64>,
    /// The XML of those that are yet to be packed.
    rows: String,
    packed: Option<ZipWriter<Cursor<Vec<u8>>>>,
    written: u32,
}

impl Tab {
    /// That of the row to be written next, as a formula names it.
    pub fn number(&self) -> u32 {
        self.written + 1
    }

    /// It stays in sight, and heads each printed page.
    pub fn header(&mut self, titles: impl IntoIterator<Item = String>) {
        self.listed.header = Some(self.number());
        self.row(Look::Header, titles.into_iter().map(Entry::Text));
    }

    pub fn row(&mut self, look: Look, entries: impl IntoIterator<Item = Entry>) {
        let entries: Vec<Entry> = entries.into_iter().collect();
        let lines = entries.iter().zip(&self.widths).map(|(entry, width)| entry.lines(*width)).fold(1.0, f64::max);
        let (xml, mut stock) = (&mut self.rows, self.stock.borrow_mut());
        self.written += 1;
        if self.written > EXCEL_ROWS || entries.len() > EXCEL_COLUMNS {
            return stock.refuse(format!("a worksheet takes {EXCEL_ROWS} rows of {EXCEL_COLUMNS} cells"));
        }
        let mut digits = itoa::Buffer::new();
        let row = digits.format(self.written);
        xml.extend(["<row r=\"", row]);
        // LibreOffice does not fit a row to its wrapped text on opening.
        if matches!(look, Look::Header | Look::Plain) && lines > 1.0 {
            let height = (lines * LINE_HEIGHT).min(HIGHEST_ROW) as u32;
            xml.extend(["\" customHeight=\"1\" ht=\"", itoa::Buffer::new().format(height)]);
        }
        xml.push_str("\">");
        for (column, entry) in (1..).zip(entries) {
            xml.extend(["<c r=\"", &letters(column), row]);
            write_cell(xml, &mut stock, look, entry);
        }
        xml.push_str("</row>");
        drop(stock);
        if self.rows.len() > BATCH && (self.packed.is_some() || self.listed.header.is_some()) {
            self.pack();
        }
    }

    fn pack(&mut self) {
        let mut pack = || -> std::io::Result<()> {
            let packed = match &mut self.packed {
                Some(packed) => packed,
                unopened => unopened.insert(self.listed.open(&self.widths)?),
            };
            packed.write_all(self.rows.as_bytes())
        };
        pack().unwrap_or_else(|error| self.stock.borrow_mut().refuse(error));
        self.rows.clear();
    }

    fn close(mut self) -> (Listed, Option<ZipWriter<Cursor<Vec<u8>>>>) {
        self.rows.push_str(&self.stock.borrow().worksheet_end());
        self.pack();
        (self.listed, self.packed)
    }
}

/// All that follows its reference.
fn write_cell(xml: &mut String, stock: &mut Stock, look: Look, entry: Entry) {
    enum Content {
        Nothing,
        Shared(usize),
        Number(f64),
        Text(String),
    }
    let decimals = |count: u32| format!("#,##0{}{}", if count == 0 { "" } else { "." }, "0".repeat(count as usize));
    let float = |number: Decimal| Content::Number(number.to_string().parse().unwrap_or(f64::NAN));
    let (role, shown, formula, content) = match entry {
        Entry::Empty => (Use::Figure, String::new(), None, Content::Nothing),
        Entry::Text(text) if text.is_empty() => (Use::Text, text, None, Content::Nothing),
        Entry::Text(text) => {
            if text.len() > LONGEST_TEXT && text.encode_utf16().count() > LONGEST_TEXT {
                stock.refuse(format!("a cell takes {LONGEST_TEXT} characters"));
            }
            (Use::Text, String::new(), None, Content::Shared(stock.share(text)))
        }
        Entry::Number(number) => (Use::Figure, decimals(number.scale()), None, float(number)),
        Entry::Rate(rate) => (Use::Figure, "0.00##%".to_owned(), None, float(rate)),
        Entry::ToFill => (Use::Input, decimals(2), None, Content::Nothing),
        Entry::Amount(formula, amount) => {
            (Use::Figure, decimals(2), Some(formula), amount.map_or(Content::Text(String::new()), float))
        }
        Entry::Fixed(number, shown) => (Use::Figure, shown, None, Content::Number(number)),
        Entry::Input(number) => (Use::Input, String::new(), None, Content::Number(number)),
        Entry::Live(formula, number, shown) => (Use::Figure, shown, Some(formula), Content::Number(number)),
        Entry::Phrase(formula, text) => (Use::Phrase, String::new(), Some(formula), Content::Text(text)),
    };
    xml.extend(["\" s=\"", itoa::Buffer::new().format(stock.styles.number(Style { look, role, shown }))]);
    xml.push_str(match content {
        Content::Nothing => return xml.push_str("\"/>"),
        Content::Shared(_) => "\" t=\"s\">",
        Content::Number(number) if number.is_finite() => "\">",
        Content::Number(_) => "\" t=\"e\">",
        Content::Text(_) => "\" t=\"str\">",
    });
    if let Some(formula) = formula {
        xml.extend(["<f>", &escape(&formula), "</f>"]);
    }
    xml.push_str("<v>");
    match content {
        Content::Shared(index) => xml.push_str(itoa::Buffer::new().format(index)),
        Content::Number(number) if number.is_finite() => xml.push_str(ryu::Buffer::new().format_finite(number)),
        Content::Text(text) => xml.push_str(&escape(&text)),
        _ => xml.push_str("#NUM!"),
    }
    xml.push_str("</v></c>");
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
