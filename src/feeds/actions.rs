//! Records the actions that were taken on a feed, and says what came of them.

use std::sync::Arc;

use counterseed_core::feed::{Action, Forest, author_of};
use counterseed_core::learn::{Restraint, Subject};
use counterseed_core::memory::Need;
use counterseed_import::{Message, excerpt, plain_link};
use sha2::{Digest, Sha256};

use super::{Current, ENTRY_BYTES, Feeds};
use crate::blocking::{BlockingTask, query};
use crate::contract::{ActionRequest, ActionView, Code, Failure, Moment, Page, RecordedAction};
use crate::limits::Limits;
use crate::memory::FeedRoom;
use crate::registry::Lease;
use crate::store::{UploadKey, fingerprint, new_id, now, to_json};

impl Feeds {
    /// Once this has returned, the action survives any crash.
    pub async fn record_action(
        self: &Arc<Self>,
        name: &str,
        request: ActionRequest,
        key: Option<String>,
        limits: &Limits,
    ) -> Result<ActionView, Failure> {
        let key =
            key.map(|key| UploadKey { key, fingerprint: fingerprint(Sha256::new_with_prefix(to_json(&request))) });
        loop {
            let feed = self.find(name).await?;
            if let Some(key) = &key
                && let Some(first) = self.store.database.action_with_key(&feed.record.id, key).await?
            {
                let view = move |_: &Lease| Ok(feed.with_outcomes(vec![first.clone()])?.remove(0));
                return self.tasks.run(BlockingTask::new("this action", Need::default()), view).await;
            }
            let (subject, restraint) = request.validated(now().into(), limits)?;
            if !self.registry.budget.share_for_feed().resize(ENTRY_BYTES, FeedRoom::ToRead) {
                return Err(self.full("this action"));
            }
            let looked_at = feed.clone();
            let asked = request.clone();
            let appraise = move |_: &Lease| {
                let action = looked_at.appraise(&asked, subject.clone(), restraint)?;
                Ok(looked_at.with_outcomes(vec![action])?.remove(0))
            };
            let view = self.tasks.run(BlockingTask::new("this action", feed.need_to_survey()), appraise).await?;
            let seen = feed.record.version.head;
            if self.store.database.record_action(&feed.record, seen, &view.action, key.as_ref()).await? {
                metrics::counter!("counterseed_feed_actions_total").increment(1);
                return Ok(view);
            }
        }
    }

    /// The latest that were recorded come first.
    pub async fn list_actions<T: Send + 'static>(
        self: &Arc<Self>,
        feed: Current,
        cursor: Option<String>,
        limit: usize,
        present: impl Fn(&Page<ActionView>, &Lease) -> T + Send + 'static,
    ) -> Result<T, Failure> {
        let store = self.store.clone();
        let list = move |lease: &Lease| {
            let actions = query(store.database.list_actions(&feed.record.id, cursor.as_deref(), limit + 1))?;
            let Page { items: actions, next_cursor } = Page::of_first(actions, limit, |action| &action.id);
            Ok(present(&Page { items: feed.with_outcomes(actions)?, next_cursor }, lease))
        };
        self.tasks.run(BlockingTask::new("this page", Need::up_to(2 * ENTRY_BYTES * limit as u64)), list).await
    }

    pub async fn delete_action(&self, name: &str, id: &str) -> Result<(), Failure> {
        let feed = self.record(name).await?;
        let was_there = self.store.even_if_full(|| self.store.database.delete_action(&feed.id, id)).await?;
        self.store.database.empty_log().await;
        let detail = || format!("the feed has no action with the id {}; it may have been taken back", excerpt(id));
        if was_there { Ok(()) } else { Err(Code::ActionNotFound.because(detail())) }
    }
}

impl Current {
    fn appraise(
        &self,
        request: &ActionRequest,
        subject: Subject<String>,
        restraint: Restraint,
    ) -> Result<RecordedAction, Failure> {
        self.look_at_copy(|copy, view| {
            let author = subject.item().and_then(|item| author_of(item));
            for (field, account) in [("account", subject.account().map(String::as_str)), ("item", author)] {
                if account.is_some_and(|account| copy.has_erased(&self.record, account)) {
                    return Err(Failure::field(field, "names an account that was erased from this feed"));
                }
            }
            let forest = view.feed.forest();
            let subject = subject.map(|item| label_of_item(forest, item), String::clone);
            let warnings = unknown_names(forest, &subject);
            let (Action { subject, shares, .. }, expected) = view.appraise(subject, restraint);
            Ok(RecordedAction {
                id: new_id(),
                target: request.target,
                item: subject.item().cloned(),
                account: subject.account().cloned(),
                time: request.time.unwrap_or(Moment::of_nanoseconds(restraint.time)),
                until: request.until,
                strength: restraint.strength,
                note: request.note.clone(),
                created_at: now(),
                shares,
                expected: expected.into(),
                warnings,
            })
        })?
    }

    fn with_outcomes(&self, recorded: Vec<RecordedAction>) -> Result<Vec<ActionView>, Failure> {
        let actions = recorded.iter().map(RecordedAction::action).collect::<Result<Vec<_>, _>>()?;
        let spans = Vec::from_iter(actions.iter().map(|action| (&action.subject, action.restraint.first_day())));
        let came = self.look(|view| view.feed.forest().came(&spans))?;
        Ok(recorded.into_iter().zip(came).map(|(action, came)| ActionView { action, came }).collect())
    }
}

/// A link may be given with the tracking parameters that the feed drops from its shares.
pub(super) fn label_of_item(forest: &Forest, item: &str) -> String {
    if forest.knows_item(item) { item.into() } else { plain_link(item).into() }
}

/// Shares may come late, so these are no errors.
fn unknown_names(forest: &Forest, subject: &Subject<String>) -> Vec<Message> {
    let item = subject.item().filter(|item| !forest.knows_item(item)).map(|_| "item");
    let account = subject.account().filter(|account| !forest.knows_account(account)).map(|_| "account");
    let warning =
        |field| format!("the feed had no share with this `{field}` yet; the action applies to any that come").into();
    item.into_iter().chain(account).map(warning).collect()
}
