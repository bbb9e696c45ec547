//! What a station must pump, and with how many pumps.

use super::Desk;
use crate::glossary::{limit, pump, rule, station};
use crate::project::{Inflow, PumpGroup, VolumeMethod};
use crate::sheet::{Expr, Given, Note, Passage, Quantity, Scope, Term, Work};

#[derive(Clone, Debug)]
pub struct Duty {
    pub scope: Scope,
    pub inflow: Option<Inflow<Term>>,
    /// The design flow of all duty pumps, if every group has one.
    pub flow: Option<Term>,
    pub passage: Passage,
}

/// A group of equal pumps. A station's only group shares the station's scope.
#[derive(Clone, Debug)]
pub struct Pumps {
    pub scope: Scope,
    pub duty: Term,
    pub standby: Term,
    pub installed: Term,
    pub elevation: Term,
    /// `None` for a booster that is known by its curve alone.
    pub design: Option<Rate>,
}

/// The flow of one pump, and of the group's duty pumps.
#[derive(Clone, Copy, Debug)]
pub struct Rate {
    pub one: Term,
    pub all: Term,
}

impl Pumps {
    pub fn installed_count(&self) -> usize {
        self.installed.value() as usize
    }
}

/// Whether the pumps' design flow is also the flow that is reported.
pub(super) fn gives_design_flow(group: &PumpGroup) -> bool {
    !group.finds_its_flow() && !group.closed
}

/// `fed` is what a design flow or a sewer sends it.
pub(super) fn set(desk: &mut Desk<'_>, index: usize, fed: Option<Inflow<Term>>) -> (Duty, Vec<Pumps>) {
    let model = desk.model;
    let (stated, groups) = (&model.stations[index], &model.groups[model.groups_of(index)]);
    let (scope, start) = (Scope::of("station", &stated.id), desk.mark());
    let inflow = stated.inflow.as_ref().map(|inflow| Inflow {
        max: desk.input(&scope, &inflow.max),
        mean: desk.optional(&scope, &inflow.mean),
        min: desk.optional(&scope, &inflow.min),
    });
    let mut taken = |quantity, flow: Term| desk.step(&scope, quantity, flow, Work::Continuity);
    let inflow = inflow.or(fed.map(|fed| Inflow {
        max: taken(&station::INFLOW_MAX, fed.max),
        mean: fed.mean.map(|mean| taken(&station::INFLOW_MEAN, mean)),
        min: fed.min.map(|min| taken(&station::INFLOW_MIN, min)),
    }));
    let own_scope = |id: &str| scope.member("pumps", id).about(&format!("{}/{id}", stated.id));
    let scopes: Vec<Scope> =
        groups.iter().map(|group| if groups.len() == 1 { scope.clone() } else { own_scope(&group.id) }).collect();
    let on_duty: Vec<Term> =
        groups.iter().zip(&scopes).map(|(group, scope)| desk.or_default(scope, &pump::DUTY, &group.duty)).collect();
    let by_run_time = stated.sump.as_ref().is_some_and(|sump| sump.method() == VolumeMethod::RunTime);
    let even_share = inflow.map(|inflow| {
        let (to_share, source) = match inflow.min.filter(|_| by_run_time) {
            Some(least) => (inflow.max + least, Work::Guidelines.at("13.7")),
            None => (inflow.max.into(), Work::Guidelines.at("13.2.6")),
        };
        (to_share / Expr::sum(on_duty.iter().copied()), source)
    });
    let mut pumps = Vec::new();
    for ((group, scope), &duty) in groups.iter().zip(scopes).zip(&on_duty) {
        let standby = desk.or_default(&scope, &pump::STANDBY, &group.standby);
        let elevation = desk.input(&scope, &group.elevation);
        let (of_one, of_all) = if gives_design_flow(group) {
            (&pump::FLOW, &station::FLOW)
        } else {
            (&pump::DESIGN_FLOW, &station::DESIGN_FLOW)
        };
        let stated_flow = group.flow.clone().map(|flow| Given { quantity: of_one, ..flow });
        let flow = desk.optional(&scope, &stated_flow);
        let flow = flow.or_else(|| even_share.clone().map(|(share, source)| desk.step(&scope, of_one, share, source)));
        let installed = desk.step(&scope, &station::PUMP_COUNT, duty + standby, Work::Definition);
        let design = flow.map(|one| Rate { one, all: desk.step(&scope, of_all, duty * one, Work::Continuity) });
        pumps.push(Pumps { scope, duty, standby, installed, elevation, design });
    }
    let installed = match &pumps[..] {
        [only] => only.installed,
        several => desk.step(
            &scope,
            &station::PUMP_COUNT,
            Expr::sum(several.iter().map(|group| group.installed)),
            Work::Definition,
        ),
    };
    let is_final = groups.iter().all(gives_design_flow);
    let rates: Option<Vec<Rate>> = pumps.iter().map(|group| group.design).collect();
    let quantity = if is_final { &station::FLOW } else { &station::DESIGN_FLOW };
    let flow = rates.as_ref().map(|rates| total(desk, &scope, quantity, rates));
    let mut duty = Duty { scope, inflow, flow, passage: Passage::default() };
    if let Some((rates, flow)) = rates.zip(flow).filter(|_| is_final) {
        check_capacity(desk, index, &duty, &pumps, &rates, flow);
    }
    // A well holds one pump.
    let is_well = desk.model.groups_of(index).all(|group| desk.model.hangs_in_well(group));
    if !is_well && !groups.iter().all(|group| group.existing) {
        desk.check_limit(&rule::PUMP_COUNT, installed, stated.fluid, &limit::MIN_PUMPS);
    }
    duty.passage = desk.since(start);
    (duty, pumps)
}

