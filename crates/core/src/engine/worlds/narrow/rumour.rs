//! The rumour's spread when nothing opposes it. Everything else in a block is computed against this.

use super::frontier::Frontier;
use super::timeline::{Arrival, Timeline};
use crate::engine::question::Growth;
use crate::engine::worlds::block::Block;
use crate::engine::worlds::coins::Worlds;
use crate::graph::Node;

/// With no deadline a node may arrive at another step in each world, so more than this many are worth reporting.
const MANY_ARRIVALS: usize = 1 << 16;

/// A plan has arrivals too, though usually fewer than the rumour.
const BYTES_PER_ARRIVAL: usize = size_of::<Arrival>() * 3 / 2;

pub struct Rumour {
    timeline: Timeline,
    frontier: Frontier,
    seed_count: usize,
}

impl Rumour {
    pub fn new(node_count: usize) -> Self {
        Self { timeline: Timeline::new(node_count), frontier: Frontier::new(node_count), seed_count: 0 }
    }

    /// Forgets the previous block and spreads from the negative seeds to the deadline.
    pub fn spread(&mut self, block: &Block) {
        let Self { timeline, frontier, seed_count } = self;
        timeline.clear();
        frontier.front.clear();
        *seed_count = block.scenario.negative_seeds.len();
        for &seed in &block.scenario.negative_seeds {
            timeline.push(seed, 0, block.worlds);
            frontier.front.push((seed, block.worlds));
        }
        let mut step = 0;
        while step + 1 < block.scenario.deadline && !frontier.front.is_empty() {
            step += 1;
            let coming = timeline.arrivals().len() + frontier.front.len();
            if coming > MANY_ARRIVALS {
                // The list doubles, and while it is copied it takes all of its new size at once.
                (block.control.on_growth)(Growth::Cascade(BYTES_PER_ARRIVAL * coming.next_power_of_two()));
                if block.control.is_canceled() {
                    return;
                }
            }
            frontier.advance(block, |node, hit| {
                let turned = hit & !timeline.ever(node);
                if turned != 0 {
                    timeline.push(node, step, turned);
                }
                turned
            });
        }
        frontier.advance(block, |node, hit| {
            let turned = hit & !timeline.ever(node);
            if turned != 0 {
                timeline.push_last(node, block.scenario.deadline, turned);
            }
            0
        });
    }

    /// The worlds in which the rumour reaches the node.
    #[inline]
    pub fn reaches(&self, node: Node) -> Worlds {
        self.timeline.ever(node)
    }

    /// The worlds in which it does so at `step`.
    #[inline]
    pub fn at(&self, block: &Block, node: Node, step: u32) -> Worlds {
        if step == block.scenario.deadline {
            self.reaches(node) & !self.timeline.before_last(node)
        } else {
            self.timeline.at(node, step)
        }
    }

    /// The arrivals at nodes other than the seeds, in order of step.
    pub fn arrivals(&self) -> &[Arrival] {
        &self.timeline.arrivals()[self.seed_count..]
    }

    pub fn last_step(&self) -> u32 {
        self.arrivals().last().map_or(0, |arrival| arrival.step)
    }

    /// The worlds in which a plan that comes to the node at `step` is too late, whatever the node's priorities.
    #[inline]
    pub fn has_taken(&self, block: &Block, node: Node, step: u32) -> Worlds {
        let wins_ties = block.scenario.plan_loses_ties();
        let step = if wins_ties { step } else { step.saturating_sub(1) };
        match block.scenario.deadline.saturating_sub(step) {
            0 => self.reaches(node),
            1 => self.timeline.before_last(node),
            _ => self.timeline.by(node, step),
        }
    }
}
