//! The catalogue as a workbook, and in FIEBDC-3.

use std::fs::{self, File};
use std::io::{Read, Write};
use std::path::Path;

use calamine::{Data, Reader, Xlsx, open_workbook};
use rust_decimal::Decimal;
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use crate::bids::{HOSTILE, bid};
use crate::pdf::{Pdf, squeezed};
use crate::support::{LINE_LIST, RISING_MAIN, Results, Scratch, decimal, resave, rounded};

const PRICED: &str = "out/catalogo-de-conceptos.xlsx";
const BLANK: &str = "out/catalogo-de-conceptos-sin-precios.xlsx";

/// Each tab's rows.
pub type Tabs = Vec<Vec<Vec<Data>>>;

pub fn stored(path: &Path) -> Tabs {
    let mut workbook: Xlsx<_> = open_workbook(path).unwrap();
    workbook.worksheets().iter().map(|(_, range)| range.rows().map(<[Data]>::to_vec).collect()).collect()
}

/// Exactly the float that the figure would be typed as.
fn number(cell: &Data) -> Option<Decimal> {
    if let Data::Float(number) = cell { Some(decimal(&number.to_string())) } else { None }
}

fn concepts(tabs: &Tabs) -> Vec<&Vec<Data>> {
    tabs[0].iter().filter(|row| number(&row[3]).is_some()).collect()
}

/// The subtotal, the tax and the total.
fn totals(tabs: &Tabs) -> [Option<Decimal>; 3] {
    ["Subtotal", "IVA", "Total"].map(|label| number(&tabs[1].iter().find(|row| row[1] == label).unwrap()[2]))
}

#[track_caller]
pub fn assert_agrees(tabs: &Tabs, results: &Results) {
    assert_eq!(concepts(tabs).len(), results.catalogue().len());
    for (row, own) in concepts(tabs).into_iter().zip(results.catalogue()) {
        assert_eq!(row[0], Data::String(own["code"].as_str().unwrap().to_owned()));
        assert_eq!(
            [3, 4, 6].map(|column| number(&row[column])),
            ["quantity", "unit_price", "amount"].map(|key| own[key].as_str().map(decimal))
        );
        let centavos = own["unit_price"].as_str().map(|price| format!("{}/100 M.N.", &price[price.len() - 2..]));
        assert!(row[5].to_string().ends_with(&centavos.unwrap_or_default()), "{row:?}");
    }
    assert_eq!(totals(tabs), ["subtotal", "tax", "total"].map(|key| results.0["totals"][key].as_str().map(decimal)));
    assert_eq!(
        tabs[1].iter().any(|row| row[0].to_string().contains("sin precio")),
        results.0["totals"]["complete"] == false
    );
}

fn formulas(path: &Path) -> Vec<String> {
    let mut workbook: Xlsx<_> = open_workbook(path).unwrap();
    let tabs: Vec<_> = workbook.sheet_names().iter().map(|name| workbook.worksheet_formula(name).unwrap()).collect();
    tabs.iter().flat_map(|tab| tab.used_cells().map(|(.., formula)| formula.clone())).collect()
}

#[test]
fn a_description_that_begins_with_an_equals_sign_is_text_everywhere() {
    let project = bid(0).edit("name: Prueba", "name: =SUM(7;7)").built();
    for file in [PRICED, BLANK] {
        let (path, tabs) = (project.path(file), stored(&project.path(file)));
        assert_eq!(
            concepts(&tabs).last().unwrap()[..2],
            [Data::String("1000.20".into()), Data::String(HOSTILE.into())]
        );
        assert_eq!(tabs[0][1][0], "=SUM(7;7)");
        let formulas = formulas(&path);
        assert!(
            formulas.len() > concepts(&tabs).len()
                && formulas.iter().all(|own| !own.contains("1+1") && !own.contains("7;7"))
        );
    }
    assert!(Pdf::open(&project.path("out/catalogo-de-conceptos.pdf")).pages().concat().contains(&squeezed(HOSTILE)));
}

#[test]
fn the_blank_catalogue_is_the_same_whatever_the_prices() {
    let (one, other) = (Scratch::of(LINE_LIST).built(), Scratch::of(LINE_LIST).edit("profit: 10 %", "profit: 17 %"));
    let other =
        other.edit_file("prices.csv", "28.00,0,92.00", "31.00,0,97.00").edit("illustrative_prices: true", "").built();
    assert_ne!(one.read("out/results.json"), other.read("out/results.json"));
    for file in [BLANK, "out/catalogo-de-conceptos-sin-precios.pdf"] {
        assert!(fs::read(one.path(file)).unwrap() == fs::read(other.path(file)).unwrap(), "{file}");
    }
    assert_eq!(concepts(&stored(&one.path(BLANK))).len(), one.results().catalogue().len());
}

