//! The fast code is compared with the event-by-event game, world by world.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rand::RngExt;

use super::*;
use crate::engine::oracle::clock::{Timed, TimedArc, play, reached};
use crate::engine::oracle::{COUNTER, Cases, control, graph_of, met, subsets};
use crate::engine::question::{Action, Allowance, Clock, HopTime, PERIODS, Scenario, Stream, WAIT};
use crate::engine::worlds::block::Block;
use crate::engine::worlds::coins::Coins;
use crate::engine::worlds::drawing::{Drawn, Incumbent, SamplingParameters, SetKind};
use crate::engine::worlds::played::Tally;
use crate::graph::Node;

const NODES: Node = 11;

/// The live arcs of the first world of the first block, flipped and timed one by one.
fn first_world(block: &Block) -> Vec<TimedArc> {
    let scenario = block.scenario;
    let clock = block.scenario.clock.as_ref().unwrap();
    let whole = Coins::new(scenario.key(Stream::Choosing, 0), block.control.simd);
    let timed = |(source, target, chance)| {
        let window = clock.aged(source).unwrap_or(clock.fresh());
        let time = clock.hop(window, whole.dice(0).roll(source, target));
        let is_shared = block.for_correction().coins.live(source, target, chance) & 1 == 1;
        (whole.live(source, target, window.chance(chance)) & 1 == 1).then_some((source, target, time, is_shared))
    };
    scenario.graph.outgoing().arcs().filter_map(timed).collect()
}

/// Runs a check on one world of a random case.
fn in_one_world(seed: u64, action: fn(&mut Cases) -> Action, check: impl Fn(&Block, &[TimedArc], &mut Cases)) {
    let mut cases = Cases::new(seed);
    let graph = cases.graph(NODES, 44, 14);
    let action = action(&mut cases);
    let scenario = Timed::random(&mut cases, &graph, action).scenario;
    let control = control(1);
    let block = Block { worlds: 1, ..Block::new(&scenario, &control, Stream::Choosing, 0) };
    check(&block, &first_world(&block), &mut cases);
}

fn delay(block: &Block) -> f64 {
    block.scenario.clock.as_ref().unwrap().delay
}

fn saved(block: &Block, live: &[TimedArc], plan: &[Node]) -> f64 {
    reached(block.scenario, live, &[], 0.0) - reached(block.scenario, live, plan, delay(block))
}

fn choices(block: &Block) -> Vec<Node> {
    Allowance::at_most(1).admitted(block.scenario).collect()
}

