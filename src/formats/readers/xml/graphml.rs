//! GraphML. Nested graphs, such as yEd's groups, are flattened into one.

use super::{Edge, Element, Step, walk};
use crate::formats::error::ReadError;
use crate::formats::readers::sink::Sink;
use crate::formats::tables::columns::{note_weight, weight_rank};
use crate::formats::text::Text;
use crate::formats::text::values;
use crate::graph::Node;

pub fn read(text: &mut Text, sink: &mut Sink) -> Result<(), ReadError> {
    let mut reader = Reader::default();
    walk(text, "graphml", |step| match step {
        Step::Open(element) => reader.open(&element, sink),
        Step::Close(name, content) => reader.close(name, content, sink),
    })
}

#[derive(Default)]
struct Reader {
    /// A file may declare one key of the same name for each type of number.
    weight_keys: Vec<String>,
    weight_rank: Option<usize>,
    default_weight: Option<f64>,
    label_key: Option<String>,
    /// The id of the open `<key>`, or the key of the open `<data>`.
    key: String,
    /// For each open graph, whether its edges are undirected.
    graphs: Vec<bool>,
    has_had_graph: bool,
    /// The open node, until it has a label.
    node: Option<Node>,
    edge: Option<Edge>,
}

impl Reader {
    fn open(&mut self, element: &Element, sink: &mut Sink) -> Result<(), ReadError> {
        match element.name {
            "key" => self.declare_key(element, sink)?,
            "data" => self.key = element.require("key")?,
            "graph" if self.graphs.is_empty() && self.has_had_graph => {
                return Err(ReadError::invalid("the file holds a second graph; save one on its own"));
            }
            "graph" => {
                self.graphs.push(element.get("edgedefault")?.as_deref() == Some("undirected"));
                self.has_had_graph = true;
            }
            "node" => self.node = Some(sink.declare(&element.require("id")?, None)?),
            "edge" => {
                let stated = element.get("directed")?.map(|directed| matches!(&directed[..], "false" | "0"));
                self.edge = Some(Edge {
                    weight: self.default_weight,
                    ..Edge::new(element, stated.or(self.graphs.last().copied()).unwrap_or(false))?
                });
            }
            "hyperedge" => return Err(ReadError::invalid("hyperedges cannot be read; write them as ordinary edges")),
            _ => {}
        }
        Ok(())
    }

    fn close(&mut self, name: &str, content: &str, sink: &mut Sink) -> Result<(), ReadError> {
        let is_weight = self.weight_keys.contains(&self.key);
        match (name, &mut self.edge) {
            ("default", _) if is_weight => self.default_weight = values::weight(content, false)?,
            ("data", Some(edge)) if is_weight => edge.weight = values::weight(content, false)?,
            ("data" | "NodeLabel", None)
                if !content.is_empty() && (name == "NodeLabel" || self.label_key.as_ref() == Some(&self.key)) =>
            {
                self.node.take().map_or(Ok(()), |node| sink.label(node, Some(content)))?;
            }
            ("node", _) => self.node = None,
            ("edge", edge) => edge.take().map_or(Ok(()), |edge| edge.add(sink))?,
            ("graph", _) => _ = self.graphs.pop(),
            _ => {}
        }
        Ok(())
    }

    fn declare_key(&mut self, element: &Element, sink: &mut Sink) -> Result<(), ReadError> {
        self.key = element.require("id")?;
        let name = element.get("attr.name")?.unwrap_or_else(|| self.key.clone());
        let scope = element.get("for")?.unwrap_or_else(|| "all".into());
        let rank = weight_rank(&name, sink.options).filter(|_| matches!(&scope[..], "edge" | "all"));
        if rank.is_some_and(|rank| self.weight_rank.is_none_or(|best| rank <= best)) && self.weight_keys.len() < 8 {
            if rank != self.weight_rank {
                (self.weight_keys, self.weight_rank, self.default_weight) = (Vec::new(), rank, None);
            }
            self.weight_keys.push(self.key.clone());
            note_weight(&name, sink);
        }
        let is_label =
            name.eq_ignore_ascii_case("label") || name.eq_ignore_ascii_case("name") && self.label_key.is_none();
        if is_label && matches!(&scope[..], "node" | "all") {
            self.label_key = Some(self.key.clone());
        }
        Ok(())
    }
}
