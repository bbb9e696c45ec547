//! The sump from above, to scale, with its pumps and its dimensions.

use minijinja::context;

use super::dimensions::{dimension_line, drawing_scale, vertical_dimension};
use super::{Anchor, Drawing, Pen, Point, Purpose};
use crate::design::{Intake, Mouth, Plan, Sump};
use crate::documents::compose::Page;
use crate::documents::view::Block;
use crate::glossary::{estimating, sump};
use crate::project::Layout;
use crate::sheet::{Quantity, Scope, Term};

const WIDTH: f64 = 170.0;
/// The room for the structure, and what is left above it.
const ROOM: (f64, f64) = (120.0, 66.0);
const TOP: f64 = 11.0;

pub(super) fn allowance(page: &Page<'_>, quantity: &Quantity) -> f64 {
    page.sheet.find(&Scope::single("estimating"), quantity).map_or(0.0, Term::value)
}

/// For each pump, the width of its place in the row, in m.
fn places(sump: &Sump) -> impl Iterator<Item = f64> {
    let groups = sump.intakes.iter().zip(&sump.footprint.spacings);
    groups.flat_map(|(intake, spacing)| std::iter::repeat_n(spacing.value(), pumps_of(intake)))
}

fn pumps_of(intake: &Intake) -> usize {
    intake.count.map_or(1, |count| count.value() as usize)
}

/// Each wall between bays, by its two faces, in m from the middle of the row.
pub(super) fn dividers(sump: &Sump) -> Vec<(f64, f64)> {
    let Some(thickness) = sump.footprint.dividers.map(|own| own.thickness.value()) else { return Vec::new() };
    let mut reached = -(places(sump).map(|width| width + thickness).sum::<f64>() - thickness) / 2.0;
    let after = |width: f64| {
        reached += width + thickness;
        (reached - thickness, reached)
    };
    places(sump).take(places(sump).count() - 1).map(after).collect()
}

/// Each mouth's axis, in m from the middle of the sump, with its intake and its group.
pub(super) fn mouths<'a>(page: &Page<'_>, station: usize, sump: &'a Sump) -> Vec<(Point, &'a Intake, usize)> {
    let (mut mouths, mut reached) = (Vec::new(), 0.0);
    let wall = sump.footprint.dividers.map_or(0.0, |own| own.thickness.value());
    for ((intake, group), spacing) in
        sump.intakes.iter().zip(page.model.groups_of(station)).zip(&sump.footprint.spacings)
    {
        let across =
            match (sump.footprint.plan, page.sheet.find(&intake.scope, &sump::BACK_WALL), sump.footprint.trench) {
                (Plan::Rectangular { width, .. }, Some(back), None) => back.value() - width.value() / 2.0,
                _ => 0.0,
            };
        for _ in 0..pumps_of(intake) {
            mouths.push(((reached + spacing.value() / 2.0, across), intake, group));
            reached += spacing.value() + wall;
        }
    }
    mouths.iter_mut().for_each(|((along, _), ..)| *along -= (reached - wall) / 2.0);
    let layout = page.model.stations[station].sump.as_ref().and_then(|stated| Some(stated.layout.as_ref()?.value));
    if let (Some(Mouth::Bell { body, gap }), Plan::Circular { diameter }) =
        (sump.intakes.first().map(|own| own.mouth), sump.footprint.plan)
    {
        let (half, reach) = ((body.value() + gap.value()) / 2.0, (diameter.value() - body.value()) / 2.0 - gap.value());
        let (back, third) = (-(reach * reach - half * half).max(0.0).sqrt(), half / 3f64.sqrt());
        let spots = match layout {
            Some(Layout::Offset) => vec![(-half, back), (half, back)],
            Some(Layout::Triangle) => vec![(-half, -third), (0.0, 2.0 * third), (half, -third)],
            _ => Vec::new(),
        };
        mouths.iter_mut().zip(spots).for_each(|(mouth, spot)| mouth.0 = spot);
    }
    mouths
}

/// Along, and across.
fn sides(plan: Plan) -> [f64; 2] {
    let width = if let Plan::Rectangular { width, .. } = plan { width } else { plan.span() };
    [plan.span(), width].map(Term::value)
}

