//! The active volume, by each method.

use super::Brief;
use crate::design::Desk;
use crate::formulas::sump as formula;
use crate::glossary::{limit, rule, sump};
use crate::project::{Sequence, Sump, VolumeMethod};
use crate::sheet::{Expr, Mark, Origin, Passage, Source, Term, Topic, Work};

#[derive(Clone, Debug)]
pub struct Volume {
    pub method: VolumeMethod,
    pub required: Term,
    /// By group: what one of its pumps empties between its start and its stop.
    pub bands: Vec<Term>,
    /// With a common stop: each later pump's band, as a share of the first's.
    pub shares: Vec<Term>,
    pub passage: Passage,
}

pub(super) fn required(desk: &mut Desk<'_>, brief: &Brief<'_>, start: Mark) -> Volume {
    let (scope, stated, inflow) = (&brief.scope, brief.stated, brief.inflow);
    let method = desk.setting(scope, Topic::Method, &stated.method, Sump::DEFAULT_METHOD);
    if stated.sequence.is_some() {
        desk.setting(scope, Topic::Sequence, &stated.sequence, Sequence::Stacked);
    }
    let mut shares = Vec::new();
    let (required, bands) = match method {
        VolumeMethod::Cycle if stated.sequence() == Sequence::CommonStop && brief.stages().len() > 1 => {
            let (cycle, source) = (desk.or_default(scope, &sump::CYCLE, &stated.cycle), Work::Guidelines.at("13.6"));
            let band = desk.step(scope, &sump::BAND, formula::cycle_volume(brief.design[0].one, cycle), source);
            for (number, share) in (1..).zip(formula::common_stop_shares(brief.stages().len())).skip(1) {
                shares.push(desk.datum(
                    &scope.member("stage", number),
                    &sump::BAND_SHARE,
                    share,
                    Origin::Designed(Work::Iteration.into()),
                ));
            }
            let in_all = shares.iter().fold(Expr::from(1.0), |sum, share| sum + *share);
            (desk.step(scope, &sump::VOLUME, band * in_all, Work::Geometry), vec![band])
        }
        VolumeMethod::Cycle => {
            let cycle = desk.or_default(scope, &sump::CYCLE, &stated.cycle);
            stacked(desk, brief, Work::Guidelines.at("13.6"), |_, flow| formula::cycle_volume(flow, cycle))
        }
        VolumeMethod::RunTime => {
            let run_time = desk.or_default(scope, &sump::MIN_RUN_TIME, &stated.min_run_time);
            stacked(desk, brief, Work::Guidelines.at("13.7"), |desk, flow| {
                formula::run_time_volume(run_time, emptying_rate(desk, flow, inflow.min))
            })
        }
        VolumeMethod::FillAndEmpty => {
            let source = Work::Guidelines.at("13.7.2");
            let cycle = desk.or_default(scope, &sump::FILL_CYCLE, &stated.cycle);
            let varying = inflow.min.filter(|least| least.value() < inflow.max.value());
            let theoretical = varying.map(|least| {
                desk.step(
                    scope,
                    &sump::THEORETICAL_VOLUME,
                    formula::fill_and_empty_volume(cycle, inflow.max, least),
                    source,
                )
            });
            let peak = desk.step(scope, &sump::PEAK_VOLUME, formula::peak_volume(cycle, inflow.max), source);
            shared(desk, brief, Expr::greatest(theoretical.into_iter().chain([peak])), source)
        }
        VolumeMethod::SharedCycle => {
            let cycle = desk.or_default(scope, &sump::CYCLE, &stated.cycle);
            desk.check_limit(&rule::SHARED_CYCLE, cycle, brief.station.fluid, &limit::MAX_SHARED_CYCLE);
            let largest = Expr::greatest(brief.design.iter().map(|rate| rate.one));
            shared(
                desk,
                brief,
                formula::shared_cycle_volume(largest, cycle, duty_pumps(brief)),
                Work::SludgeStudy.at("4.3"),
            )
        }
        VolumeMethod::Retention => {
            let time = desk.or_default(scope, &sump::RETENTION_TIME, &stated.retention_time);
            shared(desk, brief, formula::retention_volume(inflow.max, time), Work::Mapas.at("3.2.3.1"))
        }
        VolumeMethod::ConstantFlow => {
            if stated.active_depth.is_none() {
                desk.check(&rule::CONSTANT_FLOW, inflow.min.unwrap_or(inflow.max), brief.flow);
            }
            let none = desk.step(scope, &sump::VOLUME, 0.0, Work::Guidelines.at("13.6"));
            (none, vec![none; brief.pumps.len()])
        }
    };
    Volume { method, required, bands, shares, passage: desk.since(start) }
}

pub(super) fn duty_pumps(brief: &Brief<'_>) -> Expr {
    Expr::sum(brief.pumps.iter().map(|group| group.duty))
}

/// A pump that the least inflow matches would never stop, so its band is sized with no inflow.
fn emptying_rate(desk: &mut Desk<'_>, flow: Term, least_inflow: Option<Term>) -> Expr {
    match least_inflow {
        Some(least) if rule::RUN_TIME_METHOD.bound.holds(flow.value(), least.value()) => flow - least,
        Some(least) => {
            desk.check(&rule::RUN_TIME_METHOD, flow, least);
            flow.into()
        }
        None => flow.into(),
    }
}

/// A band for each duty pump, one above another.
fn stacked(
    desk: &mut Desk<'_>,
    brief: &Brief<'_>,
    source: Source,
    band: impl Fn(&mut Desk<'_>, Term) -> Expr,
) -> (Term, Vec<Term>) {
    let formulas: Vec<Expr> = brief.design.iter().map(|rate| band(desk, rate.one)).collect();
    if let ([_], [only]) = (&brief.stages()[..], &formulas[..]) {
        return shared(desk, brief, only.clone(), source);
    }
    let bands: Vec<Term> = brief
        .pumps
        .iter()
        .zip(formulas)
        .map(|(group, band)| desk.step(&group.scope.part("sump"), &sump::BAND, band, source))
        .collect();
    let whole = Expr::sum(brief.pumps.iter().zip(&bands).map(|(group, band)| group.duty * *band));
    (desk.step(&brief.scope, &sump::VOLUME, whole, source), bands)
}

/// One volume, split evenly among the duty pumps.
fn shared(desk: &mut Desk<'_>, brief: &Brief<'_>, whole: Expr, source: Source) -> (Term, Vec<Term>) {
    let whole = desk.step(&brief.scope, &sump::VOLUME, whole, source);
    let band = if brief.stages().len() == 1 {
        whole
    } else {
        desk.step(&brief.scope, &sump::BAND, whole / duty_pumps(brief), Work::Practice)
    };
    (whole, vec![band; brief.pumps.len()])
}
