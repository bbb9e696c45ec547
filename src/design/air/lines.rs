//! The air lines of one entry of `blowers`, from the diffusers back.

use std::collections::HashMap;

use super::Brief;
use crate::design::fittings::{self, FittingLoss, Neighbours};
use crate::design::lines::record_size;
use crate::design::section::Section;
use crate::design::selection::{Criteria, Demand, Selection, Trial};
use crate::design::wall::{Strength, strength};
use crate::design::{Class, Desk};
use crate::diagnostic::{Diagnostics, problem};
use crate::formulas::{air as formula, fluid, friction};
use crate::glossary::{air, limit, line, node, rule};
use crate::project::LocalLosses;
use crate::project::air::AirLine;
use crate::sheet::{Expr, Given, Note, Passage, Scope, Term, Work};

#[derive(Clone, Debug)]
pub struct AirFlow {
    /// Among the model's air lines.
    pub index: usize,
    pub scope: Scope,
    pub section: Section,
    selection: Option<Selection>,
    /// In one physical line, at standard conditions.
    pub flow: Term,
    /// At its downstream end, where it is fastest.
    pub velocity: Term,
    pub reynolds: Term,
    pub friction_factor: Term,
    pub fittings: Vec<FittingLoss>,
    pub resistance: Term,
    /// Absolute, upstream and downstream.
    pub pressures: [Term; 2],
    pub drop: Term,
    /// What must be throttled at its start, where another branch needs more.
    pub excess: Option<Term>,
    pub working_pressure: Term,
    pub strength: Option<Strength>,
    /// Its flow; and its wall.
    pub passages: [Passage; 2],
}

#[derive(Clone, Debug)]
pub struct Outlet {
    pub node: usize,
    pub flow: Term,
    pub depth: Option<Term>,
    /// Absolute.
    pub pressure: Term,
    pub passage: Passage,
}

pub(super) struct Network {
    pub lines: Vec<AirFlow>,
    pub outlets: Vec<Outlet>,
    /// At the blowers: the flow of all, and the absolute pressure.
    pub flow: Expr,
    pub pressure: Term,
}

/// What lies beyond a node: the flows that leave it, and the lines among them.
#[derive(Default)]
struct Beyond {
    flows: Vec<Term>,
    lines: Vec<usize>,
}

pub(super) fn work_back(desk: &mut Desk<'_>, brief: &Brief<'_>) -> Result<Network, Diagnostics> {
    let own = desk.model.air.lines.iter().enumerate().filter(|(_, line)| line.blowers == brief.index);
    let (mut lines, mut outlets, mut beyond) = (Vec::new(), Vec::new(), HashMap::<usize, Beyond>::new());
    let mut root = 0;
    for (index, stated) in own.rev() {
        let after = beyond.remove(&stated.downstream).unwrap_or_default();
        let (flows, outlet) = at_node(desk, brief, stated.downstream, after, &mut lines, &mut outlets);
        let worked = work(desk, brief, index, Expr::sum(flows.iter().copied()), outlet)?;
        let before = beyond.entry(stated.upstream).or_default();
        before.flows.extend(if stated.stated.per_pump { flows } else { vec![worked.flow] });
        before.lines.push(lines.len());
        lines.push(worked);
        root = stated.upstream;
    }
    let (flows, pressure) =
        at_node(desk, brief, root, beyond.remove(&root).unwrap_or_default(), &mut lines, &mut outlets);
    lines.reverse();
    outlets.reverse();
    Ok(Network { lines, outlets, flow: Expr::sum(flows), pressure })
}

