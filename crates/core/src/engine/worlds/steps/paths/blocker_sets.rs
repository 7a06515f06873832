//! The path set of a weak correction: every node from which it could get to some node of a path before the rumour.
//!
//! A plan that saves the path's end must take one of its nodes. Take the first such node: the rumour has come along
//! the path as far as the one before, so the correction must be there by the step at which the path is. The search
//! runs backwards in time from the path's end, over the correction's arcs, and takes up each node of the path at
//! its own step. So every node is met first with the most time to spare, and is searched once.

use crate::engine::question::TieBreak;
use crate::engine::worlds::block::Block;
use crate::engine::worlds::steps::neighbours::Neighbours;
use crate::engine::worlds::work::work_of_list;
use crate::graph::Node;

pub struct BlockerSets {
    senders: Neighbours,
    /// The nodes that are in the set already, or that the correction cannot use.
    is_barred: Vec<bool>,
    members: Vec<Node>,
    /// Arcs and members looked at in this block.
    pub work: u64,
}

impl BlockerSets {
    pub fn new(node_count: usize) -> Self {
        let senders = Neighbours::senders(node_count);
        Self { senders, is_barred: vec![false; node_count], members: Vec::new(), work: 0 }
    }

    /// Readies the search for another block.
    pub fn clear(&mut self) {
        self.senders.clear();
        self.work = 0;
    }

    /// Bars the nodes that turn too early to carry a correction, or opens them again when their world is done.
    pub fn bar(&mut self, nodes: &[Node], is_barred: bool) {
        nodes.iter().for_each(|&node| self.is_barred[node as usize] = is_barred);
    }

    /// `block` has the correction's coins. `path` has the node for each step, from a negative seed on.
    /// A path of dominators has gaps.
    #[inline(always)]
    pub fn members(&mut self, block: &Block, world: usize, path: &[Option<Node>]) -> &[Node] {
        let scenario = block.scenario;
        self.members.clear();
        // A node of the path passes the rumour on, and so no correction, unless it is taken before its own step.
        let too_early = path
            .iter()
            .rposition(|node| node.is_some_and(|node| self.is_barred[node as usize]))
            .map_or(0, |last| last + 1);
        path[too_early..].iter().flatten().for_each(|&node| self.is_barred[node as usize] = true);

        // Each round adds the nodes that must be positive by `step`, and need not be any sooner.
        let mut level_start = 0;
        let lead = usize::from(!matches!(scenario.tie_break, TieBreak::Positive));
        for step in (scenario.delay as usize..path.len()).rev() {
            for index in std::mem::replace(&mut level_start, self.members.len())..self.members.len() {
                self.admit_senders(block, world, self.members[index], |_| true);
            }
            let Some(&Some(node)) = path.get(step + lead).filter(|_| step + lead >= too_early) else { continue };
            self.members.push(node);
            if let (TieBreak::Fixed(priority), Some(before)) = (&scenario.tie_break, path[step]) {
                // A tie will do for the senders that the node heeds before the path's.
                let rank = |sender| priority.rank(scenario.graph, node, sender);
                self.admit_senders(block, world, node, |sender| rank(sender) < rank(before));
            }
        }
        // Under fixed ties, a chosen node holds against a rumour that comes in the very step of the delay.
        if matches!(scenario.tie_break, TieBreak::Fixed(_)) && scenario.delay as usize >= too_early {
            self.members.extend(path.get(scenario.delay as usize).copied().flatten());
        }
        self.members
            .iter()
            .chain(path[too_early..].iter().flatten())
            .for_each(|&node| self.is_barred[node as usize] = false);
        &self.members
    }

    #[inline(always)]
    fn admit_senders(&mut self, block: &Block, world: usize, receiver: Node, is_in_time: impl Fn(Node) -> bool) {
        let arcs = self.senders.of(block, receiver);
        self.work += work_of_list(arcs.0.len());
        block.coins.simd.for_each_live(arcs, world, |sender| {
            if is_in_time(sender) && !std::mem::replace(&mut self.is_barred[sender as usize], true) {
                self.members.push(sender);
            }
        });
    }
}
