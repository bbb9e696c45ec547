//! An industrial supply: what the plant uses, its wells, its tanks and its water. Its pipework is the project's own.

use std::collections::BTreeMap;

use super::demand::over_the_day;
use super::{Basis, Desk, Pass};
use crate::formulas::demand::{ryznar, saturation_ph};
use crate::glossary::{node, rule, validity, water};
use crate::keyed::keyed;
use crate::project::{Facility, WaterSupply};
use crate::reference::demand::{Hardness, Use};
use crate::sheet::{
    Alternative, Choice, Expr, Number, Origin, Passage, Quantity, Rule, Scope, Status, Term, Topic, Work,
};
use crate::units::unit::L_PER_DAY;

keyed! {
    pub enum Tendency {
        Scales = "scales",
        Balanced = "balanced",
        Corrodes = "corrodes",
    }
}

keyed! {
    pub enum Fate {
        Keep = "keep",
        Replace = "replace",
    }
}

/// Each list runs beside the project's.
#[derive(Clone, Debug)]
pub struct Water {
    pub scope: Scope,
    pub users: Vec<(Term, Passage)>,
    pub allowances: Vec<(Scope, Passage)>,
    pub ancillary: Option<Term>,
    pub net: Term,
    pub wells: Vec<(Scope, Passage)>,
    pub tanks: Vec<Tank>,
    /// Of the allowances, the users, the wells and the water.
    pub totals: [Passage; 4],
    /// What the users draw from each node.
    pub at_nodes: Passage,
}

#[derive(Clone, Debug)]
pub struct Tank {
    pub volume: Option<Term>,
    pub passage: Passage,
}

/// What becomes of a group of existing pumps.
#[derive(Clone, Debug)]
pub struct Existing {
    pub group: usize,
    pub fate: Fate,
    pub failures: Vec<&'static Rule>,
}

fn stated(desk: &mut Desk<'_>, scope: &Scope, own: &Facility, quantity: &'static Quantity) -> Option<Term> {
    desk.optional(scope, &own.givens.get(quantity))
}

pub(super) fn design(desk: &mut Desk<'_>, supply: &WaterSupply) -> Water {
    let scope = Scope::single("water_supply");
    let allowed =
        (1..).zip(&supply.allowances).map(|(number, own)| allowance(desk, scope.member("allowance", number), own));
    let (daily, allowances): (Vec<Term>, Vec<_>) = allowed.unzip();
    let start = desk.mark();
    let ancillary = ancillary(desk, &scope, &supply.ancillary, daily);
    let of_allowances = desk.since(start);
    let users: Vec<_> =
        supply.users.iter().map(|own| user(desk, &scope.member("user", &own.id).about(&own.id), own)).collect();

    let (start, drawn) = (desk.mark(), || supply.users.iter().zip(users.iter().map(|user| user.0)));
    let gross =
        desk.step(&scope, &water::GROSS, Expr::sum(drawn().map(|(_, flow)| flow).chain(ancillary)), Work::Continuity);
    let returned = drawn().filter(|(own, _)| own.is_returnable).map(|(_, flow)| flow);
    let returned = desk.step(&scope, &water::RETURNED, Expr::sum(returned), Work::Continuity);
    let net = desk.step(&scope, &water::NET, gross - returned, Work::IndustrialStudy.at("5.2"));
    let of_users = desk.since(start);
    let start = desk.mark();
    let mut at_nodes: BTreeMap<usize, Vec<Term>> = BTreeMap::new();
    for (own, flow) in drawn().chain(ancillary.map(|flow| (&supply.ancillary, flow))) {
        own.node.into_iter().for_each(|node| at_nodes.entry(node).or_default().push(flow));
    }
    for (node, flows) in at_nodes {
        let at = Scope::of("node", &desk.model.nodes[node].id);
        desk.step(&at, &node::OUTFLOW, Expr::sum(flows), Work::Continuity);
    }

    let at_nodes = desk.since(start);

    let wells: Vec<_> =
        supply.wells.iter().map(|own| well(desk, scope.member("well", &own.id).about(&own.id), own)).collect();
    let start = desk.mark();
    if !wells.is_empty() {
        let yields = Expr::sum(wells.iter().filter_map(|(own, _)| desk.find(own, &water::YIELD)));
        let available = desk.step(&scope, &water::AVAILABLE, yields, Work::Continuity);
        desk.check(&rule::SOURCES, available, net);
        (gross.value() > 0.0).then(|| desk.step(&scope, &water::COVERAGE, available / gross, Work::Definition));
    }
    let of_wells = desk.since(start);
    let tanks =
        supply.tanks.iter().map(|own| tank(desk, &scope.member("tank", &own.id).about(&own.id), own, net)).collect();
    let totals = [of_allowances, of_users, of_wells, quality(desk, &scope, supply)];
    Water { scope, users, allowances, ancillary, net, wells, tanks, totals, at_nodes }
}

