//! Sewers whose figures are derived, or worked apart from this program.

use crate::pdf::{Pdf, squeezed};
use crate::published_sewers::{AT_OUR_G, project};
use crate::support::{Results, Scratch};

const PVC: &str = "material: pvc-inch, min_schedule: RD 21";
const HOUSES: &str = "occupancy: 4, supply: 200 L/d";

/// Each node is its id and its ground; each line is two nodes' letters, its length and its other keys.
fn sewer(class: &str, flows: &str, keys: &str, nodes: &[(char, f64)], lines: &[(&str, f64, &str)]) -> Scratch {
    let nodes: String =
        nodes.iter().map(|(id, ground)| format!("\n    - {{ id: {id}, ground: {ground} m }}")).collect();
    let line = |(id, length, keys): &(&str, f64, &str)| {
        format!("\n    - {{ id: {id}, from: {}, to: {}, length: {length} m, {keys} }}", &id[..1], &id[1..])
    };
    let (lines, keys) = (String::from_iter(lines.iter().map(line)), keys.replace(", ", "\n  "));
    project(class, flows, &format!("sewers:\n  id: S\n  {keys}\n  nodes:{nodes}\n  lines:{lines}"))
}

fn assert_figures(results: &Results, prefix: &str, figures: &[(&str, f64)]) {
    figures.iter().for_each(|(name, value)| results.assert_within(&format!("{prefix}{name}"), *value, 5e-6));
}

#[test]
fn a_pipe_that_runs_part_full() {
    let line = [("AB", 100.0, "bore: 101.6 mm, flow: 3.4 L/s, slope: 4 m/km, dwellings: 9")];
    let results = sewer("", HOUSES, "system: gravity, manning_n: 0.009", &[('A', 9.0), ('B', 9.0)], &line).results();
    let figures =
        [("full_flow", 4.922895e-3), ("water_depth", 0.06207753), ("wet_area", 0.005189974), ("velocity", 0.6551092)];
    assert_figures(&results, "line.AB.", &figures);
}

#[test]
fn a_gravity_sewer_grows_with_its_flow_and_sinks_under_flat_ground() {
    let lines = [("AB", 250.0, "dwellings: 50"), ("BC", 100.0, "inflow: 12 L/s"), ("CD", 100.0, "")];
    let nodes = [('A', 10.0), ('B', 10.0), ('C', 10.0), ('D', 5.0)];
    let results = sewer(PVC, HOUSES, "system: gravity", &nodes, &lines).results();
    // 46.9 L/s at 4 m/km with n = 0.009 need 237 mm. The steep reach below never takes a smaller pipe.
    assert_eq!(["AB", "BC", "CD"].map(|id| results.text(&format!("line.{id}.size"))), ["8 in", "10 in", "10 in"]);
    let [small, large] = ["AB", "BC"].map(|id| results.number(&format!("line.{id}.inner_diameter")));
    results.assert_is("line.AB.lower_depth", 0.9 + small + 1.0);
    results.assert_is("line.BC.lower_depth", 0.9 + large + 1.4);
    results.assert_is("line.CD.lower_depth", 0.9 + large);
    assert_eq!([results.quantity("manhole", ""), results.quantity("connection", "")], [3.0 + 1.0 + 1.0 + 1.0, 50.0]);
}

