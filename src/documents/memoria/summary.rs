//! The one-page summary of results and checks.

use std::collections::BTreeSet;

use indexmap::IndexMap;
use minijinja::context;

use super::{sewers, water};
use crate::design::plant::Mode;
use crate::design::surge::{DeviceKind, Simulation};
use crate::design::{Aeration, Plan, Sump, Supply};
use crate::documents::catalogue::tax_name;
use crate::documents::compose::Page;
use crate::documents::view::Column::{Number, Short, Text};
use crate::documents::view::{Block, Cell, Checked, Row};
use crate::reference::pipe::{Schedule, Size};
use crate::sheet::{Bound, Check, Outcome, Status};

/// Beside the worst, a row names this many other places that do not pass; more, it counts.
const NAMED_PLACES: usize = 4;
/// Of checks, counting each result as two.
const ROWS_ON_A_PAGE: usize = 42;

pub fn write(page: &mut Page<'_>) {
    page.chapter("memoria.summary.title");
    verdict(page);
    let (results, rules) = (results(page), by_rule(page.sheet.checks()));
    let fits_a_page = 2 * results.len() + rules.len() <= ROWS_ON_A_PAGE;
    page.table("", "memoria.summary.results", &[Text(1.0), Text(5.0)], results);
    let rows = rules.into_iter().map(|checks| check_row(page, &checks)).collect();
    page.table("", "memoria.summary.checks", &[Text(3.0), Text(1.5), Number, Number, Short, Short], rows);
    // One that runs over would leave most of a page blank.
    page.blocks.extend(fits_a_page.then_some(Block::PageBreak));
}

fn verdict(page: &mut Page<'_>) {
    let [failed, warned, skipped, passed] =
        [Status::Fail, Status::Warn, Status::Skipped, Status::Pass].map(|status| page.dossier.count(status));
    let status = if failed > 0 {
        Status::Fail
    } else if warned + skipped > 0 {
        Status::Warn
    } else {
        Status::Pass
    };
    page.notice(status, "memoria.summary.verdict", context! { failed, warned, skipped, passed });
}

/// What was designed: each part's kind, its id, and its main results.
pub fn parts<'a>(page: &Page<'a>) -> Vec<(&'static str, &'a str, String)> {
    let sewers = page.model.sewers.iter().zip(&page.basis.sewers);
    let mut parts: Vec<_> =
        sewers.map(|(stated, own)| ("sewer", stated.id.as_str(), sewers::summary(page, stated, own))).collect();
    parts.extend(page.basis.water.iter().map(|own| ("water", "", water::summary(page, own))));
    for (index, (station, built)) in page.model.stations.iter().zip(&page.pass.sumps).enumerate() {
        parts.extend(built.iter().map(|built| ("sump", station.id.as_str(), sump(page, built))));
        let groups = page.model.groups_of(index);
        parts.extend(groups.map(|group| ("pumps", &*page.basis.pumps[group].scope.subject, pumps(page, group))));
    }
    parts.extend(page.basis.aerations.iter().map(|air| ("blowers", &*air.scope.subject, blowers(page, air))));
    parts.push(("pipes", "", pipes(page)));
    parts.extend(
        page.pass
            .studies
            .iter()
            .filter_map(|study| Some(("surge", &*study.scope.subject, surge(page, study.simulation.as_ref()?)))),
    );
    parts.extend(page.dossier.design.supplies.iter().map(|own| ("supply", &*own.scope.subject, supply(page, own))));
    parts
}

fn results(page: &Page<'_>) -> Vec<Row> {
    let row = |(kind, subject, text): (&str, &str, String)| {
        Row::of([format!("{} {subject}", page.text(&format!("memoria.summary.label.{kind}"))), text])
    };
    let mut rows: Vec<Row> = parts(page).into_iter().map(row).collect();
    let (catalogue, yearly) = (&page.dossier.estimate.catalogue, &page.dossier.estimate.yearly);
    let cost = context! {
        subtotal => catalogue.totals.map(|totals| page.money(totals.subtotal)),
        total => catalogue.totals.filter(|totals| !totals.tax.is_zero()).map(|totals| page.money(totals.total)),
        tax => tax_name(page),
        unpriced => catalogue.unpriced(),
        yearly => yearly.total.map(|total| page.figure(total)),
        illustrative => page.model.economics.illustrative_prices,
    };
    rows.push(row(("cost", "", page.fill("memoria.summary.cost", cost))));
    rows
}

fn sump(page: &Page<'_>, sump: &Sump) -> String {
    let (sides, levels) = match sump.footprint.plan {
        Plan::Circular { diameter } => (vec![page.figure(diameter)], &sump.levels),
        Plan::Rectangular { length, width } => (vec![page.figure(length), page.figure(width)], &sump.levels),
    };
    let [volume, depth, floor, stop, alarm] =
        [levels.volume, levels.depth, levels.floor, levels.stop, levels.alarm].map(|term| page.figure(term));
    page.fill("memoria.summary.sump", context! { sides, volume, depth, floor, stop, alarm })
}

