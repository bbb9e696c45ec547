//! A vacuum sewer's pits and lines, and the losses on every path to its station.

use super::loads::along_paths;
use super::pipes::{Sizes, Want};
use super::sawtooth::{self, Teeth};
use super::{Brief, Laid, Works, vacuum_station};
use crate::design::selection::Demand;
use crate::design::wall::strength::Load;
use crate::design::{Desk, Section};
use crate::diagnostic::Diagnostics;
use crate::formulas::fluid::pressure;
use crate::formulas::sewer::two_phase_loss;
use crate::glossary::{line, reach, rule, sewer, vacuum};
use crate::reference::Item;
use crate::reference::sewers::{VACUUM_LINES, vacuum_line};
use crate::sheet::{Expr, Function, Operand, Passage, Reason, Source, Term, Work};

const OF_PITS: Source = Work::Mapas.at("1.1.1");
const OF_SIZES: Source = Work::Mapas.at("2.2.3.1");
/// Ground that falls more than this needs no vacuum to move the water.
const STEEP: f64 = 0.02;
/// In m: a longer line has a valve halfway.
const LONGEST_UNVALVED: f64 = 450.0;

/// A reach, on the way down.
struct Run {
    laid: Laid,
    teeth: Teeth,
    friction: Term,
    /// The length of its size that ends with it, where that size has a limit.
    in_size: Option<Term>,
}

/// Gives the head of the path that loses most too.
pub(super) fn design(desk: &mut Desk<'_>, brief: &Brief<'_>) -> Result<(Vec<Laid>, Works, usize), Diagnostics> {
    let (scope, start) = (&brief.scope, desk.mark());
    let [volume, cycle, one_valve, vacuum] =
        [&sewer::VALVE_VOLUME, &sewer::VALVE_CYCLE, &sewer::VALVE_FLOW, &sewer::VACUUM]
            .map(|own| brief.setting(desk, own));
    let capacity = desk.step(scope, &vacuum::VALVE_CAPACITY, volume / cycle, Work::Mapas.at("2.2"));
    // Two valves are rated for what one passes at its fastest.
    let most = desk.step(
        scope,
        &vacuum::GREATEST_PIT_FLOW,
        Expr::least([Expr::from(2.0) * one_valve, capacity.into()]),
        OF_PITS,
    );
    let peak = brief.dwelling_peak(desk);
    if let Some(dwellings) = brief.dwellings {
        let least = brief.setting(desk, &sewer::LEAST_CONNECTIONS);
        desk.check(&rule::CONNECTIONS, dwellings, least);
    }
    let (of_dwellings, mut works) = (desk.since(start), Works::default());
    let pits: Vec<_> =
        brief.each().map(|reach| pits(desk, brief, reach, (peak, [one_valve, most]), &mut works)).collect();

    let suction = pressure::<f64>(vacuum.value(), brief.liquid.density.value());
    let demand = Demand { vacuum: suction, lasting_vacuum: suction, ..Demand::default() };
    // The smallest size is only for the branch of one pit.
    let is_lateral = |reach: usize| brief.is_head(reach) && pits[reach].0.is_some_and(|count| count.value() <= 1.0);
    let range = |reach| [VACUUM_LINES[usize::from(!is_lateral(reach))].size, VACUUM_LINES[VACUUM_LINES.len() - 1].size];
    let (runs, paths, valves) = Sizes::smallest(desk, brief, demand, range)?.settle(desk, brief, |desk, sizes| {
        let (mut runs, mut wants, mut valves) = (Vec::new(), Vec::new(), Works::default());
        for reach in brief.each() {
            let mut run = lay(desk, brief, (reach, sizes), &runs, &mut wants);
            run.laid.passages.insert(0, pits[reach].1.clone());
            let joins =
                brief.stated.reaches[reach].downstream.is_none_or(|next| brief.stated.reaches[next].upstream.len() > 1);
            let is_long = brief.loads[reach].length.value() > LONGEST_UNVALVED;
            valves.add(Item::DivisionValve, sizes.size(reach), f64::from(joins) + f64::from(is_long), reach);
            valves.add(Item::Lift, sizes.size(reach), run.teeth.lifts.value(), reach);
            runs.push(run);
        }
        let paths = paths(desk, brief, (&mut runs, sizes), &mut wants);
        ((runs, paths, valves), wants)
    });
    works.pieces.extend(valves.pieces);
    let laid: Vec<Laid> = runs.into_iter().map(|run| run.laid).collect();
    let worst = paths.iter().max_by(|one, other| one.1.by_value(&other.1)).map_or(0, |path| path.0);
    let start = desk.mark();
    let needed = desk.step(scope, &vacuum::NEEDED, Expr::greatest(paths.iter().map(|path| path.1)), Work::Energy);
    desk.check(&rule::VACUUM_NEEDED, needed, vacuum);
    let all = desk.step(scope, &reach::PITS, Expr::sum(pits.iter().filter_map(|(count, _)| *count)), Work::Definition);
    if let Some(mean) = brief.outflow.mean.filter(|mean| mean.value() > 0.0) {
        desk.step(scope, &vacuum::FILL_TIME, volume * all / mean, Work::Continuity);
    }
    vacuum_station::design(desk, brief, &laid, &mut works);
    works.passages = [of_dwellings, desk.since(start)];
    Ok((laid, works, worst))
}

