//! Published networks and gravity lines. Those of the industrial study are held to the figures recomputed from its inputs.

use crate::support::{GPM, HP, Results, Scratch, resistance};

const WATER: &str = "fluids: { id: agua, service: industrial-water, density: 1000 kg/m3, kinematic_viscosity: 1 cSt }
pipe_classes: { id: AC, material: carbon-steel, roughness: 0.25 mm }";

/// Maurer, the vignette of the R package `hydraulics`, section 7. It stops after three Hardy Cross iterations.
#[test]
fn three_loops() {
    let pipes = [
        ("A,B,0.3,250,0.01879", 0.0383, 0.038_228),
        ("B,E,0.2,100,0.02075", 0.0383, 0.038_228),
        ("E,D,0.2,125,0.02075", 0.0232, 0.023_152_7),
        ("C,D,0.2,125,0.02075", 0.0258, 0.025_646_8),
        ("A,C,0.2,100,0.02075", 0.0417, 0.041_772),
        ("D,G,0.15,100,0.02233", 0.009, 0.008_799_55),
        ("G,F,0.25,125,0.01964", 0.0041, 0.003_874_8),
        ("C,F,0.15,100,0.02233", 0.0159, 0.016_125_2),
        ("E,H,0.15,100,0.02233", 0.0151, 0.015_075_2),
        ("G,H,0.25,125,0.01964", 0.0049, 0.004_924_75),
    ];
    let rows: String = (1..).zip(pipes).map(|(id, (row, ..))| format!("{id},{row}\n")).collect();
    let nodes = "[{ id: A, elevation: 0 m, level: 50 m }, { id: D, outflow: 40 L/s }, { id: F, outflow: 20 L/s }, { id: H, outflow: 20 L/s }]";
    let results = Scratch::new(&format!("{WATER}\nnodes: {nodes}\nlines: lines.csv"))
        .with_file("lines.csv", format!("id,from,to,bore [m],length [m],friction_factor\n{rows}"))
        .results();
    for (id, (_, printed, converged)) in (1..).zip(pipes) {
        results.assert_near(&format!("line.{id}.flow"), printed, 6e-4);
        results.assert_near(&format!("line.{id}.flow"), converged, 1e-6);
    }
    let closures = results.with_status("pass").into_iter().filter(|id| id.ends_with(".closure"));
    assert_eq!(closures.count(), 3);
}

/// Crane TP-410, 7-19, which prints 137 gpm; on the true bores it is 139.2.
#[test]
fn crane_flow_from_a_tank() {
    let results = Scratch::new(
        r#"fluids: { id: agua, service: potable-water, density: 62.364 lb/ft3, dynamic_viscosity: 1.1 cP }
pipe_classes: { id: AC, material: carbon-steel, roughness: 0.0018 in }
nodes: [{ id: tanque, elevation: 0 ft, level: 11.5 ft }, { id: chorro, level: 0 ft }]
lines:
  - { id: A, from: tanque, to: cambio, length: 10 ft, size: 3 in, schedule: "40", fittings: "entrance, other (k = 1.08), gate-valve" }
  - { id: B, from: cambio, to: chorro, length: 20 ft, size: 2 in, schedule: "40", fittings: "reducer (angle = 180 °), exit" }"#,
    )
    .results();
    results.assert_within("line.B.flow", 137.0 * GPM, 0.03);
    results.assert_within("line.B.flow", 139.209 * GPM, 0.001);
}

/// A pump of known flow from a tank at −1 m to one at 46 m.
fn pumped(pumps: &str, lines: &str) -> Results {
    Scratch::new(&format!(
        "{WATER}
stations: {{ id: B, pumps: {{ from: bajo, to: salida, elevation: 0 m, {pumps} }} }}
nodes: [{{ id: bajo, level: -1 m }}, {{ id: alto, level: 46 m }}]
lines: {lines}"
    ))
    .results()
}

