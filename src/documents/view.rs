//! A document as plain data: finished text and numbers, in reading order. A writer decides how it
//! looks, and nothing else.

use serde::{Serialize, Serializer};

use super::figures::Drawing;
use crate::sheet::Check;
use crate::sheet::typeset::Math;

#[derive(Clone, Debug, Serialize)]
pub struct View {
    pub file_stem: String,
    pub language: &'static str,
    pub title: String,
    pub project: String,
    pub firm: Option<String>,
    /// Client, place, tender, code, revision and date, where the project gives them.
    pub particulars: Vec<Labelled>,
    /// Project, document, code, revision and date: on every page.
    pub title_block: Vec<Labelled>,
    /// The fingerprint of the inputs, and the program: under the title block.
    pub imprint: String,
    pub signatures: Vec<Signature>,
    pub revisions: Option<Table>,
    /// Words that the layout itself needs.
    pub labels: Labels,
    pub blocks: Vec<Block>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Labelled {
    pub label: String,
    pub text: String,
}

#[derive(Clone, Debug, Serialize)]
pub struct Signature {
    pub role: String,
    /// Empty where it is to be filled in by hand.
    pub name: String,
    pub licence: String,
}

#[derive(Clone, Debug, Serialize)]
pub struct Labels {
    pub contents: String,
    pub sheet: String,
    pub of: String,
    pub table: String,
    pub figure: String,
    pub name: String,
    pub licence: String,
    pub page_sum: String,
    pub running_sum: String,
}

#[derive(Clone, Debug, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Block {
    Heading {
        level: u8,
        text: String,
        /// `3.2`, once the document is whole.
        number: String,
    },
    Paragraph {
        text: String,
    },
    List {
        items: Vec<String>,
    },
    /// A box that must not be missed.
    Notice {
        status: &'static str,
        text: String,
    },
    Step(Box<Step>),
    Check {
        #[serde(skip)]
        of: Checked,
        verdict: Verdict,
        title: String,
        symbol: Option<Math>,
        detail: String,
        source: String,
        advice: String,
    },
    Choice {
        taken: String,
        rejected: String,
        source: String,
    },
    Table(Table),
    Figure {
        caption: String,
        drawing: Drawing,
    },
    /// The project's own, by the name of its file among the layouts.
    Picture {
        file: String,
        caption: String,
    },
    Signatures,
    PageBreak,
}

#[derive(Clone, Debug, Serialize)]
pub struct Step {
    pub title: String,
    pub symbol: Math,
    /// `None` where the result is a plain zero.
    pub formula: Option<Math>,
    /// `None` where the formula only names another value.
    pub substitution: Option<Math>,
    pub result: Math,
    /// The result in a second unit.
    pub also: String,
    /// The id with the formula, and the substitution with its result, each on one line: the PDF's alternative text.
    pub spoken: [String; 2],
    pub note: String,
    pub source: String,
}

#[derive(Clone, Debug, Serialize)]
pub struct Verdict {
    pub status: &'static str,
    pub text: String,
}

#[derive(Clone, Debug, Default, Serialize)]
pub struct Table {
    /// Empty for a table that is not numbered.
    pub caption: String,
    pub columns: Vec<Column>,
    pub header: Vec<Cell>,
    pub rows: Vec<Row>,
    /// Printed small, under the table.
    pub legend: Vec<Cell>,
    /// Kept on one page, however long.
    pub whole: bool,
}

#[derive(Clone, Copy, Debug, Serialize)]
#[serde(tag = "kind", content = "share", rename_all = "kebab-case")]
pub enum Column {
    /// Wraps, in this share of the width that the other columns leave.
    Text(f32),
    /// As wide as its content: to the right, or centred.
    Number,
    Short,
    /// One of a year's, marked where its cell holds anything.
    Week,
}

#[derive(Clone, Debug, Serialize)]
pub struct Row {
    pub style: RowStyle,
    /// With fewer cells than columns, the first cell spans the difference.
    pub cells: Vec<Cell>,
    /// Where it counts toward its page's sum: its centavos, if it has any.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub amount: Option<[Option<i64>; 1]>,
}

#[derive(Clone, Copy, Debug, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum RowStyle {
    Plain,
    Group,
    Total,
    /// With room to write in.
    Form,
}

impl Row {
    pub fn of<C: Into<Cell>>(cells: impl IntoIterator<Item = C>) -> Self {
        Self { style: RowStyle::Plain, cells: cells.into_iter().map(Into::into).collect(), amount: None }
    }

    pub fn group(title: String) -> Self {
        Self { style: RowStyle::Group, ..Self::of([title]) }
    }

    pub fn styled(self, style: RowStyle) -> Self {
        Self { style, ..self }
    }

    pub fn total(label: String, amount: String) -> Self {
        Self { style: RowStyle::Total, ..Self::of([label, amount]) }
    }
}

/// What is rare is boxed: a large plant has millions.
#[derive(Clone, Debug, Serialize)]
#[serde(untagged)]
pub enum Cell {
    Text(String),
    /// A symbol, and the text that follows it.
    Symbol {
        symbol: Box<Math>,
        text: String,
    },
    /// On one line. A layout is given it as text.
    #[serde(serialize_with = "as_typed")]
    Formula(Box<Math>),
    Verdict(Verdict),
    /// The section that works a check out. It is empty until the document is whole, and where none does.
    Reference {
        #[serde(skip)]
        to: Box<Checked>,
        section: String,
    },
}

fn as_typed<S: Serializer>(formula: &Math, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&formula.typed())
}

#[derive(Clone, Debug)]
pub struct Checked {
    pub id: String,
    pub rule: &'static str,
}

impl Checked {
    pub fn of(check: &Check) -> Self {
        Self { id: check.id(), rule: check.rule.key }
    }
}

impl Block {
    pub fn heading(level: u8, text: String) -> Self {
        Self::Heading { level, text, number: String::new() }
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}
