//! Cuts a graph down to the part that a request can touch.

use std::collections::BTreeMap;

use counterseed_core::engine::NO_DEADLINE;
use counterseed_core::graph::{Graph, Node, Surroundings};

use super::choices::AlgorithmName;
use super::request::{Ask, Request};
use super::{Id, NegativeSeeds};

/// A graph this small is used whole.
pub const SMALL_GRAPH_BYTES: u64 = 1 << 20;

/// How much of its graph a request is set up on.
#[derive(Clone, Copy, PartialEq)]
pub enum Extent {
    /// Enough to look its ids up.
    Names,
    /// All that matters to its rumour.
    Vicinity,
    Whole,
}

impl Request {
    /// The baselines rank nodes that have nothing to do with the rumour.
    pub fn needs_whole_graph(&self) -> bool {
        matches!(&self.ask, Ask::Recommendation(asked) if asked.algorithm != AlgorithmName::Bis)
    }

    pub fn listed_seeds(&self) -> impl Iterator<Item = &str> {
        let listed = if let NegativeSeeds::Listed(ids) = &self.situation.negative_seeds { &ids[..] } else { &[] };
        listed.iter().map(|id| &id.0[..])
    }

    /// The ids of its plans, lists and amounts.
    pub fn other_ids(&self) -> impl Iterator<Item = &str> {
        let mut lists = Vec::from_iter(&self.situation.priority);
        let mut amounts = Vec::from_iter(&self.situation.node_values);
        match &self.ask {
            Ask::Recommendation(asked) => {
                lists.extend(asked.candidates.iter().chain(&asked.exclude));
                amounts.extend(&asked.costs);
            }
            Ask::Evaluation(asked) => {
                lists.push(&asked.positive_seeds);
                lists.extend(asked.alternatives.iter().flatten().map(|alternative| &alternative.seeds));
            }
        }
        let listed = lists.into_iter().flatten().map(|id| &id.0[..]);
        listed.chain(amounts.into_iter().flatten().map(|(id, _)| &id[..]))
    }

    pub fn names_account(&self, account: &str) -> bool {
        let parents = self.situation.shared_from.iter().flat_map(BTreeMap::values);
        let acted_on = self.situation.actions.iter().flatten().flat_map(|action| &action.account);
        let others = parents.chain(acted_on).map(|id| &id.0[..]);
        self.listed_seeds().chain(self.other_ids()).chain(others).any(|id| id == account)
    }
}

/// `None` if the whole graph is to be used. The part has every node that the request names.
pub fn part_for(request: &Request, seeds: &[Id], graph: &Graph, extent: Extent) -> Option<Graph> {
    if extent == Extent::Whole || request.needs_whole_graph() || graph.bytes() as u64 <= SMALL_GRAPH_BYTES {
        return None;
    }
    let find = |id: &str| graph.labels().find(id);
    let negative_seeds: Vec<Node> = seeds.iter().filter_map(|id| find(&id.0)).collect();
    let mut nodes = match extent {
        Extent::Vicinity => graph.vicinity(&surroundings(request, &negative_seeds))?,
        // An ordinary graph is looked at in place.
        _ => graph.learnt().map(|_| negative_seeds)?,
    };
    nodes.extend(request.other_ids().filter_map(find));
    Some(graph.part(nodes))
}

/// The nodes that a request can touch or names, however many they are.
pub fn nodes_to_keep(request: &Request, graph: &Graph) -> Vec<Node> {
    let find = |id: &str| graph.labels().find(id);
    let negative_seeds = Vec::from_iter(request.listed_seeds().filter_map(find));
    let mut nodes = graph.whole_vicinity(&surroundings(request, &negative_seeds));
    nodes.extend(request.other_ids().filter_map(find));
    nodes
}

fn surroundings<'a>(request: &Request, negative_seeds: &'a [Node]) -> Surroundings<'a> {
    let situation = &request.situation;
    let usual = situation.default_value.unwrap_or(1.0);
    let highest = situation.node_values.iter().flatten().fold(usual, |highest, (_, &value)| highest.max(value));
    Surroundings {
        negative_seeds,
        most_hops: situation.deadline.unwrap_or(NO_DEADLINE),
        has_correction: !situation.is_suspension(),
        scale: situation.scale(),
        usual_value: usual / highest.max(f64::MIN_POSITIVE),
    }
}
