//! Reads our PDFs back, compares revisions, and reports on an audit.

mod carried;
mod diff;
mod inputs;
mod pages;
mod report;
mod verify;

pub use carried::Carried;
pub use diff::{Revision, diff};
pub use report::report;
pub use verify::{Verdict, Verification};
