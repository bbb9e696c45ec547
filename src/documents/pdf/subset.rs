//! The letters of a font that an annex uses, and how a PDF holds them (ISO 32000-1, 9.7 to 9.10).

use lopdf::{Document, Object, ObjectId, Stream, dictionary};
use subsetter::GlyphRemapper;
use ttf_parser::{Face, RawFace, Tag, name_id};

use super::packer::Packer;
use crate::seal::fingerprint;

/// A font's lengths are in thousandths of an em.
const EM: f32 = 1000.0;
/// The most that one list of a CMap takes.
const MOST_MAPPED: usize = 100;
const IS_SYMBOLIC: i64 = 4;

pub struct Subset {
    file: &'static [u8],
    face: Face<'static>,
    codes: GlyphRemapper,
    /// By code, from 1: what a search finds, and its advance in ems.
    letters: Vec<(char, f32)>,
}

impl Subset {
    pub fn of(file: &'static [u8]) -> Option<Self> {
        Some(Self { file, face: Face::parse(file, 0).ok()?, codes: GlyphRemapper::new(), letters: Vec::new() })
    }

    /// A letter's code and its advance in ems, if the font has it.
    pub fn take(&mut self, letter: char) -> Option<(u16, f32)> {
        let glyph = self.face.glyph_index(letter)?;
        let advance = f32::from(self.face.glyph_hor_advance(glyph)?) / f32::from(self.face.units_per_em());
        let code = self.codes.remap(glyph.0);
        self.letters.extend((usize::from(code) > self.letters.len()).then_some((letter, advance)));
        Some((code, advance))
    }

    pub fn is_used(&self) -> bool {
        !self.letters.is_empty()
    }

    /// `None` if the font cannot be cut down.
    pub fn embed(&self, document: &mut Document, packer: &mut Packer) -> Option<ObjectId> {
        let program = subsetter::subset(self.file, 0, &self.codes).ok()?;
        let (name, mut descriptor) = (self.name(&program)?, self.descriptor());
        let widths = Vec::from_iter(self.letters.iter().map(|(_, advance)| Object::from(EM * advance)));
        let system = ["Adobe", "Identity"].map(Object::string_literal);
        let mut font = dictionary! {
            "Type" => "Font",
            "BaseFont" => &*name,
            "CIDSystemInfo" => dictionary! { "Registry" => system[0].clone(), "Ordering" => system[1].clone(), "Supplement" => 0 },
            "W" => vec![1.into(), widths.into()],
        };
        if let Some(outlines) = RawFace::parse(&program, 0).ok()?.table(Tag::from_bytes(b"CFF ")) {
            let mut file = packer.stream(&[outlines]).ok()?;
            file.dict.set("Subtype", "CIDFontType0C");
            descriptor.set("FontFile3", document.add_object(file));
            font.set("Subtype", "CIDFontType0");
        } else {
            let mut file = packer.stream(&[&program]).ok()?;
            file.dict.set("Length1", program.len() as i64);
            descriptor.set("FontFile2", document.add_object(file));
            font.set("Subtype", "CIDFontType2");
            font.set("CIDToGIDMap", "Identity");
        }
        descriptor.set("FontName", &*name);
        font.set("FontDescriptor", document.add_object(descriptor));
        let (font, searched) = (document.add_object(font), document.add_object(self.to_unicode(packer)?));
        Some(document.add_object(dictionary! {
            "Type" => "Font",
            "Subtype" => "Type0",
            "BaseFont" => name,
            "Encoding" => "Identity-H",
            "DescendantFonts" => vec![font.into()],
            "ToUnicode" => searched,
        }))
    }

    /// Six capitals tell it from another subset of the same font.
    fn name(&self, program: &[u8]) -> Option<String> {
        let mut names = self.face.names().into_iter().filter(|name| name.name_id == name_id::POST_SCRIPT_NAME);
        let tag: String = fingerprint(program).bytes().take(6).map(|byte| char::from(b'A' + byte % 26)).collect();
        Some(format!("{tag}+{}", names.find_map(|name| name.to_string())?))
    }

    fn descriptor(&self) -> lopdf::Dictionary {
        let (face, bounds) = (&self.face, self.face.global_bounding_box());
        let scaled = |length: i16| Object::from(EM * f32::from(length) / f32::from(face.units_per_em()));
        dictionary! {
            "Type" => "FontDescriptor",
            "Flags" => IS_SYMBOLIC,
            "FontBBox" => Vec::from([bounds.x_min, bounds.y_min, bounds.x_max, bounds.y_max].map(scaled)),
            "ItalicAngle" => 0,
            "Ascent" => scaled(face.ascender()),
            "Descent" => scaled(face.descender()),
            "CapHeight" => scaled(face.capital_height().unwrap_or(face.ascender())),
            // Zero is for a stem that is not known.
            "StemV" => 0,
        }
    }

    fn to_unicode(&self, packer: &mut Packer) -> Option<Stream> {
        let pair = |(code, (letter, _)): (u16, &(char, f32))| {
            let units: String = letter.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("{unit:04X}")).collect();
            format!("<{code:04X}> <{units}>\n")
        };
        let pairs = Vec::from_iter((1..).zip(&self.letters).map(pair));
        let list = |pairs: &[String]| format!("{} beginbfchar\n{}endbfchar\n", pairs.len(), pairs.concat());
        let map = format!(
            "/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n\
             /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n\
             /CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n\
             1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n{}\
             endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n",
            String::from_iter(pairs.chunks(MOST_MAPPED).map(list))
        );
        packer.stream(&[map.as_bytes()]).ok()
    }
}
