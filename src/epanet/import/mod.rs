//! From an `.inp` to a project that holds its state at time zero.

mod clock;
mod controls;
mod draft;
mod left_out;
mod network;
mod options;
mod project;
mod sections;

use std::collections::HashMap;
use std::io;

use crate::design::plant::{Miss, Mode};
use crate::design::{self, Design};
use crate::diagnostic::{Diagnostics, Place, Spot, problem};
use crate::input;
use crate::package::{Document, Package};
use crate::project::Model;
use clock::Clock;
use controls::Switch;
use draft::Draft;
use network::{LinkKind, Network, NodeKind};
use options::Options;
use sections::Inp;

/// Controls that undo each other are given this many solutions to settle.
const MOST_SOLUTIONS: usize = 10;

pub fn import(file_name: &str, bytes: &[u8]) -> Result<Package, Diagnostics> {
    let text = input::decode(bytes);
    let inp = Inp::of(Place::file(file_name), &text);
    if inp.rows("[PIPE").chain(inp.rows("[VALV")).next().is_none() {
        return Err(Diagnostics::only(&inp.file, problem::inp_without_pipes()));
    }
    let (options, clock) = (Options::read(&inp), Clock::read(&inp));
    let mut network = Network::read(&inp, &clock);
    inp.sound()?;
    let switches = controls::apply(&inp, &mut network, &clock, &options);
    inp.sound()?;
    let name = inp.rows("[TITL").next().map_or_else(|| file_name.to_owned(), |row| row.words.join(" "));
    let importing = Importing { inp: &inp, name: &name, options: &options, switches: &switches };
    let (mut drafts, mut warnings) = importing.settle(&mut network)?;
    left_out::name(&inp, &network, &options);
    warnings.extend(inp.sound()?);
    let mut preface = vec![format!("Imported from {file_name}, as it stands at time zero.")];
    preface.extend(warnings.iter().map(|warning| format!("- {}", warning.message())));
    drafts[0].lines.splice(..0, preface.iter().map(|line| (None, format!("# {}", input::tidy(line)))));
    let documents = drafts.into_iter().map(|draft| Document { bytes: draft.bytes(), name: draft.name }).collect();
    Ok(Package { documents, warnings })
}

struct Importing<'a> {
    inp: &'a Inp<'a>,
    name: &'a str,
    options: &'a Options,
    switches: &'a [Switch],
}

impl Importing<'_> {
    /// Writes and solves the project until no control and no tank changes a link.
    fn settle(&self, network: &mut Network<'_>) -> Result<(Vec<Draft>, Diagnostics), Diagnostics> {
        for _ in 0..MOST_SOLUTIONS {
            let drafts = project::write(self.name, network, self.options);
            let read = |name: &str| drafts.iter().find(|draft| draft.name == name).map(Draft::bytes);
            let loaded = input::load(project::PROJECT_FILE, &|name| read(name).ok_or(io::ErrorKind::NotFound.into()));
            let in_the_inp = |diagnostics: Diagnostics| diagnostics.moved(|place| self.source(&drafts, place));
            let (model, warnings) = loaded.map_err(in_the_inp)?;
            let (design, _) = design::design(&model, vec![None; model.lines.len()]).map_err(in_the_inp)?;
            let warnings = in_the_inp(warnings);
            if !self.act(network, &model, &design) {
                self.name_pumps_off_their_curves(network, &model, &design);
                return Ok((drafts, warnings));
            }
        }
        Err(Diagnostics::only(&self.inp.file, problem::inp_controls_swing()))
    }

    fn source(&self, drafts: &[Draft], place: &Place) -> Place {
        let Spot::Line { line, .. } = place.spot else { return self.inp.file.clone() };
        let draft = drafts.iter().find(|draft| draft.name == place.file_name());
        let source = draft.and_then(|draft| draft.lines.get((line as usize).checked_sub(1)?)?.0);
        source.map_or_else(|| self.inp.file.clone(), |line| self.inp.place(line))
    }

    /// Says whether any link changed. The model's nodes, lines and pumps are in the network's order.
    fn act(&self, network: &mut Network<'_>, model: &Model, design: &Design) -> bool {
        let mut has_changed = false;
        for switch in self.switches {
            if let Some(point) = &design.pass.heads.points[switch.node] {
                has_changed |= switch.trip(network, self.options.length.number(point.head.value()));
            }
        }
        let flows = &design.pass.flows;
        let mut of_lines = (0..model.lines.len()).map(|line| {
            (flows.lines[line].flow.value(), flows.streams.ends[line].map(|point| model.pipework.points[point].node))
        });
        let mut of_pumps = design.pass.running.iter().map(|running| running.rate.all.value());
        for link in network.links.values_mut() {
            let is_pump = matches!(link.kind, LinkKind::Pump { .. });
            let stream = if is_pump { of_pumps.next().map(|flow| (flow, link.ends)) } else { of_lines.next() };
            let Some((_, ends)) = stream.filter(|(flow, _)| *flow > 0.0) else { continue };
            // An empty tank gives nothing, and a full one takes nothing.
            if let [NodeKind::Surface { is_empty: true, .. }, _] | [_, NodeKind::Surface { is_full: true, .. }] =
                ends.map(|node| network.nodes[node].kind)
            {
                (link.is_closed, has_changed) = (true, true);
            }
        }
        has_changed
    }

    fn name_pumps_off_their_curves(&self, network: &Network<'_>, model: &Model, design: &Design) {
        let lines: HashMap<&str, u32> = network.links.iter().map(|(id, link)| (*id, link.row.line)).collect();
        for (station, running) in model.stations.iter().zip(&design.pass.running) {
            // A pump that cannot open is stopped in both programs.
            let is_stopped = running.mode == Mode::Off(Miss::TooLittleHead) && running.rate.one.value() == 0.0;
            if matches!(running.mode, Mode::Off(_)) && !is_stopped {
                let line = lines.get(station.id.as_str()).copied().unwrap_or(1);
                self.inp.warn(line, problem::inp_off_curve(&station.id));
            }
        }
    }
}
