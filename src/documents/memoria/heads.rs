//! The chapter on total head.

use minijinja::context;

use super::group_heading;
use crate::design::Lift;
use crate::design::plant::Mode;
use crate::documents::compose::{BLANK, Page};
use crate::documents::figures::system_curve;
use crate::documents::view::Column::Text;
use crate::documents::view::Row;
use crate::glossary::curve;
use crate::project::Curve;
use crate::sheet::{Given, Status};

pub fn write(page: &mut Page<'_>) {
    let (model, pass) = (page.model, page.pass);
    if model.groups.is_empty() {
        return;
    }
    page.chapter("memoria.head.title");
    page.say("memoria.head.text");
    for (group, (stated, running)) in model.groups.iter().zip(&pass.running).enumerate() {
        let (level, known) = (group_heading(page, group), &page.basis.characteristics[group].passage);
        if page.holds(known) || page.holds(&running.passage) {
            let facts = context! { curve => stated.curve().is_some(), found => stated.finds_its_flow(), closed => stated.closed };
            page.heading(level, "memoria.head.running.title", facts.clone());
            page.say_with("memoria.head.running.text", facts);
            stated.curve().into_iter().for_each(|curve| makers_table(page, curve));
            if matches!(running.mode, Mode::Off(_)) {
                page.notice(Status::Fail, "memoria.head.running.off_curve", context! {});
            }
            page.passages([known, &running.passage]);
        }
        if let Some(lift) = &pass.heads.lifts[group] {
            along_route(page, level, group, lift);
        }
        let (station, output) = (stated.station, &pass.outputs[stated.station].passage);
        if group + 1 == model.groups_of(station).end && page.holds(output) {
            page.heading(level, "memoria.head.capacity", context! { id => &model.stations[station].id });
            page.passage(output);
        }
    }
}

fn makers_table(page: &mut Page<'_>, stated: &Curve) {
    let quantities = [&curve::FLOW, &curve::HEAD, &curve::EFFICIENCY, &curve::NPSH_REQUIRED];
    let rows = stated.rows.iter().map(|row| {
        let given = [Some(&row.flow), Some(&row.head), row.efficiency.as_ref(), row.npsh_required.as_ref()];
        let figure = |given: Option<&Given>| {
            given.map_or_else(
                || BLANK.to_owned(),
                |given| page.bare(page.tabled(given.quantity).round_datum(given.value)),
            )
        };
        Row::of([row.flow.place.cited()].into_iter().chain(given.map(figure)))
    });
    page.figure_table("memoria.head.running.table", &[Text(1.0)], &quantities, rows.collect(), false);
}

fn along_route(page: &mut Page<'_>, level: u8, group: usize, lift: &Lift) {
    page.heading(level, "memoria.head.route.title", context! {});
    let route =
        page.listed(lift.suction_route.iter().chain(&lift.critical_route).map(|line| &page.model.lines[*line].id));
    let pass = page.pass;
    let crest = lift
        .critical_crest
        .and_then(|line| Some((&page.model.lines[line], pass.spreads[line].as_ref()?.crest.as_ref()?)));
    let name = crest.map(|(line, crest)| line.post_name(crest.post));
    let facts =
        context! { route, node => page.node_name(lift.critical_point), governed => lift.is_governed, crest => name };
    page.say_with("memoria.head.route.text", facts);
    let of_need = pass.needs[lift.critical_point].as_ref().map(|need| &need.passage);
    page.passages(crest.map(|(_, crest)| &crest.passage).or(of_need).into_iter().chain([&lift.passage]));
    if page.model.groups[group].curve().is_none() {
        page.heading(level, "memoria.head.curve.title", context! {});
        page.say_with("memoria.head.curve.text", context! { solved => system_curve::is_solved(page, group) });
        page.push(system_curve::figure(page, group, lift));
    }
}
