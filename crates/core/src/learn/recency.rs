//! How much more a sharer's late reshares say than its early ones.
//!
//! Items differ in pace as well as in size. A burst that is over looks like a large rate if all reshares count alike,
//! so each is weighed by [`weight`]. Its power is the one that best forecasts the reshares of the log's latest items.

use libm::{log, log1p};

use super::evidence::{updated, weight};
use super::history::{History, role};
use super::hop_time::Table;
use super::log::{seconds, seconds_on};
use super::replay::{HORIZON, moments};
use crate::graph::{LogNormal, Prior};

const POWERS: [f64; 5] = [0.0, 1.0, 2.0, 4.0, 8.0];

/// A power must lower the loss by this much to be preferred to none.
const CLEAR_GAIN: f64 = 2.0;

/// The latest items are used until they hold this many shares.
const MOST_SHARES: usize = 300_000;

/// For each role. `means` are the rates that the forecasts start from.
pub fn priors(history: &History, hop_time: LogNormal, shapes: [f64; 2], means: [f64; 2]) -> [Prior; 2] {
    let table = Table::new(hop_time);
    let [unit, later] = moments(hop_time);
    let mut losses = [[0.0; POWERS.len()]; 2];
    let within = |from: i64, to: i64| f64::from(table.share_within(seconds(from, to)));
    let mut used = 0;
    for (item, recency) in history.items().rev().filter(|(item, _)| history.shares[item.start].is_dated()) {
        let shares = &history.shares[item.clone()];
        for after in [unit, later] {
            let now = seconds_on(shares[0].time, after);
            let end = seconds_on(now, f64::from(HORIZON) * unit).min(history.end);
            let known = &shares[..shares.partition_point(|share| share.time <= now && now < end)];
            // For each known share, its reshares so far under each power, and those that came after.
            let mut counts = vec![([0.0; POWERS.len()], 0.0); known.len()];
            for share in shares.iter().take_while(|share| share.time <= end) {
                let position = (share.parent as usize).wrapping_sub(item.start);
                let (Some(parent), Some((heard, came))) = (known.get(position), counts.get_mut(position)) else {
                    continue;
                };
                if share.time > now {
                    *came += 1.0;
                    continue;
                }
                let hop = within(parent.time, share.time);
                let exposure = within(parent.time, now);
                heard.iter_mut().zip(POWERS).for_each(|(heard, power)| *heard += weight(hop, exposure, power));
            }
            for (share, (heard, came)) in known.iter().zip(counts).filter(|(_, (heard, _))| heard[0] > 0.0) {
                let role = role(share) as usize;
                let exposure = within(share.time, now);
                for (loss, heard) in losses[role].iter_mut().zip(heard) {
                    let rate = means[role] * updated(shapes[role], heard, means[role] * exposure);
                    let forecast = (rate * (within(share.time, end) - exposure)).max(1e-9);
                    // A geometric distribution, so that one huge item does not decide for all.
                    *loss += recency * ((1.0 + came) * log1p(forecast) - came * log(forecast));
                }
            }
        }
        used += shares.len();
        if used > MOST_SHARES {
            break;
        }
    }
    [0, 1].map(|role| {
        losses[role][0] -= CLEAR_GAIN;
        let best = POWERS.into_iter().zip(losses[role]).min_by(|a, b| a.1.total_cmp(&b.1));
        Prior { shape: shapes[role], recency: best.map_or(0.0, |best| best.0) }
    })
}
