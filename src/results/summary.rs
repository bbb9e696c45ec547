//! What `check` and `build` print.

use super::notes::explained;
use super::systems::{self, figure};
use crate::design::surge::DeviceKind;
use crate::design::{Plan, Run};
use crate::diagnostic::{Locale, say};
use crate::dossier::Dossier;
use crate::keyed::Keyed;
use crate::sheet::{Check, Outcome, Status};
use crate::units::decimal_text;

pub fn verdict(status: Status, locale: Locale) -> &'static str {
    let spanish = match status {
        Status::Fail => "no cumple",
        Status::Warn => "aviso",
        Status::Skipped => "sin revisar",
        Status::Pass => "cumple",
    };
    locale.pick(status.key(), spanish)
}

pub fn summary(dossier: &Dossier, locale: Locale) -> String {
    let mut lines = vec![dossier.model.info.name.clone()];
    lines.extend(dossier.model.line_list.as_ref().map(|_| {
        locale
            .pick(
                "A line list: with no stations, blowers or nodes, it is measured and priced only.",
                "Lista de líneas: sin estaciones, sopladores ni nodos, solo se cuantifica y se presupuesta.",
            )
            .to_owned()
    }));
    lines.extend(systems::lines(dossier, locale));
    for station in 0..dossier.model.stations.len() {
        lines.push(String::new());
        lines.extend(station_lines(dossier, locale, station));
    }
    for (stated, air) in dossier.model.air.blowers.iter().zip(&dossier.design.basis.aerations) {
        let [duty, standby, flow, pressure, shaft] =
            [air.duty, air.standby, air.flow, air.pressure, air.shaft_power].map(|term| figure(dossier, term));
        let blowers = say!(
            locale,
            "  blowers  {duty} + {standby} of {flow} at {pressure}, for {shaft} at the shaft",
            "  sopladores  {duty} + {standby} de {flow} a {pressure}, con {shaft} al freno"
        );
        lines.extend([String::new(), say!(locale, "Air {}", "Aire {}", stated.id), blowers]);
    }
    lines.push(String::new());
    lines.extend(aligned(dossier.design.runs(&dossier.model).map(|run| pipe_row(dossier, locale, &run)).collect()));
    lines.extend(surge_lines(dossier, locale));
    lines.extend([String::new(), cost(dossier, locale), String::new()]);
    let mut open: Vec<&Check> = dossier.sheet.checks().iter().filter(|check| check.status != Status::Pass).collect();
    open.sort_by_cached_key(|check| (check.status, check.rule.key, check.id()));
    lines.extend(aligned(
        open.chunk_by(are_skipped_alike).flat_map(|alike| check_rows(dossier, locale, alike)).collect(),
    ));
    let counts: Vec<String> =
        Status::ALL.iter().map(|status| format!("{} {}", dossier.count(*status), verdict(*status, locale))).collect();
    lines.push(say!(locale, "Checks: {}\n", "Revisiones: {}\n", counts.join(", ")));
    lines.join("\n")
}

