//! The parts of an `.xlsx` file around its rows (ECMA-376). None holds a date, so the same content gives the same bytes.

use std::collections::BTreeSet;
use std::io::{self, BufWriter, Cursor, Write};

use hashbrown::DefaultHashBuilder;
use indexmap::IndexSet;
use rust_xlsxwriter::utility::check_sheet_name;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, System, ZipArchive, ZipWriter};

use super::styles::Styles;
use super::xml::{MAIN, escape, opening_of};
use crate::project::look::{Look, Paper};

const RELATIONS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const PACKAGE: &str = "http://schemas.openxmlformats.org/package/2006";
const MEDIA: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml";
const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
/// What Excel adds to a column's width, in letters.
const COLUMN_PADDING: f64 = 0.710_937_5;
/// In UTF-16 units.
const LONGEST_TEXT: usize = 32_767;

type Packed = ZipWriter<Cursor<Vec<u8>>>;

/// What a workbook's worksheets share.
pub struct Stock {
    accent: [u8; 3],
    paper: Paper,
    texts: IndexSet<String, DefaultHashBuilder>,
    pub styles: Styles,
    worksheets: usize,
    /// The first reason for which it cannot be written.
    refusal: Option<String>,
}

/// A worksheet, as its workbook knows it.
pub struct Listed {
    name: String,
    number: usize,
    /// Its row.
    pub header: Option<u32>,
}

fn start(packed: &mut Packed, name: &str) -> io::Result<()> {
    let options = SimpleFileOptions::default().compression_method(CompressionMethod::Deflated);
    packed.start_file(
        name,
        options.compression_level(Some(1)).last_modified_time(DateTime::default()).system(System::Dos),
    )?;
    packed.write_all(DECLARATION.as_bytes())
}

impl Listed {
    fn part(&self) -> String {
        format!("worksheets/sheet{}.xml", self.number)
    }

