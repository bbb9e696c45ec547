//! How the pumps cycle in the sump as built, and how long the water stays in it.

use super::pace::Pace;
use super::{Brief, Footprint, Levels};
use crate::design::Desk;
use crate::formulas::sump as formula;
use crate::glossary::{cycle, limit, rule, sump};
use crate::project::Sequence;
use crate::sheet::{Bound, Expr, Mark, Note, Passage, Scope, Source, Term, Work};

/// One pump filling and emptying its band.
#[derive(Clone, Debug)]
pub struct Cycle {
    pub net_inflow: Term,
    pub off_time: Term,
    pub on_time: Term,
    pub period: Term,
    pub starts: Term,
    pub passage: Passage,
}

/// The station at one inflow.
#[derive(Clone, Debug)]
pub struct Operation {
    pub inflow: Term,
    /// Pumps that run without stopping.
    pub continuous: usize,
    /// Pumps that start and stop.
    pub cycling: usize,
    /// The next pump's cycle, if there is inflow left for it and it can keep up.
    pub cycle: Option<Cycle>,
}

#[derive(Clone, Debug, Default)]
pub struct Cycles {
    pub pace: Pace,
    /// By group, at the inflow that makes the cycle shortest. Empty with no active volume.
    pub worst: Vec<Cycle>,
    /// At the least, mean and greatest inflow.
    pub operations: Vec<Operation>,
    pub shortest: Option<Term>,
    pub checks: Passage,
    pub retention: Passage,
}

pub(super) fn analyse(
    desk: &mut Desk<'_>,
    brief: &Brief<'_>,
    footprint: &Footprint,
    levels: &Levels,
    pace: Pace,
) -> Cycles {
    let mut cycles = if levels.volume.value() > 0.0 {
        cycles(desk, brief, levels, pace)
    } else {
        let start = desk.mark();
        desk.remark(&rule::CYCLE, &brief.scope, &sump::SHORTEST_CYCLE, Note::NoActiveVolume);
        Cycles { checks: desk.since(start), ..Cycles::default() }
    };
    cycles.retention = retention(desk, brief, footprint, levels);
    cycles
}

fn cycles(desk: &mut Desk<'_>, brief: &Brief<'_>, levels: &Levels, pace: Pace) -> Cycles {
    let (scope, inflow, fluid) = (&brief.scope, brief.inflow, brief.station.fluid);
    let mut worst = Vec::new();
    for ((group, band), &flow) in brief.pumps.iter().zip(&levels.bands).zip(&pace.alone) {
        let (scope, start) = (group.scope.part("sump.at_worst"), desk.mark());
        let half = desk.step(&scope, &cycle::WORST_INFLOW, flow / 2.0, Work::Guidelines.at("13.6"));
        worst.push(cycle(desk, start, &scope, *band, flow, half));
    }
    let named = [("at_min", inflow.min), ("at_mean", inflow.mean), ("at_max", Some(inflow.max))];
    let operations: Vec<Operation> = named
        .into_iter()
        .filter_map(|(name, inflow)| Some(operation(desk, brief, levels, &pace.stages, &scope.part(name), inflow?)))
        .collect();

    let start = desk.mark();
    let of_one_pump = brief.pumps.iter().zip(&worst).map(|(group, cycle)| {
        if brief.station.alternation { group.installed * cycle.period } else { cycle.period.into() }
    });
    let shortest = desk.step(scope, &sump::SHORTEST_CYCLE, Expr::least(of_one_pump), Work::Guidelines.at("13.6"));
    let starts = desk.step(scope, &sump::STARTS_PER_HOUR, formula::starts_per_hour(shortest), Work::Definition);
    desk.check_limit(&rule::CYCLE, shortest, fluid, &limit::MIN_CYCLE);
    desk.check_limit(&rule::STARTS, starts, fluid, &limit::MAX_STARTS);
    check_least_inflow(desk, brief, inflow.min.and(operations.first()));
    Cycles {
        pace,
        worst,
        operations,
        shortest: Some(shortest),
        checks: desk.since(start),
        retention: Passage::default(),
    }
}

fn cycle(desk: &mut Desk<'_>, start: Mark, scope: &Scope, band: Term, pump_flow: Term, net_inflow: Term) -> Cycle {
    let times = [formula::off_time(band, net_inflow), formula::on_time(band, pump_flow, net_inflow)];
    timed(desk, start, scope, net_inflow, times, Work::Guidelines.at("13.7"))
}

/// Each pump slows the rise through its band, until the last of them turns it, and all empty the sump together.
fn common_cycle(desk: &mut Desk<'_>, scope: &Scope, bands: &[Term], flows: &[Term], inflow: Term) -> Cycle {
    let less = |count: usize| flows[..count].iter().fold(Expr::from(inflow), |left, flow| left - *flow);
    let rising = (1..bands.len()).map(|stage| bands[stage] / less(stage));
    let falling = Expr::sum(bands.iter().copied()) / (Expr::sum(flows.iter().copied()) - inflow);
    let times = [formula::off_time(bands[0], inflow), Expr::sum(rising.chain([falling]))];
    timed(desk, desk.mark(), scope, inflow, times, Work::Continuity.into())
}

