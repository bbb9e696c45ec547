//! Scales and dimension lines.

use super::{Anchor, Drawing, Pen, Point};

/// The first usual scale that is at least `needed`.
pub(super) fn drawing_scale(needed: f64) -> f64 {
    let power = 10f64.powf(needed.max(10.0).log10().floor());
    [1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 7.5]
        .into_iter()
        .map(|multiple| multiple * power)
        .find(|scale| *scale >= needed && scale.fract() == 0.0)
        .unwrap_or(10.0 * power)
}

pub(super) fn vertical_dimension(drawing: &mut Drawing, x: f64, face: f64, (top, bottom): (f64, f64), text: String) {
    if bottom > top {
        dimension_line(drawing, (x, top), (x, bottom));
        [top, bottom].into_iter().for_each(|y| drawing.path(Pen::Thin, [(x - 1.0, y), (face - 0.8, y)]));
        // A figure that does not fit between the ends stands below them.
        let middle = if bottom - top < 10.0 { bottom + 6.0 } else { (top + bottom) / 2.0 };
        drawing.label((x - 2.6, middle), Anchor::Upright, text);
    }
}

pub(super) fn dimension_line(drawing: &mut Drawing, from: Point, to: Point) {
    drawing.path(Pen::Thin, [from, to]);
    [from, to].into_iter().for_each(|(x, y)| drawing.path(Pen::Axis, [(x - 0.8, y + 0.8), (x + 0.8, y - 0.8)]));
}
