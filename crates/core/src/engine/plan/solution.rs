//! The best cover of a sample, with the dual bound on any other.

use super::sample::{LONG_SHORTLIST, Sample};
use crate::engine::certify::{Findings, student_quantile};
use crate::engine::cover::{Dual, Selection, Slot};
use crate::engine::question::{Canceled, Control, Phase, Target};
use crate::graph::Node;

/// Nodes are shortlisted well below the price, so that few join late when the sample grows.
const SHORTLIST_MARGIN: f64 = 0.7;

/// The bound lets nodes off the shortlist take up what a plan leaves of the budget, whatever they cost. They are
/// shortlisted until that adds no more than this share of the plan's saving.
const MOST_FOR_UNSPENT: f64 = 0.002;

/// The quantile for fewer blocks than this is so wide that it would shortlist nearly every node.
const FEWEST_FOR_OPTIMISM: usize = 12;

const MOST_SWAP_PASSES: usize = 4;

/// The cover and its bound are improved no further once they are within this share of the target's room.
const TOLERANCE: f64 = 0.05;

/// The sample is drawn again when more than this share of the plan's saving has unknown overlaps.
const MOST_UNTRACKED: f64 = 0.02;

pub struct Solution {
    pub plan: Vec<Node>,
    pub findings: Findings,
}

impl Solution {
    /// Grows the sample and finds its best plan, leaving a share of the time for what follows.
    pub fn on(
        sample: &mut Sample,
        blocks: usize,
        risk: f64,
        target: Target,
        control: &Control,
    ) -> Result<Self, Canceled> {
        let sampling = control.with_share_of_time(0.5);
        loop {
            sample.grow(&sampling, blocks)?;
            let find = |sample: &Sample, shortlisted: Shortlisted| {
                (shortlisted.is_tracked || sampling.is_out_of_time()).then(|| {
                    Self::find(sample, shortlisted, &control.with_share_of_time(0.5), risk, target.room() * TOLERANCE)
                })
            };
            match Self::settle_shortlist(sample, control, risk, find) {
                Some(solution) => return Ok(solution),
                None => sample.restart(),
            }
        }
    }

    /// Widens the shortlist until no node off it could be of use, and passes the greedy choice to `then`.
    pub fn settle_shortlist<T>(
        sample: &mut Sample,
        control: &Control,
        risk: f64,
        then: impl FnOnce(&Sample, Shortlisted) -> T,
    ) -> T {
        let optimism = student_quantile(sample.blocks.max(FEWEST_FOR_OPTIMISM) as f64, risk);
        let mut price = sample.price_without_overlap();
        loop {
            let best_left_out = sample.shortlist_from(price * SHORTLIST_MARGIN, optimism);
            let cover = sample.cover();
            let greedy = Selection::greedy(&cover);
            price = greedy.price().min(MOST_FOR_UNSPENT * greedy.value() / greedy.unspent());
            // A whole plan of the nodes that a long shortlist leaves out may still be a trifle.
            let is_trifle = sample.shortlist().len() >= LONG_SHORTLIST
                && best_left_out * sample.budget() <= MOST_FOR_UNSPENT * greedy.value();
            if best_left_out <= price || best_left_out == 0.0 || is_trifle || control.should_stop() {
                let untracked: f64 = greedy.chosen().iter().map(|&slot| sample.untracked(slot)).sum();
                // A pick whose overlaps are mostly unknown may add nothing, and nobody should be suspended for that.
                let is_doubtful =
                    |&slot: &Slot| 2.0 * sample.untracked(slot) > sample.single(sample.shortlist()[slot as usize]);
                let must_know = sample.scenario.is_suspension() && greedy.chosen().iter().any(is_doubtful);
                let is_tracked = untracked <= MOST_UNTRACKED * greedy.value() && !must_know;
                return then(sample, Shortlisted { greedy, best_left_out, is_tracked });
            }
        }
    }

    /// Greedy, then swaps if the bound leaves more than `tolerance` of room.
    fn find(sample: &Sample, shortlisted: Shortlisted, control: &Control, risk: f64, tolerance: f64) -> Self {
        control.report(Phase::Choosing, 0, 1);
        let mut selection = shortlisted.greedy;
        let dual = Dual::descend(&selection, tolerance, || control.should_stop());
        for _ in 0..MOST_SWAP_PASSES {
            if dual.bound <= selection.value() * (1.0 + tolerance) || !selection.swap_pass(|| control.should_stop()) {
                break;
            }
        }
        let slots = selection.ranked();
        let plan = sample.nodes_of(&slots);
        let carried = |(&node, &load): (&Node, &f64)| {
            sample.variance(node) * (load / sample.single(node).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0)
        };
        let variances = sample.shortlist().iter().zip(&dual.loads).map(carried).collect();
        let findings = Findings {
            picks: slots,
            covered: selection.value(),
            share_saved: 1.0,
            dual,
            variances,
            costs: sample.costs(),
            budget: sample.budget(),
            best_left_out: shortlisted.best_left_out,
            overlooked: sample.overlooked(risk),
            blocks: sample.blocks,
            worlds: sample.worlds(),
            importance_overlap: sample.importance_overlap(&plan, selection.value()),
            is_certain: sample.is_certain(),
            risk,
        };
        Self { plan, findings }
    }
}

pub struct Shortlisted<'a> {
    pub greedy: Selection<'a>,
    best_left_out: f64,
    /// Enough of the plan's overlaps are known.
    is_tracked: bool,
}
