//! The `documents` section: a firm's look, its own text and templates, languages and units; drawings and annexes.

use crate::pdf::{Pdf, squeezed};
use crate::support::{FOOT, GPM, PSI, Scratch, area};

const LOGO: &[u8] = include_bytes!("../../fixtures/logo.png");
const MEMORIA: &str = "memoria-de-calculo";

/// 20 L/s through 1,250.5 m, with a lift of 30.48 m.
fn station(documents: &str) -> Scratch {
    Scratch::new(&format!(
        "fluids: {{ id: agua, service: potable-water }}
pipe_classes: {{ id: AC, material: A53-B }}
stations:
  id: EB
  inflow: {{ max: 20 L/s }}
  sump: {{ node: pozo, stop_level: 0 m, diameter: 2.5 m }}
  pumps: {{ to: salida, elevation: -1 m, efficiency: 75 % }}
nodes: {{ id: tanque, level: 30.48 m }}
lines: {{ id: L, from: salida, to: tanque, length: 1250.5 m, fittings: [check-valve, gate-valve] }}
prices: {{ item: pipe, unit: m, price: 1000 }}
documents: {{ {documents} }}"
    ))
    .with_file("logo.png", LOGO)
}

fn pages(project: &Scratch, name: &str) -> Vec<String> {
    Pdf::open(&project.path(&format!("out/{name}.pdf"))).pages()
}

#[track_caller]
fn assert_prints(project: &Scratch, name: &str, texts: &[&str]) -> String {
    let whole = pages(project, name).concat();
    texts.iter().for_each(|text| assert!(whole.contains(&squeezed(text)), "{name} lacks `{text}`"));
    whole
}

#[track_caller]
fn build_refusal(project: &Scratch) -> String {
    let run = project.run(&["build", "."]);
    assert!(run.status == 2 && !project.path("out").exists(), "{run:?}");
    run.stderr
}

#[test]
fn a_firms_look_and_its_own_text_reach_the_pages() {
    let own = "Texto *propio* #panic() {{ 1 }}";
    let project = station(&format!(
        "logo: logo.png, colour: '#FFD500', paper: a4, revisions: [{{ revision: A }}, {{ revision: B7, description: Para licitar }}],
  additions: [{{ chapter: sump, heading: Desplante, text: '{own}', picture: logo.png, caption: El predio }},
    {{ chapter: sewerage, text: Sin red que describir }}, {{ chapter: sump, text: Antes que nada, at_start: yes }}]"
    ))
    .built();
    let memoria = assert_prints(
        &project,
        MEMORIA,
        &["Para licitar", own, "El predio", "Notas del proyectista Sin red que describir"],
    );
    assert!(memoria.contains(&squeezed("Cárcamo de bombeo Antes que nada")));
    assert_prints(&project, "indice-de-tuberias", &["Para licitar", "REVISIÓN B7"]);
    let pdf = lopdf::Document::load(project.path(&format!("out/{MEMORIA}.pdf"))).unwrap();
    let cover = pdf.get_pages()[&1];
    let sides = pdf.get_dictionary(cover).unwrap().get(b"MediaBox").unwrap().as_array().unwrap();
    assert_eq!([2, 3].map(|side| (sides[side].as_float().unwrap() * 25.4 / 72.0).round()), [210.0, 297.0]);
    assert_eq!(pdf.get_page_images(cover).unwrap()[0].width, 120);
    assert_eq!(project.run(&["verify", &format!("out/{MEMORIA}.pdf")]).status, 0);
}

#[test]
fn a_bad_picture_or_colour_is_refused_where_it_is_named() {
    for (project, said) in [
        (station("logo: otro.png"), "otro.png"),
        (station("logo: project.yaml"), "PNG or JPEG"),
        (station("logo: logo.png").with_file("logo.png", &LOGO[..60]), "PNG or JPEG"),
        (station("colour: azul"), "hexadecimal"),
        (station("templates: nada"), "holds no template"),
    ] {
        let refusal = build_refusal(&project);
        assert!(refusal.contains(said) && refusal.contains("project.yaml:12:"), "{refusal}");
    }
}

#[test]
fn english_in_us_units() {
    let project = station("unit_system: us").edit("name: Prueba", "name: Test, language: en").built();
    let results = project.results();
    let (flow, lift) =
        (format!("{:.1} gpm", 0.02 / GPM), format!("{:.2} ft", results.number("station.EB.total_head") / FOOT));
    assert_prints(&project, "design-report", &[&flow, &lift, "100.00 ft", "List of symbols"]);
    let velocity = format!("{:.3}", 0.02 / area(results.number("line.L.inner_diameter")) / FOOT);
    let pressure = format!("{:.1}", results.number("line.L.design_pressure") / PSI);
    assert_prints(&project, "pipe-index", &["(ft/s)", "(psi)", &velocity, &pressure]);
    // What is bought stays in the unit of its price.
    assert_prints(&project, "bill-of-quantities", &["1,250.50", "ONE THOUSAND PESOS AND 00/100"]);
}

