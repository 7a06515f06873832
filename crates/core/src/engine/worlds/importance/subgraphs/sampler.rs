//! Draws one block of subgraphs.

use super::trails::{Trails, UNWATCHED_PER_KEPT};
use super::upstream::Upstream;
use crate::engine::question::Scenario;
use crate::engine::worlds::block::{Block, Interrupted};
use crate::engine::worlds::drawing::{Collector, Drawn, SamplingParameters, Singles};
use crate::engine::worlds::importance::live_paths::LivePaths;
use crate::engine::worlds::importance::scoring::Scoring;
use crate::engine::worlds::kernel::{Kernel, Pick};
use crate::engine::worlds::played::Played;

pub struct SubgraphSampler<'a> {
    live_paths: &'a LivePaths,
    trails: Trails,
    bench: Workbench<'a>,
    singles: Singles,
}

/// Works on one live path at a time. `sets` and `saving` have its methods.
pub struct Workbench<'a> {
    pub upstream: Upstream<'a>,
    pub kernel: Kernel,
    pub picks: Vec<Pick>,
}

impl<'a> SubgraphSampler<'a> {
    pub fn new(scenario: &'a Scenario<'a>, live_paths: &'a LivePaths) -> Self {
        let upstream = Upstream::new(scenario, live_paths);
        Self {
            live_paths,
            trails: Trails::default(),
            bench: Workbench { upstream, kernel: Kernel::default(), picks: Vec::new() },
            singles: Singles::new(scenario.graph.node_count()),
        }
    }

    pub fn draw(&mut self, block: &Block, parameters: SamplingParameters) -> Result<Drawn, Interrupted> {
        let Self { live_paths, trails, bench, singles } = self;
        let SamplingParameters { incumbent, slots, scoring, .. } = parameters;
        let is_suspension = block.scenario.is_suspension();
        let sure: f64 = incumbent.plan.iter().map(|&node| live_paths.surely_saved(block.scenario, node)).sum();
        let mut saved = sure * live_paths.per_block as f64;
        let mut collector = Collector::new(block, singles, slots);
        let mut scored = scoring.map(|scoring| (scoring, scoring.opening.clone()));
        let outcome = trails.draw(block, live_paths, live_paths.per_block, |trail| {
            saved += match is_suspension {
                true => bench.add_sets_of_suspension(block, trail, incumbent, &mut collector)?,
                false => bench.add_sets_of_correction(block, trail, incumbent, &mut collector)?,
            };
            scored.as_mut().map_or(Ok(()), |(scoring, totals)| bench.play(block, trail, &scoring.ranks, totals))
        });
        let drawn = Drawn {
            worlds: live_paths.per_block as f64,
            heaviest: trails.heaviest * if is_suspension { UNWATCHED_PER_KEPT } else { 1.0 },
            saved,
            scored: scored
                .map(|(_, totals)| Played { heaviest: trails.heaviest, ..totals.close(live_paths.per_block) }),
            ..collector.finish(block)
        };
        outcome.map(|()| drawn)
    }

    pub fn score(&mut self, block: &Block, scoring: &Scoring) -> Result<Played, Interrupted> {
        let Self { live_paths, trails, bench, .. } = self;
        let mut totals = scoring.opening.clone();
        trails.draw(block, live_paths, live_paths.per_block, |trail| {
            bench.play(block, trail, &scoring.ranks, &mut totals)
        })?;
        Ok(Played { heaviest: trails.heaviest, ..totals.close(live_paths.per_block) })
    }
}
