//! The sample counts that the paper's Theorems 3 and 4 call for, once mended.
//!
//! Theorem 3 needs ln(2n/δ) to hold for all nodes at once, and Theorem 4's second logarithm is ln(C(n, k)/δ₂).
//! Each also needs a quantity that the paper leaves open. Both are derived here without sampling:
//!
//! - **A lower bound on the optimum.** A node that the seeds reach in one step with probability h has H ≥ h, and
//!   choosing it covers its own sets, which the paper weighs at H² in all. So the k largest h² add up to a bound.
//! - **A floor on susceptibility.** No number of runs estimates an arbitrarily small H to within γH. The nodes
//!   below √(γ · optimum / n) together weigh at most γ times the optimum, so only those above it are held to that.

use std::f64::consts::E;

use foldhash::HashMap;
use statrs::function::factorial::ln_binomial;

use crate::engine::question::{Allowance, Scenario};
use crate::graph::Node;

#[derive(Clone, Copy, Debug)]
pub struct Accuracy {
    pub epsilon: f64,
    pub gamma: f64,
    /// The chance of failure, split evenly among δ₁, δ₂ and δ₃.
    pub delta: f64,
}

/// The counts are floats because they can be far beyond anything that could be drawn.
#[derive(Clone, Copy, Debug)]
pub struct NeededSamples {
    pub forward: f64,
    /// For each node.
    pub reverse: f64,
    pub optimum_lower_bound: f64,
    pub susceptibility_floor: f64,
}

/// `None` if the rumour reaches no candidate in one step, so that there is no bound on the optimum.
pub fn needed_samples(scenario: &Scenario, allowance: &Allowance, accuracy: Accuracy) -> Option<NeededSamples> {
    let mut missed = HashMap::<Node, f64>::default();
    for (node, chance) in scenario.negative_seeds.iter().flat_map(|&seed| scenario.graph.outgoing().arcs_of(seed)) {
        *missed.entry(node).or_insert(1.0) *= 1.0 - chance.probability();
    }
    let admitted = missed.into_iter().filter(|&(node, _)| allowance.admits(scenario, node));
    let mut weights: Vec<f64> = admitted.map(|(_, missed)| (1.0 - missed).powi(2)).collect();
    weights.sort_unstable_by(|a, b| b.total_cmp(a));
    let optimum = Some(weights.iter().take(allowance.k()).sum::<f64>()).filter(|&optimum| optimum > 0.0)?;

    let Accuracy { epsilon, gamma, delta } = accuracy;
    let nodes = scenario.graph.node_count();
    let each_delta = delta / 3.0;
    let greedy_share = 1.0 - 1.0 / E;
    let floor = (gamma * optimum / nodes as f64).sqrt();
    let forward = 3.0 / (gamma * gamma * floor) * (2.0 * nodes as f64 / each_delta).ln();
    // ε₁ is set so that θ⁽¹⁾ = θ⁽²⁾, which makes the larger of them least. Then θ / n sets fall to each node.
    let choices = ln_binomial(nodes as u64, allowance.k().min(nodes / 2) as u64);
    let alpha = (-each_delta.ln()).sqrt();
    let beta = (greedy_share * (choices - each_delta.ln())).sqrt();
    let reverse = 2.0 * (greedy_share * alpha + beta).powi(2) / (epsilon * epsilon * optimum);
    Some(NeededSamples {
        forward: forward.ceil(),
        reverse: reverse.ceil(),
        optimum_lower_bound: optimum,
        susceptibility_floor: floor,
    })
}
