//! The `water_supply` section.

use super::check_order;
use super::ids::Ids;
use super::nodes::Connections;
use crate::diagnostic::{Words, problem};
use crate::glossary::{node, water};
use crate::input::record::Record;
use crate::project::{Facility, WaterSupply};
use crate::reference::demand::Use;
use crate::sheet::{Given, Quantity};

pub fn read(record: &mut Record<'_>, connections: &mut Connections) -> Option<WaterSupply> {
    let [mut user_ids, mut well_ids, mut tank_ids] =
        [Words("user", "consumidor"), Words("well", "pozo"), Words("tank", "tanque")].map(Ids::new);
    let users = record.at_least_one("users", |row| user(row, &mut user_ids, connections));
    let allowances = record.each("allowances", allowance);
    let mut ancillary = Facility { givens: record.givens(&[&water::SAFETY, &water::ADOPTED]), ..Facility::default() };
    // The pipework is solved before the allowances are on the sheet, so it takes the flow that is adopted for them.
    if let Some(name) = record.name("node") {
        ancillary.node =
            record.needed("adopted_flow", &water::ADOPTED).map(|flow| drawn(record, connections, name, flow));
    }
    let wells = record.each("wells", |row| well(row, &mut well_ids, connections));
    let tanks = record.each("tanks", |row| tank(row, &mut tank_ids));
    let quality = record.nested("quality", |quality| {
        let of_balance = [&water::PH, &water::SOLIDS, &water::CALCIUM, &water::ALKALINITY];
        let givens =
            quality.givens(&[&[&water::HARDNESS, &water::SOFTENED, &water::TEMPERATURE][..], &of_balance].concat());
        let needed = of_balance.iter().filter(|_| of_balance.iter().any(|own| givens.get(own).is_some()));
        needed
            .copied()
            .chain(givens.get(&water::SOFTENED).map(|_| &water::HARDNESS))
            .for_each(|own| drop(quality.needed(own.name, own)));
        check_order(
            quality,
            ("calcium", givens.get(&water::CALCIUM).as_ref()),
            ("hardness", givens.get(&water::HARDNESS).as_ref()),
        );
        Some(givens)
    });
    Some(WaterSupply {
        users: users?,
        allowances: allowances?,
        ancillary,
        wells: wells?,
        tanks: tanks?,
        quality: quality.unwrap_or_default(),
    })
}

fn drawn(
    record: &Record<'_>,
    connections: &mut Connections,
    node: crate::project::Stated<String>,
    flow: Given,
) -> usize {
    connections.derive(record, node, Given { quantity: &node::OUTFLOW, ..flow })
}

fn facility(record: &mut Record<'_>, ids: &mut Ids, quantities: &[&'static Quantity]) -> Option<Facility> {
    let (id, name, givens) = (ids.declare(record), record.text("name"), record.givens(quantities));
    record.text("notes");
    Some(Facility { id: id?, name, givens, ..Facility::default() })
}

fn either(record: &mut Record<'_>, [one, other]: [&'static str; 2], may_be_both: bool) {
    match [one, other].map(|key| record.field(key)) {
        [None, None] => record.reader.error(record.place, problem::needs_either(one, other)),
        [Some(first), Some(_)] if !may_be_both => {
            record.reader.error(&first.key.place, problem::both_given(one, other))
        }
        _ => {}
    }
}

fn user(record: &mut Record<'_>, ids: &mut Ids, connections: &mut Connections) -> Option<Facility> {
    let (own, is_returnable, node) =
        (facility(record, ids, &[&water::FLOW]), record.flag("returnable"), record.name("node"));
    let tests = record.each("tests", |test| {
        let [volume, time] = [test.needed("volume", &water::TEST_VOLUME), test.needed("time", &water::TEST_TIME)];
        Some([volume?, time?])
    });
    either(record, ["flow", "tests"], false);
    let (own, tests) = (own?, tests?);
    let mean = tests.iter().map(|[volume, time]| volume.value / time.value).sum::<f64>() / tests.len() as f64;
    let flow = own
        .givens
        .get(&water::FLOW)
        .or_else(|| Some(Given { value: mean, unit: water::FLOW.format.unit, ..tests.first()?[0].clone() }))?;
    Some(Facility { node: node.map(|node| drawn(record, connections, node, flow)), is_returnable, tests, ..own })
}

fn allowance(record: &mut Record<'_>) -> Option<(Option<Use>, Facility)> {
    let (of, name) = (record.word::<Use>("use").map(|own| own.value), record.text("name"));
    let givens = record.require("quantity", "120").givens(&[&water::QUANTITY, &water::SHIFTS, &water::ALLOWANCE]);
    either(record, ["use", "allowance"], true);
    Some((of, Facility { name, givens, ..Facility::default() }))
}

fn well(record: &mut Record<'_>, ids: &mut Ids, connections: &mut Connections) -> Option<Facility> {
    let own = facility(
        record.require("yield", "9.5 L/s"),
        ids,
        &[&water::YIELD, &water::WELLHEAD, &water::STATIC_DEPTH, &water::PUMPING_DEPTH],
    );
    let node = record.name("node").and_then(|name| {
        let [ground, depth] = [&water::WELLHEAD, &water::PUMPING_DEPTH].map(|own| record.needed(own.name, own));
        let (ground, depth) = (ground?, depth?);
        Some(connections.derive(
            record,
            name,
            Given { quantity: &node::LEVEL, value: ground.value - depth.value, ..ground },
        ))
    });
    let own = own?;
    let [still, pumping] = [&water::STATIC_DEPTH, &water::PUMPING_DEPTH].map(|depth| own.givens.get(depth));
    check_order(record, ("static_depth", still.as_ref()), ("pumping_depth", pumping.as_ref()));
    Some(Facility { node, ..own })
}

fn tank(record: &mut Record<'_>, ids: &mut Ids) -> Option<Facility> {
    let own = facility(record, ids, &[&water::VOLUME, &water::AUTONOMY, &water::TANK_INFLOW, &water::TANK_OUTFLOW]);
    let is_existing = record.flag("existing");
    either(record, ["volume", "autonomy"], true);
    Some(Facility { is_existing, ..own? })
}
