//! When a feed learns again, and the model that it answers with meanwhile.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use counterseed_core::feed::{FeedModel, Forecaster};
use counterseed_core::memory::Need;
use counterseed_import::{Message, need_to_learn};

use super::Feeds;
use super::copy::{OpenFeed, Summary};
use crate::blocking::{on_blocking_thread, query};
use crate::contract::{Code, Failure, LearntView, Moment};
use crate::memory::{Budget, FeedRoom, Purpose, Share};
use crate::store::{FeedRecord, FeedVersion, StoredModel};

/// After a small change, a feed waits this many times as long as its last learning took, within these bounds. So
/// learning takes a small part of one core, and begins within ten minutes.
const PATIENCE: u32 = 20;
const SHORTEST_WAIT: Duration = Duration::from_secs(1);
const LONGEST_WAIT: Duration = Duration::from_secs(9 * 60);

const PAUSE_AFTER_FAILURE: Duration = Duration::from_secs(30);

#[derive(Default)]
pub struct Model {
    pub of_feed: FeedModel,
    /// A model that was stored has this, although it has no graph.
    pub learnt: Option<LearntView>,
    /// The id of the follow graph that it was learnt with.
    follows: Option<String>,
}

pub struct Learning(Mutex<State>);

struct State {
    model: Arc<Model>,
    memory: Share,
    /// Of the copy that the model was learnt from.
    version: Option<FeedVersion>,
    took: Duration,
    /// When the copy was first seen to differ from that.
    changed_at: Option<Instant>,
    is_running: bool,
    /// Why the last try failed, and when.
    failure: Option<(Failure, Instant)>,
}

impl Learning {
    pub fn new(budget: &Arc<Budget>) -> Self {
        let model = Arc::<Model>::default();
        let mut memory = budget.share_for_feed();
        memory.resize(model.of_feed.bytes() as u64, FeedRoom::Any);
        let took = Duration::ZERO;
        Self(State { model, memory, version: None, took, changed_at: None, is_running: false, failure: None }.into())
    }

    /// One that was learnt with another follow graph is as good as none.
    pub fn model(&self, feed: &FeedRecord) -> Arc<Model> {
        Some(self.state().model.clone()).filter(|model| model.follows == feed.follows).unwrap_or_default()
    }

    /// It serves until the first is learnt.
    pub fn start_with(&self, stored: StoredModel) {
        let StoredModel { forecaster, shares, stand_ins, nobody_follows, learnt, follows } = stored;
        let mut state = self.state();
        if let Some(forecaster) = Forecaster::from_numbers(&forecaster).filter(|_| state.version.is_none()) {
            let of_feed = FeedModel { forecaster, graph: None, shares, stand_ins, nobody_follows };
            state.model = Arc::new(Model { of_feed, learnt, follows });
        }
    }

    /// Whether it is learning, and has no graph meanwhile.
    pub fn is_first(&self, feed: &FeedRecord) -> bool {
        let is_running = self.state().is_running;
        is_running && self.model(feed).of_feed.graph.is_none()
    }

    pub fn obstacle(&self) -> Option<Message> {
        self.state().failure.as_ref().map(|(failure, _)| format!("The feed has stopped learning: {failure}.").into())
    }

