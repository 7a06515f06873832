//! Draws the sets that suit the scenario.

use super::block::Block;
use super::clock::ClockSampler;
use super::drawing::{Brief, Drawn};
use super::steps::{PathSampler, RescueSampler};
use crate::engine::question::Scenario;

pub enum Sampler {
    Rescues(Box<RescueSampler>),
    Paths(Box<PathSampler>),
    Clock(Box<ClockSampler>),
}

impl Sampler {
    pub fn new(scenario: &Scenario, has_candidates: bool) -> Self {
        if scenario.clock.is_some() {
            Self::Clock(Box::new(ClockSampler::new(scenario)))
        } else if scenario.is_even_contest() {
            Self::Rescues(Box::new(RescueSampler::new(scenario.graph.node_count(), has_candidates)))
        } else {
            Self::Paths(Box::new(PathSampler::new(scenario)))
        }
    }

    #[inline(always)]
    pub fn draw(&mut self, block: &Block, index: usize, brief: Brief) -> Drawn {
        match self {
            Self::Rescues(sampler) => sampler.draw(block, index, brief),
            Self::Paths(sampler) => sampler.draw(block, index, brief),
            Self::Clock(sampler) => sampler.draw(block, index, brief),
        }
    }
}
