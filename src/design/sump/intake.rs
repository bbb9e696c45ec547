//! Where a group of pumps takes its water: submergence and clearances.

use super::{Brief, Upstream, pace, standard};
use crate::design::Desk;
use crate::formulas::fluid::velocity;
use crate::formulas::geometry::rounded_down;
use crate::formulas::sump as formula;
use crate::glossary::{limit, pump, rule, sump};
use crate::project::Shape;
use crate::sheet::{Expr, Passage, Scope, Term, Work};

/// Levels that are built are set to this, m.
pub(super) const LEVEL_ROUNDING: f64 = 0.05;

#[derive(Clone, Copy, Debug)]
pub enum Mouth {
    /// The end of a suction line, of this nominal size.
    Pipe { size: Term },
    /// The bell of a pump that stands in the sump, with its widest part and the gap beside it.
    Bell { body: Term, gap: Term },
}

#[derive(Clone, Debug)]
pub struct Intake {
    pub scope: Scope,
    pub mouth: Mouth,
    /// How many mouths there are; `None` where the pumps share one suction.
    pub count: Option<Term>,
    /// The most that one mouth takes.
    pub flow: Term,
    pub diameter: Term,
    /// Where the mouth must be, and where the pump or its suction line puts it.
    pub ideal_level: Term,
    pub level: Term,
    pub submergence: Term,
    pub floor_clearance: Term,
    pub passage: Passage,
}

pub(super) fn size(desk: &mut Desk<'_>, brief: &Brief<'_>, upstream: &Upstream<'_>, group: usize) -> Intake {
    let (model, pumps, fluid) = (desk.model, &upstream.basis.pumps[group], brief.station.fluid);
    let (stated, scope, start) = (&model.groups[group], pumps.scope.part("sump"), desk.mark());
    let route = upstream.flows.route_to(model.pipework.ports[group].inlet);
    let section = |line: usize| upstream.hydraulics[line].section;
    let first = route.first().copied();
    let is_own = first.is_none_or(|line| model.lines[line].per_pump);
    let flow = match first.filter(|_| !(is_own && stated.finds_its_flow())) {
        Some(line) => upstream.flows.lines[line].flow,
        None => pace::at_stop(desk, brief, upstream, group),
    };
    let diameter = desk
        .optional(&pumps.scope, &stated.bell_diameter)
        .or(first.map(|line| section(line).bore))
        .unwrap_or_else(|| {
            let design_velocity = desk.criterion(fluid, &limit::BELL_VELOCITY);
            desk.step(&pumps.scope, &pump::BELL_DIAMETER, formula::bell_diameter(flow, design_velocity), Work::Hi98)
        });
    let speed = desk.step(&scope, &sump::MOUTH_VELOCITY, velocity(flow, diameter), Work::Continuity);
    desk.check_limit(&rule::MOUTH_VELOCITY, speed, fluid, &limit::MOUTH_VELOCITY);
    standard::check_mouth(desk, brief, flow, speed);
    let froude = desk.step(&scope, &sump::FROUDE, formula::froude(speed, diameter), Work::Hi98);
    let mut needed = desk.step(&scope, &sump::VORTEX_SUBMERGENCE, formula::submergence(diameter, froude), Work::Hi98);
    if first.is_some() && pumps.elevation.value() > brief.stop.value() {
        let cover = desk.criterion(fluid, &limit::MOUTH_COVER);
        needed = desk.step(&scope, &sump::SUBMERGENCE_NEEDED, Expr::greatest([needed, cover]), Work::Practice);
    }

    let deep_enough = rounded_down::<Term>(brief.stop - needed, LEVEL_ROUNDING);
    let ideal_level =
        desk.step(&scope, &sump::IDEAL_MOUTH_LEVEL, Expr::least([deep_enough, pumps.elevation.into()]), Work::Geometry);
    // A suction line cannot reach further below its pump than it is long.
    let reach = || route.iter().fold(Expr::from(pumps.elevation), |level, line| level - section(*line).length);
    let level = first.map_or(pumps.elevation, |_| {
        desk.step(&scope, &sump::MOUTH_LEVEL, Expr::greatest([ideal_level.into(), reach()]), Work::Geometry)
    });
    let submergence = desk.step(&scope, &sump::SUBMERGENCE, brief.stop - level, Work::Geometry);
    desk.check(&rule::SUBMERGENCE, submergence, needed);

    let mouth = first.map(|line| Mouth::Pipe { size: section(line).size() }).unwrap_or_else(|| {
        let volute = desk.optional(&pumps.scope, &stated.volute_diameter);
        let body = volute.filter(|volute| volute.value() > diameter.value()).unwrap_or(diameter);
        let gap = Expr::greatest(formula::bell_side_clearances(body));
        Mouth::Bell { body, gap: desk.step(&scope, &sump::SIDE_CLEARANCE, gap, Work::Mapas.at("2.5.5")) }
    });
    let (clearance, source) = match (brief.stated.shape(), mouth) {
        (Shape::Bays, _) => (formula::bell_floor_clearance(diameter), Work::Hi98.into()),
        (Shape::Trench, _) => (formula::trench_floor_clearance(diameter), Work::Mapas.at("2.5.4")),
        (_, Mouth::Pipe { size }) => (formula::pipe_floor_clearance(size), Work::SludgeStudy.at("4.5.2")),
        (_, Mouth::Bell { body, .. }) => (formula::bell_floor_clearance(body), Work::Mapas.at("2.5.5")),
    };
    let floor_clearance = desk.step(&scope, &sump::CLEARANCE_NEEDED, clearance, source);
    let count = is_own.then_some(pumps.installed);
    Intake {
        scope,
        mouth,
        count,
        flow,
        diameter,
        ideal_level,
        level,
        submergence,
        floor_clearance,
        passage: desk.since(start),
    }
}
