//! The rumour's spread round a plan that cannot follow it everywhere: a suspension or a weak correction.
//!
//! What a seed adds to those before it is found backwards: spread with the whole plan in force, then lift the
//! seeds from the last to the first. Lifting one only ever brings the rumour somewhere sooner, so each lift
//! continues the spread from where it was turned away, instead of repeating it.

use super::block_times::BlockTimes;
use super::frontier::Frontier;
use super::timeline::{Arrival, Timeline};
use crate::engine::question::NO_DEADLINE;
use crate::engine::worlds::block::Block;
use crate::engine::worlds::coins::Worlds;
use crate::graph::Node;

/// The rumour comes to a node at a step, in some worlds.
type Hit = (Node, u32, Worlds);

pub struct BlockedSpread {
    state: State,
    frontier: Frontier,
    /// Hits to try, the latest first.
    pending: Vec<Hit>,
}

struct State {
    block_times: BlockTimes,
    timeline: Timeline,
    /// When the rumour was turned away.
    blocked_arrivals: Timeline,
    reached: f64,
}

impl BlockedSpread {
    pub fn new(node_count: usize) -> Self {
        let timeline = Timeline::new(node_count);
        let blocked_arrivals = Timeline::new(node_count);
        let state = State { block_times: BlockTimes::new(node_count), timeline, blocked_arrivals, reached: 0.0 };
        Self { state, frontier: Frontier::new(node_count), pending: Vec::new() }
    }

    /// Spreads the rumour round the plan, and returns the value that it reaches, summed over the worlds.
    /// The plan is given in the parts that [`Self::lift`] takes out.
    pub fn spread<'p>(&mut self, block: &Block, parts: impl IntoIterator<Item = &'p [Node]>) -> f64 {
        let State { block_times, timeline, blocked_arrivals, .. } = &mut self.state;
        block_times.clear();
        timeline.clear();
        blocked_arrivals.clear();
        parts.into_iter().for_each(|seeds| block_times.add(block, seeds));
        self.pending.extend(block.scenario.negative_seeds.iter().map(|&seed| (seed, 0, block.worlds)));
        self.continue_spread(block)
    }

    /// Takes the last part out of the plan, and returns the further value that the rumour then reaches.
    pub fn lift(&mut self, block: &Block) -> f64 {
        let Self { state: State { block_times, blocked_arrivals, .. }, pending, .. } = self;
        block_times.take_back(|node| {
            pending.extend(
                blocked_arrivals.of(node).map(|blocked_arrival| (node, blocked_arrival.step, blocked_arrival.worlds)),
            )
        });
        pending.sort_unstable_by_key(|&(node, step, _)| std::cmp::Reverse((step, node)));
        pending.dedup();
        self.continue_spread(block)
    }

    /// The arrivals, the negative seeds' included. They are first arrivals only until something is lifted.
    pub fn arrivals(&self) -> &[Arrival] {
        self.state.timeline.arrivals()
    }

    pub fn reaches(&self, node: Node) -> Worlds {
        self.state.timeline.ever(node)
    }

    /// The worlds in which the plan itself gets to the node, and the rumour never does.
    pub fn holds(&self, node: Node) -> Worlds {
        self.state.block_times.ever_closed(node) & !self.reaches(node)
    }

    fn continue_spread(&mut self, block: &Block) -> f64 {
        let Self { state, frontier, pending } = self;
        let mut step = 0;
        frontier.front.clear();
        loop {
            while let Some(hit) = pending.pop_if(|hit| hit.1 == step) {
                frontier.front.extend(Some((hit.0, state.turn(block, hit))).filter(|&(_, turned)| turned != 0));
            }
            if !frontier.front.is_empty() && step < block.scenario.deadline {
                step += 1;
                frontier.advance(block, |node, hit| state.turn(block, (node, step, hit)));
            } else if let Some(&(_, next_step, _)) = pending.last() {
                step = next_step;
            } else {
                return std::mem::take(&mut state.reached);
            }
        }
    }
}

impl State {
    /// Turns the node negative in the worlds where this hit changes anything, and returns those that spread on.
    #[inline]
    fn turn(&mut self, block: &Block, (node, step, hit): Hit) -> Worlds {
        let scenario = block.scenario;
        let ever = self.timeline.ever(node);
        // Coming sooner matters only when there is a deadline or a correction to beat.
        let is_race = scenario.deadline != NO_DEADLINE || scenario.plan_spreads();
        let can_hasten = is_race && hit & ever != 0 && step < scenario.deadline;
        let known = if can_hasten { self.timeline.by(node, step) } else { ever };
        let news = hit & !known;
        let turned_away = self.block_times.turn_away(block, &self.timeline, node, step, news);
        if turned_away != 0 {
            self.blocked_arrivals.merge(node, step, turned_away);
        }
        let turned = news & !turned_away;
        if turned != 0 && step > 0 {
            self.reached += block.value(node, turned & !ever);
        }
        match turned {
            0 => 0,
            _ if step == scenario.deadline => {
                self.timeline.push_last(node, step, turned);
                0
            }
            _ => {
                self.timeline.merge(node, step, turned);
                turned
            }
        }
    }
}
