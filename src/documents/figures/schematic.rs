//! The pipework as a diagram. A project has no coordinates, so its runs go along rows and its branches drop to rows of
//! their own. Where a row is full or a loop closes, the node is repeated, and so no two lines cross.

use std::collections::VecDeque;

use indexmap::IndexMap;
use minijinja::context;

use super::{Anchor, Drawing, Pen, Point, Purpose};
use crate::documents::compose::Page;
use crate::documents::line_numbers;
use crate::documents::view::Block;
use crate::project::pipework::Role;
use crate::reference::fittings::FittingKind;

const WIDTH: f64 = 168.0;
const LEFT: f64 = 4.0;
const STEP: f64 = 35.5;
const PITCH: f64 = 14.0;
const COLUMNS: usize = 4;
const ROWS: usize = 14;
/// More lines than this are left to the tables.
const MOST_LINKS: usize = 200;

#[derive(Clone, Copy, PartialEq)]
enum Sign {
    Pump,
    Valve,
    Check,
    Tank,
}

struct Link {
    /// Upstream, and downstream.
    ends: [usize; 2],
    label: String,
    signs: Vec<Sign>,
    flow: f64,
}

/// A sewer's number, since its nodes are its own; and the node's name.
type Name<'a> = (Option<usize>, &'a str);

#[derive(Default)]
struct Graph<'a> {
    /// Whether each is a tank.
    nodes: IndexMap<Name<'a>, bool>,
    links: Vec<Link>,
    /// Where each system is best started from.
    starts: Vec<usize>,
}

impl<'a> Graph<'a> {
    fn of(page: &Page<'a>) -> Self {
        let (mut graph, model) = (Self::default(), page.model);
        for (pumps, ports) in page.basis.pumps.iter().zip(&model.pipework.ports) {
            let ends = [ports.inlet, ports.discharge]
                .map(|point| graph.node((None, &model.nodes[model.pipework.points[point].node].id)));
            let label = format!(
                "{} ({} + {})",
                shortened(&pumps.scope.subject, 14),
                page.figure(pumps.duty),
                page.figure(pumps.standby)
            );
            graph.links.push(Link { ends, label, signs: vec![Sign::Pump], flow: f64::INFINITY });
        }
        for run in page.dossier.design.runs(model) {
            let sewer =
                model.sewers.iter().position(|own| own.reaches.iter().any(|reach| reach.line.id == run.stated.id));
            let sign = |kind| match kind {
                FittingKind::CheckValve | FittingKind::FootValve => Some(Sign::Check),
                FittingKind::GateValve
                | FittingKind::GlobeValve
                | FittingKind::ButterflyValve
                | FittingKind::PlugValve
                | FittingKind::BallValve => Some(Sign::Valve),
                _ => None,
            };
            let signs = run
                .stated
                .fittings
                .iter()
                .flat_map(|own| std::iter::repeat_n(own.kind, own.count as usize).filter_map(sign));
            let numbers = line_numbers::of(page, &run);
            let count = if numbers.len() > 1 { format!(" ×{}", numbers.len()) } else { String::new() };
            let label = shortened(numbers.first().map_or("", String::as_str), 20) + &count;
            let ends = run.ends.map(|end| graph.node((sewer, end.name)));
            graph.links.push(Link {
                ends,
                label,
                signs: signs.take(4).collect(),
                flow: run.flow.map_or(0.0, |flow| flow.value().abs()),
            });
        }
        for point in model.pipework.points.iter().filter(|point| point.role != Role::Junction) {
            graph.nodes.entry((None, &model.nodes[point.node].id)).and_modify(|is_tank| *is_tank = true);
        }
        let outlets =
            model.sewers.iter().enumerate().map(|(number, own)| (Some(number), &*own.junctions[own.outlet()].id));
        let sources = (0..graph.nodes.len()).filter(|node| graph.links.iter().all(|link| link.ends[1] != *node));
        graph.starts = outlets
            .filter_map(|name| graph.nodes.get_index_of(&name))
            .chain(sources)
            .chain(0..graph.nodes.len())
            .collect();
        graph
    }

