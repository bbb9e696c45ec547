//! The chapters on an industrial supply: its demand, wells, tanks and water; and, once the pumps are known, its review.

use minijinja::context;

use crate::design::water::{Existing, Water};
use crate::documents::compose::{BLANK, Page, TermRow};
use crate::documents::view::Column::{Short, Text};
use crate::documents::view::Row;
use crate::glossary::water;
use crate::project::{Facility, WaterSupply};

pub fn write(page: &mut Page<'_>) {
    let Some((stated, own)) = page.model.water_supply.as_ref().zip(page.basis.water.as_ref()) else { return };
    page.chapter("memoria.water.title");
    allowances(page, stated, own);
    users(page, stated, own);
    if !own.wells.is_empty() {
        section(page, "wells");
        page.passage(&own.wells[0].1);
        let rows = stated.wells.iter().zip(&own.wells).map(|(well, (scope, _))| (vec![well.id.clone()], scope, None));
        let quantities =
            [&water::YIELD, &water::WELLHEAD, &water::STATIC_DEPTH, &water::PUMPING_DEPTH, &water::DRAWDOWN];
        page.scope_table("memoria.water.wells.table", &[Text(1.0)], &quantities, rows);
        page.passage(&own.totals[2]);
    }
    if !own.tanks.is_empty() {
        section(page, "tanks");
    }
    for (tank, own) in stated.tanks.iter().zip(&own.tanks) {
        page.heading(3, "memoria.water.tanks.one", context! { id => &tank.id, existing => tank.is_existing });
        page.passage(&own.passage);
    }
    if page.holds(&own.totals[3]) {
        section(page, "quality");
        page.passage(&own.totals[3]);
    }
}

fn section(page: &mut Page<'_>, name: &str) {
    page.heading(2, &format!("memoria.water.{name}.title"), context! {});
    page.say(&format!("memoria.water.{name}.text"));
}

fn name(own: &Facility) -> String {
    own.name.clone().unwrap_or_else(|| BLANK.to_owned())
}

fn allowances(page: &mut Page<'_>, stated: &WaterSupply, own: &Water) {
    if own.ancillary.is_none() {
        return;
    }
    section(page, "allowances");
    page.passages(own.allowances.first().map(|(_, passage)| passage));
    let row = |((of, stated), (scope, _)): (&(Option<_>, Facility), _)| {
        let of = of.map_or_else(|| BLANK.to_owned(), |of| page.word("memoria.water.use", of));
        (vec![of, name(stated)], scope, None)
    };
    let rows: Vec<_> =
        stated.allowances.iter().zip(own.allowances.iter().map(|(scope, passage)| (scope, passage))).map(row).collect();
    let quantities = [&water::QUANTITY, &water::SHIFTS, &water::ALLOWANCE, &water::DAILY];
    page.scope_table("memoria.water.allowances.table", &[Text(1.4), Text(1.0)], &quantities, rows);
    page.passage(&own.totals[0]);
}

fn users(page: &mut Page<'_>, stated: &WaterSupply, own: &Water) {
    section(page, "users");
    let all = || stated.users.iter().zip(&own.users);
    for (user, (_, passage)) in all().filter(|(user, _)| !user.tests.is_empty()) {
        page.say_with("memoria.water.users.tested", context! { id => &user.id });
        page.passage(passage);
    }
    let row = |lead: [String; 2], user: &Facility, flow| {
        let node = user.node.map_or(BLANK, |node| &page.model.nodes[node].id).to_owned();
        let fate = page.fill("memoria.water.users.fate", context! { returned => user.is_returnable });
        TermRow::new(lead.into_iter().chain([node, fate]), [flow])
    };
    let of_allowances = own
        .ancillary
        .map(|flow| row([BLANK.to_owned(), page.text("memoria.water.allowances.title")], &stated.ancillary, flow));
    let rows =
        all().map(|(user, (flow, _))| row([user.id.clone(), name(user)], user, *flow)).chain(of_allowances).collect();
    page.term_table("memoria.water.users.table", &[Short, Text(1.0), Short, Short], &[&water::FLOW], rows);
    page.passages([&own.totals[1], &own.at_nodes]);
}

pub fn review(page: &mut Page<'_>) {
    let (existing, passage) = &page.dossier.design.existing;
    if !page.holds(passage) {
        return;
    }
    page.chapter("memoria.water.review.title");
    page.say("memoria.water.review.text");
    page.passage(passage);
    let row = |own: &Existing| {
        let failures = page.listed(own.failures.iter().map(|rule| page.rule_title(rule)));
        Row::of([
            page.basis.pumps[own.group].scope.subject.to_string(),
            page.word("common.word", own.fate),
            page.fill("memoria.water.review.reason", context! { failures }),
        ])
    };
    let rows = existing.iter().map(row).collect();
    page.captioned("memoria.water.review", &[Short, Short, Text(1.0)], rows);
}

/// What was found, for the summary.
pub fn summary(page: &Page<'_>, own: &Water) -> String {
    let [gross, available] = [&water::GROSS, &water::AVAILABLE]
        .map(|quantity| page.sheet.find(&own.scope, quantity).map(|term| page.figure(term)));
    page.fill("memoria.summary.water", context! { gross, available, net => page.figure(own.net) })
}
