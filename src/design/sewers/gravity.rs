//! A conventional sewer: each reach as shallow as its cover, its slope and the reaches above it allow.

use super::channel::free_flow;
use super::pipes::{Sizes, Want};
use super::{Brief, Laid, Works};
use crate::design::Desk;
use crate::design::selection::Demand;
use crate::diagnostic::Diagnostics;
use crate::formulas::sewer::required_bore;
use crate::glossary::{reach, rule, sewer};
use crate::keyed::keyed;
use crate::reference::Item;
use crate::sheet::{Expr, Function, Operand, Reason, Term, Work};

pub(super) fn design(desk: &mut Desk<'_>, brief: &Brief<'_>) -> Result<(Vec<Laid>, Works), Diagnostics> {
    let least = brief.setting(desk, &sewer::LEAST_SIZE).value();
    let sizes = Sizes::smallest(desk, brief, Demand::default(), |_| [least, f64::INFINITY])?;
    Ok(sizes.settle(desk, brief, |desk, sizes| {
        let (mut laid, mut lowers, mut works, mut wants) = (Vec::new(), Vec::new(), Works::default(), Vec::new());
        for reach in brief.each() {
            let (own, lower) = lay(desk, brief, (reach, sizes), (&laid, &lowers), &mut works, &mut wants);
            laid.push(own);
            lowers.push(lower);
        }
        let deepest = brief.stated.last_reaches().map(|last| lowers[last].value()).fold(0.0, f64::max);
        works.add(Item::Manhole, None, 1.0, None);
        works.add(Item::ManholeDepth, None, deepest - brief.setting(desk, &sewer::MANHOLE_DEPTH).value(), None);
        ((laid, works), wants)
    }))
}

/// Gives the depth of its lower end too.
fn lay(
    desk: &mut Desk<'_>,
    brief: &Brief<'_>,
    (reach, sizes): (usize, &Sizes),
    (laid, lowers): (&[Laid], &[Term]),
    works: &mut Works,
    wants: &mut Vec<Want>,
) -> (Laid, Term) {
    let (own, start) = (&brief.loads[reach], desk.mark());
    let (scope, length, section) = (&own.scope, own.length, sizes.section(desk, brief, reach));
    let (bore, ground_slope, least_slope) =
        (section.bore, brief.ground_slope(desk, reach), brief.setting(desk, &sewer::LEAST_SLOPE));
    let shallowest = brief.setting(desk, &sewer::COVER) + bore;
    // A larger pipe starts with its crown level with that of the smaller.
    let arriving = brief.stated.reaches[reach].upstream.iter().map(|before| match laid[*before].section.bore {
        other if other.value() < bore.value() => lowers[*before] + (bore - other),
        _ => lowers[*before].into(),
    });
    let arriving = Expr::greatest([shallowest.clone()].into_iter().chain(arriving));
    let slope =
        brief.of_reach(desk, reach, &reach::SLOPE).inspect(|slope| desk.check(&rule::SEWER_SLOPE, *slope, least_slope));
    let slope = slope.unwrap_or_else(|| {
        let recovering = if brief.is_head(reach) {
            ground_slope.into()
        } else {
            ground_slope - (arriving.clone() - shallowest.clone()) / length
        };
        desk.step(scope, &reach::SLOPE, Expr::greatest([least_slope.into(), recovering]), Work::Practice)
    });
    let rise = || (ground_slope - slope) * length;
    let upper = desk.step(scope, &reach::UPPER_DEPTH, Expr::greatest([arriving, shallowest + rise()]), Work::Geometry);
    let lower = desk.step(scope, &reach::LOWER_DEPTH, upper - rise(), Work::Geometry);
    let depth = desk.step(scope, &reach::MEAN_DEPTH, (upper + lower) / 2.0, Work::Geometry);
    let deepest = brief.setting(desk, &sewer::GREATEST_DEPTH);
    desk.check(&rule::SEWER_DEPTH, if upper.value() > lower.value() { upper } else { lower }, deepest);
    let [top, bottom] = brief.ends(reach);
    let inverts = [(&reach::UPPER_INVERT, top - upper), (&reach::LOWER_INVERT, bottom - lower)];
    let inverts = inverts.map(|(quantity, level)| desk.step(scope, quantity, level, Work::Geometry).value());

    let (full, flush) = (brief.full_flow(desk, reach, bore, slope), brief.flush(desk, reach, section));
    let flow = brief.design_flow(desk, reach, flush);
    desk.check(&rule::CHANNEL_CAPACITY, flow, full);
    wants.extend((flow.value() > full.value()).then_some(Want {
        reach,
        reason: Reason::OverCapacity,
        figures: [flow, full],
    }));
    let peak = if brief.stated.reaches[reach].givens.get(&reach::FLOW).is_some() { flow } else { own.flows.max };
    desk.step(scope, &reach::CAPACITY_SHARE, peak / full, Work::Definition);
    desk.step(scope, &reach::LEAST_BORE, required_bore(bore, peak, full), Work::Manning);
    let (water, velocity) = free_flow(desk, scope, bore, [flow, full]);
    brief.check_fast(desk, velocity);
    // At its least flow, unless that is the same flush.
    let least = own.flows.min.zip(flush).filter(|(min, flush)| flow.value() > min.value().max(flush.value())).map(
        |(min, flush)| {
            let scope = scope.part("least").being(Least::Flow);
            let flow = desk.step(&scope, &reach::FLOW, Expr::greatest([min, flush]), Work::Practice);
            free_flow(desk, &scope, bore, [flow, full]).1
        },
    );
    let slowest = brief.setting(desk, &sewer::LEAST_VELOCITY);
    desk.check(&rule::SEWER_SLOW, least.unwrap_or(velocity), slowest);

    let (spacing, usual) = (brief.setting(desk, &sewer::SPACING), brief.setting(desk, &sewer::MANHOLE_DEPTH));
    let manholes = desk.step(scope, &reach::MANHOLES, (length / spacing).apply(Function::Ceil), Work::Practice);
    let beyond = |depth: Term| Expr::greatest([depth - usual, 0.0.into()]);
    let extra =
        desk.step(scope, &reach::EXTRA_DEPTH, beyond(upper) + (manholes - 1.0) * beyond(depth), Work::Estimating);
    works.add(Item::Manhole, None, manholes.value(), reach);
    works.add(Item::ManholeDepth, None, extra.value(), reach);
    let (passage, (strength, wall)) = (desk.since(start), sizes.wall(desk, brief, (reach, section), |_| None));
    let laid = Laid {
        section,
        strength,
        flow,
        velocity: Some(velocity),
        head_loss: None,
        working_pressure: None,
        depth,
        invert: vec![(0.0, inverts[0]), (length.value(), inverts[1])],
        grade: Some(inverts.map(|invert| invert + water.unwrap_or(bore).value())),
        passages: vec![passage],
        wall,
    };
    (laid, lower)
}

keyed! {
    /// The key names it in the wording.
    pub enum Least {
        Flow = "least-flow",
    }
}
