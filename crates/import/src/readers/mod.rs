//! One reader a format, and the choice among them.

mod adjacency;
mod attributes;
mod detect;
mod dot;
mod edges;
mod first_row;
mod foreign;
mod gdf;
mod gml;
mod json;
pub mod list;
pub mod log;
mod matrix_market;
mod names;
mod naming;
mod pajek;
mod sink;
mod xml;

use counterseed_core::graph::Graph;

use crate::containers::Content;
use crate::error::ReadError;
use crate::options::{ArcView, Format};
use crate::reading::Reading;
use crate::tables::shape::{Shape, merit};
use crate::tables::sources::{delimited, parquet, workbook};
use crate::tables::table::Table;
use crate::text::{self, Text};
use detect::detect;
use sink::Sink;

/// The graph, and its first arcs.
pub fn read_graph(content: Content, reading: &Reading) -> Result<(Graph, Vec<ArcView>), ReadError> {
    let outcome = read_arcs(content, reading);
    match (outcome, reading.log_hint.take()) {
        (Err(ReadError::Invalid(problem)), Some(hint)) => {
            Err(ReadError::Invalid(problem.at(format_args!("{hint}. Read as arcs"))))
        }
        (outcome, hint) => {
            hint.into_iter().for_each(|hint| reading.warn(hint));
            outcome
        }
    }
}

fn read_arcs(content: Content, reading: &Reading) -> Result<(Graph, Vec<ArcView>), ReadError> {
    let mut sink = Sink::new(reading);
    match content {
        Content::Text(stream) => text::decode(stream, reading, |text| read_text(text, &mut sink)),
        Content::Workbook(file, book) => {
            read_table(workbook::open(&file, book, |rows| merit(rows, reading.options), reading)?, &mut sink)
        }
        Content::Parquet(file, layout) => read_table(parquet::open(&file, layout, reading)?, &mut sink),
    }?;
    sink.finish()
}

fn read_text(text: &mut Text, sink: &mut Sink) -> Result<(), ReadError> {
    let format = sink.options.format.map_or_else(|| detect(text.head()), Ok)?;
    sink.reading.read_as().format = format;
    match format {
        Format::EdgeList
        | Format::Snap
        | Format::Konect
        | Format::Networkx
        | Format::Csv
        | Format::Tsv
        | Format::AdjacencyMatrix
        | Format::AdjacencyList
        | Format::Sif => read_table(delimited::open(text, sink.reading)?, sink),
        Format::MatrixMarket => matrix_market::read(text, sink),
        Format::Graphml => xml::graphml::read(text, sink),
        Format::Gexf => xml::gexf::read(text, sink),
        Format::Gml => gml::read(text, sink),
        Format::Gdf => gdf::read(text, sink),
        Format::Dot => dot::read(text, sink),
        Format::Pajek => pajek::read(text, sink),
        Format::Json | Format::NodeLink => json::document::read(text, sink),
        Format::JsonLines => json::lines::read(text, sink),
        Format::Xlsx | Format::Xls | Format::Ods | Format::Parquet => {
            Err(ReadError::unreadable("the file is text, not what `format` says; leave `format` out"))
        }
    }
}

fn read_table(mut table: Table, sink: &mut Sink) -> Result<(), ReadError> {
    match Shape::of(&mut table, sink.reading)? {
        Shape::Edges(edges) => edges::read(&mut table, *edges, sink),
        Shape::Matrix(matrix) => adjacency::read_matrix(&mut table, &matrix, sink),
        Shape::Neighbours => adjacency::read_list(&mut table, sink),
        Shape::CountedNeighbours => adjacency::read_counted_list(&mut table, sink),
    }
}