fn allowance(desk: &mut Desk<'_>, scope: Scope, (of, own): &(Option<Use>, Facility)) -> (Term, (Scope, Passage)) {
    let (start, tabled, source) = (desk.mark(), of.map(Use::allowance), Work::IndustrialStudy.at("5.2"));
    let quantity = desk.or_default(&scope, &water::QUANTITY, &own.givens.get(&water::QUANTITY));
    let each = stated(desk, &scope, own, &water::ALLOWANCE);
    let each = each
        .unwrap_or_else(|| desk.lookup(&scope, &water::ALLOWANCE, tabled.map_or(f64::NAN, |row| row.each), source, ""));
    let shifts = own.givens.get(&water::SHIFTS);
    let shifts = (shifts.is_some() || tabled.is_some_and(|row| row.is_by_shift))
        .then(|| desk.or_default(&scope, &water::SHIFTS, &shifts));
    let daily = shifts.into_iter().fold(quantity * each, |product, shifts| product * shifts);
    let least = tabled.and_then(|row| row.least).map(|litres| Term::measure(litres, L_PER_DAY));
    (
        desk.step(&scope, &water::DAILY, Expr::greatest([daily].into_iter().chain(least)), source),
        (scope, desk.since(start)),
    )
}

fn ancillary(desk: &mut Desk<'_>, scope: &Scope, own: &Facility, daily: Vec<Term>) -> Option<Term> {
    let worked = (!daily.is_empty()).then(|| {
        let litres = Expr::sum(daily.iter().map(|own| own.number_of(L_PER_DAY)));
        let allowed = desk.step(scope, &water::ALLOWED, over_the_day(litres), Work::Continuity);
        let safety = desk.or_default(scope, &water::SAFETY, &own.givens.get(&water::SAFETY));
        desk.step(scope, &water::ANCILLARY, safety * allowed, Work::IndustrialStudy.at("5.2"))
    });
    let adopted = stated(desk, scope, own, &water::ADOPTED);
    adopted.zip(worked).into_iter().for_each(|(adopted, worked)| desk.check(&rule::ANCILLARY, adopted, worked));
    adopted.or(worked)
}

fn user(desk: &mut Desk<'_>, scope: &Scope, own: &Facility) -> (Term, Passage) {
    let start = desk.mark();
    let flow = stated(desk, scope, own, &water::FLOW).unwrap_or_else(|| {
        let rate = |(number, test): (u32, &[_; 2])| {
            let [volume, time] = test.each_ref().map(|given| desk.input(&scope.member("test", number), given));
            volume / time
        };
        let sum = Expr::sum((1..).zip(&own.tests).map(rate));
        desk.step(
            scope,
            &water::FLOW,
            if own.tests.len() > 1 { sum / own.tests.len() as f64 } else { sum },
            Work::Definition,
        )
    });
    (flow, desk.since(start))
}

fn well(desk: &mut Desk<'_>, scope: Scope, own: &Facility) -> (Scope, Passage) {
    let start = desk.mark();
    let [_, ground, still, pumping] = [&water::YIELD, &water::WELLHEAD, &water::STATIC_DEPTH, &water::PUMPING_DEPTH]
        .map(|quantity| stated(desk, &scope, own, quantity));
    still.zip(pumping).map(|(still, pumping)| desk.step(&scope, &water::DRAWDOWN, pumping - still, Work::Definition));
    if let Some((node, (ground, pumping))) = own.node.zip(ground.zip(pumping)) {
        let at = Scope::of("node", &desk.model.nodes[node].id);
        desk.step(&at, &node::LEVEL, ground - pumping, Work::Geometry);
    }
    (scope, desk.since(start))
}

/// It is drawn at the plant's net flow, unless it says otherwise.
fn tank(desk: &mut Desk<'_>, scope: &Scope, own: &Facility, net: Term) -> Tank {
    let start = desk.mark();
    let [volume, autonomy, inflow, outflow] =
        [&water::VOLUME, &water::AUTONOMY, &water::TANK_INFLOW, &water::TANK_OUTFLOW]
            .map(|quantity| stated(desk, scope, own, quantity));
    let outflow = outflow.unwrap_or(net);
    let deficit =
        desk.step(scope, &water::DEFICIT, inflow.map_or(outflow.into(), |inflow| outflow - inflow), Work::Continuity);
    let is_drawn = deficit.value() > 0.0;
    if let Some(volume) = volume.filter(|_| is_drawn) {
        let reserve = desk.step(scope, &water::RESERVE, volume / deficit, Work::Continuity);
        autonomy.into_iter().for_each(|autonomy| desk.check(&rule::AUTONOMY, reserve, autonomy));
    }
    let volume = volume.or_else(|| {
        autonomy.filter(|_| is_drawn).map(|time| desk.step(scope, &water::VOLUME, time * deficit, Work::Continuity))
    });
    Tank { volume, passage: desk.since(start) }
}

