//! How many worlds to play where nobody has said.

use super::runs::Runs;
use super::scorer::Scorer;
use crate::engine::question::{Canceled, Control, Scenario, WORLDS_PER_BLOCK};

/// Tries of an arc in one world: about a second's work in steps.
const WORK: f64 = 1e9;

/// By the clock, worlds do not move together, so a try costs this many times as much.
const CLOCK_COST: f64 = 10.0;

const PILOT_BLOCKS: usize = 2;
const FEWEST_BLOCKS: usize = 8;
const MOST_BLOCKS: usize = 1024;

/// What one world of a scenario costs to play. It is counted and not timed, so results repeat.
#[derive(Clone, Copy)]
pub struct WorldCost(f64);

impl WorldCost {
    pub fn of(scenario: &Scenario, control: &Control) -> Result<Self, Canceled> {
        let pilot = Runs::blocks(0..PILOT_BLOCKS).for_choosing();
        let exposure = Scorer::new(scenario).expose(control, &[], &pilot)?.exposure;
        let worlds = pilot.blocks.len() * WORLDS_PER_BLOCK;
        let seeds = scenario.negative_seeds.iter().map(|&seed| (seed, 1.0));
        // Whole numbers, so that the order of the nodes does not matter.
        let tries = |(node, chance): (_, f64)| {
            (1 + scenario.graph.outgoing().degree(node)) * (chance * worlds as f64).round() as usize
        };
        let total: usize = exposure.iter().map(|&(node, chances)| (node, chances[0])).chain(seeds).map(tries).sum();
        Ok(Self(total as f64 / worlds as f64 * if scenario.clock.is_some() { CLOCK_COST } else { 1.0 }))
    }

    /// The runs for each of so many `passes`.
    pub fn runs(self, scenario: &Scenario, passes: usize) -> Runs {
        let blocks = ((WORK / self.0) as usize / passes / WORLDS_PER_BLOCK).clamp(FEWEST_BLOCKS, MOST_BLOCKS);
        Runs::in_whole_blocks(blocks, scenario)
    }
}
