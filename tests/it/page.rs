//! What the page shows and gives, by its routes.

use std::fs;

use crate::served::{Served, between, figure, unzipped};
use crate::support::{Scratch, designs};

pub const LIFT: &str = "examples/sewage-lift";
pub const FLOW: &str = "stations/EB-1/pumps/B/flow";

fn unescaped(html: &str) -> String {
    [("&quot;", "\""), ("&#x27;", "'"), ("&lt;", "<"), ("&gt;", ">"), ("&amp;", "&")]
        .into_iter()
        .fold(html.to_owned(), |text, (entity, letter)| text.replace(entity, letter))
}

#[test]
fn every_example_shows_in_both_languages_and_its_figures_lead_to_their_derivations() {
    let served = Served::of(&Scratch::empty(), &[]);
    let start = served.page();
    for name in designs().into_iter().chain(["audit".to_owned()]) {
        assert!(start.contains(&format!("/examples/{name}\"")), "{name}");
        assert_eq!(served.ask(&format!("POST /examples/{name}")).status, 303);
        for (tag, title) in [("es", "Datos principales"), ("en", "Main inputs")] {
            served.ask(&format!("POST /language/{tag}"));
            let page = served.page();
            assert!(
                page.contains(title) && page.contains("id=\"lines\"") && !page.contains("id=\"problems\""),
                "{name}"
            );
            assert_eq!(page.contains("<svg"), name != "line-list");
        }
        // One of each kind, which its id's ends tell.
        let page = served.page();
        let mut links = between(&page, "href=\"/derivation/", "</a>");
        let kind = |link: &&str| {
            let id = link.split('"').next().unwrap();
            (id.split('.').next().unwrap().to_owned(), id.rsplit('.').next().unwrap().to_owned())
        };
        links.sort_by_key(kind);
        links.dedup_by_key(|link| kind(link));
        assert!(links.len() > 6, "{name}");
        for (id, text) in links.iter().map(|link| link.split_once("\">").unwrap()) {
            let trail = served.get(&format!("/derivation/{id}")).text();
            let value = between(&trail, "<p class=\"value\">", "<")[0];
            let is_main = between(&page, "id=\"results\"", "</section>")
                .iter()
                .any(|cards| cards.contains(&format!("{id}\">{text}<")));
            assert!(!value.is_empty() && (!is_main || value.starts_with(text)), "{name}: {id} is {text}, and {value}");
        }
    }
}

#[test]
fn a_change_on_the_page_gives_what_the_same_change_in_the_file_gives() {
    let edited = Scratch::of(LIFT)
        .edit("flow: 75 L/s", "flow: 252 m3/h")
        .edit("length: 640 m", "length: 700.5 m\n    size: 10 in")
        .edit("2.40 /kWh", "3.1 /kWh")
        .edit("      volute_diameter: 0.65 m\n", "");
    let changes = [
        (FLOW, "252 m3/h"),
        ("lines/IMP/length", " 700,5 "),
        ("lines/IMP/size", "10 in"),
        ("economics/energy_price", "3.1"),
        ("stations/EB-1/pumps/B/volute_diameter", ""),
        ("lines/D/length", "8.5"),
    ];
    let project = Scratch::of(LIFT);
    assert_eq!(project.run(&["convert", ".", "-o", "libro.xlsx"]).status, 0);
    for (file, form, kept) in
        [("project.yaml", "yaml", "project-modificado.yaml"), ("libro.xlsx", "xlsx", "libro-modificado.xlsx")]
    {
        let (before, served) = (fs::read(project.path(file)).unwrap(), Served::of(&project, &[file]));
        let page = served.change(&changes);
        assert_eq!([figure(&page, "station.EB-1.flow"), figure(&page, "line.IMP.length")], ["70.00 L/s", "700.50"]);
        assert!(page.contains("Inputs changed here: 5."));
        let reply = served.get(&format!("/project/{form}"));
        assert!(reply.head.contains(&format!("attachment; filename*=utf-8''{kept}")), "{}", reply.head);
        assert_eq!(Scratch::empty().with_file(kept, reply.body).results().0, edited.results().0);
        assert_eq!(figure(&served.change(&[]), "station.EB-1.flow"), "75.00 L/s");
        assert_eq!(fs::read(project.path(file)).unwrap(), before);
    }
    assert_eq!(fs::read_dir(project.path("")).unwrap().count(), 3);
}

#[test]
fn any_example_can_be_changed_and_kept_as_a_workbook() {
    let served = Served::of(&Scratch::empty(), &[]);
    for name in designs() {
        served.ask(&format!("POST /examples/{name}"));
        let kept = Scratch::empty().with_file("project.xlsx", served.get("/project/xlsx").body);
        assert_eq!(kept.results().0, Scratch::of(format!("examples/{name}")).results().0, "{name}");
        // Each figure with one more zero is a change, and the same design.
        let page = served.page();
        let inputs = between(&page, "<input name=\"", "\" placeholder")
            .into_iter()
            .map(|own| own.split_once("\" value=\"").unwrap());
        let longer =
            inputs.filter(|(_, text)| text.contains('.') && !text.contains('e') && text.parse::<f64>().is_ok());
        let longer: Vec<_> = longer.map(|(input, text)| (input, format!("{text}0"))).collect();
        let changed = served.change(&Vec::from_iter(longer.iter().map(|(input, text)| (*input, text.as_str()))));
        assert!(
            changed.contains(&format!("Inputs changed here: {}.", longer.len()))
                && !changed.contains("id=\"problems\""),
            "{name}"
        );
        assert_eq!(between(&changed, "class=\"figure\"", "</a>"), between(&page, "class=\"figure\"", "</a>"), "{name}");
    }
}

