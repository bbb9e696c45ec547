//! The flows that pumps with curves really give: more when one runs alone, and less for each that joins it.

use super::{Brief, Levels, Upstream};
use crate::design::Desk;
use crate::design::plant::{Case, Company, Scenario};
use crate::glossary::{cycle, pump};
use crate::sheet::{Passage, Term, Work};

#[derive(Clone, Debug, Default)]
pub struct Pace {
    /// By group: one of its pumps, running alone.
    pub alone: Vec<Term>,
    /// By duty pump, in the order in which they start: what it adds to the station's flow.
    pub stages: Vec<Term>,
    pub passage: Passage,
}

/// The station's flow. `None` where some pump is off its curve, which the envelope reports.
fn station_flow(desk: &Desk<'_>, brief: &Brief<'_>, upstream: &Upstream<'_>, scenario: &Scenario) -> Option<f64> {
    let groups = desk.model.groups_of(brief.index);
    let state = upstream.plant.run_for(desk.model, scenario, groups.clone())?;
    groups
        .map(|group| state.pumps[group].is_real().then(|| scenario.orders[group].count * state.pumps[group].flow))
        .sum()
}

fn alone_at(desk: &Desk<'_>, brief: &Brief<'_>, upstream: &Upstream<'_>, group: usize, level: Term) -> Option<f64> {
    let case = Case { count: 1, company: Company::Alone, is_high: true, is_aged: false };
    let scenario = desk.model.groups[group]
        .finds_its_flow()
        .then(|| case.scenario(desk.model, upstream.plant, group, Some(level.value())))?;
    station_flow(desk, brief, upstream, &scenario)
}

/// The most that one pump of a group draws with the sump at its stop level.
pub(super) fn at_stop(desk: &mut Desk<'_>, brief: &Brief<'_>, upstream: &Upstream<'_>, group: usize) -> Term {
    let reported = upstream.running[group].rate.one;
    let alone =
        alone_at(desk, brief, upstream, group, brief.stop).filter(|alone| *alone > reported.value() * (1.0 + 1e-9));
    alone.map_or(reported, |flow| desk.found(&upstream.basis.pumps[group].scope, &pump::ALONE_FLOW, flow))
}

/// At the mean level.
pub(super) fn in_band(desk: &mut Desk<'_>, brief: &Brief<'_>, upstream: &Upstream<'_>, levels: &Levels) -> Pace {
    let (model, start) = (desk.model, desk.mark());
    let groups = model.groups_of(brief.index);
    let alone = |group: usize| match alone_at(desk, brief, upstream, group, levels.mean) {
        Some(flow) => desk.found(&upstream.basis.pumps[group].scope.part("sump"), &cycle::ALONE_FLOW, flow),
        None => upstream.running[group].rate.one,
    };
    let alone: Vec<Term> = groups.clone().map(alone).collect();
    let order: Vec<usize> = brief.stages().into_iter().map(|stage| groups.start + stage).collect();
    let with = |count: usize| {
        station_flow(
            desk,
            brief,
            upstream,
            &upstream.plant.staged(model, brief.index, &order[..count], levels.mean.value()),
        )
    };
    let has_curves = order.len() > 1 && model.groups[groups.clone()].iter().any(|group| group.finds_its_flow());
    let totals: Option<Vec<f64>> = has_curves.then(|| (1..=order.len()).map(with).collect()).flatten();
    let stages = match totals.filter(|totals| totals.is_sorted_by(|less, more| less < more)) {
        None if order.len() > 1 => order.iter().map(|group| upstream.running[*group].rate.one).collect(),
        None => alone.clone(),
        Some(totals) => {
            let mut before = None;
            let stage = |(number, total): (usize, f64)| {
                let scope = brief.scope.member("stage", number);
                let total = desk.found(&scope, &cycle::STATION_FLOW, total);
                before.replace(total).map_or(total, |before: Term| {
                    desk.step(&scope, &cycle::ADDED_FLOW, total - before, Work::Continuity)
                })
            };
            (1..).zip(totals).map(stage).collect()
        }
    };
    Pace { alone, stages, passage: desk.since(start) }
}
