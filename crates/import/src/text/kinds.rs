//! What one cell holds, told from its text alone.

use super::ids::{DOUBTFUL_PLACEHOLDERS, bracketed_list, float_id, is_integer, is_placeholder};
use super::numbers::is_number;
use super::times::is_time;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Empty,
    Name,
    /// Even one that has been through a float.
    Integer,
    Fraction,
    Flag,
    Time,
    /// Five words or more.
    Text,
    /// A Python dict, as networkx writes after an edge.
    Attributes,
}

impl Kind {
    pub const FILLED: [Self; 7] =
        [Self::Attributes, Self::Text, Self::Time, Self::Flag, Self::Fraction, Self::Integer, Self::Name];

    pub fn of(cell: &str) -> Self {
        if is_integer(cell) || float_id(cell).is_some() {
            Self::Integer
        } else if cell.is_empty() || is_placeholder(cell) || DOUBTFUL_PLACEHOLDERS.contains(&cell) {
            Self::Empty
        } else if is_time(cell) {
            Self::Time
        } else if is_number(cell) {
            Self::Fraction
        } else if flag(cell).is_some() {
            Self::Flag
        } else if is_attributes(cell) {
            Self::Attributes
        } else if cell.split(' ').nth(4).is_some() && bracketed_list(cell).is_none() {
            Self::Text
        } else {
            Self::Name
        }
    }

    pub fn is_number(self) -> bool {
        matches!(self, Self::Integer | Self::Fraction)
    }

    /// Whether it is something else than words, and so hardly the name of a column.
    pub fn is_value(self) -> bool {
        !matches!(self, Self::Empty | Self::Name | Self::Text)
    }

    /// What a column of this kind holds.
    pub fn plural(self) -> &'static str {
        match self {
            Self::Empty => "nothing",
            Self::Name => "names",
            Self::Integer | Self::Fraction => "numbers",
            Self::Flag => "true or false",
            Self::Time => "dates or times",
            Self::Text => "free text",
            Self::Attributes => "attributes",
        }
    }
}

pub fn is_attributes(cell: &str) -> bool {
    cell == "{}" || (cell.starts_with("{'") || cell.starts_with("{\"")) && cell.ends_with('}') && cell.contains(':')
}

/// True or false, as spreadsheets write them in the larger languages.
pub fn flag(cell: &str) -> Option<bool> {
    const WORDS: [(&str, &str); 12] = [
        ("true", "false"),
        ("yes", "no"),
        ("wahr", "falsch"),
        ("ja", "nein"),
        ("vrai", "faux"),
        ("oui", "non"),
        ("verdadero", "falso"),
        ("verdadeiro", "falso"),
        ("vero", "falso"),
        ("waar", "onwaar"),
        ("ИСТИНА", "ЛОЖЬ"),
        ("是", "否"),
    ];
    let is = |word: &str| cell.eq_ignore_ascii_case(word);
    WORDS.iter().find_map(|&(yes, no)| (is(yes) || is(no)).then(|| is(yes)))
}

/// The same for a cell that is known to say yes or no, where a digit or a letter is enough.
pub fn answer(cell: &str) -> Option<bool> {
    match cell {
        "1" | "1.0" | "t" | "T" | "y" | "Y" | "si" | "sí" | "Sí" | "sim" | "да" => Some(true),
        "0" | "0.0" | "f" | "F" | "n" | "N" | "não" | "нет" => Some(false),
        _ => flag(cell),
    }
}