/// Table 23. Its foot valve is the poppet kind, 420 fT, and its β is of nominal sizes.
#[test]
fn loss_coefficients_of_the_industrial_study() {
    let fittings = "14 elbow-90, 2 elbow-45, tee-branch, foot-valve (k = 7.14), 2 check-valve (k = 0.85), 2 gate-valve";
    let lines = format!(
        r#"[{{ id: L, from: salida, to: a, length: 100 m, size: 4 in, fittings: "{fittings}" }},
  {{ id: M, from: a, to: alto, length: 1 m, size: 6 in, schedule: "40",
  fittings: "increaser (size = 4 in, angle = 180 °), reducer (size = 4 in, angle = 180 °)" }}]"#
    );
    let results = pumped("flow: 95 m3/h", &lines);
    for (number, count, printed) in [(1, 14.0, 7.14), (2, 2.0, 0.544), (3, 1.0, 1.02), (6, 2.0, 0.272)] {
        results.assert_near(&format!("line.L.fitting.{number}.k"), printed / count, 0.003 / count);
    }
    results.assert_near("line.L.total_k", 20.7847 - 1.5625 - 1.406_25, 0.005);
    // The study's own formulas, which at β = 2/3 give its 1.5625 and 1.406, on the true bores.
    let beta: f64 = 4.026 / 6.065;
    results.assert_within("line.M.fitting.1.k", (1.0 - beta.powi(2)).powi(2) / beta.powi(4), 0.003);
    results.assert_within("line.M.fitting.2.k", 0.5 * (1.0 - beta.powi(2)) / beta.powi(4), 0.003);
}

fn transfer_main(flow: f64, friction: &str) -> Results {
    let line = format!(
        r#"{{ id: L, from: salida, to: alto, length: 100 m, size: 4 in, schedule: "40", max_velocity: 3 m/s,
  {friction} fittings: "other (k = 20.782), exit" }}"#
    );
    pumped(&format!("duty: 2, standby: 2, flow: {} m3/h, efficiency: 54 %", flow / 2.0), &line)
}

/// Tables 23 and 24, which print 2.97 m/s and a friction factor of 0.0307.
#[test]
fn transfer_main_at_its_duty() {
    let results = transfer_main(95.0, "");
    results.assert_is("station.B.static_head", 47.0);
    results.assert_near("line.L.velocity", 3.213_07, 0.002);
    results.assert_near("line.L.reynolds", 328_568.0, 500.0);
    results.assert_near("line.L.friction_factor", 0.025_204_2, 2e-5);
    results.assert_near("station.B.total_head", 71.4305, 0.05);
    assert_eq!(results.status("line.L.velocity"), "fail");
    transfer_main(95.0, "friction_factor: 0.0307,").assert_near("station.B.total_head", 74.2583, 0.05);
}

#[test]
fn transfer_main_system_curve() {
    let heads = [
        (20.0, 48.2081, 48.1191),
        (40.0, 51.8325, 51.3876),
        (60.0, 57.8731, 56.8002),
        (80.0, 66.33, 64.3565),
        (100.0, 77.2032, 74.0564),
        (120.0, 90.4925, 85.9),
    ];
    for (flow, by_printed_factor, by_colebrook) in heads {
        transfer_main(flow, "friction_factor: 0.0307,").assert_near("station.B.total_head", by_printed_factor, 0.05);
        transfer_main(flow, "").assert_near("station.B.total_head", by_colebrook, 0.05);
    }
}

