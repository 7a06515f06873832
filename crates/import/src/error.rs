//! Why a file could not be read, in words for the person who has it.

use std::fmt::Display;

use crate::limits::Exceeded;
use crate::message::{Hint, Message};

#[derive(Debug, thiserror::Error)]
pub enum ReadError {
    /// The bytes are not a well-formed file of any known kind.
    #[error("{0}")]
    Unreadable(Message),
    /// The file is well formed, but what it says is wrong or ambiguous.
    #[error("{0}")]
    Invalid(Message),
    #[error("{0}")]
    TooLarge(Exceeded),
    /// Whoever refused the memory knows why.
    #[error("there is not enough memory")]
    NoRoom,
    /// Our own disk failed, which is not the file's fault.
    #[error("could not use a temporary file or start a decoder: {0}")]
    Disk(#[from] std::io::Error),
}

impl ReadError {
    /// The options that may make the file readable.
    pub fn hints(&self) -> &[Hint] {
        match self {
            Self::Unreadable(message) | Self::Invalid(message) => &message.hints,
            _ => &[],
        }
    }

    pub(super) fn unreadable(message: impl Display) -> Self {
        Self::Unreadable(Message::new(message))
    }

    pub(super) fn invalid(message: impl Display) -> Self {
        Self::Invalid(Message::new(message))
    }

    /// Says where the error is: `place` is like "line 3", and `text` is what stands there, if anything.
    pub(super) fn at(self, place: impl Display, text: &str) -> Self {
        let place = if text.is_empty() { place.to_string() } else { format!("{place} ({})", excerpt(text)) };
        match self {
            Self::TooLarge(limit) => Self::TooLarge(limit.at(&place)),
            other => other.reworded(|message| message.at(place)),
        }
    }

    pub(super) fn hint(self, option: &str) -> Self {
        self.reworded(|message| message.hint(option))
    }

    pub(super) fn hint_value(self, option: &str, value: impl Display) -> Self {
        self.reworded(|message| message.hint_value(option, value))
    }

    fn reworded(self, change: impl FnOnce(Message) -> Message) -> Self {
        match self {
            Self::Unreadable(message) => Self::Unreadable(change(message)),
            Self::Invalid(message) => Self::Invalid(change(message)),
            other => other,
        }
    }

    pub(super) fn at_line(self, line: u64, text: &str) -> Self {
        self.at(format_args!("line {line}"), text)
    }
}

pub fn damaged(error: impl Display) -> ReadError {
    ReadError::unreadable(format!("the file is damaged or cut short: {error}"))
}

/// The start of a user's text in backticks, with control characters made visible.
pub fn excerpt(text: &str) -> String {
    let visible = |letter: char| match letter {
        '\t' => " ".into(),
        _ if letter.is_control() => letter.escape_default().to_string(),
        _ => letter.to_string(),
    };
    let shown: String = text.chars().take(80).map(visible).collect();
    format!("`{shown}{}`", if text.chars().nth(80).is_some() { "…" } else { "" })
}

/// Several excerpts with commas between them, short enough to leave room for the advice that follows.
pub fn excerpts(texts: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let mut listed = String::new();
    for text in texts {
        if listed.len() > 400 {
            return listed + " and more";
        }
        listed += if listed.is_empty() { "" } else { ", " };
        listed += &excerpt(text.as_ref());
    }
    listed
}

/// "1 row was" or "3 rows were".
pub fn count_was(count: u64, noun: &str) -> String {
    if count == 1 { format!("1 {noun} was") } else { format!("{count} {noun}s were") }
}
