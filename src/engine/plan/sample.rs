//! The sets of all blocks drawn so far, and the shortlist of nodes whose overlaps are tracked.
//!
//! A node that joins the shortlist late has no overlaps on record for the earlier blocks, so its saving there
//! counts as its own alone. That can only overstate what a plan covers, which keeps the upper bound valid.

use std::ops::ControlFlow;

use crate::engine::cover::{Cover, Sets, Slot};
use crate::engine::question::{
    Allowance, Canceled, Control, Phase, Scenario, Scratch, Stream, Sweep, WORLDS_PER_BLOCK,
};
use crate::engine::score::overlooked;
use crate::engine::worlds::{Block, Brief, Focus, Sampler, SetKind};
use crate::graph::Node;

pub struct Sample<'a> {
    pub scenario: &'a Scenario<'a>,
    pub allowance: &'a Allowance,
    candidates: Option<Vec<Node>>,
    /// The nodes whose absence from the sample would matter.
    notable: Vec<Node>,
    samplers: Scratch<'a, Sampler>,
    focus: Focus,
    /// What the plan in focus saves, summed over the worlds.
    pub saved: f64,
    pub blocks: usize,
    pub work: u64,
    pub is_full: bool,
    /// For each node, the sum and the sum of squares of what it saves alone in each block.
    singles: Vec<[f64; 2]>,
    saviours: Vec<Node>,
    was_reached: Vec<bool>,
    shared: Sets,
    shortlist: Vec<Node>,
    /// For each node, 1 + its place on the shortlist, or 0.
    slots: Vec<u32>,
    /// For each shortlisted node, what it had saved before its overlaps were tracked.
    untracked: Vec<f64>,
}

impl<'a> Sample<'a> {
    pub fn new(scenario: &'a Scenario<'a>, allowance: &'a Allowance) -> Self {
        let node_count = scenario.graph.node_count();
        let candidates = allowance.candidates.as_ref().map(|candidates| {
            let mut admitted: Vec<Node> =
                candidates.iter().copied().filter(|&node| allowance.admits(scenario, node)).collect();
            admitted.sort_unstable();
            admitted
        });
        let has_candidates = candidates.is_some();
        Self {
            scenario,
            allowance,
            candidates,
            notable: scenario.graph.loudest().iter().copied().chain(scenario.values.above_default()).collect(),
            samplers: Scratch::new(move || Sampler::new(scenario, has_candidates)),
            focus: Focus::default(),
            saved: 0.0,
            blocks: 0,
            work: 0,
            is_full: false,
            singles: vec![[0.0; 2]; node_count],
            saviours: Vec::new(),
            was_reached: vec![false; node_count],
            shared: Sets::default(),
            shortlist: Vec::new(),
            slots: vec![0; node_count],
            untracked: Vec::new(),
        }
    }