/// The flow of a station's groups together.
pub(super) fn total(desk: &mut Desk<'_>, scope: &Scope, quantity: &'static Quantity, rates: &[Rate]) -> Term {
    match rates {
        [only] => only.all,
        several => desk.step(scope, quantity, Expr::sum(several.iter().map(|rate| rate.all)), Work::Continuity),
    }
}

/// With one pump out, the others are given no credit for the greater flow that they then find.
pub(super) fn check_capacity(
    desk: &mut Desk<'_>,
    index: usize,
    duty: &Duty,
    pumps: &[Pumps],
    rates: &[Rate],
    flow: Term,
) {
    if let Some(inflow) = duty.inflow {
        let all_running = Expr::sum(pumps.iter().zip(rates).map(|(group, rate)| group.installed * rate.one));
        let largest = Expr::greatest(rates.iter().map(|rate| rate.one));
        let firm =
            desk.step(&duty.scope, &station::FIRM_CAPACITY, all_running - largest, Work::Guidelines.at("13.2.6"));
        desk.check(&rule::CAPACITY, flow, inflow.max);
        desk.check(&rule::FIRM_CAPACITY, firm, inflow.max);
    }
    check_return_ratio(desk, index, &duty.scope, flow);
}

fn check_return_ratio(desk: &mut Desk<'_>, index: usize, scope: &Scope, flow: Term) {
    let stated = &desk.model.stations[index];
    let plant = desk.optional(scope, &stated.plant_inflow);
    let ratio = plant.map(|plant| desk.step(scope, &station::RETURN_RATIO, flow / plant, Work::Definition));
    for (rule, bound) in
        [(&rule::LEAST_RETURN, &limit::MIN_RETURN_RATIO), (&rule::GREATEST_RETURN, &limit::MAX_RETURN_RATIO)]
    {
        match (ratio, desk.limit(stated.fluid, bound)) {
            (Some(ratio), Some(bound)) => desk.check(rule, ratio, bound),
            (None, Some(_)) => desk.remark(rule, scope, &station::RETURN_RATIO, Note::NoPlantInflow),
            (_, None) => {}
        }
    }
}
