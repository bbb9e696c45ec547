//! What a project states, value by value, under paths that do not depend on its files or the order of its rows.

use indexmap::IndexMap;

use crate::diagnostic::Locale;
use crate::input::plain::{Fields, Plain};
use crate::units::{unit_named, without_noise};
use crate::vocabulary::{spanish_key, spanish_word};

/// The first of these sets of which a row has any key names the row.
const NAMING: [&[&str]; 4] = [
    &["item", "size", "class", "schedule", "rating", "tag"],
    &["equipment", "task", "tag"],
    &["code", "description", "period", "name"],
    &["chainage", "hour", "flow"],
];

#[derive(Clone, Debug)]
pub struct Stated {
    pub shown: String,
    /// The same for `0.1 m3/s` and `100 L/s`.
    pub meaning: String,
}

pub fn flattened(fields: &Fields, locale: Locale) -> IndexMap<String, Stated> {
    let mut all = IndexMap::new();
    gather(fields, "", locale, &mut all);
    all
}

fn gather(fields: &Fields, path: &str, locale: Locale, all: &mut IndexMap<String, Stated>) {
    for (key, value) in fields {
        let path = format!("{path}{}", locale.pick(*key, spanish_key(key)));
        match value {
            Plain::Keys(inner) if !inner.is_empty() => gather(inner, &format!("{path}."), locale, all),
            Plain::Rows(rows) => {
                let mut uses: IndexMap<String, usize> = IndexMap::new();
                for row in rows {
                    let name = name_of(row, rows.len(), locale);
                    let count = *uses.entry(name.clone()).and_modify(|count| *count += 1).or_insert(1);
                    let name = if count > 1 { format!("{name} #{count}") } else { name };
                    gather(
                        row,
                        &if name.is_empty() { format!("{path}.") } else { format!("{path}[{}].", name.trim()) },
                        locale,
                        all,
                    );
                }
            }
            _ => {
                drop(all.insert(path, Stated { shown: text(value, locale, false), meaning: text(value, locale, true) }))
            }
        }
    }
}

fn name_of(row: &Fields, rows: usize, locale: Locale) -> String {
    let named = |keys: &[&str]| {
        let values = row.iter().filter(|(key, _)| keys.contains(key)).map(|(_, value)| text(value, locale, false));
        Some(Vec::from_iter(values).join(" ")).filter(|name| !name.is_empty())
    };
    let has = |wanted: &str| row.iter().any(|(key, _)| *key == wanted);
    match named(&["id", "resource"]) {
        Some(id) => id,
        // A group of pumps has a flow, which is no name.
        None if has("to") => named(&["tag"]).filter(|_| rows > 1).unwrap_or_default(),
        None => NAMING
            .into_iter()
            .filter(|keys| keys.iter().any(|key| has(key) && *key != "tag"))
            .find_map(named)
            .unwrap_or_default(),
    }
}

fn text(value: &Plain, locale: Locale, in_si: bool) -> String {
    match value {
        Plain::Text(text) => text.clone(),
        Plain::Word(word) => locale.pick(*word, spanish_word(word)).to_owned(),
        Plain::Number { digits, unit } => match (digits.parse::<f64>(), unit_named(unit)) {
            (Ok(number), Some(unit)) if in_si => {
                format!("{} {}", without_noise(unit.si(number), 12), unit.coherent().symbol)
            }
            (Ok(number), None) if in_si => format!("{number} {unit}"),
            _ => format!("{digits} {unit}").trim_end().to_owned(),
        },
        Plain::Date(date) => date.to_string(),
        Plain::Sizes(sizes) => Vec::from_iter(sizes.iter().map(|size| text(size, locale, in_si))).join(", "),
        Plain::Fittings(pieces) => {
            let piece = |fields: &Fields| {
                let (names, settings): (Vec<_>, Vec<_>) =
                    fields.iter().partition(|(key, _)| ["count", "type"].contains(key));
                let names = names.iter().map(|(_, own)| text(own, locale, false)).filter(|own| own != "1");
                let settings = settings.iter().map(|(key, own)| format!("({key} = {})", text(own, locale, in_si)));
                Vec::from_iter(names.chain(settings)).join(" ")
            };
            Vec::from_iter(pieces.iter().map(piece)).join(", ")
        }
        Plain::Keys(_) | Plain::Rows(_) => locale.pick("yes", "sí").to_owned(),
    }
}
