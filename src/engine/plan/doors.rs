//! The plan that shuts the rumour in. Swaps cannot find it where each door is worth little until the last is shut.

use foldhash::HashMap;

use crate::engine::question::{Allowance, Canceled, Control, Scenario};
use crate::engine::score::{Runs, Scorer};
use crate::graph::Node;

/// The nodes that the rumour reaches at the first step at which it can be stopped, in any of so many blocks.
pub fn doors(
    scenario: &Scenario,
    allowance: &Allowance,
    blocks: usize,
    control: &Control,
) -> Result<Vec<Node>, Canceled> {
    let exposure_by = |deadline| {
        let scores = Scorer::new(&Scenario { deadline, ..scenario.clone() }).score(
            control,
            &[&[]],
            &Runs::blocks(0..blocks).for_choosing(),
        )?;
        Ok(scores.exposure.into_iter().map(|(node, [chance, _])| (node, chance)).collect::<HashMap<Node, f64>>())
    };
    let mut doors = scenario.negative_seeds.clone();
    if !scenario.can_stop_sources() {
        let step = scenario.first_savable_step();
        let before = if step > 1 { exposure_by(step - 1)? } else { HashMap::default() };
        let is_door = |(node, chance): &(Node, f64)| before.get(node).is_none_or(|earlier| chance > earlier);
        doors = exposure_by(step)?.into_iter().filter(is_door).map(|(node, _)| node).collect();
        doors.sort_unstable();
    }
    doors.retain(|&node| allowance.admits(scenario, node));
    Ok(doors)
}