#[test]
fn the_bc3_file_holds_the_catalogue_and_adds_up() {
    let project = bid(3).built();
    let (results, bytes) = (project.results(), fs::read(project.path("out/catalogo-de-conceptos.bc3")).unwrap());
    let text = encoding_rs::WINDOWS_1252.decode(&bytes).0;
    let records: Vec<Vec<&str>> = text.split('~').skip(1).map(|record| record.split('|').collect()).collect();
    let find = |kind, code: &str| {
        records.iter().find(|own| own[0] == kind && own[1].trim_end_matches('#') == code).expect(code)
    };
    let price = |code: &str| Some(find("C", code)[4]).filter(|price| !price.is_empty()).map(decimal);
    assert_eq!((records[0][0], records[0][5]), ("V", "ANSI"));
    for record in records.iter().filter(|record| record[0] == "D") {
        let children: Vec<&str> = record[2].split_terminator('\\').collect();
        let amounts = children
            .chunks(3)
            .filter_map(|child| Some(rounded(price(child[0])? * decimal(child[1]) * decimal(child[2]), 2)));
        assert_eq!(amounts.reduce(|sum, next| sum + next), price(record[1].trim_end_matches('#')), "{record:?}");
    }
    assert_eq!(price("OBRA"), results.0["totals"]["subtotal"].as_str().map(decimal));
    for own in results.catalogue() {
        assert_eq!(price(own["code"].as_str().unwrap()), own["unit_price"].as_str().map(decimal));
    }
    assert!(find("T", "01.01")[2].starts_with("Excavación") && find("T", "1000.20")[2].ends_with("a/b-C/d"));
}

/// A copy whose formulas have lost their stored values, after `edit` has been through its first tab.
pub fn stripped(from: &Path, to: &Path, part: &str, edit: impl Fn(String) -> String) {
    let (mut archive, mut copy) =
        (ZipArchive::new(File::open(from).unwrap()).unwrap(), ZipWriter::new(File::create(to).unwrap()));
    for index in 0..archive.len() {
        let (mut file, mut text) = (archive.by_index(index).unwrap(), String::new());
        file.read_to_string(&mut text).unwrap();
        let name = file.name().unwrap().to_string();
        let text = if name.ends_with(part) { edit(text) } else { text };
        let pieces = text.split("</f><v>").enumerate();
        let bare: Vec<&str> =
            pieces.map(|(at, piece)| if at == 0 { piece } else { piece.split_once("</v>").unwrap().1 }).collect();
        copy.start_file(name, SimpleFileOptions::default()).unwrap();
        copy.write_all(bare.join("</f>").as_bytes()).unwrap();
    }
    copy.finish().unwrap();
}

/// As a bidder would: 10.05 in every cell that is left for a unit price.
fn with_prices_typed(sheet: String) -> String {
    let rows = sheet.split("<c r=\"E").enumerate().map(|(at, piece)| match piece.split_once('>') {
        Some((tag, rest))
            if at > 0 && tag.ends_with('/') && piece.split("</row>").next().unwrap().contains("ISNUMBER") =>
        {
            format!("{}><v>10.05</v></c>{rest}", tag.trim_end_matches('/'))
        }
        _ => piece.to_owned(),
    });
    rows.collect::<Vec<_>>().join("<c r=\"E")
}

#[test]
#[ignore = "needs LibreOffice; `.ci/run` installs it and runs this"]
fn libreoffice_recalculates_the_same_figures() {
    let projects: Vec<Scratch> = (8..20).map(bid).chain([Scratch::of(RISING_MAIN)]).map(Scratch::built).collect();
    let (scratch, main) = (Scratch::empty(), projects.last().unwrap());
    let mut names: Vec<String> = (0..projects.len()).map(|number| format!("{number}.xlsx")).collect();
    for (project, name) in projects.iter().zip(&names) {
        stripped(&project.path(PRICED), &scratch.path(name), "sheet1.xml", |sheet| sheet);
        assert_eq!(totals(&stored(&scratch.path(name))), [None; 3]);
    }
    stripped(&main.path(BLANK), &scratch.path("bid.xlsx"), "sheet1.xml", with_prices_typed);
    names.push("bid.xlsx".to_owned());
    resave(&scratch, &names, "xlsx");

    for (project, name) in projects.iter().zip(&names) {
        let again = stored(&scratch.path(&format!("xlsx/{name}")));
        assert_agrees(&again, &project.results());
        let texts = |tabs: &Tabs| {
            concepts(tabs).iter().map(|row| [1, 5].map(|column| row[column].to_string())).collect::<Vec<_>>()
        };
        assert_eq!(texts(&again), texts(&stored(&project.path(PRICED))));
    }
    let (results, price) = (main.results(), decimal("10.05"));
    let subtotal: Decimal =
        results.catalogue().iter().map(|row| rounded(price * decimal(row["quantity"].as_str().unwrap()), 2)).sum();
    let tax = rounded(subtotal * decimal("0.16"), 2);
    assert_eq!(totals(&stored(&scratch.path("xlsx/bid.xlsx"))), [subtotal, tax, subtotal + tax].map(Some));
}
