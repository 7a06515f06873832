mod audits;

use std::sync::atomic::AtomicUsize;
use std::time::Instant;

use super::*;
use crate::engine::certify::FEWEST_BLOCKS;
use crate::engine::oracle::{COUNTER, Cases, SUSPEND, control, graph_of};
use crate::engine::question::{Action, Clock, HopTime, PerNode, Phase, Progress, Simd};
use crate::graph::{Graph, Node};
use audits::TARGET;

const WEAK: Action = Action::Counter { strength: 0.5 };

fn certain(node_count: usize, arcs: impl IntoIterator<Item = (Node, Node)>) -> Graph {
    graph_of(node_count, &arcs.into_iter().map(|(u, v)| (u, v, 1.0)).collect::<Vec<_>>())
}

fn suspending(graph: &Graph) -> Scenario<'_> {
    Scenario { action: SUSPEND, ..Scenario::new(graph, vec![0], 1) }
}

fn dense_graph() -> Graph {
    let arcs: Vec<_> = Cases::new(1).arcs(600, 12_000, 0).into_iter().map(|(u, v, _)| (u, v, 0.1)).collect();
    graph_of(600, &arcs)
}

#[test]
fn limits_give_a_plan_with_a_weaker_guarantee() {
    let graph = dense_graph();
    let allowance = Allowance::at_most(10);
    for action in [COUNTER, WEAK, SUSPEND] {
        let scenario = Scenario { action, deadline: 4, ..Scenario::new(&graph, vec![0, 1, 2], 1) };
        let free = bis(&scenario, &allowance, TARGET, &control(2)).unwrap();
        let limits = [
            (Control { ends_at: Some(Instant::now()), ..control(2) }, StopReason::TimeLimit),
            (Control { memory: 1000, ..control(2) }, StopReason::MemoryLimit),
        ];
        for (control, stop) in limits {
            let found = bis(&scenario, &allowance, TARGET, &control).unwrap();
            assert_eq!((found.stop, found.plan.len()), (stop, 10), "{action:?}");
            assert!(found.guarantee.unwrap().ratio < free.guarantee.unwrap().ratio);
            assert!(found.guarantee.unwrap().upper_bound > free.scores.saved(0).low);
        }
    }
}

#[test]
fn a_plan_that_the_clock_cut_short_says_so_whichever_step_it_cut() {
    let no_time = Control { ends_at: Some(Instant::now()), ..control(1) };
    // So many routes leave the bound loose, which with all the time is a dead end.
    let arcs: Vec<_> = Cases::new(1).arcs(600, 6000, 0).into_iter().map(|(u, v, _)| (u, v, 0.2)).collect();
    let tangled = graph_of(600, &arcs);
    for random_seed in 0..4 {
        let scenario = Scenario { action: SUSPEND, ..Scenario::new(&tangled, (0..10).collect(), random_seed) };
        assert_eq!(bis(&scenario, &Allowance::at_most(10), TARGET, &no_time).unwrap().stop, StopReason::TimeLimit);
    }

    let rare = graph_of(4, &[(0, 1, 0.001), (1, 2, 1.0), (2, 3, 1.0)]);
    let [cut, whole] =
        [no_time, control(1)].map(|it| bis(&suspending(&rare), &Allowance::at_most(1), TARGET, &it).unwrap());
    assert_eq!((cut.plan, cut.stop, whole.plan), (vec![], StopReason::TimeLimit, vec![1]));

    let nobody = Allowance { candidates: Some(Default::default()), ..Allowance::at_most(1) };
    assert_eq!(bis(&suspending(&rare), &nobody, TARGET, &no_time).unwrap().stop, StopReason::TargetReached);
}

