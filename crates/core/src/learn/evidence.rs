//! What the rumour in hand says about the rates of those who have shared it.
//!
//! Items differ far more than senders do. A sharer's rate for this item has a Gamma prior of shape s around its usual
//! rate m. With r reshares so far, and a share F of all hops short enough to have arrived, it is (s + r) / (s/m + F).

use crate::graph::{AccountRates, Adjacency, Chance, Learnt, Node, Prior, Role};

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
    /// The part of its reshares so far that no action stopped, with each [weighted](late_share) as evidence.
    pub was_open: f64,
}

/// Where a sharer had the rumour from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    /// Nor is it known who had it from this sharer. That holds for all sharers or for none.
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
    /// The same if its reshares so far all counted alike, and if they did not count at all.
    pub unweighted: f64,
    pub usual: f64,
    /// The share of all hops that could have arrived by now.
    pub exposure: f64,
    /// Of the Gamma distribution that says how well its rate is known.
    pub shape: f64,
}

/// An account's, as they were learnt.
#[derive(Clone, Copy)]
pub struct UsualRates {
    pub account: AccountRates,
    /// The reshares that its arcs bring to a reshare of its.
    pub along_arcs: f64,
}

/// What was learnt, with the two things that are looked up for each sharer.
pub struct Lookup<'a, Within, RatesOf> {
    pub learnt: &'a Learnt,
    /// The share of hops that take at most so many seconds.
    pub within: Within,
    pub rates_of: RatesOf,
}

impl Reach {
    pub fn chance(&self, usual: Chance) -> Chance {
        Chance::new((usual.probability() * self.scale).min(SUREST.max(usual.probability())))
    }

    pub fn times(self, factor: f64) -> Self {
        Self { scale: self.scale * factor, reshares: self.reshares * factor, ..self }
    }
}

impl UsualRates {
    /// A node beyond the graph's is a newcomer.
    pub fn on(arcs: &Adjacency, learnt: &Learnt, node: Node) -> Self {
        let chances = if (node as usize) < arcs.node_count() { arcs.of(node).1 } else { &[] };
        Self { account: learnt.account_rates(node), along_arcs: along(chances.iter().copied()) }
    }
}

/// The reshares that these arcs bring.
pub fn along(chances: impl IntoIterator<Item = Chance>) -> f64 {
    chances.into_iter().fold(0.0, |sum, chance| sum + chance.probability())
}

