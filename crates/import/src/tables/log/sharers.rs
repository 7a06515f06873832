//! The columns that say who shared, and from whom.
//!
//! A row is written in one of two ways. Either it is the sharer's, and may name a parent. Or it is about a post and its
//! author, and may name somebody who reshared that.

use foldhash::HashSet;

use super::columns::{Columns, lacks};
use crate::error::ReadError;
use crate::tables::ends::asked;
use crate::tables::row::Row;
use crate::tables::vocabulary::logs::{Holds, Side, naming_rank};
use crate::tables::vocabulary::{plain, words};
use crate::text::ids::is_blank;
use crate::text::kinds::{Kind, answer};

/// Where there are several columns, a row gives the first that it has filled.
pub struct Sharers {
    pub accounts: Vec<usize>,
    pub parents: Vec<usize>,
    /// Hoaxy also has rows from the author of a tweet to those whom it mentions or answers. These two tell them.
    mention: Option<usize>,
    event: Option<usize>,
}

impl Sharers {
    pub fn find(
        columns: &Columns,
        item: Option<usize>,
        account: Option<&str>,
        parent: Option<&str>,
    ) -> Result<Self, ReadError> {
        let evidence = columns.evidence;
        let name = |column| evidence.names.cell(column);
        let has_no_parent = parent == Some("none");
        let account = asked("account", account, evidence)?;
        let parent = asked("parent", parent.filter(|_| !has_no_parent), evidence)?;
        let of = |wanted: Side| -> Vec<usize> {
            let found = columns.having(|side, holds| side == wanted && holds != Holds::Posts);
            found.filter(|&column| ![item, parent].contains(&Some(column))).collect()
        };
        let is_filled = |column: &usize| evidence.kind(*column) != Kind::Empty;
        let [own, resharers, starts, goals] = [Side::Own, Side::Resharer, Side::Start, Side::Goal].map(of);
        let own: Vec<usize> = own.into_iter().filter(is_filled).collect();
        let has_ends = !goals.is_empty() && (!starts.is_empty() || parent.is_some());
        // `author` is the parent where the row also names a resharer.
        let (sharers, authors) = match account {
            Some(column) if resharers.contains(&column) => (vec![column], own),
            Some(column) => (vec![column], Vec::new()),
            None if !resharers.is_empty() => (resharers, if own.is_empty() { starts.clone() } else { own }),
            None if has_ends && own.is_empty() => (goals, starts.clone()),
            None if own.is_empty() => (starts.clone(), Vec::new()),
            None => (own, Vec::new()),
        };
        // `source` and `via` are as often the app that was used.
        let is_account = |&column: &usize| {
            !["source", "via"].contains(&&plain(name(column))[..])
                || sharers.iter().any(|&sharer| columns.matches(column, sharer, None) > 0)
        };
        let names_accounts =
            |column: &usize| !sharers.contains(column) && !columns.holds_posts(*column, &sharers, item);
        let has_sources = columns.having(|side, _| side > Side::Remarked).any(|column| !names_accounts(&column));
        let origins = match parent {
            Some(column) => Vec::from_iter(Some(column).filter(names_accounts)),
            None if has_no_parent => Vec::new(),
            None => [Side::Parent, Side::Reshared, Side::Original, Side::Start, Side::Remarked]
                .into_iter()
                .filter(|&side| side > Side::Remarked || authors.is_empty() && !has_sources)
                .map(|side| Vec::from_iter(of(side).into_iter().filter(names_accounts).filter(is_account)))
                .filter(|origins| !origins.is_empty())
                .min_by_key(|origins| !origins.iter().any(is_filled))
                .unwrap_or_default(),
        };

        // Both ends must name accounts in one way, such as by id or by handle.
        let unlikeness = |sharer: usize, other: usize| {
            let is_of_other_kind =
                is_filled(&other) && is_filled(&sharer) && evidence.kind(other) != evidence.kind(sharer);
            (
                is_of_other_kind,
                columns.matches(other, sharer, None) == 0,
                naming_rank(name(other)) != naming_rank(name(sharer)),
                !is_filled(&other),
                columns.plainness(other),
            )
        };
        let likest =
            |sharer: usize, others: &[usize]| others.iter().copied().min_by_key(|&other| unlikeness(sharer, other));
        let merit = |&sharer: &usize| {
            let other = likest(sharer, if origins.is_empty() { &authors } else { &origins });
            let (is_of_other_kind, is_unmatched, is_named_otherwise, ..) =
                other.map(|other| unlikeness(sharer, other)).unwrap_or_default();
            let naming = (plain(name(sharer)) != "account", is_named_otherwise, naming_rank(name(sharer)));
            (is_of_other_kind, is_unmatched, naming, columns.plainness(sharer))
        };
        let sharer =
            sharers.iter().copied().min_by_key(merit).ok_or_else(|| lacks("account", "who shared", evidence))?;
        let is_rival =
            |other: &&usize| merit(other) == merit(&sharer) && **other != sharer && !evidence.is_copy(sharer, **other);
        if let Some(&rival) = sharers.iter().find(is_rival) {
            let [first, second] = [sharer, rival].map(|column| evidence.title(column));
            return Err(ReadError::invalid(format!(
                "both {first} and {second} hold accounts; say which shared with `account`"
            )));
        }
        let origin = likest(sharer, &origins);
        let author = likest(sharer, &authors);
        let find = |test: &dyn Fn(&str) -> bool| evidence.positions().find(|&column| has_ends && test(name(column)));
        let found = Self {
            accounts: [sharer].into_iter().chain(author).collect(),
            parents: origin.into_iter().chain(author.filter(|_| !has_no_parent && parent.is_none())).collect(),
            mention: find(&|name| words(name) == ["is", "mention"]),
            event: find(&|name| words(name) == ["tweet", "type"]),
        };
        found.check(columns, item, account.is_some() && parent.is_some()).map(|()| found)
    }

