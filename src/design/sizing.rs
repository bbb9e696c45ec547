//! Sizes all the lines together, at the design flows. In a loop a line's flow follows from the sizes,
//! so the two are found in turn; a gravity line then grows until the head is enough.

use super::fittings::{self, Neighbours};
use super::heads::is_gravity;
use super::plant::{Plant, State};
use super::selection::{Criteria, Demand, Floor, Selection, Trial};
use super::{Basis, Desk, profile};
use crate::diagnostic::{Diagnostics, problem};
use crate::glossary::{limit, line, node};
use crate::network::{NO_FLOW, Resistance};
use crate::project::pipework::{Role, Side, Zone};
use crate::project::{Line, LocalLosses, Model};
use crate::reference::pipe::Pipe;
use crate::sheet::{Bound, Reason, Rejection, Scope, Sheet};

/// The flow that every line is first sized for, m³/s.
const FIRST_FLOW: f64 = 0.05;
/// After this many rounds a line's design flow may only rise, which ends any swing between two sizes.
const FREE_ROUNDS: usize = 4;

/// What one pass hands to the next.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Carried {
    /// By line.
    pub demands: Vec<Demand>,
    /// By line, and by segment of its profile.
    pub segments: Vec<Vec<Demand>>,
    /// By station.
    pub alarms: Vec<f64>,
}

/// A line's limits, recorded once.
pub(super) fn criteria(desk: &mut Desk<'_>, scope: &Scope, index: usize, fluid: usize) -> Criteria {
    let stated = &desk.model.lines[index];
    let (velocity_limit, size_limit) = match (stated.per_pump, desk.model.pipework.sides[index]) {
        (false, _) => (&limit::MAIN_VELOCITY, &limit::MIN_MAIN_SIZE),
        (true, Side::Suction) => (&limit::SUCTION_VELOCITY, &limit::MIN_CONNECTION_SIZE),
        (true, Side::Discharge) => (&limit::DISCHARGE_VELOCITY, &limit::MIN_CONNECTION_SIZE),
    };
    let max_velocity =
        desk.optional(scope, &stated.max_velocity).unwrap_or_else(|| desk.criterion(fluid, velocity_limit));
    Criteria { max_velocity, least_size: desk.limit(fluid, size_limit) }
}

/// Between two levels, a larger pipe only carries more: its velocity cannot size it.
pub(super) fn refuse_unsizable(model: &Model) -> Result<(), Diagnostics> {
    let (pipework, mut diagnostics) = (&model.pipework, Diagnostics::default());
    for zone in pipework.zones.iter().filter(|zone| zone.lines.iter().any(|line| model.lines[*line].is_unsized())) {
        let [one, other, ..] = pipework.surfaces(zone)[..] else { continue };
        let mut is_left: Vec<bool> = model.lines.iter().map(|line| !line.closed).collect();
        // A dead end's flow is known, and so is that of the line which then becomes one.
        let mut tips = zone.points.clone();
        while let Some(at) = tips.pop() {
            let left: Vec<usize> = pipework.points[at].lines.iter().copied().filter(|line| is_left[*line]).collect();
            if let ([line], Role::Junction) = (&left[..], pipework.points[at].role) {
                is_left[*line] = false;
                tips.push(pipework.across(*line, at));
            }
        }
        let name = |point: usize| &model.nodes[pipework.points[point].node].id;
        for line in zone
            .lines
            .iter()
            .filter(|line| is_left[**line])
            .map(|line| &model.lines[*line])
            .filter(|line| line.is_unsized())
        {
            diagnostics.error(&line.place, problem::unsized_between_levels(&line.id, name(one), name(other)));
        }
    }
    if diagnostics.has_errors() { Err(diagnostics) } else { Ok(()) }
}

pub(super) struct Sizes {
    /// By line: `None` where it states its bore.
    pub selections: Vec<Option<Selection>>,
    /// By line: the flow in one copy that sized it.
    pub flows: Vec<f64>,
    pub plant: Plant,
}

