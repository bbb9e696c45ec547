//! A whole project in one workbook, and conversion to and from YAML.

use std::io::Read;

use rust_xlsxwriter::{Workbook, Worksheet};

use crate::support::{NETWORK, PLANT, RISING_MAIN, Results, Scratch, resave};

const EXAMPLES: [&str; 7] = [
    "solids-free-sewer",
    "industrial-supply",
    "sewage-lift",
    "return-sludge",
    "treatment-plant",
    "rising-main",
    "line-list",
];

#[track_caller]
fn converted(project: &Scratch, name: &str) -> Scratch {
    let copy = Scratch::empty();
    let run = project.run(&["convert", ".", "-o", copy.path(name).to_str().unwrap()]);
    assert_eq!(run.status, 0, "{}", run.stderr);
    copy
}

#[test]
fn a_project_keeps_its_results_through_a_workbook_and_back_to_yaml() {
    for project in ["examples/line-list", PLANT, NETWORK, "fixtures/materials"].map(Scratch::of) {
        let workbook = converted(&project, "p.xlsx");
        assert_eq!(workbook.results(), project.results());
        assert_eq!(converted(&workbook, "p.yaml").results(), project.results());
    }
}

#[test]
fn text_and_wording_that_no_result_holds_survive_too() {
    let client = "=1+1, \"A\" #2: null";
    let project = Scratch::of(RISING_MAIN)
        .edit("Organismo operador de ejemplo", &format!("'{client}'"))
        .edit("catalogue:\n", "catalogue:\n  wording: { name: { elbow-22.5: \"codo {{ size }}\" } }\n");
    let yaml = converted(&converted(&project, "p.xlsx"), "p.yaml").read("p.yaml");
    let client = format!("client: {}", serde_json::Value::from(client));
    for expected in
        [&client, "{ id: name.elbow-22.5, text: \"codo {{ size }}\" }", "start: 2027-07-05", "code: 1000.20"]
    {
        assert!(yaml.contains(expected), "{expected}\n{yaml}");
    }
}

#[test]
#[ignore = "needs LibreOffice"]
fn every_example_keeps_its_results_when_libreoffice_saves_its_workbook_again() {
    let books = Scratch::empty();
    let names = EXAMPLES.map(|example| format!("{example}.xlsx"));
    for (example, name) in EXAMPLES.iter().zip(&names) {
        let run =
            Scratch::of(format!("examples/{example}")).run(&["convert", ".", "-o", books.path(name).to_str().unwrap()]);
        assert_eq!(run.status, 0, "{}", run.stderr);
    }
    let clean = EXAMPLES.map(|example| Scratch::of(format!("examples/{example}")).run(&["check", ".", "--json"]));
    for kind in ["xlsx", "xls", "ods"] {
        resave(&books, &names, kind);
        for (example, clean) in EXAMPLES.iter().zip(&clean) {
            let run = books.run(&["check", &format!("{kind}/{example}.{kind}"), "--json"]);
            assert_eq!(run.stderr, "", "{example}.{kind}");
            assert!(run.stdout == clean.stdout, "{example}.{kind}");
        }
    }
}

#[test]
fn init_writes_a_workbook_with_units_lists_and_notes_that_builds() {
    let project = Scratch::empty();
    assert_eq!(project.run(&["init", "--xlsx"]).status, 0);
    let bytes = std::fs::read(project.path("proyecto.xlsx")).unwrap();
    let mut archive = zip::ZipArchive::new(std::io::Cursor::new(&bytes)).unwrap();
    let mut xml = String::new();
    (0..archive.len()).for_each(|part| drop(archive.by_index(part).unwrap().read_to_string(&mut xml)));
    for expected in ["Longitud [m]", "<dataValidation type=\"list\"", "agua residual cruda", "Nodo donde empieza."] {
        assert!(xml.contains(expected), "{expected}");
    }
    assert!(!xml.contains("<f>"));
    // As it stands while Excel has it open.
    let project = project.with_file("~$proyecto.xlsx", "lock").built();
    assert_eq!(project.results(), Scratch::of("examples/sewage-lift").results());
    assert_eq!(project.run(&["init", "--xlsx"]).status, 2);
    assert_eq!(std::fs::read(project.path("proyecto.xlsx")).unwrap(), bytes);
}

#[test]
fn convert_overwrites_nothing_and_a_workbook_beside_the_yaml_is_not_passed_over_silently() {
    let project = Scratch::of("examples/line-list");
    assert!(project.run(&["convert", ".", "-o", "project.yaml"]).stderr.contains("already exists"));
    assert!(project.run(&["convert", ".", "-o", "p.ods"]).stderr.contains("neither an .xlsx nor a .yaml"));
    assert_eq!(project.run(&["convert", ".", "-o", "proyecto.xlsx"]).status, 0);
    assert!(project.run(&["check", "."]).stderr.contains("`proyecto.xlsx` is not used"));
}

