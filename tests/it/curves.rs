//! Pumps on their curves, against closed forms. The pump is H = 40 − 10⁴ Q², and the system H = static + r Q².

use crate::support::{G, Results, Scratch, resistance};

const CURVE: &str = "flow [L/s],head [m],efficiency [%],npsh_required [m]
0,40,0,
10,39,40,2
30,31,80,3
40,24,70,5
50,15,50,8
";

fn r() -> f64 {
    resistance(0.02 * 300.0 / 0.2, 0.2)
}

/// One pump's flow, with `count` of them at `ratio` of the curve's speed.
fn crossing(count: f64, ratio: f64, lift: f64) -> f64 {
    ((40.0 * ratio * ratio - lift) / (1e4 + r() * count * count)).sqrt()
}

fn station(pumps: &str) -> Scratch {
    Scratch::new(&format!(
        "site: {{ air_pressure: 100 kPa }}
fluids: {{ id: agua, service: potable-water, density: 1000 kg/m3, vapour_pressure: 2 kPa }}
pipe_classes: {{ id: C }}
stations:
  - id: EB
    inflow: {{ max: 25 L/s }}
    sump: {{ node: carcamo, stop_level: 0 m, active_depth: 2 m }}
    pumps: {{ to: salida, elevation: -1 m, curve: curve.csv, curve_fit: quadratic, {pumps} }}
nodes: [{{ id: tanque, level: 28 m }}]
lines:
  - {{ id: L, from: salida, to: tanque, length: 300 m, bore: 200 mm, friction_factor: 0.02 }}"
    ))
    .with_file("curve.csv", CURVE)
}

#[test]
fn efficiency_and_npsh_are_read_from_the_table_at_the_crossing() {
    let (results, flow) = (station("").results(), crossing(1.0, 1.0, 28.0));
    let (head, beyond) = (28.0 + r() * flow * flow, (flow - 0.03) / 0.01);
    results.assert_is("station.EB.pump_flow", flow);
    results.assert_is("station.EB.total_head", head);
    results.assert_is("station.EB.shaft_power", 1000.0 * G * flow * head / (0.8 - 0.1 * beyond));
    results.assert_is("station.EB.npsh_required", 3.0 + 2.0 * beyond);
    results.assert_is("station.EB.shutoff_head", 40.0);
}

#[test]
fn a_table_with_no_fit_is_read_along_straight_lines() {
    // Between 30 and 40 L/s, H = 52 − 700 Q.
    let flow = (-700.0 + (700.0 * 700.0 + 4.0 * r() * 24.0).sqrt()) / (2.0 * r());
    station("").edit("curve_fit: quadratic,", "").results().assert_is("station.EB.pump_flow", flow);
}

#[test]
fn the_envelope_has_each_number_of_pumps_at_each_level() {
    let results = station("duty: 3").append("limits: { most_preferred_flow: 115 % }").results();
    let alarm = results.number("station.EB.sump.alarm_level");
    for count in 1..=3 {
        for (name, level) in [("low", 0.0), ("high", alarm)] {
            let (corner, flow) =
                (format!("station.EB.corner.{count}-{name}-new"), crossing(count.into(), 1.0, 28.0 - level));
            results.assert_is(&format!("{corner}.pump_flow"), flow);
            results.assert_is(&format!("{corner}.best_flow_share"), flow / 0.03);
            results.assert_is(&format!("{corner}.npsh_available"), 98e3 / (1000.0 * G) + level + 1.0);
        }
    }
    // 22.4 and 35.3 L/s; the table's best is 30.
    let verdicts = ["3-low", "1-high"]
        .map(|corner| results.status(&format!("station.EB.corner.{corner}-new.best_flow_share.max")));
    assert_eq!(verdicts, ["pass", "warn"]);
}

#[test]
fn aged_pipe_is_a_corner_of_its_own() {
    let class = "{ id: C, friction: chezy, chezy_c: 70, aged_chezy_c: 45 }";
    let results = station("").edit("{ id: C }", class).edit(", friction_factor: 0.02", "").results();
    for (age, chezy) in [("new", 70.0), ("aged", 45.0)] {
        let r = resistance(8.0 * G / (chezy * chezy) * 300.0 / 0.2, 0.2);
        results.assert_is(&format!("station.EB.corner.1-low-{age}.pump_flow"), (12.0 / (1e4 + r)).sqrt());
    }
}

