//! Which results are the main ones, and what to say of an id that is none.

use crate::diagnostic::{Problem, Text, problem};

/// By what an id starts with, the names that it ends with.
const MAIN: [(&str, &[&str]); 7] = [
    (
        "station.",
        &[
            "flow",
            "static_head",
            "total_head",
            "npsh_available",
            "hydraulic_power",
            "shaft_power",
            "motor_rating",
            "volume",
            "diameter",
            "length",
            "width",
            "active_depth",
            "starts_per_hour",
        ],
    ),
    ("flow.", &["design_population", "mean_flow", "max_flow"]),
    ("sewer.", &["max_flow", "pump_head", "vacuum_needed", "tank_volume", "vacuum_pump_flow", "septic_volume"]),
    ("water_supply.", &["gross_flow", "net_flow"]),
    ("blower.", &["flow", "pressure", "shaft_power", "motor_rating"]),
    ("line.", &["flow", "size", "schedule", "velocity", "head_loss", "design_pressure", "slope", "lifts"]),
    ("economics.", &["energy", "investment", "yearly_cost", "life_cycle_cost"]),
];

/// A dimension or a duty of the thing `subject` itself, and not of one of its parts or cases.
pub fn is_main(id: &str, subject: &str) -> bool {
    let Some((prefix, name)) = id.rsplit_once('.') else { return false };
    let Some((kind, _)) = MAIN.iter().find(|(kind, names)| id.starts_with(kind) && names.contains(&name)) else {
        return false;
    };
    let own = prefix.get(kind.len()..).unwrap_or_default();
    [own, own.trim_end_matches(".sump")].contains(&subject) || own.replace(".pumps.", "/") == subject
}

const MOST_SUGGESTED: usize = 5;

pub fn unknown_id<'a>(id: &str, known: impl Iterator<Item = &'a String>) -> Problem {
    let wanted: String = id.to_lowercase().chars().take(120).collect();
    let (head, tail) =
        (wanted.rsplit_once('.').map_or(&*wanted, |parts| parts.0), wanted.rsplit('.').next().unwrap_or(""));
    let related =
        known.map(|own| (own.to_lowercase(), own)).filter(|(own, _)| own.starts_with(head) || own.ends_with(tail));
    let mut near: Vec<_> =
        related.take(2000).map(|(folded, own)| (strsim::levenshtein(&wanted, &folded), own)).collect();
    near.sort();
    let near = Vec::from_iter(near.iter().take(MOST_SUGGESTED).map(|(_, own)| format!("`{own}`"))).join(", ");
    let hint = if near.is_empty() {
        Text::new("`carcamo check --json` lists the ids", "`carcamo check --json` muestra las claves")
    } else {
        Text::new(format!("the nearest are {near}"), format!("las más parecidas son {near}"))
    };
    problem::unknown_result(id, hint)
}
