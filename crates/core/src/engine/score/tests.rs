//! Scores by the clock, against closed forms, the steps, and a simulation with its own random numbers.

use statrs::distribution::{ContinuousCDF, LogNormal};

use super::*;
use crate::engine::certify::Estimate;
use crate::engine::oracle::clock::Timed;
use crate::engine::oracle::{COUNTER, Cases, Exact, control, graph_of};
use crate::engine::question::{Action, Clock, HopTime, PERIODS, PerNode, Scenario};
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
