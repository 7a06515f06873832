//! Plays the unchecked rumour and some plans on one block.

use super::correction::Correction;
use super::rumour::Rumour;
use super::timeline::Arrival;
use crate::engine::question::Scenario;
use crate::engine::worlds::block::{Block, Interrupted};
use crate::engine::worlds::coins::Worlds;
use crate::engine::worlds::outcomes::{Outcomes, WorldSums, checkpoint_of};
use crate::engine::worlds::played::{Played, Tally, Wanted};
use crate::graph::Node;

pub struct NarrowPlayer {
    rumour: Rumour,
    correction: Correction,
}

impl NarrowPlayer {
    pub fn suits(scenario: &Scenario, plans: &[&[Node]]) -> bool {
        scenario.clock.is_none() && (scenario.is_even_contest() || plans.iter().all(|plan| plan.is_empty()))
    }

    pub fn new(node_count: usize) -> Self {
        Self { rumour: Rumour::new(node_count), correction: Correction::new(node_count) }
    }

    #[inline(always)]
    pub fn play(
        &mut self,
        block: &Block,
        plans: &[&[Node]],
        wanted: Wanted,
        tally: &mut Tally,
    ) -> Result<Played, Interrupted> {
        let Self { rumour, correction } = self;
        rumour.spread(block);
        let mut saved = vec![0.0; plans.len()];
        let worlds = block.worlds.count_ones() as usize;
        let mut outcomes = Outcomes::default();
        for (saved, plan) in saved.iter_mut().zip(plans).skip(1) {
            correction.clear();
            *saved = correction.add(block, rumour, plan);
            outcomes.others_saved.extend(block.keeps_outcomes.then(|| saved_in_each(block, rumour, correction)));
        }
        correction.clear();
        let first = plans[0];
        let mut gains = Vec::new();
        saved[0] = if wanted == Wanted::Gains {
            gains.extend(first.iter().map(|&seed| correction.add(block, rumour, &[seed])));
            gains.iter().fold(0.0, |sum, gain| sum + gain)
        } else {
            correction.add(block, rumour, first)
        };
        // If any spread was cut short, so is this.
        block.spend(0)?;

        let mut periods = vec![[0.0; 2]; rumour.last_step() as usize];
        for arrivals in rumour.arrivals().chunk_by(|a, b| a.step == b.step) {
            let mut sums = [0.0; 2];
            for arrival in arrivals {
                let kept = if first.is_empty() { 0 } else { correction.holds(arrival.node) };
                let counts = [arrival.worlds, arrival.worlds & !kept].map(Worlds::count_ones);
                let value = block.scenario.values.of(arrival.node);
                sums = [sums[0] + value * f64::from(counts[0]), sums[1] + value * f64::from(counts[1])];
                tally.add(arrival.node, counts);
            }
            periods[arrivals[0].step as usize - 1] = sums;
        }
        let unchecked = periods.iter().fold(0.0, |sum, period| sum + period[0]);
        if block.keeps_outcomes {
            outcomes.course = course(block, rumour, correction);
            outcomes.worlds = worlds;
        }
        Ok(Played { worlds: worlds as f64, unchecked, saved, gains, periods, outcomes, ..Played::default() })
    }
}

fn saved_in_each(block: &Block, rumour: &Rumour, correction: &Correction) -> Vec<f64> {
    let mut sums = WorldSums::new(&block.scenario.values);
    for arrival in rumour.arrivals() {
        sums.add(arrival.node, [arrival.worlds & correction.holds(arrival.node)]);
    }
    sums.so_far(block.worlds.count_ones() as usize)
}

/// The [`Outcomes::course`].
#[inline(always)]
fn course(block: &Block, rumour: &Rumour, correction: &Correction) -> Vec<[Vec<f64>; 2]> {
    let worlds = block.worlds.count_ones() as usize;
    let mut unchecked = WorldSums::new(&block.scenario.values);
    let mut remaining = WorldSums::new(&block.scenario.values);
    let mut course = Vec::new();
    let checkpoint = |arrival: &Arrival| checkpoint_of(arrival.step as usize - 1);
    for arrivals in rumour.arrivals().chunk_by(|a, b| a.step == b.step || checkpoint(a) == checkpoint(b)) {
        for arrival in arrivals {
            unchecked.add(arrival.node, [arrival.worlds]);
            remaining.add(arrival.node, [arrival.worlds & !correction.holds(arrival.node)]);
        }
        course.push([unchecked.so_far(worlds), remaining.so_far(worlds)]);
    }
    course
}
