//! Each line's flow, on the sheet. One line of each loop takes the flow that the solver found; the
//! others make a tree, and follow from continuity.

use std::collections::{BTreeSet, VecDeque};

use super::plant::{State, Streams};
use super::{Basis, Desk, Running};
use crate::glossary::{line, node, rule, station, validity};
use crate::network::NO_FLOW;
use crate::project::pipework::{Role, Zone};
use crate::project::{Model, Node};
use crate::sheet::{Expr, Mark, Note, Passage, Scope, Term, Work};

/// What gives a line its flow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Found {
    ByContinuity,
    /// It closes a loop, or joins two free surfaces.
    BySolver,
    /// By the project, or against its flow.
    Closed,
}

#[derive(Clone, Debug)]
pub struct LineFlow {
    /// In one physical line, and never negative.
    pub flow: Term,
    /// In all the copies that run.
    pub whole: Term,
    pub found: Found,
    pub passage: Passage,
}

/// Continuity at one junction.
#[derive(Clone, Debug)]
pub struct Balance {
    pub point: usize,
    pub arriving: Term,
    pub leaving: Term,
    pub imbalance: Term,
    pub passage: Passage,
}

#[derive(Clone, Debug)]
pub struct Flows {
    pub lines: Vec<LineFlow>,
    pub streams: Streams,
    /// By point: the line of the tree that leads toward its root, and how many do.
    pub toward_root: Vec<Option<(usize, usize)>>,
    /// By node.
    pub outflows: Vec<Option<Term>>,
    pub inflows: Vec<Option<Term>>,
    /// Where continuity alone does not give the flows.
    pub balances: Vec<Balance>,
    /// By station: what the lines deliver to its sump.
    pub received: Vec<Passage>,
}

impl Flows {
    /// The lines that bring most of the water to `point`, in the direction of flow.
    pub fn route_to(&self, point: usize) -> Vec<usize> {
        let mut route = self.follow(point, &self.streams.incoming, 0);
        route.reverse();
        route
    }

    /// The lines that take most of the water from `point`.
    pub fn route_from(&self, point: usize) -> Vec<usize> {
        self.follow(point, &self.streams.outgoing, 1)
    }

    fn follow(&self, point: usize, lines_at: &[Vec<usize>], end: usize) -> Vec<usize> {
        let main = |at: usize| {
            lines_at[at].iter().copied().max_by(|one, other| self.lines[*one].whole.by_value(&self.lines[*other].whole))
        };
        std::iter::successors(main(point), |line| main(self.streams.ends[*line][end])).take(self.lines.len()).collect()
    }
}

/// Whether a line's loss helps to decide some flow.
pub(super) fn is_solved(model: &Model, line: usize) -> bool {
    let zone = model.pipework.zone_at(model.pipework.ends[line][0]);
    let circuit = zone.feeding.iter().chain(&zone.drawing).next().map(|group| model.pipework.ports[*group].circuit);
    let mut groups = circuit.iter().flat_map(|circuit| &model.pipework.circuits[*circuit].groups);
    !zone.is_determinate() || groups.any(|group| model.groups[*group].finds_its_flow())
}

/// The flows that leave a point, and those that enter it.
#[derive(Clone, Default)]
struct Transfers {
    leaving: Vec<Term>,
    entering: Vec<Term>,
}

impl Transfers {
    fn add(&mut self, leaves: bool, flow: Term) {
        if flow.value() > 0.0 {
            if leaves { &mut self.leaving } else { &mut self.entering }.push(flow);
        }
    }

    /// Whether more leaves than enters, and the difference.
    fn balance(&self) -> (bool, Expr) {
        let total = |flows: &[Term]| flows.iter().map(|flow| flow.value()).sum::<f64>();
        let leaves = total(&self.leaving) > total(&self.entering);
        let (more, less) = if leaves { (&self.leaving, &self.entering) } else { (&self.entering, &self.leaving) };
        (leaves, less.iter().fold(Expr::sum(more.iter().copied()), |rest, flow| rest - *flow))
    }
}

struct Ledger<'a> {
    basis: &'a Basis,
    running: &'a [Running],
    /// By point.
    transfers: Vec<Transfers>,
    /// By line, with whether it runs as it is drawn.
    lines: Vec<Option<(LineFlow, bool)>>,
}

