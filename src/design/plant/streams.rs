//! Which way the water runs.

use std::collections::VecDeque;

use crate::network::NO_FLOW;
use crate::project::pipework::Pipework;

/// Lines at rest are in none of the lists.
#[derive(Clone, Debug)]
pub struct Streams {
    /// By line: its upstream and its downstream point. At rest, as it is drawn.
    pub ends: Vec<[usize; 2]>,
    /// By point: the lines that flow into it, and out of it.
    pub incoming: Vec<Vec<usize>>,
    pub outgoing: Vec<Vec<usize>>,
    /// Every point, each after all those upstream of it, and suctions first.
    pub order: Vec<usize>,
}

impl Streams {
    /// `flows` are by line, and positive from its `from`.
    pub fn of(pipework: &Pipework, flows: &[f64]) -> Self {
        let along = |(&[from, to], flow): (&[usize; 2], &f64)| if *flow < -NO_FLOW { [to, from] } else { [from, to] };
        let ends: Vec<[usize; 2]> = pipework.ends.iter().zip(flows).map(along).collect();
        let none = vec![Vec::new(); pipework.points.len()];
        let (mut incoming, mut outgoing) = (none.clone(), none);
        for (line, [upstream, downstream]) in ends.iter().enumerate().filter(|(line, _)| flows[*line].abs() > NO_FLOW) {
            outgoing[*upstream].push(line);
            incoming[*downstream].push(line);
        }
        let mut waiting: Vec<usize> = incoming.iter().map(Vec::len).collect();
        let mut order = Vec::new();
        for is_suction in [true, false] {
            let starts =
                |point: &usize| incoming[*point].is_empty() && pipework.zone_at(*point).is_suction == is_suction;
            let mut ready: VecDeque<usize> = (0..incoming.len()).filter(starts).collect();
            while let Some(point) = ready.pop_front() {
                order.push(point);
                for next in outgoing[point].iter().map(|line| ends[*line][1]) {
                    waiting[next] -= 1;
                    ready.extend((waiting[next] == 0).then_some(next));
                }
            }
        }
        // Only a trickle that the solver leaves circling can keep a point waiting.
        order.extend((0..waiting.len()).filter(|point| waiting[*point] > 0));
        Self { ends, incoming, outgoing, order }
    }
}
