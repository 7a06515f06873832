//! Checks that span the engine: scoring against enumeration, and repeatability of every algorithm.

use std::sync::atomic::{AtomicBool, Ordering};

use super::oracle::{COUNTER, Cases, Exact, SUSPEND, control, graph_of};
use super::*;

const ALGORITHMS: [Algorithm; 8] = [
    Algorithm::Bis(Target { ratio: 0.95, confidence: 0.95 }),
    Algorithm::BisPaper(SampleCounts { forward: 1000, reverse: 100 }),
    Algorithm::Degree,
    Algorithm::Forward,
    Algorithm::Reverse,
    Algorithm::Greedy,
    Algorithm::SsrPea,
    Algorithm::Pcmcc,
];

#[test]
fn intervals_hold_the_enumerated_values_as_often_as_they_claim() {
    let mut checks = 0;
    let mut misses = 0;
    for seed in 0..600 {
        let mut cases = Cases::new(seed);
        let action = if seed % 2 == 0 { COUNTER } else { cases.uneven_action() };
        let graph = cases.enumerable_graph(action);
        let scenario = cases.rich_scenario(&graph, action);
        let exact = Exact::new(&scenario);
        let plan = cases.plan(&scenario, 2);
        let other = cases.plan(&scenario, 2);
        let runs = [200, 3000, 10_000][seed as usize % 3];
        let narrow =
            Scorer::new(&scenario).with_gains().score(&control(1), &[&plan, &other], &Runs::exactly(runs)).unwrap();
        assert!((narrow.gains.iter().sum::<f64>() - narrow.saved(0).mean).abs() < 1e-9);
        let fastest = Runs::fastest(runs, &scenario);
        let fastest = Scorer::new(&scenario).score(&control(1), &[&plan, &other], &fastest).unwrap();
        let saved = exact.saved(&plan);
        for scores in [narrow, fastest] {
            for (estimate, truth) in [
                (scores.unchecked(), exact.unchecked),
                (scores.saved(0), saved),
                (scores.remaining(0), exact.unchecked - saved),
                (scores.difference(1), exact.saved(&other) - saved),
            ] {
                assert!((estimate.mean - truth).abs() <= 1.5 * (estimate.high - estimate.low) + 1e-6, "seed {seed}");
                checks += 1;
                misses += usize::from(truth < estimate.low - 1e-6 || truth > estimate.high + 1e-6);
            }
            let exposed: f64 =
                scores.exposure.iter().map(|&(node, [_, remaining])| scenario.values.of(node) * remaining).sum();
            assert_eq!(scores.worlds(), runs as u64);
            assert!((exposed - scores.remaining(0).mean).abs() < 1e-9);
        }
    }
    assert!(misses * 20 <= checks, "{misses} of {checks}");
}

#[test]
fn results_are_identical_on_any_threads_and_instructions() {
    let mut cases = Cases::new(7);
    let arcs: Vec<_> = cases.arcs(120, 1500, 1500).into_iter().map(|(u, v, p)| (u, v, p / 6.0)).collect();
    let graph = graph_of(120, &arcs);
    let countering =
        Scenario { deadline: 3, tie_break: TieBreak::Fixed(Priority::default()), ..cases.scenario(&graph) };
    let suspending = Scenario { action: SUSPEND, values: PerNode::uniform(0.1), ..countering.clone() };
    let weak = Scenario { action: Action::Counter { strength: 0.4 }, ..countering.clone() };
    let by_importance = Scenario { tie_break: TieBreak::Negative, ..countering.clone() };
    let clock = Some(Clock::new(5.0, 0.2, HopTime::new(1.0, 2.5), [(0, 0.5)]));
    let timed = [&countering, &suspending, &weak].map(|&Scenario { action, .. }| Scenario {
        action,
        clock: clock.clone(),
        ..Scenario::new(&graph, vec![0, 1], 7)
    });
    for (scenario, algorithm) in ALGORITHMS
        .map(|algorithm| (&countering, algorithm))
        .into_iter()
        .chain([&by_importance, &suspending, &weak].into_iter().chain(&timed).map(|scenario| (scenario, ALGORITHMS[0])))
    {
        let run = |threads, simd| {
            let found =
                recommend(scenario, &Allowance::at_most(4), algorithm, &Control { simd, ..control(threads) }).unwrap();
            let saved = found.scores.saved(0);
            let mut exposure = found.scores.exposure;
            exposure.sort_by_key(|exposed| exposed.0);
            (found.plan, found.guarantee, saved, found.scores.gains, found.scores.periods, exposure)
        };
        let expected = run(1, Simd::Portable);
        assert_eq!(expected.0.len(), 4);
        Simd::available().into_iter().for_each(|simd| assert_eq!(run(2, simd), expected, "{algorithm:?}"));
    }
}

