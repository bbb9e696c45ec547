//! A section of the sump along its row of pumps, or across a long one, to scale, with its dimensions and levels.

use minijinja::context;

use super::dimensions::{dimension_line, drawing_scale, vertical_dimension};
use super::sump_plan::{allowance, dividers, mouths};
use super::{Anchor, Drawing, Pen, Purpose};
use crate::design::{Mouth, Plan, Sump};
use crate::documents::compose::Page;
use crate::documents::view::Block;
use crate::glossary::estimating;
use crate::sheet::Term;

const WIDTH: f64 = 170.0;
/// The room for the structure, and where its left face stands.
const ROOM: (f64, f64) = (76.0, 125.0);
const LEFT: f64 = 24.0;
const TOP: f64 = 7.0;
/// Between the lines of the levels' labels.
const LEADING: f64 = 4.2;
/// In m: about the most that fits at 1:200.
const LONGEST_ROW: f64 = 14.0;

/// Where the sump is cut.
#[derive(Clone, Copy)]
enum Cut {
    Along,
    /// Through the first pump.
    Across {
        length: Term,
        width: Term,
    },
}

impl Cut {
    fn of(plan: Plan) -> Self {
        match plan {
            Plan::Rectangular { length, width } if length.value() > LONGEST_ROW.max(width.value()) => {
                Self::Across { length, width }
            }
            _ => Self::Along,
        }
    }
}

/// From elevations and widths to paper.
struct Paper {
    /// The drawing is at 1:scale.
    scale: f64,
    highest: f64,
    /// The inside faces of the walls.
    inside: (f64, f64),
    wall: f64,
}

impl Paper {
    fn length(&self, metres: f64) -> f64 {
        metres * 1000.0 / self.scale
    }

    /// From the middle of the sump.
    fn x(&self, metres: f64) -> f64 {
        (self.inside.0 + self.inside.1) / 2.0 + self.length(metres)
    }

    fn y(&self, level: Term) -> f64 {
        TOP + self.length(self.highest - level.value())
    }

    fn outside(&self) -> (f64, f64) {
        (self.inside.0 - self.wall, self.inside.1 + self.wall)
    }
}

pub fn figure(page: &Page<'_>, station: usize, sump: &Sump) -> Block {
    let (levels, cut) = (&sump.levels, Cut::of(sump.footprint.plan));
    let span = if let Cut::Across { width, .. } = cut { width } else { sump.footprint.plan.span() };
    let [wall, base] = [&estimating::WALL_THICKNESS, &estimating::BASE_THICKNESS].map(|own| allowance(page, own));
    let marked = marked_levels(page, station, sump);
    let (highest, lowest) = marked
        .iter()
        .fold((f64::MIN, f64::MAX), |(high, low), (level, _)| (high.max(level.value()), low.min(level.value())));
    let scale = drawing_scale(((span.value() + 2.0 * wall) / ROOM.0).max((highest - lowest + base) / ROOM.1) * 1000.0);
    let to_paper = 1000.0 / scale;
    let paper = Paper {
        scale,
        highest,
        inside: (LEFT + wall * to_paper, LEFT + (wall + span.value()) * to_paper),
        wall: wall * to_paper,
    };
    let bottom = TOP + paper.length(highest - lowest + base);

    let mut drawing = Drawing::new(WIDTH, (bottom + 12.0).max(TOP + LEADING * marked.len() as f64));
    drawing.purpose = Purpose::ToScale(scale);
    structure(&mut drawing, &paper, sump, base);
    if matches!(cut, Cut::Along) {
        for (left, right) in dividers(sump) {
            drawing.rectangle(
                Pen::Concrete,
                (paper.x(left), paper.y(levels.crown)),
                (paper.x(right), paper.y(levels.floor)),
            );
        }
    }
    intakes(&mut drawing, &paper, page, (station, sump), cut);
    level_labels(&mut drawing, &paper, page, &marked);
    let named = |term: Term| page.figure(term);
    vertical_dimension(
        &mut drawing,
        6.0,
        paper.outside().0,
        (paper.y(levels.crown), paper.y(levels.floor)),
        named(levels.depth),
    );
    let last_start = levels.starts.last().copied().unwrap_or(levels.stop);
    vertical_dimension(
        &mut drawing,
        14.0,
        paper.outside().0,
        (paper.y(last_start), paper.y(levels.stop)),
        named(levels.active_depth),
    );
    if let Some(intake) = sump.intakes.first() {
        vertical_dimension(
            &mut drawing,
            20.0,
            paper.outside().0,
            (paper.y(levels.stop), paper.y(intake.level)),
            named(intake.submergence),
        );
    }
    let (left, right, y) = (paper.inside.0, paper.inside.1, bottom + 7.0);
    dimension_line(&mut drawing, (left, y), (right, y));
    [left, right].into_iter().for_each(|x| drawing.path(Pen::Thin, [(x, bottom + 1.0), (x, y + 1.5)]));
    let width = if let Plan::Rectangular { width, .. } = sump.footprint.plan { Some(named(width)) } else { None };
    drawing.label(
        ((left + right) / 2.0, y - 2.2),
        Anchor::Middle,
        if width.is_none() { format!("Ø {}", named(span)) } else { named(span) },
    );
    let (id, scale) = (&page.model.stations[station].id, scale as u64);
    let caption = match cut {
        Cut::Along => page.fill("memoria.sump.levels.caption", context! { id, scale, width }),
        Cut::Across { length, .. } => {
            page.fill("memoria.sump.levels.across", context! { id, scale, length => named(length) })
        }
    };
    Block::Figure { caption, drawing }
}

