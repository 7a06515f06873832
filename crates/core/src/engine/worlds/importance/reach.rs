//! Where the rumour could be after each step, if every arc were live.

use crate::engine::question::{Control, Scenario};
use crate::engine::worlds::block::LOOKAHEAD;
use crate::engine::worlds::coins::{each_bit, prefetch};
use crate::graph::{Chance, Node};

/// The clock is looked at only after so many arcs, or every so many nodes.
const ARCS_ANYWAY: usize = 1 << 15;
const NODES_BETWEEN_CHECKS: usize = 1 << 12;

pub struct Reach {
    /// For each node, the chance that some negative seed turns it in one hop. For a seed itself it is 1.
    pub exposed: Vec<f32>,
    /// The nodes that the seeds point to, in ascending order.
    pub first_nodes: Vec<Node>,
    /// For each step from the second, the nodes that could send in it, in ascending order. Endless live paths have one
    /// list for all steps.
    pub senders: Vec<Vec<Node>>,
    /// The arcs of all those senders, counted again in each step.
    pub arcs: usize,
}

impl Reach {
    /// `None` if there are more than `most_arcs`, or the job must stop.
    pub fn by_step(scenario: &Scenario, control: &Control, most_arcs: usize) -> Option<Self> {
        let outgoing = scenario.graph.outgoing();
        let mut reach = Self::of_first_step(scenario);
        for _ in 1..scenario.deadline {
            let Self { exposed, first_nodes, senders, arcs } = &mut reach;
            let mut nodes = senders.last().map_or_else(|| first_nodes.clone(), |last| followers(scenario, last));
            // A node that surely turns in the first step is the first of every live path that it is in.
            nodes.retain(|&node| outgoing.degree(node) > 0 && (senders.is_empty() || exposed[node as usize] < 1.0));
            *arcs += nodes.iter().map(|&node| outgoing.degree(node)).sum::<usize>();
            if *arcs > most_arcs || *arcs > ARCS_ANYWAY && control.should_stop() {
                return None;
            }
            senders.push(nodes);
        }
        Some(reach)
    }

    /// With one list of senders for all steps. `None` if the job must stop.
    pub fn endless(scenario: &Scenario, control: &Control) -> Option<Self> {
        let graph = scenario.graph;
        let mut is_reached = vec![false; scenario.graph.node_count()];
        let mut queue = scenario.negative_seeds.clone();
        let mut done = 0;
        while let Some(&node) = queue.get(done) {
            done += 1;
            if done % NODES_BETWEEN_CHECKS == 0 && control.should_stop() {
                return None;
            }
            if let Some(&coming) = queue.get(done + LOOKAHEAD) {
                prefetch(graph.outgoing().of(coming));
            }
            let is_new = |&&next: &&Node| !std::mem::replace(&mut is_reached[next as usize], true);
            queue.extend(graph.outgoing().of(node).0.iter().filter(is_new));
        }
        scenario.negative_seeds.iter().for_each(|&seed| is_reached[seed as usize] = false);
        let degree = |node| graph.outgoing().degree(node);
        let senders: Vec<Node> = graph.nodes().filter(|&node| is_reached[node as usize] && degree(node) > 0).collect();
        let arcs = senders.iter().copied().map(degree).sum();
        Some(Self { senders: vec![senders], arcs, ..Self::of_first_step(scenario) })
    }

    fn of_first_step(scenario: &Scenario) -> Self {
        let mut exposed = vec![0.0f32; scenario.graph.node_count()];
        for (node, _, chance) in scenario.first_hops() {
            exposed[node as usize] = with_hop(exposed[node as usize], chance);
        }
        scenario.negative_seeds.iter().for_each(|&seed| exposed[seed as usize] = 1.0);
        Self { exposed, first_nodes: followers(scenario, &scenario.negative_seeds), senders: Vec::new(), arcs: 0 }
    }
}

/// The chance that a node is exposed, with one more hop that could do it.
#[inline]
pub fn with_hop(exposed: f32, chance: Chance) -> f32 {
    exposed + (1.0 - exposed) * chance.probability() as f32
}

/// The nodes that some sender points to, the negative seeds aside.
fn followers(scenario: &Scenario, senders: &[Node]) -> Vec<Node> {
    let mut marks = vec![0u64; scenario.graph.node_count().div_ceil(64)];
    for &sender in senders {
        scenario.graph.outgoing().of(sender).0.iter().for_each(|&node| marks[node as usize / 64] |= 1 << (node % 64));
    }
    scenario.negative_seeds.iter().for_each(|&seed| marks[seed as usize / 64] &= !(1 << (seed % 64)));
    let mut nodes = Vec::new();
    for (word, marks) in marks.into_iter().enumerate() {
        nodes.extend(each_bit(marks).map(|bit| (word * 64 + bit) as Node));
    }
    nodes
}