impl<Within: Fn(f64) -> f64, RatesOf: Fn(Node) -> UsualRates> Lookup<'_, Within, RatesOf> {
    /// One for each sharer.
    pub fn reaches(&self, sharers: &[Sharer]) -> Vec<Reach> {
        let rates = Vec::from_iter(sharers.iter().map(|sharer| (self.rates_of)(sharer.node)));
        let posting = Vec::from_iter(posting(sharers, &rates));
        let usual_reach = |((sharer, rates), &posting): ((&Sharer, &UsualRates), &f64)| {
            let blend = |post: f32, reshare: f32| posting * f64::from(post) + (1.0 - posting) * f64::from(reshare);
            let scale = blend(rates.account.post_scale, 1.0);
            let [post, reshare] = rates.account.outside;
            let usual = scale * rates.along_arcs + blend(post, reshare);
            let exposure = (self.within)(sharer.age.unwrap_or(0.0));
            Reach { scale, reshares: usual, unweighted: usual, usual, exposure, shape: self.prior(sharer).shape }
        };
        let mut reaches: Vec<Reach> = sharers.iter().zip(&rates).zip(&posting).map(usual_reach).collect();
        if sharers.iter().any(|sharer| sharer.origin != Origin::Unknown) {
            self.update_each(sharers, &mut reaches);
        } else {
            let dated = sharers.iter().zip(posting).filter(|(sharer, _)| sharer.age.is_some());
            self.update_together(sharers, dated.map(|(_, posting)| 1.0 - posting).sum(), &mut reaches);
        }
        reaches
    }

    fn update_each(&self, sharers: &[Sharer], reaches: &mut [Reach]) {
        // Each sharer's reshares, weighted and counted.
        let mut heard = vec![[0.0; 2]; sharers.len()];
        for sharer in sharers.iter().filter(|sharer| !self.is_bot(sharer, sharers)) {
            let Origin::Sharer(parent) = sharer.origin else { continue };
            let power = self.prior(&sharers[parent]).recency;
            let hop = sharers[parent].age.zip(sharer.age).map(|(earlier, later)| (self.within)(earlier - later));
            heard[parent][0] += hop.map_or(1.0, |hop| weight(hop, reaches[parent].exposure, power));
            heard[parent][1] += 1.0;
        }
        for ((reach, heard), sharer) in reaches.iter_mut().zip(heard).zip(sharers) {
            let Reach { usual, exposure, shape, .. } = *reach;
            // Reshares in no time at all mean that the time is not known. They then count only where they are more than
            // half of the usual.
            let expected = |heard| if exposure > 0.0 { usual * exposure } else { f64::min(usual / 2.0, heard) };
            let [factor, unweighted] = heard.map(|heard| updated(shape, heard, expected(heard) * sharer.was_open));
            *reach = Reach { unweighted: usual * unweighted, shape: shape + heard[1], ..reach.times(factor) };
        }
    }

    /// With no parents, the `reshares` so far still tell how catchy the rumour is, if some time has passed.
    fn update_together(&self, sharers: &[Sharer], reshares: f64, reaches: &mut [Reach]) {
        let shape = self.learnt.priors[Role::Post as usize].shape;
        let expected: f64 =
            reaches.iter().zip(sharers).map(|(reach, sharer)| reach.usual * reach.exposure * sharer.was_open).sum();
        let heard = if expected > 0.0 { reshares } else { 0.0 };
        let factor = updated(shape, heard, expected);
        for reach in reaches {
            *reach = Reach { unweighted: reach.usual * factor, shape: shape + heard, ..reach.times(factor) };
        }
    }

    /// Whether it came so soon after its parent that it says nothing of what is to come.
    pub fn is_bot(&self, sharer: &Sharer, sharers: &[Sharer]) -> bool {
        let Origin::Sharer(parent) = sharer.origin else { return false };
        let hop = sharers[parent].age.zip(sharer.age).map(|(earlier, later)| earlier - later);
        hop.is_some_and(|hop| (0.0..self.learnt.bot_seconds).contains(&hop))
    }

    fn prior(&self, sharer: &Sharer) -> Prior {
        self.learnt.priors[if sharer.origin == Origin::Itself { Role::Post } else { Role::Reshare } as usize]
    }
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

/// In proportion to the `weight` of all reshares among the fastest share `hop` of hops.
pub fn late_share(hop: f64, power: f64) -> f64 {
    libm::pow(hop, 1.0 + power)
}

/// For each sharer, the chance that its share is a post. Where nothing else is known it does as it usually does, but
/// somebody started the rumour, and that is one of those who shared first.
fn posting(sharers: &[Sharer], rates: &[UsualRates]) -> impl Iterator<Item = f64> {
    let usually = sharers.iter().zip(rates.iter().map(|rates| f64::from(rates.account.posting)));
    let age = |sharer: &Sharer| sharer.age.unwrap_or(0.0);
    let oldest = sharers.iter().map(age).fold(0.0, f64::max);
    let first_posts: f64 = usually.clone().filter(|(sharer, _)| age(sharer) == oldest).map(|(_, usual)| usual).sum();
    usually.map(move |(sharer, usual)| match sharer.origin {
        Origin::Unknown if age(sharer) == oldest => usual / first_posts.clamp(f64::MIN_POSITIVE, 1.0),
        Origin::Unknown => usual,
        Origin::Itself => 1.0,
        Origin::Sharer(_) | Origin::Elsewhere => 0.0,
    })
}

/// The same sharers, with nothing known of whom they had the rumour from.
pub fn without_parents(sharers: &[Sharer]) -> Vec<Sharer> {
    sharers.iter().map(|&sharer| Sharer { origin: Origin::Unknown, ..sharer }).collect()
}
