//! Arrivals to come, soonest first.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};

use super::subgraph::Place;

/// An event is a time, a place, and the list that it comes by. No time is negative, so their bits sort as they do.
///
/// In steps most events are added in order of time. Those wait in a plain queue, and only the others need the heap.
#[derive(Default)]
pub struct EventQueue {
    in_order: VecDeque<u128>,
    others: BinaryHeap<Reverse<u128>>,
}

impl EventQueue {
    #[inline]
    pub fn clear(&mut self) {
        self.in_order.clear();
        self.others.clear();
    }

    #[inline(always)]
    pub fn push(&mut self, time: f64, place: Place, list: u32) {
        let event = u128::from(time.to_bits()) << 64 | u128::from(place) << 32 | u128::from(list);
        if self.in_order.back().is_none_or(|last| last >> 64 <= event >> 64) {
            self.in_order.push_back(event);
        } else {
            self.others.push(Reverse(event));
        }
    }

    #[inline(always)]
    pub fn pop(&mut self) -> Option<(f64, Place, u32)> {
        let event = match self.others.peek() {
            Some(other) if self.in_order.front().is_none_or(|&first| other.0 < first) => self.others.pop()?.0,
            _ => self.in_order.pop_front()?,
        };
        Some((f64::from_bits((event >> 64) as u64), (event >> 32) as Place, event as u32))
    }
}
