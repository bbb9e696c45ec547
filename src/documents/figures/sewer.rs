//! A sewer's profile along its main path: the ground, the invert and the grade line.

use minijinja::context;

use super::chart::{Chart, Scale};
use super::{Pen, Point};
use crate::design::sewers::Sewer;
use crate::documents::compose::Page;
use crate::documents::view::Block;
use crate::project;
use crate::reference::sewers::System;
use crate::units::unit::M;

pub fn profile(page: &Page<'_>, stated: &project::Sewer, own: &Sewer) -> Block {
    let key = |name: &str| page.text(&format!("memoria.sewers.profile.{name}"));
    let [mut ground, mut invert, mut grade]: [Vec<Point>; 3] = Default::default();
    let (mut nodes, mut tanks, mut reached) = (Vec::new(), Vec::new(), 0.0);
    for reach in stated.path(own.main) {
        let (laid, span) = (&own.laid[reach], [reached, reached + own.loads[reach].length.value()]);
        for (end, along) in stated.reaches[reach].ends.into_iter().zip(span) {
            ground.push((along, own.grounds[end].value()));
            nodes.push((&stated.junctions[end].id, (along, own.grounds[end].value())));
        }
        invert.extend(laid.invert.iter().map(|(along, level)| (reached + along, *level)));
        grade.extend(laid.grade.into_iter().flat_map(|levels| span.into_iter().zip(levels)));
        let here = stated.tanks.iter().filter(|tank| tank.reach == reach);
        tanks.extend(here.map(|tank| (&tank.id, (reached + tank.chainage.value, tank.level.value))));
        reached = span[1];
    }
    let levels =
        ground.iter().chain(&invert).chain(&grade).chain(tanks.iter().map(|tank| &tank.1)).map(|point| point.1);
    let mut chart = Chart::profile(Scale::over(page, "distance", M, 9, [0.0, reached]));
    let mut panel = chart.panel(76.0, Scale::over(page, "level", M, 8, levels));
    let system = stated.system.value;
    panel.line(Pen::Terrain, &key("ground"), ground);
    panel.line(if grade.is_empty() { Pen::Curve } else { Pen::Aged }, &key("invert"), invert);
    panel.line(Pen::Curve, &key(if system == System::Gravity { "water" } else { "grade" }), grade);
    nodes.dedup_by_key(|(id, _)| *id);
    let names = context! {
        from => nodes.first().map(|node| node.0),
        to => nodes.last().map(|node| node.0),
        vacuum => system == System::Vacuum,
        tanks => !tanks.is_empty(),
    };
    nodes.iter().rev().chain(&tanks).for_each(|(id, at)| panel.mark(*at, id));
    chart.finish(page.fill("memoria.sewers.profile.caption", names))
}
