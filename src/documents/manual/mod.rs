//! The maintenance manual: its tasks, their plan for a year, spares, fault finding, and forms.

mod calendar;
mod forms;
mod phrases;

pub use calendar::calendar;

use minijinja::context;

use super::compose::Page;
use super::view::Column::{self, Number, Short, Text};
use super::view::{Block, Cell, Row, RowStyle, Table};
use crate::keyed::Keyed;
use crate::maintenance::{Chore, Job, WEEKS};
use crate::project::Kit;
use crate::reference::tasks::{CAUSES, Equipment, Every, Symptom};

pub fn write(page: &mut Page<'_>) {
    page.notice_of_failures();
    page.chapter("maintenance.calendar_tasks.title");
    page.say("maintenance.calendar_tasks.text");
    tasks(page, "maintenance.calendar_tasks", |chore| matches!(chore.every, Every::Calendar(_)));
    by_hours(page);
    plan(page);
    spares(page);
    faults(page);
    forms::write(page);
}

/// Those that are `wanted`, under the caption and columns of `key`.
pub fn tasks(page: &mut Page<'_>, key: &str, wanted: fn(&Chore) -> bool) {
    let mut rows = Vec::new();
    for routine in page.dossier.maintenance.routines.iter().filter(|routine| routine.tasks.iter().any(wanted)) {
        rows.push(Row::group(phrases::heading(page, routine, &routine.places)));
        rows.extend(routine.tasks.iter().filter(|chore| wanted(chore)).map(|chore| {
            let source = chore.source.map_or_else(|| page.text("maintenance.own"), |source| page.source(source));
            Row::of([phrases::task(page, chore), phrases::every(page, chore.every), source])
        }));
    }
    page.captioned(key, &[Text(5.0), Text(1.8), Text(2.8)], rows);
}

fn by_hours(page: &mut Page<'_>) -> Option<()> {
    let (routines, plan) = (&page.dossier.maintenance.routines, &page.dossier.maintenance.plan);
    let row = |job: &Job| {
        let (routine, chore) = (&routines[job.routine], &routines[job.routine].tasks[job.task]);
        let Every::Hours(hours) = chore.every else { return None };
        let texts = [
            phrases::name(page, routine),
            page.listed(&routine.places[job.places.clone()]),
            phrases::task(page, chore),
        ];
        let figures = [hours, job.yearly_hours.round() as u32, job.period, job.first_week + 1];
        Some(Row::of(texts.into_iter().chain(figures.map(|figure| page.decimal(figure.into())))))
    };
    let rows: Vec<Row> = plan.jobs.iter().filter_map(row).collect();
    rows.first()?;
    page.chapter("maintenance.hours.title");
    page.say_with("maintenance.hours.text", context! { is_stated => page.model.economics.running_hours.is_some() });
    page.captioned("maintenance.hours", &[Text(1.2), Text(1.0), Text(4.0), Number, Number, Number, Number], rows);
    Some(())
}

fn plan(page: &mut Page<'_>) {
    let (routines, plan) = (&page.dossier.maintenance.routines, &page.dossier.maintenance.plan);
    page.push(Block::PageBreak);
    page.chapter("maintenance.plan.title");
    let start = calendar::first_monday(page).map(|day| page.short_date(day));
    page.say_with("maintenance.plan.text", context! { start });
    let mut rows = Vec::new();
    for jobs in plan.jobs.chunk_by(|one, next| one.routine == next.routine) {
        let routine = &routines[jobs[0].routine];
        rows.push(Row::group(phrases::heading(page, routine, &routine.places)));
        for job in jobs.iter().filter(|job| job.first_week < WEEKS) {
            let places = &routine.places[job.places.clone()];
            let places = if places.len() == routine.places.len() {
                page.text("maintenance.plan.all")
            } else {
                page.listed(places)
            };
            let mut marks = vec![""; WEEKS as usize];
            job.weeks().for_each(|week| marks[week as usize] = "x");
            rows.push(Row::of(
                [&phrases::task(page, &routine.tasks[job.task]), &places].map(String::as_str).into_iter().chain(marks),
            ));
        }
    }
    let loads = plan.loads.iter().map(|minutes| minutes.div_ceil(60).to_string());
    rows.push(Row::of([page.text("maintenance.plan.load")].into_iter().chain(loads)).styled(RowStyle::Total));
    let titles = page.wording.list("maintenance.plan.columns").iter().cloned();
    page.put(Table {
        caption: page.text("maintenance.plan.caption"),
        columns: [Text(4.0), Text(1.0)].into_iter().chain([Column::Week; WEEKS as usize]).collect(),
        header: titles.chain((1..=WEEKS).map(|week| week.to_string())).map(Cell::from).collect(),
        rows,
        ..Table::default()
    });
}

fn spares(page: &mut Page<'_>) -> Option<()> {
    let mut rows = Vec::new();
    for routine in &page.dossier.maintenance.routines {
        rows.extend(routine.spares().map(|(spare, count)| {
            Row::of([
                phrases::heading(page, routine, &routine.places),
                page.text(&format!("maintenance.spare.{}", spare.key)),
                count.to_string(),
            ])
        }));
    }
    rows.extend(
        page.model
            .upkeep
            .spares
            .iter()
            .map(|own| Row::of([own.equipment.clone(), own.text.clone(), own.count.to_string()])),
    );
    rows.first()?;
    page.chapter("maintenance.spares.title");
    page.say("maintenance.spares.text");
    page.captioned("maintenance.spares", &[Text(1.0), Text(1.0), Number], rows);
    Some(())
}

/// Each symptom gives the numbers of its causes, and each cause its remedy.
fn faults(page: &mut Page<'_>) {
    let holds =
        |equipment| page.dossier.maintenance.routines.iter().any(|routine| routine.kit == Kit::Usual(equipment));
    let has_dry_pumps = holds(Equipment::DryPump);
    if !has_dry_pumps && !holds(Equipment::SubmergedPump) {
        return;
    }
    page.chapter("maintenance.faults.title");
    page.say("maintenance.faults.text");
    let causes = || (1..).zip(CAUSES.iter().filter(|cause| has_dry_pumps || !cause.is_of_dry_pumps));
    let of_symptom = |symptom: &Symptom| {
        let numbers: Vec<String> = causes()
            .filter(|(_, cause)| cause.symptoms.contains(symptom))
            .map(|(number, _): (u32, _)| number.to_string())
            .collect();
        (!numbers.is_empty()).then(|| Row::of([page.word("maintenance.symptom", *symptom), numbers.join(", ")]))
    };
    page.captioned("maintenance.faults", &[Text(1.0), Text(1.4)], Symptom::ALL.iter().filter_map(of_symptom).collect());
    let rows = causes().map(|(number, cause)| {
        let [what, remedy] = [0, 1].map(|part| page.wording.nth(&format!("maintenance.cause.{}", cause.key), part));
        Row::of([number.to_string(), what, remedy])
    });
    page.captioned("maintenance.remedies", &[Short, Text(1.0), Text(1.4)], rows.collect());
}
