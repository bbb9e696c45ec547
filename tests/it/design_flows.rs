//! Flows from a population or an area. "The manual" is CONAGUA's MAPAS, Sistemas alternativos de alcantarillado sanitario.

use crate::support::{Results, SEWAGE_LIFT, Scratch};

const DAY: f64 = 86_400.0;

fn project(keys: &str) -> Scratch {
    Scratch::of(SEWAGE_LIFT).append(&format!("design_flows: {{ id: F, {keys} }}"))
}

fn flows(keys: &str) -> Results {
    project(keys).results()
}

/// The manual, table 3.1.
#[test]
fn thirty_eight_metered_dwellings() {
    let metered = [
        381, 544, 417, 486, 347, 373, 537, 455, 471, 335, 383, 558, 413, 479, 327, 377, 568, 420, 358, 478, 449, 531,
        378, 341, 490, 427, 576, 380, 329, 494, 417, 538, 379, 326, 470, 583, 370, 337,
    ];
    let users = metered.map(|flow| format!("{{ dwellings: 1, metered_flow: 0.00{flow} L/s }}")).join(", ");
    let results = flows(&format!("occupancy: 3.7, users: [{users}]"));
    results.assert_near("flow.F.consumption", 0.16522e-3, 1e-9);
    results.assert_near("flow.F.mean_flow", 0.123915e-3, 1e-9);
    results.assert_near("flow.F.max_flow", 0.470877e-3, 1e-9);
    let first = flows("dwellings: 1, metered_flow: 0.00381 L/s");
    first.assert_all("flow.F.", &[("mean_flow", 0.00286e-3), ("max_flow", 0.0109e-3)]);
}

/// The manual, table 3.2. It prints 1.78 L/s for the first class, though its total holds 1.80.
#[test]
fn lots_of_three_classes() {
    let results = flows(
        "occupancy: 3.7, climate: dry, users: [{ dwellings: 73, income: high }, { dwellings: 65, income: middle },
  { dwellings: 3, occupancy: 1, supply: 930 L/d }]",
    );
    for (class, peak) in [(1, 1.799729e-3), (2, 1.515234e-3), (3, 0.09203125e-3)] {
        results.assert_within(&format!("flow.F.user.{class}.consumption"), peak / 3.8 / 0.75, 1e-6);
    }
    results.assert_within("flow.F.mean_flow", 0.8965773e-3, 1e-6);
    results.assert_within("flow.F.max_flow", 3.406994e-3, 1e-6);
}

/// The manual, 2.1.2.3. Its floor of 2.0 would make the flow fall as the town grows past 63,500.
#[test]
fn harmons_factor_at_its_two_ends() {
    let factor = |keys: &str| flows(&format!("supply: 200 L/d, {keys}")).number("flow.F.harmon");
    assert_eq!(factor("population: 400"), 3.8);
    assert!((factor("population: 1000") - 3.8).abs() < 1e-12);
    assert!((factor("population: 63500") - 2.169719).abs() < 1e-6);
    assert_eq!(factor("population: 90000"), 2.17);
    assert_eq!(factor("population: 90000, harmon_floor: 2"), 2.0);
}

#[test]
fn the_peak_is_of_the_future_and_the_least_flow_of_today() {
    for (projection, factor) in [("geometric", 1.02f64.powi(20)), ("arithmetic", 1.4)] {
        let results = flows(&format!(
            "population: 5000, supply: 200 L/d, return_factor: 0.7, growth: 2 %, horizon: 20 years, projection: {projection},
  extra_flow: 1 L/s, safety_factor: 1.5"
        ));
        let today = 0.7 * 5000.0 * 0.2 / DAY;
        let harmon = 1.0 + 14.0 / (4.0 + (5.0 * factor).sqrt());
        results.assert_is("flow.F.min_flow", (today + 0.001) / 2.0);
        results.assert_is("flow.F.max_flow", 1.5 * harmon * (factor * today + 0.001));
    }
}

#[test]
fn drinking_water_has_a_daily_and_an_hourly_peak() {
    let (keys, mean) =
        ("type: drinking-water, population: 8640, supply: 200 L/d, daily_factor: 1.4, hourly_factor: 1.55", 0.02);
    flows(keys).assert_is("flow.F.max_flow", mean * 1.4 * 1.55);
    flows(&format!("{keys}, pumping_hours: 16 h")).assert_is("flow.F.max_flow", mean * 1.4 * 24.0 / 16.0);
}

#[test]
fn stormwater_follows_the_rational_method() {
    let results = flows(
        "type: stormwater, intensity: 72 mm/h, users: [{ area: 3 ha, runoff: 0.8 }, { area: 2 ha, runoff: 0.3 }]",
    );
    results.assert_is("flow.F.max_flow", (0.8 * 3.0 + 0.3 * 2.0) * 72.0 / 360.0);
    assert_eq!(flows("type: stormwater, intensity: 72 mm/h, area: 30 km2, runoff: 0.5").status("flow.F.area"), "warn");
}

#[test]
fn a_station_that_takes_its_inflow_from_them_is_the_one_that_states_it() {
    let station = |inflow: &str| {
        Scratch::new(&format!(
            "fluids: {{ id: agua, service: raw-sewage }}
pipe_classes: {{ id: AC, material: A53-B }}
design_flows: {{ id: F, population: 9000, supply: 192 L/d }}
stations: {{ id: EB, inflow: {{ {inflow} }}, sump: {{ node: pozo, stop_level: 0 m }}, pumps: {{ to: salida, elevation: -1 m }} }}
nodes: {{ id: caja, level: 9 m }}
lines: {{ id: L, from: salida, to: caja, length: 80 m }}"
        ))
        .results()
    };
    // Harmon's factor is 1 + 14/7.
    let (taken, stated) = (station("from: F"), station("max: 45 L/s, mean: 15 L/s, min: 7.5 L/s"));
    for name in ["flow", "total_head", "sump.volume"].map(|name| format!("station.EB.{name}")) {
        taken.assert_is(&name, stated.number(&name));
    }
}

#[test]
fn what_cannot_give_a_flow_is_refused_where_it_stands() {
    for (keys, said) in [
        ("population: 900", "supply"),
        ("supply: 200 L/d", "population"),
        ("population: 900, dwellings: 200, supply: 200 L/d", "dwellings"),
        ("population: 900, supply: 200 L/d, growth: 2 %", "horizon"),
        ("population: 900, supply: 200 L/d, area: 3 ha", "area"),
        ("type: stormwater, area: 3 ha, runoff: 0.5", "intensity"),
    ] {
        let refusal = project(keys).refusal();
        assert!(refusal.contains(said) && refusal.contains("project.yaml:"), "{refusal}");
    }
}
