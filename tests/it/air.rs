//! Blowers and their lines.

use crate::support::{G, Scratch, area};

fn aeration(more_nodes: &str, more_lines: &str) -> Scratch {
    Scratch::new(&format!(
        "fluids: {{ id: aire, service: air, temperature: 30 °C }}
pipe_classes: {{ id: AC, material: carbon-steel }}
blowers: {{ id: S, to: sala, efficiency: 70 %, inlet_loss: 1.5 kPa }}
nodes: [{{ id: reactor, outflow: 1.2 m3/s, depth: 4.5 m, diffuser_loss: 5 kPa }}, {more_nodes}]
lines:
  - {{ id: L, from: sala, to: reactor, length: 200 m, bore: 300 mm, fittings: other (k = 3) }}
  {more_lines}"
    ))
}

/// From the Python package fluids: `isothermal_gas`, `isentropic_work_compression` and its rise in temperature.
#[test]
fn a_line_and_its_blower_agree_with_fluids() {
    let results = aeration("", "").results();
    for (id, expected) in [
        ("line.L.friction_factor", 0.015_949_8),
        ("line.L.pressure_drop", 1940.98),
        ("blower.S.pressure", 51_070.9),
        ("blower.S.temperature", 85.643),
        ("blower.S.shaft_power", 80_777.9),
    ] {
        results.assert_within(id, expected, 1e-4);
    }
}

#[test]
fn the_neediest_branch_sets_the_pressure_and_the_other_is_throttled() {
    let digester = "{ id: digestor, outflow: 0.3 m3/s, depth: 6 m, diffuser_loss: 5 kPa }";
    let results = aeration(digester, "- { id: D, from: sala, to: digestor, length: 50 m }").results();
    let drop = |line: &str| results.number(&format!("line.{line}.pressure_drop"));
    results.assert_is("blower.S.flow", 1.5);
    results.assert_is("blower.S.pressure", 1000.0 * G * 6.0 + 5e3 + drop("D"));
    results.assert_is("line.L.excess_pressure", 1000.0 * G * 1.5 + drop("D") - drop("L"));
}

#[test]
fn a_line_is_sized_on_the_volume_that_it_really_carries() {
    let results = aeration("", "").edit("bore: 300 mm,", "").results();
    let (pressure, kelvin) = (101_325.0 + 1000.0 * G * 4.5 + 5e3, results.number("blower.S.temperature") + 273.15);
    // Near 0.99 m³/s, which at 20 m/s takes a bore of 251 mm.
    let actual = 1.2 * (101_325.0 / pressure) * (kelvin / 293.15);
    assert_eq!(results.text("line.L.size"), "10 in");
    results.assert_within("line.L.velocity", actual / area(results.number("line.L.inner_diameter")), 1e-6);
    assert_eq!(results.quantity("pipe", "10 in"), 200.0);
}

#[test]
fn a_loop_of_air_lines_is_refused() {
    let said = aeration("", "- { id: M, from: sala, to: reactor, length: 50 m }").refusal();
    assert!(said.contains("project.yaml:8:") && said.contains("`M`"), "{said}");
}