    /// If it returns true, the caller is to learn.
    fn start_if_due(&self, Summary { version, shares, .. }: Summary) -> bool {
        let mut state = self.state();
        let Some(version) = version.filter(|&version| {
            !state.is_running && (state.version, state.model.of_feed.shares) != (Some(version), shares)
        }) else {
            return false;
        };
        let waited = state.changed_at.get_or_insert_with(Instant::now).elapsed();
        // Shares were erased or have left, or the follow graph is another.
        let is_outdated = state.version.is_none_or(|learnt| learnt.generation != version.generation);
        let is_due = is_outdated
            || state.model.of_feed.is_outgrown_by(shares)
            || waited >= (PATIENCE * state.took).clamp(SHORTEST_WAIT, LONGEST_WAIT);
        state.is_running = is_due && state.failure.as_ref().is_none_or(|(_, at)| at.elapsed() >= PAUSE_AFTER_FAILURE);
        state.is_running
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Feeds {
    /// It returns at once.
    pub(super) fn learn_if_due(self: &Arc<Self>, open: &Arc<OpenFeed>) {
        if !open.learning.start_if_due(open.summary()) {
            return;
        }
        let feeds = self.clone();
        let open = open.clone();
        tokio::spawn(async move {
            let outcome = feeds.learn(&open).await;
            let mut state = open.learning.state();
            state.is_running = false;
            // A copy that is being read again is learnt from once it is whole.
            state.failure =
                outcome.err().filter(|failure| !failure.may_pass()).map(|failure| (failure, Instant::now()));
            state.failure.iter().for_each(|(failure, _)| tracing::warn!("a feed cannot learn: {failure}"));
            drop(state);
            feeds.learn_if_due(&open);
        });
    }

    async fn learn(&self, open: &Arc<OpenFeed>) -> Result<(), Failure> {
        let _turn = self.learning_turns.acquire().await;
        let measured = open.clone();
        let need = on_blocking_thread(move || need_of(&measured)).await??;
        let budget = &self.registry.budget;
        let too_large = |bytes| Code::OverLimit.because(budget.too_small_for("learning from it", bytes));
        self.registry.room_beside(None, need).map_err(too_large)?;
        let memory = self.registry.lease(Purpose::Job, None, need.likely).await.memory.unstoppable();
        let open = open.clone();
        let store = self.store.clone();
        on_blocking_thread(move || {
            let _memory = memory;
            let started = Instant::now();
            let copy = open.read()?;
            let version = copy.version;
            let follows = copy.follows.clone();
            let snapshot = copy.feed.snapshot(&copy.actions);
            drop(copy);
            yield_to_requests();
            let of_feed = snapshot.learn(Moment::now().nanoseconds());
            let took = started.elapsed();
            metrics::histogram!("counterseed_feed_learning_seconds").record(took);
            tracing::debug!(feed_id = open.id, shares = of_feed.shares, seconds = took.as_secs_f64(), "feed learnt");
            let learnt = of_feed.graph.as_ref().and_then(|graph| graph.learnt()).map(LearntView::of);
            let stored = StoredModel {
                forecaster: of_feed.forecaster.numbers(),
                shares: of_feed.shares,
                stand_ins: of_feed.stand_ins.clone(),
                nobody_follows: of_feed.nobody_follows,
                learnt: learnt.clone(),
                follows: follows.clone(),
            };
            // Without it, the next start merely answers with an older one at first.
            query(store.database.store_model(&open.id, version.unwrap_or_default().head, &stored)).ok();

            let mut state = open.learning.state();
            state.memory.resize(of_feed.bytes() as u64, FeedRoom::Any);
            state.version = version;
            state.took = took;
            // Whatever the model lacks came after the snapshot.
            state.changed_at = (open.summary().version != version).then_some(started);
            let _freed_outside_the_lock =
                std::mem::replace(&mut state.model, Arc::new(Model { of_feed, learnt, follows }));
            drop(state);
            Ok(())
        })
        .await?
    }
}

/// A snapshot, a log made of that, and what is learnt from it.
fn need_of(open: &OpenFeed) -> Result<Need, Failure> {
    let copy = open.read()?;
    let forest = copy.feed.forest();
    let follows = copy.feed.follows().map(|graph| &**graph);
    Ok(Need::exactly(forest.bytes() as u64) + need_to_learn(forest.shares() as usize, forest.accounts(), follows))
}

/// On Linux a priority is that of one thread, and of those that it starts.
fn yield_to_requests() {
    #[cfg(target_os = "linux")]
    rustix::process::nice(5).ok();
}
