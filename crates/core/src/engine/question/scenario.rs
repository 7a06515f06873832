//! A rumour, and the rules of its spread.

use foldhash::HashMap;
use rand::SeedableRng;
use rand_pcg::Pcg64Mcg;

use super::clock::Clock;
use super::per_node::PerNode;
use crate::graph::{Chance, Graph, Node, scramble};

/// A rumour on a graph.
///
/// Invariants: `negative_seeds` are distinct nodes of `graph`, in ascending order. With a `clock`, the three fields
/// about steps are as [`Scenario::new`] leaves them.
#[derive(Clone)]
pub struct Scenario<'a> {
    pub graph: &'a Graph,
    pub negative_seeds: Vec<Node>,
    /// The last step that counts, from 1; [`NO_DEADLINE`] lets the spread run to its end.
    pub deadline: u32,
    pub tie_break: TieBreak,
    pub action: Action,
    /// The step at which the plan takes effect.
    pub delay: u32,
    /// Time in seconds, in place of steps. It goes in through [`Scenario::by_clock`], and never comes back out.
    pub(in crate::engine) clock: Option<Clock>,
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
    Subsampling,
    Search,
}

impl<'a> Scenario<'a> {
    /// The rumour starts at the `negative_seeds`. It has no deadline, and the plan is a correction that is as catchy.
    /// The same `random_seed` gives the same result.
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
            clock: None,
            values: PerNode::uniform(1.0),
            random_seed,
        }
    }

    /// Counts up to the step `deadline`, with a plan that takes effect at the step `delay`. It replaces any clock.
    pub fn in_steps(self, deadline: u32, delay: u32, tie_break: TieBreak) -> Self {
        Self { deadline, delay, tie_break, clock: None, ..self }
    }

    /// Counts in seconds. It replaces any deadline, delay and tie rule in steps.
    pub fn by_clock(self, clock: Clock) -> Self {
        Self { clock: Some(clock), ..self.in_steps(NO_DEADLINE, 0, TieBreak::Negative) }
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

    /// By the clock, a suspension also stops the hops of a node that holds the rumour already. A correction is
    /// wasted there, even one of strength 0.
    pub fn is_suspension(&self) -> bool {
        matches!(self.action, Action::Suspend { .. })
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
        self.is_rumour_certain() && matches!(self.strength(), Chance::NEVER | Chance::ALWAYS)
    }

    /// Whether the unchecked rumour does the same in every world.
    pub fn is_rumour_certain(&self) -> bool {
        self.graph.is_certain() && self.clock.is_none()
    }

    /// The chance that an arc out of `sender` is live and, by the clock, not too slow to matter.
    pub fn chance_in_time(&self, sender: Node, arc: Chance) -> Chance {
        self.clock.as_ref().map_or(arc, |clock| clock.window_of(sender).chance(arc))
    }

    /// The same for a sender that has just turned.
    pub fn fresh_chance(&self, arc: Chance) -> Chance {
        self.clock.as_ref().map_or(arc, |clock| clock.fresh().chance(arc))
    }

    /// The negative seeds' arcs, each as its receiver, its seed, and its chance in time.
    pub fn first_hops(&self) -> impl Iterator<Item = (Node, Node, Chance)> + Clone {
        self.negative_seeds.iter().flat_map(move |&seed| {
            let window = self.clock.as_ref().map(|clock| clock.window_of(seed));
            let in_time = move |chance| window.map_or(chance, |window| window.chance(chance));
            self.graph.outgoing().arcs_of(seed).map(move |(node, chance)| (node, seed, in_time(chance)))
        })
    }

    /// No chain of more hops than this arrives by the deadline.
    pub fn most_hops(&self) -> u32 {
        self.clock.as_ref().map_or(self.deadline, Clock::most_hops)
    }

    /// Whether the plan takes effect only when nothing counts any more.
    pub fn is_too_late(&self) -> bool {
        match &self.clock {
            Some(clock) => clock.delay >= clock.deadline,
            None => self.first_savable_step() > self.deadline,
        }
    }

    pub fn may_choose_sources(&self) -> bool {
        self.action == Action::Suspend { sources: true }
    }

    /// In steps the negative seeds speak in the first, so a suspension that comes any later is too late for them.
    pub fn can_stop_sources(&self) -> bool {
        self.may_choose_sources() && self.delay == 0
    }

    pub fn plan_loses_ties(&self) -> bool {
        matches!(self.tie_break, TieBreak::Negative)
    }

    /// The order that settles ties, if they are fixed and can arise. A plan that crosses no arc is in no tie.
    pub(in crate::engine) fn priority(&self) -> Option<&Priority> {
        match &self.tie_break {
            TieBreak::Fixed(priority) if self.plan_spreads() => Some(priority),
            _ => None,
        }
    }

    /// The first step at which a node that the rumour reaches can still take up the plan.
    pub fn first_savable_step(&self) -> u32 {
        self.delay.saturating_add(u32::from(self.plan_loses_ties())).max(1)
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
