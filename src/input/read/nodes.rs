//! Nodes, and the connections that stations and lines make between them.

use hashbrown::HashMap;

use super::ids::Ids;
use crate::diagnostic::{Words, problem};
use crate::glossary::{air, node};
use crate::input::Reader;
use crate::input::record::Record;
use crate::project::pipework::{End, GroupWiring, LineWiring, NodeKeys, NodeWiring, Wiring};
use crate::project::{Node, Stated};
use crate::sheet::Given;

pub struct Connections {
    declared: Ids,
    positions: HashMap<String, usize>,
    nodes: Vec<Node>,
    /// Whether a line or station names each node.
    named: Vec<bool>,
    wiring: Wiring,
    /// Where each entry of `blowers` delivers.
    air_outlets: Vec<End>,
    /// Some connection could not be read, so what the rest seem to lack proves nothing.
    incomplete: bool,
}

impl Default for Connections {
    fn default() -> Self {
        Self {
            declared: Ids::new(Words("node", "nodo")),
            positions: HashMap::new(),
            nodes: Vec::new(),
            named: Vec::new(),
            wiring: Wiring::default(),
            air_outlets: Vec::new(),
            incomplete: false,
        }
    }
}

impl Connections {
    /// Runs the reader of a list, which says whether the list was sound. A bad list that wired
    /// nothing was not read at all.
    pub fn read_list(&mut self, read: impl FnOnce(&mut Self) -> bool) {
        let wired = |this: &Self| {
            this.declared.len() + this.wiring.lines.len() + this.wiring.groups.len() + this.air_outlets.len()
        };
        let before = wired(self);
        let sound = read(self);
        self.incomplete |= !sound && wired(self) == before;
    }

    /// Reads an entry of `nodes`.
    pub fn declare(&mut self, record: &mut Record<'_>) -> Option<()> {
        let id = self.declared.declare(record);
        let (elevation, level) = (record.given(&node::ELEVATION), record.given(&node::LEVEL));
        let (pressure, outflow) = (record.given_as("pressure", &node::LEAST_PRESSURE), record.given(&node::OUTFLOW));
        let (inflow, depth) = (record.given(&node::INFLOW), record.given(&air::DEPTH));
        let diffuser_loss = record.given(&air::DIFFUSER_LOSS);
        record.text("notes");
        let has_level = record.has("level");
        // A table's column of outflows often holds 0 for a plain junction.
        let no_outflow = !has_level && outflow.as_ref().is_some_and(|outflow| outflow.value == 0.0);
        let (outflow, inflow) = (outflow.filter(|_| !no_outflow), inflow.filter(|inflow| inflow.value > 0.0));
        if let Some(inflow) = inflow.as_ref().filter(|_| has_level) {
            record.reader.error(&inflow.place, problem::both_given("inflow", "level"));
        }
        let id = id?;
        let at = self.position(Stated { value: id.clone(), place: record.place.clone() });
        self.wiring.nodes[at].states = NodeKeys {
            id: true,
            level: has_level,
            pressure: record.has("pressure"),
            outflow: record.has("outflow") && !no_outflow,
            no_outflow,
            inflow: inflow.is_some(),
        };
        self.nodes[at] =
            Node { id, elevation, level, pressure, outflow, inflow, depth, diffuser_loss, is_derived: false };
        Some(())
    }

    /// Gives a node the level or outflow that follows from `record`. Outflows add up.
    pub fn derive(&mut self, record: &Record<'_>, name: Stated<String>, given: Given) -> usize {
        let (place, at) = (name.place.clone(), self.position(name));
        let (own, states) = (&mut self.nodes[at], &mut self.wiring.nodes[at].states);
        let is_level = *given.quantity == node::LEVEL;
        let (slot, is_stated) =
            if is_level { (&mut own.level, &mut states.level) } else { (&mut own.outflow, &mut states.outflow) };
        if *is_stated && (is_level || !own.is_derived) {
            record.reader.error(&place, problem::node_has_its_own(&own.id, given.quantity.name));
        }
        *slot = Some(Given { value: given.value + slot.as_ref().map_or(0.0, |before| before.value), ..given });
        (*is_stated, own.is_derived) = (true, true);
        (states.id, states.no_outflow) = (true, states.no_outflow && is_level);
        at
    }

