//! The catalogue as a workbook of live formulas, each stored with the figure that the PDF prints.

use minijinja::context;
use rust_decimal::Decimal;
use rust_xlsxwriter::utility::column_number_to_name;

use super::concepts;
use super::phrases::{Form, part_name, step_names, tax_name, warnings, words};
use crate::diagnostic::Problem;
use crate::documents::compose::Page;
use crate::documents::spreadsheet::Entry::{self, Amount, Empty, Number, Phrase, Rate, Text, ToFill};
use crate::documents::spreadsheet::{Look, Tab, Workbook, in_centavos, quoted};
use crate::documents::view::View;
use crate::estimate::Concept;
use crate::project::Base;

/// On the tab of prices: labour's column, the direct cost's, and that of the first step.
const LABOUR: &str = "D";
const DIRECT: &str = "F";
const FIRST_STEP: u16 = 6;
/// A quantity times a price has no more decimals than the first, and a price times a rate seldom more than the second.
const AMOUNT_DECIMALS: u8 = 6;
const STEP_DECIMALS: u8 = 8;

struct Book<'a> {
    page: &'a Page<'a>,
    view: &'a View,
    form: Form,
    file: Workbook,
    /// Of the tabs: the concepts, the summary, and the prices.
    names: [String; 3],
}

pub fn workbook(page: &Page<'_>, view: &View, form: Form) -> Result<Vec<u8>, Problem> {
    let book = Book {
        page,
        view,
        form,
        file: Workbook::new(page.model),
        names: [0, 1, 2].map(|tab| page.wording.nth("catalogue.workbook.tabs", tab)),
    };
    let mut prices = (form == Form::Priced).then(|| Prices::new(&book));
    let (concepts, totals) = book.concepts(&mut prices);
    let summary = book.summary(&totals, prices.as_ref().and_then(Prices::taxed));
    book.file.save([concepts, summary].into_iter().chain(prices.map(|prices| prices.tab)))
}

fn sum_of(range: &str) -> String {
    format!("IF(COUNT({range})=0,\"\",ROUND(SUM({range}),2))")
}

impl Book<'_> {
    fn titles(&self, key: &str) -> Vec<String> {
        self.page.wording.list(key).iter().map(|title| title.replace('\n', " ")).collect()
    }

    /// The words hold only while the figure is the one that they were written for.
    fn in_words(&self, cell: &str, amount: Option<Decimal>) -> Entry {
        let Some(amount) = self.form.shown(amount) else { return Empty };
        let text = words(self.page, amount);
        Phrase(format!("IF({cell}={amount},{},\"\")", quoted(&text)), text)
    }

    /// With the row of each partida's total.
    fn concepts(&self, prices: &mut Option<Prices<'_>>) -> (Tab, Vec<u32>) {
        let (page, mut totals) = (self.page, Vec::new());
        let mut tab = self.file.headed(&self.names[0], &[11.0, 80.0, 8.0, 13.0, 15.0, 36.0, 17.0], self.view);
        warnings(page, self.form).into_iter().for_each(|text| tab.row(Look::Alarm, [Text(text)]));
        tab.row(
            Look::Note,
            [Text(page.fill("catalogue.concepts.caption", context! { currency => &page.model.info.currency }))],
        );
        tab.header(self.titles("catalogue.concepts.columns"));
        for section in &page.dossier.estimate.catalogue.sections {
            let title = [Text(section.code.clone()), Text(part_name(page, section.part))];
            tab.row(Look::Group, title.into_iter().chain([Empty, Empty, Empty, Empty, Empty]));
            let first = tab.number();
            for concept in &section.concepts {
                let (row, price) = (tab.number(), prices.as_mut().and_then(|prices| prices.add(concept, tab.number())));
                let amount =
                    format!("IF(ISNUMBER(E{row}),{},\"\")", in_centavos(&format!("D{row}*E{row}"), AMOUNT_DECIMALS));
                let described =
                    [concept.code.clone(), concepts::description(page, concept), concepts::unit(page, concept)];
                let figures = [
                    Number(concept.quantity),
                    price.map_or(ToFill, |cell| Amount(cell, concept.unit_price())),
                    self.in_words(&format!("E{row}"), concept.unit_price()),
                    Amount(amount, self.form.shown(concept.amount)),
                ];
                tab.row(Look::Plain, described.map(Text).into_iter().chain(figures));
            }
            let label = page.fill("catalogue.concepts.total", context! { code => &section.code, complete => true });
            let total = Amount(sum_of(&format!("G{first}:G{}", tab.number() - 1)), self.form.shown(section.total));
            totals.push(tab.number());
            tab.row(Look::Total, [Empty, Text(label), Empty, Empty, Empty, Empty, total]);
        }
        (tab, totals)
    }

    /// `taxed` is the formula for what is taxed, where that is not the subtotal.
    fn summary(&self, totals_at: &[u32], taxed: Option<String>) -> Tab {
        let (page, catalogue, concepts) = (self.page, &self.page.dossier.estimate.catalogue, &self.names[0]);
        let (mut tab, totals) =
            (self.file.headed(&self.names[1], &[11.0, 70.0, 20.0, 10.0], self.view), catalogue.totals);
        let amount = |formula, amount: Option<Decimal>| Amount(formula, self.form.shown(amount));
        let label = |key| Text(page.fill(key, context! { complete => true }));
        let (count, lacking) = (catalogue.concepts().count(), page.text("catalogue.workbook.incomplete"));
        let is_lacking = count > 0 && (self.form == Form::Blank || catalogue.unpriced() > 0);
        let test = format!("IF(COUNT('{concepts}'!E:E)<{count},{},\"\")", quoted(&lacking));
        tab.row(Look::Alarm, [Phrase(test, if is_lacking { lacking } else { String::new() })]);
        let header = tab.number();
        tab.header(self.titles("catalogue.summary.columns"));
        for (section, row) in catalogue.sections.iter().zip(totals_at) {
            let total = amount(format!("'{concepts}'!G{row}"), section.total);
            tab.row(Look::Plain, [Text(section.code.clone()), Text(part_name(page, section.part)), total]);
        }
        let subtotal = tab.number();
        let sum = amount(sum_of(&format!("C{header}:C{}", subtotal - 1)), totals.map(|totals| totals.subtotal));
        tab.row(Look::Total, [Empty, label("catalogue.summary.subtotal"), sum]);
        if let Some(step) = page.model.economics.tax_on {
            let base = taxed.map_or(ToFill, |formula| amount(formula, totals.map(|totals| totals.taxed)));
            tab.row(
                Look::Note,
                [
                    Empty,
                    Text(page.fill("catalogue.workbook.taxed", context! { step => &step_names(page)[step] })),
                    base,
                ],
            );
        }
        let (base, tax) = (tab.number() - 1, tab.number());
        let due = format!("IF(ISNUMBER(C{base}),{},\"\")", in_centavos(&format!("C{base}*D{tax}"), STEP_DECIMALS));
        tab.row(
            Look::Total,
            [Empty, Text(tax_name(page)), amount(due, totals.map(|totals| totals.tax)), Rate(catalogue.tax_rate)],
        );
        let (all, total) =
            (format!("IF(ISNUMBER(C{tax}),ROUND(C{subtotal}+C{tax},2),\"\")"), totals.map(|totals| totals.total));
        tab.row(Look::Total, [Empty, label("catalogue.summary.total"), amount(all, total)]);
        tab.row(Look::Note, [Empty, self.in_words(&format!("C{}", tax + 1), total)]);
        tab
    }
}

