//! Every phrase of the documents, from `templates/wording/`. A phrase is a MiniJinja template, and
//! what it is filled with stays text.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::OnceLock;

use hashbrown::HashMap;
use minijinja::{AutoEscape, Environment, UndefinedBehavior, Value};
use serde::Deserialize;

use crate::diagnostic::{Diagnostics, Place, Problem, Spot, problem};
use crate::input::embedded_yaml;
use crate::project::look::Template;
use crate::project::{Language, Model, Phrase};
use crate::units::with_decimal_comma;

/// The decimals that our phrases spell out. Other points are in the names of standards and clauses.
const FIGURES: [&str; 5] = ["11.25°", "22.5°", "101.325", "9.80665", " 0.8"];
/// What one phrase may take, and give. Ours stay far under both; a user's template cannot run away.
const MOST_STEPS: u64 = 100_000;
const LONGEST_OWN_PHRASE: usize = 4000;

#[derive(Deserialize)]
#[serde(untagged)]
enum Node {
    Phrase(String),
    Phrases(Vec<String>),
    Group(BTreeMap<String, Node>),
}

impl Node {
    fn flattened(self, key: String) -> Vec<(String, Vec<String>)> {
        match self {
            Self::Phrase(phrase) => vec![(key, vec![phrase])],
            Self::Phrases(phrases) => vec![(key, phrases)],
            Self::Group(nodes) => {
                nodes.into_iter().flat_map(|(name, node)| node.flattened(format!("{key}.{name}"))).collect()
            }
        }
    }
}

/// The line where the last part of `key` follows the others.
fn place_of(key: &str, template: &Template) -> Place {
    let mut at = 0;
    for part in key.split('.').skip(1) {
        let is_key = |(found, _): &(usize, &str)| {
            let (before, after) = (&template.text[..at + found], &template.text[at + found + part.len()..]);
            (before.is_empty() || before.ends_with([' ', '\n', '.'])) && after.starts_with([':', '.'])
        };
        at += template.text[at..].match_indices(part).find(is_key).map_or(0, |(found, _)| found);
    }
    template.file.at(Spot::after(&template.text[..at]))
}

pub struct Wording {
    phrases: HashMap<String, Vec<String>>,
    environment: Environment<'static>,
    /// Where the project states those that it replaces.
    replaced: HashMap<String, Place>,
    /// A phrase's key, and what is wrong with it.
    fault: OnceLock<(String, String)>,
    pub warnings: Diagnostics,
}

impl Wording {
    /// In the project's language, with its own phrases in place of ours.
    pub fn of(model: &Model) -> Result<Self, Diagnostics> {
        Self::in_language(model, model.info.language)
    }

    /// The concepts that the project words itself stay as it has them.
    pub fn in_language(model: &Model, language: Language) -> Result<Self, Diagnostics> {
        let mut wording = Self::built_in(language).map_err(|problem| Diagnostics::only(&model.file, problem))?;
        let mut diagnostics = Diagnostics::default();
        for (name, _) in language.wording() {
            if let Some(template) = model.look.templates.get(&language.wording_file(name)) {
                wording.overlay(name, template, &mut diagnostics);
            }
        }
        for Phrase { key: name, template } in &model.tender.wording {
            let key = format!("catalogue.{}", name.value);
            if !wording.phrases.contains_key(&key) {
                let group = &key[..=key[..].match_indices('.').nth(1).map_or(0, |(at, _)| at)];
                let known: BTreeSet<&str> = wording.phrases.keys().filter_map(|own| own.strip_prefix(group)).collect();
                diagnostics.error(&name.place, problem::unknown_phrase(&name.value, problem::suggestion(None, known)));
            } else if let Err(error) = Environment::new().template_from_str(&template.value) {
                diagnostics.error(&template.place, problem::bad_template(&name.value, reason(&error)));
            } else {
                wording.replaced.insert(key.clone(), template.place.clone());
                wording.phrases.insert(key, vec![template.value.clone()]);
            }
        }
        if diagnostics.has_errors() {
            return Err(diagnostics);
        }
        if model.look.has_decimal_comma {
            let ours = wording.phrases.iter_mut().filter(|(key, _)| !wording.replaced.contains_key(*key));
            for phrase in ours.flat_map(|(_, phrases)| phrases) {
                for figure in FIGURES.iter().filter(|figure| phrase.contains(**figure)).collect::<Vec<_>>() {
                    *phrase = phrase.replace(figure, &with_decimal_comma(figure));
                }
            }
        }
        // Most are filled many times. One that does not compile is reported if it is used.
        for (key, phrase) in wording.phrases.iter().filter_map(|(key, phrases)| Some((key, phrases.first()?))) {
            if phrase.contains('{') {
                let _ = wording.environment.add_template_owned(key.clone(), phrase.clone());
            }
        }
        Ok(Self { warnings: diagnostics, ..wording })
    }

