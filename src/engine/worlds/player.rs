//! Plays plans in the kind of time that the scenario has.

use super::block::Block;
use super::clock::ClockPlayer;
use super::played::{Played, Tally};
use super::steps::StepPlayer;
use crate::engine::question::Scenario;
use crate::graph::Node;

pub struct Player {
    time: Time,
    pub tally: Tally,
}

enum Time {
    Steps(Box<StepPlayer>),
    Clock(Box<ClockPlayer>),
}

impl Player {
    pub fn new(scenario: &Scenario) -> Self {
        let time = match scenario.clock {
            None => Time::Steps(Box::new(StepPlayer::new(scenario))),
            Some(_) => Time::Clock(Box::new(ClockPlayer::new(scenario))),
        };
        Self { time, tally: Tally::new(scenario.graph.node_count()) }
    }

    /// Plays the unchecked rumour and every plan on one block.
    #[inline(always)]
    pub fn play(&mut self, block: &Block, plans: &[&[Node]], wants_gains: bool) -> Played {
        match &mut self.time {
            Time::Steps(player) => player.play(block, plans, wants_gains, &mut self.tally),
            Time::Clock(player) => player.play(block, plans, wants_gains, &mut self.tally),
        }
    }
}
