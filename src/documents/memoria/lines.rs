//! The lines' chapter: the critical routes in full, and every line in a table.

use std::collections::HashSet;

use indexmap::IndexSet;
use minijinja::context;

use super::{nodes, samples};
use crate::design::{FittingLoss, Found};
use crate::documents::compose::{Page, TermRow};
use crate::documents::view::Column::{Short, Text};
use crate::glossary::{fitting, line, node};
use crate::project::LocalLosses;
use crate::project::pipework::Side;
use crate::sheet::{Derivation, Status};

/// On longer routes, only the first line of each class and pipe is worked in full.
const MOST_WORKED_IN_FULL: usize = 12;

pub fn write(page: &mut Page<'_>) {
    if page.model.lines.is_empty() {
        return;
    }
    let worked = worked_in_full(page);
    page.chapter("memoria.lines.title");
    page.say("memoria.lines.text");
    let names = page.listed(worked.iter().map(|line| &page.model.lines[*line].id));
    page.say_with("memoria.lines.worked", context! { names, all => worked.len() == page.model.lines.len() });
    outflows(page);
    let standing = |page: &Page<'_>, line: &usize| (page.model.lines[*line].class, verdict(page, *line));
    samples::write(page, "memoria.lines", &worked, standing, |page, line| work(page, *line));
    page.heading(2, "memoria.lines.all.title", context! {});
    tables(page, &worked);
}

fn worked_in_full(page: &Page<'_>) -> Vec<usize> {
    let routes = page
        .pass
        .heads
        .lifts
        .iter()
        .flatten()
        .flat_map(|lift| lift.suction_route.iter().chain(&lift.critical_route).chain(&lift.critical_crest));
    let unpumped = nodes::unpumped_ends(page).first().map_or(Vec::new(), |end| page.pass.flows.route_to(*end));
    let mut lines: Vec<usize> = routes.copied().chain(unpumped).collect::<IndexSet<_>>().into_iter().collect();
    if lines.is_empty() {
        lines.push(0);
    }
    if lines.len() > MOST_WORKED_IN_FULL {
        let mut seen = HashSet::new();
        lines.retain(|line| {
            let pipe = page.pass.hydraulics[*line].section.pipe();
            seen.insert((page.model.lines[*line].class, pipe.map(|pipe| (pipe.size, pipe.schedule))))
        });
        lines.truncate(2 * MOST_WORKED_IN_FULL);
    }
    lines
}

fn verdict(page: &Page<'_>, line: usize) -> Status {
    page.worst(page.pass.hydraulics[line].passages.iter().chain([&page.pass.flows.lines[line].passage]))
}

fn outflows(page: &mut Page<'_>) {
    let flows = &page.pass.flows;
    let stated = page.model.nodes.iter().zip(flows.outflows.iter().zip(&flows.inflows));
    let rows = stated.filter_map(|(node, (outflow, inflow))| {
        let place = &node.outflow.as_ref().or(node.inflow.as_ref())?.place;
        // A plant's users add up to it.
        let is_sum = outflow.is_some_and(|own| matches!(page.sheet.entry(own).derivation, Derivation::Step { .. }));
        let origin = if is_sum { page.text("memoria.water.users.table") } else { place.cited() };
        (outflow.is_some() || inflow.is_some()).then(|| TermRow::new([node.id.clone(), origin], [*outflow, *inflow]))
    });
    let quantities = &[&node::OUTFLOW, &node::INFLOW][..1 + usize::from(flows.inflows.iter().any(Option::is_some))];
    page.term_table("memoria.lines.outflows", &[Text(1.0), Text(2.0)], quantities, rows.collect());
}

