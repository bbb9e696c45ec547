//! The hydraulic profile along a route: the pipe, the ground where it is surveyed, and the grade line.

use super::chart::{Chart, Scale};
use super::{Pen, Point};
use crate::design::StopKind;
use crate::documents::compose::Page;
use crate::documents::view::Block;
use crate::units::unit::M;

/// A line's steady head by the distance from its `from`: at each post, or at its two ends.
pub(super) fn grade_along(page: &Page<'_>, line: usize) -> Option<Vec<Point>> {
    let (stated, pass) = (&page.model.lines[line], page.pass);
    if let Some(grade) = &pass.grades[line] {
        return Some(
            stated.profile.iter().zip(&grade.posts).map(|(post, ([head, _], _))| (post.along, head.value())).collect(),
        );
    }
    let (first, is_forward) =
        (pass.flows.streams.ends[line][0], pass.flows.streams.ends[line] == page.model.pipework.ends[line]);
    let head = pass.heads.points[first].as_ref()?.head.value();
    let mut heads = [head, head - pass.hydraulics[line].design_loss.value()];
    heads.rotate_left(usize::from(!is_forward));
    Some([0.0, stated.length.value].into_iter().zip(heads).collect())
}

/// `route` is in the direction of flow, and `source` the level that pumps at its start draw from.
/// `None` for a route with no lines.
pub fn figure(page: &Page<'_>, route: &[usize], source: Option<f64>, caption: String) -> Option<Block> {
    let (pass, key) = (page.pass, |name: &str| page.text(&format!("memoria.nodes.profile.{name}")));
    let (mut pipe, mut grounds, mut grade) = (Vec::new(), Vec::new(), Vec::from_iter(source.map(|level| (0.0, level))));
    let (mut nodes, mut stops, mut reached) = (Vec::new(), Vec::new(), 0.0);
    for &line in route {
        let (stated, ends) = (&page.model.lines[line], pass.flows.streams.ends[line]);
        let (is_forward, length) = (ends == page.model.pipework.ends[line], stated.length.value);
        let placed = |points: Vec<Point>| -> Vec<Point> {
            let turned = points.iter().rev().map(|(along, y)| (reached + length - along, *y));
            if is_forward { points.iter().map(|(along, y)| (reached + along, *y)).collect() } else { turned.collect() }
        };
        grade.extend(placed(grade_along(page, line)?));
        for (point, distance) in ends.into_iter().zip([reached, reached + length]) {
            nodes.push((point, (distance, pass.needs[point].as_ref()?.elevation.value())));
        }
        if let Some(course) = &page.basis.courses[line] {
            pipe.extend(placed(stated.profile.iter().map(|post| (post.along, post.invert.value)).collect()));
            grounds.push(placed(stated.profile.iter().map(|post| (post.along, post.ground.value)).collect()));
            stops.extend(
                course.stops.iter().map(|stop| (stop.kind, placed(vec![(stop.along, stop.invert.value())])[0])),
            );
        } else {
            pipe.extend(nodes[nodes.len() - 2..].iter().map(|(_, at)| *at));
        }
        reached += length;
    }
    let last = pass.needs[nodes.last()?.0].as_ref()?;
    // What is throttled at an outlet falls there.
    grade.extend(last.is_outlet.then(|| (reached, last.head.value())));
    let levels = grade.iter().chain(&pipe).chain(grounds.iter().flatten()).map(|(_, level)| *level);

    let mut chart = Chart::profile(Scale::over(page, "distance", M, 9, [0.0, reached]));
    let mut panel = chart.panel(if grounds.is_empty() { 56.0 } else { 72.0 }, Scale::over(page, "level", M, 7, levels));
    grounds.into_iter().for_each(|ground| panel.line(Pen::Terrain, &key("ground"), ground));
    panel.line(Pen::Aged, &key("pipe"), pipe);
    panel.line(Pen::Curve, &key("grade"), grade);
    nodes.dedup_by_key(|(point, _)| *point);
    // The far end is named first, since a crowd leaves some unnamed.
    nodes.iter().rev().for_each(|(point, at)| panel.mark(*at, page.node_name(*point)));
    stops
        .into_iter()
        .for_each(|(kind, at)| panel.mark(at, &key(if kind == StopKind::Drain { "drain" } else { "air_valve" })));
    Some(chart.finish(caption))
}
