//! Each arc's probability, from its trials and its successes.
//!
//! Most arcs have too few trials to speak for themselves. So a probability starts as a factor for the sender times one
//! for the receiver, times one for whether the two follow each other, and the arc's own record moves it from there. How
//! far the records of accounts and arcs are trusted is fitted from how much they stray.

use super::suspects::{Suspect, Suspects, wait};
use super::ties::Ties;
use crate::graph::{Adjacency, Graph, Node, Role};
use crate::learn::evidence::SUREST;
use crate::learn::history::{History, role};
use crate::learn::hop_table::Table;
use crate::learn::likelihood::shape;

/// Every arc's chance before anything is learnt.
pub const FIRST_GUESS: f32 = 0.01;

/// Posts are taken to spread as reshares do, and mutual ties as others do, with the weight of this many successes.
const DOUBT: f64 = 10.0;

/// The accounts' factors were fitted to the same records, so arcs stray further from them than those show. This part of
/// the shape that fits foretells later reshares better.
const SHAPE_OF_ARCS: f32 = 0.5;

/// Arcs are in the order of the follow graph's incoming ones.
pub struct Chances<'a> {
    by_arc: Vec<f32>,
    post_scale: f32,
    incoming: &'a Adjacency,
    history: &'a History,
    /// For each share, the part of its hops that would come before its window, and the part within it.
    missed: &'a [f32],
    exposures: &'a [f32],
    /// For each arc and each [`Role`] of its sender, the trials if none had ended early. A share is a whole trial only
    /// if the receiver had all the time to follow it.
    trials: Vec<[f32; 2]>,
    /// For each arc, its successes and what they would be at a probability of 1, or at the end at its usual one.
    records: Vec<[f32; 2]>,
    senders: Vec<f32>,
    receivers: Vec<f32>,
    /// For each arc, whether there is one back; and the factors for those without and with one.
    is_mutual: Vec<bool>,
    mutuality: [f32; 2],
}

