//! The names of equipment, tasks and intervals.

use minijinja::context;

use crate::documents::compose::Page;
use crate::keyed::Keyed;
use crate::maintenance::{Chore, Routine};
use crate::project::Kit;
use crate::reference::tasks::Every;

/// One piece of it: `Bomba`.
pub fn name(page: &Page<'_>, routine: &Routine) -> String {
    match &routine.kit {
        Kit::Usual(equipment) => page.word("maintenance.name", *equipment),
        Kit::Own(name) => name.clone(),
    }
}

/// With some of its places.
pub fn heading(page: &Page<'_>, routine: &Routine, places: &[String]) -> String {
    let places = page.listed(places);
    match &routine.kit {
        Kit::Usual(equipment) => page.fill(&format!("maintenance.equipment.{}", equipment.key()), context! { places }),
        Kit::Own(name) => format!("{name}: {places}"),
    }
}

pub fn task(page: &Page<'_>, chore: &Chore) -> String {
    chore.text.clone().unwrap_or_else(|| page.text(&format!("maintenance.task.{}", chore.id)))
}

pub fn every(page: &Page<'_>, every: Every) -> String {
    match every {
        Every::Calendar(interval) => page.word("maintenance.every", interval),
        Every::Hours(hours) => page.fill("maintenance.every_hours", context! { hours => page.decimal(hours.into()) }),
    }
}
