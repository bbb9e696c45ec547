//! Every phrase of the documents, from `templates/wording/`. A phrase is a MiniJinja template, and
//! what it is filled with stays text.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::OnceLock;

use minijinja::{Environment, UndefinedBehavior, Value};
use serde::Deserialize;

use crate::diagnostic::{Diagnostics, Place, Problem, problem};
use crate::input::embedded_yaml;
use crate::project::{Language, Model, Phrase};

macro_rules! files {
    ($language:literal: $($name:literal),+) => {
        &[$(($name, include_str!(concat!("../../templates/wording/", $language, "/", $name, ".yaml")))),+]
    };
}

/// A phrase's key starts with the name of its file.
const SPANISH: &[(&str, &str)] = files!("es": "blank-catalogue", "catalogue", "checks", "common", "calculation", "data-sheets", "dictamen", "economics", "explosion", "maintenance", "materials",
    "measurements", "memoria", "pipe-index", "quantities", "sources", "unit-prices");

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

pub struct Wording {
    phrases: HashMap<String, Vec<String>>,
    environment: Environment<'static>,
    /// Where the project states those that it replaces.
    replaced: HashMap<String, Place>,
    /// A phrase's key, and what is wrong with it.
    fault: OnceLock<(String, String)>,
}

impl Wording {
    /// In the project's language, with its own phrases in place of ours.
    pub fn of(model: &Model) -> Result<Self, Diagnostics> {
        let mut wording =
            Self::built_in(model.info.language).map_err(|problem| Diagnostics::only(&model.file, problem))?;
        let mut diagnostics = Diagnostics::default();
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
        if diagnostics.has_errors() { Err(diagnostics) } else { Ok(wording) }
    }

    fn built_in(language: Language) -> Result<Self, Problem> {
        let files = match language {
            Language::Spanish => SPANISH,
        };
        let mut environment = Environment::new();
        environment.set_undefined_behavior(UndefinedBehavior::Strict);
        environment.set_fuel(Some(MOST_STEPS));
        let mut wording =
            Self { phrases: HashMap::new(), environment, replaced: HashMap::new(), fault: OnceLock::new() };
        for (name, source) in files {
            wording.add(
                (*name).to_owned(),
                embedded_yaml(source).map_err(|error| problem::defect(format!("wording `{name}`: {error}")))?,
            );
        }
        Ok(wording)
    }

    fn add(&mut self, key: String, node: Node) {
        match node {
            Node::Phrase(phrase) => drop(self.phrases.insert(key, vec![phrase])),
            Node::Phrases(phrases) => drop(self.phrases.insert(key, phrases)),
            Node::Group(nodes) => nodes.into_iter().for_each(|(name, node)| self.add(format!("{key}.{name}"), node)),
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
        match self.environment.render_str(&self.text(key), context) {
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