#[test]
fn a_bad_change_is_told_and_the_last_good_design_stays() {
    let project = Scratch::of(LIFT);
    let served = Served::of(&project, &["."]);
    served.change(&[(FLOW, "70")]);
    for bad in ["mucho", "-4", "70 m", "1,500", "}\n- x: ["] {
        let page = served.change(&[(FLOW, bad)]);
        assert!(between(&page, "id=\"problems\"", "</div>")[0].contains("error: project-modificado.yaml:"), "{bad}");
        assert_eq!(figure(&page, "station.EB-1.flow"), "70.00 L/s");
        assert!(page.contains(&format!("value=\"{bad}\"")) && !page.contains("id=\"keep\""));
    }
}

#[test]
fn the_page_follows_the_saved_files() {
    let project = Scratch::of(LIFT);
    let served = Served::of(&project, &["."]);
    let (revision, form) = (|| served.get("/revision").text(), served.since());
    served.change(&[(FLOW, "70"), ("lines/D/length", "9")]);
    let first = revision();
    let project = project.with_file("~$otro.xlsx", "");
    assert_eq!(revision(), first);

    // The file's own change wins, and the page's other one stays.
    let project = project.edit("flow: 75 L/s", "flow: 80.0 L/s");
    assert_ne!(revision(), first);
    let page = served.page();
    assert_eq!([figure(&page, "station.EB-1.flow"), figure(&page, "line.D.length")], ["80.00 L/s", "9.00"]);
    assert_eq!(served.change_since(&form, &[(FLOW, "10")]).status, 409);

    let project = project.edit("length: 640 m", "length: 640").edit("prices.csv", "tablas/precios.csv");
    let (page, told) = (unescaped(&served.page()), project.run(&["check", "."]));
    assert!(told.status == 2 && page.contains(&told.stderr), "{}", told.stderr);
    assert_eq!(figure(&page, "station.EB-1.flow"), "80.00 L/s");

    let project = project.edit("length: 640", "length: 650 m");
    fs::create_dir(project.path("tablas")).unwrap();
    assert!(served.page().contains("id=\"problems\""));
    fs::copy(project.path("prices.csv"), project.path("tablas/precios.csv")).unwrap();
    let page = served.page();
    assert!(!page.contains("id=\"problems\"") && figure(&page, "line.IMP.length") == "650.00");

    served.ask("POST /examples/line-list");
    let _project = project.edit("length: 650 m", "length: 660.0 m");
    assert!(!served.page().contains("line.IMP"));
    served.ask("POST /home");
    assert_eq!(figure(&served.page(), "line.IMP.length"), "660.00");
}

#[test]
fn tables_may_follow_their_project_but_are_never_lent_to_another() {
    let (project, served) =
        (Scratch::of(LIFT).edit("prices.csv", r"tablas\Precios.csv"), Served::of(&Scratch::empty(), &[]));
    let yaml = [("project.yaml", project.read("project.yaml"))];
    served.upload(&yaml);
    assert!(served.page().contains("there is no file"));
    served.upload(&[("precios.csv", project.read("prices.csv"))]);
    assert!(served.page().contains("totals.total") && !served.page().contains("there is no file"));
    served.upload(&yaml);
    assert!(served.page().contains("there is no file"));
    served.upload(&[("notas.csv", "a,b")]);
    assert!(served.page().contains("none of these files is a project"));
}

#[test]
fn the_zip_holds_what_build_writes_and_its_pdfs_verify() {
    let project = Scratch::of("examples/line-list").built();
    let served = Served::of(&project, &["."]);
    let package = unzipped(&served.get("/package.zip").body);
    for file in fs::read_dir(project.path("out")).unwrap().map(Result::unwrap) {
        let name = file.file_name().into_string().unwrap();
        assert!(fs::read(package.path(&name)).unwrap() == fs::read(file.path()).unwrap(), "{name}");
        assert!(served.page().contains(&format!("href=\"/documents/{name}\"")));
    }
    assert_eq!(package.read("project/lines.csv"), project.read("lines.csv"));

    let finding = |bytes: &[u8]| {
        assert!(served.upload(&[("--índice.PDF", bytes)]).head.contains("location: /verification"));
        between(&served.get("/verification").text(), "id=\"finding\"", "</div>")[0].to_owned()
    };
    served.change(&[("lines/AC-101/length", "80")]);
    let pdf = served.get("/documents/indice-de-tuberias.pdf");
    assert!(pdf.head.contains("application/pdf") && finding(&pdf.body).contains("notice pass"));
    let mut altered = lopdf::Document::load_mem(&pdf.body).unwrap();
    let (page, mut bytes) = (altered.page_iter().next().unwrap(), Vec::new());
    altered.add_page_contents(page, b"0 0 200 200 re f".to_vec()).unwrap();
    altered.save_to(&mut bytes).unwrap();
    assert!(finding(&bytes).contains("notice fail") && finding(&bytes).contains("ALTERED PAGES"));
    assert!(finding(b"hola").contains("notice fail"));
}
