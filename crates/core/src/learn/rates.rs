//! How many reshares each account's shares get, as posts and as reshares.
//!
//! An account's rate is its reshares over its shares, where a share counts for the part of its reshares that the log
//! had the time to record. To both are added some shares at a newcomer's rate, and a part of the account's record in
//! the other role. Those constants are the ones that best foretell each share from the same account's earlier ones.

use super::history::{History, role};
use super::likelihood::{Constant, Sample, gamma_poisson_loss, likeliest};
use crate::graph::{AccountRates, Node, Role};

/// Keeps a rate above 0 in a role that got no reshare at all.
const LEAST_RESHARES: f64 = 0.1;

/// A log whose items are all alike must not make the model deaf to one that is not. A shape that is too low costs
/// some precision, and adds no bias.
const HIGHEST_SHAPE: f64 = 2.0;

pub struct Rates {
    records: Vec<Record>,
    /// For each [`Role`], as are the others.
    pooling: [Pooling; 2],
    pub means: [f64; 2],
    pub shapes: [f64; 2],
}

#[derive(Clone, Copy, Default)]
struct Record {
    reshares: [f32; 2],
    exposure: [f32; 2],
}

#[derive(Clone, Copy)]
struct Pooling {
    newcomer: f64,
    /// The newcomer's rate counts as this many shares.
    weight: f64,
    /// A share in the other role counts as this much of one.
    crossover: f64,
    /// This role's mean rate over the other's.
    exchange: f64,
}

impl Rates {
    /// `reshares` and `exposures` have one item a share.
    pub fn fit(history: &History, reshares: &[f32], exposures: &[f32]) -> Self {
        let shares = || history.shares.iter().zip(reshares.iter().zip(exposures));
        let mut all_reshares = [0.0; 2];
        let mut all_exposure = [0.0; 2];
        for (share, (&count, &exposure)) in shares() {
            all_reshares[role(share) as usize] += f64::from(count);
            all_exposure[role(share) as usize] += f64::from(exposure);
        }
        let means = [0, 1].map(|role| all_reshares[role].max(LEAST_RESHARES) / all_exposure[role].max(1.0));

        // Shares with reshares and shares without get half of the sample each.
        let mut samples = all_reshares.map(|reshares| Sample::new(2.0 * reshares.max(LEAST_RESHARES)));
        let mut records = vec![Record::default(); history.node_count];
        for (share, (&count, &exposure)) in shares() {
            let role = role(share) as usize;
            let Some(record) = records.get_mut(share.account as usize) else {
                continue;
            };
            let mass = f64::from(count) + means[role] * f64::from(exposure);
            samples[role].offer(mass, || (*record, f64::from(count), f64::from(exposure.max(1e-3))));
            record.add(role, count, exposure);
        }
        let fitted = [0, 1].map(|role| {
            let exchange = means[role] / means[1 - role];
            let constants = [
                Constant { usual: 0.3, leeway: 2.0, least: 1e-3, most: HIGHEST_SHAPE },
                Constant { usual: means[role], leeway: 1.0, least: 1e-12, most: 1e9 },
                Constant { usual: 1.0, leeway: 2.0, least: 0.01, most: 1000.0 },
                Constant { usual: 0.1, leeway: 2.0, least: 1e-4, most: 1.0 },
            ];
            let [shape, newcomer, weight, crossover] =
                likeliest(constants, 0.06, |[shape, newcomer, weight, crossover]| {
                    let pooling = Pooling { newcomer, weight, crossover, exchange };
                    samples[role].sum(|(before, count, exposure)| {
                        gamma_poisson_loss(*count, pooling.rate(before, role) * exposure, shape)
                    })
                });
            (Pooling { newcomer, weight, crossover, exchange }, shape)
        });
        Self { records, pooling: fitted.map(|role| role.0), means, shapes: fitted.map(|role| role.1) }
    }

    /// A node that the history lacks gets a newcomer's.
    pub fn of(&self, node: Node, role: Role) -> f64 {
        let record = self.records.get(node as usize).copied().unwrap_or_default();
        self.pooling[role as usize].rate(&record, role as usize)
    }

    /// Goes through the shares again. Before each item it calls `visit` with the item's number and with the rates that
    /// the earlier items alone give. The counts are those that were fitted, so the rates end as they were.
    pub fn replay(
        &mut self,
        history: &History,
        [reshares, exposures]: [&[f32]; 2],
        mut visit: impl FnMut(usize, &dyn Fn(Node) -> AccountRates),
    ) {
        let usual = usual_posting(history);
        self.records.fill(Record::default());
        for (number, item) in history.items().enumerate() {
            visit(number, &|node| {
                let [posts, others] = self.records.get(node as usize).map_or([0.0; 2], |record| record.exposure);
                let outside = [Role::Post, Role::Reshare].map(|role| self.of(node, role) as f32);
                AccountRates { outside, post_scale: 1.0, posting: (posts + usual) / (posts + others + 1.0) }
            });
            for position in item.span {
                let share = &history.shares[position];
                if let Some(record) = self.records.get_mut(share.account as usize) {
                    record.add(role(share) as usize, reshares[position], exposures[position]);
                }
            }
        }
    }
}

impl Record {
    fn add(&mut self, role: usize, reshares: f32, exposure: f32) {
        self.reshares[role] += reshares;
        self.exposure[role] += exposure;
    }
}

impl Pooling {
    fn rate(&self, record: &Record, role: usize) -> f64 {
        let [reshares, exposure] = [record.reshares, record.exposure].map(|sums| sums.map(f64::from));
        (reshares[role] + self.crossover * self.exchange * reshares[1 - role] + self.weight * self.newcomer)
            / (exposure[role] + self.crossover * exposure[1 - role] + self.weight)
    }
}

/// For each node and then for a newcomer, the chance that a share of its is a post. The log's own share of posts counts
/// as one more share.
pub fn posting(history: &History) -> (Vec<f32>, f32) {
    let mut counts = vec![[0u32; 2]; history.node_count];
    for share in &history.shares {
        counts.get_mut(share.account as usize).into_iter().for_each(|counts| counts[role(share) as usize] += 1);
    }
    let usual = usual_posting(history);
    (counts.into_iter().map(|[posts, others]| (posts as f32 + usual) / (posts + others + 1) as f32).collect(), usual)
}

fn usual_posting(history: &History) -> f32 {
    let posts = history.shares.iter().filter(|share| role(share) == Role::Post).count();
    (posts as f32 + 0.5) / (history.shares.len() as f32 + 1.0)
}