/// The tab on which each unit price is built up from its direct cost.
struct Prices<'a> {
    book: &'a Book<'a>,
    tab: Tab,
    /// The row that holds each step's rate.
    rates: u32,
}

fn step_column(step: usize) -> String {
    column_number_to_name(u16::try_from(step).unwrap_or(u16::MAX).saturating_add(FIRST_STEP))
}

impl<'a> Prices<'a> {
    fn new(book: &'a Book<'a>) -> Self {
        let (page, cascade) = (book.page, &book.page.dossier.estimate.catalogue.cascade);
        let widths: Vec<f64> = [11.0, 60.0].into_iter().chain(std::iter::repeat_n(15.0, cascade.len() + 6)).collect();
        let mut tab = book.file.headed(&book.names[2], &widths, book.view);
        let (rates, label) = (tab.number(), Text(page.text("catalogue.workbook.rates")));
        tab.row(
            Look::Total,
            [Empty, label, Empty, Empty, Empty, Empty].into_iter().chain(cascade.iter().map(|(rate, _)| Rate(*rate))),
        );
        let last = book
            .titles("catalogue.workbook.last")
            .into_iter()
            .take(1 + usize::from(page.model.economics.tax_on.is_some()));
        tab.header(book.titles("catalogue.workbook.first").into_iter().chain(step_names(page)).chain(last));
        Self { book, tab, rates }
    }

    /// For the concept in row `at` of its own tab. Gives the cell of its unit price, if it has one.
    fn add(&mut self, concept: &Concept, at: u32) -> Option<String> {
        let (page, price, row) = (self.book.page, concept.price.as_ref()?, self.tab.number());
        let cascade = &page.dossier.estimate.catalogue.cascade;
        let mut entries = vec![Text(concept.code.clone()), Text(concepts::short_name(page, concept))];
        entries.extend(match price.parts.map(|parts| parts.map(Number)) {
            Some([materials, labour, equipment]) => {
                [materials, labour, equipment, Amount(format!("ROUND(SUM(C{row}:E{row}),2)"), Some(price.direct))]
            }
            None => [Empty, Empty, Empty, Number(price.direct)],
        });
        let so_far = |steps: usize| {
            let last = steps.checked_sub(1).map_or(DIRECT.to_owned(), step_column);
            format!("ROUND(SUM({DIRECT}{row}:{last}{row}),2)")
        };
        for (step, ((_, base), [_, amount])) in cascade.iter().zip(&price.steps).enumerate() {
            let rate = format!("{}${}", step_column(step), self.rates);
            let product = match base {
                Base::Subtotal => format!("{}*{rate}", so_far(step)),
                Base::Direct => format!("{DIRECT}{row}*{rate}"),
                Base::Labour => format!("{LABOUR}{row}*{rate}"),
                Base::Price => format!("{}*{rate}/(1-{rate})", so_far(step)),
            };
            entries.push(Amount(in_centavos(&product, STEP_DECIMALS), Some(*amount)));
        }
        entries.push(Amount(so_far(cascade.len()), Some(price.price)));
        entries.extend(page.model.economics.tax_on.map(|step| {
            let product = format!("'{}'!D{at}*{}{row}", self.book.names[0], step_column(step));
            Amount(in_centavos(&product, AMOUNT_DECIMALS), Some(concept.extended(price.steps[step][1])))
        }));
        self.tab.row(Look::Plain, entries);
        Some(format!("'{}'!{}{row}", self.book.names[2], step_column(cascade.len())))
    }

    fn taxed(&self) -> Option<String> {
        let column = step_column(self.book.page.dossier.estimate.catalogue.cascade.len() + 1);
        self.book.page.model.economics.tax_on.map(|_| sum_of(&format!("'{}'!{column}:{column}", self.book.names[2])))
    }
}
