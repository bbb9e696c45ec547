//! A project as typed values, each with the place that it came from. Nothing is defaulted here:
//! the design does that, so that every default is on the sheet.

pub mod air;
mod class;
mod demand;
mod economics;
mod info;
pub mod look;
pub mod pipework;
mod prices;
mod protection;
mod pumps;
mod sewer;
mod shortcut;
mod station;
mod upkeep;

pub use class::{FrictionLaw, Joints, PipeClass, WallMethod, WaveDiameter};
pub use demand::{CurrentPumps, DesignFlow, Facility, Feeder, Givens, Projection, UserClass, Water, WaterSupply};
pub use economics::{Base, Economics, MarkupStep, Outlay, Replacement, TariffPeriod};
pub use info::{Info, Language, NumberPart, Signatory};
pub use prices::{Analyses, Analysis, Cost, Extra, ExtraPart, Phrase, Price, Rate, Resource, ResourceKind, Tender};
pub use protection::{AirVessel, Closure, HandMethod, Post, PowerSupply, ReliefValve, Surge};
pub use pumps::{Column, Curve, CurveFit, CurveRow, Motor, Performance, PumpGroup, Quote};
pub use sewer::{FlowMethod, Junction, Reach, Sewer, SiteConditions, TankOutlet};
pub use shortcut::Shortcut;
pub use station::{Inflow, Layout, Period, Sequence, Shape, Station, Sump, VolumeMethod};
pub use upkeep::{Kit, OwnSpare, OwnTask, TaskChange, Upkeep};

use crate::diagnostic::Place;
use crate::reference::Service;
use crate::reference::fittings::FittingKind;
use crate::reference::laying::Soil;
use crate::reference::pipe::{Schedule, Size};
use crate::sheet::Given;
use crate::sources::Sources;
use crate::units::chainage_text;
use pipework::{Pipework, Role};

/// Something other than a quantity that the project states.
#[derive(Clone, Debug, PartialEq)]
pub struct Stated<T> {
    pub value: T,
    pub place: Place,
}

/// Everything that a project's files say. Its lists refer to each other by position.
#[derive(Clone, Debug)]
pub struct Model {
    /// The project's own file.
    pub file: Place,
    pub sources: Sources,
    pub info: Info,
    pub look: look::Look,
    pub site: Site,
    /// The liquids.
    pub fluids: Vec<Fluid>,
    pub classes: Vec<PipeClass>,
    pub stations: Vec<Station>,
    /// Every station's pumps, station by station.
    pub groups: Vec<PumpGroup>,
    /// Every node that a line or station names.
    pub nodes: Vec<Node>,
    /// The lines that carry a liquid.
    pub lines: Vec<Line>,
    pub pipework: Pipework,
    pub air: air::Air,
    pub flows: Vec<DesignFlow>,
    pub sewers: Vec<Sewer>,
    pub water_supply: Option<WaterSupply>,
    /// Overrides for every fluid.
    pub limits: Vec<Given>,
    pub estimating: Vec<Given>,
    pub shortcuts: Vec<Shortcut>,
    pub prices: Vec<Price>,
    pub analyses: Analyses,
    pub tender: Tender,
    pub economics: Economics,
    pub upkeep: Upkeep,
    /// Where the project is only that, it has no other lines, and no fluids, nodes or machines.
    pub line_list: Option<LineList>,
}

/// Lines of stated sizes, with no hydraulic data: they are measured and priced, and not solved.
#[derive(Clone, Debug)]
pub struct LineList {
    pub fluids: Vec<Fluid>,
    /// Each with the names of its ends, where it gives them.
    pub lines: Vec<(Line, [Option<String>; 2])>,
}

impl Model {
    /// What the tags of a group's pumps start with.
    pub fn pump_prefix(&self, group: usize) -> String {
        let stated = &self.groups[group];
        let several = self.groups_of(stated.station).len() > 1;
        let station = &self.stations[stated.station].id;
        stated
            .tag
            .clone()
            .unwrap_or_else(|| if several { format!("{station}-B{}", stated.id) } else { format!("{station}-B") })
    }

    /// Whether a point is a tank or a demand that one line reaches, so that a valve on that line shuts it off.
    pub fn is_lone_outlet(&self, at: usize) -> bool {
        let point = &self.pipework.points[at];
        let takes_water = matches!(point.role, Role::Tank | Role::Outfall) || self.nodes[point.node].outflow.is_some();
        takes_water && point.lines.len() == 1 && !point.is_port
    }

