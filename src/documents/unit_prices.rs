//! The análisis de precios unitarios: a sheet for each priced concept, and for each básico.

use minijinja::context;
use rust_decimal::Decimal;

use super::catalogue::{self, Form, concepts};
use super::compose::Page;
use super::view::Column::{Number, Short, Text};
use super::view::{Block, Cell, Row, RowStyle, Table};
use crate::estimate::{UnitPrice, Worked, rounded};
use crate::keyed::Keyed;
use crate::project::{Base, Cost, Rate, ResourceKind};

/// A sheet of more rows than this may not fit a page, and so may break.
const MOST_ROWS_WHOLE: usize = 30;

pub fn write(page: &mut Page<'_>) {
    let (catalogue, stated) = (&page.dossier.estimate.catalogue, &page.model.analyses);
    page.notice_of_failures();
    catalogue::notices(page, Form::Priced);
    page.say_with("unit-prices.text", context! { currency => &page.model.info.currency });
    let mut is_used = vec![false; stated.all.len()];
    for (concept, price) in catalogue.priced() {
        let mut rows = match (price.cost, price.parts) {
            (Cost::Analysis(index), _) => {
                is_used[index] = true;
                matrix(page, &catalogue.analyses[index])
            }
            (_, parts) => {
                let parts = ResourceKind::ALL.iter().zip(parts.into_iter().flatten());
                parts.map(|(kind, part)| Row::of([page.word("unit-prices.kind", *kind), page.decimal(part)])).collect()
            }
        };
        rows.extend(cascade(page, price));
        let title =
            page.fill("unit-prices.concept", context! { code => &concept.code, unit => concepts::unit(page, concept) });
        sheet(page, title, concepts::description(page, concept), rows);
    }
    let mut basics = Vec::new();
    for &index in stated.order.iter().rev() {
        for row in catalogue.analyses[index].rows.iter().filter(|_| is_used[index]).collect::<Vec<_>>() {
            if let Rate::Composed(inner) = stated.resources[row.resource].rate {
                is_used[inner] = true;
                basics.push((row.resource, inner));
            }
        }
    }
    basics.sort_unstable();
    basics.dedup();
    for (resource, worked) in
        basics.into_iter().map(|(own, inner)| (&stated.resources[own], &catalogue.analyses[inner]))
    {
        let mut rows = matrix(page, worked);
        rows.push(Row::total(page.text("unit-prices.direct"), page.decimal(worked.total())));
        sheet(
            page,
            page.fill("unit-prices.basic", context! { code => &resource.id, unit => &resource.unit }),
            resource.name.clone(),
            rows,
        );
    }
    page.push(Block::Signatures);
}

fn sheet(page: &mut Page<'_>, title: String, description: String, rows: Vec<Row>) {
    page.put(Table {
        columns: vec![Text(1.0), Text(4.2), Short, Number, Number, Number],
        header: page.wording.list("unit-prices.columns").iter().cloned().map(Cell::from).collect(),
        whole: rows.len() + description.len() / 100 <= MOST_ROWS_WHOLE,
        rows: [Row::group(title), Row::of([description])].into_iter().chain(rows).collect(),
        ..Table::default()
    });
}

/// With two decimals at least, and all that it has.
pub fn exactly(page: &Page<'_>, number: Decimal) -> String {
    page.decimal(rounded(number, number.normalize().scale().max(2)))
}

fn matrix(page: &Page<'_>, worked: &Worked) -> Vec<Row> {
    let (resources, mut rows) = (&page.model.analyses.resources, Vec::new());
    for alike in worked.rows.chunk_by(|one, next| resources[one.resource].kind == resources[next.resource].kind) {
        rows.extend(alike.iter().map(|used| {
            let resource = &resources[used.resource];
            let quantity = if resource.rate == Rate::OfLabour {
                page.percent(used.quantity)
            } else {
                page.decimal(rounded(used.quantity, 6))
            };
            let unit = if resource.rate == Rate::OfLabour {
                page.text("unit-prices.of_labour")
            } else {
                resource.unit.clone()
            };
            Row::of([
                resource.id.clone(),
                resource.name.clone(),
                unit,
                quantity,
                exactly(page, used.price),
                page.decimal(used.amount),
            ])
        }));
        let kind = resources[alike[0].resource].kind;
        rows.push(Row::total(page.word("unit-prices.kind", kind), page.decimal(worked.parts[kind as usize])));
    }
    rows
}

fn cascade(page: &Page<'_>, price: &UnitPrice) -> Vec<Row> {
    let steps = catalogue::step_names(page).into_iter().zip(&page.dossier.estimate.catalogue.cascade).zip(&price.steps);
    let step = |((name, (rate, base)), [on, amount]): ((String, &(Decimal, Base)), &[Decimal; 2])| {
        let (rate, left) =
            (page.percent(*rate), (*base == Base::Price).then(|| page.decimal((Decimal::ONE - rate).normalize())));
        let label =
            page.fill("unit-prices.step", context! { name, base => page.word("unit-prices.base", *base), left });
        Row::of([label, rate, page.decimal(*on), page.decimal(*amount)])
    };
    let direct = Row::total(page.text("unit-prices.direct"), page.decimal(price.direct));
    let closing = [
        Row::total(page.text("unit-prices.price"), page.decimal(price.price)),
        Row::of([catalogue::words(page, price.price)]).styled(RowStyle::Total),
    ];
    [direct].into_iter().chain(steps.map(step)).chain(closing).collect()
}
