//! The most that the rumour could reach in any world.

use crate::engine::question::Scenario;
use crate::graph::Chance;

/// Beyond this many arcs the search is given up. It only ever trims an interval.
const MOST_ARCS: usize = 1 << 20;

/// The value of all nodes that have a path from the negative seeds in time, or `enough` if that is less. So on a large
/// graph the search ends early.
pub fn reachable(scenario: &Scenario, enough: f64) -> f64 {
    let mut is_seen = vec![false; scenario.graph.node_count()];
    let mut level = scenario.negative_seeds.clone();
    level.iter().for_each(|&seed| is_seen[seed as usize] = true);
    let mut total = 0.0;
    let mut arcs = 0;
    let mut hops_left = scenario.most_hops();
    while hops_left > 0 && !level.is_empty() {
        hops_left -= 1;
        for sender in std::mem::take(&mut level) {
            arcs += scenario.graph.outgoing().degree(sender);
            for (receiver, chance) in scenario.graph.outgoing().arcs_of(sender) {
                if chance != Chance::NEVER && !std::mem::replace(&mut is_seen[receiver as usize], true) {
                    total += scenario.values.of(receiver);
                    level.push(receiver);
                }
            }
            if total >= enough || arcs > MOST_ARCS {
                return enough;
            }
        }
    }
    total
}
