//! The design: one module a stage, each writing its steps on the sheet.
//!
//! What no choice of pipe changes comes first. Size, flow, wall and pressure depend on each other,
//! so the other stages are run again until the pipes stop changing, and only that last pass is kept.

mod air;
mod alternatives;
mod anchors;
mod class;
mod curve;
mod demand;
mod desk;
mod duty;
mod fittings;
mod flows;
mod fluid;
mod friction;
mod grade;
mod heads;
mod lines;
mod listed;
pub mod motor;
pub mod plant;
mod points;
mod profile;
mod pumps;
mod running;
mod runs;
mod section;
mod selection;
pub mod sewers;
mod site;
mod sizing;
mod steady;
mod sump;
mod supply;
mod supports;
pub mod surge;
mod survey;
pub mod tariff;
mod wall;
pub mod water;
mod wave;

pub use air::{Aeration, AirFlow};
pub use alternatives::Burden;
pub use anchors::Anchorage;
pub use class::Class;
pub use desk::Desk;
pub use duty::{Duty, Pumps, Rate};
pub use fittings::FittingLoss;
pub use flows::{Flows, Found};
pub use fluid::Fluid;
pub use grade::Grade;
pub use heads::{Heads, Lift, Loop, PointHead};
pub use lines::Hydraulics;
pub use plant::{Case, Company};
pub use points::PointNeed;
pub use profile::{Course, Fitted, Spread, StopKind};
pub use pumps::{Comparison, Corner, CornerPoint, Installation, Machine, Offer};
pub use running::Running;
pub use runs::{EndKind, Length, Run};
pub use section::{Made, Section};
pub use selection::Floor;
pub use site::Site;
pub use sump::{Cycle, Day, Dividers, Intake, Mouth, Plan, Sump};
pub use supply::Supply;
pub use supports::Supports;
pub use wall::{Downsurge, Held, Rule, Strength, SurgeRoom, Wall};
pub use wave::Wave;

use crate::diagnostic::{Diagnostics, problem};
use crate::project::pipework::Role;
use crate::project::{Feeder, Model};
use crate::sheet::{Passage, Scope, Sheet};
use curve::Characteristic;
use plant::{Drive, Plant, State};
use running::Output;
use selection::{Criteria, Demand, Selection};
use sizing::Carried;
use surge::{Review, Scene, Study};
use survey::Survey;

/// After this many passes a line's pressures may only rise, which ends any swing between two pipes.
const FREE_PASSES: usize = 8;
const MOST_PASSES: usize = 200;
/// About what an existing line and its node put on the sheet.
const ITEMS_PER_LINE: usize = 22;

/// What no choice of pipe changes. Each list runs beside the model's list of the same things.
#[derive(Clone, Debug)]
pub struct Basis {
    pub site: Site,
    pub fluids: Vec<Fluid>,
    pub classes: Vec<Class>,
    /// By station.
    pub duties: Vec<Duty>,
    /// By group.
    pub pumps: Vec<Pumps>,
    pub characteristics: Vec<Characteristic>,
    pub drives: Vec<Drive>,
    pub survey: Survey,
    /// By node.
    pub node_scopes: Vec<Scope>,
    /// By line.
    pub line_scopes: Vec<Scope>,
    pub criteria: Vec<Criteria>,
    pub courses: Vec<Option<Box<Course>>>,
    floors: Vec<Option<Floor>>,
    /// By entry of `blowers`.
    pub aerations: Vec<Aeration>,
    /// By line of a line list.
    listed: Vec<listed::Listed>,
    /// By design flow.
    pub demands: Vec<demand::Demand>,
    pub sewers: Vec<sewers::Sewer>,
    pub water: Option<water::Water>,
}

impl Basis {
    fn celsius(&self, line: usize) -> f64 {
        self.fluids[self.survey.line_fluids[line]].temperature.value()
    }
}

