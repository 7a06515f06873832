//! The one place that decides what a table's rows are: edges, a matrix, lists of neighbours, or no graph at all.

use super::columns::Columns;
use super::evidence::Evidence;
use super::heading::{Doubt, Heading, has_known_header};
use super::log::hint_of_log;
use super::matrix::Matrix;
use super::neighbours::are_counted_neighbours;
use super::row::Row;
use super::table::Table;
use crate::error::ReadError;
use crate::options::{Format, ReadOptions};
use crate::reading::Reading;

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

/// A first row that gives the numbers of nodes and edges, unless the rest of the file does not bear that out.
pub struct Counts {
    pub row: Row,
    pub nodes: u64,
    pub edges: u64,
    /// The user says so, or it is shorter than the rows below.
    pub is_sure: bool,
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
        let counts =
            Counts::of(table, options).filter(|_| setting.preamble.format.is_none() && setting.names.is_none());
        let skipped = usize::from(counts.is_some());
        let rows = &sample[skipped..];
        let heading = match skipped {
            0 => Heading::find(rows, setting, reading),
            _ => Heading { names: Row::default(), titles: 0, start: 0, doubt: None },
        };
        if rows.len() == heading.start && table.is_whole {
            return Err(ReadError::invalid("the file holds no edges"));
        }
        let evidence = Evidence::new(&heading.names, &rows[heading.start..]);
        reading.log_hint.replace(hint_of_log(&evidence, options));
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
    let signs = [
        has_known_header(rows, options),
        evidence.overlap(0, 1),
        rows.iter().filter(|row| row.filled() > 1).count() > 1,
    ];
    signs.iter().position(|&sign| sign).map_or(0, |best| signs.len() - best)
}

impl Counts {
    fn of(table: &Table, options: &ReadOptions) -> Option<Self> {
        let (first, rest) = table.sample.split_first().filter(|(first, rest)| first.len() == 2 && !rest.is_empty())?;
        let nodes = first.cell(0).parse().ok()?;
        let edges: u64 = first.cell(1).parse().ok()?;
        let ids = rest.iter().flat_map(|row| [row.cell(0), row.cell(1)]).map(|id| id.parse::<u64>().ok());
        let ids: Vec<u64> = ids.collect::<Option<_>>()?;
        let fits = ids.iter().all(|&id| id <= nodes);
        let is_shorter = first.written == 2 && rest.iter().all(|row| row.len() > 2);
        let is_sure = options.header == Some(true) || fits && is_shorter;
        let sampled = rest.len() as u64;
        let may_count_rows = if table.is_whole { edges == sampled && edges > 1 } else { edges >= sampled };
        let has_room = fits && !(ids.contains(&0) && ids.contains(&nodes));
        let is_likely = options.header != Some(false) && (is_sure || may_count_rows && has_room);
        is_likely.then(|| Self { row: first.clone(), nodes, edges, is_sure })
    }
}
