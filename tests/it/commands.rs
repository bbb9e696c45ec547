//! `build`, `check` and `init`: what they write, print and exit with.

use std::fs;

use crate::support::{RETURN_SLUDGE, SEWAGE_LIFT, Scratch, designs};

const OUTPUTS: [&str; 18] = [
    "analisis-de-precios-unitarios.pdf",
    "calendario-de-mantenimiento.ics",
    "catalogo-de-conceptos-sin-precios.pdf",
    "catalogo-de-conceptos-sin-precios.xlsx",
    "catalogo-de-conceptos.bc3",
    "catalogo-de-conceptos.pdf",
    "catalogo-de-conceptos.xlsx",
    "estudio-economico.pdf",
    "explosion-de-insumos.pdf",
    "hojas-de-datos.pdf",
    "indice-de-tuberias.pdf",
    "lista-de-materiales.pdf",
    "lista-de-materiales.xlsx",
    "manual-de-mantenimiento.pdf",
    "memoria-de-calculo.pdf",
    "memoria-de-calculo.xlsx",
    "numeros-generadores.pdf",
    "results.json",
];
/// What a line list goes without.
const OF_A_DESIGN: [&str; 5] = ["calendario", "estudio", "hojas", "manual", "memoria-de-calculo.pdf"];

fn names_in(project: &Scratch, folder: &str) -> Vec<String> {
    let mut names: Vec<String> = fs::read_dir(project.path(folder))
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    names
}

#[test]
fn each_example_is_sound_and_fully_priced() {
    for name in designs() {
        let scratch = Scratch::empty();
        assert_eq!(scratch.run(&["init", "--example", &name]).status, 0);
        let run = scratch.run(&["build", "project.yaml", "--strict", "-o", "a/b"]);
        assert_eq!(run.status, 0, "{run:?}");
        assert!(!run.stderr.contains("warning"), "{}", run.stderr);
        let is_written = |file: &&str| name != "line-list" || !OF_A_DESIGN.iter().any(|start| file.starts_with(start));
        let (drawings, others): (Vec<_>, Vec<_>) =
            names_in(&scratch, "a/b").into_iter().partition(|file| file.ends_with(".dxf"));
        assert_eq!(others, Vec::from_iter(OUTPUTS.into_iter().filter(is_written)), "{name}");
        // A schematic and a profile, at the least.
        assert!(if name == "line-list" { drawings.is_empty() } else { drawings.len() >= 2 }, "{name}");
        assert_eq!(scratch.read("a/b/results.json"), scratch.run(&["check", ".", "--json"]).stdout);
        let results = scratch.results();
        assert_eq!(results, Scratch::of(format!("examples/{name}")).results());
        assert_eq!(results.0["totals"]["unpriced"], 0);
        assert!(results.with_status("skipped").is_empty());
    }
}

#[test]
fn init_overwrites_nothing() {
    let scratch = Scratch::empty().with_file("prices.csv", "mine");
    assert_eq!(scratch.run(&["init"]).status, 2);
    assert_eq!(
        (names_in(&scratch, "."), scratch.read("prices.csv")),
        (vec!["prices.csv".to_owned()], "mine".to_owned())
    );
    assert_eq!(scratch.run(&["init", "new", "--example", "no-such"]).status, 2);
}

#[test]
fn check_prints_each_check_that_did_not_pass_and_exits_with_1() {
    let project = Scratch::of(RETURN_SLUDGE);
    let (run, results) = (project.run(&["check", "."]), project.results());
    assert_eq!((run.status, run.stderr.as_str()), (1, ""));
    for check in results.checks() {
        assert_eq!(
            run.stdout.contains(&format!(" {} ", check["id"].as_str().unwrap())),
            check["status"] != "pass",
            "{check}"
        );
    }
    assert!(!project.path("out").exists());
}

#[test]
fn a_failed_run_leaves_earlier_output_untouched() {
    let project = Scratch::of(RETURN_SLUDGE);
    fs::create_dir_all(project.path("out/results.json")).unwrap();
    let project = project.with_file("out/memoria-de-calculo.pdf", "earlier");
    let untouched = |project: &Scratch| {
        names_in(project, "out") == ["memoria-de-calculo.pdf", "results.json"]
            && project.read("out/memoria-de-calculo.pdf") == "earlier"
    };

    assert_eq!(project.run(&["build", ".", "--strict"]).status, 1);
    assert!(untouched(&project));
    // The folder in the way of the last file stops a run that has already moved the others in.
    let blocked = project.run(&["build", "."]);
    assert!(blocked.status == 2 && blocked.stderr.contains("results.json: cannot write"), "{blocked:?}");
    assert!(untouched(&project));
    let project = project.edit("300 m", "300");
    assert_eq!(project.run(&["build", "."]).status, 2);
    assert!(untouched(&project));
}

#[test]
fn the_same_input_gives_the_same_bytes_from_any_folder_zone_or_locale() {
    let (here, elsewhere) = (Scratch::of(SEWAGE_LIFT).built(), Scratch::empty());
    let mut abroad = std::process::Command::new(env!("CARGO_BIN_EXE_carcamo"));
    abroad.arg("build").arg(here.path("project.yaml")).args(["-o", "."]).current_dir(elsewhere.path(""));
    abroad.envs([("TZ", "Pacific/Kiritimati"), ("LC_ALL", "de_DE.UTF-8"), ("CARCAMO_LANG", "es")]);
    assert!(abroad.output().unwrap().status.success());
    for name in OUTPUTS {
        assert!(fs::read(here.path("out").join(name)).unwrap() == fs::read(elsewhere.path(name)).unwrap(), "{name}");
    }
}

#[test]
fn every_check_has_its_own_id_and_carries_its_limit_and_source() {
    for project in [RETURN_SLUDGE, crate::support::PLANT] {
        let results = Scratch::of(project).results();
        let ids: Vec<&str> = results.checks().iter().map(|check| check["id"].as_str().unwrap()).collect();
        assert!(ids.is_sorted_by(|one, next| one < next));
        for check in results.checks().iter().filter(|check| check.get("note").is_none()) {
            let id = check["id"].as_str().unwrap();
            let checked = if results.has(id) { id } else { id.rsplit_once('.').unwrap().0 };
            assert_eq!(check["value"], results.number(checked));
            assert!(check["limit"].is_number() && check["source"].is_string(), "{check}");
        }
    }
}

#[test]
fn a_motor_stated_in_watts_is_not_rounded_to_another_motor() {
    let run = Scratch::of(SEWAGE_LIFT).edit("speed: 1750 rpm", "motor_rating: 37500 W").run(&["check", "."]);
    assert!(run.stdout.contains("motor  37.5 kW"), "{run:?}");
}
