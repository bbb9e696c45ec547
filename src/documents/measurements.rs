//! The números generadores: the arithmetic behind each quantity, with as many decimals as it takes to check it by hand.

use minijinja::context;
use rust_decimal::Decimal;

use super::catalogue::concepts;
use super::compose::Page;
use super::view::Column::{Number, Text};
use super::view::{Block, Row};
use crate::estimate::{Concept, Detail, Measure, Subject, rounded};
use crate::units::unit::{M, M2, M3, TONNE};
use crate::units::{Dimension, to_decimal};

const MOST_DECIMALS: u32 = 12;

pub fn write(page: &mut Page<'_>) {
    let estimate = &page.dossier.estimate;
    page.notice_of_failures();
    page.say("measurements.text");
    let mut rows = Vec::new();
    for concept in estimate.catalogue.concepts() {
        let (name, unit) = (concepts::short_name(page, concept), concepts::unit(page, concept));
        rows.push(Row::group(format!("{}  {name}", concept.code)));
        let (worked, sum) = match &concept.subject {
            Subject::Measured { measures, .. } => {
                work(page, concept, &Vec::from_iter(measures.iter().map(|index| &estimate.takeoff.measures[*index])))
            }
            Subject::Extra(index) => {
                let stated = page
                    .fill("measurements.stated", context! { place => page.model.tender.extras[*index].place.cited() });
                (vec![Row::of([stated, page.decimal(concept.quantity)])], concept.quantity)
            }
        };
        rows.extend(worked);
        rows.extend((sum != concept.quantity).then(|| Row::total(page.text("measurements.sum"), page.decimal(sum))));
        rows.push(Row::total(
            page.fill("measurements.quantity", context! { code => &concept.code, unit }),
            page.decimal(concept.quantity),
        ));
    }
    page.table("", "measurements.columns", &[Text(1.0), Text(1.9), Text(2.7), Number, Number], rows);
    page.push(Block::Signatures);
}

/// The fewest decimals, from `least`, at which `holds`.
fn decimals(least: u32, holds: impl Fn(u32) -> bool) -> u32 {
    (least..MOST_DECIMALS).find(|count| holds(*count)).unwrap_or(MOST_DECIMALS)
}

/// The rows, and the sum of their printed results, which rounds to the concept's quantity.
fn work(page: &Page<'_>, concept: &Concept, measures: &[&Measure]) -> (Vec<Row>, Decimal) {
    let exact: Vec<Decimal> = measures.iter().map(|measure| measure.quantity().unwrap_or_default()).collect();
    let (own, sum) =
        (concept.quantity.scale(), |count| exact.iter().map(|result| rounded(*result, count)).sum::<Decimal>());
    let count = decimals(own, |count| rounded(sum(count), own) == concept.quantity);
    let rows = measures.iter().zip(&exact).map(|(measure, result)| row(page, measure, rounded(*result, count)));
    (rows.collect(), sum(count))
}

fn row(page: &Page<'_>, measure: &Measure, result: Decimal) -> Row {
    let in_its_unit = |&(value, dimension): &(f64, Dimension)| {
        let unit = [M, M2, M3].into_iter().find(|unit| unit.dimension == dimension).map(|unit| page.unit(unit));
        match unit {
            Some(unit) => (value, unit, 2),
            None if dimension == Dimension::DENSITY => {
                (TONNE.number(value), format!("{}/{}", page.unit(TONNE), page.unit(M3)), 2)
            }
            None => (value, concepts::unit_of(page, measure.spec.item), 0),
        }
    };
    let factors = measure.factors.iter().map(in_its_unit);
    let factors: Vec<_> =
        factors.map(|(value, unit, least)| (to_decimal(value).unwrap_or_default(), unit, least)).collect();
    let times = to_decimal(measure.times).unwrap_or_default();
    let product =
        |count| factors.iter().try_fold(times, |product, (factor, ..)| product.checked_mul(rounded(*factor, count)));
    let count = decimals(2, |count| product(count).is_some_and(|product| rounded(product, result.scale()) == result));
    let printed = factors.iter().map(|(factor, unit, least)| {
        let bare = rounded(*factor, count).normalize();
        format!("{}\u{a0}{unit}", page.decimal(rounded(bare, bare.scale().max(*least))))
    });
    let dimensions = printed.collect::<Vec<_>>().join(" × ");
    Row::of([
        measure.tags[0].clone(),
        detail(page, &measure.detail),
        dimensions,
        page.decimal(times),
        page.decimal(result),
    ])
}

fn detail(page: &Page<'_>, detail: &Detail) -> String {
    match detail {
        Detail::Whole => String::new(),
        Detail::Part(term, part) => {
            let entry = page.sheet.entry(*term);
            let name = page
                .wording
                .find(&format!("measurements.part.{}", entry.quantity.name))
                .and_then(|names| names.get(*part));
            let is_dry_pit =
                page.pass.sumps.iter().flatten().flat_map(|sump| &sump.dry_pit).any(|pit| pit.scope == entry.scope);
            page.fill("measurements.of_part", context! { name, is_dry_pit })
        }
        Detail::Stretch(ends) => {
            let [from, to] = ends.map(|metres| page.chainage(metres));
            page.fill("measurements.stretch", context! { from, to })
        }
        Detail::For(item) => page.fill("measurements.beside", context! { name => page.word("catalogue.name", *item) }),
        Detail::Node(node) => page.fill("measurements.node", context! { node }),
    }
}
