//! The first blocks, which only find out how to sample: which nodes are worth tracking, how many blocks the first
//! round should have, and whether those are of importance samples or of whole worlds. Nothing here enters a bound.

use std::cell::OnceCell;

use super::refine::Refiner;
use super::sample::Sample;
use super::solution::{Shortlisted, Solution};
use crate::engine::certify::{FEWEST_BLOCKS, Findings, MOST_OPTIMISM_BIAS, SizeForecast, total_optimism_bias};
use crate::engine::question::{Allowance, Canceled, Control, SamplerKind, Scenario, Target};
use crate::engine::worlds::LivePaths;
use crate::graph::Node;

const PILOT_BLOCKS: usize = 2;

/// Where blocks of worlds are cheap, the first round draws up to [`MOST_FIRST_BLOCKS`] for this much work, a few
/// milliseconds' worth. Nothing in a small sample can reveal a cascade that is too rare to be in it.
const LEAST_WORK: u64 = 6_000_000;
const MOST_FIRST_BLOCKS: usize = 1024;

/// A contest among so few nodes stays in the processor's cache, where even this many blocks take little time.
const FEW_NODES: usize = 8192;
const BLOCKS_FOR_FEW_NODES: usize = 16;

/// Importance samples hide nothing, so their first round has the blocks that are forecast and some to spare, up to this
/// many.
const MOST_FIRST_BY_IMPORTANCE: usize = 128;
const TO_SPARE: f64 = 1.3;

/// A forecast is trusted up to this many times the sample that it was made on.
const MOST_FORECAST_GROWTH: usize = 6;

/// A block of an even contest in steps takes up to about ten units of work for each arc that the rumour could try. So
/// a pilot on worlds is worth its cost once reverse searches would take this much, and several times [`LEAST_WORK`].
const DOUBTFUL_WORK_PER_ARC: f64 = 100.0;
const DOUBTFUL_WORK: f64 = 4.0 * LEAST_WORK as f64;

/// A sample of worlds takes at least about this much for each node of a cascade.
const WORK_PER_NODE: f64 = 30_000.0;

/// Their pilot takes half of that, so it is tried only where they could be this many times as fast as subgraphs.
const LEAST_GAIN: f64 = 2.0;

/// Worlds tell more of each node. So subgraphs are tried only where worlds would take this much, and so much for each
/// arc that the tables may read.
const SUBGRAPH_WORK: f64 = 1e7;
const SUBGRAPH_WORK_PER_ARC: f64 = 0.4;

/// A few worlds seldom show their rare large cascades, and cannot be joint. So they need this many times what their
/// pilot forecasts.
const UNSEEN_TAIL: f64 = 6.0;

/// A plan is chosen on a sample in which its standard error is about this share of the target's room.
const ERROR_PER_ROOM: f64 = 0.35;

pub struct Pilot<'a> {
    /// It has a shortlist, and any blocks in it were drawn with one.
    pub sample: Sample<'a>,
    pub refiner: Refiner,
    /// The best cover of its first blocks.
    pub plan: Vec<Node>,
    pub first_blocks: usize,
    /// What the whole sample would probably take.
    pub likely_work: f64,
}

/// Makes the pilots of one job: at most one on importance samples, and one on worlds.
pub struct Pilots<'a> {
    pub scenario: &'a Scenario<'a>,
    pub allowance: &'a Allowance,
    pub target: Target,
    /// Set once importance samples have been tried.
    live_paths: &'a OnceCell<Option<LivePaths>>,
    has_tried_worlds: bool,
}

impl<'a> Pilots<'a> {
    /// `live_paths` is where to keep them, for as long as a sample may need them.
    pub fn new(
        scenario: &'a Scenario<'a>,
        allowance: &'a Allowance,
        target: Target,
        live_paths: &'a OnceCell<Option<LivePaths>>,
    ) -> Self {
        Self { scenario, allowance, target, live_paths, has_tried_worlds: false }
    }

