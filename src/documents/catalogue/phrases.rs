//! What every form of the catalogue says alike: its partidas, its markup, its amounts in words, and its warnings.

use minijinja::context;
use rust_decimal::Decimal;

use crate::documents::compose::{BLANK, Page};
use crate::documents::view::Block;
use crate::estimate::Part;
use crate::estimate::words::{Currency, in_english, in_words};
use crate::keyed::Keyed;
use crate::project::Language;
use crate::sheet::Status;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Priced,
    /// For bidders: it holds no price, and no rate but the tax's.
    Blank,
}

impl Form {
    pub fn shown(self, amount: Option<Decimal>) -> Option<Decimal> {
        amount.filter(|_| self == Self::Priced)
    }

    pub fn figure(self, page: &Page<'_>, amount: Option<Decimal>) -> String {
        self.shown(amount)
            .map_or_else(|| if self == Self::Priced { BLANK } else { "" }.to_owned(), |amount| page.decimal(amount))
    }
}

/// A currency that neither the project nor the wording names goes by its code.
pub fn words(page: &Page<'_>, amount: Decimal) -> String {
    let (code, own) = (&page.model.info.currency, page.model.economics.currency_names.as_ref());
    let in_words = match page.model.info.language {
        Language::Spanish => in_words,
        Language::English => in_english,
    };
    match own.map(|names| &names[..]).or_else(|| page.wording.find(&format!("catalogue.currency.{code}"))) {
        Some([one, many, mark]) => in_words(amount, Currency { one, many, mark }),
        _ => in_words(amount, Currency { one: code, many: code, mark: "" }),
    }
}

pub fn part_name(page: &Page<'_>, part: Part) -> String {
    match part {
        Part::Sump(station) => {
            page.fill("catalogue.part.sump", context! { station => &page.model.stations[station].id })
        }
        Part::Usual(heading) => page.fill(&format!("catalogue.part.{}", heading.key()), context! {}),
        Part::Own(own) => {
            page.model.tender.parts[own].clone().unwrap_or_else(|| page.fill("catalogue.part.other", context! {}))
        }
    }
}

/// By step of the markup.
pub fn step_names(page: &Page<'_>) -> Vec<String> {
    let steps = page.model.economics.markup.iter();
    steps.map(|step| step.name.clone().unwrap_or_else(|| page.title_of(step.rate.quantity))).collect()
}

pub fn tax_name(page: &Page<'_>) -> String {
    page.model.economics.tax_name.clone().unwrap_or_else(|| page.text("catalogue.summary.tax_name"))
}

/// What a reader must know before trusting a total.
pub fn warnings(page: &Page<'_>, form: Form) -> Vec<String> {
    let (model, catalogue) = (page.model, &page.dossier.estimate.catalogue);
    let lines = model.lines.iter().chain(model.air.lines.iter().map(|line| &line.stated));
    let lines = page.listed(lines.filter(|line| line.bore.is_some()).map(|line| &line.id));
    let existing = model.groups.iter().zip(&page.basis.pumps).filter(|(group, _)| group.existing);
    let pumps = page.listed(existing.map(|(_, pumps)| &*pumps.scope.subject));
    let (unpriced, all, is_priced) = (catalogue.unpriced(), catalogue.concepts().count(), form == Form::Priced);
    [
        (is_priced && unpriced > 0, "catalogue.incomplete", context! { unpriced, all }),
        (!lines.is_empty() || !pumps.is_empty(), "catalogue.existing", context! { lines, pumps }),
        (is_priced && model.economics.illustrative_prices, "catalogue.illustrative", context! {}),
    ]
    .into_iter()
    .filter(|(applies, ..)| *applies)
    .map(|(_, key, facts)| page.fill(key, facts))
    .collect()
}

pub fn notices(page: &mut Page<'_>, form: Form) {
    for text in warnings(page, form) {
        page.push(Block::Notice { status: Status::Warn.key(), text });
    }
}
