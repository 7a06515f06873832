//! Which lines of a delimited file are comments.

use super::cells::{Separator, Splitter};
use super::dialect::{is_decoration, is_remark, split_attributes};
use crate::tables::row::Row;
use crate::text::numbers::is_number;

/// Tells a comment from a row that starts with a name like `#tag`.
pub struct Comments<'a> {
    is_account: &'a dyn Fn(&str) -> bool,
    separator: Separator,
    is_among_numbers: bool,
    pub width: usize,
}

impl<'a> Comments<'a> {
    pub fn survey(
        head: &str,
        separator: Separator,
        is_account: &'a dyn Fn(&str) -> bool,
        splitter: &mut Splitter,
    ) -> Self {
        let lines = head.lines().filter(|line| !line.trim_start().starts_with(['#', '%']) && !is_decoration(line));
        let rows: Vec<Row> = lines.map(|line| cells(line, splitter)).filter(|row| row.len() > 0).take(200).collect();
        let lower = &rows[rows.len() / 2..];
        let is_among_numbers =
            !lower.is_empty() && lower.iter().all(|row| is_number(row.cell(0)) && is_number(row.cell(1)));
        Self { is_account, separator, is_among_numbers, width: rows.iter().map(Row::len).max().unwrap_or(0) }
    }

    #[inline]
    pub fn is_one(&self, line: &str, is_above_rows: bool, splitter: &mut Splitter) -> bool {
        if !line.trim_start().starts_with(['#', '%', '/']) {
            return false;
        }
        let row = cells(line, splitter);
        let count = row.len();
        let is_spaced = self.separator == Separator::Spaces;
        if is_remark(line) {
            return is_above_rows || is_spaced || self.is_among_numbers || count < 2 || count > self.width;
        }
        let stands_out = count < self.width.min(2) || is_spaced && count > self.width.max(2) && self.width > 0;
        !line.trim_start().starts_with('/') && (self.is_among_numbers || stands_out) && !(self.is_account)(row.cell(0))
    }
}

fn cells(line: &str, splitter: &mut Splitter) -> Row {
    let mut row = Row::default();
    splitter.split(split_attributes(line).0, &mut row);
    row
}
