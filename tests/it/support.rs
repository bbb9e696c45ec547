//! A project in a scratch folder, and the program run on it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use rust_decimal::{Decimal, RoundingStrategy};
use serde_json::Value;
use tempfile::TempDir;

pub const SEWAGE_LIFT: &str = "fixtures/published/sewage-lift";
pub const RETURN_SLUDGE: &str = "fixtures/published/return-sludge";
pub const PLANT: &str = "fixtures/plant";
pub const NETWORK: &str = "fixtures/network";
pub const RISING_MAIN: &str = "examples/rising-main";
pub const LINE_LIST: &str = "examples/line-list";
pub const TREATMENT_PLANT: &str = "examples/treatment-plant";
pub const G: f64 = 9.80665;
pub const INCH: f64 = 0.0254;
pub const FOOT: f64 = 0.3048;
pub const HP: f64 = 745.7;
pub const PSI: f64 = 0.453_592_37 * G / (INCH * INCH);
/// In m³/s.
pub const GPM: f64 = 231.0 * INCH * INCH * INCH / 60.0;

/// The names of the examples, but for `audit`: that one is someone else's design, with its faults.
pub fn designs() -> Vec<String> {
    let names = fs::read_dir("examples").unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
    names.filter(|name| name != "audit").collect()
}

/// A figure as a document or `results.json` prints it.
#[track_caller]
pub fn decimal(text: &str) -> Decimal {
    text.replace(',', "").replace('−', "-").parse().expect(text)
}

pub fn rounded(number: Decimal, decimals: u32) -> Decimal {
    number.round_dp_with_strategy(decimals, RoundingStrategy::MidpointAwayFromZero)
}

pub fn area(bore: f64) -> f64 {
    std::f64::consts::PI * bore * bore / 4.0
}

/// The r of h = r Q², for a loss of `k` velocity heads.
pub fn resistance(k: f64, bore: f64) -> f64 {
    k / (2.0 * G * area(bore).powi(2))
}

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

