//! The nodes that the rumour reaches most often.

use super::bis_paper::forward_influence_sampling;
use crate::engine::question::{Allowance, Canceled, Choice, Control, Scenario};
use crate::graph::top;

const RUNS: usize = 10_000;

pub fn forward(scenario: &Scenario, allowance: &Allowance, control: &Control) -> Result<Choice, Canceled> {
    let list = forward_influence_sampling(scenario, RUNS, control)?;
    let admitted = list.nodes.into_iter().filter(|&(node, _)| allowance.admits(scenario, node));
    Ok(Choice::new(top(admitted, allowance.k()), list.is_complete))
}
