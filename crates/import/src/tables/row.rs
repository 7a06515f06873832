//! One row of a table, and where rows come from.

use crate::error::ReadError;
use crate::reading::Reading;
use crate::text::ids::is_blank;

/// No numeral is this large.
pub const EMPTY: u64 = u64::MAX;

/// A source of rows, none of them empty.
pub trait Rows {
    /// Returns false at the end.
    fn read(&mut self, row: &mut Row) -> Result<bool, ReadError>;

    /// Takes any rows that come next and are just two numerals, as in most very large files. Returns the first one's
    /// number.
    fn read_numerals(&mut self, _pairs: &mut Vec<[u64; 2]>) -> u64 {
        0
    }

    /// The same for rows of `width` cells, each a numeral or [`EMPTY`], as in most very large logs.
    fn read_numeral_rows(&mut self, _width: usize, _cells: &mut Vec<u64>) -> u64 {
        0
    }

    /// Offers to leave the other columns empty. Returns true if the source has started again from its first row.
    fn narrow(&mut self, _columns: &[usize]) -> Result<bool, ReadError> {
        Ok(false)
    }
}

/// Invariants: the cells are trimmed, and the last is not empty.
#[derive(Clone, Debug, Default)]
pub struct Row {
    /// The line, or the row in a sheet.
    pub number: u64,
    /// How many cells were written, with the empty ones at the end.
    pub written: usize,
    text: String,
    ends: Vec<usize>,
}

impl Row {
    pub fn of(number: u64, cells: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let mut row = Self::default();
        row.fill(number, cells);
        row
    }

    pub fn fill(&mut self, number: u64, cells: impl IntoIterator<Item = impl AsRef<str>>) {
        self.start(number);
        cells.into_iter().for_each(|cell| self.push(cell.as_ref()));
    }

    #[inline]
    pub fn start(&mut self, number: u64) {
        self.number = number;
        self.written = 0;
        self.text.clear();
        self.ends.clear();
    }

    #[inline]
    pub fn push(&mut self, cell: &str) {
        let is_bare = |byte: Option<&u8>| byte.is_some_and(u8::is_ascii_graphic);
        let cell = if is_bare(cell.as_bytes().first()) && is_bare(cell.as_bytes().last()) { cell } else { cell.trim() };
        if !cell.is_empty() {
            self.ends.resize(self.written, self.text.len());
            self.text.push_str(cell);
            self.ends.push(self.text.len());
        }
        self.written += 1;
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Empty past the row's end.
    #[inline]
    pub fn cell(&self, column: usize) -> &str {
        let start = |column: usize| if column == 0 { 0 } else { self.ends[column - 1] };
        self.ends.get(column).map_or("", |&end| &self.text[start(column)..end])
    }

    /// The first of these cells that is not blank, or else the last.
    #[inline]
    pub fn first_of(&self, columns: &[usize]) -> &str {
        let Some((&last, others)) = columns.split_last() else { return "" };
        others.iter().map(|&column| self.cell(column)).find(|cell| !is_blank(cell)).unwrap_or_else(|| self.cell(last))
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> + Clone {
        (0..self.len()).map(|column| self.cell(column))
    }

    pub fn filled(&self) -> usize {
        self.cells().filter(|cell| !cell.is_empty()).count()
    }

    #[inline]
    pub fn has_cells_of(&self, other: &Self) -> bool {
        self.text == other.text && self.ends == other.ends
    }

    pub fn bytes(&self) -> usize {
        self.text.len() + size_of_val(&self.ends[..])
    }

    /// Enough of the row for an excerpt.
    pub fn shown(&self) -> String {
        self.cells().take(50).collect::<Vec<_>>().join(" ")
    }

    pub fn locate(&self, error: ReadError, reading: &Reading) -> ReadError {
        error.at(reading.place(self.number), &self.shown())
    }
}
