//! Makes an ordinary graph of a learnt one and a rumour, so that the engine needs to know nothing of either.
//!
//! Each sender gets a chain of nameless nodes: its outside audience, then the audience of those, and so on. A node is
//! worth the accounts that it stands for. It is reached one hop after the node before it, so in expectation it counts
//! just what those accounts would: a plan that delays the sender leaves it less time, and a suspension cuts off what
//! has not arrived. Since all of that is ordinary nodes and arcs, every bound holds as it does on any graph.

use foldhash::HashMap;

use super::evidence::{Lookup, Reach, Sharer, UsualRates, along};
use super::model::MOST_ONWARD;
use crate::graph::{Adjacency, Chance, Graph, Labels, Learnt, LogNormal, Node, Role};

/// A chain's last node also stands for all later generations, which thus come too early. Together those may be this
/// share of the outside audience.
const EARLY_SHARE: f64 = 0.001;
const LONGEST_CHAIN: u32 = 100;

/// Beyond one for each sender, there are at most so many nameless nodes. Chains are cut shorter until they fit.
const MOST_FURTHER_NODES: usize = 1 << 20;

/// A small audience is a node of one *grain* that is reached with a small chance, so that a world does not cost as
/// many nodes as there are senders. A grain is one account, or less if the whole audience has fewer than this many.
const GRAINS: f64 = 256.0;
const LEAST_GRAIN: f64 = 1e-6;

pub struct Expanded {
    pub graph: Graph,
    /// How many accounts each nameless node stands for.
    pub sizes: Vec<f64>,
}

/// An account that the rumour can get to in time to pass it on.
struct Sender {
    node: Node,
    /// The most generations that it can start in time.
    generations: u32,
    /// Roughly, the chance that the rumour gets to it. This decides only where precision is spent.
    chance: f64,
    outside: f64,
    /// The share of its hops that would have arrived already.
    past: f64,
}

/// A rumour on a learnt graph.
pub struct Rumour<'a> {
    /// The graph's, and then those of any sharers that it lacks.
    pub labels: Labels,
    pub sharers: &'a [Sharer],
    pub hop_time: LogNormal,
    /// Nothing counts after so many.
    pub steps: u32,
    /// The [`Forecast`](super::Forecast)'s, on the sharers' rates.
    pub factor: f64,
    /// What is still to come is so many times as catchy as the log and the shares so far say.
    pub scale: f64,
    /// For the accounts that were acted on, the part that gets through: of a sharer's further reshares, and of any
    /// other's chance to share.
    pub open: HashMap<Node, f64>,
}

/// The memory that [`expand`] takes for a graph of this size: a copy, with up to one more node for each account and a
/// few for each generation.
pub fn bytes_to_expand(graph_bytes: u64, nodes: u64) -> u64 {
    graph_bytes + 256 * nodes + (4 << 20)
}