#[test]
fn a_vacuum_station() {
    let lines = [
        ("AB", 300.0, "bore: 102.9 mm, dwellings: 75"),
        ("BZ", 1500.0, "bore: 151.4 mm, dwellings: 100"),
        ("CZ", 1350.0, "bore: 102.9 mm, dwellings: 100"),
        ("DZ", 1350.0, "bore: 102.9 mm, dwellings: 100"),
    ];
    let results = |keys| sewer("", HOUSES, keys, &['A', 'B', 'C', 'D', 'Z'].map(|id| (id, 0.0)), &lines).results();
    let designed = results("system: vacuum");
    assert_figures(
        &designed,
        "flow.F.",
        &[("mean_flow", 2.604167e-3), ("harmon", 3.679557), ("max_flow", 9.582179e-3)],
    );
    let figures = [
        ("operating_volume", 1.012634),
        ("tank_volume", 4.537901),
        ("cycles_at_min", 4.0),
        ("cycles_at_mean", 6.741963),
        ("pipe_volume", 51.95265),
        ("length_factor", 7.0),
        ("capacity_by_flow", 0.06707525),
        ("capacity_by_time", 0.09540092),
        ("capacity_required", 0.09540092),
    ];
    assert_figures(&designed, "sewer.S.", &figures);
    let small = results("system: vacuum, vacuum_pump_flow: 67.07525 L/s");
    small.assert_near("sewer.S.pump_down_time", 256.0134, 0.001);
    assert_eq!(small.status("sewer.S.pump_down_time"), "fail");
    assert_eq!(designed.status("line.CZ.run_in_size"), "fail");
}

#[test]
fn the_losses_of_a_vacuum_line_with_stated_lifts() {
    let lines = [
        ("AB", 450.0, "bore: 102.9 mm, flow: 2 L/s, lifts: 3, dwellings: 40"),
        ("BC", 600.0, "bore: 151.4 mm, flow: 6 L/s, lifts: 3, dwellings: 80"),
    ];
    let results = sewer("", HOUSES, "system: vacuum", &[('A', 0.0), ('B', 0.0), ('C', 0.0)], &lines).results();
    results.assert_is("line.AB.path_static_loss", 1.4871);
    results.assert_near("line.AB.path_friction_loss", 0.8060983, 0.001);
    assert_eq!(results.with_status("fail"), [""; 0]);
}

/// At 0.2 % on flat ground a line sinks 0.30 m in 150 m; where the ground rises 1 %, in 25 m.
#[test]
fn lifts_follow_the_ground() {
    for (rise, lifts, status) in [(0.0, 3.0, "pass"), (-2.0, 0.0, "pass"), (4.9, 19.0, "pass"), (5.88, 22.0, "fail")] {
        let line = [("AB", 490.0, "bore: 102.9 mm, dwellings: 40")];
        let results = sewer("", HOUSES, "system: vacuum", &[('A', 0.0), ('B', rise)], &line).results();
        assert_eq!(results.number("line.AB.lifts"), lifts, "{rise}");
        results.assert_near("line.AB.path_static_loss", lifts * (0.3 - 0.1029), 1e-9);
        assert_eq!(results.status("line.AB.path_static_loss"), status, "{rise}");
    }
}

#[test]
fn stated_pits_must_hold_the_dwellings() {
    let with = |pits: u8| {
        sewer(
            "",
            HOUSES,
            "system: vacuum",
            &[('A', 0.0), ('B', 0.0)],
            &[("AB", 90.0, &format!("bore: 102.9 mm, dwellings: 9, pits: {pits}"))],
        )
    };
    assert_eq!(
        [3, 2].map(|pits| with(pits).results().status("line.AB.dwellings_per_pit").to_owned()),
        ["pass", "fail"]
    );
    assert!(with(0).refusal().contains("no pits"));
}

#[test]
fn thin_air_cannot_give_the_usual_vacuum() {
    let high = Scratch::of("examples/vacuum-sewer").edit("altitude: 2 m", "altitude: 2660 m").results();
    assert_eq!(high.status("sewer.SAV.vacuum"), "fail");
}

