//! How lines, pumps and outlets connect, and whether that is pipework that can be designed.
//!
//! Pumps, sumps, tanks and closed lines cut the lines into zones. The zones that pumps join make a
//! circuit, whose flows depend on nothing outside it.

mod owners;
mod zones;

use crate::diagnostic::{Diagnostics, Place, problem};
use crate::network::components;

/// The connections alone. They are known even where a line's other values are bad, so that both
/// kinds of problem are reported in one run.
#[derive(Clone, Debug, Default)]
pub struct Wiring {
    pub nodes: Vec<NodeWiring>,
    pub lines: Vec<LineWiring>,
    pub groups: Vec<GroupWiring>,
}

impl Wiring {
    fn lines_by_id(&self) -> Vec<usize> {
        let mut lines: Vec<usize> = (0..self.lines.len()).collect();
        lines.sort_by_key(|line| &self.lines[*line].id);
        lines
    }
}

#[derive(Clone, Debug)]
pub struct NodeWiring {
    pub id: String,
    /// Where it is declared, or else first named.
    pub place: Place,
    pub states: NodeKeys,
    /// The station whose sump it is.
    pub sump_of: Option<usize>,
}

/// Which keys a node's entry holds.
#[derive(Clone, Copy, Debug, Default)]
pub struct NodeKeys {
    pub id: bool,
    pub level: bool,
    pub pressure: bool,
    pub outflow: bool,
    /// An `outflow` of zero: a plain junction, or a dead end that is meant.
    pub no_outflow: bool,
    pub inflow: bool,
}

impl NodeWiring {
    /// With a `level` and a stated flow, a tank is regulated, and the pipework sees a junction.
    fn is_tank(&self) -> bool {
        self.states.level && !self.states.outflow && !self.states.inflow && self.sump_of.is_none()
    }
}

/// A node, and the place that names it.
pub type End = (usize, Place);

#[derive(Clone, Debug)]
pub struct LineWiring {
    pub id: String,
    pub from: End,
    pub to: End,
    pub per_pump: bool,
    pub closed: bool,
}

#[derive(Clone, Debug)]
pub struct GroupWiring {
    /// `None` for boosters.
    pub sump: Option<usize>,
    pub from: End,
    pub to: End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Junction,
    /// Where this station's pumps draw from its sump.
    Sump(usize),
    /// Gives or takes whatever its level asks.
    Tank,
    /// Takes whatever arrives, and gives nothing back.
    Outfall,
}

/// A place where lines meet. Each is a node, except that every line at a sump or tank ends at a
/// point of its own: a free surface parts the lines that reach it.
#[derive(Clone, Debug)]
pub struct Point {
    pub node: usize,
    pub sump_of: Option<usize>,
    pub role: Role,
    pub zone: usize,
    /// Open and closed, in the order of their ids.
    pub lines: Vec<usize>,
    /// Whether pumps draw from it or deliver to it.
    pub is_port: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Suction,
    Discharge,
}

/// Points that open lines join. Its lists run in the order of the ids, so that the order of a
/// table's rows changes no result.
#[derive(Clone, Debug, Default)]
pub struct Zone {
    pub points: Vec<usize>,
    pub lines: Vec<usize>,
    /// The points that are no junctions: their head is given, and their flow follows.
    pub free_ends: Vec<usize>,
    /// Groups of pumps.
    pub feeding: Vec<usize>,
    pub drawing: Vec<usize>,
    pub has_inflow: bool,
    /// Whether it leads from a sump to its pumps.
    pub is_suction: bool,
}

impl Zone {
    pub fn is_branched(&self) -> bool {
        self.lines.len() < self.points.len()
    }

    /// Whether continuity alone gives its flows, once the pumps' are known.
    pub fn is_determinate(&self) -> bool {
        self.is_branched() && self.free_ends.len() <= 1
    }

    /// Whether pumps are all that feeds it, and it feeds no others.
    pub fn is_delivery(&self) -> bool {
        !self.feeding.is_empty() && self.drawing.is_empty() && !self.has_inflow && self.free_ends.len() <= 1
    }
}

#[derive(Clone, Debug, Default)]
pub struct Circuit {
    pub zones: Vec<usize>,
    pub groups: Vec<usize>,
}

/// The points at which a group of pumps meets the pipework.
#[derive(Clone, Copy, Debug)]
pub struct Ports {
    /// The sump's own point, for pumps that stand in it.
    pub inlet: usize,
    /// `None` for those pumps.
    pub suction: Option<usize>,
    pub discharge: usize,
    pub circuit: usize,
}

#[derive(Clone, Debug, Default)]
pub struct Pipework {
    /// The first points are the nodes, in their order.
    pub points: Vec<Point>,
    /// Each line's `from` and `to` points.
    pub ends: Vec<[usize; 2]>,
    pub ports: Vec<Ports>,
    pub zones: Vec<Zone>,
    pub circuits: Vec<Circuit>,
    /// For each `per_pump` line, the group that it is built for.
    pub owners: Vec<Option<usize>>,
    /// By line.
    pub sides: Vec<Side>,
}

