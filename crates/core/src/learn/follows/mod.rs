//! Learning where a follow graph says who can see whom, and so also who saw an item and let it pass.
//!
//! A reshare may be owed to any followed account that shared earlier. Its credit is shared among those by how likely
//! each arc is and how well the wait fits the hop time. Both are then fitted to the credit, and so on in turn
//! (expectation-maximisation, after Saito et al. 2009 and Gomez-Rodriguez et al. 2011).

mod chances;
mod outside;
mod suspects;
mod ties;

use std::sync::OnceLock;

use super::history::{History, Numbering, role};
use super::hop_table::Table;
use super::hop_time::{FEW_HOPS, FittedHops};
use super::log::{Log, NOBODY};
use crate::graph::{Adjacency, Chance, Graph, Node, Role};
use chances::{Chances, FIRST_GUESS};
use suspects::Suspects;
use ties::Ties;

/// More rounds hardly move anything. The first fit the hop time alone, which all trials depend on.
const TIMING_ROUNDS: usize = 2;
const ROUNDS: usize = 4;

/// A follow graph, beside the accounts of one log.
pub struct Follows<'a> {
    pub graph: &'a Graph,
    /// For each account, its node or [`NOBODY`].
    nodes: Vec<Node>,
    ties: OnceLock<Ties>,
}

/// How far a follow graph explains a log.
pub struct Following {
    /// The accounts of the log that it lacks.
    pub strangers: u64,
    pub reshares: u64,
    /// The reshares by an account that follows an earlier sharer, and by one that an earlier sharer follows.
    pub along: u64,
    pub against: u64,
}

pub struct Credited {
    /// The follow graph's, and none for the nodes after it.
    pub arcs: Adjacency,
    pub post_scale: f64,
    pub hops: FittedHops,
    /// For each share: its reshares, those of them that ran along no arc, and how much of them could be seen.
    pub reshares: Vec<f32>,
    pub outside: Vec<f32>,
    pub exposures: Vec<f32>,
    pub following: Following,
}

impl<'a> Follows<'a> {
    pub fn new(graph: &'a Graph, log: &Log) -> Self {
        Self {
            graph,
            nodes: log.accounts.iter().map(|label| graph.labels().find(label).unwrap_or(NOBODY)).collect(),
            ties: OnceLock::new(),
        }
    }

    pub fn numbering(&self) -> Numbering {
        Numbering::new(self.nodes.clone(), self.graph.node_count())
    }

    /// The accounts that an account follows, as nodes.
    pub fn followed_by(&self, account: Node) -> &[Node] {
        self.node(account).map_or(&[], |node| self.graph.incoming().of(node).0)
    }

    pub fn node(&self, account: Node) -> Option<Node> {
        self.nodes.get(account as usize).copied().filter(|&node| node != NOBODY)
    }
}

pub fn credit(history: &History, Follows { graph, ties, .. }: &Follows) -> Credited {
    let ties = ties.get_or_init(|| Ties::new(graph));
    let mut suspects = Suspects::find(history, ties);
    let mut hops = FittedHops::UNKNOWN;
    for _ in 0..TIMING_ROUNDS {
        hops = suspects.share_credit(history, &Table::new(hops.hop_time), |_, _| FIRST_GUESS).fit();
    }
    // A hop time that is mostly a guess must not multiply the rates.
    let (missed, exposures): (Vec<f32>, Vec<f32>) = history
        .exposures(&Table::new(hops.hop_time))
        .map(|[missed, exposure]| if hops.timed < FEW_HOPS { (0.0, 1.0) } else { (missed, exposure) })
        .unzip();
    let mut chances = Chances::new(graph, ties, history, [&missed, &exposures]);
    for round in 1..=ROUNDS {
        let table = Table::new(hops.hop_time);
        chances.fit(&suspects, &table);
        if round < ROUNDS {
            hops = suspects.share_credit(history, &table, |arc, role| chances.of(arc, role)).fit();
        }
    }
    let (by_arc, post_scale) = chances.into_parts();
    let outside = outside::credit(history, &suspects.is_explained, &Table::new(hops.hop_time), &exposures);
    let mut reshares = outside.clone();
    let following = following(history, graph, &suspects);
    suspects.all.into_iter().for_each(|suspect| reshares[suspect.tie.sender as usize] += suspect.credit);

    let mut incoming = Adjacency::with_capacity(graph.arc_count());
    for node in graph.nodes() {
        let arcs = graph.incoming().of(node).0.iter().zip(&by_arc[graph.incoming().span(node)]);
        incoming.push(arcs.map(|(&sender, &chance)| (sender, Chance::new(chance.into()))));
    }
    (graph.node_count()..history.node_count).for_each(|_| incoming.push([]));
    Credited {
        arcs: incoming.transposed(),
        post_scale: post_scale.into(),
        // Bots are kept out of the hop time. With no sure parents, their reshares count like any others.
        hops: FittedHops { bot_seconds: 0.0, ..hops },
        reshares,
        outside,
        exposures,
        following,
    }
}

fn following(history: &History, graph: &Graph, suspects: &Suspects) -> Following {
    let reshares = || (0..history.shares.len()).filter(|&at| role(&history.shares[at]) == Role::Reshare);
    let [along, against] =
        [&suspects.is_explained, &suspects.is_against].map(|marks| reshares().filter(|&at| marks[at]).count() as u64);
    Following {
        strangers: (history.node_count - graph.node_count()) as u64,
        reshares: reshares().count() as u64,
        along,
        against,
    }
}
