mod forecasts;
mod order;
mod plain;

use std::f64::consts::TAU;

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

use super::*;
use crate::learn::{Restraint, Subject};

const SECOND: i64 = 1_000_000_000;
const HOUR: i64 = 3600 * SECOND;
const DAY: i64 = 24 * HOUR;

/// A share by its labels.
#[derive(Clone, Debug)]
struct Shared {
    item: String,
    account: String,
    time: i64,
    parent: Option<String>,
}

fn batch_of<'a>(shares: impl IntoIterator<Item = &'a Shared>) -> Batch {
    let mut batch = Batch::default();
    shares.into_iter().for_each(|it| batch.push(&it.item, &it.account, it.time, it.parent.as_deref()));
    batch
}

fn feed_of<'a>(shares: impl IntoIterator<Item = &'a Shared>) -> Feed {
    let mut feed = Feed::new(None);
    feed.add(&batch_of(shares));
    feed
}

fn question(target: Target, now: i64) -> QueueQuestion {
    QueueQuestion { target, now, horizon: 86_400.0, strength: 1.0, least_mean: 0.0, limit: 1000, with_courses: false }
}

fn post(item: &str, account: &str) -> Subject<String> {
    Subject::Post { item: item.into(), account: account.into() }
}

fn removal(subject: Subject<String>, time: i64) -> Action {
    Action { subject, restraint: Restraint { time, until: Restraint::NEVER, strength: 1.0 }, shares: 0 }
}

/// An item every half hour, by `a0` to `a9` in turn. A post of `aN` gets 2 + 4 N reshares on average, and a reshare 0.2.
/// Half of all hops take less than 20 minutes.
fn platform(items: usize, seed: u64) -> Vec<Shared> {
    let mut random = Pcg64Mcg::seed_from_u64(seed);
    let mut shares = Vec::new();
    for item in 0..items {
        let author = item % 10;
        let appeal = -random.random::<f64>().ln();
        let mut next = shares.len();
        shares.push(Shared {
            item: format!("i{item}"),
            account: format!("a{author}"),
            time: item as i64 * HOUR / 2,
            parent: None,
        });
        while let Some(sender) = shares.get(next).cloned() {
            let mut left = if sender.parent.is_none() { appeal * (2 + 4 * author) as f64 } else { 0.2 };
            next += 1;
            while {
                left += random.random::<f64>().ln();
                left > 0.0
            } {
                let normal = (-2.0 * random.random::<f64>().ln()).sqrt() * (TAU * random.random::<f64>()).cos();
                let time = sender.time + (1 + (1200.0 * (1.5 * normal).exp()) as i64) * SECOND;
                let account = format!("f{}", shares.len());
                shares.push(Shared { item: sender.item.clone(), account, time, parent: Some(sender.account.clone()) });
            }
        }
    }
    shares.sort_by_key(|share| share.time);
    shares
}
