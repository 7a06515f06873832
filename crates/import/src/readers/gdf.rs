//! GDF, from GUESS and Gephi: a table of nodes and a table of edges, each under a line that declares its columns.

use super::attributes::Attributes;
use super::sink::Sink;
use crate::error::ReadError;
use crate::message::Message;
use crate::tables::row::Row;
use crate::tables::sources::{Separator, Splitter};
use crate::tables::table::NAMED_COLUMNS;
use crate::tables::vocabulary::Property;
use crate::text::{Text, python};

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
    /// Each column's name, and its meaning if it is an attribute of the edges.
    columns: Vec<(String, Option<Property>)>,
    ends: [usize; 2],
    label: Option<usize>,
    defaults: Attributes,
}

pub fn read(text: &mut Text, sink: &mut Sink) -> Result<(), ReadError> {
    let [mut single, mut double] = [b'\'', b'"'].map(|quote| Splitter::new(Separator::Byte(b','), Some(quote)));
    let mut section = None;
    let mut row = Row::default();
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
    fn new(is_of_nodes: bool, declarations: &str, sink: &mut Sink) -> Self {
        let column = |declaration: &str| {
            let mut words = declaration.split_whitespace();
            let name = words.next().unwrap_or_default();
            let default = words.skip_while(|word| !word.eq_ignore_ascii_case("default")).nth(1);
            (python::plain(name).into(), python::plain(default.unwrap_or_default()).into())
        };
        let declared: Vec<(String, String)> =
            python::items(&format!("({declarations})")).take(NAMED_COLUMNS).map(column).collect();
        let position = |name: &str| declared.iter().position(|column| column.0.eq_ignore_ascii_case(name));
        if !is_of_nodes && sink.options.direction.is_none() && position("directed").is_none() {
            sink.reading.warn(
                Message::new(
                    "GDF edges with no `directed` column run both ways; `direction=forward` makes them run one",
                )
                .hint_value("direction", "forward"),
            );
        }
        let ends = [position("node1").unwrap_or(0), position("node2").unwrap_or(1)];
        let label = position("label");
        let mut columns = Vec::new();
        let mut defaults = Attributes::default();
        for (column, (name, default)) in declared.into_iter().enumerate() {
            let property = (!is_of_nodes && !ends.contains(&column)).then(|| sink.property(&name));
            property.inspect(|&property| defaults.set_as(property, &name, &default, sink));
            columns.push((name, property));
        }
        Self { is_of_nodes, columns, ends, label, defaults }
    }

    fn add(&self, row: &Row, sink: &mut Sink) -> Result<(), ReadError> {
        let cell = |column| python::plain(row.cell(column));
        if self.is_of_nodes {
            return sink.declare(&cell(0), self.label.map(cell).as_deref()).map(drop);
        }
        if row.len() > self.columns.len() {
            return Err(ReadError::invalid(
                "this row has more cells than `edgedef>` declares; put quotes round text with commas",
            ));
        }
        let mut attributes = self.defaults.clone();
        for (column, (name, property)) in self.columns[..row.len()].iter().enumerate() {
            property.inspect(|&property| attributes.set_as(property, name, &cell(column), sink));
        }
        attributes.add_edge([&cell(self.ends[0]), &cell(self.ends[1])], true, row.number, sink)
    }
}
