//! A maker's curves against the system's, with the operating points of the envelope.

use minijinja::context;

use super::chart::{Chart, Scale, samples};
use super::{Pen, Point};
use crate::design::{Case, Company, Corner, CornerPoint};
use crate::documents::compose::Page;
use crate::documents::view::Block;
use crate::formulas::pump::similar_head;
use crate::project::Curve;
use crate::sheet::Term;
use crate::units::unit::{L_PER_S, M, PERCENT};

/// With more pumps in parallel, each point has room only for its number.
const MOST_NAMED: usize = 4;

/// Of one group.
pub struct Curves<'a> {
    page: &'a Page<'a>,
    group: usize,
    stated: &'a Curve,
    corners: &'a [Corner],
    /// The affinity laws' ratio at full speed.
    ratio: f64,
}

impl<'a> Curves<'a> {
    pub fn of(page: &'a Page<'a>, group: usize, corners: &'a [Corner]) -> Option<Self> {
        let (stated, (_, ratio)) = page.model.groups[group].curve().zip(page.basis.drives[group].curve())?;
        Some(Self { page, group, stated, corners, ratio })
    }

    /// Head, efficiency and NPSH against the flow of one pump.
    pub fn of_one_pump(&self) -> Block {
        let (page, duty) = (self.page, self.duty());
        let key = |name: &str| page.text(&format!("memoria.curves.key.{name}"));
        let drawn = self.corners.iter().map(|corner| corner.case).filter(|case| self.is_drawn(*case));
        let systems: Vec<(Case, Vec<Point>)> = drawn.map(|case| (case, self.system(case))).collect();
        let mut chart = Chart::new(Scale::over(page, "pump_flow", L_PER_S, 8, [0.0, self.greatest_flow()]));
        let mut panel = chart.panel(76.0, self.heads(systems.iter().map(|(_, curve)| curve)));
        for (case, curve) in systems {
            let pen = match (case.is_aged, case.is_high) {
                (false, false) => Pen::Curve,
                (false, true) => Pen::SecondCurve,
                (true, false) => Pen::Aged,
                (true, true) => Pen::SecondAged,
            };
            panel.line(pen, &self.name_of(case), curve);
        }
        let speeds = self.speeds();
        let pen_of = |share: f64| if share == 1.0 { (Pen::Pump, key("pump")) } else { (Pen::Thin, key("slowed")) };
        for (share, (pen, name)) in speeds.iter().map(|share| (share, pen_of(*share))) {
            panel.line(pen, &name, self.head_curve(*share));
        }
        self.points().for_each(|(number, point)| panel.mark(spot(point, point.head), &number));

        let efficiencies = self.stated.column(|row| &row.efficiency);
        if efficiencies.len() > 1 {
            let values = efficiencies.iter().map(|(_, efficiency)| *efficiency);
            let mut panel = chart.panel(30.0, Scale::over(page, "efficiency", PERCENT, 4, values));
            for share in &speeds {
                let rows = efficiencies.iter().map(|(flow, efficiency)| (flow * self.ratio * share, *efficiency));
                panel.line(pen_of(*share).0, "", rows);
            }
            self.points().for_each(|(number, point)| panel.mark(spot(point, point.efficiency), &number));
        }

        let speed_ratio = page.basis.characteristics[self.group].speed_ratio.map_or(1.0, Term::value);
        let npsh = self.stated.column(|row| &row.npsh_required);
        let required = |ratio: f64| npsh.iter().map(move |(flow, npsh)| (flow * ratio, similar_head(*npsh, ratio)));
        if npsh.len() > 1 {
            let available = self.points().map(|(_, point)| point.npsh_available.value());
            let values = required(speed_ratio).map(|(_, npsh)| npsh).chain(available).chain([0.0]);
            let mut panel = chart.panel(30.0, Scale::over(page, "npsh", M, 4, values));
            speeds.iter().for_each(|share| panel.line(pen_of(*share).0, "", required(speed_ratio * share)));
            self.points().for_each(|(number, point)| panel.mark(spot(point, point.npsh_available), &number));
        }
        chart.finish(
            page.fill(
                "memoria.curves.one_pump",
                context! { id => self.id(), several => duty > 1, npsh => npsh.len() > 1 },
            ),
        )
    }

