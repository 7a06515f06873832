//! The spread of a correction that is as catchy as the rumour.
//!
//! A node that turns negative despite a plan does so at the very step at which it would have with no plan. So the
//! two campaigns need not be played together: the correction spreads alone, and stops wherever the unchecked rumour
//! comes first. A plan then costs only its own cascade. Seeds can also be added one at a time, each going only
//! where it comes sooner than those before it, which yields every seed's gain in about one pass.

use super::frontier::Frontier;
use super::rumour::Rumour;
use super::senders::Senders;
use super::timeline::Timeline;
use crate::engine::question::TieBreak;
use crate::engine::worlds::block::Block;
use crate::engine::worlds::coins::Worlds;
use crate::graph::Node;

pub struct Correction {
    plan: Timeline,
    /// The seed on trial.
    trial: Timeline,
    frontier: Frontier,
    senders: Senders,
}

impl Correction {
    pub fn new(node_count: usize) -> Self {
        let plan = Timeline::new(node_count);
        let trial = Timeline::new(node_count);
        Self { plan, trial, frontier: Frontier::new(node_count), senders: Senders::new(node_count) }
    }

    /// Starts again with an empty plan, for this block or another.
    pub fn clear(&mut self) {
        self.plan.clear();
        self.senders.clear();
    }

    /// The worlds in which the node turns positive.
    pub fn holds(&self, node: Node) -> Worlds {
        self.plan.ever(node)
    }

    /// Adds seeds to the plan, and returns the value that they save beyond it, summed over the worlds.
    pub fn add(&mut self, block: &Block, rumour: &Rumour, seeds: &[Node]) -> f64 {
        let Self { plan, frontier, senders, .. } = self;
        Contest { block, rumour, senders, own: plan, earlier: None, saved: 0.0 }.run(frontier, seeds)
    }

    /// What [`Self::add`] would return, leaving the plan as it is.
    pub fn try_adding(&mut self, block: &Block, rumour: &Rumour, seed: Node) -> f64 {
        let Self { plan, trial, frontier, senders } = self;
        trial.clear();
        Contest { block, rumour, senders, own: trial, earlier: Some(plan), saved: 0.0 }.run(frontier, &[seed])
    }
}

struct Contest<'a> {
    block: &'a Block<'a>,
    rumour: &'a Rumour,
    senders: &'a mut Senders,
    own: &'a mut Timeline,
    earlier: Option<&'a Timeline>,
    saved: f64,
}

impl Contest<'_> {
    fn run(mut self, frontier: &mut Frontier, seeds: &[Node]) -> f64 {
        let block = self.block;
        let mut step = self.block.scenario.delay;
        frontier.front.clear();
        for &seed in seeds {
            let turned = self.open(seed, step, block.worlds);
            self.turn(seed, step, turned);
            frontier.front.push((seed, turned));
        }
        let is_fixed = matches!(block.scenario.tie_break, TieBreak::Fixed(_));
        // A correction that loses ties can save nobody in the rumour's last step, which is usually the largest.
        let last_step = self.rumour.last_step().saturating_sub(block.scenario.plan_loses_ties().into());
        while step < last_step && !frontier.front.is_empty() {
            step += 1;
            let won = |contest: &mut Self, node, open: Worlds| match is_fixed && open != 0 {
                true => open & !contest.lost_ties(node, step, open & contest.rumour.at(block, node, step)),
                false => open,
            };
            if step < last_step {
                frontier.advance(block, |node, hit| {
                    let open = self.open(node, step, hit);
                    let turned = won(&mut self, node, open);
                    self.turn(node, step, turned);
                    turned
                });
            } else {
                // Nothing spreads after this, so all that matters is the rumour's nodes that the plan does not yet
                // hold.
                frontier.advance(block, |node, hit| {
                    let at_risk = hit & self.rumour.reaches(node);
                    if at_risk != 0 {
                        let open = at_risk & !self.held(node) & !self.rumour.has_taken(block, node, step);
                        let turned = won(&mut self, node, open);
                        if turned != 0 {
                            self.saved += block.value(node, turned);
                            self.own.push_last(node, step, turned);
                        }
                    }
                    0
                });
            }
        }
        self.saved
    }

    /// Those of `worlds` in which neither side has the node by this step.
    #[inline(always)]
    fn open(&self, node: Node, step: u32, mut worlds: Worlds) -> Worlds {
        if worlds & self.rumour.reaches(node) != 0 {
            worlds &= !self.rumour.has_taken(self.block, node, step);
        }
        for timeline in [Some(&*self.own), self.earlier].into_iter().flatten() {
            if worlds != 0 && worlds & timeline.ever(node) != 0 {
                worlds &= !timeline.by(node, step);
            }
        }
        worlds
    }

    #[inline]
    fn held(&self, node: Node) -> Worlds {
        self.own.ever(node) | self.earlier.map_or(0, |plan| plan.ever(node))
    }

    #[inline]
    fn turn(&mut self, node: Node, step: u32, worlds: Worlds) {
        if worlds != 0 {
            self.saved += self.block.value(node, worlds & !self.held(node) & self.rumour.reaches(node));
            self.own.merge(node, step, worlds);
        }
    }

    /// Those of the `tied` worlds in which the first sender to succeed, in order of priority, is negative.
    fn lost_ties(&mut self, node: Node, step: u32, mut tied: Worlds) -> Worlds {
        let mut lost = 0;
        if tied != 0 {
            let (senders, live) = self.senders.of(self.block, node);
            for (&sender, &live) in senders.iter().zip(live) {
                if live & tied != 0 {
                    tied &= !(live & self.own.at(sender, step - 1));
                    lost |= tied & live & self.rumour.at(self.block, sender, step - 1);
                    tied &= !lost;
                }
                if tied == 0 {
                    break;
                }
            }
        }
        lost
    }
}
