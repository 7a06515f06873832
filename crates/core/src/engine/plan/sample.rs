//! The sets of all blocks drawn so far, and the shortlist of nodes whose overlaps are tracked.
//!
//! A node that joins the shortlist late has no overlaps on record for the earlier blocks, so its saving there
//! counts as its own alone. That can only overstate what a plan covers, which keeps the upper bound valid.

use std::ops::{ControlFlow, Range};

use crate::engine::certify::surprise;
use crate::engine::cover::{Cover, Sets, Slot};
use crate::engine::question::{Allowance, Canceled, Control, Phase, Scenario, Scratch, Stream, Sweep};
use crate::engine::score::{Runs, Scorer, Scores, overlooked, score_by_importance};
use crate::engine::worlds::{
    Block, Incumbent, LivePaths, NodeSet, Played, Sampler, SamplingParameters, Scoring, SetKind,
};
use crate::graph::{Node, best_first};

/// Playing a world costs less than drawing its sets.
const SCORED_PER_PLAYED: usize = 2;

/// A longer shortlist at most doubles at a time, since no time limit can cut a pass over it short.
pub const LONG_SHORTLIST: usize = 1 << 15;

const USUAL_BLOCK_SIZE: usize = 2_000_000;

pub struct Sample<'a> {
    pub scenario: &'a Scenario<'a>,
    pub allowance: &'a Allowance,
    /// With them the blocks are of importance samples, and otherwise of whole worlds.
    pub live_paths: Option<&'a LivePaths>,
    /// See [`SamplingParameters::block_size`].
    pub block_size: usize,
    candidates: Option<Vec<Node>>,
    /// The nodes whose absence from the sample would matter.
    notable: NodeSet,
    samplers: Scratch<'a, Sampler<'a>>,
    incumbent: Incumbent,
    /// What the incumbent saves, summed over the worlds.
    pub saved: f64,
    pub blocks: usize,
    /// The number of the next block. One that was cut short is not drawn again.
    next_block: usize,
    worlds: f64,
    /// These two are the sum and the greatest of what each block says in `Drawn`.
    played: usize,
    heaviest: f64,
    pub work: u64,
    pub is_full: bool,
    /// For each node, the sum and the sum of squares of what it saves alone in each block, as far as that is sampled.
    singles: Vec<[f64; 2]>,
    set_members: Vec<Node>,
    was_reached: NodeSet,
    shared: Sets,
    shortlist: Vec<Node>,
    /// For each node, 1 + its place on the shortlist, or 0.
    slots: Vec<u32>,
    /// For each shortlisted node, what it had saved before its overlaps were tracked.
    untracked: Vec<f64>,
}

impl<'a> Sample<'a> {
    pub fn new(scenario: &'a Scenario<'a>, allowance: &'a Allowance, live_paths: Option<&'a LivePaths>) -> Self {
        let node_count = scenario.graph.node_count();
        let candidates = allowance.candidates.as_ref().map(|candidates| {
            let mut admitted: Vec<Node> =
                candidates.iter().copied().filter(|&node| allowance.admits(scenario, node)).collect();
            admitted.sort_unstable();
            admitted
        });
        let mut sample = Self {
            scenario,
            allowance,
            live_paths,
            block_size: USUAL_BLOCK_SIZE,
            candidates,
            notable: scenario.graph.loudest().iter().copied().chain(scenario.values.above_default()).collect(),
            samplers: Scratch::new(move || Sampler::new(scenario, live_paths)),
            incumbent: Incumbent::default(),
            saved: 0.0,
            blocks: 0,
            next_block: 0,
            worlds: 0.0,
            played: 0,
            heaviest: 0.0,
            work: 0,
            is_full: false,
            singles: vec![[0.0; 2]; node_count],
            set_members: Vec::new(),
            was_reached: NodeSet::default(),
            shared: Sets::default(),
            shortlist: Vec::new(),
            slots: vec![0; node_count],
            untracked: Vec::new(),
        };
        sample.restart();
        sample
    }

    /// Draws blocks until there are `blocks` of them, or time or memory runs out.
    pub fn grow(&mut self, control: &Control, blocks: usize) -> Result<(), Canceled> {
        self.draw(control, blocks, None, &mut |_| ())
    }

    /// The same, and scores a plan on the new blocks, which must be of importance samples.
    pub fn grow_and_score(
        &mut self,
        control: &Control,
        blocks: usize,
        scoring: &Scoring,
        scores: &mut Scores,
    ) -> Result<(), Canceled> {
        self.draw(control, blocks, Some(scoring), &mut |played| _ = scores.add(played))
    }

