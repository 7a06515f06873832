//! Draws one block's sets, a world at a time. Large cascades differ little from world to world, so there one world
//! stands for a *group*.

use super::world::{Worlds, place_plan};
use crate::engine::question::{Scenario, WORLDS_PER_BLOCK};
use crate::engine::worlds::block::{Block, Interrupted};
use crate::engine::worlds::drawing::{Collector, Drawn, SamplingParameters, SetKind, Singles};
use crate::engine::worlds::kernel::{Budget, Kernel, Pick, Sampled};
use crate::graph::{Node, scramble};

/// A cascade's sets get a budget as though it had this many more nodes and arcs.
const SPARE_SIZE: usize = 400;

/// For each of those: about the work of drawing it, since the noise lies in which branches grow more than in which of
/// their ends are looked at.
const WORK_PER_SIZE: u64 = 30;

/// Likewise. Long paths are slow to cover, and subsampling them costs little. Dominators decide close swaps.
const PATH_MEMBERSHIPS_PER_SIZE: usize = 1;
const DOMINATOR_MEMBERSHIPS_PER_SIZE: usize = 16;

pub struct WorldSampler<'a> {
    worlds: Worlds<'a>,
    kernel: Kernel,
    picks: Vec<Pick>,
    singles: Singles,
}

/// What a block's worlds have shown so far.
#[derive(Default)]
struct Progress {
    worlds: usize,
    played: usize,
    size: usize,
    saved: f64,
    notable: Vec<Node>,
}

impl<'a> WorldSampler<'a> {
    pub fn new(scenario: &'a Scenario<'a>) -> Self {
        Self {
            worlds: Worlds::new(scenario),
            kernel: Kernel::default(),
            picks: Vec::new(),
            singles: Singles::new(scenario.graph.node_count()),
        }
    }

    pub fn draw(&mut self, block: &Block, parameters: SamplingParameters) -> Drawn {
        let Self { worlds, kernel, picks, singles } = self;
        let mut collector = Collector::new(block, singles, parameters.slots);
        let mut progress = Progress::default();
        let mut key = block.subsampling_key;
        let mut draw_worlds = || {
            worlds.begin_block(block)?;
            while let Some(group) = progress.next_group(block, parameters.block_size) {
                key = scramble(key);
                let sampled = &mut worlds.world(block, progress.worlds + key as usize % group)?;
                kernel.spread(sampled)?;
                let size = sampled.subgraph.size();
                let saved = take_paths(kernel, sampled, parameters, picks)?;
                if let Some(budget) = budget(size, group, parameters.incumbent.kind, scramble(!key)) {
                    kernel.find_sets(sampled, budget)?;
                    kernel.collect(sampled, budget, group as f64, &mut collector);
                }

                let senders = kernel.arrivals().filter(|&(_, time)| sampled.can_send(time));
                let senders = senders.map(|(place, _)| sampled.subgraph.node(place));
                progress.notable.extend(senders.filter(|&node| parameters.notable.contains(node)));
                progress.worlds += group;
                progress.played += 1;
                progress.size += size;
                progress.saved += saved * group as f64;
            }
            Ok::<(), Interrupted>(())
        };
        // The worlds before an interruption still count.
        draw_worlds().ok();
        let Progress { worlds, played, saved, notable, .. } = progress;
        Drawn { worlds: worlds as f64, played, saved, notable, ..collector.finish(block) }
    }
}

impl Progress {
    /// How many worlds the next one stands for. That rests only on the worlds before it, so no sum is biased, and on no
    /// plan, so every incumbent sees the same worlds.
    fn next_group(&self, block: &Block, block_size: usize) -> Option<usize> {
        let left = block.worlds.count_ones() as usize - self.worlds;
        let by_size = self.size * WORLDS_PER_BLOCK / (self.played.max(1) * block_size) + 1;
        let group = if block.scenario.is_certain() { left } else { by_size.min(left) };
        (group > 0 && block.has_time_for_another_world()).then_some(group)
    }
}

/// Returns what the incumbent saves, where the rumour can go round it.
fn take_paths(
    kernel: &mut Kernel,
    sampled: &mut Sampled,
    SamplingParameters { incumbent, candidates, .. }: SamplingParameters,
    picks: &mut Vec<Pick>,
) -> Result<f64, Interrupted> {
    if !sampled.rules.is_even_contest {
        place_plan(sampled, &incumbent.plan, false, picks);
        return kernel.take_paths_round(sampled, incumbent, picks);
    }
    // One spread from a few candidates rules out most of the heads.
    match candidates.filter(|candidates| candidates.len() < sampled.subgraph.size()) {
        Some(candidates) => {
            place_plan(sampled, candidates, false, picks);
            kernel.take_savable_paths(sampled, picks)?;
        }
        None => kernel.take_fastest_paths(sampled),
    }
    Ok(0.0)
}

fn budget(size: usize, group: usize, kind: SetKind, key: u64) -> Option<Budget> {
    let size = group * (size + SPARE_SIZE);
    let memberships_per_size = match kind {
        SetKind::Paths => PATH_MEMBERSHIPS_PER_SIZE,
        SetKind::Dominators => DOMINATOR_MEMBERSHIPS_PER_SIZE,
        SetKind::None => return None,
    };
    Some(Budget { work: WORK_PER_SIZE * size as u64, memberships: memberships_per_size * size, key })
}
