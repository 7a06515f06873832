//! A table with one edge a row, read as [`Edges`] has laid it out.
//!
//! The layout rests on a sample, so each row is checked against it, and what the first row was taken for is checked
//! against the whole graph at the end.

use counterseed_core::graph::{self, Node};

use super::attributes::{Attributes, denied_by};
use super::first_row::{check_header, take_counts};
use super::sink::Sink;
use crate::error::{ReadError, excerpt};
use crate::options::{DirectionName, Format};
use crate::tables::columns::End;
use crate::tables::heading::COMPARED_CELLS;
use crate::tables::row::Row;
use crate::tables::shape::Edges;
use crate::tables::table::Table;
use crate::tables::vocabulary::{Arrow, arrow, row_directedness};
use crate::text::ids::{bracketed_list, is_digits, is_doubtful_word, is_placeholder};
use crate::text::kinds::{Kind, answer, is_attributes};
use crate::text::numbers::{self, check_calculated};
use crate::text::python;
use crate::text::times::is_time;

pub fn read(table: &mut Table, mut edges: Edges, sink: &mut Sink) -> Result<(), ReadError> {
    let if_table_of_nodes = edges.columns.if_table_of_nodes.take();
    let edges = &edges;
    let columns = &edges.columns;
    let reading = sink.reading;
    let is_bipartite = table.setting.preamble.is_bipartite;
    if is_bipartite {
        reading.warn(
            "the file is bipartite and both sides count from 1, so nodes are named `left:1`, `right:1` and so on",
        );
    }
    if let Some(weight) = &columns.weight {
        sink.note_weight("", weight.is_probability)?;
    }
    if columns.has_more_targets {
        reading.read_as().format = Format::Sif;
    }
    // A direction for the whole graph would override the rows that run both ways.
    let is_turned = columns.is_backward && columns.mutual.is_none() && !edges.are_all_mutual;
    sink.implied_direction = is_turned.then_some(DirectionName::Reverse);
    sink.has_turned_rows = columns.is_backward && !is_turned && sink.options.direction.is_none();
    sink.is_direction_open =
        !table.setting.preamble.is_directed && !columns.tells_direction && columns.mutual.is_none();
    table.narrow(&columns.used())?;
    let is_plain = columns.used() == [0, 1]
        && columns.ends[0].column == 0
        && columns.is_backward == is_turned
        && !is_bipartite
        && sink.options.missing.is_none()
        && columns.ends.iter().all(|end| end.kind == Kind::Integer);
    let mut reader = Reader { edges, is_turned, is_bipartite, short_rows: 0, last_short: None, has_word: false };
    let mut pairs = Vec::new();
    loop {
        if is_plain {
            let first = table.next_numerals(&mut pairs);
            for (&[source, target], place) in pairs.iter().zip(first..) {
                let mut add = || {
                    let source = sink.numbered_node(source)?;
                    let target = sink.numbered_node(target)?;
                    sink.add(graph::Row { source, target, weight: None, is_mutual: edges.are_all_mutual, place })
                };
                add().map_err(|error| error.at_line(place, &format!("{source} {target}")))?;
                reader.last_short = None;
            }
        }
        let Some(row) = table.next()? else { break };
        reader.add(row, sink).map_err(|error| row.locate(error, reading))?;
    }
    if let Some(row) = reader.last_short.take().filter(|_| reader.short_rows == 1) {
        return Err(
            row.locate(ReadError::invalid("an edge needs a source and a target; is the file cut short?"), reading)
        );
    }
    if let Some(counts) = &edges.counts
        && !take_counts(counts, sink)?
    {
        reader.add(&counts.row, sink).map_err(|error| counts.row.locate(error, reading))?;
    }
    match if_table_of_nodes.filter(|_| is_table_of_nodes(sink)) {
        Some(refusal) => Err(refusal),
        None => check_header(edges, sink),
    }
}

/// Whether each row starts with an account of its own, which comes nowhere else.
fn is_table_of_nodes(sink: &mut Sink) -> bool {
    let builder = sink.builder();
    let mut is_first = vec![false; builder.labels().len()];
    builder.rows().iter().all(|&(first, _)| !std::mem::replace(&mut is_first[first as usize], true))
        && builder.rows().iter().all(|&(first, second)| first == second || !is_first[second as usize])
}

struct Reader<'a> {
    edges: &'a Edges,
    /// The builder turns all rows round.
    is_turned: bool,
    is_bipartite: bool,
    /// Rows that end before their target, and the last row if it is one.
    short_rows: u64,
    last_short: Option<Row>,
    has_word: bool,
}

