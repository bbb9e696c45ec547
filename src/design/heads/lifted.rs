//! The grade line of a lifted zone, from the pumps down.

use super::{Arrival, Lift, PointHead, Upstream, settle};
use crate::design::Desk;
use crate::glossary::{line, node};
use crate::sheet::{Expr, Term, Work};

pub(super) fn head_at(
    desk: &mut Desk<'_>,
    upstream: &Upstream<'_>,
    lifts: &[Option<Lift>],
    heads: &[Option<PointHead>],
    at: usize,
) -> Option<PointHead> {
    let (pipework, streams, start) = (&desk.model.pipework, &upstream.flows.streams, desk.mark());
    let (need, scopes) = (upstream.needs[at].as_ref()?, &upstream.basis.line_scopes);
    let mut sources = Vec::new();
    for &group in pipework.zone_at(at).feeding.iter().filter(|group| pipework.ports[**group].discharge == at) {
        let (lift, ports) = (lifts[group].as_ref()?, pipework.ports[group]);
        let inlet = ports.suction.and_then(|port| heads[port].as_ref()).map_or(lift.source, |inlet| inlet.head);
        sources.push(upstream.running[group].less_column(inlet + lift.total_head));
    }
    let is_junction = sources.len() + streams.incoming[at].len() > 1;
    let mut arriving = Vec::new();
    for &index in &streams.incoming[at] {
        let at_end = heads[streams.ends[index][0]].as_ref()?.head - upstream.hydraulics[index].design_loss;
        if is_junction {
            let head = desk.step(&scopes[index], &line::ARRIVAL_HEAD, at_end, Work::Energy);
            arriving.push((index, head));
            sources.push(head.into());
        } else {
            sources.push(at_end);
        }
    }
    let head = desk.step(&need.scope, &node::HEAD, Expr::least(sources), Work::Energy);
    let arrival = |(line, arriving): (usize, Term)| Arrival {
        line,
        head: arriving,
        excess: desk.step(&scopes[line], &line::EXCESS_HEAD, arriving - head, Work::Energy),
    };
    let arrivals = arriving.into_iter().map(arrival).collect();
    Some(PointHead { arrivals, ..settle(desk, upstream, need, head, start) })
}
