//! Each search is compared with the oracle, world by world.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::blocked_spread::BlockedSpread;
use super::rr_search::RrSearch;
use super::timeline::Arrival;
use super::*;
use crate::engine::oracle::{COUNTER, Cases, Exact, control, play, reached, world_of};
use crate::engine::question::{Action, Scenario, Stream};
use crate::engine::worlds::Block;
use crate::graph::Node;

fn for_random_blocks(action: fn(&mut Cases) -> Action, check: impl Fn(&Block, &Rumour, &mut Cases)) {
    for seed in 0..1000 {
        let mut cases = Cases::new(seed);
        let graph = cases.graph(12, 30, 24);
        let action = action(&mut cases);
        let scenario = cases.rich_scenario(&graph, action);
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
    for_random_blocks(
        |_| COUNTER,
        |block, rumour, _| {
            for world in 0..64 {
                let here = rumour.arrivals().iter().filter(|arrival| arrival.worlds >> world & 1 == 1);
                let mut found: Vec<_> = here.map(|arrival| (arrival.node, arrival.step)).collect();
                found.sort_unstable();
                assert_eq!(found, play(block.scenario, &world_of(block, world), &[]));
            }
        },
    );
}

#[test]
fn a_correction_saves_the_same_whole_seed_by_seed_and_on_trial() {
    for_random_blocks(
        |_| COUNTER,
        |block, rumour, cases| {
            let plan = cases.plan(block.scenario, 3);
            let mut correction = Correction::new(12);
            assert_eq!(correction.add(block, rumour, &plan), total_reached(block, &[]) - total_reached(block, &plan));
            correction.clear();
            for (size, &seed) in plan.iter().enumerate() {
                let gain = total_reached(block, &plan[..size]) - total_reached(block, &plan[..=size]);
                assert_eq!(correction.try_adding(block, rumour, seed), gain);
                assert_eq!(correction.add(block, rumour, &[seed]), gain);
            }
        },
    );
}

#[test]
fn lifting_the_seeds_of_a_suspension_or_a_weak_correction_yields_each_shorter_plan() {
    for_random_blocks(Cases::uneven_action, |block, _, cases| {
        let plan = cases.plan(block.scenario, 4);
        let mut blocked_spread = BlockedSpread::new(12);
        let other = cases.plan(block.scenario, 2);
        assert_eq!(blocked_spread.spread(block, [&other[..]]), total_reached(block, &other));
        let mut found = blocked_spread.spread(block, plan.chunks(1));
        for size in (0..plan.len()).rev() {
            assert_eq!(found, total_reached(block, &plan[..=size]));
            found += blocked_spread.lift(block);
        }
        assert_eq!(found, total_reached(block, &[]));
    });
}

#[test]
fn an_rr_set_holds_exactly_the_nodes_that_save_its_target() {
    for_random_blocks(
        |_| COUNTER,
        |block, rumour, _| {
            let scenario = block.scenario;
            let mut search = RrSearch::new(12);
            let choices: Vec<Node> = scenario.graph.nodes().filter(|&node| !scenario.is_negative_seed(node)).collect();
            for world in (0..64).step_by(4) {
                let outcomes: Vec<_> =
                    choices.iter().map(|&node| play(scenario, &world_of(block, world), &[node])).collect();
                for arrival in rumour.arrivals().iter().filter(|arrival| arrival.worlds >> world & 1 == 1) {
                    let members = search.members(block, rumour, arrival);
                    for (&node, negative) in choices.iter().zip(&outcomes) {
                        let listed = members
                            .iter()
                            .filter(|&&(member, worlds)| member == node && worlds >> world & 1 == 1)
                            .count();
                        assert_eq!(listed, usize::from(negative.iter().all(|&(turned, _)| turned != arrival.node)));
                    }
                }
            }
        },
    );
}

#[test]
fn rr_sets_of_every_world_add_up_to_the_exact_saving() {
    for seed in 0..150 {
        let mut cases = Cases::new(seed);
        let graph = cases.graph(8, 16, 7);
        let scenario = cases.rich_scenario(&graph, COUNTER);
        let control = control(1);
        let exact = Exact::new(&scenario);
        let plan = cases.plan(&scenario, 2);
        let mut covered = 0.0;
        for (weight, live) in &exact.worlds {
            let certain =
                crate::engine::oracle::graph_of(8, &live.iter().map(|&(u, v, _)| (u, v, 1.0)).collect::<Vec<_>>());
            let scenario = Scenario { graph: &certain, ..scenario.clone() };
            let block = Block::new(&scenario, &control, Stream::Scoring, 0);
            let mut rumour = Rumour::new(8);
            let mut search = RrSearch::new(8);
            rumour.spread(&block);
            let is_met = |arrival: &&Arrival| {
                search.members(&block, &rumour, arrival).iter().any(|member| plan.contains(&member.0))
            };
            covered += weight
                * rumour.arrivals().iter().filter(is_met).map(|arrival| scenario.values.of(arrival.node)).sum::<f64>();
        }
        assert!((covered - exact.saved(&plan)).abs() < 1e-9, "seed {seed}");
    }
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