/// A pit's walls and its dimensions, from the drawing's foot down, which is then below them. Gives its middle.
fn pit(page: &Page<'_>, drawing: &mut Drawing, plan: Plan, inside: Pen, paper: impl Fn(f64) -> f64) -> Point {
    let width = if let Plan::Rectangular { width, .. } = plan { Some(width) } else { None };
    let [half_x, half_y] = sides(plan).map(|side| paper(side) / 2.0);
    let wall = paper(allowance(page, &estimating::WALL_THICKNESS));
    let (x, y) = (WIDTH / 2.0, drawing.height + wall + half_y);
    for (pen, more) in [(Pen::Concrete, wall), (Pen::Blank, 0.0), (inside, -0.15)] {
        match width {
            Some(_) => {
                drawing.rectangle(pen, (x - half_x - more, y - half_y - more), (x + half_x + more, y + half_y + more))
            }
            None => drawing.disc(pen, (x, y), half_x + more),
        }
    }
    let below = y + half_y + wall + 7.0;
    dimension_line(drawing, (x - half_x, below), (x + half_x, below));
    [x - half_x, x + half_x].into_iter().for_each(|side| drawing.path(Pen::Thin, [(side, y), (side, below + 1.5)]));
    let span = format!("{}{}", if width.is_none() { "Ø " } else { "" }, page.figure(plan.span()));
    drawing.label((x, below - 2.2), Anchor::Middle, span);
    if let Some(width) = width {
        let face = x - half_x - wall;
        vertical_dimension(drawing, face - 7.0, face, (y - half_y, y + half_y), page.figure(width));
    }
    drawing.height = below + 3.0;
    (x, y)
}

pub fn figure(page: &Page<'_>, station: usize, sump: &Sump) -> Block {
    let (plan, wall) = (sump.footprint.plan, allowance(page, &estimating::WALL_THICKNESS));
    let outer = [plan].into_iter().chain(sump.dry_pit.as_ref().map(|pit| pit.plan)).map(sides);
    let least = outer.map(|[along, across]| ((along + 2.0 * wall) / ROOM.0).max((across + 2.0 * wall) / ROOM.1));
    let scale = drawing_scale(least.fold(0.0, f64::max) * 1000.0);
    let paper = |metres: f64| metres * 1000.0 / scale;
    let mut drawing = Drawing::new(WIDTH, TOP);
    drawing.purpose = Purpose::ToScale(scale);
    let ((x, y), half_x) = (pit(page, &mut drawing, plan, Pen::ActiveWater, paper), paper(sides(plan)[0]) / 2.0);
    if let Some(half) = sump.footprint.trench.map(|trench| paper(trench.value()) / 2.0) {
        drawing.rectangle(Pen::DeadWater, (x - half_x, y - half), (x + half_x, y + half));
    }
    let (mouths, back) = (mouths(page, station, sump), y - paper(sides(plan)[1]) / 2.0);
    let front = back + sump.footprint.dividers.map_or(0.0, |own| paper(own.length.value()));
    for (left, right) in dividers(sump) {
        drawing.rectangle(Pen::Concrete, (x + paper(left), back), (x + paper(right), front));
    }
    for ((along, across), intake, _) in &mouths {
        let at = (x + paper(*along), y + paper(*across));
        if let Mouth::Bell { body, .. } = intake.mouth {
            drawing.disc(Pen::Metal, at, paper(body.value()) / 2.0);
        }
        drawing.disc(Pen::Blank, at, paper(intake.diameter.value()) / 2.0);
        drawing.path(Pen::Thin, [(at.0, TOP - 4.0), (at.0, at.1 + 3.0)]);
    }
    if let [((first, _), ..), .., ((last, _), ..)] = mouths[..] {
        let [left, right] = [first, last].map(|along| (x + paper(along), TOP - 3.0));
        dimension_line(&mut drawing, left, right);
        let format = page.shown(&sump::DIAMETER);
        drawing.label(
            ((left.0 + right.0) / 2.0, TOP - 6.2),
            Anchor::Middle,
            page.with_unit(format.round(last - first)),
        );
    }
    if let Some(dry) = &sump.dry_pit {
        drawing.label(
            (x, drawing.height + 3.0),
            Anchor::Middle,
            page.fill("memoria.drawings.dry_pit", context! { floor => page.figure(dry.floor) }),
        );
        drawing.height += 6.0;
        let (_, y) = pit(page, &mut drawing, dry.plan, Pen::Blank, paper);
        let [along, across] = sides(dry.plan).map(paper);
        let pitch = along / mouths.len() as f64;
        for pump in 0..mouths.len() {
            drawing.disc(Pen::Metal, (x - along / 2.0 + pitch * (pump as f64 + 0.5), y), pitch.min(across) / 5.0);
        }
    }
    let mut caption =
        page.fill("memoria.drawings.plan", context! { id => &page.model.stations[station].id, scale => scale as u64 });
    if sump.footprint.dividers.is_some() {
        caption = format!("{caption} {}", page.text("memoria.drawings.dividers"));
    }
    Block::Figure { caption, drawing }
}
