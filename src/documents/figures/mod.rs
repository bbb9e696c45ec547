//! Figures, as lines and labels in millimetres of paper, with the origin at the top left.

mod chart;
pub mod day;
mod dimensions;
pub mod dxf;
pub mod economic_size;
pub mod life_cycle;
pub mod profile;
pub mod pump_curves;
pub mod schematic;
pub mod sewer;
pub mod sump_plan;
pub mod sump_section;
pub mod surge;
pub mod system_curve;

use serde::Serialize;

type Point = (f64, f64);

#[derive(Clone, Debug, Serialize)]
pub struct Drawing {
    width: f64,
    height: f64,
    paths: Vec<Path>,
    labels: Vec<Label>,
    #[serde(skip)]
    purpose: Purpose,
}

/// Whether a draughtsman would want it.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Purpose {
    Chart,
    Diagram,
    /// At 1 to this.
    ToScale(f64),
}

#[derive(Clone, Debug, Serialize)]
struct Path {
    pen: Pen,
    points: Vec<Point>,
}

/// What a path stands for. The layout gives each its colour and weight, and fills those that are areas.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
enum Pen {
    Axis,
    Grid,
    Thin,
    Level,
    Ground,
    Curve,
    SecondCurve,
    ThirdCurve,
    Trace,
    Pump,
    Aged,
    SecondAged,
    Rating,
    Terrain,
    Marker,
    Concrete,
    DeadWater,
    ActiveWater,
    Metal,
    /// A symbol that hides the line behind it.
    Blank,
}

#[derive(Clone, Debug, Serialize)]
struct Label {
    at: Point,
    text: String,
    anchor: Anchor,
}

/// Where a label's point lies along it; it is always halfway up.
#[derive(Clone, Copy, Debug, Serialize)]
#[serde(rename_all = "kebab-case")]
enum Anchor {
    Start,
    Middle,
    End,
    /// In the middle, reading upward.
    Upright,
}

impl Drawing {
    fn new(width: f64, height: f64) -> Self {
        Self { width, height, paths: Vec::new(), labels: Vec::new(), purpose: Purpose::Chart }
    }

    fn path(&mut self, pen: Pen, points: impl IntoIterator<Item = Point>) {
        self.paths.push(Path { pen, points: points.into_iter().collect() });
    }

    fn rectangle(&mut self, pen: Pen, (left, top): Point, (right, bottom): Point) {
        self.path(pen, [(left, top), (right, top), (right, bottom), (left, bottom)]);
    }

    fn disc(&mut self, pen: Pen, (x, y): Point, radius: f64) {
        let on_rim = |step: u8| (f64::from(step) * 10.0).to_radians().sin_cos();
        self.path(pen, (0..36).map(on_rim).map(|(sine, cosine)| (x + radius * cosine, y + radius * sine)));
    }

    fn label(&mut self, at: Point, anchor: Anchor, text: String) {
        self.labels.push(Label { at, text, anchor });
    }
}
