//! The kernel is compared with the oracles for steps and for the clock, world by world.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rand::RngExt;

use super::*;
use crate::engine::oracle::clock::{self, Timed, TimedArc};
use crate::engine::oracle::{self, COUNTER, Cases, control, graph_of, met, parameters, subsets, world_of};
use crate::engine::question::{Action, Allowance, Clock, HopTime, PERIODS, Scenario, Stream, WAIT};
use crate::engine::worlds::block::Block;
use crate::engine::worlds::coins::Coins;
use crate::engine::worlds::drawing::{Drawn, Incumbent, SamplingParameters, SetKind};
use crate::engine::worlds::played::{Tally, Wanted};
use crate::graph::Node;

const NODES: Node = 11;

/// The first world of a block, as the oracles play it.
struct FirstWorld<'a> {
    block: Block<'a>,
    scenario: &'a Scenario<'a>,
}

impl FirstWorld<'_> {
    /// Who turns negative in which step or period. A `delay` replaces the clock's own.
    fn play(&self, plan: &[Node], delay: Option<f64>) -> Vec<(Node, usize)> {
        let Some(clock) = &self.scenario.clock else {
            let turned = oracle::play(self.scenario, &world_of(&self.block, 0), plan);
            return turned.into_iter().map(|(node, step)| (node, step as usize - 1)).collect();
        };
        let turned = clock::play(self.scenario, &self.timed_arcs(clock), plan, delay.unwrap_or(clock.delay));
        turned.into_iter().map(|(node, time)| (node, (time / clock.deadline * PERIODS as f64) as usize)).collect()
    }

    /// The live arcs, flipped and timed one by one.
    fn timed_arcs(&self, clock: &Clock) -> Vec<TimedArc> {
        let coins = Coins::new(self.scenario.key(Stream::Choosing, 0), self.block.control.simd);
        let timed = |(source, target, chance)| {
            let window = clock.window_of(source);
            let time = clock.hop(window, coins.dice(0).roll(source, target));
            let is_shared = coins.others().live(source, target, self.scenario.strength()) & 1 == 1;
            (coins.live(source, target, window.chance(chance)) & 1 == 1).then_some((source, target, time, is_shared))
        };
        self.scenario.graph.outgoing().arcs().filter_map(timed).collect()
    }

    fn reached(&self, plan: &[Node], delay: Option<f64>) -> f64 {
        self.play(plan, delay).iter().map(|&(node, _)| self.scenario.values.of(node)).sum()
    }

    fn saved(&self, plan: &[Node]) -> f64 {
        self.reached(&[], None) - self.reached(plan, None)
    }

    fn choices(&self) -> Vec<Node> {
        Allowance::at_most(1).admitted(self.scenario).collect()
    }

    /// Another block, which must leave no trace.
    fn earlier(&self) -> Block<'_> {
        Block::new(self.scenario, self.block.control, Stream::Scoring, 9).first(3)
    }

    /// With every node shortlisted, so that a slot is its node.
    fn draw(&self, incumbent: &Incumbent, candidates: Option<&[Node]>) -> Drawn {
        let slots = Vec::from_iter(1..=NODES);
        let parameters = SamplingParameters { candidates, ..parameters(incumbent, &slots) };
        let mut sampler = WorldSampler::new(self.scenario);
        sampler.draw(&self.earlier(), parameters);
        sampler.draw(&self.block, parameters)
    }
}

