//! Scores and ranges, against closed forms, enumeration, and a simulation with its own random numbers.

use statrs::distribution::{Binomial, ContinuousCDF, Discrete, LogNormal};

use super::*;
use crate::engine::certify::Estimate;
use crate::engine::oracle::clock::Timed;
use crate::engine::oracle::{COUNTER, Cases, Exact, all_worlds, control, graph_of, play};
use crate::engine::question::{Action, Clock, Control, HopTime, PERIODS, PerNode, SamplerKind, Scenario};
use crate::graph::Node;

const HOUR: f64 = 3600.0;

fn scores(scenario: &Scenario, plan: &[Node], worlds: usize) -> Scores {
    Scorer::new(scenario).score(&control(2), &[plan], &Runs::exactly(worlds)).unwrap()
}

/// The interval must be `narrow`, and the truth within about four standard errors.
#[track_caller]
fn assert_near(estimate: Estimate, truth: f64, narrow: f64) {
    let width = estimate.high - estimate.low;
    assert!(width < narrow && (estimate.mean - truth).abs() <= width + 1e-9, "{estimate:?} but {truth}");
}

fn usual_share_within(seconds: f64) -> f64 {
    LogNormal::new(HOUR.ln(), 2.5).unwrap().cdf(seconds)
}

#[test]
fn one_arc_from_a_seed_of_some_age_fires_as_the_formula_says() {
    for (chance, age) in [(0.6, 0.0), (0.6, HOUR), (0.95, 30.0 * HOUR), (1.0, 1000.0 * HOUR), (1.0, 2.0)] {
        let graph = graph_of(2, &[(0, 1, chance)]);
        let deadline = 24.0 * HOUR;
        let delay = 2.0 * HOUR;
        let past = usual_share_within(age);
        let fired_by = |time: f64| chance * (usual_share_within(age + time) - past) / (1.0 - chance * past);
        let clock = Some(Clock::new(deadline, delay, HopTime::new(HOUR, 2.5), [(0, age)]));
        for (action, plan) in [(COUNTER, 1), (Action::Suspend { sources: true }, 0)] {
            let scenario = Scenario { action, clock: clock.clone(), ..Scenario::new(&graph, vec![0], 1) };
            let found = scores(&scenario, &[plan], 200_000);
            assert_near(found.unchecked(), fired_by(deadline), 0.002);
            assert_near(found.remaining(0), fired_by(delay), 0.005);
            assert_near(found.retimed()[0], fired_by(deadline), 0.002);
            assert_near(found.retimed()[1], fired_by(deadline) - fired_by(delay + HOUR), 0.005);
            let by_half_time: f64 = found.periods[..PERIODS / 2].iter().map(|period| period[0]).sum();
            assert!((by_half_time - fired_by(deadline / 2.0)).abs() < 0.003, "{chance} {age}");
        }
    }
}

#[test]
fn a_certain_arc_from_a_very_old_share_fires_as_the_formula_says() {
    let graph = graph_of(2, &[(0, 1, 1.0)]);
    // From 4.6 to 26 standard deviations out.
    for (spread, age, deadline) in
        [(1.0, 100.0, 24.0), (1.0, 130.0, 24.0), (1.0, 1440.0, 1.0), (1.0, 1440.0, 500.0), (0.25, 720.0, 6.0)]
    {
        let later = |hours: f64| LogNormal::new(0.0, spread).unwrap().sf(hours);
        let fired_by = |hours: f64| 1.0 - later(age + hours) / later(age);
        let clock = Some(Clock::new(deadline * HOUR, 0.0, HopTime::new(HOUR, spread), [(0, age * HOUR)]));
        let found = scores(&Scenario { clock, ..Scenario::new(&graph, vec![0], 1) }, &[], 200_000);
        assert_near(found.unchecked(), fired_by(deadline), 0.002);
        let by_half_time: f64 = found.periods[..PERIODS / 2].iter().map(|period| period[0]).sum();
        assert!((by_half_time - fired_by(deadline / 2.0)).abs() < 0.003, "{spread} {age}: {by_half_time}");
    }
}

