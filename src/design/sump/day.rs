//! A sump through 24 hours of its inflow pattern, from the stop level with every pump at rest.

use std::collections::HashMap;

use super::Sump;
use crate::design::curve::within;
use crate::design::plant::Operating;
use crate::design::{Basis, Desk, Pass, motor};
use crate::formulas::pump::{homologous_flow, hydraulic_power, shaft_power};
use crate::glossary::{day, limit, rule};
use crate::project::{Model, Period, Sequence};
use crate::reference::table::Reading;
use crate::sheet::{Expr, Note, Origin, Passage, Term, Work};
use crate::units::unit::{DAY, HOUR};

/// The longest step, s, but for one that is stretched to a switch just beyond it. Each also ends where a pump
/// starts or stops, or the inflow changes.
const LONGEST_STEP: f64 = 5.0;
/// The pumps are solved at this many levels from the stop to the alarm, and read between them.
const LEVELS_SOLVED: u8 = 9;
/// No pump is switched faster than this, s. It bounds the work for a sump of next to no volume.
const SHORTEST_STEP: f64 = 0.05;

#[derive(Clone, Debug)]
pub struct Day {
    /// Time and level, at each change and each minute. Empty where the day cannot be run.
    pub trace: Vec<(f64, f64)>,
    /// By duty pump, in the order in which they start: its starts and its running time.
    pub stages: Vec<[Term; 2]>,
    /// Those of the stages; and the day's.
    pub passages: [Passage; 2],
}

/// What the station gives and draws at each level, with some pumps running.
#[derive(Clone)]
struct Output {
    flow: Vec<(f64, f64)>,
    power: Vec<(f64, f64)>,
}

struct Station<'a> {
    model: &'a Model,
    basis: &'a Basis,
    pass: &'a Pass,
    index: usize,
    sump: &'a Sump,
    /// The group of each duty pump, in turn.
    stages: Vec<usize>,
    /// By group of the station.
    motor_efficiencies: Vec<f64>,
    /// The least share of its design flow that a drive slows a pump to.
    turndown: f64,
    outputs: HashMap<(usize, u64), Output>,
}

#[derive(Default)]
struct Log {
    trace: Vec<(f64, f64)>,
    /// By stage: when it started, and how long it ran.
    starts: Vec<Vec<f64>>,
    running: Vec<f64>,
    received: f64,
    pumped: f64,
    energy: f64,
    /// The integral of the volume stored.
    stored: f64,
    peak: f64,
    longest_rest: f64,
}

/// `None` for a station with no pattern.
pub(in crate::design) fn simulate(desk: &mut Desk<'_>, basis: &Basis, pass: &Pass, index: usize) -> Option<Day> {
    let (model, sump) = (desk.model, pass.sumps[index].as_ref()?);
    let (stated, groups, scope, start) =
        (&model.stations[index], model.groups_of(index), sump.scope.part("day"), desk.mark());
    stated.pattern.first()?;
    let has_drives = groups.clone().any(|group| basis.drives[group].is_variable);
    let turndown = if has_drives { desk.criterion(stated.fluid, &limit::DRIVE_TURNDOWN).value() } else { 1.0 };
    let motor_efficiency = |group: usize| {
        let machine = pass.machines[group].as_ref()?;
        let power = machine.motor.unwrap_or(machine.power?.shaft);
        Some(motor::efficiency(desk, &basis.pumps[group].scope, &model.groups[group].motor, power).value())
    };
    let motor_efficiencies: Option<Vec<f64>> = groups.clone().map(motor_efficiency).collect();
    let stages =
        groups.flat_map(|group| std::iter::repeat_n(group, basis.pumps[group].duty.value() as usize)).collect();
    let data = desk.since(start);
    let log = motor_efficiencies.filter(|_| sump.levels.volume.value() > 0.0).and_then(|motor_efficiencies| {
        Station { model, basis, pass, index, sump, stages, motor_efficiencies, turndown, outputs: HashMap::new() }
            .run(&stated.pattern)
    });
    let Some(log) = log else {
        let note = if sump.levels.volume.value() > 0.0 { Note::NoOperatingPoint } else { Note::NoActiveVolume };
        desk.remark(&rule::PEAK_LEVEL, &scope, &day::PEAK_LEVEL, note);
        return Some(Day { trace: Vec::new(), stages: Vec::new(), passages: [Passage::default(), desk.since(start)] });
    };

    let found = || Origin::Designed(Work::Simulation.into());
    let stage = |(number, (starts, running)): (usize, (&Vec<f64>, &f64))| {
        let scope = scope.member("stage", number);
        [(&day::STARTS, starts.len() as f64), (&day::RUN_TIME, *running)]
            .map(|(quantity, value)| desk.datum(&scope, quantity, value, found()))
    };
    let stages: Vec<[Term; 2]> = (1..).zip(log.starts.iter().zip(&log.running)).map(stage).collect();
    let start = desk.mark();
    let installed: f64 = model.groups_of(index).map(|group| basis.pumps[group].installed.value()).sum();
    let [_, _, _, received, pumped, stored, energy, _, peak, busiest] = [
        (&day::STARTS, log.starts.iter().map(Vec::len).sum::<usize>() as f64),
        (&day::RUN_TIME, log.running.iter().sum()),
        (&day::LONGEST_REST, log.longest_rest),
        (&day::RECEIVED, log.received),
        (&day::PUMPED, log.pumped),
        (&day::MEAN_VOLUME, log.stored / DAY.si(1.0)),
        (&day::ENERGY, log.energy),
        (&day::FINAL_LEVEL, log.trace.last().map_or(f64::NAN, |(_, level)| *level)),
        (&day::PEAK_LEVEL, log.peak),
        (&day::BUSIEST_HOUR, log.busiest_hour(stated.alternation.then_some(installed))),
    ]
    .map(|(quantity, value)| desk.datum(&scope, quantity, value, found()));
    if received.value() > 0.0 {
        desk.step(&scope, &day::RETENTION, stored / received * Expr::Literal(24.0, HOUR), Work::Definition);
    }
    if pumped.value() > 0.0 {
        desk.step(&scope, &day::SPECIFIC_ENERGY, energy / pumped, Work::Definition);
    }
    desk.check(&rule::PEAK_LEVEL, peak, sump.levels.alarm);
    desk.check_limit(&rule::DAILY_STARTS, busiest, stated.fluid, &limit::MAX_STARTS);
    Some(Day { trace: log.trace, stages, passages: [data, desk.since(start)] })
}

