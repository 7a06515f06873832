//! The one place that decides what a table's rows are: edges, a matrix, lists of neighbours, or no graph at all.

use std::collections::BTreeSet;

use super::columns::Columns;
use super::evidence::{Affinity, Evidence};
use super::heading::{Doubt, Heading, has_known_header};
use super::log::Layout;
use super::matrix::Matrix;
use super::neighbours::{are_counted_neighbours, are_neighbours};
use super::row::Row;
use super::table::Table;
use crate::error::ReadError;
use crate::options::{Format, ReadOptions};
use crate::reading::{Hindsight, Reading};
use crate::text::ids::is_integer;

pub enum Shape {
    Edges(Box<Edges>),
    Matrix(Matrix),
    /// Each row is an account and all those that it influences.
    Neighbours,
    /// An account and its degree, and then one neighbour a row.
    CountedNeighbours,
}

pub struct Edges {
    pub columns: Columns,
    /// Empty if there is no header.
    pub header: Row,
    /// The most cells that a row may have.
    pub width: usize,
    pub are_all_mutual: bool,
    pub doubt: Option<Doubt>,
    pub counts: Option<Counts>,
}

/// A first row that may give the numbers of nodes and edges.
pub struct Counts {
    pub nodes: u64,
    pub edges: u64,
    pub is_skipped: bool,
}

impl Shape {
    /// Leaves the table at its first row of data.
    pub fn of(table: &mut Table, reading: &Reading) -> Result<Self, ReadError> {
        let options = reading.options;
        if !options.is_verbatim() {
            table.unwrap_cells();
        }
        let sample = &table.sample[..];
        let setting = &table.setting;
        let declared = options.format.or(setting.preamble.format);
        let is_open = options.source.is_none()
            && options.target.is_none()
            && !matches!(declared, Some(Format::Snap | Format::Konect | Format::Sif))
            && options.format != Some(Format::EdgeList);
        if is_open && are_counted_neighbours(sample, table.is_whole) {
            return Ok(Self::CountedNeighbours);
        }
        if is_open && declared == Some(Format::AdjacencyList) {
            table.skip(usize::from(options.header == Some(true)));
            return Ok(Self::Neighbours);
        }
        if is_open && let Some(matrix) = Matrix::find(sample, setting.names.as_ref(), table.is_whole, reading)? {
            table.skip(matrix.start);
            return Ok(Self::Matrix(matrix));
        }
        if is_open && options.weight.is_none() && setting.names.is_none() {
            check_not_prose(sample, setting.is_spaced)?;
            if are_neighbours(sample, table.is_whole, setting.is_spaced, options)? {
                return Ok(Self::Neighbours);
            }
        }
        let counts =
            Counts::of(sample, reading).filter(|_| setting.preamble.format.is_none() && setting.names.is_none());
        let skipped = usize::from(counts.as_ref().is_some_and(|counts| counts.is_skipped));
        let rows = &sample[skipped..];
        let heading = match skipped {
            0 => Heading::find(rows, setting, reading),
            _ => Heading { names: Row::default(), titles: 0, start: 0, doubt: None },
        };
        if rows.len() == heading.start && table.is_whole {
            return Err(ReadError::invalid("the file holds no edges"));
        }
        let evidence = Evidence::new(&heading.names, &rows[heading.start..]);
        reading.log_hint.replace(Layout::hint(&evidence, options));
        let columns = Columns::choose(&evidence, setting, reading)?;
        let width = match setting.preamble.format {
            _ if columns.has_more_targets => usize::MAX,
            Some(Format::Konect) => evidence.width.max(4),
            _ => evidence.width,
        };
        let preamble = &mut table.setting.preamble;
        rows[..heading.titles].iter().for_each(|title| preamble.take(&title.shown()));
        let are_all_mutual = preamble.settle_mutual(reading);
        let Heading { names: header, start, doubt, .. } = heading;
        table.skip(skipped + start);
        Ok(Self::Edges(Box::new(Edges { columns, header, width, are_all_mutual, doubt, counts })))
    }
}

/// How much the first rows of a sheet look like a graph, and not like notes or a table of nodes.
pub fn merit(rows: &[Row], options: &ReadOptions) -> usize {
    let no_names = Row::default();
    let evidence = Evidence::new(&no_names, rows);
    let is_shared = |second| (0..second).any(|first| evidence.affinity(first, second) == Affinity::Shared);
    let signs = [
        has_known_header(rows, options),
        evidence.positions().take(16).any(is_shared),
        rows.iter().filter(|row| row.filled() > 1).count() > 1,
    ];
    signs.iter().position(|&sign| sign).map_or(0, |best| signs.len() - best)
}

impl Counts {
    fn of(rows: &[Row], reading: &Reading) -> Option<Self> {
        let (first, rest) = rows.split_first().filter(|(first, rest)| first.len() == 2 && !rest.is_empty())?;
        let nodes = first.cell(0).parse().ok()?;
        let edges = first.cell(1).parse().ok()?;
        // Above rows of three cells, a row of two stands out, if its numbers are large enough to be counts.
        let fits = |row: &Row| {
            row.len() > 2 && [0, 1].iter().all(|&end| row.cell(end).parse().is_ok_and(|id: u64| id <= nodes))
        };
        let header = reading.options.header;
        let is_skipped = reading.knows(Hindsight::StartsWithCounts)
            || header == Some(true)
            || first.written == 2 && rest.iter().all(fits);
        (header != Some(false) && is_integer(rest[rest.len() - 1].cell(0))).then_some(Self { nodes, edges, is_skipped })
    }
}

fn check_not_prose(rows: &[Row], is_spaced: bool) -> Result<(), ReadError> {
    const GLUE: [&str; 12] = ["the", "of", "and", "to", "is", "in", "der", "die", "und", "de", "la", "le"];
    let is_sentence = |row: &&Row| {
        let words = || row.cells().flat_map(str::split_whitespace);
        let is_word = |word: &&str| {
            word.trim_matches(|letter: char| letter.is_ascii_punctuation()).chars().all(char::is_alphabetic)
        };
        let is_ended = row.cell(row.len() - 1).ends_with(['.', '!', '?', ':']);
        let has_glue = words().any(|word| GLUE.iter().any(|glue| word.eq_ignore_ascii_case(glue)));
        let count = words().count();
        // A table of posts has accounts or times in its first cells.
        let starts_as_text = is_spaced || row.cell(0).split(' ').count() > 2 || row.len() == 1;
        starts_as_text
            && count >= 5
            && words().filter(is_word).count() * 5 >= count * 4
            && (is_ended || has_glue && is_spaced)
    };
    // The titles of papers that cite each other are sentences too, but they come again.
    let cells: BTreeSet<&str> = rows.iter().flat_map(|row| [row.cell(0), row.cell(1)]).collect();
    let is_table =
        !is_spaced && cells.len() < 2 * rows.len() && rows.iter().all(|row| row.len() == rows[0].len().max(2));
    match !is_table && rows.iter().filter(is_sentence).count() * 2 > rows.len() {
        true => Err(ReadError::invalid(
            "this is running text, not a graph; a graph has one edge a line, such as `alice,bob`. If the first two \
             words of each line are its ends, set `source=1` and `target=2`",
        )
        .hint_value("source", "1")
        .hint_value("target", "2")),
        false => Ok(()),
    }
}
