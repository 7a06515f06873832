//! A log's columns of accounts and of posts, by what their names say and their cells bear out.

use foldhash::HashSet;

use crate::error::{ReadError, excerpts};
use crate::tables::evidence::Evidence;
use crate::tables::row::Row;
use crate::tables::vocabulary::logs::{Holds, Side, leans_to_posts, meaning};
use crate::tables::vocabulary::words;
use crate::text::ids::{bare_post_id, is_blank};
use crate::text::kinds::Kind;

/// Columns are compared in pairs, so of those that mean the same only the plainest few are looked at.
const MOST_ALIKE: usize = 8;

pub struct Columns<'a> {
    pub evidence: &'a Evidence<'a>,
    meanings: Vec<Option<(Side, Holds)>>,
}

impl<'a> Columns<'a> {
    pub fn new(evidence: &'a Evidence<'a>) -> Self {
        // A column of parents may well be empty all through the sample.
        let holds_ids =
            |column| matches!(evidence.kind(column), Kind::Name | Kind::Integer | Kind::Fraction | Kind::Empty);
        let meaning = |column| meaning(evidence.names.cell(column)).filter(|_| holds_ids(column));
        let mut columns = Self { evidence, meanings: evidence.positions().map(meaning).collect() };
        let mut plainest: Vec<usize> = columns.having(|_, _| true).collect();
        plainest.sort_by_cached_key(|&column| columns.plainness(column));
        for (rank, &column) in plainest.iter().enumerate().rev() {
            let rivals = plainest[..rank].iter().filter(|&&other| columns.meanings[other] == columns.meanings[column]);
            columns.meanings[column] = columns.meanings[column].filter(|_| rivals.count() < MOST_ALIKE);
        }
        columns
    }

    pub fn having(&self, test: impl Fn(Side, Holds) -> bool) -> impl Iterator<Item = usize> {
        self.evidence
            .positions()
            .filter(move |&column| self.meanings[column].is_some_and(|(side, holds)| test(side, holds)))
    }

    /// Of the columns of one side that say which post was reshared, the surest.
    pub fn source(&self, side: Side, is_source: impl Fn(&usize) -> bool) -> Option<usize> {
        let merit = |&column: &usize| {
            let is_doubtful = self.meanings[column] != Some((side, Holds::Posts));
            (self.evidence.kind(column) == Kind::Empty, is_doubtful, self.plainness(column))
        };
        self.having(|of, _| of == side).filter(is_source).min_by_key(merit)
    }

    /// The less, the plainer. A long id is safer as text than as a number, so `id_str` comes before `id`.
    /// Bluesky's `cid` says less than its `uri`, which has the author.
    pub fn plainness(&self, column: usize) -> (usize, bool, bool, bool) {
        let words = words(self.evidence.names.cell(column));
        let is_text = words.last().is_some_and(|last| last == "str");
        (
            words.len() - usize::from(is_text),
            !is_text,
            !words.iter().any(|word| word == "id"),
            words.iter().any(|word| word == "cid"),
        )
    }

    /// The id of a row's own post, of the kind that `source` has.
    pub fn own_post(&self, source: usize, accounts: &[usize]) -> Option<usize> {
        let last_word = |column| words(self.evidence.names.cell(column)).pop();
        let own = self.having(|side, holds| side == Side::Own && holds == Holds::Posts);
        let merit = |&column: &usize| {
            let is_alike = [Kind::Empty, self.evidence.kind(column)].contains(&self.evidence.kind(source));
            (
                self.matches(source, column, None) == 0,
                !is_alike,
                last_word(column) != last_word(source),
                self.plainness(column),
            )
        };
        own.filter(|column| *column != source && !accounts.contains(column)).min_by_key(merit)
    }

    /// Whether a column says which post a row reshared, rather than which account.
    pub fn holds_posts(&self, column: usize, accounts: &[usize], item: Option<usize>) -> bool {
        let evidence = self.evidence;
        let name = self.evidence.names.cell(column);
        match self.meanings.get(column).copied().flatten() {
            Some((side, Holds::Posts)) => side > Side::Goal,
            Some((side, Holds::Either)) if side > Side::Goal => {
                let post = self.own_post(column, accounts).filter(|&post| Some(post) != item);
                let of_posts = post.map_or(0, |post| self.matches(column, post, item));
                let all_accounts = self.having(|side, holds| side == Side::Own && holds == Holds::Accounts);
                let of_accounts =
                    accounts.iter().copied().chain(all_accounts).map(|other| self.matches(column, other, item));
                let is_address =
                    evidence.cells(column).next().is_some_and(|cell| cell.contains("://") && !cell.contains("/@"));
                match of_posts.cmp(&of_accounts.max().unwrap_or(0)) {
                    std::cmp::Ordering::Equal => {
                        is_address || leans_to_posts(name) && (item.is_none() || post.is_some())
                    }
                    order => order.is_gt(),
                }
            }
            _ => false,
        }
    }

    /// How many cells of one column come in another, in a row about the same item.
    pub fn matches(&self, column: usize, other: usize, item: Option<usize>) -> usize {
        let key = |row: &'a Row, column| {
            (item.map(|item| row.cell(item)), bare_post_id(row.cell(column)).trim_end_matches(".0"))
        };
        let others: HashSet<_> = self.evidence.rows.iter().map(|row| key(row, other)).collect();
        self.evidence
            .rows
            .iter()
            .filter(|row| !is_blank(row.cell(column)) && others.contains(&key(row, column)))
            .count()
    }
}

pub fn lacks(option: &str, meaning: &str, evidence: &Evidence) -> ReadError {
    let flag = if option == "item" { " (`--item-column`)" } else { "" };
    let advice = match evidence.has_names() {
        true => format!("name it with `{option}`{flag}, from {}", excerpts(evidence.names.cells())),
        false => {
            "the file has no header, so give the positions from 1 of `item`, `account`, `time` and `parent`".into()
        }
    };
    ReadError::invalid(format!("a share log needs a column that says {meaning}, and none was found; {advice}"))
}
