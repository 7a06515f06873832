//! Greedy cover of plain reverse sets from uniformly drawn nodes: the most influential nodes, wherever the rumour is.

use super::reverse_sets::ReverseSets;
use crate::engine::question::{Allowance, Canceled, Choice, Control, Scenario};

/// As many as `bis_paper` draws by default, within the range below.
const SETS_PER_NODE: usize = 100;
const FEWEST_SETS: usize = 100_000;
const MOST_SETS: usize = 2_000_000;

pub fn reverse(scenario: &Scenario, allowance: &Allowance, control: &Control) -> Result<Choice, Canceled> {
    let count = (SETS_PER_NODE * scenario.graph.node_count()).clamp(FEWEST_SETS, MOST_SETS);
    let mut sets = ReverseSets::new(scenario);
    let stop = sets.draw_plain(&control.with_share_of_time(0.7), 0..count)?;
    Ok(Choice { plan: sets.cover(allowance, control)?.0, stop })
}
