//! Writes a network as a project: existing pipe by its bore, and each pump as an existing booster.

use indexmap::IndexMap;

use super::draft::{Draft, Table, figure, measure, quoted};
use super::left_out::regulator;
use super::network::{Drive, Link, LinkKind, Network, NodeKind, ValveKind};
use super::options::Options;
use crate::epanet::{Headloss, water_density};
use crate::glossary::{fitting, line};
use crate::keyed::Keyed;
use crate::sheet::Quantity;
use crate::units::unit::{KG_PER_M3, M2_PER_S, MM, PERCENT};

pub const PROJECT_FILE: &str = "project.yaml";

/// A valve has no length, but a line needs one, in the file's unit.
const VALVE_LENGTH: f64 = 0.01;

/// By id: the roughness, and the first line of the `.inp` that has it.
type Classes = IndexMap<String, (f64, u32)>;

/// The project's own file comes first.
pub fn write(name: &str, network: &Network<'_>, options: &Options) -> Vec<Draft> {
    let mut project = Draft { name: PROJECT_FILE.to_owned(), lines: Vec::new() };
    let mut classes = Classes::new();
    let lines = lines(network, options, &mut classes);
    let density = measure(options.specific_gravity * water_density(), KG_PER_M3);
    for line in [
        "format: 1",
        "",
        "project:",
        &format!("  name: {}", quoted(name)),
        "",
        "fluids:",
        "  - id: agua",
        "    service: potable-water",
        &format!("    density: {density}"),
        &format!("    kinematic_viscosity: {}", measure(options.viscosity, M2_PER_S)),
        "",
        "pipe_classes:",
    ] {
        project.add(None, line);
    }
    let law = options.headloss.law();
    for (id, (roughness, source)) in &classes {
        let value = match options.headloss {
            Headloss::Darcy => measure(options.roughness_in_mm(*roughness), MM),
            Headloss::HazenWilliams | Headloss::Manning => figure(*roughness),
        };
        let (friction, key) = (law.key(), law.coefficients()[0].name);
        project.add(Some(*source), format!("  - {{ id: {id}, friction: {friction}, {key}: {value} }}"));
    }
    stations(&mut project, network, options);
    project.add(None, "");
    let tables = [nodes(network, options).write(&mut project), lines.write(&mut project)];
    [project].into_iter().chain(tables.into_iter().flatten()).collect()
}

fn nodes(network: &Network<'_>, options: &Options) -> Table<6> {
    let (length, flow) = (Some(options.length), Some(options.flow));
    let rows = network.nodes.iter().map(|(id, node)| {
        let [level, outflow, inflow] = match node.kind {
            NodeKind::Surface { level, .. } => [Some(level), None, None],
            NodeKind::Junction { demand } if demand < 0.0 => [None, None, Some(-demand * options.flow_factor)],
            NodeKind::Junction { demand } => [None, Some(demand * options.flow_factor), None],
        }
        .map(|number| number.map(figure).unwrap_or_default());
        (node.row.line, [id.to_string(), figure(node.elevation), level, outflow, inflow, node.row.comment.to_owned()])
    });
    let columns =
        [("id", None), ("elevation", length), ("level", length), ("outflow", flow), ("inflow", flow), ("notes", None)];
    Table { key: "nodes", columns, rows: rows.collect() }
}