/// The flows that leave a node, and the absolute pressure that the neediest of them asks there.
fn at_node(
    desk: &mut Desk<'_>,
    brief: &Brief<'_>,
    at: usize,
    mut beyond: Beyond,
    lines: &mut [AirFlow],
    outlets: &mut Vec<Outlet>,
) -> (Vec<Term>, Term) {
    let stated = &desk.model.nodes[at];
    let (scope, start) = (Scope::of("node", &stated.id), desk.mark());
    let mut asked: Vec<Term> = beyond.lines.iter().map(|line| lines[*line].pressures[0]).collect();
    if let Some(outflow) = &stated.outflow {
        let flow = desk.input(&scope, &Given { quantity: &air::OUTFLOW, ..outflow.clone() });
        let depth = desk.optional(&scope, &stated.depth);
        let diffusers = depth.map(|_| desk.or_default(&scope, &air::DIFFUSER_LOSS, &stated.diffuser_loss));
        let more = diffusers.into_iter().chain(desk.optional(&scope, &stated.pressure)).map(Expr::from);
        let parts = [brief.atmosphere.into()].into_iter().chain(depth.map(formula::under_water)).chain(more);
        let pressure = desk.step(&scope, &air::PRESSURE_NEEDED, Expr::sum(parts), Work::Hydrostatics);
        outlets.push(Outlet { node: at, flow, depth, pressure, passage: desk.since(start) });
        beyond.flows.push(flow);
        asked.push(pressure);
    }
    let pressure = if asked.is_empty() { brief.atmosphere.into() } else { Expr::greatest(asked.iter().copied()) };
    let pressure = desk.step(&scope, &air::NODE_PRESSURE, pressure, Work::Energy);
    desk.step(&scope, &node::PRESSURE, pressure - brief.atmosphere, Work::Definition);
    for &line in beyond.lines.iter().filter(|_| asked.len() > 1) {
        let line = &mut lines[line];
        line.excess = Some(desk.step(&line.scope, &air::EXCESS, pressure - line.pressures[0], Work::Energy));
    }
    (beyond.flows, pressure)
}

