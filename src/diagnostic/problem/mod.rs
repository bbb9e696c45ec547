//! The text of every message about a user's input, in English and in Spanish.
//!
//! In a Spanish message, `‹name›` stands for the vocabulary's Spanish name of a key or word.

use super::text::{Locale, Said, Text};
use crate::vocabulary;

/// What is wrong, and what to do about it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Problem {
    pub message: Text,
    pub hint: Text,
}

/// A quoted value is cut here, so that one wild cell cannot flood the terminal.
const LONGEST_QUOTE: usize = 400;

fn quoted(value: &impl Said, locale: Locale) -> String {
    let text = value.said(locale).replace('‹', "<").replace('›', ">");
    match text.char_indices().nth(LONGEST_QUOTE) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text,
    }
}

fn pair(english: String, spanish: &str) -> Text {
    Text::new(english, vocabulary::with_spanish_names(spanish))
}

fn hint(nearest: Option<&str>, known: [Vec<&str>; 2]) -> Text {
    let [english, spanish] = known.map(|names| names.join(", "));
    match nearest {
        Some(name) => Text::new(format!("did you mean `{name}`?"), format!("¿quiso decir `{name}`?")),
        None => Text::new(format!("use one of: {english}"), format!("use uno de: {spanish}")),
    }
}

/// The hint for a name that is none of those known, which are the same in every language.
pub fn suggestion<'a>(nearest: Option<&str>, known: impl IntoIterator<Item = &'a str>) -> Text {
    let known: Vec<&str> = known.into_iter().take(LONGEST_QUOTE).collect();
    hint(nearest, [known.clone(), known])
}

/// The same for a key of the vocabulary.
pub fn key_suggestion(text: &str, known: &[&str]) -> Text {
    hint(
        vocabulary::nearest_name(text, known),
        [known.to_vec(), known.iter().map(|key| vocabulary::spanish_key(key)).collect()],
    )
}

/// The same for a fixed word.
pub fn word_suggestion(text: &str, known: &[&str]) -> Text {
    hint(
        vocabulary::nearest_name(text, known),
        [known.to_vec(), known.iter().map(|word| vocabulary::spanish_word(word)).collect()],
    )
}

macro_rules! problems {
    ($($name:ident($($argument:ident),*) => $message:literal, $hint:literal, $mensaje:literal, $ayuda:literal;)+) => {$(
        // A text with no arguments is still a format, for its doubled braces.
        #[allow(clippy::useless_format)]
        pub fn $name($($argument: impl super::Said),*) -> super::Problem {
            let (message, hint) = {
                $(let $argument = super::quoted(&$argument, super::Locale::English);)*
                (format!($message), format!($hint))
            };
            $(let $argument = super::quoted(&$argument, super::Locale::Spanish);)*
            super::Problem { message: super::pair(message, &format!($mensaje)), hint: super::pair(hint, &format!($ayuda)) }
        }
    )+};
}

mod audit;
mod epanet;
mod files;
mod pipework;
mod prices;
mod run;
mod sewers;
mod stations;
mod values;

pub use audit::*;
pub use epanet::*;
pub use files::*;
pub use pipework::*;
pub use prices::*;
pub use run::*;
pub use sewers::*;
pub use stations::*;
pub use values::*;
