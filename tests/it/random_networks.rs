//! Seeded random networks, held to the laws of flow as this file works them, and to their own results
//! when they are written another way.

use std::collections::BTreeMap;

use fastrand::Rng;

use crate::support::{FOOT, G, GPM, INCH, Results, Scratch, area};

const SEEDS: std::ops::Range<u64> = 0..60;
const VISCOSITY: f64 = 1e-6;
const HEADING: &str = "fluids: { id: agua, service: potable-water, kinematic_viscosity: 1 cSt }
pipe_classes:
  - { id: Darcy, material: carbon-steel, roughness: 0.2 mm }
  - { id: HazenWilliams, friction: hazen-williams, hazen_williams_c: 120 }
  - { id: Manning, friction: manning, manning_n: 0.012 }
  - { id: Chezy, friction: chezy, chezy_c: 60 }
nodes: nodes.csv
lines: lines.csv";

#[derive(Clone, Copy, Debug)]
enum Law {
    Darcy,
    HazenWilliams,
    Manning,
    Chezy,
}

#[derive(Clone, Copy, PartialEq)]
enum Valve {
    None,
    Check,
    Closed,
}

#[derive(Clone)]
struct Node {
    id: usize,
    elevation: f64,
    /// A tank has a level, and a junction an outflow.
    level: Option<f64>,
    outflow: Option<f64>,
}

#[derive(Clone)]
struct Line {
    id: usize,
    ends: [usize; 2],
    law: Law,
    length: f64,
    /// `None` for a line that is left to be sized.
    bore: Option<f64>,
    k: f64,
    valve: Valve,
}

#[derive(Clone)]
struct Network {
    nodes: Vec<Node>,
    lines: Vec<Line>,
    /// The node that a pump feeds from a well at level zero, on H = 120 − 2·10⁴ Q².
    pumped: Option<usize>,
}

