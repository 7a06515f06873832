//! Importance samples against the enumeration of all worlds, and on larger graphs against whole worlds that are played.

use rand::RngExt;

use super::*;
use crate::engine::certify::Estimate;
use crate::engine::oracle::{COUNTER, Cases, Exact, audit_seeds, control, graph_of, met, parameters};
use crate::engine::question::{PerNode, Scenario, Stream, TieBreak};
use crate::engine::score::{Runs, Scorer, Scores, score_by_importance};
use crate::engine::worlds::importance::{ImportanceSampler, LivePaths, Scoring};
use crate::engine::worlds::{Block, Incumbent};
use crate::graph::{Graph, Node};

/// Random values and delay, either tie rule, and a deadline of up to eight steps.
fn scenario<'a>(cases: &mut Cases, graph: &'a Graph) -> Scenario<'a> {
    let tie_break = if cases.0.random() { TieBreak::Negative } else { TieBreak::Positive };
    Scenario { tie_break, deadline: cases.0.random_range(1..=8), ..cases.rich_scenario(graph, COUNTER) }
}

fn live_paths(scenario: &Scenario) -> Option<LivePaths> {
    LivePaths::new(scenario, &control(2)).unwrap()
}

fn by_importance(scenario: &Scenario, live_paths: &LivePaths, plan: &[Node], blocks: usize) -> Scores {
    score_by_importance(scenario, live_paths, &control(2), plan, &Runs::blocks(0..blocks)).unwrap()
}

#[test]
fn scores_are_those_of_enumeration() {
    let mut checks = 0;
    let mut misses = 0;
    for seed in audit_seeds(500) {
        let mut cases = Cases::new(seed);
        let graph = if seed % 2 == 0 { cases.graph(9, 22, 9) } else { cases.graph(6, 14, 14) };
        let scenario = scenario(&mut cases, &graph);
        let Some(live_paths) = live_paths(&scenario) else { continue };
        let exact = Exact::new(&scenario);
        let plan = cases.plan(&scenario, 2);
        let scores = by_importance(&scenario, &live_paths, &plan, 12);
        for (estimate, truth) in [(scores.unchecked(), exact.unchecked), (scores.saved(0), exact.saved(&plan))] {
            let width = estimate.high - estimate.low;
            assert!((estimate.mean - truth).abs() <= 1.5 * width && width < 0.05 * live_paths.total, "seed {seed}");
            checks += 1;
            misses += usize::from(truth < estimate.low || truth > estimate.high);
        }
        let by_step_two = Exact::new(&Scenario { deadline: scenario.deadline.min(2), ..scenario.clone() }).unchecked;
        let early: f64 = scores.periods.iter().take(2).map(|period| period[0]).sum();
        let remaining: f64 = scores.periods.iter().map(|period| period[1]).sum();
        assert!((early - by_step_two).abs() < 0.01 * live_paths.total, "seed {seed}");
        assert!((scores.gains[0] - exact.saved(&plan[..1])).abs() < 0.01 * live_paths.total, "seed {seed}");
        assert!((remaining - scores.remaining(0).mean).abs() < 1e-9, "seed {seed}");
    }
    assert!(checks > audit_seeds(500).count() && misses * 20 <= checks, "{misses} of {checks}");
}

/// Hubs have long lists with mixed chances, and their reverse searches take several batches.
#[test]
#[ignore = "heavy: `.ci/run heavy` runs it"]
fn scores_on_larger_graphs_are_those_of_whole_worlds() {
    let error = |estimate: Estimate| (estimate.high - estimate.low) / 4.0;
    let mut squares = Vec::new();
    for seed in 0..40 {
        let mut cases = Cases::new(seed);
        let mut arcs = cases.arcs(400, 3000, 3000);
        let scale = cases.0.random_range(0.05..0.4);
        arcs.extend((10..400).flat_map(|node| [(5, node, 0.2), (node, 6, 0.3), (6, node, 0.05)]).chain([(0, 5, 0.5)]));
        arcs.iter_mut().for_each(|arc| arc.2 *= scale);
        let graph = graph_of(400, &arcs);
        let scenario = Scenario { deadline: cases.0.random_range(3..=6), ..scenario(&mut cases, &graph) };
        let plan = [&[6][..], &cases.plan(&scenario, 30)].concat();
        let plan = &plan[usize::from(plan[1..].contains(&6))..];
        let found = by_importance(&scenario, &live_paths(&scenario).unwrap(), plan, 24);
        let played = Scorer::new(&scenario).score(&control(2), &[plan], &Runs::exactly(100_000)).unwrap();
        for (found, played) in [(found.unchecked(), played.unchecked()), (found.saved(0), played.saved(0))] {
            squares.push(((found.mean - played.mean) / error(found).hypot(error(played))).powi(2));
        }
    }
    // Each is about 1 on average if the two agree.
    assert!(squares.iter().sum::<f64>() < 1.4 * squares.len() as f64, "{squares:?}");
    assert!(squares.iter().all(|&square| square < 16.0), "{squares:?}");
}

