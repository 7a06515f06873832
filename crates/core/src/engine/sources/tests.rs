use super::*;
use crate::engine::oracle::{Cases, Exact, control, graph_of, subsets};
use crate::engine::question::{NO_DEADLINE, Scenario};

#[test]
fn imm_is_near_the_brute_force_optimum() {
    for seed in 0..20 {
        let graph = Cases::new(seed).graph(9, 12, 8);
        let reach =
            |seeds: Vec<u32>| 2.0 + Exact::new(&Scenario { deadline: 2, ..Scenario::new(&graph, seeds, 0) }).unchecked;
        let optimum =
            subsets(&graph.nodes().collect::<Vec<_>>()).filter(|seeds| seeds.len() == 2).map(reach).fold(0.0, f64::max);
        assert!(
            reach(most_central(&graph, Centrality::Imm, 2, 2, &control(1)).unwrap().plan) >= 0.9 * optimum,
            "seed {seed}"
        );
    }
}

#[test]
fn imm_avoids_the_overlap_that_degree_walks_into() {
    let twins = (3..9).flat_map(|leaf| [(0, leaf, 1.0), (1, leaf, 1.0)]);
    let graph = graph_of(13, &twins.chain((9..13).map(|leaf| (2, leaf, 1.0))).collect::<Vec<_>>());
    let pick = |by| most_central(&graph, by, 2, NO_DEADLINE, &control(1)).unwrap().plan;
    assert_eq!((pick(Centrality::Degree)[1], pick(Centrality::Imm)[1]), (1, 2));
}

#[test]
fn pagerank_solves_the_equations_of_a_star() {
    // The hub h gathers from three leaves l and strands its own rank: l = (0.15 + 0.85h) / 4 and h = l + 0.85 · 3l.
    let graph = graph_of(4, &[(0, 1, 0.5), (0, 2, 0.5), (0, 3, 0.5)]);
    let ranks = pagerank::pagerank(&graph, &control(1)).unwrap().0;
    assert!((ranks[0] - 3.55 / 6.55).abs() < 1e-9 && (ranks[1] - 1.0 / 6.55).abs() < 1e-9);
}
