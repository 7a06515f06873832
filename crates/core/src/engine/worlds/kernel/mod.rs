//! The model, once: what a plan saves in one sampled subgraph, and which nodes could save whom.
//!
//! A *subgraph* is a small graph of live arcs, each with the time that it takes. A step is a hop that takes the time 1,
//! so the same code serves steps and the clock, and [`Rules`] has all that differs. It does not matter how a subgraph
//! was drawn: `forward` draws a whole cascade from the sources, and `importance` draws backward from one node.
//!
//! | Question | Answered by |
//! |---|---|
//! | When does the unchecked rumour get to each node? | `cascade` |
//! | When does a plan close each node? | `block_times` |
//! | Which way round a plan is the cheapest, if there is one? | `avoiding_paths` |
//! | Which nodes lie on every such way? | `dominators` |
//! | From where could a correction stop a given path? | `blocker_sets` |
//!
//! `saving` and `sets` put these together for scoring and for sampling.

mod avoiding_paths;
mod block_times;
mod blocker_sets;
mod cascade;
mod dominators;
mod event_queue;
mod forest;
mod meets;
mod per_place;
mod rules;
mod saving;
mod sets;
mod subgraph;

pub use block_times::Pick;
pub use event_queue::EventQueue;
pub use per_place::PerPlace;
pub use rules::Rules;
pub use saving::Fate;
pub use sets::Budget;
pub use subgraph::{Arc, Direction, Heads, Place, Sampled, Subgraph, Undrawn};

use super::block::Interrupted;
use avoiding_paths::AvoidingPaths;
use block_times::BlockTimes;
use blocker_sets::BlockerSets;
use cascade::Cascade;
use dominators::Dominators;

/// Working memory, which grows with the subgraphs and not with the graph. An interruption leaves nothing behind in it.
#[derive(Default)]
pub struct Kernel {
    cascade: Cascade,
    block_times: BlockTimes,
    avoiding_paths: AvoidingPaths,
    dominators: Dominators,
    blocker_sets: BlockerSets,
    subsampled: Vec<(u32, f64)>,
}

impl Kernel {
    /// Spreads the unchecked rumour. This or [`Self::follow`] comes first on each subgraph.
    pub fn spread(&mut self, sampled: &mut Sampled) -> Result<(), Interrupted> {
        self.cascade.spread(sampled)
    }

    /// Takes one path from a source, as its places and their times, for the whole cascade.
    pub fn follow(&mut self, path: impl Iterator<Item = (Place, f64)>) {
        self.cascade.follow(path);
    }

    /// The places that the unchecked rumour reaches, its sources too, each with its time.
    pub fn arrivals(&self) -> impl Iterator<Item = (Place, f64)> {
        self.cascade.arrivals().map(|(_, link)| (link.place, link.time))
    }
}
