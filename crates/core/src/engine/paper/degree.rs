//! The nodes with the most out-arcs.

use crate::engine::question::{Allowance, Canceled, Choice, Control, Phase, Scenario};
use crate::graph::{Node, top};

pub fn degree(scenario: &Scenario, allowance: &Allowance, control: &Control) -> Result<Choice, Canceled> {
    control.report(Phase::Choosing, 0, 1);
    control.check()?;
    Ok(Choice::new(by_degree(scenario, allowance, allowance.k()), true))
}

pub(super) fn by_degree(scenario: &Scenario, allowance: &Allowance, count: usize) -> Vec<Node> {
    top(allowance.admitted(scenario).map(|node| (node, scenario.graph.outgoing().degree(node) as f64)), count)
}
