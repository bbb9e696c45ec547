//! The chapter on the pumps: offers, power, suction, the operating envelope and the motor.

use std::slice;

use minijinja::context;

use super::{group_heading, quotes};
use crate::design::{Company, Corner, Machine};
use crate::documents::compose::{Page, TermRow};
use crate::documents::figures::pump_curves::Curves;
use crate::documents::view::Column::{Short, Text};
use crate::glossary::{curve, pump};
use crate::keyed::Keyed;
use crate::sheet::{Passage, Status};

pub fn write(page: &mut Page<'_>) {
    if page.pass.machines.iter().all(Option::is_none) {
        return;
    }
    page.chapter("memoria.pumps.title");
    page.say("memoria.pumps.text");
    for (group, (stated, machine)) in page.model.groups.iter().zip(&page.pass.machines).enumerate() {
        if let Some(machine) = machine {
            of_group(page, group, machine);
        }
        let governing = &page.pass.governing[stated.station];
        if group + 1 == page.model.groups_of(stated.station).end && page.holds(governing) {
            page.heading(2, "memoria.pumps.governing", context! { station => &page.model.stations[stated.station].id });
            page.passage(governing);
        }
    }
}

fn of_group(page: &mut Page<'_>, group: usize, machine: &Machine) {
    let (level, passages, stated) = (group_heading(page, group), &machine.passages, &page.model.groups[group]);
    let facts = context! {
        installation => machine.installation.key(),
        powered => machine.power.is_some(),
        found => stated.finds_its_flow(),
        curve => stated.curve().is_some(),
    };
    let section = |page: &mut Page<'_>, name: &str, parts: &[Passage]| {
        if parts.iter().any(|passage| page.holds(passage)) {
            page.heading(level, &format!("memoria.pumps.{name}.title"), context! {});
            page.say_with(&format!("memoria.pumps.{name}.text"), facts.clone());
            page.passages(parts);
        }
    };
    section(page, "shutoff", slice::from_ref(&passages.shutoff));
    section(page, "suction", &passages.suction);
    if let Some(comparison) = &machine.comparison {
        quotes::write(page, level, stated, comparison);
    }
    section(page, "power", slice::from_ref(&passages.power));
    envelope(page, level, group, &machine.envelope);
    section(page, "motor", slice::from_ref(&passages.motor));
    section(page, "service", slice::from_ref(&passages.service));
}

fn envelope(page: &mut Page<'_>, level: u8, group: usize, corners: &[Corner]) {
    let Some(curves) = Curves::of(page, group, corners).filter(|_| !corners.is_empty()) else { return };
    let figures = [Some(curves.of_one_pump()), curves.in_parallel()];
    page.heading(level, "memoria.pumps.envelope.title", context! {});
    page.say("memoria.pumps.envelope.text");
    let sump = page.pass.sumps[page.model.groups[group].station].is_some();
    let has_drive = corners.iter().any(|corner| corner.point.is_some_and(|point| point.drive.is_some()));
    let row = |(number, corner): (usize, &Corner)| {
        let case = corner.case;
        let facts = context! {
            count => case.count, station => case.company == Company::Station, alone => case.company == Company::Alone,
            sump, high => case.is_high, aged => case.is_aged,
        };
        let terms = corner.point.map_or([None; 8], |at| {
            [
                Some(at.flow),
                Some(at.head),
                at.best_share,
                Some(at.efficiency),
                Some(at.shaft),
                Some(at.npsh_available),
                at.npsh_required,
                at.drive,
            ]
        });
        TermRow::new([number.to_string(), page.fill("memoria.pumps.envelope.case", facts)], terms)
            .judged(page.worst(&corner.passages))
    };
    let quantities = [
        &pump::FLOW,
        &curve::PUMP_HEAD,
        &curve::FLOW_SHARE,
        &pump::EFFICIENCY,
        &pump::SHAFT_POWER,
        &pump::NPSH_AVAILABLE,
        &pump::NPSH_REQUIRED,
        &curve::DRIVE_SHARE,
    ];
    let rows = (1..).zip(corners).map(row).collect();
    page.term_table(
        "memoria.pumps.envelope.table",
        &[Short, Text(1.0)],
        &quantities[..7 + usize::from(has_drive)],
        rows,
    );
    figures.into_iter().flatten().for_each(|figure| page.push(figure));

    let flow = |corner: &Corner| corner.point.map_or(0.0, |point| point.flow.value());
    let greatest = corners.iter().map(flow).fold(0.0, f64::max);
    let mut worked = false;
    for (number, corner) in (1_usize..).zip(corners) {
        if !worked && flow(corner) == greatest {
            worked = true;
            page.say_with("memoria.pumps.envelope.worked", context! { number });
            page.passages(&corner.passages);
        } else if page.worst(&corner.passages) < Status::Skipped {
            page.say_with("memoria.pumps.envelope.open", context! { number });
            page.open_checks(&corner.passages);
        }
    }
}
