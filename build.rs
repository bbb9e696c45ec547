//! Names this build by its sources, so that `verify` can tell two builds of one version apart.

use std::path::{Path, PathBuf};
use std::{fs, io};

/// All that can change a figure or a page.
const SOURCES: [&str; 4] = ["src", "templates", "assets", "Cargo.lock"];

fn main() -> io::Result<()> {
    let mut files = Vec::new();
    for source in SOURCES {
        println!("cargo::rerun-if-changed={source}");
        gather(Path::new(source), &mut files)?;
    }
    files.sort();
    // FNV-1a. Git may have added carriage returns on Windows.
    let mut hash: u32 = 0x811c_9dc5;
    for file in files {
        for byte in fs::read(file)?.into_iter().filter(|byte| *byte != b'\r') {
            hash = (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
        }
    }
    println!("cargo::rustc-env=CARCAMO_BUILD={hash:08x}");
    if std::env::var("CARGO_CFG_TARGET_ENV").is_ok_and(|name| name == "msvc") {
        // Windows gives a main thread 1 MiB of stack, and other systems 8.
        println!("cargo::rustc-link-arg-bins=/STACK:8388608");
    }
    Ok(())
}

fn gather(path: &Path, files: &mut Vec<PathBuf>) -> io::Result<()> {
    let is_hidden = path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."));
    if path.is_dir() {
        return fs::read_dir(path)?.try_for_each(|entry| gather(&entry?.path(), files));
    }
    files.extend((path.is_file() && !is_hidden).then(|| path.to_owned()));
    Ok(())
}
