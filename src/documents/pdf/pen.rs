//! Measures, wraps and draws plain text with krilla. Letters are set one after another, with no kerning.

use std::cell::{OnceCell, RefCell};
use std::collections::BTreeSet;

use hashbrown::HashMap;
use krilla::color::rgb;
use krilla::geom::{PathBuilder, Point, Rect, Size, Transform};
use krilla::image::Image;
use krilla::paint::Fill;
use krilla::surface::Surface;
use krilla::text::{Font, GlyphId, KrillaGlyph};
use ttf_parser::Face;

use super::world::FONT_FILES;
use crate::project::look::Picture;

pub type Colour = [u8; 3];

#[derive(Clone, Copy, PartialEq)]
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
    /// What it shows, and a search finds.
    read: char,
    /// In ems.
    advance: f32,
}

pub struct Pen {
    fonts: Vec<(Face<'static>, Font)>,
    /// Those of Latin-1, which are nearly all, by weight and code.
    usual: [[OnceCell<Letter>; 256]; 2],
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
        let usual = [const { [const { OnceCell::new() }; 256] }; 2];
        Some(Self {
            fonts: fonts.collect::<Option<_>>()?,
            usual,
            letters: RefCell::default(),
            missing: RefCell::default(),
        })
    }

    fn letter(&self, own: char, is_bold: bool) -> Letter {
        match self.usual[usize::from(is_bold)].get(own as usize) {
            Some(known) => *known.get_or_init(|| self.find(own, is_bold)),
            None => self.find(own, is_bold),
        }
    }

    #[cold]
    fn find(&self, own: char, is_bold: bool) -> Letter {
        let find = |own: char| {
            [if is_bold { BOLD } else { REGULAR }, SIGNS].into_iter().find_map(|font| {
                let face = &self.fonts[font].0;
                let glyph = face.glyph_index(own)?;
                Some(Letter {
                    font,
                    glyph: glyph.0,
                    read: own,
                    advance: f32::from(face.glyph_hor_advance(glyph)?) / f32::from(face.units_per_em()),
                })
            })
        };
        *self.letters.borrow_mut().entry((own, is_bold)).or_insert_with(|| {
            find(if own.is_whitespace() { ' ' } else { own }).unwrap_or_else(|| {
                self.missing.borrow_mut().insert(own);
                find('□').unwrap_or(Letter { font: REGULAR, glyph: 0, read: '□', advance: 0.5 })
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

    /// Adds a text to `run`, from the left end of its baseline, and gives where it ends. A run that it cannot join is
    /// first drawn.
    pub fn add(
        &self,
        surface: &mut Surface<'_>,
        run: &mut Run,
        text: &str,
        (mut x, y): (f32, f32),
        style: Style,
    ) -> f32 {
        for own in text.chars() {
            let letter = self.letter(own, style.is_bold);
            let goes_on = |before: Start| (before.y, before.font, before.style) == (y, letter.font, style);
            match run.start {
                Some(before) if goes_on(before) && x == run.end => {}
                // A space of the text's font stretches over the gap.
                Some(before) if goes_on(before) && x > run.end && letter.font != SIGNS => {
                    run.push(Letter { advance: (x - run.end) / style.size, ..self.letter(' ', style.is_bold) });
                }
                _ => {
                    self.draw(surface, run);
                    run.start = Some(Start { x, y, font: letter.font, style });
                }
            }
            run.push(letter);
            x += style.size * letter.advance;
            run.end = x;
        }
        x
    }

    pub fn draw(&self, surface: &mut Surface<'_>, run: &mut Run) {
        if let Some(Start { x, y, font, style }) = run.start.take() {
            surface.set_fill(Some(fill(style.colour)));
            surface.draw_glyphs(
                Point::from_xy(x, y),
                &run.glyphs,
                self.fonts[font].1.clone(),
                &run.text,
                style.size,
                false,
            );
            run.glyphs.clear();
            run.text.clear();
        }
    }
}

#[derive(Clone, Copy)]
struct Start {
    x: f32,
    y: f32,
    font: usize,
    style: Style,
}

/// Texts on one baseline, to be drawn at once: each drawing costs as much as some thirty letters.
#[derive(Default)]
pub struct Run {
    start: Option<Start>,
    end: f32,
    glyphs: Vec<KrillaGlyph>,
    text: String,
}

impl Run {
    fn push(&mut self, letter: Letter) {
        let start = self.text.len();
        self.text.push(letter.read);
        let id = GlyphId::new(letter.glyph.into());
        self.glyphs.push(KrillaGlyph::new(id, letter.advance, 0.0, 0.0, 0.0, start..self.text.len(), None));
    }
}

fn fill([red, green, blue]: Colour) -> Fill {
    Fill { paint: rgb::Color::new(red, green, blue).into(), ..Fill::default() }
}

/// Each by its left, top, width and height.
pub fn rectangles(surface: &mut Surface<'_>, all: impl IntoIterator<Item = [f32; 4]>, colour: Colour) {
    let mut path = PathBuilder::new();
    all.into_iter()
        .filter_map(|[x, y, width, height]| Rect::from_xywh(x, y, width, height))
        .for_each(|own| path.push_rect(own));
    surface.set_fill(Some(fill(colour)));
    path.finish().into_iter().for_each(|path| surface.draw_path(&path));
}

/// A firm's, at the size that it has in a masthead.
pub struct Logo {
    image: Image,
    pub size: Size,
}

impl Logo {
    /// In points.
    const BOX: (f32, f32) = (127.0, 37.0);

    pub fn of(picture: &Picture) -> Option<Self> {
        let data = || picture.bytes.to_vec().into();
        let image = Image::from_png(data(), false).or_else(|_| Image::from_jpeg(data(), false)).ok()?;
        let (width, height) = (image.size().0 as f32, image.size().1 as f32);
        let scale = (Self::BOX.0 / width).min(Self::BOX.1 / height);
        Some(Self { image, size: Size::from_wh(width * scale, height * scale)? })
    }

    pub fn draw(&self, surface: &mut Surface<'_>, (right, top): (f32, f32)) {
        surface.push_transform(&Transform::from_translate(right - self.size.width(), top));
        surface.draw_image(self.image.clone(), self.size);
        surface.pop();
    }
}
