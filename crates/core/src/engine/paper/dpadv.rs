//! DPADV, the fitness that both evolutionary baselines minimise: a deterministic estimate of the rumour's reach.
//!
//! It carries each node's chances of turning positive or negative forward step by step, as though its senders were
//! independent. That is exact for one step and an approximation after it.

use crate::engine::question::{Control, Scenario, TieBreak};
use crate::graph::Node;

/// Chances below this are not carried further, which is what ends the steps when there is no deadline.
const NEGLIGIBLE: f64 = 1e-9;

const SENDERS_BETWEEN_CHECKS: usize = 1024;

/// Pairs are `[positive, negative]`.
pub struct Dpadv {
    /// For each node, the chance of having turned so far.
    turned: Vec<[f64; 2]>,
    /// For each node, the chance of being hit in this step.
    hit: Vec<[f64; 2]>,
    front: Vec<(Node, [f64; 2])>,
    hit_nodes: Vec<Node>,
    touched: Vec<Node>,
}

impl Dpadv {
    pub fn new(node_count: usize) -> Self {
        let zeros = || vec![[0.0; 2]; node_count];
        Self { turned: zeros(), hit: zeros(), front: Vec::new(), hit_nodes: Vec::new(), touched: Vec::new() }
    }

    /// The node's chance of turning negative in the last evaluation.
    pub fn rumour_mass(&self, node: Node) -> f64 {
        self.turned[node as usize][1]
    }

    /// The estimated number of nodes that turn negative, when only those that are `inside` can turn at all.
    pub fn evaluate(
        &mut self,
        scenario: &Scenario,
        control: &Control,
        plan: &[Node],
        inside: impl Fn(Node) -> bool,
    ) -> f64 {
        self.touched.drain(..).for_each(|node| self.turned[node as usize] = [0.0; 2]);
        self.front.clear();
        self.front.extend(plan.iter().map(|&node| (node, [1.0, 0.0])));
        self.front.extend(scenario.negative_seeds.iter().map(|&node| (node, [0.0, 1.0])));
        for &(node, chances) in &self.front {
            self.turned[node as usize] = chances;
            self.touched.push(node);
        }
        let negative_share_of_ties = match scenario.tie_break {
            TieBreak::Negative => 1.0,
            TieBreak::Positive => 0.0,
            TieBreak::Fixed(_) => 0.5,
        };
        let mut total = 0.0;
        let mut step = 0;
        while step < scenario.deadline
            && self.front.iter().any(|(_, chances)| chances[1] > NEGLIGIBLE)
            && !control.should_stop()
        {
            step += 1;
            let in_time = |(done, _): &(usize, _)| done % SENDERS_BETWEEN_CHECKS != 0 || !control.should_stop();
            for (_, (sender, [positive, negative])) in (1..).zip(self.front.drain(..)).take_while(in_time) {
                for (node, chance) in scenario.graph.outgoing().arcs_of(sender).filter(|&(node, _)| inside(node)) {
                    let hit = &mut self.hit[node as usize];
                    let chance = chance.probability();
                    if hit[0] + hit[1] == 0.0 && chance > 0.0 {
                        self.hit_nodes.push(node);
                    }
                    *hit = [hit[0] + (1.0 - hit[0]) * positive * chance, hit[1] + (1.0 - hit[1]) * negative * chance];
                }
            }
            for node in self.hit_nodes.drain(..) {
                let [positive, negative] = std::mem::take(&mut self.hit[node as usize]);
                let turned = &mut self.turned[node as usize];
                let free = (1.0 - turned[0]) * (1.0 - turned[1]);
                let tie = positive * negative;
                let now = [
                    (positive - tie * negative_share_of_ties) * free,
                    (negative - tie * (1.0 - negative_share_of_ties)) * free,
                ];
                if now[0] + now[1] > NEGLIGIBLE {
                    if turned[0] + turned[1] == 0.0 {
                        self.touched.push(node);
                    }
                    *turned = [turned[0] + now[0], turned[1] + now[1]];
                    total += now[1];
                    self.front.push((node, now));
                }
            }
        }
        total
    }
}

/// A plan with its DPADV.
#[derive(Clone)]
pub struct Individual {
    pub plan: Vec<Node>,
    pub fitness: f64,
}

impl Individual {
    /// A child replaces its parent only when it is strictly fitter.
    pub fn challenge(&mut self, child: Self) -> bool {
        let is_fitter = child.fitness < self.fitness;
        if is_fitter {
            *self = child;
        }
        is_fitter
    }
}

pub fn sort_fittest_first(population: &mut [Individual]) {
    population.sort_by(|a, b| a.fitness.total_cmp(&b.fitness));
}
