//! The random choice that both evolutionary baselines make.

use rand::RngExt;
use rand_pcg::Pcg64Mcg;

use crate::graph::Node;

/// Draws one of the `pool` that is not in `used`, in proportion to its weight, or evenly if none has any.
pub fn draw_unused(
    pool: &[Node],
    used: &[Node],
    weight: impl Fn(Node) -> f64,
    generator: &mut Pcg64Mcg,
) -> Option<Node> {
    let used: foldhash::HashSet<Node> = used.iter().copied().collect();
    let unused = pool.iter().copied().filter(|node| !used.contains(node));
    let weighted: Vec<(Node, f64)> = unused.map(|node| (node, weight(node).max(1e-12))).collect();
    let mut left = generator.random::<f64>() * weighted.iter().map(|&(_, weight)| weight).sum::<f64>();
    let mut is_spent = |&&(_, weight): &&(Node, f64)| {
        left -= weight;
        left < 0.0
    };
    weighted.iter().find(&mut is_spent).or(weighted.last()).map(|&(node, _)| node)
}
