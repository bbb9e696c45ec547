//! The preventive tasks and the spares for the equipment that a design holds.

mod plan;

pub use plan::{Job, Plan, WEEKS};

use std::collections::BTreeMap;

use crate::design::surge::DeviceKind;
use crate::design::{Design, Installation};
use crate::glossary::water;
use crate::project::{Kit, Model, Upkeep, WaterSupply};
use crate::reference::tasks::{Equipment, Every, SPARES, Spare, TASKS, Task};
use crate::reference::{Item, Service};
use crate::sheet::Source;

/// Of a task of the user's that does not say.
const USUAL_MINUTES: u32 = 30;

#[derive(Clone, Debug)]
pub struct Maintenance {
    pub routines: Vec<Routine>,
    pub plan: Plan,
}

/// One kind of equipment, where it is, and its tasks from the most frequent.
#[derive(Clone, Debug)]
pub struct Routine {
    pub kit: Kit,
    /// Tags of machines, or the ids of the stations or lines that hold it.
    pub places: Vec<String>,
    pub tasks: Vec<Chore>,
}

#[derive(Clone, Debug)]
pub struct Chore {
    pub id: String,
    /// The user's, in place of the wording's.
    pub text: Option<String>,
    pub every: Every,
    /// For one piece of equipment.
    pub minutes: u32,
    /// `None` where the project sets it.
    pub source: Option<Source>,
}

impl Routine {
    /// Whether each of its places is a tag, with a record card of its own.
    pub fn is_tagged(&self) -> bool {
        !matches!(self.kit, Kit::Usual(equipment) if !equipment.is_machine())
    }

    /// Each with how many to keep.
    pub fn spares(&self) -> impl Iterator<Item = (&'static Spare, usize)> {
        let own = SPARES.iter().filter(|spare| self.kit == Kit::Usual(spare.equipment));
        own.map(|spare| (spare, self.places.len().div_ceil(spare.per)))
    }
}

pub fn schedule(model: &Model, design: &Design) -> Maintenance {
    let (stated, mut places) = (&model.upkeep, BTreeMap::<Kit, Vec<String>>::new());
    places.extend(held(model, design).into_iter().map(|(equipment, places)| (Kit::Usual(equipment), places)));
    for (task, tag) in stated.tasks.iter().filter_map(|task| Some((task, task.tag.as_ref()?))) {
        let tags = places.entry(task.kit.clone()).or_default();
        tags.extend((!tags.contains(tag)).then(|| tag.clone()));
    }
    let routine = |(kit, places): (Kit, Vec<String>)| Routine { tasks: chores(stated, &kit), kit, places };
    let routines: Vec<Routine> = places.into_iter().map(routine).collect();
    Maintenance { plan: Plan::of(model, design, &routines), routines }
}

fn chores(stated: &Upkeep, kit: &Kit) -> Vec<Chore> {
    let changed = |task: &Task| {
        let ours = Chore {
            id: task.key.to_owned(),
            text: None,
            every: task.every,
            minutes: task.minutes,
            source: Some(task.source),
        };
        let mut changes =
            stated.changes.iter().filter(|change| (change.equipment, change.key) == (task.equipment, task.key));
        changes.try_fold(ours, |chore, change| {
            (!change.is_dropped).then(|| Chore {
                source: chore.source.filter(|_| change.every.is_none() && change.text.is_none()),
                text: change.text.clone().or(chore.text),
                every: change.every.unwrap_or(chore.every),
                minutes: change.minutes.unwrap_or(chore.minutes),
                id: chore.id,
            })
        })
    };
    let mut chores: Vec<Chore> =
        TASKS.iter().filter(|task| *kit == Kit::Usual(task.equipment)).filter_map(changed).collect();
    for (number, own) in (1..).zip(&stated.tasks).filter(|(_, task)| task.kit == *kit) {
        // The same row for a second tag adds the tag alone.
        if !chores.iter().any(|chore| chore.text.as_ref() == Some(&own.text) && chore.every == own.every) {
            let (id, text) = (own.id.clone().unwrap_or_else(|| format!("own-{number}")), Some(own.text.clone()));
            chores.push(Chore {
                id,
                text,
                every: own.every,
                minutes: own.minutes.unwrap_or(USUAL_MINUTES),
                source: None,
            });
        }
    }
    chores.sort_by_key(|chore| chore.every);
    chores
}

fn held(model: &Model, design: &Design) -> BTreeMap<Equipment, Vec<String>> {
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
        let kinds: &[Equipment] = if machine
            .as_ref()
            .is_some_and(|machine| matches!(machine.installation, Installation::Submerged | Installation::InWell))
        {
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
    for (line, fitted) in &design.fitted {
        for (equipment, _) in [Equipment::AirValve, Equipment::Drain]
            .into_iter()
            .zip(fitted.kinds)
            .filter(|(_, (_, size))| size.is_some())
        {
            hold(equipment, &model.lines[*line].id);
        }
    }
    for device in
        design.pass.studies.iter().flat_map(|study| &study.simulation).flat_map(|simulation| &simulation.devices)
    {
        let equipment =
            if matches!(device.kind, DeviceKind::Vessel(_)) { Equipment::AirVessel } else { Equipment::ReliefValve };
        hold(equipment, &model.stations[device.station].id);
    }
    for (stated, sewer) in model.sewers.iter().zip(&design.basis.sewers) {
        let of_pieces = [
            (Item::Manhole, Equipment::Manhole),
            (Item::CleanOut, Equipment::CleanOut),
            (Item::SepticTank, Equipment::SepticTank),
            (Item::GrinderPump, Equipment::HousePump),
            (Item::EffluentPump, Equipment::HousePump),
            (Item::ValvePit, Equipment::ValvePit),
            (Item::DivisionValve, Equipment::IsolatingValve),
            (Item::AirValve, Equipment::AirValve),
            (Item::VacuumTank, Equipment::VacuumTank),
        ];
        for piece in &sewer.works.pieces {
            let place = piece.reach.map_or(&stated.id, |reach| &stated.reaches[reach].line.id);
            of_pieces.iter().filter(|(item, _)| *item == piece.item).for_each(|(_, equipment)| hold(*equipment, place));
        }
        for tag in sewer.pump_tags() {
            [Equipment::VacuumPump, Equipment::Motor].into_iter().for_each(|kind| hold(kind, &tag));
        }
    }
    if let Some(supply) = &model.water_supply {
        supply.wells.iter().for_each(|well| hold(Equipment::Well, &well.id));
        supply.tanks.iter().for_each(|tank| hold(Equipment::Tank, &tank.id));
        supply.users.iter().filter(|user| user.is_returnable).for_each(|user| hold(Equipment::Cooled, &user.id));
        supply.quality.get(&water::SOFTENED).iter().for_each(|_| hold(Equipment::Softener, WaterSupply::SOFTENER));
    }
    for supply in &design.supplies {
        let both = [(Equipment::Transformer, supply.transformer), (Equipment::Generator, supply.generator)];
        both.into_iter()
            .filter(|(_, own)| own.is_bought)
            .for_each(|(equipment, _)| hold(equipment, &supply.scope.subject));
    }
    held
}