    /// Starts with the kind of block that is likely to be faster, and tries the other only if that looks costly.
    pub fn first(&mut self, control: &Control) -> Result<Pilot<'a>, Canceled> {
        let first_reach = || self.scenario.first_hops().map(|hop| hop.2.probability()).sum::<f64>();
        let starts_by_importance = match control.sampler {
            Some(forced) => forced != SamplerKind::Worlds,
            None => {
                LivePaths::suit_reverse_searches(self.scenario) || self.merits_subgraphs(WORK_PER_NODE * first_reach())
            }
        };
        let by_importance = if starts_by_importance { self.on_importance_samples(control)? } else { None };
        let mut first = by_importance.map_or_else(|| self.on_worlds(control), Ok)?;
        Ok(self.instead_of(&mut first.sample, first.likely_work, control)?.unwrap_or(first))
    }

    /// A pilot of the other kind, if a sample's `findings` show it to be far costlier than it seemed.
    pub fn reconsider(
        &mut self,
        sample: &mut Sample,
        findings: &Findings,
        control: &Control,
    ) -> Result<Option<Pilot<'a>>, Canceled> {
        // A pilot on worlds foresees only optimism bias, so importance samples are held to no more than that.
        let growth = match sample.live_paths {
            Some(_) => findings.optimism_bias() / (MOST_OPTIMISM_BIAS * self.target.room()),
            None if self.live_paths.get().is_some() => return Ok(None),
            None => SizeForecast::new(findings, self.target).likely_growth(),
        };
        self.instead_of(sample, sample.work as f64 * (growth - 1.0), control)
    }

    /// A pilot of the other kind, if that has not been tried and promises less than the `work` that a sample needs.
    fn instead_of(&mut self, sample: &mut Sample, work: f64, control: &Control) -> Result<Option<Pilot<'a>>, Canceled> {
        let is_worth_trying = match sample.live_paths {
            None => self.live_paths.get().is_none() && self.merits_subgraphs(work),
            Some(_) if self.has_tried_worlds => false,
            Some(live_paths) => match live_paths.usual_reach {
                Some(nodes) => work > LEAST_GAIN * WORK_PER_NODE * nodes,
                None => work > DOUBTFUL_WORK.max(DOUBTFUL_WORK_PER_ARC * live_paths.arcs() as f64),
            },
        };
        if !is_worth_trying || control.sampler.is_some() || control.is_short_of_time() {
            return Ok(None);
        }
        sample.rest();
        let other = if sample.live_paths.is_some() {
            Some(self.on_worlds(control)?)
        } else {
            self.on_importance_samples(control)?
        };
        // Where neither found anything to save, only worlds can say why.
        Ok(other.filter(|other| other.likely_work < work || work.is_infinite() && other.sample.live_paths.is_none()))
    }

    fn merits_subgraphs(&self, work_on_worlds: f64) -> bool {
        work_on_worlds > SUBGRAPH_WORK + SUBGRAPH_WORK_PER_ARC * LivePaths::likely_reads(self.scenario)
    }

    fn on_worlds(&mut self, control: &Control) -> Result<Pilot<'a>, Canceled> {
        self.has_tried_worlds = true;
        Pilot::run(Sample::new(self.scenario, self.allowance, None), self.target, control)
    }

    fn on_importance_samples(&self, control: &Control) -> Result<Option<Pilot<'a>>, Canceled> {
        let live_paths = LivePaths::new(self.scenario, &control.with_share_of_time(0.6))?;
        let sample = |live_paths| Sample::new(self.scenario, self.allowance, Some(live_paths));
        let live_paths = self.live_paths.get_or_init(|| live_paths).as_ref();
        live_paths.map(|live_paths| Pilot::run(sample(live_paths), self.target, control)).transpose()
    }
}

impl<'a> Pilot<'a> {
    fn run(mut sample: Sample<'a>, target: Target, control: &Control) -> Result<Self, Canceled> {
        let (plan, mut needed) = forecast(&mut sample, PILOT_BLOCKS, target, control)?;
        let mut refiner = Refiner::new(target);
        refiner.steer(&mut sample, &plan, &plan);
        let work_per_block = (sample.work / PILOT_BLOCKS as u64).max(1);
        let is_sized_by_refiner = sample.live_paths.is_some() && !sample.scenario.is_even_contest();
        let is_cheap = sample.set_members().len() < FEW_NODES && !is_sized_by_refiner;
        let fewest = if is_cheap { BLOCKS_FOR_FEW_NODES } else { FEWEST_BLOCKS };
        sample.restart();

        let first_blocks = if sample.is_certain() {
            FEWEST_BLOCKS
        } else if sample.live_paths.is_none() {
            ((LEAST_WORK / work_per_block).next_multiple_of(2) as usize).clamp(fewest, MOST_FIRST_BLOCKS)
        } else {
            // No overlaps were on record without a shortlist. A forecast from a part of the sample spares solving too
            // small a one, and its shortlist spares drawing it again.
            while needed > (sample.blocks * MOST_FORECAST_GROWTH).max(PILOT_BLOCKS) as f64
                && sample.blocks < MOST_FIRST_BY_IMPORTANCE / MOST_FORECAST_GROWTH
                && !control.is_out_of_time()
                && !sample.is_full
            {
                let part = (needed as usize / MOST_FORECAST_GROWTH).clamp(2 * sample.blocks, 4 * sample.blocks);
                let plan;
                (plan, needed) = forecast(&mut sample, part.max(FEWEST_BLOCKS).next_multiple_of(2), target, control)?;
                refiner.steer(&mut sample, &plan, &plan);
            }
            ((TO_SPARE * needed) as usize)
                .clamp(fewest, MOST_FIRST_BY_IMPORTANCE)
                .max(sample.blocks)
                .next_multiple_of(2)
        };
        let tail = if sample.live_paths.is_none() && !sample.is_certain() { UNSEEN_TAIL } else { 1.0 };
        let likely_work = (tail * needed).max(first_blocks as f64) * work_per_block as f64;
        Ok(Self { sample, refiner, plan, first_blocks, likely_work })
    }
}

/// Grows the sample. Returns its greedy plan, and the number of blocks at which its optimism bias and its error
/// would be small enough.
fn forecast(
    sample: &mut Sample,
    blocks: usize,
    target: Target,
    control: &Control,
) -> Result<(Vec<Node>, f64), Canceled> {
    sample.grow(control, blocks)?;
    let risk = target.risk_of(1);
    let read = |sample: &Sample, Shortlisted { greedy, .. }: Shortlisted| {
        let plan = sample.nodes_of(greedy.chosen());
        let seeds = plan.iter().map(|&node| (sample.variance(node), sample.single(node)));
        let optimism_bias = total_optimism_bias(seeds, sample.importance_overlap(&plan, greedy.value()));
        // What importance samples overlook shrinks with their number as optimism bias does. What worlds overlook
        // vanishes faster.
        let doubt =
            if sample.live_paths.is_some() { optimism_bias.max(sample.overlooked(risk)) } else { optimism_bias };
        let room = target.room() * greedy.value();
        let variance: f64 = plan.iter().map(|&node| sample.variance(node)).sum();
        let growth = f64::max(doubt / (MOST_OPTIMISM_BIAS * room), variance / (ERROR_PER_ROOM * room).powi(2));
        let growth = if plan.is_empty() { f64::INFINITY } else { growth };
        (plan, sample.blocks as f64 * growth)
    };
    Ok(Solution::settle_shortlist(sample, control, risk, read))
}
