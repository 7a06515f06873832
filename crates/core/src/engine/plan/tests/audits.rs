//! Holds guarantees and intervals against brute force, on graphs small enough to list every world and plan.

use std::cell::OnceCell;

use rand::RngExt;

use crate::engine::oracle::clock::Timed;
use crate::engine::oracle::{COUNTER, Cases, Exact, SUSPEND, audit_seeds, control, graph_of, is_long_audit};
use crate::engine::plan::{Pilots, bis, run_rounds};
use crate::engine::question::{Action, Allowance, NO_DEADLINE, PerNode, Priority, Scenario, Target, TieBreak};
use crate::engine::score::Recommendation;
use crate::graph::Node;

pub const TARGET: Target = Target { ratio: 0.95, confidence: 0.95 };

/// Counts, over seeded cases, the guarantees and intervals that brute force refutes.
#[derive(Default, Debug)]
struct Audit {
    /// Cases this small would often be left to whole worlds.
    only_importance: bool,
    cases: usize,
    false_guarantees: usize,
    missed_intervals: usize,
    /// The sum of how far each ratio lies above its target.
    surplus: f64,
    saved: f64,
    optimum: f64,
}

/// What the plan saves and what the best does, each with how far it may be off.
struct Truth {
    saved: f64,
    error: f64,
    optimum: f64,
    optimum_error: f64,
}

impl Audit {
    fn of_importance_samples() -> Self {
        Self { only_importance: true, ..Self::default() }
    }

    fn plan(&self, scenario: &Scenario, allowance: &Allowance, target: Target) -> Option<Recommendation> {
        if !self.only_importance {
            return Some(bis(scenario, allowance, target, &control(1)).unwrap());
        }
        let live_paths = OnceCell::new();
        let mut pilots = Pilots::new(scenario, allowance, target, &live_paths);
        let mut pilot = pilots.on_importance_samples(&control(1)).unwrap().filter(|pilot| pilot.likely_work < 5e7)?;
        Some(run_rounds(&mut pilots, &mut pilot, &control(1)).unwrap()).filter(|_| pilot.sample.live_paths.is_some())
    }

    fn check(&mut self, scenario: &Scenario, allowance: &Allowance, target: Target, choices: Node) {
        let Some(found) = self.plan(scenario, allowance, target) else { return };
        let exact = Exact::new(scenario);
        let saved = exact.saved(&found.plan);
        let optimum = exact.optimum(allowance, 0..choices);
        self.judge(scenario, allowance, target, &found, Truth { saved, error: 1e-6, optimum, optimum_error: 1e-6 });
    }

    /// Times cannot be listed, so the truth is simulated on many more worlds than the loop draws. What is within one
    /// standard error of that is not refuted. Importance samples are more precise than that truth, and get two.
    fn check_by_clock(&mut self, timed: &Timed, allowance: &Allowance) {
        let Some(found) = self.plan(&timed.scenario, allowance, TARGET) else { return };
        let mut truth = timed.saved(&[&found.plan, &timed.best_plan(allowance, 4000)], 100_000);
        truth.iter_mut().filter(|_| self.only_importance).for_each(|(_, error)| *error *= 2.0);
        let (saved, error) = truth[0];
        let (optimum, optimum_error) = truth[usize::from(truth[1] > truth[0])];
        self.judge(&timed.scenario, allowance, TARGET, &found, Truth { saved, error, optimum, optimum_error });
    }

    fn judge(
        &mut self,
        scenario: &Scenario,
        allowance: &Allowance,
        target: Target,
        found: &Recommendation,
        truth: Truth,
    ) {
        let Truth { saved, error, optimum, optimum_error } = truth;
        assert!(found.plan.iter().all(|&node| allowance.admits(scenario, node)));
        assert!(found.plan.iter().map(|&node| allowance.costs.of(node)).sum::<f64>() <= allowance.spendable());
        self.saved += saved;
        self.optimum += optimum;
        if found.plan.is_empty() && found.guarantee.is_none_or(|guarantee| guarantee.upper_bound == 0.0) {
            // By the clock, a saving may be too rare for any sample.
            return assert!(optimum < if scenario.clock.is_some() && found.guarantee.is_none() { 2e-3 } else { 1e-9 });
        }
        let guarantee = found.guarantee.unwrap();
        let interval = found.scores.saved(0);
        self.cases += 1;
        self.surplus += guarantee.ratio - target.ratio;
        self.false_guarantees +=
            usize::from(optimum > guarantee.upper_bound + optimum_error || saved < guarantee.ratio * optimum - error);
        self.missed_intervals += usize::from(saved < interval.low - error || saved > interval.high + error);
    }

