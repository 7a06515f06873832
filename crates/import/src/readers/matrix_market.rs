//! Matrix Market: entry (i, j) is an edge from i to j.

use counterseed_core::graph::Row;

use super::sink::Sink;
use crate::error::ReadError;
use crate::text::Text;
use crate::text::numbers::{self, Notation};

/// Network Repository writes the banner with one percent sign.
pub fn is_banner(line: &str) -> bool {
    line.starts_with('%')
        && line.trim_start_matches(['%', ' ']).get(..12).is_some_and(|word| word.eq_ignore_ascii_case("matrixmarket"))
}

pub fn read(text: &mut Text, sink: &mut Sink) -> Result<(), ReadError> {
    let mut matrix = Matrix::default();
    while let Some((place, line)) = text.next_line()? {
        let line = line.trim();
        if is_banner(line) {
            let banner = line.to_lowercase();
            matrix.is_dense = banner.contains("array");
            matrix.is_symmetric = banner.contains("symmetric") || banner.contains("hermitian");
            matrix.has_values = !banner.contains("pattern") && sink.options.wants_weights();
        } else if !line.is_empty() && !line.starts_with('%') {
            matrix.take(line, place, sink).map_err(|error| error.at_line(place, line))?;
        }
    }
    match matrix.size {
        Some([_, _, entries]) if entries != matrix.entries => Err(ReadError::invalid(format!(
            "the size line promises {entries} entries but there are {}; is the file cut short?",
            matrix.entries
        ))),
        _ => Ok(()),
    }
}

#[derive(Default)]
struct Matrix {
    is_dense: bool,
    is_symmetric: bool,
    has_values: bool,
    /// Rows, columns and entries.
    size: Option<[u64; 3]>,
    entries: u64,
    /// Where the next value of a dense matrix goes, from 0.
    cursor: (u64, u64),
}

impl Matrix {
    fn take(&mut self, line: &str, place: u64, sink: &mut Sink) -> Result<(), ReadError> {
        let mut words = line.split_ascii_whitespace();
        let mut number = |what: &str| {
            words
                .next()
                .and_then(|word| word.parse::<u32>().ok())
                .map(u64::from)
                .ok_or_else(|| ReadError::invalid(format!("expected {what}")))
        };
        let Some([rows, columns, _]) = self.size else {
            let rows = number("the number of rows")?;
            let columns = number("the number of columns")?;
            let entries = match (self.is_dense, self.is_symmetric) {
                (false, _) => number("the number of entries")?,
                (true, false) => rows * columns,
                (true, true) => rows * (rows + 1) / 2,
            };
            self.size = Some([rows, columns, entries]);
            if rows == columns {
                return sink.declare_numbered("", 1..rows + 1);
            }
            sink.reading.warn(
                "the matrix is not square, so it was read as bipartite, with nodes named `left:1`, `right:1` and so on",
            );
            sink.declare_numbered("left:", 1..rows + 1)?;
            return sink.declare_numbered("right:", 1..columns + 1);
        };
        self.entries += 1;
        let (row, column) =
            if self.is_dense { self.advance(rows) } else { (number("a row number")?, number("a column number")?) };
        if !(1..=rows).contains(&row) || !(1..=columns).contains(&column) {
            return Err(ReadError::invalid(format!(
                "the entry lies outside the {rows} by {columns} matrix, which counts from 1"
            )));
        }
        // In a dense matrix the value also says whether there is an edge.
        let value = words.next().filter(|_| self.is_dense || self.has_values);
        let weight = numbers::weight(value.unwrap_or_default(), Notation::asked(sink.options))?;
        if self.is_dense && weight == Some(0.0) {
            return Ok(());
        }
        // The nodes were declared in order.
        let source = row - 1;
        let target = column - 1 + if rows == columns { 0 } else { rows };
        let weight = weight.filter(|_| self.has_values);
        let is_mutual = self.is_symmetric || rows != columns;
        sink.add(Row { source: source as u32, target: target as u32, weight, is_mutual, place })
    }

    /// A dense matrix is written by columns, and a symmetric one from the diagonal down.
    fn advance(&mut self, rows: u64) -> (u64, u64) {
        let (row, column) = self.cursor;
        self.cursor = if row + 1 < rows {
            (row + 1, column)
        } else {
            (if self.is_symmetric { column + 1 } else { 0 }, column + 1)
        };
        (row + 1, column + 1)
    }
}
