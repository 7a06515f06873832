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
use super::vocabulary::logs::{Holds, ItemRank, Side, is_event_kind, item_rank, meaning};
use super::vocabulary::{Property, Role, Timing, may_be_tally, property, role, timing};
use super::when::When;
use crate::error::ReadError;
use crate::options::ReadOptions;
use crate::text::kinds::Kind;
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
        let columns = Columns::new(evidence);
        let item = asked("item", options.item.as_deref(), evidence)?;
        let mut warnings = Vec::new();
        let likely_item = item.or(items::named(evidence).map(|named| named.1));
        let parent = options.parent.as_deref();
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

    /// Whether a table is a share log, rather than a table of arcs that has ids and times too.
    pub fn recognises(evidence: &Evidence) -> bool {
        let names = || evidence.names.cells();
        // Such a log may still have a fault. That is to be reported, and not passed over by reading it as arcs.
        let is_called_so = names().any(|name| item_rank(name) == Some(ItemRank::Surely))
            && names().any(|name| meaning(name) == Some((Side::Own, Holds::Accounts)))
            && names().any(|name| timing(name) >= Timing::Plain);
        let options = ReadOptions::default();
        let is_probability = |name| matches!(property(name, &options), Property::Weight { is_probability: true, .. });
        is_called_so
            || !names().any(is_probability) && Self::find(evidence, &options).is_ok_and(|it| it.has_shares(evidence))
    }

    fn has_shares(&self, evidence: &Evidence) -> bool {
        let name = |column| evidence.names.cell(column);
        if let [item] = self.items.columns[..] {
            let names_each_row = evidence.column(item).distinct == evidence.rows.len();
            // Between `source` and `target`, a post's id comes again for each account that the post mentions.
            let is_between_ends = matches!(meaning(name(self.sharers.accounts[0])), Some((Side::Goal, _)));
            if names_each_row || is_between_ends && item_rank(name(item)).is_none() {
                return false;
            }
        }
        // With no parents, a second column of accounts, such as `mentioned_user`, makes the rows arcs.
        let is_other_end = |name| matches!(role(name), Role::Origin { .. } | Role::Listener) && !may_be_tally(name);
        let is_tie = |&column: &usize| matches!(role(name(column)), Role::Origin { verb: "mention" | "follow", .. });
        let has_parents = !self.sharers.parents.iter().all(is_tie) || !self.items.sources.is_empty();
        has_parents || !evidence.names.cells().any(is_other_end)
    }

    /// The sentence for a share log that some option has had read as arcs.
    pub fn hint(evidence: &Evidence, options: &ReadOptions) -> Option<String> {
        (options.probability.is_none() && options.for_arcs().is_some() && Self::recognises(evidence)).then(|| {
            "this looks like a log of shares; without the options for arcs, the probabilities are learnt from it".into()
        })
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
        let time = time.columns().next()?;
        let parent = self.sharers.parents.first().copied();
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
