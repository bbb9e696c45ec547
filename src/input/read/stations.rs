//! The `stations` list: inflow, sump and pumps.

use super::ids::Ids;
use super::nodes::Connections;
use super::{check_order, protection, pumps};
use crate::diagnostic::{Text, Words, problem};
use crate::glossary::{day, economics, station, sump};
use crate::input::Reader;
use crate::input::record::Record;
use crate::keyed::Keyed;
use crate::project::{
    Feeder, Inflow, Layout, Performance, Period, PumpGroup, Sequence, Shape, Stated, Station, Sump, VolumeMethod,
};
use crate::sheet::Given;
use crate::units::unit::HOUR;
use crate::vocabulary::nearest;

/// What a station's entry refers to.
pub struct Context<'a> {
    pub fluids: &'a Ids,
    pub currency: &'a str,
}

pub fn read(
    record: &mut Record<'_>,
    ids: &mut Ids,
    context: &Context<'_>,
    connections: &mut Connections,
    feeders: &mut Vec<Option<Stated<String>>>,
) -> Option<(Station, Vec<PumpGroup>)> {
    let position = ids.len();
    let id = ids.declare(record);
    let name = record.text("name");
    let fluid = context.fluids.stated_or_only(record, "fluid");
    // A booster says where it draws from; pumps that do not are missing their sump.
    let is_booster = !record.has("sump") && pumps::all_state_from(record);
    if !is_booster {
        record.require("inflow", "{ max: 60 L/s, min: 15 L/s }").require("sump", "{ node: carcamo, stop_level: 10 m }");
    }
    let (mut states_least, mut pattern, mut feeder) = (true, Some(Vec::new()), None);
    let inflow = record.nested("inflow", |record| {
        feeder = record.name("from");
        states_least = record.has("min") || feeder.is_some();
        for key in ["max", "mean", "min", "pattern"].into_iter().filter(|_| feeder.is_some()) {
            record
                .field(key)
                .into_iter()
                .for_each(|own| record.reader.error(&own.key.place, problem::both_given(key, "from")));
        }
        let inflow = feeder.is_none().then(|| read_inflow(record)).flatten();
        if !is_booster && feeder.is_none() {
            pattern = read_pattern(record, inflow.as_ref());
        }
        inflow
    });
    let is_fed = inflow.is_some() || feeder.is_some();
    feeders.push(feeder);
    let (plant_inflow, daily_volume) = (record.given(&station::PLANT_INFLOW), record.given(&economics::DAILY_VOLUME));
    let (surge, power_supply) = (protection::surge(record), protection::power_supply(record));
    let mut alternation = record.flag("alternation");

    let mut node = None;
    let sump = record.nested("sump", |sump| {
        node = connections.sump(sump, position);
        alternation |= sump.flag("alternation");
        read_sump(sump, states_least)
    });

    let (mut group_ids, wired, has_inflow) =
        (Ids::new(Words("group of pumps", "grupo de bombas")), connections.group_count(), record.has("inflow"));
    let mut draws_by_pipe = true;
    let groups = record.at_least_one("pumps", |group| {
        alternation |= group.flag("alternation");
        if is_booster {
            connections.boosters(group);
        } else {
            draws_by_pipe &= connections.pumps(group, node.as_ref());
        }
        let setting = pumps::Setting { station: position, is_booster, has_inflow, currency: context.currency };
        pumps::read(group, &mut group_ids, &setting)
    });
    if connections.group_count() == wired {
        connections.miss_pumps();
    }
    if (has_inflow && !is_fed) || (!is_booster && (!is_fed || sump.is_none())) {
        return None;
    }
    let groups = groups?;
    sump.iter().for_each(|sump| check_pumps(record, sump, &groups, draws_by_pipe));
    Some((
        Station {
            id: id?,
            name,
            fluid: fluid?,
            inflow,
            feeder: None,
            daily_volume,
            pattern: pattern?,
            plant_inflow,
            alternation,
            sump,
            surge,
            power_supply,
        },
        groups,
    ))
}

