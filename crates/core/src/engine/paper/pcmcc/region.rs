//! The part of the graph that PCMCC works in: its candidates, their scores, and its split into communities.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::mpsc;
use std::time::Duration;

use leiden_rs::{GraphDataBuilder, Leiden, LeidenConfig};

use crate::engine::paper::dpadv::Dpadv;
use crate::engine::question::{Allowance, Canceled, Control, Scenario, StopReason, Stream};
use crate::graph::{Adjacency, Node, top};

pub const PARTS: usize = 16;
const CANDIDATES_PER_SEED: usize = 12;
const NODES_BETWEEN_CHECKS: usize = 1024;
const LEIDEN_BYTES_PER_ARC: usize = 128;

pub struct Region {
    /// The nodes within the deadline of something that the rumour can reach, without the negative seeds.
    nodes: Vec<Node>,
    pub candidates: Vec<Node>,
    rumour_mass: Vec<f64>,
    scores: Vec<f64>,
    /// For each node of the graph, the bit of its part, or 0.
    part_bits: Vec<u32>,
    /// The rumour mass of each part.
    pub masses: Vec<f64>,
    /// The summed probability of the arcs from one part to another.
    links: [[f64; PARTS]; PARTS],
}

impl Region {
    pub fn new(scenario: &Scenario, allowance: &Allowance, control: &Control, dpadv: &mut Dpadv) -> Self {
        let graph = scenario.graph;
        let threatened = within(graph.outgoing(), scenario.negative_seeds.clone(), scenario.deadline, control);
        let mut nodes = within(graph.incoming(), threatened, scenario.deadline, control);
        nodes.retain(|&node| !scenario.is_negative_seed(node));
        nodes.sort_unstable();
        let admitted = nodes.iter().filter(|&&node| allowance.admits(scenario, node));
        let degrees = admitted.map(|&node| (node, graph.outgoing().degree(node) as f64));
        let candidates = top(degrees, CANDIDATES_PER_SEED * allowance.k());

        dpadv.evaluate(scenario, control, &[], |_| true);
        let mass = |node| if scenario.is_negative_seed(node) { 0.0 } else { dpadv.rumour_mass(node) };
        let rumour_mass: Vec<f64> = graph.nodes().map(mass).collect();
        let plus_one_arc_on = |onward: &[f64]| -> Vec<f64> {
            if control.should_stop() {
                return onward.to_vec();
            }
            let passed = |node| {
                graph
                    .outgoing()
                    .arcs_of(node)
                    .map(|(next, chance)| chance.probability() * onward[next as usize])
                    .sum::<f64>()
            };
            graph.nodes().map(|node| rumour_mass[node as usize] + passed(node)).collect()
        };
        let scores = plus_one_arc_on(&plus_one_arc_on(&rumour_mass));
        let part_bits = vec![0; graph.node_count()];
        Self { nodes, candidates, rumour_mass, scores, part_bits, masses: Vec::new(), links: [[0.0; PARTS]; PARTS] }
    }

    /// The rumour mass at the node and, weighted by the arcs' probabilities, one and two arcs on.
    pub fn score(&self, node: Node) -> f64 {
        self.scores[node as usize]
    }

    #[inline]
    pub fn is_in(&self, node: Node, parts: u32) -> bool {
        self.part_bits[node as usize] & parts != 0
    }

    pub fn candidates_of(&self, parts: u32) -> Vec<Node> {
        let inside = self.candidates.iter().filter(|&&node| self.is_in(node, parts));
        top(inside.map(|&node| (node, self.score(node))), usize::MAX)
    }

    pub fn link_strength(&self, first: u32, second: u32) -> f64 {
        let members = |parts: u32| (0..PARTS).filter(move |part| parts >> part & 1 == 1);
        members(first).flat_map(|a| members(second).map(move |b| self.links[a][b] + self.links[b][a])).sum()
    }

