//! The columns of a share log: what was shared, by whom, when, and from whom.

mod columns;
mod header;
mod sharers;
mod times;

pub use columns::Columns;
pub use header::heading;
pub use sharers::Sharers;

use super::ends::asked;
use super::evidence::Evidence;
use super::vocabulary::logs::{Holds, Side, is_event_kind, item_rank};
use super::when::When;
use crate::formats::error::{ReadError, excerpts};
use crate::formats::options::ReadOptions;
use crate::formats::text::kinds::Kind;
use columns::lacks;
use times::times;

/// Where there are several columns for one thing, a row gives the first that it has filled.
pub struct Layout {
    /// With none, an item is the post that a row's `sources` lead back to.
    pub items: Vec<usize>,
    pub sharers: Sharers,
    /// The id of the row's own post, and that of the post which it reshared.
    pub post: Option<usize>,
    pub sources: Vec<usize>,
    pub times: Vec<When>,
    /// It says whether a row is a share at all, rather than a like.
    pub event: Option<usize>,
    pub warnings: Vec<String>,
}

impl Layout {
    pub fn find(evidence: &Evidence, options: &ReadOptions) -> Result<Self, ReadError> {
        let columns = Columns::new(evidence);
        let named = evidence.positions().filter_map(|column| Some((item_rank(evidence.names.cell(column))?, column)));
        let named = named.filter(|&(_, column)| evidence.kind(column) != Kind::Empty).rev().max_by_key(|named| named.0);
        let asked_item = asked("item", options.item.as_deref(), evidence)?;
        let likely_item = asked_item.or(named.map(|named| named.1));
        let sharers = Sharers::find(&columns, likely_item, options.account.as_deref(), options.parent.as_deref())?;

        let is_source = |&column: &usize| {
            !sharers.columns().any(|used| used == column) && columns.holds_posts(column, &sharers.accounts, likely_item)
        };
        let best_of = |side| columns.best(|of, _| of == side, is_source);
        let mut sources: Vec<usize> =
            [Side::Parent, Side::Reshared, Side::Original].into_iter().filter_map(best_of).collect();
        let root = sources.iter().copied().find(|&column| columns.side(column) == Some(Side::Original));
        let root = root.filter(|_| sources.len() > 1);
        if let Some(column) = asked("parent", options.parent.as_deref().filter(|&name| name != "none"), evidence)? {
            sources = Vec::from_iter(sharers.parents.is_empty().then_some(column));
        }
        let post = sources.first().and_then(|&source| columns.own_post(source, &sharers.accounts));
        let items = match (asked_item, named) {
            // An id of what was reshared is empty in the post itself.
            (Some(column), _) if is_source(&column) => {
                [column].into_iter().chain(columns.own_post(column, &sharers.accounts)).collect()
            }
            (Some(column), _) => vec![column],
            (None, Some((rank, column))) if rank > 1 || sources.is_empty() => vec![column],
            _ if root.is_some() => root.into_iter().chain(post).collect(),
            _ if !sources.is_empty() => Vec::new(),
            _ => vec![repeated_post(&columns).ok_or_else(|| lacks("item", "what was shared", evidence))?],
        };
        if options.parent.as_deref() == Some("none") && !items.is_empty() {
            sources.clear();
        }
        let is_open = |column| {
            !items.contains(&column)
                && !sharers.columns().any(|used| used == column)
                && post != Some(column)
                && !sources.contains(&column)
        };
        let mut warnings = Vec::new();
        let times = times(evidence, is_open, &sharers, options, &mut warnings)?;
        let event = evidence.positions().find(|&column| is_event_kind(evidence.names.cell(column)));
        Ok(Self { items, sharers, post, sources, times, event, warnings })
    }

    /// The sentence for a table that was not called a share log, if it is one.
    pub fn hint(evidence: &Evidence) -> Option<String> {
        // Many a table of arcs has an id and a time in each row.
        let is_row_id = |&column: &usize| {
            evidence.column(column).distinct == evidence.rows.len() && item_rank(evidence.names.cell(column)).is_none()
        };
        let layout = Self::find(evidence, &ReadOptions::default()).ok()?;
        let named = (!matches!(layout.items[..], [item] if is_row_id(&item))).then(|| layout.named(evidence))?;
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
            listed(if columns.is_empty() { self.sources.iter().copied().chain(more).collect() } else { columns.into() })
        };
        let times = self.times.iter().flat_map(When::columns).filter(|&column| column < evidence.width);
        [
            or_sources(&self.items, self.post),
            listed(self.sharers.accounts.clone()),
            listed(times.collect()),
            or_sources(&self.sharers.parents, None),
        ]
    }

    /// The columns of the item, the account, the time and the parent, if nothing else in a row matters.
    pub fn plain(&self) -> Option<([usize; 3], Option<usize>)> {
        let (&[item], &[account], [time]) = (&self.items[..], &self.sharers.accounts[..], &self.times[..]) else {
            return None;
        };
        let (time, parent) = (time.columns().next()?, self.sharers.parents.first().copied());
        let is_plain = self.sources.is_empty()
            && self.event.is_none()
            && self.sharers.columns().count() == 1 + usize::from(parent.is_some());
        is_plain.then_some(([item, account, time], parent))
    }

    pub fn used(&self) -> Vec<usize> {
        let others = self.post.into_iter().chain(self.event).chain(self.times.iter().flat_map(When::all_columns));
        let mut used: Vec<usize> =
            self.items.iter().chain(&self.sources).copied().chain(self.sharers.columns()).chain(others).collect();
        used.sort_unstable();
        used.dedup();
        used
    }
}

/// Of the ids of posts, the one that comes again most. That is the post which all its rows are about.
fn repeated_post(columns: &Columns) -> Option<usize> {
    let evidence = columns.evidence;
    let posts = columns.having(|side, holds| side == Side::Own && holds == Holds::Posts);
    let posts = posts.filter(|&column| evidence.column(column).filled * 2 > evidence.rows.len());
    posts.min_by_key(|&column| {
        (evidence.column(column).distinct, evidence.counts_rows(column), columns.plainness(column))
    })
}
