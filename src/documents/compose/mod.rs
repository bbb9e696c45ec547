//! The page that a document is composed on, and how anything on the sheet is put on it.

mod numbers;
mod passage;
mod phrases;
mod references;
mod tables;
mod tabulated;

use std::collections::BTreeMap;

use minijinja::{Value, context};

use super::kind::Kind;
use super::view::{Block, Column, Labelled, Labels, Row, Signature, Table, View};
use super::wording::Wording;
use crate::design::{Basis, Pass};
use crate::dossier::Dossier;
use crate::keyed::Keyed;
use crate::project::look::Revision;
use crate::project::{Model, Signatory};
use crate::seal::{Manifest, fingerprint};
use crate::sheet::{Quantity, Sheet, Status};

pub use tables::TermRow;

/// Stands where a value is missing.
pub const BLANK: &str = "—";

pub struct Page<'a> {
    pub dossier: &'a Dossier,
    pub model: &'a Model,
    pub sheet: &'a Sheet,
    pub basis: &'a Basis,
    pub pass: &'a Pass,
    pub wording: &'a Wording,
    pub blocks: Vec<Block>,
    /// Whether a passage gives its results without their working.
    pub is_brief: bool,
    /// The quantities of the formulas so far, by key.
    pub symbols: BTreeMap<&'static str, &'static Quantity>,
}

impl<'a> Page<'a> {
    pub fn new(dossier: &'a Dossier, wording: &'a Wording) -> Self {
        let Dossier { model, sheet, design, .. } = dossier;
        Self {
            dossier,
            model,
            sheet,
            basis: &design.basis,
            pass: &design.pass,
            wording,
            blocks: Vec::new(),
            is_brief: false,
            symbols: BTreeMap::new(),
        }
    }

    pub fn push(&mut self, block: Block) {
        self.blocks.push(block);
    }

    pub fn text(&self, key: &str) -> String {
        self.wording.text(key)
    }

    pub fn fill(&self, key: &str, context: Value) -> String {
        self.wording.fill(key, context)
    }

    /// The phrase for one of a closed set of words.
    pub fn word(&self, group: &str, word: impl Keyed) -> String {
        self.text(&[group, ".", word.key()].concat())
    }

    pub fn chapter(&mut self, key: &str) {
        self.heading(1, key, context! {});
    }

    pub fn heading(&mut self, level: u8, key: &str, context: Value) {
        self.push(Block::heading(level, self.fill(key, context)));
    }

    /// A paragraph that takes no values.
    pub fn say(&mut self, key: &str) {
        self.say_with(key, context! {});
    }

    pub fn say_with(&mut self, key: &str, context: Value) {
        self.push(Block::Paragraph { text: self.fill(key, context) });
    }

    pub fn notice(&mut self, status: Status, key: &str, context: Value) {
        self.push(Block::Notice { status: status.key(), text: self.fill(key, context) });
    }

    /// No document of a design that fails may pass for a sound one.
    pub fn notice_of_failures(&mut self) {
        let failures: Vec<_> = self.sheet.checks().iter().filter(|check| check.status == Status::Fail).collect();
        if !failures.is_empty() {
            let titles: indexmap::IndexSet<String> = failures.iter().map(|check| self.rule_title(check.rule)).collect();
            self.notice(
                Status::Fail,
                "common.failures",
                context! { count => failures.len(), titles => Vec::from_iter(titles) },
            );
        }
    }

    /// `kind` is `None` for a workbook. The blank catalogue has a fingerprint of its own: against that of the inputs, a
    /// bidder could try guesses at the prices.
    pub fn imprint(&self, kind: Option<Kind>, manifest: &Manifest) -> String {
        let blank = kind == Some(Kind::BlankCatalogue);
        let fingerprint = if blank {
            fingerprint(&serde_json::to_vec(&self.blocks).unwrap_or_default())
        } else {
            manifest.fingerprint()
        };
        let attached = kind.is_some_and(|kind| kind.carries_inputs(self.model));
        self.fill("common.imprint", context! { fingerprint, blank, attached, version => &manifest.version })
    }

    fn revisions(&self) -> Option<Table> {
        let row = |own: &Revision| {
            let texts = [
                Some(own.mark.clone()),
                own.date.map(|date| self.short_date(date)),
                own.description.clone(),
                own.author.clone(),
            ];
            Row::of(texts.map(Option::unwrap_or_default))
        };
        let rows: Vec<Row> = self.model.look.revisions.iter().map(row).collect();
        let header = self.wording.list("common.revisions").iter().map(|title| title.as_str().into()).collect();
        let columns = vec![Column::Text(1.0), Column::Short, Column::Text(6.0), Column::Text(2.5)];
        (!rows.is_empty()).then(|| Table { columns, header, rows, ..Table::default() })
    }

    pub fn finish(mut self, kind: Kind, manifest: &Manifest) -> View {
        references::resolve(&mut self.blocks);
        let info = &self.model.info;
        let revision = info.revision.clone().or_else(|| Some(self.model.look.revisions.last()?.mark.clone()));
        let own = |name: &str| self.text(&format!("{}.{name}", kind.key()));
        let (title, date) = (own("title"), info.date);
        let code = info.code.iter().cloned().chain([own("code")]).collect::<Vec<_>>().join("-");
        let labelled = |name: &str, text: String| Labelled { label: self.text(&format!("common.label.{name}")), text };
        let long_date = date.map(|date| {
            self.fill(
                "common.date",
                context! {
                    day => date.day(),
                    month => self.wording.nth("common.months", date.month() as usize - 1),
                    year => date.year(),
                },
            )
        });
        let particulars = [
            ("client", &info.client),
            ("location", &info.location),
            ("tender", &info.tender),
            ("code", &Some(code.clone())),
            ("revision", &revision),
            ("date", &long_date),
        ];
        let title_block = [
            ("project", Some(info.name.clone())),
            ("document", Some(title.clone())),
            ("code", Some(code.clone())),
            ("revision", revision.clone()),
            ("date", date.map(|date| self.short_date(date))),
        ];
        let signature = |(role, person): (&str, &Signatory)| Signature {
            role: self.text(&format!("common.label.{role}")),
            name: person.name.clone().unwrap_or_default(),
            licence: person.licence.clone().unwrap_or_default(),
        };
        let [contents, sheet, of, table, figure, name, licence, page_sum, running_sum] =
            ["contents", "sheet", "of", "table", "figure", "name", "licence", "page_sum", "running_sum"]
                .map(|name| self.text(&format!("common.label.{name}")));
        View {
            file_stem: own("file"),
            language: info.language.key(),
            title,
            project: info.name.clone(),
            firm: info.firm.clone(),
            particulars: particulars
                .into_iter()
                .filter_map(|(name, text)| Some(labelled(name, text.clone()?)))
                .collect(),
            title_block: title_block
                .into_iter()
                .map(|(name, text)| labelled(name, text.unwrap_or_else(|| BLANK.to_owned())))
                .collect(),
            imprint: self.imprint(Some(kind), manifest),
            signatures: [
                ("prepared_by", &info.prepared_by),
                ("reviewed_by", &info.reviewed_by),
                ("approved_by", &info.approved_by),
            ]
            .map(signature)
            .into(),
            revisions: self.revisions(),
            labels: Labels { contents, sheet, of, table, figure, name, licence, page_sum, running_sum },
            blocks: self.blocks,
        }
    }
}
