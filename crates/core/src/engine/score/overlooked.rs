//! An allowance for a large cascade that is too rare to have shown in a sample.
//!
//! Real graphs have hubs that the rumour reaches once in a hundred worlds. A sample that never reached one shows no
//! variance for it, and would vouch for a plan that ignores it. The graph itself says where such hubs are. For each
//! loud or valuable node that the sample missed, the chance of reaching it is at most the sum over its paths from
//! the seeds, and at most what a miss in so many worlds makes credible. The largest such chance times the node's
//! immediate reach is added to upper bounds.

use foldhash::HashMap;

use crate::engine::certify::surprise;
use crate::engine::question::Scenario;
use crate::graph::Node;

/// Once this many arcs have been followed, any further suspect is taken to be as likely as the sample allows.
const MOST_ARCS: usize = 100_000;

/// The expected value that `worlds` worlds may have overlooked, except with probability `risk`.
pub fn overlooked(scenario: &Scenario, worlds: f64, risk: f64, was_seen: impl Fn(Node) -> bool) -> f64 {
    let graph = scenario.graph;
    let values = &scenario.values;
    if scenario.is_rumour_certain() {
        return 0.0;
    }
    let is_suspect = |&node: &Node| !was_seen(node) && !scenario.is_negative_seed(node);
    // A loud node does its harm in the step after it is reached, and a valuable one at once.
    let passed_on = |node| {
        let harm = |(target, chance)| scenario.chance_in_time(node, chance).probability() * values.of(target);
        graph.outgoing().arcs_of(node).map(harm).sum::<f64>()
    };
    let hops = scenario.most_hops();
    let loud = graph.loudest().iter().copied().filter(is_suspect).map(|node| (passed_on(node), node, hops - 1));
    let valuable = values.above_default().filter(is_suspect).map(|node| (values.of(node), node, hops));
    let mut suspects: Vec<(f64, Node, u32)> = loud.chain(valuable).collect();
    suspects.sort_unstable_by(|a, b| b.0.total_cmp(&a.0).then(a.1.cmp(&b.1)));

    let credible = (surprise(risk) / worlds).min(1.0);
    let mut arcs_left = MOST_ARCS;
    let mut largest = 0.0f64;
    for (harm, node, steps) in suspects {
        if harm * credible <= largest {
            break;
        }
        largest = largest.max(harm * sum_over_paths(scenario, node, steps, credible, &mut arcs_left).min(credible));
    }
    largest
}

/// An upper bound on the chance that the rumour reaches `node` within `steps`. It gives up once past `enough`.
fn sum_over_paths(scenario: &Scenario, node: Node, steps: u32, enough: f64, arcs_left: &mut usize) -> f64 {
    let mut level = vec![(node, 1.0)];
    let mut sum = 0.0;
    for _ in 0..steps {
        if level.is_empty() || sum >= enough {
            break;
        }
        let mut senders = HashMap::<Node, f64>::default();
        for (receiver, onward) in level {
            let Some(left) = arcs_left.checked_sub(1 + scenario.graph.incoming().degree(receiver)) else { return 1.0 };
            *arcs_left = left;
            for (sender, chance) in scenario.graph.incoming().arcs_of(receiver) {
                let total =
                    if scenario.is_negative_seed(sender) { &mut sum } else { senders.entry(sender).or_default() };
                *total += onward * scenario.chance_in_time(sender, chance).probability();
            }
        }
        level = senders.into_iter().collect();
        level.sort_unstable_by_key(|&(sender, _)| sender);
    }
    sum
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::oracle::graph_of;

    #[test]
    fn an_unseen_hub_is_allowed_for_by_its_chance_and_its_reach() {
        let mut arcs = vec![(0, 1, 0.01), (1, 2, 0.01)];
        arcs.extend((3..1003).map(|leaf| (2, leaf, 1.0)));
        let graph = graph_of(1003, &arcs);
        let by = |deadline, was_seen: fn(Node) -> bool| {
            overlooked(&Scenario { deadline, ..Scenario::new(&graph, vec![0], 1) }, 256.0, 0.025, was_seen)
        };
        assert!((by(3, |node| node < 2) - 0.1).abs() < 1e-6);
        assert_eq!([by(2, |node| node < 2), by(3, |_| true)], [0.0; 2]);
    }
}
