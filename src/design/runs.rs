//! Every line as it is built, whatever it carries: what the take-off and the pipe index need.

use std::ops::Range;

use super::{Course, Design, FittingLoss, Held, Section, Strength};
use crate::project::pipework::Role;
use crate::project::{Fluid, Line, Model};
use crate::reference::pipe::Pipe;
use crate::reference::sewers::System;
use crate::sheet::{Passage, Scope, Term};

#[derive(Clone, Debug)]
pub struct Run<'a> {
    pub stated: &'a Line,
    pub scope: &'a Scope,
    /// `None` for a line of a list that names none.
    pub fluid: Option<&'a Fluid>,
    pub section: Section,
    pub fittings: &'a [FittingLoss],
    pub strength: Option<Strength>,
    /// Its stretches, or itself alone. Empty where its wall was not checked.
    pub lengths: Vec<Length<'a>>,
    pub flange_class: Option<u16>,
    /// Upstream, and downstream.
    pub ends: [End<'a>; 2],
    /// Where it is built once for each machine.
    pub copies: Option<Copies>,
    /// Both are `None` in a line list.
    pub flow: Option<Term>,
    pub velocity: Option<Term>,
    /// `None` for air.
    pub head_loss: Option<Term>,
    pub working_pressure: Option<Term>,
    pub temperature: Term,
    /// The least over its pipe, where it is surveyed.
    pub cover: Option<Term>,
    /// The sheet of a surveyed line's posts.
    pub course: Option<&'a Course>,
    /// Of a sewer's reach.
    pub dug: Option<Dug>,
    /// Those that hold its checks.
    pub passages: Vec<&'a Passage>,
}

/// A sewer's trench: the mean depth of its invert, and its width if that is stated.
#[derive(Clone, Copy, Debug)]
pub struct Dug {
    pub depth: Term,
    pub width: Option<Term>,
}

impl Run<'_> {
    /// Its heaviest pipe, and then that of each stretch.
    pub fn pipes(&self) -> impl Iterator<Item = Pipe> {
        self.section.pipe().into_iter().chain(self.lengths.iter().filter_map(|length| length.section.pipe()))
    }

    /// How many times it is built.
    pub fn copy_count(&self) -> f64 {
        self.copies.as_ref().map_or(1.0, |copies| copies.count.value())
    }
}

#[derive(Clone, Copy, Debug)]
pub struct End<'a> {
    /// Empty where a line list gives none.
    pub name: &'a str,
    pub kind: EndKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EndKind {
    /// Where pipes may meet.
    Joint,
    /// Where the pipe just stops.
    Dead,
    /// At a tank or a machine, or unknown.
    Other,
}

impl<'a> End<'a> {
    fn at(model: &'a Model, node: usize) -> Self {
        let (point, stated) = (&model.pipework.points[node], &model.nodes[node]);
        let kind = match point.role {
            Role::Junction if point.is_port && point.lines.len() < 2 => EndKind::Other,
            Role::Junction if point.lines.len() == 1 && stated.outflow.is_none() && stated.inflow.is_none() => {
                EndKind::Dead
            }
            Role::Junction => EndKind::Joint,
            _ => EndKind::Other,
        };
        Self { name: &stated.id, kind }
    }
}

/// A length of one pipe.
#[derive(Clone, Debug)]
pub struct Length<'a> {
    pub scope: &'a Scope,
    pub section: Section,
    pub strength: Strength,
    pub working_pressure: Term,
    /// Holds its wall's checks.
    pub passage: &'a Passage,
    /// Those of the line's profile that it covers, if the line has one.
    pub segments: Range<usize>,
}

impl<'a> Length<'a> {
    /// The one length of a line with no profile, if its wall was checked. With no `working` pressure it has that of its design.
    fn whole(
        scope: &'a Scope,
        section: Section,
        strength: Option<Strength>,
        working: Option<Term>,
        passage: &'a Passage,
    ) -> Vec<Self> {
        let of = |strength: Strength| Self {
            scope,
            section,
            strength,
            working_pressure: working.unwrap_or(strength.design_pressure),
            passage,
            segments: 0..0,
        };
        Vec::from_iter(strength.map(of))
    }
}