impl Reader<'_> {
    #[inline]
    fn add(&mut self, row: &Row, sink: &mut Sink) -> Result<(), ReadError> {
        let Edges { columns, are_all_mutual, .. } = self.edges;
        let place = row.number;
        if !self.check_outline(row, sink)? {
            return Ok(());
        }
        let mut attributes = Attributes::default();
        if let Some(dict) = columns.attributes.map(|column| row.cell(column)).filter(|cell| is_attributes(cell)) {
            python::entries(dict).for_each(|(name, value)| attributes.set(&name, &value, sink));
            if attributes.deny_edge(place, sink) {
                return Ok(());
            }
        }
        if let Some((column, wanted)) = &columns.condition
            && !wanted.as_ref().map_or_else(|| is_yes(row.cell(*column)), |wanted| Ok(wanted == row.cell(*column)))?
        {
            let name = Some(self.edges.header.cell(*column)).filter(|name| !name.is_empty());
            sink.skip(&denied_by(name.unwrap_or(row.cell(*column))), place);
            return Ok(());
        }
        let arrow = columns.arrow.and_then(|column| arrow(row.cell(column)));
        let is_mutual = attributes.is_mutual(*are_all_mutual)
            || arrow == Some(Arrow::Mutual)
            || columns.mutual.is_some_and(|(column, yes)| match yes {
                Some(_) => answer(row.cell(column)) == yes,
                None => {
                    !matches!(row.cell(column), "" | "Directed") && row_directedness(row.cell(column)) == Some(false)
                }
            });
        let is_backward = arrow.map_or(columns.is_backward, |arrow| arrow == Arrow::Backward);
        let is_flipped = sink.options.direction.is_none() && is_backward != self.is_turned;
        let [first, second] = columns.ends.each_ref().map(|end| row.cell(end.column));
        let add = |ends: [&str; 2], sink: &mut Sink| {
            if let Some((missing, _)) = ends.into_iter().zip(&columns.ends).find(|(id, end)| is_missing(id, end, sink))
            {
                sink.skip_missing(missing, place);
                return Ok(());
            }
            let first = self.node(ends[0], "left:", sink)?;
            let second = self.node(ends[1], "right:", sink)?;
            let (source, target) = if is_flipped { (second, first) } else { (first, second) };
            let weight = match &columns.weight {
                Some(weight) => numbers::weight(row.cell(weight.column), weight.notation)?,
                None => attributes.weight(sink)?,
            };
            sink.add(graph::Row { source, target, weight, is_mutual, place })
        };
        if columns.has_more_targets {
            return match row.len() {
                1 => sink.node_in_cell(first).map(drop),
                _ => (columns.ends[1].column..row.len().max(3))
                    .try_for_each(|column| add([first, row.cell(column)], sink)),
            };
        }
        match [accounts(first, &columns.ends[0]), accounts(second, &columns.ends[1])] {
            [None, None] => add([first, second], sink),
            [Some(firsts), Some(seconds)] if firsts.len() > 1 && seconds.len() > 1 => Err(ReadError::invalid(
                "both ends hold several accounts; write one of them a row, or set `ids=verbatim`",
            )
            .hint_value("ids", "verbatim")),
            [firsts, seconds] => {
                let firsts = firsts.unwrap_or(vec![first]);
                let seconds = seconds.unwrap_or(vec![second]);
                firsts.iter().try_for_each(|first| seconds.iter().try_for_each(|second| add([first, second], sink)))
            }
        }
    }

    /// Checks that a row has the shape of those in the sample. Returns false for one that is no edge.
    #[inline]
    fn check_outline(&mut self, row: &Row, sink: &mut Sink) -> Result<bool, ReadError> {
        let Edges { columns, header, width, .. } = self.edges;
        self.last_short = None;
        // Files that were joined end to end repeat their header.
        if row.len() == header.len()
            && row.bytes() == header.bytes()
            && header.cells().take(COMPARED_CELLS).all(|name| row.cells().any(|cell| cell.eq_ignore_ascii_case(name)))
        {
            return match header.cells().zip(row.cells()).all(|(name, cell)| cell.eq_ignore_ascii_case(name)) {
                true => Ok(false),
                false => Err(ReadError::invalid(
                    "the header comes again with its columns in another order; put all rows in one order",
                )),
            };
        }
        if row.len() > *width {
            return Err(ReadError::invalid(format!(
                "this row has {} cells but the table has {width}; put quotes round a name that holds the separator",
                row.len()
            )));
        }
        if row.written <= columns.ends[0].column.max(columns.ends[1].column) && !columns.has_more_targets {
            // It may be an edge with another separator.
            if row.cells().any(|cell| cell.contains([',', ';', '\t', ' ', '|', '>'])) {
                return Err(ReadError::invalid("an edge needs a source and a target"));
            }
            self.short_rows += 1;
            self.last_short = Some(row.clone());
        }
        if columns.arrow.is_some()
            && row.cells().skip(2).any(|cell| cell.contains("->") || cell.contains('[') && cell.contains('='))
            && self.edges.header.len() == 0
        {
            return Err(ReadError::invalid(
                "write one edge a line, or put `digraph {` and `}` round the lines to read them as DOT",
            ));
        }
        for end in &columns.ends {
            let cell = row.cell(end.column);
            let is_usual = match end.kind {
                Kind::Integer => is_digits(cell),
                _ => {
                    cell.starts_with(|first: char| first.is_alphabetic() || first == '@')
                        && cell.bytes().all(|byte| byte != b' ')
                }
            };
            if !is_usual && !sink.options.is_verbatim() {
                check_calculated(cell)?;
                self.check_kind(row, end, sink)?;
            }
        }
        Ok(true)
    }

    /// Looks for columns that have shifted.
    fn check_kind(&mut self, row: &Row, end: &End, sink: &Sink) -> Result<(), ReadError> {
        let columns = &self.edges.columns;
        let cell = row.cell(end.column);
        let kind = Kind::of(cell);
        let has_swapped = |(column, usual): (usize, &Option<Kind>)| {
            *usual == Some(kind)
                && columns.ends.iter().all(|end| end.column != column)
                && Kind::of(row.cell(column)) == end.kind
        };
        let is_swap = kind != end.kind
            && !matches!(kind, Kind::Empty | Kind::Text)
            && columns.kinds.iter().enumerate().any(has_swapped);
        if is_swap || is_time(cell) && columns.ends.iter().any(|end| end.kind != Kind::Time) {
            return Err(ReadError::invalid(format!(
                "{} stands where an account should, and looks like a cell of {}; the columns seem to shift here. Mend \
                 the row, or set `ids=verbatim` if it is an account",
                excerpt(cell),
                kind.plural()
            ))
            .hint_value("ids", "verbatim"));
        }
        let is_text_elsewhere = kind == Kind::Text && columns.kinds.iter().enumerate().any(has_swapped);
        let is_word = end.kind == Kind::Integer
            && matches!(kind, Kind::Name | Kind::Text | Kind::Flag)
            && end.has_gaps
            && accounts(cell, end).is_none();
        if (is_word || is_text_elsewhere) && !std::mem::replace(&mut self.has_word, true) {
            let place = sink.reading.place(row.number);
            let cell = excerpt(cell);
            sink.reading.warn(format!(
                "{place} has {cell} among other kinds of id, and it was read as an account; check that the columns \
                 do not shift there"
            ));
        }
        Ok(())
    }

    #[inline]
    fn node(&self, id: &str, side: &str, sink: &mut Sink) -> Result<Node, ReadError> {
        if self.is_bipartite { sink.node(&format!("{side}{id}")) } else { sink.node_in_cell(id) }
    }
}