/// How many pits a reach has, if it serves any dwelling.
fn pits(
    desk: &mut Desk<'_>,
    brief: &Brief<'_>,
    reach: usize,
    (peak, [one_valve, most]): (Option<Term>, [Term; 2]),
    works: &mut Works,
) -> (Option<Term>, Passage) {
    let (own, start) = (&brief.loads[reach], desk.mark());
    let Some((dwellings, peak)) = own.dwellings.filter(|count| count.value() > 0.0).zip(peak) else {
        return (None, Passage::default());
    };
    let each = brief.setting(desk, &sewer::PIT_DWELLINGS);
    let stated = brief.of_reach(desk, reach, &reach::PITS);
    let pits = stated
        .unwrap_or_else(|| desk.step(&own.scope, &reach::PITS, (dwellings / each).apply(Function::Ceil), OF_PITS));
    let fullest = desk.step(&own.scope, &sewer::PIT_DWELLINGS, (dwellings / pits).apply(Function::Ceil), OF_PITS);
    stated.inspect(|_| desk.check(&rule::PIT_DWELLINGS, fullest, each));
    let flow = desk.step(&own.scope, &reach::PIT_FLOW, fullest * peak, Work::Continuity);
    desk.check(&rule::PIT_FLOW, flow, most);
    let valves = Expr::least([Expr::greatest([(flow / one_valve).apply(Function::Ceil), 1.0.into()]), 2.0.into()]);
    let valves = desk.step(&own.scope, &reach::VALVES, valves, OF_PITS);
    works.add(Item::ValvePit, None, pits.value(), reach);
    works.add(Item::VacuumValve, None, pits.value() * valves.value(), reach);
    (Some(pits), desk.since(start))
}

fn lay(
    desk: &mut Desk<'_>,
    brief: &Brief<'_>,
    (reach, sizes): (usize, &Sizes),
    runs: &[Run],
    wants: &mut Vec<Want>,
) -> Run {
    let (own, start) = (&brief.loads[reach], desk.mark());
    let (scope, section, flow) = (&own.scope, sizes.section(desk, brief, reach), brief.design_flow(desk, reach, None));
    let (row, above) = (
        vacuum_line(section.size().value()),
        Vec::from_iter(brief.stated.reaches[reach].upstream.iter().map(|before| &runs[*before])),
    );
    let [advised, greatest] =
        [(&reach::RECOMMENDED_FLOW, row.recommended), (&reach::GREATEST_FLOW, row.greatest)].map(|(quantity, flow)| {
            desk.lookup(
                scope,
                quantity,
                flow,
                if row.size > VACUUM_LINES[0].size { OF_SIZES } else { Work::Practice.into() },
                "",
            )
        });
    desk.check(&rule::VACUUM_FLOW, flow, advised);
    desk.check(&rule::VACUUM_GREATEST_FLOW, flow, greatest);
    wants.extend((flow.value() > advised.value()).then_some(Want {
        reach,
        reason: Reason::OverCapacity,
        figures: [flow, advised],
    }));
    let in_size = row.longest.map(|longest| {
        let alike = above.iter().filter(|run| vacuum_line(run.laid.section.size().value()).size == row.size);
        let before: Vec<Term> = alike.filter_map(|run| run.in_size).collect();
        let run = if before.is_empty() { own.length.into() } else { own.length + Expr::greatest(before) };
        let run = desk.step(scope, &reach::RUN_IN_SIZE, run, Work::Geometry);
        let longest = desk.lookup(scope, &reach::GREATEST_RUN, longest, Work::Mapas.at("1.1.2"), "");
        desk.check(&rule::VACUUM_RUN, run, longest);
        wants.extend((run.value() > longest.value()).then_some(Want {
            reach,
            reason: Reason::TooLong,
            figures: [run, longest],
        }));
        run
    });
    let teeth = sawtooth::lay(desk, brief, reach, section, &Vec::from_iter(above.iter().map(|run| &run.teeth)));
    let friction = friction(desk, brief, (reach, section), flow, &above);
    let passage = desk.since(start);
    let (strength, wall) = sizes.wall(desk, brief, (reach, section), |desk| {
        let suction = pressure(brief.setting(desk, &sewer::VACUUM), brief.liquid.density);
        let none = desk.step(scope, &line::GREATEST_PRESSURE, 0.0, Work::Definition);
        let lowest = Some(desk.step(scope, &line::LOWEST_PRESSURE, -suction, Work::Hydrostatics));
        let lasting_vacuum = lowest.map(|lowest| desk.step(scope, &line::LASTING_VACUUM, -lowest, Work::Definition));
        Some(Load {
            working: none,
            shutoff: none,
            greatest: none,
            lowest,
            lasting_vacuum,
            temperature: brief.liquid.temperature,
        })
    });
    let ([top, bottom], length) = (brief.ends(reach).map(Term::value), own.length.value());
    let invert =
        teeth.depths.iter().map(|(along, depth)| (*along, top + (bottom - top) * along / length - depth)).collect();
    let laid = Laid {
        section,
        strength,
        flow,
        velocity: None,
        head_loss: Some(friction),
        working_pressure: None,
        depth: teeth.mean_depth,
        invert,
        grade: None,
        passages: vec![passage],
        wall,
    };
    Run { laid, teeth, friction, in_size }
}

