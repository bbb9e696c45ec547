//! Very long tables, written directly in the look of the layouts. Typst would take minutes and gigabytes over them.

use std::borrow::Cow;

use super::binder::{Binder, Logo};
use super::canvas::Canvas;
use super::packer::Packer;
use super::pen::{Colour, Pen, Style};
use super::{Imprint, Written};
use crate::diagnostic::Diagnostics;
use crate::documents::view::{Block, Cell, Column, Row, RowStyle, Table, View};
use crate::seal::Attachment;
use crate::sheet::typeset::Math;
use crate::units::superscript;

/// Every length here is in points.
const MM: f32 = 72.0 / 25.4;
const MARGIN: f32 = 34.0;
const FOOT: f32 = 24.0 * MM;
const PADDING: (f32, f32) = (3.0, 1.625);
const LEADING: f32 = 8.75;
const BASELINE: f32 = 8.25;
const INK: Colour = [0x1B, 0x24, 0x30];
const QUIET: Colour = [0x5B, 0x66, 0x73];
const RULE: Colour = [0xB9, 0xC2, 0xCC];
const SHADE: Colour = [0xE9, 0xEE, 0xF3];
const PLAIN: Style = Style { size: 7.5, is_bold: false, colour: INK };
const BOLD: Style = Style { is_bold: true, ..PLAIN };
const HEADER: Style = Style { colour: [0xFF; 3], ..BOLD };

/// One line of a page, with the table that it is part of.
enum Band<'a> {
    Text(String, Style),
    /// With the first of its lines that is on this page, and how many are.
    Row {
        grid: usize,
        row: Cow<'a, Row>,
        is_header: bool,
        lines: (usize, usize),
    },
}

struct Grid<'a> {
    table: &'a Table,
    widths: Vec<f32>,
}

struct Annex<'a> {
    view: &'a View,
    pen: Pen,
    accent: Colour,
    /// Of the page, on its side.
    size: (f32, f32),
    grids: Vec<Grid<'a>>,
    pages: Vec<Vec<Band<'a>>>,
    used: f32,
}

fn text_of(cell: &Cell) -> Cow<'_, str> {
    match cell {
        Cell::Text(text) | Cell::Reference { section: text, .. } => text.into(),
        Cell::Verdict(verdict) => verdict.text.as_str().into(),
        Cell::Symbol { symbol, text } => (symbol.typed_with(&with_scripts) + text).into(),
        Cell::Formula(formula) => formula.typed_with(&with_scripts).into(),
    }
}

/// A subscript, within which no line breaks; or a whole exponent.
fn with_scripts(part: &Math) -> Option<String> {
    match part {
        Math::Symbol { base, subscript } if !subscript.is_empty() => {
            Some(format!("{base}{LOWERED}{}{LOWERED}", subscript.replace(' ', "\u{a0}")))
        }
        Math::Power { base, exponent } => {
            let Math::Number { digits } = &**exponent else { return None };
            Some(base.typed_with(&with_scripts) + &superscript(digits.replace('−', "-").parse().ok()?))
        }
        _ => None,
    }
}

/// Stands on each side of a subscript. It is a space to the pen.
const LOWERED: char = '\u{2009}';

fn style_of(cell: &Cell, row: &Row, is_header: bool) -> Style {
    let colour = match cell {
        _ if is_header => return HEADER,
        Cell::Verdict(verdict) => match verdict.status {
            "pass" => [0x1D, 0x66, 0x37],
            "warn" => [0x7D, 0x52, 0x00],
            "fail" => [0xA3, 0x19, 0x19],
            _ => QUIET,
        },
        _ if matches!(row.style, RowStyle::Group | RowStyle::Total) => INK,
        _ => return PLAIN,
    };
    Style { colour, ..BOLD }
}

