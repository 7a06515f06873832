use std::time::Instant;

use rand::RngExt;

use super::*;
use crate::engine::plain::{COUNTER, Cases, Exact, control, graph_of};
use crate::engine::question::Action;
use crate::graph::Graph;

const TARGET: Target = Target { ratio: 0.95, confidence: 0.95 };

/// Counts, over seeded cases, the guarantees and intervals that brute force refutes.
#[derive(Default, Debug)]
struct Audit {
    cases: usize,
    false_guarantees: usize,
    missed_intervals: usize,
    /// The sum of how far each ratio lies above its target.
    surplus: f64,
}

impl Audit {
    fn check(&mut self, scenario: &Scenario, allowance: &Allowance, target: Target, choices: Node) {
        let (found, exact) = (bis(scenario, allowance, target, &control(2)).unwrap(), Exact::new(scenario));
        let (saved, optimum) = (exact.saved(&found.plan), exact.optimum(allowance, 0..choices));
        assert!(found.plan.iter().all(|&node| allowance.admits(scenario, node)));
        assert!(found.plan.iter().map(|&node| allowance.costs.of(node)).sum::<f64>() <= allowance.spendable());
        if found.plan.is_empty() {
            return assert!(optimum < 1e-9);
        }
        let (guarantee, interval) = (found.guarantee.unwrap(), found.scores.saved(0));
        self.cases += 1;
        self.surplus += guarantee.ratio - target.ratio;
        self.false_guarantees +=
            usize::from(optimum > guarantee.upper_bound + 1e-6 || saved < guarantee.ratio * optimum - 1e-6);
        self.missed_intervals += usize::from(saved < interval.low - 1e-6 || saved > interval.high + 1e-6);
    }

    fn assert_honest(&self) {
        assert!(self.cases >= 200 && self.surplus / self.cases as f64 > -0.05, "{self:?}");
        assert!(self.false_guarantees * 20 <= self.cases && self.missed_intervals * 20 <= self.cases, "{self:?}");
    }
}

#[test]
fn guarantees_and_intervals_hold_with_any_mix_of_constraints() {
    let mut audit = Audit::default();
    for seed in 0..400 {
        let mut cases = Cases::new(seed);
        let graph = cases.graph(9, 18, 7);
        audit.check(&cases.rich_scenario(&graph, COUNTER), &cases.allowance(&graph), TARGET, 9);
    }
    audit.assert_honest();
}

#[test]
fn guarantees_and_intervals_hold_when_a_large_cascade_is_rare() {
    // A low target stops at a small sample, which is where a rare cascade is most easily missed.
    let (mut audit, modest) = (Audit::default(), Target { ratio: 0.8, ..TARGET });
    for seed in 0..200 {
        // Node 6 leads to hundreds of leaves and is seldom reached, so it is worth about as much as any other.
        let mut cases = Cases::new(seed);
        let (leaves, mut arcs) = (cases.0.random_range(100..400), cases.arcs(6, 8, 3));
        arcs.extend([(0, 2, 0.9), (0, 6, cases.0.random_range(0.3..4.0) / f64::from(leaves))]);
        arcs.extend((7..7 + leaves).map(|leaf| (6, leaf, 1.0)));
        let graph = graph_of(7 + leaves as usize, &arcs);
        audit.check(&Scenario { deadline: 3, ..cases.scenario(&graph) }, &Allowance::at_most(1), modest, 8);
    }
    audit.assert_honest();
}

fn dense_graph() -> Graph {
    let arcs: Vec<_> = Cases::new(1).arcs(600, 12_000, 0).into_iter().map(|(u, v, _)| (u, v, 0.1)).collect();
    graph_of(600, &arcs)
}

#[test]
fn limits_give_a_plan_with_a_weaker_guarantee() {
    let (graph, allowance) = (dense_graph(), Allowance::at_most(10));
    let scenario = Scenario { deadline: 4, ..Scenario::new(&graph, vec![0, 1, 2], 1) };
    let free = bis(&scenario, &allowance, TARGET, &control(2)).unwrap();
    let limits = [
        (Control { ends_at: Some(Instant::now()), ..control(2) }, Stop::TimeLimit),
        (Control { memory: 1000, ..control(2) }, Stop::MemoryLimit),
    ];
    for (control, stop) in limits {
        let found = bis(&scenario, &allowance, TARGET, &control).unwrap();
        assert_eq!((found.stop, found.plan.len()), (stop, 10));
        assert!(found.guarantee.unwrap().ratio < free.guarantee.unwrap().ratio);
        assert!(found.guarantee.unwrap().upper_bound > free.scores.saved(0).low);
    }
}

#[test]
fn a_target_beyond_the_samples_own_gap_ends_with_the_true_ratio() {
    // Any two of four nodes share a leaf. Half of each covers all leaves, but no two whole nodes do.
    let pairs = [(1, 2), (1, 3), (1, 4), (2, 3), (2, 4), (3, 4)];
    let arcs: Vec<_> = pairs
        .iter()
        .zip(6..)
        .flat_map(|(&(a, b), leaf)| [(a, leaf, 1.0), (b, leaf, 1.0), (5, leaf, 1.0), (0, 5, 1.0)])
        .collect();
    let graph = graph_of(12, &arcs);
    let allowance = Allowance { candidates: Some((1..5).collect()), ..Allowance::at_most(2) };
    let found = bis(&Scenario::new(&graph, vec![0], 1), &allowance, TARGET, &control(1)).unwrap();
    assert_eq!((found.stop, found.scores.saved(0).mean), (Stop::NoFurtherProgress, 5.0));
    assert!((found.guarantee.unwrap().ratio - 5.0 / 6.0).abs() < 0.01);
}

#[test]
fn a_long_chain_is_thinned_and_cut_at_its_start() {
    let graph = graph_of(20_000, &(1..20_000).map(|node| (node - 1, node, 1.0)).collect::<Vec<_>>());
    let found = bis(&Scenario::new(&graph, vec![0], 1), &Allowance::at_most(3), TARGET, &control(2)).unwrap();
    assert_eq!((found.plan, found.scores.saved(0).mean, found.stop), (vec![1], 19_999.0, Stop::TargetReached));
}
