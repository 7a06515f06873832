//! What a plan may contain.

use foldhash::HashSet;

use super::per_node::PerNode;
use super::scenario::Scenario;
use crate::graph::Node;

/// Even a billion nodes at this share of the budget fit into the hair that [`Allowance::spendable`] spares.
const NEGLIGIBLE_SHARE: f64 = 1e-22;

/// A plan of free nodes still needs a budget above 0, since they are priced as a share of it.
const LEAST_BUDGET: f64 = 1e-22;

/// What a plan may hold. "At most k nodes" is a budget of k with every cost 1.
#[derive(Clone)]
pub struct Allowance {
    pub budget: f64,
    pub costs: PerNode,
    /// However cheap they are.
    pub most_nodes: usize,
    pub candidates: Option<HashSet<Node>>,
    pub excluded: HashSet<Node>,
}

impl Allowance {
    /// Any `k` nodes or fewer.
    pub fn at_most(k: usize) -> Self {
        Self {
            budget: k as f64,
            costs: PerNode::uniform(1.0),
            most_nodes: usize::MAX,
            candidates: None,
            excluded: HashSet::default(),
        }
    }

    /// The cost to plan with. Offers are ranked by gain over cost, so a free node gets a cost too small to count.
    pub fn cost(&self, node: Node) -> f64 {
        self.costs.of(node).max(self.budget * NEGLIGIBLE_SHARE)
    }

    /// The size of a plan, for the algorithms that know no costs.
    pub fn k(&self) -> usize {
        self.budget as usize
    }

    /// The budget, with a hair to spare so that costs of 0.1 and 0.2 fit into 0.3.
    pub fn spendable(&self) -> f64 {
        self.budget * (1.0 + 1e-12)
    }

    pub fn cost_of(&self, plan: &[Node]) -> f64 {
        plan.iter().fold(0.0, |sum, &node| sum + self.costs.of(node))
    }

    /// The same, with just the budget that a plan takes. For an empty plan, it buys one usual node if it could before.
    pub fn cut_down_to(self, plan: &[Node]) -> Self {
        let budget = if plan.is_empty() { self.costs.usual().min(self.budget) } else { self.cost_of(plan) };
        Self { budget: budget.max(LEAST_BUDGET), ..self }
    }

    /// The same, with the cheap nodes priced so that the budget buys no more than `most_nodes`.
    pub fn priced_to_size(&self) -> Self {
        Self { costs: self.costs.at_least(self.budget / self.most_nodes as f64), ..self.clone() }
    }

    pub fn affords(&self, plan: &[Node]) -> bool {
        plan.iter().map(|&node| self.cost(node)).sum::<f64>() <= self.spendable()
    }

    pub fn admitted(&self, scenario: &Scenario) -> impl Iterator<Item = Node> {
        scenario.graph.nodes().filter(move |&node| self.admits(scenario, node))
    }

    pub fn admits(&self, scenario: &Scenario, node: Node) -> bool {
        scenario.graph.is_named(node)
            && self.candidates.as_ref().is_none_or(|candidates| candidates.contains(&node))
            && !self.excluded.contains(&node)
            && (scenario.may_choose_sources() || !scenario.is_negative_seed(node))
            && self.costs.of(node) <= self.spendable()
    }
}