impl Grid<'_> {
    /// Each cell of a row with its column, its left edge and its width. The first spans the columns that the row lacks.
    fn places<'r>(&'r self, row: &'r Row) -> impl Iterator<Item = (&'r Cell, Column, f32, f32)> {
        let (spare, mut left) = (self.widths.len().saturating_sub(row.cells.len()), MARGIN);
        row.cells.iter().zip(spare..self.widths.len()).map(move |(cell, column)| {
            let spans = column == spare && spare > 0;
            let width = if spans { self.widths[..=spare].iter().sum() } else { self.widths[column] };
            let kind = match row.style {
                _ if !spans => self.table.columns[column],
                RowStyle::Total => Column::Number,
                _ => Column::Text(1.0),
            };
            left += width;
            (cell, kind, left - width, width)
        })
    }
}

fn write_with_subscripts(canvas: &mut Canvas<'_>, text: &str, (mut x, y): (f32, f32), style: Style) {
    for (index, part) in text.split(LOWERED).enumerate() {
        let (size, y) = if index % 2 == 1 { (0.75 * style.size, y + 1.5) } else { (style.size, y) };
        x = canvas.write(part, (x, y), Style { size, ..style });
    }
}

fn height(lines: usize) -> f32 {
    lines as f32 * LEADING + 2.0 * PADDING.1
}

impl<'a> Annex<'a> {
    fn room(&self) -> (f32, f32) {
        (self.size.0 - 2.0 * MARGIN, self.size.1 - MARGIN - FOOT)
    }

    /// Figures and headers take what they need, and text shares the rest. If they need too much, all narrow alike and wrap.
    fn widths(&self, table: &Table) -> Vec<f32> {
        let whole = table.rows.iter().filter(|row| row.cells.len() == table.columns.len());
        let needed = |(index, column): (usize, &Column)| {
            let widest =
                |cell: &Cell, style| text_of(cell).lines().map(|line| self.pen.width(line, style)).fold(0.0, f32::max);
            let cells = whole.clone().map(|row| widest(&row.cells[index], style_of(&row.cells[index], row, false)));
            match column {
                Column::Text(_) => {
                    let title = table.header.get(index).map(text_of).unwrap_or_default();
                    title.split_whitespace().map(|word| self.pen.width(word, HEADER)).fold(0.0, f32::max)
                        + 2.0 * PADDING.0
                }
                Column::Week => 3.1 * MM,
                _ => {
                    cells.chain(table.header.get(index).map(|cell| widest(cell, HEADER))).fold(0.0, f32::max)
                        + 2.0 * PADDING.0
                }
            }
        };
        let share = |column: &Column| if let Column::Text(share) = column { *share } else { 0.0 };
        let needs: Vec<f32> = table.columns.iter().enumerate().map(needed).collect();
        let (fixed, shares, room) =
            (needs.iter().sum::<f32>(), table.columns.iter().map(share).sum::<f32>(), self.room().0);
        let left = if shares > 0.0 { (room - fixed).max(room / 8.0) } else { 0.0 };
        let width = |(need, column): (&f32, _)| {
            need * (room - left) / fixed.max(1.0) + left * share(column) / shares.max(f32::MIN_POSITIVE)
        };
        needs.iter().zip(&table.columns).map(width).collect()
    }

    fn lines(&self, grid: usize, row: &Row, is_header: bool) -> usize {
        let count = |(cell, column, _, width)| match column {
            Column::Week => 1,
            _ => self.pen.wrap(&text_of(cell), style_of(cell, row, is_header), width - 2.0 * PADDING.0).count(),
        };
        self.grids[grid].places(row).map(count).max().unwrap_or(1)
    }

    fn add(&mut self, band: Band<'a>, height: f32) {
        self.used += height;
        self.pages.last_mut().into_iter().zip([band]).for_each(|(page, band)| page.push(band));
    }

    fn turn_page(&mut self) {
        self.pages.push(Vec::new());
        self.used = 0.0;
    }

    fn say(&mut self, text: &str, style: Style) {
        self.say_within(text, style, self.room().0);
    }