#[inline]
fn is_missing(id: &str, end: &End, sink: &Sink) -> bool {
    let is_word = !id.starts_with(|first: char| first.is_ascii_digit());
    let is_gap = || is_placeholder(id) || end.has_gaps && is_doubtful_word(id);
    id.is_empty() || sink.options.is_missing(id) || is_word && !sink.options.is_verbatim() && is_gap()
}

/// The accounts in a cell that holds a list of them. An empty list gives one empty id.
#[inline]
fn accounts<'a>(cell: &'a str, end: &End) -> Option<Vec<&'a str>> {
    if end.mark.is_none() && !end.has_brackets {
        return None;
    }
    let parted = || end.mark.filter(|&mark| cell.contains(mark)).map(|mark| cell.split(mark).map(str::trim).collect());
    let bracketed = (end.has_brackets && !is_placeholder(cell)).then(|| bracketed_list(cell)).flatten();
    let mut accounts: Vec<&str> = bracketed.or_else(parted)?;
    accounts.retain(|account| !account.is_empty());
    Some(if accounts.is_empty() { vec![""] } else { accounts })
}

fn is_yes(cell: &str) -> Result<bool, ReadError> {
    answer(cell).or((Kind::of(cell) == Kind::Empty).then_some(false)).ok_or_else(|| {
        ReadError::invalid(format!(
            "{} is neither true nor false; `edge_if=COLUMN=VALUE` keeps the rows with one value, and `edge_if=none` \
             all",
            excerpt(cell)
        ))
        .hint("edge_if")
        .hint_value("edge_if", "none")
    })
}
