//! What the rumour in hand says about the rates of those who have shared it.
//!
//! Items differ far more than senders do. A sharer's rate for this item has a Gamma prior of shape s around its usual
//! rate m. With r reshares so far, and a share F of all hops short enough to have arrived, it is (s + r) / (s/m + F).

use crate::graph::{Chance, Learnt, LogNormal, Node, Role};

/// No evidence makes an arc surer than this. What is more goes to the outside audience.
pub const SUREST: f64 = 0.99;

/// One who has shared the rumour.
#[derive(Clone, Copy, Debug)]
pub struct Sharer {
    /// It may be beyond the graph's nodes, for a newcomer.
    pub node: Node,
    /// How many seconds ago it shared, if that is known.
    pub age: Option<f64>,
    pub origin: Origin,
}

/// Where a sharer had the rumour from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    /// Nor is it known who had it from this sharer, so its rate stays as it was learnt.
    Unknown,
    Itself,
    /// The sharer at this position.
    Sharer(usize),
    Elsewhere,
}

/// How a sharer gets reshared this time.
#[derive(Clone, Copy, Debug)]
pub struct Reach {
    /// Its arcs are crossed this many times as often as usual.
    scale: f64,
    /// All its reshares, those in the past included.
    pub reshares: f64,
}

impl Reach {
    pub fn chance(&self, usual: Chance) -> Chance {
        Chance::new((usual.probability() * self.scale).min(SUREST.max(usual.probability())))
    }
}

/// The reshares that these arcs bring.
pub fn along(chances: impl IntoIterator<Item = Chance>) -> f64 {
    chances.into_iter().fold(0.0, |sum, chance| sum + chance.probability())
}

/// One for each sharer. `along_arcs` gives [`along`] for a node's usual arcs.
pub fn reaches(
    learnt: &Learnt,
    along_arcs: impl Fn(Node) -> f64,
    hop_time: LogNormal,
    sharers: &[Sharer],
) -> Vec<Reach> {
    let exposures: Vec<f64> = sharers.iter().map(|sharer| hop_time.share_within(sharer.age.unwrap_or(0.0))).collect();
    let prior = |sharer: &Sharer| {
        learnt.priors[if sharer.origin == Origin::Itself { Role::Post } else { Role::Reshare } as usize]
    };
    let mut heard = vec![0.0; sharers.len()];
    for sharer in sharers {
        let Origin::Sharer(parent) = sharer.origin else { continue };
        heard[parent] += sharers[parent].age.zip(sharer.age).map_or(1.0, |(earlier, later)| {
            weight(hop_time.share_within(earlier - later), exposures[parent], prior(&sharers[parent]).recency)
        });
    }
    let reach = |(position, (sharer, posting)): (usize, (&Sharer, f64))| {
        let account_rates = learnt.account_rates(sharer.node);
        let heard = heard[position];
        let exposure = exposures[position];
        let blend = |post: f32, reshare: f32| posting * f64::from(post) + (1.0 - posting) * f64::from(reshare);
        let scale = blend(account_rates.post_scale, 1.0);
        let usual = scale * along_arcs(sharer.node)
            + blend(account_rates.outside[Role::Post as usize], account_rates.outside[Role::Reshare as usize]);
        // Reshares in no time at all mean that the time is not known. They then count only where they are more than
        // half of the usual.
        let expected = if exposure > 0.0 { usual * exposure } else { f64::min(usual / 2.0, heard) };
        let factor = if sharer.origin == Origin::Unknown { 1.0 } else { updated(prior(sharer).shape, heard, expected) };
        Reach { scale: scale * factor, reshares: usual * factor }
    };
    sharers.iter().zip(posting(learnt, sharers)).enumerate().map(reach).collect()
}

/// The factor on a rate, after so many reshares where so many were expected.
pub fn updated(shape: f64, heard: f64, expected: f64) -> f64 {
    (shape + heard) / (shape + expected)
}

/// What a reshare counts for, where a share `hop` of all hops are faster than it was, and `exposure` could have
/// arrived by now. If hops take as long as they usually do, it is 1 on average for any power.
pub fn weight(hop: f64, exposure: f64, power: f64) -> f64 {
    if exposure > 1e-30 { (1.0 + power) * libm::pow(hop / exposure, power) } else { 1.0 }
}

/// For each sharer, the chance that its share is a post. Where nothing else is known it does as it usually does, but
/// somebody started the rumour, and that is one of those who shared first.
fn posting(learnt: &Learnt, sharers: &[Sharer]) -> impl Iterator<Item = f64> {
    let account_rates = |sharer: &Sharer| f64::from(learnt.account_rates(sharer.node).posting);
    let age = |sharer: &Sharer| sharer.age.unwrap_or(0.0);
    let oldest = sharers.iter().map(age).fold(0.0, f64::max);
    let first_posts: f64 = sharers.iter().filter(|sharer| age(sharer) == oldest).map(account_rates).sum();
    sharers.iter().map(move |sharer| match sharer.origin {
        Origin::Unknown if age(sharer) == oldest => account_rates(sharer) / first_posts.clamp(f64::MIN_POSITIVE, 1.0),
        Origin::Unknown => account_rates(sharer),
        Origin::Itself => 1.0,
        Origin::Sharer(_) | Origin::Elsewhere => 0.0,
    })
}
