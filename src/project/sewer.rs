//! A sewer: a tree of reaches that drains to one outlet.

use super::{Economics, Givens, Line, Model, Motor, Stated, Tender};
use crate::diagnostic::Place;
use crate::glossary::reach;
use crate::keyed::keyed;
use crate::reference::sewers::{Condition, System, Toilet};
use crate::sheet::Given;

keyed! {
    /// How a pressure sewer's flows follow from its dwellings.
    pub enum FlowMethod {
        Probabilistic = "probabilistic",
        Rational = "rational",
    }
}

#[derive(Clone, Debug)]
pub struct Sewer {
    pub id: String,
    pub place: Place,
    pub system: Stated<System>,
    pub fluid: usize,
    /// Among the design flows.
    pub flows: usize,
    pub givens: Givens,
    pub method: Option<Stated<FlowMethod>>,
    pub toilet: Toilet,
    /// Whether a vacuum line loses what the liquid alone would, by its class's law.
    pub is_single_phase: bool,
    /// Of its vacuum pumps.
    pub motor: Motor,
    /// The node of the project's pipework that its vacuum tank is.
    pub tank_node: Option<usize>,
    pub site: Option<SiteConditions>,
    /// Whether the other systems are designed and priced beside it.
    pub compares: bool,
    pub junctions: Vec<Junction>,
    /// Each after all that drain into it.
    pub reaches: Vec<Reach>,
    pub tanks: Vec<TankOutlet>,
}

#[derive(Clone, Debug, Default)]
pub struct SiteConditions {
    /// Those that do not follow from the reaches.
    pub stated: Vec<Condition>,
    /// Whether commerce or industry sends it grit or many solids.
    pub has_grit: bool,
}

#[derive(Clone, Debug)]
pub struct Junction {
    pub id: String,
    pub ground: Given,
    pub invert: Option<Given>,
}

#[derive(Clone, Debug)]
pub struct Reach {
    pub line: Line,
    /// Upstream and downstream, among the junctions.
    pub ends: [usize; 2],
    pub givens: Givens,
    /// The reaches that drain into it, and the one that it drains into.
    pub upstream: Vec<usize>,
    pub downstream: Option<usize>,
}

/// A septic tank whose outlet has been surveyed.
#[derive(Clone, Debug)]
pub struct TankOutlet {
    pub id: String,
    pub reach: usize,
    pub chainage: Given,
    pub level: Given,
}

impl Sewer {
    /// Those that end at the outlet.
    pub fn last_reaches(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.reaches.len()).filter(|reach| self.reaches[*reach].downstream.is_none())
    }

    pub fn outlet(&self) -> usize {
        self.reaches.last().map_or(0, |last| last.ends[1])
    }

    /// From `reach` to the outlet.
    pub fn path(&self, reach: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(reach), |reach| self.reaches[*reach].downstream)
    }

    pub fn counts_dwellings(&self) -> bool {
        self.reaches.iter().any(|reach| reach.givens.value(&reach::DWELLINGS).is_some_and(|count| count > 0.0))
    }
}

impl Model {
    /// The project with nothing to build but one sewer, under `system`. Under another system than its own, what the
    /// sewer pins for its own is left to the design.
    pub fn only_sewer(&self, sewer: usize, system: System) -> Self {
        let mut own = Sewer { compares: false, tank_node: None, site: None, ..self.sewers[sewer].clone() };
        if system != own.system.value {
            (own.system.value, own.givens, own.method, own.tanks) = (system, Givens::default(), None, Vec::new());
            own.junctions.iter_mut().for_each(|junction| junction.invert = None);
            for Reach { line, givens, .. } in own.reaches.iter_mut().filter(|reach| reach.line.bore.is_none()) {
                (line.size, line.schedule, line.friction_factor) = (None, None, None);
                givens.0.retain(|given| [&reach::DWELLINGS, &reach::INFLOW].contains(&given.quantity));
            }
        }
        let flows = vec![self.flows[own.flows].clone()];
        let economics =
            Economics { other_costs: Vec::new(), demand_charge: None, fixed_charge: None, ..self.economics.clone() };
        Self {
            sewers: vec![Sewer { flows: 0, ..own }],
            flows,
            economics,
            tender: Tender { extras: Vec::new(), ..self.tender.clone() },
            stations: Vec::new(),
            groups: Vec::new(),
            nodes: Vec::new(),
            lines: Vec::new(),
            pipework: Default::default(),
            air: Default::default(),
            water_supply: None,
            ..self.clone()
        }
    }
}
