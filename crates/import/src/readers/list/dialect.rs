//! How a list's lines are split into cells.

use super::ListReader;
use crate::tables::row::Row;
use crate::tables::sources::dialect::{Dialect, is_remark};
use crate::tables::sources::{Separator, Splitter};
use crate::tables::table::SAMPLE_ROWS;
use crate::text::numbers::is_number;
use crate::text::times::Written;

impl ListReader<'_> {
    /// Of all ways to split the lines, the one that finds the most accounts wins, and among equals the first.
    pub fn dialect(&self, head: &str) -> Dialect {
        let detected = Dialect::detect(head, None, None);
        let whole = Dialect::plain(if self.kind.has_amounts() { Separator::LastMark } else { Separator::None });
        let timed = if self.kind.has_amounts() { whole } else { Dialect::plain(Separator::BesideTime) };
        let others =
            [b'\t', b';', b',', b'='].map(Separator::Byte).into_iter().chain([Separator::Spaces]).map(Dialect::plain);
        // An id with a space is more likely than a table with no accounts in it.
        let is_unsure = matches!(detected.separator, Separator::Spaces | Separator::Colon | Separator::Arrow { .. });
        let first = if is_unsure { [whole, timed, detected] } else { [detected, whole, timed] };
        let merit = |dialect: &Dialect| {
            let mut splitter = Splitter::new(dialect.separator, dialect.quote);
            let mut row = Row::default();
            let lines = head.lines().filter(|line| !is_remark(line)).take(SAMPLE_ROWS);
            let merits = lines.map(|line| {
                row.start(0);
                splitter.split(line, &mut row);
                self.merit(&row, dialect.separator)
            });
            std::cmp::Reverse(merits.sum::<usize>())
        };
        let dialect = first.into_iter().chain(others).min_by_key(merit).unwrap_or(detected);
        Dialect { is_ruled: detected.is_ruled, ..dialect }
    }

    /// A row counts for more if it is just an account, or if a date has come through in one piece.
    fn merit(&self, row: &Row, separator: Separator) -> usize {
        let is_date = |cell: &str| Written::recognise(cell).is_some();
        let has_date = !self.kind.has_amounts() && row.cells().any(is_date);
        // `Anna Lee` is not `Anna` with a remark.
        let is_whole = match separator {
            Separator::Spaces if !self.kind.has_amounts() => {
                row.cells().all(|cell| self.find(cell).is_some() || is_number(cell) || is_date(cell))
            }
            Separator::BesideTime => has_date || row.len() == 1,
            _ => true,
        };
        usize::from(is_whole && self.is_entry(row)) * if has_date || row.len() == 1 { 3 } else { 2 }
    }
}
