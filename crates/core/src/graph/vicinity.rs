//! The part of a graph that one rumour can touch, so that a small rumour costs the same on a graph of any size.
//!
//! It holds the nodes that the rumour can reach, and for a correction those that can reach them. On an ordinary graph
//! that is exact. On a learnt one nearly everybody can be reached with some tiny chance, but there is also an outside
//! audience. So a node whose followers hardly matter keeps its name, and those of them who are not in the part anyway
//! join its outside audience.

use std::collections::VecDeque;

use foldhash::HashMap;

use super::{Adjacency, Graph, Labels, Learnt, Node, Role};

/// On a learnt graph, arcs are followed if they are expected to lead to this many accounts. Each negative seed is taken
/// to lead to one at least, so that this is never a larger share of what any of them causes.
const LEAST_ACCOUNTS: f64 = 1e-4;

/// The search is given up, and the whole graph used, beyond this part of its nodes and arcs. An ordinary graph is used
/// as it is, so there only a search that takes next to no time is worth it.
const PARTS_OF_GRAPH: usize = 8;
const MOST_ON_ORDINARY_GRAPH: usize = 20_000;

/// What a part is cut out for.
pub struct Surroundings<'a> {
    pub negative_seeds: &'a [Node],
    /// No chain of more hops than this matters.
    pub most_hops: u32,
    pub has_correction: bool,
    /// The rumour is this many times as catchy as the graph says.
    pub scale: f64,
    /// The value of most nodes, over the highest.
    pub usual_value: f64,
}

/// Pushes a mass along arcs, for as long as it matters.
struct Push<'a> {
    lists: &'a Adjacency,
    surroundings: &'a Surroundings<'a>,
    /// A node passes on a mass that is worth this much. With 0, each node that is found does so once.
    floor: f64,
    /// No node passes on more than this in all.
    most_mass: f64,
    found: Vec<Found>,
    positions: HashMap<Node, usize>,
    queue: VecDeque<usize>,
}

#[derive(Clone, Copy)]
struct Found {
    node: Node,
    hops: u32,
    mass: f64,
    /// How much of that it has passed on.
    passed_on: Option<f64>,
    is_queued: bool,
}

impl Graph {
    /// The nodes that matter to a rumour, or `None` if they are no small part of the graph.
    pub fn vicinity(&self, surroundings: &Surroundings) -> Option<Vec<Node>> {
        let work = (self.node_count() + self.arc_count()) / PARTS_OF_GRAPH;
        self.vicinity_within(surroundings, if self.learnt.is_some() { work } else { work.min(MOST_ON_ORDINARY_GRAPH) })
    }

    /// The same, however large a part they are.
    pub fn whole_vicinity(&self, surroundings: &Surroundings) -> Vec<Node> {
        self.vicinity_within(surroundings, usize::MAX).unwrap_or_else(|| self.nodes().collect())
    }

    fn vicinity_within(&self, surroundings: &Surroundings, mut work_left: usize) -> Option<Vec<Node>> {
        let floor = if self.learnt.is_some() { LEAST_ACCOUNTS * surroundings.usual_value } else { 0.0 };
        let lineage = |node: Node| self.lineages.get(node as usize).map_or(1.0, |&lineage| f64::from(lineage));
        let along_arcs =
            |node| self.outgoing.arcs_of(node).map(|(next, chance)| chance.probability() * lineage(next)).sum::<f64>();

        // Forward, a mass is the chance of being reached.
        let mut forward = Push::new(&self.outgoing, surroundings, floor, 1.0);
        for &seed in surroundings.negative_seeds {
            work_left = work_left.checked_sub(self.outgoing.degree(seed))?;
            forward.start(seed, (1.0 / along_arcs(seed)).clamp(1.0, f64::MAX.sqrt()), true);
        }
        let seed_count = forward.found.len();
        forward.run(|node| lineage(node) - 1.0, &mut work_left)?;
        let mut nodes = Vec::from_iter(forward.found.iter().map(|found| found.node));

        // Backward, it is the accounts that a correction from there might save.
        if surroundings.has_correction {
            let at_stake = |found: &Found| found.mass.min(1.0) * lineage(found.node);
            let (seeds, reached) = forward.found.split_at(seed_count);
            let mut backward = Push::new(&self.incoming, surroundings, floor, reached.iter().map(at_stake).sum());
            seeds.iter().for_each(|seed| backward.bar(seed.node));
            reached.iter().for_each(|found| backward.start(found.node, at_stake(found), at_stake(found) >= floor));
            backward.run(|_| 1.0, &mut work_left)?;
            nodes.extend(
                backward.found[nodes.len()..].iter().filter(|found| found.mass >= floor).map(|found| found.node),
            );
        }
        Some(nodes)
    }

