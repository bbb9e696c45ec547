//! The plant study's influent station in Hermosillo, as it was published.

use crate::support::{G, HP, INCH, Scratch, resistance};

/// Its screens 2 to 14. Each length is the equivalent one, fittings included.
fn lines() -> Scratch {
    Scratch::new(
        r#"fluids: { id: cruda, service: raw-sewage, temperature: 26 °C, density: 996.8 kg/m3, dynamic_viscosity: 0.00093 Pa s }
pipe_classes: { id: AC, material: carbon-steel, roughness: 0.05 mm }
stations:
  id: EB
  inflow: { min: 1200 L/s, mean: 2500 L/s, max: 5000 L/s }
  sump: { node: carcamo, shape: rectangular, spacing: 3.81 m, cycle: 5 min, stop_level: 0 m }
  pumps: { to: descarga, elevation: -2 m, duty: 7, standby: 1, flow: 625 L/s, efficiency: 85 %, speed: 880 rpm }
nodes: { id: desarenador, level: 7.3 m }
lines:
  - { id: B, from: descarga, to: multiple, per_pump: yes, schedule: "10", max_velocity: 1.5 m/s, length: 208.15 m, friction_factor: 0.0125 }
  - { id: M, from: multiple, to: desarenador, max_velocity: 1.5 m/s, length: 3796.29 m, friction_factor: 0.0105 }"#,
    )
}

#[test]
fn its_lines() {
    let results = lines().results();
    assert_eq!(["line.B.size", "line.M.size"].map(|id| results.text(id)), ["30 in", "78 in"]);
    results.assert_all(
        "line.",
        &[("B.wall", 0.312 * INCH), ("B.velocity", 1.4293), ("B.reynolds", 1_143_114.0), ("B.head_loss", 0.3631)],
    );
    let header = lines().edit("multiple, to: desarenador,", "multiple, to: desarenador, bore: 1.9559 m,");
    header.results().assert_all("line.M.", &[("velocity", 1.4563), ("head_loss", 2.203)]);
    let by_colebrook = header.edit(", friction_factor: 0.0125", "").edit(", friction_factor: 0.0105", "").results();
    by_colebrook.assert_all(
        "line.",
        &[
            ("B.friction_factor", 0.012_77),
            ("B.head_loss", 0.371),
            ("M.friction_factor", 0.010_72),
            ("M.head_loss", 2.250),
        ],
    );
}

/// The study counts no friction in the column, and its power is s Q H / 76 with s = 1.03.
#[test]
fn its_vertical_pump() {
    let bore = (4.0 * 0.625 / (std::f64::consts::PI * 2.56)).sqrt();
    let column = format!("column: {{ length: 6.65 m, bore: {bore} m, shaft_loss_per_100m: 2.73 hp }}");
    let results = lines()
        .edit("996.8", "1030")
        .edit("880 rpm", &format!("880 rpm, {column}"))
        .edit("multiple, to: desarenador,", "multiple, to: desarenador, bore: 1.9559 m, fittings: exit,")
        .results();
    let in_column = 0.03 * 6.65 / bore * 2.56 * 2.56 / (2.0 * G);
    let more = (10.139 + in_column) / 10.139;
    results.assert_all(
        "station.EB.",
        &[
            ("column.elbow_loss", 0.167),
            ("column.friction_loss", in_column),
            ("column.line_shaft_loss", 0.1815 * HP),
            ("total_head", 10.139 * more),
            ("hydraulic_power", 85.88 * HP * more),
            ("shaft_power", (101.04 * more + 0.1815) * HP),
            ("specific_speed", 6328.0 / more.powf(0.75)),
        ],
    );
    assert_eq!(results.text("station.EB.impeller"), "mixed");
}

/// Its section 9.5, with 4 m of losses.
fn station(static_head: u32) -> Scratch {
    let k = 4.0 / (5.0 * 5.0) / resistance(1.0, 1.9559) - 0.01 * 28.0 / 1.9559;
    Scratch::new(&format!(
        "fluids: {{ id: cruda, service: raw-sewage, density: 1000 kg/m3 }}
pipe_classes: {{ id: AC }}
stations:
  id: EB
  inflow: {{ min: 1200 L/s, mean: 2500 L/s, max: 5000 L/s }}
  sump: {{ node: carcamo, shape: rectangular, spacing: 3.81 m, cycle: 5 min, stop_level: 0 m }}
  pumps: {{ to: descarga, elevation: -2 m, duty: 8, standby: 0, flow: 625 L/s, efficiency: 85 % }}
nodes: {{ id: desarenador, level: {static_head} m }}
lines: {{ id: M, from: descarga, to: desarenador, length: 28 m, bore: 1.9559 m, friction_factor: 0.01, fittings: other (k = {k}) }}"
    ))
}

#[test]
fn its_sump() {
    let volume = |old, new| station(12).edit(old, new).results().number("station.EB.sump.volume");
    station(12).results().assert_all("station.EB.sump.", &[("volume", 375.0), ("least_length", 33.528)]); // 357 m³
    assert!((volume("cycle: 5 min", "method: retention, retention_time: 2 min") - 600.0).abs() < 1e-6);
    let larger = station(12).edit("625 L/s", "630 L/s").edit("cycle: 5 min", "cycle: 20 min").results();
    larger.assert_is("station.EB.sump.volume", 1512.0);
    // As built, and with all the pumps switched as one.
    let built = station(12)
        .edit("spacing: 3.81 m", "length: 25 m, width: 12 m, active_depth: 2 m")
        .edit("duty: 8, standby: 0, flow: 625 L/s", "standby: 0, flow: 5000 L/s");
    built.results().assert_is("station.EB.sump.at_mean.period", 8.0 * 60.0);
}

#[test]
fn its_pumps_lack_a_standby() {
    station(10).results().assert_is("station.EB.total_head", 14.0);
    let results = station(12).results();
    results.assert_all(
        "station.EB.",
        &[("total_head", 16.0), ("shaft_power", 155.0 * HP), ("motor_rating", 200.0 * HP), ("firm_capacity", 4.375)],
    );
    assert_eq!(results.status("station.EB.firm_capacity"), "fail");
}

#[test]
fn its_catalogue() {
    let results = lines()
        .edit(
            "length: 208.15 m",
            r#"length: 11.5 m, fittings: "increaser (size = 20 in), check-valve, butterfly-valve""#,
        )
        .edit(
            "length: 3796.29 m",
            r#"length: 28 m, fittings: "increaser (size = 30 in), butterfly-valve, 2 elbow-90, tee-run""#,
        )
        .results();
    let for_pumps = ["pipe", "increaser", "check-valve", "butterfly-valve"].map(|item| results.quantity(item, "30 in"));
    assert_eq!(for_pumps, [8.0 * 11.5, 8.0, 8.0, 8.0]);
    let header =
        ["pipe", "increaser", "butterfly-valve", "elbow-90", "tee"].map(|item| results.quantity(item, "78 in"));
    assert_eq!(header, [28.0, 1.0, 1.0, 2.0, 1.0]);
}
