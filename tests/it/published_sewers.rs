//! The worked examples of CONAGUA's MAPAS, Sistemas alternativos de alcantarillado sanitario ("the manual"). Where it
//! slips, the figure expected is the one that its own inputs give.

use std::collections::BTreeMap;

use crate::support::{G, Results, Scratch, area};

/// The manual takes g as 9.81 m/s².
pub const AT_OUR_G: f64 = 9.81 / G;
const LOTS: &str = "dwellings: 38, metered_flow: 0.165253 L/s";

/// Water and plastic as the manual takes them; `class` adds to the pipe's keys.
pub fn project(class: &str, flows: &str, sections: &str) -> Scratch {
    Scratch::new(&format!(
        "fluids: {{ id: agua, service: raw-sewage, density: 1000 kg/m3, kinematic_viscosity: 1e-6 m2/s }}
pipe_classes: {{ id: P, friction: mapas, roughness: 0.0015 mm, {class} }}
design_flows: {{ id: F, {flows} }}
{sections}"
    ))
}

/// The hillside of 3.1, as one reach.
fn hillside(sewer: &str, line: &str) -> Results {
    let sections = format!(
        "sewers:
  {{ id: S, {sewer}, nodes: [{{ id: casas, ground: 736.531 m }}, {{ id: fin, ground: 785.197 m }}],
  lines: {{ id: L, from: casas, to: fin, length: 140.78 m, dwellings: 38, {line} }} }}"
    );
    project("", LOTS, &sections).results()
}

/// 3.1.3. The manual accepts it, with 76 m of vacuum.
#[test]
fn the_manuals_vacuum_sewer_fails() {
    let sewer = "system: vacuum, single_phase: yes, valve_volume: 200 L";
    let results = hillside(sewer, "bore: 101.6 mm, flow: 44 L/s, pits: 10");
    results.assert_is("sewer.S.length_factor", 6.0);
    results.assert_near("sewer.S.capacity_by_flow", 2.82582e-3, 1e-6);
    results.assert_near("sewer.S.fill_time", 4.482456 * 3600.0, 1.0);
    results.assert_near("line.L.friction_loss", 27.19449 * AT_OUR_G, 0.002);
    results.assert_is("line.L.level_difference", 48.666);
    for id in ["line.L.path_static_loss", "line.L.path_friction_loss", "sewer.S.vacuum_needed"] {
        assert_eq!(results.status(id), "fail", "{id}");
    }
    assert_eq!(results.status("sewer.S.served"), "warn");
    let unrounded = hillside(sewer, &format!("bore: 101.6 mm, flow: {} m3/s", 5.5 * area(0.1016)));
    unrounded.assert_near("line.L.friction_loss", 27.86868 * AT_OUR_G, 0.002);
    // Its real flow does not bring it within reach, nor does stating fewer lifts than it climbs.
    assert_eq!(hillside("system: vacuum", "bore: 101.6 mm").status("sewer.S.vacuum_needed"), "fail");
    assert_eq!(hillside("system: vacuum", "bore: 101.6 mm, lifts: 2").status("line.L.lower_depth"), "fail");
}

/// 3.1.4.
#[test]
fn a_grinder_pump_at_five_metres_a_second() {
    let results = hillside("system: pressure", "bore: 76.2 mm, flow: 22.8 L/s, lowest_level: 736.531 m");
    results.assert_near("sewer.S.dwelling_flow", 0.01239395e-3, 1e-10);
    // The manual rounds that flow to 0.0124 L/s.
    results.assert_within("sewer.S.daily_volume", 1.07136, 6e-4);
    results.assert_within("sewer.S.sump_volume", 0.53568, 6e-4);
    results.assert_near("line.L.velocity", 5.0, 0.001);
    results.assert_near("line.L.friction_loss", 32.88602 * AT_OUR_G, 0.002);
    results.assert_near("line.L.pump_head", 81.55202, 0.02);
    assert_eq!(results.status("line.L.pump_head"), "fail");
}

