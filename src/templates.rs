//! The layouts and the wording of `templates/`. A project may replace any one with a file of the same name.

use crate::keyed::{Keyed, keyed};

keyed! {
    /// A language that the documents can be written in.
    pub enum Language {
        Spanish = "es",
        English = "en",
    }
}

/// Each name, with its text.
pub type Embedded = &'static [(&'static str, &'static str)];

macro_rules! embedded {
    ($folder:literal, $extension:literal: $($name:literal),+) => {
        &[$(($name, include_str!(concat!("../templates/", $folder, "/", $name, $extension)))),+]
    };
}

macro_rules! wording {
    ($folder:literal) => {
        embedded!($folder, ".yaml": "blank-catalogue", "calculation", "catalogue", "checks", "common", "data-sheets",
            "dictamen", "economics", "explosion", "maintenance", "materials", "measurements", "memoria", "pipe-index",
            "quantities", "sources", "unit-prices")
    };
}

pub const LAYOUTS: Embedded = embedded!("layout", "": "memoria.typ", "report.typ", "wide.typ", "catalogue.typ",
    "blocks.typ", "drawing.typ", "formula.typ", "frame.typ", "style.typ", "tables.typ");

impl Language {
    /// A phrase's key starts with the name of its file.
    pub fn wording(self) -> Embedded {
        match self {
            Self::Spanish => wording!("wording/es"),
            Self::English => wording!("wording/en"),
        }
    }

    pub fn wording_file(self, name: &str) -> String {
        format!("{name}.{}.yaml", self.key())
    }

    /// Every template, by the name that a project's copy of it has.
    pub fn templates(self) -> impl Iterator<Item = (String, &'static str)> {
        let layouts = LAYOUTS.iter().map(|(name, text)| ((*name).to_owned(), *text));
        layouts.chain(self.wording().iter().map(move |(name, text)| (self.wording_file(name), *text)))
    }
}
