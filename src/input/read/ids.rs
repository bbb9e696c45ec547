//! The ids of one list, so that other lists can refer to them.

use indexmap::IndexMap;

use crate::diagnostic::{Place, Words, problem};
use crate::input::record::Record;
use crate::vocabulary::nearest;

/// An id is kept even if the rest of its record is bad, so that references to it raise no second error.
pub struct Ids {
    kind: Words,
    places: IndexMap<String, Place>,
    /// The one that a record gets if it names none, where the list holds several.
    preferred: Option<usize>,
}

impl Ids {
    pub fn new(kind: Words) -> Self {
        Self { kind, places: IndexMap::new(), preferred: None }
    }

    /// The same ids, for records that only some of them suit. If only one does, it need not be named.
    pub fn preferring(&self, suits: impl Iterator<Item = bool>) -> Self {
        let suitable: Vec<usize> =
            suits.enumerate().filter(|(_, suits)| *suits).map(|(position, _)| position).collect();
        Self {
            kind: self.kind,
            places: self.places.clone(),
            preferred: suitable.first().copied().filter(|_| suitable.len() == 1),
        }
    }

    pub fn len(&self) -> usize {
        self.places.len()
    }

    pub fn names(&self) -> impl Iterator<Item = &str> + Clone {
        self.places.keys().map(String::as_str)
    }

    pub fn position(&self, id: &str) -> Option<usize> {
        self.places.get_index_of(id)
    }

    /// Reads the record's `id`, which it must have.
    pub fn declare(&mut self, record: &mut Record<'_>) -> Option<String> {
        let id = record.require("id", "A1").name("id")?;
        self.add(record, &id.value, id.place);
        Some(id.value)
    }

    pub fn add(&mut self, record: &Record<'_>, id: &str, place: Place) {
        match self.places.get(id) {
            Some(first) => record.reader.error(&place, problem::repeated_id(self.kind, id, first)),
            None => drop(self.places.insert(id.to_owned(), place)),
        }
    }

    /// The position of the id under `key`, if the record states one.
    pub fn stated(&self, record: &mut Record<'_>, key: &'static str) -> Option<usize> {
        let id = record.name(key)?;
        let position = self.position(&id.value);
        // With no ids at all, the list itself has been reported.
        if position.is_none() && !self.places.is_empty() {
            let hint = problem::suggestion(nearest(&id.value, self.names()), self.names());
            record.reader.error(&id.place, problem::unknown_id(self.kind, &id.value, hint));
        }
        position
    }

    /// The position of the id under `key`, which may be left out where there is only one.
    pub fn stated_or_only(&self, record: &mut Record<'_>, key: &'static str) -> Option<usize> {
        match self.places.first() {
            Some(_) if self.len() == 1 && !record.has(key) => Some(0),
            Some(_) if self.preferred.is_some() && !record.has(key) => self.preferred,
            Some((example, _)) => self.stated(record.require(key, example), key),
            None => self.stated(record, key),
        }
    }
}
