//! The walls between bays. They stand from the floor to the crown, and hold no water.

use super::{Brief, Intake};
use crate::design::Desk;
use crate::glossary::sump;
use crate::sheet::{Expr, Number, Term, Work};
use crate::units::unit::M;

#[derive(Clone, Copy, Debug)]
pub struct Dividers {
    pub count: Term,
    pub thickness: Term,
    /// From the back wall.
    pub length: Term,
    /// Of them all, in plan.
    pub area: Term,
}

/// They share what the row's least length adds to its `bays`, and are as long as a bay. A stated side, which comes after
/// its least, may leave them less. `None` for a single bay.
pub(super) fn size(
    desk: &mut Desk<'_>,
    brief: &Brief<'_>,
    intakes: &[Intake],
    bays: Expr,
    [along, across]: [(Term, Option<Term>); 2],
) -> Option<Dividers> {
    let (scope, room) =
        (&brief.scope, |(least, stated): (Term, Option<Term>)| Expr::least([least].into_iter().chain(stated)));
    let count = Expr::sum(intakes.iter().map(|intake| intake.count.map_or(1.0.into(), Expr::from))) - 1.0;
    let count = (count.value() > 0.0).then(|| desk.step(scope, &sump::DIVIDERS, count, Work::Geometry))?;
    let share = (room(along) - bays) / count;
    let share = if along.1.is_some() { Expr::greatest([share, Term::measure(0.0, M)]) } else { share };
    let thickness = desk.step(scope, &sump::DIVIDER_THICKNESS, share, Work::Practice);
    let length = desk.step(scope, &sump::DIVIDER_LENGTH, room(across), Work::Practice);
    let area = desk.step(scope, &sump::DIVIDERS_AREA, count * thickness * length, Work::Geometry);
    Some(Dividers { count, thickness, length, area })
}
