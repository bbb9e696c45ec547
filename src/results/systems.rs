//! What `check` and `build` print of design flows, sewers and an industrial supply.

use crate::diagnostic::{Locale, say};
use crate::dossier::Dossier;
use crate::glossary::{reach, sewer, vacuum, water};
use crate::keyed::Keyed;
use crate::reference::sewers::System;
use crate::sheet::Term;
use crate::units::decimal_text;

pub(super) fn figure(dossier: &Dossier, term: Term) -> String {
    dossier.sheet.entry(term).rounded().to_string()
}

pub(super) fn lines(dossier: &Dossier, locale: Locale) -> Vec<String> {
    let (basis, figure) = (&dossier.design.basis, |term| figure(dossier, term));
    let mut lines = Vec::new();
    for own in &basis.demands {
        let mean = own.flows.mean.map(|mean| say!(locale, ", {} on average", ", {} en promedio", figure(mean)));
        let (id, max, mean) = (&own.scope.subject, figure(own.flows.max), mean.unwrap_or_default());
        lines.push(say!(locale, "Flows {id}  {max} at most{mean}", "Gastos {id}  {max} como máximo{mean}"));
    }
    (0..basis.sewers.len()).for_each(|sewer| lines.extend(sewer_lines(dossier, locale, sewer)));
    if let Some(own) = &basis.water {
        let find = |quantity| dossier.sheet.find(&own.scope, quantity).map(figure);
        let wells = find(&water::AVAILABLE).map(|flow| say!(locale, ", wells yield {flow}", ", los pozos dan {flow}"));
        let [gross, wells] = [find(&water::GROSS), wells].map(Option::unwrap_or_default);
        let net = figure(own.net);
        lines.push(say!(
            locale,
            "Water  uses {gross}, consumes {net}{wells}",
            "Agua  usa {gross}, consume {net}{wells}"
        ));
    }
    (!lines.is_empty()).then(String::new).into_iter().chain(lines).collect()
}

fn sewer_lines(dossier: &Dossier, locale: Locale, sewer: usize) -> Vec<String> {
    let (stated, own) = (&dossier.model.sewers[sewer], &dossier.design.basis.sewers[sewer]);
    let figure = |term| figure(dossier, term);
    let find = |quantity| dossier.sheet.find(&own.scope, quantity).map(figure);
    let (id, system, flow) = (&stated.id, stated.system.value.key(), figure(own.outflow.max));
    let mut lines =
        vec![say!(locale, "Sewer {id}  {system}, {flow} at its outlet", "Red {id}  {system}, {flow} en la descarga")];
    lines.extend(find(&reach::PUMP_HEAD).map(|head| say!(locale, "  pumps   up to {head}", "  bombas  hasta {head}")));
    lines.extend(
        find(&vacuum::NEEDED).map(|head| say!(locale, "  vacuum  {head} needed", "  vacío   se necesitan {head}")),
    );
    lines.extend(own.works.pumps.as_ref().map(|pumps| {
        let [count, flow, tank] = [pumps.installed, pumps.flow, pumps.tank].map(figure);
        say!(
            locale,
            "  plant   {count} vacuum pumps of {flow}, tank of {tank}",
            "  equipo  {count} bombas de vacío de {flow}, tanque de {tank}"
        )
    }));
    for system in System::ALL {
        let find = |quantity| dossier.sheet.find(&own.scope.member("alternative", system.key()), quantity);
        let amount = find(&sewer::INVESTMENT).and_then(|term| dossier.sheet.entry(term).amount).map(decimal_text);
        if let (Some(amount), [Some(failures), Some(unpriced)]) =
            (amount, [&sewer::FAILURES, &sewer::UNPRICED].map(|own| find(own).map(figure)))
        {
            let (system, currency) = (system.key(), &dossier.model.info.currency);
            lines.push(say!(
                locale,
                "  as {system:<16} {amount} {currency} before tax, {unpriced} unpriced, {failures} fail",
                "  como {system:<16} {amount} {currency} sin IVA, {unpriced} sin precio, {failures} no cumple"
            ));
        }
    }
    lines
}
