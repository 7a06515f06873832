//! The one place that decides what a table's rows are: edges, a matrix, lists of neighbours, or no graph at all.

use std::collections::BTreeSet;

use super::columns::Columns;
use super::evidence::{Affinity, Evidence, counts_rows};
use super::heading::{Doubt, Heading, count_titles, is_known_header};
use super::matrix::Matrix;
use super::row::Row;
use super::table::Table;
use super::vocabulary::relation;
use crate::formats::error::{ReadError, excerpt};
use crate::formats::options::{Format, ReadOptions};
use crate::formats::reading::{Hindsight, Reading};
use crate::formats::text::ids::is_integer;
use crate::formats::text::kinds::{Kind, is_attributes};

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
        let (sample, setting) = (&table.sample[..], &table.setting);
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
        let columns = Columns::choose(&evidence, setting, reading)?;
        let width = match setting.preamble.format {
            _ if columns.has_more_targets => usize::MAX,
            Some(Format::Konect) => evidence.width.max(4),
            _ => evidence.width,
        };
        let preamble = &mut table.setting.preamble;
        rows[..heading.titles].iter().for_each(|title| preamble.take(&title.shown()));
        if let Some(remark) =
            preamble.undirected_by.as_deref().filter(|_| options.direction.is_none() && !preamble.is_undirected)
        {
            reading.warn(match preamble.is_directed {
                true => format!("the file calls the graph both directed and undirected ({}), and its rows run one way; `direction=both` makes them run both", excerpt(remark)),
                false => format!("the rows run both ways, since the file says {}; `direction=forward` makes them run one", excerpt(remark)),
            });
        }
        let are_all_mutual = preamble.is_undirected || preamble.undirected_by.is_some() && !preamble.is_directed;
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
        rows.iter().take(30).any(|row| is_known_header(row, options)),
        evidence.positions().take(16).any(is_shared),
        rows.iter().filter(|row| row.filled() > 1).count() > 1,
    ];
    signs.iter().position(|&sign| sign).map_or(0, |best| signs.len() - best)
}

impl Counts {
    fn of(rows: &[Row], reading: &Reading) -> Option<Self> {
        let (first, rest) = rows.split_first().filter(|(first, rest)| first.len() == 2 && !rest.is_empty())?;
        let (nodes, edges) = (first.cell(0).parse().ok()?, first.cell(1).parse().ok()?);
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

fn are_counted_neighbours(rows: &[Row], is_whole: bool) -> bool {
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
        )),
        false => Ok(()),
    }
}

/// An adjacency list names each account at the start of one row only, and its rows differ in length.
fn are_neighbours(rows: &[Row], is_whole: bool, is_spaced: bool, options: &ReadOptions) -> Result<bool, ReadError> {
    let titles = count_titles(rows);
    if rows.len() < 3 || options.header == Some(true) || rows.iter().take(30).any(|row| is_known_header(row, options)) {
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
    if longest < 3 || has_verbs || !are_accounts {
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
        .at_line(row.number, &row.shown()));
    }
    Ok(false)
}
