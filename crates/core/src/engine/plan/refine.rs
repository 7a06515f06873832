//! Closes the gap between a plan and its bound, where the rumour can go round a plan.
//!
//! Path sets overstate what a plan saves. So the best cover is played on the sample's own worlds, and any gap is
//! attacked from both sides: the plan is improved by local search, and the paths are drawn again round the plan and its
//! rivals. Most of that is done on the first, small sample. Later blocks are drawn round what it found, and are refined
//! only once they look ready to be scored.

use foldhash::HashMap;

use super::sample::Sample;
use super::search::Search;
use super::solution::Solution;
use crate::engine::certify::{Findings, MOST_BLOCKS, SizeForecast};
use crate::engine::question::{Canceled, Control, Target};
use crate::engine::worlds::SetKind;
use crate::graph::Node;

/// A suspension that saves this share of the best cover is not improved by local search.
const NEARLY_ALL: f64 = 0.997;

/// Nor is a correction that saves this share, whose passes cost more. At this share no paths are drawn again.
const TIGHT: f64 = 0.99;

/// Below this share the best cover is a poor plan, and the plan of a smaller sample a better start.
const LOOSE: f64 = 0.9;

/// The paths are drawn again up to so many times, as far as this much work allows, and once at least.
const MOST_REROUTINGS: usize = 4;
const REROUTING_WORK: u64 = 300_000_000;

/// Rerouting ends once it has failed to tighten the bound this often.
const MOST_SETBACKS: usize = 2;

/// The penalty of a rival that offers as much as the poorest buy of the plan. It falls with the square of the offer.
const RIVAL_PENALTY: f64 = 6.0;

/// Paths that flee one set of rivals crowd onto the next, so penalties move only this share of the way each time.
const NEW_PENALTY_SHARE: f64 = 0.3;

/// Path sets understate the optimism bias, and suspensions must be defended one by one. So whatever the target, the
/// sample grows until that bias is only this share of the saving. It may take this much work, or as much as scoring
/// will.
const SMALL_OPTIMISM_BIAS: f64 = 0.002;
const WORK_FOR_SMALL_BIAS: f64 = 5e7;

/// A sample that is less than this many times as large would hardly give another plan.
const WORTHWHILE_GROWTH: f64 = 1.5;

/// Nor would any, once a plan was refined on a sample with this little optimism bias.
const SETTLED_OPTIMISM_BIAS: f64 = 0.003;

pub struct Refiner {
    target: Target,
    penalties: HashMap<Node, f64>,
    last: Option<Refined>,
    /// The fewest blocks that a plan should be chosen on.
    pub fewest_blocks: usize,
}

struct Refined {
    plan: Vec<Node>,
    blocks: usize,
    saved_per_world: f64,
    share_saved: f64,
    was_improved: bool,
    is_settled: bool,
}

impl Refiner {
    pub fn new(target: Target) -> Self {
        Self { target, penalties: HashMap::default(), last: None, fewest_blocks: 0 }
    }

    /// Draws the coming blocks' paths round a plan, and round the nodes that have come near to being in one.
    pub fn steer(&mut self, sample: &mut Sample, plan: &[Node], cover: &[Node]) {
        if !sample.scenario.is_even_contest() {
            let price = cover.iter().map(|&node| sample.rate(node)).fold(f64::MAX, f64::min);
            let novelty = if self.penalties.is_empty() { 1.0 } else { NEW_PENALTY_SHARE };
            for &node in sample.shortlist() {
                let penalty = RIVAL_PENALTY * (sample.rate(node) / price).min(1.0).powi(2);
                let earlier = self.penalties.entry(node).or_default();
                *earlier += (penalty - *earlier) * novelty;
            }
            let rivals: Vec<(Node, u8)> =
                self.penalties.iter().map(|(&node, &penalty)| (node, penalty as u8)).collect();
            sample.set_incumbent(SetKind::Paths, plan, &rivals);
        }
    }

    /// A round has failed, so the plan may save less of its bound than it seemed to.
    pub fn unsettle(&mut self) {
        self.last.iter_mut().for_each(|last| last.is_settled = false);
    }

