//! What sewers and an industrial supply build beside their pipe.

use super::spec::{Measure, Part, Particular, Spec};
use crate::design::Design;
use crate::glossary::water;
use crate::project::{Model, WaterSupply};
use crate::reference::{Heading, Item};

pub(super) fn measure(model: &Model, design: &Design) -> Vec<Measure> {
    let mut measures = Vec::new();
    for (number, (stated, sewer)) in model.sewers.iter().zip(&design.basis.sewers).enumerate() {
        for piece in &sewer.works.pieces {
            let spec = Spec {
                size: piece.size,
                particular: Some(Particular::Sewer(number)),
                ..Spec::plain(Part::Usual(Heading::Sewers), piece.item)
            };
            let mut measure =
                Measure::of(spec, piece.count, piece.reach.map_or(&stated.id, |reach| &stated.reaches[reach].line.id));
            measure.tags.push(stated.id.clone());
            measures.push(measure);
        }
    }
    if let Some((stated, own)) = model.water_supply.as_ref().zip(design.basis.water.as_ref()) {
        let one = |item, particular, tag: &str| {
            Measure::of(
                Spec { particular: Some(particular), ..Spec::plain(Part::Usual(Heading::WaterSupply), item) },
                1.0,
                tag,
            )
        };
        let tanks = stated
            .tanks
            .iter()
            .zip(&own.tanks)
            .enumerate()
            .filter(|(_, (tank, own))| !tank.is_existing && own.volume.is_some());
        measures.extend(tanks.map(|(number, (tank, _))| one(Item::Tank, Particular::Tank(number), &tank.id)));
        measures.extend(
            stated
                .quality
                .get(&water::SOFTENED)
                .map(|_| one(Item::Softener, Particular::Softener, WaterSupply::SOFTENER)),
        );
    }
    measures
}
