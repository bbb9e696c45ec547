//! All that Typst can see: the embedded layouts and fonts, one view as JSON, and the files to attach.
//! No disk, no packages, no clock.

use std::sync::LazyLock;

use serde_json::json;
use typst::diag::{FileError, FileResult, SourceDiagnostic};
use typst::foundations::{Bytes, Datetime, Duration};
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World, WorldExt};

use crate::diagnostic::{Problem, problem};
use crate::documents::kind::Kind;
use crate::input::has_extension;
use crate::seal::Attachment;

const VIEW: &str = "view.json";
const ATTACHMENTS: &str = "attachments.json";

const MEDIA_TYPES: [(&[&str], &str); 6] = [
    (&["json"], "application/json"),
    (&["yaml", "yml"], "application/yaml"),
    (&["csv", "tsv", "txt"], "text/csv"),
    (&["xlsx"], "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    (&["xls"], "application/vnd.ms-excel"),
    (&["ods"], "application/vnd.oasis.opendocument.spreadsheet"),
];

macro_rules! layouts {
    ($($name:literal),+) => {
        &[$(($name, include_str!(concat!("../../../templates/layout/", $name)))),+]
    };
}

const LAYOUTS: &[(&str, &str)] = layouts!(
    "memoria.typ",
    "report.typ",
    "wide.typ",
    "catalogue.typ",
    "blocks.typ",
    "drawing.typ",
    "formula.typ",
    "frame.typ",
    "style.typ",
    "tables.typ"
);

const FONT_FILES: [&[u8]; 4] = [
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

pub struct Press {
    main: FileId,
    sources: Vec<Source>,
    files: Vec<(FileId, Bytes)>,
}

impl Press {
    pub fn new(kind: Kind, view: String, attachments: &[Attachment]) -> Result<Self, Problem> {
        let id = |name: &str| {
            Ok(RootedPath::new(VirtualRoot::Project, VirtualPath::new(name).map_err(problem::defect)?).intern())
        };
        let (mut files, mut listed) = (vec![(id(VIEW)?, Bytes::from_string(view))], Vec::new());
        for (number, Attachment { name, bytes, is_input }) in attachments.iter().enumerate() {
            let (data, media) =
                (format!("attached/{number}"), MEDIA_TYPES.iter().find(|own| has_extension(name, own.0)));
            files.push((id(&data)?, Bytes::new(bytes.clone())));
            let (media, role) =
                (media.map_or("application/octet-stream", |own| own.1), if *is_input { "source" } else { "data" });
            listed.push(json!({ "name": name, "data": data, "media": media, "role": role }));
        }
        files.push((id(ATTACHMENTS)?, Bytes::from_string(json!(listed).to_string())));
        Ok(Self {
            main: id(kind.layout())?,
            sources: LAYOUTS
                .iter()
                .map(|(name, text)| Ok(Source::new(id(name)?, (*text).to_owned())))
                .collect::<Result<_, Problem>>()?,
            files,
        })
    }

    /// An error of Typst's, with the layout and the line that it is in.
    pub fn describe(&self, error: &SourceDiagnostic) -> String {
        let place = error.span.id().and_then(|id| {
            let index = self.sources.iter().position(|source| source.id() == id)?;
            let line = self.sources[index].lines().byte_to_line(self.range(error.span)?.start)?;
            Some(format!("{}:{}: ", LAYOUTS[index].0, line + 1))
        });
        format!("{}{}", place.unwrap_or_default(), error.message)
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
