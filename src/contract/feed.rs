//! Feeds and their queues, as clients see them.

use chrono::{DateTime, Utc};
use clap::ValueEnum;
use counterseed_core::feed::{self, QueueEntry, QueueQuestion, Target};
use counterseed_import::Message;
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};

use super::validate::require;
use super::{Failure, FitView, HopTimeRequest, Likely, Moment};

const DAY: u64 = 86_400;
const USUAL_RETENTION: u64 = 30 * DAY;
const LONGEST_TIME: u64 = 100 * 365 * DAY;
const LONGEST_QUEUE: usize = 1000;

/// A feed's settings. One that is left out takes its default, even if the feed had another value before.
#[derive(Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[schema(examples(json!({})))]
pub struct FeedSettings {
    /// How many seconds a share is kept, counted from its arrival. Default: 2592000, which is 30 days.
    #[schema(minimum = 1)]
    retention_seconds: Option<u64>,
    /// The id or name of a graph that says who can see whom. Where an item's shares name no parents, each is credited
    /// to the latest earlier sharer that its account follows. Default: none.
    pub follows: Option<String>,
}

/// A share log that keeps growing, and what has been learnt from it.
#[derive(Debug, Default, Serialize, ToSchema)]
#[schema(as = Feed)]
pub struct FeedView {
    /// The name in its path.
    pub name: String,
    /// When it was made.
    pub created_at: DateTime<Utc>,
    /// How many seconds a share is kept, counted from its arrival.
    pub retention_seconds: u64,
    /// The id of its follow graph. It is null if it has none.
    pub follows: Option<String>,
    /// How many shares it holds: one for each account and item. A parent that has no row of its own is not counted.
    pub shares: u64,
    /// How many items were shared.
    pub items: u64,
    /// How many accounts have shared, or are named as a parent.
    pub accounts: u64,
    /// The time of the latest share that is not dated in the future. It is null if there is none.
    pub latest_share_at: Option<Moment>,
    /// How many shares are dated in the future. Many of them suggest a wrong time zone.
    pub future_shares: u64,
    /// Whether parents or a follow graph show who passes an item on. If not, only the queue of items works, and no plan
    /// can be made.
    pub knows_senders: bool,
    /// How many shares its model was learnt from.
    pub learnt_shares: u64,
    /// How long a reshare takes. It is null until a reshare has been learnt from.
    pub hop_time: Option<HopTimeRequest>,
    /// How well its model forecasts. It is null while the feed has too few items to test that on.
    pub fit: Option<FitView>,
    /// What its operator should know.
    #[schema(value_type = Vec<String>)]
    pub warnings: Vec<Message>,
}

/// What became of a batch. All of it is stored.
#[derive(Debug, Serialize, ToSchema)]
pub struct Intake {
    /// How many of its shares the feed did not have.
    pub added: u64,
    /// How many rows repeated a share. Of an account's shares of an item, the earliest counts.
    pub repeated: u64,
    /// What was assumed or skipped in reading it.
    #[schema(value_type = Vec<String>)]
    pub warnings: Vec<Message>,
}

/// What an action is on. Acting on a `post` stops further reshares of one share. On an `account`, it stops its own
/// shares and all reshares of them, in every item. On an `item`, it stops every further share, new posts too.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema, ValueEnum)]
#[serde(rename_all = "snake_case")]
#[schema(as = Target)]
pub enum TargetName {
    /// One share: acting on it stops its further reshares
    #[default]
    Post,
    /// An account: acting on it stops its own shares and all reshares of them, in every item
    Account,
    /// An item: acting on it stops every further share, new posts too
    Item,
}

#[derive(Debug, Default, Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub struct QueueRequest {
    /// Whether to rank posts, accounts or items. Default: post
    #[param(inline)]
    pub target: Option<TargetName>,
    /// How many seconds after `as_of` to count prevented shares for. Default: 86400, which is 24 hours
    #[param(exclusive_minimum = 0)]
    pub within_seconds: Option<f64>,
    /// The moment to ask about. Later shares do not count, and a quiet spell up to then lowers the forecasts. Default:
    /// now
    #[param(value_type = Option<String>, format = DateTime)]
    pub as_of: Option<Moment>,
    /// The part of the shares that the action stops: 1 for a removal, less for a label or a limit. Default: 1
    #[param(minimum = 0, maximum = 1)]
    pub strength: Option<f64>,
    /// Leaves out the entries that would prevent fewer shares than this on average. Default: 1
    #[param(minimum = 0)]
    pub min_prevents: Option<f64>,
    /// The most entries to return. Default: 20
    #[param(minimum = 1, maximum = 1000)]
    pub limit: Option<usize>,
    /// Give each entry its `course`, to draw a chart from. Default: false
    pub course: Option<bool>,
}

/// What is most worth acting on in a feed.
#[derive(Debug, Serialize, ToSchema)]
#[schema(as = Queue)]
pub struct QueueView {
    /// The moment that it is for.
    pub as_of: Moment,
    /// The entries. The one with the largest `prevents.mean` comes first.
    pub items: Vec<QueueEntryView>,
    /// What the figures rest on.
    #[schema(value_type = Vec<String>)]
    pub assumptions: Vec<Message>,
}

