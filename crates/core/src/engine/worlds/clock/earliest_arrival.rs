//! The soonest time at which each node is reached from some starts, in one world.
//!
//! Arrivals are taken in the order in which they were found, and a node that is later reached sooner is taken again.
//! A cascade is nearly a tree, so that is rare, and it spares Dijkstra's heap and lets memory be fetched ahead. One
//! list of arrivals is the queue, the tree of fastest paths, and a journal by which any part can be taken back.

use super::hops::{Hops, World};
use crate::engine::worlds::coins::prefetch_item;
use crate::engine::worlds::forest::END;
use crate::graph::Node;

/// Arrivals have their turn this many at a time, so that all that they need stays in the first-level cache.
const BATCH: usize = 128;

pub const NEVER: f64 = f64::INFINITY;

/// As a limit on a node's hops: it passes nothing on.
pub const STOP: f64 = f64::NEG_INFINITY;

#[derive(Clone, Copy)]
pub struct Arrival {
    pub node: Node,
    /// The arrival that this one came from, or `END`.
    pub from: u32,
    pub time: f64,
    /// The node's time until now.
    pub before: f64,
}

const NO_ARRIVAL: Arrival = Arrival { node: 0, from: END, time: NEVER, before: NEVER };

/// The arrivals that a search begins with, and that [`EarliestArrival::undo`] can go back to.
pub const START: usize = 1;

pub struct EarliestArrival {
    times: Vec<f64>,
    /// The first stands for `END`.
    arrivals: Vec<Arrival>,
    /// So many have had their turn.
    done: usize,
    /// The arrivals of one batch that pass something on, each with the latest time at which that may arrive.
    senders: Vec<(u32, f64)>,
    /// Those of their nodes whose coins are not flipped yet.
    strangers: Vec<Node>,
}

impl EarliestArrival {
    pub fn new(node_count: usize) -> Self {
        Self {
            times: vec![NEVER; node_count],
            arrivals: vec![NO_ARRIVAL],
            done: START,
            senders: vec![(END, STOP); BATCH],
            strangers: vec![0; BATCH],
        }
    }

    #[inline(always)]
    pub fn time(&self, node: Node) -> f64 {
        self.times[node as usize]
    }

    /// All that was recorded. Its length is a mark to come back to.
    pub fn arrivals(&self) -> &[Arrival] {
        &self.arrivals
    }

    /// Each node's soonest arrival, with its number.
    pub fn soonest(&self) -> impl Iterator<Item = (u32, &Arrival)> {
        (0..).zip(&self.arrivals).skip(START).filter(|(_, arrival)| arrival.time == self.time(arrival.node))
    }

    /// Lets a node be reached at `time` unless it is sooner already, and gives it a turn either way.
    #[inline]
    pub fn start(&mut self, node: Node, time: f64) {
        let before = self.time(node);
        self.times[node as usize] = before.min(time);
        self.arrivals.push(Arrival { node, from: END, time: before.min(time), before });
    }

    /// Keeps everything from passing through a node. The search must have run to its end.
    #[inline]
    pub fn bar(&mut self, node: Node) {
        self.start(node, STOP);
        self.done += 1;
    }

    /// Takes back all arrivals from `mark` on.
    #[inline]
    pub fn undo(&mut self, mark: usize) {
        self.arrivals.drain(mark..).rev().for_each(|arrival| self.times[arrival.node as usize] = arrival.before);
        self.done = self.done.min(mark);
    }

    /// The rumour, with nothing against it.
    #[inline(always)]
    pub fn spread_unchecked(&mut self, world: &World, hops: &mut Hops) {
        self.undo(START);
        hops.each_speaker(world, |seed| self.start(seed, 0.0));
        self.run(world, hops, |_, _| world.clock.deadline);
    }

    /// Goes on until nothing comes any sooner. `turn` is told of each arrival, and says by when its hops must arrive.
    #[inline(always)]
    pub fn run(&mut self, world: &World, hops: &mut Hops, mut turn: impl FnMut(Node, f64) -> f64) {
        let Self { times, arrivals, done, senders, strangers } = self;
        while *done < arrivals.len() {
            let batch = *done..arrivals.len().min(*done + BATCH);
            let mut count = 0;
            let mut unknown = 0;
            *done = batch.end;
            hops.work += 4 * batch.len() as u64;
            arrivals[batch.clone()].iter().for_each(|arrival| hops.expect_node(arrival.node));
            for (number, &Arrival { node, time, .. }) in batch.clone().zip(&arrivals[batch]) {
                if time == times[node as usize] {
                    let until = turn(node, time);
                    // Who has something to pass on is as good as random, so this is no branch.
                    senders[count] = (number as u32, until);
                    strangers[unknown] = node;
                    count += usize::from((until > time) & !hops.is_silent(world, node));
                    unknown += usize::from((until > time) & !hops.knows(node));
                }
            }
            hops.learn_all(world, &strangers[..unknown]);
            senders[..count].iter().for_each(|&(from, _)| hops.expect_arcs(arrivals[from as usize].node));

            let start = arrivals.len();
            for &(from, until) in &senders[..count] {
                let Arrival { node, time, .. } = arrivals[from as usize];
                hops.each(
                    world,
                    node,
                    time,
                    #[inline(always)]
                    |node, time| {
                        prefetch_item(&times[node as usize]);
                        arrivals.push(Arrival { node, from, time, before: until });
                    },
                );
            }

            let mut kept = start;
            for index in start..arrivals.len() {
                let Arrival { node, from, time, before: until } = arrivals[index];
                let before = times[node as usize];
                let is_sooner = (time < before) & (time <= until);
                times[node as usize] = std::hint::select_unpredictable(is_sooner, time, before);
                arrivals[kept] = Arrival { node, from, time, before };
                kept += usize::from(is_sooner);
            }
            arrivals.truncate(kept);
        }
    }
}
