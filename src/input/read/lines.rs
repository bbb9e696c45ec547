//! The `lines` list.

use super::ids::Ids;
use super::nodes::Connections;
use crate::diagnostic::problem;
use crate::glossary::line;
use crate::input::record::Record;
use crate::input::{fittings, scalar};
use crate::keyed::Keyed;
use crate::project::{Fitting, Line, LocalLosses};

pub fn read(
    record: &mut Record<'_>,
    ids: &mut Ids,
    fluids: &Ids,
    classes: &Ids,
    connections: &mut Connections,
) -> Option<Line> {
    let row = ids.len();
    let id = ids.declare(record);
    let (per_pump, closed) = (record.flag("per_pump"), record.flag("closed"));
    connections.line(record, id.as_deref(), per_pump, closed);
    let class = classes.stated_or_only(record, "class");
    let length = record.needed("length", &line::LENGTH);
    let size = record.parsed("size", scalar::size);
    let schedule = record.parsed("schedule", scalar::schedule);
    if let (Some(size), Some(schedule)) = (&size, &schedule)
        && size.value.pipe(schedule.value).is_none()
    {
        let made: Vec<&str> = size.value.pipes().iter().map(|pipe| pipe.schedule.key()).collect();
        record
            .reader
            .error(&schedule.place, problem::unknown_schedule(schedule.value.key(), size.value, made.join(", ")));
    }
    let (bore, economic_size) = (record.given_as("bore", &line::BORE), record.flag("economic_size"));
    let rivals = [("size", size.is_some()), ("schedule", schedule.is_some()), ("economic_size", economic_size)];
    if let Some((bore, (key, _))) = bore.as_ref().zip(rivals.into_iter().find(|(_, is_given)| *is_given)) {
        record.reader.error(&bore.place, problem::both_given("bore", key));
    }
    let fittings = fittings::read(record);
    // Without its bore, it would be taken for a line to size.
    let is_misread = record.has("bore") && bore.is_none();
    Some(Line {
        place: record.place.clone(),
        fluid: fluids.stated(record, "fluid"),
        row,
        per_pump,
        closed,
        economic_size,
        bore,
        buried: record.flag("buried"),
        size,
        schedule,
        max_velocity: record.given(&line::MAX_VELOCITY),
        friction_factor: record.given(&line::FRICTION_FACTOR),
        local_losses: local_losses(record, &fittings),
        fittings,
        drawing: record.text("drawing"),
        notes: record.text("notes"),
        id: id.filter(|_| !is_misread)?,
        class: class?,
        length: length?,
    })
}

fn local_losses(record: &mut Record<'_>, fittings: &[Fitting]) -> LocalLosses {
    let (length, share) = (record.given(&line::EQUIVALENT_LENGTH), record.given(&line::MINOR_LOSS_SHARE));
    let (stated_k, mut stated) = (fittings.iter().find_map(|fitting| fitting.k.as_ref()), length.iter().chain(&share));
    if let Some((first, second)) = stated.next().zip(stated.next().or(stated_k)) {
        record.reader.error(&second.place, problem::both_given(first.quantity.name, second.quantity.name));
    }
    length
        .map(LocalLosses::EquivalentLength)
        .or(share.map(LocalLosses::ShareOfFriction))
        .unwrap_or(LocalLosses::OfFittings)
}
