//! A sewer that carries the effluent of septic tanks. It may sag and run full, so long as its grade line stays under
//! every tank's outlet.

use super::channel::{free_flow, normal};
use super::pipes::{Sizes, Want};
use super::{Brief, Laid, Works, dwelling};
use crate::design::Desk;
use crate::design::selection::Demand;
use crate::diagnostic::Diagnostics;
use crate::glossary::{reach, rule, sewer, validity};
use crate::keyed::keyed;
use crate::project::Junction;
use crate::reference::Item;
use crate::sheet::{Alternative, Choice, Expr, Function, Operand, Origin, Reason, Term, Topic, Work};

/// In m. A reach that loses less is not what backs the sewer up.
const WORTH_ENLARGING: f64 = 0.02;

keyed! {
    pub enum Regime {
        Free = "free-surface",
        Surcharged = "surcharged",
    }
}

/// A reach, with the head at its upper end and the least of its margins.
struct Graded {
    laid: Laid,
    head: Term,
    margin: [Term; 2],
}

pub(super) fn design(desk: &mut Desk<'_>, brief: &Brief<'_>) -> Result<(Vec<Laid>, Works), Diagnostics> {
    let (least, depth) = (brief.setting(desk, &sewer::LEAST_SIZE).value(), brief.setting(desk, &sewer::DEPTH));
    let invert = |(own, ground): (&Junction, &Term)| {
        let scope = brief.scope.member("node", &own.id);
        desk.optional(&scope, &own.invert)
            .unwrap_or_else(|| desk.step(&scope, &reach::INVERT, *ground - depth, Work::Geometry))
    };
    let inverts: Vec<Term> = brief.stated.junctions.iter().zip(&brief.grounds).map(invert).collect();
    let sizes = Sizes::smallest(desk, brief, Demand::default(), |_| [least, f64::INFINITY])?;
    let (laid, mut works) = sizes.settle(desk, brief, |desk, sizes| {
        let (mut graded, mut works, mut wants) = (Vec::<Graded>::new(), Works::default(), Vec::new());
        let last = brief.loads.len() - 1;
        for reach in brief.each().rev() {
            let below = brief.stated.reaches[reach].downstream.map(|next| graded[last - next].head);
            let below = below.or_else(|| brief.optional(desk, &sewer::OUTLET_LEVEL));
            graded.push(grade(desk, brief, (reach, sizes), (&inverts, below), &mut works, &mut wants));
        }
        graded.reverse();
        for (reach, own) in graded.iter().enumerate().filter(|(_, own)| own.margin[0].value() < own.margin[1].value()) {
            let loss = |reach: &usize| graded[*reach].laid.head_loss.map_or(0.0, Term::value);
            let backing = brief.stated.path(reach).take_while(|next| loss(next) > 0.0);
            let worst = backing
                .filter(|next| sizes.can_grow(*next) && loss(next) > WORTH_ENLARGING)
                .max_by(|one, other| loss(one).total_cmp(&loss(other)));
            wants.extend(worst.map(|reach| Want { reach, reason: Reason::BacksUp, figures: own.margin }));
        }
        ((Vec::from_iter(graded.into_iter().map(|own| own.laid)), works), wants)
    });
    // A summit traps air.
    for (reach, own) in brief.stated.reaches.iter().enumerate() {
        let falls = |reach: usize| {
            brief.stated.reaches[reach].ends.map(|end| inverts[end].value()).is_sorted_by(|upper, lower| upper > lower)
        };
        works.add(
            Item::AirValve,
            None,
            f64::from(falls(reach) && own.upstream.iter().any(|before| !falls(*before))),
            reach,
        );
    }
    works.passages[0] = dwelling::septic_tank(desk, brief, &mut works);
    Ok((laid, works))
}

