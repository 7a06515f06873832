//! Finds out whether a suspension plan misses its best pick because the negative seeds may not be chosen.

use super::sample::Sample;
use crate::engine::question::{Action, Allowance, Canceled, Control, Scenario};
use crate::engine::worlds::SetKind;
use crate::graph::{Node, top};

/// This is advice and enters no figure, so it gets a small share of the work that a plan does.
const WORK: u64 = 700_000;
const BLOCK_SIZE: usize = 100_000;
const FEWEST_BLOCKS: usize = 2;
const MOST_BLOCKS: usize = 256;

/// The negative seed whose suspension alone saves more for its cost than that of any node which may be chosen.
pub fn best_source(scenario: &Scenario, allowance: &Allowance, control: &Control) -> Result<Option<Node>, Canceled> {
    if scenario.action != (Action::Suspend { sources: false }) || scenario.delay > 0 || control.is_out_of_time() {
        return Ok(None);
    }
    let open = Scenario { action: Action::Suspend { sources: true }, ..scenario.clone() };
    let mut sample = Sample::new(&open, allowance, None);
    sample.block_size = BLOCK_SIZE;
    let quiet = Control { on_progress: &|_| {}, ..*control };
    sample.set_incumbent(SetKind::Dominators, &[], &[]);
    sample.grow(&quiet, FEWEST_BLOCKS)?;
    sample.grow(&quiet, ((WORK / sample.work.max(1)) as usize * FEWEST_BLOCKS).clamp(FEWEST_BLOCKS, MOST_BLOCKS))?;
    // A source that reaches everybody through one follower saves no more than that follower does.
    let offer = |node| (node, sample.rate(node) * if scenario.is_negative_seed(node) { 1.0 - 1e-9 } else { 1.0 });
    let offers = sample.set_members().iter().copied().filter(|&node| allowance.admits(&open, node)).map(offer);
    Ok(top(offers, 1).pop().filter(|&node| scenario.is_negative_seed(node)))
}
