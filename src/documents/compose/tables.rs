//! Tables of text, and tables of the sheet's values.

use minijinja::context;

use super::Page;
use crate::documents::view::{Block, Cell, Column, Row, Table};
use crate::seal::Manifest;
use crate::sheet::{Item, Passage, Quantity, Scope, Status, Term};
use crate::units::unit::ONE;

/// A row of a table of values: what it is about, its values, and the worst of its checks.
pub struct TermRow {
    pub lead: Vec<String>,
    pub terms: Vec<Option<Term>>,
    pub status: Option<Status>,
}

impl TermRow {
    pub fn new<Lead: ToString, T: Into<Option<Term>>>(
        lead: impl IntoIterator<Item = Lead>,
        terms: impl IntoIterator<Item = T>,
    ) -> Self {
        Self {
            lead: lead.into_iter().map(|text| text.to_string()).collect(),
            terms: terms.into_iter().map(Into::into).collect(),
            status: None,
        }
    }

    pub fn judged(self, status: Status) -> Self {
        Self { status: Some(status), ..self }
    }
}

impl Page<'_> {
    /// A table whose header is the list `key` of the wording. With no rows there is no table.
    pub fn table(&mut self, caption: &str, key: &str, columns: &[Column], rows: Vec<Row>) {
        let header = self.wording.list(key).iter().map(|title| title.as_str().into()).collect();
        self.put(Table { caption: caption.to_owned(), columns: columns.to_vec(), header, rows, ..Table::default() });
    }

    /// A numbered table whose caption and header are the wording's `caption` and `columns` under `key`.
    pub fn captioned(&mut self, key: &str, columns: &[Column], rows: Vec<Row>) {
        let caption = self.fill(&format!("{key}.caption"), context! { currency => &self.model.info.currency });
        self.table(&caption, &format!("{key}.columns"), columns, rows);
    }

    /// The files behind the fingerprint.
    pub fn files(&mut self, manifest: &Manifest) {
        let rows = manifest.files.iter().chain(&manifest.claims).map(|file| Row::of([&*file.name, &file.sha256]));
        self.table("", "common.files", &[Column::Text(1.0), Column::Short], rows.collect());
    }

    pub fn put(&mut self, table: Table) {
        if !table.rows.is_empty() {
            self.push(Block::Table(table));
        }
    }

    /// The wording's list `key` holds the caption, and then the titles of the leading columns. Each
    /// quantity heads its column with its own symbol and unit, and is named in the legend.
    pub fn term_table(&mut self, key: &str, leading: &[Column], quantities: &[&Quantity], rows: Vec<TermRow>) {
        let judged = rows.iter().any(|row| row.status.is_some());
        let row = |row: TermRow| {
            let values =
                row.terms.iter().zip(quantities).map(|(term, quantity)| self.digits(*term, self.tabled(quantity)));
            Row::of(
                row.lead
                    .into_iter()
                    .chain(values)
                    .map(Cell::from)
                    .chain(row.status.map(|status| Cell::Verdict(self.verdict(status)))),
            )
        };
        self.figure_table(key, leading, quantities, rows.into_iter().map(row).collect(), judged);
    }

    /// The same, without the columns that no row fills.
    pub fn sparse_table(&mut self, key: &str, leading: &[Column], quantities: &[&Quantity], mut rows: Vec<TermRow>) {
        let filled: Vec<usize> =
            (0..quantities.len()).filter(|column| rows.iter().any(|row| row.terms[*column].is_some())).collect();
        rows.iter_mut().for_each(|row| row.terms = filled.iter().map(|column| row.terms[*column]).collect());
        self.term_table(key, leading, &filled.iter().map(|column| quantities[*column]).collect::<Vec<_>>(), rows);
    }

    /// The same, with whichever of the quantities each row's scope holds.
    pub fn scope_table<'s>(
        &mut self,
        key: &str,
        leading: &[Column],
        quantities: &[&'static Quantity],
        rows: impl IntoIterator<Item = (Vec<String>, &'s Scope, Option<Status>)>,
    ) {
        let row = |(lead, scope, status)| {
            let terms = quantities.iter().map(|quantity| self.sheet.find(scope, quantity)).collect();
            TermRow { lead, terms, status }
        };
        let rows: Vec<TermRow> = rows.into_iter().map(row).collect();
        if rows.iter().flat_map(|row| &row.terms).any(Option::is_some) {
            self.sparse_table(key, leading, quantities, rows);
        }
    }

    /// The same, for rows that are already written out.
    pub fn figure_table(
        &mut self,
        key: &str,
        leading: &[Column],
        quantities: &[&Quantity],
        rows: Vec<Row>,
        judged: bool,
    ) {
        let titles = (1..=leading.len()).map(|index| Cell::from(self.wording.nth(key, index)));
        let symbols = quantities.iter().map(|quantity| {
            let unit = self.tabled(quantity).unit;
            Cell::Symbol {
                symbol: self.symbol_of(quantity).into(),
                text: if unit == ONE { String::new() } else { format!("\n({})", self.unit(unit)) },
            }
        });
        self.put(Table {
            whole: false,
            caption: self.text(key),
            columns: leading
                .iter()
                .copied()
                .chain(quantities.iter().map(|_| Column::Number))
                .chain(judged.then_some(Column::Short))
                .collect(),
            header: titles.chain(symbols).chain(judged.then(|| self.text("common.label.verdict").into())).collect(),
            rows,
            legend: quantities
                .iter()
                .map(|quantity| Cell::Symbol {
                    symbol: self.symbol_of(quantity).into(),
                    text: format!(": {}.", self.title_of(quantity)),
                })
                .collect(),
        });
    }

    /// The worst verdict of the checks in some passages.
    pub fn worst<'p>(&self, passages: impl IntoIterator<Item = &'p Passage>) -> Status {
        let items = passages.into_iter().flat_map(|passage| self.sheet.items(passage));
        items
            .filter_map(|item| if let Item::Check(check) = item { Some(check.status) } else { None })
            .min()
            .unwrap_or(Status::Pass)
    }
}