#[test]
fn a_makers_curve_is_tabled_in_the_units_of_its_header() {
    let curve =
        "curve: [{ flow: 0 gpm, head: 200 ft }, { flow: 300 gpm, head: 170 ft }, { flow: 500 gpm, head: 110 ft }]";
    let project = station("unit_system: us, detail: summary")
        .edit("efficiency: 75 %", &format!("efficiency: 75 %, {curve}"))
        .built();
    let rows = Pdf::open(&project.path(&format!("out/{MEMORIA}.pdf"))).rows();
    assert!(rows.iter().any(|row| row.cells.len() == 5 && row.cells[1..3] == ["300.0", "170.00"]));
}

#[test]
fn a_decimal_comma_changes_every_figure_and_nothing_else() {
    let [point, comma] = ["point", "comma"].map(|mark| station(&format!("decimal_mark: {mark}")).built());
    assert_prints(&comma, "catalogo-de-conceptos", &["1.250,50", "Suma de esta hoja: 1.250.500,00"]);
    let memoria = assert_prints(&comma, MEMORIA, &["30,48 m", "9,80665", "ASME B36.10M", "§ 13.6"]);
    assert!(!["30.48", "9.80665", "20.00"].iter().any(|figure| memoria.contains(figure)));
    assert_eq!(point.read("out/results.json"), comma.read("out/results.json"));
    assert!(
        String::from_utf8_lossy(&std::fs::read(comma.path("out/catalogo-de-conceptos.bc3")).unwrap())
            .contains("|1250500.00|")
    );
}

#[test]
fn a_summary_has_the_results_and_the_failures_without_the_working() {
    let project = station("detail: summary, unit_system: si")
        .edit("efficiency: 75 %", "efficiency: 75 %, npsh_required: 15 m")
        .built();
    let head = format!("{:.2} m", project.results().number("station.EB.total_head"));
    let memoria = assert_prints(&project, MEMORIA, &[&head, "No cumple NPSH"]);
    assert!(!memoria.contains("kg/cm²"));
    let formulas = Pdf::open(&project.path(&format!("out/{MEMORIA}.pdf"))).formulas();
    assert!(!formulas.iter().any(|formula| formula.contains('=')));
}

#[test]
fn copied_templates_change_nothing_until_they_are_edited() {
    let plain = station("").built();
    assert_eq!(plain.run(&["init", ".", "--templates=propias"]).status, 0);
    let copied = plain.edit("documents: {  }", "documents: { templates: propias }");
    let without_imprints = |project: &Scratch| {
        Vec::from_iter(
            pages(project, "indice-de-tuberias").iter().map(|page| page.split("Huella").next().unwrap().to_owned()),
        )
    };
    let (before, copied) = (without_imprints(&copied), copied.built());
    assert_eq!(without_imprints(&copied), before);
    assert!(!copied.run(&["verify", "out/indice-de-tuberias.pdf"]).stdout.contains("templates"));

    let edited = copied
        .edit_file("propias/wide.typ", "#masthead(view)", "#masthead(view)\nMembrete de #view.project")
        .with_file("propias/pipe-index.es.yaml", "title: Lista de líneas\nfile: ../lista\nsobra: x\n");
    assert!(edited.run(&["build", "."]).stderr.contains("propias/pipe-index.es.yaml:3:1"));
    assert_prints(&edited, "%2E.%2Flista", &["Lista de líneas", "Membrete de Prueba", "Clases de tubería"]);
    let verified = edited.run(&["verify", "out/%2E.%2Flista.pdf"]);
    assert!(verified.status == 0 && verified.stdout.contains("`wide.typ`, `pipe-index.es.yaml`"), "{verified:?}");
}

#[test]
fn a_templates_mistake_is_located_and_it_reads_no_file() {
    for (name, text, said) in [
        ("wide.typ", "Hola\n#nada", "t/wide.typ:2:2"),
        ("wide.typ", "#read(\"project.yaml\")", "t/wide.typ:1:"),
        ("wide.typ", "#read(\"../project.yaml\")", "t/wide.typ:1:"),
        ("wide.typ", "#import \"@preview/cetz:0.3.0\"", "t/wide.typ:1:"),
        ("style.typ", "", "t/style.typ"),
        ("memoria.es.yaml", "title: x\ngroup: '{{ id'", "t/memoria.es.yaml:2:1"),
        ("memoria.es.yaml", "purpose:\n  text: '{{ nada }}'", "t/memoria.es.yaml:2:3"),
        ("memoria.es.yaml", "summary:\n  results: [Uno]", "t/memoria.es.yaml:2:3"),
        ("memoria.es.yaml", "title: [", "t/memoria.es.yaml"),
        ("memoria.es.yaml", "file: indice-de-tuberias", "two documents"),
    ] {
        let project = station("templates: t");
        std::fs::create_dir(project.path("t")).unwrap();
        let refusal = build_refusal(&project.with_file(&format!("t/{name}"), text));
        assert!(refusal.contains(said), "{text}: {refusal}");
    }
}

