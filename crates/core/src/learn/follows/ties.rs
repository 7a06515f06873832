//! The arcs of a follow graph that join two sharers of one item.
//!
//! Looking through all of each sharer's arcs would cost a hub's whole list in every item that it shares. So each arc is
//! kept at its end with fewer arcs, as in counting triangles, and no list is long.

use crate::graph::{Adjacency, Graph, Node};
use crate::learn::collection::Window;
use crate::learn::history::History;

/// Each arc at one of its ends, as twice its position among the incoming ones, plus 1 if that end is the sender.
pub struct Ties(Adjacency<u32>);

/// The share at one position follows that at another, which may be earlier or later.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tie {
    pub receiver: u32,
    pub sender: u32,
    /// Its position among the follow graph's incoming arcs.
    pub arc: u32,
}

impl Ties {
    pub fn new(graph: &Graph) -> Self {
        let degree = |node| (graph.incoming().degree(node) + graph.outgoing().degree(node)) as u32;
        let degrees: Vec<u32> = graph.nodes().map(degree).collect();
        let placed = |((receiver, sender, _), arc): ((Node, Node, _), u32)| {
            if degrees[sender as usize] < degrees[receiver as usize] {
                (sender, receiver, 2 * arc + 1)
            } else {
                (receiver, sender, 2 * arc)
            }
        };
        Self(Adjacency::group(graph.node_count(), graph.incoming().arcs().zip(0..).map(placed)))
    }

    /// Visits each item's window and its ties, in their order.
    pub fn each(&self, history: &History, mut visit: impl FnMut(Window, &[Tie])) {
        let mut positions = vec![0; self.0.node_count()];
        let mut ties = Vec::new();
        let mut members = Vec::new();
        // One bit a node stays in the cache where the positions do not.
        let mut has_shared = vec![0u64; positions.len().div_ceil(64)];
        for item in history.items() {
            let accounts = item.span.map(|position| (position as u32, history.shares[position].account));
            let on_graph = accounts.filter(|&(_, node)| (node as usize) < positions.len());
            members.extend(on_graph.map(|(position, node)| (position, node as usize, self.0.of(node))));
            for &(position, node, _) in &members {
                positions[node] = position;
                has_shared[node / 64] |= 1 << (node % 64);
            }
            for &(own, _, (others, arcs)) in &members {
                let sharers = others
                    .iter()
                    .zip(arcs)
                    .filter(|&(&other, _)| has_shared[other as usize / 64] >> (other % 64) & 1 == 1);
                for (&other, &arc) in sharers {
                    let other = positions[other as usize];
                    let [receiver, sender] = if arc % 2 == 1 { [other, own] } else { [own, other] };
                    ties.push(Tie { receiver, sender, arc: arc / 2 });
                }
            }
            ties.sort_unstable();
            visit(item.window, &ties);
            ties.clear();
            members.drain(..).for_each(|(_, node, _)| has_shared[node / 64] = 0);
        }
    }
}