#[derive(Clone, Debug)]
pub struct Copies {
    pub count: Term,
    pub tags: Vec<String>,
    /// Whether each end is at the machine.
    pub at_machine: [bool; 2],
}

impl Design {
    /// In the project's order.
    pub fn runs<'a>(&'a self, model: &'a Model) -> impl Iterator<Item = Run<'a>> {
        let air = model.air.blowers.iter().zip(&self.basis.aerations).flat_map(|(blowers, aeration)| {
            aeration.lines.iter().enumerate().map(move |(position, line)| {
                let routed = &model.air.lines[line.index];
                let copies = || Copies {
                    count: aeration.installed,
                    tags: aeration.tags(blowers),
                    at_machine: [position == 0, false],
                };
                Run {
                    stated: &routed.stated,
                    scope: &line.scope,
                    fluid: Some(&model.air.fluids[blowers.fluid]),
                    section: line.section,
                    fittings: &line.fittings,
                    strength: line.strength,
                    lengths: Length::whole(
                        &line.scope,
                        line.section,
                        line.strength,
                        Some(line.working_pressure),
                        &line.passages[1],
                    ),
                    flange_class: line.strength.map(|strength| strength.flange_class),
                    ends: [routed.upstream, routed.downstream].map(|node| End::at(model, node)),
                    copies: routed.stated.per_pump.then(copies),
                    flow: Some(line.flow),
                    velocity: Some(line.velocity),
                    head_loss: None,
                    working_pressure: Some(line.working_pressure),
                    temperature: aeration.temperature,
                    cover: None,
                    course: None,
                    dug: None,
                    passages: line.passages.iter().collect(),
                }
            })
        });
        // A run is large, so a line's is made only as it is reached.
        let (mut air, mut liquid): (Vec<Run<'a>>, Vec<usize>) = (air.collect(), (0..model.lines.len()).collect());
        air.sort_by_key(|run| run.stated.row);
        liquid.sort_by_key(|line| model.lines[*line].row);
        let (mut air, mut liquid) = (air.into_iter().peekable(), liquid.into_iter().peekable());
        std::iter::from_fn(move || {
            let is_next = |line: &usize| air.peek().is_none_or(|run| model.lines[*line].row < run.stated.row);
            liquid.next_if(is_next).map(|line| self.run(model, line)).or_else(|| air.next())
        })
        .chain(self.listed_runs(model))
        .chain((0..model.sewers.len()).flat_map(|sewer| self.sewer_runs(model, sewer)))
    }

    fn sewer_runs<'a>(&'a self, model: &'a Model, sewer: usize) -> Vec<Run<'a>> {
        let (stated, own) = (&model.sewers[sewer], &self.basis.sewers[sewer]);
        // Pipes that meet in a manhole or a clean-out need no reducer.
        let kind = if matches!(stated.system.value, System::Gravity | System::SolidsFree) {
            EndKind::Other
        } else {
            EndKind::Joint
        };
        let reaches = stated.reaches.iter().zip(&own.loads).zip(&own.laid);
        let mut runs = Vec::from_iter(reaches.map(|((reach, load), laid)| Run {
            stated: &reach.line,
            scope: &load.scope,
            fluid: Some(&model.fluids[stated.fluid]),
            section: laid.section,
            fittings: &[],
            strength: laid.strength,
            lengths: Length::whole(&load.scope, laid.section, laid.strength, laid.working_pressure, &laid.wall),
            flange_class: laid.strength.map(|strength| strength.flange_class),
            ends: reach.ends.map(|end| End { name: &stated.junctions[end].id, kind }),
            copies: None,
            flow: Some(laid.flow),
            velocity: laid.velocity,
            head_loss: laid.head_loss,
            working_pressure: laid.working_pressure,
            temperature: self.basis.fluids[stated.fluid].temperature,
            cover: None,
            course: None,
            dug: Some(Dug { depth: laid.depth, width: own.trench_width }),
            passages: laid.passages.iter().chain([&laid.wall]).collect(),
        }));
        runs.sort_by_key(|run| run.stated.row);
        runs
    }

    fn listed_runs<'a>(&'a self, model: &'a Model) -> impl Iterator<Item = Run<'a>> {
        let lines = model.line_list.iter().flat_map(|list| list.lines.iter().map(move |line| (list, line)));
        lines.zip(&self.basis.listed).map(|((list, (stated, ends)), line)| Run {
            stated,
            scope: &line.scope,
            fluid: stated.fluid.map(|fluid| &list.fluids[fluid]),
            section: line.section,
            fittings: &line.fittings,
            strength: line.strength,
            lengths: Length::whole(&line.scope, line.section, line.strength, None, &line.passage),
            flange_class: Some(line.flange_class),
            ends: ends.each_ref().map(|name| End { name: name.as_deref().unwrap_or_default(), kind: EndKind::Other }),
            copies: None,
            flow: None,
            velocity: None,
            head_loss: None,
            working_pressure: None,
            temperature: line.temperature,
            cover: None,
            course: None,
            dug: None,
            passages: vec![&line.passage],
        })
    }

    /// As [`Self::runs`], unless every line states only its bore, as in an imported network: then nothing is built.
    pub fn new_runs<'a>(&'a self, model: &'a Model) -> Vec<Run<'a>> {
        let builds = model.lines.iter().any(|line| line.bore.is_none())
            || !model.air.lines.is_empty()
            || !model.sewers.is_empty()
            || model.line_list.is_some();
        if builds { self.runs(model).collect() } else { Vec::new() }
    }

    pub fn run<'a>(&'a self, model: &'a Model, line: usize) -> Run<'a> {
        let (pipework, fluid, ends) =
            (&model.pipework, self.basis.survey.line_fluids[line], self.pass.flows.streams.ends[line]);
        let (pipe, carried, wall) =
            (&self.pass.hydraulics[line], &self.pass.flows.lines[line], self.pass.walls[line].as_ref().ok());
        let copies = pipework.owners[line].map(|group| Copies {
            count: self.basis.pumps[group].installed,
            tags: self.pump_tags(model, group),
            at_machine: ends
                .map(|point| [pipework.ports[group].inlet, pipework.ports[group].discharge].contains(&point)),
        });
        let of_wall = self.pass.walls[line].as_ref().map_or_else(|skipped| skipped, |wall| &wall.whole.passage);
        let (grade, of_stretches) =
            (self.pass.grades[line].as_ref(), wall.into_iter().flat_map(|wall| &wall.stretches));
        let further = of_stretches.map(|held| &held.passage).chain(grade.map(|grade| &grade.checks));
        let length = |scope, section, held: &'a Held, segments| Length {
            scope,
            section,
            strength: held.strength,
            working_pressure: held.pressures.working,
            passage: &held.passage,
            segments,
        };
        let of_downsurge = wall.and_then(|wall| wall.downsurge.as_ref()).map(|low| &low.passage);
        Run {
            stated: &model.lines[line],
            scope: &self.basis.line_scopes[line],
            fluid: Some(&model.fluids[fluid]),
            section: pipe.section,
            fittings: &pipe.fittings,
            strength: wall.map(|wall| wall.whole.strength),
            lengths: wall.map_or(Vec::new(), |wall| match &wall.stretches[..] {
                [] => vec![length(
                    &self.basis.line_scopes[line],
                    pipe.section,
                    &wall.whole,
                    0..model.lines[line].segments().count(),
                )],
                held => {
                    let laid = pipe.stretches.iter().zip(held);
                    laid.map(|(laid, held)| length(&laid.scope, laid.section, held, laid.stretch.segments.clone()))
                        .collect()
                }
            }),
            cover: grade.and_then(|grade| grade.cover),
            course: self.basis.courses[line].as_deref(),
            dug: None,
            flange_class: wall.map(|wall| wall.whole.strength.flange_class),
            ends: ends.map(|point| End::at(model, pipework.points[point].node)),
            copies,
            flow: Some(carried.flow),
            velocity: Some(pipe.velocity),
            head_loss: Some(pipe.head_loss),
            working_pressure: wall.map(|wall| wall.whole.pressures.working),
            temperature: self.basis.fluids[fluid].temperature,
            passages: pipe
                .passages
                .iter()
                .chain([&carried.passage, of_wall])
                .chain(of_downsurge)
                .chain(further)
                .collect(),
        }
    }
}