/// The corners of each polyline of a layer.
fn polylines(dxf: &str, layer: &str) -> Vec<Vec<(f64, f64)>> {
    let lines: Vec<&str> = dxf.lines().collect();
    let (mut found, mut entity, mut is_on_layer, mut x) = (Vec::<Vec<_>>::new(), "", false, 0.0);
    for pair in lines.chunks(2) {
        match (pair[0], entity) {
            ("0", _) => entity = pair[1],
            ("8", "POLYLINE") => {
                is_on_layer = pair[1] == layer;
                found.extend(is_on_layer.then(Vec::new));
            }
            ("10", "VERTEX") => x = pair[1].parse().unwrap(),
            ("20", "VERTEX") if is_on_layer => found.last_mut().unwrap().push((x, pair[1].parse().unwrap())),
            _ => {}
        }
    }
    found
}

#[test]
fn the_drawings_measure_what_was_designed_and_each_check_points_at_its_section() {
    let project = station("").edit("name: Prueba", "name: 'Año %%c'").built();
    let [schematic, plan, section] = [1, 2, 3].map(|number| project.read(&format!("out/plano-0{number}.dxf")));
    assert!(schematic.contains("-AP-101-AC") && schematic.contains(r"A\U+00F1o \U+0025\U+0025c"));
    let extent = |dxf: &str, side: fn(&(f64, f64)) -> f64| {
        let corners = polylines(dxf, "CONCRETE").concat();
        corners.iter().map(side).fold(f64::MIN, f64::max) - corners.iter().map(side).fold(f64::MAX, f64::min)
    };
    let results = project.results();
    let [wall, base] = ["wall_thickness", "base_thickness"].map(|name| results.number(&format!("estimating.{name}")));
    for (found, expected) in [
        (extent(&plan, |at| at.0), 2.5 + 2.0 * wall),
        (extent(&section, |at| at.0), 2.5 + 2.0 * wall),
        (extent(&section, |at| at.1), results.number("station.EB.sump.depth") + base),
    ] {
        assert!((found - expected).abs() < 1e-3, "{found} is not {expected}");
    }
    assert_eq!(polylines(&plan, "METAL").len(), 2);

    let rows = Pdf::open(&project.path(&format!("out/{MEMORIA}.pdf"))).rows();
    let section = rows.iter().find(|row| row.cells[0] == "Númerodebombas").unwrap().cells.last().unwrap();
    assert_prints(&project, MEMORIA, &[&format!("{section} Gastos de diseño Se decide")]);
}

#[test]
fn the_walls_between_bays_leave_each_bay_its_width() {
    let project = Scratch::of("examples/sewage-lift")
        .edit("shape: circular", "shape: bays\n      spacing: 1.5 m\n      length: 3.2 m")
        .built();
    let span = |corners: &Vec<(f64, f64)>| {
        let along = || corners.iter().map(|at| at.0);
        (along().fold(f64::MAX, f64::min), along().fold(f64::MIN, f64::max))
    };
    let plan = project.read("out/plano-02.dxf");
    let [walls, pumps] = ["CONCRETE", "METAL"].map(|layer| Vec::from_iter(polylines(&plan, layer).iter().map(span)));
    let (middle, between) = (|(left, right): (f64, f64)| (left + right) / 2.0, walls[1]);
    // Two bays of 1.5 m leave 0.2 m, and each pump is in the middle of its own.
    for (found, expected) in
        [(between.1 - between.0, 0.2), (between.0 - middle(pumps[0]), 0.75), (middle(pumps[1]) - between.1, 0.75)]
    {
        assert!((found - expected).abs() < 1e-3, "{found} is not {expected}");
    }
}