    fn draw(
        &mut self,
        control: &Control,
        blocks: usize,
        scoring: Option<&Scoring>,
        mut on_scored: &mut (dyn FnMut(Played) + Send),
    ) -> Result<(), Canceled> {
        let scenario = self.scenario;
        let live_paths = self.live_paths;
        let items = self.next_block..self.next_block + blocks.saturating_sub(self.blocks);
        let phase = if scoring.is_some() { Phase::Scoring } else { Phase::Sampling };
        let sweep = Sweep { phase: Some(phase), items, at_least: 2usize.saturating_sub(self.blocks) };
        let parameters = SamplingParameters {
            incumbent: &self.incumbent,
            slots: &self.slots,
            candidates: self.candidates.as_deref(),
            notable: &self.notable,
            block_size: self.block_size,
            scoring,
        };
        self.next_block += control.sweep(
            sweep,
            &self.samplers,
            |sampler, index| {
                let block = Block::new(scenario, control, Stream::Choosing, index);
                control.simd.run(
                    #[inline(always)]
                    || sampler.draw(&block, parameters),
                )
            },
            |drawn| {
                for (node, saved) in drawn.singles {
                    let [sum, squares] = &mut self.singles[node as usize];
                    if *sum == 0.0 && live_paths.is_none_or(|live_paths| live_paths.surely_saved(scenario, node) == 0.0)
                    {
                        self.set_members.push(node);
                    }
                    *sum += saved;
                    *squares += saved * saved;
                }
                drawn.notable.into_iter().for_each(|node| self.was_reached.insert(node));
                drawn.scored.into_iter().for_each(&mut on_scored);
                self.shared.absorb(&drawn.shared);
                self.saved += drawn.saved;
                self.work += drawn.work;
                self.blocks += usize::from(drawn.worlds > 0.0);
                self.worlds += drawn.worlds;
                self.played += drawn.played;
                self.heaviest = self.heaviest.max(drawn.heaviest);
                control.note_samples(self.shared.bytes());
                self.is_full = self.blocks > 1 && (drawn.shared.is_full() || self.shared.outgrows(control.memory));
                if self.is_full || drawn.worlds == 0.0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            },
        )?;
        Ok(())
    }

    /// Scores a plan, with its gains, on blocks of the same kind as the sample's.
    pub fn score(&mut self, control: &Control, plan: &[Node], blocks: Range<usize>) -> Result<Scores, Canceled> {
        self.rest();
        let runs = Runs::blocks(blocks);
        match self.live_paths {
            Some(live_paths) => score_by_importance(self.scenario, live_paths, control, plan, &runs),
            None => {
                // Where one world stood for several in the sample, as few are precise enough here.
                let runs = runs.thinned_to(SCORED_PER_PLAYED * self.played.max(1) / self.blocks.max(1));
                Scorer::new(self.scenario).with_gains().with_ranges().score(control, &[plan], &runs)
            }
        }
    }

    /// Forgets the blocks and keeps the shortlist, so that they can be drawn again with all its overlaps.
    pub fn restart(&mut self) {
        self.set_members.drain(..).for_each(|node| self.singles[node as usize] = [0.0; 2]);
        if let Some(live_paths) = self.live_paths {
            self.set_members.extend(
                live_paths.first_nodes().iter().filter(|&&node| live_paths.surely_saved(self.scenario, node) > 0.0),
            );
        }
        self.untracked.fill(0.0);
        self.shared = Sets::default();
        self.blocks = 0;
        self.next_block = 0;
        self.worlds = 0.0;
        self.played = 0;
        self.heaviest = 0.0;
        self.work = 0;
        self.is_full = false;
        self.saved = 0.0;
    }

    /// Draws the coming blocks' sets round a plan.
    pub fn set_incumbent(&mut self, kind: SetKind, plan: &[Node], rivals: &[(Node, u8)]) {
        self.incumbent = Incumbent::new(kind, self.slots.len(), plan, rivals);
    }

