//! The columns of a share log: what was shared, by whom, when, and from whom.

mod columns;
mod header;
mod items;
mod sharers;
mod times;

pub use columns::Columns;
pub use header::heading;
pub use sharers::Sharers;
pub use times::Times;

use super::ends::asked;
use super::evidence::Evidence;
use super::vocabulary::logs::{is_event_kind, item_rank};
use super::when::When;
use crate::formats::error::{ReadError, excerpts};
use crate::formats::options::ReadOptions;
use crate::formats::text::kinds::Kind;
use columns::lacks;
use items::Items;

pub struct Layout {
    pub items: Items,
    pub sharers: Sharers,
    pub times: Times,
    /// They may say that a row is no share at all, but a like.
    pub events: Vec<usize>,
    pub warnings: Vec<String>,
}

impl Layout {
    pub fn find(evidence: &Evidence, options: &ReadOptions) -> Result<Self, ReadError> {
        let (columns, item, mut warnings) =
            (Columns::new(evidence), asked("item", options.item.as_deref(), evidence)?, Vec::new());
        let (likely_item, parent) = (item.or(items::named(evidence).map(|named| named.1)), options.parent.as_deref());
        let sharers = Sharers::find(&columns, likely_item, options.account.as_deref(), parent)?;
        let items = Items::find(&columns, &sharers, (item, parent), &mut warnings)?;
        let is_open = |column| !items.all().chain(sharers.columns()).any(|used| used == column);
        let times = Times::find(evidence, is_open, &sharers, ("time", options.time.as_deref()), |warning| {
            warnings.push(warning)
        })?;
        if times.of_share.is_empty() {
            return Err(lacks("time", "when it was shared", evidence));
        }
        let is_event =
            |&column: &usize| is_event_kind(evidence.names.cell(column)) && evidence.kind(column) == Kind::Name;
        Ok(Self { events: evidence.positions().filter(is_event).collect(), items, sharers, times, warnings })
    }

    /// The sentence for a table that was not called a share log, if it is one.
    pub fn hint(evidence: &Evidence) -> Option<String> {
        // Many a table of arcs has an id and a time in each row.
        let is_row_id = |&column: &usize| {
            evidence.column(column).distinct == evidence.rows.len() && item_rank(evidence.names.cell(column)).is_none()
        };
        let layout = Self::find(evidence, &ReadOptions::default()).ok()?;
        let named =
            (!matches!(layout.items.columns[..], [item] if is_row_id(&item))).then(|| layout.named(evidence))?;
        Some(format!(
            "this looks like a log of shares ({}); `probability=learned` learns the probabilities and the hop time from it",
            excerpts(named.into_iter().flatten())
        ))
    }

    /// The names of the columns for the item, the account, the time and the parent.
    pub fn named(&self, evidence: &Evidence) -> [Option<String>; 4] {
        let listed = |columns: Vec<usize>| {
            (!columns.is_empty())
                .then(|| columns.into_iter().map(|column| evidence.key(column)).collect::<Vec<_>>().join(", "))
        };
        let or_sources = |columns: &[usize], more: Option<usize>| {
            listed(if columns.is_empty() {
                self.items.sources.iter().copied().chain(more).collect()
            } else {
                columns.into()
            })
        };
        let times = self.times.of_share.iter().flat_map(When::columns).filter(|&column| column < evidence.width);
        [
            or_sources(&self.items.columns, self.items.post),
            listed(self.sharers.accounts.clone()),
            listed(times.collect()),
            or_sources(&self.sharers.parents, None),
        ]
    }

    /// The columns of the item, the account, the time and the parent, if nothing else in a row matters.
    pub fn plain(&self) -> Option<([usize; 3], Option<usize>)> {
        let (&[item], &[account], [time]) =
            (&self.items.columns[..], &self.sharers.accounts[..], &self.times.of_share[..])
        else {
            return None;
        };
        let (time, parent) = (time.columns().next()?, self.sharers.parents.first().copied());
        let is_plain = self.items.sources.is_empty()
            && self.events.is_empty()
            && self.times.all().count() == 1
            && self.sharers.columns().count() == 1 + usize::from(parent.is_some());
        is_plain.then_some(([item, account, time], parent))
    }

    pub fn used(&self) -> Vec<usize> {
        let mut used: Vec<usize> =
            self.items.all().chain(self.sharers.columns()).chain(self.times.all()).chain(self.events.clone()).collect();
        used.sort_unstable();
        used.dedup();
        used
    }
}
