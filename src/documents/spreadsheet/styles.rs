//! How cells look, and `styles.xml`.

use std::rc::Rc;

use hashbrown::DefaultHashBuilder;
use indexmap::IndexSet;

use super::xml::{MAIN, escape};

const SHADE: &str = "E9EEF3";
const TO_FILL: &str = "FDF1D3";
const ALARM: &str = "A31919";
/// Lower numbers are Excel's own formats.
const FIRST_FORMAT: usize = 164;

/// Of a row.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Look {
    Title,
    /// Runs on past its cell.
    Note,
    Alarm,
    Header,
    Group,
    Plain,
    /// As `Plain`, on one line.
    Dense,
    /// The last, by which `Styles` counts them.
    Total,
}

/// Of a cell.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Use {
    Figure,
    /// It stays text when someone edits it.
    Text,
    Input,
    /// The last, by which `Styles` counts them.
    Phrase,
}

/// How a number is shown.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Shown {
    General,
    /// So many, with the thousands marked.
    Decimals(usize),
    /// One of Excel's formats.
    Coded(Rc<str>),
}

impl Shown {
    pub fn coded(code: &str) -> Self {
        Self::Coded(code.into())
    }

    fn code(&self) -> Option<String> {
        match self {
            Self::General => None,
            Self::Decimals(0) => Some("#,##0".to_owned()),
            Self::Decimals(count) => Some(format!("#,##0.{}", "0".repeat(*count))),
            Self::Coded(code) => Some(code.to_string()),
        }
    }
}

#[derive(PartialEq, Eq, Hash)]
pub struct Style {
    pub look: Look,
    pub role: Use,
    pub shown: Shown,
}

/// Those that a workbook uses.
#[derive(Default)]
pub struct Styles {
    all: IndexSet<Style, DefaultHashBuilder>,
    /// The numbers of those with no format, which most cells have, by look and by use.
    general: [[Option<usize>; Use::Phrase as usize + 1]; Look::Total as usize + 1],
}

impl Styles {
    /// The first number is that of a cell with no style.
    pub fn number(&mut self, style: Style) -> usize {
        match style.shown {
            Shown::General => *self.general[style.look as usize][style.role as usize]
                .get_or_insert_with(|| self.all.insert_full(style).0 + 1),
            _ => self.all.insert_full(style).0 + 1,
        }
    }

    pub fn xml(&self, [red, green, blue]: [u8; 3]) -> String {
        let (accent, mut formats) = (format!("{red:02X}{green:02X}{blue:02X}"), IndexSet::new());
        let font = |weight: &str, size: u8, colour: &str| {
            format!(
                r#"<font>{weight}<sz val="{size}"/><color rgb="FF{colour}"/><name val="Calibri"/><family val="2"/></font>"#
            )
        };
        let bold = [(11, "000000"), (14, &*accent), (11, ALARM), (11, "FFFFFF")].map(|own| font("<b/>", own.0, own.1));
        let fonts = font("", 11, "000000") + &bold.concat();
        let fill = |colour| {
            format!(
                r#"<fill><patternFill patternType="solid"><fgColor rgb="FF{colour}"/><bgColor indexed="64"/></patternFill></fill>"#
            )
        };
        let fills = [&*accent, SHADE, TO_FILL].map(fill).concat();
        let cells: String = self.all.iter().map(|style| style.xml(&mut formats)).collect();
        let format =
            |(id, code): (usize, &String)| format!(r#"<numFmt numFmtId="{id}" formatCode="{}"/>"#, escape(code));
        let formats = match formats.len() {
            0 => String::new(),
            count => format!(
                r#"<numFmts count="{count}">{}</numFmts>"#,
                String::from_iter((FIRST_FORMAT..).zip(&formats).map(format))
            ),
        };
        let count = self.all.len() + 1;
        format!(
            r#"<styleSheet xmlns="{MAIN}">{formats}<fonts count="5">{fonts}</fonts>
<fills count="5"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>{fills}</fills>
<borders count="2"><border><left/><right/><top/><bottom/><diagonal/></border>
<border><left/><right/><top/><bottom style="hair"><color auto="1"/></bottom><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="{count}"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>{cells}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>"#
        )
    }
}

impl Style {
    fn xml(&self, formats: &mut IndexSet<String>) -> String {
        const TOP: &str = r#" vertical="top""#;
        const WRAPPED: &str = r#" vertical="top" wrapText="1""#;
        // Positions among the fonts, the fills and the borders.
        let (font, fill, border, upright) = match self.look {
            Look::Title => (2, 0, 0, ""),
            Look::Note => (0, 0, 0, ""),
            Look::Alarm => (3, 0, 0, ""),
            Look::Header => (4, 2, 0, WRAPPED),
            Look::Group => (1, 3, 0, TOP),
            Look::Plain => (0, 0, 1, WRAPPED),
            Look::Dense => (0, 0, 1, TOP),
            Look::Total => (1, 0, 0, TOP),
        };
        let fill = if self.role == Use::Input { 4 } else { fill };
        let across = match (self.role, self.look) {
            (Use::Phrase, _) => r#" horizontal="left" indent="1""#,
            (_, Look::Header) => r#" horizontal="center""#,
            _ => "",
        };
        let quoted = if self.role == Use::Text { r#" quotePrefix="1""# } else { "" };
        let format = self.shown.code().map_or(0, |code| FIRST_FORMAT + formats.insert_full(code).0);
        format!(
            r#"<xf numFmtId="{format}" fontId="{font}" fillId="{fill}" borderId="{border}" xfId="0"{quoted} applyNumberFormat="1"
 applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"><alignment{across}{upright}/></xf>"#
        )
    }
}