    /// Refuses two columns that do not behave as a sharer and its parent do.
    fn check(&self, columns: &Columns, item: Option<usize>, is_asked: bool) -> Result<(), ReadError> {
        let evidence = columns.evidence;
        let account = self.accounts[0];
        let Some(&parent) = self.parents.first().filter(|_| !is_asked) else { return Ok(()) };
        let reshares = || evidence.rows.iter().map(|row| (row, self.read(row))).filter(|(_, ends)| !is_blank(ends[1]));
        let distinct = |end: usize| {
            reshares().map(|(row, ends)| (item.map(|item| row.cell(item)), ends[end])).collect::<HashSet<_>>().len()
        };
        let kinds = [account, parent].map(|column| evidence.kind(column));
        let problem =
            if !kinds.contains(&Kind::Empty) && kinds[0] != kinds[1] && columns.matches(parent, account, None) == 0 {
                format!("name accounts in different ways, as {} and as {}", kinds[0].plural(), kinds[1].plural())
            } else if item.is_some() && reshares().count() >= 10 && distinct(1) > 2 * distinct(0) {
                "seem to be the wrong way round, since few accounts would then share each item from many".into()
            } else {
                return Ok(());
            };
        let [account, parent] = [account, parent].map(|column| evidence.title(column));
        Err(ReadError::invalid(format!(
            "{account} (who shared) and {parent} (from whom) {problem}; name both with `account` and `parent`"
        )))
    }

    pub fn columns(&self) -> impl Iterator<Item = usize> {
        self.accounts.iter().chain(&self.parents).copied().chain(self.mention).chain(self.event)
    }

    pub fn has_mentions(&self) -> bool {
        self.mention.is_some()
    }

    /// Whether the row only mentions or answers the account at its far end.
    #[inline]
    pub fn is_mention(&self, row: &Row) -> bool {
        self.mention.is_some_and(|column| {
            answer(row.cell(column)) == Some(true) || self.event.is_some_and(|event| row.cell(event) == "reply")
        })
    }

    /// The cells of the account and of its parent.
    #[inline]
    pub fn read<'a>(&self, row: &'a Row) -> [&'a str; 2] {
        match self.accounts[..] {
            [resharer, author] if is_blank(row.cell(resharer)) || self.is_mention(row) => [row.cell(author), ""],
            _ => [row.cell(self.accounts[0]), row.first_of(&self.parents)],
        }
    }
}
