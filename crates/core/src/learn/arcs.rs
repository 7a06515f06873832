//! The arcs that a log shows, and the part of each sender's reshares that runs along them.
//!
//! A sender with N reshares so far, c of them by one account, gets its next from that account with chance
//! (c − discount) / (N + novelty), as in a Pitman–Yor process. The rest is the outside audience. The two constants are
//! those that best foretell each item's reshares from the items before it. So an audience that keeps coming back gets
//! nearly all of a rate, and a crowd that came once gets little. A post may draw more strangers than a reshare does, so
//! each role also has a factor on the odds of a known account.

use libm::log;

use super::history::{History, role};
use super::likelihood::{Constant, Sample, likeliest};
use super::log::is_account;
use crate::graph::{Adjacency, Node};

pub struct KnownArcs {
    /// For each sender, those who reshared it in ascending order, each with its part of the sender's reshares.
    pub parts: Adjacency<f32>,
    /// For each role.
    odds: [f64; 2],
}

impl KnownArcs {
    pub fn none(node_count: usize) -> Self {
        Self { parts: Adjacency::group(node_count, std::iter::empty()), odds: [1.0; 2] }
    }

    /// The part of a sender's reshares that runs along its arcs: over all its shares, and for each role.
    pub fn shares(&self, sender: Node) -> (f64, [f64; 2]) {
        let parts = if is_account(sender) { self.parts.of(sender).1 } else { &[] };
        let known = parts.iter().fold(0.0, |sum, &part| sum + f64::from(part)).min(1.0);
        (known, self.odds.map(|odds| with_odds(known, odds)))
    }
}

fn with_odds(share: f64, factor: f64) -> f64 {
    share * factor / (1.0 - share + share * factor)
}

/// One reshare, beside its sender's earlier ones.
struct Case {
    /// Those by the same account, their number of accounts, and all of them.
    count: f64,
    accounts: f64,
    so_far: f64,
    role: usize,
    weight: f64,
}

pub fn known_arcs(history: &History, bot_seconds: f64) -> KnownArcs {
    let weights: Vec<f64> = history.items().map(|item| item.weight).collect();
    // Each is marked by twice its item's number, plus its sender's role.
    let reshares = history.items().zip(0u32..).flat_map(|(item, number)| {
        history.shares[item.span].iter().filter_map(move |share| {
            let sender = history.parent_of(share).filter(|_| !history.is_by_bot(share, bot_seconds))?;
            is_account(sender.account).then_some((sender.account, share.account, 2 * number + role(sender) as u32))
        })
    });
    let reshares = Adjacency::group(history.node_count, reshares);
    let mass = reshares.values().iter().map(|&mark| weights[mark as usize / 2]).sum();
    let mut sample = Sample::new(mass);
    let mut counted = Adjacency::<f32>::with_capacity(reshares.values().len());
    let mut counts = vec![0u32; history.node_count];
    let mut audience = Vec::<Node>::new();
    for sender in 0..history.node_count as Node {
        let (receivers, marks) = reshares.of(sender);
        let mut so_far = 0;
        for item in marks.chunk_by(|a, b| a == b) {
            let accounts = audience.len() as f64;
            let role = item[0] as usize % 2;
            let weight = weights[item[0] as usize / 2];
            for &receiver in &receivers[so_far..so_far + item.len()] {
                let count = counts.get_mut(receiver as usize).map(|count| std::mem::replace(count, *count + 1));
                audience.extend((count == Some(0)).then_some(receiver));
                if so_far > 0 {
                    sample.offer(weight, || Case {
                        count: count.unwrap_or(0).into(),
                        accounts,
                        so_far: so_far as f64,
                        role,
                        weight,
                    });
                }
            }
            so_far += item.len();
        }
        audience.sort_unstable();
        counted
            .push(audience.drain(..).map(|receiver| (receiver, std::mem::take(&mut counts[receiver as usize]) as f32)));
    }

    // The search is on the part that the discount leaves, since that may be very small.
    let constants = [
        Constant { usual: 0.5, leeway: 2.0, least: 1e-3, most: 1.0 },
        Constant { usual: 2.0, leeway: 3.0, least: 0.01, most: 1e6 },
    ];
    let [kept, novelty] = likeliest(constants, 0.05, |[kept, novelty]| {
        sample.sum(|&Case { count, accounts, so_far, weight, .. }| {
            let part = if count > 0.0 { count - (1.0 - kept) } else { novelty + (1.0 - kept) * accounts };
            weight * log((so_far + novelty) / part)
        })
    });
    let odds = likeliest([Constant { usual: 1.0, leeway: 1.0, least: 0.01, most: 100.0 }; 2], 0.03, |odds| {
        sample.sum(|&Case { count, accounts, so_far, role, weight }| {
            let known = with_odds((so_far - (1.0 - kept) * accounts) / (so_far + novelty), odds[role]);
            -weight * log(if count > 0.0 { known } else { 1.0 - known })
        })
    });
    let part =
        |sender, _, count| ((f64::from(count) - (1.0 - kept)) / (reshares.degree(sender) as f64 + novelty)) as f32;
    KnownArcs { parts: counted.map(part), odds }
}
