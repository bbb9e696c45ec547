//! The thing that an entry is about: a line, a node, a station's sump.

use std::fmt::Display;
use std::ops::Deref;
use std::sync::Arc;

use crate::keyed::Keyed;

/// Shared, since each of a thing's entries and checks holds it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Scope(Arc<Names>);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Names {
    /// What the ids of its entries start with, up to their last dot.
    prefix: Box<str>,
    /// The user's id of the thing; empty for the project as a whole.
    pub subject: Arc<str>,
    /// Tells apart like symbols in one formula.
    pub subscript: Arc<str>,
    /// The word for what sort of part it is, where its number would not say.
    pub kind: Option<&'static str>,
    /// Whether its entries' titles end with its subject.
    pub is_titled: bool,
}

impl Deref for Scope {
    type Target = Names;

    fn deref(&self) -> &Names {
        &self.0
    }
}

impl Scope {
    /// Something that a project has one of: `site`.
    pub fn single(kind: &str) -> Self {
        Self(Arc::new(Names {
            prefix: kind.into(),
            subject: Arc::default(),
            subscript: Arc::default(),
            kind: None,
            is_titled: false,
        }))
    }

    /// One of several: `line.S`.
    pub fn of(kind: &str, id: &str) -> Self {
        let (prefix, subject) = ([kind, id].join(".").into(), Arc::<str>::from(id));
        Self(Arc::new(Names { prefix, subscript: subject.clone(), subject, kind: None, is_titled: false }))
    }

    /// A part of this thing: `station.EB-1.sump`.
    pub fn part(&self, name: &str) -> Self {
        self.clone().changed(|names| names.prefix = self.id(name).into())
    }

    /// One of several parts: `line.S.fitting.2`.
    pub fn member(&self, kind: &str, id: impl Display) -> Self {
        self.part(&format!("{kind}.{id}")).changed(|names| names.subscript = id.to_string().into())
    }

    pub fn being(self, kind: impl Keyed) -> Self {
        self.changed(|names| names.kind = Some(kind.key()))
    }

    pub fn about(self, subject: &str) -> Self {
        self.changed(|names| names.subject = subject.into())
    }

    /// Under the user's own name for it, in each title.
    pub fn titled(self, name: &str) -> Self {
        self.about(name).changed(|names| names.is_titled = true)
    }

    /// Under this name in a formula too.
    pub fn called(self, name: &str) -> Self {
        self.about(name).changed(|names| names.subscript = name.into())
    }

    pub fn id(&self, name: &str) -> String {
        let mut id = String::with_capacity(self.prefix.len() + 1 + name.len());
        self.write_id(name, &mut id);
        id
    }

    /// Whether a title says all there is to say of its entries: it is no member of its subject, and has no name.
    pub fn is_whole_thing(&self) -> bool {
        self.kind.is_none() && !self.is_titled && self.subscript == self.subject
    }

    /// What its ids start with: `line`, `station`.
    pub fn family(&self) -> &str {
        &self.prefix[..self.prefix.bytes().position(|byte| byte == b'.').unwrap_or(self.prefix.len())]
    }

    /// Writes [`Self::id`] at the end of `text`.
    pub fn write_id(&self, name: &str, text: &mut String) {
        text.extend([&self.prefix, ".", name]);
    }

    /// The bytes of [`Self::id`], with nothing allocated.
    pub(super) fn id_bytes<'a>(&'a self, name: &'a str) -> impl Iterator<Item = u8> + 'a {
        self.prefix.bytes().chain([b'.']).chain(name.bytes())
    }

    fn changed(mut self, change: impl FnOnce(&mut Names)) -> Self {
        change(Arc::make_mut(&mut self.0));
        self
    }
}
