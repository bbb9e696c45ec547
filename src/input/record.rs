//! Takes typed values out of one map of the tree.
//!
//! A record remembers which keys it was asked for; whatever else the map holds is unknown. So a
//! reader must ask for all of its keys before it gives up on any.

use indexmap::IndexSet;

use super::Reader;
use super::files::{self, TableName};
use super::scalar;
use super::shape::{DATES, Takes};
use super::tree::{Content, Field, Form, Map, Scalar, Value};
use crate::diagnostic::{Place, Problem, problem};
use crate::keyed::Keyed;
use crate::project::{Givens, Stated};
use crate::sheet::{Given, Quantity};
use crate::vocabulary::keys_named;

pub struct Record<'a> {
    pub reader: &'a Reader<'a>,
    pub place: &'a Place,
    map: &'a Map,
    asked: Vec<&'static str>,
}

static NO_FIELDS: Map = Map { fields: Vec::new(), header: None };

impl<'a> Record<'a> {
    /// Reads the map `value`, which stands under `key`, and then reports its unknown keys.
    pub(super) fn read<T>(
        reader: &Reader<'_>,
        key: &str,
        value: &Value,
        read: impl FnOnce(&mut Record<'_>) -> Option<T>,
    ) -> Option<T> {
        let map = match &value.content {
            Content::Map(map) => map,
            Content::Empty => &NO_FIELDS,
            Content::Scalar(scalar) => {
                return reader.accept(&value.place, Err(problem::expected_keys(key, &scalar.text)));
            }
            Content::List(_) => return reader.accept(&value.place, Err(problem::expected_keys(key, "[…]"))),
        };
        reader.survey.iter().for_each(|survey| survey.lead_with(map));
        let mut record = Record { reader, place: &value.place, map, asked: Vec::with_capacity(32) };
        let result = read(&mut record);
        record.report_unknown();
        result
    }

    fn report_unknown(&self) {
        for Field { key, .. } in self
            .map
            .fields
            .iter()
            .filter(|field| !field.key.meanings.iter().any(|meaning| self.asked.contains(meaning)))
        {
            if self.reader.has_given_up()
                || (self.map.header.is_some() && !self.reader.reported.borrow_mut().insert(key.place.clone()))
            {
                continue;
            }
            let known: Vec<&str> = self.asked.iter().copied().collect::<IndexSet<_>>().into_iter().collect();
            let hint = problem::key_suggestion(&key.text, &known);
            if self.map.header.is_some() {
                self.reader.warn(&key.place, problem::unknown_column(&key.text, hint));
            } else {
                self.reader.error(&key.place, problem::unknown_key(&key.text, hint));
            }
        }
    }

    fn note(&self, key: &'static str, takes: impl FnOnce() -> Takes) {
        if let Some(survey) = &self.reader.survey {
            survey.note(key, takes());
        }
    }

    /// Reads one map under `key`.
    fn within<T>(
        &self,
        key: &'static str,
        typed: &str,
        value: &Value,
        read: impl FnOnce(&mut Record<'_>) -> Option<T>,
    ) -> Option<T> {
        self.reader.survey.iter().for_each(|survey| survey.enter(key));
        let result = Record::read(self.reader, typed, value, read);
        self.reader.survey.iter().for_each(super::asked::Survey::leave);
        result
    }

    /// The field for `key`, even an empty one.
    fn slot(&mut self, key: &'static str) -> Option<&'a Field> {
        debug_assert!(keys_named(key).contains(&key), "`{key}` is not in the vocabulary");
        self.note(key, || Takes::Text);
        // A name that serves two keys, as `clave` does, is that of the first to be asked for.
        let is_for_key = |meanings: &[&str]| {
            meanings.contains(&key)
                && (meanings.len() == 1
                    || self.asked.iter().find(|asked| meanings.contains(asked)).is_none_or(|first| *first == key))
        };
        let mut fields = self.map.fields.iter().filter(|field| is_for_key(field.key.meanings));
        let first = fields.next();
        for repeated in fields.filter(|_| !self.asked.contains(&key)) {
            let first = first.map_or(self.place, |first| &first.key.place);
            self.reader.error(&repeated.key.place, problem::repeated_key(&repeated.key.text, first));
        }
        self.asked.push(key);
        first
    }

    /// The field for `key`, if it holds anything.
    pub fn field(&mut self, key: &'static str) -> Option<&'a Field> {
        self.slot(key).filter(|field| !matches!(field.value.content, Content::Empty))
    }

    pub fn has(&mut self, key: &'static str) -> bool {
        self.field(key).is_some()
    }

    /// Reports `key` if it is missing. `example` shows a value for it.
    pub fn require(&mut self, key: &'static str, example: &str) -> &mut Self {
        if !self.has(key) {
            match (self.slot(key), &self.map.header) {
                (Some(field), Some(_)) => {
                    self.reader.error(&field.value.place, problem::missing_cell(&field.key.text, example))
                }
                (None, Some(header)) => self.reader.error(header, problem::missing_column(key)),
                (field, None) => self
                    .reader
                    .error(field.map_or(self.place, |field| &field.key.place), problem::missing_key(key, example)),
            }
        }
        self
    }

    /// The single value under `key`, through `parse`.
    pub fn parsed<T>(
        &mut self,
        key: &'static str,
        parse: impl FnOnce(&str, &Scalar) -> Result<T, Problem>,
    ) -> Option<Stated<T>> {
        let Field { key, value } = self.field(key)?;
        let scalar = match &value.content {
            Content::Scalar(scalar)
                if scalar.form == Form::Date && key.meanings.iter().any(|key| DATES.contains(key)) =>
            {
                Ok(scalar)
            }
            _ => single(&key.text, value),
        };
        let parsed = scalar.and_then(|scalar| parse(&key.text, scalar));
        self.reader.accept(&value.place, parsed).map(|parsed| Stated { value: parsed, place: value.place.clone() })
    }

    pub fn name(&mut self, key: &'static str) -> Option<Stated<String>> {
        self.parsed(key, |_, scalar| Ok(scalar.text.clone()))
    }

    pub fn text(&mut self, key: &'static str) -> Option<String> {
        self.name(key).map(|name| name.value)
    }

    /// No, unless stated.
    pub fn flag(&mut self, key: &'static str) -> bool {
        self.note(key, || Takes::Flag);
        self.parsed(key, scalar::flag).is_some_and(|flag| flag.value)
    }

    pub fn word<T: Keyed>(&mut self, key: &'static str) -> Option<Stated<T>> {
        self.note(key, Takes::word::<T>);
        self.parsed(key, scalar::word)
    }

    pub fn given(&mut self, quantity: &'static Quantity) -> Option<Given> {
        self.given_as(quantity.name, quantity)
    }

    pub fn given_as(&mut self, key: &'static str, quantity: &'static Quantity) -> Option<Given> {
        self.note(key, || Takes::Quantity(quantity));
        let Stated { value: (value, unit), place } =
            self.parsed(key, |key, scalar| scalar::quantity(key, scalar, quantity))?;
        Some(Given { quantity, value, unit, place })
    }

    pub fn givens(&mut self, quantities: &[&'static Quantity]) -> Givens {
        Givens(quantities.iter().filter_map(|quantity| self.given(quantity)).collect())
    }

    pub fn needed(&mut self, key: &'static str, quantity: &'static Quantity) -> Option<Given> {
        if !self.has(key) {
            self.require(key, &scalar::example(quantity));
        }
        self.given_as(key, quantity)
    }

    /// The map under `key`. `None` if there is none.
    pub fn nested<T>(&mut self, key: &'static str, read: impl FnOnce(&mut Record<'_>) -> Option<T>) -> Option<T> {
        self.note(key, || Takes::Keys);
        let field = self.field(key)?;
        self.within(key, &field.key.text, &field.value, read)
    }

    /// The same, where `yes` stands for a map with nothing in it, and `no` for none.
    pub fn switched<T>(&mut self, key: &'static str, read: impl FnOnce(&mut Record<'_>) -> Option<T>) -> Option<T> {
        self.note(key, || Takes::Switch);
        let field = self.field(key)?;
        if !matches!(field.value.content, Content::Scalar(_)) {
            return self.nested(key, read);
        }
        let bare = Value { place: field.value.place.clone(), content: Content::Empty };
        self.flag(key).then(|| Record::read(self.reader, key, &bare, read))?
    }

    /// Each map of the list under `key`: written in place, one alone, or in a table's file.
    /// `None` if the list or any of its maps is bad; with no list there are no maps.
    pub fn each<T>(&mut self, key: &'static str, mut read: impl FnMut(&mut Record<'_>) -> Option<T>) -> Option<Vec<T>> {
        self.note(key, || Takes::Rows);
        let Some(Field { key: typed, value }) = self.field(key) else { return Some(Vec::new()) };
        let rows;
        let items = match &value.content {
            Content::List(items) => items,
            Content::Scalar(scalar) => {
                let name = TableName::parse(&scalar.text, &value.place)
                    .ok_or_else(|| problem::unknown_file_kind(&typed.text, &scalar.text));
                rows = files::rows(self.reader, &self.reader.accept(&value.place, name)?, key, &value.place)?;
                &rows[..]
            }
            Content::Map(_) | Content::Empty => std::slice::from_ref(value),
        };
        let mut sound = Vec::with_capacity(items.len());
        let to_read = items.iter().take_while(|_| !self.reader.has_given_up());
        sound.extend(to_read.filter_map(|item| self.within(key, &typed.text, item, &mut read)));
        (sound.len() == items.len()).then_some(sound)
    }

    /// As [`Self::each`], for a list that may be left out, but must not be empty.
    pub fn none_or_some<T>(
        &mut self,
        key: &'static str,
        read: impl FnMut(&mut Record<'_>) -> Option<T>,
    ) -> Option<Vec<T>> {
        if self.has(key) { self.at_least_one(key, read) } else { Some(Vec::new()) }
    }

    /// As [`Self::each`], for a list that must not be empty.
    pub fn at_least_one<T>(
        &mut self,
        key: &'static str,
        read: impl FnMut(&mut Record<'_>) -> Option<T>,
    ) -> Option<Vec<T>> {
        let all = self.each(key, read)?;
        let place = self.slot(key).map_or(self.place, |field| &field.key.place);
        self.reader.accept(place, if all.is_empty() { Err(problem::empty_list(key)) } else { Ok(all) })
    }
}

/// The one value that `value` holds, unless a spreadsheet has spoilt it.
pub fn single<'a>(key: &str, value: &'a Value) -> Result<&'a Scalar, Problem> {
    let Content::Scalar(scalar) = &value.content else { return Err(problem::expected_value(key)) };
    match scalar.form {
        Form::Typed(_) | Form::Number => Ok(scalar),
        Form::Date => Err(problem::date_cell(key, &scalar.text)),
        Form::Error => Err(problem::error_cell(key, &scalar.text)),
        Form::FormulaWithoutValue => Err(problem::formula_without_value(key)),
    }
}