/// A post, an account or an item, with what acting on it would prevent.
#[derive(Debug, Serialize, ToSchema)]
#[schema(as = QueueEntry)]
pub struct QueueEntryView {
    /// What the entry is.
    pub target: TargetName,
    /// The item. It is left out for an account.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub item: Option<String>,
    /// The account. It is left out for an item.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub account: Option<String>,
    /// For an account: the item in which its share has the most reshares to come.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub main_item: Option<String>,
    /// How many shares it has had so far: a post's reshares, an account's shares with their reshares, or an item's
    /// shares.
    pub shares: u64,
    /// How many of those came in the hour up to `as_of`.
    pub last_hour: u64,
    /// What acting on it at `as_of` would prevent within `within_seconds`.
    pub prevents: Prevents,
    /// Its shares over time. It is given only with `course=true`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub course: Option<Course>,
}

/// An entry's shares over time. Its `seconds` count from `as_of`.
#[derive(Debug, Serialize, ToSchema)]
pub struct Course {
    /// How its `shares` grew, over no longer than `within_seconds`.
    pub so_far: Vec<SharesSoFar>,
    /// The further shares that come through it if nothing more is done, with all that come from them.
    pub ahead: Vec<SharesAhead>,
}

/// How many shares an entry had at an earlier moment.
#[derive(Debug, Serialize, ToSchema)]
pub struct SharesSoFar {
    /// The moment, in seconds from `as_of`. It is 0 or less.
    pub seconds: f64,
    /// The number of shares by then.
    pub shares: u64,
}

/// How many further shares will have come by a later moment.
#[derive(Debug, Serialize, ToSchema)]
pub struct SharesAhead {
    /// The moment, in seconds after `as_of`.
    pub seconds: f64,
    #[serde(flatten)]
    pub likely: Likely,
}

/// How many shares an action stops, with all that would have come from them.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
pub struct Prevents {
    /// The average outcome. Use it to rank entries and to add them up.
    pub mean: f64,
    #[serde(flatten)]
    pub likely: Likely,
}

impl FeedSettings {
    pub fn retention_seconds(&self) -> Result<u64, Failure> {
        let seconds = self.retention_seconds.unwrap_or(USUAL_RETENTION);
        require((1..=LONGEST_TIME).contains(&seconds), "retention_seconds", "must be from 1 to that of 100 years")?;
        Ok(seconds)
    }
}

impl QueueRequest {
    /// With the defaults filled in, of which that of `as_of` is given.
    pub fn question(&self, as_of: Moment) -> Result<QueueQuestion, Failure> {
        let question = QueueQuestion {
            target: self.target.unwrap_or_default().into(),
            now: self.as_of.unwrap_or(as_of).within_range("as_of")?,
            horizon: self.within_seconds.unwrap_or(DAY as f64),
            strength: self.strength.unwrap_or(1.0).abs(),
            least_mean: self.min_prevents.unwrap_or(1.0),
            limit: self.limit.unwrap_or(20),
            with_courses: self.course.unwrap_or(false),
        };
        let horizons = 1e-3..=LONGEST_TIME as f64;
        require(horizons.contains(&question.horizon), "within_seconds", "must be from 0.001 to that of 100 years")?;
        require((0.0..=1.0).contains(&self.strength.unwrap_or(1.0)), "strength", "must be from 0 to 1")?;
        require(question.least_mean >= 0.0, "min_prevents", "must be 0 or more")?;
        require((1..=LONGEST_QUEUE).contains(&question.limit), "limit", "must be from 1 to 1000")?;
        Ok(question)
    }
}

impl From<TargetName> for Target {
    fn from(name: TargetName) -> Self {
        match name {
            TargetName::Post => Self::Post,
            TargetName::Account => Self::Account,
            TargetName::Item => Self::Item,
        }
    }
}

impl From<Target> for TargetName {
    fn from(target: Target) -> Self {
        match target {
            Target::Post => Self::Post,
            Target::Account => Self::Account,
            Target::Item => Self::Item,
        }
    }
}

impl From<feed::Prevents> for Prevents {
    fn from(feed::Prevents { mean, likely }: feed::Prevents) -> Self {
        Self { mean, likely: likely.into() }
    }
}

impl From<feed::Course> for Course {
    fn from(feed::Course { so_far, ahead }: feed::Course) -> Self {
        Self {
            so_far: so_far.into_iter().map(|(seconds, shares)| SharesSoFar { seconds, shares }).collect(),
            ahead: ahead.into_iter().map(|(seconds, likely)| SharesAhead { seconds, likely: likely.into() }).collect(),
        }
    }
}

impl From<QueueEntry> for QueueEntryView {
    fn from(QueueEntry { subject, main_item, shares, last_hour, prevents, course }: QueueEntry) -> Self {
        Self {
            target: Target::of(&subject).into(),
            item: subject.item().cloned(),
            account: subject.account().cloned(),
            main_item,
            shares,
            last_hour,
            prevents: prevents.into(),
            course: course.map(Into::into),
        }
    }
}
