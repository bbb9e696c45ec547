//! Measures and wraps plain text. Letters are set one after another, with no kerning.

use std::cell::{OnceCell, RefCell};
use std::collections::BTreeSet;

use hashbrown::HashMap;

use super::subset::Subset;
use super::world::FONT_FILES;

pub type Colour = [u8; 3];

#[derive(Clone, Copy, PartialEq)]
pub struct Style {
    /// In points.
    pub size: f32,
    pub is_bold: bool,
    pub colour: Colour,
}

#[derive(Clone, Copy)]
pub struct Letter {
    /// Among the pen's.
    pub font: u8,
    /// Within that font's subset.
    pub code: u16,
    /// In ems.
    pub advance: f32,
}

pub struct Pen {
    pub fonts: RefCell<[Subset; 3]>,
    /// Those of Latin-1, which are nearly all, by weight and code.
    usual: [[OnceCell<Letter>; 256]; 2],
    letters: RefCell<HashMap<(char, bool), Letter>>,
    pub missing: RefCell<BTreeSet<char>>,
}

/// Among the fonts, after the text's and its bold: that of mathematics, which has the signs that they lack.
pub const SIGNS: u8 = 2;

impl Pen {
    pub fn new() -> Option<Self> {
        let [regular, bold, _, signs] = FONT_FILES.map(Subset::of);
        Some(Self {
            fonts: RefCell::new([regular?, bold?, signs?]),
            usual: [const { [const { OnceCell::new() }; 256] }; 2],
            letters: RefCell::default(),
            missing: RefCell::default(),
        })
    }

    #[inline]
    pub fn letter(&self, own: char, is_bold: bool) -> Letter {
        match self.usual[usize::from(is_bold)].get(own as usize) {
            Some(known) => *known.get_or_init(|| self.find(own, is_bold)),
            None => self.find(own, is_bold),
        }
    }

    #[cold]
    fn find(&self, own: char, is_bold: bool) -> Letter {
        let find = |own: char| {
            [u8::from(is_bold), SIGNS].into_iter().find_map(|font| {
                let (code, advance) = self.fonts.borrow_mut()[usize::from(font)].take(own)?;
                Some(Letter { font, code, advance })
            })
        };
        *self.letters.borrow_mut().entry((own, is_bold)).or_insert_with(|| {
            find(if own.is_whitespace() { ' ' } else { own }).unwrap_or_else(|| {
                self.missing.borrow_mut().insert(own);
                find('□').unwrap_or(Letter { font: 0, code: 0, advance: 0.5 })
            })
        })
    }

    pub fn width(&self, text: &str, style: Style) -> f32 {
        style.size * text.chars().map(|own| self.letter(own, style.is_bold).advance).sum::<f32>()
    }

    /// Each line with its width. It breaks between words, and within one that no line can hold.
    pub fn wrap<'t>(&self, text: &'t str, style: Style, room: f32) -> impl Iterator<Item = (&'t str, f32)> {
        let mut rest = Some(text);
        std::iter::from_fn(move || {
            let (text, mut space, mut width) = (rest.take()?, None, 0.0);
            for (at, own) in text.char_indices() {
                space = if matches!(own, ' ' | '\n') { Some((at, at + 1, width)) } else { space };
                let wider = width + style.size * self.letter(own, style.is_bold).advance;
                if own == '\n' || (wider > room + 0.01 && at > 0) {
                    let (end, next, width) = space.unwrap_or((at, at, width));
                    rest = Some(&text[next..]);
                    return Some((&text[..end], width));
                }
                width = wider;
            }
            Some((text, width))
        })
    }
}
