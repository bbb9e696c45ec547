//! What other sizes of one line would lose, and what the pumps would spend on that.

use super::lines::{self, Case};
use super::sizing::{neighbours, trial};
use super::{Design, Desk, Hydraulics, motor};
use crate::glossary::{limit, line};
use crate::reference::pipe::Pipe;
use crate::sheet::{Bound, Reason, Rejection, Scope, Term};

/// Sizes are compared from the last that is too fast to the first that is too slow, but not under this velocity, m/s,
/// nor more than this many.
const SLOWEST: f64 = 0.3;
const MOST_CANDIDATES: usize = 8;

/// The pumps that work against a line's losses.
#[derive(Clone, Copy, Debug)]
pub struct Burden {
    /// The design flow in one copy, and the density.
    pub flow: Term,
    pub density: Term,
    /// How many copies run, and how many are built, where there are several.
    pub copies: Option<[Term; 2]>,
    /// Of the pump and of its motor.
    pub efficiencies: [Term; 2],
}

impl Design {
    /// `None` where no pump feeds the line or draws on it.
    pub fn burden(&self, desk: &mut Desk<'_>, scope: &Scope, index: usize) -> Option<Burden> {
        let (model, pipework) = (desk.model, &desk.model.pipework);
        let zone = pipework.zone_at(pipework.ends[index][0]);
        let working = if zone.is_suction { &zone.drawing } else { &zone.feeding };
        let by_flow =
            |one: &usize, other: &usize| self.pass.running[*one].rate.all.by_value(&self.pass.running[*other].rate.all);
        let group = pipework.owners[index].or_else(|| working.iter().copied().max_by(by_flow))?;
        let (machine, pumps) = (self.pass.machines[group].as_ref()?, &self.basis.pumps[group]);
        let (power, reported) = (machine.power?, self.pass.flows.lines[index].flow);
        let designed = Some(self.pass.design_flows[index]).filter(|flow| *flow > 0.0)?;
        let is_reported = (designed - reported.value()).abs() <= 1e-9 * designed;
        Some(Burden {
            flow: if is_reported { reported } else { desk.found(scope, &line::DESIGN_FLOW, designed) },
            density: self.basis.fluids[self.basis.survey.line_fluids[index]].density,
            copies: pipework.owners[index].map(|_| [pumps.duty, pumps.installed]),
            efficiencies: [
                power.efficiency,
                motor::efficiency(desk, &pumps.scope, &model.groups[group].motor, machine.motor.unwrap_or(power.shaft)),
            ],
        })
    }

    /// The pipes to compare, smallest first, each with what rules it out, if anything does.
    pub fn candidates(&self, desk: &mut Desk<'_>, index: usize, flow: Term) -> Vec<(Pipe, Option<Rejection>)> {
        let demand = self.pass.walls[index].as_ref().map(|wall| wall.demand).unwrap_or_default();
        let Some(trial) = trial(desk.model, &self.basis, index, flow.value(), demand) else { return Vec::new() };
        let (criteria, adopted) = (self.basis.criteria[index], self.pass.hydraulics[index].section.pipe());
        let slowest = desk.limit(self.basis.survey.line_fluids[index], &limit::MIN_VELOCITY);
        let judged = trial.offers().map(|offered| {
            let pipe = adopted.filter(|adopted| adopted.size == offered.size).unwrap_or(offered);
            let (speed, size) =
                ((trial.velocity(pipe), line::VELOCITY.format), (pipe.size.nominal(), line::NOMINAL_SIZE.format));
            let limits = [
                (Reason::TooFast, speed, Bound::AtMost, Some(criteria.max_velocity)),
                (Reason::TooSmall, size, Bound::AtLeast, criteria.least_size),
                (Reason::TooSlow, speed, Bound::AtLeast, slowest),
            ];
            let fault = limits.into_iter().find_map(|(reason, (value, format), bound, limit)| {
                let limit = limit.map(Term::value).filter(|limit| !bound.holds(value, *limit))?;
                Some(Rejection { alternative: pipe.size.into(), reason, value, limit, format })
            });
            let too_thin =
                trial.fault(pipe, demand).map(|fault| Rejection { reason: Reason::NoWallHolds, ..fault.of(pipe.size) });
            (pipe, fault.or(too_thin))
        });
        let judged: Vec<(Pipe, Option<Rejection>)> = judged.collect();
        let too_small = judged
            .iter()
            .take_while(|(_, fault)| fault.as_ref().is_some_and(|fault| fault.reason != Reason::TooSlow))
            .count();
        let first = too_small.saturating_sub(1);
        let too_slow =
            judged.iter().position(|(_, fault)| fault.as_ref().is_some_and(|fault| fault.reason == Reason::TooSlow));
        let last = too_slow.unwrap_or(usize::MAX).min(first + MOST_CANDIDATES - 1);
        let is_shown = |position: usize, pipe: Pipe| {
            (first..=last).contains(&position) && (position <= too_small || trial.velocity(pipe) >= SLOWEST)
        };
        let shown = judged
            .into_iter()
            .enumerate()
            .filter(|(position, (pipe, _))| is_shown(*position, *pipe) || Some(*pipe) == adopted);
        shown.map(|(_, candidate)| candidate).collect()
    }

    /// The line worked again in another pipe, under `scope`.
    pub fn in_another_pipe(
        &self,
        desk: &mut Desk<'_>,
        scope: &Scope,
        index: usize,
        flow: Term,
        pipe: Pipe,
    ) -> Hydraulics {
        let case = Case { index, scope, flow, pipe: Some(pipe), adopted: None };
        lines::analyse(desk, &self.basis, &case, || {
            neighbours(&self.basis, index, |line| self.pass.hydraulics[line].section.pipe())
        })
    }
}
