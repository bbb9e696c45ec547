//! Measures, wraps and draws plain text with krilla. Letters are set one after another, with no kerning.

use std::cell::RefCell;
use std::collections::BTreeSet;

use hashbrown::HashMap;
use krilla::color::rgb;
use krilla::geom::{PathBuilder, Point, Rect};
use krilla::paint::Fill;
use krilla::surface::Surface;
use krilla::text::{Font, GlyphId, KrillaGlyph};
use ttf_parser::Face;

use super::world::FONT_FILES;

pub type Colour = [u8; 3];

#[derive(Clone, Copy)]
pub struct Style {
    /// In points.
    pub size: f32,
    pub is_bold: bool,
    pub colour: Colour,
}

#[derive(Clone, Copy)]
struct Letter {
    font: usize,
    glyph: u16,
    /// In ems.
    advance: f32,
}

pub struct Pen {
    fonts: Vec<(Face<'static>, Font)>,
    letters: RefCell<HashMap<(char, bool), Letter>>,
    pub missing: RefCell<BTreeSet<char>>,
}

/// Among the fonts: the text's, its bold, and that of mathematics, which has the signs that they lack.
const REGULAR: usize = 0;
const BOLD: usize = 1;
const SIGNS: usize = 3;

impl Pen {
    pub fn new() -> Option<Self> {
        let fonts = FONT_FILES.into_iter().map(|file| Some((Face::parse(file, 0).ok()?, Font::new(file.into(), 0)?)));
        Some(Self { fonts: fonts.collect::<Option<_>>()?, letters: RefCell::default(), missing: RefCell::default() })
    }

    fn letter(&self, own: char, is_bold: bool) -> Letter {
        let find = |own: char| {
            [if is_bold { BOLD } else { REGULAR }, SIGNS].into_iter().find_map(|font| {
                let face = &self.fonts[font].0;
                let glyph = face.glyph_index(own)?;
                Some(Letter {
                    font,
                    glyph: glyph.0,
                    advance: f32::from(face.glyph_hor_advance(glyph)?) / f32::from(face.units_per_em()),
                })
            })
        };
        *self.letters.borrow_mut().entry((own, is_bold)).or_insert_with(|| {
            find(if own.is_whitespace() { ' ' } else { own }).unwrap_or_else(|| {
                self.missing.borrow_mut().insert(own);
                find('□').unwrap_or(Letter { font: REGULAR, glyph: 0, advance: 0.5 })
            })
        })
    }

    pub fn width(&self, text: &str, style: Style) -> f32 {
        style.size * text.chars().map(|own| self.letter(own, style.is_bold).advance).sum::<f32>()
    }

    /// Breaks between words, and within one that no line can hold.
    pub fn wrap<'t>(&self, text: &'t str, style: Style, room: f32) -> Vec<&'t str> {
        let mut lines = Vec::new();
        for paragraph in text.split('\n') {
            let (mut start, mut space, mut width) = (0, None, 0.0);
            for (at, own) in paragraph.char_indices() {
                space = if own == ' ' { Some(at) } else { space };
                width += style.size * self.letter(own, style.is_bold).advance;
                if width > room + 0.01 && at > start {
                    let (end, next) = space.take().map_or((at, at), |space| (space, space + 1));
                    lines.push(&paragraph[start..end]);
                    (start, width) = (next, self.width(&paragraph[next..at + own.len_utf8()], style));
                }
            }
            lines.push(&paragraph[start..]);
        }
        lines
    }

    /// From the left end of its baseline. Gives where it ends.
    pub fn write(&self, surface: &mut Surface<'_>, text: &str, (mut x, y): (f32, f32), style: Style) -> f32 {
        let text = if text.contains(|own| !matches!(own, ' '..='~')) { &self.printable(text, style) } else { text };
        let letters: Vec<_> =
            text.char_indices().map(|(at, own)| (at..at + own.len_utf8(), self.letter(own, style.is_bold))).collect();
        surface.set_fill(Some(fill(style.colour)));
        for run in letters.chunk_by(|one, next| one.1.font == next.1.font) {
            let glyph = |(range, own): &(std::ops::Range<usize>, Letter)| {
                KrillaGlyph::new(GlyphId::new(own.glyph.into()), own.advance, 0.0, 0.0, 0.0, range.clone(), None)
            };
            let (glyphs, font) = (Vec::from_iter(run.iter().map(glyph)), self.fonts[run[0].1.font].1.clone());
            surface.draw_glyphs(Point::from_xy(x, y), &glyphs, font, text, style.size, false);
            x += style.size * run.iter().map(|(_, own)| own.advance).sum::<f32>();
        }
        x
    }

    /// As it is drawn, so that the same is found by a search.
    fn printable(&self, text: &str, style: Style) -> String {
        self.width(text, style);
        let missing = self.missing.borrow();
        text.chars()
            .map(|own| {
                if own.is_whitespace() {
                    ' '
                } else if missing.contains(&own) {
                    '□'
                } else {
                    own
                }
            })
            .collect()
    }
}

fn fill([red, green, blue]: Colour) -> Fill {
    Fill { paint: rgb::Color::new(red, green, blue).into(), ..Fill::default() }
}

/// Its left, top, width and height.
pub fn rectangle(surface: &mut Surface<'_>, [x, y, width, height]: [f32; 4], colour: Colour) {
    let mut path = PathBuilder::new();
    Rect::from_xywh(x, y, width, height).into_iter().for_each(|rectangle| path.push_rect(rectangle));
    surface.set_fill(Some(fill(colour)));
    path.finish().into_iter().for_each(|path| surface.draw_path(&path));
}
