//! For each place, the cheapest path of the rumour that is in time, and the fastest of those.
//!
//! What a path costs is the caller's to say. With the rank of the pick that blocks it, this plays a plan: a place is
//! saved if no path to it is free. With penalties on a plan and its rivals, it finds the paths for a tight bound.
//!
//! The fastest paths are priced first, in one pass. Most of them cost nothing, and are final. Only arcs that offer a
//! cheaper way are then taken in order of time, and a place is visited again only by a cheaper path.

use super::cascade::Cascade;
use super::event_queue::EventQueue;
use super::forest::{END, Link};
use super::per_place::PerPlace;
use super::subgraph::{Direction::Outgoing, Place, Sampled};
use crate::engine::worlds::block::Interrupted;
use crate::engine::worlds::work::{WORK_PER_ARC, WORK_PER_EVENT};

#[derive(Default)]
pub struct AvoidingPaths {
    /// For each link of the cascade's forest, the cost of its path.
    costs: Vec<u32>,
    /// For each place, the link of its cheapest path.
    cheapest: PerPlace<u32>,
    event_queue: EventQueue,
}

impl AvoidingPaths {
    /// Adds the paths to the cascade's forest, in place of any earlier search's. `extend` gives the cost of a path after
    /// a hop from one arrival to the next, which must be no less than before.
    #[inline]
    pub fn search(
        &mut self,
        sampled: &Sampled,
        cascade: &mut Cascade,
        extend: impl Fn(u32, Link, Link) -> u32,
    ) -> Result<(), Interrupted> {
        let Self { costs, cheapest, event_queue } = self;
        cascade.paths.links.truncate(cascade.len);
        cheapest.copy_from(&cascade.earliest);
        costs.clear();
        for &link in &cascade.paths.links {
            sampled.block.spend(WORK_PER_ARC)?;
            let sender = cascade.paths.links[link.next as usize];
            costs.push(if link.next == END { 0 } else { extend(costs[link.next as usize], sender, link) });
        }
        // An even contest leaves no way round: the correction follows the fastest path from wherever it blocks it.
        if sampled.rules.is_even_contest || costs.iter().all(|&cost| cost == 0) {
            return Ok(());
        }

        let offer = |number: u32, sender: Link, costs: &[u32], cheapest: &PerPlace<u32>, queue: &mut EventQueue| {
            let cost = costs[number as usize];
            let arcs = sampled.subgraph.arcs_of(sender.place, Outgoing);
            for arc in arcs {
                let to_beat = costs[cheapest.get(arc.far_end) as usize];
                let arrival = Link { place: arc.far_end, next: number, time: sender.time + arc.takes };
                if cost < to_beat
                    && sampled.subgraph.is_in_time(arrival.place, arrival.time)
                    && extend(cost, sender, arrival) < to_beat
                {
                    queue.push(arrival.time, arrival.place, number);
                }
            }
            sampled.block.spend(WORK_PER_ARC * arcs.len() as u64)
        };
        event_queue.clear();
        for (number, link) in cascade.arrivals() {
            offer(number, link, costs, cheapest, event_queue)?;
        }
        while let Some((time, place, next)) = event_queue.pop() {
            sampled.block.spend(WORK_PER_EVENT)?;
            let arrival = Link { place, next, time };
            let cost = extend(costs[next as usize], cascade.paths.links[next as usize], arrival);
            if cost < costs[cheapest.get(place) as usize] {
                let number = cascade.paths.link(arrival);
                costs.push(cost);
                *cheapest.at(place) = number;
                offer(number, arrival, costs, cheapest, event_queue)?;
            }
        }
        Ok(())
    }

    /// The link and the cost of the cheapest path to a place. One that the rumour never gets to has `END` and 0.
    #[inline]
    pub fn to(&self, place: Place) -> (u32, u32) {
        let link = self.cheapest.get(place);
        (link, self.costs[link as usize])
    }
}
