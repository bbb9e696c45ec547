//! The chapter on the economic diameter.

use minijinja::context;

use crate::documents::compose::{Page, TermRow};
use crate::documents::figures::economic_size;
use crate::documents::view::Column::Short;
use crate::glossary::{economics, line, sizes};
use crate::sheet::Status;

pub fn write(page: &mut Page<'_>) {
    let studies = &page.dossier.estimate.sizes;
    if studies.is_empty() {
        return;
    }
    page.chapter("memoria.sizes.title");
    page.say("memoria.sizes.text");
    for study in studies {
        let [shared, verdict] = &study.passages;
        page.heading(2, "memoria.sizes.line", context! { id => &page.model.lines[study.line].id });
        page.passage(shared);
        if let Some(worked) = study.candidates.get(study.cheapest.unwrap_or(0)) {
            let facts =
                context! { size => worked.pipe.size.mark(), loss => page.figure(worked.hydraulics.design_loss) };
            page.say_with("memoria.sizes.worked", facts);
            page.passage(&worked.passage);
        }
        let rows = study.candidates.iter().map(|candidate| {
            let ([investment, capital, total], pipe) =
                (candidate.costs.map_or([None; 3], |costs| costs.map(Some)), &candidate.hydraulics);
            let terms =
                [Some(pipe.velocity), Some(pipe.design_loss), investment, capital, Some(candidate.energy_cost), total];
            TermRow::new(page.pipe_marks(pipe.section), terms).judged(if candidate.fault.is_some() {
                Status::Fail
            } else {
                Status::Pass
            })
        });
        let quantities = [
            &line::VELOCITY,
            &line::DESIGN_LOSS,
            &sizes::INVESTMENT,
            &sizes::CAPITAL_COST,
            &economics::ENERGY_COST,
            &economics::YEARLY_COST,
        ];
        page.term_table("memoria.sizes.table", &[Short, Short], &quantities, rows.collect());
        economic_size::figure(page, study).into_iter().for_each(|figure| page.push(figure));
        page.passage(verdict);
    }
}