    fn assert_honest(&self) {
        assert!(self.cases >= audit_seeds(200).count() && self.surplus / self.cases as f64 > -0.05, "{self:?}");
        assert!(self.false_guarantees * 20 <= self.cases && self.missed_intervals * 20 <= self.cases, "{self:?}");
    }

    /// An interval that is exactly right misses one case in 20 on average, and a small audit may see more than that.
    fn assert_honest_and_near_the_optimum(&self) {
        let expected_misses = self.cases as f64 / 20.0;
        assert!(self.cases >= audit_seeds(80).count() && self.false_guarantees * 20 <= self.cases, "{self:?}");
        assert!(self.missed_intervals as f64 <= expected_misses + 2.5 * expected_misses.sqrt(), "{self:?}");
        assert!(self.saved > 0.99 * self.optimum, "{self:?}");
    }
}

#[test]
fn guarantees_and_intervals_hold_with_any_mix_of_constraints() {
    let mut audit = Audit::default();
    for seed in audit_seeds(400) {
        let mut cases = Cases::new(seed);
        let graph = cases.graph(9, 18, 7);
        audit.check(&cases.rich_scenario(&graph, COUNTER), &cases.allowance(&graph), TARGET, 9);
    }
    audit.assert_honest();
}

#[test]
fn guarantees_and_intervals_hold_when_a_large_cascade_is_rare() {
    // A low target stops at a small sample, which is where a rare cascade is most easily missed.
    let mut audit = Audit::default();
    let mut on_worlds = Audit::default();
    let modest = Target { ratio: 0.8, ..TARGET };
    for seed in audit_seeds(200) {
        // Node 6 leads to hundreds of leaves and is seldom reached, so it is worth about as much as any other.
        let mut cases = Cases::new(seed);
        let leaves = cases.0.random_range(100..400);
        let mut arcs = cases.arcs(6, 8, 3);
        arcs.extend([(0, 2, 0.9), (0, 6, cases.0.random_range(0.3..4.0) / f64::from(leaves))]);
        arcs.extend((7..7 + leaves).map(|leaf| (6, leaf, 1.0)));
        let graph = graph_of(7 + leaves as usize, &arcs);
        let scenario = Scenario { deadline: 3, ..cases.scenario(&graph) };
        audit.check(&scenario, &Allowance::at_most(1), modest, 8);
        // Without a deadline nothing is sampled by importance.
        on_worlds.check(&Scenario { deadline: NO_DEADLINE, ..scenario }, &Allowance::at_most(1), modest, 8);
    }
    audit.assert_honest();
    on_worlds.assert_honest();
}

#[test]
fn guarantees_and_intervals_hold_on_importance_samples() {
    let mut audit = Audit::of_importance_samples();
    for seed in audit_seeds(300) {
        let mut cases = Cases::new(seed);
        let graph = cases.graph(9, 24, 8);
        let tie_break = tie_rule(seed % 2, &mut cases);
        let deadline = cases.0.random_range(2..=6);
        let scenario = Scenario { tie_break, deadline, ..cases.rich_scenario(&graph, COUNTER) };
        audit.check(&scenario, &cases.allowance(&graph), TARGET, 9);
    }
    audit.assert_honest_and_near_the_optimum();
}

#[test]
fn guarantees_and_intervals_hold_on_sampled_subgraphs() {
    let mut in_steps = Audit::of_importance_samples();
    let mut by_clock = Audit::of_importance_samples();
    for seed in audit_seeds(260) {
        let mut cases = Cases::new(seed);
        let action = cases.uneven_action();
        let graph = cases.enumerable_graph(action);
        let scenario = cases.rich_scenario(&graph, action);
        in_steps.check(&scenario, &cases.allowance(&graph), TARGET, graph.node_count() as Node);
    }
    for seed in audit_seeds(110) {
        let mut cases = Cases::new(seed);
        let graph = cases.graph(7, 14, 12);
        let action = cases.action();
        by_clock.check_by_clock(&Timed::random(&mut cases, &graph, action), &cases.allowance(&graph));
    }
    in_steps.assert_honest_and_near_the_optimum();
    by_clock.assert_honest_and_near_the_optimum();
}

