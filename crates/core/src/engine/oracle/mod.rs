//! The model written out slowly and obviously, with small random cases, for the tests to check the engine against.

pub mod clock;

use std::sync::LazyLock;

use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

use crate::engine::question::{Action, Allowance, Control, Cores, NO_DEADLINE, PerNode, Priority, Scenario, TieBreak};
use crate::engine::worlds::{Block, Drawn, Incumbent, NodeSet, SamplingParameters};
use crate::graph::{Adjacency, Chance, Graph, Labels, Node};

pub const COUNTER: Action = Action::Counter { strength: 1.0 };
pub const SUSPEND: Action = Action::Suspend { sources: false };

/// The arcs that are live for the rumour in one world, each with whether the correction can cross it too.
pub type Arcs = Vec<(Node, Node, bool)>;

/// Plays both campaigns together over one world's live arcs, and returns who turns negative at which step.
/// A suspension is a correction that crosses no arc, so none of its worlds has an arc that is shared.
pub fn play(scenario: &Scenario, live: &Arcs, plan: &[Node]) -> Vec<(Node, u32)> {
    let graph = scenario.graph;
    let is_silenced = |node| scenario.delay == 0 && plan.contains(&node);
    // For each node that has turned: when, and whether it is negative.
    let mut state: Vec<Option<(u32, bool)>> =
        graph.nodes().map(|node| scenario.is_negative_seed(node).then_some((0, !is_silenced(node)))).collect();
    for step in 0..=scenario.deadline {
        let before = state.clone();
        let mut senders = vec![Vec::new(); graph.node_count()];
        for &(source, target, is_shared) in live {
            match before[source as usize] {
                Some((when, is_negative)) if when + 1 == step && (is_negative || is_shared) => {
                    senders[target as usize].push((source, is_negative));
                }
                _ => {}
            }
        }
        for node in graph.nodes().filter(|&node| before[node as usize].is_none()) {
            let senders = &senders[node as usize];
            let is_chosen = step == scenario.delay && plan.contains(&node);
            let is_negative = match &scenario.tie_break {
                TieBreak::Negative => senders.iter().any(|sender| sender.1),
                _ if is_chosen => false,
                TieBreak::Positive => senders.iter().all(|sender| sender.1),
                TieBreak::Fixed(priority) => senders
                    .iter()
                    .min_by_key(|sender| priority.rank(graph, node, sender.0))
                    .is_some_and(|sender| sender.1),
            };
            state[node as usize] = (is_chosen || !senders.is_empty()).then_some((step, is_negative));
        }
        if state == before && step > scenario.delay {
            break;
        }
    }
    graph
        .nodes()
        .filter_map(|node| {
            state[node as usize].filter(|&(step, is_negative)| step > 0 && is_negative).map(|(step, _)| (node, step))
        })
        .collect()
}

pub fn reached(scenario: &Scenario, live: &Arcs, plan: &[Node]) -> f64 {
    play(scenario, live, plan).iter().map(|&(node, _)| scenario.values.of(node)).sum()
}

/// Every possible world, with its probability.
pub fn all_worlds(scenario: &Scenario) -> Vec<(f64, Arcs)> {
    let strength = match scenario.action {
        Action::Counter { strength } => strength,
        Action::Suspend { .. } => 0.0,
    };
    scenario.graph.outgoing().arcs().fold(vec![(1.0, Vec::new())], |worlds, (source, target, chance)| {
        let all_ways = |(weight, arcs): (f64, Arcs)| {
            let with = |is_shared| [&arcs[..], &[(source, target, is_shared)]].concat();
            let live = weight * chance.probability();
            [(live * strength, with(true)), (live * (1.0 - strength), with(false)), (weight - live, arcs)]
        };
        worlds.into_iter().flat_map(all_ways).filter(|world| world.0 > 0.0).collect()
    })
}

/// The exact expectations of a scenario, by enumeration.
pub struct Exact<'a> {
    scenario: &'a Scenario<'a>,
    pub worlds: Vec<(f64, Arcs)>,
    pub unchecked: f64,
}

impl<'a> Exact<'a> {
    pub fn new(scenario: &'a Scenario<'a>) -> Self {
        let empty = Self { scenario, worlds: all_worlds(scenario), unchecked: 0.0 };
        Self { unchecked: -empty.saved(&[]), ..empty }
    }

