//! Whether a table is an adjacency matrix, and where its names stand.

use std::collections::BTreeSet;

use super::evidence::LEAST_TIMESTAMP;
use super::heading::{MOST_TITLE_ROWS, is_known_header, warn_of_titles};
use super::row::Row;
use crate::error::ReadError;
use crate::options::Format;
use crate::reading::Reading;
use crate::text::kinds::flag;
use crate::text::numbers::{is_number, value};
use crate::text::times::is_time;

pub struct Matrix {
    pub size: usize,
    /// The columns' names. Empty if they have none, or none that the rows have too.
    pub names: Vec<String>,
    /// Each row starts with its name.
    pub has_labels: bool,
    /// The position in the sample of the first row of numbers.
    pub start: usize,
}

/// An entry as a number, where an empty one is 0.
pub fn entry(cell: &str) -> Option<f64> {
    match cell {
        "" | "-" | "." | "NA" | "NaN" | "nan" => Some(0.0),
        "x" | "X" => Some(1.0),
        _ => flag(cell).map(f64::from).or_else(|| value(cell)),
    }
}

impl Matrix {
    pub fn find(
        sample: &[Row],
        stated: Option<&Row>,
        is_whole: bool,
        reading: &Reading,
    ) -> Result<Option<Self>, ReadError> {
        let is_asked = reading.options.format == Some(Format::AdjacencyMatrix);
        let titles = sample
            .iter()
            .take(MOST_TITLE_ROWS)
            .take_while(|row| row.filled() == 1 && !is_number(row.cell(0)) && stated.is_none())
            .count();
        let Some((top, below)) = sample[titles..].split_first() else { return Ok(None) };
        let is_numbering = |base: u32| top.cells().zip(base..).all(|(cell, number)| cell.parse() == Ok(number));
        let looks_like_names = top.cells().skip(1).any(|cell| entry(cell).is_none())
            || top.cell(0).is_empty() && top.filled() + 1 == top.len() && top.len() > 2
            || (is_numbering(0) || is_numbering(1)) && top.len() > 2 && below.len() == top.len()
            || entry(top.cell(0)).is_none() && below.iter().all(|row| is_number(row.cell(0)));
        let has_header = stated.is_none() && reading.options.header.unwrap_or(looks_like_names);
        let (header, rows) = if has_header { (Some(top), below) } else { (stated, &sample[titles..]) };
        let Some(widest) = rows.iter().map(Row::len).max() else { return Ok(None) };
        let labels: BTreeSet<&str> = rows.iter().map(|row| row.cell(0)).collect();
        let are_among =
            |names: &mut dyn Iterator<Item = &str>| labels.len() == rows.len() && labels.is_subset(&names.collect());
        // R and printouts have no cell in the corner.
        let lacks_corner = header.is_some_and(|names| widest == names.len() + 1);
        let has_labels = lacks_corner
            || labels.iter().all(|label| entry(label).is_none())
            || header.is_some_and(|names| {
                names.cell(0).is_empty() || !is_number(names.cell(0)) && are_among(&mut names.cells().skip(1))
            });
        let first = usize::from(has_labels);
        let names: Vec<&str> =
            header.iter().flat_map(|names| names.cells()).skip(usize::from(has_labels && !lacks_corner)).collect();
        let size = if header.is_some() { names.len() } else { widest.saturating_sub(first) };
        let entries = || rows.iter().flat_map(|row| row.cells().skip(first)).map(entry);
        let has_twin_names = has_labels && size > 1 && are_among(&mut names.iter().copied());
        if !is_asked {
            if header.is_some_and(|names| is_known_header(names, reading.options))
                || labels.iter().any(|label| is_time(label))
                || !entries().all(|entry| entry.is_some())
            {
                return Ok(None);
            }
            let is_square = size > 2 && (rows.len() == size || !is_whole && rows.len() < size);
            let has_empty_diagonal = rows.iter().enumerate().all(|(at, row)| entry(row.cell(first + at)) == Some(0.0));
            let is_binary = entries().all(|entry| entry == Some(0.0) || entry == Some(1.0));
            // As a list of edges, these rows would join nothing but nodes 0 and 1, or fractions.
            let has_no_ids = rows
                .iter()
                .flat_map(|row| [first, first + 1].map(|at| entry(row.cell(at))))
                .flatten()
                .all(|number| number <= 1.0);
            let has_times = entries().flatten().any(|entry| entry >= LEAST_TIMESTAMP);
            let is_even = rows.iter().all(|row| row.written == rows[0].written);
            let is_sure = has_twin_names
                || is_square && is_even && (has_no_ids || has_empty_diagonal && size > 3)
                || is_even && size > 3 && rows.len() > 1 && has_no_ids && !has_times && header.is_none() && !has_labels
                || has_empty_diagonal && is_binary && size > 3 && rows.len() > 2 && !has_labels;
            if !is_sure
                && is_binary
                && has_labels
                && header.is_some()
                && size > 2
                && rows.len() > 1
                && is_number(rows[0].cell(1))
            {
                return Err(ReadError::invalid(
                    "this looks like a matrix whose rows and columns name different things; an adjacency matrix has \
                     the same accounts on both sides, so export one edge a row instead",
                ));
            }
            if !is_sure && is_square && is_even && (has_empty_diagonal || size > 4) {
                return Err(ReadError::invalid(
                    "the table is square and all numbers; set `format=adjacency_matrix` if it is a matrix, or \
                     `source=1` and `target=2` if each row is an edge",
                )
                .hint_value("format", "adjacency_matrix")
                .hint_value("source", "1")
                .hint_value("target", "2"));
            }
            if !is_sure {
                return Ok(None);
            }
        }
        warn_of_titles(&sample[..titles], reading);
        let names = names.into_iter().filter(|_| has_twin_names || !has_labels).map(String::from).collect();
        Ok(Some(Self { size, names, has_labels, start: titles + usize::from(has_header) }))
    }
}
