//! Writes what a project states as one workbook, in Spanish, or as one YAML file, in English.

mod cells;
mod workbook;
mod yaml;

use crate::diagnostic::{Diagnostics, Locale, Place, Problem, problem};
use crate::dossier::Dossier;
use crate::input::plain::{self, Fields, Plain};
use crate::input::{self, has_extension};
use crate::keys::unit_in;
use crate::project::Model;
use crate::results;
use crate::sources::Sources;
use crate::vocabulary::{spanish_key, spanish_word};

/// By the extension of `name`.
pub fn write(project: &Fields, name: &str) -> Result<Vec<u8>, Problem> {
    if has_extension(name, &["xlsx"]) {
        workbook::write(project).map_err(problem::unwritable_workbook)
    } else if has_extension(name, &["yaml", "yml"]) {
        Ok(yaml::write(project).into_bytes())
    } else {
        Err(problem::not_a_project_name(name))
    }
}

/// What a project states, and that as the file `name`, which is read back and must give the project's own results.
pub fn faithfully(model: &Model, name: &str) -> Result<(Fields, Vec<u8>), Diagnostics> {
    let refuse = |problem| Diagnostics::only(&Place::file(name), problem);
    let stated = plain::of(model).ok_or_else(|| refuse(problem::defect("the project cannot be read again")))?;
    let bytes = write(&stated, name).map_err(refuse)?;
    let results = results::json(&Dossier::of(model.clone())?);
    if results::json(&Dossier::of(read_back(name, &bytes, &model.sources)?)?) != results {
        return Err(refuse(problem::defect("the converted project would give other results")));
    }
    Ok((stated, bytes))
}

/// The pictures and templates that it names are still those of `others`.
pub fn read_back(name: &str, bytes: &[u8], others: &Sources) -> Result<Model, Diagnostics> {
    Ok(input::load(name, &|asked| if asked == name { Ok(bytes.to_vec()) } else { others.read(asked) })?.0)
}

pub fn find<'a>(fields: &'a Fields, key: &str) -> Option<&'a Plain> {
    fields.iter().find(|(own, _)| *own == key).map(|(_, value)| value)
}

/// A single value as one would type it; a group or a list has none.
pub fn typed(value: &Plain, locale: Locale) -> Option<String> {
    Some(match value {
        Plain::Text(text) => text.clone(),
        Plain::Word(word) => locale.pick(*word, spanish_word(word)).to_owned(),
        Plain::Number { digits, unit } => format!("{digits} {}", unit_in(unit, locale)).trim_end().to_owned(),
        Plain::Date(date) => date.to_string(),
        Plain::Sizes(sizes) => Vec::from_iter(sizes.iter().filter_map(|size| typed(size, locale))).join("; "),
        Plain::Fittings(all) => Vec::from_iter(all.iter().map(|fitting| typed_fitting(fitting, locale))).join(", "),
        Plain::Keys(_) | Plain::Rows(_) => return None,
    })
}

fn typed_fitting(fitting: &Fields, locale: Locale) -> String {
    let own = |key: &str| typed(find(fitting, key)?, locale);
    let setting = |key| Some(format!("{} = {}", locale.pick(key, spanish_key(key)), own(key)?));
    let settings = Vec::from_iter(["k", "size", "angle"].into_iter().filter_map(setting)).join(", ");
    let parts = [own("count"), own("type"), (!settings.is_empty()).then(|| format!("({settings})"))];
    Vec::from_iter(parts.into_iter().flatten()).join(" ")
}