    fn say_within(&mut self, text: &str, style: Style, width: f32) {
        for (line, _) in Vec::from_iter(self.pen.wrap(text, style, width)) {
            if self.used + 1.5 * style.size > self.room().1 {
                self.turn_page();
            }
            self.add(Band::Text(line.to_owned(), style), 1.5 * style.size);
        }
    }

    fn head(&mut self, grid: usize) {
        let table = self.grids[grid].table;
        self.say(&table.caption, Style { size: 9.0, ..BOLD });
        let row = Row::of(table.header.iter().cloned());
        let lines = self.lines(grid, &row, true);
        self.add(Band::Row { grid, row: Cow::Owned(row), is_header: true, lines: (0, lines) }, height(lines));
    }

    /// A row goes to the next page whole, unless half a page cannot hold it.
    fn table(&mut self, table: &'a Table) {
        let grid = self.grids.len();
        self.grids.push(Grid { table, widths: self.widths(table) });
        self.head(grid);
        let most = (self.room().1 / LEADING / 2.0) as usize;
        for row in &table.rows {
            let all = self.lines(grid, row, false);
            for first in (0..all).step_by(most) {
                let (count, kept) =
                    (most.min(all - first), if matches!(row.style, RowStyle::Group) { height(2) } else { 0.0 });
                if self.used + height(count) + kept > self.room().1 {
                    self.turn_page();
                    self.head(grid);
                }
                self.add(
                    Band::Row { grid, row: Cow::Borrowed(row), is_header: false, lines: (first, count) },
                    height(count),
                );
            }
        }
        let legend = Vec::from_iter(table.legend.iter().map(text_of)).join(" ");
        self.say(&legend, Style { colour: QUIET, ..PLAIN });
    }

    fn draw_row(
        &self,
        canvas: &mut Canvas<'_>,
        grid: usize,
        (row, is_header): (&Row, bool),
        (first, count): (usize, usize),
        top: f32,
    ) {
        let ground = if is_header { Some(self.accent) } else { matches!(row.style, RowStyle::Group).then_some(SHADE) };
        ground.into_iter().for_each(|colour| canvas.rectangles([[MARGIN, top, self.room().0, height(count)]], colour));
        let mut marks = Vec::new();
        for (cell, column, left, width) in self.grids[grid].places(row) {
            let (text, style) = (text_of(cell), style_of(cell, row, is_header));
            let (style, room) = match column {
                Column::Week if !style.is_bold => {
                    marks.extend((!text.is_empty()).then_some([left + 0.2, top, width - 0.4, height(count)]));
                    continue;
                }
                Column::Week => {
                    let size = (5.0 * width / self.pen.width(&text, Style { size: 5.5, ..style })).min(5.0);
                    (Style { size, ..style }, f32::INFINITY)
                }
                _ => (style, width - 2.0 * PADDING.0),
            };
            for (index, (line, taken)) in self.pen.wrap(&text, style, room).skip(first).take(count).enumerate() {
                let x = match column {
                    Column::Text(_) => PADDING.0,
                    Column::Number => width - PADDING.0 - taken,
                    Column::Short | Column::Week => (width - taken) / 2.0,
                };
                let at = (left + x, top + BASELINE + LEADING * index as f32);
                if matches!(cell, Cell::Symbol { .. } | Cell::Formula(_)) {
                    write_with_subscripts(canvas, line, at, style);
                } else {
                    canvas.write(line, at, style);
                }
            }
        }
        canvas.rectangles(marks, self.accent);
    }

    fn draw_page(&self, canvas: &mut Canvas<'_>, number: usize) {
        let (mut y, mut rules) = (MARGIN, Vec::new());
        for band in &self.pages[number] {
            y += match band {
                Band::Text(text, style) => {
                    write_with_subscripts(canvas, text, (MARGIN, y + style.size), *style);
                    1.5 * style.size
                }
                Band::Row { grid, row, is_header, lines } => {
                    self.draw_row(canvas, *grid, (row, *is_header), *lines, y);
                    rules.push([MARGIN, y + height(lines.1) - 0.375, self.room().0, 0.375]);
                    height(lines.1)
                }
            };
        }
        canvas.rectangles(rules, RULE);
        self.draw_title_block(canvas, number);
    }

