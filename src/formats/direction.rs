//! The warning for a file of "u follows v" that was read as "u influences v".

use super::error::excerpt;
use crate::graph::Graph;

/// With fewer arcs than this, a graph's shape may be chance.
pub const FEWEST_ARCS_TO_JUDGE: usize = 100;

pub const TURN_ROUND: &str =
    "if a row means \"u follows v\", the direction is reversed, so read the graph again with the opposite `direction`";

pub fn direction_warning(graph: &Graph) -> Option<String> {
    if graph.arc_count() < FEWEST_ARCS_TO_JUDGE || !graph.seems_reversed() {
        return None;
    }
    let (outgoing, incoming) = (graph.outgoing(), graph.incoming());
    let hub = graph.nodes().rev().max_by_key(|&node| incoming.degree(node))?;
    let (id, inward, outward) = (excerpt(graph.labels().get(hub)), incoming.degree(hub), outgoing.degree(hub));
    Some(format!(
        "most accounts hear from nobody and a few from very many, as {id} does (arcs in {inward}, out {outward}); \
         {TURN_ROUND}, or with `direction=both` if the ties are mutual"
    ))
}
