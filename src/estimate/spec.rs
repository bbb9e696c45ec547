//! What tells one thing that is bought from another.

use rust_decimal::Decimal;

use crate::design::{Design, Run};
use crate::project::Model;
use crate::reference::pipe::{Schedule, Size};
use crate::reference::{Heading, Item};
use crate::sheet::{Derivation, Sheet, Term};
use crate::units::{Dimension, to_decimal};

/// A partida of the catalogue, in the catalogue's order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    /// Of this station.
    Sump(usize),
    Usual(Heading),
    /// Among the project's own.
    Own(usize),
}

/// One thing that was designed, which its concept describes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Particular {
    /// A bend's deflection, in hundredths of a degree.
    Angle(u16),
    /// An air valve for water that carries solids.
    ForSolids,
    /// The operator of this line's valve.
    Closure(usize),
    /// By its study, and its position there.
    Device(usize, usize),
    Supply(usize),
    Sewer(usize),
    /// Of the industrial supply.
    Tank(usize),
    Softener,
}

impl Particular {
    /// Whether it is built for its station, and priced apart from its like elsewhere.
    pub fn is_one_of_a_kind(self) -> bool {
        matches!(self, Self::Device(..) | Self::Supply(_))
    }
}

/// What tells one concept from another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Spec {
    pub part: Part,
    pub item: Item,
    pub class: Option<usize>,
    pub size: Option<Size>,
    /// A cone's smaller end.
    pub small_size: Option<Size>,
    pub schedule: Option<Schedule>,
    /// Flange class.
    pub rating: Option<u16>,
    /// Of pipe, whose laying differs.
    pub buried: bool,
    /// Of pumps.
    pub group: Option<usize>,
    /// Of blowers.
    pub blowers: Option<usize>,
    pub particular: Option<Particular>,
}

impl Spec {
    /// The station that a sump's work, a pump, a surge device or a power supply belongs to.
    pub fn station(&self, model: &Model, design: &Design) -> Option<usize> {
        match (self.part, self.particular) {
            (Part::Sump(station), _) => Some(station),
            (_, Some(Particular::Device(study, device))) => Some(design.device(study, device)?.station),
            (_, Some(Particular::Supply(supply))) => design.supplies[supply].station,
            _ => self.group.map(|group| model.groups[group].station),
        }
    }

    pub(super) fn plain(part: Part, item: Item) -> Self {
        Self {
            part,
            item,
            class: None,
            size: None,
            small_size: None,
            schedule: None,
            rating: None,
            buried: false,
            group: None,
            blowers: None,
            particular: None,
        }
    }
}

/// What a row of the números generadores is for, within its place.
#[derive(Clone, Debug, PartialEq)]
pub enum Detail {
    Whole,
    /// One part of the formula of this entry of the sheet.
    Part(Term, usize),
    /// Between two chainages.
    Stretch([f64; 2]),
    /// What it goes with: a valve, a pump, a bend.
    For(Item),
    Node(String),
}

/// A quantity of one thing in one place, as a product.
#[derive(Clone, Debug)]
pub struct Measure {
    pub spec: Spec,
    /// In SI, or in pieces.
    pub factors: Vec<(f64, Dimension)>,
    /// Negative for what is deducted.
    pub times: f64,
    /// The id of its station or line, and any other by which a price may name the place.
    pub tags: Vec<String>,
    pub detail: Detail,
}

impl Measure {
    pub(super) fn of(spec: Spec, quantity: f64, tag: &str) -> Self {
        let factors = vec![(quantity, spec.item.unit().dimension)];
        Self { spec, factors, times: 1.0, tags: vec![tag.to_owned()], detail: Detail::Whole }
    }

    pub(super) fn times(self, times: f64) -> Self {
        Self { times: self.times * times, ..self }
    }

    pub(super) fn being(self, detail: Detail) -> Self {
        Self { detail, ..self }
    }

    /// A row for each part of a term's formula, so that the arithmetic is the sheet's own.
    pub(super) fn worked(sheet: &Sheet, spec: Spec, term: Term, tag: &str) -> Vec<Self> {
        let whole = Self::of(spec, term.value(), tag);
        let Derivation::Step { formula, .. } = &sheet.entry(term).derivation else { return vec![whole] };
        let row = |(part, (times, factors))| Self { factors, times, detail: Detail::Part(term, part), ..whole.clone() };
        formula.products().into_iter().enumerate().map(row).collect()
    }

    /// In the item's own unit. `None` past the range of a decimal.
    pub fn quantity(&self) -> Option<Decimal> {
        to_decimal(
            self.spec.item.unit().number(self.factors.iter().fold(self.times, |product, (factor, _)| product * factor)),
        )
    }
}

/// An item in the size and class of a line. What is welded has its schedule; what is bolted, its rating.
/// `None` for a line that states only its bore.
pub(super) fn piece(run: &Run<'_>, item: Item) -> Option<Spec> {
    let pipe = run.section.pipe()?;
    let bolted = item.is_valve() || matches!(item, Item::Flange | Item::FlexibleJoint);
    let part = match item {
        Item::Pipe => Part::Usual(Heading::Pipe),
        _ if item.is_valve() => Part::Usual(Heading::Valves),
        _ => Part::Usual(Heading::Fittings),
    };
    Some(Spec {
        class: Some(run.stated.class),
        size: Some(pipe.size),
        schedule: (!bolted).then_some(pipe.schedule),
        rating: run.flange_class.filter(|_| bolted),
        ..Spec::plain(part, item)
    })
}
