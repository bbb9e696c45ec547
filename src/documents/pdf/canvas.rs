//! The content of one page of an annex: rectangles, and text over them (ISO 32000-1, 8.5 and 9.4).
//!
//! Lengths are in points, from the page's top left corner.

use std::io;

use lopdf::Stream;

use super::packer::Packer;
use super::pen::{Colour, Pen, SIGNS, Style};

/// Lengths are written to a hundredth of a point.
const STEPS: f32 = 100.0;

/// What a page's resources call one of the pen's fonts.
pub fn font_name(font: u8) -> String {
    format!("T{font}")
}

/// Letters that follow one another, in a string that is yet to be closed.
#[derive(Clone, Copy)]
struct Run {
    font: u8,
    style: Style,
    /// In steps.
    start: [i32; 2],
    end: (f32, f32),
}

pub struct Canvas<'a> {
    pen: &'a Pen,
    height: f32,
    shapes: Vec<u8>,
    text: Vec<u8>,
    run: Option<Run>,
}

impl<'a> Canvas<'a> {
    pub fn new(pen: &'a Pen, height: f32) -> Self {
        Self { pen, height, shapes: Vec::new(), text: Vec::new(), run: None }
    }

    /// Each by its left, top, width and height.
    pub fn rectangles(&mut self, all: impl IntoIterator<Item = [f32; 4]>, colour: Colour) {
        let mut all = all.into_iter().peekable();
        if all.peek().is_some() {
            set_colour(&mut self.shapes, colour);
            for [x, y, width, height] in all {
                operate(&mut self.shapes, [x, self.height - y - height, width, height].map(in_steps), b"re\n");
            }
            self.shapes.extend(b"f\n");
        }
    }

    /// From the left end of its baseline. It gives where it ends.
    pub fn write(&mut self, text: &str, (mut x, y): (f32, f32), style: Style) -> f32 {
        let goes_on = |run: &Run| run.end == (x, y) && run.style == style;
        let mut font = self.run.filter(goes_on).map(|run| run.font);
        for own in text.chars() {
            let letter = self.pen.letter(own, style.is_bold);
            if font.replace(letter.font) != Some(letter.font) {
                self.start_run((x, y), letter.font, style);
            }
            put_code(&mut self.text, letter.code);
            x += style.size * letter.advance;
        }
        self.run.iter_mut().filter(|_| !text.is_empty()).for_each(|run| run.end = (x, y));
        x
    }

    fn start_run(&mut self, (x, y): (f32, f32), font: u8, style: Style) {
        let (start, before) = ([x, self.height - y].map(in_steps), self.run);
        if let Some(run) = before {
            // A space parts two cells for whoever copies or searches them.
            if run.end.1 == y && run.end.0 + 1.0 < x && run.font != SIGNS {
                put_code(&mut self.text, self.pen.letter(' ', run.style.is_bold).code);
            }
            self.text.extend(b")Tj\n");
        }
        if before.is_none_or(|run| run.style.colour != style.colour) {
            set_colour(&mut self.text, style.colour);
        }
        if before.is_none_or(|run| (run.font, run.style.size) != (font, style.size)) {
            self.text.extend(format!("/{} ", font_name(font)).bytes());
            operate(&mut self.text, [in_steps(style.size)], b"Tf\n");
        }
        let from = before.map_or([0, 0], |run| run.start);
        operate(&mut self.text, [start[0] - from[0], start[1] - from[1]], b"Td(");
        self.run = Some(Run { font, style, start, end: (x, y) });
    }

    /// It leaves the canvas blank, for the next page.
    pub fn turn(&mut self, packer: &mut Packer) -> io::Result<Stream> {
        let closing: &[u8] = if self.run.take().is_some() { b")Tj\n" } else { b"" };
        let page = packer.stream(&[b"q\n", &self.shapes, b"BT\n", &self.text, closing, b"ET\nQ\n"]);
        self.shapes.clear();
        self.text.clear();
        page
    }
}

fn in_steps(points: f32) -> i32 {
    (points * STEPS + 0.5f32.copysign(points)) as i32
}

/// `lengths` are in steps.
fn operate<const COUNT: usize>(content: &mut Vec<u8>, lengths: [i32; COUNT], operator: &[u8]) {
    for length in lengths {
        let (whole, hundredths) = (length.unsigned_abs() / 100, (length.unsigned_abs() % 100) as u8);
        content.extend((length < 0).then_some(b'-'));
        content.extend_from_slice(itoa::Buffer::new().format(whole).as_bytes());
        if hundredths > 0 {
            content.extend_from_slice(&[b'.', b'0' + hundredths / 10, b'0' + hundredths % 10]);
        }
        content.push(b' ');
    }
    content.extend_from_slice(operator);
}

/// In the sRGB of the document's output intent.
fn set_colour(content: &mut Vec<u8>, colour: Colour) {
    for level in colour {
        let thousandths = (u32::from(level) * 1000 + 127) / 255;
        let digit = |place: u32| b'0' + (thousandths / place % 10) as u8;
        content.extend_from_slice(&[digit(1000), b'.', digit(100), digit(10), digit(1), b' ']);
    }
    content.extend_from_slice(b"rg\n");
}

/// Within a string in parentheses.
#[inline]
fn put_code(content: &mut Vec<u8>, code: u16) {
    for byte in code.to_be_bytes() {
        match byte {
            b'(' | b')' | b'\\' => content.extend_from_slice(&[b'\\', byte]),
            // A reader would take it for a line feed.
            b'\r' => content.extend_from_slice(b"\\r"),
            _ => content.push(byte),
        }
    }
}