fn work(page: &mut Page<'_>, index: usize) {
    let (stated, carried, pipe) =
        (&page.model.lines[index], &page.pass.flows.lines[index], &page.pass.hydraulics[index]);
    let [origin, end] = page.pass.flows.streams.ends[index].map(|point| page.node_name(point).to_owned());
    page.heading(2, "memoria.lines.line.title", context! { id => &stated.id, origin, end });
    page.say_with(
        "memoria.lines.line.text",
        context! {
                   per_pump => stated.per_pump,
                   side_is_suction => page.model.pipework.sides[index] == Side::Suction,
                   size_stated => stated.size.is_some(),
                   size => pipe.section.pipe().map(|pipe| pipe.size.mark()),
        wall => pipe.section.pipe().map(|pipe| page.wall_name(pipe.schedule)),
        stretches => pipe.stretches.len(),
        solved => carried.found == Found::BySolver,
                   class => &page.model.classes[stated.class].id,
               },
    );
    let [friction, coefficients, sums] = &pipe.passages;
    // The stretches' own data stand in their table, with the profile.
    let of_stretches: Vec<_> = pipe.stretches.iter().map(|laid| &laid.passage).collect();
    page.passages_without([&carried.passage, friction], &of_stretches);
    let fittings: Vec<_> = pipe
        .fittings
        .iter()
        .map(|fitting| context! { count => fitting.count, name => page.word("common.word", fitting.kind) })
        .collect();
    page.say_with(
        "memoria.lines.line.fittings",
        context! { fittings, lumped => stated.local_losses != LocalLosses::OfFittings },
    );
    page.passages([coefficients, sums]);
}

fn tables(page: &mut Page<'_>, worked: &[usize]) {
    let lines = || page.model.lines.iter().zip(&page.pass.flows.lines).zip(&page.pass.hydraulics);
    let sizes = lines().enumerate().map(|(index, ((stated, carried), pipe))| {
        let ends = page.pass.flows.streams.ends[index].map(|point| page.node_name(point).to_owned());
        let id = if carried.found == Found::Closed {
            page.fill("memoria.lines.all.closed", context! { id => &stated.id })
        } else {
            stated.id.clone()
        };
        let lead = [id].into_iter().chain(ends).chain(page.pipe_marks(pipe.section));
        TermRow::new(lead, [carried.flow, pipe.section.bore, pipe.velocity, page.basis.criteria[index].max_velocity])
            .judged(verdict(page, index))
    });
    let losses = lines().map(|((stated, _), pipe)| {
        let friction =
            [Some(pipe.section.length), pipe.reynolds, pipe.friction_factor, Some(pipe.friction_loss), pipe.total_k];
        let sums = [pipe.minor_loss, pipe.head_loss, pipe.design_loss].map(Some);
        TermRow::new([&stated.id, &stated.place.cited()], friction.into_iter().chain(sums))
    });
    let fittings = lines().enumerate().filter(|(line, _)| !worked.contains(line)).map(|(_, line)| line).flat_map(
        |((stated, _), pipe)| {
            let named = |fitting: &FittingLoss| {
                [stated.id.clone(), page.word("common.word", fitting.kind), fitting.count.to_string()]
            };
            pipe.fittings.iter().map(|fitting| TermRow::new(named(fitting), [fitting.k])).collect::<Vec<_>>()
        },
    );
    let (sizes, losses, fittings) = (sizes.collect(), losses.collect(), fittings.collect());
    page.term_table(
        "memoria.lines.all.sizes",
        &[Text(1.0), Text(1.0), Text(1.0), Short, Short],
        &[&line::FLOW, &line::INNER_DIAMETER, &line::VELOCITY, &line::MAX_VELOCITY],
        sizes,
    );
    let quantities = [
        &line::LENGTH,
        &line::REYNOLDS,
        &line::FRICTION_FACTOR,
        &line::FRICTION_LOSS,
        &line::TOTAL_K,
        &line::MINOR_LOSS,
        &line::HEAD_LOSS,
        &line::DESIGN_LOSS,
    ];
    page.term_table("memoria.lines.all.losses", &[Text(1.0), Text(1.6)], &quantities, losses);
    page.term_table("memoria.lines.all.fittings", &[Text(1.0), Text(3.0), Short], &[&fitting::K], fittings);
}
