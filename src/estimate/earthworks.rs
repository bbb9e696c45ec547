//! Quantities of the sump's structure and of trenches. Thicknesses and steel are estimating
//! assumptions, not a structural design.

use crate::design::{Course, Desk, Dividers, Made, Plan, Run, Sump};
use crate::formulas::geometry::circle_area;
use crate::glossary::{estimating, profile, takeoff};
use crate::project::Shortcut;
use crate::reference::Item;
use crate::sheet::{Expr, Origin, Passage, Scope, Term, Work};

#[derive(Clone, Debug)]
pub struct SumpWorks {
    pub quantities: [(Item, Term); 6],
    pub passage: Passage,
}

#[derive(Clone, Debug)]
pub struct Trench {
    pub line: String,
    pub length: Term,
    pub width: Term,
    pub quantities: [(Item, Term); 3],
    /// By post of a profile: the depth there, and what is dug since the post before.
    pub posts: Vec<([Term; 2], Passage)>,
    /// Its width; and its quantities.
    pub passages: [Passage; 2],
}

fn twice(length: impl Into<Expr>) -> Expr {
    Expr::from(2.0) * length
}

/// The sump's, and its dry pit's if it has one.
pub(super) fn sump_works(desk: &mut Desk<'_>, sump: &Sump) -> Vec<SumpWorks> {
    let (footprint, levels) = (&sump.footprint, &sump.levels);
    let ground = levels.ground.unwrap_or(levels.crown);
    let wet = (&sump.scope, (footprint.plan, footprint.dividers), [footprint.area, levels.floor, levels.depth]);
    let dry = sump.dry_pit.as_ref().map(|pit| (&pit.scope, (pit.plan, None), [pit.area, pit.floor, pit.depth]));
    [wet].into_iter().chain(dry).map(|(scope, plan, inside)| chamber(desk, scope, plan, inside, ground)).collect()
}

/// A box of walls, base and cover, in a pit with upright sides. `area` is without the dividers, so their concrete counts.
fn chamber(
    desk: &mut Desk<'_>,
    scope: &Scope,
    (plan, dividers): (Plan, Option<Dividers>),
    [area, floor, height]: [Term; 3],
    ground: Term,
) -> SumpWorks {
    let (start, source) = (desk.mark(), Work::Geometry);
    let [wall, base, cover, blinding, space, steel] = [
        &estimating::WALL_THICKNESS,
        &estimating::BASE_THICKNESS,
        &estimating::COVER_THICKNESS,
        &estimating::BLINDING_THICKNESS,
        &estimating::WORKING_SPACE,
        &estimating::STEEL_RATIO,
    ]
    .map(|quantity| desk.allowance(quantity));
    let outer = desk.step(scope, &takeoff::OUTER_AREA, plan.area_grown(|side| side + twice(wall)), source);
    let pit = desk.step(scope, &takeoff::PIT_AREA, plan.area_grown(|side| side + twice(wall + space)), source);
    let below_ground = ground - floor + base + blinding;
    let depth = desk.step(
        scope,
        &takeoff::BURIED_DEPTH,
        if below_ground.value() > 0.0 { below_ground } else { 0.0.into() },
        source,
    );
    let excavation = desk.step(scope, &takeoff::EXCAVATION, pit * depth, source);
    let backfill = desk.step(scope, &takeoff::BACKFILL, (pit - outer) * depth, source);
    let concrete = desk.step(scope, &takeoff::CONCRETE, (outer - area) * height + outer * (base + cover), source);
    let faces = [
        plan.perimeter_grown(Expr::from) * height,
        plan.perimeter_grown(|side| side + twice(wall)) * (height + base + cover),
    ];
    let divided = dividers.map(|own| twice(own.count) * own.length * height);
    let soffit = (cover.value() > 0.0).then(|| area.into());
    let formwork =
        desk.step(scope, &takeoff::FORMWORK, Expr::sum(faces.into_iter().chain(divided).chain(soffit)), source);
    let rebar = desk.step(scope, &takeoff::REBAR, steel * concrete, Work::Estimating);
    let quantities = [
        (Item::Excavation, excavation),
        (Item::Blinding, outer),
        (Item::Rebar, rebar),
        (Item::Formwork, formwork),
        (Item::Concrete, concrete),
        (Item::Backfill, backfill),
    ];
    SumpWorks { quantities, passage: desk.since(start) }
}

