//! Files that are made in memory, for the caller to write.

use crate::diagnostic::Diagnostics;

/// A finished file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Document {
    /// Its file name, in the project's language.
    pub name: String,
    /// Its content.
    pub bytes: Vec<u8>,
}

/// Everything that one command writes.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Package {
    /// The files.
    pub documents: Vec<Document>,
    /// What could not be written as it was given.
    pub warnings: Diagnostics,
}
