//! BIS as the paper prints it (Algorithms 1 to 3), for those who compare with the paper.
//!
//! Its slips are mended: a node counts once a run, every node heads its own reverse sets, no node is visited twice,
//! and a search ends with the level of the first negative seed. Its bias is kept on purpose. A set survives only if
//! it reaches the rumour, which happens with probability H(v), and Eq. 8 then weights it by H(v) again.

use super::reverse_sets::{Draw, ReverseSearch, ReverseSets};
use crate::engine::question::{Allowance, Canceled, Choice, Control, Scenario, StopReason, TieBreak};
use crate::engine::score::{Runs, Scorer};
use crate::graph::Node;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SampleCounts {
    /// φ: runs of the rumour.
    pub forward: usize,
    /// ζ: reverse sets for each node.
    pub reverse: usize,
}

/// Algorithm 2.
pub fn bis_paper(
    scenario: &Scenario,
    allowance: &Allowance,
    counts: SampleCounts,
    control: &Control,
) -> Result<Choice, Canceled> {
    let susceptibility_list = forward_influence_sampling(scenario, counts.forward, &control.with_share_of_time(0.3))?;

    // Nodes with H(v) = 0 would head sets of no weight, so they are skipped. The sets go round the list, so that
    // a run which is cut short has treated all heads alike.
    let heads = &susceptibility_list.nodes;
    let mut rr_sets = ReverseSets::new(scenario);
    let stop =
        rr_sets.draw(&control.with_share_of_time(0.8), 0..heads.len() * counts.reverse, |search, draw, sets| {
            let (head, susceptibility) = heads[draw.number % heads.len()];
            if reverse_influence_sampling(scenario, head, &draw, search) {
                match prune_by_tie_rule(scenario, search) {
                    [] => {}
                    candidates => sets.add(candidates, susceptibility),
                }
            }
        })?;

    // The paper's union table, which joins each candidate to its sets and their heads' susceptibility, is a `Cover`.
    // The paper's rescue list (Eq. 8) is a `Selection`, and filling that selects, updates and removes (Eqs. 9 to 12).
    let (plan, _) = rr_sets.cover(allowance, control)?;
    Ok(Choice { plan, stop: if susceptibility_list.is_complete { stop } else { StopReason::TimeLimit } })
}

pub struct SusceptibilityList {
    /// Each node that the rumour reached, in ascending order, with H(v): the share of the runs that did.
    pub nodes: Vec<(Node, f64)>,
    pub is_complete: bool,
}

/// Algorithm 1.
pub fn forward_influence_sampling(
    scenario: &Scenario,
    runs: usize,
    control: &Control,
) -> Result<SusceptibilityList, Canceled> {
    let scores = Scorer::new(scenario).score(control, &[&[]], &Runs::exactly(runs).for_choosing())?;
    let mut nodes: Vec<(Node, f64)> = scores.exposure.iter().map(|&(node, [unchecked, _])| (node, unchecked)).collect();
    nodes.sort_unstable_by_key(|&(node, _)| node);
    Ok(SusceptibilityList { nodes, is_complete: scores.worlds() == runs as u64 })
}

/// Algorithm 3, for one set. Returns whether it met a negative seed within the deadline.
fn reverse_influence_sampling(scenario: &Scenario, head: Node, draw: &Draw, search: &mut ReverseSearch) -> bool {
    search.start(head);
    for _ in 0..scenario.deadline {
        match search.deepen(scenario, draw) {
            [] => break,
            level if level.iter().any(|&node| scenario.is_negative_seed(node)) => return true,
            _ => {}
        }
    }
    false
}

/// Cuts the level that holds the first negative seed. The seeds that stay are never admitted to a plan.
fn prune_by_tie_rule<'a>(scenario: &Scenario, search: &'a ReverseSearch) -> &'a [Node] {
    let last_level = &search.found[search.level_start..];
    let kept = match scenario.tie_break {
        TieBreak::Negative => 0,
        TieBreak::Positive => last_level.len(),
        TieBreak::Fixed(_) => last_level.iter().take_while(|&&node| !scenario.is_negative_seed(node)).count(),
    };
    &search.found[..search.level_start + kept]
}
