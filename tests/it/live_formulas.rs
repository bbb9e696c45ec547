//! `memoria-de-calculo.xlsx`, as LibreOffice works it out with no stored values.

use std::collections::HashMap;
use std::path::Path;

use calamine::{Data, DataType, Reader, Xlsx, open_workbook};

use crate::support::{NETWORK, Results, Scratch, designs, resave};
use crate::workbooks::stripped;

const BOOK: &str = "out/memoria-de-calculo.xlsx";

/// A project; a file of it, with a text and its replacement; the same change in the workbook, as an id and a number; and
/// results that must follow it.
type Change = (&'static str, [&'static str; 3], (&'static str, f64), &'static [&'static str]);

const HEAD_AND_POWER: &[&str] = &["station.EB-1.total_head", "station.EB-1.shaft_power"];
const CHANGES: &[Change] = &[
    ("examples/sewage-lift", ["project.yaml", "640 m", "800 m"], ("line.IMP.length", 800.0), HEAD_AND_POWER),
    ("examples/sewage-lift", ["project.yaml", "0.05 mm", "0.3 mm"], ("class.AC.roughness", 0.3), HEAD_AND_POWER),
    ("examples/return-sludge", ["lines.csv", "yes,no,3.5", "yes,no,9"], ("line.D.length", 9.0), HEAD_AND_POWER),
    (
        "examples/audit",
        ["lines.csv", "A2,An1,An2,AC,no,20", "A2,An1,An2,AC,no,90"],
        ("line.A2.length", 90.0),
        HEAD_AND_POWER,
    ),
    ("examples/audit", ["lines.csv", "B2,Bn1,Bn2,AC,no,20", "B2,Bn1,Bn2,AC,no,90"], ("line.B2.length", 90.0), &[]),
    ("examples/rising-main", ["project.yaml", "length: 7 m", "length: 9 m"], ("line.D.length", 9.0), HEAD_AND_POWER),
    (
        "examples/treatment-plant",
        ["lines.csv", "desarenador,,28,", "desarenador,,20,"],
        ("line.AC-2.length", 20.0),
        &["station.EB-1.pump_flow", "station.EB-1.total_head", "station.EB-1.shaft_power"],
    ),
    (
        "examples/line-list",
        ["lines.csv", "8 in,46.5", "8 in,80"],
        ("line.AC-101.length", 80.0),
        &["line.AC-101.supports.count"],
    ),
    (
        "examples/vacuum-sewer",
        ["project.yaml", "occupancy: 3.9", "occupancy: 3.92"],
        ("flow.poblado.occupancy", 3.92),
        &["sewer.SAV.tank_volume", "sewer.SAV.vacuum_needed"],
    ),
    (
        "examples/pressure-sewer",
        ["lines.csv", "Z1,PT,260", "Z1,PT,290"],
        ("line.Z1-PT.length", 290.0),
        &["sewer.SAP.pump_head"],
    ),
    (
        "examples/solids-free-sewer",
        ["project.yaml", "occupancy: 4.1", "occupancy: 4.2"],
        ("flow.pueblo.occupancy", 4.2),
        &["line.N3-N2.upper_head", "line.N1-PT.velocity"],
    ),
    (
        "examples/industrial-supply",
        ["project.yaml", "pumping_depth: 37 m", "pumping_depth: 38 m"],
        ("water_supply.well.P2.pumping_depth", 38.0),
        &["station.P2.total_head"],
    ),
    (
        NETWORK,
        ["project.yaml", "length: 420 m", "length: 500 m"],
        ("line.CD.length", 500.0),
        &["line.BC.flow", "station.EB.total_head"],
    ),
];

/// By id, each row of a leaf with its number.
fn rows(path: &Path, leaf: &str) -> HashMap<String, (usize, Vec<Data>)> {
    let range = open_workbook::<Xlsx<_>, _>(path).unwrap().worksheet_range(leaf).unwrap();
    (1..)
        .zip(range.rows())
        .skip(3)
        .filter_map(|(number, row)| Some((row.last()?.as_string()?, (number, row.to_vec()))))
        .collect()
}

fn with_input(project: &Scratch, (id, value): (&str, f64), to: &Path) {
    let cell = format!("<c r=\"C{}\"", rows(&project.path(BOOK), "Datos")[id].0);
    stripped(&project.path(BOOK), to, "sheet2.xml", |sheet| {
        let start = sheet.find(&cell).unwrap();
        let [from, to] = ["<v>", "</v>"].map(|tag| start + sheet[start..].find(tag).unwrap());
        format!("{}<v>{value}{}", &sheet[..from], &sheet[to..])
    });
}

fn si(results: &Results, id: &str) -> Option<f64> {
    let value = &results.0["values"][id];
    value["value"].as_f64().or_else(|| value["unit"].as_str().and(value["value"].as_str()?.parse().ok()))
}

/// Every step that is not flagged has the engine's value and every such check its verdict. Gives the ids that are flagged.
fn assert_follows(worked: &Path, engine: &Results, name: &str) -> Vec<String> {
    let mut flagged = Vec::new();
    for (id, (_, row)) in rows(worked, "Cálculo") {
        let Some(expected) = si(engine, &id) else { continue };
        if row[4].as_f64().is_some_and(|flag| flag != 0.0) {
            flagged.push(id);
            continue;
        }
        let found =
            row[2].as_f64().unwrap_or_else(|| panic!("{name}: {id} is {:?}", row[2])) * factor(&row[3].to_string());
        let noise = if engine.0["values"][&id]["unit"] == "Pa" { 1e-2 } else { 1e-6 };
        assert!(
            (found - expected).abs() <= 1e-6 * expected.abs()
                || (found - expected).abs() < noise && expected.abs() < noise,
            "{name}: {id} is {found}, not {expected}"
        );
    }
    for (id, (_, row)) in
        rows(worked, "Revisiones").into_iter().filter(|(_, (_, row))| row[7].as_f64().is_none_or(|flag| flag == 0.0))
    {
        let words = [("pass", "Cumple"), ("warn", "Advertencia"), ("fail", "No cumple"), ("skipped", "Sin revisar")];
        let status = engine.checks().iter().find(|check| check["id"] == id).map(|check| &check["status"]);
        let word = status.and_then(|status| words.into_iter().find(|own| *status == own.0));
        assert!(word.is_none_or(|word| row[6] == word.1), "{name}: {id} is {}", row[6]);
    }
    flagged
}

/// In SI, for the units that the workbook prints.
fn factor(unit: &str) -> f64 {
    match unit {
        "mm" | "L/s" | "cP" | "L" | "m/km" | "mg/L" => 1e-3,
        "L/d" => 1e-3 / 86_400.0,
        "%" => 0.01,
        "min" => 60.0,
        "h" => 3600.0,
        "d" => 86_400.0,
        "años" => 365.0 * 86_400.0,
        "rpm" => 1.0 / 60.0,
        "kPa" | "kW" | "kN" | "kVA" | "t" => 1e3,
        "MPa" => 1e6,
        "GPa" => 1e9,
        "kWh" | "kWh/m³" => 3.6e6,
        "MXN/kWh" => 1.0 / 3.6e6,
        "hp" => 745.7,
        _ => 1.0,
    }
}

#[test]
#[ignore = "needs LibreOffice"]
fn each_examples_workbook_arrives_at_the_engines_figures_also_after_a_change() {
    let paths = designs()
        .into_iter()
        .map(|name| format!("examples/{name}"))
        .chain(["examples/audit", NETWORK].map(str::to_owned));
    let projects: HashMap<String, Scratch> = paths.map(|path| (path.clone(), Scratch::of(path).built())).collect();
    let (scratch, mut cases) = (Scratch::empty(), Vec::new());
    let file = |number: usize| format!("{number}.xlsx");
    for (path, project) in &projects {
        assert!(CHANGES.iter().any(|change| change.0 == path), "{path} has no change");
        stripped(&project.path(BOOK), &scratch.path(&file(cases.len())), "sheet1.xml", |sheet| sheet);
        assert!(
            rows(&scratch.path(&file(cases.len())), "Cálculo")
                .values()
                .any(|(_, row)| row[5] == "Fórmula" && row[2].as_f64().is_none())
        );
        cases.push((path.as_str(), project.results(), None));
    }
    for (path, [name, old, new], input, following) in CHANGES {
        with_input(&projects[*path], *input, &scratch.path(&file(cases.len())));
        cases.push((path, Scratch::of(path).edit_file(name, old, new).results(), Some(*following)));
    }
    resave(&scratch, &Vec::from_iter((0..cases.len()).map(file)), "xlsx");
    for (number, (path, engine, following)) in cases.iter().enumerate() {
        let flagged = assert_follows(&scratch.path(&format!("xlsx/{}", file(number))), engine, path);
        let Some(following) = following else {
            assert_eq!(flagged, Vec::<String>::new(), "{path}");
            continue;
        };
        let before = projects[*path].results();
        for id in following.iter() {
            assert!(
                !flagged.contains(&(*id).to_owned()) && si(engine, id).unwrap() != si(&before, id).unwrap(),
                "{path}: {id}"
            );
        }
        // With none to follow, the change sends the water another way, and the workbook must say so.
        assert!(!following.is_empty() || flagged.contains(&HEAD_AND_POWER[0].to_owned()), "{path}");
    }
}
