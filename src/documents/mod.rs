//! What each document says, and the writers that set it.
//!
//! Each PDF is first composed as a plain [`view::View`], which knows nothing of Typst. A user's
//! text reaches MiniJinja and Typst only as data, never as source.

mod calculation;
mod catalogue;
mod compose;
mod data_sheets;
mod dictamen;
mod economics;
mod explanation;
mod explosion;
mod figures;
mod kind;
mod line_numbers;
mod manual;
mod materials;
mod measurements;
mod memoria;
mod pdf;
mod pipe_index;
pub mod spreadsheet;
mod unit_prices;
mod view;
mod wording;

use crate::claims::Audit;
use crate::diagnostic::{Diagnostics, Problem, problem};
use crate::dossier::Dossier;
use crate::keyed::Keyed;
use crate::package::{Document, Package};
use crate::results;
use crate::seal::{Manifest, Seal};
use crate::sources::{RESULTS_FILE, VERSION};
use catalogue::Form;
use compose::Page;
pub use explanation::explain;
pub use kind::Kind;
use view::View;
use wording::Wording;

/// One project's documents, under the name of one version of the program.
struct Edition<'a> {
    dossier: &'a Dossier,
    audit: Option<&'a Audit>,
    wording: Wording,
    seal: Seal<'a>,
}

pub fn package(dossier: &Dossier) -> Result<Package, Diagnostics> {
    let (model, edition) = (&dossier.model, Edition::of(dossier, None, VERSION)?);
    let views: Vec<_> =
        Kind::ALL.iter().filter(|kind| kind.is_built(model)).map(|kind| edition.compose(*kind)).collect();
    let (page, mut warnings) = (Page::new(dossier, &edition.wording), Diagnostics::default());
    let others = other_files(&page, &views).and_then(|mut files| {
        files.extend(calculation::workbook(&page, &edition.seal.manifest, &mut warnings)?);
        Ok(files)
    });
    let mut package = edition.print(&views)?;
    package.warnings.extend(warnings);
    package.documents.extend(others.map_err(|problem| Diagnostics::only(&model.file, problem))?);
    package.documents.push(Document { name: RESULTS_FILE.to_owned(), bytes: edition.seal.results.to_vec() });
    Ok(package)
}

/// One PDF, under the name of `version`.
pub fn single(dossier: &Dossier, audit: Option<&Audit>, kind: Kind, version: &str) -> Result<Package, Diagnostics> {
    let edition = Edition::of(dossier, audit, version)?;
    edition.print(&[edition.compose(kind)])
}

impl<'a> Edition<'a> {
    fn of(dossier: &'a Dossier, audit: Option<&'a Audit>, version: &str) -> Result<Self, Diagnostics> {
        let (sources, claims) = (&dossier.model.sources, audit.map(|audit| &audit.file));
        let (manifest, results) = (Manifest::of(version, sources, claims), results::json(dossier).as_bytes().into());
        Ok(Self {
            dossier,
            audit,
            wording: Wording::of(&dossier.model)?,
            seal: Seal { manifest, sources, claims, results },
        })
    }

    fn compose(&self, kind: Kind) -> (Kind, View) {
        let (mut page, manifest) = (Page::new(self.dossier, &self.wording), &self.seal.manifest);
        match kind {
            Kind::Memoria => memoria::write(&mut page, manifest),
            Kind::PipeIndex => pipe_index::write(&mut page),
            Kind::Catalogue => catalogue::write(&mut page, Form::Priced),
            Kind::BlankCatalogue => catalogue::write(&mut page, Form::Blank),
            Kind::Measurements => measurements::write(&mut page),
            Kind::UnitPrices => unit_prices::write(&mut page),
            Kind::Explosion => explosion::write(&mut page),
            Kind::Materials => materials::write(&mut page),
            Kind::Economics => economics::write(&mut page),
            Kind::DataSheets => data_sheets::write(&mut page),
            Kind::Manual => manual::write(&mut page),
            Kind::Dictamen => self.audit.into_iter().for_each(|audit| dictamen::write(&mut page, audit, manifest)),
        }
        (kind, page.finish(kind, manifest))
    }

    fn print(&self, views: &[(Kind, View)]) -> Result<Package, Diagnostics> {
        let model = &self.dossier.model;
        self.wording.sound(&model.file)?;
        let job = |(kind, view): &'_ (Kind, View)| {
            let attachments = if kind.carries_inputs(model) { self.seal.attachments(kind.key()) } else { Vec::new() };
            let imprint = pdf::Imprint { version: &self.seal.manifest.version, date: model.info.date };
            pdf::write(*kind, view, &attachments, imprint)
        };
        let written = pdf::write_all(views, job).map_err(|problem| Diagnostics::only(&model.file, problem))?;
        let mut package = Package { documents: Vec::new(), warnings: Diagnostics::default() };
        let mut unprintable = std::collections::BTreeSet::new();
        for ((_, view), written) in views.iter().zip(written) {
            let name = format!("{}.pdf", view.file_stem);
            unprintable.extend(written.missing_glyphs);
            written
                .not_archival
                .iter()
                .for_each(|why| package.warnings.warn(&model.file, problem::not_archival(&name, why)));
            package.documents.push(Document { name, bytes: written.bytes });
        }
        if !unprintable.is_empty() {
            package.warnings.warn(&model.file, problem::missing_glyphs(String::from_iter(unprintable)));
        }
        Ok(package)
    }
}

/// The files that stand beside a PDF, under its heading.
fn other_files(page: &Page<'_>, views: &[(Kind, View)]) -> Result<Vec<Document>, Problem> {
    let mut files = Vec::new();
    for (kind, view) in views {
        let mut add =
            |stem: &str, extension: &str, bytes| files.push(Document { name: format!("{stem}.{extension}"), bytes });
        match kind {
            Kind::Catalogue => {
                add(&view.file_stem, "xlsx", catalogue::workbook(page, view, Form::Priced)?);
                add(&view.file_stem, "bc3", catalogue::bc3(page));
            }
            Kind::BlankCatalogue => add(&view.file_stem, "xlsx", catalogue::workbook(page, view, Form::Blank)?),
            Kind::Materials => add(&view.file_stem, "xlsx", materials::workbook(page, view)?),
            Kind::Manual => add(&page.text("maintenance.calendar.file"), "ics", manual::calendar(page)),
            _ => {}
        }
    }
    Ok(files)
}

/// The rows that would price all that the project measures, as the CSV file or workbook `name`.
pub fn price_list(dossier: &Dossier, name: &str) -> Result<Package, Diagnostics> {
    let (file, wording) = (&dossier.model.file, Wording::of(&dossier.model)?);
    let bytes = catalogue::price_list(&Page::new(dossier, &wording), name)
        .map_err(|problem| Diagnostics::only(file, problem))?;
    wording.sound(file)?;
    Ok(Package { documents: vec![Document { name: name.to_owned(), bytes }], warnings: Diagnostics::default() })
}
