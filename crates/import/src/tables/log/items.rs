//! The columns that say what was shared, and which post a row reshared.

use foldhash::HashSet;

use super::columns::{Columns, lacks};
use super::sharers::Sharers;
use crate::error::ReadError;
use crate::tables::ends::asked;
use crate::tables::evidence::Evidence;
use crate::tables::vocabulary::logs::{Holds, ItemRank, Side, item_rank};
use crate::text::kinds::Kind;

/// Where there are several columns for one thing, a row gives the first that it has filled.
pub struct Items {
    /// With none, an item is the post that a row's `sources` lead back to.
    pub columns: Vec<usize>,
    /// The id of the row's own post, and that of the post which it reshared.
    pub post: Option<usize>,
    pub sources: Vec<usize>,
}

/// The column whose name most surely says that it holds items, and how surely.
pub fn named(evidence: &Evidence) -> Option<(ItemRank, usize)> {
    ranked(evidence).rev().max_by_key(|named| named.0)
}

fn ranked(evidence: &Evidence) -> impl DoubleEndedIterator<Item = (ItemRank, usize)> {
    let columns = evidence.positions().filter(|&column| !matches!(evidence.kind(column), Kind::Empty | Kind::Flag));
    columns.filter_map(|column| Some((item_rank(evidence.names.cell(column))?, column)))
}

impl Items {
    /// `item` is the column that the user named, and `parent` that option.
    pub fn find(
        columns: &Columns,
        sharers: &Sharers,
        (item, parent): (Option<usize>, Option<&str>),
        warnings: &mut Vec<String>,
    ) -> Result<Self, ReadError> {
        let evidence = columns.evidence;
        let named = named(columns.evidence);
        let is_source = |&column: &usize| {
            !sharers.columns().any(|used| used == column)
                && columns.holds_posts(column, &sharers.accounts, item.or(named.map(|named| named.1)))
        };
        let source = |side| columns.source(side, is_source);
        let mut sources = Vec::from_iter([Side::Parent, Side::Reshared].into_iter().filter_map(source));
        let root = source(Side::Original);
        // A column such as `root_id` that posts fill too is just the item.
        let is_item = |&column: &usize| {
            evidence.column(column).filled == evidence.rows.len() && !(sharers.parents.is_empty() && sources.is_empty())
        };
        let whole_root = root.filter(is_item);
        // Otherwise it is the source of each reshare that names no nearer one.
        let is_only_source = sources.is_empty() && whole_root.is_none();
        sources.extend(root.filter(|_| whole_root.is_none()));
        let root = root.filter(|_| !is_only_source);
        if let Some(column) = asked("parent", parent.filter(|&name| name != "none"), evidence)? {
            sources.retain(|_| !sharers.parents.is_empty());
            sources.extend(sharers.parents.is_empty().then_some(column));
        }
        let post = sources.first().and_then(|&source| columns.own_post(source, &sharers.accounts));
        let or_own = |column| [column].into_iter().chain(columns.own_post(column, &sharers.accounts)).collect();
        let items: Vec<usize> = match (item, named, root) {
            // An id of what was reshared is empty in the post itself.
            (Some(column), ..) if is_source(&column) && whole_root != item => or_own(column),
            (Some(column), ..) | (_, Some((ItemRank::Surely, column)), _) => vec![column],
            (.., Some(column)) if whole_root.is_some() => vec![column],
            (.., Some(column)) => or_own(column),
            _ if !sources.is_empty() => Vec::new(),
            _ => vec![likeliest(columns, sharers, warnings).ok_or_else(|| lacks("item", "what was shared", evidence))?],
        };
        // With no ids of its own posts, a log can tell a post from a reshare only by its parent.
        let is_needless = parent == Some("none") || post.is_none() && !sharers.parents.is_empty();
        if is_needless && !items.is_empty() {
            sources.clear();
        }
        Ok(Self { columns: items, post, sources })
    }

    pub fn all(&self) -> impl Iterator<Item = usize> {
        self.columns.iter().chain(&self.sources).copied().chain(self.post)
    }
}

/// Of columns such as `url`, `post_id` and `topic`, the one under which most parents have a share of their child's item,
/// and fewest accounts share an item twice. Of equals, the finest.
fn likeliest(columns: &Columns, sharers: &Sharers, warnings: &mut Vec<String>) -> Option<usize> {
    let evidence = columns.evidence;
    let posts = columns.having(|side, holds| side == Side::Own && holds == Holds::Posts);
    let all = ranked(evidence).map(|named| named.1).chain(posts);
    let all: Vec<usize> = all.filter(|&column| evidence.column(column).filled * 2 > evidence.rows.len()).collect();
    let repeats = |column: usize| evidence.column(column).distinct < evidence.column(column).filled;
    let merit = |&column: &usize| {
        let rows = || evidence.rows.iter().map(|row| (row.cell(column), sharers.read(row)));
        let shares: HashSet<_> = rows().map(|(item, [account, _])| (item, account)).collect();
        let with_parent = rows().filter(|&(item, [_, parent])| shares.contains(&(item, parent))).count();
        (repeats(column), with_parent + shares.len(), !evidence.counts_rows(column), evidence.column(column).distinct)
    };
    let best = all.iter().copied().rev().max_by_key(merit)?;
    let differs = |&other: &usize| repeats(other) && evidence.column(other).distinct != evidence.column(best).distinct;
    if let Some(other) = all.into_iter().find(differs).filter(|_| !sharers.has_mentions()) {
        let [best, other] = [best, other].map(|column| evidence.title(column));
        warnings.push(format!("{best} was taken for what was shared, and not {other}; `item` names another"));
    }
    Some(best)
}