pub(super) fn distribute(desk: &mut Desk<'_>, basis: &Basis, running: &[Running], state: &State) -> Flows {
    let (model, pipework) = (desk.model, &desk.model.pipework);
    let stated = model.nodes.iter().zip(&basis.node_scopes);
    let mut of_air = vec![false; model.nodes.len()];
    model.air.lines.iter().flat_map(|line| [line.upstream, line.downstream]).for_each(|node| of_air[node] = true);
    let record = |((node, scope), of_air): ((&Node, &Scope), bool)| {
        if of_air {
            (None, None)
        } else {
            (desk.of_node([scope; 2], node, &node.outflow), desk.optional(scope, &node.inflow))
        }
    };
    let (outflows, inflows): (Vec<_>, Vec<_>) = stated.zip(of_air).map(record).unzip();
    let mut ledger = Ledger {
        basis,
        running,
        transfers: vec![Transfers::default(); pipework.points.len()],
        lines: vec![None; model.lines.len()],
    };
    for (ports, running) in pipework.ports.iter().zip(running) {
        ledger.transfers[ports.inlet].add(true, running.rate.all);
        ledger.transfers[ports.discharge].add(false, running.rate.all);
    }
    for (transfers, (outflow, inflow)) in ledger.transfers.iter_mut().zip(outflows.iter().zip(&inflows)) {
        outflow.iter().for_each(|flow| transfers.add(true, *flow));
        inflow.iter().for_each(|flow| transfers.add(false, *flow));
    }

    let is_open = |line: usize| !model.lines[line].closed && !state.shut[line];
    let mut toward_root = vec![None; pipework.points.len()];
    let outward: Vec<usize> =
        pipework.zones.iter().flat_map(|zone| grow_trees(model, zone, running, is_open, &mut toward_root)).collect();
    let mut is_branch = vec![false; model.lines.len()];
    toward_root.iter().flatten().for_each(|(line, _)| is_branch[*line] = true);
    // A zone's lines are in the order of their ids, so no sum depends on the order of the rows.
    let closed = (0..model.lines.len()).filter(|line| model.lines[*line].closed);
    let in_zones = pipework.zones.iter().flat_map(|zone| zone.lines.iter().copied());
    for line in in_zones.chain(closed).filter(|line| !is_branch[*line]) {
        if is_open(line) { ledger.take_solved(desk, line, state.flows[line]) } else { ledger.close(desk, line) }
    }
    for &outer in outward.iter().rev() {
        toward_root[outer].into_iter().for_each(|(line, _)| ledger.carry(desk, line, outer));
    }

    let is_network =
        |at: &usize| pipework.points[*at].role == Role::Junction && !pipework.zone_at(*at).is_determinate();
    let balances = (0..pipework.points.len())
        .filter(is_network)
        .map(|at| ledger.balance(desk, at, toward_root[at].is_some()))
        .collect();
    let signed =
        |(carried, as_drawn): &(LineFlow, bool)| if *as_drawn { carried.whole.value() } else { -carried.whole.value() };
    let streams = Streams::of(pipework, &ledger.lines.iter().flatten().map(signed).collect::<Vec<_>>());
    let lines = ledger.lines.into_iter().flatten().map(|(carried, _)| carried).collect();
    let mut flows = Flows { lines, streams, toward_root, outflows, inflows, balances, received: Vec::new() };
    flows.received = (0..model.stations.len()).map(|station| check_received(desk, basis, &flows, station)).collect();
    flows
}

/// Hangs a zone's points from its free ends or, failing those, from where it is fed. Gives them from the roots outward.
fn grow_trees(
    model: &Model,
    zone: &Zone,
    running: &[Running],
    is_open: impl Fn(usize) -> bool,
    toward_root: &mut [Option<(usize, usize)>],
) -> Vec<usize> {
    let pipework = &model.pipework;
    let pumped = zone
        .feeding
        .iter()
        .filter(|group| running[**group].rate.all.value() > 0.0)
        .map(|group| pipework.ports[*group].discharge);
    let fed = zone.points.iter().copied().filter(|at| model.nodes[pipework.points[*at].node].inflow.is_some());
    let mut spare_roots = pumped.chain(fed).chain(zone.points.iter().copied());
    let (mut roots, mut outward): (BTreeSet<usize>, _) = (zone.free_ends.iter().copied().collect(), Vec::new());
    let mut queue: VecDeque<(usize, usize)> = zone.free_ends.iter().map(|root| (*root, 0)).collect();
    loop {
        while let Some((inner, depth)) = queue.pop_front() {
            for &line in pipework.points[inner].lines.iter().filter(|line| is_open(**line)) {
                let outer = pipework.across(line, inner);
                if toward_root[outer].is_none() && !roots.contains(&outer) {
                    toward_root[outer] = Some((line, depth + 1));
                    outward.push(outer);
                    queue.push_back((outer, depth + 1));
                }
            }
        }
        let Some(root) = spare_roots.find(|at| toward_root[*at].is_none() && !roots.contains(at)) else {
            return outward;
        };
        roots.insert(root);
        queue.push_back((root, 0));
    }
}