fn pumps(page: &Page<'_>, group: usize) -> String {
    let (pumps, running) = (&page.basis.pumps[group], &page.pass.running[group]);
    let [duty, standby, flow] = [pumps.duty, pumps.standby, running.rate.one].map(|term| page.figure(term));
    let Some((lift, machine)) = page.pass.heads.lifts[group].as_ref().zip(page.pass.machines[group].as_ref()) else {
        return page.fill("memoria.summary.idle_pumps", context! { duty, standby });
    };
    let [head, npsh] = [lift.total_head, machine.npsh_available].map(|term| page.figure(term));
    let shaft = machine.power.map(|power| page.full_figure(power.shaft));
    let (motor, existing) = (machine.motor.map(|motor| page.figure(motor)), page.model.groups[group].existing);
    let off_curve = matches!(running.mode, Mode::Off(_));
    page.fill("memoria.summary.pumps", context! { duty, standby, flow, head, npsh, shaft, motor, existing, off_curve })
}

fn blowers(page: &Page<'_>, air: &Aeration) -> String {
    let [duty, standby, flow, pressure] = [air.duty, air.standby, air.flow, air.pressure].map(|term| page.figure(term));
    let (shaft, motor) = (page.full_figure(air.shaft_power), air.motor.map(|motor| page.figure(motor)));
    page.fill("memoria.summary.blowers", context! { duty, standby, flow, pressure, shaft, motor })
}

fn surge(page: &Page<'_>, simulation: &Simulation) -> String {
    let devices = simulation.devices.iter().map(|device| match &device.kind {
        DeviceKind::Vessel(vessel) => context! { volume => page.figure(vessel.volume), air => page.figure(vessel.air) },
        DeviceKind::Relief(valve) => context! { size => valve.size.mark(), setting => page.figure(valve.set_pressure) },
    });
    let facts = context! {
        devices => devices.collect::<Vec<_>>(),
        air_valves => simulation.has_air_valves,
        highest => page.full_figure(simulation.highest),
        lowest => page.figure(simulation.lowest),
    };
    page.fill("memoria.summary.surge", facts)
}

fn supply(page: &Page<'_>, supply: &Supply) -> String {
    let [transformer, generator] = [supply.transformer, supply.generator].map(|equipment| {
        context! { rating => page.figure(equipment.rating), count => equipment.count.map(|count| page.figure(count)) }
    });
    let [demand, voltage] = [supply.demand, supply.voltage].map(|term| page.figure(term));
    page.fill("memoria.summary.supply", context! { demand, voltage, transformer, generator })
}

fn pipes(page: &Page<'_>) -> String {
    let runs: Vec<_> = page.dossier.design.runs(page.model).collect();
    let mut used: IndexMap<String, BTreeSet<_>> = IndexMap::new();
    for (run, pipe) in runs.iter().flat_map(|run| run.pipes().map(move |pipe| (run, pipe))) {
        let material = page.material_name(&page.model.classes[run.stated.class], "common.material");
        used.entry(material.unwrap_or_default()).or_default().insert((pipe.size, pipe.schedule));
    }
    let in_material = |(material, pipes): (String, BTreeSet<(Size, Schedule)>)| {
        let named = pipes.into_iter().map(|(size, schedule)| format!("{} {}", size.mark(), page.wall_name(schedule)));
        context! { material, pipes => page.listed(named.collect::<Vec<_>>()) }
    };
    let count = runs.iter().filter(|run| run.section.made.is_some()).count();
    let materials: Vec<_> = used.into_iter().map(in_material).collect();
    page.fill("memoria.summary.pipes", context! { materials, count, existing => runs.len() - count })
}

/// For each rule, the checks that share its worst verdict. Failures come first.
fn by_rule(checks: &[Check]) -> Vec<Vec<&Check>> {
    let mut groups: IndexMap<&str, Vec<&Check>> = IndexMap::new();
    checks.iter().for_each(|check| groups.entry(check.rule.key).or_default().push(check));
    let mut groups: Vec<Vec<&Check>> = groups.into_values().collect();
    for group in &mut groups {
        let worst = group.iter().map(|check| check.status).min();
        group.retain(|check| Some(check.status) == worst);
    }
    groups.sort_by_key(|group| group[0].status);
    groups
}

/// How far inside its limit a check is, as a share of the limit.
pub fn slack(check: &Check) -> f64 {
    let Outcome::Compared { value, limit } = check.outcome else { return f64::INFINITY };
    let over = |value: f64| (value - limit.value()) / limit.value().abs().max(f64::MIN_POSITIVE);
    match check.rule.bound {
        Bound::AtMost => -over(value.value()),
        Bound::Within => -over(value.value().abs()),
        Bound::AtLeast | Bound::Above => over(value.value()),
    }
}

fn check_row(page: &Page<'_>, checks: &[&Check]) -> Row {
    let worst = checks.iter().min_by(|one, other| slack(one).total_cmp(&slack(other))).unwrap_or(&checks[0]);
    let others = checks.len() - 1;
    let named: Option<Vec<String>> = (worst.status != Status::Pass && others <= NAMED_PLACES).then(|| {
        let rest = checks.iter().filter(|check| !std::ptr::eq(**check, *worst));
        rest.map(|check| check.scope.subject.to_string()).collect()
    });
    let places = context! { worst => &*worst.scope.subject, others, named };
    let places = page.fill("memoria.summary.places", places);
    let (title, [value, limit, _]) = page.judged(worst);
    Row::of([title, places, value, limit].map(Cell::from).into_iter().chain([
        Cell::Verdict(page.verdict(worst.status)),
        Cell::Reference { to: Checked::of(worst).into(), section: String::new() },
    ]))
}