    /// Splits the region into at most [`PARTS`], or returns why there was no time or memory to.
    pub fn partition(&mut self, scenario: &Scenario, control: &Control) -> Result<Option<StopReason>, Canceled> {
        let outgoing = scenario.graph.outgoing();
        let bytes = self.nodes.iter().map(|&node| outgoing.degree(node)).sum::<usize>() * LEIDEN_BYTES_PER_ARC;
        if bytes > control.memory {
            return Ok(Some(StopReason::MemoryLimit));
        }
        control.note_samples(bytes);
        control.check()?;
        let Some(mut parts) = leiden(scenario, control, &self.nodes)? else { return Ok(Some(StopReason::TimeLimit)) };
        // The smallest go to whichever of the largest is smallest by then; Leiden leaves them few links to follow.
        parts.sort_by_key(|part| std::cmp::Reverse(part.len()));
        for small in parts.split_off(parts.len().min(PARTS)) {
            parts.iter_mut().min_by_key(|part| part.len()).expect("there are sixteen").extend(small);
        }
        while parts.len() < PARTS
            && let Some(largest) = parts.iter_mut().max_by_key(|part| part.len()).filter(|part| part.len() > 1)
        {
            largest.sort_unstable();
            let Some(pieces) = leiden(scenario, control, largest)? else { return Ok(Some(StopReason::TimeLimit)) };
            let cut = if pieces.len() > 1 {
                pieces[..pieces.len() / 2].iter().map(Vec::len).sum()
            } else {
                largest.len() / 2
            };
            *largest = pieces.concat();
            let half = largest.split_off(cut);
            parts.push(half);
        }
        for (index, part) in parts.iter().enumerate() {
            part.iter().for_each(|&node| self.part_bits[node as usize] = 1 << index);
            self.masses.push(part.iter().map(|&node| self.rumour_mass[node as usize]).sum());
        }
        for &node in &self.nodes {
            for (target, chance) in outgoing.arcs_of(node).filter(|&(target, _)| self.part_bits[target as usize] != 0) {
                let [from, to] = [node, target].map(|end| self.part_bits[end as usize].trailing_zeros() as usize);
                self.links[from][to] += chance.probability();
            }
        }
        Ok(None)
    }
}

/// The given nodes and all that lie at most `depth` arcs from them, as far as there is time.
fn within(arcs: &Adjacency, mut found: Vec<Node>, depth: u32, control: &Control) -> Vec<Node> {
    let mut is_found = vec![false; arcs.node_count()];
    found.iter().for_each(|&node| is_found[node as usize] = true);
    let mut level = 0..found.len();
    let mut steps = 0;
    while steps < depth && !level.is_empty() {
        for index in level.clone() {
            if index % NODES_BETWEEN_CHECKS == NODES_BETWEEN_CHECKS - 1 && control.should_stop() {
                return found;
            }
            let neighbours = arcs.of(found[index]).0.iter();
            found.extend(neighbours.filter(|&&node| !std::mem::replace(&mut is_found[node as usize], true)));
        }
        level = level.end..found.len();
        steps += 1;
    }
    found
}

/// The communities among `nodes`, which are in ascending order; `None` if time ran out.
///
/// The crate cannot be interrupted, so it gets its own copy of the graph and is left to finish unheard if need be.
fn leiden(scenario: &Scenario, control: &Control, nodes: &[Node]) -> Result<Option<Vec<Vec<Node>>>, Canceled> {
    let outgoing = scenario.graph.outgoing();
    let mut builder = GraphDataBuilder::new(nodes.len());
    let mut has_edges = false;
    for (from, &node) in nodes.iter().enumerate() {
        if from % NODES_BETWEEN_CHECKS == 0 && control.should_stop() {
            return control.check().map(|()| None);
        }
        let is_listed_once = |&&target: &&Node| node < target || outgoing.of(target).0.binary_search(&node).is_err();
        for to in
            outgoing.of(node).0.iter().filter(is_listed_once).filter_map(|target| nodes.binary_search(target).ok())
        {
            builder.add_edge(from, to, 1.0).expect("both ends are in range");
            has_edges = true;
        }
    }
    if !has_edges {
        return Ok(Some(nodes.iter().map(|&node| vec![node]).collect()));
    }
    let config = LeidenConfig { seed: Some(scenario.key(Stream::Search, 0)), ..LeidenConfig::default() };
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || {
        let run =
            || builder.build().and_then(|graph| Leiden::new(config).run(&graph)).expect("the graph is valid").partition;
        _ = sender.send(catch_unwind(AssertUnwindSafe(run)));
    });
    while !control.should_stop() {
        if let Ok(outcome) = receiver.recv_timeout(Duration::from_millis(20)) {
            let partition = outcome.unwrap_or_else(|panic| resume_unwind(panic));
            let mut parts = vec![Vec::new(); partition.as_slice().iter().max().map_or(0, |last| last + 1)];
            partition.as_slice().iter().zip(nodes).for_each(|(&part, &node)| parts[part].push(node));
            parts.retain(|part| !part.is_empty());
            return Ok(Some(parts));
        }
    }
    control.check().map(|()| None)
}