    fn node(&mut self, name: Name<'a>) -> usize {
        let entry = self.nodes.entry(name);
        let index = entry.index();
        entry.or_default();
        index
    }
}

fn shortened(text: &str, letters: usize) -> String {
    if text.chars().count() > letters {
        text.chars().take(letters - 1).chain(['…']).collect()
    } else {
        text.to_owned()
    }
}

struct Draughtsman<'a> {
    graph: &'a Graph<'a>,
    is_drawn: Vec<bool>,
    is_placed: Vec<bool>,
    /// Nodes whose other links found no room.
    pending: VecDeque<usize>,
    sheets: Vec<Drawing>,
    drawing: Drawing,
    rows: usize,
}

impl Draughtsman<'_> {
    /// Of those that are left at a node, the one that carries most away.
    fn next_link(&self, node: usize) -> Option<usize> {
        let links = &self.graph.links;
        let left = (0..links.len()).rev().filter(|link| !self.is_drawn[*link] && links[*link].ends.contains(&node));
        left.max_by(|one, other| {
            let [one, other] = [&links[*one], &links[*other]];
            (one.ends[0] == node).cmp(&(other.ends[0] == node)).then(one.flow.total_cmp(&other.flow))
        })
    }

    fn new_row(&mut self) -> f64 {
        self.rows += 1;
        PITCH * (self.rows as f64 - 0.5)
    }

    fn start(&mut self, node: usize) {
        while self.next_link(node).is_some() {
            if self.rows >= ROWS - 2 {
                self.turn_page();
            }
            let y = self.new_row();
            self.row(node, 0, y);
            self.node(node, (LEFT, y));
        }
    }

    fn turn_page(&mut self) {
        self.drawing.height = PITCH * std::mem::take(&mut self.rows) as f64;
        self.sheets.push(std::mem::replace(&mut self.drawing, Drawing::new(WIDTH, 0.0)));
    }

    /// Draws on from a node, and then the branches of that row, the furthest first.
    fn row(&mut self, first: usize, column: usize, y: f64) {
        let (x, mut along) = (|column: usize| LEFT + STEP * column as f64, vec![(first, true)]);
        let was_placed = std::mem::replace(&mut self.is_placed[first], true);
        while let Some(&(node, true)) = along.last().filter(|_| column + along.len() <= COLUMNS) {
            let Some(link) = self.next_link(node) else { break };
            self.is_drawn[link] = true;
            let link = &self.graph.links[link];
            let far = link.ends[usize::from(link.ends[0] == node)];
            draw_link(&mut self.drawing, link, (x(column + along.len() - 1), y), link.ends[0] == node);
            along.push((far, !std::mem::replace(&mut self.is_placed[far], true)));
        }
        for (offset, (node, is_first)) in along.into_iter().enumerate().rev() {
            let column = column + offset;
            while offset > 0 && is_first && column < COLUMNS && self.rows < ROWS && self.next_link(node).is_some() {
                let below = self.new_row();
                self.drawing.path(Pen::Curve, [(x(column), y), (x(column), below)]);
                self.row(node, column, below);
            }
            if offset > 0 {
                self.pending.extend(is_first.then_some(node));
                self.is_placed[node] = !is_first;
                self.node(node, (x(column), y));
            }
        }
        self.is_placed[first] = was_placed;
    }

    fn node(&mut self, node: usize, (x, y): Point) {
        let Some(((_, name), is_tank)) = self.graph.nodes.get_index(node) else { return };
        match (std::mem::replace(&mut self.is_placed[node], true), is_tank) {
            (_, true) => draw_sign(&mut self.drawing, Sign::Tank, (x, y), 1.0),
            (true, _) => self.drawing.disc(Pen::Blank, (x, y), 1.1),
            (false, _) => self.drawing.disc(Pen::Marker, (x, y), 0.8),
        }
        self.drawing.label((x + 1.2, y + 4.4), Anchor::Start, shortened(name, 14));
    }
}

