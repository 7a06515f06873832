//! Edges in JSON, as `["a", "b", 0.1]` or as objects with the usual names. Numbers never pass through a float.

pub mod document;
pub mod lines;

use std::borrow::Cow;
use std::collections::BTreeMap;

use serde_json::value::RawValue;

use crate::formats::error::{ReadError, excerpt};
use crate::formats::options::Format;
use crate::formats::readers::sink::Sink;
use crate::formats::tables::columns::{Columns, is_header};
use crate::formats::text::values;
use crate::graph::Node;

/// The keys under which a document lists its edges.
const EDGE_KEYS: [&str; 2] = ["edges", "links"];

type Object<'a> = BTreeMap<Cow<'a, str>, &'a RawValue>;

/// It is JSON Lines if the first line is a whole value that holds no list.
pub fn detect(head: &str) -> Option<Format> {
    let second = head.get(1..).unwrap_or_default().trim_start().bytes().next();
    // `[deleted]` and `{x}` can be names at the start of an edge list.
    if !head.starts_with(['{', '[']) || head.starts_with('[') && second.is_some_and(|byte| byte.is_ascii_alphabetic()) {
        return None;
    }
    let line = head.lines().next()?;
    let is_list = |value: &&RawValue| value.get().starts_with(['[', '{']);
    let is_edge =
        |object: Object| object.len() > 1 && !EDGE_KEYS.iter().chain(&["nodes"]).any(|key| object.contains_key(*key));
    let is_row = |items: Vec<&RawValue>| items.first().is_some_and(|first| !is_list(first));
    let is_line = serde_json::from_str(line).is_ok_and(is_edge) || serde_json::from_str(line).is_ok_and(is_row);
    Some(if is_line { Format::JsonLines } else { Format::Json })
}

/// Reads edges one at a time, and remembers what the last object's keys meant.
#[derive(Default)]
struct EdgeReader {
    keys: Vec<String>,
    columns: Option<Columns>,
}

impl EdgeReader {
    fn add(&mut self, edge: &str, place: u64, sink: &mut Sink) -> Result<(), ReadError> {
        let (columns, mut items) = if edge.starts_with('{') { self.object(edge, sink)? } else { array(edge, sink)? };
        // networkx lists an edge as its two ends and then its attributes.
        if let Some(column) = columns.weight.filter(|&column| items[column].get().starts_with('{')) {
            let attributes: Object = serde_json::from_str(items[column].get()).map_err(malformed)?;
            let name = sink.options.weight.as_deref();
            items[column] = name
                .into_iter()
                .chain(["probability", "weight"])
                .find_map(|key| attributes.get(key).copied())
                .unwrap_or(RawValue::NULL);
        }
        let ends = (node(items[columns.source], sink)?, node(items[columns.target], sink)?);
        let texts: Vec<Cow<str>> = items.iter().map(|item| text(item)).collect();
        columns.add_between(ends, |column| &texts[column], place, sink)
    }

    fn object<'a>(&mut self, edge: &'a str, sink: &mut Sink) -> Result<(Columns, Vec<&'a RawValue>), ReadError> {
        let object: Object = serde_json::from_str(edge).map_err(malformed)?;
        let columns = match self.columns.take() {
            Some(columns) if object.keys().eq(&self.keys) => columns,
            _ => {
                self.keys = object.keys().map(|key| key.to_string()).collect();
                if !is_header(&self.keys, sink.options) {
                    return Err(ReadError::invalid(
                        "an edge needs the keys `source` and `target`; name others with the options `source` and `target`",
                    ));
                }
                let columns = Columns::named(&self.keys, sink)?;
                let is_unused = |&(column, (key, value)): &(usize, (&Cow<str>, &&RawValue))| {
                    ![columns.source, columns.target].contains(&column)
                        && !["id", "key"].contains(&&key[..])
                        && values::is_number(value.get())
                };
                if let Some((_, (key, _))) = object
                    .iter()
                    .enumerate()
                    .find(is_unused)
                    .filter(|_| columns.weight.is_none() && sink.options.weight.is_none())
                {
                    sink.warn(format!(
                        "the key {} was not used; if it holds weights, name it with `weight`",
                        excerpt(key)
                    ));
                }
                columns
            }
        };
        Ok((self.columns.insert(columns).clone(), object.into_values().collect()))
    }
}

fn array<'a>(edge: &'a str, sink: &Sink) -> Result<(Columns, Vec<&'a RawValue>), ReadError> {
    match serde_json::from_str::<Vec<&RawValue>>(edge) {
        Ok(items) if matches!(items.len(), 2 | 3) => {
            let has_weight = items.len() == 3 && sink.options.weight.as_deref() != Some("none");
            Ok((Columns::at(0, 1, has_weight.then_some(2)), items))
        }
        Err(error) if !error.is_data() => Err(malformed(error)),
        _ => Err(ReadError::invalid("an edge is [source, target], [source, target, probability] or an object")),
    }
}

fn node(value: &RawValue, sink: &mut Sink) -> Result<Node, ReadError> {
    match value.get().as_bytes()[0] {
        b'"' => {
            let id: String = serde_json::from_str(value.get()).map_err(malformed)?;
            sink.node(&id)
        }
        b'-' | b'0'..=b'9' if values::is_integer(value.get()) || values::float_id(value.get()).is_some() => {
            sink.node_in_cell(value.get())
        }
        // A D3 simulation replaces an edge's ends by the nodes themselves.
        b'{' => match serde_json::from_str::<Object>(value.get()).map_err(malformed)?.get("id") {
            Some(id) if !id.get().starts_with('{') => node(id, sink),
            _ => Err(ReadError::invalid("a node given as an object needs an `id`")),
        },
        _ => Err(ReadError::invalid(format!("the id {} is neither a string nor an integer", excerpt(value.get())))),
    }
}

/// A string's contents, or any other value as it is written.
fn text(value: &RawValue) -> Cow<'_, str> {
    let written = value.get();
    match written.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inner) if inner.contains('\\') => serde_json::from_str::<String>(written).map_or(inner.into(), Cow::Owned),
        inner => inner.unwrap_or(written).into(),
    }
}

fn malformed(error: serde_json::Error) -> ReadError {
    ReadError::unreadable(format!("the JSON is not well formed: {error}"))
}
