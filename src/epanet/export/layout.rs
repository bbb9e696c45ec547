//! The design as EPANET's nodes and links: each pump with its own lines, and a valve where an outlet is throttled.

use super::losses::{Fitted, Laws, k_for};
use super::names::Names;
use super::pumps::{Drive, drive};
use crate::design::{Design, Found};
use crate::diagnostic::{Diagnostics, problem};
use crate::network::components;
use crate::project::Model;
use crate::project::pipework::Role;

/// Less head than this, m, is not worth a valve.
const LEAST_THROTTLING: f64 = 1e-6;

/// In SI.
pub struct Node {
    pub id: String,
    pub elevation: f64,
    pub demand: f64,
    pub head: Option<f64>,
    pub is_reservoir: bool,
}

pub struct Link {
    pub id: String,
    pub ends: [usize; 2],
    pub is_closed: bool,
    pub kind: LinkKind,
}

pub enum LinkKind {
    Pipe { fitted: Fitted, has_check_valve: bool },
    Pump(Drive),
    Throttle { bore: f64, k: f64 },
}

pub struct Layout<'a> {
    model: &'a Model,
    design: &'a Design,
    pub nodes: Vec<Node>,
    pub links: Vec<Link>,
    node_names: Names,
    link_names: Names,
    /// By point: its node, or one for each pump.
    nodes_at: Vec<Vec<usize>>,
    pub warnings: Diagnostics,
}

impl<'a> Layout<'a> {
    pub fn of(model: &'a Model, design: &'a Design, laws: &Laws) -> Self {
        let mut layout = Self {
            model,
            design,
            nodes: Vec::new(),
            links: Vec::new(),
            node_names: Names::reserving(model.nodes.iter().map(|node| &node.id)),
            link_names: Names::reserving(model.lines.iter().map(|line| &line.id)),
            nodes_at: Vec::new(),
            warnings: Diagnostics::default(),
        };
        for point in 0..model.pipework.points.len() {
            let nodes = layout.place(point);
            layout.nodes_at.push(nodes);
        }
        (0..model.lines.len()).for_each(|line| layout.lay(line, laws));
        (0..model.groups.len()).for_each(|group| layout.install(group));
        layout.anchor();
        let changed = [&layout.node_names.changed[..], &layout.link_names.changed].concat();
        if !changed.is_empty() {
            layout.warnings.warn(&model.file, problem::export_renames(changed.join(", ")));
        }
        layout
    }

    fn head(&self, point: usize) -> Option<f64> {
        self.design.pass.heads.points[point].as_ref().map(|known| known.head.value())
    }

