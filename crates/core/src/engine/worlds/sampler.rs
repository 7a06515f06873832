//! Draws sets with one of the three samplers.

use super::block::Block;
use super::drawing::{Drawn, SamplingParameters};
use super::forward::WorldSampler;
use super::importance::{LivePaths, ReverseSearchSampler, SubgraphSampler};
use crate::engine::question::Scenario;

pub enum Sampler<'a> {
    Worlds(Box<WorldSampler<'a>>),
    Subgraphs(Box<SubgraphSampler<'a>>),
    ReverseSearches(Box<ReverseSearchSampler<'a>>),
}

impl<'a> Sampler<'a> {
    pub fn new(scenario: &'a Scenario<'a>, live_paths: Option<&'a LivePaths>) -> Self {
        match live_paths {
            None => Self::Worlds(Box::new(WorldSampler::new(scenario))),
            Some(live_paths) if live_paths.need_only_reverse_search => {
                Self::ReverseSearches(Box::new(ReverseSearchSampler::new(scenario, live_paths)))
            }
            Some(live_paths) => Self::Subgraphs(Box::new(SubgraphSampler::new(scenario, live_paths))),
        }
    }

    #[inline(always)]
    pub fn draw(&mut self, block: &Block, parameters: SamplingParameters) -> Drawn {
        match self {
            Self::Worlds(sampler) => sampler.draw(block, parameters),
            Self::Subgraphs(sampler) => sampler.draw(block, parameters),
            Self::ReverseSearches(sampler) => sampler.draw(block, parameters),
        }
    }
}
