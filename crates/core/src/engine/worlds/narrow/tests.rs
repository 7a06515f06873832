//! Each search is compared with the oracle, world by world.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::engine::oracle::{COUNTER, Cases, control, play, reached, world_of};
use crate::engine::question::Stream;
use crate::engine::worlds::Block;
use crate::graph::Node;

fn for_random_blocks(check: impl Fn(&Block, &Rumour, &mut Cases)) {
    for seed in 0..1000 {
        let mut cases = Cases::new(seed);
        let graph = cases.graph(12, 30, 24);
        let scenario = cases.rich_scenario(&graph, COUNTER);
        let control = control(1);
        let block = Block::new(&scenario, &control, Stream::Scoring, 0);
        let mut rumour = Rumour::new(12);
        rumour.spread(&Block::new(&scenario, &control, Stream::Scoring, 1));
        rumour.spread(&block);
        check(&block, &rumour, &mut cases);
    }
}

fn total_reached(block: &Block, plan: &[Node]) -> f64 {
    (0..64).map(|world| reached(block.scenario, &world_of(block, world), plan)).sum()
}

#[test]
fn the_rumour_reaches_the_same_nodes_at_the_same_steps() {
    for_random_blocks(|block, rumour, _| {
        for world in 0..64 {
            let here = rumour.arrivals().iter().filter(|arrival| arrival.worlds >> world & 1 == 1);
            let mut found: Vec<_> = here.map(|arrival| (arrival.node, arrival.step)).collect();
            found.sort_unstable();
            assert_eq!(found, play(block.scenario, &world_of(block, world), &[]));
        }
    });
}

#[test]
fn a_correction_saves_the_same_whole_seed_by_seed_and_on_trial() {
    for_random_blocks(|block, rumour, cases| {
        let plan = cases.plan(block.scenario, 3);
        let mut correction = Correction::new(12);
        assert_eq!(correction.add(block, rumour, &plan), total_reached(block, &[]) - total_reached(block, &plan));
        correction.clear();
        for (size, &seed) in plan.iter().enumerate() {
            let gain = total_reached(block, &plan[..size]) - total_reached(block, &plan[..=size]);
            assert_eq!(correction.try_adding(block, rumour, seed), gain);
            assert_eq!(correction.add(block, rumour, &[seed]), gain);
        }
    });
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(500) })]

    #[test]
    fn saving_is_monotone_and_submodular(seed: u64, smaller in 0..3usize, extra in 1..4usize) {
        let mut cases = Cases::new(seed);
        let graph = cases.graph(14, 36, 30);
        let scenario = cases.rich_scenario(&graph, COUNTER);
        let control = control(1);
        let block = Block::new(&scenario, &control, Stream::Scoring, 0);
        let mut rumour = Rumour::new(14);
        let plan = cases.plan(&scenario, 1 + smaller + extra);
        rumour.spread(&block);
        // The first node of the plan is the one whose gain is measured.
        let saved = |plan: &[Node]| Correction::new(14).add(&block, &rumour, plan);
        let gain = |others: usize| saved(&plan[..=others]) - saved(&plan[1..=others]);
        prop_assert!(gain(smaller + extra) >= 0.0);
        prop_assert!(gain(smaller) >= gain(smaller + extra));
    }
}
