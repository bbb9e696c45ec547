//! Where a pump runs on its curve: with one to all duty pumps, at the lowest and highest level, in new and aged pipe.

use super::{Brief, Power, power, suction};
use crate::design::Desk;
use crate::design::heads::Upstream;
use crate::design::plant::{Case, Company, Mode, Plant, State};
use crate::design::running::drive_share;
use crate::formulas::pump::static_npsh;
use crate::glossary::{curve, limit, pump, rule, validity};
use crate::project::{Curve, Model};
use crate::sheet::{Note, Passage, Scope, Term, Work};

#[derive(Clone, Debug)]
pub struct Corner {
    pub case: Case,
    /// `None` where the curves do not cross.
    pub point: Option<Point>,
    /// Its figures and their checks; and its motor's.
    pub passages: [Passage; 2],
}

/// Of one pump.
#[derive(Clone, Copy, Debug)]
pub struct Point {
    pub flow: Term,
    pub head: Term,
    pub drive: Option<Term>,
    pub best_share: Option<Term>,
    pub efficiency: Term,
    pub shaft: Term,
    pub npsh_available: Term,
    pub npsh_required: Option<Term>,
}

fn cases(model: &Model, upstream: &Upstream<'_>, brief: &Brief<'_>) -> Vec<Case> {
    let (pipework, station, duty) = (&model.pipework, brief.stated.station, brief.pumps.duty.value() as usize);
    let circuit = &pipework.circuits[pipework.ports[brief.index].circuit];
    let mut lines = circuit.zones.iter().flat_map(|zone| &pipework.zones[*zone].lines).map(|line| &model.lines[*line]);
    let ages = lines.any(|line| line.friction_factor.is_none() && upstream.basis.classes[line.class].aged.is_some());
    let others =
        || circuit.groups.iter().filter(|group| **group != brief.index).map(|group| model.groups[*group].station);
    let with_station = others().any(|other| other == station).then_some((duty, Company::Station));
    let mut cases = Vec::new();
    for (count, company) in (1..=duty).map(|count| (count, Company::Own)).chain(with_station) {
        for is_high in [false, true].into_iter().filter(|is_high| !is_high || brief.sump.is_some()) {
            let pipes = [false, true].into_iter().filter(|is_aged| !is_aged || ages);
            cases.extend(pipes.map(|is_aged| Case { count, company, is_high, is_aged }));
        }
    }
    let shares_a_main =
        brief.sump.is_some() && others().any(|other| other != station && model.stations[other].sump.is_some());
    cases.extend(shares_a_main.then_some(Case { count: 1, company: Company::Alone, is_high: true, is_aged: false }));
    cases
}

/// What every corner starts from.
pub(super) struct Duty<'a> {
    pub curve: &'a Curve,
    pub power: &'a Power,
    pub atmosphere: Term,
}

pub(super) fn survey(
    desk: &mut Desk<'_>,
    upstream: &Upstream<'_>,
    plant: &Plant,
    brief: &Brief<'_>,
    duty: &Duty<'_>,
) -> Vec<Corner> {
    let (model, own) = (desk.model, &brief.pumps.scope);
    let corner = |(number, case): (usize, Case)| {
        let (scope, start) =
            (own.member("corner", case.key()).about(&format!("{} #{number}", own.subject)), desk.mark());
        let scenario = case.scenario(model, plant, brief.index, brief.sump.map(|sump| sump.levels.alarm.value()));
        let solved = (scenario != plant.usual(model)).then(|| plant.run_for(model, &scenario, [brief.index]));
        let point = match solved
            .as_ref()
            .map_or(Some(upstream.state), Option::as_ref)
            .map(|state| (state, state.pumps[brief.index].mode))
        {
            None => Err(Note::NoSteadyState),
            Some((_, Mode::Off(miss))) => Err(miss.into()),
            Some((state, _)) => Ok(point(desk, &scope, brief, duty, state)),
        };
        let point = point.map_err(|note| desk.remark(&rule::CROSSING, &scope, &curve::CLOSURE, note)).ok();
        Corner { case, point, passages: [desk.since(start), Passage::default()] }
    };
    (1..).zip(cases(model, upstream, brief)).map(corner).collect()
}

fn point(desk: &mut Desk<'_>, scope: &Scope, brief: &Brief<'_>, duty: &Duty<'_>, state: &State) -> Point {
    let (found, inlet) = (state.pumps[brief.index], desk.model.pipework.ports[brief.index].inlet);
    let flow = desk.found(scope, &pump::FLOW, found.flow);
    let inlet_head = desk.found(scope, &curve::INLET_HEAD, state.heads[inlet].unwrap_or(f64::NAN));
    let drive = drive_share(desk, scope, found.mode);
    let similar = brief.known.similar(desk, scope, flow, drive);
    let head = brief.known.head(desk, scope, duty.curve, similar);
    let efficiency = similar.efficiency(desk, scope, duty.curve).unwrap_or(duty.power.efficiency);
    let [_, shaft] = power::drawn(desk, scope, brief, [flow, head, efficiency], duty.power.line_shaft);

    let available = static_npsh(duty.atmosphere, inlet_head, brief.pumps.elevation);
    let npsh_available = desk.step(scope, &pump::NPSH_AVAILABLE, available, Work::Energy);
    let npsh_required = similar.npsh_required(desk, scope, duty.curve);
    let npsh_required = npsh_required.or_else(|| desk.shared(&brief.pumps.scope, &brief.stated.npsh_required));
    suction::check_npsh(desk, scope, brief.fluid, npsh_available, npsh_required);

    let best_share =
        brief.known.best_flow.map(|best| desk.step(scope, &curve::FLOW_SHARE, similar.homologous / best, Work::Hi963));
    match best_share {
        Some(share) => {
            let is_mixed = duty
                .power
                .specific_speed
                .is_some_and(|specific| specific.value() > desk.validity(&validity::HIGH_SPECIFIC_SPEED).value());
            let least = if is_mixed { &limit::LEAST_PREFERRED_MIXED } else { &limit::LEAST_PREFERRED };
            desk.check_limit(&rule::LEAST_PREFERRED, share, brief.fluid, least);
            desk.check_limit(&rule::MOST_PREFERRED, share, brief.fluid, &limit::MOST_PREFERRED);
        }
        None => desk.remark(&rule::LEAST_PREFERRED, scope, &curve::FLOW_SHARE, Note::NoBestEfficiency),
    }
    Point { flow, head, drive, best_share, efficiency, shaft, npsh_available, npsh_required }
}

pub(super) fn check_motor(desk: &mut Desk<'_>, corners: &mut [Corner], rating: Term) {
    for corner in corners {
        let start = desk.mark();
        corner.point.iter().for_each(|point| desk.check(&rule::MOTOR_LOAD, point.shaft, rating));
        corner.passages[1] = desk.since(start);
    }
}
