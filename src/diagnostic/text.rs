//! Text for a person to read, in each language of the messages.

use std::borrow::Cow;
use std::fmt::Display;

/// The language of messages. That of the documents is the project's own.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Locale {
    /// As `Display` gives them.
    #[default]
    English,
    /// As spoken in Mexico.
    Spanish,
}

impl Locale {
    pub(crate) fn pick<T>(self, english: T, spanish: T) -> T {
        match self {
            Self::English => english,
            Self::Spanish => spanish,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Text([Cow<'static, str>; 2]);

impl Text {
    pub fn new(english: impl Into<Cow<'static, str>>, spanish: impl Into<Cow<'static, str>>) -> Self {
        Self([english.into(), spanish.into()])
    }

    pub fn of(&self, locale: Locale) -> &str {
        locale.pick(&self.0[0], &self.0[1])
    }
}

/// A fixed piece of a message, in English and in Spanish.
#[derive(Clone, Copy, Debug)]
pub struct Words(pub &'static str, pub &'static str);

/// What a message can hold. A user's value is the same in every language.
pub trait Said {
    fn said(&self, locale: Locale) -> String;
}

impl<T: Display> Said for T {
    fn said(&self, _: Locale) -> String {
        self.to_string()
    }
}

impl Said for Text {
    fn said(&self, locale: Locale) -> String {
        self.of(locale).to_owned()
    }
}

impl Said for Words {
    fn said(&self, locale: Locale) -> String {
        locale.pick(self.0, self.1).to_owned()
    }
}

/// `format!`, with a text for each language.
macro_rules! say {
    ($locale:expr, $english:literal, $spanish:literal $(, $argument:expr)* $(,)?) => {
        match $locale {
            $crate::diagnostic::Locale::English => format!($english $(, $argument)*),
            $crate::diagnostic::Locale::Spanish => format!($spanish $(, $argument)*),
        }
    };
}
pub(crate) use say;