/// Draws a block with every node shortlisted, after another one that must leave no trace.
fn draw(block: &Block, incumbent: &Incumbent, candidates: Option<&[Node]>) -> Drawn {
    let slots: Vec<u32> = (1..=block.scenario.graph.node_count() as u32).collect();
    let mut sampler = ClockSampler::new(block.scenario);
    let parameters = SamplingParameters { incumbent, slots: &slots, candidates, notable: &[] };
    sampler.draw(&Block { worlds: 7, ..Block::new(block.scenario, block.control, Stream::Scoring, 9) }, 9, parameters);
    sampler.draw(block, 0, parameters)
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(1500) })]

    #[test]
    fn the_player_agrees_with_the_game_on_every_figure(seed: u64, size in 0..5usize) {
        in_one_world(seed, Cases::action, |block, live, cases| {
            let scenario = block.scenario;
            let plan = cases.plan(block.scenario, size);
            let other = cases.plan(block.scenario, 2);
            let mut player = ClockPlayer::new(scenario);
            let mut tally = Tally::new(NODES as usize);
            let earlier = Block { worlds: 7, ..Block::new(scenario, block.control, Stream::Scoring, 9) };
            player.play(&earlier, &[&other, &plan], true, &mut Tally::new(NODES as usize));
            let played = player.play(block, &[&plan, &other], true, &mut tally);

            let unchecked = reached(scenario, live, &[], 0.0);
            assert_eq!((played.unchecked, played.saved), (unchecked, vec![saved(block, live, &plan), saved(block, live, &other)]));
            assert_eq!(played.retimed, [0.0, delay(block) + WAIT].map(|delay| unchecked - reached(scenario, live, &plan, delay)));
            let gain = |rank: usize| saved(block, live, &plan[..=rank]) - saved(block, live, &plan[..rank]);
            assert_eq!(played.gains, (0..plan.len()).map(gain).collect::<Vec<_>>());
            let mut periods = vec![[0.0; 2]; PERIODS];
            let mut counts = vec![[0; 2]; NODES as usize];
            for (side, plan) in [&[], &plan[..]].into_iter().enumerate() {
                for (node, time) in play(scenario, live, plan, delay(block)) {
                    let period = time / scenario.clock.as_ref().unwrap().deadline * PERIODS as f64;
                    periods[period as usize][side] += scenario.values.of(node);
                    counts[node as usize][side] += 1;
                }
            }
            assert_eq!((played.periods, tally.counts), (periods, counts));
        });
    }

    #[test]
    fn a_full_correction_saves_just_the_rr_sets_that_it_meets(seed: u64, has_candidates: bool) {
        in_one_world(seed, |_| COUNTER, |block, live, cases| {
            let candidates = if has_candidates { cases.plan(block.scenario, 4) } else { choices(block) };
            let drawn = draw(block, &Incumbent::default(), has_candidates.then_some(&candidates));
            for plan in subsets(&candidates).filter(|plan| plan.len() <= 3) {
                assert_eq!(met(&drawn, &plan), saved(block, live, &plan), "{plan:?}");
            }
        });
    }

    #[test]
    fn no_plan_saves_more_than_it_meets_of_the_path_sets(seed: u64, size in 0..4usize) {
        in_one_world(seed, Cases::uneven_action, |block, live, cases| {
            let rivals: Vec<(Node, u8)> = cases.plan(block.scenario, 4).into_iter().zip(1..).collect();
            let incumbent = Incumbent::new(SetKind::Paths, NODES as usize, &cases.plan(block.scenario, size), &rivals);
            let drawn = draw(block, &incumbent, None);
            for plan in subsets(&choices(block)).filter(|plan| plan.len() <= 3 || plan.len() >= 9) {
                assert!(met(&drawn, &plan) >= saved(block, live, &plan), "{plan:?}");
            }
            // The plan that the paths avoid gets no more than its due.
            assert_eq!([met(&drawn, &incumbent.plan), drawn.saved], [saved(block, live, &incumbent.plan); 2]);
            let dominators = Incumbent::new(SetKind::Dominators, NODES as usize, &incumbent.plan, &[]);
            assert_eq!(draw(block, &dominators, None).saved, drawn.saved);
        });
    }

    #[test]
    fn dominators_tell_what_one_suspension_more_or_fewer_changes(seed: u64, size in 0..4usize) {
        in_one_world(seed, |cases| Action::Suspend { sources: cases.0.random() }, |block, live, cases| {
            let plan = cases.plan(block.scenario, size);
            let drawn = draw(block, &Incumbent::new(SetKind::Dominators, NODES as usize, &plan, &[]), None);
            for node in choices(block) {
                let mut other: Vec<Node> = plan.iter().copied().filter(|&member| member != node).collect();
                other.extend(Some(node).filter(|node| !plan.contains(node)));
                let foretold = drawn.saved + met(&drawn, &other) - met(&drawn, &plan);
                assert_eq!(foretold, saved(block, live, &other), "{plan:?} {node}");
            }
        });
    }
}

#[test]
fn subsampling_worlds_targets_and_sets_keeps_the_sums() {
    // A chain has sets of every length, and the crowd makes the cascade too large to play in every world.
    let chain = 2000;
    let crowd = 100_000;
    let mut arcs: Vec<_> = (1..chain).map(|node| (node - 1, node, 1.0)).collect();
    arcs.extend((chain + 1..chain + crowd).map(|leaf| (chain, leaf, 0.9)).chain([(0, chain, 0.75)]));
    let graph = graph_of((chain + crowd) as usize, &arcs);
    let control = control(1);
    for action in [COUNTER, Action::Suspend { sources: false }, Action::Counter { strength: 0.5 }] {
        let clock = Some(Clock::new(1e6, 0.0, HopTime::new(1.0, 0.5), []));
        let scenario = Scenario { action, clock, ..Scenario::new(&graph, vec![0], 1) };
        let slots: Vec<u32> = graph.nodes().map(|node| if node < chain { node + 1 } else { 0 }).collect();
        let parameters =
            SamplingParameters { incumbent: &Incumbent::default(), slots: &slots, candidates: None, notable: &[] };
        let mut sampler = ClockSampler::new(&scenario);
        let mut sums = [0.0; 2];
        for index in 0..4 {
            let drawn = sampler.draw(&Block::new(&scenario, &control, Stream::Choosing, index), index, parameters);
            sums = [sums[0] + met(&drawn, &[1]) / 256.0, sums[1] + met(&drawn, &[chain]) / 256.0];
        }
        assert!((sums[0] / 1999.0 - 1.0).abs() < 0.05 && (sums[1] / 67_500.0 - 1.0).abs() < 0.15, "{sums:?}");
    }
}
