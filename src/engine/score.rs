//! Monte Carlo scoring: plays the unchecked rumour and every plan on the same worlds.

use std::ops::{ControlFlow, Range};

use super::coins::{WORLDS_PER_BLOCK, Worlds};
use super::control::{Canceled, Control, Phase, Scratch, Sweep};
use super::estimate::{Estimate, Moments, USUAL_RISK};
use super::overlooked::overlooked;
use super::scenario::{Action, Scenario, Stream};
use super::worlds::{Block, Correction, Rumour, Suspension};
use crate::graph::Node;

/// With fewer blocks than this an interval rests on too few totals, so short runs use narrower blocks.
const FEWEST_BLOCKS: usize = 32;

/// The totals of some plans over some worlds. The first plan is also described step by step and node by node.
pub struct Scores {
    blocks: Vec<BlockTotals>,
    unit: f64,
    overlooked: f64,
    is_empty: Vec<bool>,
    /// What each seed of the first plan adds to those before it. Empty unless asked for.
    pub gains: Vec<f64>,
    /// The value that turns negative at each step from 1, without and with the first plan.
    pub steps: Vec<[f64; 2]>,
    /// Each node that the rumour reached, with its chance of turning negative without and with the first plan.
    pub exposure: Vec<(Node, [f64; 2])>,
}

struct BlockTotals {
    worlds: f64,
    unchecked: f64,
    saved: Vec<f64>,
}

impl Scores {
    pub fn worlds(&self) -> u64 {
        self.blocks.iter().map(|block| block.worlds as u64).sum()
    }

    pub fn unchecked(&self) -> Estimate {
        self.moments(|block| block.unchecked).interval(USUAL_RISK).of_amount(self.overlooked)
    }

    pub fn remaining(&self, plan: usize) -> Estimate {
        self.moments(|block| block.unchecked - block.saved[plan]).interval(USUAL_RISK).of_amount(self.overlooked)
    }

    pub fn saved(&self, plan: usize) -> Estimate {
        if self.is_empty[plan] {
            Estimate::default()
        } else {
            self.saved_moments(plan).interval(USUAL_RISK).of_amount(self.overlooked)
        }
    }

    pub fn saved_moments(&self, plan: usize) -> Moments {
        self.moments(|block| block.saved[plan])
    }

    /// How much more a plan saves than the first.
    pub fn difference(&self, plan: usize) -> Estimate {
        self.moments(|block| block.saved[plan] - block.saved[0]).interval(USUAL_RISK)
    }

    fn moments(&self, total: impl Fn(&BlockTotals) -> f64 + Copy) -> Moments {
        Moments::of(self.blocks.iter().map(|block| (block.worlds, total(block))), self.unit)
    }
}

/// Which worlds to score on.
pub struct Runs {
    stream: Stream,
    blocks: Range<usize>,
    worlds: usize,
}

impl Runs {
    pub fn exactly(worlds: usize) -> Self {
        Self {
            stream: Stream::Scoring,
            blocks: 0..worlds.div_ceil(WORLDS_PER_BLOCK).max(worlds.min(FEWEST_BLOCKS)),
            worlds,
        }
    }

    pub fn blocks(blocks: Range<usize>) -> Self {
        Self { stream: Stream::Scoring, worlds: blocks.len() * WORLDS_PER_BLOCK, blocks }
    }

    /// As many worlds, but those that plans are chosen on.
    pub fn for_choosing(self) -> Self {
        Self { stream: Stream::Choosing, ..self }
    }

    pub fn block_count(&self) -> usize {
        self.blocks.len()
    }

    /// The worlds are dealt out over the blocks as evenly as possible.
    pub fn block<'a>(&self, scenario: &'a Scenario<'a>, control: &'a Control<'a>, index: usize) -> Block<'a> {
        let count = self.blocks.len();
        let width = self.worlds / count + usize::from(index - self.blocks.start < self.worlds % count);
        Block { worlds: Worlds::MAX >> (WORLDS_PER_BLOCK - width), ..Block::new(scenario, control, self.stream, index) }
    }
}

/// Scores plans, keeping its working memory from one call to the next.
pub struct Scorer<'a> {
    scenario: &'a Scenario<'a>,
    players: Scratch<'a, Player>,
    wants_gains: bool,
}

impl<'a> Scorer<'a> {
    pub fn new(scenario: &'a Scenario<'a>) -> Self {
        Self { scenario, players: Scratch::new(|| Player::new(scenario)), wants_gains: false }
    }

    pub fn with_gains(self) -> Self {
        Self { wants_gains: true, ..self }
    }

    /// Scores one plan or more. When time runs out, it returns the scores of the worlds played so far.
    pub fn score(&mut self, control: &Control, plans: &[&[Node]], runs: &Runs) -> Result<Scores, Canceled> {
        let (scenario, wants_gains) = (self.scenario, self.wants_gains);
        let mut scores = Scores {
            blocks: Vec::new(),
            unit: 0.0,
            overlooked: 0.0,
            is_empty: plans.iter().map(|plan| plan.is_empty()).collect(),
            gains: Vec::new(),
            steps: Vec::new(),
            exposure: Vec::new(),
        };
        let phase = if matches!(runs.stream, Stream::Scoring) { Phase::Scoring } else { Phase::Sampling };
        control.sweep(
            Sweep { phase: Some(phase), items: runs.blocks.clone(), at_least: 4 },
            &self.players,
            |player, index| {
                control.kernel.counting_bits(
                    #[inline(always)]
                    || player.play(&runs.block(scenario, control, index), plans, wants_gains),
                )
            },
            |played| {
                scores.blocks.push(played.totals);
                scores.gains.resize(played.gains.len(), 0.0);
                scores.gains.iter_mut().zip(played.gains).for_each(|(sum, gain)| *sum += gain);
                scores.steps.resize(scores.steps.len().max(played.steps.len()), [0.0; 2]);
                for (sum, step) in scores.steps.iter_mut().zip(played.steps) {
                    *sum = [sum[0] + step[0], sum[1] + step[1]];
                }
                ControlFlow::Continue(())
            },
        )?;
        let worlds = scores.worlds() as f64;
        scores.gains.iter_mut().chain(scores.steps.as_flattened_mut()).for_each(|sum| *sum /= worlds);
        let players = self.players.idle();
        scores.overlooked = overlooked(scenario, worlds, USUAL_RISK, |node| {
            players.iter().any(|player| player.tally.counts[node as usize][0] > 0)
        });
        scores.exposure = self.take_exposure(worlds);
        if !scenario.graph.is_certain() {
            let values = scores.exposure.iter().map(|&(node, _)| scenario.values.of(node)).filter(|&value| value > 0.0);
            scores.unit = values.reduce(f64::min).unwrap_or(0.0);
        }
        Ok(scores)
    }

