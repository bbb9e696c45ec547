//! A drawing as DXF, release 12, which every CAD program reads: a layer for each pen, a frame and a title block.
//! One that is to scale is in metres, and any other in millimetres of paper.

use std::collections::BTreeSet;
use std::fmt::{Display, Write};

use super::{Anchor, Drawing, Pen, Point, Purpose};
use crate::documents::compose::Page;
use crate::documents::view::{Block, View};
use crate::package::Document;

/// In mm of paper.
const MARGIN: f64 = 8.0;
const LETTER_HEIGHT: f64 = 1.8;
const BLOCK_ROW: f64 = 4.5;
/// What fits across the frame.
const LETTERS_IN_A_ROW: usize = 105;

pub fn files(page: &Page<'_>, view: &View) -> Vec<Document> {
    let drawings = view.blocks.iter().filter_map(|block| match block {
        Block::Figure { caption, drawing } if drawing.purpose != Purpose::Chart => Some((caption, drawing)),
        _ => None,
    });
    let file = |(number, (caption, drawing)): (u32, (&String, &Drawing))| {
        let fields = Vec::from_iter(view.title_block.iter().map(|own| format!("{}: {}", own.label, own.text)));
        let failure = match view.blocks.get(1) {
            Some(Block::Notice { status: "fail", text }) => text.as_str(),
            _ => "",
        };
        let texts = [caption, view.firm.as_deref().unwrap_or_default(), &fields.join(" · "), failure, &view.imprint];
        let name = format!("{}-{number:02}.dxf", page.text("memoria.drawings.file"));
        Document { name, bytes: write(&framed(drawing, &texts)).into_bytes() }
    };
    (1..).zip(drawings).map(file).collect()
}

fn framed(drawing: &Drawing, texts: &[&str]) -> Drawing {
    let (mut drawing, right) = (drawing.clone(), drawing.width + MARGIN);
    let mut y = drawing.height + MARGIN;
    for text in texts.iter().filter(|text| !text.is_empty()) {
        drawing.path(Pen::Axis, [(-MARGIN, y), (right, y)]);
        let mut rows = vec![String::new()];
        for word in text.split(' ') {
            match rows.last_mut().filter(|row| row.chars().count() + word.chars().count() < LETTERS_IN_A_ROW) {
                Some(row) => row.extend([word, " "]),
                None => rows.push(format!("{word} ")),
            }
        }
        for row in rows {
            drawing.label((2.0 - MARGIN, y + BLOCK_ROW / 2.0), Anchor::Start, row.trim_end().to_owned());
            y += BLOCK_ROW;
        }
    }
    drawing.path(Pen::Axis, [(-MARGIN, -MARGIN), (right, -MARGIN), (right, y), (-MARGIN, y), (-MARGIN, -MARGIN)]);
    drawing.height = y;
    drawing
}

impl Pen {
    fn layer(self) -> String {
        format!("{self:?}").to_uppercase()
    }

    /// In AutoCAD's index.
    fn colour(self) -> u8 {
        match self {
            Self::Pump | Self::Rating => 1,
            Self::Terrain | Self::Ground => 3,
            Self::Level | Self::DeadWater | Self::ActiveWater => 4,
            Self::Curve | Self::SecondCurve | Self::ThirdCurve | Self::Trace => 5,
            Self::Grid | Self::Thin => 8,
            _ => 7,
        }
    }

    fn is_area(self) -> bool {
        matches!(self, Self::Marker | Self::Concrete | Self::DeadWater | Self::ActiveWater | Self::Metal | Self::Blank)
    }
}

/// Every letter that a reader could take for a code is given by its number.
fn escaped(text: &str) -> String {
    let letter = |own: char| match own {
        _ if own.is_whitespace() || own.is_control() => " ".to_owned(),
        _ if own.is_ascii() && !"%^\\".contains(own) => own.to_string(),
        _ => format!("\\U+{:04X}", u16::try_from(own).unwrap_or(b'?'.into())),
    };
    text.chars().map(letter).collect()
}

fn write(drawing: &Drawing) -> String {
    let size = if let Purpose::ToScale(scale) = drawing.purpose { scale / 1000.0 } else { 1.0 };
    let at = |(x, y): Point| [(x + MARGIN) * size, (drawing.height - y) * size].map(|along| format!("{along:.4}"));
    let mut text = String::new();
    let mut put = |pairs: &[(u16, &dyn Display)]| {
        for (code, value) in pairs {
            let _ = write!(text, "{code}\r\n{value}\r\n");
        }
    };
    let pens: BTreeSet<Pen> = drawing.paths.iter().map(|path| path.pen).collect();
    put(&[(0, &"SECTION"), (2, &"HEADER"), (9, &"$ACADVER"), (1, &"AC1009"), (0, &"ENDSEC")]);
    put(&[(0, &"SECTION"), (2, &"TABLES"), (0, &"TABLE"), (2, &"LTYPE"), (70, &1)]);
    put(&[(0, &"LTYPE"), (2, &"CONTINUOUS"), (70, &0), (3, &"Solid"), (72, &65), (73, &0), (40, &0), (0, &"ENDTAB")]);
    put(&[(0, &"TABLE"), (2, &"LAYER"), (70, &(pens.len() + 1))]);
    for (name, colour) in pens.iter().map(|pen| (pen.layer(), pen.colour())).chain([("TEXT".to_owned(), 7)]) {
        put(&[(0, &"LAYER"), (2, &name), (70, &0), (62, &colour), (6, &"CONTINUOUS")]);
    }
    put(&[(0, &"ENDTAB"), (0, &"ENDSEC"), (0, &"SECTION"), (2, &"ENTITIES")]);
    for path in &drawing.paths {
        let layer = path.pen.layer();
        put(&[
            (0, &"POLYLINE"),
            (8, &layer),
            (66, &1),
            (10, &0),
            (20, &0),
            (30, &0),
            (70, &u8::from(path.pen.is_area())),
        ]);
        path.points
            .iter()
            .map(|point| at(*point))
            .for_each(|[x, y]| put(&[(0, &"VERTEX"), (8, &layer), (10, &x), (20, &y)]));
        put(&[(0, &"SEQEND"), (8, &layer)]);
    }
    for label in &drawing.labels {
        let ([x, y], (along, angle)) = (
            at(label.at),
            match label.anchor {
                Anchor::Start => (0, 0),
                Anchor::Middle => (1, 0),
                Anchor::End => (2, 0),
                Anchor::Upright => (1, 90),
            },
        );
        put(&[(0, &"TEXT"), (8, &"TEXT"), (10, &x), (20, &y), (40, &format!("{:.4}", LETTER_HEIGHT * size))]);
        put(&[(1, &escaped(&label.text)), (50, &angle), (41, &0.85), (72, &along), (11, &x), (21, &y), (73, &2)]);
    }
    put(&[(0, &"ENDSEC"), (0, &"EOF")]);
    text
}
