//! Messages about a user's files: a place, what is wrong there, and what to do.

mod place;
pub mod problem;
mod text;

use std::fmt;

use indexmap::IndexSet;

pub use place::{Place, Spot, letters, write_letters};
pub use problem::Problem;
pub(crate) use text::say;
pub use text::{Locale, Text, Words};

/// Of errors, and again of warnings. No one reads more, and a wild table could give millions.
const MOST_KEPT: usize = 1000;

/// Whether a diagnostic stops the run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// Nothing can be designed until it is mended.
    Error,
    /// The design goes on, but something was not used.
    Warning,
}

/// One problem, with where it stands and how to mend it. `Display` gives all three.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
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

    /// As `Display` gives it, in that language.
    pub fn in_locale(&self, locale: Locale) -> String {
        let label = match self.severity {
            Severity::Error => "error",
            Severity::Warning => locale.pick("warning", "aviso"),
        };
        let [message, hint] = [&self.problem.message, &self.problem.hint].map(|text| text.of(locale));
        format!("{label}: {}: {message}\n  {}: {hint}", self.place, locale.pick("help", "ayuda"))
    }

    pub(crate) fn message(&self) -> &str {
        self.problem.message.of(Locale::English)
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.in_locale(Locale::English))
    }
}

/// Every problem found in one run, up to a thousand errors and a thousand warnings.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Diagnostics {
    kept: IndexSet<Diagnostic>,
    /// By severity, with those that were not kept.
    counts: [usize; 2],
}

impl Diagnostics {
    /// The problems, file by file and from the top of each.
    pub fn iter(&self) -> impl Iterator<Item = &Diagnostic> {
        let mut sorted: Vec<&Diagnostic> = self.kept.iter().collect();
        sorted.sort_by_key(|diagnostic| (&diagnostic.place, diagnostic.message()));
        sorted.into_iter()
    }

    /// As `Display` gives them, in that language.
    pub fn in_locale(&self, locale: Locale) -> String {
        let more = locale.pick("…and there are more\n", "…y hay más\n");
        let more = self.counts.iter().any(|count| *count > MOST_KEPT).then(|| more.to_owned());
        self.iter().map(|diagnostic| diagnostic.in_locale(locale) + "\n").chain(more).collect()
    }

    pub(crate) fn only(place: &Place, problem: Problem) -> Self {
        let mut diagnostics = Self::default();
        diagnostics.error(place, problem);
        diagnostics
    }

    pub(crate) fn error(&mut self, place: &Place, problem: Problem) {
        self.add(Diagnostic { severity: Severity::Error, place: place.clone(), problem });
    }

    pub(crate) fn warn(&mut self, place: &Place, problem: Problem) {
        self.add(Diagnostic { severity: Severity::Warning, place: place.clone(), problem });
    }

    fn add(&mut self, diagnostic: Diagnostic) {
        let count = &mut self.counts[diagnostic.severity as usize];
        if !self.kept.contains(&diagnostic) {
            *count += 1;
            self.kept.extend((*count <= MOST_KEPT).then_some(diagnostic));
        }
    }

    pub(crate) fn extend(&mut self, others: Self) {
        others.kept.into_iter().for_each(|diagnostic| self.add(diagnostic));
        for (own, other) in self.counts.iter_mut().zip(others.counts) {
            *own += other.saturating_sub(MOST_KEPT);
        }
    }

    /// The same problems, each at another place.
    pub(crate) fn moved(self, to: impl Fn(&Place) -> Place) -> Self {
        let kept = self.kept.into_iter().map(|diagnostic| Diagnostic { place: to(&diagnostic.place), ..diagnostic });
        Self { kept: kept.collect(), ..self }
    }

    pub(crate) fn has_errors(&self) -> bool {
        self.counts[Severity::Error as usize] > 0
    }

    /// Whether more of that severity would go unsaid.
    pub(crate) fn is_full(&self, severity: Severity) -> bool {
        self.counts[severity as usize] > MOST_KEPT
    }
}

impl fmt::Display for Diagnostics {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.in_locale(Locale::English))
    }
}

impl std::error::Error for Diagnostics {}
