//! Plays the unchecked rumour and some plans on one block.

use super::detours::Detours;
use super::hops::{Hops, Way, World};
use crate::engine::question::{PERIODS, Scenario, WAIT};
use crate::engine::worlds::block::Block;
use crate::engine::worlds::coins::each_bit;
use crate::engine::worlds::played::{Played, Tally};
use crate::graph::Node;

pub struct ClockPlayer {
    hops: Hops,
    detours: Detours,
}

impl ClockPlayer {
    pub fn new(scenario: &Scenario) -> Self {
        Self { hops: Hops::new(Way::Rumour, scenario.graph.node_count()), detours: Detours::new(scenario) }
    }

    #[inline(always)]
    pub fn play(&mut self, block: &Block, plans: &[&[Node]], wants_gains: bool, tally: &mut Tally) -> Played {
        let (Self { hops, detours }, values) = (self, &block.scenario.values);
        hops.clear();
        detours.gates.hops.clear();
        let parts = plans[0].chunks(if wants_gains { 1 } else { usize::MAX });
        let (mut gains, mut saved) = (vec![0.0; parts.len()], vec![0.0; plans.len()]);
        let (mut unchecked, mut periods, mut retimed) = (0.0, vec![[0.0; 2]; PERIODS], [0.0; 2]);
        for number in each_bit(block.worlds).take_while(|_| !block.control.is_canceled()) {
            let world = &World::new(block, number);
            let clock = world.clock;
            let at_once = detours.spread(world, hops, parts.clone(), 0.0);
            let lost = if clock.delay > 0.0 { detours.postpone(world, hops, clock.delay) } else { 0.0 };
            let at_stake = detours.cost_of_postponing(world, hops, clock.delay + WAIT);
            let remaining = detours.negatives().len();
            detours.negatives().for_each(|(node, time)| periods[clock.period_of(time)][1] += values.of(node));

            let mut saving = 0.0;
            for gain in gains.iter_mut().rev() {
                let lifted = detours.lift(world, hops);
                (*gain, saving) = (*gain + lifted, saving + lifted);
            }
            for (position, (node, time)) in detours.negatives().enumerate() {
                periods[clock.period_of(time)][0] += values.of(node);
                tally.add(node, [1, u32::from(position < remaining)]);
            }
            let reached = at_once + lost + saving;
            (unchecked, saved[0]) = (unchecked + reached, saved[0] + saving);
            retimed = [retimed[0] + (saving + lost), retimed[1] + (saving - at_stake)];
            for (saved, &plan) in saved.iter_mut().zip(plans).skip(1) {
                *saved += reached - detours.spread(world, hops, [plan], clock.delay);
            }
        }
        gains.truncate(if wants_gains { usize::MAX } else { 0 });
        Played { worlds: block.worlds.count_ones().into(), unchecked, saved, gains, periods, retimed }
    }
}
