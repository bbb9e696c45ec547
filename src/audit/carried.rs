//! A PDF, with the files that it carries.

use std::collections::BTreeMap;
use std::sync::Arc;

use lopdf::{Dictionary, Document, Object, decode_text_string};

use crate::diagnostic::{Diagnostics, Place, Problem, problem};
use crate::dossier::Dossier;
use crate::input::{self, UNPACKED_BYTES};
use crate::package::{self, Package};
use crate::seal::{ClaimsFile, FORMAT, Listed, Manifest, sha256};
use crate::sources::{MANIFEST_FILE, RESULTS_FILE, Sources, flat_name};

/// Of the tree of names, which may be made to loop.
const MOST_NODES: usize = 10_000;

/// By name. `None` for a name under which readers could find different files, or none.
type Files = BTreeMap<String, Option<Arc<[u8]>>>;

pub struct Carried {
    pub place: Place,
    pub pdf: Document,
    pub manifest: Manifest,
    files: Files,
}

impl Carried {
    pub fn read(name: &str, bytes: &[u8]) -> Result<Self, Diagnostics> {
        let place = Place::file(name);
        let refuse = |problem| Diagnostics::only(&place, problem);
        let pdf = Document::load_mem(bytes).map_err(|error| refuse(problem::unreadable_pdf(error)))?;
        let files = attachments(&pdf).map_err(refuse)?;
        let manifest = files.get(MANIFEST_FILE).cloned().flatten().ok_or_else(|| refuse(problem::no_attachments()))?;
        let manifest: Manifest =
            serde_json::from_slice(&manifest).map_err(|error| refuse(problem::unknown_manifest(error)))?;
        if manifest.format != FORMAT {
            return Err(refuse(problem::unknown_manifest(format!("format {}", manifest.format))));
        }
        Ok(Self { place, pdf, manifest, files })
    }

    fn file(&self, attachment: &str) -> Option<Arc<[u8]>> {
        self.files.get(attachment).cloned().flatten()
    }

    pub fn results(&self) -> Option<Arc<[u8]>> {
        self.file(RESULTS_FILE)
    }

    /// Each input of the manifest, with its attachment's name.
    fn listed(&self) -> impl Iterator<Item = (&Listed, String)> {
        let files = self.manifest.files.iter().map(|file| (file, flat_name(&file.name)));
        files.chain(self.manifest.claims.iter().zip(self.manifest.claims_attachment()))
    }

    /// The inputs that are missing, are not as the manifest lists them, or are not in it.
    pub fn altered(&self) -> Vec<String> {
        let differs =
            |(listed, name): &(&Listed, String)| self.file(name).is_none_or(|bytes| sha256(&bytes) != listed.sha256);
        let known: std::collections::BTreeSet<String> = self.listed().map(|(_, name)| name).collect();
        let is_added =
            |name: &&String| !known.contains(*name) && ![MANIFEST_FILE, RESULTS_FILE].contains(&name.as_str());
        self.listed()
            .filter(differs)
            .map(|(_, name)| name)
            .chain(self.files.keys().filter(is_added).map(|name| flat_name(name)))
            .collect()
    }

    pub fn claims(&self) -> Option<ClaimsFile> {
        let (name, bytes) =
            (self.manifest.claims.as_ref()?.name.clone(), self.file(&self.manifest.claims_attachment()?)?);
        Some(ClaimsFile { name, bytes, sheet: self.manifest.claims_sheet.clone() })
    }

    /// From what is attached, and nothing on the disk.
    pub fn design(&self) -> Result<Dossier, Diagnostics> {
        let attached = |file: &Listed| Some((file.name.clone(), self.file(&flat_name(&file.name))?));
        let sources = Sources {
            project: self.manifest.project.clone(),
            files: self.manifest.files.iter().filter_map(attached).collect(),
        };
        Dossier::of(input::load(&sources.project, &|name| sources.read(name))?.0)
    }

    /// The inputs, under names that stay in one folder.
    pub fn inputs(&self) -> Package {
        let by_name: BTreeMap<String, Arc<[u8]>> =
            self.listed().filter_map(|(_, name)| Some((name.clone(), self.file(&name)?))).collect();
        let documents =
            by_name.into_iter().map(|(name, bytes)| package::Document { name, bytes: bytes.to_vec() }).collect();
        Package { documents, warnings: Diagnostics::default() }
    }
}

pub fn entry<'a>(pdf: &'a Document, dictionary: &'a Dictionary, key: &[u8]) -> Option<&'a Object> {
    Some(pdf.dereference(dictionary.get(key).ok()?).ok()?.1)
}

fn attachments(pdf: &Document) -> Result<Files, Problem> {
    let inner = |dictionary, key: &[u8]| entry(pdf, dictionary, key)?.as_dict().ok();
    let list = |node, key: &[u8]| {
        let items = entry(pdf, node, key).and_then(|items| items.as_array().ok()).into_iter().flatten();
        items.filter_map(|item| pdf.dereference(item).ok()?.1.as_dict().ok())
    };
    let root = pdf.catalog().ok().and_then(|catalog| inner(inner(catalog, b"Names")?, b"EmbeddedFiles"));
    let (mut nodes, mut files, mut room) = (Vec::from_iter(root), BTreeMap::new(), UNPACKED_BYTES.most);
    for _ in 0..MOST_NODES {
        let Some(node) = nodes.pop() else { return Ok(files) };
        nodes.extend(list(node, b"Kids").take(MOST_NODES.saturating_sub(nodes.len())));
        for file in list(node, b"Names") {
            let name = [&b"UF"[..], b"F"].into_iter().find_map(|key| decode_text_string(entry(pdf, file, key)?).ok());
            let mut streams: Vec<_> = inner(file, b"EF")
                .into_iter()
                .flatten()
                .filter_map(|(_, own)| pdf.dereference(own).ok()?.1.as_stream().ok())
                .collect();
            streams.dedup_by(|one, other| one.content == other.content && one.dict == other.dict);
            let bytes = if let [only] = streams[..] { only.get_plain_content_with_limit(room).ok() } else { None };
            // One that cannot be unpacked may have taken all the room in trying.
            room = bytes.as_ref().map_or(room / 2, |bytes| room.saturating_sub(bytes.len()));
            files.entry(name.unwrap_or_default()).and_modify(|twice| *twice = None).or_insert(bytes.map(Arc::from));
        }
    }
    Err(problem::unreadable_pdf("EmbeddedFiles"))
}