    pub fn saved(&self, plan: &[Node]) -> f64 {
        self.unchecked
            - self.worlds.iter().map(|(weight, live)| weight * reached(self.scenario, live, plan)).sum::<f64>()
    }

    /// The most that any allowed plan of `nodes` saves.
    pub fn optimum(&self, allowance: &Allowance, nodes: std::ops::Range<Node>) -> f64 {
        let admitted: Vec<Node> = nodes.filter(|&node| allowance.admits(self.scenario, node)).collect();
        let cost = |plan: &[Node]| plan.iter().map(|&node| allowance.costs.of(node)).sum::<f64>();
        let is_full = |plan: &Vec<Node>| {
            let left = allowance.spendable() - cost(plan);
            left >= 0.0 && admitted.iter().all(|node| plan.contains(node) || allowance.costs.of(*node) > left)
        };
        subsets(&admitted).filter(is_full).map(|plan| self.saved(&plan)).fold(0.0, f64::max)
    }
}

pub fn subsets(items: &[u32]) -> impl Iterator<Item = Vec<u32>> {
    (0..1u32 << items.len())
        .map(|bits| items.iter().enumerate().filter(|(bit, _)| bits >> bit & 1 == 1).map(|(_, &item)| item).collect())
}

/// The live arcs of one world of a block, flipped one by one.
pub fn world_of(block: &Block, world: usize) -> Arcs {
    let is_live = |&(u, v, chance): &(Node, Node, Chance)| block.coins.live(u, v, chance) >> world & 1 == 1;
    let is_shared = |u, v| block.coins.others().live(u, v, block.scenario.strength()) >> world & 1 == 1;
    block.scenario.graph.outgoing().arcs().filter(is_live).map(|(u, v, _)| (u, v, is_shared(u, v))).collect()
}

/// The weight of the sets that a plan meets, where a slot is its node.
pub fn met(drawn: &Drawn, plan: &[Node]) -> f64 {
    let singles: f64 = drawn.singles.iter().filter(|single| plan.contains(&single.0)).map(|single| single.1).sum();
    let counted_again = |set| {
        let hits = drawn.shared.members(set).iter().filter(|member| plan.contains(member)).count();
        hits.saturating_sub(1) as f64 * drawn.shared.weight(set)
    };
    singles - (0..drawn.shared.len() as u32).map(counted_again).sum::<f64>()
}

/// With every node shortlisted that `slots` has, and no other restriction.
pub fn parameters<'a>(incumbent: &'a Incumbent, slots: &'a [u32]) -> SamplingParameters<'a> {
    static NOBODY: LazyLock<NodeSet> = LazyLock::new(NodeSet::default);
    SamplingParameters { incumbent, slots, candidates: None, notable: &NOBODY, block_size: 2_000_000, scoring: None }
}

pub fn graph_of(node_count: usize, arcs: &[(Node, Node, f64)]) -> Graph {
    let mut labels = Labels::default();
    (0..node_count).for_each(|node| _ = labels.intern(&node.to_string()));
    let mut arcs: Vec<_> = arcs.iter().filter(|arc| arc.0 != arc.1).map(|&(u, v, p)| (u, v, Chance::new(p))).collect();
    arcs.sort_by_key(|&(u, v, _)| (u, v));
    arcs.dedup_by_key(|&mut (u, v, _)| (u, v));
    Graph::new(labels, Adjacency::group(node_count, arcs.into_iter()))
}

/// A seeded source of random cases.
pub struct Cases(pub Pcg64Mcg);

impl Cases {
    pub fn new(seed: u64) -> Self {
        Self(Pcg64Mcg::seed_from_u64(seed))
    }

    /// Only the first `uncertain` arcs have a probability below 1. Low-numbered nodes get the most out-arcs.
    pub fn arcs(&mut self, nodes: Node, count: usize, uncertain: usize) -> Vec<(Node, Node, f64)> {
        let mut arc = |index| {
            let source = self.0.random_range(0..nodes).min(self.0.random_range(0..nodes));
            (
                source,
                self.0.random_range(0..nodes),
                if index < uncertain { self.0.random_range(0.05..0.9) } else { 1.0 },
            )
        };
        (0..count).map(&mut arc).collect()
    }

