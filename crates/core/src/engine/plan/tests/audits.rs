//! Holds guarantees and intervals against brute force, on graphs small enough to list every world and plan. Each
//! case is planned with every sampler that can serve it, forced in turn.

use std::cell::OnceCell;

use rand::RngExt;

use crate::engine::oracle::clock::Timed;
use crate::engine::oracle::{COUNTER, Cases, Exact, SUSPEND, audit_seeds, control, graph_of, is_long_audit};
use crate::engine::plan::{Pilots, bis, run_rounds};
use crate::engine::question::{Action, Allowance, Control, PerNode, Priority, SamplerKind, Scenario, Target, TieBreak};
use crate::engine::score::Recommendation;
use crate::engine::worlds::LivePaths;
use crate::graph::Node;

pub const TARGET: Target = Target { ratio: 0.95, confidence: 0.95 };

/// Importance samples are not forced where they would take more than this. A job would then choose whole worlds.
const MOST_WORK: f64 = 1e8;

/// One audit for the sampler that a job chooses by itself, and one for each that is forced.
struct Audits([Audit; 4]);

/// Counts, over seeded cases, the guarantees and intervals that brute force refutes.
#[derive(Default, Debug)]
struct Audit {
    sampler: Option<SamplerKind>,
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

impl Audits {
    fn new() -> Self {
        let forced = [SamplerKind::Worlds, SamplerKind::Subgraphs, SamplerKind::ReverseSearches].map(Some);
        Self([None, forced[0], forced[1], forced[2]].map(|sampler| Audit { sampler, ..Audit::default() }))
    }

    fn check(&mut self, scenario: &Scenario, allowance: &Allowance, target: Target, choices: Node) {
        let exact = Exact::new(scenario);
        let optimum = exact.optimum(allowance, 0..choices);
        for audit in &mut self.0 {
            let Some(found) = audit.plan(scenario, allowance, target) else { continue };
            let truth = Truth { saved: exact.saved(&found.plan), error: 1e-6, optimum, optimum_error: 1e-6 };
            audit.judge(scenario, allowance, target, &found, truth);
        }
    }

    /// Times cannot be listed, so the truth is simulated on many more worlds than the loop draws. What is within one
    /// standard error of that is not refuted. Importance samples are more precise than that truth, and get two.
    fn check_by_clock(&mut self, timed: &Timed, allowance: &Allowance) {
        let best = timed.best_plan(allowance, 4000);
        let found = self.0.each_ref().map(|audit| audit.plan(&timed.scenario, allowance, TARGET));
        let mut plans = Vec::from_iter(found.iter().flatten().map(|found| &found.plan[..]).chain([&best[..]]));
        plans.sort_unstable();
        plans.dedup();
        let truths = timed.saved(&plans, 100_000);
        for (audit, found) in self.0.iter_mut().zip(&found) {
            let Some(found) = found else { continue };
            let errors = if audit.sampler == Some(SamplerKind::Subgraphs) { 2.0 } else { 1.0 };
            let truth = [&found.plan, &best].map(|plan| truths[plans.binary_search(&&plan[..]).unwrap()]);
            let (saved, error) = truth[0];
            let (optimum, optimum_error) = truth[usize::from(truth[1] > truth[0])];
            let truth = Truth { saved, error: errors * error, optimum, optimum_error: errors * optimum_error };
            audit.judge(&timed.scenario, allowance, TARGET, found, truth);
        }
    }

    /// The job's own choice and whole worlds serve every kind of case.
    fn of_every_case(&self) -> &[Audit] {
        &self.0[..2]
    }

    fn of_subgraphs(&self) -> &Audit {
        &self.0[2]
    }

    fn of_reverse_searches(&self) -> &Audit {
        &self.0[3]
    }

