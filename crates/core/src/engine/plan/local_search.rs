//! Local search: improves a plan by what it truly saves on the sample.
//!
//! One pass over the worlds gives the plan's exact saving, and dominators that tell what each single change would
//! do. Swaps on those propose a better plan, and the next pass checks it, since changes that are made together can
//! spoil each other. A proposal that fails is followed by more careful ones.

use super::sample::Sample;
use crate::engine::cover::{Selection, Slot};
use crate::engine::question::{Canceled, Control};
use crate::engine::worlds::SetKind;
use crate::graph::Node;

/// There are as many passes as this much work would allow if each cost what the paths did, within these limits.
const MOST_WORK: u64 = 150_000_000;
const FEWEST_PASSES: u64 = 3;
const MOST_PASSES: u64 = 24;

/// A proposal is checked only if it promises this share more. Less than that is mostly the sample's own noise.
const LEAST_PROMISE: f64 = 0.002;

/// At first, overlaps are tracked only for the nodes that offer this share of what a plan's poorest buy would.
const CONTENDER_MARGIN: f64 = 0.6;

/// Swaps are proposed this many times for one plan, each time without the nodes that were proposed before.
const MOST_TRIES: usize = 3;

/// Sums of the same amounts in another order differ by less than this share.
const ROUNDING: f64 = 1e-9;

/// A plan, and what it saves summed over the sample's worlds.
pub struct Valued {
    pub plan: Vec<Node>,
    pub saved: f64,
}

impl Valued {
    /// Of two plans that save the same, the shorter is the better.
    pub fn beats(&self, other: &Self) -> bool {
        let margin = if self.plan.len() < other.plan.len() { -ROUNDING } else { ROUNDING };
        self.saved - other.saved > margin * other.saved.max(f64::MIN_POSITIVE)
    }
}

pub struct LocalSearch<'a> {
    dominators: Sample<'a>,
    blocks: usize,
    worlds: f64,
    /// The plans that have had a pass, each in ascending order.
    tried: Vec<Vec<Node>>,
    most_passes: usize,
}

impl<'a> LocalSearch<'a> {
    /// It works on the same worlds as `paths`.
    pub fn new(paths: &Sample<'a>) -> Self {
        let mut dominators = Sample::new(paths.scenario, paths.allowance, paths.live_paths);
        let least_rate = CONTENDER_MARGIN * paths.price_without_overlap();
        let contenders = paths.shortlist().iter().filter(|&&node| paths.rate(node) >= least_rate);
        contenders.for_each(|&node| _ = dominators.enlist(node));
        let most_passes = (MOST_WORK / paths.work.max(1)).clamp(FEWEST_PASSES, MOST_PASSES) as usize;
        Self { dominators, blocks: paths.blocks, worlds: paths.worlds(), tried: Vec::new(), most_passes }
    }

    /// What a plan saves. If the time runs out, that is scaled up from the worlds so far.
    pub fn play(&mut self, plan: Vec<Node>, control: &Control) -> Result<Valued, Canceled> {
        let sample = &mut self.dominators;
        sample.set_incumbent(SetKind::None, &plan, &[]);
        sample.restart();
        sample.grow(control, self.blocks)?;
        Ok(Valued { plan, saved: sample.saved * (self.worlds / sample.worlds().max(1.0)) })
    }

    /// The best plan that swaps lead to from `start`, or the first that saves `enough`.
    /// `None` if the start was tried before, or there is no time or memory for a pass.
    pub fn improve(&mut self, start: Vec<Node>, enough: f64, control: &Control) -> Result<Option<Valued>, Canceled> {
        let sample = &mut self.dominators;
        let mut best = None;
        let mut untried = vec![start];
        while self.tried.len() < self.most_passes
            && !control.is_out_of_time()
            && let Some(plan) = untried.pop()
        {
            let mut members = plan.clone();
            members.sort_unstable();
            if self.tried.contains(&members) {
                continue;
            }
            self.tried.push(members);
            let slots: Vec<Slot> = plan.iter().map(|&node| sample.enlist(node)).collect();
            sample.set_incumbent(SetKind::Dominators, &plan, &[]);
            sample.restart();
            sample.grow(control, self.blocks)?;
            if sample.worlds() < self.worlds {
                break;
            }
            let mut found = Valued { plan, saved: sample.saved };
            if !sample.allowance.affords(&found.plan) {
                untried.push(shed(sample, &slots));
            } else if best.as_ref().is_none_or(|best| found.beats(best)) {
                (found.plan, untried) = propose(sample, &slots, control);
                untried.retain(|plan| found.saved < enough || plan.len() < found.plan.len());
                best = Some(found);
            }
        }
        sample.rest();
        Ok(best)
    }
}

fn shed(sample: &Sample, slots: &[Slot]) -> Vec<Node> {
    let cover = sample.cover();
    let mut selection = Selection::of(&cover, slots);
    selection.shed();
    sample.nodes_of(selection.chosen())
}

/// The incumbent with its best buy first, and the plans to try in its place, the last first.
fn propose(sample: &mut Sample, slots: &[Slot], control: &Control) -> (Vec<Node>, Vec<Vec<Node>>) {
    // Paths overrate the nodes that they share, which can keep a better one off their shortlist.
    sample.shortlist_from(sample.price_without_overlap(), 0.0);
    let cover = sample.cover();
    let mut present = Selection::of(&cover, slots);
    let mut order = present.ranked();
    let worth_a_pass = present.value() + LEAST_PROMISE * sample.saved;
    let needed = order.clone();
    order.extend(slots.iter().filter(|slot| !needed.contains(slot)));

    let mut proposals = Vec::new();
    for _ in 0..MOST_TRIES {
        let Some((bold, careful)) = swapped(present.clone(), &order, worth_a_pass, control) else { break };
        // A newcomer may be of use only beside the node that it would replace. With both in force that shows, and
        // if it comes to nothing, the next try does without these newcomers.
        let newcomers: Vec<Slot> = bold.iter().copied().filter(|slot| !slots.contains(slot)).collect();
        newcomers.iter().for_each(|&slot| present.bar(slot));
        proposals.extend([bold, [slots, &newcomers].concat()].into_iter().chain(careful.into_iter().rev()));
    }
    proposals.extend(Some(needed).filter(|needed| needed.len() < slots.len()));
    (sample.nodes_of(&order), proposals.iter().rev().map(|slots| sample.nodes_of(slots)).collect())
}

/// The plan after a swap has been tried for each of its picks, and those after 1, 2, 4 and more of the swaps.
/// Only plans that cover more than `worth_a_pass` are returned.
fn swapped(
    mut selection: Selection,
    order: &[Slot],
    worth_a_pass: f64,
    control: &Control,
) -> Option<(Vec<Slot>, Vec<Vec<Slot>>)> {
    let mut on_the_way = Vec::new();
    let mut swaps = 0usize;
    selection.top_up();
    for &slot in order.iter().rev().take_while(|_| !control.should_stop()) {
        if selection.swap(slot) {
            swaps += 1;
            if swaps.is_power_of_two() && selection.value() > worth_a_pass {
                on_the_way.push(selection.ranked());
            }
        }
    }
    selection.top_up();
    (selection.value() > worth_a_pass).then(|| (selection.ranked(), on_the_way))
}
