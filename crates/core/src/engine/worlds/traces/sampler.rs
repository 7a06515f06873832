//! Draws the rescue sets of one block of traces.

use super::chains::Chains;
use super::tracer::Tracer;
use crate::engine::cover::Slot;
use crate::engine::question::Scenario;
use crate::engine::worlds::block::Block;
use crate::engine::worlds::drawing::{Brief, Drawn, Singles};
use crate::graph::Node;

pub struct TraceSampler<'a> {
    total: f64,
    tracer: Tracer<'a>,
    singles: Singles,
    /// A batch's rescuers in a row, each with the weight of its set.
    credits: Vec<(Node, f32)>,
    /// Those of them that are shortlisted, and for each rescuer how many such come before it.
    listed: Vec<Slot>,
    listed_before: Vec<usize>,
}

impl<'a> TraceSampler<'a> {
    pub fn new(scenario: &'a Scenario<'a>, chains: &'a Chains) -> Self {
        Self {
            total: chains.total,
            tracer: Tracer::new(scenario, chains),
            singles: Singles::new(scenario.graph.node_count()),
            credits: Vec::new(),
            listed: Vec::new(),
            listed_before: Vec::new(),
        }
    }

    #[inline(always)]
    pub fn draw(&mut self, block: &Block, brief: Brief) -> Drawn {
        let Self { total, tracer, singles, credits, listed, listed_before } = self;
        let mut shared = block.sets();
        let work = tracer.trace(
            block,
            #[inline(always)]
            |balls, _| {
                credits.clear();
                for ball in &balls.list {
                    credits.extend(balls.rescuers(ball).iter().map(|member| (member.node, ball.weight)));
                }
                singles.credit_all(credits, *total);
                listed.clear();
                listed.extend(credits.iter().map(|&(node, _)| brief.slots[node as usize]));
                squeeze(listed, listed_before);
                let mut start = 0;
                for ball in &balls.list {
                    let end = start + ball.rescuers as usize;
                    let set = &listed[listed_before[start]..listed_before[end]];
                    if set.len() > 1 {
                        shared.add(set, *total * f64::from(ball.weight));
                    }
                    start = end;
                }
            },
        );
        Drawn { singles: singles.take(), shared, saved: 0.0, notable: Vec::new(), work }
    }
}

/// Takes entries of [`Brief::slots`], and moves the slots among them to the front.
#[inline(always)]
fn squeeze(entries: &mut [Slot], slots_before: &mut Vec<usize>) {
    let mut len = 0;
    slots_before.clear();
    slots_before.push(0);
    slots_before.extend((0..entries.len()).map(|at| {
        let entry = entries[at];
        entries[len] = entry.wrapping_sub(1);
        len += usize::from(entry != 0);
        len
    }));
}