/// What follows from one choice of pipes.
#[derive(Clone, Debug)]
pub struct Pass {
    pub plant: Plant,
    state: State,
    pub flows: Flows,
    pub heads: Heads,
    /// By line.
    design_flows: Vec<f64>,
    pub hydraulics: Vec<Hydraulics>,
    selections: Vec<Option<Selection>>,
    pub spreads: Vec<Option<Box<Spread>>>,
    pub grades: Vec<Option<Box<Grade>>>,
    pub waves: Vec<Option<Box<Wave>>>,
    pub walls: Vec<Result<Box<Wall>, Passage>>,
    /// Of the mains.
    pub studies: Vec<Study>,
    /// By station.
    pub outputs: Vec<Output>,
    pub sumps: Vec<Option<Sump>>,
    pub governing: Vec<Passage>,
    /// By point of the pipework.
    pub needs: Vec<Option<PointNeed>>,
    /// By group.
    pub running: Vec<Running>,
    pub machines: Vec<Option<Machine>>,
}

/// Handles on the sheet's results, for the stages that follow.
#[derive(Clone, Debug)]
pub struct Design {
    pub basis: Basis,
    pub pass: Pass,
    /// By station, where it has an inflow pattern.
    pub days: Vec<Option<Day>>,
    /// By study.
    pub reviews: Vec<Review>,
    /// The air valves and drains of each surveyed line.
    pub fitted: Vec<(usize, Fitted)>,
    pub anchorages: Vec<Anchorage>,
    pub supports: Vec<Supports>,
    pub supplies: Vec<Supply>,
    /// Of an industrial supply: its existing pumps, and their checks with its wells'.
    pub existing: (Vec<water::Existing>, Passage),
}

impl Design {
    pub fn device(&self, study: usize, position: usize) -> Option<&surge::Device> {
        self.pass.studies[study].simulation.as_ref()?.devices.get(position)
    }

    /// A tag for each pump of a group, standby included: `EB-1-B-1`.
    pub fn pump_tags(&self, model: &Model, group: usize) -> Vec<String> {
        let prefix = model.pump_prefix(group);
        (1..=self.basis.pumps[group].installed_count()).map(|number| format!("{prefix}-{number}")).collect()
    }
}

/// `floors` rules out, by line, the sizes that cost more in a year than a larger one.
pub fn design(model: &Model, floors: Vec<Option<Floor>>) -> Result<(Design, Sheet), Diagnostics> {
    sizing::refuse_unsizable(model)?;
    let mut desk = Desk::new(model, Sheet::default());
    let basis = basis(&mut desk, floors)?;
    let lines = model.lines.len();
    let mut carried = Carried {
        demands: vec![Demand::default(); lines],
        segments: vec![Vec::new(); lines],
        alarms: model.stop_levels(),
    };
    for round in 0..MOST_PASSES {
        let mut trial = Desk::new(model, desk.sheet.with_room(ITEMS_PER_LINE * model.lines.len()));
        let pass = pass(&mut trial, &basis, &carried)?;
        trial.sound()?;
        let next = carry(model, &pass, &carried, round >= FREE_PASSES);
        if next == carried {
            let design = finish(&mut trial, basis, pass);
            return trial.sound().map(|()| (design, trial.sheet));
        }
        carried = next;
    }
    Err(Diagnostics::only(&model.file, problem::not_converged("size")))
}

/// What follows from the pipes, and changes none of them.
fn finish(desk: &mut Desk<'_>, basis: Basis, pass: Pass) -> Design {
    let model = desk.model;
    let days = (0..model.stations.len()).map(|station| sump::simulate(desk, &basis, &pass, station)).collect();
    let Pass { state, running, flows, hydraulics, sumps, needs, spreads, selections, waves, grades, .. } = &pass;
    let upstream = heads::Upstream { basis: &basis, state, running, flows, hydraulics, sumps, needs, spreads };
    let loads = steady::Loads { heads: &pass.heads.points, machines: &pass.machines };
    let steady = steady::Steady { upstream: &upstream, loads, selections, waves, grades };
    let reviews =
        surge::review(desk, Scene { steady: &steady, plant: &pass.plant, lifts: &pass.heads.lifts }, &pass.studies);
    let fit = |line: usize| {
        let (course, bore) = (basis.courses[line].as_ref()?, hydraulics[line].section.bore);
        Some((line, profile::fit(desk, course, basis.survey.line_fluids[line], bore)))
    };
    let fitted = (0..model.lines.len()).filter_map(fit).collect();
    let supplies = supply::design(desk, &basis, &pass);
    let existing = water::review(desk, &basis, &pass);
    let design =
        Design { existing, basis, pass, days, reviews, fitted, anchorages: Vec::new(), supports: Vec::new(), supplies };
    let runs = design.new_runs(model);
    let anchorages = runs.iter().enumerate().filter_map(|(position, run)| anchors::of(desk, position, run)).collect();
    let supports = runs
        .iter()
        .enumerate()
        .filter_map(|(position, run)| supports::of(desk, &design.basis, position, run))
        .collect();
    Design { anchorages, supports, ..design }
}

