//! Tanks, loops, valves, boosters and gravity lines, against closed forms.

use std::f64::consts::PI;

use crate::support::{G, NETWORK, Scratch, area, resistance};

const WATER: &str = "fluids: { id: agua, service: potable-water, density: 1000 kg/m3 }";
/// Every such line has the resistance [`r`].
const PIPE: &str = "length: 500 m, bore: 200 mm, friction_factor: 0.02";

fn r() -> f64 {
    resistance(0.02 * 500.0 / 0.2, 0.2)
}

fn network(nodes: &str, lines: &[&str]) -> Scratch {
    let line = |line: &&str| {
        let (id, more) = line.split_once(',').unwrap_or((line, ""));
        format!("  - {{ id: {id}, from: {}, to: {}, {PIPE}, {more} }}\n", &id[..1], &id[1..2])
    };
    let lines: String = lines.iter().map(line).collect();
    Scratch::new(&format!(
        "{WATER}\npipe_classes: {{ id: C, material: carbon-steel }}\nnodes: [{nodes}]\nlines:\n{lines}"
    ))
}

const TANKS: &str = "{ id: A, elevation: 0 m, level: 30 m }, { id: B, elevation: 0 m, level: 20 m }";

#[test]
fn three_reservoirs_meet_at_one_head() {
    // With the junction at 21 m the flows are as 3 in, and 1 and 2 out.
    let results = network(&format!("{TANKS}, {{ id: C, elevation: 0 m, level: 17 m }}"), &["AJ", "BJ", "JC"]).results();
    let unit = (1.0 / r()).sqrt();
    results.assert_is("node.J.head", 21.0);
    results.assert_is("node.J.pressure", 21.0 * 1000.0 * G);
    for (line, share) in [("AJ", 3.0), ("BJ", -1.0), ("JC", 2.0)] {
        results.assert_is(&format!("line.{line}.flow"), share * unit);
    }
}

#[test]
fn each_law_of_friction_gives_its_own_flow_between_two_levels() {
    let (slope, radius): (f64, f64) = (10.0 / 500.0, 0.05);
    let root = (2.0 * G * 0.2 * slope).sqrt();
    // Colebrook is explicit in the velocity once the slope is known.
    let colebrook = -2.0 * root * (0.5e-3 / (3.7 * 0.2) + 2.51 * 1e-6 / (0.2 * root)).log10();
    for (class, velocity, tolerance) in [
        ("roughness: 0.5 mm", colebrook, 1e-9),
        ("friction: manning, manning_n: 0.012", radius.powf(2.0 / 3.0) * slope.sqrt() / 0.012, 1e-3),
        ("friction: chezy, chezy_c: 60", 60.0 * (radius * slope).sqrt(), 1e-9),
        ("friction: hazen-williams, hazen_williams_c: 120", 0.849 * 120.0 * radius.powf(0.63) * slope.powf(0.54), 2e-3),
    ] {
        let project = network(TANKS, &["AB"]).edit("material: carbon-steel", class).edit("friction_factor: 0.02,", "");
        let results = project.edit("1000 kg/m3", "1000 kg/m3, kinematic_viscosity: 1 cSt").results();
        results.assert_within("line.AB.flow", velocity * area(0.2), tolerance);
    }
}

#[test]
fn a_viscous_flow_is_poiseuilles() {
    let project = network(TANKS, &["AB"]).edit("friction_factor: 0.02,", "");
    let results = project.edit("1000 kg/m3", "1000 kg/m3, kinematic_viscosity: 500 cSt").results();
    results.assert_is("line.AB.flow", PI * G * 10.0 * 0.2f64.powi(4) / (128.0 * 500e-6 * 500.0));
}

#[test]
fn local_losses_stated_whole_take_part_in_the_solution() {
    for stated in ["equivalent_length: 125 m", "minor_loss_share: 25 %", "fittings: other (k = 12.5)"] {
        let results = network(TANKS, &[&format!("AB, {stated}")]).results();
        results.assert_is("line.AB.flow", (10.0 / (1.25 * r())).sqrt());
    }
}

#[test]
fn a_check_valve_shuts_against_its_flow_and_a_closed_line_carries_nothing() {
    let nodes = format!("{TANKS}, {{ id: J, elevation: 0 m, outflow: 10 L/s }}");
    let shut = network(&nodes, &["AJ", "BJ, fittings: check-valve"]).results();
    assert_eq!((shut.number("line.BJ.flow"), shut.status("line.BJ.flow")), (0.0, "warn"));
    shut.assert_is("node.J.head", 30.0 - r() * 1e-4);

    let closed = network(&nodes, &["AJ, closed: yes", "BJ, fittings: check-valve (k = 0)"]).results();
    assert_eq!(closed.number("line.AJ.flow"), 0.0);
    closed.assert_is("node.J.head", 20.0 - r() * 1e-4);
}