    fn add_node(&mut self, node: Node) -> usize {
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    fn place(&mut self, at: usize) -> Vec<usize> {
        let (model, pass, point) = (self.model, &self.design.pass, &self.model.pipework.points[at]);
        let Some(need) = &pass.needs[at] else { return Vec::new() };
        let (id, head, surface) = (&model.nodes[point.node].id, self.head(at), need.head.value());
        let throttled = head.map(|head| head - surface).filter(|_| point.role != Role::Junction);
        let throttled =
            throttled.filter(|excess| *excess > LEAST_THROTTLING).zip(pass.flows.streams.incoming[at].first());
        let own = self.nodes_at.get(point.node).and_then(|nodes| nodes.first().copied());
        if let Some(same) =
            own.filter(|own| throttled.is_none() && self.nodes[*own].is_reservoir && self.nodes[*own].head == head)
        {
            return vec![same];
        }
        let flow =
            |stated: &[Option<crate::sheet::Term>]| stated.get(at).copied().flatten().map_or(0.0, |flow| flow.value());
        let (elevation, demand) = (need.elevation.value(), flow(&pass.flows.outflows) - flow(&pass.flows.inflows));
        let is_reservoir = point.role != Role::Junction && throttled.is_none();
        let mut nodes = Vec::new();
        for copy in 0..self.copies_at(at) {
            let id = if copy == 0 && at == point.node { self.node_names.own(id) } else { self.node_names.added(id) };
            nodes.push(self.add_node(Node { id, elevation, demand, head, is_reservoir }));
        }
        if let Some((excess, &line)) = throttled {
            let (name, bore) = (self.node_names.added(id), pass.hydraulics[line].section.bore.value());
            let tank = self.add_node(Node { id: name, elevation, demand, head: Some(surface), is_reservoir: true });
            let kind = LinkKind::Throttle { bore, k: k_for(excess, pass.flows.lines[line].whole.value(), bore) };
            let id = self.link_names.added(&format!("TCV-{id}"));
            self.links.push(Link { id, ends: [nodes[0], tank], is_closed: false, kind });
        }
        nodes
    }

    /// A point is built once for each pump if it lies between the pump and the last of its own lines.
    fn copies_at(&self, at: usize) -> usize {
        let (pipework, point) = (&self.model.pipework, &self.model.pipework.points[at]);
        let owner = |line: usize| pipework.owners[line];
        let is_port_of = |group: &usize| [pipework.ports[*group].inlet, pipework.ports[*group].discharge].contains(&at);
        let group = match point.lines[..] {
            [only] if point.role == Role::Junction => owner(only).filter(is_port_of),
            [one, other] => owner(one).filter(|_| owner(one) == owner(other)),
            _ => None,
        };
        group.map_or(1, |group| self.design.basis.pumps[group].installed_count())
    }

    fn ends(&self, points: [usize; 2], copy: usize) -> [usize; 2] {
        points.map(|point| self.nodes_at[point][copy % self.nodes_at[point].len()])
    }

    fn lay(&mut self, index: usize, laws: &Laws) {
        let (model, pass) = (self.model, &self.design.pass);
        let (stated, carried, drawn) = (&model.lines[index], &pass.flows.lines[index], model.pipework.ends[index]);
        let (owner, [upstream, downstream]) = (model.pipework.owners[index], pass.flows.streams.ends[index]);
        let fall = self.head(upstream).zip(self.head(downstream)).filter(|_| carried.flow.value() > 0.0);
        let throttled = fall.map(|(high, low)| high - low - pass.hydraulics[index].design_loss.value());
        let fitted =
            laws.fit(model, self.design, index, throttled.filter(|head| *head > LEAST_THROTTLING).unwrap_or(0.0));
        // A pump lets no water back in EPANET, so its own valve needs no flap.
        let has_check_valve = stated.is_one_way() && !stated.closed && owner.is_none() && upstream == drawn[0];
        let holds_back = self.head(drawn[1]) >= self.head(drawn[0]);
        let is_closed = carried.found == Found::Closed && !(has_check_valve && holds_back);
        for copy in 0..owner.map_or(1, |group| self.design.basis.pumps[group].installed_count()) {
            let id = if copy == 0 { self.link_names.own(&stated.id) } else { self.link_names.added(&stated.id) };
            let kind = LinkKind::Pipe { fitted, has_check_valve: has_check_valve && !is_closed };
            self.links.push(Link { id, ends: self.ends(drawn, copy), is_closed, kind });
        }
    }

    fn install(&mut self, group: usize) {
        let (model, design) = (self.model, self.design);
        let (stated, ports, pumps) = (&model.groups[group], model.pipework.ports[group], &design.basis.pumps[group]);
        let station = &model.stations[stated.station].id;
        let rise = self.head(ports.discharge).zip(self.head(ports.inlet)).map(|(after, before)| after - before);
        let Some(drive) = drive(design, group, rise) else {
            return self.warnings.warn(&stated.place, problem::export_without_pumps(station));
        };
        if matches!(drive, Drive::Point(..)) {
            self.warnings.warn(&stated.place, problem::export_one_point(station));
        }
        let is_alone =
            pumps.installed_count() == 1 && model.groups_of(stated.station).len() == 1 && stated.tag.is_none();
        let tags = if is_alone { vec![station.clone()] } else { design.pump_tags(model, group) };
        for (copy, tag) in tags.iter().enumerate() {
            let is_closed = stated.closed || copy as f64 >= pumps.duty.value();
            let (id, ends) = (self.link_names.added(tag), self.ends([ports.inlet, ports.discharge], copy));
            self.links.push(Link { id, ends, is_closed, kind: LinkKind::Pump(drive.clone()) });
        }
    }

    /// EPANET needs a known head in each part of the network, so one node of a part with none is given its own.
    fn anchor(&mut self) {
        let open = self.links.iter().filter(|link| !link.is_closed).map(|link| link.ends);
        let (parts, mut is_anchored) = (components(self.nodes.len(), open), vec![false; self.nodes.len()]);
        self.nodes.iter().zip(&parts).for_each(|(node, part)| is_anchored[*part] |= node.is_reservoir);
        for (node, part) in
            self.nodes.iter_mut().zip(parts).filter(|(node, _)| node.demand < 0.0 && node.head.is_some())
        {
            node.is_reservoir = !std::mem::replace(&mut is_anchored[part], true);
        }
    }
}