#[test]
fn pressure_zones() {
    let lines = [
        ("AC", 150.0, "bore: 48.1 mm, dwellings: 9, lowest_level: 100 m"),
        ("BC", 200.0, "bore: 48.1 mm, dwellings: 12, lowest_level: 102 m"),
        ("CZ", 400.0, "bore: 70.4 mm, dwellings: 17, lowest_level: 104 m"),
    ];
    let results =
        |keys| sewer("", HOUSES, keys, &[('A', 101.0), ('B', 103.0), ('C', 105.0), ('Z', 110.0)], &lines).results();
    let found = results("system: pressure");
    for (id, running, velocity, friction, head) in [
        ("AC", 3.0, 1.139175, 4.210021, 20.44873),
        ("BC", 4.0, 1.5189, 9.384234, 23.62295),
        ("CZ", 6.0, 1.063568, 6.238713, 12.23871),
    ] {
        let figures = [
            ("pumps_running", running),
            ("flow", running * 0.69e-3),
            ("velocity", velocity),
            ("friction_loss", friction * AT_OUR_G),
        ];
        assert_figures(&found, &format!("line.{id}."), &figures);
        found.assert_near(&format!("line.{id}.pump_head"), head, 0.006);
    }
    assert_eq!(found.quantity("grinder-pump", ""), 38.0);
    results("system: pressure, method: rational").assert_is("line.CZ.flow", 2.457e-3);
}

#[test]
fn pumps_must_clear_a_crest_above_the_outlet() {
    let lines = [("AB", 100.0, "dwellings: 9, lowest_level: 0 m"), ("BC", 100.0, "")];
    let results = sewer(PVC, HOUSES, "system: pressure", &[('A', 1.0), ('B', 31.0), ('C', 5.0)], &lines).results();
    results.assert_is("line.AB.pump_head", 30.0 + results.number("line.AB.friction_loss"));
    assert_eq!(results.quantity("air-valve", ""), 1.0);
}

#[test]
fn a_septic_tank() {
    let keys = "system: solids-free, desludging: 2 years, tank_area: 3 m2";
    let results =
        sewer(PVC, "occupancy: 20, supply: 200 L/d", keys, &[('A', 9.0), ('B', 8.0)], &[("AB", 50.0, "dwellings: 1")])
            .results();
    let figures = [
        ("tank_retention", 0.4568636 * 86_400.0),
        ("settling_volume", 1.370591),
        ("sludge_volume", 2.8),
        ("clear_depth", 0.4568636),
        ("liquid_depth", 1.62353),
        ("septic_volume", 4.870591),
    ];
    assert_figures(&results, "sewer.S.", &figures);
}

fn sag(tank: f64) -> Results {
    let lines = [
        ("AB", 120.0, "bore: 101.6 mm, flow: 1.5 L/s"),
        ("BC", 100.0, "bore: 101.6 mm, flow: 2.8 L/s, dwellings: 1"),
        ("CD", 80.0, "bore: 101.6 mm, flow: 3 L/s"),
    ];
    let nodes = [('A', 100.7), ('B', 99.5), ('C', 99.8), ('D', 99.2)];
    sewer("", HOUSES, "system: solids-free, manning_n: 0.009, outlet_level: 98 m", &nodes, &lines)
        .append(&format!("  tanks: {{ id: T, line: BC, chainage: 0 m, level: {tank} m }}"))
        .results()
}

#[test]
fn the_grade_line_through_a_sag() {
    let results = sag(98.9);
    for (id, regime, head, velocity) in [
        ("CD", "free-surface", 98.64748, 0.8072537),
        ("BC", "surcharged", 98.83624, 0.3453669),
        ("AB", "surcharged", 99.53023, 0.185018),
    ] {
        assert_eq!(results.text(&format!("line.{id}.regime")), regime);
        results.assert_near(&format!("line.{id}.upper_head"), head, 1e-4);
        results.assert_near(&format!("line.{id}.velocity"), velocity, 1e-6);
    }
    assert_eq!([&results, &sag(98.8)].map(|own| own.status("sewer.S.tank.T.margin")), ["pass", "fail"]);
}

