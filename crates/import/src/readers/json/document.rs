//! One JSON document: a list of edges, a graph as networkx, d3, Cytoscape or graphology writes it, or an object of
//! accounts and their neighbours.
//!
//! It is streamed, so only one item is in memory at a time.

use std::fmt;
use std::io::BufReader;

use serde::de::{self, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde_json::value::{RawValue, to_raw_value};

use super::edges::{EdgeReader, attributes_in};
use super::values::{Object, malformed, node, text};
use super::{EDGE_KEYS, GRAPH_KEYS};
use crate::error::ReadError;
use crate::message::Message;
use crate::options::Format;
use crate::readers::attributes::Attributes;
use crate::readers::sink::Sink;
use crate::text::kinds::answer;
use crate::text::numbers::{self, Notation};
use crate::text::{Record, Text};

pub fn read(text: &mut Text, sink: &mut Sink) -> Result<(), ReadError> {
    let reading = sink.reading;
    reading.place_name.set("edge");
    let record = text.record.clone();
    let edges = EdgeReader::default();
    let mut document = Document { record, sink, edges, seen: Seen::default(), failure: None };
    let is_graph = EDGE_KEYS.iter().chain(&GRAPH_KEYS).chain(&["nodes"]).any(|key| has_key(text.head(), key));
    let whole = if is_graph || text.head().trim_start().starts_with('[') { Holds::Whole } else { Holds::Neighbours };
    // The text counts bytes as they are taken, so the buffer must be small beside the limit on a record.
    let mut parser = serde_json::Deserializer::from_reader(BufReader::with_capacity(256, text));
    if let Err(error) = Part(&mut document, whole).deserialize(&mut parser).and_then(|()| parser.end()) {
        let own = || if error.is_data() { ReadError::invalid(error) } else { malformed(error) };
        return Err(document.failure.unwrap_or_else(own));
    }
    let Document { mut edges, seen, .. } = document;
    edges.flush(sink)?;
    if !seen.has_edges {
        return Err(no_edges());
    }
    if let (listed @ 1.., others @ 1..) = sink.declared_and_other_nodes()
        && !edges.has_names
        && edges.highest_number < listed as u64
        && 2 * others > listed
    {
        return Err(ReadError::invalid(
            "the links seem to give positions in the list of nodes, and not their ids; put `nodes` before them",
        ));
    }
    sink.is_direction_open &= seen.is_directed.is_none();
    if seen.is_directed == Some(false) {
        sink.builder().make_all_mutual();
    }
    Ok(())
}

fn has_key(head: &str, key: &str) -> bool {
    head.split(&format!("\"{key}\"")).skip(1).any(|after| after.trim_start().starts_with(':'))
}

fn no_edges() -> ReadError {
    ReadError::invalid(concat!(
        r#"the JSON has no `edges` or `links`; write {"edges": [["a", "b"], ["b", "c"]]} or just the list of edges, "#,
        r#"as pandas does with `to_json(orient="records")` and networkx with `node_link_data`"#
    ))
}

struct Document<'a, 'b> {
    record: Record,
    sink: &'a mut Sink<'b>,
    edges: EdgeReader,
    seen: Seen,
    /// Our own error, which serde can only pass on as text.
    failure: Option<ReadError>,
}

#[derive(Default)]
struct Seen {
    nodes: u64,
    edges: u64,
    has_edges: bool,
    is_directed: Option<bool>,
}

#[derive(Clone, Copy, PartialEq)]
enum Holds {
    Whole,
    /// What stands under `graph` or `elements`.
    Graph,
    Nodes,
    Edges,
    Neighbours,
}

/// A list or an object in the document.
struct Part<'a, 'b, 'c>(&'a mut Document<'b, 'c>, Holds);

impl<'de> DeserializeSeed<'de> for Part<'_, '_, '_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Part<'_, '_, '_> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(match self.1 {
            Holds::Nodes => "a list of `nodes`",
            Holds::Edges => "a list of `edges`",
            _ => "an object with `edges`, or a list of edges",
        })
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<(), E> {
        if self.1 == Holds::Graph { Ok(()) } else { Err(E::invalid_type(de::Unexpected::Str(text), &self)) }
    }

    fn visit_unit<E: de::Error>(self) -> Result<(), E> {
        self.visit_str("null")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        let Self(document, holds) = self;
        document.seen.has_edges |= matches!(holds, Holds::Whole | Holds::Edges);
        while let Some(item) = items.next_element::<Box<RawValue>>()? {
            let outcome = document.add_item(&item, None, holds);
            document.pass_on(outcome)?;
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        let Self(document, holds) = self;
        while let Some(key) = entries.next_key::<String>()? {
            match (holds, &key[..]) {
                (Holds::Nodes | Holds::Edges | Holds::Neighbours, _) => {
                    let outcome = document.add_item(&entries.next_value::<Box<RawValue>>()?, Some(&key), holds);
                    document.pass_on(outcome)?;
                }
                (_, "directed") => {
                    let stated = entries.next_value::<Box<RawValue>>()?;
                    document.seen.is_directed = answer(&text(&stated)).or(document.seen.is_directed);
                }
                (Holds::Whole, "options") => {
                    let options = entries.next_value::<serde_json::Value>()?;
                    let stated = options["type"].as_str().map(|kind| kind != "undirected");
                    document.seen.is_directed = stated.or(document.seen.is_directed);
                }
                (_, "nodes") => entries.next_value_seed(Part(document, Holds::Nodes))?,
                (_, key) if EDGE_KEYS.contains(&key) => entries.next_value_seed(Part(document, Holds::Edges))?,
                (Holds::Whole, key) if GRAPH_KEYS.contains(&key) => {
                    entries.next_value_seed(Part(document, Holds::Graph))?
                }
                _ => {
                    if holds == Holds::Whole && ["name", "direction", "probability"].contains(&&key[..]) {
                        document
                            .sink
                            .reading
                            .warn(format!("`{key}` in the JSON was not used; it is a query parameter"));
                    }
                    entries.next_value::<IgnoredAny>()?;
                }
            }
            document.record.finish();
        }
        Ok(())
    }
}