/// A pipe of that bore with next to no wall, since the manual takes the nominal size for both diameters.
fn nominal(project: Scratch, millimetres: f64) -> Scratch {
    let row = format!("{millimetres} mm,PN 10,{},0.3,10", millimetres + 0.6);
    project
        .with_file("tubo.csv", format!("size,schedule,outer_diameter [mm],wall [mm],working_pressure [bar]\n{row}\n"))
}

const MAKERS: &str = "material: other, name: PVC, elastic_modulus: 3 GPa, pipes: tubo.csv";

/// Table 3.3. Its cover, trench and outlet flow are not stated, and were fitted to it. The fixture holds the printed
/// figures, but for the earthworks of 15-18, 18-21 and 21-22, which are recomputed from the reaches above them.
#[test]
fn a_gravity_sewer_of_thirty_five_reaches() {
    let table = std::fs::read_to_string("fixtures/published/gravity-sewer.csv").unwrap();
    let rows: Vec<Vec<f64>> =
        table.lines().skip(1).map(|row| row.split(',').map(|cell| cell.parse().unwrap()).collect()).collect();
    // The printed levels are rounded to 1 cm, so they are found again from the ground's slopes.
    let (mut grounds, mut lines) = (BTreeMap::from([(35, 2051.0)]), String::new());
    for row in rows.iter().rev() {
        let [from, to] = [row[0], row[1]].map(|node| node as u8);
        lines += &format!("{{ id: T{from}, from: N{from}, to: N{to}, length: {} m, slope: {} m/km }},", row[2], row[4]);
    }
    while grounds.len() <= rows.len() {
        for row in &rows {
            let upper = grounds.get(&(row[1] as u8)).map(|lower| lower + row[2] * row[3] / 1000.0);
            grounds.extend(upper.map(|ground| (row[0] as u8, ground)));
        }
    }
    let nodes: String = grounds.iter().map(|(id, ground)| format!("{{ id: N{id}, ground: {ground:.7} m }},")).collect();
    let sections = format!(
        "shortcuts: {{ manual_earthworks: yes }}
sewers: {{ id: S, system: gravity, manning_n: 0.009, cover: 0.8 m, trench_width: 0.75 m, nodes: [{nodes}], lines: [{lines}] }}"
    );
    let flows = "population: 522, metered_flow: 0.361696 L/s, safety_factor: 1.2";
    let results = nominal(project(MAKERS, flows, &sections), 203.2).results();
    results.assert_near("sewer.S.served_length", 2156.26, 0.001);
    results.assert_near("line.T34.lower_depth", 5.109328 - 0.1, 0.001);
    for row in &rows {
        // Each with its unit, and half of its last printed digit or what the rounded slopes allow.
        for (name, printed, unit, within) in [
            ("max_flow", row[5], 1e-3, 0.006),
            ("required_diameter", row[6], 0.01, 0.006),
            ("full_flow", row[7], 1e-3, 0.006),
            ("full_velocity", row[8], 1.0, 0.006),
            ("capacity_share", row[9], 0.01, 0.006),
            ("trench", row[10], 1.0, (row[10] * 0.001).max(0.02)),
            ("bedding", row[11], 1.0, 0.006),
            ("trench_backfill", row[12], 1.0, (row[10] * 0.001).max(0.02)),
        ] {
            results.assert_near(&format!("line.T{}.{name}", row[0]), printed * unit, within * unit);
        }
    }
}

/// Table 3.5: a section of 0.6 m², less the pipe.
#[test]
fn the_trench_of_the_force_main() {
    let sections = "estimating: { trench_cover: 0.8978 m, trench_clearance: 0.2489 m, bedding_thickness: 0 m }
nodes: [{ id: a, level: 60 m }, { id: b, elevation: 0 m, outflow: 10 L/s }]
lines: { id: L, from: a, to: b, length: 977.08 m, buried: yes }";
    let results = nominal(project(MAKERS, LOTS, sections), 101.6).results();
    results.assert_near("line.L.trench", 586.248, 0.03);
    // The thinnest wall that a table may state takes 0.09 m³ more.
    results.assert_near("line.L.trench_backfill", 578.3265 - 977.08 * (area(0.1022) - area(0.1016)), 0.012);
}

