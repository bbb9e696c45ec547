//! Sewers. All share their loads and their pipe; each system lays the reaches and adds its own works.

mod channel;
mod dwelling;
mod gravity;
mod loads;
mod pipes;
mod pressure;
mod sawtooth;
mod solids_free;
mod technology;
mod vacuum;
mod vacuum_station;

pub use loads::{Count, Load, count};
pub use technology::{Advice, Ranked};
pub use vacuum_station::VacuumPumps;

use super::demand::Demand;
use super::{Class, Desk, Fluid, Section, Site, Strength};
use crate::diagnostic::Diagnostics;
use crate::glossary::{reach, sewer};
use crate::project::{self, Inflow};
use crate::reference::Item;
use crate::reference::pipe::Size;
use crate::reference::sewers::System;
use crate::sheet::{Alternative, Choice, Expr, Origin, Passage, Quantity, Scope, Term, Topic, Work};

#[derive(Clone, Debug)]
pub struct Sewer {
    pub scope: Scope,
    /// By junction.
    pub grounds: Vec<Term>,
    /// By reach.
    pub loads: Vec<Load>,
    pub laid: Vec<Laid>,
    pub outflow: Inflow<Term>,
    pub trench_width: Option<Term>,
    /// Where its longest path starts, or a vacuum sewer's worst.
    pub main: usize,
    pub works: Works,
    pub advice: Option<Advice>,
    /// What it starts from; and its flows at the outlet.
    pub passages: [Passage; 2],
}

impl Sewer {
    /// Of its vacuum pumps: `SAV-BV-1`.
    pub fn pump_tags(&self) -> Vec<String> {
        (1..=self.works.count(Item::VacuumPump) as usize)
            .map(|number| format!("{}-BV-{number}", self.scope.subject))
            .collect()
    }
}

/// A reach as it is built.
#[derive(Clone, Debug)]
pub struct Laid {
    pub section: Section,
    pub strength: Option<Strength>,
    pub flow: Term,
    /// `None` under vacuum, where slugs of air and water have no one velocity.
    pub velocity: Option<Term>,
    pub head_loss: Option<Term>,
    pub working_pressure: Option<Term>,
    /// Of its invert, on average.
    pub depth: Term,
    /// Distances from its upper end, each with the invert's level.
    pub invert: Vec<(f64, f64)>,
    /// At its two ends.
    pub grade: Option<[f64; 2]>,
    pub passages: Vec<Passage>,
    pub wall: Passage,
}

/// What a system builds beside its pipe.
#[derive(Clone, Debug, Default)]
pub struct Works {
    pub pieces: Vec<Piece>,
    /// In a year.
    pub energy: Option<Term>,
    pub pumps: Option<VacuumPumps>,
    /// What stands at the dwellings; and at the outlet.
    pub passages: [Passage; 2],
}

#[derive(Clone, Debug)]
pub struct Piece {
    pub item: Item,
    pub size: Option<Size>,
    pub count: f64,
    /// `None` for the sewer as a whole.
    pub reach: Option<usize>,
}

impl Works {
    fn add(&mut self, item: Item, size: Option<Size>, count: f64, reach: impl Into<Option<usize>>) {
        self.pieces.extend((count > 0.0).then(|| Piece { item, size, count, reach: reach.into() }));
    }

    pub fn count(&self, item: Item) -> f64 {
        self.pieces.iter().filter(|piece| piece.item == item).map(|piece| piece.count).sum()
    }
}

/// What every step of one sewer works from.
struct Brief<'a> {
    stated: &'a project::Sewer,
    system: System,
    scope: Scope,
    classes: &'a [Class],
    liquid: &'a Fluid,
    site: &'a Site,
    demand: &'a Demand,
    grounds: Vec<Term>,
    loads: Vec<Load>,
    /// Of the whole sewer, where its reaches count them.
    dwellings: Option<Term>,
    outflow: Inflow<Term>,
    longest: Term,
}

/// What is known before any sewer is laid.
#[derive(Clone, Copy)]
pub(super) struct Known<'a> {
    pub site: &'a Site,
    pub fluids: &'a [Fluid],
    pub classes: &'a [Class],
    pub demands: &'a [Demand],
}

/// As stated, or else the system's default. It is recorded by its first use.
fn setting(desk: &mut Desk<'_>, scope: &Scope, stated: &project::Sewer, quantity: &'static Quantity) -> Option<Term> {
    desk.find(scope, quantity).or_else(|| desk.optional(scope, &stated.givens.get(quantity))).or_else(|| {
        let default = stated.system.value.default_of(quantity)?;
        Some(desk.datum(scope, quantity, default.value, Origin::Assumed(default.source)))
    })
}

