//! Bays, trench, dry pit, staged starts and a day's levels.

use crate::support::{G, INCH, RETURN_SLUDGE, Scratch, area};

/// Each pump gives 200 L/s through a bell of 400 mm, against 10 m and next to no friction.
fn station(inflow: &str, sump: &str, duty: u8) -> Scratch {
    Scratch::new(&format!(
        "fluids: {{ id: agua, service: stormwater, density: 1000 kg/m3 }}
pipe_classes: {{ id: C }}
stations:
  id: EB
  inflow: {{ max: {} L/s, {inflow} }}
  sump: {{ node: carcamo, stop_level: 0 m, cycle: 10 min, {sump} }}
  pumps: {{ to: salida, duty: {duty}, standby: 1, elevation: -2 m, bell_diameter: 400 mm, efficiency: 80 %, motor_efficiency: 90 % }}
nodes: {{ id: canal, level: 10 m }}
lines: {{ id: L, from: salida, to: canal, length: 1 m, bore: 2 m }}",
        200 * u32::from(duty)
    ))
}

fn id(name: &str) -> String {
    format!("station.EB.sump.{name}")
}

#[test]
fn bays_take_their_measures_from_the_bell() {
    let results = station("", "shape: bays", 2).results();
    let froude = 0.2 / area(0.4) / (G * 0.4).sqrt();
    for (name, expected) in [
        ("vortex_submergence", 0.4 * (1.0 + 2.3 * froude)),
        ("least_length", 1.1 * 3.0 * 2.0 * 0.4),
        ("least_width", 5.0 * 0.4),
        ("back_wall", 0.75 * 0.4),
        ("screen_distance", 4.0 * 0.4),
        // 0.4 bells under the pump, rounded down to 5 cm.
        ("floor_level", -2.2),
        ("bay_velocity", 0.2 / (0.8 * 2.2)),
    ] {
        results.assert_is(&id(name), expected);
    }
    let narrow = station("", "shape: bays, spacing: 0.7 m", 2).results();
    assert_eq!(narrow.status(&id("spacing")), "fail");
}

/// Three bays of 0.8 m by 2 m, and 0.24 m for the two walls between them.
#[test]
fn the_walls_between_bays_hold_no_water_and_are_measured() {
    let results = station("", "shape: bays, active_depth: 3 m", 2).results();
    let (walls, length) = (0.24 * 2.0, 2.7);
    // Each of two pumps cycles on a quarter of what it gives in ten minutes.
    let width = ((2.0 * 0.2 * 600.0 / 4.0 / 3.0 + walls) / length * 10.0_f64).ceil() / 10.0;
    let (water, height) = (length * width - walls, results.number(&id("depth")));
    let [wall, base, cover] =
        ["wall", "base", "cover"].map(|part| results.number(&format!("estimating.{part}_thickness")));
    let (outer, around) = ((length + 2.0 * wall) * (width + 2.0 * wall), 2.0 * (length + width));
    let faces = around * height + (around + 8.0 * wall) * (height + base + cover) + 2.0 * 2.0 * 2.0 * height;
    results.assert_all(
        &id(""),
        &[
            ("dividing_wall_thickness", 0.12),
            ("width", width),
            ("area", water),
            ("concrete", (outer - length * width + walls) * height + outer * (base + cover)),
            ("formwork", faces + water),
        ],
    );
    let cramped = station("", "shape: bays, length: 2.5 m, width: 1.5 m", 2).results();
    cramped.assert_is(&id("area"), 2.4 * 1.5);
    station("", "shape: bays, length: 2 m, width: 3 m", 2).results().assert_is(&id("area"), 6.0);
}

#[test]
fn a_trench_is_two_bells_wide_and_the_inflow_passes_slowly_over_it() {
    let results = station("", "shape: trench, inlet_diameter: 600 mm", 2).results();
    for (name, expected) in [
        ("trench_width", 0.8),
        ("least_length", 3.0 * 2.5 * 0.4 + 0.75 * 0.4),
        ("floor_level", -2.0 - 0.5 * 0.4),
        ("least_width", 0.4 / (0.3 * (2.2 - 0.8))),
        ("straight_inlet", 8.0 * 0.6),
        ("inlet_velocity", 0.4 / area(0.6)),
    ] {
        results.assert_is(&id(name), expected);
    }
    assert_ne!(results.status(&id("inlet_velocity")), "pass");
    let tight = station("", "shape: trench, width: 0.8 m, length: 30 m", 2).results();
    assert_eq!(tight.status(&id("section_over_trench")), "warn");
}

