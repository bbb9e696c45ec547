//! The explosión de insumos, and how it reconciles with the catalogue.

use minijinja::context;
use rust_decimal::Decimal;

use super::catalogue::{self, Form, concepts};
use super::compose::{BLANK, Page};
use super::unit_prices::exactly;
use super::view::Column::{Number, Short, Text};
use super::view::{Block, Row, RowStyle};
use crate::estimate::{Concept, Input, InputOf};

pub fn write(page: &mut Page<'_>) {
    let (catalogue, explosion) = (&page.dossier.estimate.catalogue, &page.dossier.estimate.explosion);
    page.notice_of_failures();
    catalogue::notices(page, Form::Priced);
    let Some(totals) = catalogue.totals else { return };
    page.chapter("explosion.inputs.title");
    page.say("explosion.inputs.text");
    let (all, mut rows, mut sums): (Vec<&Concept>, _, _) = (catalogue.concepts().collect(), Vec::new(), Vec::new());
    for alike in explosion.rows.chunk_by(|one, next| one.kind == next.kind) {
        let name =
            alike[0].kind.map_or_else(|| page.text("explosion.whole"), |kind| page.word("unit-prices.kind", kind));
        let sum: Decimal = alike.iter().map(|input| input.amount).sum();
        rows.push(Row::group(name.clone()));
        rows.extend(alike.iter().map(|input| row(page, &all, input)));
        let label = page.fill("explosion.inputs.total", context! { name => name.to_lowercase() });
        rows.push(
            Row::of([label, page.decimal(sum), page.share_of(sum, explosion.direct_cost)]).styled(RowStyle::Total),
        );
        sums.push(Row::of([name, page.decimal(sum)]));
    }
    page.captioned("explosion.inputs", &[Text(1.0), Text(4.0), Short, Number, Number, Number, Number], rows);

    page.chapter("explosion.balance.title");
    page.say("explosion.balance.text");
    sums.extend([
        Row::of([page.text("explosion.balance.rounding"), page.decimal(explosion.rounding)]),
        Row::total(page.text("unit-prices.direct"), page.decimal(explosion.direct_cost)),
        Row::of([page.text("explosion.balance.markup"), page.decimal(totals.subtotal - explosion.direct_cost)]),
        Row::total(page.text("explosion.balance.subtotal"), page.decimal(totals.subtotal)),
    ]);
    page.captioned("explosion.balance", &[Text(1.0), Number], sums);
    page.push(Block::Signatures);
}

fn row(page: &Page<'_>, concepts: &[&Concept], input: &Input) -> Row {
    let [code, name, unit] = match input.of {
        InputOf::Resource(index) => {
            let resource = &page.model.analyses.resources[index];
            [&resource.id, &resource.name, &resource.unit].map(String::clone)
        }
        InputOf::Concept(position) => {
            let own = concepts[position];
            [own.code.clone(), concepts::short_name(page, own), concepts::unit(page, own)]
        }
    };
    let [quantity, price] = input
        .measure
        .map_or([BLANK; 2].map(str::to_owned), |[quantity, price]| [page.decimal(quantity), exactly(page, price)]);
    let share = page.share_of(input.amount, page.dossier.estimate.explosion.direct_cost);
    Row::of([code, name, unit, quantity, price, page.decimal(input.amount), share])
}
