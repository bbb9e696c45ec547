//! Designs pumping stations and their pipework, and writes the documents that go to tender.
//!
//! ```
//! let study = carcamo::Project::open("examples/sewage-lift")?.design()?;
//! assert_eq!(study.failed_checks(), 0);
//! println!("{}", study.results_json());
//! # Ok::<(), carcamo::Diagnostics>(())
//! ```
//!
//! Data moves one way: files, project, design, estimate, documents. Only [`Project::open`] and
//! the functions that take a path touch the disk, and nothing reads the clock, so the same input always gives the same bytes.

#![warn(missing_docs)]
// Much of what a design records is read only by the documents and the page.
#![cfg_attr(not(feature = "serve"), allow(dead_code, unused_imports))]

#[cfg(feature = "pdf")]
mod audit;
#[cfg(feature = "pdf")]
mod claims;
#[cfg(feature = "pdf")]
mod convert;
mod design;
mod diagnostic;
#[cfg(feature = "pdf")]
mod documents;
mod dossier;
mod epanet;
mod estimate;
mod formulas;
#[cfg(feature = "serve")]
#[doc(hidden)]
pub mod front;
#[cfg(test)]
mod fuzz;
mod glossary;
mod input;
mod keyed;
mod keys;
mod maintenance;
mod network;
mod package;
mod project;
mod reference;
mod results;
#[cfg(feature = "pdf")]
mod review;
#[cfg(feature = "pdf")]
mod seal;
mod sheet;
mod sources;
mod study;
mod templates;
#[cfg(feature = "pdf")]
mod trace;
mod transient;
mod units;
mod vocabulary;

#[cfg(feature = "pdf")]
pub use audit::{Verdict, Verification};
pub use diagnostic::{Diagnostic, Diagnostics, Locale, Severity};
pub use keys::json_schema;
pub use package::{Document, Package};
#[cfg(feature = "pdf")]
pub use review::{Changes, Findings, diff, verify};
pub use sources::VERSION;
pub use study::{Project, Study, import_epanet};
#[cfg(feature = "pdf")]
pub use study::{convert, price_list, templates};
