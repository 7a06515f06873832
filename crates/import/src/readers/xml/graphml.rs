//! GraphML. Nested graphs, such as yEd's groups, are flattened into one.

use counterseed_core::graph::Node;

use super::keys::Keys;
use super::{Edge, Element, Step, walk};
use crate::error::ReadError;
use crate::readers::sink::Sink;
use crate::text::Text;

pub fn read(text: &mut Text, sink: &mut Sink) -> Result<(), ReadError> {
    let mut reader = Reader::default();
    walk(text, "graphml", |step| match step {
        Step::Open(element) => reader.open(&element, sink),
        Step::Close(name, content) => reader.close(name, content, sink),
    })
}

#[derive(Default)]
struct Reader {
    edge_keys: Keys,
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
                let is_mutual = stated.or(self.graphs.last().copied()).unwrap_or(false);
                self.edge = Some(Edge::new(element, is_mutual, self.edge_keys.defaults())?);
            }
            "hyperedge" => return Err(ReadError::invalid("hyperedges cannot be read; write them as ordinary edges")),
            _ => {}
        }
        Ok(())
    }

    fn close(&mut self, name: &str, content: &str, sink: &mut Sink) -> Result<(), ReadError> {
        match (name, &mut self.edge) {
            ("default", _) => self.edge_keys.set_default(&self.key, content, sink),
            ("data", Some(edge)) => self.edge_keys.set(&self.key, content, &mut edge.attributes, sink),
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
        if matches!(&scope[..], "edge" | "all") {
            self.edge_keys.declare(&self.key, &name, sink);
        }
        let is_label =
            name.eq_ignore_ascii_case("label") || name.eq_ignore_ascii_case("name") && self.label_key.is_none();
        if is_label && matches!(&scope[..], "node" | "all") {
            self.label_key = Some(self.key.clone());
        }
        Ok(())
    }
}
