//! `import` and `export`. `scripts/compare_epanet.py` holds both to EPANET itself.

use crate::support::{NETWORK, Results, Run, Scratch, TREATMENT_PLANT};

const COLONIA: &str = "colonia.inp";

fn colonia() -> Scratch {
    Scratch::of("fixtures/epanet")
}

fn import(folder: &Scratch, file: &str) -> (Run, Results) {
    let run = folder.run(&["import", file, "-o", "red"]);
    assert_eq!(run.status, 0, "{}", run.stderr);
    (run, Scratch::of(folder.path("red")).results())
}

/// The figures are EPANET 2.2's, for a file with patterns, controls, a full tank and each kind of pump.
#[test]
fn an_imported_network_stands_as_it_does_in_epanet() {
    let (_, results) = import(&colonia(), COLONIA);
    let heads = [142.804, 140.526, 138.101, 139.359, 139.934, 167.083, 143.317, 138.196, 91.8, 138.0, 132.0];
    for (node, head) in ["J1", "J2", "J3", "J4", "J5", "J6", "J7", "1.10", "Pozo", "T1", "T2"].into_iter().zip(heads) {
        results.assert_near(&format!("node.{node}.head"), head, 0.005);
    }
    for (number, flow) in (1..).zip([31.459, 13.876, -8.721, -12.86, 3.6, 7.0, 3.301, 0.0, 4.202, 44.319, 0.0]) {
        results.assert_near(&format!("line.P{number}.flow"), flow / 1e3, 5e-6);
    }
    for (number, flow) in (1..).zip([17.888, 10.963, 5.28, 15.468]) {
        results.assert_near(&format!("station.B{number}.flow"), flow / 1e3, 5e-6);
    }
    results.assert_near("line.V1.flow", 1.562e-3, 5e-6);
}

#[test]
fn a_file_saved_on_windows_gives_the_same_project() {
    let text = colonia().read(COLONIA).replace('\n', "\r\n").replace("  ", "\t").replace("[PIPES]", "[Pipes]");
    let saved = colonia().with_file(COLONIA, text.chars().map(|letter| letter as u8).collect::<Vec<u8>>());
    assert_eq!(import(&saved, COLONIA).1, import(&colonia(), COLONIA).1);
    assert!(saved.read("red/nodes.csv").contains(r#""Escuela ""Juárez"", norte""#));
}

#[test]
fn what_cannot_be_carried_over_is_named_and_kept_in_the_project() {
    let more = "[EMITTERS]\n J3 0.5\n[RULES]\nRULE noche\nIF TANK T1 LEVEL ABOVE 5\nTHEN PUMP B1 STATUS IS CLOSED\n[QUALITY]\n J1 1\n[END]";
    let folder = colonia().edit_file(COLONIA, "[END]", more).edit_file(COLONIA, "TCV", "PRV");
    let (said, kept) = (import(&folder, COLONIA).0.stderr, folder.read("red/project.yaml"));
    for named in ["[EMITTERS] (J3)", "[RULES] (noche)", "[QUALITY]", "PRV valve `V1`", "[PATTERNS]", "[CONTROLS]"] {
        assert!(said.contains(named) && kept.contains(named), "no {named} in {said}");
    }
}

#[test]
fn a_bad_file_is_refused_at_its_line_and_nothing_is_written() {
    for (old, new, expected) in [
        ("400     200", "400,5   200", "colonia.inp:25"),
        ("P2  J2    J3", "P2  J2    J33", "colonia.inp:26"),
        ("450     150", "450     0", "colonia.inp:27"),
        ("HEAD tres", "HEAD cuatro", "colonia.inp:41"),
    ] {
        let folder = colonia().edit_file(COLONIA, old, new);
        let run = folder.run(&["import", COLONIA, "-o", "red"]);
        assert!(run.status == 2 && run.stderr.contains(expected), "{run:?}");
        assert!(!folder.path("red").exists());
    }
}

#[test]
fn neither_command_overwrites_a_project() {
    let folder = Scratch::of(NETWORK).with_file(COLONIA, colonia().read(COLONIA));
    let before = folder.read("project.yaml");
    assert_eq!(folder.run(&["import", COLONIA, "-o", "."]).status, 2);
    assert_eq!(folder.run(&["export", ".", "-o", "project.yaml"]).status, 2);
    assert_eq!(folder.read("project.yaml"), before);
}

#[test]
fn an_exported_project_comes_back_with_its_flows_and_heads() {
    for (project, warning) in [(NETWORK, ""), (TREATMENT_PLANT, "air")] {
        let folder = Scratch::of(project);
        let run = folder.run(&["export", ".", "-o", "red.inp"]);
        assert!(run.status == 0 && run.stderr.contains(warning), "{run:?}");
        let (before, (_, after)) = (folder.results(), import(&folder, "red.inp"));
        let mut compared = 0;
        for id in before.0["values"].as_object().unwrap().keys().filter(|id| after.has(id)) {
            let distance = match (id.split_once('.').unwrap().0, id.rsplit_once('.').unwrap().1) {
                ("node", "head") => 0.05,
                ("line", "flow") => (0.005 * before.number(id).abs()).max(1e-4),
                _ => continue,
            };
            after.assert_near(id, before.number(id), distance);
            compared += 1;
        }
        assert!(compared >= 20, "{compared}");
    }
}
