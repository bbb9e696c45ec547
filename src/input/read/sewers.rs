//! The `sewers` list.

use std::collections::HashMap;

use super::ids::Ids;
use super::nodes::Connections;
use super::{Classes, lines, pumps};
use crate::diagnostic::{Words, problem};
use crate::glossary::{self, line, node, reach, sewer};
use crate::input::Reader;
use crate::input::record::Record;
use crate::keyed::{Keyed, keyed};
use crate::project::{DesignFlow, Junction, Line, LocalLosses, Reach, Sewer, SiteConditions, TankOutlet, Water};
use crate::reference::pipe::every_pipe;
use crate::reference::sewers::{Condition, System, Toilet};
use crate::sheet::{Given, Quantity};

keyed! {
    pub enum Density {
        High = "high",
        Low = "low",
    }
}

keyed! {
    pub enum Outlet {
        Plant = "treatment-plant",
        Sewer = "sewer",
        Untreated = "no-plant",
    }
}

/// What a sewer refers to.
pub struct Context<'a> {
    pub fluids: &'a Ids,
    pub flows: &'a Ids,
    pub classes: &'a Classes<'a>,
}

pub fn read(
    record: &mut Record<'_>,
    [ids, line_ids]: [&mut Ids; 2],
    context: &Context<'_>,
    connections: &mut Connections,
) -> Option<Sewer> {
    let id = ids.declare(record);
    let system = record.require("system", "gravity").word::<System>("system");
    let (flows, fluid) =
        (context.flows.stated_or_only(record, "flows"), context.fluids.stated_or_only(record, "fluid"));
    let class = context.classes.ids.stated_or_only(record, "class");
    let is_setting = |own: &&Quantity| own.key.starts_with("sewer.") && own.range.is_some();
    let givens = record.givens(&Vec::from_iter(glossary::ALL.iter().copied().filter(is_setting)));
    let tank = record.name("node");
    let tank_node = tank.and_then(|name| {
        let level = record.needed("level", &sewer::TANK_LEVEL)?;
        let vacuum = givens.value(&sewer::VACUUM).or(System::Vacuum.default_of(&sewer::VACUUM).map(|own| own.value))?;
        if let Some(other) = system.as_ref().filter(|system| system.value != System::Vacuum) {
            record.reader.error(&name.place, problem::not_for_this_system("node", other.value.key()));
        }
        Some(connections.derive(record, name, Given { quantity: &node::LEVEL, value: level.value - vacuum, ..level }))
    });

    let mut junction_ids = Ids::new(Words("node", "nodo"));
    let junctions = record.at_least_one("nodes", |row| {
        let (id, ground, invert) =
            (junction_ids.declare(row), row.needed("ground", &reach::GROUND), row.given(&reach::INVERT));
        row.text("notes");
        Some(Junction { id: id?, ground: ground?, invert })
    });
    let reaches = record.at_least_one("lines", |row| read_reach(row, line_ids, &junction_ids, context.classes, class));
    let reaches = reaches.zip(junctions.as_ref()).and_then(|(reaches, junctions)| in_order(record, reaches, junctions));
    let mut tank_ids = Ids::new(Words("tank", "tanque"));
    let tanks = record.each("tanks", |row| tank_outlet(row, &mut tank_ids, reaches.as_deref()));
    Some(Sewer {
        method: record.word("method"),
        toilet: record.word("toilet").map_or(Toilet::Six, |toilet| toilet.value),
        is_single_phase: record.flag("single_phase"),
        motor: pumps::motor(record),
        site: record.nested("conditions", |site| Some(conditions(site))),
        compares: record.flag("compare"),
        place: record.place.clone(),
        id: id?,
        system: system?,
        fluid: fluid?,
        flows: flows?,
        givens,
        tank_node,
        junctions: junctions?,
        reaches: reaches?,
        tanks: tanks?,
    })
}

