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
pub use styles::{Look, Shown};
use styles::{Style, Use};
use xml::{escape, opening_of};

pub const EXCEL_ROWS: u32 = 1_048_576;
const EXCEL_COLUMNS: usize = 16_384;
/// In bytes: how much of a worksheet is packed at a time.
const BATCH: usize = 1 << 17;
/// In points: a line of text, and the highest row that Excel takes.
const LINE_HEIGHT: f64 = 15.0;
const HIGHEST_ROW: f64 = 409.0;
/// Letters to a unit of a column's width, with room for capitals and for breaking between words.
const LETTERS_PER_UNIT: f64 = 0.8;
/// An amount in words that is yet to be typed is taken to be this long.
const USUAL_PHRASE: usize = 70;

/// A text that its workbook holds once, for any number of cells.
#[derive(Clone, Copy)]
pub struct Shared(usize);

pub enum Entry {
    Empty,
    Text(String),
    Shared(Shared),
    /// A text that no other cell has, and so is not worth sharing.
    Unique(String),
    /// Shown with the decimals that it has.
    Number(Decimal),
    Rate(Decimal),
    /// An amount that the reader is to type.
    ToFill,
    /// A formula, with the amount that it gives if it gives one.
    Amount(String, Option<Decimal>),
    /// A formula, with the text that it gives.
    Phrase(String, String),
    Fixed(f64, Shown),
    /// A number that the reader may change.
    Input(f64),
    /// A formula, with the number that it gives.
    Live(String, f64, Shown),
}

impl Entry {
    /// How many lines it fills when wrapped to a column's width.
    fn lines(&self, width: f64, stock: &Stock) -> f64 {
        let wrapped = |letters: usize| (letters as f64 / (width * LETTERS_PER_UNIT)).ceil().max(1.0);
        let text = match self {
            Self::Text(text) | Self::Unique(text) => text,
            Self::Shared(Shared(position)) => stock.text(*position),
            Self::Phrase(_, text) if text.is_empty() => return wrapped(USUAL_PHRASE),
            Self::Phrase(_, text) => return wrapped(text.chars().count()),
            _ => return 1.0,
        };
        if text.len() as f64 <= width * LETTERS_PER_UNIT && !text.bytes().any(|byte| byte == b'\n') {
            return 1.0;
        }
        text.lines().map(|line| wrapped(line.chars().count())).sum()
    }
}

/// A workbook in the project's colour, for its paper.
pub struct Workbook(Rc<RefCell<Stock>>);

impl Workbook {
    pub fn new(model: &Model) -> Self {
        Self(Rc::new(RefCell::new(Stock::new(&model.look))))
    }

    pub fn share(&self, text: String) -> Shared {
        Shared(self.0.borrow_mut().share(text))
    }

    pub fn tab(&self, name: &str, widths: &[f64]) -> Tab {
        let listed = self.0.borrow_mut().list(name);
        let (stock, widths) = (self.0.clone(), widths.to_vec());
        Tab { stock, listed, widths, openings: Vec::new(), rows: String::new(), packed: None, written: 0 }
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
    /// How a cell of each column starts, up to its row's number.
    openings: Vec<String>,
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
        let (xml, mut stock) = (&mut self.rows, self.stock.borrow_mut());
        let lines =
            entries.iter().zip(&self.widths).map(|(entry, width)| entry.lines(*width, &stock)).fold(1.0, f64::max);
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
        let unopened = self.openings.len() as u32 + 1..=entries.len() as u32;
        self.openings.extend(unopened.map(|column| format!("<c r=\"{}", letters(column))));
        for (opening, entry) in self.openings.iter().zip(entries) {
            xml.push_str(opening);
            xml.push_str(row);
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
        Own(String),
        Number(f64),
        /// That a formula gives.
        Text(String),
    }
    let float = |number: Decimal| Content::Number(number.to_string().parse().unwrap_or(f64::NAN));
    let text = |content| (Use::Text, Shown::General, None, content);
    let (role, shown, formula, content) = match entry {
        Entry::Empty => (Use::Figure, Shown::General, None, Content::Nothing),
        Entry::Text(own) | Entry::Unique(own) if own.is_empty() => text(Content::Nothing),
        Entry::Shared(Shared(position)) if stock.text(position).is_empty() => text(Content::Nothing),
        Entry::Text(own) => text(Content::Shared(stock.share(own))),
        Entry::Shared(Shared(position)) => text(Content::Shared(position)),
        Entry::Unique(own) => text(Content::Own(own)),
        Entry::Number(number) => (Use::Figure, Shown::Decimals(number.scale() as usize), None, float(number)),
        Entry::Rate(rate) => (Use::Figure, Shown::coded("0.00##%"), None, float(rate)),
        Entry::ToFill => (Use::Input, Shown::Decimals(2), None, Content::Nothing),
        Entry::Amount(formula, amount) => {
            (Use::Figure, Shown::Decimals(2), Some(formula), amount.map_or(Content::Text(String::new()), float))
        }
        Entry::Fixed(number, shown) => (Use::Figure, shown, None, Content::Number(number)),
        Entry::Input(number) => (Use::Input, Shown::General, None, Content::Number(number)),
        Entry::Live(formula, number, shown) => (Use::Figure, shown, Some(formula), Content::Number(number)),
        Entry::Phrase(formula, text) => (Use::Phrase, Shown::General, Some(formula), Content::Text(text)),
    };
    xml.push_str("\" s=\"");
    xml.push_str(itoa::Buffer::new().format(stock.styles.number(Style { look, role, shown })));
    match &content {
        Content::Nothing => return xml.push_str("\"/>"),
        Content::Own(text) => {
            stock.admit(text);
            return xml.extend(["\" t=\"inlineStr\"><is>", opening_of(text), &escape(text), "</t></is></c>"]);
        }
        Content::Shared(_) => xml.push_str("\" t=\"s\">"),
        Content::Number(number) if number.is_finite() => xml.push_str("\">"),
        Content::Number(_) => xml.push_str("\" t=\"e\">"),
        Content::Text(_) => xml.push_str("\" t=\"str\">"),
    }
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
