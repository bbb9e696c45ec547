//! Shows on a terminal that a long run is still going.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use super::tell;

/// Counts the seconds on one line, and clears it. Work that takes less than one shows nothing.
pub fn during<T>(stage: &str, work: impl FnOnce() -> T) -> T {
    if !io::stderr().is_terminal() {
        return work();
    }
    let (running, ended) = mpsc::channel::<()>();
    thread::scope(|scope| {
        scope.spawn(move || {
            let seconds =
                (1..).take_while(|_| ended.recv_timeout(Duration::from_secs(1)) == Err(RecvTimeoutError::Timeout));
            let lines = seconds.map(|seconds: u32| format!("\r{stage}... {seconds} s")).inspect(|line| tell(line));
            if let Some(longest) = lines.map(|line| line.len()).max() {
                tell(&format!("\r{:longest$}\r", ""));
            }
        });
        let _running = running;
        work()
    })
}
