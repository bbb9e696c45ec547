//! A maker's curve on the sheet: its fit, the affinity laws, and what it gives at one flow.

use super::plant::Drive;
use super::{Desk, Fluid, Pumps};
use crate::formulas::fluid::velocity;
use crate::formulas::friction::friction_loss;
use crate::formulas::pump as formula;
use crate::glossary::{column, curve, pump, rule, validity};
use crate::network::{PumpLaw, Shape};
use crate::project::{Curve, CurveFit, Performance, PumpGroup};
use crate::reference::table::Reading;
use crate::sheet::{Expr, Origin, Passage, Quantity, Scope, Term, Topic, Work};

/// What is known of a group's pumps before anything is sized.
#[derive(Clone, Debug, Default)]
pub struct Characteristic {
    /// The pumps' speed over the curve's, and the same times the ratio of the impellers.
    pub speed_ratio: Option<Term>,
    ratio: Option<Term>,
    coefficients: Vec<Term>,
    /// On the maker's curve, where its rows show a best efficiency.
    pub best_flow: Option<Term>,
    pub constant_power: Option<Term>,
    pub column: Option<Column>,
    pub passage: Passage,
}

#[derive(Clone, Copy, Debug)]
pub struct Column {
    pub length: Term,
    pub bore: Term,
    pub friction_factor: Term,
}

/// A pump's flow, carried over to the maker's curve.
#[derive(Clone, Copy, Debug)]
pub struct Similar {
    flow: Term,
    pub homologous: Term,
    speed_ratio: Option<Term>,
    ratio: Option<Term>,
}

pub(super) fn describe(
    desk: &mut Desk<'_>,
    stated: &PumpGroup,
    pumps: &Pumps,
    liquid: &Fluid,
) -> (Characteristic, Drive) {
    let (scope, start) = (&pumps.scope, desk.mark());
    let mut known = Characteristic::default();
    match &stated.performance {
        Performance::Curve(curve) => known.read(desk, scope, stated, curve),
        Performance::ConstantPower(power) => known.constant_power = Some(desk.input(scope, power)),
        Performance::DesignPoint | Performance::Quoted(_) => {}
    }
    known.column = stated.column.as_ref().map(|stated| {
        let scope = scope.part("column");
        Column {
            length: desk.input(&scope, &stated.length),
            bore: desk.input(&scope, &stated.bore),
            friction_factor: desk.or_default(&scope, &column::FRICTION_FACTOR, &stated.friction_factor),
        }
    });
    let column_loss = known.column.map_or(0.0, |Column { length, bore, friction_factor }| {
        let speed = velocity(1.0, bore.value());
        friction_loss(friction_factor.value(), length.value(), bore.value(), speed)
            + formula::discharge_elbow_loss(speed)
    });
    let on_curve = |curve: &Curve| PumpLaw::Curve {
        curve: curve.head.clone(),
        ratio: known.ratio.map_or(1.0, Term::value),
        column_loss,
    };
    let of_power =
        |power: Term| PumpLaw::ConstantPower(formula::constant_power_head(power.value(), liquid.density.value(), 1.0));
    let drive = Drive {
        duty: if stated.closed { 0.0 } else { pumps.duty.value() },
        design: pumps.design.map(|rate| rate.one.value()),
        law: stated.curve().map(on_curve).or(known.constant_power.map(of_power)),
        column_loss,
        is_variable: stated.curve().is_some_and(|curve| curve.variable_speed),
    };
    known.passage = desk.since(start);
    (known, drive)
}

/// The product of the ratios that there are.
fn combined(
    desk: &mut Desk<'_>,
    scope: &Scope,
    quantity: &'static Quantity,
    ratios: [Option<Term>; 2],
) -> Option<Term> {
    match ratios {
        [Some(one), Some(other)] => Some(desk.step(scope, quantity, one * other, Work::Affinity)),
        [one, other] => one.or(other),
    }
}

/// Where `flow` falls among the rows, unless it lies beyond them.
pub(super) fn within(rows: &[(f64, f64)], flow: f64) -> Option<Reading> {
    let [first, .., last] = rows else { return None };
    (first.0 * (1.0 - 1e-6)..=last.0 * (1.0 + 1e-6)).contains(&flow).then(|| Reading::of(rows, flow))
}

