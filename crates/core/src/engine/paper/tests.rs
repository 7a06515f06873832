use super::dpadv::Dpadv;
use super::*;
use crate::engine::oracle::{Cases, Exact, control, graph_of, play, reached, subsets, world_of};
use crate::engine::question::{Allowance, Scenario, Stream};
use crate::engine::score::Runs;
use crate::engine::worlds::Block;
use crate::graph::Node;

#[test]
fn degree_takes_the_largest_other_than_the_seeds() {
    let arcs = [(0, 1), (0, 2), (0, 3), (0, 4), (4, 1), (4, 2), (4, 3), (2, 1), (2, 3), (1, 3)];
    let graph = graph_of(5, &arcs.map(|(u, v)| (u, v, 0.5)));
    assert_eq!(degree(&Scenario::new(&graph, vec![0], 1), &Allowance::at_most(2), &control(1)).unwrap().plan, [4, 2]);
}

#[test]
fn forward_and_reverse_pick_what_enumeration_ranks_first() {
    for seed in 0..25 {
        let mut cases = Cases::new(seed);
        let graph = cases.graph(9, 12, 9);
        let scenario = cases.scenario(&graph);
        let worlds = Exact::new(&scenario).worlds;
        let risk = |node| {
            let is_reached = |live| play(&scenario, live, &[]).iter().any(|turned| turned.0 == node);
            worlds.iter().filter(|world| is_reached(&world.1)).map(|world| world.0).sum::<f64>()
        };
        let reach = |node| Exact::new(&Scenario { negative_seeds: vec![node], ..scenario.clone() }).unchecked;
        let allowance = Allowance::at_most(1);
        let best = |score: &dyn Fn(Node) -> f64| allowance.admitted(&scenario).map(score).fold(0.0, f64::max);
        let picked = forward(&scenario, &allowance, &control(1)).unwrap().plan;
        assert!(picked.first().map_or(0.0, |&node| risk(node)) >= best(&risk) - 0.02);
        assert!(reach(reverse(&scenario, &allowance, &control(1)).unwrap().plan[0]) >= best(&reach) - 0.05);
    }
}

#[test]
fn lazy_greedy_equals_plain_greedy_on_the_same_worlds() {
    for seed in 0..4 {
        let mut cases = Cases::new(seed);
        let graph = cases.graph(24, 50, 50);
        let scenario = Scenario { deadline: 3, ..cases.scenario(&graph) };
        let control = control(2);
        let runs = Runs::exactly(greedy::RUNS);
        let block = |index| Block::new(&scenario, &control, Stream::Choosing, index).first(runs.worlds_in(index));
        let blocks = runs.blocks.clone().map(block);
        let worlds: Vec<_> = blocks
            .flat_map(|block| (0..block.worlds.count_ones()).map(move |world| world_of(&block, world as usize)))
            .collect();
        let allowance = Allowance::at_most(3);
        let mut plan = Vec::new();
        for _ in 0..3 {
            let left = |node: Node| {
                worlds.iter().map(|live| reached(&scenario, live, &[&plan[..], &[node]].concat())).sum::<f64>()
            };
            plan.extend(
                allowance.admitted(&scenario).filter(|node| !plan.contains(node)).min_by_key(|&node| left(node) as u64),
            );
        }
        assert_eq!(greedy(&scenario, &allowance, &control).unwrap().plan, plan);
    }
}

#[test]
fn dpadv_is_exact_where_senders_are_independent() {
    // Both sides come down paths of their own to node 4.
    let graph = graph_of(5, &[(0, 2, 0.7), (2, 4, 0.6), (1, 3, 0.5), (3, 4, 0.9)]);
    for tie_break in [crate::engine::TieBreak::Negative, crate::engine::TieBreak::Positive] {
        let scenario = Scenario { tie_break, ..Scenario::new(&graph, vec![0], 1) };
        let exact = Exact::new(&scenario);
        let found = Dpadv::new(5).evaluate(&scenario, &control(1), &[1], |_| true);
        assert!((found - (exact.unchecked - exact.saved(&[1]))).abs() < 1e-9);
    }
}

#[test]
fn the_evolutionary_searches_find_the_fittest_plan_among_their_candidates() {
    for seed in 0..20 {
        let mut cases = Cases::new(seed);
        let graph = cases.graph(12, 50, 50);
        let scenario = Scenario { deadline: 3, ..cases.scenario(&graph) };
        let control = control(1);
        let allowance = Allowance::at_most(2);
        let fitness = |plan: &[Node]| Dpadv::new(12).evaluate(&scenario, &control, plan, |_| true);
        let fittest = |pool: &[Node]| {
            subsets(pool).filter(|plan| plan.len() == 2).map(|plan| fitness(&plan)).fold(f64::MAX, f64::min)
        };
        // With two seeds and a mean degree of about 3, SSR-PEA's pool is the top five by degree.
        let found = ssr_pea(&scenario, &allowance, &control).unwrap().plan;
        assert!(
            found.len() == 2 && fitness(&found) <= fittest(&degree::by_degree(&scenario, &allowance, 5)) + 1e-9,
            "seed {seed}"
        );
        let found = pcmcc(&scenario, &allowance, &control).unwrap().plan;
        let best = fittest(&allowance.admitted(&scenario).collect::<Vec<_>>());
        let none = fitness(&[]);
        assert!(found.len() == 2 && none - fitness(&found) >= 0.8 * (none - best), "seed {seed}");
    }
}