fn draw_link(drawing: &mut Drawing, link: &Link, (x, y): Point, is_forward: bool) {
    let (middle, way) = (x + STEP / 2.0, if is_forward { 1.0 } else { -1.0 });
    drawing.path(Pen::Curve, [(x, y), (x + STEP, y)]);
    drawing.label((middle, y - 4.4), Anchor::Middle, link.label.clone());
    for (index, sign) in link.signs.iter().enumerate() {
        draw_sign(drawing, *sign, (middle + way * 5.0 * (index as f64 - (link.signs.len() - 1) as f64 / 2.0), y), way);
    }
    let tip = middle + way * 13.0;
    drawing.path(Pen::Marker, [(tip, y), (tip - way * 2.4, y - 0.9), (tip - way * 2.4, y + 0.9)]);
}

/// `way` is 1 where the flow is to the right, and else −1.
fn draw_sign(drawing: &mut Drawing, sign: Sign, (x, y): Point, way: f64) {
    let wedge = |half: f64, tip: f64| [(x - way * half, y - 1.4), (x + way * tip, y), (x - way * half, y + 1.4)];
    match sign {
        Sign::Pump => {
            drawing.disc(Pen::Blank, (x, y), 2.6);
            drawing.path(Pen::Marker, wedge(1.2, 2.2));
        }
        Sign::Valve => [1.9, -1.9].into_iter().for_each(|half| drawing.path(Pen::Blank, wedge(half, 0.0))),
        Sign::Check => {
            drawing.path(Pen::Blank, wedge(1.5, 1.5));
            drawing.path(Pen::Axis, [(x + way * 1.5, y - 1.6), (x + way * 1.5, y + 1.6)]);
        }
        Sign::Tank => {
            drawing.rectangle(Pen::DeadWater, (x - 2.6, y - 1.0), (x + 2.6, y + 2.2));
            drawing.path(Pen::Axis, [(x - 2.6, y - 2.4), (x - 2.6, y + 2.2), (x + 2.6, y + 2.2), (x + 2.6, y - 2.4)]);
        }
    }
}

pub fn figures(page: &Page<'_>) -> Vec<Block> {
    if page.dossier.design.runs(page.model).nth(MOST_LINKS).is_some() {
        return Vec::new();
    }
    let graph = Graph::of(page);
    let mut at = Draughtsman {
        is_drawn: vec![false; graph.links.len()],
        is_placed: vec![false; graph.nodes.len()],
        graph: &graph,
        pending: VecDeque::new(),
        sheets: Vec::new(),
        drawing: Drawing::new(WIDTH, 0.0),
        rows: 0,
    };
    for start in &graph.starts {
        at.pending.push_back(*start);
        while let Some(node) = at.pending.pop_front() {
            at.start(node);
        }
    }
    if at.rows > 0 {
        at.turn_page();
    }
    let sheets = at.sheets.len();
    let is_used = |sign| match sign {
        Sign::Tank => graph.nodes.values().any(|is_tank| *is_tank),
        _ => graph.links.iter().any(|link| link.signs.contains(&sign)),
    };
    let finish = |(sheet, mut drawing): (usize, Drawing)| {
        let signs = [Sign::Pump, Sign::Valve, Sign::Check, Sign::Tank].into_iter().enumerate();
        for (place, (index, sign)) in signs.filter(|(_, sign)| is_used(*sign)).enumerate() {
            let (x, y) = (10.0 + 38.0 * place as f64, drawing.height + 4.0);
            draw_sign(&mut drawing, sign, (x, y), 1.0);
            drawing.label((x + 4.0, y), Anchor::Start, page.wording.nth("memoria.diagram.key", index));
        }
        (drawing.height, drawing.purpose) = (drawing.height + 8.0, Purpose::Diagram);
        Block::Figure { caption: page.fill("memoria.diagram.caption", context! { sheet, sheets }), drawing }
    };
    (1..).zip(at.sheets).map(finish).collect()
}
