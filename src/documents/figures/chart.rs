//! Plots: panels one under another that share their horizontal scale, with a key below them.

use super::{Anchor, Drawing, Pen, Point, Purpose};
use crate::documents::compose::Page;
use crate::documents::view::Block;
use crate::units::{Format, Rounded, Unit, with_decimal_comma, without_noise};

const WIDTH: f64 = 165.0;
const LEFT: f64 = 21.0;
const RIGHT: f64 = 159.0;
/// Above each panel.
const GAP: f64 = 5.0;
/// About what a letter of a label takes, and a line.
const LETTER: f64 = 1.5;
const LEADING: f64 = 4.2;

/// A range in round steps of its unit. It is given values in SI.
pub struct Scale {
    title: String,
    unit: Unit,
    first: f64,
    step: f64,
    steps: u8,
    has_decimal_comma: bool,
}

impl Scale {
    /// `name` is a key of `memoria.axis`. It takes about `steps` to hold all the values.
    pub fn over(page: &Page<'_>, name: &str, unit: Unit, steps: u8, values: impl IntoIterator<Item = f64>) -> Self {
        let unit = page.in_system(Format::decimals(unit, 0)).unit;
        let numbers = values.into_iter().map(|value| unit.number(value)).filter(|number| number.is_finite());
        let range =
            numbers.map(|number| (number, number)).reduce(|(least, most), (next, _)| (least.min(next), most.max(next)));
        let (least, most) = range.unwrap_or((0.0, 1.0));
        let rough = (most - least).max(1e-2).max(1e-6 * most.abs()) / f64::from(steps);
        let power = 10f64.powf(rough.log10().floor());
        let step = [1.0, 2.0, 5.0]
            .into_iter()
            .map(|multiple| multiple * power)
            .find(|step| *step >= rough)
            .unwrap_or(10.0 * power);
        let first = (least / step + 1e-9).floor() * step;
        let title = format!("{} ({})", page.text(&format!("memoria.axis.{name}")), page.unit(unit));
        Self {
            title,
            unit,
            first,
            step,
            steps: (((most - first) / step - 1e-9).ceil() as u8).max(1),
            has_decimal_comma: page.model.look.has_decimal_comma,
        }
    }

    /// In other steps, of its unit.
    pub fn in_steps(self, step: f64, steps: u8) -> Self {
        Self { step, steps, ..self }
    }

    /// Each tick's share of the length, and its figure.
    fn ticks(&self) -> impl Iterator<Item = (f64, String)> {
        (0..=self.steps).map(f64::from).map(|index| {
            let number = ((self.first / self.step).round() + index) * self.step;
            let digits = Rounded::exact(without_noise(number, 10), self.unit).digits();
            (index / f64::from(self.steps), if self.has_decimal_comma { with_decimal_comma(&digits) } else { digits })
        })
    }

    fn share(&self, value: f64) -> f64 {
        (self.unit.number(value) - self.first) / (self.step * f64::from(self.steps))
    }
}

pub struct Chart {
    drawing: Drawing,
    across: Scale,
    keys: Vec<(Pen, String)>,
}

/// One pair of axes.
pub struct Panel<'a> {
    chart: &'a mut Chart,
    up: Scale,
    top: f64,
    bottom: f64,
    /// The corners of the labels so far, which a new one must keep clear of.
    taken: Vec<[Point; 2]>,
    /// The ends of each straight piece of its lines, which a label would rather not cross.
    strokes: Vec<[Point; 2]>,
}

impl Chart {
    pub fn new(across: Scale) -> Self {
        Self { drawing: Drawing::new(WIDTH, 0.0), across, keys: Vec::new() }
    }

    /// One that is also written for the draughtsman.
    pub fn profile(across: Scale) -> Self {
        let mut chart = Self::new(across);
        chart.drawing.purpose = Purpose::Diagram;
        chart
    }

    pub fn panel(&mut self, height: f64, up: Scale) -> Panel<'_> {
        let (top, drawing) = (self.drawing.height + GAP, &mut self.drawing);
        let bottom = top + height;
        for x in self.across.ticks().map(|(share, _)| LEFT + share * (RIGHT - LEFT)) {
            drawing.path(Pen::Grid, [(x, top), (x, bottom)]);
        }
        for (y, figure) in up.ticks().map(|(share, figure)| (bottom - share * height, figure)) {
            drawing.path(Pen::Grid, [(LEFT, y), (RIGHT, y)]);
            drawing.label((LEFT - 1.5, y), Anchor::End, figure);
        }
        drawing.path(Pen::Axis, [(LEFT, top), (LEFT, bottom), (RIGHT, bottom)]);
        drawing.label((2.0, (top + bottom) / 2.0), Anchor::Upright, up.title.clone());
        drawing.height = bottom;
        Panel { chart: self, up, top, bottom, taken: Vec::new(), strokes: Vec::new() }
    }

    pub fn finish(self, caption: String) -> Block {
        let Self { mut drawing, across, keys } = self;
        let bottom = drawing.height;
        for (share, figure) in across.ticks() {
            drawing.label((LEFT + share * (RIGHT - LEFT), bottom + 3.0), Anchor::Middle, figure);
        }
        drawing.label(((LEFT + RIGHT) / 2.0, bottom + 7.5), Anchor::Middle, across.title);
        let (mut x, mut y) = (LEFT, bottom + 13.0);
        for (pen, text) in keys {
            let width = 14.0 + LETTER * text.chars().count() as f64;
            if x > LEFT && x + width > WIDTH {
                (x, y) = (LEFT, y + LEADING);
            }
            drawing.path(pen, [(x, y), (x + 8.0, y)]);
            drawing.label((x + 9.5, y), Anchor::Start, text);
            x += width;
        }
        drawing.height = y + 2.0;
        Block::Figure { caption, drawing }
    }
}

