//! The `lines` list.

use indexmap::IndexSet;

use super::ids::Ids;
use super::nodes::Connections;
use super::{Classes, profile};
use crate::diagnostic::problem;
use crate::glossary::{anchor, line};
use crate::input::record::Record;
use crate::input::{fittings, pipe_names};
use crate::project::{Closure, Fitting, Line, LocalLosses, Post, Stated};
use crate::reference::pipe::{PipeTable, Schedule, Size, every_pipe};

pub(super) fn read(
    record: &mut Record<'_>,
    ids: &mut Ids,
    fluids: &Ids,
    classes: &Classes<'_>,
    connections: Option<&mut Connections>,
) -> Option<Line> {
    let row = ids.len();
    let id = ids.declare(record);
    let (per_pump, closed) = (record.flag("per_pump"), record.flag("closed"));
    connections.into_iter().for_each(|connections| connections.line(record, id.as_deref(), per_pump, closed));
    let class = classes.ids.stated_or_only(record, "class");
    let (profile, length) = if record.has("profile") {
        let stated = record.given(&line::LENGTH);
        profile::read(record, stated).unzip()
    } else {
        (None, record.needed("length", &line::LENGTH))
    };
    let profile = profile.unwrap_or_default();
    let table = class.map_or_else(|| Some(every_pipe()), |class| classes.tables[class].as_ref());
    let (size, schedule) = pipe(record, table);
    let (bore, economic_size) = (record.given_as("bore", &line::BORE), record.flag("economic_size"));
    let rivals = [("size", size.is_some()), ("schedule", schedule.is_some()), ("economic_size", economic_size)];
    if let Some((bore, (key, _))) = bore.as_ref().zip(rivals.into_iter().find(|(_, is_given)| *is_given)) {
        record.reader.error(&bore.place, problem::both_given("bore", key));
    }
    let fittings = fittings::read(record, table);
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
        buried: (record.flag("buried") && profile.is_empty()) || profile.iter().any(Post::is_buried),
        profile,
        closure: closure(record, &fittings),
        soil_bearing: record.given(&anchor::SOIL_BEARING).map(Box::new),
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

/// A line of a line list, with the names of its ends.
pub(super) fn listed(
    record: &mut Record<'_>,
    ids: &mut Ids,
    fluids: &Ids,
    classes: &Classes<'_>,
) -> Option<(Line, [Option<String>; 2])> {
    let ends = ["from", "to"].map(|key| record.text(key));
    let line = read(record, ids, fluids, classes, None)?;
    let hydraulic = [
        ("per_pump", line.per_pump),
        ("economic_size", line.economic_size),
        ("bore", line.bore.is_some()),
        ("profile", !line.profile.is_empty()),
        ("closure_time", line.closure.is_some()),
    ];
    for (key, _) in hydraulic.into_iter().filter(|(_, is_stated)| *is_stated) {
        let place = record.field(key).map_or(record.place, |field| &field.value.place);
        record.reader.error(place, problem::not_in_line_list(key));
    }
    if !record.has("size") && line.bore.is_none() {
        record.reader.error(&line.place, problem::listed_without(&line.id, "size"));
    }
    Some((Line { fluid: line.fluid.or((fluids.len() == 1).then_some(0)), ..line }, ends))
}

/// With no `table` to find them in, the size and schedule cannot be judged.
pub(super) fn pipe(
    record: &mut Record<'_>,
    table: Option<&PipeTable>,
) -> (Option<Stated<Size>>, Option<Stated<Schedule>>) {
    let is_stated = [record.has("size"), record.has("schedule")].contains(&true);
    let Some(table) = table.filter(|_| is_stated) else { return (None, None) };
    let size = record.parsed("size", |key, text| pipe_names::size(key, text, table.sizes()));
    let schedule = record.parsed("schedule", |key, text| pipe_names::schedule(key, text, table.all().iter()));
    if let (Some(size), Some(schedule)) = (&size, &schedule)
        && table.pipe(size.value, schedule.value).is_none()
    {
        let made: IndexSet<String> = table.of_size(size.value).iter().map(|pipe| pipe.schedule.key()).collect();
        let problem = problem::unknown_schedule(schedule.value.key(), size.value, Vec::from_iter(made).join(", "));
        record.reader.error(&schedule.place, problem);
    }
    (size, schedule)
}

fn closure(record: &mut Record<'_>, fittings: &[Fitting]) -> Option<Box<Closure>> {
    let (time, exponent) = (record.given(&line::CLOSURE_TIME), record.given(&line::CLOSURE_EXPONENT));
    if let Some(exponent) = exponent.as_ref().filter(|_| !record.has("closure_time")) {
        record.reader.error(&exponent.place, problem::needs_key("closure_exponent", "closure_time"));
    }
    let time = time?;
    if !fittings.iter().any(|fitting| fitting.kind.isolates()) {
        record.reader.error(&time.place, problem::closure_without_valve());
    }
    Some(Box::new(Closure { time, exponent }))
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
