//! A rumour, and the rules of its spread.

use foldhash::HashMap;
use rand::SeedableRng;
use rand_pcg::Pcg64Mcg;

use super::per_node::PerNode;
use crate::graph::{Chance, Graph, Node, scramble};

/// A rumour on a graph.
///
/// Invariant: `negative_seeds` are distinct nodes of `graph`, in ascending order.
#[derive(Clone)]
pub struct Scenario<'a> {
    pub graph: &'a Graph,
    pub negative_seeds: Vec<Node>,
    /// The last step that counts; [`NO_DEADLINE`] lets the spread run to its end.
    pub deadline: u32,
    pub tie_break: TieBreak,
    pub action: Action,
    /// The step at which the plan takes effect.
    pub delay: u32,
    /// What it costs us when a node turns negative.
    pub values: PerNode,
    pub random_seed: u64,
}

pub const NO_DEADLINE: u32 = u32::MAX;

/// Worlds are drawn this many at a time, and only whole blocks are independent.
pub const WORLDS_PER_BLOCK: usize = 64;

/// Which side a node takes when both reach it in the same step.
#[derive(Clone, Debug)]
pub enum TieBreak {
    Negative,
    Positive,
    /// The side of its highest-priority successful in-neighbour.
    Fixed(Priority),
}

/// What the plan's nodes do.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    /// They spread the correction, which crosses an arc with this share of the rumour's probability.
    Counter { strength: f64 },
    /// They neither take the rumour nor spread anything. With `sources`, negative seeds may be among them.
    Suspend { sources: bool },
}

/// The purposes that draw random numbers. Each has its own, so no plan is scored on worlds that chose it.
#[derive(Clone, Copy)]
pub enum Stream {
    Choosing,
    Scoring,
    Reverse,
    Thinning,
    Search,
}

impl<'a> Scenario<'a> {
    /// A scenario with no deadline and the default rules.
    pub fn new(graph: &'a Graph, mut negative_seeds: Vec<Node>, random_seed: u64) -> Self {
        negative_seeds.sort_unstable();
        negative_seeds.dedup();
        Self {
            graph,
            negative_seeds,
            deadline: NO_DEADLINE,
            tie_break: TieBreak::Negative,
            action: Action::Counter { strength: 1.0 },
            delay: 0,
            values: PerNode::uniform(1.0),
            random_seed,
        }
    }

    pub fn is_negative_seed(&self, node: Node) -> bool {
        self.negative_seeds.binary_search(&node).is_ok()
    }

    /// The share of the rumour's probability with which the plan crosses an arc. A suspension crosses none.
    pub fn strength(&self) -> Chance {
        match self.action {
            Action::Counter { strength } => Chance::new(strength),
            Action::Suspend { .. } => Chance::NEVER,
        }
    }

    /// Whether the plan gets any further than its own nodes.
    pub fn plan_spreads(&self) -> bool {
        self.strength() != Chance::NEVER
    }

    /// Whether the plan goes wherever the rumour can. Then it leaves no way round, and each node that it saves is
    /// saved by one of its nodes alone.
    pub fn is_even_contest(&self) -> bool {
        self.strength() == Chance::ALWAYS
    }

    /// Whether there is only one possible world.
    pub fn is_certain(&self) -> bool {
        self.graph.is_certain() && matches!(self.strength(), Chance::NEVER | Chance::ALWAYS)
    }

    pub fn may_choose_sources(&self) -> bool {
        self.action == Action::Suspend { sources: true }
    }

    /// The negative seeds speak in the first step, so a suspension that comes any later is too late for them.
    pub fn can_stop_sources(&self) -> bool {
        self.may_choose_sources() && self.delay == 0
    }

    /// The first step at which a node that the rumour reaches can still take up the plan.
    pub fn first_savable_step(&self) -> u32 {
        self.delay.saturating_add(u32::from(matches!(self.tie_break, TieBreak::Negative))).max(1)
    }

    /// Random bits for item `index` of a stream.
    pub fn key(&self, stream: Stream, index: u64) -> u64 {
        scramble(scramble(scramble(self.random_seed) ^ stream as u64) ^ index)
    }

    pub fn generator(&self, index: u64) -> Pcg64Mcg {
        Pcg64Mcg::seed_from_u64(self.key(Stream::Search, index))
    }
}

/// The order in which a receiver heeds its in-neighbours.
#[derive(Clone, Debug, Default)]
pub struct Priority {
    listed: HashMap<Node, u32>,
}

impl Priority {
    pub fn new(highest_first: &[Node]) -> Self {
        // Collecting in reverse lets the first mention of a repeated node stand.
        Self { listed: highest_first.iter().enumerate().rev().map(|(rank, &node)| (node, rank as u32)).collect() }
    }

    /// Lower ranks win. Unlisted senders come last, in an order that depends only on the two labels.
    pub fn rank(&self, graph: &Graph, receiver: Node, sender: Node) -> u64 {
        self.listed.get(&sender).map_or_else(
            || {
                let hashes = graph.fingerprints();
                scramble(scramble(!hashes[receiver as usize]) ^ hashes[sender as usize]) | 1 << 63
            },
            |&rank| rank.into(),
        )
    }
}
