//! `audit`, and the shortcuts by which an old report is followed.

use crate::pdf::{Pdf, squeezed};
use crate::support::{G, HP, RETURN_SLUDGE, Run, Scratch};

fn audit(project: Scratch, claims: &str) -> Run {
    project.with_file("claims.csv", claims).run(&["audit", ".", "claims.csv"])
}

/// The first word of each figure's row.
fn standings(run: &Run) -> Vec<&str> {
    run.stdout.lines().skip(1).map_while(|line| line.split(' ').next().filter(|word| !word.is_empty())).collect()
}

#[track_caller]
fn row<'a>(run: &'a Run, id: &str) -> &'a str {
    run.stdout.lines().find(|line| line.split_whitespace().nth(1) == Some(id)).expect(id)
}

#[test]
fn the_published_return_sludge_figures_hold_three_slips_and_a_sound_sump_and_motor() {
    let example = Scratch::empty();
    assert_eq!(example.run(&["init", "--example", "audit"]).status, 0);
    assert_eq!(example.results(), Scratch::of(RETURN_SLUDGE).results());
    let run = example.run(&["audit", ".", "claims.csv"]);
    assert_eq!(run.status, 1, "{run:?}");
    for id in ["line.S.velocity", "line.A3.reynolds", "station.EB-1.npsh_available"] {
        assert!(row(&run, id).starts_with("SLIP"), "{id}");
    }
    for name in ["sump.volume", "sump.diameter", "static_head", "motor_rating"] {
        assert!(row(&run, &format!("station.EB-1.{name}")).starts_with("agrees"), "{name}");
    }
    // 1049 × 9.81 × 0.125 × 10.99 is the printed power: it is wrong only because the head is.
    let power = row(&run, "station.EB-1.hydraulic_power");
    assert!(power.starts_with("inherits") && power.ends_with("from station.EB-1.total_head"), "{power}");
    assert!(row(&run, "line.S.head_loss").starts_with("inherits"));
    // 6.20 + 1.2 × (1.698 + 1.92 + 0.1704 + 0.03 + 0.0238 + 0.003 + 0.115): the exit's velocity head is then added again.
    assert!(row(&run, "station.EB-1.total_head").ends_with("its own figures give 10.952 m"));

    let text = Pdf::open(&example.path("out/dictamen.pdf")).pages().concat();
    for expected in ["Dictamen de revisión", "El documento da 3.676 m/s y el cálculo, 3.555", "Hereda de 17"] {
        assert!(text.contains(&squeezed(expected)), "{expected}");
    }
    let verified = example.run(&["verify", "out/dictamen.pdf", "--unpack", "again"]);
    assert_eq!((verified.status, example.read("again/claims.csv")), (0, example.read("claims.csv")));
}

#[test]
fn a_figure_agrees_in_any_unit_within_its_own_rounding() {
    // The flow is 250 L/s = 3962.58 gpm = 900 m³/h, and the static head 6.20 m = 20.341 ft.
    let claims = "id;valor;unidad;tolerancia
        station.EB-1.flow;3963 gpm;;
        station.EB-1.flow;3960;gpm;
        station.EB-1.flow;3962 gpm;;
        station.EB-1.flow;9,0 x 10^2 m3/h;;
        station.EB-1.static_head;20,34 ft;;
        station.EB-1.static_head;20,35 ft;;
        station.EB-1.static_head;20,35 ft;;0,1 %
        station.EB-1.static_head;6,2 mca;;
        line.A3.reynolds;2,0×10⁵;;
        fluid.lodo.temperature;64,4 °F;;
        line.S.size;DN 200;;
        line.S.size;10 in;;
        line.S.schedule;Céd. 10;;
        line.S.schedule;40;;
        station.EB-1.sump.shape;circular;;";
    let run = audit(Scratch::of(RETURN_SLUDGE), claims);
    let slips: Vec<usize> =
        standings(&run).iter().enumerate().filter(|(_, own)| **own != "agrees").map(|(at, _)| at).collect();
    assert_eq!((standings(&run).len(), slips), (15, vec![2, 5, 11, 13]), "{run:?}");
}

