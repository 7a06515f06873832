//! Block times: how long after it takes effect a plan closes each place to the rumour, and which pick does so.
//!
//! The two sides need not be played together. Every arc that the correction can cross, the rumour can cross in the same
//! time. So wherever the correction would get by some time if nothing opposed it, one side or the other has got by
//! then, and a rumour that comes later finds the place taken. A suspension crosses no arc.
//!
//! The picks spread one after another, each only where it is sooner than those before it. So one pass tells what every
//! start of the plan would block.

use super::cascade::Cascade;
use super::forest::Link;
use super::per_place::PerPlace;
use super::subgraph::{Direction, Place, Sampled};
use crate::engine::worlds::block::Interrupted;
use crate::engine::worlds::work::{WORK_PER_ARC, WORK_PER_VISIT};

/// One of a plan's nodes.
#[derive(Clone, Copy)]
pub struct Pick {
    pub place: Place,
    /// Its position in the plan, counted from the end and from 1. Picks whose gains are not wanted may share a rank.
    pub rank: u32,
}

#[derive(Clone, Copy)]
struct Closing {
    place: Place,
    rank: u32,
    after: f64,
    /// The place's closing before this one, which is slower and of no lower rank.
    previous: u32,
}

const OPEN: Closing = Closing { place: 0, rank: 0, after: f64::INFINITY, previous: 0 };

#[derive(Default)]
pub struct BlockTimes {
    /// The first is `OPEN`.
    closings: Vec<Closing>,
    /// For each place, its soonest closing.
    soonest: PerPlace<u32>,
}

impl BlockTimes {
    /// The `picks` come in falling order of rank. The result serves for the rules' start, and for any later one.
    pub fn spread(&mut self, sampled: &mut Sampled, cascade: &Cascade, picks: &[Pick]) -> Result<(), Interrupted> {
        self.closings.clear();
        self.closings.push(OPEN);
        self.soonest.clear();
        let rules = sampled.rules;
        for &Pick { place, rank } in picks {
            let mut done = self.closings.len();
            self.close(place, rank, 0.0);
            while let Some(&Closing { place, after, .. }) = self.closings.get(done).filter(|_| !rules.is_suspension) {
                let is_stale = self.soonest.get(place) != done as u32;
                done += 1;
                let time = rules.start + after;
                // In an even contest, the rumour is first everywhere downstream of a place where it is first.
                if is_stale || rules.is_even_contest && time >= cascade.time(place) {
                    continue;
                }
                if rules.priority.is_some() && cascade.time(place).is_finite() {
                    sampled.draw(&[place], Direction::Incoming)?;
                }
                if time + rules.least_hop >= sampled.subgraph.horizon {
                    continue;
                }
                sampled.draw(&[place], Direction::Outgoing)?;
                let arcs = sampled.subgraph.arcs_of(place, Direction::Outgoing);
                for arc in arcs.iter().filter(|arc| arc.is_shared) {
                    if sampled.subgraph.is_in_time(arc.far_end, time + arc.takes) {
                        self.close(arc.far_end, rank, after + arc.takes);
                    }
                }
                sampled.block.spend(WORK_PER_VISIT + WORK_PER_ARC * arcs.len() as u64)?;
            }
        }
        Ok(())
    }

    /// Whether the plan gets to a place at all.
    pub fn closes(&self, place: Place) -> bool {
        self.soonest.get(place) != 0
    }

    /// The highest rank of a pick that stops the hop from one arrival of the rumour to the next, or 0.
    #[inline]
    pub fn blocker(&self, sampled: &Sampled, sender: Link, receiver: Link) -> u32 {
        let rules = &sampled.rules;
        let closed_by = |place, time| self.closed_by(place, rules.start, time);
        if rules.can_silence(sender.time) {
            return closed_by(receiver.place, receiver.time).max(closed_by(sender.place, receiver.time));
        }
        let with_ties = closed_by(receiver.place, receiver.time);
        if rules.priority.is_none() || sender.time < rules.start || with_ties == 0 {
            return with_ties;
        }
        // A correction that comes in the same step needs a sender of higher priority.
        let rivals = sampled.subgraph.arcs_of(receiver.place, Direction::Incoming).iter();
        // The search that asks will notice an interruption.
        sampled.block.spend(WORK_PER_ARC * rivals.len() as u64).ok();
        let rivals =
            rivals.filter(|arc| arc.is_shared && sampled.outranks(receiver.place, [arc.far_end, sender.place]));
        rivals.map(|arc| closed_by(arc.far_end, sender.time)).fold(closed_by(receiver.place, sender.time), u32::max)
    }

    #[inline]
    fn closed_by(&self, place: Place, start: f64, time: f64) -> u32 {
        let mut rank = 0;
        let mut closing = &self.closings[self.soonest.get(place) as usize];
        while start + closing.after < time {
            rank = closing.rank;
            closing = &self.closings[closing.previous as usize];
        }
        rank
    }

    #[inline]
    fn close(&mut self, place: Place, rank: u32, after: f64) {
        let soonest = self.soonest.at(place);
        if after < self.closings[*soonest as usize].after {
            let previous = std::mem::replace(soonest, self.closings.len() as u32);
            self.closings.push(Closing { place, rank, after, previous });
        }
    }
}
