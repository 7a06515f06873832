//! One world's paths with their times, and the queue that finds them in order.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::earliest_arrival::EarliestArrival;
use crate::engine::worlds::forest::{END, Forest};
use crate::graph::Node;

/// A forest whose places are nodes, and whose steps are positions among `times`.
#[derive(Default)]
pub struct Paths {
    pub forest: Forest,
    times: Vec<f64>,
    /// The nodes that turn before the plan takes effect, and the negative seeds that have a live arc.
    pub early: Vec<Node>,
    /// How many nodes the unchecked rumour reaches.
    pub size: usize,
    /// For each arrival of a search, its list once that is needed.
    lists: Vec<u32>,
    unlinked: Vec<u32>,
}

impl Paths {
    pub fn clear(&mut self) {
        self.forest.clear();
        self.times.clear();
        self.early.clear();
        self.lists.clear();
    }

    /// Returns the step that stands for a time. Steps rise by one, from 1.
    #[inline]
    pub fn note(&mut self, time: f64) -> u32 {
        self.times.push(time);
        self.times.len() as u32
    }

    #[inline]
    pub fn time_of(&self, step: u32) -> f64 {
        self.times[step as usize - 1]
    }

    /// Adds the path by which an arrival came as a set, from the last node that turned by `delay`.
    #[inline]
    pub fn add_fastest(&mut self, rumour: &EarliestArrival, end: u32, weight: f64, delay: f64) {
        let arrivals = rumour.arrivals();
        let before =
            |number: u32| Some(arrivals[number as usize]).filter(|it| it.time > delay).map_or(END, |it| it.from);
        self.lists.resize(arrivals.len(), END);
        let mut number = end;
        while number != END && self.lists[number as usize] == END {
            self.unlinked.push(number);
            number = before(number);
        }
        let mut list = self.lists[number as usize];
        while let Some(number) = self.unlinked.pop() {
            let step = self.note(arrivals[number as usize].time);
            list = self.forest.link(arrivals[number as usize].node, step, list);
            self.lists[number as usize] = list;
        }
        self.forest.sets.push((list, weight));
    }
}

/// Arrivals to come, each with the list that it comes by, soonest first.
#[derive(Default)]
pub struct EventQueue {
    /// No time is negative, so their bits sort as they do.
    heap: BinaryHeap<Reverse<u128>>,
}

impl EventQueue {
    #[inline]
    pub fn push(&mut self, time: f64, node: Node, list: u32) {
        self.heap.push(Reverse(u128::from(time.to_bits()) << 64 | u128::from(node) << 32 | u128::from(list)));
    }

    #[inline]
    pub fn pop(&mut self) -> Option<(f64, Node, u32)> {
        self.heap.pop().map(|Reverse(key)| (f64::from_bits((key >> 64) as u64), (key >> 32) as Node, key as u32))
    }
}
