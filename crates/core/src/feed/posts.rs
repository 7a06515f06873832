//! For logs that say which post was reshared by its id. That post's own row may come in any batch, or in none.

use foldhash::{HashMap, HashSet};

use super::batch::Row;
use crate::graph::{Labels, Node};
use crate::learn::{NOBODY, is_account};

#[derive(Default)]
pub struct Posts {
    pub ids: Labels,
    authors: Vec<Node>,
    /// For each post, one that is nearer to the first of its item. That one points to itself.
    towards_root: Vec<Node>,
    /// The reshares of each post whose author is not known yet.
    waiting: HashMap<Node, HashSet<Row>>,
    waiting_rows: usize,
}

impl Posts {
    pub fn bytes(&self) -> usize {
        self.ids.bytes() + 8 * self.ids.len() + 200 * self.waiting.len() + 2 * size_of::<Row>() * self.waiting_rows
    }

    pub fn post(&mut self, id: &str) -> Node {
        let post = self.ids.intern(id);
        if post as usize == self.authors.len() {
            self.authors.push(NOBODY);
            self.towards_root.push(post);
        }
        post
    }

    pub fn root(&self, mut post: Node) -> Node {
        while self.towards_root[post as usize] != post {
            post = self.towards_root[post as usize];
        }
        post
    }

    /// Returns the root.
    pub fn shorten_way_to_root(&mut self, mut post: Node) -> Node {
        let root = self.root(post);
        while post != root {
            post = std::mem::replace(&mut self.towards_root[post as usize], root);
        }
        root
    }

    /// If the row shows that a post which seemed to start an item is a reshare, returns that post.
    pub fn join(&mut self, row: &Row) -> Option<Node> {
        if !self.may_join(row) {
            return None;
        }
        let root = self.shorten_way_to_root(row.source);
        self.towards_root[row.post as usize] = root;
        (root != row.post).then_some(row.post)
    }

    /// Returns the reshares that were waiting for it.
    pub fn set_author(&mut self, row: &Row) -> HashSet<Row> {
        if !self.lacks_author(row) {
            return HashSet::default();
        }
        self.authors[row.post as usize] = row.account;
        let waiting = self.waiting.remove(&row.post).unwrap_or_default();
        self.waiting_rows -= waiting.len();
        waiting
    }

    /// `None` if that is the author of a post which has not come yet.
    pub fn parent(&self, row: &Row) -> Option<Node> {
        // A share by nobody is known by its parent, which therefore must not change.
        if row.parent != NOBODY || row.source == NOBODY || row.account == NOBODY {
            return Some(row.parent);
        }
        match self.authors[row.source as usize] {
            NOBODY => None,
            // As a post it would say less than it did while it was waiting, and could not replace that.
            author if author == row.account => Some(NOBODY),
            author => Some(author),
        }
    }

    /// Keeps a row until its parent is known, and returns the parent that it has meanwhile.
    pub fn wait(&mut self, row: Row) -> Node {
        self.waiting_rows += usize::from(self.waiting.entry(row.source).or_default().insert(row));
        NOBODY
    }

    /// Whether the row says nothing new of posts.
    pub fn has(&self, row: &Row) -> bool {
        let is_waiting = || self.waiting.get(&row.source).is_some_and(|waiting| waiting.contains(row));
        let needs_to_wait = self.parent(row).is_none() && !is_waiting();
        !self.may_join(row) && !self.lacks_author(row) && !needs_to_wait
    }

    fn may_join(&self, row: &Row) -> bool {
        row.item == NOBODY && row.source != NOBODY && self.towards_root.get(row.post as usize) == Some(&row.post)
    }

    fn lacks_author(&self, row: &Row) -> bool {
        is_account(row.account) && self.authors.get(row.post as usize) == Some(&NOBODY)
    }
}