/// The sewer of that name, or else the design flow.
pub fn feeder(reader: &Reader<'_>, name: &Option<Stated<String>>, flows: &Ids, sewers: &Ids) -> Option<Feeder> {
    let Stated { value: id, place } = name.as_ref()?;
    let (found, known) = (
        sewers.position(id).map(Feeder::Sewer).or(flows.position(id).map(Feeder::Flow)),
        sewers.names().chain(flows.names()),
    );
    let hint = || problem::suggestion(nearest(id, known.clone()), known.clone());
    reader.accept(
        place,
        found.ok_or_else(|| {
            problem::unknown_id(Words("design flow or sewer", "gasto de diseño ni alcantarillado"), id, hint())
        }),
    )
}

/// The settings of a sump that hold only for some pumps.
fn check_pumps(record: &Record<'_>, sump: &Sump, groups: &[PumpGroup], draws_by_pipe: bool) {
    let count = |given: &Option<Given>| given.as_ref().map_or(1.0, |count| count.value);
    let installed: f64 = groups.iter().map(|group| count(&group.duty) + count(&group.standby)).sum();
    if let Some(layout) = sump.layout.as_ref().filter(|layout| layout.value != Layout::Row) {
        let needed = if layout.value == Layout::Offset { 2.0 } else { 3.0 };
        if installed != needed || groups.len() > 1 || draws_by_pipe || sump.shape() != Shape::Circular {
            let pumps = Text::new(
                format!("{needed} equal pumps that stand in a circular sump"),
                format!("{needed} bombas iguales dentro de un cárcamo circular"),
            );
            record
                .reader
                .error(&layout.place, problem::wrong_pump_count(format!("layout: {}", layout.value.key()), pumps));
        }
    }
    if let Some(sequence) = sump.sequence.as_ref().filter(|sequence| sequence.value == Sequence::CommonStop) {
        let is_plain =
            |group: &PumpGroup| !matches!(&group.performance, Performance::Curve(curve) if curve.variable_speed);
        if groups.len() > 1 || sump.method() != VolumeMethod::Cycle || !groups.iter().all(is_plain) {
            let pumps = Words(
                "equal pumps of constant speed, with `method: cycle`",
                "bombas iguales de velocidad constante, con `método: ciclo`",
            );
            record.reader.error(&sequence.place, problem::wrong_pump_count("sequence: common-stop", pumps));
        }
    }
    if sump.dry_pit && !draws_by_pipe {
        record.reader.error(
            record.place,
            problem::wrong_pump_count("dry_pit", Words("pumps with a suction line", "bombas con línea de succión")),
        );
    }
}

/// Each row gives the inflow from its hour on: as a flow, or as a factor of the mean.
fn read_pattern(record: &mut Record<'_>, inflow: Option<&Inflow<Given>>) -> Option<Vec<Period>> {
    let (mut last, mut is_first) = (None, true);
    record.none_or_some("pattern", |row| {
        let must_be_zero = std::mem::take(&mut is_first);
        let hour = row.needed("hour", &day::HOUR);
        let (flow, factor) = (row.given_as("flow", &day::INFLOW), row.given(&day::FACTOR));
        if !row.has("factor") {
            row.require("flow", "10 L/s");
        }
        let (hour, mean) = (hour?, &inflow?.mean);
        let start = HOUR.si(hour.value);
        if last.replace(start).map_or(must_be_zero && start != 0.0, |last| start <= last) {
            row.reader.error(&hour.place, problem::pattern_hours(hour.typed()));
        }
        let flow = match (flow, factor, mean) {
            (Some(_), Some(factor), _) => {
                row.reader.accept(&factor.place, Err(problem::both_given("factor", "flow")))?
            }
            (None, Some(factor), None) => {
                row.reader.accept(&factor.place, Err(problem::needed_by("inflow.mean", "factor")))?
            }
            (None, Some(factor), Some(mean)) => factor.value * mean.value,
            (flow, None, _) => flow?.value,
        };
        Some(Period { start, flow, place: row.place.clone() })
    })
}

