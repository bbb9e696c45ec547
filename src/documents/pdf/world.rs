//! All that Typst can see: the layouts and fonts, one view as JSON, the project's pictures and the files to attach.
//! No disk, no packages, no clock.

use std::sync::LazyLock;

use serde_json::json;
use typst::diag::{FileError, FileResult, SourceDiagnostic};
use typst::foundations::{Bytes, Datetime, Duration};
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World, WorldExt};

use crate::diagnostic::{Problem, Spot, problem};
use crate::documents::kind::Kind;
use crate::input::has_extension;
use crate::project::look::{Look, Picture};
use crate::seal::{Attachment, fingerprint};
use crate::templates::LAYOUTS;

const VIEW: &str = "view.json";
const LOOK: &str = "look.json";
const ATTACHMENTS: &str = "attachments.json";

const MEDIA_TYPES: [(&[&str], &str); 6] = [
    (&["json"], "application/json"),
    (&["yaml", "yml"], "application/yaml"),
    (&["csv", "tsv", "txt"], "text/csv"),
    (&["xlsx"], "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    (&["xls"], "application/vnd.ms-excel"),
    (&["ods"], "application/vnd.oasis.opendocument.spreadsheet"),
];

/// The text's in regular, bold and italic, and that of mathematics.
pub static FONT_FILES: [&[u8]; 4] = [
    include_bytes!("../../../assets/fonts/Carlito-Regular.ttf"),
    include_bytes!("../../../assets/fonts/Carlito-Bold.ttf"),
    include_bytes!("../../../assets/fonts/Carlito-Italic.ttf"),
    include_bytes!("../../../assets/fonts/NewCMMath-Book.otf"),
];

static FONTS: LazyLock<Vec<Font>> =
    LazyLock::new(|| FONT_FILES.into_iter().flat_map(|file| Font::iter(Bytes::new(file))).collect());
static BOOK: LazyLock<LazyHash<FontBook>> = LazyLock::new(|| LazyHash::new(FontBook::from_fonts(FONTS.iter())));
static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| LazyHash::new(<Library as LibraryExt>::default()));

pub fn has_glyph(letter: char) -> bool {
    FONTS.iter().any(|font| font.info().coverage.contains(letter.into()))
}

pub fn media_type(name: &str) -> &'static str {
    MEDIA_TYPES.iter().find(|own| has_extension(name, own.0)).map_or("application/octet-stream", |own| own.1)
}

/// What a layout calls a picture.
pub fn picture_file(picture: &Picture) -> String {
    format!("picture-{}", fingerprint(picture.name.as_bytes()))
}

pub struct Press {
    main: FileId,
    sources: Vec<Source>,
    files: Vec<(FileId, Bytes)>,
}

impl Press {
    pub fn new(kind: Kind, view: String, look: &Look, attachments: &[Attachment]) -> Result<Self, Problem> {
        let id = |name: &str| {
            Ok(RootedPath::new(VirtualRoot::Project, VirtualPath::new(name).map_err(problem::defect)?).intern())
        };
        let (mut files, mut listed) = (vec![(id(VIEW)?, Bytes::from_string(view))], Vec::new());
        for (number, Attachment { name, bytes, is_input }) in attachments.iter().enumerate() {
            let (data, role) = (format!("attached/{number}"), if *is_input { "source" } else { "data" });
            files.push((id(&data)?, Bytes::new(bytes.clone())));
            listed.push(json!({ "name": name, "data": data, "media": media_type(name), "role": role }));
        }
        files.push((id(ATTACHMENTS)?, Bytes::from_string(json!(listed).to_string())));
        for picture in look.pictures() {
            files.push((id(&picture_file(picture))?, Bytes::new(picture.bytes.clone())));
        }
        let settings = json!({
            "accent": look.accent(),
            "logo": look.logo.as_ref().map(picture_file),
            "paper": look.paper.sides(),
            "decimal_comma": look.has_decimal_comma,
        });
        files.push((id(LOOK)?, Bytes::from_string(settings.to_string())));
        let text = |name: &str, ours: &str| look.templates.get(name).map_or(ours, |own| &own.text).to_owned();
        Ok(Self {
            main: id(kind.layout())?,
            sources: LAYOUTS
                .iter()
                .map(|(name, ours)| Ok(Source::new(id(name)?, text(name, ours))))
                .collect::<Result<_, Problem>>()?,
            files,
        })
    }

    /// The layouts that an error of Typst's passes through, the innermost first, each with its spot.
    pub fn spots(&self, error: &SourceDiagnostic) -> Vec<(&'static str, Spot)> {
        let spot = |id: Option<FileId>, range: Option<std::ops::Range<usize>>| {
            let index = self.sources.iter().position(|source| Some(source.id()) == id)?;
            Some((LAYOUTS[index].0, Spot::after(self.sources[index].text().get(..range?.start)?)))
        };
        let callers = error.trace.iter().filter_map(|point| spot(point.span.id(), self.range(point.span)));
        spot(error.span.id(), self.range(error.span)).into_iter().chain(callers).collect()
    }
}

impl World for Press {
    fn library(&self) -> &LazyHash<Library> {
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &BOOK
    }

    fn main(&self) -> FileId {
        self.main
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        self.sources.iter().find(|source| source.id() == id).cloned().ok_or(FileError::AccessDenied)
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        self.files.iter().find(|file| file.0 == id).map(|file| file.1.clone()).ok_or(FileError::AccessDenied)
    }

    fn font(&self, index: usize) -> Option<Font> {
        FONTS.get(index).cloned()
    }

    fn today(&self, _offset: Option<Duration>) -> Option<Datetime> {
        None
    }
}
