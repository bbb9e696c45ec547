//! The system curve of pumps that have no curve of their own, with their design point.

use minijinja::context;

use super::chart::{Chart, Scale, samples};
use super::{Pen, Point};
use crate::design::Lift;
use crate::documents::compose::Page;
use crate::documents::view::Block;
use crate::formulas::pump::system_head;
use crate::units::unit::{L_PER_S, M};

/// The curve runs this far, as a share of the design flow.
const REACH: f64 = 1.4;

/// Whether the flow splits by the losses, so that the curve takes a solution at each flow.
pub fn is_solved(page: &Page<'_>, group: usize) -> bool {
    let (pipework, ports) = (&page.model.pipework, page.model.pipework.ports[group]);
    ![ports.inlet, ports.discharge].iter().all(|port| pipework.zone_at(*port).is_determinate())
}

pub fn figure(page: &Page<'_>, group: usize, lift: &Lift) -> Block {
    let (model, plant, station) = (page.model, &page.pass.plant, page.model.groups[group].station);
    let (rate, head) = (page.pass.running[group].rate, lift.total_head.value());
    let levels = match page.pass.sumps[station].as_ref().map(|sump| &sump.levels) {
        Some(levels) => [levels.stop, levels.mean, levels.alarm]
            .map(|level| (level.value(), page.title_of(page.sheet.entry(level).quantity)))
            .into(),
        None => vec![(lift.source.value(), page.text("memoria.curves.key.system"))],
    };
    let curve = |level: f64| -> Vec<Point> {
        if is_solved(page, group) {
            let mut scenario = plant.usual(model);
            scenario.levels[station] = level;
            let points = plant.system_curve(model, &scenario, group, samples(0.0, REACH * rate.one.value()));
            return points.into_iter().map(|(flow, head)| (flow * scenario.orders[group].count, head)).collect();
        }
        let (fixed, losses) = (lift.static_head.value(), head - lift.static_head.value());
        let at =
            |share: f64| (share * rate.all.value(), system_head(fixed - (level - lift.source.value()), losses, share));
        samples(0.0, REACH).map(at).collect()
    };
    let curves: Vec<Vec<Point>> = levels.iter().map(|(level, _)| curve(*level)).collect();
    let heads = curves.iter().flatten().map(|(_, head)| *head).chain([0.0, head]);

    let mut chart = Chart::new(Scale::over(page, "flow", L_PER_S, 8, [0.0, REACH * rate.all.value()]));
    let mut panel = chart.panel(68.0, Scale::over(page, "head", M, 7, heads));
    for ((pen, (_, name)), curve) in
        [Pen::Curve, Pen::SecondCurve, Pen::ThirdCurve].into_iter().zip(&levels).zip(curves)
    {
        panel.line(pen, name, curve);
    }
    let flow = rate.all.value();
    panel.line(Pen::Thin, "", [(0.0, head), (flow, head), (flow, head.min(0.0))]);
    let point = context! { flow => page.figure(rate.all), head => page.figure(lift.total_head) };
    panel.mark((flow, head), &page.fill("memoria.head.curve.point", point));
    let id = &*page.basis.pumps[group].scope.subject;
    chart.finish(page.fill("memoria.head.curve.caption", context! { id, levels => levels.len() }))
}
