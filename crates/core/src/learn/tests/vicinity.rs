//! A rumour on the part of a graph that it can touch, against the same on the whole graph.

use rand::RngExt;

use crate::engine::oracle::{Cases, Exact, control, graph_of};
use crate::engine::{Action, Allowance, NO_DEADLINE, Priority, Runs, Scenario, Scorer, TieBreak};
use crate::graph::{AccountRates, Graph, Learnt, LogNormal, Node, Prior, Surroundings};
use crate::learn::{Origin, Rumour, Sharer, expand};

fn renumbered(nodes: &[Node], part: &Graph) -> Vec<Node> {
    nodes.iter().filter_map(|node| part.labels().find(&node.to_string())).collect()
}

#[test]
fn on_an_ordinary_graph_every_plan_saves_exactly_as_much() {
    let mut nodes_left_out = 0;
    for seed in 0..300 {
        let mut cases = Cases::new(seed);
        let graph = graph_of(1000, &cases.arcs(12, 16, 4));
        let mut whole = cases.scenario(&graph);
        if seed % 2 == 0 {
            whole.action = Action::Suspend { sources: false };
        }
        // A list of priorities would have to be renumbered too.
        if let TieBreak::Fixed(priority) = &mut whole.tie_break {
            *priority = Priority::default();
        }
        let surroundings = Surroundings {
            negative_seeds: &whole.negative_seeds,
            most_hops: whole.deadline,
            has_correction: !whole.is_suspension(),
            scale: 1.0,
            usual_value: 1.0,
        };
        let part = graph.part(graph.vicinity(&surroundings).unwrap());
        nodes_left_out += 12 - part.node_count();
        let mut cut = whole.clone();
        cut.graph = &part;
        cut.negative_seeds = renumbered(&whole.negative_seeds, &part);
        let plan = [cases.0.random_range(2..7), cases.0.random_range(7..12)];
        let [whole, cut] = [&whole, &cut].map(Exact::new);
        assert!((whole.unchecked - cut.unchecked).abs() < 1e-9, "seed {seed}");
        assert!((whole.saved(&plan) - cut.saved(&renumbered(&plan, &part))).abs() < 1e-9, "seed {seed}");
    }
    assert!(nodes_left_out > 600, "{nodes_left_out}");
}

/// Everybody can be reached, and a hub with a vast audience is three unlikely hops from node 0.
fn learnt_web() -> Graph {
    const NODES: Node = 60_000;
    let mut random = Cases::new(1).0;
    let mut arcs = vec![(0, 1, 0.01), (1, 2, 0.01), (2, 3, 0.01), (0, 4, 0.5), (0, 5, 0.5)];
    arcs.extend((4..NODES).flat_map(|node| [node; 4]).map(|node| (node, random.random_range(4..NODES), 0.1)));
    let rates = |outside| AccountRates { outside: [outside; 2], post_scale: 1.0, posting: 0.5 };
    graph_of(NODES as usize, &arcs).with_learnt(Learnt {
        bot_seconds: 0.0,
        knows_senders: true,
        calibrations: Default::default(),
        hop_time: LogNormal::USUAL,
        rates_by_account: Vec::from_iter((0..NODES).map(|node| rates(if node == 3 { 1e5 } else { 0.2 }))),
        newcomer: rates(0.2),
        priors: [Prior { shape: 1.0, recency: 0.0 }; 2],
        onward: 0.5,
        fit: None,
    })
}

#[test]
fn on_a_learnt_graph_a_small_part_gives_the_same_forecast_and_plan() {
    let graph = learnt_web();
    let surroundings = Surroundings {
        negative_seeds: &[0],
        most_hops: NO_DEADLINE,
        has_correction: true,
        scale: 1.0,
        usual_value: 1.0,
    };
    let part = graph.part(graph.vicinity(&surroundings).unwrap());
    assert!(part.node_count() < 10_000 && part.labels().find("3").is_some(), "{}", part.node_count());
    let [whole, cut] = [&graph, &part].map(|graph| {
        let sharers = [Sharer { node: 0, age: None, origin: Origin::Unknown, was_open: 1.0 }];
        let labels = graph.labels().clone();
        let rumour = Rumour {
            open: Default::default(),
            labels,
            sharers: &sharers,
            hop_time: LogNormal::USUAL,
            steps: NO_DEADLINE,
            factor: 1.0,
            scale: 1.0,
        };
        let expanded = expand(graph, graph.learnt().unwrap(), rumour);
        let mut scenario = Scenario::new(&expanded.graph, vec![0], 1);
        scenario.values = scenario.values.with_multiples(graph.node_count(), &expanded.sizes);
        let found = crate::recommend(&scenario, &Allowance::at_most(3), Default::default(), &control(2)).unwrap();
        let mut plan = Vec::from_iter(found.plan.iter().map(|&node| graph.labels().get(node).to_owned()));
        plan.sort_unstable();
        // Without the hub, whose rare cascade would drown any difference.
        let runs = Runs::fastest(400_000, &scenario);
        (plan, Scorer::new(&scenario).score(&control(2), &[&[1]], &runs).unwrap().remaining(0).mean)
    });
    assert_eq!([&whole.0, &cut.0], [&["1", "4", "5"]; 2]);
    assert!((cut.1 / whole.1 - 1.0).abs() < 0.01, "{whole:?} {cut:?}");
}
