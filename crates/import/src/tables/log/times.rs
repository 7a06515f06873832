//! The columns that say when a log's rows were shared.

use super::sharers::Sharers;
use crate::error::ReadError;
use crate::tables::evidence::Evidence;
use crate::tables::row::Row;
use crate::tables::vocabulary::logs::{is_publication, is_time_of_something_else, is_time_of_source};
use crate::tables::vocabulary::{Timing, timing, words};
use crate::tables::when::{When, holds_dates};
use crate::text::kinds::Kind;

pub struct Times {
    /// A row gives the first that it has. One that is about a post may have the time of a reshare before the post's.
    pub of_share: Vec<When>,
    /// When the post that a row reshares was made.
    of_source: Option<When>,
}

impl Times {
    /// See [`When::find`].
    pub fn find(
        evidence: &Evidence,
        is_open: impl Fn(usize) -> bool,
        sharers: &Sharers,
        option: (&str, Option<&str>),
        mut warn: impl FnMut(String),
    ) -> Result<Self, ReadError> {
        let name = |column| evidence.names.cell(column);
        let is_open = |column| is_open(column) && !is_time_of_something_else(name(column));
        let is_timed = |&column: &usize| {
            (timing(name(column)) >= Timing::Some || is_time_of_source(name(column)))
                && (holds_dates(evidence, column) || evidence.kind(column) == Kind::Empty)
        };
        let (sources, others): (Vec<usize>, Vec<usize>) = evidence
            .positions()
            .filter(|&column| is_open(column))
            .filter(is_timed)
            .partition(|&column| is_time_of_source(name(column)));
        // `retweet_created_at` is the time of the retweet in some tables, and of what was retweeted in others.
        let is_later = |&column: &usize| {
            let is_after = |&other: &usize| {
                let [own, other] = [column, other].map(|column| When::at(column, evidence));
                evidence.rows.iter().filter_map(|row| lead(row, &own, &other)).map(i64::signum).sum::<i64>() > 0
            };
            others.iter().take(4).all(is_after)
        };
        let resharer =
            sharers.accounts.first().filter(|_| sharers.accounts.len() > 1).map(|&column| words(name(column)));
        let is_of_reshare = |&column: &usize| {
            let has_prefix =
                |resharer: &Vec<String>| resharer.len() > 2 && words(name(column)).first() == resharer.first();
            let is_sparse = evidence.column(column).filled < evidence.rows.len() || resharer.is_some();
            (timing(name(column)) == Timing::Sharing || resharer.as_ref().is_some_and(has_prefix))
                && is_sparse
                && others.len() > 1
        };
        let reshared =
            sources.iter().copied().take(2).find(is_later).or_else(|| others.iter().copied().find(is_of_reshare));
        let reshared = reshared.filter(|_| option.1.is_none());
        let is_own = |column: usize| Some(column) != reshared && !sources.contains(&column);
        let has_own = others
            .iter()
            .any(|&column| is_own(column) && !is_publication(name(column)) && timing(name(column)) >= Timing::Plain);
        // The documented name settles what would otherwise be refused.
        let exact = others
            .iter()
            .copied()
            .find(|&column| name(column) == "time" && is_own(column) && holds_dates(evidence, column));
        let exact =
            exact.filter(|_| option.1.is_none() && others.iter().all(|&column| timing(name(column)) < Timing::Sharing));
        if let Some(&other) =
            others.iter().find(|&&column| exact.is_some_and(|exact| exact != column) && is_own(column))
        {
            warn(format!(
                "the column `time` was taken for when each shared, and not {}; `{}` names another",
                evidence.title(other),
                option.0
            ));
        }
        let is_own = |column| is_own(column) && exact.is_none_or(|exact| exact == column);
        let is_candidate = |column| is_open(column) && is_own(column) && !(has_own && is_publication(name(column)));
        let own = When::find(evidence, is_candidate, option, warn)?;
        let of_source = match reshared {
            Some(_) => own.filter(|_| sharers.parents.len() == 1),
            None => sources.first().map(|&column| When::at(column, evidence)),
        };
        Ok(Self {
            of_share: reshared.map(|column| When::at(column, evidence)).into_iter().chain(own).collect(),
            of_source,
        })
    }

    /// How many nanoseconds after its source a row was shared, if it says.
    #[inline]
    pub fn since_source(&self, row: &Row) -> Option<i64> {
        lead(row, &self.of_share[0], self.of_source.as_ref()?).filter(|&lead| lead > 0)
    }

    pub fn all(&self) -> impl Iterator<Item = usize> {
        self.of_share.iter().chain(&self.of_source).flat_map(When::all_columns)
    }
}

fn lead(row: &Row, later: &When, earlier: &When) -> Option<i64> {
    let instant = |when: &When| when.read_plainly(row).or_else(|| when.read(row).ok()??.sole_reading());
    instant(later)?.checked_sub(instant(earlier)?)
}
