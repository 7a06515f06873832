//! What suspending one more node, or one fewer, would change in a cascade, exactly.
//!
//! Let D(v, t) be the places that lie on every path by which the rumour gets to v by time t. It starts as v's first
//! path, and each later arrival cuts it down to what the two share, which is then passed on from that time.
//!
//! | A head that the plan | Has the set | Which tells |
//! |---|---|---|
//! | leaves to the rumour | D(v, deadline) | Who would save it too |
//! | saves by one suspension | The same with that one lifted | Who could stand in for that one |
//! | saves in any case | Its fastest path | What lifting several would cost |

use super::cascade::Cascade;
use super::event_queue::EventQueue;
use super::forest::{END, Forest, Link};
use super::meets::Meets;
use super::per_place::PerPlace;
use super::subgraph::{Direction::Outgoing, Place, Sampled};
use crate::engine::question::NO_DEADLINE;
use crate::engine::worlds::block::Interrupted;
use crate::engine::worlds::work::{WORK_PER_ARC, WORK_PER_EVENT};

/// A place in the spread at hand.
#[derive(Clone, Copy, Default)]
struct Reached {
    /// Its position in the order of arrival, from 1.
    order: u32,
    /// D(v) without v.
    above: u32,
    /// D(v), unless it is suspended.
    list: u32,
    time: f64,
}

/// What the spreads so far have shown of a place.
#[derive(Clone, Copy, Default)]
struct Known {
    /// When the rumour gets there with the whole plan in force.
    despite_plan: Option<f64>,
    has_set: bool,
}

#[derive(Default)]
pub struct Dominators {
    reached: PerPlace<Reached>,
    reached_places: Vec<Place>,
    arrival_count: u32,
    known: PerPlace<Known>,
    /// The suspended places that the rumour comes to with the whole plan in force.
    blocked_arrivals: Vec<(Place, Reached)>,
    meets: Meets,
    event_queue: EventQueue,
}

impl Dominators {
    /// Adds the sets to the cascade's forest. Returns what the plan saves.
    pub fn find(
        &mut self,
        sampled: &Sampled,
        cascade: &mut Cascade,
        is_chosen: &dyn Fn(Place) -> bool,
    ) -> Result<f64, Interrupted> {
        let rules = &sampled.rules;
        self.clear(cascade);
        for (_, link) in cascade.arrivals().filter(|(_, link)| !rules.is_savable(link.time)) {
            self.event_queue.push(link.time, link.place, END);
        }
        self.spread(sampled, &mut cascade.paths, is_chosen)?;
        for place in self.reached_places.drain(..) {
            let reached = std::mem::take(self.reached.at(place));
            if reached.list == END {
                self.blocked_arrivals.push((place, reached));
                continue;
            }
            *self.known.at(place) = Known { despite_plan: Some(reached.time), has_set: true };
            if rules.is_savable(reached.time) {
                cascade.paths.add_set(reached.list, sampled.weight(place));
            }
        }

        while let Some((lifted, blocked)) = self.blocked_arrivals.pop().filter(|_| !self.meets.is_overgrown()) {
            self.event_queue.push(blocked.time, lifted, blocked.above);
            self.spread(sampled, &mut cascade.paths, &|place| place != lifted && is_chosen(place))?;
            for place in self.reached_places.drain(..) {
                let list = std::mem::take(self.reached.at(place)).list;
                let known = self.known.at(place);
                if list != END && known.despite_plan.is_none() && rules.is_savable(cascade.time(place)) {
                    cascade.paths.add_set(list, sampled.weight(place));
                    known.has_set = true;
                }
            }
        }

        let mut saved = 0.0;
        for number in 1..cascade.len as u32 {
            let Link { place, time, .. } = cascade.paths.links[number as usize];
            let Known { despite_plan, has_set } = self.known.get(place);
            if despite_plan.is_none() && rules.is_savable(time) && cascade.earliest.get(place) == number {
                saved += sampled.weight(place);
                if !has_set {
                    cascade.paths.add_set(number, sampled.weight(place));
                }
            }
        }
        Ok(saved)
    }

    fn clear(&mut self, cascade: &mut Cascade) {
        cascade.paths.links.truncate(cascade.len);
        self.meets.start_on(&cascade.paths);
        self.reached.clear();
        self.reached_places.clear();
        self.arrival_count = 0;
        self.known.clear();
        self.blocked_arrivals.clear();
        self.event_queue.clear();
    }

    /// Works the event queue off.
    fn spread(
        &mut self,
        sampled: &Sampled,
        forest: &mut Forest,
        is_chosen: &dyn Fn(Place) -> bool,
    ) -> Result<(), Interrupted> {
        let Self { reached, reached_places, arrival_count, known, meets, event_queue, .. } = self;
        let rules = &sampled.rules;
        let has_deadline = rules.scenario.clock.is_some() || rules.scenario.deadline != NO_DEADLINE;
        while let Some((time, place, list)) = event_queue.pop() {
            sampled.block.spend(WORK_PER_EVENT + meets.take_work())?;
            let here = reached.at(place);
            if here.order == 0 {
                *arrival_count += 1;
                *here = Reached { order: *arrival_count, above: list, list: END, time };
                reached_places.push(place);
            } else if meets.is_overgrown() {
                continue;
            } else {
                let above = meets.intersect(here.above, list, forest);
                if std::mem::replace(&mut here.above, above) == above {
                    continue;
                }
            }
            if is_chosen(place) && rules.can_suspend(here.time) {
                continue;
            }
            let list = meets.link(Link { place, next: here.above, time: here.time }, here.order, forest);
            here.list = list;
            let arcs = sampled.subgraph.arcs_of(place, Outgoing);
            for arc in arcs {
                let time = time + arc.takes;
                let there = reached.get(arc.far_end);
                let is_settled = there.order != 0 && there.above == END;
                // After a lift, only a path that is sooner than the plan allowed can expose anybody.
                let is_news = known.get(arc.far_end).despite_plan.is_none_or(|usual| has_deadline && time < usual);
                if !is_settled && is_news && rules.is_savable(time) && sampled.subgraph.is_in_time(arc.far_end, time) {
                    event_queue.push(time, arc.far_end, list);
                }
            }
            sampled.block.spend(WORK_PER_ARC * arcs.len() as u64)?;
        }
        Ok(())
    }
}
