//! The public face of what an auditor does.

use std::path::Path;

use crate::audit::{self, Carried, Revision, Verification};
use crate::claims::{Audit, Standing};
use crate::diagnostic::{Diagnostics, Locale};
use crate::documents::{self, Kind};
use crate::input;
use crate::package::Package;
use crate::seal::ClaimsFile;
use crate::sources::VERSION;
use crate::study::{Project, Study};

/// Someone else's figures, judged against a design.
#[derive(Clone, Debug)]
pub struct Findings<'a> {
    study: &'a Study,
    audit: Audit,
}

impl Study {
    /// How the result, choice or check `id` was obtained, down to each input's place, or else `depth` steps down.
    /// It is for people to read, and its layout may change.
    ///
    /// # Errors
    /// Where there is no such id.
    pub fn explain(&self, id: &str, depth: Option<usize>, locale: Locale) -> Result<String, Diagnostics> {
        documents::explain(&self.dossier, id, depth, locale)
    }

    /// Judges the table of `id` and `value` in a CSV file or a workbook, whose sheet may follow a `#`.
    ///
    /// # Errors
    /// Every problem in the table, each with its place.
    pub fn audit(&self, claims: impl AsRef<Path>) -> Result<Findings<'_>, Diagnostics> {
        let (path, text) = (claims.as_ref(), claims.as_ref().to_string_lossy());
        let parts = text.rsplit_once('#').filter(|_| !path.exists());
        let (name, bytes) = input::lone_file(parts.map_or(path, |(file, _)| Path::new(file)))?;
        let file = ClaimsFile { name, sheet: parts.map(|(_, sheet)| sheet.to_owned()), bytes: bytes.into() };
        Ok(Findings { study: self, audit: Audit::of(&self.dossier, file)? })
    }
}

impl Findings<'_> {
    /// How many figures hold a slip, or inherit one.
    pub fn disagreements(&self) -> usize {
        self.audit.count(Standing::Slip) + self.audit.count(Standing::Inherited)
    }

    /// What was read of the table but not used.
    pub fn warnings(&self) -> &Diagnostics {
        &self.audit.warnings
    }

    /// Each figure's standing, for people to read. Its layout may change.
    pub fn report_in(&self, locale: Locale) -> String {
        audit::report(&self.audit, locale)
    }

    /// Renders the dictamen.
    ///
    /// # Errors
    /// Where it cannot be set.
    pub fn documents(&self) -> Result<Package, Diagnostics> {
        documents::single(&self.study.dossier, Some(&self.audit), Kind::Dictamen, VERSION)
    }
}

/// Makes one of our PDFs again from the inputs that it carries, and compares. It reads no other file.
///
/// # Errors
/// Where the file is no PDF, or carries no project. One that was altered is no error: its verdict says so.
pub fn verify(path: impl AsRef<Path>) -> Result<Verification, Diagnostics> {
    let (name, bytes) = input::lone_file(path.as_ref())?;
    Verification::of(&name, &bytes)
}

/// Two revisions of a project.
pub struct Changes {
    revisions: [Revision; 2],
    warnings: Diagnostics,
}

/// Compares two projects, or PDFs that carry them.
///
/// # Errors
/// As [`Project::open`] and [`Project::design`]; and where a PDF's inputs are missing or altered.
pub fn diff(old: impl AsRef<Path>, new: impl AsRef<Path>) -> Result<Changes, Diagnostics> {
    let mut warnings = Diagnostics::default();
    let mut open = |path: &Path| {
        if input::has_extension(&path.to_string_lossy(), &["pdf"]) {
            let (name, bytes) = input::lone_file(path)?;
            return Revision::carried(&Carried::read(&name, &bytes)?, &mut warnings);
        }
        // Both projects' files may have the same names.
        let folder = if path.is_dir() { path } else { path.parent().unwrap_or(path) };
        let located = |problems: Diagnostics| problems.moved(|place| place.within(folder));
        let project = Project::open(path).map_err(located)?;
        warnings.extend(located(project.warnings().clone()));
        Revision::of(project.design().map_err(located)?.dossier)
    };
    Ok(Changes { revisions: [open(old.as_ref())?, open(new.as_ref())?], warnings })
}

impl Changes {
    /// What was read but not used, and results that a PDF's inputs no longer give.
    pub fn warnings(&self) -> &Diagnostics {
        &self.warnings
    }

    /// The inputs, results, verdicts, quantities and cost that changed, for people to read: the main results, or
    /// `all`. Its layout may change.
    pub fn report_in(&self, locale: Locale, all: bool) -> String {
        audit::diff(self.revisions.each_ref(), all, locale)
    }
}
