//! The columns of a share log: what was shared, by whom, when, and from whom.

mod columns;
mod sharers;

pub use columns::Columns;
pub use sharers::Sharers;

use super::ends::asked;
use super::evidence::{Evidence, counts_rows};
use super::heading::{Heading, MOST_TITLE_ROWS, warn_of_titles};
use super::row::Row;
use super::table::Table;
use super::vocabulary::logs::{Holds, Side, is_event_kind, is_publication, is_time_of_source, item_rank, meaning};
use super::vocabulary::{Timing, plain, timing, words};
use super::when::{When, holds_dates};
use crate::formats::error::{ReadError, excerpts};
use crate::formats::options::{LogColumns, ReadOptions};
use crate::formats::reading::Reading;
use crate::formats::text::kinds::Kind;
use columns::lacks;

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
        let named =
            evidence.has_names().then(|| Self::find(evidence, &ReadOptions::default()).ok()).flatten()?.named(evidence);
        Some(format!(
            "this looks like a log of shares ({}); `probability=learned` learns the probabilities and the hop time from it",
            excerpts([named.item, named.account, named.time, named.parent].into_iter().flatten())
        ))
    }

    pub fn named(&self, evidence: &Evidence) -> LogColumns {
        let listed = |columns: Vec<usize>| {
            (!columns.is_empty())
                .then(|| columns.into_iter().map(|column| evidence.key(column)).collect::<Vec<_>>().join(", "))
        };
        let or_sources = |columns: &[usize], more: Option<usize>| {
            listed(if columns.is_empty() { self.sources.iter().copied().chain(more).collect() } else { columns.into() })
        };
        let times = self.times.iter().flat_map(When::columns).filter(|&column| column < evidence.width);
        LogColumns {
            item: or_sources(&self.items, self.post),
            account: listed(self.sharers.accounts.clone()),
            time: listed(times.collect()),
            parent: or_sources(&self.sharers.parents, None),
            follows: None,
        }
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

/// The header, which is empty if there is none, and the position of the first share.
pub fn heading(table: &Table, reading: &Reading) -> (Row, usize) {
    let (options, rows) = (reading.options, &table.sample);
    let asked = [&options.item, &options.account, &options.time, &options.parent];
    let is_known = |name: &str| {
        asked.into_iter().flatten().any(|asked| plain(asked) == plain(name) && !plain(name).is_empty())
            || timing(name) >= Timing::Some
            || item_rank(name).is_some()
            || meaning(name).is_some()
    };
    let is_header = |row: &Row| {
        row.cells().all(|cell| matches!(Kind::of(cell), Kind::Name | Kind::Text | Kind::Empty))
            && row.cells().filter(|name| is_known(name)).count() >= 2
    };
    let may_have_one = table.setting.names.is_none() && options.header != Some(false);
    let known = rows.iter().take(MOST_TITLE_ROWS).position(|row| may_have_one && is_header(row));
    let titles =
        known.filter(|&at| rows[..at].iter().all(|title| title.filled() < rows[at].filled() || title.filled() < 3));
    // R writes no name above its row numbers, which the general search knows of.
    match titles
        .filter(|&at| !counts_rows(&rows[at + 1..], 0) || rows[at + 1..].iter().all(|row| row.len() <= rows[at].len()))
    {
        Some(at) => {
            warn_of_titles(&rows[..at], reading);
            (rows[at].clone(), at + 1)
        }
        None => match table.setting.comment.clone().filter(|comment| may_have_one && is_header(comment)) {
            Some(comment) => (comment, 0),
            None => {
                let Heading { names, start, .. } = Heading::find(rows, &table.setting, reading);
                (names, start)
            }
        },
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

/// A row that is about a post may have the time of its reshare beside that of the post.
fn times(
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
