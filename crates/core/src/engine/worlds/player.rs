//! Plays plans on whole worlds: by the kernel, unless a fast path serves.

use super::block::Block;
use super::coins::WORLDS_PER_WIDE_BLOCK;
use super::forward::WorldPlayer;
use super::narrow::NarrowPlayer;
use super::played::{Played, Tally, Wanted};
use super::wide::Game;
use crate::engine::question::{Control, SamplerKind, Scenario, WORLDS_PER_BLOCK};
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

    /// For only a few worlds.
    pub fn cheapest(scenario: &Scenario) -> Self {
        if scenario.is_even_contest() { Self::Narrow } else { Self::widest(scenario) }
    }
}

pub struct Player<'a> {
    method: Method<'a>,
    plans: &'a [&'a [Node]],
    wanted: Wanted,
    pub tally: Tally,
}

enum Method<'a> {
    Kernel(Box<WorldPlayer<'a>>),
    Narrow(Box<NarrowPlayer>),
    Wide(Box<Game>),
}

impl<'a> Player<'a> {
    pub fn new(
        scenario: &'a Scenario<'a>,
        control: &Control,
        width: Width,
        plans: &'a [&'a [Node]],
        wanted: Wanted,
    ) -> Self {
        let node_count = scenario.graph.node_count();
        let method = if width == Width::Wide {
            Method::Wide(Box::new(Game::new(scenario, plans.iter().any(|plan| !plan.is_empty()))))
        } else if NarrowPlayer::suits(scenario, plans) && control.sampler != Some(SamplerKind::Worlds) {
            Method::Narrow(Box::new(NarrowPlayer::new(node_count)))
        } else {
            Method::Kernel(Box::new(WorldPlayer::new(scenario)))
        };
        Self { method, plans, wanted, tally: Tally::new(node_count) }
    }

    /// Plays the unchecked rumour and every plan on the first so many `worlds` of a block.
    #[inline(always)]
    pub fn play(&mut self, block: Block, worlds: usize) -> Played {
        let Self { method, plans, wanted, tally } = self;
        match method {
            Method::Kernel(player) => player.play(&block.first(worlds), plans, *wanted, tally),
            Method::Narrow(player) => player.play(&block.first(worlds), plans, *wanted, tally).unwrap_or_default(),
            Method::Wide(game) => game.play(&block, worlds, plans, tally).unwrap_or_default(),
        }
    }
}