    pub fn graph(&mut self, nodes: Node, count: usize, uncertain: usize) -> Graph {
        graph_of(nodes as usize, &self.arcs(nodes, count, uncertain))
    }

    /// Up to nine nodes, with few enough worlds to list. A weak correction adds an outcome to every arc.
    pub fn enumerable_graph(&mut self, action: Action) -> Graph {
        match action {
            Action::Counter { strength } if 0.0 < strength && strength < 1.0 => self.graph(6, 10, 3),
            _ => self.graph(9, 18, 7),
        }
    }

    /// A counter-campaign with a random deadline and tie rule. Node 0, and perhaps node 1, start the rumour.
    pub fn scenario<'a>(&mut self, graph: &'a Graph) -> Scenario<'a> {
        let mut ranked: Vec<Node> = graph.nodes().collect();
        ranked.shuffle(&mut self.0);
        ranked.truncate(self.0.random_range(0..=ranked.len()));
        let tie_break = match self.0.random_range(0..3) {
            0 => TieBreak::Negative,
            1 => TieBreak::Positive,
            _ => TieBreak::Fixed(Priority::new(&ranked)),
        };
        let deadline = [1, 2, 3, 4, NO_DEADLINE][self.0.random_range(0..5)];
        Scenario {
            deadline,
            tie_break,
            ..Scenario::new(graph, (0..self.0.random_range(1..3)).collect(), self.0.random())
        }
    }

    /// The same, often with a delay and unequal values too.
    pub fn rich_scenario<'a>(&mut self, graph: &'a Graph, action: Action) -> Scenario<'a> {
        let values = if self.0.random() { self.numbers(graph, &[0.0, 0.5, 1.0, 4.0]) } else { PerNode::uniform(1.0) };
        Scenario { action, values, delay: [0, 0, 1, 2][self.0.random_range(0..4)], ..self.scenario(graph) }
    }

    /// An action that leaves the rumour ways round it.
    pub fn uneven_action(&mut self) -> Action {
        match self.0.random() {
            true => Action::Suspend { sources: self.0.random() },
            false => Action::Counter { strength: [0.0, 0.3, 0.5, 0.9][self.0.random_range(0..4)] },
        }
    }

    pub fn action(&mut self) -> Action {
        if self.0.random_bool(1.0 / 3.0) { COUNTER } else { self.uneven_action() }
    }

    /// A size or a budget, often with candidates and exclusions.
    pub fn allowance(&mut self, graph: &Graph) -> Allowance {
        let mut allowance = Allowance::at_most(self.0.random_range(1..4));
        if self.0.random() {
            allowance.costs = self.numbers(graph, &[0.75, 1.0, 1.5, 2.5]);
        }
        if self.0.random_bool(0.3) {
            allowance.candidates = Some(graph.nodes().filter(|_| self.0.random_bool(0.7)).collect());
        }
        if self.0.random_bool(0.3) {
            allowance.excluded = graph.nodes().filter(|_| self.0.random_bool(0.2)).collect();
        }
        allowance
    }

    pub fn plan(&mut self, scenario: &Scenario, size: usize) -> Vec<Node> {
        let mut nodes: Vec<Node> = Allowance::at_most(1).admitted(scenario).collect();
        nodes.shuffle(&mut self.0);
        nodes.truncate(size);
        nodes
    }

    fn numbers(&mut self, graph: &Graph, choices: &[f64; 4]) -> PerNode {
        PerNode::new(1.0, &graph.nodes().map(|node| (node, choices[self.0.random_range(0..4)])).collect::<Vec<_>>())
    }
}

/// A control with no limits, on one or two threads. Each test has its own, so that none waits for another's turns.
pub fn control(threads: usize) -> Control<'static> {
    thread_local! {
        static CORES: &'static [Cores; 2] = Box::leak(Box::new([1, 2].map(Cores::new)));
    }
    CORES.with(|&cores| cores[threads - 1].control())
}

/// A plain `cargo test` takes the first quarter of an audit's cases, and a long audit takes the rest.
pub fn is_long_audit() -> bool {
    std::env::var_os("LONG_AUDITS").is_some()
}

/// The seeds of those cases, out of so many.
pub fn audit_seeds(all: u64) -> std::ops::Range<u64> {
    if is_long_audit() { all / 4..all } else { 0..all / 4 }
}