fn read_inflow(record: &mut Record<'_>) -> Option<Inflow<Given>> {
    let max = record.needed("max", &station::INFLOW_MAX);
    let mean = record.given_as("mean", &station::INFLOW_MEAN);
    let min = record.given_as("min", &station::INFLOW_MIN);
    check_order(record, ("mean", mean.as_ref()), ("max", max.as_ref()));
    check_order(
        record,
        ("min", min.as_ref()),
        if mean.is_some() { ("mean", mean.as_ref()) } else { ("max", max.as_ref()) },
    );
    Some(Inflow { max: max?, mean, min })
}

fn read_sump(record: &mut Record<'_>, states_least_inflow: bool) -> Option<Sump> {
    let stop_level = record.needed("stop_level", &sump::STOP_LEVEL);
    let sump = Sump {
        shape: record.word("shape"),
        method: record.word("method"),
        cycle: record.given(&sump::CYCLE),
        min_run_time: record.given(&sump::MIN_RUN_TIME),
        retention_time: record.given(&sump::RETENTION_TIME),
        ground_level: record.given(&sump::GROUND_LEVEL),
        inlet_level: record.given(&sump::INLET_LEVEL),
        floor_level: record.given(&sump::FLOOR_LEVEL),
        diameter: record.given(&sump::DIAMETER),
        length: record.given(&sump::LENGTH),
        width: record.given(&sump::WIDTH),
        spacing: record.given(&sump::SPACING),
        active_depth: record.given(&sump::ACTIVE_DEPTH),
        layout: record.word("layout"),
        sequence: record.word("sequence"),
        inlet_diameter: record.given(&sump::INLET_DIAMETER),
        dry_pit: record.flag("dry_pit"),
        stop_level: stop_level?,
    };
    if let Some(floor) = sump.floor_level.as_ref().filter(|floor| floor.value >= sump.stop_level.value) {
        let stop = &sump.stop_level;
        record.reader.error(&stop.place, problem::not_above("stop_level", stop.typed(), "floor_level", floor.typed()));
    }
    // A method or shape that could not be read says nothing of the keys that go with it.
    if record.has("method") == sump.method.is_some() {
        check_method(record, &sump, states_least_inflow);
    }
    if record.has("shape") == sump.shape.is_some() {
        let foreign =
            if sump.shape() == Shape::Circular { vec![&sump.length, &sump.width] } else { vec![&sump.diameter] };
        for given in foreign.into_iter().flatten() {
            record.reader.error(
                &given.place,
                problem::not_used_by(given.quantity.name, format!("shape: {}", sump.shape().key())),
            );
        }
    }
    Some(sump)
}

fn check_method(record: &Record<'_>, sump: &Sump, states_least_inflow: bool) {
    use VolumeMethod::{Cycle, FillAndEmpty, Retention, RunTime, SharedCycle};
    let (method, setting) = (sump.method(), format!("method: {}", sump.method().key()));
    let times: [(_, &[VolumeMethod]); 3] = [
        (&sump.cycle, &[Cycle, FillAndEmpty, SharedCycle]),
        (&sump.min_run_time, &[RunTime]),
        (&sump.retention_time, &[Retention]),
    ];
    for given in times.into_iter().filter(|(_, users)| !users.contains(&method)).filter_map(|(time, _)| time.as_ref()) {
        record.reader.warn(&given.place, problem::not_used_by(given.quantity.name, &setting));
    }
    if let Some(stated) =
        sump.method.as_ref().filter(|_| matches!(method, RunTime | FillAndEmpty) && !states_least_inflow)
    {
        record.reader.error(&stated.place, problem::needed_by("inflow.min", &setting));
    }
}
