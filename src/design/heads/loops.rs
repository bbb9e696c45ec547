//! The proof of the solver's flows: round each loop, the losses add up to nothing.

use super::{PointHead, Upstream};
use crate::design::Desk;
use crate::design::flows::Found;
use crate::glossary::{line, rule, validity};
use crate::sheet::{Expr, Passage, Term, Work};

/// A longer loop is closed on the heads at its line's ends, which hold the same sum.
const LONGEST_WRITTEN_OUT: usize = 16;

#[derive(Clone, Debug)]
pub struct Loop {
    /// The line that closes it.
    pub line: usize,
    /// Its lines in turn, each with whether it flows the way round. Empty if it is too long to write out.
    pub members: Vec<(usize, bool)>,
    /// For a path from one free surface to another, those two points.
    pub surfaces: Option<[usize; 2]>,
    pub closure: Term,
    pub passage: Passage,
}

pub(super) fn close(desk: &mut Desk<'_>, upstream: &Upstream<'_>, heads: &[Option<PointHead>]) -> Vec<Loop> {
    let closing = (0..desk.model.lines.len()).filter(|line| upstream.flows.lines[*line].found == Found::BySolver);
    closing.filter_map(|line| close_one(desk, upstream, heads, line)).collect()
}

fn close_one(desk: &mut Desk<'_>, upstream: &Upstream<'_>, heads: &[Option<PointHead>], index: usize) -> Option<Loop> {
    let (pipework, flows, start) = (&desk.model.pipework, upstream.flows, desk.mark());
    // The loop runs down the tree to the line's upstream end, along the line, and back up from its other end.
    let (mut tops, mut sides) = (flows.streams.ends[index], [Vec::new(), Vec::new()]);
    let depth = |point: usize| flows.toward_root[point].map_or(0, |(_, depth)| depth);
    while tops[0] != tops[1] && sides[0].len() + sides[1].len() < LONGEST_WRITTEN_OUT {
        let side = usize::from(depth(tops[1]) > depth(tops[0]));
        let Some((line, _)) = flows.toward_root[tops[side]] else { break };
        sides[side].push((line, flows.streams.ends[line][1 - side] == tops[side]));
        tops[side] = pipework.across(line, tops[side]);
    }
    let is_whole = tops[0] == tops[1] || tops.map(depth) == [0, 0];
    let [down, up] = if is_whole { sides } else { Default::default() };
    let members: Vec<(usize, bool)> = down.into_iter().rev().chain([(index, true)]).chain(up).collect();
    let [first, last] = if is_whole { tops } else { flows.streams.ends[index] };

    let loss = |line: usize| upstream.hydraulics[line].design_loss;
    let others = members.iter().filter(|(line, _)| *line != index);
    let sum = others.fold(
        Expr::from(loss(index)),
        |sum, (line, with_flow)| if *with_flow { sum + loss(*line) } else { sum - loss(*line) },
    );
    let (head_first, head_last) = (heads[first].as_ref()?.head, heads[last].as_ref()?.head);
    let formula = if first == last { sum } else { sum - (head_first - head_last) };
    let closure = desk.step(&upstream.basis.line_scopes[index], &line::CLOSURE, formula, Work::Energy);
    desk.check_validity(&rule::CLOSURE, closure, &validity::CLOSURE);
    Some(Loop {
        line: index,
        members: if is_whole { members } else { Vec::new() },
        surfaces: (is_whole && first != last).then_some(tops),
        closure,
        passage: desk.since(start),
    })
}
