//! One reach's flow, part full or full.

use super::Brief;
use crate::design::friction::Stream;
use crate::design::{Desk, Section};
use crate::formulas::fluid::velocity;
use crate::formulas::friction::reynolds;
use crate::formulas::geometry::circle_area;
use crate::formulas::sewer as formula;
use crate::glossary::{class, line, reach, rule, sewer};
use crate::reference::sewers::flush_flow;
use crate::sheet::{Expr, Scope, Source, Term, Work};

const FREE_SURFACE: Source = Work::Mapas.at("2.1.4");
const CORRECTED: Source = Work::MapasCorrected.at("2.1.4");

impl Brief<'_> {
    pub(super) fn check_fast(&self, desk: &mut Desk<'_>, velocity: Term) {
        for (rule, limit) in
            [(&rule::VELOCITY, &sewer::GREATEST_VELOCITY), (&rule::SEWER_FAST, &sewer::ADVISED_VELOCITY)]
        {
            self.optional(desk, limit).into_iter().for_each(|limit| desk.check(rule, velocity, limit));
        }
    }

    /// A head reach carries too little to scour whatever its pipe, so it is only warned of.
    pub(super) fn check_slow(&self, desk: &mut Desk<'_>, reach: usize, velocity: Term) {
        let least = self.setting(desk, &sewer::LEAST_VELOCITY);
        desk.check(if self.is_head(reach) { &rule::SEWER_SLOW } else { &rule::SEWER_SCOUR }, velocity, least);
    }

    /// What a toilet's flush sends down it.
    pub(super) fn flush(&self, desk: &mut Desk<'_>, reach: usize, section: Section) -> Option<Term> {
        let flow = flush_flow(section.size().value(), self.stated.toilet);
        self.demand
            .sewage
            .map(|_| desk.lookup(&self.loads[reach].scope, &reach::FLUSH, flow, Work::Mapas.at("2.1.2"), ""))
    }

    /// As stated, or else its greatest, and no less than a flush.
    pub(super) fn design_flow(&self, desk: &mut Desk<'_>, reach: usize, flush: Option<Term>) -> Term {
        let own = &self.loads[reach];
        self.of_reach(desk, reach, &reach::FLOW).unwrap_or_else(|| {
            desk.step(
                &own.scope,
                &reach::FLOW,
                Expr::greatest([own.flows.max].into_iter().chain(flush)),
                Work::Practice,
            )
        })
    }

    pub(super) fn full_flow(&self, desk: &mut Desk<'_>, reach: usize, bore: Term, slope: Term) -> Term {
        let (scope, class) = (&self.loads[reach].scope, self.stated.reaches[reach].line.class);
        let n = self.optional(desk, &sewer::MANNING_N).unwrap_or_else(|| {
            let stated = &desk.model.classes[class];
            let own = desk.find(&self.classes[class].scope, &class::MANNING_N);
            own.unwrap_or_else(|| desk.property(&self.classes[class].scope, stated, &sewer::MANNING_N))
        });
        let speed = desk.step(scope, &reach::FULL_VELOCITY, formula::full_velocity(n, bore, slope), FREE_SURFACE);
        desk.step(scope, &reach::FULL_FLOW, speed * circle_area::<Term>(bore), Work::Continuity)
    }

    /// The velocity and the friction loss of a full pipe, by its class's law; and its factor, if anything flows.
    pub(super) fn full(&self, desk: &mut Desk<'_>, reach: usize, flow: Term, bore: Term) -> ([Term; 2], Option<Term>) {
        let (line, own) = (&self.stated.reaches[reach].line, &self.loads[reach]);
        let (scope, length) = (&own.scope, own.length);
        let velocity = desk.step(scope, &line::VELOCITY, velocity(flow, bore), Work::Continuity);
        if flow.value() == 0.0 {
            return ([velocity, desk.step(scope, &line::FRICTION_LOSS, 0.0, Work::Darcy)], None);
        }
        let reynolds = desk.step(
            scope,
            &line::REYNOLDS,
            reynolds(velocity, bore, self.liquid.kinematic_viscosity),
            Work::Definition,
        );
        let (stream, stated) = (
            Stream { flow, length, bore, velocity, reynolds, is_solved: false },
            desk.optional(scope, &line.friction_factor),
        );
        let (factor, loss) = self.classes[line.class].friction.loss(desk, scope, stream, stated);
        ([velocity, loss], Some(factor))
    }
}

/// The normal depth of a flow no greater than the full pipe's, and its wet area. `None` for a mere trickle.
pub(super) fn normal(desk: &mut Desk<'_>, scope: &Scope, bore: Term, [flow, full]: [Term; 2]) -> Option<[Term; 2]> {
    let angle = Some(flow.value())
        .filter(|flow| *flow > 1e-7 * full.value())
        .map(|flow| formula::solve_wetted_angle(flow, full.value()))?;
    let angle = desk.solved(scope, &reach::ANGLE, angle, |angle| formula::wetted_angle(angle, flow, full), CORRECTED);
    desk.read_between(angle, flow, [0.0, full.value()]);
    let depth = desk.step(scope, &reach::WATER_DEPTH, formula::water_depth(bore, angle), Work::Geometry);
    Some([depth, desk.step(scope, &reach::WET_AREA, formula::wet_area(bore, angle), CORRECTED)])
}

/// Its depth and velocity: part full, or else full.
pub(super) fn free_flow(
    desk: &mut Desk<'_>,
    scope: &Scope,
    bore: Term,
    [flow, full]: [Term; 2],
) -> (Option<Term>, Term) {
    let wet = (flow.value() <= full.value()).then(|| normal(desk, scope, bore, [flow, full])).flatten();
    let speed = wet.map_or_else(|| velocity(flow, bore), |[_, area]| flow / area);
    (wet.map(|[depth, _]| depth), desk.step(scope, &line::VELOCITY, speed, Work::Continuity))
}