impl Log {
    /// The most starts of one pump in any hour. Pumps that take turns share all the starts.
    fn busiest_hour(&self, sharing: Option<f64>) -> f64 {
        let in_an_hour = |times: &Vec<f64>| {
            let from =
                |(first, time): (usize, &f64)| times.partition_point(|later| *later < time + HOUR.si(1.0)) - first;
            times.iter().enumerate().map(from).max().unwrap_or(0) as f64
        };
        let mut all = self.starts.concat();
        all.sort_by(f64::total_cmp);
        sharing.map_or_else(
            || self.starts.iter().map(in_an_hour).fold(0.0, f64::max),
            |pumps| (in_an_hour(&all) / pumps).ceil(),
        )
    }
}

impl Station<'_> {
    fn run(&mut self, pattern: &[Period]) -> Option<Log> {
        let (levels, area) = (&self.sump.levels, self.sump.footprint.area.value());
        let starts: Vec<f64> = levels.starts.iter().map(|level| level.value()).collect();
        let is_common = self.model.stations[self.index].sump.as_ref()?.sequence() == Sequence::CommonStop;
        let stop_of = |count: usize| {
            count.checked_sub(2).filter(|_| !is_common).map_or(levels.stop.value(), |before| starts[before])
        };
        let (mut time, mut level, mut count, mut rest) = (0.0, levels.stop.value(), 0, 0.0);
        let mut log = Log {
            trace: vec![(time, level)],
            starts: vec![Vec::new(); starts.len()],
            running: vec![0.0; starts.len()],
            peak: level,
            ..Log::default()
        };
        for (period, end) in pattern.iter().zip(pattern.iter().skip(1).map(|next| next.start).chain([DAY.si(1.0)])) {
            while time < end {
                let output = self.output(count, period.flow)?;
                let at = |rows: &[(f64, f64)], level: f64| Reading::of(rows, level).value_at(level);
                // The flow is taken halfway through the step.
                let rise_at = |level: f64| (period.flow - at(&output.flow, level)) / area;
                let until = |rise: f64| {
                    let switch = if rise > 0.0 {
                        starts.get(count).copied()
                    } else {
                        (count > 0 && rise < 0.0).then(|| stop_of(count))
                    };
                    switch
                        .map(|switch| (switch, (switch - level) / rise))
                        .filter(|(_, wait)| *wait <= (LONGEST_STEP + SHORTEST_STEP).min(end - time))
                };
                let first = rise_at(level);
                let midway = level + first * until(first).map_or(LONGEST_STEP.min(end - time), |(_, wait)| wait) / 2.0;
                let (rise, switch) = (rise_at(midway), until(rise_at(midway)));
                let step = switch.map_or(LONGEST_STEP, |(_, wait)| wait.max(SHORTEST_STEP)).min(end - time);
                let reached = switch.filter(|(_, wait)| *wait == step).map(|(switch, _)| switch);
                let next = reached.unwrap_or(level + rise * step).min(levels.crown.value());

                log.received += period.flow * step;
                log.pumped += at(&output.flow, midway) * step;
                log.energy += at(&output.power, midway) * step;
                log.stored += area * ((level + next) / 2.0 - levels.floor.value()) * step;
                log.running[..count].iter_mut().for_each(|running| *running += step);
                rest = if count == 0 { rest + step } else { 0.0 };
                (time, level) = (if step == end - time { end } else { time + step }, next);
                (log.peak, log.longest_rest) = (log.peak.max(level), log.longest_rest.max(rest));
                if switch.is_some() || time == end || log.trace.last().is_some_and(|(last, _)| time - last >= 60.0) {
                    log.trace.push((time, level));
                }
                match switch {
                    Some(_) if rise > 0.0 => {
                        log.starts[count].push(time);
                        count += 1;
                    }
                    Some(_) => count = if is_common { 0 } else { count - 1 },
                    None => {}
                }
            }
        }
        Some(log)
    }

    /// Drives follow the inflow, between their turndown and their design flow.
    fn output(&mut self, count: usize, inflow: f64) -> Option<&Output> {
        let flow_of = |is_variable: bool| -> f64 {
            let drives = self.stages[..count].iter().map(|group| &self.basis.drives[*group]);
            drives.filter(|drive| drive.is_variable == is_variable).filter_map(|drive| drive.design).sum()
        };
        let share = if flow_of(true) > 0.0 {
            ((inflow - flow_of(false)) / flow_of(true)).clamp(self.turndown, 1.0)
        } else {
            1.0
        };
        let key = (count, share.to_bits());
        if !self.outputs.contains_key(&key) {
            let (low, high) = (self.sump.levels.stop.value(), self.sump.levels.crown.value());
            let top = self.sump.levels.alarm.value();
            let levels =
                (0..LEVELS_SOLVED).map(|step| low + (top - low) * f64::from(step) / f64::from(LEVELS_SOLVED - 1));
            let (mut flow, mut power): (Vec<_>, Vec<_>) =
                levels.map(|level| self.solve(count, share, level)).collect::<Option<_>>()?;
            // Above the alarm the check has failed, and the pumps are given no more than they had there.
            for rows in [&mut flow, &mut power] {
                rows.extend(rows.last().map(|(_, value)| (high + 1.0, *value)));
            }
            self.outputs.insert(key, Output { flow, power });
        }
        self.outputs.get(&key)
    }

    /// The station's flow and its electrical power, each beside `level`.
    fn solve(&self, count: usize, share: f64, level: f64) -> Option<((f64, f64), (f64, f64))> {
        let (groups, plant) = (self.model.groups_of(self.index), &self.pass.plant);
        if count == 0 {
            return Some(((level, 0.0), (level, 0.0)));
        }
        let mut scenario = plant.staged(self.model, self.index, &self.stages[..count], level);
        for group in groups.clone().filter(|group| plant.drives[*group].is_variable) {
            scenario.orders[group].flow = scenario.orders[group].flow.map(|flow| share * flow);
        }
        let (state, mut flow, mut power) = (plant.run_for(self.model, &scenario, groups.clone())?, 0.0, 0.0);
        for (group, motor_efficiency) in groups.zip(&self.motor_efficiencies) {
            let (running, pumps) = (scenario.orders[group].count, Some(state.pumps[group]).filter(Operating::is_real)?);
            flow += running * pumps.flow;
            power += running * self.shaft_power(group, pumps)? / motor_efficiency;
        }
        Some(((level, flow), (level, power)))
    }

    fn shaft_power(&self, group: usize, pumps: Operating) -> Option<f64> {
        let (usual, density) = (
            self.pass.machines[group].as_ref()?.power?,
            self.basis.fluids[self.model.stations[self.index].fluid].density,
        );
        let on_curve =
            self.model.groups[group].curve().zip(self.basis.drives[group].curve()).and_then(|(curve, (_, ratio))| {
                let flow = homologous_flow(pumps.flow, ratio * pumps.speed_share());
                Some(within(&curve.column(|row| &row.efficiency), flow)?.value_at(flow))
            });
        let hydraulic = hydraulic_power(density.value(), pumps.flow, pumps.head.max(0.0));
        Some(
            shaft_power(hydraulic, on_curve.unwrap_or(usual.efficiency.value()))
                + usual.line_shaft.map_or(0.0, Term::value),
        )
    }
}
