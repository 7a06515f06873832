//! A log's columns of accounts and of posts, by what their names say and their cells bear out.

use foldhash::HashSet;

use crate::formats::error::{ReadError, excerpts};
use crate::formats::tables::evidence::Evidence;
use crate::formats::tables::row::Row;
use crate::formats::tables::vocabulary::logs::{Holds, Side, leans_to_posts, meaning};
use crate::formats::tables::vocabulary::words;
use crate::formats::text::kinds::Kind;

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
        Self { evidence, meanings: evidence.positions().map(meaning).collect() }
    }

    pub fn side(&self, column: usize) -> Option<Side> {
        Some(self.meanings.get(column).copied()??.0)
    }

    pub fn having(&self, test: impl Fn(Side, Holds) -> bool) -> impl Iterator<Item = usize> {
        self.evidence
            .positions()
            .filter(move |&column| self.meanings[column].is_some_and(|(side, holds)| test(side, holds)))
    }

    /// The one with the plainest name among those that pass both tests.
    pub fn best(&self, test: impl Fn(Side, Holds) -> bool, passes: impl Fn(&usize) -> bool) -> Option<usize> {
        self.having(test).filter(passes).min_by_key(|&column| self.plainness(column))
    }

    /// The less, the plainer. A long id is safer as text than as a number, so `id_str` comes before `id`.
    pub fn plainness(&self, column: usize) -> (usize, bool, bool) {
        let words = words(self.evidence.names.cell(column));
        let is_text = words.last().is_some_and(|last| last == "str");
        (words.len() - usize::from(is_text), !is_text, !words.iter().any(|word| word == "id"))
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
        let (evidence, name) = (self.evidence, self.evidence.names.cell(column));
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
        let key = |row: &'a Row, column| (item.map(|item| row.cell(item)), row.cell(column).trim_end_matches(".0"));
        let others: HashSet<_> = self.evidence.rows.iter().map(|row| key(row, other)).collect();
        self.evidence
            .rows
            .iter()
            .filter(|row| !row.cell(column).is_empty() && others.contains(&key(row, column)))
            .count()
    }
}

pub fn lacks(option: &str, meaning: &str, evidence: &Evidence) -> ReadError {
    let advice = match evidence.has_names() {
        true => format!("name it with `{option}`, from {}", excerpts(evidence.names.cells())),
        false => {
            "the file has no header, so give the positions from 1 of `item`, `account`, `time` and `parent`".into()
        }
    };
    ReadError::invalid(format!("a share log needs a column that says {meaning}, and none was found; {advice}"))
}
