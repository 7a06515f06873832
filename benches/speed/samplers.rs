//! Forces each sampler and each fast path of scoring in turn, to see that it earns its place. No request can do that, so
//! this part calls the engine directly. A forced importance sampler still gives way to whole worlds where it cannot serve.

use std::time::Duration;

use counterseed_core::engine::{
    Action, Algorithm, Allowance, Clock, Control, Cores, Estimate, HopTime, NO_DEADLINE, Runs, SamplerKind, Scenario,
    Scorer, TieBreak, recommend,
};
use counterseed_core::graph::{Graph, Node, top};

use crate::support::*;
use crate::{Input, fastest_of};

const MOST_TIME: Duration = Duration::from_secs(10);
const RUNS: usize = 8192;

pub fn run(input: &Input) {
    let graph = &read(input);
    let cores = Cores::new(0);
    let largest = top(graph.nodes().map(|node| (node, graph.outgoing().degree(node) as f64)), 150);
    let (sources, next_largest) = largest.split_at(100);
    let in_steps = |sources: &[Node], deadline| {
        Scenario::new(graph, sources.to_vec(), 1).in_steps(deadline, 0, TieBreak::Negative)
    };
    let clock = Clock::new(6.0 * 3600.0, 0.0, HopTime::new(3600.0, 2.5), []);
    for (name, scenario, k) in [
        ("a correction in 3 steps", in_steps(sources, 3), 50),
        ("a suspension in 3 steps", suspending(in_steps(sources, 3)), 50),
        ("a correction in 6 hours", Scenario::new(graph, sources.to_vec(), 1).by_clock(clock), 50),
        ("a suspension with one source and no deadline", suspending(in_steps(&sources[..1], NO_DEADLINE)), 5),
    ] {
        let kinds = [None, Some(SamplerKind::Worlds), Some(SamplerKind::Subgraphs), Some(SamplerKind::ReverseSearches)];
        let has_fast_path = scenario.is_even_contest() && scenario.deadline != NO_DEADLINE;
        let mut chosen_seconds = None;
        for sampler in kinds.into_iter().take(if has_fast_path { 4 } else { 3 }) {
            let control = Control { sampler, ..cores.control().within(MOST_TIME) };
            let (seconds, found) =
                fastest_of(1, || recommend(&scenario, &Allowance::at_most(k), Algorithm::default(), &control).unwrap());
            let check = Scorer::new(&scenario).score(&cores.control(), &[&found.plan], &Runs::fastest(512, &scenario));
            assert_agree(found.saved(), check.unwrap().saved(0));
            let times = seconds / *chosen_seconds.get_or_insert(seconds);
            let sampler = sampler.map_or("its own choice".into(), |sampler| format!("{sampler:?}"));
            println!("{}, {name}, {sampler}: {seconds:.3} s, {times:.1}x; {:?}", input.name, found.stop);
        }
    }

    let scenario = in_steps(sources, 3);
    let score = |sampler, runs: Runs| {
        let control = Control { sampler, ..cores.control() };
        let (seconds, scores) =
            fastest_of(2, || Scorer::new(&scenario).score(&control, &[next_largest], &runs).unwrap());
        (seconds / scores.worlds() as f64, scores.saved(0))
    };
    let (kernel, expected) = score(Some(SamplerKind::Worlds), Runs::exactly(RUNS / 4));
    for (name, runs) in [("narrow", Runs::exactly(RUNS)), ("wide", Runs::fastest(RUNS, &scenario))] {
        let (seconds, saved) = score(None, runs);
        assert_agree(saved, expected);
        println!("{}, scoring on {name} blocks: {:.1}x as fast as the kernel", input.name, kernel / seconds);
    }
}

fn suspending(mut scenario: Scenario) -> Scenario {
    scenario.action = Action::Suspend { sources: false };
    scenario
}

fn assert_agree(one: Estimate, other: Estimate) {
    assert!((one.mean - other.mean).abs() <= one.high - one.low + other.high - other.low, "{one:?} but {other:?}");
}

/// The graph as the service reads it.
fn read(input: &Input) -> Graph {
    let app = TestApp::embedded(&[]);
    input.upload(&app);
    let text = app.get("/v1/graphs/g/arcs?format=csv").text;
    let rows: Vec<(String, String, f64)> =
        csv::Reader::from_reader(text.as_bytes()).deserialize().map(Result::unwrap).collect();
    Graph::from_arcs(rows.iter().map(|(source, target, chance)| (&source[..], &target[..], *chance))).unwrap()
}
