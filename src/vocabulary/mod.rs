//! The English and Spanish names of keys and fixed words.

use std::collections::HashMap;
use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;

use crate::keyed::Keyed;

/// How alike two names must be, from 0 to 1, for one to be suggested for the other.
const ALIKE: f64 = 0.55;

/// So that a thousand wrong ids among a hundred thousand are still refused at once.
const MOST_COMPARED: usize = 2000;
const LONGEST_COMPARED: usize = 100;

struct Entry {
    is_key: bool,
    /// The English name comes first.
    names: Vec<&'static str>,
}

type Meanings = HashMap<String, Vec<&'static str>>;

static ENTRIES: LazyLock<Vec<Entry>> = LazyLock::new(|| {
    let rows = include_str!("names.csv").lines().filter(|line| !line.starts_with('#')).skip(1);
    rows.map(|row| Entry { is_key: row.starts_with("key,"), names: row.split([',', ';']).skip(1).collect() }).collect()
});
static KEYS: LazyLock<Meanings> = LazyLock::new(|| meanings(true));
static WORDS: LazyLock<Meanings> = LazyLock::new(|| meanings(false));

fn meanings(of_keys: bool) -> Meanings {
    let mut meanings = Meanings::new();
    for entry in ENTRIES.iter().filter(|entry| entry.is_key == of_keys) {
        for name in &entry.names {
            meanings.entry(fold(name)).or_default().push(entry.names[0]);
        }
    }
    meanings
}

/// Lower case, with no accents, spaces or punctuation.
pub fn fold(text: &str) -> String {
    text.nfd().filter(char::is_ascii_alphanumeric).map(|letter| letter.to_ascii_lowercase()).collect()
}

pub fn capitalised(text: &str) -> String {
    text.chars().take(1).flat_map(char::to_uppercase).chain(text.chars().skip(1)).collect()
}

/// The English keys that `text` can stand for.
pub fn keys_named(text: &str) -> &'static [&'static str] {
    KEYS.get(&fold(text)).map_or(&[], Vec::as_slice)
}

/// Whether `text` is a name of the fixed word `english`.
pub fn is_word(text: &str, english: &str) -> bool {
    WORDS.get(&fold(text)).is_some_and(|meanings| meanings.contains(&english))
}

/// All but the English one; the first is the Spanish one.
pub fn other_names(english: &str, is_key: bool) -> &'static [&'static str] {
    let entry = ENTRIES.iter().find(|entry| entry.is_key == is_key && entry.names[0] == english);
    entry.map_or(&[], |entry| &entry.names[1..])
}

pub fn spanish_word(english: &str) -> &str {
    other_names(english, false).first().unwrap_or(&english)
}

pub fn spanish_key(english: &str) -> &str {
    other_names(english, true).first().unwrap_or(&english)
}

/// Puts each `‹key›`, `‹key.key›`, `‹key: word›` or `‹word›` of a text in Spanish, between backticks.
pub fn with_spanish_names(text: &str) -> String {
    let translated = |name: &str| match name.split_once(": ") {
        Some((key, word)) => format!("{}: {}", spanish_key(key), spanish_word(word)),
        None => Vec::from_iter(name.split('.').map(|key| spanish_word(spanish_key(key)))).join("."),
    };
    let pieces = text.split(['‹', '›']).enumerate();
    pieces.map(|(at, piece)| if at % 2 == 0 { piece.to_owned() } else { format!("`{}`", translated(piece)) }).collect()
}

/// Whether `text` is `english`, or a name of that fixed word.
pub fn names_word(text: &str, english: &str) -> bool {
    is_word(text, english) || fold(text) == fold(english)
}

pub fn word_named<T: Keyed>(text: &str) -> Option<T> {
    let folded = fold(text);
    let listed = WORDS.get(&folded).and_then(|meanings| meanings.iter().find_map(|english| T::from_key(english)));
    listed.or_else(|| T::ALL.iter().copied().find(|word| fold(word.key()) == folded))
}

/// The name nearest to `text`, in either language, of any of the English names `known`.
pub fn nearest_name<'a>(text: &str, known: &[&'a str]) -> Option<&'a str> {
    let listed = ENTRIES.iter().filter(|entry| known.contains(&entry.names[0]));
    nearest(text, known.iter().copied().chain(listed.flat_map(|entry| entry.names.iter().copied())))
}

pub fn nearest<'a>(text: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let folded: String = fold(text).chars().take(64).collect();
    let candidates = candidates.into_iter().filter(|name| name.len() <= LONGEST_COMPARED).take(MOST_COMPARED);
    let scored = candidates.map(|name| (strsim::normalized_damerau_levenshtein(&folded, &fold(name)), name));
    let best = scored.reduce(|best, next| if next.0 > best.0 { next } else { best });
    best.filter(|(likeness, _)| *likeness >= ALIKE).map(|(_, name)| name)
}
