//! The chamber beside the sump in which the pumps stand, by our own rules of room to work.

use super::intake::LEVEL_ROUNDING;
use super::plan::SIDE_STEP;
use super::{Brief, Footprint, Intake, Levels, Mouth, Plan};
use crate::design::Desk;
use crate::formulas::geometry::{rounded_down, rounded_up};
use crate::glossary::{limit, pit};
use crate::sheet::{Expr, Passage, Scope, Term, Work};

/// With no volute stated, a pump on its base is this many suction sizes across.
const BODY_IN_SIZES: f64 = 4.0;
/// Its suction valve and reducer take this many.
const VALVES_IN_SIZES: f64 = 3.0;

#[derive(Clone, Debug)]
pub struct DryPit {
    pub scope: Scope,
    pub plan: Plan,
    pub area: Term,
    pub floor: Term,
    pub depth: Term,
    pub passage: Passage,
}

pub(super) fn size(
    desk: &mut Desk<'_>,
    brief: &Brief<'_>,
    intakes: &[Intake],
    footprint: &Footprint,
    levels: &Levels,
) -> DryPit {
    let (model, scope, start, source) = (desk.model, brief.scope.part("dry_pit"), desk.mark(), Work::Practice);
    let clear = desk.criterion(brief.station.fluid, &limit::PIT_CLEARANCE);
    let (mut row, mut widths, mut floors) = (Expr::from(clear), Vec::new(), vec![Expr::from(levels.floor)]);
    for ((stated, pumps), intake) in model.groups[model.groups_of(brief.index)].iter().zip(brief.pumps).zip(intakes) {
        let size = if let Mouth::Pipe { size } = intake.mouth { size } else { intake.diameter };
        let body = desk.shared(&pumps.scope, &stated.volute_diameter);
        let body = body.unwrap_or_else(|| {
            desk.step(&pumps.scope.part("dry_pit"), &pit::BODY, Expr::from(BODY_IN_SIZES) * size, source)
        });
        row = row + pumps.installed * (body + clear);
        widths.push(body + Expr::from(VALVES_IN_SIZES) * size + Expr::from(2.0) * clear);
        floors.push(pumps.elevation - body);
    }
    let length = desk.step(
        &scope,
        &pit::LENGTH,
        rounded_up::<Term>(Expr::greatest([row, footprint.plan.span().into()]), SIDE_STEP),
        source,
    );
    let width = desk.step(&scope, &pit::WIDTH, rounded_up::<Term>(Expr::greatest(widths), SIDE_STEP), source);
    let plan = Plan::Rectangular { length, width };
    let area = desk.step(&scope, &pit::AREA, plan.area(), Work::Geometry);
    let floor = desk.step(&scope, &pit::FLOOR_LEVEL, rounded_down::<Term>(Expr::least(floors), LEVEL_ROUNDING), source);
    let depth = desk.step(&scope, &pit::DEPTH, levels.crown - floor, Work::Geometry);
    DryPit { scope, plan, area, floor, depth, passage: desk.since(start) }
}