    /// Draws blocks until there are `blocks` of them, or time or memory runs out.
    pub fn grow(&mut self, control: &Control, blocks: usize) -> Result<(), Canceled> {
        let Self {
            scenario,
            was_reached,
            singles,
            saviours,
            shared,
            slots,
            candidates,
            notable,
            work,
            is_full,
            focus,
            saved: total,
            ..
        } = self;
        let sweep = Sweep { phase: Some(Phase::Sampling), items: self.blocks..blocks, at_least: 2 };
        let (brief, mut count) = (Brief { focus, slots, candidates: candidates.as_deref(), notable }, self.blocks);
        self.blocks += control.sweep(
            sweep,
            &self.samplers,
            |sampler, index| {
                let block = Block::new(scenario, control, Stream::Choosing, index);
                control.kernel.counting_bits(
                    #[inline(always)]
                    || sampler.draw(&block, index, brief),
                )
            },
            |drawn| {
                for (node, saved) in drawn.singles {
                    let [sum, squares] = &mut singles[node as usize];
                    if *sum == 0.0 {
                        saviours.push(node);
                    }
                    *sum += saved;
                    *squares += saved * saved;
                }
                drawn.notable.into_iter().for_each(|node| was_reached[node as usize] = true);
                shared.absorb(&drawn.shared);
                *total += drawn.saved;
                *work += drawn.work;
                count += 1;
                *is_full = count > 1 && shared.outgrows(control.memory);
                if *is_full { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            },
        )?;
        Ok(())
    }

    /// Forgets the blocks and keeps the shortlist, so that they can be drawn again with all its overlaps.
    pub fn restart(&mut self) {
        self.saviours.drain(..).for_each(|node| self.singles[node as usize] = [0.0; 2]);
        self.untracked.fill(0.0);
        (self.shared, self.blocks, self.work, self.is_full, self.saved) = (Sets::default(), 0, 0, false, 0.0);
    }

    /// Draws the coming blocks' sets round a plan.
    pub fn focus_on(&mut self, kind: SetKind, plan: &[Node], rivals: &[(Node, u8)]) {
        self.focus = Focus::new(kind, self.slots.len(), plan, rivals);
    }

    /// The node's place on the shortlist, to which it is added if need be.
    pub fn enlist(&mut self, node: Node) -> Slot {
        if self.slots[node as usize] == 0 {
            self.shortlist.push(node);
            self.untracked.push(self.single(node));
            self.slots[node as usize] = self.shortlist.len() as u32;
        }
        self.slots[node as usize] - 1
    }

    /// Frees the samplers' working memory, which on a large graph is more than the graph's own.
    pub fn rest(&mut self) {
        self.samplers.idle().clear();
    }

    /// What a plan might save in cascades that no block has shown, summed over the worlds.
    pub fn overlooked(&self, risk: f64) -> f64 {
        overlooked(self.scenario, self.worlds(), risk, |node| self.was_reached[node as usize]) * self.worlds()
    }

    pub fn is_certain(&self) -> bool {
        self.scenario.is_certain()
    }

    pub fn worlds(&self) -> f64 {
        (self.blocks * WORLDS_PER_BLOCK) as f64
    }

    pub fn bytes(&self) -> usize {
        self.shared.bytes()
    }

    /// The nodes that are in any set.
    pub fn saviours(&self) -> &[Node] {
        &self.saviours
    }

    pub fn shortlist(&self) -> &[Node] {
        &self.shortlist
    }

    pub fn nodes_of(&self, slots: &[Slot]) -> Vec<Node> {
        slots.iter().map(|&slot| self.shortlist[slot as usize]).collect()
    }

    /// The choice among the shortlisted nodes. Weights are sums over the worlds.
    pub fn cover(&self) -> Cover<'_> {
        let singles = self.shortlist.iter().map(|&node| self.single(node)).collect();
        Cover::new(&self.shared, singles, self.costs(), self.allowance.spendable())
    }

    pub fn costs(&self) -> Vec<f64> {
        self.shortlist.iter().map(|&node| self.allowance.cost(node)).collect()
    }

    pub fn budget(&self) -> f64 {
        self.allowance.spendable()
    }

    /// The weight of the node's sets, summed over the worlds.
    pub fn single(&self, node: Node) -> f64 {
        self.singles[node as usize][0]
    }

    /// The same for each unit of its cost.
    pub fn rate(&self, node: Node) -> f64 {
        self.single(node) / self.allowance.cost(node)
    }

    /// The variance of [`Self::single`].
    pub fn variance(&self, node: Node) -> f64 {
        let ([sum, squares], blocks) = (self.singles[node as usize], self.blocks as f64);
        ((squares - sum * sum / blocks) * blocks / (blocks - 1.0)).max(0.0)
    }

    pub fn untracked(&self, slot: Slot) -> f64 {
        self.untracked[slot as usize]
    }

    /// The saving per cost at which the budget would run out if no savings overlapped.
    pub fn price_without_overlap(&self) -> f64 {
        let cost = |node| self.allowance.cost(node);
        let mut offers: Vec<(f64, Node)> = self.saviours.iter().map(|&node| (self.rate(node), node)).collect();
        let (mut left, mut rest, mut batch) = (self.budget(), &mut offers[..], 256);
        // Only the top of the list is needed, so it is put in order a growing batch at a time.
        while !rest.is_empty() {
            let best_first = |a: &(f64, Node), b: &(f64, Node)| b.0.total_cmp(&a.0).then(a.1.cmp(&b.1));
            let count = batch.min(rest.len());
            rest.select_nth_unstable_by(count - 1, best_first);
            let (top, others) = rest.split_at_mut(count);
            top.sort_unstable_by(best_first);
            for &(rate, node) in top.iter().filter(|offer| self.allowance.admits(self.scenario, offer.1)) {
                left -= cost(node);
                if left < 0.0 {
                    return rate;
                }
            }
            (rest, batch) = (others, batch * 8);
        }
        0.0
    }

    /// Shortlists every node whose saving per cost, raised by `optimism` standard errors, reaches `price`.
    /// Returns the highest such rate among the nodes that are left out.
    pub fn shortlist_from(&mut self, price: f64, optimism: f64) -> f64 {
        let mut best_left_out = 0.0;
        for index in 0..self.saviours.len() {
            let node = self.saviours[index];
            let rate = (self.single(node) + optimism * self.variance(node).sqrt()) / self.allowance.cost(node);
            if rate > best_left_out && self.slots[node as usize] == 0 && self.allowance.admits(self.scenario, node) {
                if rate >= price {
                    self.enlist(node);
                } else {
                    best_left_out = rate;
                }
            }
        }
        best_left_out
    }
}