    fn position(&mut self, id: Stated<String>) -> usize {
        *self.positions.entry(id.value.clone()).or_insert_with(|| {
            self.nodes.push(Node { id: id.value.clone(), ..Node::default() });
            self.named.push(false);
            self.wiring.nodes.push(NodeWiring {
                id: id.value,
                place: id.place,
                states: NodeKeys::default(),
                sump_of: None,
            });
            self.nodes.len() - 1
        })
    }

    /// The node named under `key`, which the record must have.
    pub fn end(&mut self, record: &mut Record<'_>, key: &'static str) -> Option<End> {
        let name = record.require(key, "N1").name(key);
        self.incomplete |= name.is_none();
        let name = name?;
        let place = name.place.clone();
        let at = self.position(name);
        self.named[at] = true;
        Some((at, place))
    }

    pub fn sump(&mut self, record: &mut Record<'_>, station: usize) -> Option<End> {
        let (at, place) = self.end(record, "node")?;
        if self.wiring.nodes[at].sump_of.replace(station).is_some() {
            record.reader.error(&place, problem::shared_sump(&self.nodes[at].id));
        }
        Some((at, place))
    }

    pub fn line(&mut self, record: &mut Record<'_>, id: Option<&str>, per_pump: bool, closed: bool) {
        let (from, to) = (self.end(record, "from"), self.end(record, "to"));
        let id = id.unwrap_or("?");
        if let Some((from, to)) = self.distinct(record, id, from, to) {
            self.wiring.lines.push(LineWiring { id: id.to_owned(), from, to, per_pump, closed });
        }
    }

    /// With no `from`, the pumps stand in the sump. Gives whether they have a suction line.
    pub fn pumps(&mut self, record: &mut Record<'_>, sump: Option<&End>) -> bool {
        let from = if record.has("from") { self.end(record, "from") } else { sump.cloned() };
        let (to, by_pipe) = (self.end(record, "to"), from.as_ref().map(|from| from.0) != sump.map(|sump| sump.0));
        match (sump, self.distinct(record, "pumps", from, to)) {
            (Some((sump, _)), Some((from, to))) => self.wiring.groups.push(GroupWiring { sump: Some(*sump), from, to }),
            _ => self.incomplete = true,
        }
        by_pipe
    }

    pub fn boosters(&mut self, record: &mut Record<'_>) {
        let (from, to) = (self.end(record, "from"), self.end(record, "to"));
        let ends = self.distinct(record, "pumps", from, to);
        self.wiring.groups.extend(ends.map(|(from, to)| GroupWiring { sump: None, from, to }));
    }

    pub fn blowers(&mut self, record: &mut Record<'_>) {
        let outlet = self.end(record, "to");
        self.air_outlets.extend(outlet);
    }

    pub fn miss_pumps(&mut self) {
        self.incomplete = true;
    }

    pub fn group_count(&self) -> usize {
        self.wiring.groups.len()
    }

    fn distinct(&mut self, record: &Record<'_>, id: &str, from: Option<End>, to: Option<End>) -> Option<(End, End)> {
        let (from, to) = (from?, to?);
        if from.0 == to.0 {
            record.reader.error(&to.1, problem::same_ends(id, &self.nodes[to.0].id));
            self.incomplete = true;
            return None;
        }
        Some((from, to))
    }

    /// The nodes and, if all of it is known, the wiring with the blowers' outlets.
    pub fn finish(self, reader: &Reader<'_>) -> (Vec<Node>, Option<(Wiring, Vec<End>)>) {
        if self.incomplete {
            return (self.nodes, None);
        }
        for (at, node) in self.wiring.nodes.iter().enumerate() {
            let is_sump = node.sump_of.is_some();
            if !self.named[at] {
                reader.error(&node.place, problem::unused_node(&node.id));
            } else if is_sump && (node.states.outflow || node.states.pressure || node.states.inflow) {
                reader.error(&node.place, problem::outlet_on_suction(&node.id));
            } else if is_sump && node.states.level && !self.wiring.lines.iter().any(|line| line.to.0 == at) {
                reader.warn(&node.place, problem::unused_sump_level(&node.id));
            }
        }
        (self.nodes, Some((self.wiring, self.air_outlets)))
    }
}
