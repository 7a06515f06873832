//! Why each node is in a plan, and what the obvious rule would have done instead.
//!
//! A pick is judged by leaving it out of the plan and playing the same worlds again. That is the question which
//! somebody who must defend it is asked: what would have happened without it?

use super::certify::difference;
use super::question::{Allowance, Canceled, Control, Scenario};
use super::score::{Scorer, Scores, WorldCost};
use crate::graph::{Chance, Node, top};

/// Each pick costs a pass over the worlds, so only the first so many are left out in turn.
pub const MOST_PICKS_TRIED: usize = 100;

const MOST_PROTECTED: usize = 5;

pub struct Explained {
    pub picks: Vec<Pick>,
    /// The nodes with the largest audiences that the allowance affords.
    pub largest: Vec<Node>,
    /// Of the plan, and then of those.
    pub scores: Scores,
}

pub struct Pick {
    pub node: Node,
    /// Its chance of turning negative with no plan.
    pub reached: f64,
    /// `None` if no path leads to it.
    pub hops: Option<u32>,
    pub audience: usize,
    /// `None` if it was not tried.
    pub absence: Option<Absence>,
}

/// What happens if one pick is left out.
pub struct Absence {
    pub lost: f64,
    /// The other nodes that lose the most, each with the rise in its chance of turning negative.
    pub exposed: Vec<(Node, f64)>,
}

pub fn explain(
    scenario: &Scenario,
    plan: &[Node],
    allowance: &Allowance,
    control: &Control,
) -> Result<Explained, Canceled> {
    let largest = largest(scenario, allowance);
    let hops = hops(scenario);
    let cost = WorldCost::of(scenario, control)?;
    let scores =
        Scorer::new(scenario).score(&control.with_share_of_time(0.3), &[plan, &largest], &cost.runs(scenario, 1))?;
    let mut absences = absences(scenario, plan, cost, control)?.into_iter();
    let reached = chances(scenario, &scores, 0);
    let pick = |&node: &Node| Pick {
        node,
        reached: if scenario.is_negative_seed(node) { 1.0 } else { reached[node as usize] },
        hops: hops[node as usize],
        audience: audience(scenario, node),
        absence: absences.next(),
    };
    Ok(Explained { picks: plan.iter().map(pick).collect(), largest, scores: scores.within_reach(scenario) })
}

/// Of the first picks, as far as there is time.
fn absences(scenario: &Scenario, plan: &[Node], cost: WorldCost, control: &Control) -> Result<Vec<Absence>, Canceled> {
    let tried = plan.len().min(MOST_PICKS_TRIED);
    let scorer = Scorer::new(scenario);
    let runs = cost.runs(scenario, 1 + tried);
    let whole = scorer.score(control, &[plan], &runs)?;
    let with_all = chances(scenario, &whole, 1);
    let mut absences = Vec::new();
    for position in (0..tried).take_while(|_| !control.is_out_of_time()) {
        let without = scorer.score(control, &[&[&plan[..position], &plan[position + 1..]].concat()], &runs)?;
        if without.worlds() != whole.worlds() {
            break;
        }
        let rises = without.exposure.iter().map(|&(node, chances)| (node, chances[1] - with_all[node as usize]));
        let rises = rises.filter(|&(node, rise)| rise > 0.0 && node != plan[position] && scenario.graph.is_named(node));
        let losses = rises.clone().map(|(node, rise)| (node, rise * scenario.values.of(node)));
        let exposed = top(losses.filter(|loss| loss.1 > 0.0), MOST_PROTECTED).into_iter();
        absences.push(Absence {
            lost: difference(whole.saved(0).mean, without.saved(0).mean).max(0.0),
            exposed: exposed.filter_map(|node| rises.clone().find(|rise| rise.0 == node)).collect(),
        });
    }
    Ok(absences)
}

/// For every node, one `side` of its exposure.
fn chances(scenario: &Scenario, scores: &Scores, side: usize) -> Vec<f64> {
    let mut chances = vec![0.0; scenario.graph.node_count()];
    scores.exposure.iter().for_each(|&(node, both)| chances[node as usize] = both[side]);
    chances
}

/// For every node, the fewest arcs between a negative seed and it.
fn hops(scenario: &Scenario) -> Vec<Option<u32>> {
    let mut hops = vec![None; scenario.graph.node_count()];
    let mut queue = scenario.negative_seeds.clone();
    let mut done = 0;
    queue.iter().for_each(|&seed| hops[seed as usize] = Some(0));
    while let Some(&sender) = queue.get(done) {
        done += 1;
        for (receiver, chance) in scenario.graph.outgoing().arcs_of(sender) {
            if chance != Chance::NEVER && hops[receiver as usize].is_none() {
                hops[receiver as usize] = hops[sender as usize].map(|hops| hops + 1);
                queue.push(receiver);
            }
        }
    }
    hops
}

/// Nameless nodes come last in a list of neighbours.
fn audience(scenario: &Scenario, node: Node) -> usize {
    scenario.graph.outgoing().of(node).0.partition_point(|&receiver| scenario.graph.is_named(receiver))
}

fn largest(scenario: &Scenario, allowance: &Allowance) -> Vec<Node> {
    let ranked = top(allowance.admitted(scenario).map(|node| (node, audience(scenario, node) as f64)), usize::MAX);
    let mut left = allowance.spendable();
    let buy = |&node: &Node| {
        let is_affordable = allowance.costs.of(node) <= left;
        left -= if is_affordable { allowance.costs.of(node) } else { 0.0 };
        is_affordable
    };
    ranked.into_iter().filter(buy).take(allowance.most_nodes).collect()
}
