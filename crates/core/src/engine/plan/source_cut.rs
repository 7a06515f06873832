//! The source cut: the plan that shuts the rumour in. Swaps cannot find it where each of its nodes is worth little
//! until the last is taken.

use foldhash::HashMap;

use crate::engine::question::{Allowance, Canceled, Control, Scenario};
use crate::engine::score::{Runs, Scorer};
use crate::graph::Node;

/// The nodes that hold the rumour, or are next to get it, when it can first be stopped in any of so many blocks.
pub fn source_cut(
    scenario: &Scenario,
    allowance: &Allowance,
    blocks: usize,
    control: &Control,
) -> Result<Vec<Node>, Canceled> {
    let exposure = |shorter: Scenario| {
        let scores = Scorer::new(&shorter).score(control, &[&[]], &Runs::blocks(0..blocks).for_choosing())?;
        Ok(scores.exposure.into_iter().map(|(node, [chance, _])| (node, chance)).collect::<HashMap<Node, f64>>())
    };
    let mut source_cut = scenario.negative_seeds.clone();
    if let Some(clock) = &scenario.clock {
        let receivers = |sender: &Node| scenario.graph.outgoing().of(*sender).0.iter().copied();
        if !scenario.can_stop_sources() {
            source_cut = source_cut.iter().flat_map(receivers).collect();
        }
        if clock.delay > 0.0 {
            let holders = exposure(Scenario { clock: Some(clock.until(clock.delay)), ..scenario.clone() })?;
            // A suspension silences those who hold the rumour, but a correction is wasted on them.
            match scenario.is_suspension() {
                true => source_cut.extend(holders.keys()),
                false => source_cut.extend(holders.keys().flat_map(receivers)),
            }
        }
    } else if !scenario.can_stop_sources() {
        let step = scenario.first_savable_step();
        let exposure_by = |deadline| exposure(Scenario { deadline, ..scenario.clone() });
        let before = if step > 1 { exposure_by(step - 1)? } else { HashMap::default() };
        let is_in_cut = |(node, chance): &(Node, f64)| before.get(node).is_none_or(|earlier| chance > earlier);
        source_cut = exposure_by(step)?.into_iter().filter(is_in_cut).map(|(node, _)| node).collect();
    }
    source_cut.sort_unstable();
    source_cut.dedup();
    source_cut.retain(|&node| allowance.admits(scenario, node));
    Ok(source_cut)
}
