//! What a PDF carries, and `verify`.

use std::fs;
use std::sync::LazyLock;

use lopdf::content::Content;
use lopdf::{Document, Object, ObjectId, Stream, decode_text_string, dictionary, text_string};
use sha2::{Digest, Sha256};

use crate::pdf::Pdf;
use crate::revisions::changes;
use crate::support::{LINE_LIST, RETURN_SLUDGE, Run, Scratch};

/// The pipe index and the memoria of the return-sludge station, whose prices lie in another folder.
static PDFS: LazyLock<[Vec<u8>; 2]> = LazyLock::new(|| {
    let project = Scratch::of(RETURN_SLUDGE).edit("prices: prices.csv", "prices: tablas/../tablas/precios.csv");
    fs::create_dir(project.path("tablas")).unwrap();
    fs::rename(project.path("prices.csv"), project.path("tablas/precios.csv")).unwrap();
    let project = project.built();
    ["indice-de-tuberias", "memoria-de-calculo"].map(|name| fs::read(project.path(&format!("out/{name}.pdf"))).unwrap())
});

fn sha256(bytes: impl AsRef<[u8]>) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

/// Each attachment's name, the object that names it, and its stream.
fn attachments(pdf: &Document) -> Vec<(String, ObjectId, ObjectId)> {
    let file = |(id, object): (&ObjectId, &Object)| {
        let spec = object.as_dict().ok()?;
        let stream = spec.get(b"EF").ok()?.as_dict().ok()?.get(b"F").ok()?.as_reference().ok()?;
        Some((decode_text_string(spec.get(b"UF").ok()?).ok()?, *id, stream))
    };
    pdf.objects.iter().filter_map(file).collect()
}

/// Gives its text before and after.
fn edit_attachment(pdf: &mut Document, name: &str, old: &str, new: &str) -> [String; 2] {
    let (.., id) = attachments(pdf).into_iter().find(|own| own.0 == name).unwrap();
    let stream = pdf.get_object_mut(id).unwrap().as_stream_mut().unwrap();
    let text = String::from_utf8(stream.get_plain_content().unwrap()).unwrap();
    assert!(text.contains(old), "{old}");
    stream.set_plain_content(text.replace(old, new).into_bytes());
    [text.clone(), text.replace(old, new)]
}

/// Swaps the last two digits of the first `figure` that is printed, and gives its page.
fn misprint(pdf: &mut Document, figure: &str) -> u32 {
    for (number, page) in pdf.get_pages() {
        let (mut content, mut font): (Content, _) = (pdf.get_and_decode_page_content(page).unwrap(), Vec::new());
        let fonts = pdf.get_page_fonts(page).unwrap();
        for at in 0..content.operations.len() {
            let operation = &mut content.operations[at];
            match (operation.operator.as_str(), &mut operation.operands[..]) {
                ("Tf", [name, _]) => font = name.as_name().unwrap().to_vec(),
                ("TJ" | "Tj", [shown]) => {
                    let pieces = shown.as_array().map_or(std::slice::from_ref(shown), Vec::as_slice);
                    let mut glyphs: Vec<u8> =
                        pieces.iter().filter_map(|piece| piece.as_str().ok()).flatten().copied().collect();
                    let text = Document::decode_text(&fonts[&font].get_font_encoding(pdf).unwrap(), &glyphs).unwrap();
                    if let Some(start) = text.find(figure) {
                        let end = 2 * text[..start + figure.len()].chars().count();
                        glyphs[end - 4..end].rotate_left(2);
                        (operation.operator, operation.operands) =
                            ("Tj".to_owned(), vec![Object::string_literal(glyphs)]);
                        pdf.change_page_content(page, content.encode().unwrap()).unwrap();
                        return number;
                    }
                }
                _ => {}
            }
        }
    }
    panic!("no page prints {figure}");
}

fn altered(bytes: &[u8], alter: impl FnOnce(&mut Document)) -> Scratch {
    let (mut pdf, scratch) = (Document::load_mem(bytes).unwrap(), Scratch::empty());
    alter(&mut pdf);
    pdf.save(scratch.path("a.pdf")).unwrap();
    scratch
}

#[track_caller]
fn assert_verdict(scratch: &Scratch, status: i32, expected: &[&str]) {
    let run: Run = scratch.run(&["verify", "a.pdf"]);
    assert!(run.status == status && run.stdout.starts_with(expected[0]), "{run:?}");
    expected.iter().for_each(|text| assert!(run.stdout.contains(text), "{text}: {}", run.stdout));
}