#[test]
fn a_corner_can_cavitate_or_overload_a_motor_where_the_usual_point_does_not() {
    // Three pumps take 11.9 kW each and need 2.6 m. One alone takes 12.8 kW at the high level, and needs 3.4 m at the low.
    let results = station("duty: 3, motor_rating: 12.5 kW").edit("-1 m", "5.8 m").results();
    assert_eq!(results.status("station.EB.corner.3-low-new.shaft_power"), "pass");
    assert_eq!(results.status("station.EB.corner.1-high-new.shaft_power"), "fail");
    assert_eq!(results.status("station.EB.corner.3-low-new.npsh_available"), "pass");
    assert_eq!(results.status("station.EB.corner.1-low-new.npsh_available"), "fail");
}

#[test]
fn speed_and_trim_follow_the_affinity_laws() {
    let flow = crossing(1.0, 0.95, 28.0);
    for pumps in [
        "speed_ratio: 0.95",
        "curve_speed: 2000 rpm, speed: 1900 rpm",
        "curve_impeller: 200 mm, impeller_diameter: 190 mm",
    ] {
        let results = station(pumps).results();
        results.assert_is("station.EB.pump_flow", flow);
        results.assert_is("station.EB.efficiency", 0.4 + 0.4 * (flow / 0.95 - 0.01) / 0.02);
    }
}

#[test]
fn a_drive_slows_to_the_design_flow() {
    let results = station("variable_speed: yes, flow: 25 L/s").results();
    results.assert_is("line.L.flow", 0.025);
    results.assert_within("station.EB.drive_share", ((28.0 + (1e4 + r()) * 0.025 * 0.025) / 40.0).sqrt(), 1e-8);
}

#[test]
fn pumps_in_series_add_their_heads() {
    let booster = "  - { id: RB, pumps: { from: medio, to: salida, elevation: 0 m, curve: curve.csv, curve_fit: quadratic } }\nnodes:";
    let results = station("").edit("to: salida", "to: medio").edit("nodes:", booster).edit("28 m", "60 m").results();
    let flow = (20.0 / (2e4 + r())).sqrt();
    results.assert_is("line.L.flow", flow);
    results.assert_is("node.medio.head", 40.0 - 1e4 * flow * flow);
    results.assert_is("station.RB.total_head", 40.0 - 1e4 * flow * flow);
}

#[test]
fn unlike_pumps_in_parallel_share_one_head() {
    let both = "pumps: [{ id: a, to: salida, elevation: -1 m, curve: curve.csv, curve_fit: quadratic, speed_ratio: 0.95 },\n      { id: b, to";
    let results = station("").edit("pumps: { to", both).edit("quadratic,  }", "quadratic }]").results();
    let (head, flow) = (results.number("node.salida.head"), results.number("line.L.flow"));
    results.assert_is("node.salida.head", 28.0 + r() * flow * flow);
    results.assert_is("station.EB.pumps.a.pump_flow", ((36.1 - head) / 1e4).sqrt());
    results.assert_is("station.EB.pumps.b.pump_flow", ((40.0 - head) / 1e4).sqrt());
}

fn note<'a>(results: &'a Results, id: &str) -> &'a str {
    results.checks().iter().find(|check| check["id"] == id && check["status"] == "fail").expect(id)["note"]
        .as_str()
        .unwrap()
}

#[test]
fn curves_that_do_not_cross_fail_and_are_not_extrapolated() {
    for (level, expected) in [("45 m", "too-little-head"), ("3 m", "runs-out")] {
        let project = station("").edit("28 m", level);
        let results = project.results();
        assert_eq!(note(&results, "station.EB.operating_point"), expected);
        assert!(!results.has("station.EB.pump_head") && !results.has("station.EB.corner.1-low-new.pump_flow"));
        project.built();
    }
}

#[test]
fn a_curve_that_cannot_be_one_is_refused_at_its_row() {
    for (old, new, place) in
        [("40,24", "30,24", "curve.csv:5:1"), ("50,15", "50,41", "curve.csv:6:2"), ("31,80", "31,180", "curve.csv:4:3")]
    {
        let said = station("").edit_file("curve.csv", old, new).refusal();
        assert!(said.contains(place), "{said}");
    }
}

#[test]
fn a_vertical_pump_adds_its_column_and_bears_its_thrust() {
    let column =
        "column: { length: 10 m, bore: 150 mm, friction_factor: 0.03, thrust_factor: 12 kg/m, shaft_weight: 5 kg/m }";
    let (results, r) = (station(column).results(), r() + resistance(0.03 * 10.0 / 0.15 + 0.5, 0.15));
    let flow = (12.0 / (1e4 + r)).sqrt();
    results.assert_is("station.EB.pump_flow", flow);
    results.assert_is("station.EB.column.thrust", G * (12.0 * (28.0 + r * flow * flow) + 5.0 * 10.0));
}