/// Every level that gets a label, from the top down.
fn marked_levels(page: &Page<'_>, station: usize, sump: &Sump) -> Vec<(Term, String)> {
    let title = |key: &str| page.text(&format!("memoria.sump.mark.{key}"));
    let levels = &sump.levels;
    let named = [
        (Some(levels.crown), "crown"),
        (levels.ground, "ground"),
        (levels.inlet, "inlet"),
        (Some(levels.alarm), "alarm"),
        (levels.standby_start, "standby_start"),
        (levels.standby_stop, "standby_stop"),
        (Some(levels.stop), "stop"),
        (Some(levels.floor), "floor"),
    ];
    let mut marked: Vec<(Term, String)> =
        named.into_iter().filter_map(|(level, key)| Some((level?, title(key)))).collect();
    let start =
        |number: usize| page.fill("memoria.sump.mark.start", context! { number, several => levels.starts.len() > 1 });
    // Of a long row of starts, only the first few and the last fit.
    let fits = |number: usize| number <= 8 || number == levels.starts.len();
    marked.extend(
        (1..).zip(&levels.starts).filter(|(number, _)| fits(*number)).map(|(number, level)| (*level, start(number))),
    );
    for (intake, group) in sump.intakes.iter().zip(page.model.groups_of(station)).take(4) {
        marked.push((intake.level, title("mouth")));
        marked.extend(
            matches!(intake.mouth, Mouth::Pipe { .. }).then(|| (page.basis.pumps[group].elevation, title("pump"))),
        );
    }
    marked.sort_by(|one, other| other.0.value().total_cmp(&one.0.value()).then_with(|| other.1.cmp(&one.1)));
    marked.dedup_by(|one, other| one.0.value() == other.0.value() && one.1 == other.1);
    marked
}