#[test]
fn a_very_long_table_goes_whole_to_an_annex_that_verifies() {
    let long = "Ñ".repeat(400);
    let rows: String = (0..520)
        .map(|row| format!("T{row}x,{},4 in,{}.25\n", if row == 7 { &long } else { "水⌈(\\)" }, row + 1))
        .collect();
    let project = Scratch::new("pipe_classes: { id: AC, material: A53-B, min_schedule: STD }\nlines: lines.csv")
        .with_file("lines.csv", format!("id,from,size,length (m)\n{rows}"));
    assert!(project.run(&["build", "."]).stderr.contains('水'));
    assert_prints(
        &project,
        "indice-de-tuberias",
        &["sus 520 renglones están en el anexo indice-de-tuberias-anexo.pdf"],
    );
    let annex = pages(&project, "indice-de-tuberias-anexo");
    assert!(annex.iter().all(|page| page.contains("Longitud") && page.contains("Huella")));
    let (whole, mut at) = (annex.concat(), 0);
    for text in (0..520).flat_map(|row| [format!("T{row}x"), format!("{}.25", row + 1)]) {
        at += whole[at..].find(&text).expect(&text);
    }
    assert_eq!(whole.matches('Ñ').count(), 400);
    // The first is in no font, the second only in that of mathematics, and the rest are signs to a PDF's strings.
    assert_eq!(whole.matches("□⌈(\\)").count(), 519);
    assert_eq!(project.run(&["verify", "out/indice-de-tuberias-anexo.pdf"]).status, 0);
}

/// A chain of 510 lines of one class, each drawing off 1 L/s: it takes a dozen sizes.
#[test]
fn a_large_plant_works_one_line_of_a_class_and_tabulates_the_others() {
    let nodes: String = (1..=510).map(|node| format!("N{node},0,1\n")).collect();
    let lines: String = (1..=510).map(|line| format!("L{line}x,N{},N{line},10\n", line - 1)).collect();
    let project = Scratch::new(
        "fluids: { id: agua, service: potable-water }
pipe_classes: { id: AC, material: A53-B }
nodes: nodes.csv
lines: lines.csv",
    )
    .with_file("nodes.csv", format!("id,elevation (m),outflow (L/s),level (m)\nN0,0,,200\n{nodes}"))
    .with_file("lines.csv", format!("id,from,to,length (m)\n{lines}"))
    .built();
    let (memoria, annex) = (pages(&project, MEMORIA).concat(), pages(&project, "memoria-de-calculo-anexo").concat());
    let worked =
        |text: &str, line: u32| text.contains(&squeezed(&format!("Línea L{line}x, de N{} a N{line}", line - 1)));
    assert!(worked(&memoria, 1) && !worked(&annex, 1));
    assert!((2..=510).all(|line| !worked(&memoria, line)));
    // The last line is the first of its size, and carries 1 L/s.
    assert!(worked(&annex, 510));
    let bore = project.results().number("line.L510x.inner_diameter");
    for text in [format!("(4 × 0.001 m³/s) / (π × ({bore:.5} m)²) {:.3} m/s", 0.001 / area(bore)), "Cumple".to_owned()]
    {
        assert!(annex.contains(&squeezed(&text)), "{text}");
    }
}

#[test]
fn a_long_row_of_pumps_is_cut_across() {
    let project = Scratch::of("examples/sewage-lift")
        .edit("shape: circular", "shape: bays\n      length: 30 m\n      width: 4 m")
        .built();
    assert_prints(&project, MEMORIA, &["Corte transversal del cárcamo de EB-1, de 30.00 m de largo"]);
    let section = project.read("out/plano-03.dxf");
    let along = Vec::from_iter(polylines(&section, "ACTIVEWATER")[0].iter().map(|at| at.0));
    let width =
        along.iter().fold(f64::MIN, |most, x| most.max(*x)) - along.iter().fold(f64::MAX, |least, x| least.min(*x));
    assert!((width - 4.0).abs() < 1e-3, "{width}");
}

#[test]
fn an_annex_left_from_an_earlier_design_is_pointed_out() {
    let project = Scratch::of(crate::support::LINE_LIST).built();
    let project = project.with_file("out/indice-de-tuberias-anexo.pdf", "old").with_file("out/notas.txt", "mine");
    let told = project.run(&["build", "."]).stderr;
    let warnings: Vec<&str> = told.lines().filter(|line| line.contains("earlier design")).collect();
    assert!(matches!(warnings[..], [only] if only.contains("indice-de-tuberias-anexo.pdf")), "{told}");
    assert_eq!(project.read("out/indice-de-tuberias-anexo.pdf"), "old");
}

#[test]
fn a_workbook_has_the_projects_colour_and_paper() {
    let project = Scratch::of(crate::support::LINE_LIST).append("documents: { colour: '#7A1F1F', paper: a4 }").built();
    let book = crate::served::unzipped(&std::fs::read(project.path("out/lista-de-materiales.xlsx")).unwrap());
    assert!(book.read("xl/styles.xml").contains("FF7A1F1F"));
    // ECMA-376's number for A4.
    assert!(book.read("xl/worksheets/sheet1.xml").contains("paperSize=\"9\""));
}
