//! The hydraulic profile along a route: the pipe, straight from node to node, and its grade line.

use super::Pen;
use super::chart::{Chart, Scale};
use crate::documents::compose::Page;
use crate::documents::view::Block;
use crate::units::unit::M;

/// One end of a line.
struct End {
    point: usize,
    chainage: f64,
    elevation: f64,
    head: f64,
}

/// `route` is in the direction of flow, and `source` the level that pumps at its start draw from.
/// `None` for a route with no lines.
pub fn figure(page: &Page<'_>, route: &[usize], source: Option<f64>, caption: String) -> Option<Block> {
    let (pass, mut ends, mut chainage) = (page.pass, Vec::new(), 0.0);
    for &line in route {
        let ([from, to], pipe) = (pass.flows.streams.ends[line], &pass.hydraulics[line]);
        let head = pass.heads.points[from].as_ref()?.head.value();
        for (point, length, head) in
            [(from, 0.0, head), (to, pipe.section.length.value(), head - pipe.design_loss.value())]
        {
            chainage += length;
            ends.push(End { point, chainage, elevation: pass.needs[point].as_ref()?.elevation.value(), head });
        }
    }
    let last = pass.needs[ends.last()?.point].as_ref()?;
    // What is throttled at an outlet falls there.
    let outlet = last.is_outlet.then(|| (chainage, last.head.value()));
    let grade = ends.iter().map(|end| (end.chainage, end.head));
    let grade: Vec<(f64, f64)> = source.map(|level| (0.0, level)).into_iter().chain(grade).chain(outlet).collect();
    let levels = grade.iter().map(|(_, head)| *head).chain(ends.iter().map(|end| end.elevation));

    let mut chart = Chart::new(Scale::over(page, "distance", M, 8, [0.0, chainage]));
    let mut panel = chart.panel(56.0, Scale::over(page, "level", M, 6, levels));
    panel.line(
        Pen::Aged,
        &page.text("memoria.nodes.profile.pipe"),
        ends.iter().map(|end| (end.chainage, end.elevation)),
    );
    panel.line(Pen::Curve, &page.text("memoria.nodes.profile.grade"), grade);
    ends.dedup_by_key(|end| end.point);
    // The far end is named first, since a crowd leaves some unnamed.
    ends.iter().rev().for_each(|end| panel.mark((end.chainage, end.elevation), page.node_name(end.point)));
    Some(chart.finish(caption))
}
