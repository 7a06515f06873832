//! A table whose first rows can be looked at before any is used.

use super::preamble::Preamble;
use super::row::{Row, Rows};
use super::vocabulary::is_total;
use crate::error::{ReadError, excerpt};
use crate::message::Message;
use crate::reading::Reading;
use crate::text::numbers::is_number;

/// All evidence comes from this many rows at most, or from fewer that take this many bytes.
pub const SAMPLE_ROWS: usize = 1000;
pub const SAMPLE_BYTES: usize = 1 << 20;

/// Columns further to the right are not examined.
pub const SAMPLE_COLUMNS: usize = 256;

/// Nor are the names of those beyond this.
pub const NAMED_COLUMNS: usize = 4096;

/// Quotes that a program has put round every cell of a column, inside any that the format needs.
const WRAPPERS: [(&str, &str); 7] =
    [("\"", "\""), ("'", "'"), ("`", "`"), ("“", "”"), ("‘", "’"), ("=\"", "\""), ("b'", "'")];

/// What the way that a table is written says about it.
#[derive(Default)]
pub struct Setting {
    /// The columns' names, in a format that keeps them apart from the rows.
    pub names: Option<Row>,
    /// The last comment above the rows, which is often a header.
    pub comment: Option<Row>,
    pub preamble: Preamble,
    pub has_semicolons: bool,
    /// A line is drawn under the first row.
    pub is_ruled: bool,
}

pub struct Table<'a> {
    pub setting: Setting,
    pub sample: Vec<Row>,
    /// The sample is all that there is.
    pub is_whole: bool,
    reading: &'a Reading<'a>,
    rows: Box<dyn Rows + 'a>,
    wrappers: Vec<Option<(&'static str, &'static str)>>,
    /// How much of the sample has been used or skipped.
    used: usize,
    current: Row,
    read_ahead: Option<Row>,
}

impl<'a> Table<'a> {
    pub fn new(rows: impl Rows + 'a, setting: Setting, reading: &'a Reading<'a>) -> Result<Self, ReadError> {
        let mut table = Self {
            setting,
            sample: Vec::new(),
            is_whole: false,
            reading,
            rows: Box::new(rows),
            wrappers: Vec::new(),
            used: 0,
            current: Row::default(),
            read_ahead: None,
        };
        let mut bytes = 0;
        while !table.is_whole && table.sample.len() < SAMPLE_ROWS && (bytes < SAMPLE_BYTES || table.sample.len() < 3) {
            table.is_whole = !table.advance()?;
            bytes += table.current.bytes();
            table.sample.extend((!table.is_whole).then(|| table.current.clone()));
        }
        Ok(table)
    }

    /// Takes off the quotes that stand round every cell of a column.
    pub fn unwrap_cells(&mut self) {
        let rows = &self.sample[self.sample.len().div_ceil(4).min(self.sample.len().saturating_sub(1))..];
        let width = rows.iter().map(Row::len).max().unwrap_or(0).min(SAMPLE_COLUMNS);
        let wrapper = |column| {
            let cells = rows.iter().map(move |row| row.cell(column)).filter(|cell| !["", "null"].contains(cell));
            let first = cells.clone().next()?;
            let found =
                WRAPPERS.into_iter().find(|&wrapper| cells.clone().all(|cell| inside(cell, wrapper).is_some()))?;
            Some((found, first))
        };
        let found: Vec<_> = (0..width).map(wrapper).collect();
        if let Some((_, example)) = found.iter().flatten().next() {
            self.reading.warn(
                Message::new(format!(
                    "the quotes inside cells such as {} were taken off; `ids=verbatim` keeps them",
                    excerpt(example)
                ))
                .hint_value("ids", "verbatim"),
            );
            self.wrappers = found.iter().map(|found| found.map(|found| found.0)).collect();
            self.sample.iter_mut().for_each(|row| unwrap(row, &self.wrappers));
        }
    }

    /// Passes over rows at the top, such as titles and a header.
    pub fn skip(&mut self, rows: usize) {
        self.used = rows;
    }

    /// Lets a source that stores columns apart decode only these.
    pub fn narrow(&mut self, columns: &[usize]) -> Result<(), ReadError> {
        if self.rows.narrow(columns)? {
            self.used = self.sample.len();
            self.is_whole = false;
            self.read_ahead = None;
        }
        Ok(())
    }

    #[inline]
    pub fn next(&mut self) -> Result<Option<&Row>, ReadError> {
        if self.used < self.sample.len() {
            self.used += 1;
            return Ok(self.sample.get(self.used - 1));
        }
        if self.is_whole || !self.advance()? {
            return Ok(None);
        }
        if !self.wrappers.is_empty() {
            unwrap(&mut self.current, &self.wrappers);
        }
        Ok(Some(&self.current))
    }

    /// See [`Rows::read_numerals`].
    pub fn next_numerals(&mut self, pairs: &mut Vec<[u64; 2]>) -> u64 {
        pairs.clear();
        if self.has_rows_waiting() { 0 } else { self.rows.read_numerals(pairs) }
    }

    /// See [`Rows::read_numeral_rows`].
    pub fn next_numeral_rows(&mut self, width: usize, cells: &mut Vec<u64>) -> u64 {
        cells.clear();
        if self.has_rows_waiting() { 0 } else { self.rows.read_numeral_rows(width, cells) }
    }

    /// Whether rows that were read early, for the sample or to look for a total, are still to be given out.
    fn has_rows_waiting(&self) -> bool {
        self.used < self.sample.len() || self.read_ahead.is_some()
    }

    /// Reads into `current`, and leaves out a row of totals at the very end.
    #[inline]
    fn advance(&mut self) -> Result<bool, ReadError> {
        match self.read_ahead.take() {
            Some(row) => self.current = row,
            None if self.rows.read(&mut self.current)? => {}
            None => return Ok(false),
        }
        let row = &self.current;
        let is_sum = || row.len() > 1 && row.cells().skip(1).all(|cell| cell.is_empty() || is_number(cell));
        if is_total(row.cell(0)) && is_sum() && !self.sample.is_empty() {
            let mut next = Row::default();
            if !self.rows.read(&mut next)? {
                self.reading.warn(format!("the last row {} was skipped as a total", excerpt(&row.shown())));
                return Ok(false);
            }
            self.read_ahead = Some(next);
        }
        Ok(true)
    }
}

fn inside<'a>(cell: &'a str, (open, close): (&str, &str)) -> Option<&'a str> {
    cell.strip_prefix(open)?.strip_suffix(close)
}

fn unwrap(row: &mut Row, wrappers: &[Option<(&str, &str)>]) {
    let bare =
        |(column, cell)| wrappers.get(column).copied().flatten().and_then(|pair| inside(cell, pair)).unwrap_or(cell);
    let mut unwrapped = Row::of(row.number, row.cells().enumerate().map(bare));
    unwrapped.written = row.written;
    *row = unwrapped;
}
