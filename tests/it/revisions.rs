//! `diff`.

use crate::support::{RETURN_SLUDGE, Scratch};

#[track_caller]
pub fn changes(old: &Scratch, new: &Scratch, names: [&str; 2]) -> String {
    let run = old.run(&["diff", names[0], new.path(names[1]).to_str().unwrap()]);
    assert_eq!(run.status, 0, "{}", run.stderr);
    run.stdout.split(' ').filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

#[test]
fn another_unit_order_or_kind_of_file_is_no_change() {
    let (old, new) = (Scratch::of(RETURN_SLUDGE), Scratch::of(RETURN_SLUDGE).edit("cycle: 10 min", "ciclo: 600 s"));
    let lines = new.read("nodes.csv");
    let reversed = lines.lines().take(1).chain(lines.lines().rev().take(lines.lines().count() - 1));
    let new = new.with_file("nodes.csv", reversed.collect::<Vec<_>>().join("\n"));
    assert_eq!(new.run(&["convert", ".", "-o", "libro.xlsx"]).status, 0);
    assert_eq!(changes(&old, &new, [".", "libro.xlsx"]), "Nothing changed\n");
}

#[test]
fn a_revision_shows_its_inputs_results_verdicts_quantities_and_cost() {
    let old = Scratch::of(RETURN_SLUDGE);
    let new = Scratch::of(RETURN_SLUDGE)
        .edit("npsh_required: 4.57 m", "npsh_required: 3 m")
        .edit("cycle: 10 min", "cycle: 12 min")
        .edit_file("lines.csv", "A2,An1,An2,AC,no,20", "A2,An1,An2,AC,no,30")
        .edit_file("prices.csv", "trench,,m3,2.40,0,5.20\n", "");
    let text = changes(&old, &new, [".", "."]);
    let [before, after] = [&old, &new].map(|own| own.results().0["totals"]["total"].as_str().unwrap().to_owned());
    for expected in [
        "lines[A2].length 20 m → 30 m",
        "stations[EB-1].pumps.npsh_required 4.57 m → 3 m",
        "prices[trench].labour 2.40 → —",
        // Qp T / N, for 12 minutes in place of 10.
        "station.EB-1.sump.volume 37.50 m³ → 45.00 m³ +20 %",
        "station.EB-1.npsh_available fail → pass",
        // Two trains of 46.18 + 20 + 25 + 20 m.
        "222.36 m → 232.36 m",
        &format!("total {before} MXN → {after} MXN"),
    ] {
        assert!(text.replace(',', "").contains(expected), "{expected}: {text}");
    }
    assert!(!text.contains("line.B2.head_loss"), "{text}");
}

#[test]
fn a_problem_names_the_folder_of_its_revision() {
    let (old, new) = (Scratch::of(RETURN_SLUDGE), Scratch::of(RETURN_SLUDGE).edit("300 m", "300"));
    let run = old.run(&["diff", ".", new.path("").to_str().unwrap()]);
    assert!(run.status == 2 && run.stderr.contains(new.path("project.yaml:").to_str().unwrap()), "{run:?}");
}
