//! Sets a view as a PDF: with Typst and the layouts of `templates/layout/`, or directly where it is only long tables.

pub mod annex;
mod binder;
mod canvas;
mod packer;
mod pen;
mod subset;
mod world;

use std::collections::BTreeSet;

use jiff::civil::Date;
use typst::diag::{SourceDiagnostic, SourceResult};
use typst::foundations::{Bytes, Datetime, Smart};
use typst::visualize::{ExchangeFormat, RasterImage};
use typst_layout::PagedDocument;
use typst_pdf::{PdfOptions, PdfStandard, PdfStandards, Timestamp};

use super::kind::Kind;
use super::parallel::is_large;
use super::view::View;
use crate::diagnostic::{Diagnostics, Place, problem};
use crate::project::Model;
use crate::project::look::{Look, Picture};
use crate::seal::Attachment;
use crate::templates::LAYOUTS;
#[cfg(feature = "serve")]
pub use world::FONT_FILES;
use world::Press;
pub use world::picture_file;

pub struct Written {
    pub bytes: Vec<u8>,
    /// Characters of the text that no font has.
    pub missing_glyphs: BTreeSet<char>,
    /// Why it could not be PDF/A.
    pub not_archival: Option<String>,
}

/// What every PDF of a project is made with.
#[derive(Clone, Copy)]
pub struct Imprint<'a> {
    pub version: &'a str,
    pub model: &'a Model,
}

impl Imprint<'_> {
    /// PDF/A needs one, and the clock's would change the bytes.
    fn date(self) -> Date {
        self.model.info.date.unwrap_or(jiff::civil::date(2000, 1, 1))
    }

    fn creator(self) -> String {
        format!("carcamo {}", self.version)
    }

    fn defect(self, why: impl ToString) -> Diagnostics {
        Diagnostics::only(&self.model.file, problem::defect(why.to_string()))
    }
}

/// Stands for a character that no font has: PDF/A allows no undefined glyph.
const EMPTY_BOX: &str = "□";

/// Refuses a picture that is cut short or spoilt.
pub fn check_pictures(look: &Look) -> Result<(), Diagnostics> {
    let is_whole = |picture: &&Picture| {
        let format = ExchangeFormat::detect(&picture.bytes);
        format.is_some_and(|format| RasterImage::plain(Bytes::new(picture.bytes.clone()), format).is_ok())
    };
    let spoilt = look.pictures().find(|picture| !is_whole(picture));
    spoilt.map_or(Ok(()), |picture| Err(Diagnostics::only(&picture.place, problem::not_a_picture(&picture.name))))
}

/// An error is the project's if it has replaced any layout, since ours call on it.
fn blame(press: &Press, errors: &[SourceDiagnostic], imprint: Imprint<'_>) -> Diagnostics {
    let (templates, Some(error)) = (&imprint.model.look.templates, errors.first()) else {
        return imprint.defect("Typst stopped");
    };
    let spots = press.spots(error);
    let ours = spots.first().map_or(String::new(), |(name, spot)| format!("{}: ", Place::file(name).at(*spot)));
    let within = spots.iter().find_map(|(name, spot)| Some((templates.get(*name)?.file.at(*spot), String::new())));
    match within
        .or_else(|| LAYOUTS.iter().find_map(|(name, _)| Some((templates.get(*name)?.file.clone(), ours.clone()))))
    {
        Some((place, prefix)) => {
            Diagnostics::only(&place, problem::bad_template_file(format!("{prefix}{}", error.message)))
        }
        None => imprint.defect(format!("{ours}{}", error.message)),
    }
}

/// A large plant's documents need the memory more than they need each other's layouts.
fn compile(press: &Press, model: &Model) -> SourceResult<PagedDocument> {
    let document = typst::compile(press).output;
    if is_large(model) {
        typst::comemo::evict(0);
    }
    document
}

pub fn write(
    kind: Kind,
    view: &View,
    attachments: &[Attachment],
    imprint: Imprint<'_>,
) -> Result<Written, Diagnostics> {
    let data = serde_json::to_string(view).map_err(|error| imprint.defect(error))?;
    let mut missing_glyphs: BTreeSet<char> = data.chars().filter(|letter| !letter.is_ascii()).collect();
    missing_glyphs.retain(|letter| !world::has_glyph(*letter));
    let data = data.replace(|letter| missing_glyphs.contains(&letter), EMPTY_BOX);
    let press = Press::new(kind, data, &imprint.model.look, attachments)
        .map_err(|problem| Diagnostics::only(&imprint.model.file, problem))?;
    let document = compile(&press, imprint.model).map_err(|errors| blame(&press, &errors, imprint))?;
    let date = imprint.date();
    let midnight = Datetime::from_ymd_hms(date.year().into(), date.month() as u8, date.day() as u8, 0, 0, 0);
    let export = |standards: &[PdfStandard]| {
        let options = PdfOptions {
            ident: Smart::Custom(format!("{} {}", view.project, view.title)),
            creator: Smart::Custom(Some(imprint.creator())),
            timestamp: midnight.map(Timestamp::new_utc),
            standards: PdfStandards::new(standards).unwrap_or_default(),
            ..PdfOptions::default()
        };
        typst_pdf::pdf(&document, &options)
    };
    let (bytes, not_archival) = match export(&[PdfStandard::A_3b]) {
        Ok(bytes) => (bytes, None),
        Err(why) => {
            let why = Vec::from_iter(why.iter().map(|error| error.message.to_string())).join("; ");
            (export(&[]).map_err(|errors| blame(&press, &errors, imprint))?, Some(why))
        }
    };
    Ok(Written { bytes, missing_glyphs, not_archival })
}

/// Typst would keep every layout for as long as the process lives. Called while a document is being set, this would
/// take what its next pass reuses.
pub fn forget_old_layouts() {
    typst::comemo::evict(1);
}
