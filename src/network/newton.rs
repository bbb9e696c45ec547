//! Newton's method on flows and heads together, with the open links fixed.
//!
//! Each step solves for corrections, not for new values, so the rounding of one step is mended by the next.

use super::linear::Laplacian;
use super::{Island, Link, NO_FLOW, Node};

/// The greatest error in any link's head, m, and in any node's flow, m³/s.
const HEAD_TOLERANCE: f64 = 1e-9;
const FLOW_TOLERANCE: f64 = 1e-13;
/// A link at rest has no slope, s/m². This bounds only the step, not the solution.
const LEAST_SLOPE: f64 = 1e-6;
/// A loop at rest comes to it slowly, and gets this many more steps once its heads close.
const SETTLING_STEPS: usize = 12;
const MOST_STEPS: usize = 300;
const LEAST_SHARE: f64 = 1e-6;

pub struct Newton<'a> {
    nodes: &'a [Node],
    links: &'a [Link<'a>],
    matrix: Laplacian,
    pub flows: Vec<f64>,
    pub heads: Vec<f64>,
}

impl<'a> Newton<'a> {
    pub fn new(nodes: &'a [Node], links: &'a [Link<'a>]) -> Option<Self> {
        let ends: Vec<[usize; 2]> = links.iter().map(|link| link.ends).collect();
        let fixed = |node: &Node| if let Node::Fixed(head) = node { Some(*head) } else { None };
        let usual = nodes.iter().find_map(fixed).unwrap_or(0.0);
        Some(Self {
            nodes,
            links,
            matrix: Laplacian::over(nodes.len(), ends)?,
            flows: links.iter().map(Link::first_guess).collect(),
            heads: nodes.iter().map(|node| fixed(node).unwrap_or(usual)).collect(),
        })
    }

    pub fn converge(&mut self, shut: &[bool], islands: &[Island]) -> Option<()> {
        let mut held: Vec<bool> = self.nodes.iter().map(|node| matches!(node, Node::Fixed(_))).collect();
        islands.iter().for_each(|island| held[island.pin] = true);
        for ((flow, link), shut) in self.flows.iter_mut().zip(self.links).zip(shut) {
            *flow = if *shut {
                0.0
            } else if *flow == 0.0 {
                link.first_guess()
            } else {
                *flow
            };
        }
        let mut losses = self.losses(&self.flows);
        let (mut settling, mut last_change) = (0, f64::INFINITY);
        for step in 0..MOST_STEPS {
            let errors = self.head_errors(&losses, shut);
            let mut surplus = self.surplus(&held);
            let scale = largest(&self.flows).max(1.0);
            let tolerance = HEAD_TOLERANCE.max(1e-14 * largest(&self.heads));
            if largest(&errors) <= tolerance && largest(&surplus) <= FLOW_TOLERANCE * scale {
                settling += 1;
                if last_change <= NO_FLOW || settling > SETTLING_STEPS {
                    return Some(());
                }
            }
            let conductance = |((_, slope), shut): (&(f64, f64), &bool)| {
                if *shut { 0.0 } else { 1.0 / slope.max(LEAST_SLOPE) }
            };
            let conductances: Vec<f64> = losses.iter().zip(shut).map(conductance).collect();
            for ((link, conductance), error) in self.links.iter().zip(&conductances).zip(&errors) {
                surplus[link.ends[0]] += conductance * error;
                surplus[link.ends[1]] -= conductance * error;
            }
            let rises = self.matrix.solve(&conductances, &held, &surplus)?;
            self.heads.iter_mut().zip(&rises).for_each(|(head, rise)| *head += rise);
            let change = |((link, conductance), error): ((&Link<'_>, &f64), &f64)| {
                conductance * (rises[link.ends[0]] - rises[link.ends[1]] - error)
            };
            let changes: Vec<f64> = self.links.iter().zip(&conductances).zip(&errors).map(change).collect();
            last_change = Some(largest(&changes)).filter(|change| change.is_finite())?;
            // The first step is what brings continuity, so it is taken whole.
            losses = self.advance(&changes, &losses, shut, step > 0 && largest(&errors) > 1e3 * tolerance);
        }
        None
    }

    /// Moves the flows, and gives their losses. With continuity met, the solution is the least of a
    /// convex function of the flows, so a step is halved while it runs far past the least along it.
    fn advance(&mut self, changes: &[f64], before: &[(f64, f64)], shut: &[bool], guarded: bool) -> Vec<(f64, f64)> {
        let slope = |losses: &[(f64, f64)]| -> f64 {
            self.head_errors(losses, shut).iter().zip(changes).map(|(error, change)| error * change).sum()
        };
        let (descent, mut share) = (slope(before), 1.0);
        loop {
            let flows: Vec<f64> = self.flows.iter().zip(changes).map(|(flow, change)| flow + share * change).collect();
            let losses = self.losses(&flows);
            if !guarded || descent >= 0.0 || slope(&losses) <= -0.7 * descent || share < LEAST_SHARE {
                self.flows = flows;
                return losses;
            }
            share /= 2.0;
        }
    }

    fn losses(&self, flows: &[f64]) -> Vec<(f64, f64)> {
        self.links.iter().zip(flows).map(|(link, flow)| link.loss(*flow)).collect()
    }

    /// What each link loses beyond the fall between its ends.
    fn head_errors(&self, losses: &[(f64, f64)], shut: &[bool]) -> Vec<f64> {
        let error = |((link, (loss, _)), shut): ((&Link<'_>, &(f64, f64)), &bool)| {
            if *shut { 0.0 } else { loss - (self.heads[link.ends[0]] - self.heads[link.ends[1]]) }
        };
        self.links.iter().zip(losses).zip(shut).map(error).collect()
    }

    /// What reaches each node beyond what leaves it.
    fn surplus(&self, held: &[bool]) -> Vec<f64> {
        let mut surplus: Vec<f64> =
            self.nodes.iter().map(|node| if let Node::Junction(draw) = node { -draw } else { 0.0 }).collect();
        for (link, flow) in self.links.iter().zip(&self.flows) {
            surplus[link.ends[0]] -= flow;
            surplus[link.ends[1]] += flow;
        }
        surplus.iter_mut().zip(held).filter(|(_, held)| **held).for_each(|(surplus, _)| *surplus = 0.0);
        surplus
    }
}

/// Unlike `f64::max`, this lets a NaN through.
fn largest(values: &[f64]) -> f64 {
    values
        .iter()
        .map(|value| value.abs())
        .fold(0.0, |most, next| if next > most || next.is_nan() { next } else { most })
}
