//! The top of a list of scored nodes.

use std::cmp::Ordering;

use super::Node;

/// The `count` highest-scored nodes, best first. Of equal scores, the node that the file named first wins.
pub fn top(scored: impl Iterator<Item = (Node, f64)>, count: usize) -> Vec<Node> {
    top_of_list(scored.collect(), count)
}

#[inline]
pub fn best_first(a: &(Node, f64), b: &(Node, f64)) -> Ordering {
    b.1.total_cmp(&a.1).then(a.0.cmp(&b.0))
}

/// It is not generic, so that the sort is compiled once and not for every caller.
fn top_of_list(mut scored: Vec<(Node, f64)>, count: usize) -> Vec<Node> {
    if count < scored.len() {
        scored.select_nth_unstable_by(count, best_first);
        scored.truncate(count);
    }
    scored.sort_unstable_by(best_first);
    scored.into_iter().map(|(node, _)| node).collect()
}
