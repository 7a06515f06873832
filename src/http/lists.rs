//! `POST /v1/graphs/{id}/lists`, which lets the console and other clients read a list as the command line does.

use std::collections::BTreeMap;

use axum::body::Body;
use axum::extract::State;
use axum::http::HeaderMap;
use counterseed_core::memory::Need;
use counterseed_import::{ListOptions, Message, ReadError, ReadList, Workspace, read_list};
use serde::Serialize;
use utoipa::ToSchema;

use super::body;
use super::extract::{Query, Segment};
use super::problem::Problem;
use super::reply::Reply;
use super::state::App;
use crate::blocking::BlockingTask;
use crate::contract::{Code, Failure, Moment};
use crate::registry::Lease;

/// An id of one letter takes two bytes in the file, and a whole entry in memory.
const BYTES_PER_BYTE: u64 = 32;

#[derive(ToSchema)]
#[schema(value_type = String, format = Binary)]
#[expect(dead_code, reason = "it only describes the body")]
struct ListFile(Vec<u8>);

#[derive(Serialize, ToSchema)]
pub struct AccountList {
    /// In the order of the file. Those that the graph lacks are kept, for a job to report or skip.
    ids: Vec<String>,
    /// For costs and values: the number of each id.
    amounts: BTreeMap<String, f64>,
    /// For shares: the earliest time of each id that has one.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    shared_at: BTreeMap<String, Moment>,
    /// For shares with a column of parents: from whom each id had it.
    #[serde(skip_serializing_if = "Option::is_none")]
    shared_from: Option<BTreeMap<String, String>>,
    /// The names of the columns that gave the accounts, the times and the parents, if there is a header.
    columns: Vec<String>,
    #[schema(value_type = Vec<String>)]
    warnings: Vec<Message>,
}

/// Read a list of accounts
///
/// The body is a list or a table, in any form that a table of edges may have. The reply is ready for a job's
/// `negative_seeds`, `shared_at`, `shared_from`, `candidates`, `costs` and the like. Nothing is stored.
#[utoipa::path(post, path = "/v1/graphs/{id}/lists", tag = "graphs", params(ListOptions),
    request_body(content((ListFile = "application/octet-stream"))),
    responses(
        (status = 200, description = "What the list holds", body = AccountList),
        (status = 408, description = "The body came too slowly", body = Problem),
        (status = 413, description = "The list is over a limit", body = Problem),
    ))]
pub async fn read_account_list(
    State(app): State<App>,
    Segment(id): Segment,
    Query(options): Query<ListOptions>,
    headers: HeaderMap,
    body: Body,
) -> Result<Reply, Failure> {
    let body = body::json(&app, body).await?;
    let own = app.clone();
    let graph = app.jobs.registry.find(&id).await?;
    let hint = body.hint_of_lost_lines(&headers);
    let task = BlockingTask::new("this list", Need::up_to(BYTES_PER_BYTE * body.spool.len()));
    let read = move |lease: &Lease| {
        let body = &body;
        let labels = lease.graph().labels();
        let folder = &*own.jobs.spool_dir;
        let file = body.spool.open(folder).map_err(Failure::storage)?;
        let workspace = Workspace { folder, memory: Some(&lease.memory) };
        let mut list = read_list(&file, labels, &options, &own.jobs.limits.for_reading(), workspace).map_err(
            |error| match error {
                ReadError::Unreadable(_) | ReadError::Invalid(_) => {
                    Failure { code: Code::InvalidField, ..Failure::of_file(error, hint) }
                }
                other => other.into(),
            },
        )?;
        list.warnings
            .extend(hint.filter(|_| list.entries.iter().any(|(id, _)| labels.find(id).is_none())).map(Message::from));
        Ok(own.replier.json(&AccountList::from(list), lease))
    };
    app.jobs.tasks.run(task.on(&graph), read).await
}

impl From<ReadList> for AccountList {
    fn from(ReadList { entries, shared_at, shared_from, columns, warnings }: ReadList) -> Self {
        let amounts = entries.iter().filter_map(|(id, number)| Some((id.clone(), (*number)?))).collect();
        let shared_at = shared_at.into_iter().map(|(id, time)| (id, time.into())).collect();
        Self {
            ids: entries.into_iter().map(|entry| entry.0).collect(),
            amounts,
            shared_at,
            shared_from,
            columns,
            warnings,
        }
    }
}
