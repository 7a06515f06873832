//! One JSON document: a list of edges, or an object with `edges` or `links` and perhaps `nodes` and `directed`.
//!
//! It is streamed, so only one edge is in memory at a time.

use std::fmt;
use std::io::BufReader;

use serde::de::{self, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use super::{EDGE_KEYS, EdgeReader, Object, malformed, node, text};
use crate::formats::error::ReadError;
use crate::formats::options::{Format, NodeNames};
use crate::formats::readers::sink::Sink;
use crate::formats::text::{Record, Text};

pub fn read(text: &mut Text, sink: &mut Sink) -> Result<(), ReadError> {
    sink.place_name = "edge";
    let mut document =
        Document { record: text.record.clone(), sink, has_edges: false, is_undirected: false, failure: None };
    // The text counts bytes as they are taken, so the buffer must be small beside the limit on a record.
    let mut parser = serde_json::Deserializer::from_reader(BufReader::with_capacity(256, text));
    if let Err(error) = parser.deserialize_any(&mut document).and_then(|()| parser.end()) {
        return Err(document
            .failure
            .unwrap_or_else(|| if error.is_data() { ReadError::invalid(error) } else { malformed(error) }));
    }
    if !document.has_edges {
        return Err(ReadError::invalid(
            r#"the JSON has no `edges` or `links`; write {"edges": [["a", "b"], ["b", "c"]]}"#,
        ));
    }
    if document.is_undirected {
        document.sink.builder().make_all_mutual();
    }
    Ok(())
}

struct Document<'a, 'b> {
    record: Record,
    sink: &'a mut Sink<'b>,
    has_edges: bool,
    is_undirected: bool,
    /// Our own error, which serde can only pass on as text.
    failure: Option<ReadError>,
}

impl<'de> Visitor<'de> for &mut Document<'_, '_> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object with `edges`, or a list of edges")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> Result<(), A::Error> {
        List { document: self, holds_nodes: false }.visit_seq(items)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        while let Some(key) = entries.next_key::<String>()? {
            match &key[..] {
                "directed" => self.is_undirected = !entries.next_value::<bool>()?,
                "nodes" => entries.next_value_seed(List { document: self, holds_nodes: true })?,
                key if EDGE_KEYS.contains(&key) => {
                    entries.next_value_seed(List { document: self, holds_nodes: false })?
                }
                "name" | "direction" | "probability" => {
                    self.sink.warn(format!("`{key}` in the JSON was not used; it is a query parameter"));
                    entries.next_value::<IgnoredAny>()?;
                }
                _ => _ = entries.next_value::<IgnoredAny>()?,
            }
            self.record.finish();
        }
        Ok(())
    }
}

struct List<'a, 'b, 'c> {
    document: &'a mut Document<'b, 'c>,
    holds_nodes: bool,
}

impl<'de> DeserializeSeed<'de> for List<'_, '_, '_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_seq(self)
    }
}

impl<'de> Visitor<'de> for List<'_, '_, '_> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(if self.holds_nodes { "a list of `nodes`" } else { "a list of `edges`" })
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        let Self { document, holds_nodes } = self;
        let (mut edges, mut count) = (EdgeReader::default(), 0);
        document.has_edges |= !holds_nodes;
        while let Some(item) = items.next_element::<Box<RawValue>>()? {
            count += 1;
            let (noun, outcome) = match holds_nodes {
                true => ("node", declare(&item, count - 1, document.sink)),
                false => ("edge", edges.add(item.get(), count, document.sink)),
            };
            if let Err(error) = outcome {
                document.failure = Some(error.at(format_args!("{noun} {count}"), item.get()));
                return Err(de::Error::custom("see the failure"));
            }
            document.record.finish();
        }
        Ok(())
    }
}

/// A node with no id is known to the edges by its position, as in D3's examples.
fn declare(item: &RawValue, position: u64, sink: &mut Sink) -> Result<(), ReadError> {
    sink.read_as.format = Format::NodeLink;
    let object: Object = if item.get().starts_with('{') {
        serde_json::from_str(item.get()).map_err(malformed)?
    } else {
        [("id".into(), item)].into()
    };
    let label = ["label", "name"].iter().find_map(|key| object.get(*key)).map(|label| text(label));
    let node = match object.get("id").or(object.get("key")) {
        Some(id) => node(id, sink)?,
        None => {
            sink.usual_names = NodeNames::Label;
            sink.numbered_node(position)?
        }
    };
    sink.declare_node(node, label.as_deref())
}
