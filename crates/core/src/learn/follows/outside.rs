//! Credit for the reshares by accounts that follow no earlier sharer.

use super::suspects::wait;
use crate::graph::Role;
use crate::learn::history::{History, Item, role};
use crate::learn::hop_table::Table;

const ROUNDS: usize = 6;

/// Beside the first share of an item, about so many stand for all the earlier ones.
const SAMPLED: usize = 16;

/// For each share, its part in those reshares. One that names no parent is shared among all earlier shares, by the
/// rate of their role and by how well the wait fits the hop time.
pub fn credit(history: &History, is_explained: &[bool], hop_time: &Table, exposures: &[f32]) -> Vec<f32> {
    let by_role = |amounts: &[f32]| {
        history.shares.iter().zip(amounts).fold([1.0; 2], |mut sums, (share, &amount)| {
            sums[role(share) as usize] += f64::from(amount);
            sums
        })
    };
    let exposure = by_role(exposures);
    let mut rates = [1.0; 2];
    let mut credits = vec![0.0; history.shares.len()];
    let mut hazards = Vec::new();
    let positions = history.items().flat_map(|Item { span, window, .. }| {
        let first = span.start as u32;
        span.filter(move |&at| history.is_recorded(window, &history.shares[at])).map(move |at| (first, at as u32))
    });
    let is_outside =
        |&(_, at): &(u32, u32)| role(&history.shares[at as usize]) == Role::Reshare && !is_explained[at as usize];
    let unexplained: Vec<(u32, u32)> = positions.filter(is_outside).collect();
    for _ in 0..ROUNDS {
        credits.fill(0.0);
        for (first, position) in unexplained.iter().map(|&(first, position)| (first as usize, position as usize)) {
            let share = &history.shares[position];
            if let Some(credit) = credits.get_mut(share.parent as usize) {
                *credit += 1.0;
                continue;
            }
            let stride = (position - first).div_ceil(SAMPLED).max(1);
            let others = (first + 1 + position % stride..position).step_by(stride).map(|sender| (sender, stride));
            hazards.clear();
            hazards.extend([(first, 1)].into_iter().chain(others).map(|(at, stands_for)| {
                let sender = &history.shares[at];
                let fit = wait(share, sender).map_or(1.0, |seconds| hop_time.likelihood(seconds));
                (at, stands_for as f64 * rates[role(sender) as usize] * f64::from(fit))
            }));
            let total: f64 = hazards.iter().map(|hazard| hazard.1).sum();
            hazards.iter().for_each(|&(sender, hazard)| credits[sender] += (hazard / total) as f32);
        }
        let credited = by_role(&credits);
        rates = [0, 1].map(|role| credited[role] / exposure[role]);
    }
    credits
}
