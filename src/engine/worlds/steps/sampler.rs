//! Draws the sets that suit the scenario.

use super::paths::PathSampler;
use super::rescue_sampler::RescueSampler;
use crate::engine::question::Scenario;
use crate::engine::worlds::block::Block;
use crate::engine::worlds::drawing::{Brief, Drawn};

pub enum Sampler {
    Rescues(Box<RescueSampler>),
    Paths(Box<PathSampler>),
}

impl Sampler {
    pub fn new(scenario: &Scenario, has_candidates: bool) -> Self {
        match scenario.is_even_contest() {
            true => Self::Rescues(Box::new(RescueSampler::new(scenario.graph.node_count(), has_candidates))),
            false => Self::Paths(Box::new(PathSampler::new(scenario))),
        }
    }

    #[inline(always)]
    pub fn draw(&mut self, block: &Block, index: usize, brief: Brief) -> Drawn {
        match self {
            Self::Rescues(sampler) => sampler.draw(block, index, brief),
            Self::Paths(sampler) => sampler.draw(block, index, brief),
        }
    }
}
