//! What a group of pumps can do, and where it ends up running.

use crate::formulas::pump::{homologous_flow, similar_head};
use crate::network::{HeadCurve, NO_FLOW, PumpLaw, root_between};

/// A flow this close to an end of a curve, relatively, is on it.
const ON_THE_END: f64 = 1e-7;

#[derive(Clone, Debug)]
pub struct Drive {
    /// How many pumps usually run.
    pub duty: f64,
    pub design: Option<f64>,
    /// `None` where the pumps give their design flow.
    pub law: Option<PumpLaw>,
    /// What a vertical pump's column and elbow lose at 1 m³/s.
    pub column_loss: f64,
    pub is_variable: bool,
}

/// Why a pump's curve and the system's do not cross.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Miss {
    /// The system needs more head than the curve's first point gives.
    TooLittleHead,
    /// It needs less than the last.
    RunsOut,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mode {
    Stopped,
    /// At a flow that is given.
    Held,
    OnCurve,
    /// On its curve, at this share of its speed.
    Slowed(f64),
    /// Its curve says nothing here. It is held at its design flow, so that the rest can be reported.
    Off(Miss),
}

/// One pump's flow, and its head with its column's losses.
#[derive(Clone, Copy, Debug)]
pub struct Operating {
    pub mode: Mode,
    pub flow: f64,
    pub head: f64,
}

impl Operating {
    pub const STOPPED: Self = Self { mode: Mode::Stopped, flow: 0.0, head: 0.0 };

    /// Whether its flow is one that the pump really gives.
    pub fn is_real(&self) -> bool {
        !matches!(self.mode, Mode::Off(_))
    }

    pub fn speed_share(&self) -> f64 {
        if let Mode::Slowed(share) = self.mode { share } else { 1.0 }
    }
}

impl Drive {
    /// The maker's curve, and the affinity laws' ratio at full speed.
    pub fn curve(&self) -> Option<(&HeadCurve, f64)> {
        if let Some(PumpLaw::Curve { curve, ratio, .. }) = &self.law { Some((curve, *ratio)) } else { None }
    }

    /// The least and greatest flow that is known at full speed.
    pub(super) fn range(&self) -> (f64, f64) {
        self.curve()
            .map_or((0.0, f64::INFINITY), |(curve, ratio)| (ratio * curve.least_flow, ratio * curve.greatest_flow))
    }

    pub(super) fn miss(&self, flow: f64) -> Option<Miss> {
        let (least, greatest) = self.range();
        if flow <= NO_FLOW || flow < least * (1.0 - ON_THE_END) {
            Some(Miss::TooLittleHead)
        } else {
            (flow > greatest * (1.0 + ON_THE_END)).then_some(Miss::RunsOut)
        }
    }

    /// How a drive gives `head` at `flow`. `None` where even full speed gives less.
    pub(super) fn slowed(&self, flow: f64, head: f64) -> Option<Mode> {
        let (curve, full) = self.curve()?;
        let spare = |ratio: f64| similar_head(curve.head(homologous_flow(flow, ratio)), ratio) - head;
        let (slowest, fastest) = (flow / curve.greatest_flow, full.min(flow / curve.least_flow));
        if slowest > fastest || spare(slowest) > 0.0 {
            return Some(Mode::Off(Miss::RunsOut));
        }
        match root_between(|ratio| Some(spare(ratio)), slowest, fastest) {
            Some(ratio) => Some(Mode::Slowed(ratio / full)),
            None => (fastest < full).then_some(Mode::Off(Miss::TooLittleHead)),
        }
    }
}
