//! The files that a project was read from, as they were.

use std::collections::BTreeMap;
use std::io;
use std::sync::Arc;

/// The program's version, and the build of it: two builds that differ in any source have different names.
pub const VERSION: &str = concat!(env!("CARGO_PKG_VERSION"), " (build ", env!("CARCAMO_BUILD"), ")");

pub const RESULTS_FILE: &str = "results.json";
pub const MANIFEST_FILE: &str = "carcamo.json";

/// Windows takes these for devices, whatever their extension.
const DEVICES: [&str; 8] = ["con", "prn", "aux", "nul", "com", "lpt", "conin$", "conout$"];

#[derive(Clone, Debug, Default)]
pub struct Sources {
    /// The name of the project's own file.
    pub project: String,
    /// By the name that the project calls each.
    pub files: BTreeMap<String, Arc<[u8]>>,
}

impl Sources {
    pub fn read(&self, name: &str) -> io::Result<Vec<u8>> {
        self.files.get(name).map(|bytes| bytes.to_vec()).ok_or(io::ErrorKind::NotFound.into())
    }
}

/// A name that is one plain file in its folder on any system, and no other name's. An ordinary name stays as it is;
/// `tablas/lines.csv` becomes `tablas%2Flines.csv`.
pub fn flat_name(name: &str) -> String {
    let lower = name.to_lowercase();
    let stem = lower.split('.').next().unwrap_or_default().trim_end_matches(|end: char| end.is_numeric() || end == ' ');
    let is_taken = DEVICES.contains(&stem) || [RESULTS_FILE, MANIFEST_FILE].contains(&lower.as_str());
    let plain = |(at, letter): (usize, char)| {
        let is_edge = at == 0 || at + letter.len_utf8() == name.len();
        let is_unsafe = letter.is_control() || r#"/\:*?"<>|%"#.contains(letter);
        if is_unsafe || (is_edge && ". ".contains(letter)) || (at == 0 && is_taken) {
            format!("%{:02X}", u32::from(letter))
        } else {
            letter.to_string()
        }
    };
    if name.is_empty() { "%".to_owned() } else { name.char_indices().map(plain).collect() }
}

#[cfg(test)]
mod tests {
    #[test]
    fn no_name_leaves_its_folder_or_names_a_device() {
        for (name, flat) in [
            ("Líneas 2026.xlsx", "Líneas 2026.xlsx"),
            ("../precios.csv", "%2E.%2Fprecios.csv"),
            ("..", "%2E%2E"),
            (r"C:\a.csv", "C%3A%5Ca.csv"),
            ("/a/b", "%2Fa%2Fb"),
            ("COM1.csv", "%43OM1.csv"),
            ("results.json", "%72esults.json"),
            ("a%2Fb", "a%252Fb"),
        ] {
            assert_eq!(super::flat_name(name), flat);
        }
    }
}