    /// Some nodes, in their order here, and the arcs among them. What was learnt comes along.
    pub fn part(&self, mut nodes: Vec<Node>) -> Self {
        nodes.sort_unstable();
        nodes.dedup();
        let renumbered: HashMap<Node, Node> = nodes.iter().copied().zip(0..).collect();
        let mut labels = Labels::default();
        let mut outgoing = Adjacency::with_capacity(nodes.len());
        let mut rates_by_account = Vec::new();
        for &node in &nodes {
            labels.intern(self.labels.get(node));
            let mut leaving = 0.0;
            outgoing.push(self.outgoing.arcs_of(node).filter_map(|(receiver, chance)| {
                let receiver = renumbered.get(&receiver);
                leaving += if receiver.is_none() { chance.probability() as f32 } else { 0.0 };
                Some((*receiver?, chance))
            }));
            rates_by_account.extend(self.learnt().map(|learnt| {
                let mut rates = learnt.account_rates(node);
                rates.outside[Role::Post as usize] += leaving * rates.post_scale;
                rates.outside[Role::Reshare as usize] += leaving;
                rates
            }));
        }
        let part = Self::new(labels, outgoing);
        match self.learnt() {
            Some(learnt) => {
                part.with_learnt(Learnt { rates_by_account, calibrations: learnt.calibrations.clone(), ..*learnt })
            }
            None => part,
        }
    }

    /// A learnt graph with these accounts too, as newcomers that have no arcs.
    pub fn with_newcomers<'a>(self, accounts: impl IntoIterator<Item = &'a str>) -> Self {
        let Self { mut labels, mut outgoing, learnt, .. } = self;
        accounts.into_iter().for_each(|account| _ = labels.intern(account));
        (outgoing.node_count()..labels.len()).for_each(|_| outgoing.push([]));
        let graph = Self::new(labels, outgoing);
        let Some(mut learnt) = learnt else { return graph };
        learnt.rates_by_account.resize(graph.node_count(), learnt.newcomer);
        graph.with_learnt(learnt)
    }
}

/// For each node, roughly how many accounts its reshare brings the rumour to in the end, itself included.
pub(super) fn lineages(outgoing: &Adjacency, learnt: &Learnt) -> Vec<f32> {
    /// Each looks at least one hop further ahead.
    const ROUNDS: usize = 4;
    let own = |node| 1.0 + learnt.account_rates(node).outside[Role::Reshare as usize] / (1.0 - learnt.onward as f32);
    let nodes = 0..outgoing.node_count() as Node;
    let mut lineages = Vec::from_iter(nodes.clone().map(own));
    for node in (0..ROUNDS).flat_map(|_| nodes.clone().rev()) {
        let onward = outgoing.arcs_of(node).map(|(next, chance)| chance.probability() as f32 * lineages[next as usize]);
        lineages[node as usize] = own(node) + onward.sum::<f32>().min(f32::MAX.sqrt());
    }
    lineages
}

impl<'a> Push<'a> {
    fn new(lists: &'a Adjacency, surroundings: &'a Surroundings, floor: f64, most_mass: f64) -> Self {
        Self {
            lists,
            surroundings,
            floor,
            most_mass,
            found: Vec::new(),
            positions: HashMap::default(),
            queue: VecDeque::new(),
        }
    }

    fn start(&mut self, node: Node, mass: f64, matters: bool) {
        let position = self.position_of(node, 0);
        self.found[position].mass = mass;
        if matters && !std::mem::replace(&mut self.found[position].is_queued, true) {
            self.queue.push_back(position);
        }
    }

    fn bar(&mut self, node: Node) {
        let position = self.position_of(node, 0);
        self.found[position].passed_on = Some(f64::INFINITY);
    }

    /// `worth` is that of a mass of 1 which a node passes on. `None` if the work runs out.
    fn run(&mut self, worth: impl Fn(Node) -> f64, work_left: &mut usize) -> Option<()> {
        let Surroundings { most_hops, scale, .. } = *self.surroundings;
        while let Some(position) = self.queue.pop_front() {
            let Found { node, hops, mass, passed_on, .. } = self.found[position];
            self.found[position] = Found { passed_on: Some(mass), is_queued: false, ..self.found[position] };
            *work_left = work_left.checked_sub(1 + self.lists.degree(node))?;
            for (other, chance) in self.lists.arcs_of(node) {
                let position = self.position_of(other, hops + 1);
                let found = &mut self.found[position];
                let further = (mass - passed_on.unwrap_or(0.0)) * chance.probability() * scale;
                found.mass = (found.mass + further).min(self.most_mass.max(found.mass));
                found.hops = found.hops.min(hops + 1);
                // A node goes again only once its mass has doubled, which bounds the work.
                let is_due = found.passed_on.is_none_or(|passed_on| self.floor > 0.0 && found.mass > 2.0 * passed_on);
                let matters = found.hops < most_hops && found.mass * scale.max(1.0) * worth(other) >= self.floor;
                if is_due && matters && !std::mem::replace(&mut found.is_queued, true) {
                    self.queue.push_back(position);
                }
            }
        }
        Some(())
    }

    fn position_of(&mut self, node: Node, hops: u32) -> usize {
        *self.positions.entry(node).or_insert_with(|| {
            self.found.push(Found { node, hops, mass: 0.0, passed_on: None, is_queued: false });
            self.found.len() - 1
        })
    }
}
