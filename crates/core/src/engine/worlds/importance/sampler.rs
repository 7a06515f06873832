//! Draws blocks of importance samples, for their sets, to score a plan, or for both.

use super::live_paths::LivePaths;
use super::reverse_searches::ReverseSearchSampler;
use super::scoring::Scoring;
use super::subgraphs::SubgraphSampler;
use crate::engine::question::Scenario;
use crate::engine::worlds::block::Block;
use crate::engine::worlds::drawing::{Drawn, SamplingParameters};
use crate::engine::worlds::played::Played;

pub enum ImportanceSampler<'a> {
    Subgraphs(Box<SubgraphSampler<'a>>),
    ReverseSearches(Box<ReverseSearchSampler<'a>>),
}

impl<'a> ImportanceSampler<'a> {
    pub fn new(scenario: &'a Scenario<'a>, live_paths: &'a LivePaths) -> Self {
        match live_paths.need_only_reverse_search {
            true => Self::ReverseSearches(Box::new(ReverseSearchSampler::new(scenario, live_paths))),
            false => Self::Subgraphs(Box::new(SubgraphSampler::new(scenario, live_paths))),
        }
    }

    /// The samples share out the live paths between them, so a block that is cut short gives nothing.
    #[inline(always)]
    pub fn draw(&mut self, block: &Block, parameters: SamplingParameters) -> Drawn {
        let drawn = match self {
            Self::Subgraphs(sampler) => sampler.draw(block, parameters),
            Self::ReverseSearches(sampler) => sampler.draw(block, parameters),
        };
        drawn.unwrap_or_default()
    }

    #[inline(always)]
    pub fn score(&mut self, block: &Block, scoring: &Scoring) -> Played {
        let played = match self {
            Self::Subgraphs(sampler) => sampler.score(block, scoring),
            Self::ReverseSearches(sampler) => sampler.score(block, scoring),
        };
        played.unwrap_or_default()
    }
}