impl<'a> Chances<'a> {
    /// Each share of a sender is a trial of all its arcs, but those to accounts that had shared already.
    pub fn new(graph: &'a Graph, ties: &Ties, history: &'a History, [missed, exposures]: [&'a [f32]; 2]) -> Self {
        let incoming = graph.incoming();
        let mut shared = vec![[0.0; 2]; history.node_count];
        for (share, exposure) in history.shares.iter().zip(exposures) {
            shared.get_mut(share.account as usize).into_iter().for_each(|sums| sums[role(share) as usize] += exposure);
        }
        let mut trials: Vec<[f32; 2]> = incoming.neighbours().iter().map(|&sender| shared[sender as usize]).collect();
        ties.each(history, |_, ties| {
            for (arc, sender) in
                ties.iter().filter(|tie| tie.sender > tie.receiver).map(|tie| (tie.arc, tie.sender as usize))
            {
                trials[arc as usize][role(&history.shares[sender]) as usize] -= exposures[sender];
            }
        });
        let [senders, receivers] = [0; 2].map(|_| vec![1.0; incoming.node_count()]);
        let by_arc = vec![FIRST_GUESS; trials.len()];
        Self {
            by_arc,
            post_scale: 1.0,
            incoming,
            history,
            missed,
            exposures,
            trials,
            records: Vec::new(),
            senders,
            receivers,
            is_mutual: mutual_arcs(graph),
            mutuality: [1.0; 2],
        }
    }

    pub fn of(&self, arc: u32, role: Role) -> f32 {
        (self.by_arc[arc as usize] * if role == Role::Post { self.post_scale } else { 1.0 }).min(SUREST as f32)
    }

    /// The probabilities for a reshare, and the scale for a post.
    pub fn into_parts(self) -> (Vec<f32>, f32) {
        (self.by_arc, self.post_scale)
    }

    /// Improves the factors, and finds the probabilities anew.
    pub fn fit(&mut self, suspects: &Suspects, hop_time: &Table) {
        self.count(suspects, hop_time);
        let Self { by_arc, incoming, records, senders, receivers, is_mutual, mutuality, .. } = self;
        records
            .iter_mut()
            .zip(&*is_mutual)
            .for_each(|(record, &is_mutual)| record[1] *= mutuality[usize::from(is_mutual)]);
        let arcs = |receiver: usize| {
            incoming.of(receiver as Node).0.iter().map(|&sender| sender as usize).zip(incoming.span(receiver as Node))
        };
        let mut sums = vec![[0.0; 2]; senders.len()];
        for (receiver, factor) in receivers.iter().enumerate() {
            for (sender, arc) in arcs(receiver) {
                sums[sender] = [sums[sender][0] + records[arc][0], sums[sender][1] + factor * records[arc][1]];
            }
        }
        // The senders' factors carry the level of all probabilities.
        let total = |side: usize| sums.iter().map(|sum| f64::from(sum[side])).sum::<f64>();
        let level = ((total(0) + 0.1) / (total(1) + 1.0)) as f32;
        sums.iter_mut().for_each(|sum| sum[1] *= level);
        *senders = shrunk(&sums, 1.0).map(|factor| factor * level).collect();

        for (receiver, sum) in sums.iter_mut().enumerate() {
            *sum = arcs(receiver).fold([0.0; 2], |sum, (sender, arc)| {
                by_arc[arc] = senders[sender];
                [sum[0] + records[arc][0], sum[1] + senders[sender] * records[arc][1]]
            });
        }
        *receivers = shrunk(&sums, 1.0).collect();

        let mut by_kind = [[DOUBT; 2]; 2];
        for (receiver, factor) in receivers.iter().enumerate() {
            for arc in incoming.span(receiver as Node) {
                by_arc[arc] = (by_arc[arc] * factor).min(SUREST as f32);
                records[arc][1] *= by_arc[arc];
                let sums = &mut by_kind[usize::from(is_mutual[arc])];
                *sums = [0, 1].map(|side| sums[side] + f64::from(records[arc][side]));
            }
        }
        let changes = by_kind.map(|[successes, expected]| (successes / expected.max(DOUBT)) as f32);
        *mutuality = [0, 1].map(|kind| mutuality[kind] * changes[kind]);
        for ((chance, record), &is_mutual) in by_arc.iter_mut().zip(records.iter_mut()).zip(&*is_mutual) {
            *chance *= mutuality[usize::from(is_mutual)];
            record[1] *= changes[usize::from(is_mutual)];
        }
        by_arc
            .iter_mut()
            .zip(shrunk(records, SHAPE_OF_ARCS))
            .for_each(|(chance, own)| *chance = (*chance * own).min(SUREST as f32));
    }

    /// Finds the scale for posts, and with it the records.
    fn count(&mut self, suspects: &Suspects, hop_time: &Table) {
        let Self { by_arc, post_scale, history, missed, exposures, trials, records, .. } = self;
        // A suspect's trial ended when the receiver shared: in a success, or before the arc had its full time.
        let ended = |&Suspect { tie, credit }: &Suspect| {
            let [share, sender] = [tie.receiver, tie.sender].map(|position| &history.shares[position as usize]);
            let in_window = |seconds| (hop_time.share_within(seconds) as f32 - missed[tie.sender as usize]).max(0.0);
            let waited = wait(share, sender).map_or(1.0, in_window);
            (
                tie.arc as usize,
                role(sender) as usize,
                credit,
                credit + (1.0 - credit) * waited - exposures[tie.sender as usize],
            )
        };
        let mut successes = [0.0; 2];
        let mut expected = [0.0; 2];
        for (chance, trials) in by_arc.iter().zip(trials.iter()) {
            expected = [0, 1].map(|role| expected[role] + f64::from(chance * trials[role]));
        }
        for (arc, role, credit, change) in suspects.all.iter().map(ended) {
            successes[role] += f64::from(credit);
            expected[role] += f64::from(by_arc[arc] * change);
        }
        let overall = (successes[0] + successes[1] + 0.1) / (expected[0] + expected[1]).max(1e-6);
        let [post, reshare] =
            [0, 1].map(|role| (successes[role] + DOUBT) / (expected[role].max(0.0) + DOUBT / overall));
        *post_scale = (post / reshare) as f32;

        let scales = [*post_scale, 1.0];
        records.clear();
        records.extend(trials.iter().map(|trials| [0.0, scales[0] * trials[0] + trials[1]]));
        for (arc, role, credit, change) in suspects.all.iter().map(ended) {
            records[arc] = [records[arc][0] + credit, records[arc][1] + scales[role] * change];
        }
    }
}

/// In the order of the incoming arcs.
fn mutual_arcs(graph: &Graph) -> Vec<bool> {
    let of_receiver = |receiver: Node| {
        let mut followers = graph.outgoing().of(receiver).0.iter().peekable();
        graph.incoming().of(receiver).0.iter().map(move |sender| {
            while followers.next_if(|&follower| follower < sender).is_some() {}
            followers.peek() == Some(&sender)
        })
    };
    graph.nodes().flat_map(of_receiver).collect()
}

/// For each pair of successes and their expectation, the factor between them, drawn towards 1 by a `part` of
/// the shape that fits.
fn shrunk(records: &[[f32; 2]], part: f32) -> impl Iterator<Item = f32> {
    let shape = part * shape(records.iter().map(|&[count, mean]| (count.into(), mean.into()))) as f32;
    records.iter().map(move |[count, mean]| (shape + count) / (shape + mean.max(0.0)))
}
