//! The rumour's spread round a plan that cannot follow it everywhere: a suspension or a weak correction.
//!
//! What a seed adds to those before it is found backwards: spread with the whole plan in force, then lift the
//! seeds from the last to the first. Lifting one only ever brings the rumour somewhere sooner, so each lift
//! continues the spread from where it was turned away, instead of repeating it.

use super::gates::Gates;
use super::timeline::{Arrival, Timeline};
use super::wave::Wave;
use crate::engine::question::NO_DEADLINE;
use crate::engine::worlds::block::Block;
use crate::engine::worlds::coins::Worlds;
use crate::graph::Node;

/// The rumour comes to a node at a step, in some worlds.
type Hit = (Node, u32, Worlds);

pub struct Detours {
    state: State,
    wave: Wave,
    /// Hits to try, the latest first.
    pending: Vec<Hit>,
}

struct State {
    gates: Gates,
    timeline: Timeline,
    /// When the rumour was turned away.
    knocks: Timeline,
    reached: f64,
}

impl Detours {
    pub fn new(node_count: usize) -> Self {
        let timeline = Timeline::new(node_count);
        let knocks = Timeline::new(node_count);
        let state = State { gates: Gates::new(node_count), timeline, knocks, reached: 0.0 };
        Self { state, wave: Wave::new(node_count), pending: Vec::new() }
    }

    /// Spreads the rumour round the plan, and returns the value that it reaches, summed over the worlds.
    /// The plan is given in the parts that [`Self::lift`] takes out.
    pub fn spread<'p>(&mut self, block: &Block, parts: impl IntoIterator<Item = &'p [Node]>) -> f64 {
        let State { gates, timeline, knocks, .. } = &mut self.state;
        gates.clear();
        timeline.clear();
        knocks.clear();
        parts.into_iter().for_each(|seeds| gates.add(block, seeds));
        self.pending.extend(block.scenario.negative_seeds.iter().map(|&seed| (seed, 0, block.worlds)));
        self.continue_spread(block)
    }

    /// Takes the last part out of the plan, and returns the further value that the rumour then reaches.
    pub fn lift(&mut self, block: &Block) -> f64 {
        let Self { state: State { gates, knocks, .. }, pending, .. } = self;
        gates.take_back(|node| pending.extend(knocks.of(node).map(|knock| (node, knock.step, knock.worlds))));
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
        self.state.gates.close(node) & !self.reaches(node)
    }

    fn continue_spread(&mut self, block: &Block) -> f64 {
        let Self { state, wave, pending } = self;
        let mut step = 0;
        wave.front.clear();
        loop {
            while let Some(hit) = pending.pop_if(|hit| hit.1 == step) {
                wave.front.extend(Some((hit.0, state.turn(block, hit))).filter(|&(_, turned)| turned != 0));
            }
            if !wave.front.is_empty() && step < block.scenario.deadline {
                step += 1;
                wave.advance(block, |node, hit| state.turn(block, (node, step, hit)));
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
        let news = hit & !if can_hasten { self.timeline.by(node, step) } else { ever };
        let turned_away = self.gates.turn_away(block, &self.timeline, (node, step, news));
        if turned_away != 0 {
            self.knocks.merge(node, step, turned_away);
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