impl Characteristic {
    fn read(&mut self, desk: &mut Desk<'_>, scope: &Scope, group: &PumpGroup, stated: &Curve) {
        desk.setting(scope, Topic::CurveFit, &stated.fit, CurveFit::Straight);
        let fitted: &[(&'static Quantity, f64)] = match stated.head.shape {
            Shape::Straight(_) => &[],
            Shape::Quadratic([a, b, c]) => &[(&curve::CONSTANT, a), (&curve::LINEAR, b), (&curve::SQUARE, c)],
            Shape::Power { shutoff, coefficient, .. } => {
                &[(&curve::CONSTANT, shutoff), (&curve::POWER_COEFFICIENT, coefficient)]
            }
        };
        let from_maker = || Origin::Designed(Work::Maker.into());
        self.coefficients =
            fitted.iter().map(|(quantity, value)| desk.datum(scope, quantity, *value, from_maker())).collect();
        let speeds =
            desk.optional(scope, &stated.speed).and_then(|drawn| Some(desk.shared(scope, &group.speed)? / drawn));
        let of_speeds = speeds.map(|ratio| desk.step(scope, &curve::SPEED_RATIO, ratio, Work::Affinity));
        self.speed_ratio = of_speeds.or_else(|| desk.optional(scope, &stated.speed_ratio));
        let trim = stated.impellers.as_ref().map(|impellers| {
            let [drawn, fitted] = impellers.each_ref().map(|impeller| desk.input(scope, impeller));
            let trim = desk.step(scope, &curve::TRIM, fitted / drawn, Work::Affinity);
            desk.guard(&rule::TRIM, trim, &validity::LEAST_TRIM);
            trim
        });
        self.ratio = combined(desk, scope, &curve::RATIO, [self.speed_ratio, trim]);
        let efficiencies = stated.column(|row| &row.efficiency);
        let best = (0..efficiencies.len()).max_by(|one, other| efficiencies[*one].1.total_cmp(&efficiencies[*other].1));
        let is_inside = |best: &usize| (1..efficiencies.len() - 1).contains(best);
        self.best_flow =
            best.filter(is_inside).map(|best| desk.datum(scope, &curve::BEST_FLOW, efficiencies[best].0, from_maker()));
    }

    /// `drive` is the share of its speed that a drive leaves the pump.
    pub(super) fn similar(&self, desk: &mut Desk<'_>, scope: &Scope, flow: Term, drive: Option<Term>) -> Similar {
        let speed_ratio = combined(desk, scope, &curve::SLOWED_SPEED_RATIO, [self.speed_ratio, drive]);
        let is_trimmed = self.ratio != self.speed_ratio;
        let ratio =
            if is_trimmed { combined(desk, scope, &curve::SLOWED_RATIO, [self.ratio, drive]) } else { speed_ratio };
        let carried =
            |ratio| desk.step(scope, &curve::HOMOLOGOUS_FLOW, formula::homologous_flow(flow, ratio), Work::Affinity);
        Similar { flow, homologous: ratio.map_or(flow, carried), speed_ratio, ratio }
    }

    pub(super) fn head(&self, desk: &mut Desk<'_>, scope: &Scope, stated: &Curve, at: Similar) -> Term {
        let (quantity, flow) =
            (if at.ratio.is_some() { &curve::MAKERS_HEAD } else { &curve::PUMP_HEAD }, at.homologous);
        let head = match (&stated.head.shape, &self.coefficients[..]) {
            (Shape::Straight(rows), _) => {
                desk.read_table(scope, quantity, flow, Reading::of(rows, flow.value()), Work::Maker.into())
            }
            (Shape::Power { exponent, .. }, &[shutoff, coefficient]) => {
                desk.step(scope, quantity, formula::power_law_head(shutoff, coefficient, *exponent, flow), Work::Maker)
            }
            (_, coefficients) => {
                let formula = coefficients.try_into().map_or(f64::NAN.into(), |all| formula::quadratic_head(all, flow));
                desk.step(scope, quantity, formula, Work::Maker)
            }
        };
        at.ratio.map_or(head, |ratio| {
            desk.step(scope, &curve::PUMP_HEAD, formula::similar_head(head, ratio), Work::Affinity)
        })
    }

    /// The greatest head that the curve shows, at full speed.
    pub(super) fn top_head(&self, desk: &mut Desk<'_>, scope: &Scope, stated: &Curve) -> Expr {
        let top = stated.rows.iter().map(|row| row.head.value).fold(stated.head.head(stated.head.least_flow), f64::max);
        let top = desk.datum(scope, &curve::TOP_HEAD, top, Origin::Designed(Work::Maker.into()));
        self.ratio.map_or(top.into(), |ratio| formula::similar_head(top, ratio))
    }
}

impl Similar {
    pub(super) fn efficiency(self, desk: &mut Desk<'_>, scope: &Scope, stated: &Curve) -> Option<Term> {
        let reading = within(&stated.column(|row| &row.efficiency), self.homologous.value())?;
        Some(desk.read_table(scope, &pump::EFFICIENCY, self.homologous, reading, Work::Maker.into()))
    }

    /// It follows the speed, but not the trim, which leaves the impeller's eye as it was.
    pub(super) fn npsh_required(self, desk: &mut Desk<'_>, scope: &Scope, stated: &Curve) -> Option<Term> {
        let at_eye = self.speed_ratio.map_or(self.flow.into(), |ratio| formula::homologous_flow(self.flow, ratio));
        let reading = within(&stated.column(|row| &row.npsh_required), at_eye.value())?;
        let Some(ratio) = self.speed_ratio else {
            return Some(desk.read_table(scope, &pump::NPSH_REQUIRED, self.flow, reading, Work::Maker.into()));
        };
        let flow = if self.ratio == self.speed_ratio {
            self.homologous
        } else {
            desk.step(scope, &curve::EYE_FLOW, at_eye, Work::Affinity)
        };
        let drawn = desk.read_table(scope, &curve::MAKERS_NPSH, flow, reading, Work::Maker.into());
        Some(desk.step(scope, &pump::NPSH_REQUIRED, formula::similar_head(drawn, ratio), Work::Affinity))
    }
}
