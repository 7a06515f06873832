//! One reader a format, and the choice among them.

mod edge_list;
mod gml;
mod json;
mod matrix_market;
mod pajek;
pub mod sink;
mod xml;

use crate::formats::error::ReadError;
use crate::formats::options::Format;
use crate::formats::text::Text;
use sink::Sink;

pub fn read_text(text: &mut Text, sink: &mut Sink) -> Result<(), ReadError> {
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
