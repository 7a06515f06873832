//! What the cells of a sample show about each column. That may bring a refusal or a warning, but it chooses no column.

use std::collections::BTreeSet;

use super::row::Row;
use super::table::SAMPLE_COLUMNS;
use crate::error::excerpt;
use crate::text::ids::{bare_post_id, bracketed_list, essence};
use crate::text::kinds::Kind;

/// What may stand between several accounts in one cell.
pub const LIST_MARKS: [char; 5] = ['\n', ';', '|', ',', ' '];

/// A column with no more values than this may hold categories.
pub const HANDFUL: usize = 12;

/// No weight is as large as this, and any Unix time since 1973 is.
pub const LEAST_TIMESTAMP: f64 = 1e8;

pub struct Evidence<'a> {
    /// The rows below the header.
    pub rows: &'a [Row],
    /// Empty if there is no header.
    pub names: &'a Row,
    pub width: usize,
    columns: Vec<Column>,
}

pub struct Column {
    /// That of most cells.
    pub kind: Kind,
    /// No cell is of another kind.
    pub is_pure: bool,
    pub filled: usize,
    pub distinct: usize,
    pub usual_length: usize,
}

static UNSEEN: Column = Column { kind: Kind::Empty, is_pure: true, filled: 0, distinct: 0, usual_length: 0 };

impl<'a> Evidence<'a> {
    pub fn new(names: &'a Row, rows: &'a [Row]) -> Self {
        let width = if names.len() > 0 { names.len() } else { rows.iter().map(Row::len).max().unwrap_or(0).max(2) };
        let columns = (0..width.min(SAMPLE_COLUMNS)).map(|column| Column::of(cells(rows, column))).collect();
        Self { rows, names, width, columns }
    }

    pub fn has_names(&self) -> bool {
        self.names.len() > 0
    }

    /// The columns that were examined.
    pub fn positions(&self) -> std::ops::Range<usize> {
        0..self.columns.len()
    }

    pub fn column(&self, column: usize) -> &Column {
        self.columns.get(column).unwrap_or(&UNSEEN)
    }

    pub fn kind(&self, column: usize) -> Kind {
        self.column(column).kind
    }

    /// Those that are not empty.
    pub fn cells(&self, column: usize) -> impl Iterator<Item = &'a str> + Clone + use<'a> {
        cells(self.rows, column)
    }

    /// Such as "column 2 holds dates or times".
    pub fn holding(&self, column: usize) -> String {
        format!("{} holds {}", self.title(column), self.kind(column).plural())
    }

    /// What an option calls the column: its name, or its position.
    pub fn key(&self, column: usize) -> String {
        Some(self.names.cell(column))
            .filter(|name| !name.is_empty())
            .map_or_else(|| (column + 1).to_string(), String::from)
    }

    /// Such as "the column `user`" or "column 2".
    pub fn title(&self, column: usize) -> String {
        match self.names.cell(column) {
            "" => format!("column {}", column + 1),
            name => format!("the column {}", excerpt(name)),
        }
    }

    /// Whether some account comes in both columns, in any spelling. A row that has the same in both does not count,
    /// since a display name is often the handle.
    pub fn overlap(&self, first: usize, second: usize) -> bool {
        let spelling = |account: &str| essence(bare_post_id(account).trim_end_matches(".0"));
        let accounts = |column| {
            let rows = self.rows.iter().filter(|row| spelling(row.cell(first)) != spelling(row.cell(second)));
            let cells = rows.map(move |row| row.cell(column)).filter(|cell| Kind::of(cell) != Kind::Empty);
            cells.flat_map(|cell| bracketed_list(cell).unwrap_or_else(|| cell.split(['\n', ';', '|']).collect()))
        };
        let firsts: BTreeSet<String> = accounts(first).map(spelling).collect();
        accounts(second).any(|account| firsts.contains(&spelling(account)))
    }

    /// Whether one column holds numbers and the other names, and nothing comes in both.
    pub fn are_unlike(&self, first: usize, second: usize) -> bool {
        let [one, other] = [first, second].map(|column| self.column(column));
        one.filled.min(other.filled) > 0
            && one.filled.max(other.filled) > 1
            && one.kind.is_number() != other.kind.is_number()
            && !self.overlap(first, second)
    }

    /// Whether they are one column, or it makes no difference which is taken.
    pub fn are_same(&self, first: usize, second: usize) -> bool {
        first == second
            || self.rows.len() > 1 && self.rows.iter().all(|row| row.cell(first).eq_ignore_ascii_case(row.cell(second)))
    }

    /// Whether no cell comes twice. Fewer than three prove nothing.
    pub fn is_unique(&self, column: usize) -> bool {
        let Column { filled, distinct, .. } = *self.column(column);
        filled >= 3 && distinct == filled
    }

    /// Whether the column numbers the rows from 0 or 1. Fewer than five prove nothing.
    pub fn counts_rows(&self, column: usize) -> bool {
        counts_rows(self.rows, column)
    }

    /// Whether the column holds Unix seconds or milliseconds from a few years.
    pub fn holds_unix_times(&self, column: usize) -> bool {
        let seconds = |cell: &str| cell.parse().ok().map(|time: f64| if time > 1e11 { time / 1e3 } else { time });
        let Some(times) = self.cells(column).map(seconds).collect::<Option<Vec<f64>>>() else { return false };
        let (first, last) =
            times.iter().fold((f64::MAX, 0.0), |(first, last), &time| (time.min(first), time.max(last)));
        first < last && first > 9e8 && last < 2.2e9 && last - first < 2e8
    }
}

pub fn counts_rows(rows: &[Row], column: usize) -> bool {
    let counts_from = |base: u64| rows.iter().zip(base..).all(|(row, number)| row.cell(column).parse() == Ok(number));
    rows.len() >= 5 && (counts_from(0) || counts_from(1))
}

fn cells(rows: &[Row], column: usize) -> impl Iterator<Item = &str> + Clone {
    rows.iter().map(move |row| row.cell(column)).filter(|cell| !cell.is_empty())
}

impl Column {
    fn of<'a>(cells: impl Iterator<Item = &'a str>) -> Self {
        let mut cells: Vec<(&str, Kind)> =
            cells.map(|cell| (cell, Kind::of(cell))).filter(|cell| cell.1 != Kind::Empty).collect();
        let count = |kind| cells.iter().filter(|cell| cell.1 == kind).count();
        // Short posts look like names, some names like numbers, and some fractions are whole.
        let weight = |&kind: &Kind| match kind {
            Kind::Text | Kind::Name => count(kind) * 2,
            Kind::Fraction if count(kind) > 0 && count(kind) * 10 >= count(Kind::Integer) => {
                count(kind) + count(Kind::Integer)
            }
            Kind::Flag if count(kind) < cells.len() => 0,
            _ => count(kind),
        };
        let kind = match Kind::FILLED.into_iter().max_by_key(weight) {
            _ if cells.is_empty() => Kind::Empty,
            Some(Kind::Name) if count(Kind::Text) * 3 >= cells.len() => Kind::Text,
            kind => kind.unwrap_or(Kind::Empty),
        };
        let is_pure = cells.iter().all(|cell| cell.1 == kind || cell.1.is_number() && kind.is_number());
        let distinct = cells.iter().map(|cell| cell.0).collect::<BTreeSet<_>>().len();
        cells.sort_by_key(|cell| cell.0.len());
        let usual_length = cells.get(cells.len() / 2).map_or(0, |cell| cell.0.trim_end_matches(".0").len());
        Self { kind, is_pure, filled: cells.len(), distinct, usual_length }
    }
}
