//! Asks the user which column is which, and finds those that the answer names.

use std::fmt::Display;

use super::evidence::Evidence;
use super::table::NAMED_COLUMNS;
use super::vocabulary::plain;
use crate::error::{ReadError, excerpt};
use crate::message::{ColumnSample, Message};
use crate::text::ids::is_blank;

const SAMPLE_LETTERS: usize = 24;

/// A list that is longer would crowd the question out of a reply.
const LISTED_BYTES: usize = 480;

/// A name that is longer is given by its position.
const LONGEST_NAME: usize = 200;

/// What an option says of a column that a table can do without.
#[derive(Clone, Copy, PartialEq)]
pub enum Choice {
    Open,
    None,
    Column(usize),
}

impl Choice {
    pub fn of(option: &str, value: Option<&str>, evidence: &Evidence) -> Result<Self, ReadError> {
        if value == Some("none") {
            return Ok(Self::None);
        }
        Ok(asked(option, value, evidence)?.map_or(Self::Open, Self::Column))
    }

    pub fn column(self) -> Option<usize> {
        if let Self::Column(column) = self { Some(column) } else { None }
    }
}

/// The column that an option gives by name or, failing that, by position from 1.
pub fn asked(option: &str, value: Option<&str>, evidence: &Evidence) -> Result<Option<usize>, ReadError> {
    let Some(value) = value else { return Ok(None) };
    let numbered = || value.parse::<usize>().ok()?.checked_sub(1).filter(|&column| column < evidence.width);
    named(value, evidence).or_else(numbered).map(Some).ok_or_else(|| {
        let advice = if evidence.has_names() { "" } else { "; the file has no header, so give a position from 1" };
        ask(format_args!("`{option}`: there is no column {}{advice}", excerpt(value)), &[option], evidence)
    })
}

/// The column with exactly this name, or else with it in another case and spacing.
pub fn named(name: &str, evidence: &Evidence) -> Option<usize> {
    let names = || evidence.names.cells().take(NAMED_COLUMNS);
    let wanted = plain(name);
    let is_alike = |other: &str| !wanted.is_empty() && other.len() <= LONGEST_NAME && plain(other) == wanted;
    let loosely = || names().position(is_alike);
    names().position(|other| other == name).or_else(loosely)
}

/// A refusal that goes on to list the columns, for the user to give some of them in the `options`.
pub fn ask(question: impl Display, options: &[&str], evidence: &Evidence) -> ReadError {
    let columns: Vec<ColumnSample> = evidence.positions().map(|column| sample(column, evidence)).collect();
    let mut listed = String::new();
    for (position, ColumnSample { name, sample }) in columns.iter().enumerate() {
        if listed.len() > LISTED_BYTES {
            listed += &format!(" and {} more", evidence.width - position);
            break;
        }
        let sample = if sample.is_empty() { "empty".into() } else { excerpt(sample) };
        listed += &format!("{}{} ({sample})", if position > 0 { ", " } else { "" }, excerpt(name));
    }
    let message = Message { columns, ..Message::new(format_args!("{question}. The columns are {listed}")) };
    ReadError::Invalid(options.iter().fold(message, Message::hint))
}

fn sample(column: usize, evidence: &Evidence) -> ColumnSample {
    let key = evidence.key(column);
    let is_usable = key.len() <= LONGEST_NAME && named(&key, evidence).is_none_or(|first| first == column);
    let cell = evidence.cells(column).find(|cell| !is_blank(cell)).unwrap_or_default();
    let mut sample: String = cell.chars().take(SAMPLE_LETTERS).collect();
    sample += if sample.len() < cell.len() { "…" } else { "" };
    ColumnSample { name: if is_usable { key } else { (column + 1).to_string() }, sample }
}
