//! What suspending one more node, or one fewer, would change in a cascade: exactly, with or without a deadline.
//!
//! Let D(v, t) be the nodes that lie on *every* path of at most t arcs from the rumour to v. Suspending u saves v
//! just when u is in D(v, deadline). D(v, t) is v together with the intersection of D(u, t − 1) over v's senders,
//! so it is computed step by step along with the spread. With no deadline it settles on v's dominators; with one,
//! it also holds the nodes whose loss only leaves paths that are too long, which a dominator tree misses. Each set
//! lies along v's first path, so it is a list in falling order of arrival.
//!
//! A node that the plan leaves to the rumour gets its D as a set. Then each suspension is lifted alone, and a node
//! that this exposes gets the D of that spread: the lifted node, and those that could stand in for it. Any other
//! node lies behind two suspensions or more, and gets its shortest path. That shows what removing both would cost.
//!
//! Under a weak correction, every node that it gets to in time counts as suspended. The sets are then only a guide.

use std::ops::Range;

use super::cascade::Cascade;
use crate::engine::question::{NO_DEADLINE, Scenario};
use crate::engine::worlds::forest::{END, Forest, Link};
use crate::engine::worlds::meets::Meets;
use crate::graph::Node;

const UNREACHED: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct StepVisit {
    /// D(v) without v.
    above: u32,
    /// D(v).
    head: u32,
    /// The position in the order of arrival.
    order: u32,
    step: u32,
    changed_at: u32,
}

const UNVISITED: StepVisit = StepVisit { above: UNREACHED, head: END, order: 0, step: 0, changed_at: 0 };

#[derive(Default)]
pub struct Dominators {
    visits: Vec<StepVisit>,
    is_suspended: Vec<bool>,
    has_set: Vec<bool>,
    /// For each place, the list of its shortest path, once that is needed.
    paths: Vec<u32>,
    /// For each place, the step at which the rumour gets there with the whole plan in force.
    steps: Vec<u32>,
    /// The places that the present spread has reached, and the suspended ones that the first has.
    reached: Vec<u32>,
    blocked_arrivals: Vec<(u32, StepVisit)>,
    meets: Meets,
    arrivals: u32,
    front: Vec<u32>,
    changed: Vec<u32>,
    unlinked: Vec<u32>,
}

impl Dominators {
    /// Fills the forest with the sets, each weighing `stands_for` times its node's value. Returns what the plan saves.
    pub fn find(
        &mut self,
        scenario: &Scenario,
        cascade: &Cascade,
        is_chosen: impl Fn(Node) -> bool,
        stands_for: f64,
        forest: &mut Forest,
    ) -> f64 {
        let places = 0..cascade.nodes.len() as u32;
        self.meets.clear(forest);
        self.arrivals = 0;
        self.visits.clear();
        self.visits.resize(places.len(), UNVISITED);
        self.steps.clear();
        self.steps.resize(places.len(), UNREACHED);
        self.is_suspended.clear();
        self.is_suspended.extend(places.clone().map(|place| cascade.savable(place).is_some_and(&is_chosen)));
        let weight = |place: u32| cascade.values[place as usize] * stands_for;

        for place in 0..cascade.seed_count as u32 {
            self.arrive(place, 0, END);
            self.steps[place as usize] = 0;
        }
        self.spread::<true>(cascade, 0..scenario.deadline, forest);
        let mut blocked_arrivals = std::mem::take(&mut self.blocked_arrivals);
        for place in self.reached.drain(..) {
            let visit = std::mem::replace(&mut self.visits[place as usize], UNVISITED);
            if self.is_suspended[place as usize] {
                self.steps[place as usize] = UNREACHED;
                blocked_arrivals.push((place, visit));
            } else if weight(place) > 0.0 {
                forest.sets.push((visit.head, weight(place)));
            }
        }
        let spared = places.filter(|&place| self.steps[place as usize] == UNREACHED);
        let saved = spared.fold(0.0, |sum, place| sum + weight(place));

        for (place, StepVisit { step, above, .. }) in blocked_arrivals.drain(..) {
            if self.is_overgrown() {
                break;
            }
            self.is_suspended[place as usize] = false;
            self.arrive(place, step, above);
            self.spread::<false>(cascade, step..scenario.deadline, forest);
            self.is_suspended[place as usize] = true;
            for place in self.reached.drain(..) {
                let visit = std::mem::replace(&mut self.visits[place as usize], UNVISITED);
                if self.steps[place as usize] == UNREACHED && weight(place) > 0.0 {
                    forest.sets.push((visit.head, weight(place)));
                }
            }
        }
        self.blocked_arrivals = blocked_arrivals;
        self.add_shortest_paths(cascade, weight, forest);
        saved
    }