/// Audits an action under each tie rule by itself, or on fewer cases under all together. Half of them have a delay.
fn audit_every_tie_rule(action: fn(&mut Cases) -> Action) {
    let audit = |rules: std::ops::Range<u64>| {
        let mut audit = Audit::default();
        for rule in rules {
            for seed in audit_seeds(160) {
                let mut cases = Cases::new(3 * seed + rule);
                let action = action(&mut cases);
                let graph = cases.enumerable_graph(action);
                let tie_break = tie_rule(rule, &mut cases);
                let scenario = Scenario { tie_break, ..cases.rich_scenario(&graph, action) };
                audit.check(&scenario, &cases.allowance(&graph), TARGET, graph.node_count() as Node);
            }
        }
        audit.assert_honest_and_near_the_optimum();
        assert!(audit.surplus / audit.cases as f64 > -0.05, "{audit:?}");
    };
    if is_long_audit() { (0..3).for_each(|rule| audit(rule..rule + 1)) } else { audit(0..3) }
}

fn tie_rule(rule: u64, cases: &mut Cases) -> TieBreak {
    match rule {
        0 => TieBreak::Negative,
        1 => TieBreak::Positive,
        _ => TieBreak::Fixed(Priority::new(&[0; 4].map(|_| cases.0.random_range(0..6)))),
    }
}

#[test]
fn guarantees_hold_for_suspensions() {
    audit_every_tie_rule(|cases| Action::Suspend { sources: cases.0.random_bool(0.3) });
}

#[test]
fn guarantees_hold_for_weak_corrections() {
    audit_every_tie_rule(|cases| Action::Counter { strength: cases.0.random_range(0.1..0.9) });
}

#[test]
fn guarantees_hold_where_only_two_nodes_together_cut_the_rumour_off() {
    let mut audit = Audit::default();
    for seed in audit_seeds(240) {
        // Nodes 2 and 3 both lead to 4, which is worth the most and may not be chosen. Nodes 5 and 6 are decoys.
        let mut cases = Cases::new(seed);
        let mut likely = || cases.0.random_range(0.7..1.0);
        let mut arcs = vec![(0, 1, 1.0), (1, 2, likely()), (1, 3, likely()), (2, 4, 1.0), (3, 4, 1.0)];
        arcs.extend([(1, 5, likely()), (1, 6, 1.0)]);
        let graph = graph_of(7, &arcs);
        let scenario = Scenario {
            action: if seed % 4 == 0 { Action::Counter { strength: 0.05 } } else { SUSPEND },
            tie_break: tie_rule(seed % 3, &mut cases),
            delay: cases.0.random_range(0..2),
            values: PerNode::new(
                1.0,
                &[(4, 30.0), (5, cases.0.random_range(1.0..12.0)), (6, cases.0.random_range(1.0..12.0))],
            ),
            ..Scenario::new(&graph, vec![0], seed)
        };
        let allowance =
            Allowance { excluded: [1, 4].into_iter().collect(), ..Allowance::at_most(cases.0.random_range(1..4)) };
        audit.check(&scenario, &allowance, TARGET, 7);
    }
    audit.assert_honest_and_near_the_optimum();
}

fn audit_by_clock(action: fn(&mut Cases) -> Action) {
    let mut audit = Audit::default();
    for seed in audit_seeds(110) {
        let mut cases = Cases::new(seed);
        let graph = cases.graph(7, 16, 11);
        let action = action(&mut cases);
        audit.check_by_clock(&Timed::random(&mut cases, &graph, action), &cases.allowance(&graph));
    }
    audit.assert_honest_and_near_the_optimum();
    assert!(audit.surplus / audit.cases as f64 > -0.05, "{audit:?}");
}

#[test]
fn guarantees_hold_by_the_clock_for_corrections() {
    audit_by_clock(|_| COUNTER);
}

#[test]
fn guarantees_hold_by_the_clock_for_weak_corrections() {
    audit_by_clock(|cases| Action::Counter { strength: cases.0.random_range(0.1..0.9) });
}

#[test]
fn guarantees_hold_by_the_clock_for_suspensions() {
    audit_by_clock(|cases| Action::Suspend { sources: cases.0.random() });
}
