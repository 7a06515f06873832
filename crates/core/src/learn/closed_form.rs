//! The shares that are expected to descend from those known, without the engine.
//!
//! It is each sharer's rate, times the share of its hops that are still to come, times a resharer's lineage. Every
//! resharer is taken to have the usual rate. That costs next to nothing, so it can be asked of thousands of items.

use super::evidence::{Lookup, Reach, Sharer, UsualRates};
use crate::graph::Node;

/// The time ahead is cut into so many parts.
const CELLS: usize = 6;

/// The time up to a deadline.
pub struct Ahead {
    /// In seconds.
    cell: f64,
    lineages: [f64; CELLS],
}

impl Ahead {
    /// `onward` is a resharer's rate, and `within` the share of hops that take at most so many seconds.
    pub fn new(horizon: f64, onward: f64, within: impl Fn(f64) -> f64) -> Self {
        let cell = horizon / CELLS as f64;
        Self { cell, lineages: lineages(onward, |cells| within((cells as f64 + 0.5) * cell)) }
    }

    /// The shares that come of a sharer with the rate 1, which shared so many seconds ago.
    #[inline]
    pub fn brought(&self, age: f64, within: impl Fn(f64) -> f64) -> f64 {
        let mut arrived = within(age);
        let mut brought = 0.0;
        for (cells, lineage) in (1..).zip(self.lineages.iter().rev()) {
            let by_then = within(age + f64::from(cells) * self.cell);
            brought += (by_then - std::mem::replace(&mut arrived, by_then)).max(0.0) * lineage;
        }
        brought
    }
}

/// For each sharer, the shares that come of it within `horizon` seconds.
pub fn expected_by_sharer(
    Lookup { learnt, within, .. }: &Lookup<impl Fn(f64) -> f64, impl Fn(Node) -> UsualRates>,
    sharers: &[Sharer],
    reaches: &[Reach],
    horizon: f64,
) -> impl Iterator<Item = f64> {
    let ahead = Ahead::new(horizon, learnt.onward, within);
    let brought = move |sharer: &Sharer| ahead.brought(sharer.age.unwrap_or(0.0), within);
    sharers.iter().zip(reaches).map(move |(sharer, reach)| reach.reshares * brought(sharer))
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
