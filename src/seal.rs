//! What ties a PDF to its inputs: their fingerprint, and the files that it carries with their manifest.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::sources::{MANIFEST_FILE, RESULTS_FILE, Sources, flat_name};

pub const FORMAT: u32 = 1;
/// In bytes. Longer results would be most of every PDF, and its inputs give them.
pub const LONGEST_RESULTS: usize = 4 << 20;

/// `carcamo.json`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Manifest {
    pub format: u32,
    /// Of the program.
    pub version: String,
    /// Which of the PDFs it is.
    pub document: String,
    /// Whether it is that document's annex.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub annex: bool,
    pub project: String,
    pub files: Vec<Listed>,
    /// The table that a dictamen judges.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub claims: Option<Listed>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub claims_sheet: Option<String>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Listed {
    pub name: String,
    pub sha256: String,
}

/// A table of someone's figures, as it was.
#[derive(Clone, Debug)]
pub struct ClaimsFile {
    pub name: String,
    pub sheet: Option<String>,
    pub bytes: Arc<[u8]>,
}

pub struct Attachment {
    pub name: String,
    pub bytes: Arc<[u8]>,
    pub is_input: bool,
}

pub fn sha256(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

/// The first 64 bits of the SHA-256: `3F2A-91C0-77D1-0B4E`.
pub fn fingerprint(bytes: &[u8]) -> String {
    let digest = sha256(bytes).to_uppercase();
    [0, 4, 8, 12].map(|at| &digest[at..at + 4]).join("-")
}

impl Listed {
    fn of(name: &str, bytes: &[u8]) -> Self {
        Self { name: name.to_owned(), sha256: sha256(bytes) }
    }
}

impl Manifest {
    pub fn of(version: &str, sources: &Sources, claims: Option<&ClaimsFile>) -> Self {
        Self {
            format: FORMAT,
            version: version.to_owned(),
            document: String::new(),
            annex: false,
            project: sources.project.clone(),
            files: sources.files.iter().map(|(name, bytes)| Listed::of(name, bytes)).collect(),
            claims: claims.map(|claims| Listed::of(&claims.name, &claims.bytes)),
            claims_sheet: claims.and_then(|claims| claims.sheet.clone()),
        }
    }

    /// That of what `sha256sum` prints for the files.
    pub fn fingerprint(&self) -> String {
        let listing = self.files.iter().chain(&self.claims).map(|file| format!("{}  {}\n", file.sha256, file.name));
        fingerprint(listing.collect::<String>().as_bytes())
    }

    /// The claims' name among the attachments. If a project's file has it too, it starts as no flat name does.
    pub fn claims_attachment(&self) -> Option<String> {
        let name = &self.claims.as_ref()?.name;
        let is_shared = self.files.iter().any(|file| file.name.to_lowercase() == name.to_lowercase());
        Some(format!("{}{}", if is_shared { "%-" } else { "" }, flat_name(name)))
    }
}

/// All that the PDFs of one run share.
pub struct Seal<'a> {
    pub manifest: Manifest,
    pub sources: &'a Sources,
    pub claims: Option<&'a ClaimsFile>,
    /// `None` where they are sure to be too long to attach.
    pub results: Option<String>,
}

impl Seal<'_> {
    pub fn attachments(&self, document: &str, annex: bool) -> Vec<Attachment> {
        let manifest = Manifest { document: document.to_owned(), annex, ..self.manifest.clone() };
        let claims = manifest.claims_attachment().zip(self.claims.map(|claims| claims.bytes.clone()));
        let manifest = serde_json::to_string_pretty(&manifest).unwrap_or_default() + "\n";
        let files = self.sources.files.iter().map(|(name, bytes)| (flat_name(name), bytes.clone()));
        let results =
            self.results.as_ref().filter(|text| text.len() <= LONGEST_RESULTS).map(|text| (RESULTS_FILE, text));
        let own = [(MANIFEST_FILE, &manifest)].into_iter().chain(results);
        let inputs = files.chain(claims).map(|(name, bytes)| Attachment { name, bytes, is_input: true });
        inputs
            .chain(own.map(|(name, text)| Attachment {
                name: name.to_owned(),
                bytes: text.as_bytes().into(),
                is_input: false,
            }))
            .collect()
    }
}
