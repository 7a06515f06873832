//! What moderators have done: as they report it, as a feed keeps it, and as a job is told of it.

use chrono::{DateTime, Utc};
use counterseed_core::feed::{Action, Target};
use counterseed_core::learn::{Restraint, Subject};
use counterseed_import::Message;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::validate::require;
use super::{Failure, Id, Moment, Prevents, TargetName};
use crate::limits::{Exceeded, Limits};

const LONGEST_NOTE: usize = 2000;

/// One action that was taken. Recording it does nothing on any platform.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[schema(examples(json!({"target": "post", "item": "flood-photo", "account": "n1", "note": "removed"})))]
pub struct ActionRequest {
    /// What was acted on. Default: `post`.
    #[serde(default)]
    pub target: TargetName,
    /// The item. It is required for a post or an item, and refused for an account.
    pub item: Option<Id>,
    /// The account. It is required for a post or an account, and refused for an item.
    pub account: Option<Id>,
    /// When it took effect. Default: now.
    pub time: Option<Moment>,
    /// When it ends, which must be after `time`. Default: never.
    pub until: Option<Moment>,
    /// The part of the shares that it stops: 1 for a removal, less for a label or a limit, and 0 for "looked at, and
    /// left". Default: 1.
    #[schema(minimum = 0, maximum = 1)]
    pub strength: Option<f64>,
    /// Your own text, such as the reason or a ticket's number.
    #[schema(max_length = 2000)]
    pub note: Option<String>,
}

/// An action as its feed keeps it.
// It is stored as this JSON, so fields may only be added, with defaults.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct RecordedAction {
    /// The id by which it can be taken back.
    pub id: String,
    /// What was acted on.
    pub target: TargetName,
    /// The item. It is left out for an account.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub item: Option<String>,
    /// The account. It is left out for an item.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub account: Option<String>,
    /// When it took effect.
    pub time: Moment,
    /// When it ends. It is null if it never does.
    pub until: Option<Moment>,
    /// The part of the shares that it stops, from 0 to 1.
    pub strength: f64,
    /// The text that was sent with it.
    pub note: Option<String>,
    /// When it was recorded.
    pub created_at: DateTime<Utc>,
    /// How many shares had come through its target by its `time`, counted as in a queue's `shares`.
    pub shares: u64,
    /// What it was forecast to prevent in its first 24 hours, or up to `until` if that is sooner.
    pub expected: Prevents,
    /// What was odd about it when it was recorded.
    #[schema(value_type = Vec<String>)]
    pub warnings: Vec<Message>,
}

/// A recorded action, with what has come of it.
#[derive(Debug, Serialize, ToSchema)]
#[schema(as = FeedAction)]
pub struct ActionView {
    #[serde(flatten)]
    pub action: RecordedAction,
    /// How many shares did come through its target in the time that `expected` is for, with those that came from them.
    pub came: u64,
}

/// An action that was already taken against a job's rumour.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct ActionTaken {
    /// What was acted on. The item is always the job's own rumour.
    pub target: TargetName,
    /// The account. It is required for a post or an account, and refused for an item.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub account: Option<Id>,
    /// When it took effect.
    pub time: Moment,
    /// When it ends. Default: never.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub until: Option<Moment>,
    /// The part of the shares that it stops: 1 for a removal, and less for a label or a limit.
    #[schema(minimum = 0, maximum = 1)]
    pub strength: f64,
}

impl ActionRequest {
    /// With the defaults filled in.
    pub fn validated(&self, now: Moment, limits: &Limits) -> Result<(Subject<String>, Restraint), Failure> {
        let is_short = |note: &String| note.chars().count() <= LONGEST_NOTE;
        require(self.note.as_ref().is_none_or(is_short), "note", "must have at most 2000 characters")?;
        for (field, name) in [("item", &self.item), ("account", &self.account)] {
            let Some(Id(name)) = name else { continue };
            require(!name.is_empty(), field, "is empty")?;
            if name.len() as u64 > limits.max_label_bytes {
                let what = format!("`{field}`: its length in bytes");
                return Err(Failure::over_limit(Exceeded::new(what, limits.max_label_bytes, "--max-label-bytes")));
            }
        }
        let [item, account] = [&self.item, &self.account].map(|name| name.as_ref().map(|name| name.0.clone()));
        let restraint = restraint(self.time.unwrap_or(now), self.until, self.strength.unwrap_or(1.0))?;
        Ok((subject(self.target, item, account)?, restraint))
    }
}

impl RecordedAction {
    pub fn action(&self) -> Result<Action, Failure> {
        Ok(Action {
            subject: subject(self.target, self.item.clone(), self.account.clone())?,
            restraint: restraint(self.time, self.until, self.strength)?,
            shares: self.shares,
        })
    }
}

impl ActionTaken {
    pub fn of(Action { subject, restraint, .. }: &Action) -> Self {
        Self {
            target: Target::of(subject).into(),
            account: subject.account().cloned().map(Id),
            time: Moment::of_nanoseconds(restraint.time),
            until: (restraint.until != Restraint::NEVER).then(|| Moment::of_nanoseconds(restraint.until)),
            strength: restraint.strength,
        }
    }

    /// The job's rumour is its item, which has no name here.
    pub fn validated(&self) -> Result<(Subject<&str>, Restraint), Failure> {
        let item = (self.target != TargetName::Account).then_some("");
        let subject = subject(self.target, item, self.account.as_ref().map(|account| &account.0[..]))?;
        Ok((subject, restraint(self.time, self.until, self.strength)?))
    }
}

fn subject<Name>(target: TargetName, item: Option<Name>, account: Option<Name>) -> Result<Subject<Name>, Failure> {
    let (field, problem) = match (target, item, account) {
        (TargetName::Post, Some(item), Some(account)) => return Ok(Subject::Post { item, account }),
        (TargetName::Account, None, Some(account)) => return Ok(Subject::Account(account)),
        (TargetName::Item, Some(item), None) => return Ok(Subject::Item(item)),
        (TargetName::Post, None, _) => ("item", "is required for a post; `target: account` acts on a whole account"),
        (TargetName::Post, ..) => ("account", "is required for a post; `target: item` acts on a whole item"),
        (TargetName::Account, _, None) => ("account", "is required with `target: account`"),
        (TargetName::Item, None, _) => ("item", "is required with `target: item`"),
        (TargetName::Account, ..) => ("item", "does not go with `target: account`; `target: post` names both"),
        (TargetName::Item, ..) => ("account", "does not go with `target: item`; `target: post` names both"),
    };
    Err(Failure::field(field, problem))
}

fn restraint(time: Moment, until: Option<Moment>, strength: f64) -> Result<Restraint, Failure> {
    require((0.0..=1.0).contains(&strength), "strength", "must be from 0 to 1")?;
    require(until.is_none_or(|until| until > time), "until", "must be after `time`, which is now unless it is given")?;
    Ok(Restraint {
        time: time.within_range("time")?,
        until: until.map_or(Restraint::NEVER, Moment::nanoseconds),
        // JSON can spell a negative zero.
        strength: strength.abs(),
    })
}