impl Panel<'_> {
    fn at(&self, (x, y): Point) -> Point {
        (LEFT + self.chart.across.share(x) * (RIGHT - LEFT), self.bottom - self.up.share(y) * (self.bottom - self.top))
    }

    fn holds(&self, (x, y): Point) -> bool {
        (LEFT - 0.01..=RIGHT + 0.01).contains(&x) && (self.top - 0.01..=self.bottom + 0.01).contains(&y)
    }

    /// What falls outside the axes is left out. An empty `name` stays out of the key.
    pub fn line(&mut self, pen: Pen, name: &str, points: impl IntoIterator<Item = Point>) {
        let on_paper: Vec<Point> = points.into_iter().map(|point| self.at(point)).collect();
        let pieces: Vec<&[Point]> =
            on_paper.split(|point| !self.holds(*point)).filter(|piece| piece.len() > 1).collect();
        if !pieces.is_empty() && !name.is_empty() && self.chart.keys.iter().all(|(_, known)| known != name) {
            self.chart.keys.push((pen, name.to_owned()));
        }
        self.strokes.extend(pieces.iter().flat_map(|piece| piece.windows(2)).map(|ends| [ends[0], ends[1]]));
        pieces.into_iter().for_each(|piece| self.chart.drawing.path(pen, piece.iter().copied()));
    }

    /// A dot, with its text at whichever corner is free. Where none is, it goes unnamed.
    pub fn mark(&mut self, point: Point, text: &str) {
        let (x, y) = self.at(point);
        if !self.holds((x, y)) {
            return;
        }
        self.chart.drawing.disc(Pen::Marker, (x, y), 0.75);
        let width = LETTER * text.chars().count() as f64;
        let places = [(x + 1.0, y - 2.3), (x - 1.0 - width, y + 2.3), (x - 1.0 - width, y - 2.3), (x + 1.0, y + 2.3)];
        let boxes = places.map(|(left, middle)| [(left, middle - 1.4), (left + width, middle + 1.4)]);
        let is_free = |[from, to]: &[Point; 2]| {
            let clears =
                |[start, end]: &[Point; 2]| to.0 < start.0 || end.0 < from.0 || to.1 < start.1 || end.1 < from.1;
            from.0 >= LEFT && to.0 <= WIDTH && to.1 <= self.bottom && self.taken.iter().all(clears)
        };
        let crossings = |corners: &[Point; 2]| self.strokes.iter().filter(|ends| crosses(**ends, *corners)).count();
        if let Some([from, to]) = boxes.into_iter().filter(is_free).min_by_key(crossings).filter(|_| !text.is_empty()) {
            let (anchor, edge) = if from.0 > x { (Anchor::Start, from.0) } else { (Anchor::End, to.0) };
            self.chart.drawing.label((edge, (from.1 + to.1) / 2.0), anchor, text.to_owned());
            self.taken.push([from, to]);
        }
    }
}

/// Whether a straight piece passes through the box with these corners.
fn crosses([start, end]: [Point; 2], [from, to]: [Point; 2]) -> bool {
    let is_near = |ends: [f64; 2], least: f64, most: f64| ends[0].max(ends[1]) >= least && ends[0].min(ends[1]) <= most;
    let is_left = |(x, y): Point| (end.0 - start.0) * (y - start.1) > (end.1 - start.1) * (x - start.0);
    let sides = [from, to, (from.0, to.1), (to.0, from.1)].map(is_left);
    is_near([start.0, end.0], from.0, to.0) && is_near([start.1, end.1], from.1, to.1) && sides != [sides[0]; 4]
}

/// Evenly from `first` to `last`, both included.
pub fn samples(first: f64, last: f64) -> impl Iterator<Item = f64> + Clone {
    const STEPS: u8 = 48;
    (0..=STEPS).map(move |step| first + (last - first) * f64::from(step) / f64::from(STEPS))
}
