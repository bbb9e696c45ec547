//! A pressure sewer, zone by zone: each reach is a zone, with a pump at each dwelling.

use super::pipes::Sizes;
use super::{Brief, Laid, Works, dwelling};
use crate::design::Desk;
use crate::design::selection::Demand;
use crate::design::wall::strength::Load;
use crate::diagnostic::Diagnostics;
use crate::formulas::fluid::{pressure, velocity};
use crate::formulas::geometry::circle_area;
use crate::formulas::pump::hydraulic_power;
use crate::formulas::sewer::settling_velocity;
use crate::glossary::{demand, line, reach, rule, sewer};
use crate::project::FlowMethod;
use crate::reference::Item;
use crate::reference::sewers::{System, pumps_running};
use crate::sheet::{Expr, Function, Number, Operand, Passage, Scope, Term, Topic, Work};
use crate::units::unit::YEAR;

/// A zone, with the head at its upper end, its retention, and the head of its lowest pump.
struct Zone {
    laid: Laid,
    head: Term,
    retention: Option<Term>,
    pump_head: Option<Term>,
}

/// Gives the flow at the outlet too.
pub(super) fn design(desk: &mut Desk<'_>, brief: &Brief<'_>) -> Result<(Vec<Laid>, Works, Term), Diagnostics> {
    let (scope, mut works, start) = (&brief.scope, Works::default(), desk.mark());
    let usual = if brief.system == System::Pressure { FlowMethod::Probabilistic } else { FlowMethod::Rational };
    let method = desk.setting(scope, Topic::FlowMethod, &brief.stated.method, usual);
    let outflow = brief.dwellings.map_or(brief.outflow.max, |all| pumped(desk, brief, method, (scope, all)));
    dwelling::sump(desk, brief);
    if brief.system.has_septic_tanks() {
        dwelling::septic_tank(desk, brief, &mut works);
    }
    works.passages[0] = desk.since(start);
    let flow = |reach: usize| {
        let (own, start) = (&brief.loads[reach], desk.mark());
        let flow = brief
            .of_reach(desk, reach, &reach::FLOW)
            .unwrap_or_else(|| pumped(desk, brief, method, (&own.scope, own.served)));
        (flow, desk.since(start))
    };
    let flows: Vec<(Term, Passage)> = brief.each().map(flow).collect();

    let [least, slowest, rating] =
        [&sewer::LEAST_SIZE, &sewer::LEAST_VELOCITY, &sewer::PUMP_HEAD].map(|own| brief.setting(desk, own));
    let demand =
        Demand { shutoff_pressure: pressure::<f64>(rating.value(), brief.liquid.density.value()), ..Demand::default() };
    let mut sizes = Sizes::smallest(desk, brief, demand, |_| [least.value(), f64::INFINITY])?;
    for (reach, (flow, _)) in flows.iter().enumerate() {
        sizes.take_largest(reach, |pipe| velocity(flow.value(), pipe.bore()), slowest.value(), line::VELOCITY.format);
    }
    let (mut zones, last) = (Vec::<Zone>::new(), brief.loads.len() - 1);
    for reach in brief.each().rev() {
        let below = brief.stated.reaches[reach].downstream.map(|next| &zones[last - next]);
        let zone = zone(desk, brief, (reach, &sizes), flows[reach].clone(), below, &mut works);
        zones.push(zone);
    }
    zones.reverse();

    let start = desk.mark();
    let head = desk.step(
        scope,
        &reach::PUMP_HEAD,
        Expr::greatest([0.0.into()].into_iter().chain(zones.iter().filter_map(|zone| zone.pump_head.map(Expr::from)))),
        Work::Definition,
    );
    let efficiency = brief.setting(desk, &sewer::PUMP_EFFICIENCY);
    works.energy = brief.outflow.mean.map(|mean| {
        let power = hydraulic_power(brief.liquid.density, mean, head) / efficiency;
        desk.step(scope, &sewer::ENERGY, power * Term::measure(1.0, YEAR), Work::Estimating)
    });
    works.passages[1] = desk.since(start);
    brief.at_dwellings(
        &mut works,
        if brief.system == System::Pressure { Item::GrinderPump } else { Item::EffluentPump },
    );
    Ok((zones.into_iter().map(|zone| zone.laid).collect(), works, outflow))
}

/// The flow of so many dwellings' pumps, and the peak of any concentrated discharge.
fn pumped(desk: &mut Desk<'_>, brief: &Brief<'_>, method: FlowMethod, (scope, dwellings): (&Scope, Term)) -> Term {
    let one = brief.setting(desk, &sewer::PUMP_FLOW);
    let of_pumps = match method {
        _ if dwellings.value() == 0.0 => None,
        FlowMethod::Probabilistic => {
            let running = desk.lookup(
                scope,
                &reach::RUNNING,
                pumps_running(dwellings.value()),
                Work::Practice.into(),
                dwellings.value(),
            );
            desk.rest(running, [dwellings]);
            Some(running * one)
        }
        FlowMethod::Rational => {
            let [each, base] = [&sewer::FLOW_PER_DWELLING, &sewer::BASE_FLOW].map(|own| brief.setting(desk, own));
            Some(Expr::greatest([each * dwellings + base, one.into()]))
        }
    };
    let peak = desk.find(scope, &reach::CONCENTRATED).zip(desk.find(scope, &demand::HARMON));
    desk.step(
        scope,
        &reach::FLOW,
        Expr::sum(of_pumps.into_iter().chain(peak.map(|(mean, factor)| factor * mean))),
        Work::Practice,
    )
}

