//! One item of a feed, as a question for the engine.

use foldhash::HashMap;

use super::forecaster::Pace;
use super::forest::{Basis, Slot};
use super::queue::View;
use super::survey::USUAL_RESHARES;
use crate::graph::{AccountRates, Adjacency, Calibrations, Graph, Labels, Learnt, Prior, Role};
use crate::learn::{Origin, RECENCY, Sharer, is_account, seconds};

impl View<'_> {
    /// Those with a name who had shared an item by `now`, in the order of time, each with its time. Their nodes are
    /// those of the forest's [accounts](super::Forest::accounts).
    pub fn sharers(&self, item: &str, now: i64) -> Vec<(Sharer, Option<i64>)> {
        let forest = &self.feed.forest;
        let slots = forest.items.find(item).into_iter().flat_map(|item| forest.slots_of_item(item));
        let mut times = HashMap::<Slot, i64>::default();
        for slot in slots.filter(|&slot| forest.entry(slot).basis >= Basis::Dated && forest.entry(slot).time <= now) {
            let entry = forest.entry(slot);
            times.insert(slot, entry.time);
            // A parent that has no time yet had the item when it was first reshared.
            if let Some(parent) = forest.parent_of(entry).filter(|it| it.basis < Basis::Dated || it.time > now) {
                let time = times.entry(entry.parent).or_insert(parent.time);
                *time = entry.time.min(*time);
            }
        }
        let label = |slot: Slot| forest.accounts.get(forest.entry(slot).account);
        let is_real = |slot: Slot| {
            is_account(forest.entry(slot).account) && !self.model.stand_ins.iter().any(|it| it == label(slot))
        };
        let mut shares = Vec::from_iter(times.into_iter().filter(|&(slot, _)| is_real(slot)));
        shares.sort_unstable_by_key(|&(slot, time)| (time, label(slot)));
        let positions: HashMap<Slot, usize> = shares.iter().map(|&(slot, _)| slot).zip(0..).collect();
        let sharer = |&(slot, time): &(Slot, i64)| {
            let entry = forest.entry(slot);
            let origin = match positions.get(&entry.parent) {
                _ if !forest.has_parents => Origin::Unknown,
                Some(&parent) => Origin::Sharer(parent),
                None if forest.role(entry) == Role::Post => Origin::Itself,
                None => Origin::Elsewhere,
            };
            (Sharer { node: entry.account, age: Some(seconds(time, now)), origin, was_open: 1.0 }, Some(time))
        };
        shares.iter().map(sharer).collect()
    }

    /// What stands in for a graph until one has been learnt. It has no nodes, so everybody is a newcomer.
    pub fn assumed_graph(&self) -> Graph {
        let Pace { hop_time, bot_seconds, shapes, onward, .. } = Pace::default();
        let learnt = Learnt {
            hop_time,
            bot_seconds,
            rates_by_account: Vec::new(),
            newcomer: AccountRates { outside: USUAL_RESHARES.map(|rate| rate as f32), post_scale: 1.0, posting: 0.2 },
            priors: shapes.map(|shape| Prior { shape, recency: RECENCY }),
            onward,
            knows_senders: self.knows_senders(),
            calibrations: Calibrations { with_parents: None, without_parents: Some(Default::default()) },
            fit: None,
        };
        Graph::new(Labels::default(), Adjacency::with_capacity(0)).with_learnt(learnt)
    }
}
