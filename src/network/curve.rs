//! A pump's head at any flow.

use crate::formulas::pump;
use crate::reference::table::Reading;
use crate::units::unit::L_PER_S;
use crate::units::without_noise;

/// No pump gives more head than this, m. It bounds one of constant power at no flow.
const GREATEST_HEAD: f64 = 1e4;

/// Coefficients are for the flow in L/s and the head in m.
#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// Through rows of flow and head, in SI.
    Straight(Vec<(f64, f64)>),
    Quadratic([f64; 3]),
    Power {
        shutoff: f64,
        coefficient: f64,
        exponent: f64,
    },
}

/// A maker's curve, which says nothing outside its range of flow.
#[derive(Clone, Debug, PartialEq)]
pub struct HeadCurve {
    pub shape: Shape,
    pub least_flow: f64,
    pub greatest_flow: f64,
}

impl HeadCurve {
    /// Through two or more rows of flow and head, which rise in flow.
    pub fn straight(rows: &[(f64, f64)]) -> Option<Self> {
        Self::over(rows, Shape::Straight(rows.to_vec())).filter(|_| rows.len() >= 2)
    }

    /// By least squares, on three or more rows.
    pub fn quadratic(rows: &[(f64, f64)]) -> Option<Self> {
        // In polynomials that are orthogonal over the rows, each coefficient is one quotient.
        let points: Vec<(f64, f64)> = rows.iter().map(|(flow, head)| (L_PER_S.number(*flow), *head)).collect();
        let sum = |of: &dyn Fn(f64, f64) -> f64| points.iter().map(|(x, y)| of(*x, *y)).sum::<f64>();
        let count = points.len() as f64;
        let mean = sum(&|x, _| x) / count;
        let spread = sum(&|x, _| (x - mean).powi(2));
        let centre = sum(&|x, _| x * (x - mean).powi(2)) / spread;
        let second = |x: f64| (x - centre) * (x - mean) - spread / count;
        let level = sum(&|_, y| y) / count;
        let slope = sum(&|x, y| y * (x - mean)) / spread;
        let bend = sum(&|x, y| y * second(x)) / sum(&|x, _| second(x).powi(2));
        let shape = Shape::Quadratic([level - slope * mean + bend * second(0.0), slope - bend * (centre + mean), bend]);
        Self::over(rows, shape).filter(|_| rows.len() >= 3)
    }

    /// EPANET's form: through one row, with a third more head at no flow and none at twice the flow;
    /// or through three rows that fall from no flow.
    pub fn power(rows: &[(f64, f64)]) -> Option<Self> {
        match *rows {
            [(flow, head)] => Self::power(&[(0.0, head * 4.0 / 3.0), (flow, head), (2.0 * flow, 0.0)]),
            [(0.0, shutoff), (flow, head), (far, low)] if shutoff > head && head > low && flow > 0.0 => {
                // The exponent is printed whole, so it keeps few figures.
                let exponent = without_noise(((shutoff - low) / (shutoff - head)).ln() / (far / flow).ln(), 7);
                let coefficient = (shutoff - head) / L_PER_S.number(flow).powf(exponent);
                Self::over(rows, Shape::Power { shutoff, coefficient, exponent }).filter(|_| exponent <= 20.0)
            }
            _ => None,
        }
    }

    fn over(rows: &[(f64, f64)], shape: Shape) -> Option<Self> {
        Some(Self { shape, least_flow: rows.first()?.0, greatest_flow: rows.last()?.0 })
    }

    /// Within the range.
    pub fn head(&self, flow: f64) -> f64 {
        match self.shape {
            Shape::Straight(ref rows) => Reading::of(rows, flow).value_at(flow),
            Shape::Quadratic(coefficients) => pump::quadratic_head(coefficients, flow),
            Shape::Power { shutoff, coefficient, exponent } => {
                pump::power_law_head(shutoff, coefficient, exponent, flow)
            }
        }
    }

    /// Past either end the curve is carried on by a falling line, only so that the iteration can
    /// say which end it has left.
    fn carried_on(&self, flow: f64) -> f64 {
        let within = flow.clamp(self.least_flow, self.greatest_flow);
        let steepness = self.head(self.least_flow).max(1.0) / self.greatest_flow;
        self.head(within) - steepness * (flow - within)
    }
}

#[derive(Clone, Debug)]
pub enum PumpLaw {
    /// The curve, with the affinity laws' `ratio`, less the loss of a column at 1 m³/s.
    Curve { curve: HeadCurve, ratio: f64, column_loss: f64 },
    /// The product of head and flow, m⁴/s.
    ConstantPower(f64),
}

impl PumpLaw {
    /// The head that it adds to the pipework.
    pub fn head(&self, flow: f64) -> f64 {
        match *self {
            Self::Curve { ref curve, ratio, column_loss } => {
                pump::similar_head(curve.carried_on(pump::homologous_flow(flow, ratio)), ratio)
                    - column_loss * flow * flow.abs()
            }
            Self::ConstantPower(product) if flow > product / GREATEST_HEAD => product / flow,
            Self::ConstantPower(product) => GREATEST_HEAD * (2.0 - flow * GREATEST_HEAD / product),
        }
    }

    /// As a loss, with its slope. A curve that rises is given a slight fall, to keep the step short.
    pub(super) fn loss(&self, flow: f64) -> (f64, f64) {
        let (usual, head) = (self.first_guess(), self.head(flow));
        let step = 1e-7 * usual;
        let slope = (head - self.head(flow + step)) / step;
        (-head, slope.max(1e-3 * self.head(usual).abs() / usual))
    }

    pub(super) fn first_guess(&self) -> f64 {
        match self {
            Self::Curve { curve, ratio, .. } => ratio * (curve.least_flow + curve.greatest_flow) / 2.0,
            // Against a usual head of 50 m.
            Self::ConstantPower(product) => product / 50.0,
        }
    }
}