pub(super) fn choose(desk: &mut Desk<'_>, basis: &Basis, carried: &Carried) -> Result<Sizes, Diagnostics> {
    let model = desk.model;
    let (mut flows, mut floors) = (vec![FIRST_FLOW; model.lines.len()], basis.floors.clone());
    let mut selections = select(model, basis, carried, &flows, &floors)?;
    let mut plant = plant(model, basis, carried, &selections);
    if !model.lines.iter().any(|line| line.is_unsized() || line.economic_size) {
        return Ok(Sizes { selections, flows, plant });
    }
    for round in 0.. {
        let state = plant.run_at_design(model)?;
        for (index, flow) in flows.iter_mut().enumerate() {
            let copies = model.pipework.owners[index].map_or(1.0, |group| basis.drives[group].duty.max(1.0));
            *flow = (state.flows[index].abs() / copies).max(if round < FREE_ROUNDS { 0.0 } else { *flow });
        }
        let before = std::mem::replace(&mut selections, select(model, basis, carried, &flows, &floors)?);
        let has_changed =
            |after: &[Option<Selection>]| (0..after.len()).any(|line| pipe(&before, line) != pipe(after, line));
        if !has_changed(&selections) {
            let mut by_gravity = model.pipework.zones.iter().filter(|zone| is_gravity(model, zone)).peekable();
            if by_gravity.peek().is_none() {
                break;
            }
            for zone in by_gravity {
                widen(
                    desk,
                    &Shortage { basis, plant: &plant, state: &state, selections: &selections, zone },
                    &mut floors,
                );
            }
            selections = select(model, basis, carried, &flows, &floors)?;
            if !has_changed(&selections) {
                break;
            }
        }
        plant = self::plant(model, basis, carried, &selections);
    }
    let mut diagnostics = Diagnostics::default();
    for ((line, flow), [from, _]) in model.lines.iter().zip(&flows).zip(&model.pipework.ends) {
        if line.is_unsized() && *flow <= NO_FLOW && (line.closed || model.pipework.zone_at(*from).is_branched()) {
            diagnostics.error(&line.place, problem::no_flow(&line.id));
        }
    }
    if diagnostics.has_errors() { Err(diagnostics) } else { Ok(Sizes { selections, flows, plant }) }
}

pub(super) fn pipe(selections: &[Option<Selection>], line: usize) -> Option<Pipe> {
    selections[line].as_ref().map(|selection| selection.pipe)
}

/// `None` for a line that states its bore.
pub(super) fn trial<'a>(
    model: &'a Model,
    basis: &'a Basis,
    index: usize,
    flow: f64,
    demand: Demand,
) -> Option<Trial<'a>> {
    let stated = Some(&model.lines[index]).filter(|line| line.bore.is_none())?;
    let liquid = Some(&basis.fluids[basis.survey.line_fluids[index]]);
    let class =
        (&model.classes[stated.class], Some(&basis.classes[stated.class]).filter(|class| class.build.is_some())?);
    Some(Trial { stated, class, celsius: basis.celsius(index), liquid, flow, demand })
}

fn select(
    model: &Model,
    basis: &Basis,
    carried: &Carried,
    flows: &[f64],
    floors: &[Option<Floor>],
) -> Result<Vec<Option<Selection>>, Diagnostics> {
    let mut diagnostics = Diagnostics::default();
    let select = |index: usize| {
        let trial = trial(model, basis, index, flows[index], carried.demands[index])?;
        let selection = trial.choose(basis.criteria[index], floors[index].as_ref());
        if selection.is_none() {
            diagnostics.error(&trial.stated.place, problem::no_pipe_left(&model.classes[trial.stated.class].id));
        }
        let selection = selection?;
        let stretches = basis.courses[index].as_ref().map_or(Vec::new(), |course| {
            let lightest = |demand| trial.lightest(selection.pipe.size, demand);
            profile::divide((model, course, index), selection.pipe, &carried.segments[index], lightest)
        });
        Some(Selection { stretches, ..selection })
    };
    let selections = (0..model.lines.len()).map(select).collect();
    if diagnostics.has_errors() { Err(diagnostics) } else { Ok(selections) }
}

pub(super) fn neighbours(basis: &Basis, index: usize, pipe: impl Fn(usize) -> Option<Pipe>) -> Neighbours {
    let streams = &basis.survey.streams;
    let [upstream, downstream] = streams.ends[index];
    [&streams.incoming[upstream], &streams.outgoing[downstream]]
        .map(|lines| lines.iter().copied().filter_map(&pipe).collect())
}

