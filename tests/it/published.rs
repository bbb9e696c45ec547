//! The worked examples of the sources. Where a source errs, the expected value is the one worked by
//! the correct method, and the source's own stands in a comment. The tolerance is 0.5 %.

use crate::support::{HP, INCH, RETURN_SLUDGE, SEWAGE_LIFT, Scratch};

#[test]
fn guidelines_run_time() {
    let results = Scratch::of(SEWAGE_LIFT).edit("      flow: 75 L/s\n", "").results();
    results.assert_all(
        "station.EB-1.",
        &[
            ("pump_flow", 0.075),
            ("sump.volume", 18.0),
            ("sump.at_min.off_time", 20.0 * 60.0),
            ("sump.at_min.starts", 2.4),
            ("sump.at_max.off_time", 5.0 * 60.0),
            ("sump.at_max.on_time", 20.0 * 60.0),
            ("sump.at_max.starts", 2.4),
            ("sump.starts_per_hour", 3.75), // at 37.5 L/s; the source looks only at the extremes
        ],
    );
}

#[test]
fn guidelines_fill_and_empty() {
    let project = Scratch::of(SEWAGE_LIFT).edit("flow: 75 L/s", "flow: 60 L/s");
    let results = project
        .edit("method: run-time", "method: fill-and-empty")
        .edit("min_run_time: 5 min", "cycle: 600 s")
        .results();
    results.assert_all(
        "station.EB-1.sump.",
        &[
            ("theoretical_volume", 15.43),
            ("volume", 18.0),
            ("at_min.off_time", 20.0 * 60.0),
            ("at_min.on_time", 400.0),
            ("at_min.period", 26.66 * 60.0),
            ("at_min.starts", 2.25),
            ("at_max.fill_time", 5.0 * 60.0),
        ],
    );
    assert!(!results.has("station.EB-1.sump.at_max.on_time"), "a pump that the inflow matches never stops");
}

#[test]
fn return_sludge() {
    let results = Scratch::of(RETURN_SLUDGE).results();
    results.assert_all(
        "line.",
        &[
            ("S.velocity", 3.556),               // 3.676
            ("S.friction_factor", 0.015_31),     // 0.0155
            ("S.head_loss", 1.588),              // 1.698
            ("D.head_loss", 1.796),              // 1.92
            ("A1.velocity", 1.0268),             // 1.02
            ("A1.head_loss", 0.1763),            // 0.1704
            ("A2.head_loss", 0.031_92),          // 0.03
            ("A3.reynolds", 2.005e5),            // 5.97e4
            ("A3.head_loss", 0.017_66),          // 0.0238
            ("A4.head_loss", 0.004_727),         // 0.003
            ("As4.head_loss", 0.1132),           // 0.115
            ("A1.required_wall", 0.1301 * INCH), // 0.12
            ("S.required_wall", 0.0964 * INCH),  // 0.086
        ],
    );
    results.assert_all(
        "station.EB-1.",
        &[
            ("sump.volume", 37.5),
            ("sump.least_diameter", 4.858),
            ("sump.diameter", 5.0),
            ("sump.active_depth", 1.910),
            ("static_head", 6.20),
            ("total_head", 10.673),        // 10.99
            ("hydraulic_power", 13_725.0), // 14,136.83
            ("shaft_power", 17_825.0),
            ("motor_rating", 30.0 * HP),
            ("npsh_available", 4.698), // 5.3923
        ],
    );
}

#[test]
fn the_published_return_sludge_station_fails_where_it_should() {
    let results = Scratch::of(RETURN_SLUDGE).results();
    let mut failed = results.with_status("fail");
    assert_eq!(failed.extract_if(.., |id| id.ends_with(".design_pressure")).count(), 18);
    let others = [
        "line.A1.velocity",
        "line.B1.velocity",
        "line.D.velocity",
        "line.S.velocity",
        "station.EB-1.npsh_available",
        "station.EB-1.sump.submergence",
    ];
    assert_eq!(failed, others);
    assert_eq!((results.text("line.S.size"), results.text("line.S.schedule")), ("8 in", "10"));
}

#[test]
fn the_sludge_studys_own_wall_rule_gives_its_own_wall() {
    let results = Scratch::of(RETURN_SLUDGE)
        .edit("    min_schedule", "    wall_method: nominal-size\n    y_coefficient: 0.6\n    min_schedule")
        .results();
    results.assert_all("line.A1.", &[("required_wall", 0.1228 * INCH)]);
}

#[test]
fn sized_on_its_true_bore_the_sludge_main_is_18_inches() {
    let results = Scratch::of(RETURN_SLUDGE).edit_file("lines.csv", "46.18,16 in,10", "46.18,,").results();
    assert_eq!(results.text("line.A1.size"), "18 in");
    let rejected = results.0["values"]["line.A1.size"]["rejected"].as_array().unwrap().last().unwrap();
    assert_eq!((&rejected["option"], &rejected["reason"]), (&"16 in".into(), &"too-fast".into()));
}

#[test]
fn sewage_lift() {
    let results = Scratch::of(SEWAGE_LIFT).results();
    assert_eq!(
        ["D.size", "D.schedule", "IMP.size", "IMP.schedule"].map(|name| results.text(&format!("line.{name}"))),
        ["8 in", "STD", "10 in", "STD"]
    );
    results.assert_is("station.EB-1.sump.volume", 18.0);
    results.assert_is("station.EB-1.motor_rating", 40.0 * HP);
    assert_eq!(format!("{:.2}", results.number("station.EB-1.total_head")), "22.96");
    assert!(results.with_status("fail").is_empty());
}