pub fn expand(graph: &Graph, learnt: &Learnt, rumour: Rumour) -> Expanded {
    let Rumour { labels, sharers, hop_time, steps, factor, scale, open } = rumour;
    let open = |node: Node| open.get(&node).copied().unwrap_or(1.0);
    let usual_arcs = |node: Node| graph.is_named(node).then(|| graph.outgoing().arcs_of(node)).into_iter().flatten();
    let lookup = Lookup {
        learnt,
        within: |seconds| hop_time.share_within(seconds),
        rates_of: |node| UsualRates::on(graph.outgoing(), learnt, node),
    };
    let calibrated = |(reach, sharer): (Reach, &Sharer)| reach.times(factor * open(sharer.node));
    let reaches = Vec::from_iter(lookup.reaches(sharers).into_iter().zip(sharers).map(calibrated));
    let mut reach_of: Vec<Option<&Reach>> = vec![None; labels.len()];
    sharers.iter().zip(&reaches).for_each(|(sharer, reach)| reach_of[sharer.node as usize] = Some(reach));
    let arcs_of = |node: Node| {
        let reach = reach_of[node as usize];
        usual_arcs(node).map(move |(receiver, usual)| (receiver, reach.map_or(usual, |reach| reach.chance(usual))))
    };
    let scaled_arcs =
        |node: Node| arcs_of(node).map(|(receiver, chance)| (receiver, chance.scaled(scale * open(receiver))));
    let seeds = sharers.iter().zip(&reaches).map(|(sharer, reach)| Sender {
        node: sharer.node,
        generations: steps,
        chance: 1.0,
        outside: reach.reshares - along(arcs_of(sharer.node).map(|arc| arc.1)),
        past: hop_time.share_within(sharer.age.unwrap_or(0.0)),
    });
    let mut senders = senders(seeds.collect(), labels.len(), learnt, scaled_arcs);
    senders.iter_mut().for_each(|sender| sender.outside *= scale);
    let onward = (learnt.onward * scale).min(MOST_ONWARD);
    let total: f64 = senders.iter().map(Sender::expected).sum();
    let lengths = lengths(&senders, total, onward);
    let grain = (total / GRAINS).clamp(LEAST_GRAIN, 1.0);

    let mut heads = vec![None; labels.len()];
    let mut sizes = Vec::new();
    let mut links = Vec::new();
    for (sender, length) in senders.iter().zip(lengths) {
        let mut mean = sender.outside;
        let mut past = sender.past;
        for generation in 1..=length {
            // The engine takes an old arc not to have fired yet. This chance then leaves just the audience to come.
            let size = grain.max(mean * (1.0 - past));
            let arc = Some(((labels.len() + sizes.len()) as Node, Chance::new(mean / (size + mean * past))));
            match links.last_mut().filter(|_| generation > 1) {
                Some(before) => *before = arc,
                None => heads[sender.node as usize] = arc,
            }
            let stands_for = if generation == length { sender.generations - length + 1 } else { 1 };
            sizes.push(size * (1.0 - libm::pow(onward, stands_for.into())) / (1.0 - onward));
            links.push(None);
            mean = size * onward;
            past = 0.0;
        }
    }
    let mut outgoing = Adjacency::with_capacity(graph.arc_count() + sizes.len());
    (0..).zip(heads).for_each(|(node, head)| outgoing.push(scaled_arcs(node).chain(head)));
    links.into_iter().for_each(|link| outgoing.push(link));
    Expanded { graph: Graph::new(labels, outgoing), sizes }
}

impl Sender {
    fn expected(&self) -> f64 {
        self.chance * self.outside * (1.0 - self.past)
    }
}

/// The seeds and all that they lead to, the nearest first, if they have an outside audience.
fn senders<Arcs: Iterator<Item = (Node, Chance)>>(
    mut senders: Vec<Sender>,
    node_count: usize,
    learnt: &Learnt,
    arcs_of: impl Fn(Node) -> Arcs,
) -> Vec<Sender> {
    // For each node, 1 + its position among the senders, or 0.
    let mut positions = vec![0u32; node_count];
    senders.iter().zip(1..).for_each(|(sender, position)| positions[sender.node as usize] = position);
    let mut done = 0;
    while let Some(&Sender { node, generations: generations @ 2.., chance, past, .. }) = senders.get(done) {
        done += 1;
        for (receiver, arc) in arcs_of(node).filter(|arc| arc.1 != Chance::NEVER) {
            let position = &mut positions[receiver as usize];
            if *position == 0 {
                let outside = learnt.account_rates(receiver).outside[Role::Reshare as usize].into();
                senders.push(Sender { node: receiver, generations: generations - 1, chance: 0.0, outside, past: 0.0 });
                *position = senders.len() as u32;
            }
            let reached = &mut senders[*position as usize - 1].chance;
            *reached += (1.0 - *reached) * chance * arc.probability() * (1.0 - past);
        }
    }
    senders.retain(|sender| sender.outside > 0.0);
    senders
}

/// How many nodes each sender's chain gets.
fn lengths(senders: &[Sender], total: f64, onward: f64) -> Vec<u32> {
    let mut allowed = (EARLY_SHARE * total / senders.len() as f64).max(f64::MIN_POSITIVE);
    loop {
        let length = |sender: &Sender| {
            let tails =
                std::iter::successors(Some(sender.expected() * onward / (1.0 - onward)), |tail| Some(tail * onward));
            let most = sender.generations.min(LONGEST_CHAIN) as usize;
            1 + tails.take(most - 1).take_while(|&tail| tail > allowed).count() as u32
        };
        let lengths: Vec<u32> = senders.iter().map(length).collect();
        if lengths.iter().map(|&length| length as usize - 1).sum::<usize>() <= MOST_FURTHER_NODES {
            return lengths;
        }
        allowed *= 4.0;
    }
}
