//! Monte Carlo scoring: plays the unchecked rumour and every plan on the same worlds.

use std::ops::ControlFlow;

use super::overlooked::overlooked;
use super::runs::Runs;
use super::scores::{BlockTotals, Scores};
use crate::engine::certify::USUAL_RISK;
use crate::engine::question::{Canceled, Control, Phase, Scenario, Scratch, Stream, Sweep};
use crate::engine::worlds::Player;
use crate::graph::Node;

/// Scores plans on the worlds of one scenario.
pub struct Scorer<'a> {
    scenario: &'a Scenario<'a>,
    wants_gains: bool,
}

impl<'a> Scorer<'a> {
    pub fn new(scenario: &'a Scenario<'a>) -> Self {
        Self { scenario, wants_gains: false }
    }

    pub fn with_gains(self) -> Self {
        Self { wants_gains: true, ..self }
    }

    /// Scores one plan or more. When time runs out, it returns the scores of the worlds played so far.
    pub fn score(&self, control: &Control, plans: &[&[Node]], runs: &Runs) -> Result<Scores, Canceled> {
        let (scenario, wants_gains) = (self.scenario, self.wants_gains);
        let mut players = Scratch::new(|| Player::new(scenario));
        let mut scores = Scores {
            blocks: Vec::new(),
            unit: 0.0,
            overlooked: 0.0,
            is_empty: plans.iter().map(|plan| plan.is_empty()).collect(),
            gains: Vec::new(),
            periods: Vec::new(),
            exposure: Vec::new(),
        };
        let phase = if matches!(runs.stream, Stream::Scoring) { Phase::Scoring } else { Phase::Sampling };
        control.sweep(
            Sweep { phase: Some(phase), items: runs.blocks.clone(), at_least: 4 },
            &players,
            |player, index| {
                control.kernel.counting_bits(
                    #[inline(always)]
                    || player.play(&runs.block(scenario, control, index), plans, wants_gains),
                )
            },
            |played| {
                scores.blocks.push(BlockTotals {
                    worlds: played.worlds,
                    unchecked: played.unchecked,
                    saved: played.saved,
                    retimed: played.retimed,
                });
                scores.gains.resize(played.gains.len(), 0.0);
                scores.gains.iter_mut().zip(played.gains).for_each(|(sum, gain)| *sum += gain);
                scores.periods.resize(scores.periods.len().max(played.periods.len()), [0.0; 2]);
                for (sum, period) in scores.periods.iter_mut().zip(played.periods) {
                    *sum = [sum[0] + period[0], sum[1] + period[1]];
                }
                ControlFlow::Continue(())
            },
        )?;
        let worlds = scores.worlds() as f64;
        scores.gains.iter_mut().chain(scores.periods.as_flattened_mut()).for_each(|sum| *sum /= worlds);
        let players = players.idle();
        scores.overlooked = overlooked(scenario, worlds, USUAL_RISK, |node| {
            players.iter().any(|player| player.tally.counts[node as usize][0] > 0)
        });
        scores.exposure = take_exposure(players, worlds);
        if !scenario.is_certain() {
            let values = scores.exposure.iter().map(|&(node, _)| scenario.values.of(node)).filter(|&value| value > 0.0);
            scores.unit = values.reduce(f64::min).unwrap_or(0.0);
        }
        Ok(scores)
    }
}

/// Adds up the threads' counts. They are integers, so it does not matter which thread played which block.
fn take_exposure(players: &mut [Player], worlds: f64) -> Vec<(Node, [f64; 2])> {
    let Some((first, others)) = players.split_first_mut() else { return Vec::new() };
    for other in others {
        other.tally.drain().for_each(|(node, counts)| first.tally.add(node, counts));
    }
    first.tally.drain().map(|(node, counts)| (node, counts.map(|count| f64::from(count) / worlds))).collect()
}