    /// For cases that the fast path cannot serve.
    fn assert_honest_and_near_the_optimum(&self) {
        for audit in self.of_every_case() {
            audit.assert_honest_and_near_the_optimum(80);
            assert!(audit.surplus / audit.cases as f64 > -0.05, "{audit:?}");
        }
        self.of_subgraphs().assert_honest_and_near_the_optimum(60);
    }
}

impl Audit {
    /// `None` if its sampler cannot serve the case.
    fn plan(&self, scenario: &Scenario, allowance: &Allowance, target: Target) -> Option<Recommendation> {
        let control = &Control { sampler: self.sampler, ..control(1) };
        let Some(forced) = self.sampler else { return Some(bis(scenario, allowance, target, control).unwrap()) };
        if forced == SamplerKind::ReverseSearches && !LivePaths::suit_reverse_searches(scenario) {
            return None;
        }
        let live_paths = OnceCell::new();
        let mut pilots = Pilots::new(scenario, allowance, target, &live_paths);
        let mut pilot = pilots.first(control).unwrap();
        let used = match pilot.sample.live_paths {
            None => SamplerKind::Worlds,
            Some(live_paths) if live_paths.need_only_reverse_search => SamplerKind::ReverseSearches,
            Some(_) => SamplerKind::Subgraphs,
        };
        let is_affordable = used == SamplerKind::Worlds || pilot.likely_work < MOST_WORK;
        (used == forced && is_affordable).then(|| run_rounds(&mut pilots, &mut pilot, control).unwrap())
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
    fn assert_honest_and_near_the_optimum(&self, fewest_cases: u64) {
        let expected_misses = self.cases as f64 / 20.0;
        assert!(
            self.cases >= audit_seeds(fewest_cases).count() && self.false_guarantees * 20 <= self.cases,
            "{self:?}"
        );
        assert!(self.missed_intervals as f64 <= expected_misses + 2.5 * expected_misses.sqrt(), "{self:?}");
        assert!(self.saved > 0.99 * self.optimum, "{self:?}");
    }
}

#[test]
fn guarantees_and_intervals_hold_with_any_mix_of_constraints() {
    let mut audits = Audits::new();
    for seed in audit_seeds(400) {
        let mut cases = Cases::new(seed);
        let graph = cases.graph(9, 18, 7);
        audits.check(&cases.rich_scenario(&graph, COUNTER), &cases.allowance(&graph), TARGET, 9);
    }
    audits.of_every_case().iter().for_each(Audit::assert_honest);
    audits.of_subgraphs().assert_honest_and_near_the_optimum(160);
}

#[test]
fn guarantees_and_intervals_hold_when_a_large_cascade_is_rare() {
    // A low target stops at a small sample, which is where a rare cascade is most easily missed.
    let mut audits = Audits::new();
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
        audits.check(&scenario, &Allowance::at_most(1), modest, 8);
    }
    audits.of_every_case().iter().for_each(Audit::assert_honest);
    audits.of_subgraphs().assert_honest_and_near_the_optimum(160);
    audits.of_reverse_searches().assert_honest_and_near_the_optimum(80);
}

#[test]
fn guarantees_and_intervals_hold_for_full_corrections_with_a_near_deadline() {
    let mut audits = Audits::new();
    for seed in audit_seeds(300) {
        let mut cases = Cases::new(seed);
        let graph = cases.graph(9, 24, 8);
        let tie_break = tie_rule(seed % 2, &mut cases);
        let deadline = cases.0.random_range(2..=6);
        let scenario = Scenario { tie_break, deadline, ..cases.rich_scenario(&graph, COUNTER) };
        audits.check(&scenario, &cases.allowance(&graph), TARGET, 9);
    }
    audits.assert_honest_and_near_the_optimum();
    audits.of_reverse_searches().assert_honest_and_near_the_optimum(80);
}

/// Audits an action under each tie rule by itself, or on fewer cases under all together. Half of them have a delay.
fn audit_every_tie_rule(action: fn(&mut Cases) -> Action) {
    let audit = |rules: std::ops::Range<u64>| {
        let mut audits = Audits::new();
        for rule in rules {
            for seed in audit_seeds(240) {
                let mut cases = Cases::new(3 * seed + rule);
                let action = action(&mut cases);
                let graph = cases.enumerable_graph(action);
                let tie_break = tie_rule(rule, &mut cases);
                let scenario = Scenario { tie_break, ..cases.rich_scenario(&graph, action) };
                audits.check(&scenario, &cases.allowance(&graph), TARGET, graph.node_count() as Node);
            }
        }
        audits.assert_honest_and_near_the_optimum();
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
    let mut audits = Audits::new();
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
        audits.check(&scenario, &allowance, TARGET, 7);
    }
    audits.0[..3].iter().for_each(|audit| audit.assert_honest_and_near_the_optimum(80));
}

fn audit_by_clock(action: fn(&mut Cases) -> Action) {
    let mut audits = Audits::new();
    for seed in audit_seeds(110) {
        let mut cases = Cases::new(seed);
        let graph = cases.graph(7, 16, 11);
        let action = action(&mut cases);
        audits.check_by_clock(&Timed::random(&mut cases, &graph, action), &cases.allowance(&graph));
    }
    audits.assert_honest_and_near_the_optimum();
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
