//! What each document says, and the writer that sets it.
//!
//! Each document is first composed as a plain [`view::View`], which knows nothing of Typst. A user's
//! text reaches MiniJinja and Typst only as data, never as source.

mod catalogue;
mod compose;
mod figures;
mod line_numbers;
mod memoria;
mod pdf;
mod pipe_index;
mod view;
mod wording;

use std::thread;

use crate::diagnostic::{Diagnostics, Problem, problem};
use crate::dossier::Dossier;
use crate::keyed::{Keyed, keyed};
use crate::package::{Document, Package};
use crate::results;
use compose::Page;
use view::View;
use wording::Wording;

const RESULTS_FILE: &str = "results.json";

keyed! {
    /// The key names the document's layout and its part of the wording.
    pub enum Kind {
        Memoria = "memoria",
        PipeIndex = "pipe-index",
        Catalogue = "catalogue",
    }
}

pub fn package(dossier: &Dossier) -> Result<Package, Diagnostics> {
    let refuse = |problem| Diagnostics::only(&dossier.model.file, problem);
    let wording = Wording::of(dossier.model.info.language).map_err(refuse)?;
    let views: Vec<View> =
        Kind::ALL.iter().map(|kind| compose(dossier, &wording, *kind)).collect::<Result<_, _>>().map_err(refuse)?;
    let written: Vec<Result<pdf::Written, Problem>> = thread::scope(|scope| {
        let writers: Vec<_> =
            Kind::ALL.iter().zip(&views).map(|(kind, view)| scope.spawn(|| pdf::write(*kind, view))).collect();
        writers
            .into_iter()
            .map(|writer| writer.join().unwrap_or_else(|_| Err(problem::defect("the PDF writer stopped"))))
            .collect()
    });
    let mut package = Package { documents: Vec::new(), warnings: Diagnostics::default() };
    let mut unprintable = std::collections::BTreeSet::new();
    for (view, written) in views.iter().zip(written) {
        let written = written.map_err(refuse)?;
        unprintable.extend(written.missing_glyphs);
        package.documents.push(Document { name: format!("{}.pdf", view.file_stem), bytes: written.bytes });
    }
    if !unprintable.is_empty() {
        package.warnings.warn(&dossier.model.file, problem::missing_glyphs(String::from_iter(unprintable)));
    }
    package.documents.push(Document { name: RESULTS_FILE.to_owned(), bytes: results::json(dossier).into_bytes() });
    Ok(package)
}

fn compose(dossier: &Dossier, wording: &Wording, kind: Kind) -> Result<View, Problem> {
    let mut page = Page::new(dossier, wording);
    match kind {
        Kind::Memoria => memoria::write(&mut page),
        Kind::PipeIndex => pipe_index::write(&mut page),
        Kind::Catalogue => catalogue::write(&mut page),
    }
    let view = page.finish(kind);
    wording.fault().map_or(Ok(view), Err)
}
