//! Finds a project on disk.

use std::io::Read;
use std::path::{Path, PathBuf};
use std::{fs, io};

use super::{has_extension, is_workbook};
use crate::diagnostic::{Diagnostics, Place, Problem, problem};
use crate::input::limits::{self, Limit};
use crate::sources::{Sources, flat_name};
use crate::vocabulary::keys_named;

/// The folder that holds a project, and the name of the project's file in it.
pub struct Folder {
    pub path: PathBuf,
    pub project: String,
    /// A workbook beside the YAML file that is called as a project is.
    rival: Option<String>,
}

impl Folder {
    /// `path` is the project's file, or a folder that holds one.
    pub fn of(path: &Path) -> Result<Self, Diagnostics> {
        let shown = path.display().to_string();
        let refuse = |problem| Diagnostics::only(&Place::file(&shown), problem);
        let unreadable = |error| refuse(super::unreadable(&shown, &error));
        if !fs::metadata(path).map_err(unreadable)?.is_dir() {
            let project = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
            return Ok(Self { path: path.parent().unwrap_or(path).to_owned(), project, rival: None });
        }
        let names = fs::read_dir(path)
            .map_err(unreadable)?
            .flatten()
            .map(|entry| entry.file_name().to_string_lossy().into_owned());
        Self::among(names, path).map_err(refuse)
    }

    /// Finds the project among the names of the files at `path`.
    pub fn among(names: impl Iterator<Item = String>, path: &Path) -> Result<Self, Problem> {
        // Excel keeps a `~$` file beside a workbook that is open.
        let mut names: Vec<String> = names.filter(|name| !name.starts_with('.') && !name.starts_with("~$")).collect();
        names.sort();
        let workbooks: Vec<String> = names.iter().filter(|name| is_workbook(name)).cloned().collect();
        names.retain(|name| has_extension(name, &["yaml", "yml"]));
        let is_called_project =
            |name: &String| name.rsplit_once('.').is_some_and(|(stem, _)| keys_named(stem).contains(&"project"));
        let rival = workbooks.iter().find(|name| !names.is_empty() && is_called_project(name)).cloned();
        if names.is_empty() {
            names = workbooks;
        }
        if names.iter().any(is_called_project) {
            names.retain(is_called_project);
        }
        match &names[..] {
            [] => Err(problem::no_project_file()),
            [project] => Ok(Self { path: path.to_owned(), project: project.clone(), rival }),
            several => Err(problem::several_project_files(several.join(", "))),
        }
    }

    /// A project written on Windows may part its folders with backslashes. One unpacked from a PDF has all its
    /// files beside it, under their flat names.
    pub fn read(&self, name: &str) -> io::Result<Vec<u8>> {
        let [unpacked, named] = self.paths(name);
        read(&if unpacked.is_file() { unpacked } else { named }, limits::FILE_BYTES)
    }

    /// Where `read` looks.
    pub fn paths(&self, name: &str) -> [PathBuf; 2] {
        [flat_name(name), name.replace('\\', "/")].map(|name| self.path.join(name))
    }

    /// Warns of a workbook that its user may take for the project, unless it is among the files that were `read`.
    pub fn warn_of_rival(&self, read: &Sources, warnings: &mut Diagnostics) {
        if let Some(rival) = self.rival.as_ref().filter(|rival| !read.files.contains_key(*rival)) {
            warnings.warn(&Place::file(&self.project), problem::workbook_passed_over(rival));
        }
    }
}

fn read(path: &Path, limit: Limit) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    fs::File::open(path)?.take(limit.most as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > limit.most { Err(io::ErrorKind::FileTooLarge.into()) } else { Ok(bytes) }
}

/// The name and the bytes of a file that is no project's.
pub fn lone_file(path: &Path) -> Result<(String, Vec<u8>), Diagnostics> {
    let shown = path.display().to_string();
    let limit = if has_extension(&shown, &["pdf"]) { limits::PDF_BYTES } else { limits::FILE_BYTES };
    let refuse = |error: io::Error| {
        let is_large = error.kind() == io::ErrorKind::FileTooLarge;
        Diagnostics::only(
            &Place::file(&shown),
            if is_large { limit.passed() } else { super::unreadable(&shown, &error) },
        )
    };
    Ok((path.file_name().unwrap_or_default().to_string_lossy().into_owned(), read(path, limit).map_err(refuse)?))
}
