//! The nodes of a subgraph that could each stop one path of the rumour.

use std::collections::BinaryHeap;

use super::rules::Rules;
use super::subgraph::{PathNode, Subgraph};
use crate::graph::Node;

#[derive(Default)]
pub struct PathSets {
    is_taken: Vec<bool>,
    /// Places by how long after its start the correction could still be there, the longest first.
    slackest: BinaryHeap<(u64, u32)>,
}

impl PathSets {
    /// Replaces `members` by the set of a `path`. In an even contest the path must be the live path.
    #[inline]
    pub fn find(&mut self, rules: &Rules, subgraph: &Subgraph, path: &[PathNode], members: &mut Vec<Node>) {
        members.clear();
        if rules.scenario.is_suspension() {
            for (at, stop) in path.iter().enumerate() {
                let place = &subgraph.places[stop.place as usize];
                let next = path.get(at + 1).unwrap_or(stop);
                members.extend(rules.can_stop(place.is_source, stop.time, next.time).then_some(place.node));
            }
        } else if rules.scenario.is_even_contest() {
            let rr_set = subgraph.places.iter().filter(|place| rules.start + place.to_end < subgraph.horizon);
            members.extend(rr_set.filter(|place| !place.is_source).map(|place| place.node));
        } else {
            self.find_blockers(rules, subgraph, path, members);
        }
    }

    /// Searches back from every stop over the correction's arcs. It can pass a stop only before the rumour does.
    #[inline]
    fn find_blockers(&mut self, rules: &Rules, subgraph: &Subgraph, path: &[PathNode], members: &mut Vec<Node>) {
        let Self { is_taken, slackest } = self;
        is_taken.clear();
        is_taken.resize(subgraph.places.len(), false);
        let mut stops = path[1..].iter().rev().filter(|stop| stop.time > rules.start).peekable();
        path.iter().for_each(|stop| is_taken[stop.place as usize] = true);
        loop {
            let is_due =
                |stop: &&PathNode| slackest.peek().is_none_or(|top| top.0 <= (stop.time - rules.start).to_bits());
            let (slack, place) = match stops.next_if(is_due) {
                Some(stop) => (stop.time - rules.start, stop.place),
                None => match slackest.pop() {
                    Some((_, place)) if std::mem::replace(&mut is_taken[place as usize], true) => continue,
                    Some((bits, place)) => (f64::from_bits(bits), place),
                    None => return,
                },
            };
            members.push(subgraph.places[place as usize].node);
            let is_open = |from: u32| !is_taken[from as usize];
            let arcs =
                subgraph.arcs_into(place).iter().filter(|arc| arc.is_shared && arc.takes < slack && is_open(arc.from));
            slackest.extend(arcs.map(|arc| ((slack - arc.takes).to_bits(), arc.from)));
        }
    }
}
