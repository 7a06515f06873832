//! The most that the rumour could reach in any world.

use crate::engine::question::Scenario;
use crate::graph::Chance;

/// The value of all nodes that have a path from the negative seeds in time, or `enough` if that is less. So on a large
/// graph the search ends early.
pub fn reachable(scenario: &Scenario, enough: f64) -> f64 {
    let mut is_seen = vec![false; scenario.graph.node_count()];
    let mut level = scenario.negative_seeds.clone();
    level.iter().for_each(|&seed| is_seen[seed as usize] = true);
    let mut total = 0.0;
    let mut hops_left = scenario.most_hops();
    while hops_left > 0 && !level.is_empty() {
        hops_left -= 1;
        for sender in std::mem::take(&mut level) {
            for (receiver, chance) in scenario.graph.outgoing().arcs_of(sender) {
                if chance != Chance::NEVER && !std::mem::replace(&mut is_seen[receiver as usize], true) {
                    total += scenario.values.of(receiver);
                    level.push(receiver);
                }
            }
            if total >= enough {
                return enough;
            }
        }
    }
    total
}