    /// The flow of one to all duty pumps together. `None` for a single pump.
    pub fn in_parallel(&self) -> Option<Block> {
        let (page, duty) = (self.page, Some(self.duty()).filter(|duty| *duty > 1)?);
        let is_plain = |case: Case| case.company == Company::Own && !case.is_high && !case.is_aged;
        let corners: Vec<&Corner> = self.corners.iter().filter(|corner| is_plain(corner.case)).collect();
        let systems: Vec<Vec<Point>> = corners.iter().map(|corner| self.system(corner.case)).collect();
        let mut chart = Chart::new(Scale::over(page, "flow", L_PER_S, 8, [0.0, duty as f64 * self.greatest_flow()]));
        let mut panel = chart.panel(68.0, self.heads(systems.iter()));
        for (corner, system) in corners.iter().zip(systems) {
            let together = |(flow, head): Point| (corner.case.count as f64 * flow, head);
            panel.line(Pen::Curve, &self.name_of(corner.case), system.into_iter().map(together));
            panel.line(Pen::Pump, &page.text("memoria.curves.key.pumps"), self.head_curve(1.0).map(together));
            if let Some(point) = &corner.point {
                let (count, has_room) = (corner.case.count, duty <= MOST_NAMED);
                let name =
                    if has_room { page.fill("memoria.curves.count", context! { count }) } else { count.to_string() };
                panel.mark(together(spot(point, point.head)), &name);
            }
        }
        Some(chart.finish(page.fill("memoria.curves.parallel", context! { id => self.id() })))
    }

    fn id(&self) -> &str {
        &self.page.basis.pumps[self.group].scope.subject
    }

    fn duty(&self) -> usize {
        self.page.basis.pumps[self.group].duty.value() as usize
    }

    fn alarm(&self) -> Option<f64> {
        Some(self.page.pass.sumps[self.page.model.groups[self.group].station].as_ref()?.levels.alarm.value())
    }

    fn name_of(&self, case: Case) -> String {
        let facts = context! { sump => self.alarm().is_some(), high => case.is_high, aged => case.is_aged };
        self.page.fill("memoria.curves.key.case", facts)
    }

    fn greatest_flow(&self) -> f64 {
        self.ratio * self.stated.head.greatest_flow
    }

    /// More corners than those of the fewest and the most pumps would hide each other.
    fn is_drawn(&self, case: Case) -> bool {
        [1, self.duty()].contains(&case.count)
    }

    /// Each with its number in the table.
    fn points(&self) -> impl Iterator<Item = (String, &CornerPoint)> {
        let drawn = (1_usize..).zip(self.corners).filter(|(_, corner)| self.is_drawn(corner.case));
        drawn.filter_map(|(number, corner)| Some((number.to_string(), corner.point.as_ref()?)))
    }

    /// Those that a drive leaves at the corners, and full speed, as shares of it.
    fn speeds(&self) -> Vec<f64> {
        self.points().filter_map(|(_, point)| point.drive).map(Term::value).chain([1.0]).collect()
    }

    fn head_curve(&self, share: f64) -> impl Iterator<Item = Point> {
        let (curve, ratio) = (&self.stated.head, self.ratio * share);
        let mut flows: Vec<f64> = samples(curve.least_flow, curve.greatest_flow).collect();
        flows.extend(self.stated.rows.iter().map(|row| row.flow.value));
        flows.sort_by(f64::total_cmp);
        flows.into_iter().map(move |flow| (ratio * flow, similar_head(curve.head(flow), ratio)))
    }

    fn system(&self, case: Case) -> Vec<Point> {
        let (model, plant) = (self.page.model, &self.page.pass.plant);
        let scenario = case.scenario(model, plant, self.group, self.alarm());
        plant.system_curve(model, &scenario, self.group, samples(0.0, self.greatest_flow()))
    }

    /// Holds the pump's curve, and the start of each system's: one that starts above the pump must be seen.
    fn heads<'c>(&self, systems: impl Iterator<Item = &'c Vec<Point>>) -> Scale {
        let starts = systems.filter_map(|curve| curve.first()).map(|(_, head)| 1.1 * head);
        Scale::over(self.page, "head", M, 7, self.head_curve(1.0).map(|(_, head)| head).chain(starts).chain([0.0]))
    }
}

fn spot(point: &CornerPoint, value: Term) -> Point {
    (point.flow.value(), value.value())
}
