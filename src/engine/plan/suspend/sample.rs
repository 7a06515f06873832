//! The cascades that a suspension plan is chosen on.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use super::cascade::{Cascade, Recorder};
use crate::engine::question::{Allowance, Canceled, Control, Phase, Scenario, Scratch, Stream, Sweep};
use crate::engine::worlds::Block;
use crate::graph::{Adjacency, Node};

/// Blocks are drawn until their cascades hold this many nodes and arcs, within the two limits below.
const SAMPLE_SIZE: usize = 5_000_000;
const FEWEST_BLOCKS: usize = 4;
const MOST_BLOCKS: usize = 1024;
const BYTES_PER_ITEM: usize = 24;

/// Also returns whether memory ended the drawing.
pub fn draw_cascades(scenario: &Scenario, control: &Control) -> Result<(Vec<Cascade>, bool), Canceled> {
    let (mut cascades, mut size, mut blocks) = (Vec::new(), 0, 0);
    let is_certain = scenario.graph.is_certain();
    let room = control.memory / BYTES_PER_ITEM;
    control.sweep(
        Sweep { phase: Some(Phase::Sampling), items: 0..if is_certain { 1 } else { MOST_BLOCKS }, at_least: 1 },
        &Scratch::new(|| Recorder::new(scenario.graph.node_count())),
        |recorder, index| {
            let block = Block::new(scenario, control, Stream::Choosing, index);
            recorder.record(&Block { worlds: if is_certain { 1 } else { block.worlds }, ..block }, room / 4)
        },
        |drawn| {
            size += drawn.iter().map(Cascade::size).sum::<usize>();
            blocks += 1;
            cascades.extend(drawn);
            let is_enough = size > room || (size >= SAMPLE_SIZE && blocks >= FEWEST_BLOCKS);
            if is_enough { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        },
    )?;
    Ok((cascades, size > room))
}

/// The cascades, with their nodes renumbered into slots so that nothing is sized by the graph.
pub struct Sample {
    pub cascades: Vec<Cascade>,
    pub nodes: Vec<Node>,
    pub values: Vec<f64>,
    /// Infinite for the nodes that may not be chosen.
    pub costs: Vec<f64>,
    pub budget: f64,
    pub deadline: u32,
    /// For each slot, the cascades in which suspending it comes in time.
    pub appearances: Adjacency<()>,
}

impl Sample {
    pub fn new(scenario: &Scenario, allowance: &Allowance, mut cascades: Vec<Cascade>) -> Self {
        let (mut slots, mut nodes) = (vec![0; scenario.graph.node_count()], Vec::new());
        for node in cascades.iter_mut().flat_map(|cascade| &mut cascade.nodes) {
            if slots[*node as usize] == 0 {
                nodes.push(*node);
                slots[*node as usize] = nodes.len() as u32;
            }
            *node = slots[*node as usize] - 1;
        }
        let cost = |&node: &Node| if allowance.admits(scenario, node) { allowance.cost(node) } else { f64::INFINITY };
        let appearances = (0..)
            .zip(&cascades)
            .flat_map(|(world, cascade)| cascade.suspendable().iter().map(move |&slot| (slot, world, ())));
        Self {
            appearances: Adjacency::group(nodes.len(), appearances),
            values: nodes.iter().map(|&node| scenario.values.of(node)).collect(),
            costs: nodes.iter().map(cost).collect(),
            budget: allowance.spendable(),
            deadline: scenario.deadline,
            cascades,
            nodes,
        }
    }

    /// The nodes that the rumour reaches at the first step at which it can be stopped, in any world.
    pub fn doors(&self) -> Vec<usize> {
        let mut counts = BTreeMap::<usize, usize>::new();
        self.cascades.iter().flat_map(Cascade::doors).for_each(|&slot| *counts.entry(slot as usize).or_default() += 1);
        let mut doors: Vec<usize> = counts.keys().copied().collect();
        doors.sort_by_key(|slot| std::cmp::Reverse(counts[slot]));
        doors
    }
}
