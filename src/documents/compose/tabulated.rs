//! Worked passages as the rows of one table, each formula on a line. A large plant's would fill the memoria with
//! dozens of pages that differ only in their figures.

use super::Page;
use crate::documents::view::{Block, Cell, Column, Row, Step};
use crate::sheet::typeset::Math;

const COLUMNS: [Column; 5] =
    [Column::Text(3.0), Column::Text(3.4), Column::Text(4.6), Column::Text(1.7), Column::Text(2.3)];

impl Page<'_> {
    /// What `work` prints, in a table whose caption is the wording's `key`.
    pub fn tabulated(&mut self, key: &str, work: impl FnOnce(&mut Self)) {
        let start = self.blocks.len();
        work(self);
        let (mut rows, mut others) = (Vec::new(), Vec::new());
        for block in self.blocks.split_off(start) {
            match block {
                Block::Heading { text, .. } => rows.push(Row::group(text)),
                Block::Paragraph { text } => rows.push(Row::of([text])),
                Block::Step(step) => rows.push(row_of(*step)),
                Block::Choice { taken, rejected, source } => {
                    rows.push(Row::of([format!("{taken} {rejected}"), source]))
                }
                Block::Check { verdict, title, symbol, detail, source, advice, .. } => {
                    let [before, after] =
                        [format!("{title}:"), format!("{detail}. {advice}")].map(|text| Math::Word { text });
                    let said = Math::Row { parts: [before].into_iter().chain(symbol).chain([after]).collect() };
                    rows.push(Row::of([Cell::Formula(said.into()), Cell::Verdict(verdict), source.into()]));
                }
                // A passage's data, which have no substitution.
                Block::Table(table) if table.columns.len() == COLUMNS.len() - 1 => {
                    rows.extend(table.rows.into_iter().map(|mut row| {
                        row.cells.insert(2.min(row.cells.len()), "".into());
                        row
                    }));
                }
                other => others.push(other),
            }
        }
        self.table(&self.text(key), "common.tabulated", &COLUMNS, rows);
        self.blocks.extend(others);
    }
}

fn row_of(Step { title, symbol, formula, substitution, result, also, note, source, .. }: Step) -> Row {
    // The right side stays a row of its own, so that a lone fraction takes no parentheses.
    let right =
        formula.into_iter().flat_map(|formula| [Math::Operator { sign: '=' }, Math::Row { parts: vec![formula] }]);
    let equation = Math::Row { parts: [symbol].into_iter().chain(right).collect() };
    let also = (!also.is_empty()).then(|| Math::Word { text: format!("({also})") });
    Row::of([
        if note.is_empty() { title } else { format!("{title}. {note}") }.into(),
        Cell::Formula(equation.into()),
        substitution.map_or("".into(), |numbers| Cell::Formula(numbers.into())),
        Cell::Formula(Math::row([result].into_iter().chain(also)).into()),
        source.into(),
    ])
}