impl Document<'_, '_> {
    fn pass_on<E: de::Error>(&mut self, outcome: Result<(), ReadError>) -> Result<(), E> {
        self.record.finish();
        self.failure = outcome.err();
        if self.failure.is_some() { Err(E::custom("see the failure")) } else { Ok(()) }
    }

    /// `key` is the item's own, where it stands in an object.
    fn add_item(&mut self, item: &RawValue, key: Option<&str>, holds: Holds) -> Result<(), ReadError> {
        let is_node = match holds {
            Holds::Neighbours => return self.add_neighbours(key.unwrap_or_default(), item),
            // Cytoscape may list nodes and edges together.
            Holds::Whole | Holds::Graph if item.get().starts_with('{') && item.get().contains("\"data\"") => {
                let object = Object::flattened(item.get())?;
                let has = |key| object.get(key).is_some();
                has("data") && has("id") && !has("source") && !has("from") && self.sink.options.source.is_none()
            }
            // Pairs here may be the graph's own attributes as well as its edges.
            Holds::Graph if !item.get().starts_with('{') => {
                return Err(ReadError::invalid("a list in `graph` must hold objects; remove it, or call it `edges`"));
            }
            _ => holds == Holds::Nodes,
        };
        if is_node {
            self.seen.nodes += 1;
            return self
                .declare(item, key)
                .map_err(|error| error.at(format_args!("node {}", self.seen.nodes), item.get()));
        }
        self.seen.edges += 1;
        self.seen.has_edges = true;
        self.edges.add(item.get(), self.seen.edges, self.sink)
    }

    /// A node with no id is known to the edges by its position or its name, as in d3's examples.
    fn declare(&mut self, item: &RawValue, key: Option<&str>) -> Result<(), ReadError> {
        let sink = &mut *self.sink;
        let position = self.seen.nodes - 1;
        sink.reading.read_as().format = Format::NodeLink;
        let object = if item.get().starts_with('{') {
            Object::flattened(item.get())?
        } else {
            Object(vec![("id".into(), item)])
        };
        let name = ["label", "name", "screen_name", "username", "title"].iter().find_map(|key| object.get(key));
        let id = object.get("id").or(object.get("key"));
        let label = name.map(text);
        if let Some(key) = key {
            return sink.declare(key, label.as_deref()).map(drop);
        }
        let node = match (id, name) {
            (Some(id), _) => {
                node(id, sink).and_then(|node| sink.declare_node(node, label.as_deref()).map(|()| node))?
            }
            (None, Some(name)) if self.edges.has_names => sink.declare(&text(name), None)?,
            (None, _) => {
                sink.prefer_labels();
                sink.declare(&position.to_string(), label.as_deref())?
            }
        };
        self.edges.listed.extend((!self.edges.is_sampled).then_some(node));
        self.edges.has_ids |= id.is_some();
        Ok(())
    }

    /// `"a": ["b", "c"]`, `"a": {"b": 0.5}` or `"a": {"b": {"weight": 2}}`.
    fn add_neighbours(&mut self, account: &str, neighbours: &RawValue) -> Result<(), ReadError> {
        let Self { sink, edges, seen, .. } = self;
        if seen.edges == 0 && sink.options.direction.is_none() {
            sink.reading.warn(
                Message::new(
                    "each key was taken as an account that influences those listed under it; set \
                     `direction=reverse` if it follows them, or `direction=both`",
                )
                .hint_value("direction", "reverse")
                .hint_value("direction", "both"),
            );
        }
        if ["source", "target", "from", "to", "src", "dst", "data", "error", "errors", "columns"].contains(&account)
            && seen.edges < 2
        {
            return Err(no_edges());
        }
        seen.edges += 1;
        seen.has_edges = true;
        sink.reading.place_name.set("key");
        sink.reading.read_as().format = Format::AdjacencyList;
        sink.node(account)?;
        let source = to_raw_value(account).map_err(malformed)?;
        match neighbours.get().as_bytes()[0] {
            b'[' if !neighbours.get()[1..].trim_start().starts_with(['{', '[']) => {
                edges.add_between([&source, neighbours], &Attributes::default(), None, seen.edges, sink)
            }
            b'{' => serde_json::from_str::<Object>(neighbours.get()).map_err(malformed)?.0.iter().try_for_each(
                |(target, value)| {
                    let (attributes, weight) = match value.get().as_bytes()[0] {
                        b'{' => (attributes_in(value, sink)?, None),
                        b'0'..=b'9' => (Attributes::default(), numbers::weight(value.get(), Notation::Usual)?),
                        _ => return Err(no_edges()),
                    };
                    let target = to_raw_value(target).map_err(malformed)?;
                    let weight = weight.filter(|_| sink.options.wants_weights());
                    edges.add_between([&source, &target], &attributes, weight, seen.edges, sink)
                },
            ),
            _ => Err(no_edges()),
        }
    }
}
