//! Monte Carlo scoring: plays the unchecked rumour and every plan on the same worlds.

use super::overlooked::overlooked;
use super::runs::Runs;
use super::scores::Scores;
use crate::engine::certify::USUAL_RISK;
use crate::engine::question::{Canceled, Control, Scenario, Scratch};
use crate::engine::worlds::{Block, Player, Wanted};
use crate::graph::{Chance, Node};

/// Scores plans on the worlds of one scenario.
pub struct Scorer<'a> {
    scenario: &'a Scenario<'a>,
    wanted: Wanted,
    has_ranges: bool,
}

impl<'a> Scorer<'a> {
    pub fn new(scenario: &'a Scenario<'a>) -> Self {
        Self { scenario, wanted: Wanted::Totals, has_ranges: false }
    }

    pub fn with_gains(self) -> Self {
        Self { wanted: Wanted::Gains, ..self }
    }

    /// Also finds the [range of the outcome](Scores::likely_unchecked). A nameless node stands for many accounts that
    /// turn one by one, so where there are any, worlds say nothing of that.
    pub fn with_ranges(self) -> Self {
        let graph = self.scenario.graph;
        Self { has_ranges: graph.labels().len() == graph.node_count(), ..self }
    }

    /// Scores one plan or more. When time runs out, it returns the scores of the worlds played so far.
    pub fn score(&self, control: &Control, plans: &[&[Node]], runs: &Runs) -> Result<Scores, Canceled> {
        let scenario = self.scenario;
        let (mut scores, players) = self.play(control, plans, runs)?;
        let worlds = scores.worlds() as f64;
        scores.overlooked += overlooked(scenario, worlds, USUAL_RISK, |node| {
            players.iter().any(|player| player.tally.counts[node as usize][0] > 0)
        });
        scores.exposure = take_exposure(players, worlds);
        scores.nameless = nameless(scenario, &scores.exposure);
        if !scenario.is_certain() {
            let values = scores.exposure.iter().map(|&(node, _)| scenario.values.of(node)).filter(|&value| value > 0.0);
            // If nobody was reached, somebody still may be. Nodes above the usual value are among the `overlooked`.
            let can_spread = || scenario.first_hops().any(|(.., chance)| chance != Chance::NEVER);
            let unseen = || (!scenario.is_rumour_certain() && can_spread()).then(|| scenario.values.usual());
            scores.unit = values.reduce(f64::min).or_else(unseen).unwrap_or(0.0);
        }
        Ok(scores)
    }

    /// A plan's [`Scores::exposure`] and ranges alone.
    pub(in crate::engine) fn expose(&self, control: &Control, plan: &[Node], runs: &Runs) -> Result<Scores, Canceled> {
        let plans = [plan];
        let (mut scores, players) = Self { wanted: Wanted::Exposure, ..*self }.play(control, &plans, runs)?;
        scores.exposure = take_exposure(players, scores.worlds() as f64);
        Ok(scores)
    }

    fn play<'p>(
        &self,
        control: &Control,
        plans: &'p [&'p [Node]],
        runs: &Runs,
    ) -> Result<(Scores, Vec<Player<'p>>), Canceled>
    where
        'a: 'p,
    {
        let scenario = self.scenario;
        let mut players = Scratch::new(|| Player::new(scenario, control, runs.width, plans, self.wanted));
        let mut scores = Scores::of(plans);
        if self.wanted == Wanted::Gains {
            scores.gains.resize(plans[0].len(), 0.0);
        }
        control.sweep(
            runs.sweep(),
            &players,
            |player, index| {
                let mut block = Block::new(scenario, control, runs.stream, index);
                block.keeps_outcomes = self.has_ranges && runs.is_for_ranges(index, scenario.graph);
                control.simd.run(
                    #[inline(always)]
                    || player.play(block, runs.worlds_in(index)),
                )
            },
            |played| scores.add(played),
        )?;
        scores.average(scenario);
        Ok((scores, std::mem::take(players.idle())))
    }
}

/// Adds up the threads' counts. They are integers, so it does not matter which thread played which block.
fn take_exposure(mut players: Vec<Player>, worlds: f64) -> Vec<(Node, [f64; 2])> {
    let Some((first, others)) = players.split_first_mut() else { return Vec::new() };
    for other in others {
        other.tally.drain().for_each(|(node, counts)| first.tally.add(node, counts));
    }
    first.tally.drain().map(|(node, counts)| (node, counts.map(|count| f64::from(count) / worlds))).collect()
}

fn nameless(scenario: &Scenario, exposure: &[(Node, [f64; 2])]) -> [f64; 2] {
    // In order, since threads list the nodes as they meet them, and a sum depends on its order.
    let mut nameless: Vec<_> = exposure.iter().filter(|(node, _)| !scenario.graph.is_named(*node)).collect();
    nameless.sort_unstable_by_key(|(node, _)| node);
    [0, 1].map(|side| nameless.iter().fold(0.0, |sum, (node, chances)| sum + chances[side] * scenario.values.of(*node)))
}
