//! Writes a set of files all together, or not at all.

use std::path::{Path, PathBuf};
use std::{fs, io};

/// The path that could not be written, and why.
type Failure = (PathBuf, io::Error);

/// The files are first written in full beside their places, and only then moved in. If a move
/// fails, as it does on Windows while a PDF is open, the earlier files are put back.
pub fn write_all(folder: &Path, files: &[(&str, &[u8])]) -> Result<(), Failure> {
    let in_folder = |error| (folder.to_owned(), error);
    fs::create_dir_all(folder).map_err(in_folder)?;
    let staging = tempfile::Builder::new().prefix(".carcamo-").tempdir_in(folder).map_err(in_folder)?;
    for (name, bytes) in files {
        fs::write(staging.path().join(name), bytes).map_err(in_folder)?;
    }
    let mut moves: Vec<(PathBuf, PathBuf)> = Vec::new();
    let outcome = files.iter().try_for_each(|(name, _)| {
        let target = folder.join(name);
        replace(&staging.path().join(name), &target, &mut moves).map_err(|error| (target, error))
    });
    if outcome.is_err() {
        let stranded = moves.iter().rev().filter(|(from, to)| fs::rename(to, from).is_err()).count();
        if stranded > 0 {
            // What could not be put back is still the user's.
            let _ = staging.keep();
        }
    }
    outcome
}

fn replace(staged: &Path, target: &Path, moves: &mut Vec<(PathBuf, PathBuf)>) -> io::Result<()> {
    let mut rename =
        |from: &Path, to: &Path| fs::rename(from, to).map(|()| moves.push((from.to_owned(), to.to_owned())));
    match target.symlink_metadata() {
        Ok(found) if found.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
        Ok(_) => rename(target, &staged.with_added_extension("earlier"))?,
        Err(_) => {}
    }
    rename(staged, target)
}

/// Drawings, annexes and workbooks in `folder` that could pass for part of `files`. They are the user's to delete.
pub fn left_over(folder: &Path, files: &[(&str, &[u8])]) -> Vec<PathBuf> {
    let stems = || files.iter().filter_map(|(name, _)| name.strip_suffix(".pdf"));
    let is_like = |name: &str| name.ends_with(".dxf") || stems().any(|stem| name.starts_with(stem));
    let names =
        fs::read_dir(folder).into_iter().flatten().filter_map(|entry| entry.ok()?.file_name().into_string().ok());
    let mut names: Vec<String> =
        names.filter(|name| is_like(name) && files.iter().all(|(own, _)| own != name)).collect();
    names.sort();
    names.iter().map(|name| folder.join(name)).collect()
}
