//! Draws sets from whole worlds or from importance samples.

use super::block::Block;
use super::drawing::{Drawn, SamplingParameters};
use super::forward::WorldSampler;
use super::importance::{ImportanceSampler, LivePaths};
use crate::engine::question::Scenario;

pub enum Sampler<'a> {
    Worlds(Box<WorldSampler<'a>>),
    Importance(ImportanceSampler<'a>),
}

impl<'a> Sampler<'a> {
    pub fn new(scenario: &'a Scenario<'a>, live_paths: Option<&'a LivePaths>) -> Self {
        match live_paths {
            None => Self::Worlds(Box::new(WorldSampler::new(scenario))),
            Some(live_paths) => Self::Importance(ImportanceSampler::new(scenario, live_paths)),
        }
    }

    #[inline(always)]
    pub fn draw(&mut self, block: &Block, parameters: SamplingParameters) -> Drawn {
        match self {
            Self::Worlds(sampler) => sampler.draw(block, parameters),
            Self::Importance(sampler) => sampler.draw(block, parameters),
        }
    }
}
