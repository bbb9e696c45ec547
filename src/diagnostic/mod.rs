//! Messages about a user's files: a place, what is wrong there, and what to do.

mod place;
pub mod problem;

use std::fmt;

pub use place::{Place, Spot, letters};
pub use problem::Problem;

/// Whether a diagnostic stops the run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Severity {
    /// Nothing can be designed until it is mended.
    Error,
    /// The design goes on, but something was not used.
    Warning,
}

/// One problem, with where it stands and how to mend it. `Display` gives all three.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    severity: Severity,
    place: Place,
    problem: Problem,
}

impl Diagnostic {
    /// Whether it stops the run.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    pub(crate) fn message(&self) -> &str {
        &self.problem.message
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let label = match self.severity {
            Severity::Error => "error",
            Severity::Warning => "warning",
        };
        let Problem { message, hint } = &self.problem;
        write!(formatter, "{label}: {}: {message}\n  help: {hint}", self.place)
    }
}

/// Every problem found in one run.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Diagnostics(Vec<Diagnostic>);

impl Diagnostics {
    /// The problems, file by file and from the top of each.
    pub fn iter(&self) -> impl Iterator<Item = &Diagnostic> {
        let mut sorted: Vec<&Diagnostic> = self.0.iter().collect();
        sorted.sort_by_key(|diagnostic| (&diagnostic.place, &diagnostic.problem.message));
        sorted.dedup();
        sorted.into_iter()
    }

    pub(crate) fn only(place: &Place, problem: Problem) -> Self {
        let mut diagnostics = Self::default();
        diagnostics.error(place, problem);
        diagnostics
    }

    pub(crate) fn error(&mut self, place: &Place, problem: Problem) {
        self.0.push(Diagnostic { severity: Severity::Error, place: place.clone(), problem });
    }

    pub(crate) fn warn(&mut self, place: &Place, problem: Problem) {
        self.0.push(Diagnostic { severity: Severity::Warning, place: place.clone(), problem });
    }

    pub(crate) fn extend(&mut self, others: Self) {
        self.0.extend(others.0);
    }

    /// The same problems, each at another place.
    pub(crate) fn moved(mut self, to: impl Fn(&Place) -> Place) -> Self {
        self.0.iter_mut().for_each(|diagnostic| diagnostic.place = to(&diagnostic.place));
        self
    }

    pub(crate) fn has_errors(&self) -> bool {
        self.0.iter().any(|diagnostic| diagnostic.severity == Severity::Error)
    }
}

impl fmt::Display for Diagnostics {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.iter().try_for_each(|diagnostic| writeln!(formatter, "{diagnostic}"))
    }
}

impl std::error::Error for Diagnostics {}
