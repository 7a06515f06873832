//! The arcs that a log shows, and the part of each sender's reshares that runs along them.
//!
//! A sender with N reshares so far, c of them by one account, gets its next from that account with chance
//! (c − discount) / (N + novelty), as in a Pitman–Yor process. The rest is the outside audience. The two constants are
//! those that best foretell each item's reshares from the items before it. So an audience that keeps coming back gets
//! nearly all of a rate, and a crowd that came once gets little.

use libm::log;

use super::history::History;
use super::likelihood::{Constant, Sample, likeliest};
use super::log::is_account;
use crate::graph::{Adjacency, Node};

/// For each sender, those who reshared it in ascending order, each with its share of the sender's rate.
pub fn known_arcs(history: &History) -> Adjacency<f32> {
    let weights: Vec<f64> = history.items().map(|item| item.1).collect();
    let reshares = history.items().zip(0u32..).flat_map(|((item, _), number)| {
        history.shares[item].iter().filter_map(move |share| {
            let sender = history.parent_of(share)?.account;
            is_account(sender).then_some((sender, share.account, number))
        })
    });
    let reshares = Adjacency::group(history.node_count, reshares);
    let mass = reshares.values().iter().map(|&item| weights[item as usize]).sum();
    let (mut sample, mut counted) = (Sample::new(mass), Adjacency::<f32>::with_capacity(reshares.values().len()));
    let (mut counts, mut audience) = (vec![0u32; history.node_count], Vec::<Node>::new());
    for sender in 0..history.node_count as Node {
        let ((receivers, items), mut so_far) = (reshares.of(sender), 0);
        for item in items.chunk_by(|a, b| a == b) {
            let (known, weight) = (audience.len(), weights[item[0] as usize]);
            for &receiver in &receivers[so_far..so_far + item.len()] {
                let count = counts.get_mut(receiver as usize).map(|count| std::mem::replace(count, *count + 1));
                audience.extend((count == Some(0)).then_some(receiver));
                if so_far > 0 {
                    sample.offer(weight, || [count.unwrap_or(0).into(), known as f64, so_far as f64, weight]);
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
        sample.sum(|&[count, known, so_far, weight]| {
            let part = if count > 0.0 { count - (1.0 - kept) } else { novelty + (1.0 - kept) * known };
            weight * log((so_far + novelty) / part)
        })
    });
    counted
        .map(|sender, _, count| ((f64::from(count) - (1.0 - kept)) / (reshares.degree(sender) as f64 + novelty)) as f32)
}
