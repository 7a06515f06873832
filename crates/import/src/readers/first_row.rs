//! Checks what a table's first row was taken for against the graph that the whole file turned out to hold.

use super::sink::Sink;
use crate::error::{ReadError, count_was, excerpt};
use crate::message::Message;
use crate::tables::heading::Doubt;
use crate::tables::row::Row;
use crate::tables::shape::{Counts, Edges};

/// Where this many edges all touch another, a first one that touches none is no accident.
const ENOUGH_EDGES: usize = 20;

pub fn check_header(edges: &Edges, sink: &mut Sink) -> Result<(), ReadError> {
    let reading = sink.reading;
    let builder = sink.builder();
    let first = match &edges.doubt {
        None => return Ok(()),
        Some(Doubt::Edge(first)) => first,
        Some(Doubt::Header { accounts }) => {
            let found = edges.header.cells().filter(|name| builder.labels().find(name).is_some()).count();
            return if found < *accounts { Ok(()) } else { Err(ask(&edges.header, "it names an account")) };
        }
    };
    let rows = builder.rows();
    let mut degrees = vec![0u8; builder.labels().len()];
    for node in rows.iter().flat_map(|&(source, target)| [source, target]) {
        degrees[node as usize] = degrees[node as usize].saturating_add(1);
    }
    let is_alone = |&&(source, target): &&(u32, u32)| degrees[source as usize] == 1 && degrees[target as usize] == 1;
    if !rows.first().is_some_and(|row| is_alone(&row)) {
        return Ok(());
    }
    match rows.iter().filter(is_alone).count() {
        1 if rows.len() >= ENOUGH_EDGES => return Err(ask(first, "no other row is so apart from the rest")),
        alone if alone * 4 <= rows.len() || alone == 1 && rows.len() > 2 => reading.warn(
            Message::new(format!(
                "the first row {} was read as an edge, although neither account comes again; `header=true` makes it \
                 a header",
                excerpt(&first.shown())
            ))
            .hint_value("header", "true"),
        ),
        _ => {}
    }
    Ok(())
}

fn ask(first: &Row, reason: &str) -> ReadError {
    let row = excerpt(&first.shown());
    ReadError::invalid(format!(
        "the first row {row} may be a header or an edge, since {reason}; set `header=true` or `header=false`"
    ))
    .hint_value("header", "true")
    .hint_value("header", "false")
}

/// Returns false if the row was an edge after all.
pub fn take_counts(&Counts { ref row, nodes, edges, is_sure }: &Counts, sink: &mut Sink) -> Result<bool, ReadError> {
    let rows = sink.builder().row_count();
    let ids = sink.builder().labels().iter().map(|id| id.parse().unwrap_or(u64::MAX));
    let (lowest, highest) = ids.fold((u64::MAX, 0), |(lowest, highest), id| (lowest.min(id), highest.max(id)));
    let first = u64::from(lowest > 0);
    let has_room = highest < nodes.saturating_add(first);
    if !is_sure && (rows != edges || !has_room) {
        return Ok(false);
    }
    let row = excerpt(&row.shown());
    let remark = if rows == edges { String::new() } else { format!(", although {} found", count_was(rows, "edge")) };
    sink.reading.warn(
        Message::new(format!(
            "the first row {row} was taken as the numbers of nodes and edges{remark}; `header=false` makes it an edge"
        ))
        .hint_value("header", "false"),
    );
    if has_room {
        sink.declare_numbered("", first..nodes.saturating_add(first))?;
    }
    Ok(true)
}
