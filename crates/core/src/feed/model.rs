//! Learns from a feed: the graph that plans are made on, as from any log, and the queue's forecaster.

use std::sync::Arc;

use super::actions::Action;
use super::forecaster::{Forecaster, Pace};
use super::forest::{Basis, Entry, Forest};
use super::intake::Feed;
use super::training::train;
use crate::graph::{Graph, Node};
use crate::learn::{FitError, Log, NOBODY, ORIGINAL, Restraint, Share, Tidied, learn};

/// A feed as it was at one moment.
pub struct Snapshot {
    forest: Forest,
    actions: Vec<Action>,
    follows: Option<Arc<Graph>>,
}

/// The default has learnt nothing.
#[derive(Default)]
pub struct FeedModel {
    pub forecaster: Forecaster,
    /// `None` if there was no reshare to learn from.
    pub graph: Option<Graph>,
    /// How many shares the feed had.
    pub shares: u64,
    /// The accounts that a collector seems to have made up.
    pub stand_ins: Vec<String>,
    /// No reshare was by a follower of an earlier sharer, so the follow graph was of no use.
    pub nobody_follows: bool,
}

impl Feed {
    pub fn snapshot(&self, actions: &[Action]) -> Snapshot {
        Snapshot { forest: self.forest.clone(), actions: actions.into(), follows: self.follows().cloned() }
    }
}

impl Snapshot {
    /// Shares that are dated after `now` are not learnt from.
    pub fn learn(self, now: i64) -> FeedModel {
        let Self { forest, actions, follows } = self;
        let shares = forest.shares();
        let (log, mut tidied) = log_of(&forest);
        let (mut log, found) = log.without_stand_ins(&mut tidied);
        let Some(end) = log.complete_until(now) else { return FeedModel { shares, ..FeedModel::default() } };
        log.restraints = forest.restraints(&actions, Restraint::NEVER);
        let period = log.whole().until(end);
        let fitted = learn(&period, follows.as_deref());
        let nobody_follows = matches!(fitted, Err(FitError::NobodyFollows));
        let graph = if nobody_follows { learn(&period, None) } else { fitted }.ok().map(|fitted| fitted.graph);
        drop(log);
        let pace = graph.as_ref().and_then(Graph::learnt).map(Pace::of).unwrap_or_default();
        FeedModel {
            forecaster: train(&forest, &actions, pace, end),
            graph,
            shares,
            stand_ins: found.root.into_iter().chain(found.parents).collect(),
            nobody_follows,
        }
    }
}

impl FeedModel {
    /// Whether a feed of so many shares should learn again at once, since it has over a tenth more.
    pub fn is_outgrown_by(&self, shares: u64) -> bool {
        10 * shares >= 11 * self.shares && shares > self.shares
    }

    pub fn bytes(&self) -> usize {
        /// Mostly the table of the hop time.
        const FORECASTER_BYTES: usize = 128 << 10;
        FORECASTER_BYTES + self.graph.as_ref().map_or(0, Graph::bytes)
    }
}

impl Forest {
    /// As a log has it. Once some rows name their parents, a log takes all others for posts. So those then get the
    /// parents that they were credited to.
    pub(super) fn share(&self, entry: &Entry) -> Share {
        let parent = match self.parent_of(entry).filter(|_| self.has_parents) {
            Some(parent) => parent.account,
            None if entry.named_parent == NOBODY => NOBODY,
            None => ORIGINAL,
        };
        Share { time: entry.time, account: entry.account, parent }
    }
}

fn log_of(forest: &Forest) -> (Log, Tidied) {
    let dated = forest.entries.iter().filter(|entry| entry.basis >= Basis::Dated);
    let (items, shares): (Vec<Node>, _) = dated.map(|entry| (entry.item, forest.share(entry))).unzip();
    Log::new(forest.accounts.clone(), forest.items.clone(), items, shares)
}