fn lift_station(inflow: &str, sump: &str, flow: f64) -> Results {
    let sections = format!(
        "stations:
  {{ id: EB, inflow: {{ {inflow} }}, sump: {{ node: pozo, stop_level: 2055.116 m, {sump} }},
  pumps: {{ to: salida, flow: {flow} L/s, elevation: 2054 m }} }}
nodes: {{ id: fin, level: 2051 m, elevation: 2050 m }}
lines: {{ id: L, from: salida, to: fin, length: 1033.31 m, bore: 101.6 mm }}"
    );
    project("", LOTS, &sections).results()
}

/// 3.2.3. The manual prints 3.6 m³, the loss of 15 L/s, and adds a static head that is a fall.
#[test]
fn a_sump_and_its_force_main() {
    let station = |sump: &str| lift_station("max: 3.4 L/s, mean: 0.897 L/s", &format!("diameter: 1.5 m, {sump}"), 20.4);
    let results = station("method: retention, retention_time: 15 min, active_depth: 1.75 m");
    results.assert_near("station.EB.sump.volume", 3.06, 1e-6);
    results.assert_near("station.EB.sump.volume.built", 3.092505, 1e-6);
    results.assert_near("station.EB.sump.shortest_cycle", 10.10623 * 60.0, 0.001);
    results.assert_near("line.L.velocity", 2.516245, 1e-5);
    results.assert_near("line.L.friction_loss", 48.98579 * AT_OUR_G, 0.002);
    results.assert_is("station.EB.static_head", -4.116);
    results.assert_near("station.EB.total_head", 44.86979, 0.02);
    lift_station("max: 3.4 L/s", "", 15.0).assert_near("line.L.friction_loss", 28.04137 * AT_OUR_G, 0.002);
    station("cycle: 15 min, alternation: no").assert_near("station.EB.sump.volume", 4.59, 1e-6);
    // Each of two pumps that alternate has a cycle of two of the sump's.
    station("cycle: 7.5 min, alternation: yes").assert_near("station.EB.sump.volume", 2.295, 1e-6);
}

/// Equations 2.6 to 2.8, on that main. The manual divides the roughness by 3.71, and Swamee and Jain by 3.7.
#[test]
fn the_force_main_by_the_explicit_friction_factor() {
    let sections = "nodes: [{ id: a, level: 60 m }, { id: b, elevation: 0 m, outflow: 20.4 L/s }]
lines: { id: L, from: a, to: b, length: 1033.31 m, bore: 101.6 mm }";
    let results = project("", LOTS, sections).edit("friction: mapas", "friction: swamee-jain").results();
    results.assert_near("line.L.reynolds", 255_650.5, 1.0);
    results.assert_near("line.L.friction_factor", 0.01497158, 1e-6);
    results.assert_near("line.L.friction_loss", 49.13729 * AT_OUR_G, 0.005);
}

/// 2.3.1. The manual prints 0.3 m/s, which its inputs do not give.
#[test]
fn camps_velocity_for_septic_effluent() {
    for (factor, velocity) in [(0.02, 0.06264184), (0.025, 0.05602856), (0.03, 0.05114685)] {
        let results = hillside("system: septic-pressure", &format!("bore: 76.2 mm, friction_factor: {factor}"));
        results.assert_within("line.L.settling_velocity", velocity / AT_OUR_G.sqrt(), 1e-6);
    }
}

/// 2.2 and table 2.6, whose two columns are the flows that lose 0.25 % and 0.5 %.
#[test]
fn what_a_valve_and_each_vacuum_line_carry() {
    for (bore, flows) in [(102.9, [2.40, 3.47]), (151.4, [6.62, 9.59]), (197.1, [13.25, 19.24]), (245.6, [23.6, 34.32])]
    {
        for (name, flow, gradient) in [("recommended_flow", flows[0], 0.0025), ("greatest_flow", flows[1], 0.005)] {
            // A head reach is taken at half of the flow that leaves it.
            let results = hillside("system: vacuum", &format!("bore: {bore} mm, flow: {} L/s", 2.0 * flow));
            results.assert_is(&format!("line.L.{name}"), flow / 1000.0);
            results.assert_within("line.L.friction_loss", gradient * 140.78, 0.02);
            results.assert_is("sewer.S.valve_capacity", 0.0019);
        }
    }
}
