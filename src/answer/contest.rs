//! Picks what a job keeps beside its result: the most exposed nodes, and a small piece of the graph to draw.

use counterseed_core::engine::{Scenario, Scores};
use counterseed_core::graph::{Node, top};
use foldhash::HashMap;

use crate::contract::{Contest, Detail, EXPOSURE_KEPT, Exposure, Role};

const SEEDS_SHOWN: usize = 16;
const AT_RISK_SHOWN: usize = 16;
const FOLLOWERS_SHOWN: usize = 90;
const LONGEST_TRAIL: usize = 4;

/// Of a large cascade only this many nodes, the likeliest, are considered for the picture.
const CONSIDERED: usize = 20_000;

pub fn detail(scenario: &Scenario, plan: &[Node], scores: &Scores) -> Detail {
    let likeliest = scores.most_exposed(scenario, 0, CONSIDERED);
    let still_at_risk = scores.most_exposed(scenario, 1, EXPOSURE_KEPT);
    let mut chances = HashMap::from_iter(scores.exposure_of(&[&likeliest, &still_at_risk, plan].concat()));
    chances.extend(scenario.negative_seeds.iter().map(|&seed| (seed, [1.0; 2])));

    let mut sketch = Sketch { scenario, plan, chances, places: HashMap::default(), contest: Contest::default() };
    let mut kept: Vec<Node> = likeliest.iter().take(EXPOSURE_KEPT).chain(&still_at_risk).copied().collect();
    kept.sort_unstable();
    kept.dedup();
    let exposure = kept.into_iter().map(|node| sketch.exposure(node)).collect();
    sketch.draw(&still_at_risk);
    Detail { exposure, contest: sketch.contest, ..Detail::default() }
}

struct Sketch<'a> {
    scenario: &'a Scenario<'a>,
    plan: &'a [Node],
    chances: HashMap<Node, [f64; 2]>,
    places: HashMap<Node, usize>,
    contest: Contest,
}

impl Sketch<'_> {
    /// The first seeds with those whom they shield most, the nodes left most at risk, and the rumour's way to each.
    fn draw(&mut self, still_at_risk: &[Node]) {
        let shown = &self.plan[..self.plan.len().min(SEEDS_SHOWN)];
        for &seed in shown {
            self.trail(seed);
            let shielded = self.scenario.graph.outgoing().arcs_of(seed).map(|(follower, chance)| {
                let [unchecked, remaining] = self.chances_of(follower);
                (follower, chance.probability() * (unchecked - remaining))
            });
            for follower in top(shielded.filter(|scored| scored.1 > 0.0), (FOLLOWERS_SHOWN / shown.len()).min(12)) {
                // A seed that the rumour hardly reaches helps by getting ahead of it, so the rumour's way is shown.
                if self.chances_of(seed)[0] < 0.05 {
                    self.trail(follower);
                }
                self.join(seed, follower);
            }
        }
        let count = if shown.is_empty() { FOLLOWERS_SHOWN / 2 } else { AT_RISK_SHOWN };
        for &node in still_at_risk.iter().take(count) {
            if self.chances_of(node)[1] > 0.0 {
                self.trail(node);
            }
        }
    }

    /// Adds a node and the likeliest way back from it towards a negative seed.
    fn trail(&mut self, mut node: Node) {
        self.place(node);
        if self.scenario.is_negative_seed(node) {
            return;
        }
        for _ in 0..LONGEST_TRAIL {
            let threats = self.scenario.graph.incoming().arcs_of(node).map(|(sender, chance)| {
                (
                    sender,
                    chance.probability() * self.chances_of(sender)[0]
                        + f64::from(self.scenario.is_negative_seed(sender)),
                )
            });
            let Some(&sender) = top(threats.filter(|threat| threat.1 > 0.0), 1).first() else { return };
            let is_known = self.places.contains_key(&sender);
            self.join(sender, node);
            if is_known || self.scenario.is_negative_seed(sender) {
                return;
            }
            node = sender;
        }
    }

    fn join(&mut self, source: Node, target: Node) {
        let arc = (self.place(source), self.place(target));
        if !self.contest.arcs.contains(&arc) {
            self.contest.arcs.push(arc);
        }
    }

    fn place(&mut self, node: Node) -> usize {
        if !self.places.contains_key(&node) {
            let role = match self.plan.iter().position(|&seed| seed == node) {
                Some(position) => Role::Chosen(position + 1),
                None if self.scenario.is_negative_seed(node) => Role::Source,
                None => Role::Bystander,
            };
            self.places.insert(node, self.contest.nodes.len());
            self.contest.nodes.push((self.exposure(node), role));
        }
        self.places[&node]
    }

    fn chances_of(&self, node: Node) -> [f64; 2] {
        self.chances.get(&node).copied().unwrap_or_default()
    }

    fn exposure(&self, node: Node) -> Exposure {
        let [unchecked, remaining] = self.chances_of(node);
        let value = self.scenario.values.of(node);
        Exposure {
            id: self.scenario.graph.labels().get(node).into(),
            unchecked,
            remaining,
            value: (value != 1.0).then_some(value),
        }
    }
}
