//! A batch of balls that have all been grown equally far upstream.

use super::chains::MOST_STEPS;
use crate::engine::question::{Scenario, TieBreak};
use crate::engine::worlds::coins::{Inbox, Skips};
use crate::graph::Node;

/// A ball that is less likely than this to hold no shorter way is dropped at random, and the rest count for more.
pub const ALWAYS_KEPT: f32 = 0.5;

/// The nodes that turn in each step. Those beyond the chain's end mean nothing.
pub type Chain = [Node; MOST_STEPS];

/// Chains of one length.
#[derive(Clone, Copy)]
pub struct Wave<'a> {
    pub chains: &'a [Chain],
    pub steps: usize,
    /// A node fewer hops than this upstream of a chain's end could save it.
    pub rescuing_hops: usize,
}

impl<'a> Wave<'a> {
    pub fn new(scenario: &Scenario, chains: &'a [Chain], steps: usize) -> Self {
        let with_ties = steps + usize::from(matches!(scenario.tie_break, TieBreak::Positive));
        Self { chains, steps, rescuing_hops: with_ties.saturating_sub(scenario.delay as usize) }
    }

    /// How many hops upstream its balls must go.
    pub fn radius(&self) -> usize {
        self.steps.max(self.rescuing_hops) - 1
    }

    /// The node of a ball's chain that is so many hops upstream. Beyond the chain's start, it is the first node.
    #[inline(always)]
    pub fn link(&self, ball: &Ball, hops: usize) -> Node {
        self.chains[ball.chain as usize][(self.steps - 1).saturating_sub(hops)]
    }
}

#[derive(Clone, Copy, Default)]
pub struct Member {
    pub node: Node,
    /// How many shortest live ways lead from it to the chain's end.
    pub ways: f32,
}

#[derive(Clone, Copy, Default)]
pub struct Ball {
    pub chain: u32,
    /// Its members are nearest first. Those from `rim` to `end` are the furthest.
    pub start: u32,
    pub rim: u32,
    pub end: u32,
    /// How many of the first could save the chain's end.
    pub rescuers: u32,
    /// The chance that no seed points to a member that is nearer than the chain's first node.
    pub spared: f32,
    /// It is dropped once `spared` falls to this.
    pub cutoff: f32,
    /// What it counts for, from 0 to 1.
    pub weight: f32,
}

#[derive(Default)]
pub struct Balls {
    pub list: Vec<Ball>,
    /// This and `rims` have unused room at their ends.
    pub members: Vec<Member>,
    /// All balls' furthest members again, in a row, and the arcs into each.
    pub rims: Vec<Member>,
    pub inboxes: Vec<Inbox>,
    /// How many balls have been grown further, and how many of the `rims` are theirs.
    pub grown: (usize, usize),
}

impl Balls {
    /// Makes a ball of each chain's end alone.
    #[inline(always)]
    pub fn start(&mut self, scenario: &Scenario, wave: Wave, skips: &mut Skips) {
        self.members.clear();
        self.members.extend(wave.chains.iter().map(|chain| Member { node: chain[wave.steps - 1], ways: 1.0 }));
        self.rims.clone_from(&self.members);
        let rescuers = u32::from(wave.rescuing_hops > 0);
        self.list.clear();
        self.list.extend((0..wave.chains.len() as u32).map(|at| {
            let cutoff = skips.uniform() as f32 * ALWAYS_KEPT;
            Ball { chain: at, start: at, rim: at, end: at + 1, rescuers, spared: 1.0, cutoff, weight: 1.0 }
        }));
        self.look_up_inboxes(scenario, wave.chains.len());
    }

    /// Gets ready to be grown, with the first so many of the `rims` in use.
    #[inline(always)]
    pub fn look_up_inboxes(&mut self, scenario: &Scenario, rims: usize) {
        let incoming = scenario.graph.incoming();
        let ceilings = scenario.graph.ceilings();
        self.inboxes.clear();
        self.inboxes.extend(self.rims[..rims].iter().map(|member| Inbox::of(incoming, ceilings, member.node)));
        self.grown = (0, 0);
    }

    #[inline(always)]
    pub fn rescuers(&self, ball: &Ball) -> &[Member] {
        &self.members[ball.start as usize..][..ball.rescuers as usize]
    }
}