pub fn carcamo(folder: &Path, arguments: &[&str]) -> Run {
    let output = Command::new(env!("CARGO_BIN_EXE_carcamo"))
        .args(arguments)
        .env("CARCAMO_LANG", "en")
        .current_dir(folder)
        .output()
        .unwrap();
    Run {
        status: output.status.code().unwrap(),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

/// Has LibreOffice save those workbooks again as `kind`, in a folder of that name.
pub fn resave(folder: &Scratch, names: &[impl AsRef<std::ffi::OsStr>], kind: &str) {
    let profile = format!("-env:UserInstallation=file://{}", folder.path("profile").display());
    let mut office = Command::new("soffice");
    office
        .args([&profile, "--headless", "--convert-to", kind, "--outdir", kind])
        .args(names)
        .current_dir(folder.path(""));
    assert!(office.output().unwrap().status.success());
}

pub struct Scratch(TempDir);

impl Scratch {
    pub fn empty() -> Self {
        Self(TempDir::new().unwrap())
    }

    /// A project of these sections, and a name.
    pub fn new(sections: &str) -> Self {
        Self::empty().with_file("project.yaml", format!("project: {{ name: Prueba }}\n{sections}\n"))
    }

    pub fn of(project: impl AsRef<Path>) -> Self {
        let scratch = Self::empty();
        for file in fs::read_dir(project).unwrap().map(Result::unwrap).filter(|entry| entry.path().is_file()) {
            fs::copy(file.path(), scratch.0.path().join(file.file_name())).unwrap();
        }
        scratch
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn with_file(self, name: &str, content: impl AsRef<[u8]>) -> Self {
        fs::write(self.path(name), content).unwrap();
        self
    }

    #[track_caller]
    pub fn edit_file(self, name: &str, old: &str, new: &str) -> Self {
        let text = self.read(name);
        assert!(text.contains(old), "{name} has no `{old}`");
        self.with_file(name, text.replace(old, new))
    }

    #[track_caller]
    pub fn edit(self, old: &str, new: &str) -> Self {
        self.edit_file("project.yaml", old, new)
    }

    pub fn append(self, lines: &str) -> Self {
        let text = self.read("project.yaml");
        self.with_file("project.yaml", format!("{text}{lines}\n"))
    }

    pub fn run(&self, arguments: &[&str]) -> Run {
        carcamo(self.0.path(), arguments)
    }

    #[track_caller]
    pub fn results(&self) -> Results {
        let run = self.run(&["check", ".", "--json"]);
        assert!(run.status < 2, "{}", run.stderr);
        let results = Results(serde_json::from_str(&run.stdout).unwrap());
        assert_eq!(run.status == 1, !results.with_status("fail").is_empty());
        results
    }

    /// Builds into `out`.
    #[track_caller]
    pub fn built(self) -> Self {
        let run = self.run(&["build", "."]);
        assert_eq!(run.status, 0, "{}", run.stderr);
        self
    }

    /// What the program says of a project that it must refuse.
    #[track_caller]
    pub fn refusal(&self) -> String {
        let run = self.run(&["build", "."]);
        assert_eq!((run.status, run.stdout.as_str()), (2, ""), "{}", run.stderr);
        assert!(!self.path("out").exists());
        run.stderr
    }
}

#[derive(Debug, PartialEq)]
pub struct Results(pub Value);

impl Results {
    pub fn has(&self, id: &str) -> bool {
        self.0["values"].get(id).is_some()
    }

    #[track_caller]
    pub fn number(&self, id: &str) -> f64 {
        self.0["values"][id]["value"].as_f64().expect(id)
    }

    #[track_caller]
    pub fn text(&self, id: &str) -> &str {
        self.0["values"][id]["value"].as_str().expect(id)
    }

    #[track_caller]
    pub fn assert_within(&self, id: &str, expected: f64, tolerance: f64) {
        let found = self.number(id);
        assert!((found - expected).abs() <= tolerance * expected.abs(), "{id} is {found}, not {expected}");
    }

    /// Within a `distance` in SI, and not a share.
    #[track_caller]
    pub fn assert_near(&self, id: &str, expected: f64, distance: f64) {
        let found = self.number(id);
        assert!((found - expected).abs() <= distance, "{id} is {found}, not {expected}");
    }

    /// To within 0.5 %, for published figures.
    #[track_caller]
    pub fn assert_all(&self, prefix: &str, expected: &[(&str, f64)]) {
        for (name, value) in expected {
            self.assert_within(&format!("{prefix}{name}"), *value, 0.005);
        }
    }

    #[track_caller]
    pub fn money(&self, id: &str) -> f64 {
        self.text(id).parse().unwrap()
    }

    /// Each option that a choice passed over, with its reason.
    #[track_caller]
    pub fn rejected(&self, id: &str) -> Vec<(&str, &str)> {
        let lost = self.0["values"][id]["rejected"].as_array().expect(id).iter();
        lost.map(|lost| (lost["option"].as_str().unwrap(), lost["reason"].as_str().unwrap())).collect()
    }

    /// To within binary noise, for what a test derives itself.
    #[track_caller]
    pub fn assert_is(&self, id: &str, expected: f64) {
        self.assert_within(id, expected, 1e-9);
    }

    pub fn checks(&self) -> &[Value] {
        self.0["checks"].as_array().unwrap()
    }

    #[track_caller]
    pub fn status(&self, id: &str) -> &str {
        self.checks().iter().find(|check| check["id"] == id).expect(id)["status"].as_str().unwrap()
    }

    pub fn with_status(&self, status: &str) -> Vec<&str> {
        self.checks()
            .iter()
            .filter(|check| check["status"] == status)
            .map(|check| check["id"].as_str().unwrap())
            .collect()
    }

    pub fn catalogue(&self) -> &[Value] {
        self.0["catalogue"].as_array().unwrap()
    }

    /// The concepts of an item in a size; an empty size stands for none.
    pub fn concepts(&self, item: &str, size: &str) -> Vec<&Value> {
        self.catalogue()
            .iter()
            .filter(|row| row["item"] == item && row["size"].as_str().unwrap_or("") == size)
            .collect()
    }

    pub fn quantity(&self, item: &str, size: &str) -> f64 {
        self.concepts(item, size).iter().map(|row| row["quantity"].as_str().unwrap().parse::<f64>().unwrap()).sum()
    }
}