fn timed(
    desk: &mut Desk<'_>,
    start: Mark,
    scope: &Scope,
    net_inflow: Term,
    [off, on]: [Expr; 2],
    source: Source,
) -> Cycle {
    let off_time = desk.step(scope, &cycle::OFF_TIME, off, source);
    let on_time = desk.step(scope, &cycle::ON_TIME, on, source);
    let period = desk.step(scope, &cycle::PERIOD, off_time + on_time, source);
    let starts = desk.step(scope, &cycle::STARTS, formula::starts_per_hour(period), Work::Definition);
    Cycle { net_inflow, off_time, on_time, period, starts, passage: desk.since(start) }
}

/// Each pump that the inflow keeps busy runs on; the next one cycles on what is left.
fn operation(
    desk: &mut Desk<'_>,
    brief: &Brief<'_>,
    levels: &Levels,
    flows: &[Term],
    scope: &Scope,
    inflow: Term,
) -> Operation {
    let mut left = Expr::from(inflow);
    let mut continuous = 0;
    while let Some(flow) = flows.get(continuous).filter(|flow| Bound::AtLeast.holds(left.value(), flow.value())) {
        left = left - *flow;
        continuous += 1;
    }
    let Some(&flow) = flows.get(continuous).filter(|_| left.value() > 1e-9 * inflow.value()) else {
        return Operation { inflow, continuous, cycling: 0, cycle: None };
    };
    if continuous > 0 && brief.stated.sequence() == Sequence::CommonStop {
        let cycle = common_cycle(desk, scope, &levels.stage_bands[..=continuous], &flows[..=continuous], inflow);
        return Operation { inflow, continuous: 0, cycling: continuous + 1, cycle: Some(cycle) };
    }
    let start = desk.mark();
    let net = if continuous == 0 { inflow } else { desk.step(scope, &cycle::NET_INFLOW, left, Work::Continuity) };
    Operation {
        inflow,
        continuous,
        cycling: 1,
        cycle: Some(cycle(desk, start, scope, levels.stage_bands[continuous], flow, net)),
    }
}

/// Sewage must not stand for long, nor a pump run for only a moment.
fn check_least_inflow(desk: &mut Desk<'_>, brief: &Brief<'_>, least: Option<&Operation>) {
    let (scope, fluid) = (brief.scope.part("at_min"), brief.station.fluid);
    if let Some(longest) = desk.limit(fluid, &limit::MAX_OFF_TIME) {
        match least {
            Some(Operation { continuous: 0, cycle: Some(cycle), .. }) => {
                desk.check(&rule::OFF_TIME, cycle.off_time, longest)
            }
            Some(Operation { continuous: 0, .. }) => {
                desk.remark(&rule::OFF_TIME, &scope, &cycle::OFF_TIME, Note::NeverFills)
            }
            Some(_) => desk.remark(&rule::OFF_TIME, &scope, &cycle::OFF_TIME, Note::RunsContinuously),
            None => desk.remark(&rule::OFF_TIME, &scope, &cycle::OFF_TIME, Note::NoLeastInflow),
        }
    }
    if let Some(shortest) = desk.limit(fluid, &limit::MIN_ON_TIME) {
        match least {
            Some(Operation { cycle: Some(cycle), .. }) => desk.check(&rule::ON_TIME, cycle.on_time, shortest),
            Some(Operation { continuous: 1.., .. }) => {
                desk.remark(&rule::ON_TIME, &scope, &cycle::ON_TIME, Note::RunsContinuously)
            }
            _ => desk.remark(&rule::ON_TIME, &scope, &cycle::ON_TIME, Note::NoLeastInflow),
        }
    }
}

/// The true retention counts the water below the stop level too.
fn retention(desk: &mut Desk<'_>, brief: &Brief<'_>, footprint: &Footprint, levels: &Levels) -> Passage {
    let (scope, inflow, fluid, start) = (&brief.scope, brief.inflow, brief.station.fluid, desk.mark());
    desk.step(
        &scope.part("at_max"),
        &cycle::FILL_TIME,
        formula::off_time(levels.volume, inflow.max),
        Work::Guidelines.at("13.7.2"),
    );
    let dead = desk.step(scope, &sump::DEAD_VOLUME, footprint.area * (levels.stop - levels.floor), Work::Geometry);
    let usual = inflow.mean.or(inflow.min.filter(|least| least.value() > 0.0)).unwrap_or(inflow.max);
    let time = desk.step(scope, &sump::RETENTION, (levels.volume + dead) / usual, Work::Definition);
    desk.check_limit(&rule::RETENTION, time, fluid, &limit::MAX_RETENTION);
    // Bays and trenches have checks of their own.
    if let Some(fastest) =
        (!brief.stated.shape().is_standard()).then(|| desk.limit(fluid, &limit::APPROACH_VELOCITY)).flatten()
    {
        let section = footprint.plan.span() * (levels.stop - levels.floor);
        let approach = desk.step(scope, &sump::APPROACH_VELOCITY, brief.flow / section, Work::Continuity);
        desk.check(&rule::APPROACH_VELOCITY, approach, fastest);
    }
    desk.since(start)
}
