//! Subgraphs against the enumeration of all worlds, the oracle, and whole worlds on larger graphs.

use rand::RngExt;

use super::SubgraphSampler;
use crate::engine::certify::Estimate;
use crate::engine::oracle::clock::Timed;
use crate::engine::oracle::{Cases, Exact, audit_seeds, control, graph_of, met, parameters, subsets};
use crate::engine::question::{Clock, Control, HopTime, NO_DEADLINE, SamplerKind, Scenario, Stream, TieBreak};
use crate::engine::score::{Runs, Scorer, Scores, score_by_importance};
use crate::engine::worlds::importance::{ImportanceSampler, LivePaths, Scoring};
use crate::engine::worlds::{Block, Drawn, Incumbent, SamplingParameters, SetKind};
use crate::graph::Node;

fn live_paths(scenario: &Scenario) -> Option<LivePaths> {
    LivePaths::new(scenario, &Control { sampler: Some(SamplerKind::Subgraphs), ..control(2) }).unwrap()
}

fn by_importance(scenario: &Scenario, live_paths: &LivePaths, plan: &[Node], blocks: usize) -> Scores {
    score_by_importance(scenario, live_paths, &control(2), plan, &Runs::blocks(0..blocks)).unwrap()
}

fn error(estimate: Estimate) -> f64 {
    (estimate.high - estimate.low) / 4.0
}

/// Each is the square of a difference over its standard error, which is about 1 on average if the two sides agree.
fn assert_agreement(squares: &[f64], fewest: u64) {
    assert!(squares.len() >= audit_seeds(fewest).count(), "{}", squares.len());
    assert!(squares.iter().sum::<f64>() < 1.3 * squares.len() as f64, "{squares:?}");
    assert!(squares.iter().all(|&square| square < 20.0), "{squares:?}");
}

#[test]
fn scores_in_steps_are_those_of_enumeration() {
    let mut squares = Vec::new();
    for seed in audit_seeds(400) {
        let mut cases = Cases::new(seed);
        let action = cases.action();
        let graph = cases.enumerable_graph(action);
        let deadline = [1, 2, 3, 5, 9, NO_DEADLINE][seed as usize % 6];
        let scenario = Scenario { deadline, ..cases.rich_scenario(&graph, action) };
        let Some(live_paths) = live_paths(&scenario) else { continue };
        let exact = Exact::new(&scenario);
        let plan = cases.plan(&scenario, 3);
        let scores = by_importance(&scenario, &live_paths, &plan, 16);
        for (found, truth) in [(scores.unchecked(), exact.unchecked), (scores.saved(0), exact.saved(&plan))] {
            squares.push(((found.mean - truth) / error(found)).powi(2));
        }
        // The curve and the gains have no interval. On this many blocks the curve's error is a fifth of the tolerance.
        let scores = by_importance(&scenario, &live_paths, &plan, 128);
        let shorter = Scenario { deadline: deadline.min(2), ..scenario.clone() };
        let early = Exact::new(&shorter);
        let early_remaining: f64 = scores.periods.iter().take(2).map(|period| period[1]).sum();
        assert!(
            (early_remaining + early.saved(&plan) - early.unchecked).abs() < 0.01 * live_paths.total,
            "seed {seed}"
        );
        assert!((scores.gains[0] - exact.saved(&plan[..1])).abs() < 0.01 * live_paths.total, "seed {seed}");
    }
    assert_agreement(&squares, 250);
}

#[test]
fn savings_by_the_clock_are_those_of_the_oracle() {
    let mut squares = Vec::new();
    for seed in audit_seeds(150) {
        let mut cases = Cases::new(seed);
        let graph = cases.graph(8, 16, 14);
        let action = cases.action();
        let timed = Timed::random(&mut cases, &graph, action);
        let Some(live_paths) = live_paths(&timed.scenario) else { continue };
        let plan = cases.plan(&timed.scenario, 3);
        let found = by_importance(&timed.scenario, &live_paths, &plan, 6).saved(0);
        let (truth, its_error) = timed.saved(&[&plan], 30_000)[0];
        squares.push(((found.mean - truth) / error(found).hypot(its_error)).powi(2));
    }
    assert_agreement(&squares, 90);
}

