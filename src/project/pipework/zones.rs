//! Divides the pipework into zones, and checks that each has a source and leads somewhere.

use super::{Pipework, Role, Side, Wiring, Zone};
use crate::diagnostic::{Diagnostics, problem};
use crate::network::components;

impl Pipework {
    pub(super) fn divide(&mut self, wiring: &Wiring, diagnostics: &mut Diagnostics) {
        let mut open = wiring.lines_by_id();
        open.retain(|line| !wiring.lines[*line].closed);
        let mut points: Vec<usize> = (0..self.points.len()).collect();
        points.sort_by_key(|at| {
            let point = &self.points[*at];
            (&wiring.nodes[point.node].id, point.lines.first().map(|line| &wiring.lines[*line].id))
        });
        let leaders = components(self.points.len(), open.iter().map(|line| self.ends[*line]));
        let (mut zones, mut zone_of) = (Vec::<Zone>::new(), vec![None; self.points.len()]);
        for at in points {
            let zone = *zone_of[leaders[at]].get_or_insert_with(|| {
                zones.push(Zone::default());
                zones.len() - 1
            });
            self.points[at].zone = zone;
            zones[zone].points.push(at);
            zones[zone].has_inflow |= wiring.nodes[self.points[at].node].states.inflow;
        }
        open.into_iter().for_each(|line| zones[self.points[self.ends[line][0]].zone].lines.push(line));
        for (index, (group, ports)) in wiring.groups.iter().zip(&self.ports).enumerate() {
            zones[self.points[ports.discharge].zone].feeding.push(index);
            let before = &mut zones[self.points[ports.inlet].zone];
            before.drawing.push(index);
            before.is_suction |= group.sump.is_some();
        }
        for zone in &mut zones {
            if zone.is_suction {
                self.check_suction(wiring, zone, diagnostics);
            } else {
                self.find_outfalls(wiring, zone, diagnostics);
            }
            zone.free_ends = zone.points.iter().copied().filter(|at| self.points[*at].role != Role::Junction).collect();
            if self.check_source(wiring, zone, diagnostics) {
                self.check_dead_ends(wiring, zone, diagnostics);
            }
        }
        let side = |[from, _]: &[usize; 2]| {
            if zones[self.points[*from].zone].is_suction { Side::Suction } else { Side::Discharge }
        };
        self.sides = self.ends.iter().map(side).collect();
        self.zones = zones;
    }

    /// A sump that a line delivers to; or else, where pumps have no tank to fill, an end that states only a pressure.
    fn find_outfalls(&mut self, wiring: &Wiring, zone: &Zone, diagnostics: &mut Diagnostics) {
        for &at in &zone.points {
            let point = &mut self.points[at];
            if point.sump_of.is_some() && !point.lines.is_empty() {
                point.role = Role::Outfall;
            }
        }
        if zone.feeding.is_empty() || zone.points.iter().any(|at| self.points[*at].role != Role::Junction) {
            return;
        }
        let mut first = None;
        for &at in &zone.points {
            let (point, node) = (&mut self.points[at], &wiring.nodes[at]);
            if node.states.pressure && !node.states.outflow && point.lines.len() == 1 && !point.is_port {
                point.role = Role::Outfall;
                if let Some(other) = first.replace(&node.id) {
                    diagnostics.error(&node.place, problem::several_free_outlets(&node.id, other));
                }
            }
        }
    }

    /// Whether water can reach the zone, if only through a line that is closed.
    fn check_source(&self, wiring: &Wiring, zone: &Zone, diagnostics: &mut Diagnostics) -> bool {
        let could_supply = |at: &usize| {
            let point = &self.points[*at];
            point.role == Role::Tank || point.lines.iter().any(|line| wiring.lines[*line].closed)
        };
        let is_fed =
            zone.is_suction || zone.has_inflow || !zone.feeding.is_empty() || zone.points.iter().any(could_supply);
        if let Some(line) = zone.lines.first().filter(|_| !is_fed).map(|line| &wiring.lines[*line]) {
            let name = |node: usize| &wiring.nodes[node].id;
            diagnostics.error(&line.from.1, problem::no_source(&line.id, name(line.from.0), name(line.to.0)));
        }
        is_fed
    }

    /// A name that stands nowhere else is a slip; a node that is declared may be a real dead end.
    fn check_dead_ends(&self, wiring: &Wiring, zone: &Zone, diagnostics: &mut Diagnostics) {
        for &at in &zone.points {
            let (point, node) = (&self.points[at], &wiring.nodes[self.points[at].node]);
            let [line] = point.lines[..] else { continue };
            let (wired, states) = (&wiring.lines[line], node.states);
            if point.role != Role::Junction || point.is_port || states.outflow || states.no_outflow || states.inflow {
                continue;
            }
            let place = if self.ends[line][0] == at { &wired.from.1 } else { &wired.to.1 };
            if states.id {
                diagnostics.warn(place, problem::dead_end(&wired.id, &node.id));
            } else {
                diagnostics.error(place, problem::leads_nowhere(&wired.id, &node.id));
            }
        }
    }

    /// A suction leaves its pumps' sump at one point, and nothing else enters or leaves it.
    fn check_suction(&self, wiring: &Wiring, zone: &Zone, diagnostics: &mut Diagnostics) {
        let (sumps, others): (Vec<usize>, Vec<usize>) =
            zone.points.iter().partition(|at| self.points[**at].sump_of.is_some());
        let source = Some(&sumps).filter(|sumps| zone.feeding.is_empty() && sumps.len() == 1).map(|sumps| sumps[0]);
        for group in zone.drawing.iter().map(|group| &wiring.groups[*group]) {
            let (from, is_reached) = (&wiring.nodes[group.from.0].id, !self.points[group.from.0].lines.is_empty());
            match group.sump {
                Some(sump) if source.is_some_and(|source| self.points[source].node == sump) => {}
                Some(sump) if is_reached || !zone.feeding.is_empty() => {
                    diagnostics.error(&group.from.1, problem::not_from_sump(from, &wiring.nodes[sump].id))
                }
                Some(_) => {}
                None => diagnostics.error(&group.from.1, problem::booster_at_sump(from)),
            }
        }
        for node in others.iter().filter(|_| source.is_some()).map(|at| &wiring.nodes[self.points[*at].node]) {
            if node.states.level || node.states.pressure || node.states.outflow || node.states.inflow {
                diagnostics.error(&node.place, problem::outlet_on_suction(&node.id));
            }
        }
    }
}
