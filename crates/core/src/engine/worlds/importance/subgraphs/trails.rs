//! Draws a block's live paths, of any length, each as a list from its end back with what its hops take.
//!
//! The table of endless live paths looks only some hops ahead, so a path's weight grows as it goes on. One that gets too
//! heavy is split into several lighter ones, which go on by themselves. Then no sample counts for much, and a long
//! cascade that the table underrates costs more work, where it would otherwise be missed.

use crate::engine::worlds::block::{Block, Interrupted};
use crate::engine::worlds::coins::Skips;
use crate::engine::worlds::importance::drawer::{Drawer, PATHS_PER_BATCH};
use crate::engine::worlds::importance::live_paths::LivePaths;
use crate::engine::worlds::kernel::Rules;
use crate::graph::{Node, scramble, uniform};

const MOST_WEIGHT: f32 = 2.0;

/// In a dense clique paths multiply without end. Beyond this many hops in a batch they keep their weight instead, which
/// shows in [`Trails::heaviest`].
const MOST_HOPS: usize = 256 * PATHS_PER_BATCH;

/// Of the live paths that matter to no plan in sight, one in so many is kept, and counts for all.
pub const UNWATCHED_PER_KEPT: f64 = 4.0;

const WORK_PER_HOP: u64 = 16;

const NONE: u32 = u32::MAX;

/// The last hop of a live path. The first, from a negative seed, is timed only once the live path has ended.
#[derive(Clone, Copy)]
pub struct Hop {
    pub node: Node,
    pub takes: f64,
    /// These three are of the whole live path so far.
    weight: f32,
    time: f64,
    /// One of 64 bits for each of its nodes, which spares most searches for a circle.
    signature: u64,
    before: u32,
}

/// A hop that a live path is about to take.
struct NextHop {
    node: Node,
    takes: f64,
    /// What the live path's weight is multiplied by.
    correction: f32,
}

/// A live path that has ended.
#[derive(Clone, Copy)]
pub struct Trail<'a> {
    hops: &'a [Hop],
    last: u32,
    /// The value that it stands for if it is the rumour's only fastest way.
    pub weight: f64,
    /// The random bits from which the rest of its world is drawn.
    pub key: u64,
}

#[derive(Default)]
pub struct Trails {
    drawer: Drawer<u32>,
    hops: Vec<Hop>,
    /// No live path of the last block could count for more.
    pub heaviest: f64,
}

impl Trails {
    /// Visits those of so many live paths that visit no node twice, and are not yet too late.
    #[inline(always)]
    pub fn draw(
        &mut self,
        block: &Block,
        live_paths: &LivePaths,
        count: usize,
        mut visit: impl FnMut(Trail) -> Result<(), Interrupted>,
    ) -> Result<(), Interrupted> {
        let Self { drawer, hops, heaviest } = self;
        let rules = &Rules::new(block.scenario);
        let skips = &mut Skips::new(&block.coins);
        *heaviest = live_paths.total;
        for first in (0..count).step_by(PATHS_PER_BATCH) {
            hops.clear();
            drawer.start(live_paths, first..count.min(first + PATHS_PER_BATCH), count, skips, |node| {
                hops.push(Hop { node, takes: 0.0, weight: 1.0, time: 0.0, signature: bit_of(node), before: NONE });
                hops.len() as u32 - 1
            });
            let mut counted = 0;
            while let Some((ended, _)) = drawer.advance(rules.scenario, live_paths, skips, |last, node, _, skips| {
                let takes = match &rules.scenario.clock {
                    Some(clock) => clock.hop(clock.fresh(), skips.uniform()),
                    None => 1.0,
                };
                extend(hops, last, NextHop { node, takes, correction: live_paths.correction(node) }, rules.deadline)
            }) {
                block.spend(WORK_PER_HOP * (hops.len() - std::mem::replace(&mut counted, hops.len())) as u64)?;
                for &last in ended {
                    let weight = live_paths.total * f64::from(hops[last as usize].weight);
                    visit(Trail { hops, last, weight, key: skips.bits() })?;
                }
            }
            let most = hops.iter().fold(0.0, |most, hop| hop.weight.max(most));
            *heaviest = heaviest.max(live_paths.total * f64::from(most));
        }
        Ok(())
    }
}

impl<'a> Trail<'a> {
    /// From its end to the node that a negative seed turns.
    #[inline(always)]
    pub fn backward(self) -> impl Iterator<Item = &'a Hop> {
        back_from(self.hops, self.last)
    }

    /// Whether a suspension of some node that `is_watched` might stop it. Only its own nodes could, so that is known
    /// before any search. Its source is not drawn yet, and may be any.
    #[inline(always)]
    pub fn is_watched(self, rules: &Rules, is_watched: impl Fn(Node) -> bool) -> bool {
        rules.scenario.may_choose_sources() || self.backward().any(|hop| is_watched(hop.node))
    }

    /// Russian roulette, for a live path that needs no more than a rough count.
    #[inline(always)]
    pub fn thinned(self) -> Option<Self> {
        let is_kept = uniform(scramble(!self.key)) * UNWATCHED_PER_KEPT < 1.0;
        is_kept.then_some(Self { weight: self.weight * UNWATCHED_PER_KEPT, ..self })
    }
}

/// Takes a live path on to a node. Returns as how many it goes on: none if it can no longer count.
#[inline(always)]
fn extend(hops: &mut Vec<Hop>, last: &mut u32, next: NextHop, deadline: f64) -> usize {
    let NextHop { node, takes, correction } = next;
    let before = hops[*last as usize];
    let weight = before.weight * correction;
    let time = before.time + takes;
    let is_circle = before.signature & bit_of(node) != 0 && back_from(hops, *last).any(|hop| hop.node == node);
    let copies = if weight > MOST_WEIGHT && hops.len() < MOST_HOPS { 2 } else { 1 };
    let signature = before.signature | bit_of(node);
    let before = std::mem::replace(last, hops.len() as u32);
    hops.push(Hop { node, takes, weight: weight / copies as f32, time, signature, before });
    if time < deadline && !is_circle && weight > 0.0 { copies } else { 0 }
}

#[inline(always)]
fn back_from(hops: &[Hop], last: u32) -> impl Iterator<Item = &Hop> {
    std::iter::successors(hops.get(last as usize), |hop| hops.get(hop.before as usize))
}

#[inline(always)]
fn bit_of(node: Node) -> u64 {
    1 << (node.wrapping_mul(0x9E37_79B9) >> 26)
}