fn lines(network: &Network<'_>, options: &Options, classes: &mut Classes) -> Table<9> {
    let (letter, usual) = match options.headloss {
        Headloss::HazenWilliams => ('C', 130.0),
        Headloss::Darcy => ('E', 0.1),
        Headloss::Manning => ('N', 0.012),
    };
    let mut rows = Vec::new();
    for (id, link) in &network.links {
        let (length, diameter, roughness, k, is_one_way) = match link.kind {
            LinkKind::Pump { .. } => continue,
            LinkKind::Pipe { length, diameter, roughness, k, has_check_valve } => {
                (length, diameter, roughness, k, has_check_valve)
            }
            LinkKind::Valve { kind, diameter, k, setting } => {
                let roughness = classes.first().map_or(usual, |(_, (roughness, _))| *roughness);
                let (diameter, k) =
                    within_range(diameter, setting.filter(|_| kind == ValveKind::Throttle).unwrap_or(k), options);
                (VALVE_LENGTH, diameter, roughness, k, false)
            }
        };
        let class = format!("{letter}{}", figure(roughness));
        classes.entry(class.clone()).or_insert((roughness, link.row.line));
        let fittings = match (is_one_way, k) {
            (true, _) => format!("check-valve (k = {})", figure(k)),
            (false, 0.0) => String::new(),
            (false, _) => format!("other (k = {})", figure(k)),
        };
        let [from, to] = link.ends.map(|node| network.nodes[node].row.word(0).to_owned());
        let closed = if link.is_closed { "yes" } else { "" }.to_owned();
        let cells = [id.to_string(), from, to, class, figure(length), figure(diameter), fittings, closed, notes(link)];
        rows.push((link.row.line, cells));
    }
    let columns = [
        ("id", None),
        ("from", None),
        ("to", None),
        ("class", None),
        ("length", Some(options.length)),
        ("bore", Some(options.diameter)),
        ("fittings", None),
        ("closed", None),
        ("notes", None),
    ];
    Table { key: "lines", columns, rows }
}

/// A valve is often given a huge bore or coefficient, to lose nothing or everything. This one loses the same.
fn within_range(diameter: f64, k: f64, options: &Options) -> (f64, f64) {
    let greatest = |quantity: &Quantity| quantity.range.as_ref().map_or(f64::MAX, |range| *range.end());
    let widest = options.diameter.number(line::BORE.format.unit.si(greatest(&line::BORE))).floor();
    let scale = (widest / diameter).min((0.5 * greatest(&fitting::K) / k.abs()).powf(0.25));
    if diameter > widest || k > greatest(&fitting::K) { (scale * diameter, scale.powi(4) * k) } else { (diameter, k) }
}

/// The notes are printed in the pipe index, so they are in the documents' language.
fn notes(link: &Link<'_>) -> String {
    let of_valve = regulator(link).map(|kind| format!("Válvula {} de EPANET, tomada como abierta.", kind.key()));
    format!("{} {}", of_valve.unwrap_or_default(), link.row.comment).trim().to_owned()
}

fn stations(project: &mut Draft, network: &Network<'_>, options: &Options) {
    let mut heading = vec!["", "stations:"];
    for (id, link) in &network.links {
        let LinkKind::Pump { drive, speed, .. } = &link.kind else { continue };
        heading.drain(..).for_each(|line| project.add(None, line));
        let ([from, to], source) = (link.ends.map(|node| &network.nodes[node]), Some(link.row.line));
        project.add(source, format!("  - id: {}", quoted(id)));
        if !link.row.comment.is_empty() {
            project.add(source, format!("    name: {}", quoted(link.row.comment)));
        }
        project.add(source, "    pumps:");
        let mut state = |key: &str, value: &str| project.add(source, format!("      {key}: {value}").trim_end());
        state("from", &quoted(from.row.word(0)));
        state("to", &quoted(to.row.word(0)));
        state("existing", "yes");
        state("standby", "0");
        state("elevation", &measure(from.elevation, options.length));
        options.efficiency.into_iter().for_each(|efficiency| state("efficiency", &measure(efficiency, PERCENT)));
        if link.is_closed {
            state("closed", "yes");
        }
        let speed = if *speed > 0.0 { *speed } else { 1.0 };
        match drive {
            // EPANET turns power into head as if the fluid were water.
            Drive::Power(power) => {
                state("power", &measure(power * speed.powi(3) * options.specific_gravity, options.power))
            }
            Drive::Curve(points) => {
                if speed != 1.0 {
                    state("speed_ratio", &figure(speed));
                }
                if matches!(points[..], [_] | [(0.0, _), _, _]) {
                    state("curve_fit", "power");
                }
                state("curve", "");
                for (flow, head) in points {
                    let (flow, head) =
                        (measure(flow * options.flow_factor, options.flow), measure(*head, options.length));
                    project.add(source, format!("        - {{ flow: {flow}, head: {head} }}"));
                }
            }
        }
    }
}
