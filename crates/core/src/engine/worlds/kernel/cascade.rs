//! The earliest arrival of the unchecked rumour at each place, with a fastest path to it.
//!
//! Arrivals are taken in the order in which they were found, and a place that is later reached sooner is taken again.
//! In steps that never happens, and by the clock it is rare, since a cascade is nearly a tree. It spares Dijkstra's
//! heap, and lets the arcs of many places be drawn side by side.

use super::forest::{END, Forest, Link};
use super::per_place::PerPlace;
use super::subgraph::{Direction::Outgoing, Place, Sampled};
use crate::engine::worlds::block::Interrupted;
use crate::engine::worlds::work::{WORK_PER_ARC, WORK_PER_VISIT};

/// So many arrivals have their turn together.
const BATCH: usize = 64;

#[derive(Default)]
pub struct Cascade {
    /// Each arrival is a link, and its list is the path that it came by. Other searches add theirs after these.
    pub paths: Forest,
    /// How many links are the cascade's own.
    pub len: usize,
    /// For each place, the link of its earliest arrival, or `END`.
    pub earliest: PerPlace<u32>,
    senders: Vec<Place>,
}

impl Cascade {
    pub fn spread(&mut self, sampled: &mut Sampled) -> Result<(), Interrupted> {
        self.clear();
        let Self { paths, earliest, senders, .. } = self;
        for &place in &sampled.subgraph.sources {
            *earliest.at(place) = paths.link(Link { place, next: END, time: 0.0 });
        }
        let mut done = 1;
        while done < paths.links.len() {
            let batch = done..paths.links.len().min(done + BATCH);
            done = batch.end;
            if sampled.undrawn.is_some() {
                senders.clear();
                let can_send = paths.links[batch.clone()].iter().filter(|link| sampled.can_send(link.time));
                senders.extend(can_send.map(|link| link.place));
                sampled.draw(senders, Outgoing)?;
            }

            let mut work = WORK_PER_VISIT * batch.len() as u64;
            for number in batch.start as u32..batch.end as u32 {
                let sender = paths.links[number as usize];
                if earliest.get(sender.place) != number {
                    continue;
                }
                for arc in sampled.subgraph.arcs_of(sender.place, Outgoing) {
                    work += WORK_PER_ARC;
                    let arrival = Link { place: arc.far_end, next: number, time: sender.time + arc.takes };
                    let known = paths.links[earliest.get(arrival.place) as usize];
                    if arrival.time < known.time && sampled.subgraph.is_in_time(arrival.place, arrival.time) {
                        *earliest.at(arrival.place) = paths.link(arrival);
                    } else if sampled.rules.priority.is_some()
                        && arrival.time == known.time
                        && sampled.outranks(arrival.place, [sender.place, paths.links[known.next as usize].place])
                    {
                        paths.links[earliest.get(arrival.place) as usize] = arrival;
                    }
                }
            }
            sampled.block.spend(work)?;
        }
        self.len = self.paths.links.len();
        Ok(())
    }

    pub fn follow(&mut self, path: impl Iterator<Item = (Place, f64)>) {
        self.clear();
        let mut next = END;
        for (place, time) in path {
            next = self.paths.link(Link { place, next, time });
            *self.earliest.at(place) = next;
        }
        self.len = self.paths.links.len();
    }

    /// Infinite if the rumour does not get there in time.
    #[inline]
    pub fn time(&self, place: Place) -> f64 {
        self.paths.links[self.earliest.get(place) as usize].time
    }

    /// Each place's earliest arrival, with the number of its link.
    #[inline]
    pub fn arrivals(&self) -> impl Iterator<Item = (u32, Link)> {
        let links = (0..).zip(self.paths.links[..self.len].iter().copied()).skip(1);
        links.filter(|&(number, link)| self.earliest.get(link.place) == number)
    }

    fn clear(&mut self) {
        self.paths.clear();
        self.earliest.clear();
    }
}
