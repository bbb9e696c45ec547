//! Fills the templates of `templates/web/`. All that they are given is escaped.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use axum::http::StatusCode;
use axum::response::{Html, IntoResponse, Response};
use carcamo::front::{Form, embedded_yaml};
use carcamo::{Diagnostics, Document, Locale};
use clap::ValueEnum;
use minijinja::value::Serde;
use minijinja::{AutoEscape, Environment, UndefinedBehavior, Value, context};

use super::downloads::encoded;
use super::session::{Design, Session};
use super::uploads::MOST_BYTES;
use crate::examples::Example;

macro_rules! embedded {
    ($($name:literal),+) => { [$(($name, include_str!(concat!("../../templates/web/", $name)))),+] };
}

const TEMPLATES: [(&str, &str); 9] = embedded!(
    "frame.html",
    "parts.html",
    "start.html",
    "design.html",
    "inputs.html",
    "results.html",
    "trail.html",
    "report.html",
    "refusal.html"
);

/// By key, in Spanish and in English.
static PHRASES: LazyLock<BTreeMap<String, [String; 2]>> =
    LazyLock::new(|| embedded_yaml(include_str!("../../templates/web/phrases.yaml")).unwrap_or_default());

static ENVIRONMENT: LazyLock<Environment<'static>> = LazyLock::new(|| {
    let mut environment = Environment::new();
    environment.set_auto_escape_callback(|_| AutoEscape::Html);
    environment.set_undefined_behavior(UndefinedBehavior::Strict);
    environment.add_filter("encoded", |text: &str| encoded(text));
    // One that does not compile is reported when it is asked for.
    TEMPLATES.into_iter().for_each(|(name, text)| drop(environment.add_template(name, text)));
    environment
});

pub fn phrase(key: &str, locale: Locale) -> &'static str {
    PHRASES.get(key).map_or("", |both| &both[usize::from(locale != Locale::Spanish)])
}

fn render(template: &str, locale: Locale, facts: Value) -> Response {
    let phrases = BTreeMap::from_iter(PHRASES.keys().map(|key| (key.as_str(), phrase(key, locale))));
    let facts =
        context! { say => Value::from(Serde(phrases)), most_bytes => MOST_BYTES, version => carcamo::VERSION, ..facts };
    match ENVIRONMENT.get_template(template).and_then(|template| template.render(facts)) {
        Ok(page) => Html(page).into_response(),
        Err(error) => (StatusCode::INTERNAL_SERVER_ERROR, format!("{error:#}")).into_response(),
    }
}

/// As the commands print them.
fn messages(diagnostics: Option<&Diagnostics>, locale: Locale) -> String {
    diagnostics.map_or_else(String::new, |own| own.in_locale(locale))
}

/// `key` names the phrase that says why.
pub fn refusal(status: StatusCode, key: &str, details: Option<&Diagnostics>, locale: Locale) -> Response {
    let facts = context! { reason => phrase(key, locale), details => messages(details, locale) };
    (status, render("refusal.html", locale, facts)).into_response()
}

pub fn start(session: &Session) -> Response {
    let examples =
        Example::value_variants().iter().filter_map(|own| Some(own.to_possible_value()?.get_name().to_owned()));
    let facts = context! {
        revision => session.revision,
        examples => Vec::from_iter(examples),
        home => session.home.as_ref().filter(|_| !session.is_watching()).map(|path| path.display().to_string()),
        has_design => session.design.is_some(),
        problems => messages(session.problems.as_ref().filter(|_| session.design.is_none()), session.locale),
    };
    render("start.html", session.locale, facts)
}

pub fn design(session: &Session, design: &Design) -> Response {
    let (locale, shown) = (session.locale, &design.shown);
    let (overview, package) = (shown.overview(locale), shown.documents_if_made());
    let names = |files: &[Document]| Vec::from_iter(files.iter().map(|file| file.name.clone()));
    let problems = [session.problems.as_ref(), design.refusal.as_ref(), overview.as_ref().err()];
    let facts = context! {
        revision => session.revision,
        since => design.since,
        is_watching => session.is_watching(),
        files => names(&design.read.files()),
        is_workbook => shown.form() == Form::Workbook,
        changes => design.changes.len(),
        is_refused => design.refusal.is_some(),
        problems => problems.map(|own| messages(own, locale)).concat(),
        warnings => messages(Some(shown.warnings()), locale),
        sections => Value::from(Serde(design.read.inputs(&design.changes, locale))),
        overview => Value::from(Serde(overview.as_ref().ok())),
        documents => package.and_then(|made| made.as_ref().ok()).map(|made| names(&made.documents)),
        document_messages => messages(package.map(|made| made.as_ref().map_or_else(|own| own, |own| &own.warnings)), locale),
    };
    render("design.html", locale, facts)
}

pub fn trail(trail: &carcamo::front::Trail, locale: Locale) -> Response {
    render("trail.html", locale, context! { trail => Value::from(Serde(trail)) })
}

pub fn report(session: &Session) -> Response {
    let facts = context! { report => Value::from(Serde(&session.report)), has_design => session.design.is_some() };
    render("report.html", session.locale, facts)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_template_compiles_and_has_its_phrases_in_both_languages() {
        assert!(PHRASES.values().flatten().all(|phrase| !phrase.is_empty()));
        for (name, text) in TEMPLATES {
            Environment::new().add_template(name, text).unwrap();
            for rest in text.split("say.").skip(1) {
                let key = rest.split(|letter: char| !letter.is_ascii_lowercase() && letter != '_').next().unwrap();
                assert!(PHRASES.contains_key(key), "{name}: {key}");
            }
        }
    }
}
