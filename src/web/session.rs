//! What the page shows. There is one project at a time, the same in every tab.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::{SystemTime, UNIX_EPOCH};

use carcamo::front::{Changes, Draft, Uploads, Watch};
use carcamo::{Diagnostics, Locale};

use super::verifying::Report;

pub struct Session {
    pub locale: Locale,
    /// The project that the program was started on.
    pub home: Option<PathBuf>,
    /// Only while that is the one shown.
    watch: Option<Watch>,
    /// The last that were sent, whether or not they opened.
    uploads: Uploads,
    pub design: Option<Design>,
    /// Why the last files that were read gave no design.
    pub problems: Option<Diagnostics>,
    pub report: Option<Report>,
    /// Grows with all that a tab should show.
    pub revision: u64,
}

/// The last good one.
pub struct Design {
    pub read: Arc<Draft>,
    /// The revision at which it was read, which its form names.
    pub since: u64,
    /// With the last changes that were good.
    pub shown: Arc<Draft>,
    /// The last that were typed, and why they gave no design.
    pub changes: Changes,
    pub refusal: Option<Diagnostics>,
}

impl Design {
    fn change(&mut self, changes: Changes) {
        let changed =
            if changes.is_empty() { Ok(self.read.clone()) } else { self.read.changed(&changes).map(Arc::new) };
        self.refusal = changed.map(|changed| self.shown = changed).err();
        self.changes = changes;
    }
}

impl Session {
    pub fn new(home: Option<PathBuf>, locale: Locale) -> Self {
        // From the clock, so that a tab left from an earlier run matches none.
        let revision = SystemTime::now().duration_since(UNIX_EPOCH).map_or(0, |time| time.as_millis() as u64);
        let mut session = Self {
            locale,
            home,
            watch: None,
            uploads: Uploads::default(),
            design: None,
            problems: None,
            report: None,
            revision,
        };
        session.go_home();
        session
    }

    pub fn is_watching(&self) -> bool {
        self.watch.is_some()
    }

    pub fn go_home(&mut self) {
        if let Some((watch, draft)) = self.home.as_deref().map(Watch::open) {
            (self.watch, self.design, self.uploads) = (Some(watch), None, Uploads::default());
            self.take(draft);
        }
    }

    /// Reads the project again if its files were saved. A change on the page stays, unless the files change the same input.
    pub fn refresh(&mut self) {
        let is_stale = self.watch.as_ref().is_some_and(Watch::is_stale);
        let Some((watch, draft)) = self.home.as_deref().filter(|_| is_stale).map(Watch::open) else { return };
        self.watch = Some(watch);
        match (&draft, &self.design) {
            (Ok(draft), Some(design)) if draft.has_files_of(&design.read) => {
                self.revision += u64::from(self.problems.take().is_some());
            }
            (Err(problems), _) if self.problems.as_ref() == Some(problems) => {}
            _ => {
                let kept = draft
                    .as_ref()
                    .ok()
                    .zip(self.design.as_ref())
                    .map(|(draft, design)| draft.changes_kept(&design.read, &design.changes));
                self.take(draft);
                self.design.iter_mut().zip(kept).for_each(|(design, kept)| design.change(kept));
            }
        }
    }

    pub fn open(&mut self, uploads: Uploads) {
        self.uploads = uploads.completing(&self.uploads);
        let draft = self.uploads.open();
        self.watch.take_if(|_| draft.is_ok());
        self.take(draft);
    }

    fn take(&mut self, draft: Result<Draft, Diagnostics>) {
        self.revision += 1;
        let design = |read: Arc<Draft>| Design {
            shown: read.clone(),
            read,
            since: self.revision,
            changes: Changes::new(),
            refusal: None,
        };
        self.problems = draft.map(Arc::new).map(design).map(|design| self.design = Some(design)).err();
    }

    /// Gives whether the form was that of the project now shown.
    pub fn change(&mut self, since: &str, typed: Changes) -> bool {
        let Some(design) = self.design.as_mut().filter(|design| design.since.to_string() == since) else {
            return false;
        };
        let changes = design.read.changes_among(typed);
        if changes != design.changes {
            design.change(changes);
            self.revision += 1;
        }
        true
    }
}