#[test]
fn with_no_time_a_giant_cascade_is_not_played_to_its_end_and_nothing_is_claimed_of_it() {
    let arcs = Cases::new(1).arcs(200_000, 2_000_000, 0);
    let no_time = Control { ends_at: Some(Instant::now()), ..control(2) };
    for chance in [0.9, 1.0] {
        let graph = graph_of(200_000, &Vec::from_iter(arcs.iter().map(|&(u, v, _)| (u, v, chance))));
        let clock = Some(Clock::new(1e6, 0.0, HopTime::new(1.0, 1.0), []));
        for scenario in [suspending(&graph), Scenario { clock, ..Scenario::new(&graph, vec![0], 1) }] {
            let found = bis(&scenario, &Allowance::at_most(3), TARGET, &no_time).unwrap().within_reach(&scenario);
            assert_eq!((found.stop, found.guarantee, found.scores.worlds()), (StopReason::TimeLimit, None, 0));
            let unchecked = found.scores.unchecked();
            assert!(unchecked.low == 0.0 && (199_000.0..=200_000.0).contains(&unchecked.high), "{unchecked:?}");
        }
    }
}

#[test]
fn whole_worlds_are_drawn_where_importance_samples_would_be_wasted_on_what_nobody_can_save() {
    // Only nodes 1 and 2 could save node 2.
    let mut arcs = vec![(0, 1, 0.5), (1, 2, 0.5), (0, 3, 0.5), (3, 4, 0.5), (4, 5, 0.5)];
    arcs.extend((6..20).map(|leaf| (4, leaf, 0.5)));
    let graph = graph_of(20, &arcs);
    let control = control(2);
    let allowance = Allowance { excluded: [1, 2].into_iter().collect(), ..Allowance::at_most(1) };
    for (value, is_by_importance) in [(1.0, true), (1e5, false), (1e12, false)] {
        let values = PerNode::new(1.0, &[(2, value)]);
        let scenario = Scenario { deadline: 3, values, ..Scenario::new(&graph, vec![0], 1) };
        let live_paths = &OnceCell::new();
        let pilot = Pilots::new(&scenario, &allowance, TARGET, live_paths).first(&control).unwrap();
        let found = bis(&scenario, &allowance, TARGET, &control).unwrap();
        assert_eq!(
            (pilot.sample.live_paths.is_some(), found.plan, found.stop),
            (is_by_importance, vec![3], StopReason::TargetReached)
        );
    }
}

#[test]
fn every_action_is_sampled_by_importance_where_cascades_are_large_and_gives_the_same_on_any_threads_and_instructions() {
    // Ten hubs share an audience of 30,000 who have no names. The later ones are reached less often.
    let mut arcs: Vec<_> = (1..11).flat_map(|hub| [(0, hub, 0.8 / f64::from(hub)), (hub, hub % 10 + 1, 0.1)]).collect();
    arcs.extend((11..30_011).flat_map(|leaf| [(1 + leaf % 10, leaf, 0.5), (1 + leaf / 10 % 10, leaf, 0.1)]));
    let graph = Graph::new(graph_of(11, &[]).labels().clone(), graph_of(30_011, &arcs).outgoing().clone());
    let in_steps = Scenario { deadline: 3, ..Scenario::new(&graph, vec![0], 1) };
    let clock = Some(Clock::new(5.0, 0.1, HopTime::new(1.0, 1.0), []));
    let by_clock = Scenario { clock, ..Scenario::new(&graph, vec![0], 1) };
    for (scenario, action) in
        [&in_steps, &by_clock].into_iter().flat_map(|time| [COUNTER, WEAK, SUSPEND].map(|action| (time, action)))
    {
        let scenario = Scenario { action, ..scenario.clone() };
        let [found, plainly] = [control(2), Control { simd: Simd::Portable, ..control(1) }]
            .map(|control| bis(&scenario, &Allowance::at_most(2), TARGET, &control).unwrap());
        let figures = |found: &Recommendation| (found.guarantee, found.scores.periods.clone(), found.scores.nameless);
        assert_eq!(figures(&found), figures(&plainly));
        let allowance = Allowance::at_most(2);
        let live_paths = &OnceCell::new();
        let pilot = Pilots::new(&scenario, &allowance, TARGET, live_paths).first(&control(2)).unwrap();
        assert_eq!((&found.plan[..], pilot.sample.live_paths.is_some()), (&[1, 2][..], true), "{action:?}");
        for (nameless, all) in
            found.scores.nameless.into_iter().zip([found.scores.unchecked(), found.scores.remaining(0)])
        {
            assert!(all.mean - 10.0 < nameless && nameless <= all.mean + 1e-6, "{action:?}");
        }
    }
}

