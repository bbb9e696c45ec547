//! A sump's inflow and level through 24 hours.

use minijinja::context;

use super::Pen;
use super::chart::{Chart, Scale};
use crate::design::{Day, Sump};
use crate::documents::compose::Page;
use crate::documents::view::Block;
use crate::project::Station;
use crate::units::unit::{DAY, HOUR, L_PER_S, M};

pub fn figure(page: &Page<'_>, station: &Station, sump: &Sump, day: &Day) -> Block {
    let (levels, midnight, key) =
        (&sump.levels, DAY.si(1.0), |name: &str| page.text(&format!("memoria.sump.day.key.{name}")));
    let mut chart = Chart::new(Scale::over(page, "hour", HOUR, 8, [0.0, midnight]).in_steps(3.0, 8));

    let ends = station.pattern.iter().skip(1).map(|next| next.start).chain([midnight]);
    let steps =
        station.pattern.iter().zip(ends).flat_map(|(period, end)| [(period.start, period.flow), (end, period.flow)]);
    let flows = station.pattern.iter().map(|period| period.flow).chain([0.0]);
    chart.panel(28.0, Scale::over(page, "flow", L_PER_S, 4, flows)).line(Pen::Curve, &key("inflow"), steps);

    let reached = day.trace.iter().map(|(_, level)| *level).chain([levels.stop.value(), levels.alarm.value()]);
    let mut panel = chart.panel(52.0, Scale::over(page, "level", M, 6, reached));
    panel.line(Pen::Trace, &key("level"), day.trace.iter().copied());
    let switches = levels.starts.iter().chain([&levels.stop]).map(|level| (Pen::SecondAged, "switches", level));
    for (pen, name, level) in switches.chain([(Pen::Pump, "alarm", &levels.alarm)]) {
        panel.line(pen, &key(name), [0.0, midnight].map(|time| (time, level.value())));
    }
    chart.finish(page.fill("memoria.sump.day.caption", context! { id => &station.id }))
}
