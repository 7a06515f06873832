//! Draws the sets that suit the scenario.

use super::block::Block;
use super::clock::ClockSampler;
use super::drawing::{Drawn, SamplingParameters};
use super::importance::{ImportanceSampler, LivePaths, SubgraphSetSampler};
use super::steps::{PathSampler, RrSampler};
use crate::engine::question::Scenario;

pub enum Sampler<'a> {
    ReverseSearches(Box<ImportanceSampler<'a>>),
    Subgraphs(Box<SubgraphSetSampler<'a>>),
    RrSets(Box<RrSampler>),
    Paths(Box<PathSampler>),
    Clock(Box<ClockSampler>),
}

impl<'a> Sampler<'a> {
    pub fn new(scenario: &'a Scenario<'a>, live_paths: Option<&'a LivePaths>, has_candidates: bool) -> Self {
        if let Some(live_paths) = live_paths {
            match LivePaths::need_only_reverse_search(scenario) {
                true => Self::ReverseSearches(Box::new(ImportanceSampler::new(scenario, live_paths))),
                false => Self::Subgraphs(Box::new(SubgraphSetSampler::new(scenario, live_paths))),
            }
        } else if scenario.clock.is_some() {
            Self::Clock(Box::new(ClockSampler::new(scenario)))
        } else if scenario.is_even_contest() {
            Self::RrSets(Box::new(RrSampler::new(scenario.graph.node_count(), has_candidates)))
        } else {
            Self::Paths(Box::new(PathSampler::new(scenario)))
        }
    }

    #[inline(always)]
    pub fn draw(&mut self, block: &Block, index: usize, parameters: SamplingParameters) -> Drawn {
        match self {
            Self::ReverseSearches(sampler) => sampler.draw(block, parameters),
            Self::Subgraphs(sampler) => sampler.draw(block, parameters),
            Self::RrSets(sampler) => sampler.draw(block, index, parameters),
            Self::Paths(sampler) => sampler.draw(block, index, parameters),
            Self::Clock(sampler) => sampler.draw(block, index, parameters),
        }
    }
}
