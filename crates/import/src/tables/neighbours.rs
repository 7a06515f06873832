//! Whether a table is an adjacency list.

use std::collections::BTreeSet;

use super::evidence::{LEAST_TIMESTAMP, counts_rows};
use super::heading::{count_titles, has_known_header};
use super::row::Row;
use super::vocabulary::relation;
use crate::error::ReadError;
use crate::options::ReadOptions;
use crate::text::ids::is_integer;
use crate::text::kinds::{Kind, is_attributes};

pub fn are_counted_neighbours(rows: &[Row], is_whole: bool) -> bool {
    let is_neighbour = |row: &Row| row.len() == 1 || row.len() == 2 && is_attributes(row.cell(1));
    let mut rest = rows;
    while let Some((head, below)) = rest.split_first() {
        let Some(degree) = head.cell(1).parse::<usize>().ok().filter(|_| head.len() == 2) else { return false };
        // One that is cut short is still of this shape, if it has shown it.
        let (neighbours, next) = below.split_at(degree.min(below.len()));
        if !neighbours.iter().all(is_neighbour) || neighbours.len() < degree && is_whole && rest.len() == rows.len() {
            return false;
        }
        rest = next;
    }
    rows.iter().any(|row| is_neighbour(row) && (row.len() == 2 || row.written == 1 && rows.len() > 4))
}

/// An adjacency list names each account at the start of one row only, and its rows differ in length.
pub fn are_neighbours(rows: &[Row], is_whole: bool, is_spaced: bool, options: &ReadOptions) -> Result<bool, ReadError> {
    let titles = count_titles(rows);
    if rows.len() < 3 || options.header == Some(true) || has_known_header(rows, options) {
        return Ok(false);
    }
    // R writes no name above its row numbers.
    if counts_rows(&rows[1..], 0)
        && !is_integer(rows[0].cell(0))
        && rows[1..].iter().all(|row| row.len() == rows[1].len())
    {
        return Ok(false);
    }
    let heads: BTreeSet<&str> = rows.iter().map(|row| row.cell(0)).collect();
    let seen: BTreeSet<&str> = rows.iter().flat_map(|row| [row.cell(0), row.cell(1)]).collect();
    let lengths: BTreeSet<usize> = rows[titles..].iter().map(Row::len).collect();
    let longest = lengths.last().copied().unwrap_or(0);
    let further: Vec<&str> = rows[titles..].iter().flat_map(|row| row.cells().skip(2)).collect();
    let are_numbers = rows[titles..].iter().all(|row| row.cells().all(is_integer));
    let is_name = |cell: &&str| matches!(Kind::of(cell), Kind::Name | Kind::Integer);
    let has_verbs =
        rows.iter().all(|row| row.len() < 2 || relation(row.cell(1)).is_some() || !heads.contains(row.cell(1)))
            && rows.iter().map(|row| row.cell(1)).collect::<BTreeSet<_>>().len() * 2 <= rows.len()
            && !are_numbers;
    let known = further.iter().filter(|cell| seen.contains(*cell)).count();
    let is_ragged = lengths.len() > 2 && (longest > 4 || lengths.contains(&1));
    let are_accounts =
        further.iter().all(is_name) && (known * 2 >= further.len() || is_ragged && (are_numbers || !is_whole));
    let is_large = |cell: &str| cell.parse().is_ok_and(|number: f64| number >= LEAST_TIMESTAMP);
    let has_times = rows.iter().all(|row| is_large(row.cell(row.len() - 1)) && !is_large(row.cell(0)));
    if longest < 3 || has_verbs || has_times || !are_accounts {
        return Ok(false);
    }
    let has_one_row_each = heads.len() == rows.len();
    let has_repeats = |row: &Row| row.cells().collect::<BTreeSet<_>>().len() < row.len();
    let starts_with_counts = rows[0].len() == 2 && rows[1..].iter().all(|row| row.len() == 3);
    let could_be_either = match are_numbers {
        true => {
            is_ragged
                || has_one_row_each
                    && !rows.iter().any(has_repeats)
                    && (lengths.len() > 1 || longest > 3)
                    && !starts_with_counts
        }
        false => has_one_row_each && rows[0].cells().all(|cell| is_name(&cell)) && (known > 0 || is_spaced),
    };
    // A title names nothing that comes again, and in `Anna Lee Bob Ray` every other word starts no row.
    let neighbours = || rows.iter().flat_map(|row| row.cells().skip(1));
    let are_heads = !is_whole || neighbours().filter(|cell| heads.contains(cell)).count() * 2 > neighbours().count();
    let is_uneven = if are_numbers {
        lengths.len() > 2 || lengths.contains(&1) || lengths.len() > 1 && longest > 4
    } else {
        lengths.len() > 1
    };
    if could_be_either
        && has_one_row_each
        && is_uneven
        && (are_heads || are_numbers || !is_spaced)
        && (titles == 0 || rows[0].len() == 1)
    {
        return Ok(true);
    }
    let middle_is_account = rows.iter().any(|row| heads.contains(row.cell(1)));
    if could_be_either && middle_is_account {
        let row = rows.iter().find(|row| row.len() > 2).unwrap_or(&rows[0]);
        return Err(ReadError::invalid(
            "this row could be an account and its neighbours, or one edge with more cells beside it; set \
             `format=adjacency_list` for the first, or `source=1` and `target=2` for the second. Names that hold the \
             separator need quotes",
        )
        .hint_value("format", "adjacency_list")
        .hint_value("source", "1")
        .hint_value("target", "2")
        .at_line(row.number, &row.shown()));
    }
    Ok(false)
}