    fn draw_title_block(&self, canvas: &mut Canvas<'_>, number: usize) {
        let (top, tall, labels) = (self.size.1 - FOOT + 4.0 * MM, 10.5 * MM, &self.view.labels);
        let folio = format!("{} {} {} {}", labels.sheet, number + 1, labels.of, self.pages.len());
        let fields = self.view.title_block.iter().map(|own| (&*own.label, &*own.text)).chain([("", &*folio)]);
        let (mut x, mut edges) = (MARGIN, Vec::new());
        for ((label, text), width) in
            fields.zip([self.room().0 / MM - 150.0, 50.0, 36.0, 14.0, 20.0, 30.0].map(|own| own * MM))
        {
            edges.push([x, top, 0.5, tall]);
            canvas.write(&label.to_uppercase(), (x + 4.0, top + 8.0), Style { size: 6.0, colour: QUIET, ..PLAIN });
            for (index, (line, _)) in self.pen.wrap(text, PLAIN, width - 8.0).take(2).enumerate() {
                canvas.write(line, (x + 4.0, top + 17.5 + 8.0 * index as f32), PLAIN);
            }
            x += width;
        }
        edges.extend([
            [MARGIN, top, x - MARGIN, 0.5],
            [MARGIN, top + tall, x - MARGIN + 0.5, 0.5],
            [x, top, 0.5, tall],
        ]);
        canvas.rectangles(edges, self.accent);
        canvas.write(&self.view.imprint, (MARGIN, top + tall + 8.5), Style { size: 6.5, colour: QUIET, ..PLAIN });
    }
}

/// `view` holds tables, and the notices that go before them.
pub fn write(view: &View, attachments: &[Attachment], imprint: Imprint<'_>) -> Result<Written, Diagnostics> {
    let (look, pen) = (&imprint.model.look, Pen::new().ok_or_else(|| imprint.defect("a font cannot be read"))?);
    let [short, long] = look.paper.sides().map(|side| side as f32 * MM);
    let mut annex = Annex {
        view,
        pen,
        accent: look.accent(),
        size: (long, short),
        grids: Vec::new(),
        pages: vec![Vec::new()],
        used: 0.0,
    };
    let logo = look.logo.as_ref().and_then(Logo::of);
    let beside = annex.room().0 - logo.as_ref().map_or(0.0, |logo| logo.size.width() + 5.0 * MM);
    annex.say_within(&view.title, Style { size: 19.0, colour: annex.accent, ..BOLD }, beside);
    annex.say_within(&view.project, Style { size: 12.0, ..PLAIN }, beside);
    let mut bookmarks = Vec::new();
    for block in &view.blocks {
        match block {
            Block::Notice { text, .. } => annex.say(text, Style { size: 9.5, colour: [0xA3, 0x19, 0x19], ..BOLD }),
            Block::Table(table) => {
                if !annex.grids.is_empty() {
                    annex.turn_page();
                }
                bookmarks.push((table.caption.clone(), annex.pages.len() - 1));
                annex.table(table);
            }
            _ => {}
        }
    }
    let (mut canvas, mut packer) = (Canvas::new(&annex.pen, short), Packer::new());
    let contents = (0..annex.pages.len()).map(|number| {
        annex.draw_page(&mut canvas, number);
        canvas.turn(&mut packer).map_err(|error| imprint.defect(error))
    });
    let (contents, logo) = (contents.collect::<Result<_, _>>()?, logo.map(|logo| (logo, (long - MARGIN, MARGIN))));
    let binder = Binder { view, attachments, imprint, size: annex.size, logo, bookmarks };
    let bytes = binder.bind(contents, &annex.pen, &mut packer).map_err(|why| imprint.defect(why))?;
    Ok(Written { bytes, missing_glyphs: annex.pen.missing.take(), not_archival: None })
}