#[test]
fn the_kind_of_time_that_is_set_last_is_the_one_that_counts() {
    // A hop takes about a second, so by the clock all of the chain is reached, and in two steps only two nodes are.
    let graph = graph_of(5, &[(0, 1, 1.0), (1, 2, 1.0), (2, 3, 1.0), (3, 4, 1.0)]);
    let clock = Clock::new(100.0, 0.0, HopTime::new(1.0, 0.1), []);
    let untimed = Scenario::new(&graph, vec![0], 1);
    let by_clock = untimed.clone().in_steps(2, 1, TieBreak::Positive).by_clock(clock.clone());
    let in_steps = untimed.by_clock(clock).in_steps(2, 0, TieBreak::Negative);
    for (scenario, saved) in [(by_clock, 4.0), (in_steps, 2.0)] {
        for sampler in [SamplerKind::Worlds, SamplerKind::Subgraphs] {
            let control = Control { sampler: Some(sampler), ..control(1) };
            let found = recommend(&scenario, &Allowance::at_most(1), Algorithm::default(), &control).unwrap();
            assert_eq!(found.plan, [1], "{sampler:?}");
            assert!((found.saved().mean - saved).abs() < 0.1, "{sampler:?}: {:?} for {saved}", found.saved());
        }
    }
}

#[test]
fn every_algorithm_reports_progress_and_can_be_canceled() {
    let graph = Cases::new(3).graph(60, 300, 300);
    for algorithm in ALGORITHMS {
        let canceled = AtomicBool::new(false);
        let control =
            Control { canceled: &canceled, on_progress: &|_| canceled.store(true, Ordering::Relaxed), ..control(2) };
        assert!(
            choose(&Scenario::new(&graph, vec![0], 1), &Allowance::at_most(3), algorithm, &control).is_err(),
            "{algorithm:?}"
        );
    }
}

#[test]
fn the_papers_weights_overlook_many_unlikely_nodes_and_ours_do_not() {
    // Node 1 surely saves 3. Node 4 saves 51 one time in ten, which the paper's second H(v) shrinks to 0.51.
    let mut arcs = vec![(0, 1, 1.0), (1, 2, 1.0), (1, 3, 1.0), (0, 4, 0.1)];
    arcs.extend((5..55).map(|leaf| (4, leaf, 1.0)));
    let graph = graph_of(55, &arcs);
    let plan = |algorithm| {
        choose(&Scenario::new(&graph, vec![0], 1), &Allowance::at_most(1), algorithm, &control(1)).unwrap().plan
    };
    assert_eq!((plan(ALGORITHMS[0]), plan(ALGORITHMS[1])), (vec![4], vec![1]));
}

#[test]
fn bis_paper_prunes_by_the_tie_rule() {
    // Node 1 is never reached itself, and only ties with the rumour at nodes 2, 3 and 4.
    let graph = graph_of(5, &(2..5).flat_map(|leaf| [(0, leaf, 1.0), (1, leaf, 1.0)]).collect::<Vec<_>>());
    let fixed = |first| TieBreak::Fixed(Priority::new(&[first]));
    for (tie_break, best) in [(TieBreak::Negative, 2), (TieBreak::Positive, 1), (fixed(0), 2), (fixed(1), 1)] {
        let scenario = Scenario { tie_break, ..Scenario::new(&graph, vec![0], 1) };
        assert_eq!(choose(&scenario, &Allowance::at_most(1), ALGORITHMS[1], &control(1)).unwrap().plan, [best]);
    }
}

#[test]
fn sample_counts_satisfy_the_mended_theorems() {
    let graph = graph_of(10, &[(0, 1, 0.5), (0, 2, 0.5), (0, 3, 0.1)]);
    let accuracy = Accuracy { epsilon: 0.1, gamma: 0.2, delta: 0.03 };
    let needed = needed_samples(&Scenario::new(&graph, vec![0], 1), &Allowance::at_most(2), accuracy).unwrap();
    assert_eq!((needed.optimum_lower_bound, needed.susceptibility_floor), (0.5, 0.1));
    assert_eq!(needed.forward, (3.0 / (0.04 * 0.1) * 2000f64.ln()).ceil());
    // The least θ over a fine grid of ε₁, with C(10, 2) = 45.
    let share = 1.0 - (-1f64).exp();
    let theta = |first: f64| {
        f64::max(
            20.0 * 100f64.ln() / (0.5 * first * first),
            20.0 * share * 4500f64.ln() / (0.5 * (0.1 - share * first).powi(2)),
        )
    };
    let least = (1..100_000).map(|step| theta(f64::from(step) * 1e-6)).fold(f64::MAX, f64::min);
    assert!((needed.reverse * 10.0 / least - 1.0).abs() < 1e-3);
}
