//! Some rows of a share log, as they came.

use crate::graph::{Labels, Node};
use crate::learn::{NOBODY, ORIGINAL, UNDATED, is_account};

const AT_URI: &str = "at://";

/// Invariant: the rows' items, accounts and posts are nodes of these labels, or else marks such as [`NOBODY`].
#[derive(Clone, Debug, Default)]
pub struct Batch {
    pub items: Labels,
    pub accounts: Labels,
    /// The ids of posts, in a log that links its rows by those.
    pub posts: Labels,
    pub rows: Vec<Row>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Row {
    /// In nanoseconds since 1970, or [`UNDATED`].
    pub time: i64,
    /// With [`NOBODY`], the item is the first post that `source` or `post` leads back to.
    pub item: Node,
    pub account: Node,
    /// An account, [`ORIGINAL`] or [`NOBODY`]. In place of the last stands the author of `source`, once that is known.
    pub parent: Node,
    /// The row's own post, and the one that it reshared. Either may be [`NOBODY`].
    pub post: Node,
    pub source: Node,
    /// The log has no such row, but a reshare tells when its parent posted. With no account, it only links two posts.
    pub is_implied: bool,
    /// The parent is a word such as `0` or `ROOT`, which marks a post unless an account of that name shares too.
    pub may_be_post: bool,
}

impl Row {
    pub fn new(item: Node, account: Node, time: i64, parent: Node) -> Self {
        Self { time, item, account, parent, post: NOBODY, source: NOBODY, is_implied: false, may_be_post: false }
    }

    /// The post by which its item is found.
    pub(super) fn leading_post(&self) -> Node {
        if self.source == NOBODY { self.post } else { self.source }
    }

    /// The same row under other numbers.
    pub(super) fn renumbered(self, mut number: impl FnMut(Name, Node) -> Node) -> Self {
        let mut of = |name, node| if is_account(node) { number(name, node) } else { node };
        Self {
            item: of(Name::Item, self.item),
            account: of(Name::Account, self.account),
            parent: of(Name::Account, self.parent),
            post: of(Name::Post, self.post),
            source: of(Name::Post, self.source),
            ..self
        }
    }
}

/// On Bluesky, an item's name starts with the account that posted it: `at://ACCOUNT/…`.
pub fn author_of(item: &str) -> Option<&str> {
    Some(item.strip_prefix(AT_URI)?.split_once('/')?.0)
}

/// How the names of such items start.
pub fn start_of_items_by(account: &str) -> String {
    format!("{AT_URI}{account}/")
}

/// The kinds of label.
#[derive(Clone, Copy)]
pub(super) enum Name {
    Item,
    Account,
    Post,
}

impl Batch {
    /// Adds a share by its labels. With no parent it is a post.
    pub fn push(&mut self, item: &str, account: &str, time: i64, parent: Option<&str>) {
        let item = self.items.intern(item);
        let account = self.accounts.intern(account);
        let parent = parent.map_or(ORIGINAL, |parent| self.accounts.intern(parent));
        self.rows.push(Row::new(item, account, time, parent));
    }

    /// The rows that the log itself has.
    pub fn shares(&self) -> u64 {
        self.rows.iter().filter(|row| !row.is_implied).count() as u64
    }

    /// Whether every row keeps to the invariant, and leads to an item.
    pub fn is_sound(&self) -> bool {
        self.rows.iter().all(|row| {
            let mut is_labelled = true;
            row.renumbered(|name, node| {
                is_labelled &= (node as usize) < self.labels(name).len();
                node
            });
            let marks_no_post = ![row.item, row.account, row.post, row.source].contains(&ORIGINAL);
            is_labelled && marks_no_post && [row.item, row.post, row.source] != [NOBODY; 3]
        })
    }

    /// Some rows with this batch's numbers, as a batch that has no other label.
    pub fn with_rows(&self, rows: impl IntoIterator<Item = Row>) -> Self {
        Self::of_rows(rows, |name, node| self.labels(name).get(node))
    }

    /// The same for rows whose numbers have these labels.
    pub(super) fn of_rows<'a>(rows: impl IntoIterator<Item = Row>, label: impl Fn(Name, Node) -> &'a str) -> Self {
        let mut labels = [(); 3].map(|()| Labels::default());
        let mut number = |name: Name, node| labels[name as usize].intern(label(name, node));
        let rows = rows.into_iter().map(|row| row.renumbered(&mut number)).collect();
        let [items, accounts, posts] = labels;
        Self { items, accounts, posts, rows }
    }

    /// Without the accounts for which there is a `pseudonym`, or `None` if it has none of them.
    ///
    /// Those who had an item from one are credited to nobody. In the name of an item or a post, the pseudonym takes the place of
    /// its [author](author_of).
    pub fn without(&self, pseudonym: impl Fn(&str) -> Option<String>) -> Option<Self> {
        let renamed = |item: &str| {
            let author = author_of(item)?;
            Some(format!("{AT_URI}{}{}", pseudonym(author)?, &item[AT_URI.len() + author.len()..]))
        };
        let [new_items, new_posts] =
            [&self.items, &self.posts].map(|labels| Vec::from_iter(labels.iter().map(renamed)));
        let marks = Vec::from_iter(self.accounts.iter().map(|account| pseudonym(account).is_some()));
        let is_erased = |account: Node| marks.get(account as usize) == Some(&true);
        let revised = |&row: &Row| {
            if is_erased(row.account) {
                let link =
                    Row { time: UNDATED, account: NOBODY, parent: NOBODY, is_implied: true, may_be_post: false, ..row };
                return (row.item == NOBODY && row.post != NOBODY && row.source != NOBODY).then_some(link);
            }
            Some(if is_erased(row.parent) { Row { parent: NOBODY, may_be_post: false, ..row } } else { row })
        };
        let label = |name: Name, node: Node| match name {
            Name::Item => new_items[node as usize].as_deref().unwrap_or(self.items.get(node)),
            Name::Post => new_posts[node as usize].as_deref().unwrap_or(self.posts.get(node)),
            Name::Account => self.accounts.get(node),
        };
        let has_any = marks.contains(&true) || new_items.iter().chain(&new_posts).any(Option::is_some);
        has_any.then(|| Self::of_rows(self.rows.iter().filter_map(revised), label))
    }

    pub(super) fn labels(&self, name: Name) -> &Labels {
        match name {
            Name::Item => &self.items,
            Name::Account => &self.accounts,
            Name::Post => &self.posts,
        }
    }
}