    /// Where a station's surge device stands: at `node`, or else at the pumps' header. `None` if that is not a
    /// junction of its main.
    pub fn device_point(&self, station: usize, node: Option<&Stated<String>>) -> Option<usize> {
        let (pipework, mut groups) = (&self.pipework, self.groups_of(station));
        let at = node.map_or(Some(pipework.header(groups.start)), |node| {
            self.nodes.iter().position(|own| own.id == node.value)
        })?;
        let point = &pipework.points[at];
        let is_fed = groups.any(|group| pipework.points[pipework.ports[group].discharge].zone == point.zone);
        (is_fed && point.role == Role::Junction && point.lines.iter().any(|line| !self.lines[*line].per_pump))
            .then_some(at)
    }

    /// By station; zero for a booster.
    pub fn stop_levels(&self) -> Vec<f64> {
        self.stations.iter().map(|station| station.sump.as_ref().map_or(0.0, |sump| sump.stop_level.value)).collect()
    }

    /// The positions of one station's groups of pumps.
    pub fn groups_of(&self, station: usize) -> std::ops::Range<usize> {
        self.groups.partition_point(|group| group.station < station)
            ..self.groups.partition_point(|group| group.station <= station)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Site {
    pub altitude: Option<Given>,
    pub air_pressure: Option<Given>,
    pub soil: Option<Stated<Soil>>,
    pub soil_bearing: Option<Given>,
}

#[derive(Clone, Debug)]
pub struct Fluid {
    pub id: String,
    pub name: Option<String>,
    pub service: Service,
    /// Stands for the service in line numbers.
    pub code: Option<String>,
    pub temperature: Option<Given>,
    pub density: Option<Given>,
    pub kinematic_viscosity: Option<Given>,
    pub dynamic_viscosity: Option<Given>,
    pub vapour_pressure: Option<Given>,
    pub bulk_modulus: Option<Given>,
    pub loss_factor: Option<Given>,
    /// Overrides for this fluid alone.
    pub limits: Vec<Given>,
}

#[derive(Clone, Debug, Default)]
pub struct Node {
    pub id: String,
    pub elevation: Option<Given>,
    pub level: Option<Given>,
    pub pressure: Option<Given>,
    pub outflow: Option<Given>,
    pub inflow: Option<Given>,
    /// Of water over an air outlet, and what its diffusers lose.
    pub depth: Option<Given>,
    pub diffuser_loss: Option<Given>,
    /// Whether its level or outflow follows from a well, a vacuum tank or a table of users, and so is a step.
    pub is_derived: bool,
}

#[derive(Clone, Debug)]
pub struct Line {
    pub id: String,
    pub place: Place,
    /// Its position among all the project's lines, of air too.
    pub row: usize,
    pub class: usize,
    pub fluid: Option<usize>,
    pub per_pump: bool,
    pub buried: bool,
    pub closed: bool,
    /// Its sizes are compared by their yearly cost.
    pub economic_size: bool,
    pub length: Given,
    /// Of an existing pipe, in place of a size.
    pub bore: Option<Given>,
    pub size: Option<Stated<Size>>,
    pub schedule: Option<Stated<Schedule>>,
    pub max_velocity: Option<Given>,
    pub friction_factor: Option<Given>,
    pub fittings: Vec<Fitting>,
    pub local_losses: LocalLosses,
    /// From its `from` to its `to`; empty if it has none.
    pub profile: Vec<Post>,
    pub closure: Option<Box<Closure>>,
    pub soil_bearing: Option<Box<Given>>,
    pub drawing: Option<String>,
    pub notes: Option<String>,
}

impl Line {
    /// Whether the design chooses its size.
    pub fn is_unsized(&self) -> bool {
        self.size.is_none() && self.bore.is_none()
    }

    /// `IMP 1+250.00`.
    pub fn post_name(&self, post: usize) -> String {
        format!("{} {}", self.id, chainage_text(self.profile[post].chainage.value))
    }

    /// Whether the pipe is in a trench from each post of its profile to the next, and how long that is.
    pub fn segments(&self) -> impl Iterator<Item = (bool, f64)> {
        self.profile.array_windows().map(|[one, next]| (one.is_buried() || next.is_buried(), next.along - one.along))
    }

    /// Whether a valve lets water through it one way only.
    pub fn is_one_way(&self) -> bool {
        self.fittings.iter().any(|fitting| matches!(fitting.kind, FittingKind::CheckValve | FittingKind::FootValve))
    }
}

/// Where a line's local losses come from. Its fittings are bought in any case.
#[derive(Clone, Debug, PartialEq)]
pub enum LocalLosses {
    OfFittings,
    /// Of the fittings alone, beyond the line's own length.
    EquivalentLength(Given),
    ShareOfFriction(Given),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Fitting {
    pub kind: FittingKind,
    pub count: u32,
    pub k: Option<Given>,
    /// A cone's other end.
    pub other_size: Option<Size>,
    pub angle: Option<Given>,
}