fn conditions(record: &mut Record<'_>) -> SiteConditions {
    let flags = [
        ("settlement", Condition::Settlement),
        ("high_water_table", Condition::HighWaterTable),
        ("obstacles", Condition::Obstacles),
    ];
    let mut stated: Vec<Condition> = flags.into_iter().filter(|(key, _)| record.flag(key)).map(|own| own.1).collect();
    stated.extend(record.word("density").map(|own| match own.value {
        Density::High => Condition::Dense,
        Density::Low => Condition::Sparse,
    }));
    stated.extend(record.require("outlet", "treatment-plant").word("outlet").map(|own| match own.value {
        Outlet::Plant => Condition::ToPlant,
        Outlet::Sewer => Condition::ToSewer,
        Outlet::Untreated => Condition::NoPlant,
    }));
    SiteConditions { stated, has_grit: record.flag("grit") }
}

fn read_reach(
    record: &mut Record<'_>,
    ids: &mut Ids,
    junctions: &Ids,
    classes: &Classes<'_>,
    usual: Option<usize>,
) -> Option<Reach> {
    let (row, id) = (ids.len(), ids.declare(record));
    let [from, to] = ["from", "to"].map(|key| junctions.stated(record.require(key, "N1"), key));
    let length = record.needed("length", &line::LENGTH);
    let class = if record.has("class") { classes.ids.stated(record, "class") } else { usual };
    let (size, schedule) =
        lines::pipe(record, class.map_or(Some(every_pipe()), |class| classes.tables[class].as_ref()));
    let bore = record.given_as("bore", &line::BORE);
    if let Some(bore) = bore.as_ref().filter(|_| size.is_some() || schedule.is_some()) {
        record.reader.error(&bore.place, problem::both_given("bore", if size.is_some() { "size" } else { "schedule" }));
    }
    let quantities = [
        &reach::DWELLINGS,
        &reach::INFLOW,
        &reach::FLOW,
        &reach::SLOPE,
        &reach::LOWEST,
        &reach::HIGHEST,
        &reach::PITS,
        &reach::LIFTS,
    ];
    let (givens, friction_factor) = (record.givens(&quantities), record.given(&line::FRICTION_FACTOR));
    if let Some(pits) =
        givens.get(&reach::PITS).filter(|pits| pits.value == 0.0 && givens.value(&reach::DWELLINGS) > Some(0.0))
    {
        record.reader.error(&pits.place, problem::no_pits());
    }
    let (drawing, notes) = (record.text("drawing"), record.text("notes"));
    let line = Line {
        id: id?,
        place: record.place.clone(),
        row,
        class: class?,
        fluid: None,
        per_pump: false,
        buried: true,
        closed: false,
        economic_size: false,
        length: length?,
        bore,
        size,
        schedule,
        max_velocity: None,
        friction_factor,
        fittings: Vec::new(),
        local_losses: LocalLosses::OfFittings,
        profile: Vec::new(),
        closure: None,
        soil_bearing: None,
        drawing,
        notes,
    };
    Some(Reach { line, ends: [from?, to?], givens, upstream: Vec::new(), downstream: None })
}

/// Each after those that drain into it, and otherwise by id, so that the order of the rows changes no digit.
fn in_order(record: &Record<'_>, mut reaches: Vec<Reach>, junctions: &[Junction]) -> Option<Vec<Reach>> {
    let (reader, mut leaving) = (record.reader, HashMap::new());
    for (at, own) in reaches.iter().enumerate() {
        if let Some(first) = leaving.insert(own.ends[0], at) {
            return reader.accept(
                &own.line.place,
                Err(problem::sewer_forks(&junctions[own.ends[0]].id, &reaches[first].line.place)),
            );
        }
    }
    reaches.sort_by(|one, other| one.line.id.cmp(&other.line.id));
    let mut arriving = vec![Vec::new(); junctions.len()];
    reaches.iter().enumerate().for_each(|(at, own)| arriving[own.ends[1]].push(at));
    let free = (0..junctions.len()).filter(|at| !leaving.contains_key(at));
    let (outlets, unused): (Vec<usize>, Vec<usize>) = free.partition(|at| !arriving[*at].is_empty());
    unused
        .iter()
        .map(|at| &junctions[*at])
        .for_each(|own| reader.error(&own.ground.place, problem::unused_node(&own.id)));
    if outlets.len() > 1 {
        let names = Vec::from_iter(outlets.iter().map(|at| format!("`{}`", junctions[*at].id))).join(", ");
        return reader.accept(record.place, Err(problem::several_outlets(names)));
    }
    let (mut order, mut pending) = (Vec::new(), outlets.first().map_or(Vec::new(), |outlet| arriving[*outlet].clone()));
    while let Some(at) = pending.pop() {
        order.push(at);
        pending.extend(&arriving[reaches[at].ends[0]]);
    }
    order.reverse();
    let mut positions = vec![None; reaches.len()];
    order.iter().enumerate().for_each(|(position, at)| positions[*at] = Some(position));
    if let Some(lost) = positions.iter().position(Option::is_none).map(|at| &reaches[at].line) {
        return reader.accept(&lost.place, Err(problem::sewer_loops(&lost.id)));
    }
    let mut sorted: Vec<Reach> = order.iter().map(|at| reaches[*at].clone()).collect();
    for position in 0..sorted.len() {
        let upstream: Vec<usize> = arriving[sorted[position].ends[0]].iter().filter_map(|at| positions[*at]).collect();
        upstream.iter().for_each(|before| sorted[*before].downstream = Some(position));
        sorted[position].upstream = upstream;
    }
    Some(sorted)
}

