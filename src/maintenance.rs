//! The preventive tasks for the equipment that a design holds.

use std::collections::BTreeMap;

use crate::design::{Design, Installation};
use crate::project::Model;
use crate::reference::tasks::{Equipment, TASKS, Task};
use crate::reference::{Item, Service};

/// One kind of equipment, where it is, and its tasks from the most frequent.
#[derive(Clone, Debug)]
pub struct Routine {
    pub equipment: Equipment,
    /// Tags of pumps, or the ids of the stations or lines that hold it.
    pub places: Vec<String>,
    pub tasks: Vec<Task>,
}

pub fn schedule(model: &Model, design: &Design) -> Vec<Routine> {
    let mut held: BTreeMap<Equipment, Vec<String>> = BTreeMap::new();
    let mut hold = |equipment, place: &str| {
        let places = held.entry(equipment).or_default();
        if places.last().is_none_or(|last| last != place) {
            places.push(place.to_owned());
        }
    };
    model
        .stations
        .iter()
        .filter(|station| station.sump.is_some())
        .for_each(|station| hold(Equipment::Sump, &station.id));
    for (group, machine) in design.pass.machines.iter().enumerate() {
        let kinds: &[Equipment] =
            if machine.as_ref().is_some_and(|machine| machine.installation == Installation::Submerged) {
                &[Equipment::SubmergedPump]
            } else {
                &[Equipment::DryPump, Equipment::Motor]
            };
        for tag in design.pump_tags(model, group) {
            kinds.iter().for_each(|kind| hold(*kind, &tag));
        }
    }
    for tag in model.air.blowers.iter().zip(&design.basis.aerations).flat_map(|(stated, air)| air.tags(stated)) {
        [Equipment::Blower, Equipment::Motor].into_iter().for_each(|kind| hold(kind, &tag));
    }
    let liquid = model
        .lines
        .iter()
        .zip(&design.basis.survey.line_fluids)
        .map(|(line, fluid)| (line, model.fluids[*fluid].service));
    for (line, service) in liquid.chain(model.air.lines.iter().map(|line| (&line.stated, Service::Air))) {
        hold(if line.buried { Equipment::BuriedLine } else { Equipment::ExposedLine }, &line.id);
        if service.carries_solids() {
            hold(Equipment::SolidsLine, &line.id);
        }
        for item in line.fittings.iter().filter_map(|fitting| fitting.kind.buys()) {
            match item {
                Item::CheckValve => hold(Equipment::CheckValve, &line.id),
                Item::FootValve => hold(Equipment::FootValve, &line.id),
                _ if item.isolates() => hold(Equipment::IsolatingValve, &line.id),
                _ => {}
            }
        }
    }
    let routine = |(equipment, places)| {
        let mut tasks: Vec<Task> = TASKS.iter().copied().filter(|task| task.equipment == equipment).collect();
        tasks.sort_by_key(|task| task.every);
        Routine { equipment, places, tasks }
    };
    held.into_iter().map(routine).collect()
}
