//! The rumour's spread when some nodes are suspended.
//!
//! What a seed adds to those before it is found backwards: spread with the whole plan in force, then lift the
//! suspensions from the last to the first. Lifting one only ever brings the rumour somewhere sooner, so each lift
//! continues the spread instead of repeating it.

use super::rumour::Rumour;
use super::timeline::{Arrival, Timeline};
use super::wave::Wave;
use crate::engine::question::NO_DEADLINE;
use crate::engine::worlds::block::Block;
use crate::engine::worlds::coins::Worlds;
use crate::graph::Node;

pub struct Detours {
    timeline: Timeline,
    /// When the rumour knocked at suspended nodes.
    knocks: Timeline,
    /// For each node, the worlds in which its suspension came in time.
    suspended: Vec<Worlds>,
    plan: Vec<Node>,
    wave: Wave,
}

impl Detours {
    pub fn new(node_count: usize) -> Self {
        let (timeline, knocks) = (Timeline::new(node_count), Timeline::new(node_count));
        Self { timeline, knocks, suspended: vec![0; node_count], plan: Vec::new(), wave: Wave::new(node_count) }
    }

    /// Spreads the rumour around the plan's nodes, and returns the value that it reaches, summed over the worlds.
    pub fn spread(&mut self, block: &Block, unchecked: &Rumour, plan: &[Node]) -> f64 {
        self.timeline.clear();
        self.knocks.clear();
        self.plan.drain(..).for_each(|node| self.suspended[node as usize] = 0);
        self.plan.extend(plan);
        for &node in plan {
            self.suspended[node as usize] = !unchecked.has_taken(block, node, block.scenario.delay);
        }
        self.wave.front.clear();
        for &seed in &block.scenario.negative_seeds {
            self.timeline.push(seed, 0, block.worlds);
            self.wave.front.push((seed, block.worlds));
        }
        self.continue_from(block, 0)
    }

    /// The arrivals, the seeds' included. They are first arrivals only until a suspension is lifted.
    pub fn arrivals(&self) -> &[Arrival] {
        self.timeline.arrivals()
    }

    pub fn reaches(&self, node: Node) -> Worlds {
        self.timeline.ever(node)
    }

    /// Lifts one suspension, and returns the further value that the rumour then reaches.
    pub fn lift(&mut self, block: &Block, node: Node) -> f64 {
        self.suspended[node as usize] = 0;
        let mut knocks: Vec<Arrival> = self.knocks.of(node).copied().collect();
        knocks.sort_unstable_by_key(|knock| knock.step);
        let mut reached = 0.0;
        for knock in knocks {
            let turned = turn(&mut self.timeline, block, (node, knock.step, knock.worlds), &mut reached);
            if turned != 0 {
                self.wave.front.clear();
                self.wave.front.push((node, turned));
                reached += self.continue_from(block, knock.step);
            }
        }
        reached
    }

    fn continue_from(&mut self, block: &Block, mut step: u32) -> f64 {
        let Self { timeline, knocks, suspended, wave, .. } = self;
        let mut reached = 0.0;
        while step < block.scenario.deadline && !wave.front.is_empty() {
            step += 1;
            wave.advance(block, |node, hit| {
                let turned_away = hit & suspended[node as usize];
                if turned_away != 0 {
                    knocks.merge(node, step, turned_away);
                }
                turn(timeline, block, (node, step, hit & !turned_away), &mut reached)
            });
        }
        reached
    }
}

/// Turns the node negative in the worlds where this hit changes anything, and returns those.
#[inline]
fn turn(timeline: &mut Timeline, block: &Block, (node, step, hit): (Node, u32, Worlds), reached: &mut f64) -> Worlds {
    let ever = timeline.ever(node);
    // Coming sooner matters only when there is a deadline to beat.
    let can_hasten = block.scenario.deadline != NO_DEADLINE && hit & ever != 0;
    let turned = hit & !if can_hasten { timeline.by(node, step) } else { ever };
    if turned != 0 {
        *reached += block.value(node, turned & !ever);
        timeline.merge(node, step, turned);
    }
    turned
}