#[test]
fn a_demand_that_no_water_can_reach_is_refused_by_name() {
    let nodes = format!("{TANKS}, {{ id: J, elevation: 0 m, outflow: 10 L/s }}");
    for cut_off in ["BJ, closed: yes", "JB, fittings: check-valve"] {
        let said = network(&nodes, &["AB", cut_off]).refusal();
        assert!(said.contains("`J`") && said.contains("project.yaml:"), "{said}");
    }
}

#[test]
fn pressures_are_held_between_their_limits() {
    let nodes =
        "{ id: A, level: 60 m }, { id: J, elevation: 5 m, outflow: 1 L/s }, { id: K, elevation: 52 m, outflow: 1 L/s }";
    let results =
        network(nodes, &["AJ", "JK"]).append("limits: { min_pressure: 1 kg/cm2, max_pressure: 5 kg/cm2 }").results();
    let verdicts = ["J.pressure.min", "J.pressure.max", "K.pressure.min", "K.pressure.max"];
    assert_eq!(verdicts.map(|id| results.status(&format!("node.{id}"))), ["pass", "fail", "fail", "pass"]);
}

#[test]
fn a_crest_above_the_grade_line_fails() {
    let results = network(&format!("{TANKS}, {{ id: J, elevation: 26 m }}"), &["AJ", "JB"]).results();
    results.assert_is("node.J.pressure", -1000.0 * G);
    assert_eq!(results.status("node.J.head"), "fail");
}

fn gravity(lines: &[&str], fall: f64) -> Scratch {
    network(
        &format!(
            "{{ id: A, elevation: 0 m, level: {} m }}, {{ id: B, elevation: 0 m, level: 2 m, outflow: 50 L/s }}",
            2.0 + fall
        ),
        lines,
    )
}

#[test]
fn a_gravity_line_needs_its_losses_and_a_tenth_more() {
    let loss = r() * 0.05 * 0.05;
    for (share, verdict) in [(1.11, "pass"), (1.09, "fail")] {
        let results = gravity(&["AB"], share * loss).results();
        results.assert_is("node.B.head_spent", 1.1 * loss);
        assert_eq!(results.status("node.B.head_available"), verdict);
    }
}

#[test]
fn a_gravity_line_grows_until_its_head_suffices() {
    // With f = 0.02, 0.9 m of fall takes a bore of 302 mm; 12 in gives 305 or more, and 10 in under 270.
    let results = gravity(&["AB"], 0.9).edit("bore: 200 mm,", "").results();
    assert_eq!(results.text("line.AB.size"), "12 in");
    assert!(results.rejected("line.AB.size").contains(&("10 in", "loses-too-much")));
}

#[test]
fn twin_lines_from_one_tank_are_sized_and_checked_as_gravity_lines() {
    let results = gravity(&["AB1", "AB2"], 0.9).edit("bore: 200 mm,", "").results();
    results.assert_is("node.B.head_available", 0.9);
    assert!(results.with_status("fail").is_empty());
}

#[test]
fn a_line_between_two_levels_must_state_its_size() {
    let said = network(TANKS, &["AB"]).edit("bore: 200 mm,", "").refusal();
    assert!(said.contains("`AB`") && said.contains("size"), "{said}");
}

#[test]
fn the_mixed_network_conserves_its_water_and_closes_its_loops() {
    let results = Scratch::of(NETWORK).results();
    let [sump, well, booster] = ["EB", "POZO", "RB"].map(|station| results.number(&format!("station.{station}.flow")));
    let into_tank = results.number("line.CT.flow") - results.number("line.RET.flow");
    assert!((sump + well - 0.095 - booster - into_tank).abs() < 1e-9);
    let lost = |line: &str| {
        results.number(&format!("line.{line}.head_loss")).copysign(results.number(&format!("line.{line}.flow")))
    };
    assert!(["AB", "BC", "CD", "DA"].map(lost).iter().sum::<f64>().abs() < 1e-6);
    results.assert_within("station.POZO.hydraulic_power", 5000.0, 1e-6);
}

#[test]
fn each_line_at_a_shared_tank_has_its_own_ids() {
    let results = network(TANKS, &["AB2", "AB1"]).results();
    for id in ["node.B.head", "node.B.line.AB1.head", "node.B.line.AB2.head"] {
        results.assert_is(id, 20.0);
    }
}