#[test]
fn a_pdf_alone_verifies_and_unpacks_to_a_project_that_gives_it_again() {
    let scratch = Scratch::empty().with_file("a.pdf", &PDFS[1]);
    assert_verdict(&scratch, 0, &["MATCH", "the same to the byte"]);
    assert_eq!(scratch.run(&["verify", "a.pdf", "--unpack", "."]).status, 0);
    assert_eq!(scratch.run(&["verify", "a.pdf", "--unpack", "."]).status, 2);
    let scratch = scratch.built();
    assert!(fs::read(scratch.path("out/memoria-de-calculo.pdf")).unwrap() == PDFS[1]);
}

#[test]
fn each_page_has_the_fingerprint_and_only_the_blank_catalogue_carries_nothing() {
    let project = Scratch::of(LINE_LIST).built();
    let names = ["lines.csv", "prices.csv", "project.yaml"];
    let digest = sha256(names.map(|name| format!("{}  {name}\n", sha256(project.read(name)))).concat()).to_uppercase();
    let fingerprint = [0, 4, 8, 12].map(|at| &digest[at..at + 4]).join("-");
    let paths = fs::read_dir(project.path("out")).unwrap().map(|entry| entry.unwrap().path());
    for path in paths.filter(|path| path.extension().unwrap() == "pdf") {
        let is_blank = path.ends_with("catalogo-de-conceptos-sin-precios.pdf");
        let expected = if is_blank { "Huelladelascantidades:" } else { &fingerprint };
        assert!(Pdf::open(&path).pages().iter().all(|page| page.contains(expected)), "{path:?}");
        assert!(String::from_utf8_lossy(&fs::read(&path).unwrap()).contains("<pdfaid:part>3</pdfaid:part>"));
        let mut carried: Vec<String> =
            attachments(&Document::load(&path).unwrap()).into_iter().map(|own| own.0).collect();
        carried.sort();
        assert_eq!(
            carried,
            if is_blank { vec![] } else { [&["carcamo.json"], &names[..], &["results.json"]].concat() }
        );
        assert_eq!(project.run(&["verify", path.to_str().unwrap()]).status, if is_blank { 2 } else { 0 });
    }
    let project = project.edit("\nproject:\n", "\nproject:\n  adjuntos: no\n").built();
    assert_eq!(attachments(&Document::load(project.path("out/catalogo-de-conceptos.pdf")).unwrap()), []);
}

#[test]
fn saving_it_again_alters_nothing() {
    let scratch = altered(&PDFS[0], |pdf| {
        pdf.decompress();
        pdf.renumber_objects_with(500);
    });
    assert_verdict(&scratch, 0, &["MATCH", "saved again"]);
}

#[test]
fn an_altered_input_is_caught_even_with_its_manifest_mended() {
    let edit = |pdf: &mut Document| edit_attachment(pdf, "lines.csv", "46.18", "36.18");
    let scratch = altered(&PDFS[0], |pdf| drop(edit(pdf)));
    assert_verdict(&scratch, 1, &["ALTERED INPUTS", "`lines.csv`"]);
    assert_eq!(scratch.run(&["diff", "a.pdf", "a.pdf"]).status, 2);
    let mended = altered(&PDFS[0], |pdf| {
        let [before, after] = edit(pdf).map(sha256);
        edit_attachment(pdf, "carcamo.json", &before, &after);
    });
    assert_verdict(&mended, 1, &["ALTERED INPUTS", "which no page prints"]);
    let results =
        altered(&PDFS[0], |pdf| drop(edit_attachment(pdf, "results.json", "\"value\": 37.5", "\"value\": 47.5")));
    assert_verdict(&results, 1, &["ALTERED RESULTS", "`station.EB-1.sump.volume`"]);
}

#[test]
fn an_altered_figure_is_caught_and_shown() {
    let mut page = 0;
    let scratch = altered(&PDFS[1], |pdf| page = misprint(pdf, "10.67"));
    assert_verdict(&scratch, 1, &["ALTERED PAGES", &format!("page {page} prints `10.76 m.` for `10.67 m.`")]);
}