fn zone(
    desk: &mut Desk<'_>,
    brief: &Brief<'_>,
    (reach, sizes): (usize, &Sizes),
    (flow, of_flow): (Term, Passage),
    below: Option<&Zone>,
    works: &mut Works,
) -> Zone {
    let (own, start) = (&brief.loads[reach], desk.mark());
    let (scope, length, section) = (&own.scope, own.length, sizes.section(desk, brief, reach));
    let ([top, bottom], depth) = (brief.ends(reach), brief.setting(desk, &sewer::DEPTH));
    let ([velocity, loss], factor) = brief.full(desk, reach, flow, section.bore);
    brief.check_slow(desk, reach, velocity);
    brief.check_fast(desk, velocity);
    if let Some(factor) = factor.filter(|_| brief.system.has_septic_tanks()) {
        desk.step(scope, &reach::CAMP, settling_velocity(factor), Work::Mapas.at("2.3.1"));
    }
    let stated_crest = brief.of_reach(desk, reach, &reach::HIGHEST);
    let crest = stated_crest
        .unwrap_or_else(|| desk.step(scope, &reach::HIGHEST, Expr::greatest([top, bottom]) - depth, Work::Geometry));
    let outlet = below.map(|next| next.head).or_else(|| brief.optional(desk, &sewer::OUTLET_LEVEL)).unwrap_or(bottom);
    let lower = desk.step(scope, &reach::LOWER_HEAD, outlet, Work::Energy);
    // A crest within the zone must be cleared with the zone's whole loss still to come.
    let is_within = crest.value() > top.value().max(bottom.value()) - depth.value() + 1e-9;
    let needed =
        if is_within { Expr::greatest([lower, crest]) + loss } else { Expr::greatest([lower + loss, crest.into()]) };
    let head = desk.step(scope, &reach::UPPER_HEAD, needed, Work::Energy);
    let pump_head = own.dwellings.filter(|count| count.value() > 0.0).map(|_| {
        let lowest = brief.of_reach(desk, reach, &reach::LOWEST).unwrap_or_else(|| {
            let below_ground = brief.setting(desk, &sewer::SERVICE_DEPTH);
            desk.step(scope, &reach::LOWEST, Expr::least([top, bottom]) - below_ground, Work::Geometry)
        });
        let needed = brief.optional(desk, &sewer::SERVICE_LOSS).into_iter().fold(head - lowest, |sum, loss| sum + loss);
        let (needed, rating) =
            (desk.step(scope, &reach::PUMP_HEAD, needed, Work::Energy), brief.setting(desk, &sewer::PUMP_HEAD));
        desk.check(&rule::HOUSE_PUMP_HEAD, needed, rating);
        needed
    });
    let retention = own.flows.mean.filter(|mean| mean.value() > 0.0).map(|mean| {
        let here = circle_area::<Term>(section.bore) * length / mean;
        let whole = below.and_then(|next| next.retention).into_iter().fold(here, |sum, beyond| sum + beyond);
        let whole = desk.step(scope, &reach::RETENTION, whole, Work::Continuity);
        brief
            .optional(desk, &sewer::RETENTION)
            .into_iter()
            .for_each(|most| desk.check(&rule::SEWER_RETENTION, whole, most));
        whole
    });
    let spacing = brief.setting(desk, &sewer::SPACING);
    let clean_outs = desk.step(scope, &reach::CLEAN_OUTS, (length / spacing).apply(Function::Ceil), Work::Practice);
    works.add(Item::CleanOut, sizes.size(reach), clean_outs.value(), reach);
    let rises = |reach: usize| brief.ends(reach).is_sorted_by(|upper, lower| upper.value() < lower.value());
    let is_summit =
        top.value() > bottom.value() && brief.stated.reaches[reach].upstream.iter().any(|before| rises(*before));
    works.add(Item::AirValve, None, f64::from(is_summit) + f64::from(is_within), reach);

    let (density, lowest_pipe) = (brief.liquid.density, Expr::least([top, bottom]) - depth);
    let working = desk.step(scope, &line::WORKING_PRESSURE, pressure(head - lowest_pipe, density), Work::Hydrostatics);
    let passage = desk.since(start);
    let (strength, wall) = sizes.wall(desk, brief, (reach, section), |desk| {
        let rating = brief.setting(desk, &sewer::PUMP_HEAD);
        let shutoff = desk.step(scope, &line::SHUTOFF_PRESSURE, pressure(rating, density), Work::Hydrostatics);
        let greatest = desk.step(scope, &line::GREATEST_PRESSURE, Expr::greatest([working, shutoff]), Work::Practice);
        Some(Load {
            working,
            shutoff,
            greatest,
            lowest: None,
            lasting_vacuum: None,
            temperature: brief.liquid.temperature,
        })
    });
    let laid = Laid {
        section,
        strength,
        flow,
        velocity: Some(velocity),
        head_loss: Some(loss),
        working_pressure: Some(working),
        depth,
        invert: vec![(0.0, top.value() - depth.value()), (length.value(), bottom.value() - depth.value())],
        grade: Some([head, lower].map(Term::value)),
        passages: vec![of_flow, passage],
        wall,
    };
    Zone { laid, head, retention, pump_head }
}