#[test]
fn a_dry_pit_holds_each_pump_with_room_round_it_and_is_dug() {
    let plain = Scratch::of(RETURN_SLUDGE).results();
    let results = Scratch::of(RETURN_SLUDGE).edit("node: carcamo", "node: carcamo\n      dry_pit: yes").results();
    let size = 8.0 * INCH;
    let rounded = |length: f64| (length * 10.0).ceil() / 10.0;
    results.assert_is("station.EB-1.sump.dry_pit.length", rounded(1.0 + 3.0 * (4.0 * size + 1.0)));
    results.assert_is("station.EB-1.sump.dry_pit.width", rounded(7.0 * size + 2.0));
    let hollow = results.number("station.EB-1.sump.dry_pit.area") * results.number("station.EB-1.sump.dry_pit.depth");
    assert!(results.quantity("excavation", "") > plain.quantity("excavation", "") + hollow);
}

/// With bands V₁ and V₂, and a flow q between one pump's and two pumps', in units of one pump's.
#[test]
fn pumps_that_stop_together_need_less_volume_for_the_same_shortest_cycle() {
    let results = station("", "sequence: common-stop", 2).results();
    let (first, second) = (0.2 * 600.0 / 4.0, results.number(&id("stage.2.band")));
    let cycle = |q: f64| (first / q + second / (q - 1.0) + (first + second) / (2.0 - q)) / 0.2;
    let shortest = (1..1000).map(|step| cycle(1.0 + f64::from(step) / 1000.0)).fold(f64::MAX, f64::min);
    assert!((shortest - 600.0).abs() < 0.01 && second < 0.4 * first, "{shortest} s with {second} m³");
    results.assert_is(&id("volume"), first + second);
}

/// A band of 30 m³, 1.5 m deep, and 100 L/s: it fills in 5 min and empties in 5 min.
#[test]
fn a_steady_inflow_gives_the_cycles_of_the_formula() {
    let plan = "shape: rectangular, length: 5 m, width: 4 m, floor_level: -2.5 m";
    let results = station("pattern: [{ hour: 0, flow: 100 L/s }]", plan, 1).results();
    let mean_volume = 20.0 * (2.5 + 0.75);
    for (name, expected) in [
        ("starts", 144.0),
        ("run_time", 12.0 * 3600.0),
        ("received", 8640.0),
        ("pumped", 8640.0),
        ("peak_level", 1.5),
        ("longest_rest", 300.0),
        ("retention", mean_volume / 0.1),
        ("energy", 1000.0 * G * 8640.0 * (10.0 - 0.75) / (0.8 * 0.9)),
    ] {
        results.assert_within(&id(&format!("day.{name}")), expected, 1e-5);
    }
}

#[test]
fn a_day_keeps_its_water_and_fails_where_the_inflow_outruns_the_pumps() {
    let day = |peak: u32| {
        let pattern = format!(
            "pattern: [{{ hour: 0, flow: 50 L/s }}, {{ hour: 7, flow: {peak} L/s }}, {{ hour: 9, flow: 130 L/s }}]"
        );
        station(&pattern, "shape: rectangular, length: 8 m, width: 5 m", 2).results()
    };
    let results = day(350);
    let received = 3.6 * (7.0 * 50.0 + 2.0 * 350.0 + 15.0 * 130.0);
    results.assert_is(&id("day.received"), received);
    results.assert_within(&id("day.pumped"), received - 40.0 * results.number(&id("day.final_level")), 1e-6);
    results.assert_within(&id("day.run_time"), results.number(&id("day.pumped")) / 0.2, 1e-9);
    assert_eq!([results, day(450)].map(|results| results.status(&id("day.peak_level")).to_owned()), ["pass", "fail"]);
}

#[test]
fn a_round_well_for_two_pumps_that_alternate() {
    let results = station("mean: 15 L/s", "diameter: 2.5 m, alternation: yes", 1)
        .edit("max: 200 L/s", "max: 50 L/s")
        .edit("cycle: 10 min", "cycle: 7.5 min")
        .edit("bell_diameter: 400 mm", "bell_diameter: 200 mm, volute_diameter: 450 mm")
        .results();
    let froude = 0.05 / area(0.2) / (G * 0.2).sqrt();
    for (name, expected) in [
        ("shortest_cycle", 900.0),
        ("volume", 0.05 * 900.0 / 4.0 / 2.0),
        ("vortex_submergence", 0.2 * (1.0 + 2.3 * froude)),
        ("clearance_needed", 0.4 * 0.45),
        ("side_clearance", 0.25 * 0.45),
        ("least_diameter", 2.0 * 0.45 + 3.0 * 0.1125),
    ] {
        results.assert_is(&id(name), expected);
    }
}