fn carry(model: &Model, pass: &Pass, before: &Carried, only_rising: bool) -> Carried {
    let raised = |demand: Demand, before: Option<&Demand>| {
        before.filter(|_| only_rising).map_or(demand, |before| demand.max(*before))
    };
    let demand = |(wall, before): (&Result<Box<Wall>, Passage>, &Demand)| {
        wall.as_ref().map_or(*before, |wall| raised(wall.demand, Some(before)))
    };
    let segments = |(wall, before): (&Result<Box<Wall>, Passage>, &Vec<Demand>)| {
        let own = wall.iter().flat_map(|wall| &wall.segments);
        own.enumerate().map(|(segment, demand)| raised(*demand, before.get(segment))).collect()
    };
    let mut alarms = before.alarms.clone();
    for station in
        model.pipework.points.iter().filter(|point| point.role == Role::Outfall).filter_map(|point| point.sump_of)
    {
        let alarm = pass.sumps[station].as_ref().map_or(0.0, |sump| sump.levels.alarm.value());
        alarms[station] = if only_rising { alarm.max(alarms[station]) } else { alarm };
    }
    Carried {
        demands: pass.walls.iter().zip(&before.demands).map(demand).collect(),
        segments: pass.walls.iter().zip(&before.segments).map(segments).collect(),
        alarms,
    }
}

fn basis(desk: &mut Desk<'_>, floors: Vec<Option<Floor>>) -> Result<Basis, Diagnostics> {
    let model = desk.model;
    let site = site::describe(desk);
    let fluids: Vec<Fluid> = (0..model.fluids.len()).map(|index| fluid::describe(desk, index)).collect();
    let classes: Vec<Class> = model.classes.iter().map(|class| class::describe(desk, class)).collect();
    let aerations = (0..model.air.blowers.len())
        .map(|index| air::design(desk, &site, &classes, index))
        .collect::<Result<_, _>>()?;
    let listed = model.line_list.iter().flat_map(|list| list.lines.iter().map(move |(line, _)| (list, line)));
    let listed = listed.map(|(list, line)| listed::describe(desk, &classes, list, line)).collect::<Result<_, _>>()?;
    let counts: Vec<sewers::Count> = model.sewers.iter().map(|sewer| sewers::count(desk, sewer)).collect();
    let counted = |flow: usize| model.sewers.iter().zip(&counts).find(|(sewer, _)| sewer.flows == flow)?.1.dwellings;
    let demands: Vec<_> =
        model.flows.iter().enumerate().map(|(at, flow)| demand::of(desk, flow, counted(at))).collect();
    desk.sound()?;
    let known = sewers::Known { site: &site, fluids: &fluids, classes: &classes, demands: &demands };
    let sewers = model.sewers.iter().zip(counts).map(|(sewer, count)| sewers::design(desk, known, sewer, count));
    let sewers: Vec<sewers::Sewer> = sewers.collect::<Result<_, _>>()?;
    let water = model.water_supply.as_ref().map(|supply| water::design(desk, supply));
    let fed = |station: usize| {
        model.stations[station].feeder.map(|feeder| match feeder {
            Feeder::Flow(flow) => demands[flow].flows,
            Feeder::Sewer(sewer) => sewers[sewer].outflow,
        })
    };
    let (duties, pumps): (Vec<Duty>, Vec<Vec<Pumps>>) =
        (0..model.stations.len()).map(|station| duty::set(desk, station, fed(station))).unzip();
    let pumps = pumps.concat();
    let groups = model.groups.iter().zip(&pumps);
    let (characteristics, drives): (Vec<_>, Vec<_>) = groups
        .map(|(group, pumps)| curve::describe(desk, group, pumps, &fluids[model.stations[group.station].fluid]))
        .unzip();
    desk.sound()?;
    let survey = survey::take(desk, &fluids, &drives)?;
    let node_scopes = model.nodes.iter().map(|node| Scope::of("node", &node.id)).collect();
    let line_scopes: Vec<Scope> = model.lines.iter().map(|line| Scope::of("line", &line.id)).collect();
    let criteria = (0..model.lines.len())
        .map(|line| sizing::criteria(desk, &line_scopes[line], line, survey.line_fluids[line]))
        .collect();
    let courses = (0..model.lines.len())
        .map(|line| profile::describe(desk, &line_scopes[line], line, survey.line_fluids[line]))
        .collect();
    Ok(Basis {
        courses,
        site,
        fluids,
        classes,
        duties,
        pumps,
        characteristics,
        drives,
        survey,
        node_scopes,
        line_scopes,
        criteria,
        floors,
        aerations,
        listed,
        demands,
        sewers,
        water,
    })
}