#[test]
fn a_page_that_is_covered_cropped_or_taken_out_is_altered() {
    let first = |pdf: &Document| pdf.get_pages()[&1];
    let set =
        |key: &str, value: Object| altered(&PDFS[0], |pdf| pdf.get_dictionary_mut(first(pdf)).unwrap().set(key, value));
    let corners = || Object::Array([0, 0, 300, 300].map(Object::from).to_vec());
    let covered = altered(&PDFS[0], |pdf| {
        let (page, white) = (first(pdf), pdf.add_object(Stream::new(dictionary! {}, b"1 g 0 0 300 300 re f".to_vec())));
        let streams = pdf.get_page_contents(page).into_iter().chain([white]).map(Object::from).collect::<Vec<_>>();
        pdf.get_dictionary_mut(page).unwrap().set("Contents", streams);
    });
    let note = dictionary! { "Subtype" => "FreeText", "Rect" => corners(), "Contents" => text_string("3 m/s") };
    for scratch in [covered, set("Annots", vec![note.into()].into()), set("CropBox", corners())] {
        assert_verdict(&scratch, 1, &["ALTERED PAGES", "page 1 has the same text"]);
    }
    assert_verdict(&altered(&PDFS[0], |pdf| pdf.delete_pages(&[2])), 1, &["ALTERED PAGES", "and should be"]);
}

#[test]
fn another_version_is_told_apart_and_is_no_excuse_for_this_ones_pages() {
    let renamed = altered(&PDFS[0], |pdf| drop(edit_attachment(pdf, "carcamo.json", carcamo::VERSION, "0.0.1")));
    assert_verdict(&renamed, 1, &["ALTERED PAGES"]);
    let earlier = Scratch::empty().with_file("a.pdf", fs::read("fixtures/earlier/hojas-de-datos.pdf").unwrap());
    let run = earlier.run(&["verify", "a.pdf", "--unpack", "then"]);
    // Whichever, as the program changes.
    assert!(["MATCH", "ANOTHER VERSION"].iter().any(|verdict| run.stdout.starts_with(verdict)), "{run:?}");
    assert!(run.stdout.contains(&format!("this is {}", carcamo::VERSION)));
    assert!(!changes(&earlier, &earlier, ["a.pdf", "then"]).contains("Inputs"));
    let other = altered(&fs::read(earlier.path("a.pdf")).unwrap(), |pdf| {
        edit_attachment(pdf, "results.json", "\"value\": 37.5", "\"value\": 47.5");
    });
    assert_verdict(&other, 1, &["ANOTHER VERSION", "`station.EB-1.sump.volume`"]);
}

#[test]
fn no_name_decides_where_a_file_is_written() {
    let scratch = altered(&PDFS[0], |pdf| {
        edit_attachment(pdf, "carcamo.json", "\"lines.csv\"", "\"../fuera.csv\"");
        for (name, spec, _) in attachments(pdf) {
            let new = [("lines.csv", "%2E.%2Ffuera.csv"), ("nodes.csv", "../nodos.csv")]
                .into_iter()
                .find(|own| own.0 == name);
            new.into_iter().for_each(|(_, new)| pdf.get_dictionary_mut(spec).unwrap().set("UF", text_string(new)));
        }
    });
    assert_eq!(scratch.run(&["verify", "a.pdf", "--unpack", "dentro"]).status, 1);
    let count = |folder| fs::read_dir(scratch.path(folder)).unwrap().count();
    assert_eq!((count(""), count("dentro"), scratch.path("dentro/%2E.%2Ffuera.csv").is_file()), (2, 3, true));
}

#[test]
fn what_is_no_pdf_of_ours_is_refused() {
    for bytes in [&b""[..], b"id,value", &PDFS[0][..2000]] {
        let run = Scratch::empty().with_file("a.pdf", bytes).run(&["verify", "a.pdf"]);
        assert!(run.status == 2 && run.stderr.starts_with("error: a.pdf: "), "{run:?}");
    }
}

#[test]
fn a_pdf_stands_for_its_project_in_a_diff() {
    let (old, new) = (Scratch::empty().with_file("a.pdf", &PDFS[0]), Scratch::of(RETURN_SLUDGE));
    assert_eq!(changes(&old, &new, ["a.pdf", "."]), "Nothing changed\n");
    assert!(changes(&old, &new.edit("300 m", "400 m"), ["a.pdf", "."]).contains("site.altitude 300 m → 400 m"));
}
