//! A line's yearly costs against its size.

use minijinja::context;

use super::Pen;
use super::chart::{Chart, Scale};
use crate::documents::compose::Page;
use crate::documents::view::Block;
use crate::estimate::SizeStudy;
use crate::units::unit::{IN, MONEY};

/// `None` where too few sizes have a price.
pub fn figure(page: &Page<'_>, study: &SizeStudy) -> Option<Block> {
    study.cheapest?;
    let priced = study.candidates.iter().filter_map(|candidate| {
        let [_, capital, total] = candidate.costs?;
        Some((candidate.pipe.size, [capital, candidate.energy_cost, total].map(|cost| cost.value())))
    });
    let priced: Vec<_> = priced.collect();
    let mut chart = Chart::new(Scale::over(page, "size", IN, 10, priced.iter().map(|(size, _)| size.nominal())));
    let totals = priced.iter().map(|(_, [.., total])| *total).chain([0.0]);
    let mut panel = chart.panel(62.0, Scale::over(page, "yearly_cost", MONEY, 6, totals));
    for (part, (pen, name)) in
        [(Pen::SecondAged, "capital"), (Pen::SecondCurve, "energy"), (Pen::Curve, "total")].into_iter().enumerate()
    {
        let name = page.text(&format!("memoria.sizes.key.{name}"));
        panel.line(pen, &name, priced.iter().map(|(size, costs)| (size.nominal(), costs[part])));
    }
    priced.iter().for_each(|(size, [.., total])| panel.mark((size.nominal(), *total), &size.mark()));
    Some(chart.finish(page.fill("memoria.sizes.caption", context! { id => &page.model.lines[study.line].id })))
}
