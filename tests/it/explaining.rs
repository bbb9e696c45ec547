//! `explain`.

use crate::support::{RETURN_SLUDGE, Scratch, TREATMENT_PLANT};

#[track_caller]
fn explained(project: &Scratch, arguments: &[&str]) -> String {
    let run = project.run(&[&["explain", "."], arguments].concat());
    assert_eq!(run.status, 0, "{}", run.stderr);
    run.stdout.split(' ').filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_result_is_worked_down_to_the_place_of_each_input_that_it_uses() {
    let project = Scratch::of(RETURN_SLUDGE);
    let text = explained(&project, &["line.S.velocity"]);
    let flow = project.read("project.yaml").lines().position(|line| line.trim() == "flow: 125 L/s").unwrap() + 1;
    for expected in [
        "v = (4 Q) / (π D_i^2)",
        "= 219.1 mm − 2 × 3.76 mm",
        &format!("station.EB-1.pump_flow 125.00 L/s project.yaml:{flow}:13"),
        "line.S.size 8\" lines.csv:2:7",
        "line.S.schedule 10 lines.csv:2:8",
        "line.S.velocity: No cumple",
    ] {
        assert!(text.contains(expected), "{expected}: {text}");
    }
    assert!(!text.contains("length") && !text.contains("density"), "{text}");
    let shallow = explained(&project, &["station.EB-1.shaft_power", "--depth", "1"]);
    assert!(shallow.contains("hydraulic_power =") && !shallow.contains("total_head =") && shallow.contains("deeper"));
}

#[test]
fn a_workbooks_input_is_named_by_its_cell() {
    let project = Scratch::empty();
    assert_eq!(project.run(&["init", "--xlsx", "--example", "return-sludge"]).status, 0);
    assert!(explained(&project, &["line.S.friction_loss"]).contains("line.S.length 4.80 m proyecto.xlsx#Líneas!"));
}

#[test]
fn a_solvers_flow_leads_to_its_proof_and_a_total_to_its_prices() {
    let project = Scratch::of(TREATMENT_PLANT);
    let flow = explained(&project, &["station.EB-1.pump_flow"]);
    assert!(flow.contains("proved by station.EB-1.operating_point") && flow.contains("lines.csv:"), "{flow}");
    assert!(explained(&project, &["station.EB-1.motor"]).contains("station.EB-1.shaft_power ="));
    let (total, results) = (explained(&project, &["totals.total"]), project.results());
    assert!(
        total
            .replace(',', "")
            .starts_with(&format!("totals.total = {} MXN", results.0["totals"]["total"].as_str().unwrap()))
    );
    assert!(total.contains("prices.csv:"));
}

#[test]
fn an_unknown_id_is_refused_with_the_nearest() {
    let run = Scratch::of(RETURN_SLUDGE).run(&["explain", ".", "station.EB-1.totalhead"]);
    assert!(run.status == 2 && run.stderr.contains("the nearest are `station.EB-1.total_head`"), "{run:?}");
}
