use super::cascade::Recorder;
use super::*;
use crate::engine::plain::{Cases, Exact, SUSPEND, control, graph_of, reached, world_of};
use crate::engine::question::{Action, Stream};
use crate::engine::worlds::Block;

#[test]
fn each_gain_equals_playing_the_world_without_that_node() {
    for seed in 0..300 {
        let mut cases = Cases::new(seed);
        let graph = cases.graph(16, 40, 30);
        let (scenario, control) = (cases.rich_scenario(&graph, SUSPEND), control(1));
        let block = Block { worlds: 0xFF, ..Block::new(&scenario, &control, Stream::Choosing, 0) };
        let plan = cases.plan(&scenario, 2);
        let is_suspended: Vec<bool> = graph.nodes().map(|node| plan.contains(&node)).collect();
        let values: Vec<f64> = graph.nodes().map(|node| scenario.values.of(node)).collect();
        for (world, cascade) in Recorder::new(16).record(&block, usize::MAX).iter().enumerate() {
            let (savings, live) = (
                Chokepoints::default().savings(cascade, &is_suspended, &values, scenario.deadline),
                world_of(&block, world),
            );
            assert_eq!(savings.reached, reached(&scenario, &live, &plan));
            for (&node, gain) in cascade.suspendable().iter().zip(savings.gains) {
                assert_eq!(
                    savings.reached - gain,
                    reached(&scenario, &live, &[&plan[..], &[node]].concat()),
                    "seed {seed}"
                );
            }
        }
    }
}

#[test]
fn plans_are_allowed_and_near_the_brute_force_optimum() {
    let (mut saved, mut optimum) = (0.0, 0.0);
    for seed in 0..100 {
        let mut cases = Cases::new(seed);
        let graph = cases.graph(9, 18, 6);
        let (scenario, allowance) = (cases.rich_scenario(&graph, SUSPEND), cases.allowance(&graph));
        let (plan, exact) = (suspend(&scenario, &allowance, &control(1)).unwrap().plan, Exact::new(&scenario));
        assert!(plan.iter().all(|&node| allowance.admits(&scenario, node)));
        assert!(plan.iter().map(|&node| allowance.costs.of(node)).sum::<f64>() <= allowance.spendable());
        saved += exact.saved(&plan);
        optimum += exact.optimum(&allowance, 0..9);
    }
    assert!(saved > 0.98 * optimum, "{saved} of {optimum}");
}

#[test]
fn a_shortcut_is_worth_closing_when_the_detour_is_too_long() {
    // Node 1 is the shortcut to hub 4, and 2 → 3 the detour. Node 9 has two leaves whatever the deadline.
    let arcs = [(0, 1), (0, 2), (2, 3), (1, 4), (3, 4), (4, 5), (4, 6), (4, 7), (4, 8), (0, 9), (9, 10), (9, 11)];
    let graph = graph_of(12, &arcs.map(|(u, v)| (u, v, 1.0)));
    let allowance = Allowance { excluded: [4].into_iter().collect(), ..Allowance::at_most(1) };
    for (deadline, best) in [(3, 1), (4, 9)] {
        let scenario = Scenario { deadline, action: SUSPEND, ..Scenario::new(&graph, vec![0], 1) };
        assert_eq!(suspend(&scenario, &allowance, &control(1)).unwrap().plan, [best]);
    }
}
