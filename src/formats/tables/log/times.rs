//! The columns that say when a log's rows were shared.

use super::columns::lacks;
use super::sharers::Sharers;
use crate::formats::error::ReadError;
use crate::formats::options::ReadOptions;
use crate::formats::tables::evidence::Evidence;
use crate::formats::tables::vocabulary::logs::{is_publication, is_time_of_source};
use crate::formats::tables::vocabulary::{Timing, timing, words};
use crate::formats::tables::when::{When, holds_dates};
use crate::formats::text::kinds::Kind;

/// A row that is about a post may have the time of its reshare beside that of the post.
pub fn times(
    evidence: &Evidence,
    is_open: impl Fn(usize) -> bool,
    sharers: &Sharers,
    options: &ReadOptions,
    warnings: &mut Vec<String>,
) -> Result<Vec<When>, ReadError> {
    let name = |column| evidence.names.cell(column);
    let is_timed = |&column: &usize| {
        is_open(column)
            && timing(name(column)) >= Timing::Some
            && !is_time_of_source(name(column))
            && (holds_dates(evidence, column) || evidence.kind(column) == Kind::Empty)
    };
    let resharer = sharers.accounts.first().filter(|_| sharers.accounts.len() > 1).map(|&column| words(name(column)));
    let is_of_reshare = |column: &usize| {
        timing(name(*column)) == Timing::Sharing
            || resharer.as_ref().is_some_and(|resharer| {
                resharer.len() > 2 && words(name(*column)).first() == resharer.first() && !name(*column).contains("by")
            })
    };
    let is_sparse = |&column: &usize| evidence.column(column).filled < evidence.rows.len() || resharer.is_some();
    let timed: Vec<usize> = evidence.positions().filter(is_timed).collect();
    let reshared = timed
        .iter()
        .copied()
        .find(is_of_reshare)
        .filter(is_sparse)
        .filter(|_| options.time.is_none() && timed.len() > 1);
    let has_own = timed.iter().any(|&column| {
        !is_publication(name(column)) && timing(name(column)) >= Timing::Plain && Some(column) != reshared
    });
    let is_candidate = |column| {
        is_open(column)
            && Some(column) != reshared
            && !is_time_of_source(name(column))
            && !(has_own && is_publication(name(column)))
    };
    let own = When::find(evidence, is_candidate, ("time", options.time.as_deref()), |warning| warnings.push(warning))?;
    let times: Vec<When> = reshared.map(|column| When::at(column, evidence)).into_iter().chain(own).collect();
    if times.is_empty() { Err(lacks("time", "when it was shared", evidence)) } else { Ok(times) }
}
