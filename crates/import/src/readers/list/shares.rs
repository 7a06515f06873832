//! Gathers when each account of a list shared, and from whom.

use std::collections::BTreeMap;

use chrono::{DateTime, NaiveDate, Utc};

use crate::error::{ReadError, count_was, excerpt};
use crate::options::ListOptions;
use crate::reading::Reading;
use crate::text::times::{Column, Written};

type SharedAt = BTreeMap<String, DateTime<Utc>>;

pub struct Shares {
    /// Those with a time, in the column's order. Each is an account and its parent, which may be empty.
    timed: Vec<[String; 2]>,
    untimed: Vec<[String; 2]>,
    column: Column,
    /// Otherwise the list was not meant to have times.
    is_timed: bool,
}

impl Shares {
    pub fn new(options: &ListOptions, is_timed: bool) -> Result<Self, ReadError> {
        Ok(Self {
            is_timed,
            timed: Vec::new(),
            untimed: Vec::new(),
            column: Column::new(options.dates, options.zone.as_deref())?,
        })
    }

    /// See [`Column::push`].
    pub fn add(
        &mut self,
        ids: [&str; 2],
        time: Option<Written>,
        cell: &str,
        place: impl Fn() -> String,
    ) -> Result<(), ReadError> {
        if time.is_some() { &mut self.timed } else { &mut self.untimed }.push(ids.map(String::from));
        time.map_or(Ok(()), |time| self.column.push(time, cell, place))
    }

    /// An account passes a rumour on from when it first shares it, so later shares are dropped.
    pub fn finish(mut self, reading: &Reading) -> Result<(SharedAt, BTreeMap<String, String>), ReadError> {
        let (times, warnings) = self.column.finish()?;
        warnings.into_iter().for_each(|warning| reading.warn(warning));
        let count = times.len();
        let mut shared_at = SharedAt::new();
        let mut parents = BTreeMap::new();
        let mut timed: Vec<_> = times.into_iter().zip(self.timed).collect();
        timed.sort_by_key(|(time, [_, parent])| (*time, parent.is_empty()));
        for (time, [id, parent]) in timed {
            shared_at.entry(id.clone()).or_insert(DateTime::from_timestamp_nanos(time));
            parents.entry(id).or_insert(parent);
        }
        if count > shared_at.len() {
            let repeats = count_was((count - shared_at.len()) as u64, "repeated share");
            reading.warn(format!("{repeats} dropped; each account keeps its earliest time"));
        }
        if let Some([first, last]) = span_of_years(&shared_at) {
            reading.warn(format!("the times run from {first} to {last}; check that they say when each account shared"));
        }
        self.untimed.retain(|[id, _]| !shared_at.contains_key(id));
        self.untimed.sort_by(|a, b| a[0].cmp(&b[0]));
        self.untimed.dedup_by(|a, b| a[0] == b[0]);
        if let Some([example, _]) = self.untimed.first().filter(|_| self.is_timed) {
            let count = count_was(self.untimed.len() as u64, "account");
            let example = excerpt(example);
            reading.warn(format!("{count} given no time, such as {example}; those count as sharing at `as_of`"));
        }
        parents.extend(self.untimed.into_iter().map(|[id, parent]| (id, parent)));
        parents.retain(|_, parent| !parent.is_empty());
        Ok((shared_at, parents))
    }
}

/// The first and the last day, if they are a year or more apart.
pub fn span_of_years(shared_at: &SharedAt) -> Option<[NaiveDate; 2]> {
    let first = shared_at.values().min()?;
    let last = shared_at.values().max()?;
    (last.years_since(*first)? > 0).then(|| [first.date_naive(), last.date_naive()])
}
