//! What each document says, and the writers that set it.
//!
//! Each PDF is first composed as a plain [`view::View`], which knows nothing of Typst. A user's
//! text reaches MiniJinja and Typst only as data, never as source.

mod annexes;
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
mod parallel;
mod pdf;
mod pipe_index;
#[cfg(feature = "serve")]
pub mod screen;
mod spreadsheet;
mod unit_prices;
mod view;
mod wording;

use std::collections::BTreeSet;

use crate::claims::Audit;
use crate::diagnostic::{Diagnostics, Problem, problem};
use crate::dossier::Dossier;
use crate::keyed::Keyed;
use crate::package::{Document, Package};
use crate::project::Model;
use crate::results;
use crate::seal::{LONGEST_RESULTS, Manifest, Seal};
use crate::sources::{RESULTS_FILE, VERSION, flat_name};
use catalogue::Form;
use compose::Page;
pub use explanation::explain;
pub use kind::Kind;
#[cfg(feature = "serve")]
pub use pdf::FONT_FILES;
use view::View;
use wording::Wording;

/// One project's documents, under the name of one version of the program.
struct Edition<'a> {
    dossier: &'a Dossier,
    audit: Option<&'a Audit>,
    wording: Wording,
    seal: Seal<'a>,
}

/// What one thread does at a time.
#[derive(Clone, Copy)]
enum Job {
    /// With its annex, and the files that stand beside it.
    Pdf(Kind),
    Calculation,
    Results,
}

impl Job {
    /// The longest go first, so that no core is left to end alone.
    fn turn(self, model: &Model) -> u8 {
        match self {
            Self::Pdf(Kind::Memoria) | Self::Calculation => 0,
            // These take much memory, and keep it.
            Self::Results if parallel::is_large(model) => 3,
            Self::Pdf(Kind::UnitPrices | Kind::Explosion | Kind::Economics | Kind::DataSheets) => 2,
            _ => 1,
        }
    }
}

pub fn package(dossier: &Dossier) -> Result<Package, Diagnostics> {
    let (model, edition) = (&dossier.model, Edition::of(dossier, None, VERSION)?);
    let pdfs = Kind::ALL.iter().copied().filter(|kind| kind.is_built(model)).map(Job::Pdf);
    let mut jobs: Vec<Job> = pdfs.collect();
    jobs.insert(1, Job::Calculation);
    jobs.push(Job::Results);
    let parts = parallel::each(&jobs, parallel::threads_for(model), |job| job.turn(model), |job| edition.work(*job));
    let parts = parts.ok_or_else(|| Diagnostics::only(&model.file, problem::defect("a writer stopped")))?;
    let mut package = edition.bind(parts)?;
    package.documents.sort_by_key(|document| !document.name.ends_with(".pdf"));
    Ok(package)
}

/// One PDF and its annex, if it has one, under the name of `version`.
pub fn single(dossier: &Dossier, audit: Option<&Audit>, kind: Kind, version: &str) -> Result<Package, Diagnostics> {
    let edition = Edition::of(dossier, audit, version)?;
    edition.bind(vec![edition.print(kind, &mut edition.compose(kind))])
}

/// What one job made.
#[derive(Default)]
struct Part {
    documents: Vec<Document>,
    warnings: Diagnostics,
    missing_glyphs: BTreeSet<char>,
}

impl<'a> Edition<'a> {
    fn of(dossier: &'a Dossier, audit: Option<&'a Audit>, version: &str) -> Result<Self, Diagnostics> {
        let (sources, claims) = (&dossier.model.sources, audit.map(|audit| &audit.file));
        pdf::check_pictures(&dossier.model.look)?;
        let may_fit = dossier.sheet.entries().len() * results::LEAST_PER_VALUE <= LONGEST_RESULTS;
        let (manifest, results) = (Manifest::of(version, sources, claims), may_fit.then(|| results::json(dossier)));
        Ok(Self {
            dossier,
            audit,
            wording: Wording::of(&dossier.model)?,
            seal: Seal { manifest, sources, claims, results },
        })
    }

    fn compose(&self, kind: Kind) -> View {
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
        page.finish(kind, manifest)
    }

