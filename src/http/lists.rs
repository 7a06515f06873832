//! `POST /v1/graphs/{id}/lists`, which lets the console and other clients read a list as the command line does.

use std::collections::BTreeMap;
use std::io::Write;

use axum::Json;
use axum::body::Body;
use axum::extract::State;
use serde::Serialize;
use tokio::task::spawn_blocking;
use utoipa::ToSchema;

use super::body;
use super::extract::{Query, Segment};
use super::problem::Problem;
use super::state::App;
use crate::contract::{Code, Failure, Moment};
use crate::formats::{ListOptions, ReadError, ReadList, read_list};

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
    warnings: Vec<String>,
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
    body: Body,
) -> Result<Json<AccountList>, Failure> {
    let ((bytes, turn), jobs) = (body::json(&app, body).await?, app.jobs.clone());
    let graph = jobs.registry.load(&jobs.registry.find(&id).await?.id).await?;
    let _turn = if turn.is_some() { turn } else { app.heavy_requests.acquire().await.ok() };
    let read = move || -> Result<_, ReadError> {
        let scratch_dir = &jobs.store.scratch_dir;
        let mut file = tempfile::tempfile_in(scratch_dir)?;
        file.write_all(&bytes)?;
        let ReadList { entries, shared_at, shared_from, columns, warnings } =
            read_list(&file, graph.labels(), &options, &jobs.limits, scratch_dir)?;
        let amounts = entries.iter().filter_map(|(id, number)| Some((id.clone(), (*number)?))).collect();
        let shared_at = shared_at.into_iter().map(|(id, time)| (id, time.into())).collect();
        Ok(AccountList {
            ids: entries.into_iter().map(|entry| entry.0).collect(),
            amounts,
            shared_at,
            shared_from,
            columns,
            warnings,
        })
    };
    spawn_blocking(read).await?.map(Json).map_err(|error| match error {
        ReadError::Unreadable(_) | ReadError::Invalid(_) => Code::InvalidField.because(error),
        other => other.into(),
    })
}
