//! Intersects a forest's lists, which is how dominators are found: the nodes that all of a node's paths share.

use std::cmp::Ordering;

use super::forest::{Forest, Link};

/// A graph built for it can make the lists change over and over, or every lift expose it all. Past this many links
/// a node, the lists are left as they are. That can mislead a swap, but bounds the work.
const MOST_LINKS_PER_NODE: usize = 64;

/// Invariant: every list is in falling order of arrival, and all of the forest's links were made here.
#[derive(Default)]
pub struct Meets {
    /// For each of the forest's links, its place's position in the order of arrival.
    orders: Vec<u32>,
    common: Vec<u32>,
}

impl Meets {
    pub fn clear(&mut self, forest: &mut Forest) {
        forest.clear();
        self.orders.clear();
        self.orders.push(0);
    }

    /// As [`Forest::link`], for a place that was the `order`th to be reached, from 1.
    #[inline]
    pub fn link(&mut self, Link { place, step, next }: Link, order: u32, forest: &mut Forest) -> u32 {
        self.orders.push(order);
        forest.link(place, step, next)
    }

    pub fn is_overgrown(&self, nodes: usize) -> bool {
        self.orders.len() > MOST_LINKS_PER_NODE * nodes
    }

    /// Returns `first` itself if it loses nothing.
    pub fn intersect(&mut self, first: u32, second: u32, forest: &mut Forest) -> u32 {
        let mut a = first;
        let mut b = second;
        let mut is_whole = [true; 2];
        self.common.clear();
        while a != b {
            let next = |list: u32| forest.links[list as usize].next;
            match self.orders[a as usize].cmp(&self.orders[b as usize]) {
                Ordering::Equal => {
                    self.common.push(a);
                    a = next(a);
                    b = next(b);
                }
                Ordering::Greater => (a, is_whole[0]) = (next(a), false),
                Ordering::Less => (b, is_whole[1]) = (next(b), false),
            }
        }
        match is_whole {
            [true, _] => first,
            [_, true] => second,
            _ => self.common.iter().rev().fold(a, |next, &link| {
                self.orders.push(self.orders[link as usize]);
                let Link { place, step, .. } = forest.links[link as usize];
                forest.link(place, step, next)
            }),
        }
    }
}