/// For lengths, bores and flows: a unit's name, and its size in SI.
type Units = [(&'static str, f64); 3];
const METRIC: Units = [("m", 1.0), ("mm", 1e-3), ("L/s", 1e-3)];
const US: Units = [("ft", FOOT), ("in", INCH), ("gpm", GPM)];

impl Network {
    /// A tree of open lines reaches every node, so each demand can be met; the other lines make loops.
    fn random(seed: u64) -> Self {
        let mut rng = Rng::with_seed(seed);
        let (count, tanks) = (rng.usize(6..40), rng.usize(1..4));
        let is_to_be_sized = tanks == 1 && rng.bool();
        let node = |id: usize| Node {
            id,
            elevation: 20.0 * rng.f64(),
            level: (id < tanks).then(|| 60.0 + 20.0 * rng.f64()),
            outflow: (id >= tanks).then(|| if rng.u8(..5) == 0 { 0.0 } else { 0.008 * rng.f64() }),
        };
        let nodes = (0..count).map(node).collect();
        let mut ends: Vec<[usize; 2]> = (1..count).map(|node| [rng.usize(..node), node]).collect();
        let chords = (0..count).map(|_| [rng.usize(..count), rng.usize(tanks..count)]);
        ends.extend(chords.filter(|[one, other]| one != other));
        let line = |(id, mut ends): (usize, [usize; 2])| {
            rng.shuffle(&mut ends);
            let is_in_tree = id + 1 < count;
            let valve = rng.choice([Valve::Check, Valve::Closed, Valve::None, Valve::None]).filter(|_| !is_in_tree);
            let law = rng.choice([Law::Darcy, Law::HazenWilliams, Law::Manning, Law::Chezy]).unwrap();
            let is_unsized = is_to_be_sized && id == 0;
            Line {
                id,
                ends,
                law: if is_unsized { Law::Darcy } else { law },
                length: 20.0 + 800.0 * rng.f64(),
                bore: (!is_unsized).then(|| 0.075 + 0.3 * rng.f64()),
                k: if rng.bool() { 0.0 } else { 8.0 * rng.f64() },
                valve: valve.unwrap_or(Valve::None),
            }
        };
        let lines = ends.into_iter().enumerate().map(line).collect();
        Self { nodes, lines, pumped: (!is_to_be_sized && rng.bool()).then(|| rng.usize(tanks..count)) }
    }

    fn solve(&self, [(long, length), (wide, bore), (per, flow)]: Units) -> Results {
        let cell = |value: Option<f64>, unit: f64| value.map(|value| (value / unit).to_string()).unwrap_or_default();
        let mut nodes = format!("id,elevation [{long}],level [{long}],outflow [{per}]\n");
        for node in &self.nodes {
            let [elevation, level] = [Some(node.elevation), node.level].map(|value| cell(value, length));
            nodes += &format!("N{},{elevation},{level},{}\n", node.id, cell(node.outflow, flow));
        }
        let mut lines = format!("id,from,to,class,length [{long}],bore [{wide}],fittings,closed\n");
        for Line { id, ends: [from, to], law, k, valve, length: own_length, bore: own_bore } in &self.lines {
            let (length, bore) = (own_length / length, cell(*own_bore, bore));
            let fitting = if *valve == Valve::Check { "check-valve" } else { "other" };
            let closed = if *valve == Valve::Closed { "yes" } else { "no" };
            lines += &format!("L{id},N{from},N{to},{law:?},{length},{bore},{fitting} (k = {k}),{closed}\n");
        }
        let mut project = Scratch::new(HEADING);
        if let Some(node) = self.pumped {
            nodes += "pozo,0,0,\n";
            let point =
                |at: f64| format!("{{ flow: {} {per}, head: {} {long} }}", at / flow, (120.0 - 2e4 * at * at) / length);
            let curve = [0.0, 0.04, 0.077].map(point).join(", ");
            project = project.append(&format!(
                "stations: {{ id: B, pumps: {{ from: pozo, to: N{node}, elevation: 0 m, curve_fit: quadratic, curve: [{curve}] }} }}"
            ));
        }
        project.with_file("nodes.csv", nodes).with_file("lines.csv", lines).results()
    }
}

impl Line {
    fn flow(&self, results: &Results) -> f64 {
        results.number(&format!("line.L{}.flow", self.id))
    }

    fn fall(&self, results: &Results) -> f64 {
        let [from, to] = self.ends.map(|node| results.number(&format!("node.N{node}.head")));
        from - to
    }

    /// With the flow's sign, and the share that it may be off: the empirical laws are in another form, with other constants.
    fn loss(&self, flow: f64, bore: f64) -> (f64, f64) {
        let (speed, radius) = (flow.abs() / area(bore), bore / 4.0);
        let (velocity_head, reynolds) = (speed * speed / (2.0 * G), speed * bore / VISCOSITY);
        let colebrook = |reynolds: f64| {
            let next = |x: f64, _| -2.0 * (0.2e-3 / (3.7 * bore) + 2.51 * x / reynolds).log10();
            (0..60).fold(7.0, next).powi(-2)
        };
        let (slope, tolerance) = match self.law {
            Law::Darcy if reynolds < 2000.0 => (32.0 * VISCOSITY * speed / (G * bore * bore), 1e-9),
            Law::Darcy if reynolds < 4000.0 => {
                // A loop takes the factor that bridges the two laws, and a lone branch takes Colebrook's.
                let (least, most) =
                    (0.032 + (colebrook(4000.0) - 0.032) * (reynolds / 2000.0 - 1.0), colebrook(reynolds));
                ((least + most) / 2.0 / bore * velocity_head, (most - least) / (most + least))
            }
            Law::Darcy => (colebrook(reynolds) / bore * velocity_head, 1e-9),
            Law::HazenWilliams => ((speed / (0.849 * 120.0 * radius.powf(0.63))).powf(1.0 / 0.54), 5e-3),
            Law::Manning => ((speed * 0.012 / radius.powf(2.0 / 3.0)).powi(2), 1e-3),
            Law::Chezy => (speed * speed / (60.0 * 60.0 * radius), 1e-9),
        };
        ((slope * self.length + self.k * velocity_head).copysign(flow), tolerance)
    }
}

#[test]
fn flow_is_conserved_and_every_loop_closes() {
    let (mut loops, mut shut_valves, mut pumps) = (0, 0, 0);
    for seed in SEEDS {
        let network = Network::random(seed);
        let results = network.solve(METRIC);
        let mut surplus: Vec<f64> = network.nodes.iter().map(|node| -node.outflow.unwrap_or(0.0)).collect();
        if let Some(node) = network.pumped {
            let flow = results.number("station.B.flow");
            results.assert_near(&format!("node.N{node}.head"), 120.0 - 2e4 * flow * flow, 1e-6);
            (surplus[node], pumps) = (surplus[node] + flow, pumps + 1);
        }
        for line in &network.lines {
            let (flow, fall, id) = (line.flow(&results), line.fall(&results), format!("line.L{}", line.id));
            surplus[line.ends[0]] -= flow;
            surplus[line.ends[1]] += flow;
            match line.valve {
                Valve::Closed => assert_eq!(flow, 0.0, "seed {seed}, {id}"),
                Valve::Check if flow <= 0.0 => {
                    assert!(flow == 0.0 && fall <= 1e-6, "seed {seed}: {id} carries {flow} under {fall} m");
                    shut_valves += 1;
                }
                // Each node has one head, so if every loss is the fall between its ends, every loop closes.
                _ => {
                    let bore = line.bore.unwrap_or_else(|| results.number(&format!("{id}.inner_diameter")));
                    let (loss, tolerance) = line.loss(flow, bore);
                    assert!((loss - fall).abs() <= 1e-6 + tolerance * loss.abs(), "seed {seed}, {id}: {loss}, {fall}");
                    let reported = results.number(&format!("{id}.head_loss")).copysign(flow);
                    assert!((reported - fall).abs() <= 1e-6, "seed {seed}, {id}: {reported}, {fall}");
                }
            }
            loops += usize::from(results.has(&format!("{id}.closure")));
        }
        for node in &network.nodes {
            match node.level {
                Some(level) => results.assert_is(&format!("node.N{}.head", node.id), level),
                None => assert!(surplus[node.id].abs() < 1e-8, "seed {seed}, N{}: {}", node.id, surplus[node.id]),
            }
        }
    }
    assert!(loops > 500 && shut_valves > 50 && pumps > 10, "{loops}, {shut_valves}, {pumps}");
}

fn verdicts(results: &Results) -> BTreeMap<&str, &str> {
    results.checks().iter().map(|check| (check["id"].as_str().unwrap(), check["status"].as_str().unwrap())).collect()
}

#[test]
fn the_order_of_the_rows_changes_no_digit() {
    for seed in SEEDS {
        let (network, mut rng) = (Network::random(seed), Rng::with_seed(seed));
        let mut shuffled = network.clone();
        rng.shuffle(&mut shuffled.nodes);
        rng.shuffle(&mut shuffled.lines);
        let [before, after] = [network, shuffled].map(|network| network.solve(METRIC));
        assert_same(seed, &before, &after, 0.0);
    }
}

#[test]
fn the_units_change_no_result() {
    for seed in SEEDS {
        let network = Network::random(seed);
        assert_same(seed, &network.solve(METRIC), &network.solve(US), 1e-6);
    }
}

/// Within `tolerance` of each value, or of its unit.
fn assert_same(seed: u64, one: &Results, other: &Results, tolerance: f64) {
    let [values, others] = [one, other].map(|results| results.0["values"].as_object().unwrap());
    let lone = values.keys().chain(others.keys()).find(|id| !(one.has(id) && other.has(id)));
    assert_eq!(lone, None, "seed {seed}");
    for (id, entry) in values {
        let (value, other) = (&entry["value"], &others[id]["value"]);
        let is_near = |(value, other): (f64, f64)| (value - other).abs() <= tolerance * value.abs().max(1e-3);
        assert!(
            value == other || value.as_f64().zip(other.as_f64()).is_some_and(is_near),
            "seed {seed}, {id}: {value}, {other}"
        );
    }
    assert_eq!(verdicts(one), verdicts(other), "seed {seed}");
}

#[test]
fn drawing_a_line_backward_changes_only_the_sign_of_its_flow() {
    for seed in SEEDS {
        let network = Network::random(seed);
        let mut backward = network.clone();
        backward.lines.iter_mut().filter(|line| line.valve != Valve::Check).for_each(|line| line.ends.reverse());
        let (before, after) = (network.solve(METRIC), backward.solve(METRIC));
        for line in &network.lines {
            let sign = if line.valve == Valve::Check { 1.0 } else { -1.0 };
            assert!((line.flow(&before) - sign * line.flow(&after)).abs() < 1e-7, "seed {seed}, L{}", line.id);
        }
    }
}