/// Here subgraphs have many ways, and seeds of several ages point to one node.
#[test]
fn scores_on_larger_graphs_are_those_of_whole_worlds() {
    let mut squares = Vec::new();
    for seed in audit_seeds(36) {
        let mut cases = Cases::new(seed);
        let mut arcs = cases.arcs(60, 500, 500);
        let scale = cases.0.random_range(0.1..0.25);
        arcs.iter_mut().for_each(|arc| arc.2 *= scale);
        let graph = graph_of(60, &arcs);
        let action = cases.action();
        let fresh = Scenario { action, ..Scenario::new(&graph, (0..8).collect(), seed) };
        let clock =
            Clock::new(7200.0, [0.0, 600.0][seed as usize % 2], HopTime::new(1000.0, 1.5), [(1, 500.0), (2, 4000.0)]);
        let scenario = match seed % 3 {
            0 => Scenario { deadline: [4, NO_DEADLINE][seed as usize % 2], tie_break: TieBreak::Positive, ..fresh },
            _ => Scenario { clock: Some(clock), ..fresh },
        };
        let Some(live_paths) = live_paths(&scenario) else { continue };
        let plan = cases.plan(&scenario, 12);
        let played = Scorer::new(&scenario).score(&control(2), &[&plan], &Runs::exactly(40_000)).unwrap();
        let figures = |scores: &Scores| [[scores.unchecked(), scores.saved(0)], scores.retimed()].concat();
        let found = by_importance(&scenario, &live_paths, &plan, 16);
        for (found, played) in figures(&found).into_iter().zip(figures(&played)) {
            squares.push(((found.mean - played.mean) / error(found).hypot(error(played))).powi(2));
        }
        for side in 0..2 {
            let early = |scores: &Scores| scores.periods.iter().take(10).map(|period| period[side]).sum::<f64>();
            assert!((early(&found) - early(&played)).abs() < 0.02 * found.unchecked().mean, "seed {seed}");
        }
    }
    assert_agreement(&squares, 100);
}

/// Under the weighted cascade no table settles, and live paths get heavy enough to be split.
#[test]
fn scores_of_a_critical_cascade_are_those_of_whole_worlds() {
    let mut squares = Vec::new();
    for seed in audit_seeds(240) {
        let mut cases = Cases::new(seed);
        let ties = cases.arcs(300, 900, 0).into_iter().flat_map(|(u, v, _)| [(u, v, 1.0), (v, u, 1.0)]);
        let unweighted = graph_of(300, &Vec::from_iter(ties));
        let weighted = |(u, v, _)| (u, v, 1.0 / unweighted.incoming().degree(v) as f64);
        let graph = graph_of(300, &Vec::from_iter(unweighted.outgoing().arcs().map(weighted)));
        let scenario = Scenario { action: cases.action(), ..Scenario::new(&graph, vec![0, 1], seed) };
        let live_paths = live_paths(&scenario).unwrap();
        let plan = cases.plan(&scenario, 20);
        let block = |control| {
            ImportanceSampler::new(&scenario, &live_paths).score(
                &Block::new(&scenario, control, Stream::Scoring, 0),
                &Scoring::new(&scenario, &live_paths, &plan),
            )
        };
        let heaviest = block(&control(1)).heaviest / live_paths.total;
        assert!(1.9 < heaviest && heaviest <= 2.0, "{heaviest}");
        let found = by_importance(&scenario, &live_paths, &plan, 16);
        let played = Scorer::new(&scenario).score(&control(2), &[&plan], &Runs::fastest(100_000, &scenario)).unwrap();
        for (found, played) in [(found.unchecked(), played.unchecked()), (found.saved(0), played.saved(0))] {
            squares.push(((found.mean - played.mean) / error(found).hypot(error(played))).powi(2));
        }
    }
    assert_agreement(&squares, 480);
}