    /// An archive of this worksheet alone, up to its first row.
    pub fn open(&self, widths: &[f64]) -> io::Result<Packed> {
        let pane = self.header.map_or(String::new(), |row| {
            let next = row + 1;
            format!(r#"<pane ySplit="{row}" topLeftCell="A{next}" activePane="bottomLeft" state="frozen"/><selection pane="bottomLeft"/>"#)
        });
        let column = |(at, width): (usize, &f64)| {
            format!(r#"<col min="{at}" max="{at}" width="{}" customWidth="1"/>"#, width + COLUMN_PADDING)
        };
        let (columns, mut packed) =
            (String::from_iter((1..).zip(widths).map(column)), ZipWriter::new(Cursor::default()));
        start(&mut packed, &format!("xl/{}", self.part()))?;
        write!(
            packed,
            r#"<worksheet xmlns="{MAIN}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>
<sheetViews><sheetView workbookViewId="0">{pane}</sheetView></sheetViews>
<sheetFormatPr defaultRowHeight="15"/><cols>{columns}</cols><sheetData>"#
        )?;
        Ok(packed)
    }
}

impl Stock {
    pub fn new(look: &Look) -> Self {
        let (accent, paper) = (look.accent(), look.paper);
        Self { accent, paper, texts: IndexSet::default(), styles: Styles::default(), worksheets: 0, refusal: None }
    }

    pub fn list(&mut self, name: &str) -> Listed {
        check_sheet_name(name).unwrap_or_else(|error| self.refuse(error));
        self.worksheets += 1;
        Listed { name: name.to_owned(), number: self.worksheets, header: None }
    }

    /// Its position among the workbook's texts.
    pub fn share(&mut self, text: String) -> usize {
        self.admit(&text);
        self.texts.insert_full(text).0
    }

    pub fn text(&self, position: usize) -> &str {
        self.texts.get_index(position).map_or("", String::as_str)
    }

    /// Refuses a text that no cell can hold.
    pub fn admit(&mut self, text: &str) {
        if text.len() > LONGEST_TEXT && text.encode_utf16().count() > LONGEST_TEXT {
            self.refuse(format!("a cell takes {LONGEST_TEXT} characters"));
        }
    }

    pub fn refuse(&mut self, why: impl ToString) {
        self.refusal.get_or_insert_with(|| why.to_string());
    }

    /// What follows the last row.
    pub fn worksheet_end(&self) -> String {
        // Excel has no oficio, and its folio is 10 mm shorter.
        let paper = match self.paper {
            Paper::Letter => 1,
            Paper::Legal => 5,
            Paper::A4 => 9,
            Paper::Oficio => 14,
        };
        format!(
            r#"</sheetData><pageMargins left="0.7" right="0.7" top="0.75" bottom="0.75" header="0.3" footer="0.3"/>
<pageSetup paperSize="{paper}" fitToHeight="0" orientation="landscape"/>
<headerFooter><oddFooter>&amp;R&amp;P / &amp;N</oddFooter></headerFooter></worksheet>"#
        )
    }

    pub fn bind(&self, sheets: Vec<(Listed, Option<Packed>)>) -> io::Result<Vec<u8>> {
        let (listed, packed): (Vec<_>, Vec<_>) = sheets.into_iter().unzip();
        let mut names = BTreeSet::new();
        let repeated = listed.iter().find(|own| !names.insert(own.name.to_lowercase()));
        if let Some(why) =
            self.refusal.clone().or(repeated.map(|own| format!("two worksheets are named `{}`", own.name)))
        {
            return Err(io::Error::other(why));
        }
        let packed = packed.into_iter().flatten().map(Packed::finish).collect::<Result<Vec<_>, _>>()?;
        let room = packed.iter().map(|sheet| sheet.get_ref().len()).sum::<usize>();
        let mut whole = ZipWriter::new(Cursor::new(Vec::with_capacity(room + room / 4)));
        for (name, xml) in contents(&listed).into_iter().chain([("xl/styles.xml", self.styles.xml(self.accent))]) {
            start(&mut whole, name)?;
            whole.write_all(xml.as_bytes())?;
        }
        start(&mut whole, "xl/sharedStrings.xml")?;
        let mut texts = BufWriter::with_capacity(super::BATCH, &mut whole);
        write!(texts, r#"<sst xmlns="{MAIN}">"#)?;
        for text in &self.texts {
            ["<si>", opening_of(text), &escape(text), "</t></si>"]
                .iter()
                .try_for_each(|piece| texts.write_all(piece.as_bytes()))?;
        }
        texts.write_all(b"</sst>")?;
        texts.into_inner().map_err(io::IntoInnerError::into_error)?;
        for sheet in packed {
            whole.merge_archive(ZipArchive::new(sheet)?)?;
        }
        Ok(whole.finish()?.into_inner())
    }
}

/// The parts that list the others.
fn contents(sheets: &[Listed]) -> [(&'static str, String); 4] {
    let own = sheets.iter().map(|sheet| (sheet.part(), "worksheet"));
    let parts = Vec::from_iter(own.chain(["styles", "sharedStrings"].map(|kind| (format!("{kind}.xml"), kind))));
    let related = |parts: &[(String, &str)]| {
        let one = |(id, (part, kind)): (usize, &(String, &str))| {
            format!(r#"<Relationship Id="rId{id}" Type="{RELATIONS}/{kind}" Target="{part}"/>"#)
        };
        format!(
            r#"<Relationships xmlns="{PACKAGE}/relationships">{}</Relationships>"#,
            String::from_iter((1..).zip(parts).map(one))
        )
    };
    let media = |(part, kind): &(String, &str)| {
        format!(r#"<Override PartName="/xl/{part}" ContentType="{MEDIA}.{kind}+xml"/>"#)
    };
    let media: String = parts.iter().chain([&("workbook.xml".to_owned(), "sheet.main")]).map(media).collect();
    let named = |(id, sheet): (usize, &Listed)| {
        format!(r#"<sheet name="{}" sheetId="{id}" r:id="rId{id}"/>"#, escape(&sheet.name))
    };
    let names: String = (1..).zip(sheets).map(named).collect();
    let repeated = |(position, sheet): (usize, &Listed)| {
        let (row, name) = (sheet.header?, escape(&sheet.name).replace('\'', "''"));
        Some(format!(
            r#"<definedName name="_xlnm.Print_Titles" localSheetId="{position}">'{name}'!${row}:${row}</definedName>"#
        ))
    };
    let repeated: String = sheets.iter().enumerate().filter_map(repeated).collect();
    let repeated = if repeated.is_empty() { repeated } else { format!("<definedNames>{repeated}</definedNames>") };
    let types = format!(
        r#"<Types xmlns="{PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>{media}</Types>"#
    );
    let workbook = format!(
        r#"<workbook xmlns="{MAIN}" xmlns:r="{RELATIONS}"><bookViews><workbookView/></bookViews>
<sheets>{names}</sheets>{repeated}<calcPr calcId="124519" fullCalcOnLoad="1"/></workbook>"#
    );
    [
        ("[Content_Types].xml", types),
        ("_rels/.rels", related(&[("xl/workbook.xml".to_owned(), "officeDocument")])),
        ("xl/workbook.xml", workbook),
        ("xl/_rels/workbook.xml.rels", related(&parts)),
    ]
}
