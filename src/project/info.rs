use jiff::civil::Date;

pub use crate::templates::Language;

/// What the covers and title blocks say.
#[derive(Clone, Debug)]
pub struct Info {
    pub name: String,
    pub client: Option<String>,
    pub firm: Option<String>,
    pub location: Option<String>,
    /// Starts each document's code.
    pub code: Option<String>,
    pub tender: Option<String>,
    pub revision: Option<String>,
    pub date: Option<Date>,
    pub language: Language,
    /// ISO 4217.
    pub currency: String,
    pub line_number: Vec<NumberPart>,
    /// Whether the PDFs carry the project's files.
    pub attachments: bool,
    pub prepared_by: Signatory,
    pub reviewed_by: Signatory,
    pub approved_by: Signatory,
}

#[derive(Clone, Debug, Default)]
pub struct Signatory {
    pub name: Option<String>,
    /// Cédula profesional.
    pub licence: Option<String>,
}

/// A piece of the pattern for line numbers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum NumberPart {
    Text(String),
    Size,
    Service,
    Number,
    Class,
    Id,
}