#[test]
fn a_chain_far_longer_than_the_table_looks_ahead_is_counted_to_its_end() {
    let mut arcs = vec![(0, 1, 0.001), (0, 61, 0.5)];
    arcs.extend((1..60).map(|node| (node, node + 1, 1.0)));
    let graph = graph_of(62, &arcs);
    let scenario = Scenario::new(&graph, vec![0], 1);
    let live_paths = live_paths(&scenario).unwrap();
    let saved = by_importance(&scenario, &live_paths, &[30], 64).saved(0);
    assert!(live_paths.total < 0.02, "{}", live_paths.total);
    assert!((saved.mean - 0.031).abs() < 3.0 * error(saved) && error(saved) < 0.001, "{saved:?}");
}

/// Calls `check` with small scenarios, a plan, its sets of one `kind`, and what any plan saves of the same importance
/// samples.
fn for_each_sample(kind: SetKind, mut check: impl FnMut(&Scenario, &[Node], &Drawn, &dyn Fn(&[Node]) -> f64)) {
    let control = control(1);
    let slots = Vec::from_iter(1..=7);
    let mut count = 0;
    for seed in 0..70 {
        let mut cases = Cases::new(seed);
        let graph = cases.graph(7, 18, 16);
        let action = cases.action();
        let in_steps = cases.rich_scenario(&graph, action);
        let scenario = if seed % 2 == 0 { in_steps } else { Timed::random(&mut cases, &graph, action).scenario };
        let Some(live_paths) = live_paths(&scenario) else { continue };
        let block = Block::new(&scenario, &control, Stream::Choosing, 0);
        let plan = cases.plan(&scenario, 2);
        let incumbent = Incumbent::new(kind, 7, &plan, &[(3, 2), (5, 4)]);
        let scoring = Scoring::new(&scenario, &live_paths, &plan);
        let parameters = SamplingParameters { scoring: Some(&scoring), ..parameters(&incumbent, &slots) };
        let mut drawn = SubgraphSampler::new(&scenario, &live_paths).draw(&block, parameters).unwrap();
        let sure = |&node: &Node| (node, live_paths.surely_saved(&scenario, node) * live_paths.per_block as f64);
        drawn.singles.extend(live_paths.first_nodes().iter().map(sure));
        let saved = |plan: &[Node]| {
            ImportanceSampler::new(&scenario, &live_paths)
                .score(&block, &Scoring::new(&scenario, &live_paths, plan))
                .saved[0]
        };
        assert!(scenario.is_even_contest() || (drawn.saved - saved(&plan)).abs() < 1e-6, "seed {seed}");
        assert!((drawn.scored.as_ref().unwrap().saved[0] - saved(&plan)).abs() < 1e-6, "seed {seed}");
        check(&scenario, &plan, &drawn, &saved);
        count += 1;
    }
    assert!(count > 35, "{count}");
}

fn choices(scenario: &Scenario) -> Vec<Node> {
    scenario.graph.nodes().filter(|&node| scenario.may_choose_sources() || !scenario.is_negative_seed(node)).collect()
}

#[test]
fn no_plan_saves_more_than_it_meets_and_an_incumbent_suspension_meets_no_more() {
    for_each_sample(SetKind::Paths, |scenario, plan, drawn, saved| {
        for other in subsets(&choices(scenario)).filter(|other| other.len() <= 2) {
            let surplus = met(drawn, &other) - saved(&other);
            assert!(surplus > -1e-6 && (surplus < 1e-6 || !scenario.is_even_contest()), "{other:?}");
        }
        assert!(!scenario.is_suspension() || (met(drawn, plan) - saved(plan)).abs() < 1e-6);
    });
}

#[test]
fn dominators_tell_what_one_suspension_more_or_fewer_would_change() {
    for_each_sample(SetKind::Dominators, |scenario, plan, drawn, saved| {
        if !scenario.is_suspension() {
            return;
        }
        let added = choices(scenario).into_iter().filter(|node| !plan.contains(node));
        let removed = [&plan[..1], &plan[1..]].map(<[Node]>::to_vec);
        for other in added.map(|node| [plan, &[node]].concat()).chain(removed) {
            assert!((met(drawn, &other) - met(drawn, plan) - saved(&other) + saved(plan)).abs() < 1e-6, "{other:?}");
        }
    });
}
