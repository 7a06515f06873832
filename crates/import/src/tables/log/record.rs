//! Where one kind of row has its share.

use std::borrow::Cow;

use crate::tables::row::Row;
use crate::tables::when::When;
use crate::text::ids::is_blank;
use crate::text::kinds::answer;

/// Where there are several columns for one thing, a row gives the first that it has filled.
#[derive(Clone, Default)]
pub struct Record {
    /// What a row of this kind passes.
    pub tests: Vec<Test>,
    pub item: Item,
    pub account: usize,
    pub parents: Vec<usize>,
    /// A row with no parent is then no post, but a reshare from somebody unknown.
    pub is_reshare: bool,
    /// The id of the row's own post, and that of the post which it reshared, whose author is then the parent.
    pub post: Option<usize>,
    pub sources: Vec<usize>,
    pub times: Vec<When>,
    /// When the parent posted.
    pub source_time: Option<When>,
}

#[derive(Clone)]
pub enum Test {
    IsFilled(Vec<usize>),
    /// With `|` between the values.
    IsOneOf(usize, &'static str),
    Holds(usize, &'static str),
}

#[derive(Clone, Default)]
pub enum Item {
    /// The post that a row's sources lead back to.
    #[default]
    Root,
    FirstOf(Vec<usize>),
    /// Cells, each with the text before it.
    Joined(Vec<(&'static str, usize)>),
}

impl Record {
    #[inline]
    pub fn fits(&self, row: &Row) -> bool {
        self.tests.iter().all(|test| match *test {
            Test::IsFilled(ref columns) => !is_blank(row.first_of(columns)),
            Test::IsOneOf(column, "false") => answer(row.cell(column)) == Some(false),
            Test::IsOneOf(column, values) => {
                values.split('|').any(|value| value.eq_ignore_ascii_case(row.cell(column)))
            }
            Test::Holds(column, text) => row.cell(column).contains(text),
        })
    }

    /// `None` where it is the root.
    #[inline]
    pub fn item<'a>(&self, row: &'a Row) -> Option<Cow<'a, str>> {
        match &self.item {
            Item::Root => None,
            Item::FirstOf(columns) => Some(row.first_of(columns).into()),
            Item::Joined(pieces) => Some(pieces.iter().flat_map(|&(text, column)| [text, row.cell(column)]).collect()),
        }
    }

    /// The account and its parent, which may be empty.
    #[inline]
    pub fn sharers<'a>(&self, row: &'a Row) -> [&'a str; 2] {
        [row.cell(self.account), row.first_of(&self.parents)].map(author)
    }

    pub fn item_columns(&self) -> Vec<usize> {
        match &self.item {
            Item::Root => self.sources.iter().copied().chain(self.post).collect(),
            Item::FirstOf(columns) => columns.clone(),
            Item::Joined(pieces) => pieces.iter().map(|piece| piece.1).collect(),
        }
    }

    pub fn columns(&self) -> Vec<usize> {
        let mut columns = [&self.item_columns()[..], &[self.account], &self.parents, &self.sources].concat();
        columns.extend(self.post);
        columns.extend(self.times.iter().chain(&self.source_time).flat_map(When::all_columns));
        for test in &self.tests {
            match test {
                Test::IsFilled(tested) => columns.extend(tested),
                Test::IsOneOf(column, _) | Test::Holds(column, _) => columns.push(*column),
            }
        }
        columns
    }
}

/// The account in a Bluesky address, `at://ACCOUNT/COLLECTION/KEY`. Any other cell is an account as it stands.
#[inline]
fn author(cell: &str) -> &str {
    cell.strip_prefix("at://").and_then(|address| address.split('/').next()).unwrap_or(cell)
}
