//! The top of a list of scored nodes.

use std::cmp::Ordering;

use super::Node;

/// The `count` highest-scored nodes, best first. Of equal scores, the node with the lower number wins.
pub fn top(scored: impl Iterator<Item = (Node, f64)>, count: usize) -> Vec<Node> {
    top_of_list(scored.collect(), count)
}

#[inline]
pub fn best_first(a: &(Node, f64), b: &(Node, f64)) -> Ordering {
    b.1.total_cmp(&a.1).then(a.0.cmp(&b.0))
}

/// It is not generic, so that the sort is compiled once and not for every caller.
fn top_of_list(scored: Vec<(Node, f64)>, count: usize) -> Vec<Node> {
    first_by(scored, count, best_first).into_iter().map(|(node, _)| node).collect()
}

/// The first so many in some order.
pub(crate) fn first_by<T>(mut all: Vec<T>, count: usize, order: impl Fn(&T, &T) -> Ordering) -> Vec<T> {
    if count < all.len() {
        all.select_nth_unstable_by(count, &order);
        all.truncate(count);
    }
    all.sort_unstable_by(order);
    all
}
