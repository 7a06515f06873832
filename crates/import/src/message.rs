//! A sentence for the user, with the options that it advises.

use std::borrow::Borrow;
use std::fmt::{self, Display};
use std::ops::Deref;

use serde::{Deserialize, Serialize};

/// The text names options as a query does, such as `header=false`. A front end that spells them in another way, as
/// flags for one, finds them in `hints`. It is stored and sent as its text alone.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Message {
    pub text: String,
    #[serde(skip)]
    pub hints: Vec<Hint>,
    /// Those to choose from, if it asks for columns.
    #[serde(skip)]
    pub columns: Vec<ColumnSample>,
}

/// A column of a table that was refused.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "utoipa", derive(utoipa::ToSchema))]
pub struct ColumnSample {
    /// What an option calls it: its name, or else its position from 1.
    pub name: String,
    /// The start of its first cell that is not empty.
    pub sample: String,
}

/// An option that the user may want to set.
#[derive(Clone, Debug, PartialEq)]
pub struct Hint {
    pub option: String,
    /// `None` if only the user knows what to set it to.
    pub value: Option<String>,
}

impl Message {
    pub fn new(text: impl Display) -> Self {
        text.to_string().into()
    }

    pub fn hint(mut self, option: impl Display) -> Self {
        self.hints.push(Hint { option: option.to_string(), value: None });
        self
    }

    pub fn hint_value(mut self, option: &str, value: impl Display) -> Self {
        self.hints.push(Hint { option: option.into(), value: Some(value.to_string()) });
        self
    }

    /// Says what the message is about, such as a line or a file.
    pub fn at(self, place: impl Display) -> Self {
        Self { text: format!("{place}: {}", self.text), ..self }
    }

    pub(crate) fn followed_by(self, more: &str) -> Self {
        Self { text: self.text + more, ..self }
    }
}

impl From<String> for Message {
    fn from(text: String) -> Self {
        Self { text, ..Self::default() }
    }
}

impl From<&str> for Message {
    fn from(text: &str) -> Self {
        Self::new(text)
    }
}

impl Deref for Message {
    type Target = str;

    fn deref(&self) -> &str {
        &self.text
    }
}

/// So that a list of them can be joined.
impl Borrow<str> for Message {
    fn borrow(&self) -> &str {
        &self.text
    }
}

impl Display for Message {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.text)
    }
}

impl<T: Deref<Target = str>> PartialEq<T> for Message {
    fn eq(&self, other: &T) -> bool {
        self.text == **other
    }
}