#[test]
fn money_that_no_plan_can_spend_does_not_loosen_the_bound() {
    // Any one node is affordable, and no two are. Those of the lower rates are not worth shortlisting for the plan.
    let arcs: Vec<_> = (1..5).flat_map(|node| [(0, node, 0.5), (node, node + 4, 0.5)]).collect();
    let graph = graph_of(9, &arcs);
    let values = PerNode::new(0.0, &[(1, 10.0), (2, 9.9), (3, 6.5), (4, 6.0)]);
    let scenario = Scenario { deadline: 2, values, ..Scenario::new(&graph, vec![0], 1) };
    let allowance = Allowance { costs: PerNode::uniform(1.55), ..Allowance::at_most(3) };
    let found = bis(&scenario, &allowance, TARGET, &control(2)).unwrap();
    assert!(found.plan == [1] && found.guarantee.unwrap().ratio > 0.99, "{:?}", found.guarantee);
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
    assert_eq!((found.stop, found.scores.saved(0).mean), (StopReason::NoFurtherProgress, 5.0));
    assert!((found.guarantee.unwrap().ratio - 5.0 / 6.0).abs() < 0.01);
}

#[test]
fn a_long_chain_is_subsampled_and_cut_at_its_start() {
    let graph = certain(20_000, (1..20_000).map(|node| (node - 1, node)));
    for action in [COUNTER, SUSPEND] {
        let found =
            bis(&Scenario { action, ..suspending(&graph) }, &Allowance::at_most(3), TARGET, &control(2)).unwrap();
        assert_eq!(
            (found.plan, found.scores.saved(0).mean, found.stop),
            (vec![1], 19_999.0, StopReason::TargetReached)
        );
    }
}

#[test]
fn a_shortcut_is_worth_closing_when_the_detour_is_too_long() {
    // Node 1 is the shortcut to hub 4, and 2 → 3 the detour. Node 9 has two leaves whatever the deadline.
    let arcs = [(0, 1), (0, 2), (2, 3), (1, 4), (3, 4), (4, 5), (4, 6), (4, 7), (4, 8), (0, 9), (9, 10), (9, 11)];
    let graph = certain(12, arcs);
    let allowance = Allowance { excluded: [4].into_iter().collect(), ..Allowance::at_most(1) };
    for (deadline, best) in [(3, 1), (4, 9)] {
        assert_eq!(
            bis(&Scenario { deadline, ..suspending(&graph) }, &allowance, TARGET, &control(1)).unwrap().plan,
            [best]
        );
    }
}

/// So many entries, 1 and up, lead to a hub with 100 leaves that may not be chosen. Each entry also has a decoy.
fn entries_to_a_hub(entries: Node) -> (Graph, Allowance) {
    let hub = entries + 1;
    let decoys = entries + 2..2 * entries + 2;
    let to_entries = (1..=entries).flat_map(|entry| [(0, entry), (entry, hub)]);
    let to_leaves = (decoys.end..decoys.end + 100).map(|leaf| (hub, leaf));
    let to_decoys = decoys
        .clone()
        .flat_map(|decoy| [(1, decoy), (2, decoy), (decoy, decoy + entries + 100), (decoy, decoy + 2 * entries + 100)]);
    let graph = certain((4 * entries + 102) as usize, to_entries.chain(to_leaves).chain(to_decoys));
    (graph, Allowance { excluded: [hub].into_iter().collect(), ..Allowance::at_most(entries as usize) })
}

#[test]
fn every_entry_is_shut_when_that_is_affordable() {
    let (graph, allowance) = entries_to_a_hub(12);
    let found = bis(&suspending(&graph), &allowance, TARGET, &control(1)).unwrap();
    assert_eq!((found.scores.remaining(0).mean, found.stop), (0.0, StopReason::TargetReached));
}

