//! The results without wording or layout: for scripts, and for the terminal.

mod ids;
mod json;
mod notes;
mod summary;
mod systems;
mod tender;

pub use ids::{is_main, unknown_id};
pub use json::{LEAST_PER_VALUE, by_id, json};
pub use summary::{aligned, summary, verdict};