    fn built_in(language: Language) -> Result<Self, Problem> {
        let (mut environment, mut phrases) = (Environment::new(), HashMap::new());
        environment.set_undefined_behavior(UndefinedBehavior::Strict);
        environment.set_auto_escape_callback(|_| AutoEscape::None);
        environment.set_fuel(Some(MOST_STEPS));
        for (name, source) in language.wording() {
            let node: Node =
                embedded_yaml(source).map_err(|error| problem::defect(format!("wording `{name}`: {error}")))?;
            phrases.extend(node.flattened((*name).to_owned()));
        }
        Ok(Self {
            phrases,
            environment,
            replaced: HashMap::new(),
            fault: OnceLock::new(),
            warnings: Diagnostics::default(),
        })
    }

    /// A project's copy of one file. What it leaves out stays ours, so that it outlives the phrases that are added.
    fn overlay(&mut self, name: &str, template: &Template, diagnostics: &mut Diagnostics) {
        let own = match embedded_yaml::<Node>(&template.text) {
            Ok(node) => node.flattened(name.to_owned()),
            Err(why) => {
                return diagnostics
                    .error(&template.file, problem::bad_template_file(why.lines().next().unwrap_or_default()));
            }
        };
        for (key, phrases) in own {
            let (ours, place) = (self.phrases.get(&key), || place_of(&key, template));
            let malformed = || phrases.iter().find_map(|phrase| Environment::new().template_from_str(phrase).err());
            if ours == Some(&phrases) {
                continue;
            }
            match (ours.map(Vec::len), malformed()) {
                (None, _) if !key.starts_with("catalogue.currency.") && !key.starts_with("common.unit.") => {
                    diagnostics.warn(&place(), problem::unused_phrase(&key));
                }
                (_, Some(error)) => diagnostics.error(&place(), problem::bad_template(&key, reason(&error))),
                (Some(count), _) if count != phrases.len() => {
                    diagnostics.error(&place(), problem::bad_template(&key, format!("it takes {count} entries")));
                }
                _ => {
                    self.replaced.insert(key.clone(), place());
                    self.phrases.insert(key, phrases);
                }
            }
        }
    }

    /// Reports the first phrase that was missing or malformed. A document that met one is not written.
    pub fn sound(&self, file: &Place) -> Result<(), Diagnostics> {
        let Some((key, why)) = self.fault.get() else { return Ok(()) };
        Err(match self.replaced.get(key) {
            Some(place) => Diagnostics::only(place, problem::bad_template(key.trim_start_matches("catalogue."), why)),
            None => Diagnostics::only(file, problem::defect(format!("the phrase `{key}` cannot be used: {why}"))),
        })
    }

    pub fn find(&self, key: &str) -> Option<&[String]> {
        self.phrases.get(key).map(Vec::as_slice)
    }

    pub fn list(&self, key: &str) -> &[String] {
        self.find(key).unwrap_or_else(|| {
            self.spoil(key, "it is missing");
            &[]
        })
    }

    /// The phrase at `index` of a list, as it stands.
    pub fn nth(&self, key: &str, index: usize) -> String {
        self.list(key).get(index).cloned().unwrap_or_else(|| {
            self.spoil(key, "its list is too short");
            String::new()
        })
    }

    pub fn text(&self, key: &str) -> String {
        self.nth(key, 0)
    }

    pub fn fill(&self, key: &str, context: Value) -> String {
        let filled = match self.environment.get_template(key) {
            Ok(template) => template.render(context),
            Err(_) => self.environment.render_str(&self.text(key), context),
        };
        match filled {
            Ok(text) if text.len() > LONGEST_OWN_PHRASE && self.replaced.contains_key(key) => {
                self.spoil(key, "its text is too long");
                String::new()
            }
            Ok(text) => text.trim().to_owned(),
            Err(error) => {
                self.spoil(key, &reason(&error));
                String::new()
            }
        }
    }

    fn spoil(&self, key: &str, why: &str) {
        self.fault.get_or_init(|| (key.to_owned(), why.to_owned()));
    }
}

fn reason(error: &minijinja::Error) -> String {
    error.detail().map_or_else(|| error.kind().to_string(), |detail| format!("{}: {detail}", error.kind()))
}

#[cfg(test)]
mod tests;