fn structure(drawing: &mut Drawing, paper: &Paper, sump: &Sump, base: f64) {
    let (levels, (left, right), (outer_left, outer_right)) = (&sump.levels, paper.inside, paper.outside());
    let (crown, floor, stop) = (paper.y(levels.crown), paper.y(levels.floor), paper.y(levels.stop));
    drawing.rectangle(Pen::DeadWater, (left, stop), (right, floor));
    drawing.rectangle(
        Pen::ActiveWater,
        (left, paper.y(levels.starts.last().copied().unwrap_or(levels.stop))),
        (right, stop),
    );
    let underside = floor + paper.length(base);
    drawing.path(
        Pen::Concrete,
        [
            (outer_left, crown),
            (left, crown),
            (left, floor),
            (right, floor),
            (right, crown),
            (outer_right, crown),
            (outer_right, underside),
            (outer_left, underside),
        ],
    );
    for level in [levels.stop, levels.alarm]
        .iter()
        .chain(&levels.starts)
        .chain(&levels.standby_start)
        .chain(&levels.standby_stop)
    {
        drawing.path(Pen::Level, [(left, paper.y(*level)), (right, paper.y(*level))]);
    }
    if let Some(y) = levels.ground.map(|ground| paper.y(ground)) {
        for from in [outer_left - 7.5, outer_right] {
            drawing.path(Pen::Ground, [(from, y), (from + 7.5, y)]);
            (1..=5_u8)
                .map(|tick| from + 1.5 * f64::from(tick))
                .for_each(|x| drawing.path(Pen::Thin, [(x, y), (x - 1.2, y + 1.4)]));
        }
    }
}

/// Mouths are to scale; the pumps themselves are only a sign.
fn intakes(drawing: &mut Drawing, paper: &Paper, page: &Page<'_>, (station, sump): (usize, &Sump), cut: Cut) {
    let mut mouths = mouths(page, station, sump);
    if matches!(cut, Cut::Across { .. }) {
        mouths.truncate(1);
    }
    let pitch = (paper.inside.1 - paper.inside.0) / mouths.len() as f64;
    for ((along, across), intake, group) in mouths {
        let (x, y) = (paper.x(if matches!(cut, Cut::Along) { along } else { across }), paper.y(intake.level));
        let half = (paper.length(intake.diameter.value()) / 2.0).min(pitch / 2.0);
        let (stem, top) = match intake.mouth {
            Mouth::Pipe { size } => {
                ((paper.length(size.value()) / 2.0).min(half), paper.y(page.basis.pumps[group].elevation))
            }
            Mouth::Bell { .. } => (half * 0.6, (y - 7.0 * half).max(paper.y(sump.levels.crown).min(y))),
        };
        let neck = (y - half).max(top);
        drawing.path(
            Pen::Metal,
            [(x - half, y), (x + half, y), (x + stem, neck), (x + stem, top), (x - stem, top), (x - stem, neck)],
        );
        match intake.mouth {
            Mouth::Pipe { .. } => drawing.disc(Pen::Metal, (x, top), (1.7 * stem).min(TOP - 1.0)),
            Mouth::Bell { body, .. } => {
                let side = (paper.length(body.value()) / 2.0).min(pitch / 2.0);
                drawing.rectangle(Pen::Metal, (x - side, (y - 2.4 * half).max(top)), (x + side, neck));
            }
        }
    }
}

/// Labels are spread apart where levels crowd, and each has a leader to its own level.
fn level_labels(drawing: &mut Drawing, paper: &Paper, page: &Page<'_>, marked: &[(Term, String)]) {
    let mut rows: Vec<f64> = Vec::new();
    for (level, _) in marked {
        rows.push(rows.last().map_or(paper.y(*level) - LEADING, |above| paper.y(*level).max(above + LEADING)));
    }
    let mut lowest = drawing.height - 2.0;
    for row in rows.iter_mut().rev() {
        *row = row.min(lowest);
        lowest = *row - LEADING;
    }
    let edge = paper.outside().1;
    for ((level, title), row) in marked.iter().zip(rows) {
        let y = paper.y(*level);
        drawing.path(Pen::Thin, [(paper.inside.1, y), (edge + 9.0, y), (edge + 16.0, row), (edge + 18.0, row)]);
        drawing.label((edge + 33.0, row), Anchor::End, page.figure(*level));
        drawing.label((edge + 35.0, row), Anchor::Start, title.clone());
    }
}
