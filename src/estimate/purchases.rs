//! The lista de materiales: what to buy, with waste and in whole lengths, and what each line takes of it.

use std::collections::BTreeMap;

use indexmap::IndexMap;
use rust_decimal::Decimal;

use super::catalogue::{measured, rounded};
use super::spec::{Measure, Part, Spec};
use crate::design::{Design, Desk};
use crate::glossary::{class, estimating};
use crate::reference::Item;
use crate::sheet::Term;
use crate::units::to_decimal;
use crate::units::unit::ONE;

#[derive(Clone, Debug, Default)]
pub struct Purchases {
    pub all: Vec<Purchase>,
    /// Each line or station, with the net quantity of each thing in it.
    pub by_place: Vec<(String, Vec<(Spec, Decimal)>)>,
}

#[derive(Clone, Debug)]
pub struct Purchase {
    pub spec: Spec,
    /// As in the catalogue.
    pub net: Decimal,
    pub waste: Option<Term>,
    /// Of pipe: how many lengths, and how long each is.
    pub lengths: Option<(Decimal, Term)>,
    pub to_buy: Decimal,
}

/// What is bought alike, wherever it is laid. `None` for work, and for what is only lent to it.
fn as_bought(spec: Spec) -> Option<Spec> {
    let is_work = matches!(
        spec.item,
        Item::Excavation | Item::Trench | Item::Backfill | Item::Formwork | Item::Testing | Item::ManholeDepth
    );
    let part = if let Part::Sump(_) = spec.part { Part::Sump(0) } else { spec.part };
    (!is_work).then_some(Spec { part, buried: false, ..spec })
}

/// Each thing's quantity, as the sum of those that the catalogue would print.
fn nets<'a>(measures: impl Iterator<Item = &'a Measure>) -> Option<BTreeMap<Spec, Decimal>> {
    let (mut alike, mut nets) = (BTreeMap::<Spec, Vec<&Measure>>::new(), BTreeMap::<Spec, Decimal>::new());
    measures.for_each(|measure| alike.entry(measure.spec).or_default().push(measure));
    for (spec, own) in alike.into_iter().filter_map(|(spec, own)| Some((as_bought(spec)?, own))) {
        *nets.entry(spec).or_default() += measured(own.into_iter(), spec.item)?;
    }
    Some(nets)
}

/// `None` on overflow.
pub(super) fn list(desk: &mut Desk<'_>, design: &Design, measures: &[Measure]) -> Option<Purchases> {
    let all = nets(measures.iter())?
        .into_iter()
        .map(|(spec, net)| purchase(desk, design, spec, net))
        .collect::<Option<_>>()?;
    let mut places: IndexMap<&str, Vec<&Measure>> = IndexMap::new();
    measures.iter().for_each(|measure| places.entry(&measure.tags[0]).or_default().push(measure));
    let of_place =
        |(place, own): (&str, Vec<&Measure>)| Some((place.to_owned(), Vec::from_iter(nets(own.into_iter())?)));
    Some(Purchases { all, by_place: places.into_iter().map(of_place).collect::<Option<_>>()? })
}

fn purchase(desk: &mut Desk<'_>, design: &Design, spec: Spec, net: Decimal) -> Option<Purchase> {
    let waste = match spec.item {
        Item::Pipe => Some(&estimating::PIPE_WASTE),
        Item::Gasket | Item::Bolts => Some(&estimating::BOLTING_WASTE),
        bulk if bulk.unit() != ONE => Some(&estimating::BULK_WASTE),
        _ => None,
    };
    let waste = waste.map(|quantity| desk.allowance(quantity));
    let gross = net * (Decimal::ONE + waste.map_or(Some(Decimal::ZERO), |share| to_decimal(share.value()))?);
    let (lengths, to_buy) = match spec.class.filter(|_| spec.item == Item::Pipe) {
        Some(own) => {
            let stock = desk.property(&design.basis.classes[own].scope, &desk.model.classes[own], &class::STOCK_LENGTH);
            let each = to_decimal(stock.value())?;
            let count = (gross / each).ceil();
            (Some((count, stock)), count * each)
        }
        None => (None, if spec.item.unit() == ONE { gross.ceil() } else { gross }),
    };
    Some(Purchase { spec, net, waste, lengths, to_buy: rounded(to_buy, net.scale()) })
}
