//! A batch of reverse searches that have all been grown equally far upstream.

use crate::engine::question::{Scenario, TieBreak};
use crate::engine::worlds::coins::{Inbox, Skips};
use crate::engine::worlds::importance::live_paths::MOST_STEPS;
use crate::graph::Node;

/// A reverse search that is less likely than this to hold no shorter way is dropped at random, and the rest count for
/// more.
pub const ALWAYS_KEPT: f32 = 0.5;

/// The nodes that turn in each step. Those beyond the live path's end mean nothing.
pub type LivePath = [Node; MOST_STEPS];

/// Live paths of one length.
#[derive(Clone, Copy)]
pub struct Batch<'a> {
    pub live_paths: &'a [LivePath],
    pub steps: usize,
    /// A node fewer hops than this upstream of a live path's end could save it.
    pub rr_hops: usize,
}

impl<'a> Batch<'a> {
    pub fn new(scenario: &Scenario, live_paths: &'a [LivePath], steps: usize) -> Self {
        let with_ties = steps + usize::from(matches!(scenario.tie_break, TieBreak::Positive));
        Self { live_paths, steps, rr_hops: with_ties.saturating_sub(scenario.delay as usize) }
    }

    /// How many hops upstream its reverse searches must go.
    pub fn radius(&self) -> usize {
        self.steps.max(self.rr_hops) - 1
    }

    /// The node of a reverse search's live path that is so many hops upstream. Beyond the live path's start, it is the
    /// first node.
    #[inline(always)]
    pub fn link(&self, reverse_search: &ReverseSearch, hops: usize) -> Node {
        self.live_paths[reverse_search.live_path as usize][(self.steps - 1).saturating_sub(hops)]
    }
}

#[derive(Clone, Copy, Default)]
pub struct Member {
    pub node: Node,
    /// How many shortest live ways lead from it to the live path's end.
    pub ways: f32,
}

#[derive(Clone, Copy, Default)]
pub struct ReverseSearch {
    pub live_path: u32,
    /// Its members are nearest first. Those from `rim` to `end` are the furthest.
    pub start: u32,
    pub rim: u32,
    pub end: u32,
    /// How many of the first could save the live path's end.
    pub rr_set: u32,
    /// The chance that no seed points to a member that is nearer than the live path's first node.
    pub spared: f32,
    /// It is dropped once `spared` falls to this.
    pub cutoff: f32,
    /// What it counts for, from 0 to 1.
    pub weight: f32,
}

#[derive(Default)]
pub struct ReverseSearches {
    pub list: Vec<ReverseSearch>,
    /// This and `rims` have unused room at their ends.
    pub members: Vec<Member>,
    /// All reverse searches' furthest members again, in a row, and the arcs into each.
    pub rims: Vec<Member>,
    pub inboxes: Vec<Inbox>,
    /// How many reverse searches have been grown further, and how many of the `rims` are theirs.
    pub grown_searches: usize,
    pub grown_rims: usize,
}

impl ReverseSearches {
    /// Makes a reverse search of each live path's end alone.
    #[inline(always)]
    pub fn start(&mut self, scenario: &Scenario, batch: Batch, skips: &mut Skips) {
        self.members.clear();
        self.members
            .extend(batch.live_paths.iter().map(|live_path| Member { node: live_path[batch.steps - 1], ways: 1.0 }));
        self.rims.clone_from(&self.members);
        let rr_set = u32::from(batch.rr_hops > 0);
        self.list.clear();
        self.list.extend((0..batch.live_paths.len() as u32).map(|at| {
            let cutoff = skips.uniform() as f32 * ALWAYS_KEPT;
            ReverseSearch { live_path: at, start: at, rim: at, end: at + 1, rr_set, spared: 1.0, cutoff, weight: 1.0 }
        }));
        self.look_up_inboxes(scenario, batch.live_paths.len());
    }

    /// Gets ready to be grown, with the first so many of the `rims` in use.
    #[inline(always)]
    pub fn look_up_inboxes(&mut self, scenario: &Scenario, rims: usize) {
        let incoming = scenario.graph.incoming();
        let ceilings = scenario.graph.ceilings();
        self.inboxes.clear();
        self.inboxes.extend(self.rims[..rims].iter().map(|member| Inbox::of(incoming, ceilings, member.node)));
        self.grown_searches = 0;
        self.grown_rims = 0;
    }

    #[inline(always)]
    pub fn rr_set(&self, reverse_search: &ReverseSearch) -> &[Member] {
        &self.members[reverse_search.start as usize..][..reverse_search.rr_set as usize]
    }
}
