//! Gathers when each account of a list shared.

use std::collections::BTreeMap;

use chrono::{DateTime, Utc};

use crate::formats::error::{ReadError, count_was, excerpt};
use crate::formats::options::ListOptions;
use crate::formats::reading::Reading;
use crate::formats::text::times::{Column, Written};

pub struct Shares {
    /// Those with a time, in the column's order.
    timed: Vec<String>,
    untimed: Vec<String>,
    column: Column,
}

impl Shares {
    pub fn new(options: &ListOptions) -> Result<Self, ReadError> {
        Ok(Self { timed: Vec::new(), untimed: Vec::new(), column: Column::new(options)? })
    }

    /// See [`Column::push`].
    pub fn add(
        &mut self,
        id: &str,
        time: Option<Written>,
        cell: &str,
        place: impl Fn() -> String,
    ) -> Result<(), ReadError> {
        if time.is_some() { &mut self.timed } else { &mut self.untimed }.push(id.into());
        time.map_or(Ok(()), |time| self.column.push(time, cell, place))
    }

    /// An account passes a rumour on from when it first shares it, so later shares are dropped.
    pub fn finish(mut self, reading: &Reading) -> Result<BTreeMap<String, DateTime<Utc>>, ReadError> {
        let (times, warnings) = self.column.finish()?;
        warnings.into_iter().for_each(|warning| reading.warn(warning));
        let (count, mut shared_at) = (times.len(), BTreeMap::new());
        for (id, time) in self.timed.into_iter().zip(times) {
            let first = shared_at.entry(id).or_insert(time);
            *first = time.min(*first);
        }
        if count > shared_at.len() {
            let repeats = count_was((count - shared_at.len()) as u64, "repeated share");
            reading.warn(format!("{repeats} dropped; each account keeps its earliest time"));
        }
        if let Some((first, last)) = shared_at.values().min().zip(shared_at.values().max())
            && last.years_since(*first).is_some_and(|years| years > 0)
        {
            let (first, last) = (first.date_naive(), last.date_naive());
            reading.warn(format!("the times run from {first} to {last}; check that they say when each account shared"));
        }
        self.untimed.retain(|id| !shared_at.contains_key(id));
        self.untimed.sort_unstable();
        self.untimed.dedup();
        if let Some(example) = self.untimed.first() {
            let (count, example) = (count_was(self.untimed.len() as u64, "account"), excerpt(example));
            reading.warn(format!("{count} given no time, such as {example}; those count as sharing at `as_of`"));
        }
        Ok(shared_at)
    }
}
