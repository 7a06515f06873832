//! Intersects a forest's lists, which is how dominators are found: the nodes that all of a node's paths share.

use std::cmp::Ordering;

use super::forest::{Forest, Link};

/// A graph built for it can make the lists change over and over, or every lift expose it all. Past this many links
/// a node, the lists are left as they are. That can mislead a swap, but bounds the work.
const MOST_LINKS_PER_NODE: usize = 64;

/// Invariant: every list that was made here is in falling order of arrival.
#[derive(Default)]
pub struct Meets {
    /// For each of the forest's links, its place's position in the order of arrival.
    orders: Vec<u32>,
    common: Vec<u32>,
    most_links: usize,
    steps: u64,
}

impl Meets {
    /// The lists that the forest has so far are never intersected.
    pub fn start_on(&mut self, forest: &Forest) {
        self.orders.clear();
        self.orders.resize(forest.links.len(), 0);
        self.most_links = MOST_LINKS_PER_NODE * forest.links.len();
        self.steps = 0;
    }

    /// As [`Forest::link`], for a place that was the `order`th to be reached, from 1.
    #[inline]
    pub fn link(&mut self, link: Link, order: u32, forest: &mut Forest) -> u32 {
        self.orders.push(order);
        forest.link(link)
    }

    pub fn is_overgrown(&self) -> bool {
        self.orders.len() > self.most_links
    }

    /// The work since this was last called.
    pub fn take_work(&mut self) -> u64 {
        std::mem::take(&mut self.steps)
    }

    /// Returns `first` itself if it loses nothing.
    pub fn intersect(&mut self, first: u32, second: u32, forest: &mut Forest) -> u32 {
        let mut a = first;
        let mut b = second;
        let mut is_whole = [true; 2];
        self.common.clear();
        while a != b {
            self.steps += 1;
            let next = |list: u32| forest.links[list as usize].next;
            match self.orders[a as usize].cmp(&self.orders[b as usize]) {
                Ordering::Equal => {
                    self.common.push(a);
                    a = next(a);
                    b = next(b);
                }
                Ordering::Greater => {
                    a = next(a);
                    is_whole[0] = false;
                }
                Ordering::Less => {
                    b = next(b);
                    is_whole[1] = false;
                }
            }
        }
        match is_whole {
            [true, _] => first,
            [_, true] => second,
            _ => self.common.iter().rev().fold(a, |next, &link| {
                self.orders.push(self.orders[link as usize]);
                forest.link(Link { next, ..forest.links[link as usize] })
            }),
        }
    }
}