fn work(
    desk: &mut Desk<'_>,
    brief: &Brief<'_>,
    index: usize,
    total: Expr,
    outlet: Term,
) -> Result<AirFlow, Diagnostics> {
    let (all, start) = (&desk.model.air.lines, desk.mark());
    let AirLine { stated, upstream, downstream, reversed, .. } = &all[index];
    let (scope, class) = (Scope::of("line", &stated.id), &brief.classes[stated.class]);
    let quantity = if *reversed { &air::CARRIED_FLOW } else { &air::FLOW };
    let flow = desk.step(&scope, quantity, if stated.per_pump { total / brief.duty } else { total }, Work::Continuity);
    if *reversed {
        desk.step(&scope, &line::SIGNED_FLOW, -flow, Work::Definition);
    }
    let mass_flow = desk.step(&scope, &air::MASS_FLOW, brief.standard_density * flow, Work::Continuity);
    let density = desk.step(&scope, &air::DENSITY, formula::density::<Term>(outlet, brief.temperature), Work::IdealGas);
    let actual = desk.step(&scope, &air::ACTUAL_FLOW, mass_flow / density, Work::Continuity);

    let max_velocity = desk
        .optional(&scope, &stated.max_velocity)
        .unwrap_or_else(|| desk.criterion_for(brief.fluid, &limit::MAIN_VELOCITY));
    let demand = Demand { shutoff_pressure: brief.guess.pressure, ..Demand::default() };
    let trial = class.build.as_ref().filter(|_| stated.bore.is_none()).map(|_| Trial {
        stated,
        class: (&desk.model.classes[stated.class], class),
        // Air lines are of steel, whose choice does not depend on it.
        celsius: 0.0,
        liquid: None,
        flow: actual.value(),
        demand,
    });
    let none_left = || Diagnostics::only(&stated.place, problem::no_pipe_left(&desk.model.classes[stated.class].id));
    let selection = trial
        .map(|trial| trial.choose(Criteria { max_velocity, least_size: None }, None).ok_or_else(none_left))
        .transpose()?;
    selection.iter().for_each(|selection| record_size(desk, &scope, stated, selection));
    let section = Section::of(desk, &scope, stated, selection.as_ref().map(|selection| selection.pipe));
    let Section { length, bore, .. } = section;
    let velocity = desk.step(&scope, &line::VELOCITY, fluid::velocity(actual, bore), Work::Continuity);
    desk.check(&rule::VELOCITY, velocity, max_velocity);
    let viscosity = desk.step(
        &scope,
        &air::KINEMATIC_VISCOSITY,
        fluid::kinematic_viscosity(brief.viscosity, density),
        Work::Definition,
    );
    let reynolds = desk.step(&scope, &line::REYNOLDS, friction::reynolds(velocity, bore, viscosity), Work::Definition);
    let friction_factor = desk
        .optional(&scope, &stated.friction_factor)
        .unwrap_or_else(|| class.friction.gas_factor(desk, &scope, bore, reynolds));

    let neighbours = || -> Neighbours {
        let meeting = |meets: &dyn Fn(&AirLine) -> bool| {
            all.iter().zip(&brief.guess.pipes).filter(|(line, _)| meets(line)).filter_map(|(_, pipe)| *pipe).collect()
        };
        [meeting(&|line| line.downstream == *upstream), meeting(&|line| line.upstream == *downstream)]
    };
    let fittings = fittings::coefficients(desk, &scope, stated, (section.pipe(), bore), neighbours);
    let total_k = fittings::total_k(&fittings).map(|sum| desk.step(&scope, &line::TOTAL_K, sum, Work::Crane));
    let resistance = match &stated.local_losses {
        LocalLosses::OfFittings => total_k.into_iter().fold(friction_factor * (length / bore), |sum, k| sum + k),
        LocalLosses::EquivalentLength(more) => friction_factor * ((length + desk.input(&scope, more)) / bore),
        LocalLosses::ShareOfFriction(share) => {
            friction_factor * (length / bore) * (Expr::from(1.0) + desk.input(&scope, share))
        }
    };
    let resistance = desk.step(&scope, &air::RESISTANCE, resistance, Work::Darcy);
    let known = [outlet, mass_flow, bore, brief.temperature, resistance];
    let solution = formula::solve_isothermal(known.map(Term::value));
    let inlet = desk.solved(
        &scope,
        &air::INLET_PRESSURE,
        solution,
        |inlet| formula::isothermal(inlet, known),
        Work::IdealGas.into(),
    );
    let drop = desk.step(&scope, &air::PRESSURE_DROP, inlet - outlet, Work::Definition);
    let working_pressure = desk.step(&scope, &line::WORKING_PRESSURE, inlet - brief.atmosphere, Work::Definition);
    Ok(AirFlow {
        index,
        scope,
        section,
        selection,
        flow,
        velocity,
        reynolds,
        friction_factor,
        fittings,
        resistance,
        pressures: [inlet, outlet],
        drop,
        excess: None,
        working_pressure,
        strength: None,
        passages: [desk.since(start), Passage::default()],
    })
}

pub(super) fn check_walls(
    desk: &mut Desk<'_>,
    classes: &[Class],
    lines: &mut [AirFlow],
    pressure: Term,
    temperature: Term,
) {
    for line in lines {
        let (stated, start) = (&desk.model.air.lines[line.index].stated, desk.mark());
        let made = classes[stated.class].build.as_ref().zip(line.selection.as_ref().zip(line.section.made));
        line.strength = made.map(|(build, (selection, made))| {
            let working = line.working_pressure;
            let load = strength::Load {
                working,
                shutoff: pressure,
                greatest: pressure,
                lowest: None,
                lasting_vacuum: None,
                temperature,
            };
            strength::check(desk, &line.scope, (stated, build), selection.chosen(made), load)
        });
        if line.strength.is_none() {
            desk.remark(&rule::WALL, &line.scope, &line::WALL, Note::NoWall);
        }
        line.passages[1] = desk.since(start);
    }
}
