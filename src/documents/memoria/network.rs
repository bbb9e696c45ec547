//! The proof of a network's flows: continuity at its nodes, and closure round its loops.

use minijinja::context;

use crate::design::Loop;
use crate::documents::compose::{Page, TermRow};
use crate::documents::view::Column::Text;
use crate::glossary::{line, node};

pub fn write(page: &mut Page<'_>) {
    let (balances, loops) = (&page.pass.flows.balances, &page.pass.heads.loops);
    if balances.is_empty() && loops.is_empty() {
        return;
    }
    page.chapter("memoria.network.title");
    page.say("memoria.network.text");
    let lines_at = |point: usize| page.model.pipework.points[point].lines.len();
    if let Some(busiest) = balances.iter().rev().max_by_key(|balance| lines_at(balance.point)) {
        page.heading(2, "memoria.network.continuity.title", context! {});
        page.say_with("memoria.network.continuity.text", context! { node => page.node_name(busiest.point) });
        page.passage(&busiest.passage);
        let streams = &page.pass.flows.streams;
        let rows = balances.iter().map(|balance| {
            let ids = |lines: &[usize]| page.listed(lines.iter().map(|line| &page.model.lines[*line].id));
            let (at, node) = (balance.point, page.model.pipework.points[balance.point].node);
            let lead = [page.node_name(at).to_owned(), ids(&streams.incoming[at]), ids(&streams.outgoing[at])];
            let terms = [
                Some(balance.arriving),
                page.pass.flows.outflows[node],
                Some(balance.leaving),
                Some(balance.imbalance),
            ];
            TermRow::new(lead, terms).judged(page.worst([&balance.passage]))
        });
        let quantities = [&node::ARRIVING, &node::OUTFLOW, &node::LEAVING, &node::IMBALANCE];
        page.term_table("memoria.network.continuity.table", &[Text(1.0); 3], &quantities, rows.collect());
    }
    if let Some(first) = loops.first() {
        page.heading(2, "memoria.network.loops.title", context! {});
        page.say_with(
            "memoria.network.loops.text",
            context! { id => &page.model.lines[first.line].id, route => route(page, first) },
        );
        page.passage(&first.passage);
        let rows = loops.iter().map(|closed| {
            TermRow::new([page.model.lines[closed.line].id.clone(), route(page, closed)], [closed.closure])
                .judged(page.worst([&closed.passage]))
        });
        page.term_table("memoria.network.loops.table", &[Text(1.0), Text(5.0)], &[&line::CLOSURE], rows.collect());
    }
}

fn route(page: &Page<'_>, closed: &Loop) -> String {
    let signed = |(line, with_flow): &(usize, bool)| {
        format!("{}\u{a0}{}", if *with_flow { '+' } else { '−' }, page.model.lines[*line].id)
    };
    let names = |points: [usize; 2]| points.map(|point| page.node_name(point).to_owned()).to_vec();
    let facts = context! {
        members => closed.members.iter().map(signed).collect::<Vec<_>>(),
        surfaces => closed.surfaces.map(names),
        ends => names(page.pass.flows.streams.ends[closed.line]),
    };
    page.fill("memoria.network.loops.route", facts)
}