/// Tables 15 to 18. The lifts are those that the printed heads imply.
#[test]
fn well_lines() {
    let well = |pumps: &str, lift: f64, lines: &str| {
        Scratch::new(&format!(
            "{WATER}
stations: {{ id: P, pumps: {{ from: acuifero, to: brocal, elevation: -5 m, {pumps} }} }}
nodes: [{{ id: acuifero, level: 0 m }}, {{ id: tanque, level: {lift} m }}]
lines: {lines}"
        ))
        .results()
    };
    let fourth = well(
        "flow: 11.3888 L/s, efficiency: 67.5 %",
        21.7772,
        "{ id: A, from: brocal, to: tanque, length: 350 m, bore: 0.10226 m, fittings: exit }",
    );
    fourth.assert_near("line.A.velocity", 1.386_68, 0.005);
    fourth.assert_near("line.A.friction_loss", 8.653_76, 0.02);
    fourth.assert_near("station.P.total_head", 30.529, 0.03);
    fourth.assert_near("station.P.shaft_power", 6.776_28 * HP, 0.02 * HP);

    let sixth = well(
        "flow: 12.0833 L/s, efficiency: 67 %",
        23.1154,
        "[{ id: A, from: brocal, to: a, length: 248 m, bore: 0.10226 m },
  { id: B, from: a, to: tanque, length: 198 m, bore: 0.15405 m, fittings: exit }]",
    );
    sixth.assert_near("line.A.velocity", 1.471_24, 0.005);
    sixth.assert_near("line.A.friction_loss", 7.550_15 - sixth.number("line.B.friction_loss"), 0.02);
    sixth.assert_near("station.P.total_head", 30.687, 0.03);
    sixth.assert_near("station.P.shaft_power", 7.280_65 * HP, 0.02 * HP);
}

/// A kiln's cooling grid, fed at A by gravity from 46 m. Each pipe is its ends, its r in s²/m⁵ and its flow in L/s.
fn kiln(outlet: char, flow: f64, pipes: &[(&str, f64, f64)]) -> Results {
    const BORE: f64 = 0.040_89;
    let row = |(id, r, _): &(&str, f64, f64)| {
        let k = r / resistance(1.0, BORE) - 0.02 * 1.0 / BORE;
        format!("{id},{},{},1,{BORE},0.02,other (k = {k})\n", &id[..1], &id[1..])
    };
    let nodes =
        format!("[{{ id: A, elevation: 0 m, level: 46 m }}, {{ id: {outlet}, elevation: 0 m, outflow: {flow} L/s }}]");
    let rows: String = pipes.iter().map(row).collect();
    let results = Scratch::new(&format!("{WATER}\nnodes: {nodes}\nlines: lines.csv"))
        .with_file("lines.csv", format!("id,from,to,length [m],bore [m],friction_factor,fittings\n{rows}"))
        .results();
    for (id, _, printed) in pipes {
        results.assert_near(&format!("line.{id}.flow"), printed / 1000.0, 1e-6);
    }
    results
}

/// Table 19.
#[test]
fn first_kiln() {
    let pipes = [
        ("AB", 30_893.7, 2.8914),
        ("AD", 2_375_970.0, 1.1086),
        ("BC", 870_635.0, 1.6295),
        ("CF", 2_347_900.0, 1.6295),
        ("EF", 850_453.0, 2.3705),
        ("BE", 2_365_560.0, 1.2619),
        ("DE", 898_791.0, 1.1086),
    ];
    let results = kiln('F', 4.0, &pipes);
    results.assert_near("node.F.head", 46.0 - 8.804_06, 0.02);
    results.assert_near("line.AD.velocity", 0.844_249, 0.005);
    assert_eq!(results.status("node.F.head_available"), "pass");
}

/// Table 20. The split is sound arithmetic, but it would take 289 m of head.
#[test]
fn second_kiln_lacks_the_head() {
    let pipes = [
        ("AB", 24_104.9, 3.383),
        ("BC", 22_997.8, 2.264),
        ("CD", 788_711.0, 1.14),
        ("AE", 221_495_000.0, 1.117),
        ("BF", 221_533_000.0, 1.118),
        ("CG", 221_189_000.0, 1.125),
        ("DH", 221_153_000.0, 1.14),
        ("EF", 656_222.0, 1.117),
        ("FG", 607_335.0, 2.236),
        ("GH", 749_702.0, 3.36),
    ];
    let results = kiln('H', 4.5, &pipes);
    results.assert_near("node.H.head", 46.0 - 288.744, 0.05);
    results.assert_near("line.AE.velocity", 0.850_714, 0.005);
    assert_eq!([results.status("node.H.head"), results.status("node.H.head_available")], ["fail"; 2]);
}
