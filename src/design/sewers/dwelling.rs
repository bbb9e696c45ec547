//! What stands at each dwelling: a septic tank, or a pump's sump.

use super::{Brief, Works};
use crate::design::Desk;
use crate::formulas::demand::GREATEST_HARMON;
use crate::formulas::geometry::rounded_up;
use crate::formulas::sewer as formula;
use crate::glossary::{house, rule, sewer, validity};
use crate::reference::Item;
use crate::sheet::{Expr, Number, Operand, Passage, Term, Work};
use crate::units::unit::{DAY, M, M2};

/// In m: the depth of settling and sludge for which a plan is chosen, and the step of its sides.
const USUAL_DEPTH: f64 = 1.0;
const SIDE_STEP: f64 = 0.05;
/// In m²: 0.6 m wide and twice as long.
const LEAST_AREA: f64 = 0.72;

impl Brief<'_> {
    /// The mean flow of one dwelling.
    pub(super) fn per_dwelling(&self) -> Option<Expr> {
        Some(self.demand.sewage?.mean / self.dwellings?)
    }

    /// A few people have the greatest of Harmon's factors.
    pub(super) fn dwelling_peak(&self, desk: &mut Desk<'_>) -> Option<Term> {
        Some(desk.step(
            &self.scope,
            &house::PEAK,
            Expr::from(GREATEST_HARMON) * self.per_dwelling()?,
            Work::Mapas.at("2.1.2"),
        ))
    }
}

/// One for each dwelling, all alike.
pub(super) fn septic_tank(desk: &mut Desk<'_>, brief: &Brief<'_>, works: &mut Works) -> Passage {
    let (scope, start, source) = (&brief.scope, desk.mark(), Work::Is020);
    let Some(((sewage, dwellings), flow)) = brief.demand.sewage.zip(brief.dwellings).zip(brief.per_dwelling()) else {
        return Passage::default();
    };
    let people = desk.step(scope, &house::PEOPLE, sewage.population / dwellings, Work::Definition);
    let flow = desk.step(scope, &house::TANK_FLOW, flow, Work::Definition);
    desk.guard(&rule::SEPTIC_RANGE, flow, &validity::SEPTIC_FLOW);
    let retention = Expr::greatest([Term::measure(0.25, DAY), formula::septic_retention(flow)]);
    let retention = desk.step(scope, &house::RETENTION, retention, source);
    let settling = desk.step(scope, &house::SETTLING, flow * retention, source);
    let interval = brief.setting(desk, &sewer::DESLUDGING);
    let sludge = desk.step(scope, &house::SLUDGE, formula::sludge_volume(people, interval), source);
    let area = brief.optional(desk, &sewer::TANK_AREA).unwrap_or_else(|| {
        let needed =
            Expr::greatest([Term::measure(LEAST_AREA, M2), (settling + sludge) / Term::measure(USUAL_DEPTH, M)]);
        desk.step(scope, &sewer::TANK_AREA, needed, Work::Practice)
    });
    let clearance = Expr::greatest([formula::sludge_clearance(area), Term::measure(0.3, M)]) + Term::measure(0.1, M);
    let clear = desk.step(scope, &house::CLEAR_DEPTH, Expr::greatest([settling / area, clearance]), source);
    let depth = desk.step(scope, &house::LIQUID_DEPTH, sludge / area + clear + formula::scum_depth(area), source);
    desk.step(scope, &house::VOLUME, area * depth, Work::Geometry);
    let width = desk.step(scope, &house::WIDTH, rounded_up::<Term>((area / 2.0).root(), SIDE_STEP), Work::Practice);
    desk.step(scope, &house::LENGTH, Expr::from(2.0) * width, Work::Practice);
    desk.step(scope, &house::HEIGHT, rounded_up::<Term>(depth + Term::measure(0.3, M), SIDE_STEP), Work::Practice);
    brief.at_dwellings(works, Item::SepticTank);
    desk.since(start)
}

pub(super) fn sump(desk: &mut Desk<'_>, brief: &Brief<'_>) {
    let (Some(peak), source) = (brief.dwelling_peak(desk), Work::Mapas.at("3.1.4")) else { return };
    let daily = desk.step(&brief.scope, &house::DAILY, peak * Term::measure(1.0, DAY), source);
    let emptyings = brief.setting(desk, &sewer::EMPTYINGS);
    desk.step(&brief.scope, &house::SUMP, daily / emptyings, source);
}