/// Read off the manual's table 1.6.
#[test]
fn the_sites_conditions_rank_the_systems() {
    let site = |outlet: f64, dwellings: &str, conditions: &str| {
        sewer(PVC, HOUSES, "system: vacuum", &[('A', 10.0), ('B', outlet)], &[("AB", 300.0, dwellings)])
            .append(&format!("  conditions: {{ {conditions} }}"))
            .results()
    };
    let wet = "high_water_table: yes, density: high, outlet: treatment-plant";
    for (outlet, dwellings, conditions, best) in [
        (10.5, "dwellings: 90", "high_water_table: yes, outlet: treatment-plant", "vacuum"),
        (10.5, "dwellings: 75", "high_water_table: yes, outlet: treatment-plant", "pressure"),
        (17.0, "dwellings: 90", wet, "pressure"),
        (4.0, "dwellings: 90", "high_water_table: yes, outlet: sewer", "solids-free"),
        (4.0, "dwellings: 90", "density: low, outlet: sewer, grit: yes", "gravity"),
        (10.5, "dwellings: 90", "density: low, outlet: no-plant", "septic-pressure"),
    ] {
        assert_eq!(site(outlet, dwellings, conditions).text("sewer.S.recommended"), best, "{conditions}");
    }
}

#[test]
fn each_alternative_costs_what_it_would_as_the_project() {
    let compared = Scratch::of("examples/pressure-sewer").results();
    for system in ["gravity", "solids-free", "vacuum", "pressure"] {
        let mut alone = Scratch::of("examples/pressure-sewer").edit("compare: yes", "compare: no");
        if system != "pressure" {
            let text = alone.read("project.yaml");
            let own = &text[text.find("system: pressure").unwrap()..text.find("conditions:").unwrap()];
            alone = alone.edit(own, &format!("system: {system}\n    "));
        }
        let (alone, id) = (alone.results(), format!("sewer.SAP.alternative.{system}"));
        assert_eq!(compared.text(&format!("{id}.investment")), alone.0["totals"]["subtotal"], "{system}");
        assert_eq!(compared.number(&format!("{id}.failures")), alone.with_status("fail").len() as f64, "{system}");
    }
}

#[test]
fn the_order_of_the_rows_changes_no_result() {
    for example in ["vacuum-sewer", "pressure-sewer", "solids-free-sewer"] {
        let project = Scratch::of(format!("examples/{example}"));
        let (before, text) = (project.results(), project.read("lines.csv"));
        let mut rows: Vec<&str> = text.lines().collect();
        rows[1..].reverse();
        let after = project.with_file("lines.csv", rows.join("\n")).results();
        for (id, entry) in before.0["values"].as_object().unwrap() {
            assert_eq!(entry["value"], after.0["values"][id]["value"], "{id}");
        }
    }
}

#[test]
fn a_sewer_that_is_no_tree_is_refused() {
    let nodes = [('A', 9.0), ('B', 8.0), ('C', 7.0), ('D', 6.0)];
    for (lines, said) in [
        (&["AB", "AC", "BD", "CD"][..], "`A`"),
        (&["AB", "CD"], "`B`, `D`"),
        (&["AB", "BA", "CD"], "`AB`"),
        (&["AB", "BC", "CX"], "`X`"),
        (&["AB", "BC"], "`D`"),
    ] {
        let lines: Vec<_> = lines.iter().map(|id| (*id, 50.0, "dwellings: 5")).collect();
        let refusal = sewer(PVC, HOUSES, "system: gravity", &nodes, &lines).refusal();
        assert!(refusal.contains(said) && refusal.contains("project.yaml:"), "{refusal}");
    }
}

#[test]
fn each_system_reaches_every_document() {
    for (example, line, concept, task) in [
        ("vacuum-sewer", "A1-EV", "válvula de vacío", "vacuum-pump"),
        ("pressure-sewer", "Z1-PT", "bomba demoledora", "house-pump"),
        ("solids-free-sewer", "N3-N2", "tanque séptico", "septic-tank"),
    ] {
        let project = Scratch::of(format!("examples/{example}")).built();
        let text = |name: &str| Pdf::open(&project.path(&format!("out/{name}.pdf"))).pages().join(" ");
        assert!(text("memoria-de-calculo").contains(line) && text("indice-de-tuberias").contains(line), "{example}");
        assert!(text("catalogo-de-conceptos").contains(&squeezed(concept)), "{example}");
        assert!(
            project.results().0["maintenance"].as_array().unwrap().iter().any(|own| own["equipment"] == task),
            "{task}"
        );
    }
}
