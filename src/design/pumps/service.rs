//! What the service and good practice ask of a pump and its connections.

use super::{Brief, Traits};
use crate::design::Desk;
use crate::design::heads::Upstream;
use crate::glossary::{limit, pump, rule};
use crate::project::pipework::Side;
use crate::reference::Item;
use crate::sheet::{Note, Origin};

pub(super) fn check(desk: &mut Desk<'_>, upstream: &Upstream<'_>, brief: &Brief<'_>, traits: &Traits) {
    let scope = &brief.pumps.scope;
    let (speed, sphere) = (traits.speed, traits.sphere.or_else(|| desk.optional(scope, &brief.stated.sphere)));
    for (rule, value, quantity, bound, missing) in [
        (&rule::SPEED, speed, &pump::SPEED, &limit::MAX_SPEED, Note::NoSpeed),
        (&rule::SPHERE, sphere, &pump::SPHERE, &limit::MIN_SPHERE, Note::NoSphere),
    ] {
        match (value, desk.limit(brief.fluid, bound)) {
            (Some(value), Some(bound)) => desk.check(rule, value, bound),
            (None, Some(_)) => desk.remark(rule, scope, quantity, missing),
            (_, None) => {}
        }
    }
    if !brief.stated.existing {
        check_connections(desk, upstream, brief);
    }
}

fn check_connections(desk: &mut Desk<'_>, upstream: &Upstream<'_>, brief: &Brief<'_>) {
    let (model, flows) = (desk.model, &upstream.flows.streams);
    let Some(&first) = flows.outgoing[model.pipework.ports[brief.index].discharge].first() else { return };
    let is_own = |line: &usize| {
        model.pipework.owners[*line] == Some(brief.index) && model.pipework.sides[*line] == Side::Discharge
    };
    let own: Vec<usize> = (0..model.lines.len()).filter(is_own).collect();
    // With no line of their own, the pumps share the valves of the first line.
    let (lines, sharing) = if own.is_empty() { (vec![first], brief.pumps.installed.value()) } else { (own, 1.0) };
    let is_check_valve: fn(Item) -> bool = |item| item == Item::CheckValve;
    let kinds = [
        (&rule::CHECK_VALVE, &pump::CHECK_VALVES, is_check_valve),
        (&rule::ISOLATING_VALVE, &pump::ISOLATING_VALVES, Item::isolates),
    ];
    for (rule, quantity, is_kind) in kinds {
        let fittings = lines.iter().flat_map(|line| &model.lines[*line].fittings);
        let count: f64 = fittings
            .filter(|fitting| fitting.kind.buys().is_some_and(is_kind))
            .map(|fitting| f64::from(fitting.count))
            .sum();
        let count = desk.datum(
            &brief.pumps.scope,
            quantity,
            (count / sharing).floor(),
            Origin::Stated(model.lines[first].place.clone()),
        );
        desk.check_limit(rule, count, brief.fluid, &limit::MIN_VALVES);
    }
    if let Some(&suction) =
        brief.lift.suction_route.last().filter(|line| model.lines[**line].per_pump && model.lines[first].per_pump)
    {
        desk.check(
            &rule::SUCTION_SIZE,
            upstream.hydraulics[suction].section.size(),
            upstream.hydraulics[first].section.size(),
        );
    }
}
