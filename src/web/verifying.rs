//! Verifies a PDF in a process of its own. It is a stranger's, and its templates could run for ever.

use std::fs::{self, File};
use std::io;
use std::process::{Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use carcamo::Locale;
use carcamo::front::flat_name;
use serde::Serialize;

const LONGEST: Duration = Duration::from_secs(120);

#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "kebab-case")]
enum Finding {
    Verified,
    NotVerified,
    Unreadable,
    Unfinished,
}

#[derive(Clone, Serialize)]
pub struct Report {
    name: String,
    finding: Finding,
    /// As `verify` prints it.
    text: String,
}

pub fn verify(name: &str, bytes: &[u8], locale: Locale) -> Report {
    let (finding, text) =
        run(&flat_name(name), bytes, locale).unwrap_or_else(|error| (Finding::Unfinished, error.to_string()));
    Report { name: name.to_owned(), finding, text }
}

fn run(name: &str, bytes: &[u8], locale: Locale) -> io::Result<(Finding, String)> {
    let scratch = tempfile::tempdir()?;
    let printed = scratch.path().join("printed");
    fs::write(scratch.path().join(name), bytes)?;
    let (output, mut command) = (File::create(&printed)?, Command::new(std::env::current_exe()?));
    command.args(["--lang", if locale == Locale::Spanish { "es" } else { "en" }, "verify", "--", name]);
    command.current_dir(scratch.path()).stdin(Stdio::null()).stdout(output.try_clone()?).stderr(output);
    let finding = match within(LONGEST, &mut command)?.and_then(|status| status.code()) {
        Some(0) => Finding::Verified,
        Some(1) => Finding::NotVerified,
        Some(2) => Finding::Unreadable,
        _ => Finding::Unfinished,
    };
    Ok((finding, String::from_utf8_lossy(&fs::read(printed)?).into_owned()))
}

/// `None` if it had to be stopped.
fn within(limit: Duration, command: &mut Command) -> io::Result<Option<ExitStatus>> {
    let (start, mut child) = (Instant::now(), command.spawn()?);
    while start.elapsed() < limit {
        if let Some(status) = child.try_wait()? {
            return Ok(Some(status));
        }
        std::thread::sleep(Duration::from_millis(25));
    }
    child.kill()?;
    child.wait().map(|_| None)
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn a_process_that_runs_on_is_stopped() {
        assert_eq!(within(Duration::from_millis(50), Command::new("sleep").arg("600")).unwrap(), None);
        assert!(within(LONGEST, &mut Command::new("true")).unwrap().unwrap().success());
    }
}