    fn work(&self, job: Job) -> Result<Part, Diagnostics> {
        let (page, mut part) = (Page::new(self.dossier, &self.wording), Part::default());
        let files = match job {
            Job::Calculation => {
                calculation::workbook(&page, &self.seal.manifest, &mut part.warnings).map(Vec::from_iter)
            }
            Job::Results => {
                let text = self.seal.results.clone().unwrap_or_else(|| results::json(self.dossier));
                Ok(vec![Document { name: RESULTS_FILE.to_owned(), bytes: text.into_bytes() }])
            }
            Job::Pdf(kind) => {
                let mut view = self.compose(kind);
                part = self.print(kind, &mut view)?;
                other_files(&page, kind, &view)
            }
        };
        part.documents.extend(files.map_err(|problem| Diagnostics::only(&page.model.file, problem))?);
        Ok(part)
    }

    fn print(&self, kind: Kind, view: &mut View) -> Result<Part, Diagnostics> {
        let (model, mut part) = (&self.dossier.model, Part::default());
        let annex = annexes::split(&Page::new(self.dossier, &self.wording), view);
        self.wording.sound(&model.file)?;
        let carried = |is_annex| {
            if kind.carries_inputs(model) { self.seal.attachments(kind.key(), is_annex) } else { Vec::new() }
        };
        let imprint = pdf::Imprint { version: &self.seal.manifest.version, model };
        let annex = annex.map(|annex| (pdf::annex::write(&annex, &carried(true), imprint), annex.file_stem));
        for (written, stem) in
            [(pdf::write(kind, view, &carried(false), imprint), view.file_stem.clone())].into_iter().chain(annex)
        {
            let (written, name) = (written?, format!("{stem}.pdf"));
            part.missing_glyphs.extend(written.missing_glyphs);
            written
                .not_archival
                .iter()
                .for_each(|why| part.warnings.warn(&model.file, problem::not_archival(&name, why)));
            part.documents.push(Document { name, bytes: written.bytes });
        }
        Ok(part)
    }

    /// A project's wording names the files, so each name is made one that stays in its folder.
    fn bind(&self, parts: Vec<Result<Part, Diagnostics>>) -> Result<Package, Diagnostics> {
        let (file, mut unprintable, mut names) = (&self.dossier.model.file, BTreeSet::new(), BTreeSet::new());
        pdf::forget_old_layouts();
        self.wording.sound(file)?;
        let mut package = Package { documents: Vec::new(), warnings: self.wording.warnings.clone() };
        for part in parts {
            let part = part?;
            unprintable.extend(part.missing_glyphs);
            package.warnings.extend(part.warnings);
            for Document { name, bytes } in part.documents {
                if !names.insert(name.to_lowercase()) {
                    return Err(Diagnostics::only(file, problem::repeated_document(name)));
                }
                let name = if name == RESULTS_FILE { name } else { flat_name(&name) };
                package.documents.push(Document { name, bytes });
            }
        }
        if !unprintable.is_empty() {
            package.warnings.warn(file, problem::missing_glyphs(String::from_iter(unprintable)));
        }
        Ok(package)
    }
}

/// The files that stand beside a PDF, under its heading.
fn other_files(page: &Page<'_>, kind: Kind, view: &View) -> Result<Vec<Document>, Problem> {
    let file = |extension: &str, bytes| Document { name: format!("{}.{extension}", view.file_stem), bytes };
    Ok(match kind {
        Kind::Memoria => figures::dxf::files(page, view),
        Kind::Catalogue => {
            vec![file("xlsx", catalogue::workbook(page, view, Form::Priced)?), file("bc3", catalogue::bc3(page))]
        }
        Kind::BlankCatalogue => vec![file("xlsx", catalogue::workbook(page, view, Form::Blank)?)],
        Kind::Materials => vec![file("xlsx", materials::workbook(page, view)?)],
        Kind::Manual => vec![Document {
            name: format!("{}.ics", page.text("maintenance.calendar.file")),
            bytes: manual::calendar(page),
        }],
        _ => Vec::new(),
    })
}

/// The rows that would price all that the project measures, as the CSV file or workbook `name`.
pub fn price_list(dossier: &Dossier, name: &str) -> Result<Package, Diagnostics> {
    let (file, wording) = (&dossier.model.file, Wording::of(&dossier.model)?);
    let bytes = catalogue::price_list(&Page::new(dossier, &wording), name)
        .map_err(|problem| Diagnostics::only(file, problem))?;
    wording.sound(file)?;
    Ok(Package { documents: vec![Document { name: name.to_owned(), bytes }], warnings: Diagnostics::default() })
}
