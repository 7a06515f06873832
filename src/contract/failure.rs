//! Everything that can go wrong, as a stable code and a sentence.

use std::fmt::Display;

use counterseed_core::engine::Canceled;
use counterseed_import::{ColumnSample, Hint, Message, ReadError};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::limits::Exceeded;

/// Why a request or a job failed, by HTTP status. More codes may be added. Try again after a 429 or a 503.
///
/// - 400: `unreadable_request`, `unreadable_graph`
/// - 401: `key_required`
/// - 403: `read_only_key`, `foreign_origin`
/// - 404: `route_not_found`, `graph_not_found`, `job_not_found`, `feed_not_found`, `action_not_found`
/// - 405: `method_not_allowed`
/// - 408: `client_too_slow`
/// - 409: `graph_in_use`, `ambiguous_name`, `job_not_finished`, `job_already_finished`, `no_result`, `canceled`
/// - 413: `too_large`, `feed_full`
/// - 422: `invalid_field`, `invalid_graph`, `unknown_node`, `over_limit`, `idempotency_key_reused`
/// - 429: `queue_full`, `too_many_uploads`, `memory_busy`
/// - 500: `internal`, `graph_damaged`, `crashed_repeatedly`
/// - 503: `unavailable`
/// - 507: `storage_full`
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Code {
    UnreadableRequest,
    UnreadableGraph,
    KeyRequired,
    ReadOnlyKey,
    ForeignOrigin,
    RouteNotFound,
    GraphNotFound,
    JobNotFound,
    FeedNotFound,
    ActionNotFound,
    MethodNotAllowed,
    ClientTooSlow,
    GraphInUse,
    AmbiguousName,
    JobNotFinished,
    JobAlreadyFinished,
    NoResult,
    TooLarge,
    FeedFull,
    InvalidField,
    InvalidGraph,
    UnknownNode,
    OverLimit,
    IdempotencyKeyReused,
    QueueFull,
    TooManyUploads,
    MemoryBusy,
    Internal,
    GraphDamaged,
    CrashedRepeatedly,
    Canceled,
    Unavailable,
    StorageFull,
}

impl Code {
    /// The one table from codes to HTTP statuses.
    pub fn status(self) -> u16 {
        match self {
            Self::UnreadableRequest | Self::UnreadableGraph => 400,
            Self::KeyRequired => 401,
            Self::ReadOnlyKey | Self::ForeignOrigin => 403,
            Self::RouteNotFound
            | Self::GraphNotFound
            | Self::JobNotFound
            | Self::FeedNotFound
            | Self::ActionNotFound => 404,
            Self::MethodNotAllowed => 405,
            Self::ClientTooSlow => 408,
            Self::GraphInUse
            | Self::AmbiguousName
            | Self::JobNotFinished
            | Self::JobAlreadyFinished
            | Self::NoResult
            | Self::Canceled => 409,
            Self::TooLarge | Self::FeedFull => 413,
            Self::InvalidField
            | Self::InvalidGraph
            | Self::UnknownNode
            | Self::OverLimit
            | Self::IdempotencyKeyReused => 422,
            Self::QueueFull | Self::TooManyUploads | Self::MemoryBusy => 429,
            Self::Internal | Self::GraphDamaged | Self::CrashedRepeatedly => 500,
            Self::Unavailable => 503,
            Self::StorageFull => 507,
        }
    }

    pub fn because(self, detail: impl Display) -> Failure {
        let mut detail = detail.to_string();
        // Serde quotes a wrong value whole, however long it is.
        if let Some((end, _)) = detail.char_indices().nth(1000) {
            detail.replace_range(end.., "…");
        }
        Failure { code: self, detail, hints: Vec::new(), columns: Vec::new() }
    }
}

/// Why a job failed.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema, thiserror::Error)]
#[error("{detail}")]
pub struct Failure {
    /// The kind of failure, for a program to act on.
    pub code: Code,
    /// What is wrong, and how to mend it.
    pub detail: String,
    /// The fields and options that may mend it. Only the command line shows these, as its flags.
    #[serde(skip)]
    pub hints: Vec<Hint>,
    /// Those of a table, if the hints ask to choose among them.
    #[serde(skip)]
    pub columns: Vec<ColumnSample>,
}

impl Failure {
    pub fn field(name: impl Display, problem: impl Display) -> Self {
        Code::InvalidField.because(format!("`{name}`: {problem}")).hint(name)
    }

    pub fn hint(mut self, field: impl Display) -> Self {
        self.hints.push(Hint { option: field.to_string(), value: None });
        self
    }

    pub fn over_limit(limit: Exceeded) -> Self {
        Code::OverLimit.because(limit)
    }

    /// Logs the cause, which is of no use to the client and may tell it too much.
    pub fn internal(cause: impl Display) -> Self {
        tracing::error!(cause = cause.to_string(), "unexpected error");
        Code::Internal.because("the service failed unexpectedly; its log has the cause")
    }

    /// A failure of the database, the graph store or the disk. It may pass, so the request is worth repeating.
    pub fn storage(cause: impl Display) -> Self {
        let cause = cause.to_string();
        tracing::error!(cause, "storage failed");
        let lowered = cause.to_lowercase();
        // SQLite reports a quota only as a failed write, which is its code 778.
        let signs = ["no space left", "disk is full", "quota exceeded", "file too large", "(code: 778)"];
        if signs.iter().any(|sign| lowered.contains(sign)) {
            return Code::StorageFull
                .because("the service's disk is full; delete graphs or feeds, or make room, and try again");
        }
        Code::Unavailable.because("the service cannot reach its database or graph store; try again shortly")
    }

    /// What is wrong with a file, with its likely cause put first.
    pub fn of_file(error: ReadError, hint: Option<&str>) -> Self {
        let hint = hint.filter(|_| matches!(error, ReadError::Unreadable(_) | ReadError::Invalid(_)));
        let failure = Self::from(error);
        let Some(hint) = hint else { return failure };
        Self { detail: failure.code.because(format!("{hint}. As it came: {failure}")).detail, ..failure }
    }

    pub fn may_pass(&self) -> bool {
        matches!(self.code, Code::Unavailable | Code::StorageFull)
    }
}

impl From<ReadError> for Failure {
    fn from(error: ReadError) -> Self {
        match error {
            ReadError::Unreadable(_) => Code::UnreadableGraph.because(error),
            ReadError::Invalid(Message { text, hints, columns }) => {
                Self { hints, columns, ..Code::InvalidGraph.because(text) }
            }
            ReadError::TooLarge(_) => Code::TooLarge.because(error),
            ReadError::NoRoom => Code::MemoryBusy.because(error),
            ReadError::Disk(_) => Self::storage(error),
        }
    }
}

impl From<Canceled> for Failure {
    fn from(_: Canceled) -> Self {
        Code::Canceled.because("the job was canceled")
    }
}

impl From<tokio::task::JoinError> for Failure {
    fn from(error: tokio::task::JoinError) -> Self {
        Self::internal(error)
    }
}
