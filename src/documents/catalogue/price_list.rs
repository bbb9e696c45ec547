//! The price list that a project needs, with its prices empty.

use indexmap::IndexMap;

use super::concepts;
use crate::diagnostic::{Problem, problem};
use crate::documents::compose::Page;
use crate::documents::spreadsheet::{Entry, Look, Workbook};
use crate::estimate::{Measure, Subject};
use crate::keyed::Keyed;
use crate::vocabulary::spanish_word;

/// Materials, labour and equipment.
const TO_FILL: usize = 3;

/// What a row must state to price a measure and no other: its item, size, class, schedule, rating, tag and unit.
fn key(page: &Page<'_>, measure: &Measure) -> [String; 7] {
    let (model, spec) = (page.model, &measure.spec);
    let tag = match (spec.group, spec.blowers) {
        (Some(group), _) => Some(model.pump_prefix(group)),
        (_, Some(_)) => Some(measure.tags[0].clone()),
        _ => spec.particular.filter(|particular| particular.is_one_of_a_kind()).map(|_| measure.tags[0].clone()),
    };
    // Bare, a plate's 3/8 would become a date.
    let schedule = spec
        .schedule
        .map(|own| if own.is_plate() { format!("{} in", own.key().trim_end_matches(" in")) } else { own.key() });
    [
        Some(spanish_word(spec.item.key()).to_owned()),
        spec.size.map(|size| size.to_string()),
        spec.class.map(|class| model.classes[class].id.clone()),
        schedule,
        spec.rating.map(|rating| rating.to_string()),
        tag,
        Some(spec.item.unit_name()),
    ]
    .map(Option::unwrap_or_default)
}

pub fn price_list(page: &Page<'_>, name: &str) -> Result<Vec<u8>, Problem> {
    let (estimate, mut rows) = (&page.dossier.estimate, IndexMap::<[String; 7], Vec<String>>::new());
    for concept in estimate.catalogue.concepts() {
        if let Subject::Measured { spec, measures, .. } = &concept.subject {
            rows.entry(key(page, &estimate.takeoff.measures[measures[0]]))
                .or_default()
                .push(concepts::name(page, spec));
        }
    }
    let header = page.wording.list("catalogue.price_list.columns").to_vec();
    let rows = rows.into_iter().map(|(key, names)| (key, page.listed(names)));
    match name.rsplit_once('.').map(|(_, extension)| extension.to_lowercase()).as_deref() {
        Some("xlsx") => {
            let widths = [26.0, 11.0, 10.0, 10.0, 9.0, 11.0, 8.0, 14.0, 14.0, 14.0, 80.0];
            let file = Workbook::new(page.model);
            let mut tab = file.tab(&page.text("catalogue.price_list.tab"), &widths);
            tab.header(header);
            for (key, note) in rows {
                let empty = std::iter::repeat_with(|| Entry::ToFill).take(TO_FILL);
                tab.row(Look::Plain, key.map(Entry::Text).into_iter().chain(empty).chain([Entry::Text(note)]));
            }
            file.save([tab])
        }
        Some("csv") => {
            // With the mark, Excel reads it as UTF-8; after a space, it takes no text for a formula.
            let mut writer = csv::Writer::from_writer("\u{feff}".as_bytes().to_vec());
            let inert = |text: String| if text.starts_with(['=', '+', '-', '@']) { format!(" {text}") } else { text };
            let rows = rows.map(|(key, note)| {
                key.into_iter().chain(vec![String::new(); TO_FILL]).chain([note]).map(inert).collect()
            });
            [header].into_iter().chain(rows).try_for_each(|row| writer.write_record(row)).map_err(problem::defect)?;
            writer.into_inner().map_err(problem::defect)
        }
        _ => Err(problem::not_a_price_list(name)),
    }
}