#[test]
fn a_plan_saves_the_sets_that_it_meets() {
    let mut checks = 0;
    let control = control(1);
    let incumbent = Incumbent::default();
    let slots: Vec<u32> = (1..=12).collect();
    for seed in 0..100 {
        let mut cases = Cases::new(seed);
        let graph = cases.graph(12, 40, 34);
        let scenario = scenario(&mut cases, &graph);
        let Some(live_paths) = live_paths(&scenario) else { continue };
        let block = Block::new(&scenario, &control, Stream::Choosing, 0);
        let plan = cases.plan(&scenario, 4);
        let parameters = parameters(&incumbent, &slots);
        let drawn = ReverseSearchSampler::new(&scenario, &live_paths).draw(&block, parameters).unwrap();
        let played =
            ImportanceSampler::new(&scenario, &live_paths).score(&block, &Scoring::new(&scenario, &live_paths, &plan));
        let sure: f64 = plan.iter().map(|&node| live_paths.surely_saved(&scenario, node)).sum();
        assert!((met(&drawn, &plan) + sure * played.worlds - played.saved[0]).abs() < 1e-9 * played.unchecked);
        checks += usize::from(drawn.shared.len() > 0);
    }
    assert!(checks > 30, "{checks}");
}

#[test]
fn a_cascade_of_one_world_in_a_million_is_measured_as_well_as_any() {
    let mut arcs = vec![(0, 1, 1e-3), (1, 2, 1e-3), (0, 3, 0.5), (3, 4, 0.5)];
    arcs.extend((5..1005).map(|leaf| (2, leaf, 1.0)));
    let graph = graph_of(1005, &arcs);
    let values = PerNode::new(1000.0, &[(1, 0.0), (2, 0.0), (3, 1.0), (4, 1.0)]);
    let scenario = Scenario { deadline: 3, values, ..Scenario::new(&graph, vec![0], 1) };
    let saved = by_importance(&scenario, &live_paths(&scenario).unwrap(), &[2], 6).saved(0);
    assert!(saved.low > 0.999 && saved.low < 1.0 && saved.high > 1.0 && saved.high < 1.001, "{saved:?}");
}

#[test]
fn running_out_of_marks_changes_nothing() {
    let graph = Cases::new(1).graph(30, 150, 150);
    let control = control(1);
    let scenario = Scenario { deadline: 4, ..Scenario::new(&graph, vec![0, 1], 1) };
    let live_paths = live_paths(&scenario).unwrap();
    let block = Block::new(&scenario, &control, Stream::Choosing, 0);
    let rr_set = |used_marks| {
        let mut searcher = Searcher::new(&scenario, &live_paths);
        let mut nodes = Vec::new();
        searcher.grower.use_up_marks(used_marks);
        searcher
            .sample(&block, |reverse_searches, _| {
                nodes.extend(
                    reverse_searches
                        .list
                        .iter()
                        .flat_map(|reverse_search| reverse_searches.rr_set(reverse_search))
                        .map(|member| member.node),
                );
            })
            .unwrap();
        nodes
    };
    assert!(rr_set(0).len() > 1000 && rr_set(0) == rr_set(u32::MAX - 5000));
}

#[test]
fn reverse_searches_that_swallow_the_graph_are_not_sampled_by_importance() {
    let arcs = Cases::new(1).arcs(20_000, 400_000, 0);
    for (chance, is_by_importance) in [(0.03, true), (0.9, false)] {
        let graph = graph_of(20_000, &arcs.iter().map(|&(u, v, _)| (u, v, chance)).collect::<Vec<_>>());
        assert_eq!(
            live_paths(&Scenario { deadline: 6, ..Scenario::new(&graph, vec![10_000], 1) }).is_some(),
            is_by_importance
        );
    }
}
