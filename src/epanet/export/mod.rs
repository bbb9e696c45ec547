//! From a design to an `.inp` in which EPANET finds the state that is reported.

mod layout;
mod losses;
mod names;
mod pumps;

use std::collections::VecDeque;

use super::{Headloss, water_density, water_viscosity};
use crate::design::Design;
use crate::diagnostic::{Diagnostics, problem};
use crate::keyed::Keyed;
use crate::package::{Document, Package};
use crate::project::Model;
use crate::units::unit::{KW, L_PER_S, MM};
use crate::units::without_noise;
use layout::{Layout, LinkKind};
use losses::Laws;
use pumps::Drive;

const FILE_NAME: &str = "red.inp";
/// EPANET keeps this many bytes of a title.
const LONGEST_TITLE: usize = 79;

pub fn export(model: &Model, design: &Design) -> Result<Package, Diagnostics> {
    if model.lines.is_empty() {
        return Err(Diagnostics::only(&model.file, problem::export_without_liquid()));
    }
    let laws = Laws::of(model, design);
    let layout = Layout::of(model, design, &laws);
    let title = model.info.name.replace(['[', ';'], " ");
    let mut text = format!("[TITLE]\n{}\n", &title[..title.floor_char_boundary(LONGEST_TITLE)]);
    for (heading, rows) in
        nodes(&layout).into_iter().chain(links(&layout, &laws)).chain(settings(&layout, design, &laws))
    {
        text += &format!("\n{heading}\n{}", rows.concat());
    }
    text += "\n[END]\n";
    let mut warnings = layout.warnings;
    let of_air: Vec<&str> = model.air.lines.iter().map(|line| line.stated.id.as_str()).collect();
    if !of_air.is_empty() {
        warnings.warn(&model.file, problem::export_without_air(of_air.join(", ")));
    }
    if !model.sewers.is_empty() {
        let ids: Vec<&str> = model.sewers.iter().map(|sewer| sewer.id.as_str()).collect();
        warnings.warn(&model.file, problem::export_without_sewers(ids.join(", ")));
    }
    Ok(Package { documents: vec![Document { name: FILE_NAME.to_owned(), bytes: text.into_bytes() }], warnings })
}

/// A heading with its columns' names, and its rows.
type Section = (&'static str, Vec<String>);

fn row(cells: &[&str]) -> String {
    cells.iter().map(|cell| format!(" {cell:<15}")).collect::<String>().trim_end().to_owned() + "\n"
}

fn figure(number: f64) -> String {
    (without_noise(number, 9) + 0.0).to_string()
}

fn nodes(layout: &Layout<'_>) -> [Section; 2] {
    let (mut junctions, mut reservoirs) = (Vec::new(), Vec::new());
    for node in &layout.nodes {
        match node.head.filter(|_| node.is_reservoir) {
            Some(head) => reservoirs.push(row(&[&node.id, &figure(head)])),
            None => junctions.push(row(&[&node.id, &figure(node.elevation), &figure(L_PER_S.number(node.demand))])),
        }
    }
    [("[JUNCTIONS]\n;id, elevation (m), demand (L/s)", junctions), ("[RESERVOIRS]\n;id, head (m)", reservoirs)]
}

fn links(layout: &Layout<'_>, laws: &Laws) -> [Section; 5] {
    let [mut pipes, mut pumps, mut valves, mut curves, mut status] = Default::default();
    for link in &layout.links {
        let [from, to] = link.ends.map(|node| layout.nodes[node].id.as_str());
        let add =
            |rows: &mut Vec<String>, cells: &[&str]| rows.push(row(&[&[link.id.as_str(), from, to], cells].concat()));
        match &link.kind {
            LinkKind::Pipe { fitted, has_check_valve } => {
                let roughness =
                    if laws.headloss == Headloss::Darcy { MM.number(fitted.roughness) } else { fitted.roughness };
                let [length, bore, roughness, k] =
                    [fitted.length, MM.number(fitted.bore), roughness, fitted.k].map(figure);
                let open = if *has_check_valve { "CV" } else { "Open" };
                let note = if fitted.is_altered { ";fitted to the design's loss" } else { "" };
                add(&mut pipes, &[&length, &bore, &roughness, &k, if link.is_closed { "Closed" } else { open }, note]);
            }
            LinkKind::Throttle { bore, k } => add(&mut valves, &[&figure(MM.number(*bore)), "TCV", &figure(*k), "0"]),
            LinkKind::Pump(drive) => {
                let point =
                    |(flow, head): &(f64, f64)| row(&[&link.id, &figure(L_PER_S.number(*flow)), &figure(*head)]);
                let (keyword, value, points) = match drive {
                    Drive::Power(power) => ("POWER", figure(KW.number(*power)), Vec::new()),
                    Drive::Point(flow, head) => ("HEAD", link.id.clone(), vec![point(&(*flow, *head))]),
                    Drive::Curve(rows) => ("HEAD", link.id.clone(), rows.iter().map(point).collect()),
                };
                add(&mut pumps, &[keyword, &value]);
                Vec::extend(&mut curves, points);
                Vec::extend(&mut status, link.is_closed.then(|| row(&[&link.id, "Closed"])));
            }
        }
    }
    [
        ("[PIPES]\n;id, from, to, length (m), bore (mm), roughness, K, status", pipes),
        ("[PUMPS]", pumps),
        ("[VALVES]\n;id, from, to, bore (mm), type, K throttled, K open", valves),
        ("[CURVES]\n;id, flow (L/s), head (m)", curves),
        ("[STATUS]", status),
    ]
}

fn settings(layout: &Layout<'_>, design: &Design, laws: &Laws) -> [Section; 3] {
    let options = [
        ["Units", "LPS"],
        ["Headloss", laws.headloss.key()],
        ["Specific Gravity", &figure(design.basis.fluids[0].density.value() / water_density())],
        ["Viscosity", &figure(laws.viscosity / water_viscosity())],
        ["Trials", "200"],
        ["Accuracy", "0.00001"],
    ];
    [
        ("[OPTIONS]", options.iter().map(|cells| row(cells)).collect()),
        ("[TIMES]", vec![row(&["Duration", "0"])]),
        ("[COORDINATES]\n;a schematic, not to scale", coordinates(layout)),
    ]
}

/// EPANET's map shows only nodes with coordinates. Each part is a band, with a column for each link from its first reservoir.
fn coordinates(layout: &Layout<'_>) -> Vec<String> {
    const SPACING: usize = 100;
    let mut neighbours = vec![Vec::new(); layout.nodes.len()];
    for [from, to] in layout.links.iter().map(|link| link.ends) {
        neighbours[from].push(to);
        neighbours[to].push(from);
    }
    let mut roots: Vec<usize> = (0..layout.nodes.len()).collect();
    roots.sort_by_key(|node| !layout.nodes[*node].is_reservoir);
    let (mut rows, mut is_placed, mut band) = (Vec::new(), vec![false; layout.nodes.len()], 0);
    for root in roots {
        let (mut queue, mut heights) = (VecDeque::from([(root, 0)]), Vec::new());
        while let Some((node, column)) = queue.pop_front() {
            if !std::mem::replace(&mut is_placed[node], true) {
                heights.resize(heights.len().max(column + 1), band);
                let [x, y] = [column, heights[column]].map(|place| (place * SPACING).to_string());
                rows.push(row(&[&layout.nodes[node].id, &x, &y]));
                heights[column] += 1;
                queue.extend(neighbours[node].iter().map(|next| (*next, column + 1)));
            }
        }
        band = heights.into_iter().max().map_or(band, |top| top + 1);
    }
    rows
}
