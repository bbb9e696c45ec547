//! A vacuum line's profile: it falls at the least slope, and is lifted back to its usual depth.

use super::Brief;
use crate::design::{Desk, Section};
use crate::glossary::{reach, rule, sewer, validity};
use crate::reference::sewers::vacuum_line;
use crate::sheet::{Expr, Function, Operand, Source, Term, Work};

const RULES: Source = Work::Mapas.at("2.2.3.2");
/// More teeth than this in one reach are not drawn.
const MOST_DRAWN: f64 = 2000.0;

/// One reach's teeth.
#[derive(Clone, Debug)]
pub(super) struct Teeth {
    pub lifts: Term,
    pub static_loss: Term,
    pub mean_depth: Term,
    /// Distances along it, each with the invert's depth.
    pub depths: Vec<(f64, f64)>,
    end: End,
}

/// How a reach leaves the line for the next.
#[derive(Clone, Copy, Debug)]
struct End {
    depth: Term,
    since_lift: Term,
    /// How far it has been sinking.
    sinking: Option<Term>,
    /// The lifts of its last series. `None` where there has been no lift.
    series: Option<f64>,
}

fn after(own: Expr, before: Option<Term>) -> Expr {
    before.map_or(own.clone(), |before| before + own)
}

/// What a lift costs beyond the pipe's own bore.
fn beyond(height: Term, bore: Term) -> Expr {
    Expr::greatest([height - bore, 0.0.into()])
}

pub(super) fn lay(desk: &mut Desk<'_>, brief: &Brief<'_>, reach: usize, section: Section, above: &[&Teeth]) -> Teeth {
    let (scope, length, usual) =
        (&brief.loads[reach].scope, brief.loads[reach].length, brief.setting(desk, &sewer::DEPTH));
    let height =
        desk.lookup(scope, &reach::LIFT_HEIGHT, vacuum_line(section.size().value()).lift, Work::Airvac.into(), "");
    let ends = || above.iter().map(|teeth| teeth.end);
    let upper = desk.step(
        scope,
        &reach::UPPER_DEPTH,
        Expr::greatest([usual].into_iter().chain(ends().map(|end| end.depth))),
        Work::Geometry,
    );
    let sinking = ends().filter_map(|end| end.sinking).max_by(Term::by_value);
    let lifted =
        ends().filter(|end| end.series.is_some()).min_by(|one, other| one.since_lift.by_value(&other.since_lift));
    let since = lifted.map(|end| end.since_lift).or(ends().map(|end| end.since_lift).max_by(Term::by_value));
    let (ground, least) = (brief.ground_slope(desk, reach), brief.setting(desk, &sewer::LEAST_SLOPE));
    let rate = desk.step(scope, &reach::DEEPENING, least - ground, RULES);
    if let Some(lifts) = brief.of_reach(desk, reach, &reach::LIFTS) {
        return as_stated(desk, brief, reach, [upper, rate], [lifts, height, section.bore]);
    }
    let sinks = rate.value() > 1e-9;
    let spaced = sinks.then(|| {
        let run = desk.validity(&validity::LIFT_RUN);
        let first = Expr::least([(usual + height - upper) / rate, sinking.map_or(run.into(), |done| run - done)]);
        let first = desk.step(scope, &reach::FIRST_LIFT, Expr::greatest([first, 0.0.into()]), Work::Practice);
        [first, desk.step(scope, &reach::LIFT_SPACING, Expr::least([run.into(), height / rate]), Work::Practice)]
    });
    let count = spaced.map_or(0.0.into(), |[first, spacing]| {
        Expr::greatest([((length - first) / spacing).apply(Function::Floor) + 1.0, 0.0.into()])
    });
    let lifts = desk.step(scope, &reach::LIFTS, count, Work::Practice);
    desk.read_between(lifts, rate, if sinks { [1e-9, f64::INFINITY] } else { [f64::NEG_INFINITY, 1e-9] });
    let teeth = match spaced.filter(|_| lifts.value() > 0.0) {
        Some(spaced) => {
            let start = Start { depth: upper, since, series: lifted.and_then(|end| end.series) };
            with_lifts(desk, brief, reach, start, [rate, lifts, section.bore], spaced)
        }
        None => {
            let lower = desk.step(
                scope,
                &reach::LOWER_DEPTH,
                Expr::greatest([upper + rate * length, usual.into()]),
                Work::Geometry,
            );
            let since_lift = desk.step(scope, &reach::SINCE_LIFT, after(length.into(), since), Work::Geometry);
            let sinking =
                sinks.then(|| desk.step(scope, &reach::SINKING_RUN, after(length.into(), sinking), Work::Geometry));
            let level_from = ((usual.value() - upper.value()) / rate.value()).min(length.value());
            let knee = (rate.value() < 0.0).then_some((level_from, lower.value()));
            Teeth {
                lifts,
                static_loss: desk.step(scope, &reach::STATIC_LOSS, 0.0, Work::Practice),
                mean_depth: desk.step(scope, &reach::MEAN_DEPTH, (upper + lower) / 2.0, Work::Estimating),
                depths: [(0.0, upper.value())]
                    .into_iter()
                    .chain(knee)
                    .chain([(length.value(), lower.value())])
                    .collect(),
                end: End { depth: lower, since_lift, sinking, series: lifted.and_then(|end| end.series) },
            }
        }
    };
    let span = if lifts.value() > 0.0 { [1.0, f64::INFINITY] } else { [0.0; 2] };
    [teeth.static_loss, teeth.mean_depth, teeth.end.depth, teeth.end.since_lift]
        .into_iter()
        .for_each(|of| desk.read_between(of, lifts, span));
    teeth
}

