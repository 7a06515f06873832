//! Where the rumour could be after each step, if every arc were live.

use crate::engine::question::Scenario;
use crate::engine::worlds::coins::each_bit;
use crate::graph::Node;

pub struct Reach {
    /// For each node, the chance that some negative seed turns it in the first step. For a seed itself it is 1.
    pub exposed: Vec<f32>,
    /// The nodes that the seeds point to, in ascending order.
    pub first_nodes: Vec<Node>,
    /// For each step from the second, the nodes that could send in it, in ascending order.
    pub senders: Vec<Vec<Node>>,
    /// The arcs of all those senders, counted again in each step.
    pub arcs: usize,
}

impl Reach {
    /// `None` if there are more than `most_arcs`.
    pub fn of(scenario: &Scenario, most_arcs: usize) -> Option<Self> {
        let (outgoing, seeds) = (scenario.graph.outgoing(), &scenario.negative_seeds);
        let mut exposed = vec![0.0f32; scenario.graph.node_count()];
        for (node, chance) in seeds.iter().flat_map(|&seed| outgoing.arcs_of(seed)) {
            let exposed = &mut exposed[node as usize];
            *exposed += (1.0 - *exposed) * chance.probability() as f32;
        }
        seeds.iter().for_each(|&seed| exposed[seed as usize] = 1.0);

        let first_nodes = followers(scenario, seeds);
        let (mut senders, mut arcs) = (Vec::<Vec<Node>>::new(), 0);
        for _ in 1..scenario.deadline {
            let mut nodes = senders.last().map_or_else(|| first_nodes.clone(), |last| followers(scenario, last));
            // A node that surely turns in the first step is the first of every chain that it is in.
            nodes.retain(|&node| outgoing.degree(node) > 0 && (senders.is_empty() || exposed[node as usize] < 1.0));
            arcs += nodes.iter().map(|&node| outgoing.degree(node)).sum::<usize>();
            if arcs > most_arcs {
                return None;
            }
            senders.push(nodes);
        }
        Some(Self { exposed, first_nodes, senders, arcs })
    }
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
