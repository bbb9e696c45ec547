//! Finds a project on disk.

use std::path::{Path, PathBuf};
use std::{fs, io};

use super::has_extension;
use crate::diagnostic::{Diagnostics, Place, problem};
use crate::input::vocabulary::keys_named;

/// The folder that holds a project, and the name of the project's file in it.
pub struct Folder {
    pub path: PathBuf,
    pub project: String,
}

impl Folder {
    /// `path` is the project's file, or a folder that holds one.
    pub fn of(path: &Path) -> Result<Self, Diagnostics> {
        let shown = path.display().to_string();
        let refuse = |problem| Diagnostics::only(&Place::file(&shown), problem);
        let unreadable = |error| refuse(super::unreadable(&shown, &error));
        if !fs::metadata(path).map_err(unreadable)?.is_dir() {
            let project = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
            return Ok(Self { path: path.parent().unwrap_or(path).to_owned(), project });
        }
        let names = fs::read_dir(path)
            .map_err(unreadable)?
            .flatten()
            .map(|entry| entry.file_name().to_string_lossy().into_owned());
        let mut names: Vec<String> =
            names.filter(|name| !name.starts_with('.') && has_extension(name, &["yaml", "yml"])).collect();
        names.sort();
        let is_called_project =
            |name: &String| name.rsplit_once('.').is_some_and(|(stem, _)| keys_named(stem).contains(&"project"));
        if names.iter().any(is_called_project) {
            names.retain(is_called_project);
        }
        match &names[..] {
            [] => Err(refuse(problem::no_project_file())),
            [project] => Ok(Self { path: path.to_owned(), project: project.clone() }),
            several => Err(refuse(problem::several_project_files(several.join(", ")))),
        }
    }

    /// A project written on Windows may part its folders with backslashes.
    pub fn read(&self, name: &str) -> io::Result<Vec<u8>> {
        fs::read(self.path.join(name.replace('\\', "/")))
    }
}

/// The name and the bytes of a file that is no project's.
pub fn lone_file(path: &Path) -> Result<(String, Vec<u8>), Diagnostics> {
    let shown = path.display().to_string();
    let bytes =
        fs::read(path).map_err(|error| Diagnostics::only(&Place::file(&shown), super::unreadable(&shown, &error)))?;
    Ok((path.file_name().unwrap_or_default().to_string_lossy().into_owned(), bytes))
}
