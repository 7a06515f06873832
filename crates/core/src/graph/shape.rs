//! What a graph's shape says about its direction.
//!
//! Attention is scarce and audiences are not. Where influence is lopsided, a few accounts are heard by very many, and
//! most only listen. Graphs of votes, mail or friendship look alike both ways, and nothing can be said of them.

use super::{Adjacency, Node};

/// On graphs of mentions and reshares that are read the wrong way round, the first factor is in the hundreds and the
/// second above 3. Other real graphs pass one of these at most.
const MORE_CROWDED: f64 = 2.0;
const MORE_SPEAKERS: usize = 2;

/// Whether listening is far more concentrated than speaking, and far fewer listen than speak.
pub fn seems_reversed(outgoing: &Adjacency, incoming: &Adjacency) -> bool {
    let [(speakers, speaking), (listeners, listening)] = [outgoing, incoming].map(|arcs| {
        let degrees = (0..arcs.node_count() as Node).map(|node| arcs.degree(node) as f64);
        degrees
            .fold((0, 0.0), |(count, squares), degree| (count + usize::from(degree > 0.0), squares + degree * degree))
    });
    listening > MORE_CROWDED * speaking && speakers > MORE_SPEAKERS * listeners
}