    /// `can_grow` says whether the sample may still be drawn again or enlarged.
    pub fn refine(
        &mut self,
        sample: &mut Sample,
        mut solution: Solution,
        can_grow: bool,
        control: &Control,
    ) -> Result<Solution, Canceled> {
        if sample.scenario.is_even_contest() {
            return Ok(solution);
        }
        // Importance samples were drawn round the pilot's plan, so theirs is refined only once they are enough.
        if self.last.is_none() && sample.live_paths.is_some() && can_grow {
            if self.fewest_blocks == 0 {
                self.size_for_small_bias(sample, &solution.findings);
            }
            if sample.blocks < self.fewest_blocks {
                self.steer(sample, &solution.plan, &solution.plan);
                return Ok(solution);
            }
        }
        let mut start = solution.plan.clone();
        if let Some(last) = &self.last {
            solution.findings.share_saved = last.share_saved;
            let is_ready = || SizeForecast::new(&solution.findings, self.target).is_promising();
            if last.is_settled
                || (sample.blocks as f64) < WORTHWHILE_GROWTH * last.blocks as f64
                || can_grow && !is_ready()
            {
                return Ok(Solution { plan: last.plan.clone(), ..solution });
            }
            if last.share_saved < LOOSE {
                start = last.plan.clone();
            }
        }
        if control.is_out_of_time() {
            let plan = self.last.as_ref().map_or(start, |last| last.plan.clone());
            return Ok(Solution { plan, ..solution });
        }
        let blocks = sample.blocks;
        let is_first = self.last.is_none();
        let is_suspension = !sample.scenario.plan_spreads();
        sample.rest();
        let enough: f64 = match &self.last {
            // A gap that local search could not narrow on a smaller sample lies in the bound.
            Some(last) if !last.was_improved => last.share_saved * NEARLY_ALL,
            _ => 1.0,
        };
        let enough = enough.min(if is_suspension { NEARLY_ALL } else { TIGHT });
        let mut search = Search::new(sample, enough * solution.findings.covered, control);
        // Playing a plan is cheaper than a local search, but wasted if that must follow anyway.
        search.start_from(start, self.last.as_ref().is_some_and(|last| last.was_improved))?;
        match &self.last {
            None => search.try_source_cut(sample)?,
            // Local search from a new start may fall short of what it found before.
            Some(last) if search.best.saved < TIGHT * last.saved_per_world * sample.worlds() => {
                if control.is_out_of_time() {
                    return Ok(Solution { plan: last.plan.clone(), ..solution });
                }
                search.offer(last.plan.clone())?;
            }
            Some(_) => {}
        }
        let share_saved = search.best.saved / solution.findings.covered;
        let reroutings = match &self.last {
            _ if !can_grow => 0,
            None => ((REROUTING_WORK / sample.work.max(1)) as usize).clamp(1, MOST_REROUTINGS),
            Some(last) => usize::from(last.share_saved > LOOSE && share_saved < TIGHT * last.share_saved),
        };
        let mut solution = self.reroute(sample, solution, &mut search, reroutings, control)?;

        let findings = &mut solution.findings;
        findings.share_saved = (search.best.saved / findings.covered).min(1.0);
        if is_first && sample.live_paths.is_none() {
            self.size_for_small_bias(sample, findings);
        }
        let plan = search.best.plan;
        self.steer(sample, &plan, &solution.plan);
        let findings = &solution.findings;
        let is_precise = findings.optimism_bias() < SETTLED_OPTIMISM_BIAS;
        self.last = Some(Refined {
            plan: plan.clone(),
            blocks,
            saved_per_world: search.best.saved / findings.worlds,
            share_saved: findings.share_saved,
            was_improved: search.was_improved,
            is_settled: is_precise && (!is_first || sample.live_paths.is_some()),
        });
        Ok(Solution { plan, ..solution })
    }

    fn size_for_small_bias(&mut self, sample: &Sample, findings: &Findings) {
        let blocks = sample.blocks as f64;
        let with_joint = 1.0 + SizeForecast::new(findings, self.target).likely_joint as f64 / blocks;
        let affordable = with_joint.max(WORK_FOR_SMALL_BIAS / sample.work as f64);
        let growth = (findings.optimism_bias() / SMALL_OPTIMISM_BIAS).min(affordable);
        if growth > WORTHWHILE_GROWTH {
            self.fewest_blocks = ((blocks * growth) as usize).next_multiple_of(2).min(MOST_BLOCKS);
        }
    }

    /// Draws the sample again while that tightens its bound, and returns the solution with the least.
    fn reroute(
        &mut self,
        sample: &mut Sample,
        mut tightest: Solution,
        search: &mut Search,
        most: usize,
        control: &Control,
    ) -> Result<Solution, Canceled> {
        let blocks = sample.blocks;
        let risk = tightest.findings.risk;
        let mut cover = tightest.plan.clone();
        let mut setbacks = 0;
        for _ in 0..most {
            if search.best.saved >= TIGHT * tightest.findings.covered
                || setbacks == MOST_SETBACKS
                || control.is_out_of_time()
            {
                break;
            }
            self.steer(sample, &search.best.plan, &cover);
            sample.restart();
            let other = Solution::on(sample, blocks, risk, self.target, control)?;
            if sample.blocks < blocks || other.plan.is_empty() {
                break;
            }
            cover = other.plan.clone();
            setbacks += usize::from(other.findings.dual.bound > TIGHT * tightest.findings.dual.bound);
            if other.findings.dual.bound < tightest.findings.dual.bound {
                tightest = other;
            }
            search.offer(cover.clone())?;
        }
        Ok(tightest)
    }
}
