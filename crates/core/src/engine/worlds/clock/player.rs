//! Plays the unchecked rumour and some plans on one block.

use super::block_times::BlockTimes;
use super::blocked_spread::BlockedSpread;
use super::earliest_arrival::{Arrival, EarliestArrival, NEVER};
use super::hops::{Hops, Way, World};
use crate::engine::question::{PERIODS, Scenario, WAIT};
use crate::engine::worlds::block::Block;
use crate::engine::worlds::coins::each_bit;
use crate::engine::worlds::played::{Played, Tally};
use crate::graph::Node;

pub struct ClockPlayer {
    hops: Hops,
    response: Response,
}

enum Response {
    /// The rumour finds no way round such a correction, so a node is saved just if the correction comes first.
    Even(Box<(EarliestArrival, BlockTimes)>),
    /// A suspension or a weak correction, which the rumour can go round.
    Uneven(Box<BlockedSpread>),
}

impl ClockPlayer {
    pub fn new(scenario: &Scenario) -> Self {
        let node_count = scenario.graph.node_count();
        let response = match scenario.is_even_contest() {
            true => Response::Even(Box::new((EarliestArrival::new(node_count), BlockTimes::new(node_count)))),
            false => Response::Uneven(Box::new(BlockedSpread::new(scenario))),
        };
        Self { hops: Hops::new(Way::Rumour, scenario), response }
    }

    #[inline(always)]
    pub fn play(&mut self, block: &Block, plans: &[&[Node]], wants_gains: bool, tally: &mut Tally) -> Played {
        let Self { hops, response } = self;
        hops.clear();
        if let Response::Uneven(blocked_spread) = response {
            blocked_spread.plan_hops.clear();
        }
        let parts: Vec<&[Node]> = plans[0].chunks(if wants_gains { 1 } else { usize::MAX }).collect();
        let mut played = Played {
            worlds: block.worlds.count_ones().into(),
            unchecked: 0.0,
            saved: vec![0.0; plans.len()],
            gains: vec![0.0; parts.len()],
            periods: vec![[0.0; 2]; PERIODS],
            retimed: [0.0; 2],
        };
        for number in each_bit(block.worlds).take_while(|_| !block.control.is_canceled()) {
            let game = Game { world: &World::new(block, number), hops, parts: &parts, others: &plans[1..] };
            match response {
                Response::Even(both_sides) => game.play_even(both_sides, &mut played, tally),
                Response::Uneven(blocked_spread) => game.play_uneven(blocked_spread, &mut played, tally),
            }
        }
        played.unchecked = played.periods.iter().fold(0.0, |sum, period| sum + period[0]);
        // The gains of the first plan's parts add up to its saving.
        played.saved[0] = played.gains.iter().fold(0.0, |sum, gain| sum + gain);
        if !wants_gains {
            played.gains.clear();
        }
        played
    }
}

/// One world, the first plan in the parts whose gains are wanted, and the other plans.
struct Game<'a> {
    world: &'a World<'a>,
    hops: &'a mut Hops,
    parts: &'a [&'a [Node]],
    others: &'a [&'a [Node]],
}

impl Game<'_> {
    #[inline(always)]
    fn play_even(
        self,
        (rumour, block_times): &mut (EarliestArrival, BlockTimes),
        played: &mut Played,
        tally: &mut Tally,
    ) {
        let Self { world, hops, parts, others } = self;
        let clock = world.clock;
        let values = &world.scenario().values;
        rumour.spread_unchecked(world, hops);
        let is_first = |node, time| time < rumour.time(node);
        let saved_by = |closing: &Arrival, delay: f64| {
            let comes = rumour.time(closing.node);
            let is_saved = (closing.time + delay < comes) & (comes <= closing.before + delay) & (comes < NEVER);
            values.of(closing.node) * f64::from(is_saved)
        };

        block_times.close(world, hops, parts.iter().copied(), 0.0, is_first);
        for (gain, closings) in played.gains.iter_mut().zip(block_times.by_part()) {
            for closing in closings {
                *gain += saved_by(closing, clock.delay);
                played.retimed[0] += saved_by(closing, 0.0);
                played.retimed[1] += saved_by(closing, clock.delay + WAIT);
            }
        }
        for (_, &Arrival { node, time, .. }) in rumour.soonest().filter(|(_, arrival)| arrival.time > 0.0) {
            let remains = time <= block_times.closes_after(node) + clock.delay;
            let period = &mut played.periods[clock.period_of(time)];
            *period = [period[0] + values.of(node), period[1] + values.of(node) * f64::from(remains)];
            tally.add(node, [1, remains.into()]);
        }
        for (saved, &plan) in played.saved[1..].iter_mut().zip(others) {
            block_times.close(world, hops, [plan], clock.delay, is_first);
            *saved += block_times.by_part().flatten().map(|closing| saved_by(closing, clock.delay)).sum::<f64>();
        }
    }

    /// Spreads the rumour against the whole first plan, and then lifts its parts one by one. What the rumour goes on to
    /// reach is what that part saved, and once all are lifted the spread is the unchecked one.
    #[inline(always)]
    fn play_uneven(self, blocked_spread: &mut BlockedSpread, played: &mut Played, tally: &mut Tally) {
        let Self { world, hops, parts, others } = self;
        let clock = world.clock;
        let values = &world.scenario().values;
        blocked_spread.spread(world, hops, parts.iter().copied(), 0.0);
        let lost = if clock.delay > 0.0 { blocked_spread.postpone(world, hops, clock.delay) } else { 0.0 };
        let at_stake = blocked_spread.cost_of_postponing(world, hops, clock.delay + WAIT);
        // So far these are the nodes that turn with the plan.
        let remaining = blocked_spread.negatives().len();
        blocked_spread.negatives().for_each(|(node, time)| played.periods[clock.period_of(time)][1] += values.of(node));

        let mut saving = 0.0;
        for gain in played.gains.iter_mut().rev() {
            let lifted = blocked_spread.lift(world, hops);
            *gain += lifted;
            saving += lifted;
        }
        // Now they are those that turn without it.
        for (position, (node, time)) in blocked_spread.negatives().enumerate() {
            played.periods[clock.period_of(time)][0] += values.of(node);
            tally.add(node, [1, u32::from(position < remaining)]);
        }
        // What a wait would cost is summed in another order, so all of the saving may leave a rounding error.
        let later = Some(saving - at_stake).filter(|&later| later > 1e-13 * saving).unwrap_or(0.0);
        played.retimed = [played.retimed[0] + (saving + lost), played.retimed[1] + later];
        if others.is_empty() {
            return;
        }
        let unchecked = Vec::from_iter(blocked_spread.negatives().map(|(node, _)| node));
        for (saved, &plan) in played.saved[1..].iter_mut().zip(others) {
            blocked_spread.spread(world, hops, [plan], clock.delay);
            let spared = unchecked.iter().filter(|&&node| !blocked_spread.reaches(node));
            *saved += spared.fold(0.0, |sum, &node| sum + values.of(node));
        }
    }
}
