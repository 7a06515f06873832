//! Plays the unchecked rumour and some plans on one block.

use super::blocked_spread::BlockedSpread;
use super::correction::Correction;
use super::rumour::Rumour;
use crate::engine::question::Scenario;
use crate::engine::worlds::block::Block;
use crate::engine::worlds::coins::Worlds;
use crate::engine::worlds::played::{Played, Tally};
use crate::graph::Node;

pub struct StepPlayer {
    rumour: Rumour,
    response: Response,
}

enum Response {
    /// The rumour finds no way round such a correction, so only the correction needs to be spread.
    Even(Box<Correction>),
    /// A suspension or a weak correction, which the rumour can go round.
    Uneven(Box<BlockedSpread>),
}

impl StepPlayer {
    pub fn new(scenario: &Scenario) -> Self {
        let node_count = scenario.graph.node_count();
        let response = match scenario.is_even_contest() {
            true => Response::Even(Box::new(Correction::new(node_count))),
            false => Response::Uneven(Box::new(BlockedSpread::new(node_count))),
        };
        Self { rumour: Rumour::new(node_count), response }
    }

    #[inline(always)]
    pub fn play(&mut self, block: &Block, plans: &[&[Node]], wants_gains: bool, tally: &mut Tally) -> Played {
        let Self { rumour, response } = self;
        rumour.spread(block);
        let mut steps = vec![[0.0; 2]; rumour.last_step() as usize];
        let first = plans[0];
        let mut gains = Vec::new();
        let first_saved = match response {
            Response::Even(correction) => {
                correction.clear();
                let saved = if wants_gains {
                    gains.extend(first.iter().map(|&seed| correction.add(block, rumour, &[seed])));
                    gains.iter().fold(0.0, |sum, gain| sum + gain)
                } else {
                    correction.add(block, rumour, first)
                };
                for arrivals in rumour.arrivals().chunk_by(|a, b| a.step == b.step) {
                    let mut sums = [0.0; 2];
                    for arrival in arrivals {
                        let kept = if first.is_empty() { 0 } else { correction.holds(arrival.node) };
                        let counts = [arrival.worlds, arrival.worlds & !kept].map(Worlds::count_ones);
                        let value = block.scenario.values.of(arrival.node);
                        sums = [sums[0] + value * f64::from(counts[0]), sums[1] + value * f64::from(counts[1])];
                        tally.add(arrival.node, counts);
                    }
                    steps[arrivals[0].step as usize - 1] = sums;
                }
                saved
            }
            Response::Uneven(blocked_spread) => {
                blocked_spread.spread(block, first.chunks(if wants_gains { 1 } else { usize::MAX }));
                for arrival in rumour.arrivals() {
                    steps[arrival.step as usize - 1][0] += block.value(arrival.node, arrival.worlds);
                    let still = arrival.worlds & blocked_spread.reaches(arrival.node);
                    tally.add(arrival.node, [arrival.worlds, still].map(Worlds::count_ones));
                }
                // A detour can make the rumour run for longer than it would unchecked.
                for arrival in blocked_spread.arrivals().iter().filter(|arrival| arrival.step > 0) {
                    steps.resize(steps.len().max(arrival.step as usize), [0.0; 2]);
                    steps[arrival.step as usize - 1][1] += block.value(arrival.node, arrival.worlds);
                }
                let saved = spared(block, rumour, blocked_spread);
                if wants_gains {
                    gains.extend(first.iter().map(|_| blocked_spread.lift(block)));
                    gains.reverse();
                }
                saved
            }
        };
        let unchecked = steps.iter().fold(0.0, |sum, step| sum + step[0]);
        let mut saved = vec![first_saved];
        saved.extend(plans[1..].iter().map(|plan| match response {
            Response::Even(correction) => {
                correction.clear();
                correction.add(block, rumour, plan)
            }
            Response::Uneven(blocked_spread) => {
                blocked_spread.spread(block, [*plan]);
                spared(block, rumour, blocked_spread)
            }
        }));
        Played { worlds: block.worlds.count_ones().into(), unchecked, saved, gains, periods: steps, retimed: [0.0; 2] }
    }
}

/// The value that the rumour reaches without the plan, but not with it.
fn spared(block: &Block, rumour: &Rumour, blocked_spread: &BlockedSpread) -> f64 {
    let arrivals = rumour.arrivals().iter();
    arrivals.fold(0.0, |sum, arrival| {
        sum + block.value(arrival.node, arrival.worlds & !blocked_spread.reaches(arrival.node))
    })
}
