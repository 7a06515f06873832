//! GDF, from GUESS and Gephi: a table of nodes and a table of edges, each under a line that declares its columns.

use super::attributes::Attributes;
use super::sink::Sink;
use crate::formats::error::ReadError;
use crate::formats::tables::row::Row;
use crate::formats::tables::sources::{Separator, Splitter};
use crate::formats::tables::table::NAMED_COLUMNS;
use crate::formats::text::{Text, python};

pub fn is_start(head: &str) -> bool {
    head.lines().find(|line| !line.trim().is_empty() && !line.starts_with('#')).and_then(heading).is_some()
}

/// Whether a line declares the nodes or the edges, and its columns.
fn heading(line: &str) -> Option<(bool, &str)> {
    let (word, columns) = line.trim_start().split_at_checked(8)?;
    ["nodedef>", "edgedef>"].iter().position(|known| word.eq_ignore_ascii_case(known)).map(|at| (at == 0, columns))
}

struct Section {
    is_of_nodes: bool,
    /// Each column's name and default.
    columns: Vec<(String, String)>,
}

pub fn read(text: &mut Text, sink: &mut Sink) -> Result<(), ReadError> {
    let [mut single, mut double] = [b'\'', b'"'].map(|quote| Splitter::new(Separator::Byte(b','), Some(quote)));
    let (mut section, mut row) = (None, Row::default());
    while let Some((place, line)) = text.next_line()? {
        if let Some((is_of_nodes, columns)) = heading(line) {
            section = Some(Section::new(is_of_nodes, columns, sink));
        } else if let Some(section) = section.as_ref().filter(|_| !line.trim().is_empty() && !line.starts_with("# ")) {
            let has_single_quotes = line
                .split(',')
                .map(str::trim_start)
                .find(|cell| cell.starts_with(['\'', '"']))
                .is_some_and(|cell| cell.starts_with('\''));
            row.start(place);
            let outcome = match (if has_single_quotes { &mut single } else { &mut double }).split(line, &mut row) {
                true => section.add(&row, sink),
                false => Err(ReadError::invalid("a quote is opened and not closed on its line")),
            };
            outcome.map_err(|error| error.at_line(place, line))?;
        }
    }
    match section {
        Some(Section { is_of_nodes: false, .. }) => Ok(()),
        _ => Err(ReadError::invalid("the GDF file has no `edgedef>` line, and so no edges; is it cut short?")),
    }
}

impl Section {
    fn new(is_of_nodes: bool, columns: &str, sink: &Sink) -> Self {
        let column = |declaration: &str| {
            let mut words = declaration.split_whitespace();
            let name = words.next().unwrap_or_default();
            let default = words.skip_while(|word| !word.eq_ignore_ascii_case("default")).nth(1);
            (python::plain(name).into(), python::plain(default.unwrap_or_default()).into())
        };
        let columns: Vec<(String, String)> =
            python::items(&format!("({columns})")).take(NAMED_COLUMNS).map(column).collect();
        if !is_of_nodes
            && sink.options.direction.is_none()
            && !columns.iter().any(|column| column.0.eq_ignore_ascii_case("directed"))
        {
            sink.reading
                .warn("GDF edges with no `directed` column run both ways; `direction=forward` makes them run one");
        }
        Self { is_of_nodes, columns }
    }

    fn add(&self, row: &Row, sink: &mut Sink) -> Result<(), ReadError> {
        let position = |name: &str| self.columns.iter().position(|column| column.0.eq_ignore_ascii_case(name));
        let cell = |column| python::plain(row.cell(column));
        if self.is_of_nodes {
            return sink.declare(&cell(0), position("label").map(cell).as_deref()).map(drop);
        }
        if row.len() > self.columns.len() {
            return Err(ReadError::invalid(
                "this row has more cells than `edgedef>` declares; put quotes round text with commas",
            ));
        }
        let ends = [position("node1").unwrap_or(0), position("node2").unwrap_or(1)];
        let mut attributes = Attributes::default();
        for (column, (name, default)) in self.columns.iter().enumerate().filter(|(column, _)| !ends.contains(column)) {
            attributes.set(name, default, sink);
            attributes.set(name, &cell(column), sink);
        }
        attributes.add_edge([&cell(ends[0]), &cell(ends[1])], true, row.number, sink)
    }
}