fn friction(
    desk: &mut Desk<'_>,
    brief: &Brief<'_>,
    (reach, section): (usize, Section),
    flow: Term,
    above: &[&Run],
) -> Term {
    let (own, [top, bottom]) = (&brief.loads[reach], brief.ends(reach));
    if brief.stated.is_single_phase {
        return brief.full(desk, reach, flow, section.bore).0[1];
    }
    if (top.value() - bottom.value()) / own.length.value() > STEEP {
        return desk.step(&own.scope, &line::FRICTION_LOSS, 0.0, Work::Practice);
    }
    let ends = Expr::sum(above.iter().map(|run| run.laid.flow).chain([flow]));
    let (mean, factor) =
        (desk.step(&own.scope, &reach::MEAN_PEAK, ends / 2.0, Work::Practice), brief.setting(desk, &sewer::TWO_PHASE));
    desk.step(&own.scope, &line::FRICTION_LOSS, two_phase_loss(factor, own.length, section.bore, mean), Work::Airvac)
}

/// Each head reach, with all that its path loses.
fn paths(
    desk: &mut Desk<'_>,
    brief: &Brief<'_>,
    (runs, sizes): (&mut [Run], &Sizes),
    wants: &mut Vec<Want>,
) -> Vec<(usize, Term)> {
    let (statics, frictions): (Vec<Term>, Vec<Term>) =
        runs.iter().map(|run| (run.teeth.static_loss, run.friction)).unzip();
    let [lifted, rubbed] = [(&reach::PATH_STATIC, &statics), (&reach::PATH_FRICTION, &frictions)]
        .map(|(quantity, own)| along_paths(desk, brief.stated, &brief.loads, quantity, own));
    let [most_lifted, most_rubbed] = [&sewer::STATIC_LIMIT, &sewer::FRICTION_LIMIT].map(|own| brief.setting(desk, own));
    let path = |reach: usize| {
        let (scope, start) = (&brief.loads[reach].scope, desk.mark());
        runs[reach].laid.passages.extend([&lifted, &rubbed].map(|sums| sums[reach].1.clone()));
        let (lifted, rubbed) = (lifted[reach].0, rubbed[reach].0);
        desk.step(
            scope,
            &reach::LEVEL_DIFFERENCE,
            brief.grounds[brief.stated.outlet()] - brief.ends(reach)[0],
            Work::Geometry,
        );
        let whole = desk.step(scope, &reach::PATH_LOSS, lifted + rubbed, Work::Energy);
        desk.check(&rule::STATIC_LOSS, lifted, most_lifted);
        desk.check(&rule::VACUUM_FRICTION, rubbed, most_rubbed);
        desk.check(&rule::VACUUM_LOSS, whole, most_lifted);
        let gradient = |reach: &usize| frictions[*reach].value() / brief.loads[*reach].length.value();
        let steepest = brief
            .stated
            .path(reach)
            .filter(|own| sizes.can_grow(*own))
            .max_by(|one, other| gradient(one).total_cmp(&gradient(other)));
        let steepest = steepest.filter(|_| rubbed.value() > most_rubbed.value());
        wants.extend(steepest.map(|reach| Want {
            reach,
            reason: Reason::LosesTooMuch,
            figures: [rubbed, most_rubbed],
        }));
        runs[reach].laid.passages.push(desk.since(start));
        (reach, whole)
    };
    brief.each().filter(|reach| brief.is_head(*reach)).map(path).collect()
}
