//! Sets a view as a PDF, with Typst and the layouts of `templates/layout/`.

mod world;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use jiff::civil::Date;
use typst::diag::SourceDiagnostic;
use typst::foundations::{Datetime, Smart};
use typst_layout::PagedDocument;
use typst_pdf::{PdfOptions, PdfStandard, PdfStandards, Timestamp};

use super::kind::Kind;
use super::view::View;
use crate::diagnostic::{Problem, problem};
use crate::seal::Attachment;
use world::Press;

pub struct Written {
    pub bytes: Vec<u8>,
    /// Characters of the text that no font has.
    pub missing_glyphs: BTreeSet<char>,
    /// Why it could not be PDF/A.
    pub not_archival: Option<String>,
}

/// What a PDF's metadata says of its making.
#[derive(Clone, Copy)]
pub struct Imprint<'a> {
    pub version: &'a str,
    pub date: Option<Date>,
}

/// Stands for a character that no font has: PDF/A allows no undefined glyph.
const EMPTY_BOX: &str = "□";
/// PDF/A needs a date, and the clock's would change the bytes.
const UNDATED: Date = jiff::civil::date(2000, 1, 1);

/// In their order, on as many threads as there are cores: more would only hold more documents in memory.
pub fn write_all(
    views: &[(Kind, View)],
    write: impl Fn(&(Kind, View)) -> Result<Written, Problem> + Sync,
) -> Result<Vec<Written>, Problem> {
    let (next, cores) = (AtomicUsize::new(0), thread::available_parallelism().map_or(1, usize::from));
    let work = || -> Vec<_> {
        let taken = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        taken.map_while(|index| views.get(index).map(|view| (index, write(view)))).collect()
    };
    let shares: Result<Vec<_>, _> = thread::scope(|scope| {
        let writers: Vec<_> = (0..cores.min(views.len())).map(|_| scope.spawn(work)).collect();
        writers.into_iter().map(|writer| writer.join()).collect::<Vec<_>>().into_iter().collect()
    });
    let written: BTreeMap<usize, _> =
        shares.map_err(|_| problem::defect("the PDF writer stopped"))?.into_iter().flatten().collect();
    written.into_values().collect()
}

pub fn write(kind: Kind, view: &View, attachments: &[Attachment], imprint: Imprint<'_>) -> Result<Written, Problem> {
    let data = serde_json::to_string(view).map_err(problem::defect)?;
    let missing_glyphs: BTreeSet<char> = data
        .chars()
        .filter(|letter| !letter.is_ascii())
        .collect::<BTreeSet<_>>()
        .into_iter()
        .filter(|letter| !world::has_glyph(*letter))
        .collect();
    let press = Press::new(kind, data.replace(|letter| missing_glyphs.contains(&letter), EMPTY_BOX), attachments)?;
    let describe =
        |errors: &[SourceDiagnostic]| errors.iter().map(|error| press.describe(error)).collect::<Vec<_>>().join("; ");
    let document: PagedDocument = typst::compile(&press).output.map_err(|errors| problem::defect(describe(&errors)))?;
    let date = imprint.date.unwrap_or(UNDATED);
    let midnight = Datetime::from_ymd_hms(date.year().into(), date.month() as u8, date.day() as u8, 0, 0, 0);
    let export = |standards: &[PdfStandard]| {
        let options = PdfOptions {
            ident: Smart::Custom(format!("{} {}", view.project, view.title)),
            creator: Smart::Custom(Some(format!("carcamo {}", imprint.version))),
            timestamp: midnight.map(Timestamp::new_utc),
            standards: PdfStandards::new(standards).map_err(|error| error.message().to_string())?,
            ..PdfOptions::default()
        };
        typst_pdf::pdf(&document, &options).map_err(|errors| describe(&errors))
    };
    let (bytes, not_archival) = match export(&[PdfStandard::A_3b]) {
        Ok(bytes) => (bytes, None),
        Err(why) => (export(&[]).map_err(problem::defect)?, Some(why)),
    };
    // Typst would keep every layout for as long as the process lives.
    typst::comemo::evict(2);
    Ok(Written { bytes, missing_glyphs, not_archival })
}
