//! What each reach carries: its share of the design flows, by the dwellings or else the length that drain to it.

use crate::design::Desk;
use crate::design::demand::{Demand, OF_MEANS};
use crate::formulas::demand::least_flow;
use crate::glossary::{demand, reach};
use crate::project::{Inflow, Sewer};
use crate::sheet::{Expr, Passage, Quantity, Scope, Term, Work};

/// A sewer's reaches, added up.
pub struct Count {
    pub(super) scope: Scope,
    pub dwellings: Option<Term>,
    /// Dwellings, or length.
    whole: Term,
    reaches: Vec<Counted>,
}

struct Counted {
    scope: Scope,
    length: Term,
    dwellings: Option<Term>,
    served: Term,
    concentrated: Option<Term>,
    passage: Passage,
}

#[derive(Clone, Debug)]
pub struct Load {
    pub scope: Scope,
    pub length: Term,
    pub dwellings: Option<Term>,
    /// The dwellings or the length up to its lower end.
    pub served: Term,
    pub flows: Inflow<Term>,
    pub passages: Vec<Passage>,
}

pub fn count(desk: &mut Desk<'_>, stated: &Sewer) -> Count {
    let (by_dwellings, mut reaches) = (stated.counts_dwellings(), Vec::<Counted>::new());
    let quantity = if by_dwellings { &reach::SERVED } else { &reach::SERVED_LENGTH };
    for own in &stated.reaches {
        let (scope, start) = (Scope::of("line", &own.line.id), desk.mark());
        let length = desk.input(&scope, &own.line.length);
        let [dwellings, inflow] =
            [&reach::DWELLINGS, &reach::INFLOW].map(|quantity| desk.optional(&scope, &own.givens.get(quantity)));
        let before = || own.upstream.iter().map(|at| &reaches[*at]);
        let parts = if by_dwellings { dwellings } else { Some(length) }.into_iter().chain(before().map(|up| up.served));
        let served = desk.step(&scope, quantity, Expr::sum(parts), Work::Continuity);
        let concentrated = added(
            desk,
            &scope,
            &reach::CONCENTRATED,
            inflow.into_iter().chain(before().filter_map(|up| up.concentrated)),
        );
        reaches.push(Counted { passage: desk.since(start), scope, length, dwellings, served, concentrated });
    }
    let scope = Scope::of("sewer", &stated.id);
    let whole = desk.step(
        &scope,
        quantity,
        Expr::sum(stated.last_reaches().map(|last| reaches[last].served)),
        Work::Continuity,
    );
    Count { scope, dwellings: by_dwellings.then_some(whole), whole, reaches }
}

fn added(
    desk: &mut Desk<'_>,
    scope: &Scope,
    quantity: &'static Quantity,
    parts: impl Iterator<Item = Term>,
) -> Option<Term> {
    let parts: Vec<Term> = parts.collect();
    (!parts.is_empty()).then(|| desk.step(scope, quantity, Expr::sum(parts), Work::Continuity))
}

/// Each reach's load; and the flows at the outlet, with their passage.
pub(super) fn share(
    desk: &mut Desk<'_>,
    stated: &Sewer,
    demand: &Demand,
    count: Count,
) -> (Vec<Load>, Inflow<Term>, Passage) {
    let start = desk.mark();
    let concentrated = stated.last_reaches().filter_map(|last| count.reaches[last].concentrated);
    let concentrated = added(desk, &count.scope, &reach::CONCENTRATED, concentrated);
    let outflow = concentrated.map_or(demand.flows, |_| flows(desk, &count.scope, demand, None, concentrated));
    let at_outlet = desk.since(start);
    let load = |Counted { scope, length, dwellings, served, concentrated, passage }| {
        let start = desk.mark();
        let share = desk.step(&scope, &reach::SHARE, served / count.whole, Work::Definition);
        let flows = flows(desk, &scope, demand, Some(share), concentrated);
        Load { scope, length, dwellings, served, flows, passages: vec![passage, desk.since(start)] }
    };
    (count.reaches.into_iter().map(load).collect(), outflow, at_outlet)
}

/// With no `share`, of the whole.
fn flows(
    desk: &mut Desk<'_>,
    scope: &Scope,
    demand: &Demand,
    share: Option<Term>,
    concentrated: Option<Term>,
) -> Inflow<Term> {
    let part = |whole: Term| share.map_or(whole.into(), |share| share * whole);
    let with_own = |whole| concentrated.into_iter().fold(part(whole), |sum, own| sum + own);
    let Some(sewage) = demand.sewage else {
        return Inflow {
            max: desk.step(scope, &demand::MAX, with_own(demand.flows.max), Work::Rational),
            mean: None,
            min: None,
        };
    };
    let population = desk.step(scope, &demand::DESIGN_POPULATION, part(sewage.population), Work::Definition);
    let mean = desk.step(scope, &demand::MEAN, with_own(sewage.mean), OF_MEANS);
    let present = if sewage.present_mean == sewage.mean {
        mean
    } else {
        desk.step(scope, &demand::PRESENT_MEAN, with_own(sewage.present_mean), OF_MEANS)
    };
    let min = desk.step(scope, &demand::MIN, least_flow(present), OF_MEANS);
    Inflow { max: sewage.greatest(desk, scope, population, mean), mean: Some(mean), min: Some(min) }
}

/// By reach, from its upper end to the outlet.
pub(super) fn distances(desk: &mut Desk<'_>, stated: &Sewer, loads: &[Load]) -> Vec<Term> {
    let own: Vec<Term> = loads.iter().map(|load| load.length).collect();
    along_paths(desk, stated, loads, &reach::PATH_LENGTH, &own).into_iter().map(|(sum, _)| sum).collect()
}

/// By reach, the sum of `own` from it to the outlet.
pub(super) fn along_paths(
    desk: &mut Desk<'_>,
    stated: &Sewer,
    loads: &[Load],
    quantity: &'static Quantity,
    own: &[Term],
) -> Vec<(Term, Passage)> {
    let mut sums: Vec<(Term, Passage)> = own.iter().map(|term| (*term, Passage::default())).collect();
    for reach in (0..own.len()).rev() {
        let (start, beyond) = (desk.mark(), stated.reaches[reach].downstream.map(|next| sums[next].0));
        let sum = desk.step(
            &loads[reach].scope,
            quantity,
            Expr::sum([own[reach]].into_iter().chain(beyond)),
            Work::Definition,
        );
        sums[reach] = (sum, desk.since(start));
    }
    sums
}
