mod audit;
mod collectors;
mod crowd;
mod evidence;
mod forecasts;
mod recovery;
mod replays;
mod restraints;
mod vicinity;

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::f64::consts::TAU;

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

use super::*;
use crate::graph::{Adjacency, Chance, Labels, LogNormal, Node};

const HOUR: f64 = 3600.0;

/// An item, an account, the seconds, and the parent or nothing.
type Row = (usize, String, f64, String);

fn log_of(rows: &[Row]) -> Log {
    tidied_log_of(rows).0
}

fn tidied_log_of(rows: &[Row]) -> (Log, Tidied) {
    let mut accounts = Labels::default();
    let mut item_labels = Labels::default();
    let items = rows.iter().map(|row| item_labels.intern(&row.0.to_string())).collect();
    let share = |(_, account, seconds, parent): &Row| Share {
        time: (seconds * 1e9) as i64,
        account: accounts.intern(account),
        parent: if parent.is_empty() { ORIGINAL } else { accounts.intern(parent) },
    };
    let shares = rows.iter().map(share).collect();
    Log::new(accounts, item_labels, items, shares)
}

fn learnt_from(rows: &[Row], follows: Option<&Graph>) -> Graph {
    learn(&log_of(rows).whole(), follows).unwrap().graph
}

fn draw(random: &mut Pcg64Mcg, LogNormal { median, spread }: LogNormal) -> f64 {
    let normal = (-2.0 * random.random::<f64>().ln()).sqrt() * (TAU * random.random::<f64>()).cos();
    median * (spread * normal).exp()
}

fn poisson(random: &mut Pcg64Mcg, mean: f64) -> usize {
    let mut left = mean;
    let is_within = |_: &usize| {
        left += random.random::<f64>().ln();
        left > 0.0
    };
    (0..).take_while(is_within).count()
}

/// A platform whose truth is known. Its accounts are numbers, and those from outside are `x1`, `x2` and so on.
struct World {
    graph: Graph,
    hop_time: LogNormal,
    /// The outside reshares of a post, and of a reshare.
    outside: [f64; 2],
    /// How far the items' appeal varies, as the spread of its logarithm.
    variety: f64,
    hours_apart: f64,
}

impl World {
    /// Each account has so many followers, and its own probability of up to `most`.
    fn new(accounts: Node, followers: Node, most: f64) -> Self {
        let mut labels = Labels::default();
        let mut arcs = Adjacency::with_capacity(0);
        let mut random = Pcg64Mcg::seed_from_u64(1);
        for account in 0..accounts {
            labels.intern(&account.to_string());
            let mut audience: Vec<Node> =
                (0..followers).map(|_| (account + random.random_range(1..accounts)) % accounts).collect();
            audience.sort_unstable();
            audience.dedup();
            let chance = Chance::new(most * random.random::<f64>().powi(2));
            arcs.push(audience.into_iter().map(|follower| (follower, chance)));
        }
        let hop_time = LogNormal { median: 1800.0, spread: 1.5 };
        Self { graph: Graph::new(labels, arcs), hop_time, outside: [0.0; 2], variety: 0.0, hours_apart: 5.0 }
    }

    /// It ends when the next item would start.
    fn log(&self, items: usize, seed: u64) -> Vec<Row> {
        let mut random = Pcg64Mcg::seed_from_u64(seed);
        let mut rows = Vec::new();
        let count = self.graph.node_count() as Node;
        let start = |item: usize| item as f64 * self.hours_apart * HOUR;
        let mut last = count;
        let name = |node: Node| if node < count { node.to_string() } else { format!("x{node}") };
        for item in 0..items {
            let appeal =
                draw(&mut random, LogNormal { median: (-self.variety.powi(2) / 2.0).exp(), spread: self.variety });
            let mut events = BinaryHeap::from([Reverse((start(item).to_bits(), random.random_range(0..count), None))]);
            let mut seen = Vec::new();
            while let Some(Reverse((time, node, parent))) =
                events.pop().filter(|event| f64::from_bits(event.0.0) < start(items))
            {
                if seen.contains(&node) {
                    continue;
                }
                seen.push(node);
                rows.push((item, name(node), f64::from_bits(time), parent.map(name).unwrap_or_default()));
                let arcs = (node < count).then(|| self.graph.outgoing().arcs_of(node)).into_iter().flatten();
                let mut reached: Vec<Node> =
                    arcs.filter(|arc| random.random_bool(arc.1.probability())).map(|arc| arc.0).collect();
                let strangers =
                    poisson(&mut random, if parent.is_none() { appeal * self.outside[0] } else { self.outside[1] });
                reached.extend(last..last + strangers as Node);
                last += strangers as Node;
                for other in reached {
                    events.push(Reverse((
                        (f64::from_bits(time) + draw(&mut random, self.hop_time)).to_bits(),
                        other,
                        Some(node),
                    )));
                }
            }
        }
        rows
    }
}

#[track_caller]
fn assert_near(found: f64, truth: f64, tolerance: f64) {
    assert!((found - truth).abs() <= tolerance * truth.abs(), "{found} is not within {tolerance} of {truth}");
}
