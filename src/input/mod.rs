//! From a user's files to a [`Model`]. This is the only module that reads.
//!
//! `files` turns YAML, CSV and workbooks into one tree of located text. `read` takes typed values
//! out of that tree through a `Record`, which notes every problem and goes on.

mod asked;
#[cfg(feature = "pdf")]
pub mod claims;
mod dates;
mod files;
mod fittings;
mod limits;
mod pipe_names;
pub mod plain;
#[cfg(test)]
mod properties;
mod read;
mod record;
mod scalar;
pub mod shape;
mod survey;
mod tree;

use std::cell::RefCell;
use std::collections::{BTreeMap, HashMap};
use std::io;
use std::rc::Rc;
use std::sync::Arc;

pub use files::folder::{Folder, lone_file};
pub use files::has_extension;
pub use files::table::is_totals_label;
pub use files::text::decode;
pub use files::yaml::embedded as embedded_yaml;
#[cfg(feature = "pdf")]
pub use limits::{FILE_BYTES, UNPACKED_BYTES};
pub use survey::SECTIONS;
pub use tree::tidy;

use crate::diagnostic::{Diagnostics, Place, Problem, Severity};
use crate::project::Model;

/// Gives the bytes of a project's file by the name that the project calls it.
pub type Files<'a> = &'a dyn Fn(&str) -> io::Result<Vec<u8>>;

/// Reads the project in the YAML file or workbook `name`. With the model come the warnings.
pub fn load(name: &str, files: Files<'_>) -> Result<(Model, Diagnostics), Diagnostics> {
    load_without(name, files, None)
}

/// The same, taking a table that is yet `to_write` for one with no rows.
pub fn load_without(name: &str, files: Files<'_>, to_write: Option<&str>) -> Result<(Model, Diagnostics), Diagnostics> {
    let reader = Reader { to_write, ..Reader::of(files) };
    let model = files::project(&reader, name).and_then(|root| read::model(&reader, &root));
    // After an error, a sheet may only have gone unreached.
    if !reader.diagnostics.borrow().has_errors() {
        files::sections::report_unused(&reader, name);
    }
    let diagnostics = reader.diagnostics.into_inner();
    match model {
        Some(model) if !diagnostics.has_errors() => Ok((model, diagnostics)),
        _ => Err(diagnostics),
    }
}

/// One reading of a project. A function that takes it and gives `None` has reported why.
struct Reader<'a> {
    files: Files<'a>,
    to_write: Option<&'a str>,
    diagnostics: RefCell<Diagnostics>,
    budget: limits::Budget,
    /// By file; `None` for one that could not be opened.
    books: RefCell<HashMap<String, Option<Rc<RefCell<files::Book>>>>>,
    /// The headers whose unknown columns have been reported.
    reported: RefCell<hashbrown::HashSet<Place>>,
    survey: Option<asked::Survey>,
    /// Each file as it was first read, so that one saved meanwhile cannot differ from what is attached.
    read: RefCell<BTreeMap<String, Arc<[u8]>>>,
}

impl<'a> Reader<'a> {
    fn of(files: Files<'a>) -> Self {
        Self {
            files,
            to_write: None,
            diagnostics: RefCell::default(),
            budget: limits::Budget::default(),
            books: RefCell::default(),
            reported: RefCell::default(),
            survey: None,
            read: RefCell::default(),
        }
    }

    /// Whether there is no use in reading on.
    fn has_given_up(&self) -> bool {
        self.diagnostics.borrow().is_full(Severity::Error)
    }

    fn error(&self, place: &Place, problem: Problem) {
        self.diagnostics.borrow_mut().error(place, problem);
    }

    fn warn(&self, place: &Place, problem: Problem) {
        self.diagnostics.borrow_mut().warn(place, problem);
    }

    /// The value, or `None` with its problem reported at `place`.
    fn accept<T>(&self, place: &Place, result: Result<T, Problem>) -> Option<T> {
        result.map_err(|problem| self.error(place, problem)).ok()
    }
}
