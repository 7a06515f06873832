//! Draws the sets that suit the scenario.

use super::block::Block;
use super::clock::ClockSampler;
use super::drawing::{Brief, Drawn};
use super::steps::{PathSampler, RescueSampler};
use super::traces::{Chains, PatchSampler, TraceSampler};
use crate::engine::question::Scenario;

pub enum Sampler<'a> {
    Traces(Box<TraceSampler<'a>>),
    Patches(Box<PatchSampler<'a>>),
    Rescues(Box<RescueSampler>),
    Paths(Box<PathSampler>),
    Clock(Box<ClockSampler>),
}

impl<'a> Sampler<'a> {
    pub fn new(scenario: &'a Scenario<'a>, chains: Option<&'a Chains>, has_candidates: bool) -> Self {
        if let Some(chains) = chains {
            match Chains::need_only_balls(scenario) {
                true => Self::Traces(Box::new(TraceSampler::new(scenario, chains))),
                false => Self::Patches(Box::new(PatchSampler::new(scenario, chains))),
            }
        } else if scenario.clock.is_some() {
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
            Self::Traces(sampler) => sampler.draw(block, brief),
            Self::Patches(sampler) => sampler.draw(block, brief),
            Self::Rescues(sampler) => sampler.draw(block, index, brief),
            Self::Paths(sampler) => sampler.draw(block, index, brief),
            Self::Clock(sampler) => sampler.draw(block, index, brief),
        }
    }
}