    fn add_shortest_paths(&mut self, cascade: &Cascade, weight: impl Fn(u32) -> f64, forest: &mut Forest) {
        let Self { has_set, paths, unlinked, .. } = self;
        has_set.clear();
        has_set.resize(cascade.nodes.len(), false);
        forest.sets.iter().for_each(|&(list, _)| has_set[forest.links[list as usize].place as usize] = true);
        paths.clear();
        paths.resize(cascade.nodes.len(), END);
        for end in (0..cascade.nodes.len() as u32).filter(|&place| !has_set[place as usize] && weight(place) > 0.0) {
            let way_back = std::iter::successors(Some(end), |&place| cascade.first_sender(place));
            unlinked.clear();
            unlinked.extend(way_back.take_while(|&place| paths[place as usize] == END));
            for &place in unlinked.iter().rev() {
                let before = cascade.first_sender(place).map(|sender| paths[sender as usize]);
                let step = before.map_or(0, |before| forest.links[before as usize].step + 1);
                paths[place as usize] = forest.link(place, step, before.unwrap_or(END));
            }
            forest.sets.push((paths[end as usize], weight(end)));
        }
    }

    #[inline]
    fn arrive(&mut self, place: u32, step: u32, above: u32) {
        self.arrivals += 1;
        self.visits[place as usize] = StepVisit { above, head: END, order: self.arrivals, step, changed_at: step };
        self.reached.push(place);
        self.changed.push(place);
    }

    /// Spreads on from the places that have just changed, with the whole plan in force or with one node lifted.
    fn spread<const IS_WHOLE: bool>(&mut self, cascade: &Cascade, steps: Range<u32>, forest: &mut Forest) {
        let has_deadline = steps.end != NO_DEADLINE;
        self.move_heads(forest);
        for step in steps.map(|before| before + 1) {
            if self.front.is_empty() {
                break;
            }
            for index in 0..self.front.len() {
                let list = self.visits[self.front[index] as usize].head;
                for &place in cascade.arcs_of(self.front[index]) {
                    let visit = self.visits[place as usize];
                    let usual_step = self.steps[place as usize];
                    // After a lift, only a path that is sooner than the plan allowed can expose anybody.
                    let is_news = if has_deadline { step < usual_step } else { usual_step == UNREACHED };
                    let is_open =
                        || is_news && !self.is_suspended[place as usize] && place as usize >= cascade.seed_count;
                    if !IS_WHOLE && !is_open() {
                        continue;
                    }
                    if visit.above == UNREACHED {
                        self.arrive(place, step, list);
                        if IS_WHOLE {
                            self.steps[place as usize] = step;
                        }
                    } else if visit.above != END && !self.is_overgrown() {
                        let above = self.meets.intersect(visit.above, list, forest);
                        if above != visit.above {
                            if visit.changed_at != step {
                                self.changed.push(place);
                            }
                            self.visits[place as usize] = StepVisit { above, changed_at: step, ..visit };
                        }
                    }
                }
            }
            self.move_heads(forest);
        }
    }

    /// Makes the changed places the front. Heads move only between steps, so that a list travels one arc a step.
    fn move_heads(&mut self, forest: &mut Forest) {
        self.front.clear();
        for place in self.changed.drain(..).filter(|&place| !self.is_suspended[place as usize]) {
            let visit = &mut self.visits[place as usize];
            visit.head = self.meets.link(Link { place, step: visit.step, next: visit.above }, visit.order, forest);
            self.front.push(place);
        }
    }

    fn is_overgrown(&self) -> bool {
        self.meets.is_overgrown(self.visits.len())
    }
}
