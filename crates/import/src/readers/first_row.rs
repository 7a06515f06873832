//! Checks what a table's first row was taken for against the graph that the whole file turned out to hold.

use super::sink::Sink;
use crate::error::{ReadError, count_was, excerpt};
use crate::message::Message;
use crate::reading::Hindsight;
use crate::tables::heading::Doubt;
use crate::tables::shape::{Counts, Edges};

/// Where this many edges all touch another, a first one that touches none is no accident.
const ENOUGH_EDGES: usize = 500;

pub fn settle_header(edges: &Edges, sink: &mut Sink) {
    let reading = sink.reading;
    let builder = sink.builder();
    let first = match &edges.doubt {
        None => return,
        Some(Doubt::Edge(first)) => first,
        Some(Doubt::Header { accounts }) => {
            if edges.header.cells().filter(|name| builder.labels().find(name).is_some()).count() >= *accounts {
                reading.learn(Hindsight::FirstRowIsEdge);
            }
            return;
        }
    };
    let rows = builder.rows();
    let mut degrees = vec![0u8; builder.labels().len()];
    for node in rows.iter().flat_map(|&(source, target)| [source, target]) {
        degrees[node as usize] = degrees[node as usize].saturating_add(1);
    }
    let is_alone = |&&(source, target): &&(u32, u32)| degrees[source as usize] == 1 && degrees[target as usize] == 1;
    if !rows.first().is_some_and(|row| is_alone(&row)) {
        return;
    }
    match rows.iter().filter(is_alone).count() {
        1 if rows.len() >= ENOUGH_EDGES => reading.learn(Hindsight::FirstRowIsHeader),
        alone if alone * 4 <= rows.len() => reading.warn(
            Message::new(format!(
                "the first row {} was read as an edge, although neither account comes again; `header=true` makes it \
                 a header",
                excerpt(&first.shown())
            ))
            .hint_value("header", "true"),
        ),
        _ => {}
    }
}

pub fn settle_counts(edges: &Edges, sink: &mut Sink) -> Result<(), ReadError> {
    let Some(Counts { nodes, edges, is_skipped }) = edges.counts else { return Ok(()) };
    let rows = sink.builder().row_count().saturating_sub(u64::from(!is_skipped));
    if !is_skipped && (rows != edges || rows < 2) {
        return Ok(());
    }
    // While the first row counts as an edge, its own numbers say nothing about the others' range.
    let ids = sink.builder().labels().iter().map(|id| id.parse().unwrap_or(u64::MAX));
    let ids = ids.filter(|id| is_skipped || ![nodes, edges].contains(id));
    let (lowest, highest) = ids.fold((u64::MAX, 0), |(lowest, highest), id| (lowest.min(id), highest.max(id)));
    let first = u64::from(lowest > 0);
    let has_room = highest < nodes.saturating_add(first);
    if !is_skipped {
        if has_room {
            sink.reading.learn(Hindsight::StartsWithCounts);
        }
        return Ok(());
    }
    let row = excerpt(&format!("{nodes} {edges}"));
    let remark = if rows == edges { String::new() } else { format!(", although {} found", count_was(rows, "edge")) };
    sink.reading.warn(
        Message::new(format!(
            "the first row {row} was taken as the numbers of nodes and edges{remark}; `header=false` makes it an edge"
        ))
        .hint_value("header", "false"),
    );
    if has_room { sink.declare_numbered("", first..nodes.saturating_add(first)) } else { Ok(()) }
}