#[test]
fn two_routes_race_as_the_integrals_say() {
    // The sum of `term` over the hop times, by the midpoint rule on their quantiles.
    let mean_of = |term: &dyn Fn(f64) -> f64| {
        let hop = LogNormal::new(HOUR.ln(), 2.5).unwrap();
        (0..20_000).map(|point| term(hop.inverse_cdf((f64::from(point) + 0.5) / 20_000.0))).sum::<f64>() / 20_000.0
    };
    let deadline = 6.0 * HOUR;
    let delay = 0.25 * HOUR;
    let clock = Some(Clock::new(deadline, delay, HopTime::new(HOUR, 2.5), []));
    let values = PerNode::new(0.0, &[(2, 1.0)]);

    // The rumour goes to node 2 straight, or by node 1. Suspending node 1 leaves what came that way by the delay.
    let graph = graph_of(3, &[(0, 2, 0.5), (0, 1, 0.8), (1, 2, 0.9)]);
    let by_detour = |end: f64| 0.8 * 0.9 * mean_of(&|first| usual_share_within((end - first).max(0.0)));
    let either = |detour: f64| 1.0 - (1.0 - 0.5 * usual_share_within(deadline)) * (1.0 - detour);
    let action = Action::Suspend { sources: false };
    let scenario = Scenario { action, clock, values, ..Scenario::new(&graph, vec![0], 1) };
    let found = scores(&scenario, &[1], 400_000);
    assert_near(found.unchecked(), either(by_detour(deadline)), 0.004);
    assert_near(found.remaining(0), either(by_detour(delay)), 0.004);

    // The rumour from node 0 and a correction from node 1 race to node 2.
    let graph = graph_of(3, &[(0, 2, 0.7), (1, 2, 0.9)]);
    let is_beaten = |time: f64| if time <= deadline { usual_share_within((time - delay).max(0.0)) } else { 0.0 };
    for strength in [1.0, 0.4] {
        let racing = Scenario { graph: &graph, action: Action::Counter { strength }, ..scenario.clone() };
        assert_near(scores(&racing, &[1], 400_000).saved(0), 0.7 * 0.9 * strength * mean_of(&is_beaten), 0.004);
    }
}

#[test]
fn with_a_spread_near_zero_the_unchecked_rumour_is_that_of_steps() {
    for seed in 0..40 {
        let graph = Cases::new(seed).graph(9, 18, 7);
        let steps = 1 + seed as u32 % 4;
        let in_steps = Scenario { deadline: steps, ..Scenario::new(&graph, vec![0], seed) };
        let hop_time = HopTime::new(HOUR, [1e-2, 1e-12][seed as usize / 20]);
        let clock = Some(Clock::new((f64::from(steps) + 0.5) * HOUR, 0.0, hop_time, []));
        let found = scores(&Scenario { clock, ..Scenario::new(&graph, vec![0], seed) }, &[], 20_000);
        assert_near(found.unchecked(), Exact::new(&in_steps).unchecked, 0.1);
    }
}

#[test]
fn scores_agree_with_a_simulation_that_draws_its_own_worlds() {
    let mut squares = Vec::new();
    for seed in 0..150 {
        let mut cases = Cases::new(seed);
        let graph = cases.graph(8, 20, 14);
        let action = cases.action();
        let timed = Timed::random(&mut cases, &graph, action);
        let plan = cases.plan(&timed.scenario, 2);
        let found = scores(&timed.scenario, &plan, 10_000).saved(0);
        let (truth, error) = timed.saved(&[&plan], 10_000)[0];
        let error = error.hypot((found.high - found.low) / 4.0);
        squares.extend((truth > 0.01).then(|| ((found.mean - truth) / error).powi(2)));
    }
    // Each is about 1 on average if the two agree.
    assert!(squares.len() > 80 && squares.iter().sum::<f64>() < 1.4 * squares.len() as f64, "{squares:?}");
    assert!(squares.iter().all(|&square| square < 16.0), "{squares:?}");
}

/// Each quantile must have its level of the outcomes below it, to within four standard errors of 4,096 worlds.
#[track_caller]
fn assert_quantiles(likely: Likely, outcomes: impl Iterator<Item = (f64, f64)> + Clone, case: u64) {
    for (quantile, level) in likely.quantiles().into_iter().zip(Likely::LEVELS) {
        let up_to =
            |most: f64| outcomes.clone().filter(|outcome| outcome.1 < most).map(|outcome| outcome.0).sum::<f64>();
        let error = 4.0 * (level * (1.0 - level) / 4096.0).sqrt();
        let is_right = up_to(quantile - 1e-6) <= level + error && up_to(quantile + 1e-6) >= level - error;
        assert!(is_right, "case {case}: {likely:?} at {level}");
    }
}