/// With upright sides, and with even cover unless the line is surveyed. `length` is that of all the line's copies.
pub(super) fn trench(desk: &mut Desk<'_>, run: &Run<'_>, made: Made, length: Expr) -> Trench {
    let (scope, diameter, source) = (run.scope, made.outer_diameter, Work::Geometry);
    let mut start = desk.mark();
    let cover = (run.course.is_none() && run.dug.is_none()).then(|| desk.allowance(&estimating::TRENCH_COVER));
    let stated_width = run.dug.and_then(|dug| dug.width).map(Expr::from);
    let width = stated_width.unwrap_or_else(|| diameter + twice(desk.allowance(&estimating::TRENCH_CLEARANCE)));
    let bed = desk.allowance(&estimating::BEDDING_THICKNESS);
    let width = desk.step(scope, &takeoff::TRENCH_WIDTH, width, source);
    let is_bare = run.dug.is_some() && desk.takes(Shortcut::ManualEarthworks, scope, &takeoff::TRENCH);
    let to_invert = run.dug.map(|dug| if is_bare { dug.depth.into() } else { dug.depth + made.wall + bed });
    let (section, posts) =
        (desk.since(start), run.course.map_or(Vec::new(), |course| dig(desk, run, course, [width, made.wall, bed])));
    start = desk.mark();
    let (length, dug) = match to_invert.or(cover.map(|cover| cover + diameter + bed)) {
        Some(depth) => {
            let length = if let Expr::Term(only) = length {
                only
            } else {
                desk.step(scope, &takeoff::PIPE_LENGTH, length, source)
            };
            (length, desk.step(scope, &takeoff::TRENCH, length * width * depth, source))
        }
        None => {
            let buried = run.stated.segments().filter(|(is_buried, _)| *is_buried).map(|(_, length)| length);
            let totals = [
                (&takeoff::PIPE_LENGTH, buried.sum::<f64>()),
                (&takeoff::TRENCH, posts.iter().map(|([_, dug], _)| dug.value()).sum()),
            ];
            totals
                .map(|(quantity, total)| {
                    desk.datum(scope, quantity, run.copy_count() * total, Origin::Designed(Work::Survey.into()))
                })
                .into()
        }
    };
    let bedding = desk.step(scope, &takeoff::BEDDING, length * width * bed, source);
    let left = if is_bare { dug - bedding } else { dug - bedding - length * circle_area::<Term>(diameter) };
    // A pipe that lies half out of the ground takes up more than was dug for it.
    let left = if left.value() < 0.0 { Expr::greatest([left, 0.0.into()]) } else { left };
    let backfill = desk.step(scope, &takeoff::TRENCH_BACKFILL, left, source);
    Trench {
        line: scope.subject.to_string(),
        length,
        width,
        quantities: [(Item::Trench, dug), (Item::Bedding, bedding), (Item::Backfill, backfill)],
        posts,
        passages: [section, desk.since(start)],
    }
}

/// By the mean of the depths at each two posts, down to the underside of the bed.
fn dig(
    desk: &mut Desk<'_>,
    run: &Run<'_>,
    course: &Course,
    [width, wall, bed]: [Term; 3],
) -> Vec<([Term; 2], Passage)> {
    let (mut before, buried) = (None, [false].into_iter().chain(run.stated.segments().map(|(is_buried, _)| is_buried)));
    let mut posts = Vec::new();
    for (peg, is_buried) in course.posts.iter().zip(buried) {
        let (start, below) = (desk.mark(), peg.ground - peg.invert + wall + bed);
        let depth = desk.step(
            &peg.scope,
            &profile::TRENCH_DEPTH,
            if below.value() > 0.0 { below } else { 0.0.into() },
            Work::Geometry,
        );
        let dug = match before.replace((peg.chainage, depth)).filter(|_| is_buried) {
            Some((chainage, other)) => (peg.chainage - chainage) * width * (other + depth) / 2.0,
            None => 0.0.into(),
        };
        posts.push(([depth, desk.step(&peg.scope, &profile::TRENCH, dug, Work::Geometry)], desk.since(start)));
    }
    posts
}