fn pass(desk: &mut Desk<'_>, basis: &Basis, carried: &Carried) -> Result<Pass, Diagnostics> {
    let model = desk.model;
    let sizing::Sizes { selections, flows: design_flows, plant } = sizing::choose(desk, basis, carried)?;
    let state = plant.run(model, &plant.usual(model))?;
    let (running, outputs) = running::record(desk, basis, &state);
    let flows = flows::distribute(desk, basis, &running, &state);
    let analyse = |index: usize| {
        let (scope, flow, pipe) =
            (&basis.line_scopes[index], flows.lines[index].flow, |line| sizing::pipe(&selections, line));
        let case = lines::Case { index, scope, flow, pipe: pipe(index), adopted: Some(&selections[index]) };
        lines::analyse(desk, basis, &case, || sizing::neighbours(basis, index, pipe))
    };
    let hydraulics: Vec<Hydraulics> = (0..model.lines.len()).map(analyse).collect();
    let upstream = sump::Upstream { basis, plant: &plant, running: &running, flows: &flows, hydraulics: &hydraulics };
    let sumps: Vec<Option<Sump>> =
        outputs.iter().enumerate().map(|(station, output)| sump::size(desk, &upstream, station, output.flow)).collect();
    let needs = points::needs(desk, basis, &flows, &sumps);
    let lines = || 0..model.lines.len();
    let spreads: Vec<_> = lines().map(|line| profile::spread(desk, basis, &flows, line, &hydraulics[line])).collect();
    let upstream = heads::Upstream {
        basis,
        spreads: &spreads,
        state: &state,
        running: &running,
        flows: &flows,
        hydraulics: &hydraulics,
        sumps: &sumps,
        needs: &needs,
    };
    let heads = heads::find(desk, &upstream);
    let (machines, governing) = pumps::size(desk, &upstream, &plant, &heads);
    let grades: Vec<_> = lines().map(|line| grade::grade(desk, &upstream, &heads.points, line)).collect();
    let waves: Vec<_> = lines().map(|line| wave::of(desk, &upstream, line)).collect();
    let loads = steady::Loads { heads: &heads.points, machines: &machines };
    let steady = steady::Steady { upstream: &upstream, loads, selections: &selections, waves: &waves, grades: &grades };
    // A head that is no number must not reach the simulation.
    desk.sound()?;
    let studies = surge::study(desk, Scene { steady: &steady, plant: &plant, lifts: &heads.lifts });
    let walls = wall::size(desk, &steady, &studies);
    Ok(Pass {
        state,
        selections,
        spreads,
        grades,
        waves,
        studies,
        plant,
        flows,
        heads,
        design_flows,
        hydraulics,
        walls,
        outputs,
        sumps,
        governing,
        needs,
        running,
        machines,
    })
}
