//! Block times: when a suspension or a weak correction closes each node to the rumour.
//!
//! The two sides need not be played together. Every arc that the correction can cross, the rumour can cross too. So
//! wherever the correction would get by some step if nothing opposed it, one side or the other has got by then, and
//! a rumour that comes later finds the node taken. The correction therefore spreads alone, once, and its arrival at a
//! node is that node's *block time*. A suspension is a correction that crosses no arc.

use super::frontier::Frontier;
use super::neighbours::Neighbours;
use super::timeline::Timeline;
use crate::engine::question::TieBreak;
use crate::engine::worlds::block::Block;
use crate::engine::worlds::coins::Worlds;
use crate::graph::Node;

pub struct BlockTimes {
    closings: Timeline,
    /// The closings in the order of recording, so that they can be taken back.
    journal: Vec<(Node, u32, Worlds)>,
    /// Where each addition starts in the journal.
    additions: Vec<usize>,
    frontier: Frontier,
    rumour_senders: Neighbours,
    correction_senders: Neighbours,
}

impl BlockTimes {
    pub fn new(node_count: usize) -> Self {
        Self {
            closings: Timeline::new(node_count),
            journal: Vec::new(),
            additions: Vec::new(),
            frontier: Frontier::new(node_count),
            rumour_senders: Neighbours::senders(node_count),
            correction_senders: Neighbours::senders(node_count),
        }
    }

    /// Starts again with an empty plan, for this block or another.
    pub fn clear(&mut self) {
        self.closings.clear();
        self.journal.clear();
        self.additions.clear();
        self.rumour_senders.clear();
        self.correction_senders.clear();
    }

    /// Adds seeds to the plan. They go only where they come sooner than those before them.
    pub fn add(&mut self, block: &Block, seeds: &[Node]) {
        let Self { closings, journal, additions, frontier, .. } = self;
        let scenario = block.scenario;
        additions.push(journal.len());
        let is_fixed = matches!(scenario.tie_break, TieBreak::Fixed(_));
        let mut close = |node, step, hit: Worlds| {
            let sooner = hit & !closings.by(node, step);
            if sooner != 0 {
                closings.merge(node, step, sooner);
            }
            // Under fixed ties a sender can decide a tie without coming any sooner.
            if sooner != 0 || is_fixed {
                journal.push((node, step, sooner));
            }
            sooner
        };
        let mut step = scenario.delay;
        frontier.front.clear();
        frontier.front.extend(seeds.iter().map(|&seed| (seed, close(seed, step, block.worlds))));
        let last_step = scenario.deadline - u32::from(scenario.plan_loses_ties());
        while scenario.plan_spreads() && step < last_step && !frontier.front.is_empty() {
            step += 1;
            frontier.advance(&block.for_correction(), |node, hit| close(node, step, hit));
        }
    }

    /// Takes the last addition back, and tells of each node that may now close later.
    pub fn take_back(&mut self, mut reopened: impl FnMut(Node)) {
        let start = self.additions.pop().unwrap_or(0);
        for (node, step, worlds) in self.journal.drain(start..) {
            self.closings.retract(node, step, worlds);
            reopened(node);
        }
    }

    /// The worlds in which the node closes at some step.
    pub fn ever_closed(&self, node: Node) -> Worlds {
        self.closings.ever(node)
    }

    /// Those of the `hit` worlds in which a rumour that comes to the node at `step` is turned away.
    /// `rumour` must be complete up to the step before.
    #[inline]
    pub fn turn_away(&mut self, block: &Block, rumour: &Timeline, node: Node, step: u32, hit: Worlds) -> Worlds {
        if hit & self.closings.ever(node) == 0 {
            return 0;
        }
        let scenario = block.scenario;
        // A negative seed that is suspended from the start never speaks, whoever wins ties.
        let Some(before) = step.checked_sub(1) else { return hit & self.closings.by(node, 0) };
        hit & match scenario.tie_break {
            TieBreak::Negative => self.closings.by(node, before),
            TieBreak::Fixed(_) if step > scenario.delay => {
                let closed = self.closings.by(node, before);
                closed | self.won_ties(block, rumour, node, before, hit & !closed & self.closings.at(node, step))
            }
            _ => self.closings.by(node, step),
        }
    }

    /// Those of the `tied` worlds in which the first sender to succeed, in order of priority, is positive.
    fn won_ties(&mut self, block: &Block, rumour: &Timeline, node: Node, sent_at: u32, mut tied: Worlds) -> Worlds {
        if tied == 0 {
            return 0;
        }
        let (senders, live) = self.rumour_senders.of(block, node);
        // The correction's senders are some of the rumour's, in the same order.
        let (weak_senders, weak_live) = self.correction_senders.of(&block.for_correction(), node);
        let mut weak_arcs = weak_senders.iter().zip(weak_live).peekable();
        let mut won = 0;
        for (&sender, &live) in senders.iter().zip(live) {
            tied &= !(live & rumour.by(sender, sent_at));
            if let Some((_, &weak_live)) = weak_arcs.next_if(|arc| *arc.0 == sender) {
                won |= tied & weak_live & self.closings.by(sender, sent_at);
            }
            tied &= !won;
            if tied == 0 {
                break;
            }
        }
        won
    }
}
