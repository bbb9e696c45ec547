//! What the program's page asks of the library. It is no part of the public API, and may change in any release.

#![allow(missing_docs)]

mod inputs;
mod origin;

use std::sync::OnceLock;

use crate::convert;
use crate::diagnostic::{Diagnostics, Locale, Place, problem};
use crate::documents;
pub use crate::documents::FONT_FILES;
pub use crate::documents::screen::{Overview, Trail};
use crate::dossier::Dossier;
pub use crate::input::embedded_yaml;
use crate::input::has_extension;
use crate::input::plain::{self, Fields};
use crate::package::{Document, Package};
use crate::project::{Language, Model};
pub use crate::sources::flat_name;
pub use inputs::{Changes, Section};
pub use origin::{Uploads, Watch};

/// A project as it was read, or as it was then changed, with its design.
pub struct Draft {
    dossier: Dossier,
    warnings: Diagnostics,
    stated: Fields,
    /// Whether what it states, written out anew, gives its results.
    fidelity: OnceLock<Result<(), Diagnostics>>,
    package: OnceLock<Result<Package, Diagnostics>>,
}

/// The kinds of file that hold a whole project.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Workbook,
    Yaml,
}

impl Draft {
    fn of(model: Model, warnings: Diagnostics) -> Result<Self, Diagnostics> {
        let unread = || Diagnostics::only(&model.file, problem::defect("the project cannot be read again"));
        let stated = plain::of(&model).ok_or_else(unread)?;
        Ok(Self { dossier: Dossier::of(model)?, warnings, stated, fidelity: OnceLock::new(), package: OnceLock::new() })
    }

    pub fn warnings(&self) -> &Diagnostics {
        &self.warnings
    }

    /// That of the project's own file.
    pub fn name(&self) -> &str {
        &self.dossier.model.sources.project
    }

    /// All that it was read from, under names with which they open again from one folder.
    pub fn files(&self) -> Vec<Document> {
        files_of(&self.dossier.model)
    }

    pub fn has_files_of(&self, other: &Self) -> bool {
        self.dossier.model.sources.files == other.dossier.model.sources.files
    }

    pub fn form(&self) -> Form {
        if has_extension(self.name(), &["yaml", "yml"]) { Form::Yaml } else { Form::Workbook }
    }

    fn named(&self, suffix: &str, form: Form) -> String {
        let stem = self.name().rsplit_once('.').map_or(self.name(), |(stem, _)| stem);
        let extension = if form == Form::Yaml { "yaml" } else { "xlsx" };
        format!("{}{suffix}.{extension}", stem.strip_suffix(suffix).unwrap_or(stem))
    }

    /// Its files, with its own in that form.
    pub fn files_as(&self, form: Form) -> Result<Vec<Document>, Diagnostics> {
        if form == self.form() {
            return Ok(self.files());
        }
        let (name, model) = (self.named("", form), &self.dossier.model);
        Ok(files_of(&convert::read_back(&name, &convert::faithfully(model, &name)?.1, &model.sources)?))
    }

    /// The main inputs, with `typed` in place of what it states.
    pub fn inputs(&self, typed: &Changes, locale: Locale) -> Vec<Section> {
        inputs::sections(&self.stated, typed, locale)
    }

    /// Those of a form's values that are not what it states.
    pub fn changes_among(&self, typed: Changes) -> Changes {
        inputs::differing(&self.stated, typed)
    }

    /// Those of the changes to an `earlier` reading whose inputs it still states as that did.
    pub fn changes_kept(&self, earlier: &Self, changes: &Changes) -> Changes {
        inputs::kept([&earlier.stated, &self.stated], changes)
    }

    /// The changed project is written as a file and read from it, so its documents cite and carry what its user keeps.
    pub fn changed(&self, changes: &Changes) -> Result<Self, Diagnostics> {
        let model = &self.dossier.model;
        let name =
            self.named(if model.info.language == Language::Spanish { "-modificado" } else { "-changed" }, self.form());
        self.fidelity.get_or_init(|| convert::faithfully(model, &name).map(drop)).clone()?;
        let stated = inputs::changed(&self.stated, changes, &model.info.currency);
        let bytes =
            convert::write(&stated, &name).map_err(|problem| Diagnostics::only(&Place::file(&name), problem))?;
        Self::of(convert::read_back(&name, &bytes, &model.sources)?, self.warnings.clone())
    }

    pub fn overview(&self, locale: Locale) -> Result<Overview, Diagnostics> {
        documents::screen::overview(&self.dossier, language(locale))
    }

    /// How the result or choice `id` was obtained, one step deep.
    pub fn trail(&self, id: &str, locale: Locale) -> Result<Trail, Diagnostics> {
        documents::screen::trail(&self.dossier, id, language(locale))
    }

    /// They are made once.
    pub fn documents(&self) -> &Result<Package, Diagnostics> {
        self.package.get_or_init(|| documents::package(&self.dossier))
    }

    pub fn documents_if_made(&self) -> Option<&Result<Package, Diagnostics>> {
        self.package.get()
    }
}

fn language(locale: Locale) -> Language {
    locale.pick(Language::English, Language::Spanish)
}

fn files_of(model: &Model) -> Vec<Document> {
    model.sources.files.iter().map(|(name, bytes)| Document { name: flat_name(name), bytes: bytes.to_vec() }).collect()
}
