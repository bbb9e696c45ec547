//! The sump's plan: wide enough for its intakes, and for its levels to fit.

use super::intake::Mouth;
use super::{Brief, Dividers, Intake, Volume, dividers, standard};
use crate::design::Desk;
use crate::formulas::geometry::{circle_area, circle_diameter, rounded_up};
use crate::formulas::sump as formula;
use crate::glossary::{limit, rule, sump};
use crate::project::{Layout, Shape, Sump};
use crate::sheet::{Expr, Operand, Passage, Quantity, Term, Topic, Work};

/// What a diameter and a side are rounded up to, m.
const DIAMETER_STEP: f64 = 0.5;
pub(super) const SIDE_STEP: f64 = 0.1;

/// Inside dimensions. The pumps stand in a row along the diameter or the length.
#[derive(Clone, Copy, Debug)]
pub enum Plan {
    Circular { diameter: Term },
    Rectangular { length: Term, width: Term },
}

impl Plan {
    /// The dimension along the row of pumps.
    pub fn span(self) -> Term {
        match self {
            Self::Circular { diameter } => diameter,
            Self::Rectangular { length, .. } => length,
        }
    }

    pub fn area(self) -> Expr {
        self.area_grown(Expr::from)
    }

    /// The area with each dimension passed through `grow`.
    pub fn area_grown(self, grow: impl Fn(Term) -> Expr) -> Expr {
        match self {
            Self::Circular { diameter } => circle_area::<Term>(grow(diameter)),
            Self::Rectangular { length, width } => grow(length) * grow(width),
        }
    }