/// Runs a check on one world of a random case in steps, and on one by the clock.
fn in_one_world(seed: u64, action: fn(&mut Cases) -> Action, check: impl Fn(&FirstWorld, &mut Cases)) {
    let mut cases = Cases::new(seed);
    let graph = cases.graph(NODES, 40, 14);
    let action = action(&mut cases);
    let control = control(1);
    for scenario in &[cases.rich_scenario(&graph, action), Timed::random(&mut cases, &graph, action).scenario] {
        let block = Block::new(scenario, &control, Stream::Choosing, 0).first(1);
        check(&FirstWorld { block, scenario }, &mut cases);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(1500) })]

    #[test]
    fn the_player_agrees_with_the_oracles_on_every_figure(seed: u64, size in 0..5usize) {
        in_one_world(seed, Cases::action, |world, cases| {
            let scenario = world.scenario;
            let plan = cases.plan(scenario, size);
            let other = cases.plan(scenario, 2);
            let mut player = WorldPlayer::new(scenario);
            let mut tally = Tally::new(NODES as usize);
            player.play(&world.earlier(), &[&other, &plan], Wanted::Gains, &mut Tally::new(NODES as usize));
            let played = player.play(&world.block, &[&plan, &other], Wanted::Gains, &mut tally);

            let unchecked = world.reached(&[], None);
            assert_eq!((played.unchecked, played.saved), (unchecked, vec![world.saved(&plan), world.saved(&other)]));
            if let Some(clock) = &scenario.clock {
                let saved_from = |delay| unchecked - world.reached(&plan, Some(delay));
                assert_eq!(played.retimed, [0.0, clock.delay + WAIT].map(saved_from));
            }
            let gain = |rank: usize| world.saved(&plan[..=rank]) - world.saved(&plan[..rank]);
            assert_eq!(played.gains, (0..plan.len()).map(gain).collect::<Vec<_>>());
            let mut periods = vec![[0.0; 2]; played.periods.len()];
            let mut counts = vec![[0; 2]; NODES as usize];
            for (side, plan) in [&[], &plan[..]].into_iter().enumerate() {
                for (node, period) in world.play(plan, None) {
                    periods[period][side] += scenario.values.of(node);
                    counts[node as usize][side] += 1;
                }
            }
            assert_eq!((played.periods, tally.counts), (periods, counts));
        });
    }

    #[test]
    fn a_full_correction_saves_just_the_rr_sets_that_it_meets(seed: u64, has_candidates: bool) {
        in_one_world(seed, |_| COUNTER, |world, cases| {
            let candidates = if has_candidates { cases.plan(world.scenario, 4) } else { world.choices() };
            let drawn = world.draw(&Incumbent::default(), has_candidates.then_some(&candidates));
            for plan in subsets(&candidates).filter(|plan| plan.len() <= 2 || plan.len() >= 9) {
                assert_eq!(met(&drawn, &plan), world.saved(&plan), "{plan:?}");
            }
        });
    }

    #[test]
    fn no_plan_saves_more_than_it_meets_of_the_path_sets(seed: u64, size in 0..4usize) {
        in_one_world(seed, Cases::uneven_action, |world, cases| {
            let rivals: Vec<(Node, u8)> = cases.plan(world.scenario, 4).into_iter().zip(1..).collect();
            let incumbent = Incumbent::new(SetKind::Paths, NODES as usize, &cases.plan(world.scenario, size), &rivals);
            let drawn = world.draw(&incumbent, None);
            for plan in subsets(&world.choices()).filter(|plan| plan.len() <= 3 || plan.len() >= 9) {
                assert!(met(&drawn, &plan) >= world.saved(&plan), "{plan:?}");
            }
            // The plan that the paths avoid gets no more than its due.
            assert_eq!([met(&drawn, &incumbent.plan), drawn.saved], [world.saved(&incumbent.plan); 2]);
            for kind in [SetKind::Dominators, SetKind::None] {
                assert_eq!(world.draw(&Incumbent::new(kind, NODES as usize, &incumbent.plan, &[]), None).saved, drawn.saved);
            }
        });
    }

    #[test]
    fn dominators_tell_what_one_suspension_more_or_fewer_changes(seed: u64, size in 0..4usize) {
        in_one_world(seed, |cases| Action::Suspend { sources: cases.0.random() }, |world, cases| {
            let plan = cases.plan(world.scenario, size);
            let drawn = world.draw(&Incumbent::new(SetKind::Dominators, NODES as usize, &plan, &[]), None);
            for node in world.choices() {
                let mut other: Vec<Node> = plan.iter().copied().filter(|&member| member != node).collect();
                other.extend(Some(node).filter(|node| !plan.contains(node)));
                let foretold = drawn.saved + met(&drawn, &other) - met(&drawn, &plan);
                assert_eq!(foretold, world.saved(&other), "{plan:?} {node}");
            }
        });
    }
}

#[test]
fn subsampling_worlds_heads_and_sets_keeps_the_sums() {
    // A chain has sets of every length, and the crowd makes the cascade too large to play in every world.
    let chain = 2000;
    let crowd = 100_000;
    let mut arcs: Vec<_> = (1..chain).map(|node| (node - 1, node, 1.0)).collect();
    arcs.extend((chain + 1..chain + crowd).map(|leaf| (chain, leaf, 0.9)).chain([(0, chain, 0.75)]));
    let graph = graph_of((chain + crowd) as usize, &arcs);
    let control = control(1);
    let slots: Vec<u32> = graph.nodes().map(|node| if node < chain { node + 1 } else { 0 }).collect();
    for action in [COUNTER, Action::Suspend { sources: false }, Action::Counter { strength: 0.5 }] {
        let clock = Some(Clock::new(1e6, 0.0, HopTime::new(1.0, 0.5), []));
        let scenario = Scenario { action, clock, ..Scenario::new(&graph, vec![0], 1) };
        let mut sampler = WorldSampler::new(&scenario);
        let mut sums = [0.0; 2];
        for index in 0..4 {
            let block = Block::new(&scenario, &control, Stream::Choosing, index);
            let drawn = sampler.draw(&block, parameters(&Incumbent::default(), &slots));
            assert!(drawn.worlds == 64.0 && drawn.played < 32);
            sums = [sums[0] + met(&drawn, &[1]) / 256.0, sums[1] + met(&drawn, &[chain]) / 256.0];
        }
        assert!((sums[0] / 1999.0 - 1.0).abs() < 0.05 && (sums[1] / 67_500.0 - 1.0).abs() < 0.15, "{sums:?}");
    }
}
