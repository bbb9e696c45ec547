//! The inputs that the page can change: the figures that a project states, and those that a designer most often fixes.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::convert::{find, typed};
use crate::diagnostic::Locale;
use crate::input::SECTIONS;
use crate::input::plain::{self, Fields, Plain};
use crate::input::shape::{Entry, Takes};
use crate::keys::{unit_in, usual_unit};
use crate::sources::flat_name;
use crate::vocabulary::{capitalised, spanish_key};

/// In the order shown.
const OFFERED: [&str; 11] = [
    "stations",
    "blowers",
    "design_flows",
    "sewers",
    "water_supply",
    "lines",
    "nodes",
    "site",
    "fluids",
    "pipe_classes",
    "economics",
];
/// Tables of points, or of prices, are better changed in a spreadsheet.
const PASSED_OVER: [&str; 6] = ["pattern", "curve", "profile", "quotes", "pipes", "tests"];
/// Offered even where the project leaves them to the design, by their parent's key.
const OPEN: [(&str, &str); 4] = [("lines", "size"), ("lines", "schedule"), ("pumps", "flow"), ("pumps", "standby")];
const MOST_ROWS: usize = 100;

/// What was typed, by an input's name. An empty text leaves the input unstated.
pub type Changes = BTreeMap<String, String>;

#[derive(Serialize)]
pub struct Section {
    title: String,
    groups: Vec<Group>,
    /// Whether a list has more rows than are offered.
    is_cut: bool,
}

#[derive(Serialize)]
struct Group {
    title: String,
    inputs: Vec<Input>,
}

#[derive(Serialize)]
struct Input {
    name: String,
    label: String,
    unit: String,
    text: String,
    /// What the project states, where that is another text.
    stated: Option<String>,
}

/// One input of a project.
struct Spot<'a> {
    /// Each key that leads to its map, with the row's id or number if the key is a list's.
    path: &'a [(&'static str, Option<String>)],
    entry: &'static Entry,
    fields: &'a mut Fields,
}

impl Spot<'_> {
    /// `stations/EB-1/pumps/1/flow`.
    fn name(&self) -> String {
        let steps = self.path.iter().flat_map(|(key, row)| [Some((*key).to_owned()), row.as_deref().map(flat_name)]);
        Vec::from_iter(steps.flatten().chain([self.entry.key.to_owned()])).join("/")
    }

    /// Its text, and the unit of a bare number.
    fn stated(&self) -> (String, String) {
        match (find(self.fields, self.entry.key), &self.entry.takes) {
            (Some(Plain::Number { digits, unit }), _) => (digits.clone(), unit.clone()),
            (Some(other), _) => (typed(other, Locale::English).unwrap_or_default(), String::new()),
            (None, Takes::Quantity(quantity)) => (String::new(), usual_unit(quantity)),
            (None, _) => Default::default(),
        }
    }
}