    /// Adds up the threads' counts. They are integers, so it does not matter which thread played which block.
    fn take_exposure(&mut self, worlds: f64) -> Vec<(Node, [f64; 2])> {
        let Some((first, others)) = self.players.idle().split_first_mut() else { return Vec::new() };
        for other in others {
            other.tally.drain().for_each(|(node, counts)| first.tally.add(node, counts));
        }
        first.tally.drain().map(|(node, counts)| (node, counts.map(|count| f64::from(count) / worlds))).collect()
    }
}

struct Player {
    rumour: Rumour,
    response: Response,
    tally: Tally,
}

enum Response {
    Counter(Box<Correction>),
    Suspend(Box<Suspension>),
}

struct Played {
    totals: BlockTotals,
    gains: Vec<f64>,
    steps: Vec<[f64; 2]>,
}

impl Player {
    fn new(scenario: &Scenario) -> Self {
        let node_count = scenario.graph.node_count();
        let response = match scenario.action {
            Action::Counter => Response::Counter(Box::new(Correction::new(node_count))),
            Action::Suspend => Response::Suspend(Box::new(Suspension::new(node_count))),
        };
        let tally = Tally { counts: vec![[0; 2]; node_count], counted: Vec::new() };
        Self { rumour: Rumour::new(node_count), response, tally }
    }

    #[inline(always)]
    fn play(&mut self, block: &Block, plans: &[&[Node]], wants_gains: bool) -> Played {
        let Self { rumour, response, tally } = self;
        rumour.spread(block);
        let mut steps = vec![[0.0; 2]; rumour.last_step() as usize];
        let (first, mut gains) = (plans[0], Vec::new());
        match response {
            Response::Counter(correction) => {
                correction.clear();
                if wants_gains {
                    gains.extend(first.iter().map(|&seed| correction.add(block, rumour, &[seed])));
                } else {
                    correction.add(block, rumour, first);
                }
                for arrivals in rumour.arrivals().chunk_by(|a, b| a.step == b.step) {
                    let mut sums = [0.0; 2];
                    for arrival in arrivals {
                        let kept = if first.is_empty() { 0 } else { correction.holds(arrival.node) };
                        let counts = [arrival.worlds, arrival.worlds & !kept].map(Worlds::count_ones);
                        let value = block.scenario.values.of(arrival.node);
                        sums = [sums[0] + value * f64::from(counts[0]), sums[1] + value * f64::from(counts[1])];
                        tally.add(arrival.node, counts);
                    }
                    steps[arrivals[0].step as usize - 1] = sums;
                }
            }
            Response::Suspend(suspension) => {
                suspension.spread(block, rumour, first);
                for arrival in rumour.arrivals() {
                    steps[arrival.step as usize - 1][0] += block.value(arrival.node, arrival.worlds);
                    let still = arrival.worlds & suspension.reaches(arrival.node);
                    tally.add(arrival.node, [arrival.worlds, still].map(Worlds::count_ones));
                }
                // A detour can make the rumour run for longer than it would unchecked.
                for arrival in suspension.arrivals().iter().filter(|arrival| arrival.step > 0) {
                    steps.resize(steps.len().max(arrival.step as usize), [0.0; 2]);
                    steps[arrival.step as usize - 1][1] += block.value(arrival.node, arrival.worlds);
                }
                if wants_gains {
                    gains.extend(first.iter().rev().map(|&seed| suspension.lift(block, seed)));
                    gains.reverse();
                }
            }
        }
        let [unchecked, remaining] = [0, 1].map(|side| steps.iter().fold(0.0, |sum, step| sum + step[side]));
        let mut saved = vec![unchecked - remaining];
        saved.extend(plans[1..].iter().map(|plan| match response {
            Response::Counter(correction) => {
                correction.clear();
                correction.add(block, rumour, plan)
            }
            Response::Suspend(suspension) => unchecked - suspension.spread(block, rumour, plan),
        }));
        Played { totals: BlockTotals { worlds: block.worlds.count_ones().into(), unchecked, saved }, gains, steps }
    }
}

/// In how many worlds each node turned negative, without and with the first plan.
struct Tally {
    counts: Vec<[u32; 2]>,
    counted: Vec<Node>,
}

impl Tally {
    #[inline]
    fn add(&mut self, node: Node, [unchecked, remaining]: [u32; 2]) {
        let counts = &mut self.counts[node as usize];
        if counts[0] == 0 {
            self.counted.push(node);
        }
        *counts = [counts[0] + unchecked, counts[1] + remaining];
    }

    fn drain(&mut self) -> impl Iterator<Item = (Node, [u32; 2])> {
        self.counted.drain(..).map(|node| (node, std::mem::take(&mut self.counts[node as usize])))
    }
}
