//! The flow that each group of pumps gives in the state that is reported.

use super::curve::{Column, Similar};
use super::duty::{check_capacity, gives_design_flow, total};
use super::plant::{Miss, Mode, Operating, State};
use super::{Basis, Desk, Rate};
use crate::formulas::fluid::velocity;
use crate::formulas::friction::friction_loss;
use crate::formulas::pump::{constant_power_head, discharge_elbow_loss};
use crate::glossary::{column, curve, pump, rule, station};
use crate::sheet::{Expr, Note, Origin, Passage, Scope, Term, Work};

#[derive(Clone, Debug)]
pub struct Running {
    pub rate: Rate,
    pub mode: Mode,
    /// Where it is on a maker's curve.
    pub similar: Option<Similar>,
    /// What the pump gives at that flow, where its curve or its power says.
    pub curve_head: Option<Term>,
    /// The same, where that is what sets the heads round it.
    pub gain: Option<Term>,
    /// Of a vertical pump's column and elbow.
    pub column_losses: Vec<Term>,
    pub passage: Passage,
}

impl Running {
    /// What is left of `head` at the pump's discharge.
    pub fn less_column(&self, head: Expr) -> Expr {
        self.column_losses.iter().fold(head, |rest, loss| rest - *loss)
    }
}

/// What a station gives with all its duty pumps.
#[derive(Clone, Debug)]
pub struct Output {
    pub flow: Term,
    pub passage: Passage,
}

impl From<Miss> for Note {
    fn from(miss: Miss) -> Self {
        match miss {
            Miss::TooLittleHead => Self::TooLittleHead,
            Miss::RunsOut => Self::RunsOut,
        }
    }
}

pub(super) fn record(desk: &mut Desk<'_>, basis: &Basis, state: &State) -> (Vec<Running>, Vec<Output>) {
    let model = desk.model;
    let running: Vec<Running> =
        (0..model.groups.len()).map(|group| of_group(desk, basis, group, state.pumps[group])).collect();
    let output = |index: usize| {
        let (groups, duty, start) = (model.groups_of(index), &basis.duties[index], desk.mark());
        let is_final = model.groups[groups.clone()].iter().all(gives_design_flow);
        let flow = duty.flow.filter(|_| is_final).unwrap_or_else(|| {
            let rates: Vec<Rate> = running[groups.clone()].iter().map(|group| group.rate).collect();
            let flow = total(desk, &duty.scope, &station::FLOW, &rates);
            if running[groups.clone()].iter().any(|group| group.mode != Mode::Stopped) {
                check_capacity(desk, index, duty, &basis.pumps[groups], &rates, flow);
            }
            flow
        });
        Output { flow, passage: desk.since(start) }
    };
    let outputs = (0..model.stations.len()).map(output).collect();
    (running, outputs)
}

fn of_group(desk: &mut Desk<'_>, basis: &Basis, index: usize, Operating { mode, flow, .. }: Operating) -> Running {
    let (stated, pumps, known, start) =
        (&desk.model.groups[index], &basis.pumps[index], &basis.characteristics[index], desk.mark());
    let scope = &pumps.scope;
    let rate = pumps.design.filter(|_| gives_design_flow(stated)).unwrap_or_else(|| {
        let one = match pumps.design.filter(|design| mode != Mode::OnCurve && design.one.value() == flow) {
            _ if flow == 0.0 => desk.step(scope, &pump::FLOW, 0.0, Work::Definition),
            Some(design) => desk.step(scope, &pump::FLOW, design.one, Work::Definition),
            None => desk.found(scope, &pump::FLOW, flow),
        };
        Rate { one, all: desk.step(scope, &station::FLOW, pumps.duty * one, Work::Continuity) }
    });
    if let Mode::Off(miss) = mode {
        desk.remark(&rule::CROSSING, scope, &curve::CLOSURE, miss.into());
    }
    let is_on_curve = matches!(mode, Mode::OnCurve | Mode::Slowed(_));
    let on_curve = stated.curve().filter(|_| is_on_curve).map(|curve| {
        let drive = drive_share(desk, scope, mode);
        let similar = known.similar(desk, scope, rate.one, drive);
        (similar, known.head(desk, scope, curve, similar))
    });
    let of_power = known.constant_power.filter(|_| is_on_curve).map(|power| {
        let density = basis.fluids[desk.model.stations[stated.station].fluid].density;
        desk.step(scope, &curve::PUMP_HEAD, constant_power_head(power, density, rate.one), Work::Energy)
    });
    let curve_head = on_curve.map(|(_, head)| head).or(of_power);
    Running {
        rate,
        mode,
        similar: on_curve.map(|(similar, _)| similar),
        curve_head,
        gain: curve_head.filter(|_| mode == Mode::OnCurve),
        column_losses: known
            .column
            .filter(|_| flow > 0.0)
            .map_or(Vec::new(), |column| column_losses(desk, scope, column, rate.one)),
        passage: desk.since(start),
    }
}

pub(super) fn drive_share(desk: &mut Desk<'_>, scope: &Scope, mode: Mode) -> Option<Term> {
    let Mode::Slowed(share) = mode else { return None };
    Some(desk.datum(scope, &curve::DRIVE_SHARE, share, Origin::Designed(Work::Iteration.into())))
}

fn column_losses(
    desk: &mut Desk<'_>,
    scope: &Scope,
    Column { length, bore, friction_factor }: Column,
    flow: Term,
) -> Vec<Term> {
    let scope = scope.part("column");
    let speed = desk.step(&scope, &column::VELOCITY, velocity(flow, bore), Work::Continuity);
    vec![
        desk.step(&scope, &column::FRICTION_LOSS, friction_loss(friction_factor, length, bore, speed), Work::Darcy),
        desk.step(&scope, &column::ELBOW_LOSS, discharge_elbow_loss(speed), Work::PlantStudy),
    ]
}
