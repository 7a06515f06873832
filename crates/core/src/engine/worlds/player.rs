//! Plays plans in the kind of time that the scenario has.

use super::block::Block;
use super::clock::ClockPlayer;
use super::coins::WORLDS_PER_WIDE_BLOCK;
use super::played::{Played, Tally};
use super::steps::StepPlayer;
use super::wide::Game;
use crate::engine::question::{Scenario, WORLDS_PER_BLOCK};
use crate::graph::Node;

/// How many worlds a block has.
#[derive(Clone, Copy, PartialEq)]
pub enum Width {
    /// As many as sets are drawn on. Each seed's gain can be told.
    Narrow = WORLDS_PER_BLOCK as isize,
    Wide = WORLDS_PER_WIDE_BLOCK as isize,
}

impl Width {
    pub fn widest(scenario: &Scenario) -> Self {
        if Game::suits(scenario) { Self::Wide } else { Self::Narrow }
    }
}

pub struct Player<'a> {
    time: Time,
    plans: &'a [&'a [Node]],
    wants_gains: bool,
    pub tally: Tally,
}

enum Time {
    WideSteps(Box<Game>),
    Steps(Box<StepPlayer>),
    Clock(Box<ClockPlayer>),
}

impl<'a> Player<'a> {
    pub fn new(scenario: &Scenario, width: Width, plans: &'a [&'a [Node]], wants_gains: bool) -> Self {
        let time = match (width, &scenario.clock) {
            (Width::Wide, _) => {
                Time::WideSteps(Box::new(Game::new(scenario, plans.iter().any(|plan| !plan.is_empty()))))
            }
            (Width::Narrow, None) => Time::Steps(Box::new(StepPlayer::new(scenario))),
            (Width::Narrow, Some(_)) => Time::Clock(Box::new(ClockPlayer::new(scenario))),
        };
        Self { time, plans, wants_gains, tally: Tally::new(scenario.graph.node_count()) }
    }

    /// Plays the unchecked rumour and every plan on the first so many `worlds` of a block.
    #[inline(always)]
    pub fn play(&mut self, block: &Block, worlds: usize) -> Played {
        let Self { time, plans, wants_gains, tally } = self;
        match time {
            Time::WideSteps(game) => game.play(block, worlds, plans, tally),
            Time::Steps(player) => player.play(&block.first(worlds), plans, *wants_gains, tally),
            Time::Clock(player) => player.play(&block.first(worlds), plans, *wants_gains, tally),
        }
    }
}
