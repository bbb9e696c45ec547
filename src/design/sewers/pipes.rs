//! A reach's pipe: the sizes that it may take, how they grow until the sewer works, and its wall.

use super::Brief;
use crate::design::desk::origin;
use crate::design::selection::{Demand, Selection, Trial};
use crate::design::wall::strength::{self, Load};
use crate::design::{Desk, Section, Strength};
use crate::diagnostic::{Diagnostics, problem};
use crate::reference::pipe::{Pipe, Size};
use crate::sheet::{Choice, Passage, Reason, Rejection, Term, Topic, Work};
use crate::units::Format;

/// Each round may enlarge many reaches. One that still wants more fails its check.
const MOST_ROUNDS: usize = 60;
/// A metric size stands for an inch size that is this much larger.
const SAME_SIZE: f64 = 1.03;

/// By reach.
pub(super) struct Sizes {
    /// Smallest first; empty where the reach states its bore.
    offers: Vec<Vec<Pipe>>,
    taken: Vec<usize>,
    rejected: Vec<Vec<Rejection>>,
    demand: Demand,
}

/// That a reach should be larger, with the figure that says so and its limit.
pub(super) struct Want {
    pub reach: usize,
    pub reason: Reason,
    pub figures: [Term; 2],
}

fn trial<'a>(desk: &Desk<'a>, brief: &'a Brief<'_>, reach: usize, demand: Demand) -> Trial<'a> {
    let stated = &brief.stated.reaches[reach].line;
    let class = (&desk.model.classes[stated.class], &brief.classes[stated.class]);
    Trial { stated, class, celsius: brief.liquid.temperature.value(), liquid: None, flow: 0.0, demand }
}

impl Sizes {
    /// Each reach at the smallest of its sizes within `range`, in m, with a wall for `demand`.
    pub fn smallest(
        desk: &Desk<'_>,
        brief: &Brief<'_>,
        demand: Demand,
        range: impl Fn(usize) -> [f64; 2],
    ) -> Result<Self, Diagnostics> {
        let offers = |reach: usize| {
            let (line, [least, most]) = (&brief.stated.reaches[reach].line, range(reach));
            let is_allowed = |pipe: &Pipe| {
                let within = || (least / SAME_SIZE..=most * SAME_SIZE).contains(&pipe.size.nominal());
                line.bore.is_none() && line.size.as_ref().map_or_else(within, |size| size.value == pipe.size)
            };
            let offers: Vec<Pipe> = trial(desk, brief, reach, demand).offers().filter(is_allowed).collect();
            let none = || Diagnostics::only(&line.place, problem::no_pipe_left(&desk.model.classes[line.class].id));
            if offers.is_empty() && line.bore.is_none() { Err(none()) } else { Ok(offers) }
        };
        let (offers, count) = (brief.each().map(offers).collect::<Result<_, _>>()?, brief.loads.len());
        Ok(Self { offers, taken: vec![0; count], rejected: vec![Vec::new(); count], demand })
    }

    pub fn can_grow(&self, reach: usize) -> bool {
        self.taken[reach] + 1 < self.offers[reach].len()
    }

    pub fn size(&self, reach: usize) -> Option<Size> {
        self.offers[reach].get(self.taken[reach]).map(|pipe| pipe.size)
    }

    /// Takes the largest in which `speed` is still `least`.
    pub fn take_largest(&mut self, reach: usize, speed: impl Fn(Pipe) -> f64, least: f64, format: Format) {
        self.taken[reach] = self.offers[reach].iter().rposition(|pipe| speed(*pipe) >= least).unwrap_or(0);
        self.rejected[reach].extend(self.offers[reach].get(self.taken[reach] + 1).map(|larger| Rejection {
            alternative: larger.size.into(),
            reason: Reason::TooSlow,
            value: speed(*larger),
            limit: least,
            format,
        }));
    }

    /// Lays the sewer again and again, enlarging what `lay` wants and all below it, and records the last.
    pub fn settle<T>(
        mut self,
        desk: &mut Desk<'_>,
        brief: &Brief<'_>,
        lay: impl Fn(&mut Desk<'_>, &Self) -> (T, Vec<Want>),
    ) -> T {
        for _ in 0..MOST_ROUNDS {
            for (reach, own) in brief.stated.reaches.iter().enumerate() {
                let largest = own.upstream.iter().filter_map(|before| self.size(*before)).max();
                while self.can_grow(reach) && self.size(reach) < largest {
                    self.taken[reach] += 1;
                }
            }
            let mut scratch = Desk::new(desk.model, desk.sheet.clone());
            let before = self.taken.clone();
            for Want { reach, reason, figures: [value, limit] } in lay(&mut scratch, &self).1 {
                if let Some(size) =
                    self.size(reach).filter(|_| self.can_grow(reach) && self.taken[reach] == before[reach])
                {
                    let (format, value, limit) = (scratch.entry(value).quantity.format, value.value(), limit.value());
                    self.rejected[reach].push(Rejection { alternative: size.into(), reason, value, limit, format });
                    self.taken[reach] += 1;
                }
            }
            if self.taken == before {
                break;
            }
        }
        lay(desk, &self).0
    }

    /// Records its size and its bore.
    pub fn section(&self, desk: &mut Desk<'_>, brief: &Brief<'_>, reach: usize) -> Section {
        let (line, load, pipe) =
            (&brief.stated.reaches[reach].line, &brief.loads[reach], self.offers[reach].get(self.taken[reach]));
        if let Some(pipe) = pipe {
            let choice =
                Choice::new(&load.scope, Topic::Size, pipe.size.into(), origin(&line.size, pipe.source.into()));
            desk.choose(choice.over(self.rejected[reach].clone()));
        }
        Section::of_length(desk, &load.scope, line, pipe.copied(), load.length)
    }

    /// Checks its wall against a load. With none, as in free flow, the wall is the class's lightest.
    pub fn wall(
        &self,
        desk: &mut Desk<'_>,
        brief: &Brief<'_>,
        (reach, section): (usize, Section),
        load: impl FnOnce(&mut Desk<'_>) -> Option<Load>,
    ) -> (Option<Strength>, Passage) {
        let (line, scope, start) = (&brief.stated.reaches[reach].line, &brief.loads[reach].scope, desk.mark());
        let (Some(made), Some(build)) = (section.made, &brief.classes[line.class].build) else {
            return (None, Passage::default());
        };
        let (pipe, stock) = (made.pipe, build.stock.iter().find(|stock| stock.size == made.pipe.size));
        let Some(load) = load(desk) else {
            let topic = if pipe.schedule.is_steels() { Topic::Schedule } else { Topic::Grade };
            desk.choose(Choice::new(scope, topic, pipe.schedule.into(), origin(&line.schedule, Work::Practice.into())));
            return (None, desk.since(start));
        };
        let selection = Selection {
            pipe,
            least_wall: stock.map_or(0.0, |stock| stock.least_wall),
            rejected_sizes: Vec::new(),
            rejected_schedules: trial(desk, brief, reach, self.demand)
                .lightest(pipe.size, self.demand)
                .map_or(Vec::new(), |own| own.1),
            stretches: Vec::new(),
        };
        (Some(strength::check(desk, scope, (line, build), selection.chosen(made), load)), desk.since(start))
    }
}