impl Brief<'_> {
    fn optional(&self, desk: &mut Desk<'_>, quantity: &'static Quantity) -> Option<Term> {
        setting(desk, &self.scope, self.stated, quantity)
    }

    fn setting(&self, desk: &mut Desk<'_>, quantity: &'static Quantity) -> Term {
        self.optional(desk, quantity).unwrap_or_else(|| desk.or_default(&self.scope, quantity, &None))
    }

    /// What one reach states.
    fn of_reach(&self, desk: &mut Desk<'_>, reach: usize, quantity: &'static Quantity) -> Option<Term> {
        desk.optional(&self.loads[reach].scope, &self.stated.reaches[reach].givens.get(quantity))
    }

    fn ends(&self, reach: usize) -> [Term; 2] {
        self.stated.reaches[reach].ends.map(|end| self.grounds[end])
    }

    fn ground_slope(&self, desk: &mut Desk<'_>, reach: usize) -> Term {
        let ([upper, lower], own) = (self.ends(reach), &self.loads[reach]);
        desk.step(&own.scope, &reach::GROUND_SLOPE, (upper - lower) / own.length, Work::Geometry)
    }

    fn each(&self) -> std::ops::Range<usize> {
        0..self.loads.len()
    }

    fn is_head(&self, reach: usize) -> bool {
        self.stated.reaches[reach].upstream.is_empty()
    }

    /// One of `item` for each dwelling.
    fn at_dwellings(&self, works: &mut Works, item: Item) {
        self.each()
            .for_each(|reach| works.add(item, None, self.loads[reach].dwellings.map_or(0.0, Term::value), reach));
    }
}

pub(super) fn design(
    desk: &mut Desk<'_>,
    known: Known<'_>,
    stated: &project::Sewer,
    count: Count,
) -> Result<Sewer, Diagnostics> {
    let (scope, system, start) = (count.scope.clone(), stated.system.value, desk.mark());
    desk.choose(Choice::new(
        &scope,
        Topic::System,
        Alternative::word(system),
        Origin::Stated(stated.system.place.clone()),
    ));
    for quantity in system.settings() {
        setting(desk, &scope, stated, quantity);
    }
    let settings = desk.since(start);
    let grounds = stated.junctions.iter().map(|own| desk.input(&scope.member("node", &own.id), &own.ground)).collect();
    let (demand, dwellings) = (&known.demands[stated.flows], count.dwellings);
    let (loads, outflow, at_outlet) = loads::share(desk, stated, demand, count);
    let distances = loads::distances(desk, stated, &loads);
    let heads = (0..loads.len()).filter(|reach| stated.reaches[*reach].upstream.is_empty());
    let furthest = heads.max_by(|one, other| distances[*one].by_value(&distances[*other])).unwrap_or_default();
    let longest = desk.step(&scope, &sewer::LONGEST, Expr::from(distances[furthest]), Work::Geometry);
    let (classes, liquid, site) = (known.classes, &known.fluids[stated.fluid], known.site);
    let brief =
        Brief { stated, system, scope, classes, liquid, site, demand, grounds, loads, dwellings, outflow, longest };
    let advice = technology::advise(desk, &brief);
    let (laid, mut works, outflow, main) = match system {
        System::Gravity => gravity::design(desk, &brief).map(|(laid, works)| (laid, works, outflow, furthest))?,
        System::SolidsFree => {
            solids_free::design(desk, &brief).map(|(laid, works)| (laid, works, outflow, furthest))?
        }
        System::Vacuum => vacuum::design(desk, &brief).map(|(laid, works, worst)| (laid, works, outflow, worst))?,
        System::Pressure | System::SepticPressure => pressure::design(desk, &brief)
            .map(|(laid, works, max)| (laid, works, Inflow { max, ..outflow }, furthest))?,
    };
    brief.at_dwellings(&mut works, Item::Connection);
    let trench_width = brief.optional(desk, &sewer::TRENCH_WIDTH);
    let Brief { scope, grounds, loads, .. } = brief;
    Ok(Sewer {
        scope,
        grounds,
        loads,
        laid,
        outflow,
        trench_width,
        main,
        works,
        advice,
        passages: [settings, at_outlet],
    })
}
