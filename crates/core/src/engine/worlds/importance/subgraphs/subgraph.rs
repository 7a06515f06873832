//! The part of one world that decides one node's fate, as a small graph of its own.

use std::ops::Range;

use crate::graph::Node;

/// The place of the node whose fate it is.
pub const END: u32 = 0;

pub const NONE: u32 = u32::MAX;

/// A time may seem this much later than the horizon only because its hops were added up in another order.
const ROUNDING: f64 = 1.0 + 1e-12;

pub struct Place {
    pub node: Node,
    /// A negative seed has a place for each of its arcs.
    pub is_source: bool,
    /// The least time from here to the end, and how many ways take that.
    pub to_end: f64,
    pub ways: f64,
    pub arcs_in: Range<u32>,
    /// The latest of the arcs out of it.
    pub arc_out: u32,
}

#[derive(Clone, Copy)]
pub struct Arc {
    pub from: u32,
    pub to: u32,
    pub takes: f64,
    /// Whether the correction can cross it too.
    pub is_shared: bool,
    /// The arc before it out of the same place.
    earlier: u32,
}

/// A place on a path, and when the rumour gets there along that path.
#[derive(Clone, Copy)]
pub struct PathNode {
    pub place: u32,
    pub time: f64,
}

#[derive(Default)]
pub struct Subgraph {
    pub places: Vec<Place>,
    pub arcs: Vec<Arc>,
    pub sources: Vec<u32>,
    /// A fastest path of the unchecked rumour, from a source to the end.
    pub live_path: Vec<PathNode>,
    /// Nothing that gets to the end later than this matters.
    pub horizon: f64,
    /// The value that the end stands for.
    pub weight: f64,
}

impl Subgraph {
    pub fn clear(&mut self) {
        self.places.clear();
        self.arcs.clear();
        self.sources.clear();
        self.live_path.clear();
    }

    #[inline]
    pub fn add_place(&mut self, node: Node, to_end: f64, is_source: bool) -> u32 {
        self.places.push(Place { node, is_source, to_end, ways: 0.0, arcs_in: 0..0, arc_out: NONE });
        self.places.len() as u32 - 1
    }

    #[inline]
    pub fn add_arc(&mut self, from: u32, to: u32, takes: f64, is_shared: bool) {
        let earlier = std::mem::replace(&mut self.places[from as usize].arc_out, self.arcs.len() as u32);
        self.arcs.push(Arc { from, to, takes, is_shared, earlier });
    }

    #[inline]
    pub fn arcs_from(&self, place: u32) -> impl Iterator<Item = &Arc> {
        let latest = self.arcs.get(self.places[place as usize].arc_out as usize);
        std::iter::successors(latest, |arc| self.arcs.get(arc.earlier as usize))
    }

    #[inline]
    pub fn arcs_into(&self, place: u32) -> &[Arc] {
        let Range { start, end } = self.places[place as usize].arcs_in;
        &self.arcs[start as usize..end as usize]
    }

    /// Whether what gets to a place at this time could still matter.
    #[inline]
    pub fn is_in_time(&self, place: u32, time: f64) -> bool {
        time + self.places[place as usize].to_end <= self.horizon * ROUNDING
    }

    /// When the unchecked rumour gets to the end.
    #[inline]
    pub fn arrival(&self) -> f64 {
        self.live_path[self.live_path.len() - 1].time
    }

    /// Whether the live path is the rumour's only way, as it most often is.
    pub fn has_one_way(&self) -> bool {
        let has_no_fork = |pair: &[PathNode]| {
            self.arcs_from(pair[0].place).filter(|arc| self.is_in_time(arc.to, pair[0].time + arc.takes)).count() == 1
        };
        self.sources.len() == 1 && self.live_path.windows(2).all(has_no_fork)
    }
}