#[test]
fn a_bound_that_stays_loose_ends_the_first_round_with_the_true_ratio() {
    // With one entry left open the hub is never saved, but any one path to it can be cut.
    let (graph, allowance) = entries_to_a_hub(6);
    let found = bis(&suspending(&graph), &Allowance { budget: 5.0, ..allowance }, TARGET, &control(1)).unwrap();
    let guarantee = found.guarantee.unwrap();
    let saved = found.scores.saved(0).mean;
    assert_eq!((found.stop, saved), (StopReason::NoFurtherProgress, 23.0));
    assert!(guarantee.ratio < 0.5 && (guarantee.ratio * guarantee.upper_bound - saved).abs() < 1e-6, "{guarantee:?}");
    assert!(found.scores.worlds() <= 64 * 3 * FEWEST_BLOCKS as u64);
}

#[test]
fn nobody_is_suspended_for_nothing_and_an_empty_plan_is_not_called_the_best() {
    let graph = certain(4, [(0, 1), (0, 2), (1, 3), (2, 3)]);
    let scenario = Scenario { values: PerNode::new(0.0, &[(3, 1.0)]), ..suspending(&graph) };
    let allowance = Allowance { excluded: [3].into_iter().collect(), ..Allowance::at_most(1) };
    let found = bis(&scenario, &allowance, TARGET, &control(1)).unwrap();
    assert_eq!((found.plan, found.guarantee.unwrap().ratio), (vec![], 0.0));
}

#[test]
fn a_source_is_named_only_if_it_would_be_the_best_pick() {
    let forked = certain(5, [(0, 1), (0, 2), (1, 3), (2, 4)]);
    let narrow = certain(4, [(0, 1), (1, 2), (1, 3)]);
    let best = |scenario: &Scenario, allowance| best_source(scenario, &allowance, &control(1)).unwrap();
    let one = || Allowance::at_most(1);
    assert_eq!(best(&suspending(&forked), one()), Some(0));
    assert_eq!(best(&suspending(&narrow), one()), None);
    assert_eq!(best(&Scenario { delay: 1, ..suspending(&forked) }, one()), None);
    assert_eq!(best(&Scenario { action: COUNTER, ..suspending(&forked) }, one()), None);
    assert_eq!(best(&suspending(&forked), Allowance { excluded: [0].into_iter().collect(), ..one() }), None);
    assert_eq!(
        best(&suspending(&forked), Allowance { budget: 5.0, costs: PerNode::new(1.0, &[(0, 3.0)]), ..one() }),
        None
    );
}

#[test]
fn a_few_odd_costs_leave_the_search_for_the_cheapest_plan_short_and_right() {
    // Each of forty nodes saves only itself, so half the spread takes the twenty cheapest.
    let graph = certain(41, (1..=40).map(|node| (0, node)));
    let scenario = Scenario::new(&graph, vec![0], 1);
    let search = |odd: &[f64]| {
        let costs = PerNode::new(1.0, &Vec::from_iter((1..).zip(odd.iter().copied())));
        let cap = Allowance { budget: f64::INFINITY, costs, ..Allowance::at_most(1) };
        let covers = AtomicUsize::new(0);
        let count = |progress: Progress| _ = covers.fetch_add(usize::from(progress.phase == Phase::Choosing), Relaxed);
        let best = smallest(&scenario, &cap, 0.5, TARGET, &Control { on_progress: &count, ..control(1) }).unwrap();
        assert!(best.is_enough);
        (cap.cost_of(&best.found.plan), covers.into_inner())
    };
    let (_, covers_if_free) = search(&[0.0]);
    for (odd, cheapest) in [
        (&[1e-4][..], 19.0001),
        (&[1e-15], 19.0),
        (&[0.02], 19.02),
        (&[1e-9, 1e-5, 0.3], 17.300_010_001),
        (&[1e6], 20.0),
    ] {
        let (cost, covers) = search(odd);
        assert!((cost - cheapest).abs() < 1e-9 && covers <= covers_if_free + 2, "{odd:?}: {cost} after {covers}");
    }
}