fn grade(
    desk: &mut Desk<'_>,
    brief: &Brief<'_>,
    (reach, sizes): (usize, &Sizes),
    (inverts, below): (&[Term], Option<Term>),
    works: &mut Works,
    wants: &mut Vec<Want>,
) -> Graded {
    let (own, start) = (&brief.loads[reach], desk.mark());
    let (scope, length, section) = (&own.scope, own.length, sizes.section(desk, brief, reach));
    let (bore, [top, bottom], ends) = (section.bore, brief.ends(reach), brief.stated.reaches[reach].ends);
    let [upper, lower] = [(&reach::UPPER_INVERT, ends[0]), (&reach::LOWER_INVERT, ends[1])]
        .map(|(quantity, end)| desk.step(scope, quantity, inverts[end], Work::Geometry));
    let depth = desk.step(scope, &reach::MEAN_DEPTH, ((top - upper) + (bottom - lower)) / 2.0, Work::Geometry);
    let cover = desk.step(scope, &sewer::COVER, Expr::least([top - upper, bottom - lower]) - bore, Work::Geometry);
    let least_cover = brief.setting(desk, &sewer::COVER);
    desk.check(&rule::SEWER_COVER, cover, least_cover);
    let slope = desk.step(scope, &reach::SLOPE, (upper - lower) / length, Work::Geometry);
    let flush = brief.flush(desk, reach, section);
    let flow = brief.design_flow(desk, reach, flush);
    let full = (slope.value() > 0.0).then(|| brief.full_flow(desk, reach, bore, slope));
    let overrun = full.filter(|full| flow.value() > full.value());
    wants.extend(overrun.map(|full| Want { reach, reason: Reason::OverCapacity, figures: [flow, full] }));
    let (ample, crown) = (full.filter(|_| overrun.is_none()), lower + bore);
    let free = ample.filter(|_| below.is_none_or(|below| below.value() <= crown.value()));
    let regime = if free.is_some() { Regime::Free } else { Regime::Surcharged };
    desk.choose(Choice::new(scope, Topic::Regime, Alternative::word(regime), Origin::Designed(Work::Practice.into())));
    let at_least = |level: Expr| Expr::greatest([level].into_iter().chain(below.map(Expr::from)));
    let over = |invert: Term, water: Option<Term>| water.map_or(invert.into(), |water| invert + water);
    let (velocity, loss, [lower_head, upper_head]) = if let Some(full) = free {
        let (water, velocity) = free_flow(desk, scope, bore, [flow, full]);
        let heads = [(&reach::LOWER_HEAD, lower), (&reach::UPPER_HEAD, upper)];
        (
            velocity,
            None,
            heads.map(|(quantity, invert)| desk.step(scope, quantity, at_least(over(invert, water)), Work::Practice)),
        )
    } else {
        let water = ample.map_or(Some(bore), |full| normal(desk, scope, bore, [flow, full]).map(|[depth, _]| depth));
        let ([velocity, loss], _) = brief.full(desk, reach, flow, bore);
        let lower_head = desk.step(scope, &reach::LOWER_HEAD, at_least(crown.clone()), Work::Practice);
        let upper_head =
            desk.step(scope, &reach::UPPER_HEAD, Expr::greatest([lower_head + loss, over(upper, water)]), Work::Energy);
        (velocity, Some(loss), [lower_head, upper_head])
    };
    // Its regime holds only while these stay on their sides.
    let side = |is_above: bool, bound: f64| if is_above { [bound, f64::INFINITY] } else { [f64::NEG_INFINITY, bound] };
    let bounds = [Some((slope, 0.0)), below.map(|below| (below, crown.value())), full.map(|full| (flow, full.value()))];
    for (term, bound) in bounds.into_iter().flatten() {
        [velocity, lower_head, upper_head]
            .into_iter()
            .for_each(|of| desk.read_between(of, term, side(term.value() > bound, bound)));
    }
    brief.check_slow(desk, reach, velocity);
    brief.check_fast(desk, velocity);
    let margin = margins(desk, brief, reach, [upper_head, lower_head]);
    let spacing = brief.setting(desk, &sewer::SPACING);
    let clean_outs = desk.step(scope, &reach::CLEAN_OUTS, (length / spacing).apply(Function::Ceil), Work::Practice);
    works.add(Item::CleanOut, sizes.size(reach), clean_outs.value(), reach);
    let (passage, (strength, wall)) = (desk.since(start), sizes.wall(desk, brief, (reach, section), |_| None));
    let laid = Laid {
        section,
        strength,
        flow,
        velocity: Some(velocity),
        head_loss: loss,
        working_pressure: None,
        depth,
        invert: vec![(0.0, upper.value()), (length.value(), lower.value())],
        grade: Some([upper_head, lower_head].map(Term::value)),
        passages: vec![passage],
        wall,
    };
    Graded { laid, head: upper_head, margin }
}

/// Checks the grade line against the ground and each tank, and gives the worst margin with its limit. Ground and grade
/// line are straight, so a reach's two ends stand for every tank that is not surveyed.
fn margins(desk: &mut Desk<'_>, brief: &Brief<'_>, reach: usize, [upper, lower]: [Term; 2]) -> [Term; 2] {
    let (own, [top, bottom]) = (&brief.loads[reach], brief.ends(reach));
    let freeboard =
        desk.step(&own.scope, &reach::FREEBOARD, Expr::least([top - upper, bottom - lower]), Work::Geometry);
    let (none, least) = (desk.validity(&validity::NO_MARGIN), brief.setting(desk, &sewer::MARGIN));
    desk.check(&rule::UNDER_GROUND, freeboard, none);
    let mut margins = Vec::new();
    for tank in brief.stated.tanks.iter().filter(|tank| tank.reach == reach) {
        let scope = brief.scope.member("tank", &tank.id).about(&tank.id);
        let [along, level] = [&tank.chainage, &tank.level].map(|given| desk.input(&scope, given));
        margins.push(desk.step(
            &scope,
            &reach::MARGIN,
            level - (upper + (lower - upper) * (along / own.length)),
            Work::Geometry,
        ));
    }
    let unsurveyed = own.dwellings.is_some_and(|count| count.value() > margins.len() as f64);
    let formula = brief.of_reach(desk, reach, &reach::LOWEST).map(|lowest| lowest - Expr::greatest([upper, lower]));
    let formula = formula.or_else(|| unsurveyed.then(|| freeboard - brief.setting(desk, &sewer::SERVICE_DEPTH)));
    margins.extend(formula.map(|formula| desk.step(&own.scope, &reach::MARGIN, formula, Work::Geometry)));
    margins.iter().for_each(|margin| desk.check(&rule::TANK_OUTLET, *margin, least));
    let slack = |[margin, limit]: &[Term; 2]| margin.value() - limit.value();
    margins
        .into_iter()
        .map(|margin| [margin, least])
        .fold([freeboard, none], |worst, next| if slack(&next) < slack(&worst) { next } else { worst })
}