    /// The node's place on the shortlist, to which it is added if need be.
    pub fn enlist(&mut self, node: Node) -> Slot {
        if self.slots[node as usize] == 0 {
            self.shortlist.push(node);
            self.untracked.push(self.singles[node as usize][0]);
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
        let was_reached = |node| self.was_reached.contains(node);
        match self.live_paths {
            Some(_) => self.heaviest * surprise(risk),
            None => overlooked(self.scenario, self.worlds(), risk, was_reached) * self.worlds(),
        }
    }

    pub fn is_certain(&self) -> bool {
        self.scenario.is_certain()
    }

    pub fn worlds(&self) -> f64 {
        self.worlds
    }

    pub fn bytes(&self) -> usize {
        self.shared.bytes()
    }

    /// The nodes that are in any set.
    pub fn set_members(&self) -> &[Node] {
        &self.set_members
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
    #[inline]
    pub fn single(&self, node: Node) -> f64 {
        self.singles[node as usize][0]
            + self.live_paths.map_or(0.0, |live_paths| live_paths.surely_saved(self.scenario, node) * self.worlds())
    }

    /// The same for each unit of its cost.
    pub fn rate(&self, node: Node) -> f64 {
        self.single(node) / self.allowance.cost(node)
    }

    /// The variance of [`Self::single`].
    pub fn variance(&self, node: Node) -> f64 {
        let [sum, squares] = self.singles[node as usize];
        let blocks = self.blocks as f64;
        if self.blocks < 2 {
            return squares;
        }
        ((squares - sum * sum / blocks) * blocks / (blocks - 1.0)).max(0.0)
    }

    /// See [`Findings::importance_overlap`](crate::engine::certify::Findings::importance_overlap).
    pub fn importance_overlap(&self, plan: &[Node], covered: f64) -> Option<f64> {
        let one_by_one: f64 = plan.iter().map(|&node| self.single(node)).sum();
        self.live_paths.map(|_| one_by_one / covered.max(f64::MIN_POSITIVE))
    }

    pub fn untracked(&self, slot: Slot) -> f64 {
        self.untracked[slot as usize]
    }

    /// The saving per cost at which the budget would run out if no savings overlapped.
    pub fn price_without_overlap(&self) -> f64 {
        // The shortlist is soon searched, and its price is at most that of all nodes.
        let floor = self.price_among(&self.shortlist, 0.0);
        self.price_among(&self.set_members, floor)
    }

    fn price_among(&self, nodes: &[Node], floor: f64) -> f64 {
        let cost = |node| self.allowance.cost(node);
        let offers = nodes.iter().filter(|&&node| self.single(node) >= floor * cost(node) * (1.0 - 1e-9));
        let mut offers: Vec<(Node, f64)> = offers.map(|&node| (node, self.rate(node))).collect();
        let mut left = self.budget();
        let mut rest = &mut offers[..];
        let mut batch = 256;
        // Only the top of the list is needed, so it is put in order a growing batch at a time.
        while !rest.is_empty() {
            let count = batch.min(rest.len());
            rest.select_nth_unstable_by(count - 1, best_first);
            let (top, others) = rest.split_at_mut(count);
            top.sort_unstable_by(best_first);
            for &(node, rate) in top.iter().filter(|offer| self.allowance.admits(self.scenario, offer.0)) {
                left -= cost(node);
                if left < 0.0 {
                    return rate;
                }
            }
            rest = others;
            batch *= 8;
        }
        0.0
    }

    /// Shortlists the nodes whose saving per cost, raised by `optimism` standard errors, reaches `price`. Of very many
    /// it takes only the best. Returns the highest such rate among the nodes that are left out.
    pub fn shortlist_from(&mut self, price: f64, optimism: f64) -> f64 {
        let mut best_left_out = 0.0;
        let mut offers = Vec::new();
        for &node in &self.set_members {
            let single = self.single(node);
            let cost = self.allowance.cost(node);
            // The variance is at most twice the sum of squares, which rules out most nodes without a division.
            let shortfall = best_left_out * cost - single;
            if shortfall * shortfall.abs() > 2.0 * optimism * optimism * self.singles[node as usize][1] {
                continue;
            }
            let rate = (single + optimism * self.variance(node).sqrt()) / cost;
            if rate > best_left_out && self.slots[node as usize] == 0 && self.allowance.admits(self.scenario, node) {
                if rate >= price {
                    offers.push((node, rate));
                } else {
                    best_left_out = rate;
                }
            }
        }
        let most = self.shortlist.len().max(LONG_SHORTLIST);
        if offers.len() > most {
            best_left_out = offers.select_nth_unstable_by(most, best_first).1.1;
            offers.truncate(most);
        }
        offers.into_iter().for_each(|(node, _)| _ = self.enlist(node));
        best_left_out
    }
}