#[test]
fn every_player_gives_the_quantiles_that_enumeration_does() {
    let mut wide_ranges = 0;
    for seed in 0..150 {
        let mut cases = Cases::new(seed);
        let graph = cases.graph(9, 14, 6);
        let action = cases.action();
        let scenario = cases.rich_scenario(&graph, action);
        let plans = [cases.plan(&scenario, seed as usize % 3), cases.plan(&scenario, 2)];
        let worlds = all_worlds(&scenario);
        let reached_by = |plan: &[Node], step: usize| {
            let value = |&(node, turns): &(Node, u32)| scenario.values.of(node) * f64::from(turns as usize <= step);
            Vec::from_iter(worlds.iter().map(|(_, live)| play(&scenario, live, plan).iter().map(value).sum::<f64>()))
        };
        let weighted = |outcomes: Vec<f64>| worlds.iter().map(|world| world.0).zip(outcomes);
        let unchecked = reached_by(&[], usize::MAX);

        let by_kernel = Control { sampler: Some(SamplerKind::Worlds), ..control(2) };
        let players = [
            (by_kernel, Runs::exactly(4096)),
            (control(2), Runs::exactly(4096)),
            (control(2), Runs::fastest(5000, &scenario)),
        ];
        for (control, runs) in players {
            let found = Scorer::new(&scenario).with_ranges().score(&control, &[&plans[0], &plans[1]], &runs).unwrap();
            assert_quantiles(found.likely_unchecked().unwrap(), weighted(unchecked.clone()), seed);
            for (number, plan) in plans.iter().enumerate() {
                let effect = found.likely_effect(number).unwrap();
                let remaining = reached_by(plan, usize::MAX);
                let saved = unchecked.iter().zip(&remaining).map(|(all, left)| all - left).collect();
                assert_quantiles(effect.remaining, weighted(remaining), seed);
                assert_quantiles(effect.saved, weighted(saved), seed);
                wide_ranges += usize::from(effect.saved.low < effect.saved.high);
            }
            for step in checkpoints(7) {
                let [without, with] = found.likely_after(step).unwrap();
                assert_quantiles(without, weighted(reached_by(&[], step)), seed);
                assert_quantiles(with, weighted(reached_by(&plans[0], step)), seed);
            }
        }
    }
    assert!(wide_ranges > 100, "{wide_ranges}");
}

#[test]
fn a_star_gives_the_quantiles_of_the_binomial_in_steps_and_by_the_clock() {
    const LEAVES: Node = 700;
    let graph = graph_of(LEAVES as usize + 1, &Vec::from_iter((1..=LEAVES).map(|leaf| (0, leaf, 0.6))));
    let binomial = |count: Node, chance: f64| {
        let counts = Binomial::new(chance, count.into()).unwrap();
        (0..=count).map(move |reached| (counts.pmf(reached.into()), f64::from(reached)))
    };
    let plan = Vec::from_iter(1..=100);
    let in_steps = Scenario { action: Action::Suspend { sources: false }, ..Scenario::new(&graph, vec![0], 1) };
    let by_clock = in_steps.clone().by_clock(Clock::new(10.0 * HOUR, 0.0, HopTime::new(HOUR, 2.5), []));
    for (scenario, chance) in [(&in_steps, 0.6), (&by_clock, 0.6 * usual_share_within(10.0 * HOUR))] {
        let runs = Runs::fastest(10_000, scenario);
        let found = Scorer::new(scenario).with_ranges().score(&control(2), &[&plan], &runs).unwrap();
        let effect = found.likely_effect(0).unwrap();
        assert_quantiles(found.likely_unchecked().unwrap(), binomial(LEAVES, chance), 0);
        assert_quantiles(effect.remaining, binomial(LEAVES - 100, chance), 1);
        assert_quantiles(effect.saved, binomial(100, chance), 2);
        if scenario.clock.is_some() {
            let [after_an_hour, _] = found.likely_after(PERIODS / 10).unwrap();
            assert_quantiles(after_an_hour, binomial(LEAVES, 0.6 * 0.5), 3);
        }
    }
}