const SHEETS: [(&str, &str); 7] = [
    ("Proyecto", "Dato|Valor\nNombre|Prueba\nFecha|21 de diciembre de 2026"),
    ("Fluidos", "Clave|Servicio|Código\nagua|agua potable|AP"),
    ("Clases de tubería", "Clave|Material|Diámetros excluidos\nAC|acero|5 pulg; 6 pulg"),
    (
        "ESTACIONES",
        "Datos de la estación\nDato|Unidad|Valor|Valor 2|Nota\nClave||EB\nGasto de llegada. Máximo|lps|20||a\nNIVELES\nCárcamo. Nodo||c\n\
         Cárcamo. Nivel de paro|m|10\nBombas. Destino||d\nBombas. Elevación|m|9\nBombas. Curva||#Curva 1\n\
         Golpe de ariete||no\nGolpe de ariete. Cámara de aire. Volumen|m3|2\nSuministro eléctrico. Tensión|V",
    ),
    ("Curva 1", "Caudal (lps)|Carga (m)\n0|30\n20|22\n40|5"),
    ("Nodos", "Clave|Nivel (m)\nt|28"),
    ("Líneas", "Clave|De|A|Longitud (m)\nL|d|t|100"),
];

fn typed(old: &str, new: &str, then: impl FnOnce(&mut Workbook)) -> Scratch {
    let mut workbook = Workbook::new();
    for (name, text) in SHEETS {
        let sheet: &mut Worksheet = workbook.add_worksheet().set_name(name).unwrap();
        for (row, line) in (0..).zip(text.replace(old, new).lines()) {
            sheet.write_row(row, 0, line.split('|')).unwrap();
        }
    }
    then(&mut workbook);
    Scratch::empty().with_file("obra.xlsm", workbook.save_to_buffer().unwrap())
}

fn as_yaml() -> Results {
    let sections = "fluids: { id: agua, service: potable-water, code: AP }
pipe_classes: { id: AC, material: carbon-steel, excluded_sizes: [5 in, 6 in] }
stations:
  id: EB
  inflow: { max: 20 L/s }
  sump: { node: c, stop_level: 10 m }
  pumps: { to: d, elevation: 9 m, curve: [{ flow: 0 L/s, head: 30 m }, { flow: 20 L/s, head: 22 m }, { flow: 40 L/s, head: 5 m }] }
nodes: { id: t, level: 28 m }
lines: { id: L, from: d, to: t, length: 100 m }";
    Scratch::new(sections).edit("Prueba", "Prueba, date: 2026-12-21").results()
}

#[test]
fn a_workbook_typed_from_nothing_gives_what_its_yaml_does() {
    let project = typed("?", "?", |_| ());
    assert_eq!((project.run(&["check", "."]).stderr, project.results()), (String::new(), as_yaml()));
}

#[test]
fn a_mistake_in_a_form_is_refused_by_its_cell() {
    for (old, new, expected) in [
        ("|m|10", "|m|diez", "obra.xlsm#ESTACIONES!C7: `Nivel de paro` is `diez`"),
        ("Bombas. Elevación", "Bombas. Elevasion", "obra.xlsm#ESTACIONES!A9: unknown key `Elevasion`"),
        ("#Curva 1", "#Curva 2", "obra.xlsm#ESTACIONES!C10: the workbook has no sheet `Curva 2`"),
        ("Valor\nNombre|Prueba", "Valor|Valor\nNombre|Prueba|Otra", "obra.xlsm#Proyecto!C2: `Proyecto` takes one set"),
        (
            "21 de diciembre de 2026",
            "01/02/2026",
            "#Proyecto!B3: `Fecha` is `01/02/2026`, where either number could be",
        ),
        ("Nombre|Prueba", "Nombre|Prueba\nFormato|2", "#Proyecto!B3: `format` is `2`"),
    ] {
        let refusal = typed(old, new, |_| ()).refusal();
        assert!(refusal.contains(expected), "{refusal}");
    }
}

#[test]
fn no_sheet_or_column_of_values_is_used_or_skipped_silently() {
    let project = typed("|lps|20||a", "|lps|20||a|35", |workbook| {
        workbook.worksheet_from_name("Nodos").unwrap().set_hidden(true);
        workbook
            .add_worksheet()
            .set_name("Presios")
            .unwrap()
            .set_hidden(true)
            .write_column(0, 0, ["Concepto", "tubo"])
            .unwrap();
    });
    let warnings = project.run(&["check", "."]).stderr;
    for expected in [
        "#Nodos: this sheet is hidden, and is used",
        "#Presios: this sheet is not used",
        "did you mean `precios`?",
        "#ESTACIONES!F4: `35` stands in a column that is not used",
    ] {
        assert!(warnings.contains(expected), "{warnings}");
    }
    assert_eq!(project.results(), as_yaml());
}