fn quality(desk: &mut Desk<'_>, scope: &Scope, supply: &WaterSupply) -> Passage {
    let (start, by_study) = (desk.mark(), Origin::Designed(Work::IndustrialStudy.at("3.1.2")));
    let [hardness, softened, ph, solids, calcium, alkalinity] =
        [&water::HARDNESS, &water::SOFTENED, &water::PH, &water::SOLIDS, &water::CALCIUM, &water::ALKALINITY]
            .map(|quantity| desk.optional(scope, &supply.quality.get(quantity)));
    if let Some(raw) = hardness {
        desk.choose(Choice::new(scope, Topic::HardnessClass, Alternative::word(Hardness::of(raw.value())), by_study));
        let (used, bound) = softened.map_or((raw, &validity::HARDEST), |soft| (soft, &validity::DESIRABLE_HARDNESS));
        desk.check_validity(&rule::HARDNESS, used, bound);
    }
    if let [Some(ph), Some(solids), Some(calcium), Some(alkalinity)] = [ph, solids, calcium, alkalinity] {
        let temperature = desk.or_default(scope, &water::TEMPERATURE, &supply.quality.get(&water::TEMPERATURE));
        let saturated = desk.step(
            scope,
            &water::SATURATION,
            saturation_ph([solids, temperature, calcium, alkalinity]),
            Work::Langelier,
        );
        let index = desk.step(scope, &water::LANGELIER, ph - saturated, Work::Langelier);
        desk.step(scope, &water::RYZNAR, ryznar(saturated, ph), Work::Langelier);
        let balanced = desk.validity(&validity::LANGELIER);
        let tendency = match index.value() {
            own if own.abs() <= balanced.value() => Tendency::Balanced,
            own if own > 0.0 => Tendency::Scales,
            _ => Tendency::Corrodes,
        };
        desk.choose(Choice::new(
            scope,
            Topic::Tendency,
            Alternative::word(tendency),
            Origin::Designed(Work::Langelier.into()),
        ));
        desk.check(&rule::BALANCE, index, balanced);
    }
    desk.since(start)
}

/// Once the pumps have found their flows: no well is overdrawn, and an existing pump stays if it fails no check.
pub(super) fn review(desk: &mut Desk<'_>, basis: &Basis, pass: &Pass) -> (Vec<Existing>, Passage) {
    let (model, start) = (desk.model, desk.mark());
    let Some((supply, water)) = model.water_supply.as_ref().zip(basis.water.as_ref()) else {
        return Default::default();
    };
    for (node, (scope, _)) in supply.wells.iter().zip(&water.wells).filter_map(|(own, well)| Some((own.node?, well))) {
        let draws = |group: &usize| {
            let inlet = model.pipework.ports[*group].inlet;
            let source = pass.flows.route_to(inlet).first().map_or(inlet, |line| pass.flows.streams.ends[*line][0]);
            model.pipework.points[source].node == node
        };
        let drawn = Expr::sum((0..model.groups.len()).filter(draws).map(|group| pass.running[group].rate.all));
        let drawn = desk.step(scope, &water::FLOW, drawn, Work::Continuity);
        desk.find(scope, &water::YIELD).into_iter().for_each(|most| desk.check(&rule::WELL_YIELD, drawn, most));
    }
    let judge = |group: usize| {
        let (pumps, given) = (&basis.pumps[group], pass.running[group].rate.one);
        pumps
            .design
            .filter(|design| design.one != given)
            .into_iter()
            .for_each(|design| desk.check(&rule::KEPT_FLOW, given, design.one));
        let corners = pumps.scope.id("corner.");
        let is_own = |scope: &Scope| *scope == pumps.scope || scope.id("").starts_with(&corners);
        let failed = desk.checks().iter().filter(|check| check.status == Status::Fail && is_own(&check.scope));
        let failures: indexmap::IndexMap<_, _> = failed.map(|check| (check.rule.key, check.rule)).collect();
        let fate = if failures.is_empty() { Fate::Keep } else { Fate::Replace };
        desk.choose(Choice::new(
            &pumps.scope,
            Topic::Existing,
            Alternative::word(fate),
            Origin::Designed(Work::IndustrialStudy.at("4")),
        ));
        Existing { group, fate, failures: failures.into_values().collect() }
    };
    let existing = (0..model.groups.len())
        .filter(|group| model.groups[*group].existing && !model.groups[*group].closed)
        .map(judge)
        .collect();
    (existing, desk.since(start))
}