fn station_lines(dossier: &Dossier, locale: Locale, station: usize) -> Vec<String> {
    let (model, design, figure) = (&dossier.model, &dossier.design, |term| figure(dossier, term));
    let mut lines = vec![say!(locale, "Station {}", "Estación {}", model.stations[station].id)];
    if let Some(sump) = &design.pass.sumps[station] {
        let plan = match sump.footprint.plan {
            Plan::Circular { diameter } => say!(locale, "{} in diameter", "{} de diámetro", figure(diameter)),
            Plan::Rectangular { length, width } => say!(locale, "{} by {}", "{} por {}", figure(length), figure(width)),
        };
        lines.push(say!(
            locale,
            "  sump   {} active, {plan}, {} deep",
            "  cárcamo  {} útiles, {plan}, {} de profundidad",
            figure(sump.levels.volume),
            figure(sump.levels.depth)
        ));
    }
    for group in model.groups_of(station) {
        let (pumps, flow) = (&design.basis.pumps[group], design.pass.running[group].rate.one);
        let count = say!(locale, "  pumps  {} + {}", "  bombas   {} + {}", figure(pumps.duty), figure(pumps.standby));
        let Some((lift, machine)) = design.pass.heads.lifts[group].as_ref().zip(design.pass.machines[group].as_ref())
        else {
            lines.push(say!(locale, "{count}, not running", "{count}, apagadas"));
            continue;
        };
        let [flow, head, npsh] = [flow, lift.total_head, machine.npsh_available].map(figure);
        lines.push(say!(
            locale,
            "{count} of {flow} at {head}, NPSH available {npsh}",
            "{count} de {flow} a {head}, NPSH disponible {npsh}"
        ));
        if let Some(power) = &machine.power {
            let none = if model.groups[group].existing {
                locale.pick("existing", "existente")
            } else {
                locale.pick("none large enough", "ninguno alcanza")
            };
            lines.push(say!(
                locale,
                "  motor  {}, for {} at the shaft",
                "  motor    {}, para {} al freno",
                machine.motor.map_or_else(|| none.to_owned(), figure),
                figure(power.shaft)
            ));
        }
    }
    let devices =
        design.pass.studies.iter().flat_map(|study| &study.simulation).flat_map(|simulation| &simulation.devices);
    lines.extend(devices.filter(|device| device.station == station).map(|device| match &device.kind {
        DeviceKind::Vessel(vessel) => {
            say!(
                locale,
                "  surge  air vessel of {}, with {} of air",
                "  golpe    cámara de aire de {}, con {} de aire",
                figure(vessel.volume),
                figure(vessel.air)
            )
        }
        DeviceKind::Relief(valve) => {
            say!(
                locale,
                "  surge  relief valve of {}, set at {}",
                "  golpe    válvula de alivio de {}, calibrada a {}",
                valve.size,
                figure(valve.set_pressure)
            )
        }
    }));
    for supply in design.supplies.iter().filter(|supply| supply.station == Some(station)) {
        let [transformer, generator] = [supply.transformer, supply.generator].map(|equipment| {
            equipment.count.map_or(String::new(), |count| format!("{} × ", figure(count))) + &figure(equipment.rating)
        });
        lines.push(say!(
            locale,
            "  power  {} at {}, transformer {transformer}, generator {generator}",
            "  energía  {} a {}, transformador de {transformer}, planta de {generator}",
            figure(supply.demand),
            figure(supply.voltage)
        ));
    }
    lines
}

fn surge_lines(dossier: &Dossier, locale: Locale) -> Vec<String> {
    let (design, figure) = (&dossier.design, |term| figure(dossier, term));
    let simulated = design.pass.studies.iter().zip(&design.reviews).filter_map(|(study, review)| {
        let simulation = study.simulation.as_ref()?;
        let advice = review.suggestion.as_ref().map(|(vessel, _)| {
            say!(
                locale,
                "; an `air_vessel` of {} would protect it",
                "; una cámara de aire de {} la protegería",
                figure(vessel.volume)
            )
        });
        let (lowest, highest) = (figure(simulation.lowest), figure(simulation.highest));
        Some(say!(
            locale,
            "Surge {}  from {lowest} to {highest}{}",
            "Golpe {}  de {lowest} a {highest}{}",
            study.scope.subject,
            advice.unwrap_or_default()
        ))
    });
    simulated.collect()
}

