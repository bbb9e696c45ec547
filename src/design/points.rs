//! The elevation of each point of the pipework, and the head that it needs.

use super::survey::group_at;
use super::{Basis, Desk, Flows, Sump};
use crate::formulas::fluid::pressure_head;
use crate::glossary::{node, rule};
use crate::project::pipework::Role;
use crate::sheet::{Expr, Note, Origin, Passage, Scope, Term, Work};

#[derive(Clone, Debug)]
pub struct PointNeed {
    pub scope: Scope,
    pub fluid: usize,
    pub elevation: Term,
    /// The least piezometric level that serves it.
    pub head: Term,
    /// Whether water leaves the pipework here.
    pub is_outlet: bool,
    /// Whether it does so under pressure, and not into a tank.
    pub is_consumer: bool,
    pub passage: Passage,
}

/// By point; `None` where there is neither a line nor a pump.
pub(super) fn needs(
    desk: &mut Desk<'_>,
    basis: &Basis,
    flows: &Flows,
    sumps: &[Option<Sump>],
) -> Vec<Option<PointNeed>> {
    let points = &desk.model.pipework.points;
    let is_used = |at: usize| points[at].is_port || !points[at].lines.is_empty();
    (0..points.len()).map(|at| is_used(at).then(|| need(desk, basis, flows, sumps, at))).collect()
}

fn need(desk: &mut Desk<'_>, basis: &Basis, flows: &Flows, sumps: &[Option<Sump>], at: usize) -> PointNeed {
    let (model, start) = (desk.model, desk.mark());
    let (point, fluid) = (&model.pipework.points[at], basis.survey.point_fluids[at]);
    let (stated, own) = (&model.nodes[point.node], &basis.node_scopes[point.node]);
    let line = point.lines.first().filter(|_| at != point.node);
    let scope = line.map_or_else(|| own.clone(), |line| own.part(&format!("line.{}", model.lines[*line].id)));
    let sump = point.sump_of.and_then(|station| sumps[station].as_ref()).map(|sump| &sump.levels);
    if let (Some(levels), Role::Sump(_)) = (sump, point.role) {
        let (elevation, head) = (levels.stop, levels.stop);
        return PointNeed {
            scope,
            fluid,
            elevation,
            head,
            is_outlet: false,
            is_consumer: false,
            passage: Passage::default(),
        };
    }

    let of_pump = group_at(model, at).map(|group| basis.pumps[group].elevation);
    let known = desk.optional(&scope, &stated.elevation).or(of_pump).or(sump.and_then(|levels| levels.inlet));
    let assumed = basis.survey.ground[at].elevation;
    let derived = stated.is_derived.then(|| desk.find(own, &node::LEVEL)).flatten();
    let elevation = known.unwrap_or_else(|| match derived.filter(|level| (level.value() - assumed).abs() < 1e-9) {
        Some(level) => desk.step(&scope, &node::ELEVATION, level, Work::Practice),
        None => desk.datum(&scope, &node::ELEVATION, assumed, Origin::Assumed(Work::Practice.into())),
    });
    let levels: Vec<Term> =
        desk.of_node([&scope, own], stated, &stated.level).into_iter().chain(sump.map(|levels| levels.alarm)).collect();
    let pressure = desk.optional(&scope, &stated.pressure);
    let has_level = !levels.is_empty();
    let head = if !has_level && pressure.is_none() {
        elevation
    } else {
        let in_pipe = pressure
            .map_or(elevation.into(), |pressure| elevation + pressure_head(pressure, basis.fluids[fluid].density));
        desk.step(
            &scope,
            &node::HEAD_NEEDED,
            Expr::greatest(levels.into_iter().map(Expr::from).chain([in_pipe])),
            Work::Energy,
        )
    };
    let is_outlet =
        stated.outflow.is_some() || (point.role != Role::Junction && !flows.streams.incoming[at].is_empty());
    // An inherited elevation may do for a junction, but here it would set the pumps' head.
    if is_outlet && known.is_none() && !has_level {
        desk.remark(&rule::OUTLET_LEVEL, &scope, &node::ELEVATION, Note::NoOutletLevel);
    }
    PointNeed {
        scope,
        fluid,
        elevation,
        head,
        is_outlet,
        is_consumer: stated.outflow.is_some() && !has_level,
        passage: desk.since(start),
    }
}
