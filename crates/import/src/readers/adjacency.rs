//! Tables with one account a row: adjacency matrices and lists.

use counterseed_core::graph::{self, Node};

use super::attributes::Attributes;
use super::sink::Sink;
use crate::error::{ReadError, excerpt};
use crate::message::Message;
use crate::options::Format;
use crate::tables::matrix::{Matrix, entry};
use crate::tables::row::Row;
use crate::tables::table::Table;
use crate::text::ids::is_placeholder;
use crate::text::numbers::{self, Notation};
use crate::text::python;

/// The entry in row i and column j is an edge from i to j.
pub fn read_matrix(table: &mut Table, matrix: &Matrix, sink: &mut Sink) -> Result<(), ReadError> {
    let reading = sink.reading;
    let size = matrix.size;
    let first = usize::from(matrix.has_labels);
    reading.read_as().format = Format::AdjacencyMatrix;
    let shown = || Notation::of(table.sample.iter().flat_map(Row::cells), table.setting.has_semicolons, false);
    let notation = sink.options.decimal.map_or_else(shown, Notation::Decimal);
    table.narrow(&Vec::from_iter(0..first + size))?;
    // Where only the rows have names, the nodes are numbered and take the names as labels.
    let is_numbered = matrix.names.is_empty();
    if is_numbered {
        sink.prefer_labels();
        sink.declare_numbered("", 1..size as u64 + 1)?;
    }
    for (position, name) in matrix.names.iter().enumerate() {
        if sink.node(name)? as usize != position {
            return Err(ReadError::invalid(format!("two columns of the matrix are called {}", excerpt(name))));
        }
    }
    let naming = if is_numbered && !matrix.has_labels { ", and its accounts are numbered from 1" } else { "" };
    if sink.options.direction.is_none() {
        reading.warn(
            Message::new(format!(
                "in the matrix, each row's account was taken to influence the columns'{naming}; `direction=reverse` \
                 turns that round"
            ))
            .hint_value("direction", "reverse"),
        );
    }
    let mut has_row = vec![false; size];
    let mut rows = 0;
    while let Some(row) = table.next()? {
        let mut add = || {
            let source = match is_numbered || !matrix.has_labels {
                true => Some(rows as Node).filter(|_| rows < size),
                false => sink.builder().labels().find(row.cell(0)),
            };
            let is_new = |&node: &Node| !std::mem::replace(&mut has_row[node as usize], true);
            let source = source.filter(is_new).ok_or_else(|| {
                ReadError::invalid(format!(
                    "the matrix has {size} columns, and none is left for this row; it must be square"
                ))
            })?;
            if row.len() > first + size || row.written < first + size {
                return Err(ReadError::invalid(format!(
                    "expected {size} entries in this row of the matrix; is the file cut short?"
                )));
            }
            sink.label(source, (is_numbered && matrix.has_labels).then(|| row.cell(0)))?;
            for (cell, target) in row
                .cells()
                .skip(first)
                .zip(0..)
                .filter(|(cell, _)| !matches!(*cell, "0" | "") && entry(cell) != Some(0.0))
            {
                let is_mark = cell.starts_with(char::is_alphabetic) && entry(cell).is_some();
                let weight =
                    if is_mark || !sink.options.wants_weights() { None } else { numbers::weight(cell, notation)? };
                sink.add(graph::Row { source, target, weight, is_mutual: false, place: row.number })?;
            }
            Ok(())
        };
        add().map_err(|error: ReadError| row.locate(error, reading))?;
        rows += 1;
    }
    if rows < size {
        return Err(ReadError::invalid(format!(
            "the matrix has {size} columns but ends after {rows} rows; is the file cut short?"
        )));
    }
    Ok(())
}

/// Each row is an account and all those that it influences.
pub fn read_list(table: &mut Table, sink: &mut Sink) -> Result<(), ReadError> {
    let reading = sink.reading;
    let is_mutual = start_list(table, sink);
    while let Some(row) = table.next()? {
        let mut add = || {
            if sink.options.is_missing(row.cell(0)) {
                sink.skip_missing(row.cell(0), row.number);
                return Ok(());
            }
            let source = sink.node_in_cell(row.cell(0))?;
            for cell in row.cells().skip(1).filter(|cell| !cell.is_empty()) {
                if sink.options.is_missing(cell) || is_placeholder(cell) && !sink.options.is_verbatim() {
                    sink.skip_missing(cell, row.number);
                    continue;
                }
                let target = sink.node_in_cell(cell)?;
                sink.add(graph::Row { source, target, weight: None, is_mutual, place: row.number })?;
            }
            Ok(())
        };
        add().map_err(|error: ReadError| row.locate(error, reading))?;
    }
    Ok(())
}

/// networkx's list over many lines: an account and its degree, and then each neighbour with its attributes.
pub fn read_counted_list(table: &mut Table, sink: &mut Sink) -> Result<(), ReadError> {
    let reading = sink.reading;
    let is_mutual = start_list(table, sink);
    let mut account = String::new();
    let mut awaited = 0u64;
    while let Some(row) = table.next()? {
        let mut add = || {
            if awaited == 0 {
                awaited = row
                    .cell(1)
                    .parse()
                    .map_err(|_| ReadError::invalid("expected an account and its number of neighbours"))?;
                account = row.cell(0).into();
                return sink.node(&account).map(drop);
            }
            awaited -= 1;
            let mut attributes = Attributes::default();
            python::entries(row.cell(1)).for_each(|(name, value)| attributes.set(&name, &value, sink));
            attributes.add_edge([&account, row.cell(0)], is_mutual, row.number, sink)
        };
        add().map_err(|error| row.locate(error, reading))?;
    }
    match awaited {
        0 => Ok(()),
        _ => Err(ReadError::invalid(format!(
            "the adjacency list ends {awaited} short of the neighbours that {} has; is the file cut short?",
            excerpt(&account)
        ))),
    }
}

/// Returns whether the edges run both ways.
fn start_list(table: &Table, sink: &mut Sink) -> bool {
    let is_mutual = table.setting.preamble.settle_mutual(sink.reading);
    sink.reading.read_as().format = Format::AdjacencyList;
    sink.is_direction_open = !table.setting.preamble.is_directed;
    if sink.options.direction.is_none() && !is_mutual {
        sink.reading.warn(
            Message::new(
                "in the adjacency list, each account was taken to influence those listed after it; set \
                 `direction=reverse` if it follows them, or `direction=both`",
            )
            .hint_value("direction", "reverse")
            .hint_value("direction", "both"),
        );
    }
    is_mutual
}
