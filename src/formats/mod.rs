//! Bytes to a graph.
//!
//! A file passes through three stages: `container` takes off compression and archives, `text` decodes what is left,
//! and one reader a format feeds its nodes and edges to the `sink`. The file can be read again, so a reader that
//! learns only at the end that it guessed wrong just starts over.

mod container;
mod decoder;
mod edge_list;
mod error;
mod gml;
mod json;
mod matrix_market;
mod options;
mod pajek;
mod parquet;
mod sink;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod values;
mod xlsx;
mod xml;

use std::fs::File;
use std::io::Seek;
use std::path::Path;

pub use decoder::{DECODER_COMMAND, run_decoder};
pub use error::{ReadError, excerpt};
pub use options::{ReadAs, ReadOptions};

use crate::graph::Graph;
use crate::limits::Limits;
use options::Format;
use sink::Sink;
use text::Text;

/// A graph, with what was assumed, merged and dropped on the way.
#[derive(Debug)]
pub struct ReadGraph {
    pub graph: Graph,
    pub read_as: ReadAs,
    pub warnings: Vec<String>,
}

/// Reads a whole file. Archives and workbooks inside other containers are unpacked into `scratch_dir`.
pub fn read_graph(
    file: &File,
    options: &ReadOptions,
    limits: &Limits,
    scratch_dir: &Path,
) -> Result<ReadGraph, ReadError> {
    let mut hindsight = Hindsight::default();
    loop {
        let mut file = file.try_clone()?;
        file.rewind()?;
        let mut sink = Sink::new(options, limits, hindsight);
        let outcome = container::read(file, scratch_dir, &mut sink);
        if sink.hindsight == hindsight {
            return outcome.and_then(|()| sink.finish());
        }
        hindsight = sink.hindsight;
    }
}

/// What an earlier reading of the same file found out too late. Flags are only ever set, so the readings end.
#[derive(Clone, Copy, Default, PartialEq)]
struct Hindsight {
    is_not_utf8: bool,
    starts_with_counts: bool,
}

fn read_text(text: &mut Text, sink: &mut Sink) -> Result<(), ReadError> {
    let format = sink.options.format.unwrap_or_else(|| detect(text.head()));
    sink.read_as.format = format;
    match format {
        Format::EdgeList | Format::Snap | Format::Konect | Format::Networkx | Format::Csv | Format::Tsv => {
            edge_list::read(text, sink)
        }
        Format::MatrixMarket => matrix_market::read(text, sink),
        Format::Graphml => xml::graphml::read(text, sink),
        Format::Gexf => xml::gexf::read(text, sink),
        Format::Gml => gml::read(text, sink),
        Format::Pajek => pajek::read(text, sink),
        Format::Json | Format::NodeLink => json::document::read(text, sink),
        Format::JsonLines => json::lines::read(text, sink),
        Format::Xlsx | Format::Parquet => {
            Err(ReadError::unreadable("the file is text, not what `format` says; leave `format` out"))
        }
    }
}

fn detect(head: &str) -> Format {
    let head = head.trim_start();
    if matrix_market::is_banner(head.lines().next().unwrap_or_default()) {
        Format::MatrixMarket
    } else if let Some(format) = xml::detect(head).or_else(|| json::detect(head)) {
        format
    } else if pajek::is_start(head) {
        Format::Pajek
    } else if gml::is_start(head) {
        Format::Gml
    } else {
        Format::EdgeList
    }
}