impl Ledger<'_> {
    fn close(&mut self, desk: &mut Desk<'_>, index: usize) {
        let (model, scope, start) = (desk.model, &self.basis.line_scopes[index], desk.mark());
        let flow = desk.step(scope, &line::FLOW, 0.0, Work::Continuity);
        if !model.lines[index].closed {
            let only_takes = |point: &usize| {
                model.pipework.points[*point].role != Role::Junction && !self.basis.survey.ground[*point].supplies
            };
            let note =
                if model.pipework.ends[index].iter().any(only_takes) { Note::DeliversNothing } else { Note::ValveShut };
            desk.remark(&rule::FLOWING, scope, &line::FLOW, note);
        }
        self.lines[index] =
            Some((LineFlow { flow, whole: flow, found: Found::Closed, passage: desk.since(start) }, true));
    }

    fn take_solved(&mut self, desk: &mut Desk<'_>, index: usize, solved: f64) {
        let (start, as_drawn) = (desk.mark(), solved >= -NO_FLOW);
        let size = if solved.abs() > NO_FLOW { solved.abs() } else { 0.0 };
        let flow =
            desk.found(&self.basis.line_scopes[index], if as_drawn { &line::FLOW } else { &line::CARRIED_FLOW }, size);
        self.enter(
            desk,
            index,
            LineFlow { flow, whole: flow, found: Found::BySolver, passage: Passage::default() },
            as_drawn,
            start,
        );
    }

    /// A branch carries the balance of all that lies beyond it, at `outer`.
    fn carry(&mut self, desk: &mut Desk<'_>, index: usize, outer: usize) {
        let (pipework, start) = (&desk.model.pipework, desk.mark());
        let (outward, balance) = self.transfers[outer].balance();
        let owner = pipework.owners[index].map(|group| self.running[group].rate);
        let is_still = balance.value() <= NO_FLOW;
        let as_drawn = is_still || outward == (pipework.ends[index][1] == outer);
        let formula = if is_still { 0.0.into() } else { owner.map_or(balance, |rate| rate.one.into()) };
        let quantity = if as_drawn { &line::FLOW } else { &line::CARRIED_FLOW };
        let flow = desk.step(&self.basis.line_scopes[index], quantity, formula, Work::Continuity);
        let whole = owner.filter(|_| !is_still).map_or(flow, |rate| rate.all);
        self.enter(
            desk,
            index,
            LineFlow { flow, whole, found: Found::ByContinuity, passage: Passage::default() },
            as_drawn,
            start,
        );
    }

    fn enter(&mut self, desk: &mut Desk<'_>, index: usize, carried: LineFlow, as_drawn: bool, start: Mark) {
        if !as_drawn {
            desk.step(&self.basis.line_scopes[index], &line::SIGNED_FLOW, -carried.flow, Work::Definition);
        }
        let [from, to] = desk.model.pipework.ends[index];
        self.transfers[from].add(as_drawn, carried.whole);
        self.transfers[to].add(!as_drawn, carried.whole);
        self.lines[index] = Some((LineFlow { passage: desk.since(start), ..carried }, as_drawn));
    }

    /// A root takes up the rounding of the stated outflows, so it is shown and not checked.
    fn balance(&self, desk: &mut Desk<'_>, point: usize, is_checked: bool) -> Balance {
        let (scope, start, Transfers { leaving, entering }) =
            (&self.basis.node_scopes[point], desk.mark(), &self.transfers[point]);
        let mut total = |quantity, flows: &[Term]| match flows {
            [only] => *only,
            _ => desk.step(scope, quantity, Expr::sum(flows.iter().copied()), Work::Continuity),
        };
        let (arriving, leaving) = (total(&node::ARRIVING, entering), total(&node::LEAVING, leaving));
        let imbalance = desk.step(scope, &node::IMBALANCE, arriving - leaving, Work::Continuity);
        if is_checked {
            desk.check_validity(&rule::CONTINUITY, imbalance, &validity::IMBALANCE);
        }
        Balance { point, arriving, leaving, imbalance, passage: desk.since(start) }
    }
}

fn check_received(desk: &mut Desk<'_>, basis: &Basis, flows: &Flows, index: usize) -> Passage {
    let (points, duty, start) = (&desk.model.pipework.points, &basis.duties[index], desk.mark());
    let inlets = (desk.model.nodes.len()..points.len()).filter(|at| points[*at].sump_of == Some(index));
    let arriving: Vec<Term> =
        inlets.flat_map(|at| &flows.streams.incoming[at]).map(|line| flows.lines[*line].whole).collect();
    if let Some(inflow) = duty.inflow.filter(|_| !arriving.is_empty()) {
        let received = desk.step(&duty.scope, &station::PUMPED_INFLOW, Expr::sum(arriving), Work::Continuity);
        desk.check(&rule::PUMPED_INFLOW, received, inflow.max);
    }
    desk.since(start)
}
