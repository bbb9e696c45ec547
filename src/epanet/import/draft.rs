//! A project's files as they are being written, each line with the line of the `.inp` that it comes from.

use crate::units::{Unit, without_noise};

/// More than any `.inp` states, and fewer than would show binary noise.
const FIGURES: usize = 10;

pub struct Draft {
    pub name: String,
    pub lines: Vec<(Option<u32>, String)>,
}

/// A list of the project. An empty cell states nothing.
pub struct Table<const COLUMNS: usize> {
    pub key: &'static str,
    pub columns: [(&'static str, Option<Unit>); COLUMNS],
    pub rows: Vec<(u32, [String; COLUMNS])>,
}

pub fn figure(number: f64) -> String {
    (without_noise(number, FIGURES) + 0.0).to_string()
}

pub fn measure(number: f64, unit: Unit) -> String {
    format!("{} {}", figure(number), unit.typed())
}

/// A JSON string is also one in YAML.
pub fn quoted(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

impl Draft {
    pub fn add(&mut self, source: Option<u32>, line: impl Into<String>) {
        self.lines.push((source, line.into()));
    }

    pub fn bytes(&self) -> Vec<u8> {
        self.lines.iter().flat_map(|(_, line)| line.bytes().chain([b'\n'])).collect()
    }
}

impl<const COLUMNS: usize> Table<COLUMNS> {
    /// Adds the list to `project`: as a CSV file, which is given back, or in place if a spreadsheet would misread it.
    pub fn write(&self, project: &mut Draft) -> Option<Draft> {
        if self.suits_a_spreadsheet() {
            let file = self.as_csv();
            project.add(None, format!("{}: {}", self.key, file.name));
            return Some(file);
        }
        project.add(None, format!("{}:", self.key));
        for (source, cells) in &self.rows {
            let field = |((key, unit), cell): (&(&str, Option<Unit>), &String)| {
                format!("{key}: {}", unit.map_or_else(|| quoted(cell), |unit| format!("{cell} {}", unit.typed())))
            };
            let stated = self.columns.iter().zip(cells).filter(|(_, cell)| !cell.is_empty());
            project.add(Some(*source), format!("  - {{ {} }}", stated.map(field).collect::<Vec<_>>().join(", ")));
        }
        None
    }

    /// A spreadsheet takes some text for a formula, and a table's reader takes some for its row of totals.
    fn suits_a_spreadsheet(&self) -> bool {
        let is_plain = |((_, unit), cell): (&(&str, Option<Unit>), &String)| {
            unit.is_some() || !cell.starts_with(['=', '+', '-', '@'])
        };
        self.rows.iter().all(|(_, cells)| self.columns.iter().zip(cells).all(is_plain))
            && self.rows.last().is_none_or(|(_, cells)| !crate::input::is_totals_label(&cells[0]))
    }

    fn as_csv(&self) -> Draft {
        let is_used = |column: &usize| self.rows.iter().any(|(_, cells)| !cells[*column].is_empty());
        let used: Vec<usize> = (0..COLUMNS).filter(is_used).collect();
        let line = |cells: &[String; COLUMNS]| {
            let cell = |column: &usize| match &cells[*column] {
                text if text.contains([',', '"']) => format!("\"{}\"", text.replace('"', "\"\"")),
                text => text.clone(),
            };
            used.iter().map(cell).collect::<Vec<_>>().join(",")
        };
        let header =
            self.columns.map(|(key, unit)| unit.map_or(key.to_owned(), |unit| format!("{key} [{}]", unit.typed())));
        let rows = self.rows.iter().map(|(source, cells)| (Some(*source), line(cells)));
        let mut file = Draft { name: format!("{}.csv", self.key), lines: vec![(None, line(&header))] };
        file.lines.extend(rows);
        // Without a byte-order mark, Excel would not take it for UTF-8.
        if file.lines.iter().any(|(_, line)| !line.is_ascii()) {
            file.lines[0].1.insert(0, '\u{feff}');
        }
        file
    }
}
