//! The rules that derive arcs' probabilities from a file's weights.

use super::{Adjacency, Chance, Labels, Node, scramble};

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