/// How the line arrives.
struct Start {
    depth: Term,
    since: Option<Term>,
    series: Option<f64>,
}

fn with_lifts(
    desk: &mut Desk<'_>,
    brief: &Brief<'_>,
    reach: usize,
    start: Start,
    [rate, lifts, bore]: [Term; 3],
    [first, spacing]: [Term; 2],
) -> Teeth {
    let (scope, length, usual) =
        (&brief.loads[reach].scope, brief.loads[reach].length, brief.setting(desk, &sewer::DEPTH));
    let first_height = desk.step(scope, &reach::FIRST_HEIGHT, start.depth + rate * first - usual, Work::Geometry);
    let next_height = desk.step(scope, &reach::NEXT_HEIGHT, rate * spacing, Work::Geometry);
    let loss = beyond(first_height, bore) + (lifts - 1.0) * beyond(next_height, bore);
    let static_loss = desk.step(scope, &reach::STATIC_LOSS, loss, Work::Practice);
    let since_lift = desk.step(scope, &reach::SINCE_LIFT, length - first - (lifts - 1.0) * spacing, Work::Geometry);
    let lower = desk.step(scope, &reach::LOWER_DEPTH, usual + rate * since_lift, Work::Geometry);
    let mean_depth = desk.step(scope, &reach::MEAN_DEPTH, usual + next_height / 2.0, Work::Estimating);

    let approach = desk.step(scope, &reach::APPROACH, after(first.into(), start.since), Work::Geometry);
    let [apart, ahead] = [&validity::LIFT_SPACING, &validity::LIFT_APPROACH].map(|bound| desk.validity(bound));
    let (is_close, several) = (spacing.value() < ahead.value(), lifts.value() > 1.0);
    let joined = start.series.filter(|_| approach.value() < ahead.value());
    if several {
        desk.check(&rule::LIFT_SPACING, spacing, apart);
    }
    if joined.is_some() {
        desk.check(&rule::LIFT_SPACING, approach, apart);
    } else if is_close && several {
        desk.check(&rule::LIFT_APPROACH, approach, ahead);
    }
    let own = if is_close { lifts.into() } else { Expr::from(1.0) };
    let series = joined.into_iter().fold(own, |sum, before| sum + before);
    let carried = if is_close || !several { series.value() } else { 1.0 };
    if series.value() > 1.0 {
        let series = desk.step(scope, &reach::SERIES, series, RULES);
        desk.check_validity(&rule::LIFT_SERIES, series, &validity::LIFT_SERIES);
    }
    let next = brief.stated.reaches[reach].downstream;
    if next.is_some_and(|next| brief.stated.reaches[next].upstream.len() > 1) {
        desk.check_validity(&rule::LIFT_TO_BRANCH, since_lift, &validity::LIFT_TO_BRANCH);
    }
    let tooth = |number: u32| {
        let (along, height) =
            (first.value() + f64::from(number) * spacing.value(), if number == 0 { first_height } else { next_height });
        [(along, usual.value() + height.value()), (along, usual.value())]
    };
    let teeth = (0..lifts.value().min(MOST_DRAWN) as u32).flat_map(tooth);
    let depths =
        [(0.0, start.depth.value())].into_iter().chain(teeth).chain([(length.value(), lower.value())]).collect();
    Teeth {
        lifts,
        static_loss,
        mean_depth,
        depths,
        end: End { depth: lower, since_lift, sinking: Some(since_lift), series: Some(carried) },
    }
}

/// The lifts of a profile that was drawn elsewhere, each of the full height. They are drawn evenly spaced.
fn as_stated(
    desk: &mut Desk<'_>,
    brief: &Brief<'_>,
    reach: usize,
    [upper, rate]: [Term; 2],
    [lifts, height, bore]: [Term; 3],
) -> Teeth {
    let (scope, length, usual) =
        (&brief.loads[reach].scope, brief.loads[reach].length, brief.setting(desk, &sewer::DEPTH));
    let lower = Expr::greatest([upper + rate * length - lifts * height, usual.into()]);
    let lower = desk.step(scope, &reach::LOWER_DEPTH, lower, Work::Geometry);
    let deepest = desk.step(scope, &sewer::GREATEST_DEPTH, usual + height, Work::Practice);
    desk.check(&rule::LIFTS_STATED, lower, deepest);
    let static_loss = desk.step(scope, &reach::STATIC_LOSS, lifts * beyond(height, bore), Work::Practice);
    let mean_depth = desk.step(scope, &reach::MEAN_DEPTH, usual + height / 2.0, Work::Estimating);
    let tooth = |number: u32| {
        [height.value(), 0.0].map(|deeper| (length.value() * f64::from(number) / lifts.value(), usual.value() + deeper))
    };
    let teeth = (1..=lifts.value().min(MOST_DRAWN) as u32).flat_map(tooth);
    let depths = [(0.0, upper.value())].into_iter().chain(teeth).chain([(length.value(), lower.value())]).collect();
    Teeth {
        lifts,
        static_loss,
        mean_depth,
        depths,
        end: End { depth: lower, since_lift: length, sinking: None, series: None },
    }
}
