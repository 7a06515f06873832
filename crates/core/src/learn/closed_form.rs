//! The shares that are expected to descend from those known, without the engine.
//!
//! It is each sharer's rate, times the share of its hops that are still to come, times a resharer's lineage. Every
//! resharer is taken to have the usual rate. That costs next to nothing, so it can be asked of thousands of items.

use super::evidence::{Lookup, Reach, Sharer, UsualRates};
use crate::graph::Node;

/// The time ahead is cut into so many parts.
const CELLS: usize = 6;

/// For each sharer, the shares that come of it within `horizon` seconds.
pub fn expected_by_sharer(
    Lookup { learnt, within, .. }: &Lookup<impl Fn(f64) -> f64, impl Fn(Node) -> UsualRates>,
    sharers: &[Sharer],
    reaches: &[Reach],
    horizon: f64,
) -> impl Iterator<Item = f64> {
    let cell = horizon / CELLS as f64;
    let lineages = lineages(learnt.onward, |cells| within((cells as f64 + 0.5) * cell));
    sharers.iter().zip(reaches).map(move |(sharer, reach)| {
        let mut arrived = reach.exposure;
        let mut brought = 0.0;
        for (cells, lineage) in (1..).zip(lineages.iter().rev()) {
            let by_then = within(sharer.age.unwrap_or(0.0) + f64::from(cells) * cell);
            brought += (by_then - std::mem::replace(&mut arrived, by_then)).max(0.0) * lineage;
        }
        reach.reshares * brought
    })
}

/// For each k, a resharer together with the descendants that it gets in k and a half cells of time.
fn lineages(onward: f64, within: impl Fn(usize) -> f64) -> [f64; CELLS] {
    let within: [f64; CELLS] = std::array::from_fn(within);
    let mut sizes = [0.0; CELLS];
    for left in 0..CELLS {
        let later: f64 = (1..=left).map(|hop| (within[hop] - within[hop - 1]) * sizes[left - hop]).sum();
        sizes[left] = (1.0 + onward * later) / (1.0 - onward * within[0]);
    }
    sizes
}
