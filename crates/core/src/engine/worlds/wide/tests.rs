//! A wide game is compared with the oracle, world by world.

use rand::RngExt;

use super::Game;
use crate::engine::oracle::{Arcs, Cases, control, graph_of, play};
use crate::engine::question::{Control, Simd, Stream};
use crate::engine::worlds::played::Tally;
use crate::engine::worlds::{Block, Coins};

fn world_of(block: &Block, world: usize) -> Arcs {
    let is_live = |coins: Coins, (u, v, chance)| coins.live_wide(u, v, chance)[world / 64] >> (world % 64) & 1 == 1;
    let live = block.scenario.graph.outgoing().arcs().filter(|&arc| is_live(block.coins, arc));
    live.map(|arc| (arc.0, arc.1, is_live(block.coins.weakened(block.scenario.strength()), arc))).collect()
}

#[test]
fn every_instruction_set_turns_the_same_nodes_at_the_same_steps_as_the_oracle() {
    for seed in 0..600 {
        let mut cases = Cases::new(seed);
        // The second kind fills several arc batches, and the third has too few arcs to be worth reading all flags.
        let graph = match seed % 30 {
            0 => cases.graph(80, 2500, 2500),
            1 | 2 => graph_of(1000, &cases.arcs(12, 30, 24)),
            _ => cases.graph(12, 30, 24),
        };
        let action = cases.action();
        let scenario = cases.rich_scenario(&graph, action);
        if !Game::suits(&scenario) {
            continue;
        }
        let size = [0, 1, 3][seed as usize % 3] * graph.node_count().div_ceil(24);
        let plans = [cases.plan(&scenario, size), cases.plan(&scenario, 2)];
        let worlds = cases.0.random_range(1..=256);

        let mut periods = Vec::new();
        let mut counts = vec![[0; 2]; graph.node_count()];
        let mut saved = [0.0; 2];
        let plain = control(1);
        for world in 0..worlds {
            let live = world_of(&Block::new(&scenario, &plain, Stream::Scoring, 0), world);
            for (side, plan) in [&[][..], &plans[0], &plans[1]].into_iter().enumerate() {
                for (node, step) in play(&scenario, &live, plan) {
                    let value = scenario.values.of(node);
                    saved = [1, 2].map(|it| saved[it - 1] + value * (f64::from(side == 0) - f64::from(side == it)));
                    if side < 2 {
                        periods.resize(periods.len().max(step as usize), [0.0; 2]);
                        periods[step as usize - 1][side] += value;
                        counts[node as usize][side] += 1;
                    }
                }
            }
        }
        for simd in Simd::available() {
            let control = Control { simd, ..plain };
            let plans = [&plans[0][..], &plans[1]];
            let mut game = Game::new(&scenario, true);
            let tally = || Tally::new(graph.node_count());
            game.play(&Block::new(&scenario, &control, Stream::Scoring, 1), 256, &plans, &mut tally()).unwrap();
            let mut tally = tally();
            let played =
                game.play(&Block::new(&scenario, &control, Stream::Scoring, 0), worlds, &plans, &mut tally).unwrap();
            assert_eq!(
                (played.saved, &played.periods, &tally.counts),
                (saved.to_vec(), &periods, &counts),
                "seed {seed}"
            );
        }
    }
}
