//! A project with everything that was worked out for it. Every output is a view of one of these.

use crate::design::{self, Design, Desk};
use crate::diagnostic::Diagnostics;
use crate::estimate::{self, Estimate};
use crate::glossary;
use crate::keyed::Keyed;
use crate::maintenance::{self, Maintenance};
use crate::project::Model;
use crate::reference::sewers::System;
use crate::sheet::{Origin, Scope, Sheet, Status, Term, Work};

/// A line that takes its economic size changes the pumps, and so its own costs. If they have not
/// settled by now, its check says so.
const MOST_DESIGNS: usize = 4;

#[derive(Clone, Debug)]
pub struct Dossier {
    pub model: Model,
    pub sheet: Sheet,
    pub design: Design,
    pub estimate: Estimate,
    pub maintenance: Maintenance,
}

impl Dossier {
    pub fn of(model: Model) -> Result<Self, Diagnostics> {
        let (mut floors, mut rounds) = (vec![None; model.lines.len()], 1..MOST_DESIGNS);
        loop {
            let (design, sheet) = design::design(&model, floors.clone())?;
            let mut desk = Desk::new(&model, sheet);
            let estimate = estimate::estimate(&mut desk, &design)?;
            let mut cheapest = floors.clone();
            for study in estimate.sizes.iter().filter(|study| model.lines[study.line].is_unsized()) {
                cheapest[study.line] = study.floor();
            }
            if cheapest == floors || rounds.next().is_none() {
                (0..model.sewers.len())
                    .filter(|sewer| model.sewers[*sewer].compares)
                    .for_each(|sewer| compare(&mut desk, sewer));
                let (sheet, maintenance) = (desk.sheet, maintenance::schedule(&model, &design));
                return Ok(Self { model, sheet, design, estimate, maintenance });
            }
            floors = cheapest;
        }
    }

    pub fn count(&self, status: Status) -> usize {
        self.sheet.checks().iter().filter(|check| check.status == status).count()
    }
}

/// Designs and prices one sewer alone under each system, and records what each would take. One that cannot be
/// designed has no figures.
fn compare(desk: &mut Desk<'_>, sewer: usize) {
    let (model, found) = (desk.model, || Origin::Designed(Work::Catalogue.into()));
    for &system in System::ALL {
        let Ok(Dossier { sheet, design, estimate, .. }) = Dossier::of(model.only_sewer(sewer, system)) else {
            continue;
        };
        let scope = Scope::of("sewer", &model.sewers[sewer].id).member("alternative", system.key());
        let mut dug: Vec<f64> = estimate.takeoff.trenches.iter().map(|trench| trench.quantities[0].1.value()).collect();
        // So that the order of the rows changes no digit.
        dug.sort_by(f64::total_cmp);
        let failures = sheet.checks().iter().filter(|check| check.status == Status::Fail).count();
        let figures = [
            (&glossary::sewer::FAILURES, failures as f64),
            (&glossary::sewer::UNPRICED, estimate.catalogue.unpriced() as f64),
            (&glossary::sewer::EXCAVATION, dug.iter().sum()),
            (&glossary::sewer::ENERGY, design.basis.sewers[0].works.energy.map_or(0.0, Term::value)),
        ];
        for (quantity, value) in figures {
            desk.datum(&scope, quantity, value, found());
        }
        let life_cycle = sheet.find(&Scope::single("economics"), &glossary::economics::LIFE_CYCLE_COST);
        let life_cycle = life_cycle.and_then(|own| sheet.entry(own).amount);
        let amounts = [
            (&glossary::sewer::INVESTMENT, estimate.catalogue.totals.map(|totals| totals.subtotal)),
            (&glossary::economics::LIFE_CYCLE_COST, life_cycle),
        ];
        for (quantity, amount) in amounts.into_iter().filter_map(|(quantity, amount)| Some((quantity, amount?))) {
            desk.amount(&scope, quantity, amount, found());
        }
    }
}