    pub fn perimeter_grown(self, grow: impl Fn(Term) -> Expr) -> Expr {
        match self {
            Self::Circular { diameter } => Expr::Pi * grow(diameter),
            Self::Rectangular { length, width } => Expr::from(2.0) * (grow(length) + grow(width)),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Footprint {
    pub plan: Plan,
    /// Of the water.
    pub area: Term,
    pub dividers: Option<Dividers>,
    /// By group: the room for each pump along the row.
    pub spacings: Vec<Term>,
    /// A trench's width, which is also its depth.
    pub trench: Option<Term>,
    /// As the project states it.
    pub active_depth: Option<Term>,
    pub passage: Passage,
}

pub(super) fn lay_out(desk: &mut Desk<'_>, brief: &Brief<'_>, volume: &Volume, intakes: &[Intake]) -> Footprint {
    let (scope, stated, start) = (&brief.scope, brief.stated, desk.mark());
    let shape = desk.setting(scope, Topic::Shape, &stated.shape, Sump::DEFAULT_SHAPE);
    let active_depth = desk.optional(scope, &stated.active_depth);
    let layout =
        stated.layout.as_ref().map_or(Layout::Row, |_| desk.setting(scope, Topic::Layout, &stated.layout, Layout::Row));
    let (row, spacings) = row_of_intakes(desk, brief, shape, intakes);
    let trench = (shape == Shape::Trench).then(|| standard::trench(desk, brief, intakes));
    let area_needed = |desk: &mut Desk<'_>| {
        let depth =
            (volume.required.value() > 0.0).then(|| active_depth.or_else(|| depth_available(desk, brief)))??;
        Some(desk.step(scope, &sump::AREA_NEEDED, volume.required / depth, Work::Geometry))
    };
    let mut dividers = None;
    let plan = match shape {
        Shape::Circular => {
            let gaps: Vec<Term> = intakes
                .iter()
                .filter_map(|intake| if let Mouth::Bell { gap, .. } = intake.mouth { Some(gap) } else { None })
                .collect();
            let (row, source) = match (layout, intakes.first().map(|intake| intake.mouth)) {
                (Layout::Offset, Some(Mouth::Bell { body, gap })) => {
                    (formula::offset_pair(body, gap), Work::Hi98.into())
                }
                (Layout::Triangle, Some(Mouth::Bell { body, gap })) => {
                    (formula::triangle(body, gap), Work::Geometry.into())
                }
                _ if gaps.is_empty() => (row, Work::SludgeStudy.at("4.5.2")),
                _ => (row + Expr::greatest(gaps), Work::Geometry.into()),
            };
            let least = desk.step(scope, &sump::LEAST_DIAMETER, row, source);
            let stated = desk.optional(scope, &stated.diameter);
            let for_volume = if stated.is_none() { area_needed(desk).map(circle_diameter) } else { None };
            Plan::Circular {
                diameter: dimension(desk, brief, &sump::DIAMETER, stated, (least, for_volume), DIAMETER_STEP),
            }
        }
        Shape::Rectangular | Shape::Bays | Shape::Trench => {
            let (along, source) = match shape {
                Shape::Trench => (row.clone() + formula::back_wall(standard::largest_mouth(intakes)), Work::Hi98),
                _ => (formula::row_length::<Term>(row.clone()), Work::PlantStudy),
            };
            let least_length = desk.step(scope, &sump::LEAST_LENGTH, along, source);
            let across = intakes.iter().map(|intake| match intake.mouth {
                Mouth::Pipe { .. } if shape == Shape::Bays => formula::bay_length(intake.diameter),
                Mouth::Pipe { size } => formula::pipe_clear_span(size),
                Mouth::Bell { body, gap } => {
                    Expr::greatest([formula::bay_length(intake.diameter), body + Expr::from(2.0) * gap])
                }
            });
            let across = trench.map_or_else(
                || Expr::greatest(across),
                |trench| standard::width_over_trench(desk, brief, intakes, trench),
            );
            let source = if shape.is_standard() { Work::Hi98 } else { Work::Practice };
            let least_width = desk.step(scope, &sump::LEAST_WIDTH, across, source);
            let (length, width) = (desk.optional(scope, &stated.length), desk.optional(scope, &stated.width));
            if shape == Shape::Bays {
                dividers = dividers::size(desk, brief, intakes, row, [(least_length, length), (least_width, width)]);
            }
            let area = if length.is_none() || width.is_none() { area_needed(desk) } else { None };
            let gross = |area: Term| dividers.map_or(area.into(), |dividers| area + dividers.area);
            // With both sides free, a plain plan grows toward a square; a row of bays or a trench keeps its length.
            let square = |area: Term| (shape == Shape::Rectangular).then(|| area.root());
            let for_volume = area.and_then(|area| width.map(|width| gross(area) / width).or_else(|| square(area)));
            let length = dimension(desk, brief, &sump::LENGTH, length, (least_length, for_volume), SIDE_STEP);
            let width = dimension(
                desk,
                brief,
                &sump::WIDTH,
                width,
                (least_width, area.map(|area| gross(area) / length)),
                SIDE_STEP,
            );
            Plan::Rectangular { length, width }
        }
    };
    let area = dividers.map_or(plan.area(), |dividers| plan.area() - dividers.area);
    let area = desk.step(scope, &sump::AREA, area, Work::Geometry);
    Footprint { plan, area, dividers, spacings, trench, active_depth, passage: desk.since(start) }
}

/// A stated dimension is checked against the least; any other is the greater need, rounded up.
fn dimension(
    desk: &mut Desk<'_>,
    brief: &Brief<'_>,
    quantity: &'static Quantity,
    stated: Option<Term>,
    (least, for_volume): (Term, Option<Expr>),
    step: f64,
) -> Term {
    if let Some(stated) = stated {
        desk.check(&rule::PLAN, stated, least);
        return stated;
    }
    let needed = Expr::greatest([least.into()].into_iter().chain(for_volume));
    desk.step(&brief.scope, quantity, rounded_up::<Term>(needed, step), Work::Practice)
}

/// The length of all the intakes side by side, and the spacing of each group.
fn row_of_intakes(desk: &mut Desk<'_>, brief: &Brief<'_>, shape: Shape, intakes: &[Intake]) -> (Expr, Vec<Term>) {
    let stated = desk.optional(&brief.scope, &brief.stated.spacing);
    let (mut widths, mut spacings) = (Vec::new(), Vec::new());
    for intake in intakes {
        let (spacing, source) = match (intake.mouth, shape) {
            (mouth, Shape::Bays | Shape::Trench) => {
                let by_bell = if shape == Shape::Bays {
                    formula::bay_width(intake.diameter)
                } else {
                    formula::trench_spacing(intake.diameter)
                };
                let by_body =
                    if let Mouth::Bell { body, gap } = mouth { Some(body + Expr::from(2.0) * gap) } else { None };
                (Expr::greatest([by_bell].into_iter().chain(by_body)), Work::Hi98.into())
            }
            (Mouth::Pipe { size }, _) => (formula::pipe_spacing(size), Work::SludgeStudy.at("4.5.2")),
            (Mouth::Bell { body, gap }, Shape::Circular) => (body + gap, Work::Geometry.into()),
            (Mouth::Bell { body, gap }, Shape::Rectangular) => (
                Expr::greatest([formula::bay_width(intake.diameter), body + Expr::from(2.0) * gap]),
                Work::Practice.into(),
            ),
        };
        let least = desk.step(&intake.scope, &sump::BAY_NEEDED, spacing, source);
        let spacing = stated.unwrap_or(least);
        spacings.push(spacing);
        widths.push((least, intake.count.map_or(spacing.into(), |count| count * spacing)));
    }
    let widest = widths.iter().map(|(least, _)| *least).max_by(Term::by_value);
    if let Some((stated, widest)) = stated.zip(widest) {
        desk.check(&rule::PLAN, stated, widest);
    }
    (Expr::sum(widths.into_iter().map(|(_, width)| width)), spacings)
}

/// From the stop level to the inlet or the ground, less the standby start and the alarm. `None`
/// where there is no room to speak of: no width would mend that, and the overflow check says so.
fn depth_available(desk: &mut Desk<'_>, brief: &Brief<'_>) -> Option<Term> {
    let Some(ceiling) = brief.ceiling() else {
        return Some(desk.criterion(brief.station.fluid, &limit::MAX_ACTIVE_DEPTH));
    };
    let step = desk.criterion(brief.station.fluid, &limit::LEVEL_STEP);
    let above_starts = if brief.has_standby() { Expr::from(2.0) * step } else { step.into() };
    let depth = desk.step(&brief.scope, &sump::DEPTH_AVAILABLE, ceiling - brief.stop - above_starts, Work::Geometry);
    (depth.value() >= step.value()).then_some(depth)
}
