use std::fmt;
use std::path::Path;
use std::sync::Arc;

/// Where a value stands. The file is named as the project names it, so no result depends on the
/// folder that holds the project.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Place {
    /// Shared, since every value has a place.
    names: Arc<Names>,
    pub spot: Spot,
}

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Names {
    file: String,
    sheet: Option<String>,
}

/// A position within a file or sheet, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Spot {
    Whole,
    /// In text, the column is a character's; in a CSV file, a field's.
    Line {
        line: u32,
        column: u32,
    },
    Cell {
        row: u32,
        column: u32,
    },
}

impl Place {
    pub fn file(name: &str) -> Self {
        Self { names: Arc::new(Names { file: name.to_owned(), sheet: None }), spot: Spot::Whole }
    }

    pub fn in_sheet(&self, sheet: &str) -> Self {
        Self {
            names: Arc::new(Names { file: self.names.file.clone(), sheet: Some(sheet.to_owned()) }),
            spot: self.spot,
        }
    }

    /// With the folder of its file, unless it names that already.
    pub fn within(&self, folder: &Path) -> Self {
        let path = Path::new(&self.names.file);
        let file = if path.starts_with(folder) { path.to_owned() } else { folder.join(path) }.display().to_string();
        Self { names: Arc::new(Names { file, sheet: self.names.sheet.clone() }), spot: self.spot }
    }

    pub fn file_name(&self) -> &str {
        &self.names.file
    }

    pub fn is_in_sheet(&self) -> bool {
        self.names.sheet.is_some()
    }

    pub fn at(&self, spot: Spot) -> Self {
        Self { spot, ..self.clone() }
    }

    /// Without the column of a line, as a report cites it.
    pub fn cited(&self) -> String {
        match self.spot {
            Spot::Line { line, .. } => format!("{}:{line}", self.names.file),
            Spot::Whole | Spot::Cell { .. } => self.to_string(),
        }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}", self.names.file)?;
        if let Some(sheet) = &self.names.sheet {
            write!(formatter, "#{sheet}")?;
        }
        match self.spot {
            Spot::Whole => Ok(()),
            Spot::Line { line, column } => write!(formatter, ":{line}:{column}"),
            Spot::Cell { row, column } => write!(formatter, "!{}{row}", letters(column)),
        }
    }
}

/// Counts from 1 as a spreadsheet's columns do: A to Z, and then AA.
pub fn letters(column: u32) -> String {
    let mut letters = String::new();
    write_letters(column, &mut letters);
    letters
}

/// Writes [`letters`] at the end of `text`.
pub fn write_letters(column: u32, text: &mut String) {
    if let Some(index) = column.checked_sub(1) {
        write_letters(index / 26, text);
        text.push(char::from(b'A' + (index % 26) as u8));
    }
}

impl Spot {
    /// What follows this much of a text.
    pub fn after(text: &str) -> Self {
        let count = |number: usize| u32::try_from(number + 1).unwrap_or(u32::MAX);
        let last = text.rsplit('\n').next().unwrap_or_default();
        Self::Line { line: count(text.matches('\n').count()), column: count(last.chars().count()) }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn columns_are_lettered_as_in_a_spreadsheet() {
        assert_eq!([1, 26, 27, 702, 16_384].map(super::letters), ["A", "Z", "AA", "ZZ", "XFD"]);
    }
}
