//! The nodes that the rumour reaches most often.

use crate::engine::bis_paper::forward_influence_sampling;
use crate::engine::control::{Canceled, Control};
use crate::engine::ranking::top;
use crate::engine::recommendation::Choice;
use crate::engine::scenario::{Allowance, Scenario};

const RUNS: usize = 10_000;

pub fn forward(scenario: &Scenario, allowance: &Allowance, control: &Control) -> Result<Choice, Canceled> {
    let list = forward_influence_sampling(scenario, RUNS, control)?;
    let admitted = list.nodes.into_iter().filter(|&(node, _)| allowance.admits(scenario, node));
    Ok(Choice::new(top(admitted, allowance.k()), list.is_complete))
}
