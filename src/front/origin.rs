//! Where a draft comes from: the disk, or files that were handed over.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::io;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use unicode_normalization::UnicodeNormalization;

use super::Draft;
use crate::diagnostic::{Diagnostics, Place, problem};
use crate::input::{self, FILE_BYTES, Folder};
use crate::sources::flat_name;

/// When a file was saved, and its length; `None` where there is none.
type Stamp = Option<(Option<SystemTime>, u64)>;

fn stamp(path: &Path) -> Stamp {
    path.metadata().ok().map(|own| (own.modified().ok(), own.len()))
}

/// Every file that one reading of a project looked for, as it stood just before.
#[derive(Default)]
pub struct Watch(BTreeMap<PathBuf, Stamp>);

impl Watch {
    pub fn open(path: &Path) -> (Self, Result<Draft, Diagnostics>) {
        let stamps = RefCell::new(BTreeMap::from([(path.to_owned(), stamp(path))]));
        let draft = Folder::of(path).and_then(|folder| {
            let read = |name: &str| {
                for path in folder.paths(name) {
                    stamps.borrow_mut().entry(path).or_insert_with_key(|path| stamp(path));
                }
                folder.read(name)
            };
            load(&folder, &read)
        });
        (Self(stamps.into_inner()), draft)
    }

    pub fn is_stale(&self) -> bool {
        self.0.iter().any(|(path, before)| stamp(path) != *before)
    }
}

fn load(folder: &Folder, read: input::Files<'_>) -> Result<Draft, Diagnostics> {
    let (model, mut warnings) = input::load(&folder.project, read)?;
    folder.warn_of_rival(&model.sources, &mut warnings);
    Draft::of(model, warnings)
}

/// Files with no folders, as a browser gives them. A project among them can read no others.
#[derive(Clone, Default)]
pub struct Uploads {
    files: Vec<(String, Vec<u8>)>,
    /// What the project looked for, but for its own file, as `comparable` has it.
    wanted: BTreeSet<String>,
}

/// Windows and macOS ignore case, and macOS parts an accent from its letter.
fn comparable(name: &str) -> String {
    bare(name).to_lowercase().nfc().collect()
}

fn bare(name: &str) -> &str {
    name.rsplit(['/', '\\']).next().unwrap_or(name)
}

impl Uploads {
    pub fn of(files: impl IntoIterator<Item = (String, Vec<u8>)>) -> Self {
        let files = files.into_iter().map(|(name, bytes)| (bare(&name).to_owned(), bytes)).collect();
        Self { files, wanted: BTreeSet::new() }
    }

    /// With the files of `earlier`, if these are all tables or pictures that its project names.
    pub fn completing(mut self, earlier: &Self) -> Self {
        let names: BTreeSet<String> = self.files.iter().map(|(name, _)| comparable(name)).collect();
        if !names.is_empty() && names.is_subset(&earlier.wanted) {
            self.files.extend(earlier.files.iter().filter(|(name, _)| !names.contains(&comparable(name))).cloned());
        }
        self
    }

    pub fn open(&mut self) -> Result<Draft, Diagnostics> {
        let names = || self.files.iter().map(|(name, _)| name.clone());
        let refuse = |problem| Diagnostics::only(&Place::file(&names().next().unwrap_or_default()), problem);
        let mut seen = BTreeSet::new();
        if let Some(twice) = names().find(|name| !seen.insert(comparable(name))) {
            return Err(Diagnostics::only(&Place::file(&twice), problem::uploaded_twice()));
        }
        let folder = Folder::among(names(), Path::new("")).map_err(|problem| {
            refuse(if problem == problem::no_project_file() { problem::no_project_uploaded() } else { problem })
        })?;
        // By each file, the name that first found it: `a/perfil.csv` and `b/perfil.csv` are not the same table.
        let taken = RefCell::new(BTreeMap::new());
        let read = |name: &str| {
            let find = |wanted: &String| self.files.iter().find(|(own, _)| comparable(own) == *wanted);
            let wanted = Some(comparable(&flat_name(name)))
                .filter(|flat| find(flat).is_some())
                .unwrap_or_else(|| comparable(name));
            let is_own =
                taken.borrow_mut().entry(wanted.clone()).or_insert_with(|| name.to_lowercase()) == &name.to_lowercase();
            match find(&wanted).filter(|_| is_own) {
                Some((_, bytes)) if bytes.len() > FILE_BYTES.most => Err(io::ErrorKind::FileTooLarge.into()),
                Some((_, bytes)) => Ok(bytes.clone()),
                None => Err(io::ErrorKind::NotFound.into()),
            }
        };
        let draft = load(&folder, &read);
        self.wanted = taken.into_inner().into_keys().filter(|name| *name != comparable(&folder.project)).collect();
        draft
    }
}
