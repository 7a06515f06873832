//! Draws live paths in proportion to their mass.
//!
//! All live paths lie side by side on a line, each as long as its mass, and one point is drawn in each of many equal
//! stretches. So a node that starts a hundredth of the mass starts a hundredth of the live paths, give or take one. A
//! batch of live paths takes each hop together, one stage at a time, so that their reads from memory overlap.

use std::hint::select_unpredictable;
use std::ops::Range;

use super::live_paths::LivePaths;
use super::table::Table;
use crate::engine::question::Scenario;
use crate::engine::worlds::coins::Skips;
use crate::graph::Node;

/// Each hop uses up some of a point's digits. After this many steps, which are all that the stretches tell apart,
/// every hop gets a new point.
const STEPS_PER_POINT: usize = 3;

/// So many binary searches run abreast.
const ABREAST: usize = 16;

/// So many live paths are drawn together.
pub const PATHS_PER_BATCH: usize = 512;

/// `T` is what the caller keeps of each live path.
#[derive(Default)]
pub struct Drawer<T> {
    open: Vec<Open<T>>,
    ended: Vec<T>,
    copies: Vec<Open<T>>,
    /// How many nodes each open live path has.
    steps: usize,
}

/// A live path that may go on.
#[derive(Clone, Copy)]
struct Open<T> {
    live_path: T,
    last: Node,
    /// Where the point lies among the live paths that begin as this one does: as a share, or within a hop as a mass.
    point: f64,
    /// Where its last node's sums and arcs start.
    sums: u32,
    arcs: u32,
    degree: u32,
}

impl<T: Copy + Default> Drawer<T> {
    /// Starts a live path in each of some `stretches`, of `all` that the line is cut into.
    #[inline(always)]
    pub fn start(
        &mut self,
        live_paths: &LivePaths,
        stretches: Range<usize>,
        all: usize,
        skips: &mut Skips,
        mut begin: impl FnMut(Node) -> T,
    ) {
        let (last, others) = live_paths.starts.split_last().expect("some live path has mass");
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
            let (after, node) = live_paths.starts[start];
            let point = (point - before) / (after - before);
            self.open.push(Open { live_path: begin(node), last: node, point, sums: 0, arcs: 0, degree: 0 });
        }
        self.steps = 1;
    }

    /// Returns the live paths that end at their present length, with that length, and takes the others a hop further.
    /// `extend` is told each one's new node and length, and says as how many copies it goes on.
    #[inline(always)]
    pub fn advance(
        &mut self,
        scenario: &Scenario,
        live_paths: &LivePaths,
        skips: &mut Skips,
        mut extend: impl FnMut(&mut T, Node, usize, &mut Skips) -> usize,
    ) -> Option<(&[T], usize)> {
        let steps = self.steps;
        if self.open.is_empty() {
            return None;
        }
        let Some(table) = live_paths.table_after(steps) else {
            self.ended.clear();
            self.ended.extend(self.open.drain(..).map(|open| open.live_path));
            return Some((&self.ended, steps));
        };
        if steps >= STEPS_PER_POINT {
            self.open.iter_mut().for_each(|open| open.point = skips.uniform());
        }
        let ends = self.end_some(scenario, live_paths, table);
        for group in self.open.chunks_mut(ABREAST) {
            pick_arcs(group, &table.sums);
        }
        let neighbours = scenario.graph.outgoing().neighbours();
        self.steps += 1;
        self.open.iter_mut().for_each(|open| open.last = neighbours[open.arcs as usize]);
        self.open.retain_mut(|open| {
            let count = extend(&mut open.live_path, open.last, steps + 1, skips);
            if count > 1 {
                let copy = |number| Open { point: (number as f64 + open.point) / count as f64, ..*open };
                self.copies.extend((1..count).map(copy));
                open.point /= count as f64;
            }
            count > 0
        });
        self.open.append(&mut self.copies);
        Some((&self.ended[..ends], steps))
    }

    /// Sets aside the live paths whose point lies in their last node's own mass, and returns how many.
    #[inline(always)]
    fn end_some(&mut self, scenario: &Scenario, live_paths: &LivePaths, table: &Table) -> usize {
        let Self { open, ended, steps, .. } = self;
        for open in open.iter_mut() {
            let node = open.last;
            let span = scenario.graph.outgoing().span(node);
            open.sums = table.starts[node as usize];
            open.arcs = span.start as u32;
            open.degree = span.len() as u32;
        }
        for open in open.iter_mut() {
            let own = f64::from(live_paths.own_mass(scenario, open.last, *steps));
            let last_sum = table.sums[(open.sums + open.degree).saturating_sub(1) as usize];
            let beyond = f64::from(last_sum) * f64::from(open.degree > 0);
            open.point = open.point.min(1.0 - 1e-12) * (own + beyond) - own;
        }
        ended.resize(open.len(), T::default());
        let mut kept = 0;
        for at in 0..open.len() {
            let one = open[at];
            open[kept] = one;
            ended[at - kept] = one.live_path;
            kept += usize::from(one.point >= 0.0);
        }
        open.drain(kept..).len()
    }
}

/// Moves each live path's `arcs` on to the first arc whose sum is above its point.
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