fn plant(model: &Model, basis: &Basis, carried: &Carried, selections: &[Option<Selection>]) -> Plant {
    // The fittings' coefficients are worked as the sheet will work them, on one that is thrown away.
    let mut scratch = Desk::new(model, Sheet::default());
    let spread = |index: usize| {
        let stretches = selections[index].as_ref().map_or(&[][..], |selection| &selection.stretches);
        profile::loss_shares(model, basis, index, pipe(selections, index), stretches)
    };
    let summits = |(index, stated): (usize, &Line)| {
        let inner = stated.profile.get(1..stated.profile.len().checked_sub(1)?).filter(|inner| !inner.is_empty())?;
        Some((index, spread(index).0[1..].iter().copied().zip(inner.iter().map(|post| post.invert.value)).collect()))
    };
    let resistances = |(index, stated): (usize, &Line)| {
        let (own, length) = (pipe(selections, index), spread(index).1);
        let bore = stated.bore.as_ref().map(|bore| bore.value).or(own.map(|pipe| pipe.bore())).unwrap_or(f64::NAN);
        let total_k = (!stated.fittings.is_empty()).then(|| {
            let (scope, neighbours) =
                (&basis.line_scopes[index], || neighbours(basis, index, |line| pipe(selections, line)));
            let bore = scratch.found(scope, &line::INNER_DIAMETER, bore);
            fittings::total_k(&fittings::coefficients(&mut scratch, scope, stated, (own, bore), neighbours))
        });
        let local_share = match &stated.local_losses {
            LocalLosses::OfFittings => 0.0,
            LocalLosses::EquivalentLength(equivalent) => equivalent.value / length,
            LocalLosses::ShareOfFriction(share) => share.value,
        };
        let (class, liquid) = (&basis.classes[stated.class], &basis.fluids[basis.survey.line_fluids[index]]);
        let factor = stated.friction_factor.as_ref().map(|factor| factor.value);
        let total_k = total_k.flatten().map_or(0.0, |sum| sum.value());
        [class.friction, class.aged.unwrap_or(class.friction)].map(|friction| Resistance {
            friction: friction.at_any_flow(length, bore, liquid.kinematic_viscosity.value(), factor),
            length,
            bore,
            friction_share: 1.0 + local_share,
            total_k,
            loss_factor: liquid.loss_factor.value(),
        })
    };
    Plant {
        ground: basis.survey.ground.clone(),
        drives: basis.drives.clone(),
        pipes: model.lines.iter().enumerate().map(resistances).collect(),
        summits: model.lines.iter().enumerate().filter_map(summits).collect(),
        alarms: carried.alarms.clone(),
    }
}

/// A gravity zone, as its present sizes leave it.
struct Shortage<'a> {
    basis: &'a Basis,
    plant: &'a Plant,
    state: &'a State,
    selections: &'a [Option<Selection>],
    zone: &'a Zone,
}

/// For each point that is short of head, rules out the size of the line that loses most on the way to it.
fn widen(
    desk: &mut Desk<'_>,
    Shortage { basis, plant, state, selections, zone }: &Shortage<'_>,
    floors: &mut [Option<Floor>],
) {
    let (model, pipework) = (desk.model, &desk.model.pipework);
    let head = |point: usize| state.heads[point].unwrap_or(f64::NAN);
    let source = head(zone.free_ends[0]);
    for &at in &zone.points {
        let (ground, node) = (plant.ground[at], &model.nodes[pipework.points[at].node]);
        let margin = node
            .outflow
            .as_ref()
            .map_or(1.0, |_| desk.criterion(basis.survey.point_fluids[at], &limit::GRAVITY_MARGIN).value());
        let (lost, available) = (margin * (source - head(at)), source - ground.need);
        // No size mends a point that stands above its source.
        if (ground.is_assumed && node.level.is_none()) || available <= 0.0 || Bound::AtMost.holds(lost, available) {
            continue;
        }
        let feeding = |point: usize| {
            let higher = pipework.points[point].lines.iter().map(|line| (*line, pipework.across(*line, point)));
            let higher =
                higher.filter(|(line, before)| state.flows[*line].abs() > NO_FLOW && head(*before) > head(point));
            higher.max_by(|one, other| state.flows[one.0].abs().total_cmp(&state.flows[other.0].abs()))
        };
        let route = std::iter::successors(feeding(at), |(_, before)| feeding(*before)).map(|(line, _)| line);
        let can_grow = |line: &usize| {
            let is_offered_above = |pipe: Pipe| {
                let class = basis.classes[model.lines[*line].class].build.iter().flat_map(|build| &build.stock);
                class.clone().any(|stock| stock.offered && stock.size > pipe.size)
            };
            model.lines[*line].is_unsized() && pipe(selections, *line).is_some_and(is_offered_above)
        };
        let loss = |line: &usize| (head(pipework.ends[*line][0]) - head(pipework.ends[*line][1])).abs();
        let (growing, fixed): (Vec<usize>, Vec<usize>) = route.partition(can_grow);
        let can_be_mended = margin * fixed.iter().map(loss).sum::<f64>() < available;
        let worst =
            growing.into_iter().max_by(|one, other| loss(one).total_cmp(&loss(other))).filter(|_| can_be_mended);
        if let Some((line, pipe)) = worst.and_then(|line| Some((line, pipe(selections, line)?))) {
            let why = Rejection {
                alternative: pipe.size.into(),
                reason: Reason::LosesTooMuch,
                value: lost,
                limit: available,
                format: node::HEAD_AVAILABLE.format,
            };
            floors[line] = Some((pipe.size, why));
        }
    }
}