fn tank_outlet(record: &mut Record<'_>, ids: &mut Ids, reaches: Option<&[Reach]>) -> Option<TankOutlet> {
    let (id, name) = (ids.declare(record), record.require("line", "T1").name("line"));
    let (chainage, level) =
        (record.needed("chainage", &reach::TANK_CHAINAGE), record.needed("level", &reach::TANK_OUTLET));
    let (name, reaches) = (name?, reaches?);
    let known = || reaches.iter().map(|own| own.line.id.as_str());
    let unknown = || {
        problem::unknown_id(
            Words("line", "línea"),
            &name.value,
            problem::suggestion(crate::vocabulary::nearest(&name.value, known()), known()),
        )
    };
    let reach = record.reader.accept(&name.place, known().position(|own| own == name.value).ok_or_else(unknown))?;
    super::check_order(record, ("chainage", chainage.as_ref()), ("length", Some(&reaches[reach].line.length)));
    Some(TankOutlet { id: id?, reach, chainage: chainage?, level: level? })
}

pub fn check(reader: &Reader<'_>, sewers: &[Sewer], flows: &[DesignFlow]) {
    for (position, own) in sewers.iter().enumerate() {
        let (flow, system) = (&flows[own.flows], own.system.value);
        let is_plain = system == System::Gravity && !own.compares;
        if sewers[..position].iter().any(|earlier| earlier.flows == own.flows) {
            reader.error(&own.place, problem::flows_shared(&flow.id));
        }
        if flow.water != Water::Sewage && !(is_plain && flow.water == Water::Storm) {
            reader.error(&own.place, problem::not_sewage(&flow.id));
        }
        if !is_plain && !own.counts_dwellings() {
            reader.error(&own.place, problem::no_dwellings());
        }
        let used: &[&Quantity] = match system {
            System::Gravity => &[&reach::SLOPE],
            System::SolidsFree => &[&reach::LOWEST],
            System::Vacuum => &[&reach::PITS, &reach::LIFTS],
            System::Pressure | System::SepticPressure => &[&reach::LOWEST, &reach::HIGHEST],
        };
        let is_used = |given: &&Given| {
            used.contains(&given.quantity)
                || [&reach::DWELLINGS, &reach::INFLOW, &reach::FLOW].contains(&given.quantity)
        };
        let inverts = own.junctions.iter().flat_map(|at| &at.invert).filter(|_| system != System::SolidsFree);
        let tanks = own.tanks.first().filter(|_| system != System::SolidsFree).map(|tank| ("tanks", &tank.level.place));
        let stray = own.reaches.iter().flat_map(|reach| &reach.givens.0).filter(|given| !is_used(given)).chain(inverts);
        let once: indexmap::IndexMap<_, _> =
            stray.rev().map(|given| (given.quantity.name, &given.place)).chain(tanks).collect();
        once.into_iter().for_each(|(key, place)| reader.warn(place, problem::not_for_this_system(key, system.key())));
    }
}
