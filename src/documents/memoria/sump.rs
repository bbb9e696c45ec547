//! The sump's chapter.

use minijinja::context;

use super::station_heading;
use crate::design::{Cycle, Day, Mouth, Plan, Sump};
use crate::documents::compose::{Page, TermRow};
use crate::documents::figures::{self, sump_section};
use crate::documents::view::Column::Text;
use crate::documents::view::{Row, Table};
use crate::glossary::{cycle, day};
use crate::keyed::Keyed;
use crate::project::{Period, Sequence, Station};
use crate::sheet::Term;

pub fn write(page: &mut Page<'_>) {
    if page.pass.sumps.iter().all(Option::is_none) {
        return;
    }
    page.chapter("memoria.sump.title");
    page.say("memoria.sump.text");
    for (station, sump) in page.pass.sumps.iter().enumerate() {
        let Some((sump, stated)) = sump.as_ref().zip(page.model.stations[station].sump.as_ref()) else { continue };
        let (level, common_stop) = (station_heading(page, station), stated.sequence() == Sequence::CommonStop);
        page.heading(level, "memoria.sump.volume.title", context! {});
        page.say(&format!("memoria.sump.volume.method.{}", sump.volume.method.key()));
        if !sump.volume.shares.is_empty() {
            page.say("memoria.sump.volume.common_stop");
        }
        page.passage(&sump.volume.passage);

        for intake in &sump.intakes {
            let group = (sump.intakes.len() > 1).then_some(&*intake.scope.subject);
            page.heading(level, "memoria.sump.intake.title", context! { group });
            page.say(if matches!(intake.mouth, Mouth::Pipe { .. }) {
                "memoria.sump.intake.pipe"
            } else {
                "memoria.sump.intake.bell"
            });
            page.passage(&intake.passage);
        }

        page.heading(level, "memoria.sump.plan.title", context! {});
        page.say_with(
            "memoria.sump.plan.text",
            context! { circular => matches!(sump.footprint.plan, Plan::Circular { .. }), shape => stated.shape().key() },
        );
        page.passage(&sump.footprint.passage);
        page.push(figures::sump_plan::figure(page, station, sump));

        page.heading(level, "memoria.sump.levels.title", context! {});
        page.say_with("memoria.sump.levels.text", context! { stages => sump.levels.starts.len(), common_stop });
        page.passage(&sump.levels.passage);
        page.push(sump_section::figure(page, station, sump));

        if page.holds(&sump.approach) {
            page.heading(level, "memoria.sump.approach.title", context! {});
            page.say_with("memoria.sump.approach.text", context! { shape => stated.shape().key() });
            page.passage(&sump.approach);
        }
        if let Some(pit) = &sump.dry_pit {
            page.heading(level, "memoria.sump.dry_pit.title", context! {});
            page.say("memoria.sump.dry_pit.text");
            page.passage(&pit.passage);
        }

        page.heading(level, "memoria.sump.cycles.title", context! {});
        cycles(page, station, sump);
        page.say("memoria.sump.cycles.retention");
        page.passage(&sump.cycles.retention);
        if let Some(simulated) = &page.dossier.design.days[station] {
            page.heading(level, "memoria.sump.day.title", context! {});
            through_a_day(page, &page.model.stations[station], sump, simulated);
        }
    }
}

fn through_a_day(page: &mut Page<'_>, station: &Station, sump: &Sump, simulated: &Day) {
    page.say("memoria.sump.day.text");
    let periods = station.pattern.chunks(station.pattern.len().div_ceil(4).max(1));
    let columns: Vec<&[Period]> = periods.collect();
    let numbers = &*page;
    let cells = |row: usize| {
        let figures = columns.iter().flat_map(move |column| match column.get(row) {
            Some(period) => {
                let minutes = (period.start / 60.0).round() as u32;
                [
                    format!("{:02}:{:02}", minutes / 60, minutes % 60),
                    numbers.bare(day::INFLOW.format.round(period.flow)),
                ]
            }
            None => Default::default(),
        });
        Row::of(figures)
    };
    let titles = page.wording.list("memoria.sump.day.columns").iter().cycle().take(2 * columns.len());
    let place = station.pattern.first().map(|period| period.place.cited());
    page.put(Table {
        whole: false,
        caption: page.fill("memoria.sump.day.pattern", context! { place }),
        columns: [Text(1.0), Text(1.0)].repeat(columns.len()),
        header: titles.map(|title| title.as_str().into()).collect(),
        rows: (0..columns.first().map_or(0, |column| column.len())).map(cells).collect(),
        legend: Vec::new(),
    });
    if !simulated.trace.is_empty() {
        page.push(figures::day::figure(page, station, sump, simulated));
    }
    let rows = (1_usize..).zip(&simulated.stages).map(|(number, terms)| TermRow::new([number], *terms)).collect();
    page.term_table("memoria.sump.day.stages", &[Text(1.0)], &[&day::STARTS, &day::RUN_TIME], rows);
    page.passages(&simulated.passages);
}

fn cycles(page: &mut Page<'_>, station: usize, sump: &Sump) {
    let cycles = &sump.cycles;
    if page.holds(&cycles.pace.passage) {
        page.say("memoria.sump.cycles.pace");
        page.passage(&cycles.pace.passage);
    }
    if cycles.worst.is_empty() {
        return page.passage(&cycles.checks);
    }
    page.say("memoria.sump.cycles.worst");
    page.passages(cycles.worst.iter().map(|cycle| &cycle.passage));
    page.say("memoria.sump.cycles.others");
    let terms = |cycle: Option<&Cycle>| -> [Option<Term>; 5] {
        cycle.map_or([None; 5], |cycle| {
            [cycle.net_inflow, cycle.off_time, cycle.on_time, cycle.period, cycle.starts].map(Some)
        })
    };
    let mut rows = Vec::new();
    for operation in &cycles.operations {
        let case = format!(
            "{}, {}",
            page.title_of(page.sheet.entry(operation.inflow).quantity),
            page.figure(operation.inflow)
        );
        let running = page.fill(
            "memoria.sump.cycles.running",
            context! { continuous => operation.continuous, cycling => operation.cycle.as_ref().map_or(0, |_| operation.cycling) },
        );
        rows.push(TermRow::new([case, running], terms(operation.cycle.as_ref())));
    }
    for (cycle, group) in cycles.worst.iter().zip(page.model.groups_of(station)) {
        let group = (cycles.worst.len() > 1).then_some(&page.model.groups[group].id);
        let lead = ["memoria.sump.cycles.worst_case", "memoria.sump.cycles.any_stage"]
            .map(|key| page.fill(key, context! { group }));
        rows.push(TermRow::new(lead, terms(Some(cycle))));
    }
    let quantities = [&cycle::NET_INFLOW, &cycle::OFF_TIME, &cycle::ON_TIME, &cycle::PERIOD, &cycle::STARTS];
    page.term_table("memoria.sump.cycles.table", &[Text(1.0), Text(1.0)], &quantities, rows);
    page.say_with("memoria.sump.cycles.checks", context! { alternation => page.model.stations[station].alternation });
    page.passage(&cycles.checks);
}