impl Pipework {
    /// Traces the wiring. The result is sound only if no error was reported.
    pub fn trace(wiring: &Wiring, diagnostics: &mut Diagnostics) -> Self {
        let mut pipework = Self::connect(wiring);
        pipework.check_ports(wiring, diagnostics);
        pipework.divide(wiring, diagnostics);
        pipework.join_circuits();
        pipework.assign_owners(wiring, diagnostics);
        pipework
    }

    /// The end of `line` that is not `point`.
    pub fn across(&self, line: usize, point: usize) -> usize {
        let [from, to] = self.ends[line];
        if from == point { to } else { from }
    }

    pub fn zone_at(&self, point: usize) -> &Zone {
        &self.zones[self.points[point].zone]
    }

    /// One of a zone's free ends for each tank or sump, however many of its lines reach that.
    pub fn surfaces(&self, zone: &Zone) -> Vec<usize> {
        let mut ends = zone.free_ends.clone();
        ends.dedup_by_key(|end| self.points[*end].node);
        ends
    }

    fn connect(wiring: &Wiring) -> Self {
        let point = |node: usize| {
            let wired = &wiring.nodes[node];
            let role = wired.sump_of.map_or(if wired.is_tank() { Role::Tank } else { Role::Junction }, Role::Sump);
            Point { node, sump_of: wired.sump_of, role, zone: 0, lines: Vec::new(), is_port: false }
        };
        let mut points: Vec<Point> = (0..wiring.nodes.len()).map(point).collect();
        let ports = |group: &GroupWiring| Ports {
            inlet: group.from.0,
            suction: Some(group.from.0).filter(|node| Some(*node) != group.sump),
            discharge: group.to.0,
            circuit: 0,
        };
        let ports: Vec<Ports> = wiring.groups.iter().map(ports).collect();
        ports.iter().flat_map(|ports| [ports.inlet, ports.discharge]).for_each(|port| points[port].is_port = true);
        let mut attach = |line: usize, node: usize| {
            let own = &points[node];
            let tank_is_taken = own.role == Role::Tank && (own.is_port || !own.lines.is_empty());
            let at = if own.sump_of.is_some() || tank_is_taken {
                points.push(point(node));
                points.len() - 1
            } else {
                node
            };
            points[at].lines.push(line);
            at
        };
        let mut ends = vec![[0; 2]; wiring.lines.len()];
        for index in wiring.lines_by_id() {
            let line = &wiring.lines[index];
            ends[index] = [attach(index, line.from.0), attach(index, line.to.0)];
        }
        Self { points, ends, ports, owners: vec![None; wiring.lines.len()], ..Self::default() }
    }

    fn check_ports(&self, wiring: &Wiring, diagnostics: &mut Diagnostics) {
        let name = |node: usize| &wiring.nodes[node].id;
        for (group, ports) in wiring.groups.iter().zip(&self.ports) {
            let is_booster = group.sump.is_none();
            let (outlet, drawn) = (&self.points[ports.discharge], wiring.nodes[ports.discharge].states.outflow);
            let goes_on = !outlet.lines.is_empty() || self.ports.iter().any(|next| next.inlet == ports.discharge);
            match outlet.role {
                Role::Sump(_) => diagnostics.error(&group.to.1, problem::discharges_to_sump(name(group.to.0))),
                Role::Tank if !is_booster => diagnostics.error(&group.to.1, problem::tank_at_pump(name(group.to.0))),
                Role::Junction if !(goes_on || (is_booster && drawn)) => {
                    diagnostics.error(&group.to.1, problem::pump_port_unconnected("to", name(group.to.0)))
                }
                _ => {}
            }
            let Some(inlet) = ports.suction.map(|point| &self.points[point]) else { continue };
            let is_fed = !inlet.lines.is_empty() || self.ports.iter().any(|before| before.discharge == ports.inlet);
            let problem = match (inlet.role, group.sump) {
                (Role::Sump(_) | Role::Tank, Some(sump)) => problem::not_from_sump(name(inlet.node), name(sump)),
                (Role::Sump(_), None) => problem::booster_at_sump(name(inlet.node)),
                (Role::Junction, _) if !is_fed => problem::pump_port_unconnected("from", name(inlet.node)),
                _ => continue,
            };
            diagnostics.error(&group.from.1, problem);
        }
    }

    fn join_circuits(&mut self) {
        let zones_of = |ports: &Ports| [ports.inlet, ports.discharge].map(|point| self.points[point].zone);
        let leaders = components(self.zones.len(), self.ports.iter().map(zones_of));
        let mut circuit_of = vec![0; self.zones.len()];
        for (zone, leader) in leaders.into_iter().enumerate() {
            // A node of the air lines is a zone of its own, with no liquid.
            let first = &self.points[self.zones[zone].points[0]];
            if first.lines.is_empty() && !first.is_port {
                continue;
            }
            if leader == zone {
                circuit_of[zone] = self.circuits.len();
                self.circuits.push(Circuit::default());
            }
            circuit_of[zone] = circuit_of[leader];
            self.circuits[circuit_of[zone]].zones.push(zone);
        }
        for (group, ports) in self.ports.iter_mut().enumerate() {
            ports.circuit = circuit_of[self.points[ports.discharge].zone];
            self.circuits[ports.circuit].groups.push(group);
        }
    }
}
