//! The probability on an arc, and the rules that derive it from a file's weights.

use super::{Adjacency, Labels, Node, scramble};

/// A probability in units of 2⁻³¹, so that 0 and 1 are exact and a coin is an integer comparison.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[repr(transparent)]
pub struct Chance(u32);

impl Chance {
    pub const NEVER: Self = Self(0);
    pub const ALWAYS: Self = Self(1 << 31);

    pub fn new(probability: f64) -> Self {
        Self(((probability * f64::from(Self::ALWAYS.0) + 0.5) as u32).min(Self::ALWAYS.0))
    }

    pub fn from_units(units: u32) -> Option<Self> {
        (units <= Self::ALWAYS.0).then_some(Self(units))
    }

    pub fn units(self) -> u32 {
        self.0
    }

    pub fn probability(self) -> f64 {
        f64::from(self.0) / f64::from(Self::ALWAYS.0)
    }

    /// The probability with no more decimals than a file needs to give it again: 0.1, not 0.10000000149.
    pub fn as_written(self) -> f64 {
        // A file's weights are kept in single precision.
        let read = |probability: f64| Self::new(f64::from(probability as f32));
        let exact = read(self.probability()).probability();
        let mut rounded =
            (0..=10).map(|decimals| 10u64.pow(decimals) as f64).map(|scale| (exact * scale).round() / scale);
        rounded.find(|&rounded| read(rounded) == read(exact)).unwrap_or(exact)
    }
}

/// Where arcs get their probabilities.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Probability {
    /// The weight is the probability.
    Column,
    /// 1 / the target's in-degree.
    WeightedCascade,
    /// The weight / the total weight into the target.
    WeightShare,
    /// 0.1, 0.01 or 0.001, chosen by a hash of the two labels.
    Trivalency,
    /// One probability for all arcs.
    Uniform(f64),
}

impl Probability {
    /// The weight of one arc that stands for two.
    pub(super) fn merge(self, first: f32, second: f32) -> f32 {
        match self {
            Self::Column => first + second * (1.0 - first),
            _ => (first + second).min(f32::MAX),
        }
    }

    pub(super) fn apply(self, arcs: Adjacency<f32>, labels: &Labels) -> Adjacency {
        match self {
            Self::Column => arcs.map(|_, _, weight| Chance::new(weight.into())),
            Self::Uniform(probability) => arcs.map(|_, _, _| Chance::new(probability)),
            Self::WeightedCascade => shares(arcs, |_| 1.0),
            Self::WeightShare => shares(arcs, f64::from),
            Self::Trivalency => {
                let hashes: Vec<u64> = (0..labels.len() as Node).map(|node| labels.fingerprint(node)).collect();
                arcs.map(|source, target, _| {
                    let hash = scramble(scramble(hashes[source as usize]) ^ hashes[target as usize]);
                    Chance::new([0.1, 0.01, 0.001][(hash % 3) as usize])
                })
            }
        }
    }
}

fn shares(arcs: Adjacency<f32>, size: impl Fn(f32) -> f64) -> Adjacency {
    let mut totals = vec![0.0; arcs.node_count()];
    for (&target, &weight) in arcs.neighbours().iter().zip(arcs.values()) {
        totals[target as usize] += size(weight);
    }
    arcs.map(|_, target, weight| Chance::new(size(weight) / totals[target as usize].max(f64::MIN_POSITIVE)))
}