#[test]
fn a_chain_is_followed_through_steps_that_the_report_does_not_print() {
    let power = |head: f64| 1049.0 * G * 0.125 * head / 0.77;
    let run = |head: &str, power: f64| {
        let claims = format!("id,value\nstation.EB-1.shaft_power,{power:.1} W\nstation.EB-1.total_head,{head} m\n");
        audit(Scratch::of(RETURN_SLUDGE), &claims)
    };
    assert_eq!(standings(&run("12.00", power(12.0))), ["inherits", "SLIP"]);
    assert_eq!(standings(&run("12.00", power(12.1))), ["SLIP", "SLIP"]);
    // 10.673 m is rightly rounded to 10.7, and the report may go on with either; but not with 10.74.
    let carried = run("10.7", power(10.7));
    assert_eq!((carried.status, standings(&carried)), (0, vec!["agrees", "agrees"]));
    assert_eq!(standings(&run("10.7", power(10.74))), ["SLIP", "agrees"]);
}

#[test]
fn a_catalogue_is_audited_too() {
    let project = Scratch::of(RETURN_SLUDGE);
    let code = project.results().concepts("pump", "")[0]["code"].as_str().unwrap().to_owned();
    // The study prints 3 × 41,894 as 125,652.
    let claims = format!(
        "id,value\ncatalogue.{code}.quantity,3\ncatalogue.{code}.unit_price,\"$41,894.00\"\ncatalogue.{code}.amount,125652 MXN\n"
    );
    let run = audit(project, &claims);
    assert_eq!(standings(&run), ["agrees", "agrees", "SLIP"]);
    assert!(run.stdout.contains("125,682"), "{run:?}");
}

#[test]
fn a_bad_table_is_refused_with_each_place_and_no_dictamen() {
    let claims = "id,value\nline.S.velosity,3 m/s\nline.S.velocity,3.6\nline.S.velocity,3.6 kg\nline.S.size,\n";
    let project = Scratch::of(RETURN_SLUDGE).with_file("claims.csv", claims);
    let run = project.run(&["audit", ".", "claims.csv"]);
    assert_eq!((run.status, run.stdout.as_str(), project.path("out").exists()), (2, "", false));
    for expected in
        ["claims.csv:2:1", "the nearest are `line.S.velocity`", "claims.csv:3:2", "claims.csv:4:2", "claims.csv:5:2"]
    {
        assert!(run.stderr.contains(expected), "{expected}: {}", run.stderr);
    }
    assert_eq!(audit(project, "id,value\n").status, 2);
}

#[test]
fn each_shortcut_gives_its_sources_figure_and_a_warning() {
    let plain = Scratch::of(RETURN_SLUDGE).results();
    let with = |shortcuts: &str| Scratch::of(RETURN_SLUDGE).append(&format!("shortcuts: {{ {shortcuts} }}"));
    let results = with("power_by_76: yes, air_by_table: yes, standby_energy: yes, wide_mixed_flow: yes").results();
    let head = plain.number("station.EB-1.total_head");
    results.assert_is("station.EB-1.hydraulic_power", 1.049 * 125.0 * head / 76.0 * HP);
    results.assert_is("site.air_pressure", (10.33 - 0.47 * 300.0 / 400.0) * 1000.0 * G);
    // The study charges three pumps for two.
    results.assert_within("economics.energy", 1.5 * plain.number("economics.energy"), 1e-3);
    // 870 rpm, 1981 gpm and 35.0 ft give 2,690.
    assert_eq!([&plain, &results].map(|own| own.text("station.EB-1.impeller")), ["radial", "mixed"]);
    assert_eq!(results.with_status("warn").iter().filter(|id| id.ends_with(".shortcut")).count(), 4);

    // The study's 5.3923 m comes from 10 m of air and its own suction loss of 1.698 m.
    let study =
        with("air_in_water_metres: yes, suction_without_factor: yes").edit("altitude: 300 m", "air_pressure: 10 mca");
    let results = study.results();
    results.assert_within("station.EB-1.npsh_available", 5.3923 + 1.698 - results.number("line.S.head_loss"), 5e-4);
    let claims = "id,value\nline.S.head_loss,1.698 m\nstation.EB-1.npsh_available,5.39 m\n";
    assert_eq!(standings(&audit(study, claims)), ["SLIP", "inherits"]);
}
