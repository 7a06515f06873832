//! In an item that names no parents, credits each share to the latest earlier sharer that its account follows.

use std::sync::Arc;

use super::forest::{Basis, Entry, Slot};
use super::intake::Feed;
use crate::graph::{Adjacency, Graph, Node};
use crate::learn::NOBODY;

/// A follow graph, beside the accounts of a feed.
pub struct Following {
    pub graph: Arc<Graph>,
    /// For each account its node, and for each node its account. Either may be [`NOBODY`].
    nodes: Vec<Node>,
    accounts: Vec<Node>,
}

impl Following {
    pub fn new(graph: Arc<Graph>) -> Self {
        Self { nodes: Vec::new(), accounts: vec![NOBODY; graph.node_count()], graph }
    }

    pub fn bytes(&self) -> usize {
        self.graph.bytes() + size_of_val(&self.nodes[..]) + size_of_val(&self.accounts[..])
    }

    /// For the feed's next account. Returns how many followers it has.
    pub fn enrol(&mut self, account: Node, label: &str) -> u32 {
        let node = self.graph.labels().find(label);
        self.nodes.push(node.unwrap_or(NOBODY));
        node.inspect(|&node| self.accounts[node as usize] = account);
        node.map_or(0, |node| self.graph.outgoing().degree(node) as u32)
    }
}

impl Feed {
    pub(super) fn followed_sharer(&self, entry: &Entry) -> Option<Slot> {
        let followed = self.neighbours_in_item(entry, Graph::incoming);
        let earlier = followed.into_iter().filter(|&slot| self.forest.entry(slot).time < entry.time);
        // Labels break ties, since slots depend on the order of arrival.
        earlier.max_by_key(|&slot| {
            let sharer = self.forest.entry(slot);
            (sharer.time, self.forest.accounts.get(sharer.account))
        })
    }

    /// For a share that came late, or has become earlier.
    pub(super) fn credit_followers(&mut self, slot: Slot) {
        let entry = self.forest.entry(slot);
        if self.following.is_some() && entry.time < self.forest.item_tallies[entry.item as usize].latest {
            self.neighbours_in_item(entry, Graph::outgoing).into_iter().for_each(|follower| self.credit(follower));
        }
    }

    /// The shares of the same item by an account's neighbours. It goes through whichever are fewer.
    fn neighbours_in_item(&self, entry: &Entry, lists: fn(&Graph) -> &Adjacency) -> Vec<Slot> {
        let Some(Following { graph, nodes, accounts }) = &self.following else { return Vec::new() };
        let node_of = |account: Node| nodes.get(account as usize).copied().filter(|&node| node != NOBODY);
        let is_open = entry.basis == Basis::Stated && !self.forest.item_tallies[entry.item as usize].names_parents;
        let Some(node) = node_of(entry.account).filter(|_| is_open) else { return Vec::new() };
        let (neighbours, _) = lists(graph).of(node);
        let has_row = |&slot: &Slot| self.forest.entry(slot).basis == Basis::Stated;
        if neighbours.len() < self.forest.item_tallies[entry.item as usize].shares as usize {
            let share_of = |&node: &Node| self.slot(entry.item, accounts[node as usize]);
            neighbours.iter().filter_map(share_of).filter(has_row).collect()
        } else {
            let is_neighbour = |&slot: &Slot| {
                node_of(self.forest.entry(slot).account).is_some_and(|node| neighbours.binary_search(&node).is_ok())
            };
            self.forest.slots_of_item(entry.item).filter(has_row).filter(is_neighbour).collect()
        }
    }
}
