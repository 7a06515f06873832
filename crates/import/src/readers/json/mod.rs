//! JSON: edges, as `["a", "b", 0.1]` or as objects, and the records of a log or a list. Ids never pass through a float.

pub mod document;
mod edges;
mod fields;
pub mod lines;
mod pages;
pub mod records;
mod values;

use serde_json::value::RawValue;

use crate::options::Format;
use values::Object;

/// The keys under which a document lists its edges, and those under which it may keep the whole graph.
const EDGE_KEYS: [&str; 2] = ["edges", "links"];
const GRAPH_KEYS: [&str; 2] = ["elements", "graph"];

/// It is JSON Lines if the first line is a whole value that is no graph by itself.
pub fn detect(head: &str) -> Option<Format> {
    let head = head.trim_start();
    // `[deleted]` and `{x}` can be names at the start of an edge list, and `[('a', 'b')]` is Python.
    let inner = head.trim_start_matches(['[', ' ', '\n', '\t']);
    let is_other = inner.starts_with(|first: char| first.is_ascii_alphabetic() || matches!(first, '(' | '\''));
    if !head.starts_with(['{', '[']) || is_other || head.starts_with("{(") {
        return None;
    }
    let mut lines = head.lines().filter(|line| !line.trim().is_empty());
    let line = lines.next()?;
    let has_more = lines.next().is_some();
    let is_list = |value: &RawValue| value.get().starts_with(['[', '{']);
    let is_edge = |object: Object| {
        let is_graph = EDGE_KEYS.iter().chain(&["nodes", "elements"]).any(|key| object.get(key).is_some());
        !is_graph && (has_more || object.0.len() > 1 && !object.0.iter().all(|entry| is_list(entry.1)))
    };
    let is_row = |items: Vec<&RawValue>| items.first().is_some_and(|first| !is_list(first));
    let is_line = serde_json::from_str(line).is_ok_and(is_edge) || serde_json::from_str(line).is_ok_and(is_row);
    Some(if is_line { Format::JsonLines } else { Format::Json })
}
