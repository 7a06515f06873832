//! Draws chains in proportion to their mass.
//!
//! All chains lie side by side on a line, each as long as its mass, and one point is drawn in each of many equal
//! stretches. So a node that starts a hundredth of the mass starts a hundredth of the chains, give or take one. A
//! wave of chains takes each hop together, one stage at a time, so that their reads from memory overlap.

use std::hint::select_unpredictable;
use std::ops::Range;

use super::chains::Chains;
use super::table::Table;
use crate::engine::question::Scenario;
use crate::engine::worlds::coins::Skips;
use crate::graph::Node;

/// Each hop uses up some of a point's digits. After this many steps, which are all that the stretches tell apart,
/// every hop gets a new point.
const STEPS_PER_POINT: usize = 3;

/// So many binary searches run abreast.
const ABREAST: usize = 16;

/// So many chains are drawn together.
pub const WAVE: usize = 512;

/// `T` is what the caller keeps of each chain.
#[derive(Default)]
pub struct Drawer<T> {
    open: Vec<Open<T>>,
    ended: Vec<T>,
    /// How many nodes each open chain has.
    steps: usize,
}

/// A chain that may go on.
#[derive(Clone, Copy)]
struct Open<T> {
    chain: T,
    last: Node,
    /// Where the point lies among the chains that begin as this one does: as a share, or within a hop as a mass.
    point: f64,
    /// Where its last node's sums and arcs start.
    sums: u32,
    arcs: u32,
    degree: u32,
}

impl<T: Copy + Default> Drawer<T> {
    /// Starts a chain in each of some `stretches`, of `all` that the line is cut into.
    #[inline(always)]
    pub fn start(
        &mut self,
        chains: &Chains,
        (stretches, all): (Range<usize>, usize),
        skips: &mut Skips,
        mut begin: impl FnMut(Node) -> T,
    ) {
        let (last, others) = chains.starts.split_last().expect("some chain has mass");
        let stride = last.0 / all as f64;
        let mut start = others.partition_point(|start| start.0 <= stretches.start as f64 * stride);
        self.open.clear();
        for stretch in stretches {
            let point = (stretch as f64 + skips.uniform()) * stride;
            // Counting eight at a time spares a branch that could not be predicted.
            let mut passed = 8;
            while passed == 8 {
                passed = others[start..].iter().take(8).filter(|start| start.0 <= point).count();
                start += passed;
            }
            let before = others[..start].last().map_or(0.0, |start| start.0);
            let (after, node) = chains.starts[start];
            let point = (point - before) / (after - before);
            self.open.push(Open { chain: begin(node), last: node, point, sums: 0, arcs: 0, degree: 0 });
        }
        self.steps = 1;
    }

    /// Returns the chains that end at their present length, with that length, and takes the others a hop further.
    /// `extend` is told each one's new node and length, and says whether to keep it.
    #[inline(always)]
    pub fn advance(
        &mut self,
        (scenario, chains): (&Scenario, &Chains),
        skips: &mut Skips,
        mut extend: impl FnMut(&mut T, Node, usize, &mut Skips) -> bool,
    ) -> Option<(&[T], usize)> {
        let steps = self.steps;
        if self.open.is_empty() {
            return None;
        }
        let Some(table) = chains.table_after(steps) else {
            self.ended.clear();
            self.ended.extend(self.open.drain(..).map(|open| open.chain));
            return Some((&self.ended, steps));
        };
        if steps >= STEPS_PER_POINT {
            self.open.iter_mut().for_each(|open| open.point = skips.uniform());
        }
        let ends = self.end_some(scenario, chains, table);
        for group in self.open.chunks_mut(ABREAST) {
            pick_arcs(group, &table.sums);
        }
        let neighbours = scenario.graph.outgoing().neighbours();
        self.steps += 1;
        self.open.iter_mut().for_each(|open| open.last = neighbours[open.arcs as usize]);
        self.open.retain_mut(|open| extend(&mut open.chain, open.last, steps + 1, skips));
        Some((&self.ended[..ends], steps))
    }

    /// Sets aside the chains whose point lies in their last node's own mass, and returns how many.
    #[inline(always)]
    fn end_some(&mut self, scenario: &Scenario, chains: &Chains, table: &Table) -> usize {
        let Self { open, ended, steps } = self;
        for open in open.iter_mut() {
            let node = open.last;
            let span = scenario.graph.outgoing().span(node);
            open.sums = table.starts[node as usize];
            open.arcs = span.start as u32;
            open.degree = span.len() as u32;
        }
        for open in open.iter_mut() {
            let own = f64::from(chains.own_mass(scenario, open.last, *steps));
            let last_sum = table.sums[(open.sums + open.degree).saturating_sub(1) as usize];
            let beyond = f64::from(last_sum) * f64::from(open.degree > 0);
            open.point = open.point.min(1.0 - 1e-12) * (own + beyond) - own;
        }
        ended.resize(open.len(), T::default());
        let mut kept = 0;
        for at in 0..open.len() {
            let one = open[at];
            open[kept] = one;
            ended[at - kept] = one.chain;
            kept += usize::from(one.point >= 0.0);
        }
        open.drain(kept..).len()
    }
}

/// Moves each chain's `arcs` on to the first arc whose sum is above its point.
#[inline(always)]
fn pick_arcs<T>(group: &mut [Open<T>], sums: &[f32]) {
    let mut searches = [(0, 0, 0.0); ABREAST];
    for (search, open) in searches.iter_mut().zip(&*group) {
        let nearest = open.point as f32;
        let rounded_down = f32::from_bits(nearest.to_bits() - u32::from(f64::from(nearest) > open.point));
        *search = (open.sums, open.degree, rounded_down);
    }
    let longest = searches.iter().fold(1, |longest: u32, search| longest.max(search.1));
    for _ in 0..longest.next_power_of_two().ilog2() {
        for (low, len, point) in &mut searches {
            let half = *len / 2;
            *low += select_unpredictable(sums[(*low + half).saturating_sub(1) as usize] <= *point, half, 0);
            *len -= half;
        }
    }
    for (open, (low, ..)) in group.iter_mut().zip(searches) {
        let before = f64::from(sums[low.saturating_sub(1) as usize]) * f64::from(low > open.sums);
        open.point = (open.point - before) / (f64::from(sums[low as usize]) - before);
        open.arcs += low - open.sums;
    }
}
