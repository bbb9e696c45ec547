//! The library's public face.

use std::path::{Path, PathBuf};

use crate::diagnostic::{Diagnostics, Locale};
use crate::dossier::Dossier;
use crate::epanet;
use crate::input::{self, Folder};
use crate::package::Package;
use crate::project::Model;
use crate::results;
use crate::sheet::Status;

/// A project that has been read and found consistent.
#[derive(Clone, Debug)]
pub struct Project {
    model: Model,
    warnings: Diagnostics,
    folder: PathBuf,
}

impl Project {
    /// Reads a project's YAML file or workbook, or the one in a folder, with the tables that it names.
    ///
    /// # Errors
    /// Every problem that was found, each with its place.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Diagnostics> {
        let folder = Folder::of(path.as_ref())?;
        let (model, mut warnings) = input::load(&folder.project, &|name| folder.read(name))?;
        folder.warn_of_rival(&model.sources, &mut warnings);
        Ok(Self { model, warnings, folder: folder.path })
    }

    /// What was read but not used.
    pub fn warnings(&self) -> &Diagnostics {
        &self.warnings
    }

    /// The folder that holds the project's file.
    pub fn folder(&self) -> &Path {
        &self.folder
    }

    /// Sizes, checks, measures and prices the project.
    ///
    /// # Errors
    /// Where the inputs contradict each other. A design that does not work is no error: it has failed checks.
    pub fn design(self) -> Result<Study, Diagnostics> {
        Dossier::of(self.model).map(|dossier| Study { dossier })
    }
}

/// A designed project.
#[derive(Clone, Debug)]
pub struct Study {
    pub(crate) dossier: Dossier,
}

impl Study {
    /// How many checks have the status `fail`.
    pub fn failed_checks(&self) -> usize {
        self.dossier.count(Status::Fail)
    }

    /// The text of `results.json`.
    pub fn results_json(&self) -> String {
        results::json(&self.dossier)
    }

    /// The main results and every check that did not pass, for people to read. Its layout may change.
    pub fn summary(&self) -> String {
        self.summary_in(Locale::English)
    }

    /// The same, in that language.
    pub fn summary_in(&self, locale: Locale) -> String {
        results::summary(&self.dossier, locale)
    }

    /// The lines of liquid as one `.inp` file, in which EPANET finds the flows and heads that are reported.
    ///
    /// # Errors
    /// Where the project has only air lines, or is a line list.
    pub fn export_epanet(&self) -> Result<Package, Diagnostics> {
        epanet::export(&self.dossier.model, &self.dossier.design)
    }

    /// Renders the PDFs, the files that stand beside them and `results.json`, in memory.
    ///
    /// # Errors
    /// Where a document cannot be set.
    #[cfg(feature = "pdf")]
    pub fn documents(&self) -> Result<Package, Diagnostics> {
        crate::documents::package(&self.dossier)
    }
}

/// The price list that a project needs, with its prices empty, as the CSV file or workbook `name`. The project may
/// already name that file.
///
/// # Errors
/// As [`Project::open`] and [`Project::design`]; and where `name` ends in neither `.csv` nor `.xlsx`.
#[cfg(feature = "pdf")]
pub fn price_list(project: impl AsRef<Path>, name: &str) -> Result<Package, Diagnostics> {
    let folder = Folder::of(project.as_ref())?;
    let (model, warnings) = input::load_without(&folder.project, &|name| folder.read(name), Some(name))?;
    Ok(Package { warnings, ..crate::documents::price_list(&Dossier::of(model)?, name)? })
}

/// The files of a project that holds an EPANET `.inp` as it stands at time zero. The warnings name what is left out.
///
/// # Errors
/// Every problem that was found, each with its line in the `.inp`.
pub fn import_epanet(path: impl AsRef<Path>) -> Result<Package, Diagnostics> {
    let (name, bytes) = input::lone_file(path.as_ref())?;
    epanet::import(&name, &bytes)
}

/// A whole project as the one file `name`: a workbook (`.xlsx`) or YAML. It is read back, and given only if its results
/// are the project's own. Comments, formulas and what the warnings name are not carried over.
///
/// # Errors
/// As [`Project::open`] and [`Project::design`]; and where `name` is of neither kind.
#[cfg(feature = "pdf")]
pub fn convert(project: impl AsRef<Path>, name: &str) -> Result<Package, Diagnostics> {
    let project = Project::open(project)?;
    let bytes = crate::convert::faithfully(&project.model, name)?.1;
    Ok(Package {
        documents: vec![crate::package::Document { name: name.to_owned(), bytes }],
        warnings: project.warnings,
    })
}

/// Copies of the layouts, and of the wording in the language of the project at `path`, for it to replace ours with.
#[cfg(feature = "pdf")]
pub fn templates(path: impl AsRef<Path>) -> Result<Package, Diagnostics> {
    let language = Project::open(path)?.model.info.language;
    let documents =
        language.templates().map(|(name, text)| crate::package::Document { name, bytes: text.into() }).collect();
    Ok(Package { documents, warnings: Diagnostics::default() })
}