fn pipe_row(dossier: &Dossier, locale: Locale, run: &Run<'_>) -> Vec<String> {
    let figure = |term| figure(dossier, term);
    let [size, schedule] = match run.section.pipe() {
        Some(pipe) if pipe.schedule.is_plate() => {
            [pipe.size.to_string(), say!(locale, "{} plate", "placa de {}", pipe.schedule.mark())]
        }
        Some(pipe) if pipe.schedule.is_steels() => {
            [pipe.size.to_string(), say!(locale, "sch {}", "céd. {}", pipe.schedule.key())]
        }
        Some(pipe) => [pipe.size.to_string(), pipe.schedule.key()],
        None => [figure(run.section.bore), locale.pick("bore", "interior").to_owned()],
    };
    let schedule = if run.lengths.len() > 1 {
        say!(locale, "{schedule} and lighter", "{schedule} y más delgada")
    } else {
        schedule
    };
    let [flow, velocity] =
        [run.flow.or(Some(run.section.length)), run.velocity].map(|term| term.map_or_else(String::new, figure));
    let loss = run.head_loss.map_or_else(String::new, |loss| say!(locale, "loses {}", "pierde {}", figure(loss)));
    vec![say!(locale, "Line {}", "Línea {}", run.stated.id), size, schedule, flow, velocity, loss]
}

fn cost(dossier: &Dossier, locale: Locale) -> String {
    let catalogue = &dossier.estimate.catalogue;
    if catalogue.sections.is_empty() {
        return locale.pick("Cost: there is nothing to buy", "Costo: no hay nada que comprar").to_owned();
    }
    let Some(totals) = catalogue.totals else {
        return say!(
            locale,
            "Cost: none of the {} concepts has a price",
            "Costo: ninguno de los {} conceptos tiene precio",
            catalogue.unpriced()
        );
    };
    let total = say!(locale, "Cost: {} {}", "Costo: {} {}", decimal_text(totals.total), dossier.model.info.currency);
    match catalogue.unpriced() {
        0 => total,
        unpriced => say!(
            locale,
            "{total}, incomplete: {unpriced} of {} concepts unpriced",
            "{total}, incompleto: {unpriced} de {} conceptos sin precio",
            catalogue.concepts().count()
        ),
    }
}

fn are_skipped_alike(one: &&Check, next: &&Check) -> bool {
    let notes = [one, next].map(|check| if let Outcome::Noted(note) = check.outcome { Some(note) } else { None });
    one.status == Status::Skipped && one.rule.key == next.rule.key && notes[0] == notes[1]
}

/// Many that are skipped for one reason take one row, or an imported network would bury its failures under them.
fn check_rows(dossier: &Dossier, locale: Locale, alike: &[&Check]) -> Vec<Vec<String>> {
    const MOST_LISTED: usize = 5;
    if alike.len() <= MOST_LISTED {
        return alike.iter().map(|check| check_row(dossier, locale, check)).collect();
    }
    let mut row = check_row(dossier, locale, alike[0]);
    row[1] += &say!(locale, " and {} more", " y {} más", alike.len() - 1);
    vec![row]
}

fn check_row(dossier: &Dossier, locale: Locale, check: &Check) -> Vec<String> {
    let detail = match check.outcome {
        Outcome::Compared { value, limit } => {
            let (value, limit) = dossier.sheet.compared(value, limit);
            say!(locale, "{value}, and should be {} {limit}", "{value}, y debe ser {} {limit}", check.rule.bound.key())
        }
        Outcome::Noted(note) => explained(note, locale),
    };
    vec![verdict(check.status, locale).to_owned(), check.id(), detail]
}

/// Rows of as many cells each, as columns of text.
pub fn aligned(rows: Vec<Vec<String>>) -> Vec<String> {
    // A longer cell only pushes its own row along.
    const WIDEST: usize = 60;
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count().min(WIDEST)).max().unwrap_or(0);
    let widths: Vec<usize> = (0..rows.first().map_or(0, Vec::len)).map(width).collect();
    let padded = |row: &Vec<String>| {
        let mut line = String::with_capacity(widths.iter().map(|width| width + 2).sum());
        for (cell, width) in row.iter().zip(&widths) {
            line.push_str(cell);
            line.extend(std::iter::repeat_n(' ', width.saturating_sub(cell.chars().count()) + 2));
        }
        line.truncate(line.trim_end().len());
        line
    };
    rows.iter().map(padded).collect()
}