/// Gives whether some list was cut.
fn walk(
    fields: &mut Fields,
    entries: &'static [Entry],
    path: &mut Vec<(&'static str, Option<String>)>,
    visit: &mut dyn FnMut(Spot<'_>),
) -> bool {
    let parent = path.last().map_or("", |(key, _)| key);
    for entry in entries
        .iter()
        .filter(|own| matches!(own.takes, Takes::Quantity(_) | Takes::Charge(_) | Takes::Size | Takes::Wall))
    {
        if find(fields, entry.key).is_some() || OPEN.contains(&(parent, entry.key)) {
            visit(Spot { path, entry, fields });
        }
    }
    let mut is_cut = false;
    for (key, value) in fields.iter_mut().filter(|(key, _)| !PASSED_OVER.contains(key)) {
        let Some(entry) = entries.iter().find(|own| own.key == *key) else { continue };
        let (rows, is_list) = match value {
            Plain::Keys(inner) => (std::slice::from_mut(inner), false),
            Plain::Rows(rows) => (&mut rows[..], true),
            _ => continue,
        };
        let (count, mut named) = (rows.len(), BTreeMap::new());
        for (number, row) in (1..).zip(rows).take(MOST_ROWS) {
            let id = find(row, "id").or(find(row, "tag")).and_then(|id| typed(id, Locale::English));
            let id = id.filter(|_| is_list).or((count > 1).then(|| format!("#{number}")));
            // Rows of some lists share an id.
            let is_repeated = named.insert(id.clone(), ()).is_some();
            path.push((key, id.map(|id| if is_repeated { format!("{id} #{number}") } else { id })));
            is_cut |= walk(row, &entry.inner, path, visit);
            path.pop();
        }
        is_cut |= count > MOST_ROWS;
    }
    is_cut
}

fn walk_section(project: &mut Fields, section: &str, visit: &mut dyn FnMut(Spot<'_>)) -> bool {
    let entry = SECTIONS.iter().find(|own| own.key == section);
    entry.is_some_and(|entry| walk(project, std::slice::from_ref(entry), &mut Vec::new(), visit))
}

/// Each input's text and unit, by its name.
fn all(project: &Fields) -> BTreeMap<String, (String, String)> {
    let (mut project, mut found) = (project.clone(), BTreeMap::new());
    for section in OFFERED {
        walk_section(&mut project, section, &mut |spot| drop(found.insert(spot.name(), spot.stated())));
    }
    found
}

pub fn sections(project: &Fields, typed: &Changes, locale: Locale) -> Vec<Section> {
    let (mut project, title) = (project.clone(), |key: &str| {
        capitalised(&locale.pick(key, spanish_key(key)).replace('_', " ").replace("npsh", "NPSH"))
    });
    let section = |key: &str| {
        let mut groups: Vec<Group> = Vec::new();
        let is_cut = walk_section(&mut project, key, &mut |spot| {
            let (name, (stated, unit)) = (spot.name(), spot.stated());
            let keys = spot.path.iter().enumerate().map(|(depth, (key, _))| (depth > 0).then(|| title(key)));
            let steps = keys.zip(spot.path).flat_map(|(key, (_, row))| [key, row.clone()]);
            let group = Vec::from_iter(steps.flatten()).join(" · ");
            if groups.last().is_none_or(|last| last.title != group) {
                groups.push(Group { title: group, inputs: Vec::new() });
            }
            let (text, stated) = typed.get(&name).map_or((stated.clone(), None), |own| (own.clone(), Some(stated)));
            let input =
                Input { name, label: title(spot.entry.key), unit: unit_in(&unit, locale).to_owned(), text, stated };
            groups.last_mut().into_iter().zip([input]).for_each(|(group, input)| group.inputs.push(input));
        });
        Section { title: title(key), groups, is_cut }
    };
    OFFERED.into_iter().map(section).filter(|section| !section.groups.is_empty()).collect()
}

pub fn differing(project: &Fields, typed: Changes) -> Changes {
    let stated = all(project);
    let trimmed = typed.into_iter().map(|(name, text)| (name, text.trim().to_owned()));
    trimmed.filter(|(name, text)| stated.get(name).is_some_and(|(own, _)| own != text)).collect()
}

pub fn kept(readings: [&Fields; 2], changes: &Changes) -> Changes {
    let [earlier, later] = readings.map(all);
    changes
        .clone()
        .into_iter()
        .filter(|(name, _)| later.get(name).is_some_and(|own| earlier.get(name) == Some(own)))
        .collect()
}

pub fn changed(project: &Fields, changes: &Changes, currency: &str) -> Fields {
    let mut project = project.clone();
    let mut change = |spot: Spot<'_>| {
        let (Some(text), key) = (changes.get(&spot.name()), spot.entry.key) else { return };
        let value = match plain::typed(&spot.entry.takes, text, currency) {
            Plain::Number { digits, unit } if unit.is_empty() => Plain::Number { digits, unit: spot.stated().1 },
            other => other,
        };
        match spot.fields.iter().position(|(own, _)| *own == key) {
            Some(at) if text.is_empty() => drop(spot.fields.remove(at)),
            Some(at) => spot.fields[at].1 = value,
            None => spot.fields.extend((!text.is_empty()).then_some((key, value))),
        }
    };
    for section in OFFERED {
        walk_section(&mut project, section, &mut change);
    }
    project
}
