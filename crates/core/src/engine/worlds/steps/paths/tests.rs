//! The sets are compared with the oracle, world by world.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use rand::RngExt;

use super::*;
use crate::engine::oracle::{Cases, control, graph_of, met, reached, subsets, world_of};
use crate::engine::question::{Action, Allowance, NO_DEADLINE, Scenario, Stream};
use crate::engine::worlds::block::Block;
use crate::engine::worlds::drawing::{Drawn, Incumbent, SamplingParameters, SetKind};
use crate::graph::Node;

const NODES: Node = 11;

/// Draws a block with every node shortlisted, so that a slot is its node.
fn draw(block: &Block, incumbent: &Incumbent) -> Drawn {
    let slots: Vec<u32> = (1..=block.scenario.graph.node_count() as u32).collect();
    let mut sampler = PathSampler::new(block.scenario);
    let parameters = SamplingParameters { incumbent, slots: &slots, candidates: None, notable: &[] };
    sampler.draw(&Block::new(block.scenario, block.control, Stream::Scoring, 9), 9, parameters);
    sampler.draw(block, 0, parameters)
}

/// Runs a check on one world of a random case. It gets what any plan saves there.
fn in_one_world(
    seed: u64,
    action: fn(&mut Cases) -> Action,
    check: impl Fn(&Block, &dyn Fn(&[Node]) -> f64, &mut Cases),
) {
    let mut cases = Cases::new(seed);
    let graph = cases.graph(NODES, 34, 14);
    let action = action(&mut cases);
    let scenario = cases.rich_scenario(&graph, action);
    let control = control(1);
    let block = Block { worlds: 1, ..Block::new(&scenario, &control, Stream::Choosing, 0) };
    let live = world_of(&block, 0);
    let unchecked = reached(&scenario, &live, &[]);
    check(&block, &|plan| unchecked - reached(&scenario, &live, plan), &mut cases);
}

fn choices(scenario: &Scenario) -> Vec<Node> {
    Allowance::at_most(1).admitted(scenario).collect()
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(1500) })]

    #[test]
    fn no_plan_saves_more_than_it_meets_of_the_path_sets(seed: u64, size in 0..4usize) {
        in_one_world(seed, Cases::uneven_action, |block, saved, cases| {
            let rivals: Vec<(Node, u8)> = cases.plan(block.scenario, 4).into_iter().zip(1..).collect();
            let incumbent = Incumbent::new(SetKind::Paths, NODES as usize, &cases.plan(block.scenario, size), &rivals);
            let drawn = draw(block, &incumbent);
            for plan in subsets(&choices(block.scenario)).filter(|plan| plan.len() <= 3 || plan.len() >= 8) {
                assert!(met(&drawn, &plan) >= saved(&plan), "{plan:?}");
            }
            // The plan that the paths avoid gets no more than its due.
            assert_eq!([met(&drawn, &incumbent.plan), drawn.saved], [saved(&incumbent.plan); 2]);
        });
    }

    #[test]
    fn dominators_tell_what_one_suspension_more_or_fewer_changes(seed: u64, size in 0..4usize) {
        in_one_world(seed, |cases| Action::Suspend { sources: cases.0.random() }, |block, saved, cases| {
            let plan = cases.plan(block.scenario, size);
            let drawn = draw(block, &Incumbent::new(SetKind::Dominators, NODES as usize, &plan, &[]));
            let foretold = |other: &[Node]| drawn.saved + met(&drawn, other) - met(&drawn, &plan);
            assert_eq!(drawn.saved, saved(&plan));
            for node in choices(block.scenario) {
                let mut other: Vec<Node> = plan.iter().copied().filter(|&member| member != node).collect();
                other.extend(Some(node).filter(|node| !plan.contains(node)));
                assert_eq!(foretold(&other), saved(&other), "{plan:?} {node}");
            }
        });
    }
}

#[test]
fn subsampling_leaves_worlds_and_sets_keeps_the_sums() {
    // A chain has sets of every length, and the crowd, half of it leaves, makes the cascade too large to play in
    // every world.
    let chain = 2000;
    let crowd = 100_000;
    let mut arcs: Vec<_> = (1..chain).map(|node| (node - 1, node, 1.0)).collect();
    arcs.extend((chain + 1..chain + crowd).map(|leaf| (chain, leaf, 0.9)).chain([(0, chain, 0.75)]));
    arcs.extend((chain + 1..chain + crowd).step_by(2).map(|member| (member, chain, 1.0)));
    let graph = graph_of((chain + crowd) as usize, &arcs);
    let control = control(1);
    for action in [Action::Suspend { sources: false }, Action::Counter { strength: 0.5 }] {
        let scenario = Scenario { action, deadline: NO_DEADLINE, ..Scenario::new(&graph, vec![0], 1) };
        let slots: Vec<u32> = graph.nodes().map(|node| if node < chain { node + 1 } else { 0 }).collect();
        let parameters =
            SamplingParameters { incumbent: &Incumbent::default(), slots: &slots, candidates: None, notable: &[] };
        let mut sampler = PathSampler::new(&scenario);
        let mut sums = [0.0; 2];
        for index in 0..4 {
            let drawn = sampler.draw(&Block::new(&scenario, &control, Stream::Choosing, index), index, parameters);
            sums = [sums[0] + met(&drawn, &[1]) / 256.0, sums[1] + met(&drawn, &[chain]) / 256.0];
        }
        assert!((sums[0] / 1999.0 - 1.0).abs() < 0.05 && (sums[1] / 67_500.0 - 1.0).abs() < 0.15, "{sums:?}");
    }
}
