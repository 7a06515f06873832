//! Takes batches in.
//!
//! Each row makes claims about shares: its own, and that its parent had the item by then. Claims about one share are
//! merged by taking the surest and the earliest, which gives the same result in any order and however often they come.

use std::sync::Arc;

use foldhash::HashSet;

use super::batch::{Batch, Name, Row, start_of_items_by};
use super::following::Following;
use super::forest::{AccountTally, Basis, Counts, Entry, Forest, ItemTally, NO_SLOT, Slot};
use super::posts::Posts;
use super::roster::Roster;
use crate::graph::{Graph, Node};
use crate::learn::{NOBODY, ORIGINAL, UNDATED, is_account, precedence};

/// In place of the number of a label that the feed lacks.
const UNKNOWN: Node = ORIGINAL - 1;

/// What a row takes at most beside its labels: its own entry, and one for its parent.
const BYTES_PER_ROW: usize = 190;

#[derive(Default)]
pub struct Feed {
    pub(super) forest: Forest,
    pub(super) roster: Roster,
    /// Shares by nobody are told apart by their item, time and parent.
    pub(super) nameless: HashSet<(Node, i64, Node)>,
    pub(super) posts: Posts,
    pub(super) following: Option<Following>,
    /// The accounts whose labels may mark posts.
    marks: Vec<Node>,
}

#[derive(Clone, Copy)]
pub(super) struct Claim {
    pub item: Node,
    pub account: Node,
    pub time: i64,
    pub parent: Node,
    pub basis: Basis,
}

impl Feed {
    /// With a graph of who can see whom, the shares of items that name no parents are credited along its arcs.
    pub fn new(follows: Option<Arc<Graph>>) -> Self {
        Self { following: follows.map(Following::new), ..Self::default() }
    }

    /// Makes room for so many shares, which spares copying those that it has.
    pub fn reserve(&mut self, shares: usize) {
        self.forest.entries.reserve(shares);
    }

    pub fn forest(&self) -> &Forest {
        &self.forest
    }

    pub fn follows(&self) -> Option<&Arc<Graph>> {
        self.following.as_ref().map(|following| &following.graph)
    }

    /// Whether it has the account, or an item or a post whose name tells of it.
    pub fn tells_of(&self, account: &str) -> bool {
        let start = start_of_items_by(account);
        self.forest.knows_account(account)
            || [&self.forest.items, &self.posts.ids].iter().any(|it| it.text().contains(&start))
    }

    pub fn counts(&self) -> Counts {
        self.forest.counts(self.marks.iter().filter(|&&account| self.is_mark(account)).count())
    }

    /// The memory that it takes, with its follow graph.
    pub fn bytes(&self) -> usize {
        let tables = self.roster.bytes(&self.forest) + 36 * self.nameless.len();
        self.forest.bytes() + tables + self.posts.bytes() + self.following.as_ref().map_or(0, Following::bytes)
    }

    /// The most that a batch adds to that.
    pub fn bytes_for(batch: &Batch) -> usize {
        let labels = [&batch.items, &batch.accounts, &batch.posts].map(|labels| labels.bytes() + 24 * labels.len());
        BYTES_PER_ROW * batch.rows.len() + labels.iter().sum::<usize>()
    }

    /// The rows that may change something. The others need not be kept.
    pub fn news(&self, batch: &Batch) -> Vec<Row> {
        let numbers = [Name::Item, Name::Account, Name::Post].map(|name| {
            let own = [&self.forest.items, &self.forest.accounts, &self.posts.ids][name as usize];
            Vec::from_iter(own.find_all(batch.labels(name)).into_iter().map(|node| node.unwrap_or(UNKNOWN)))
        });
        let is_news = |row: &&Row| {
            let row = row.renumbered(|name, node| numbers[name as usize][node as usize]);
            [row.item, row.account, row.parent, row.post, row.source].contains(&UNKNOWN) || !self.has(row)
        };
        batch.rows.iter().filter(is_news).copied().collect()
    }

    /// Returns how many of the batch's shares were new.
    pub fn add(&mut self, batch: &Batch) -> u64 {
        let items = Vec::from_iter(batch.items.iter().map(|label| self.item(label)));
        let known = self.forest.accounts.find_all(&batch.accounts).into_iter().zip(batch.accounts.iter());
        let accounts = Vec::from_iter(known.map(|(known, label)| known.unwrap_or_else(|| self.new_account(label))));
        let posts = Vec::from_iter(batch.posts.iter().map(|label| self.posts.post(label)));
        let numbers = [items, accounts, posts];
        let rows = || batch.rows.iter().map(|row| row.renumbered(|name, node| numbers[name as usize][node as usize]));
        self.note_accounts(rows());
        if !batch.posts.is_empty() {
            self.link_posts(rows());
        }
        rows().map(|row| u64::from(self.add_row(row))).sum()
    }

    pub(super) fn item(&mut self, label: &str) -> Node {
        let item = self.forest.items.intern(label);
        self.forest.item_tallies.resize(self.forest.items.len(), ItemTally::EMPTY);
        item
    }

    fn new_account(&mut self, label: &str) -> Node {
        let account = self.forest.accounts.intern(label);
        let followers = self.following.as_mut().map_or(0, |following| following.enrol(account, label));
        self.forest.account_tallies.push(AccountTally { followers, ..AccountTally::default() });
        account
    }

    fn is_mark(&self, account: Node) -> bool {
        self.forest.account_tallies[account as usize].is_mark()
    }

    /// Settles what the rows say of whole accounts. Once a mark of posts proves to be an account, every share is
    /// credited afresh.
    fn note_accounts(&mut self, rows: impl Iterator<Item = Row> + Clone) {
        let marks_before = Vec::from_iter(self.marks.iter().copied().filter(|&account| self.is_mark(account)));
        let tallies = &mut self.forest.account_tallies;
        for row in rows.clone() {
            if let Some(tally) = tallies.get_mut(row.account as usize) {
                tally.has_shared |= !row.is_implied;
            }
            if let Some(tally) = tallies.get_mut(row.parent as usize).filter(|_| row.parent != row.account) {
                tally.is_parent = true;
                self.marks.extend((row.may_be_post && !tally.may_be_mark).then_some(row.parent));
                tally.may_be_mark |= row.may_be_post;
            }
        }
        let is_real_parent =
            |&account: &Node| tallies.get(account as usize).is_some_and(|it| it.is_parent && !it.is_mark());
        let was_no_mark = marks_before.iter().any(is_real_parent);
        self.forest.has_parents = self.forest.has_parents
            || was_no_mark
            || rows.into_iter().any(|row| is_real_parent(&row.parent) || row.source != NOBODY);
        if was_no_mark {
            (0..self.forest.entries.len() as Slot).for_each(|slot| self.credit(slot));
        }
    }

    /// Puts an entry into a slot, which may be the next, and into its item's list. It has no parent yet.
    pub(super) fn enlist(&mut self, slot: Slot, entry: Entry) {
        let previous = std::mem::replace(&mut self.forest.item_tallies[entry.item as usize].last_entry, slot);
        let entry = Entry { parent: NO_SLOT, reshares: 0, previous, ..entry };
        match self.forest.entries.get_mut(slot as usize) {
            Some(own) => *own = entry,
            None => self.forest.entries.push(entry),
        }
        self.roster.add(&self.forest, slot);
    }

    /// Returns whether it is a new share.
    pub(super) fn add_row(&mut self, row: Row) -> bool {
        let item = if row.item == NOBODY { self.root_item(row.leading_post()) } else { row.item };
        let parent = self.posts.parent(&row).unwrap_or_else(|| self.posts.wait(row));
        let Some(claim) = Claim::of(&row, item, parent) else { return false };
        let names_parents = claim.parent != ORIGINAL;
        self.note_item(item, ItemTally { first: row.time, latest: row.time, names_parents, ..ItemTally::EMPTY });
        claim.with_parent().fold(false, |_, claim| self.merge(claim))
    }

    /// Whether the feed holds all that a row says.
    fn has(&self, row: Row) -> bool {
        let root = || self.forest.items.find(self.posts.ids.get(self.posts.root(row.leading_post())));
        let Some(item) = Some(row.item).filter(|&item| item != NOBODY).or_else(root) else { return false };
        let parent = self.posts.parent(&row).unwrap_or(NOBODY);
        let is_held = |claim: Claim| match self.slot(item, claim.account) {
            Some(slot) => self.merged(self.forest.entry(slot), claim).is_none(),
            None => claim.account == NOBODY && self.nameless.contains(&(item, claim.time, claim.parent)),
        };
        let is_noted = |tally: &AccountTally| tally.is_parent && tally.may_be_mark >= row.may_be_post;
        let parent_is_noted =
            row.parent == row.account || self.forest.account_tallies.get(row.parent as usize).is_none_or(is_noted);
        parent_is_noted
            && (parent == ORIGINAL || parent == row.account || self.forest.item_tallies[item as usize].names_parents)
            && self.posts.has(&row)
            && Claim::of(&row, item, parent).is_none_or(|claim| claim.with_parent().all(is_held))
    }

    /// Adds what is known of an item from some of its rows.
    pub(super) fn note_item(&mut self, item: Node, known: ItemTally) {
        let tally = &mut self.forest.item_tallies[item as usize];
        tally.first = tally.first.min(known.first);
        tally.latest = tally.latest.max(known.latest);
        if known.names_parents && !std::mem::replace(&mut tally.names_parents, true) && self.following.is_some() {
            Vec::from_iter(self.forest.slots_of_item(item)).into_iter().for_each(|slot| self.credit(slot));
        }
    }

    /// Returns whether the share has a row now, and had none before.
    pub(super) fn merge(&mut self, claim: Claim) -> bool {
        let Claim { item, account, time, parent, basis } = claim;
        let new = self.forest.entries.len() as Slot;
        let slot = match account {
            NOBODY if self.nameless.insert((item, time, parent)) => new,
            NOBODY => return false,
            _ => self.slot(item, account).unwrap_or(new),
        };
        let mut former_basis = Basis::Inferred;
        if slot == new {
            self.enlist(
                new,
                Entry {
                    time,
                    item,
                    account,
                    named_parent: parent,
                    parent: NO_SLOT,
                    reshares: 0,
                    previous: NO_SLOT,
                    basis,
                },
            );
        } else {
            let Some(merged) = self.merged(self.forest.entry(slot), claim) else { return false };
            former_basis = self.forest.entry(slot).basis;
            self.forest.uncount(slot);
            self.forest.entries[slot as usize] = Entry { reshares: self.forest.entry(slot).reshares, ..merged };
        }
        self.forest.count(slot);
        self.credit(slot);
        self.credit_followers(slot);
        basis == Basis::Stated && former_basis != Basis::Stated
    }

    /// `None` if the claim changes nothing.
    fn merged(&self, entry: &Entry, claim: Claim) -> Option<Entry> {
        let rank = |parent: Node| precedence(&self.forest.accounts, parent);
        let is_better = match (claim.basis == Basis::Inferred, entry.basis == Basis::Inferred) {
            (true, false) => false,
            (false, true) => true,
            _ => claim.time.cmp(&entry.time).then_with(|| rank(claim.parent).cmp(&rank(entry.named_parent))).is_lt(),
        };
        let basis = entry.basis.max(claim.basis);
        if is_better {
            Some(Entry { time: claim.time, named_parent: claim.parent, basis, ..*entry })
        } else {
            (basis != entry.basis).then_some(Entry { basis, ..*entry })
        }
    }

    /// Credits a share to the parent that it names, or else to one that it follows.
    pub(super) fn credit(&mut self, slot: Slot) {
        let entry = self.forest.entry(slot);
        let parent = match is_account(entry.named_parent) && !self.is_mark(entry.named_parent) {
            true => self.slot(entry.item, entry.named_parent),
            false => self.followed_sharer(entry),
        };
        self.forest.credit(slot, parent.unwrap_or(NO_SLOT));
    }

    /// The share by an account of an item.
    pub(super) fn slot(&self, item: Node, account: Node) -> Option<Slot> {
        self.roster.find(&self.forest, item, account)
    }
}

impl Claim {
    /// `None` for a row that is no share.
    fn of(row: &Row, item: Node, parent: Node) -> Option<Self> {
        let parent = if parent == row.account && is_account(parent) { ORIGINAL } else { parent };
        let basis = if row.is_implied { Basis::Dated } else { Basis::Stated };
        let is_only_a_link = row.is_implied && (row.account == NOBODY || row.time == UNDATED);
        (!is_only_a_link).then_some(Self { item, account: row.account, time: row.time, parent, basis })
    }

    /// The claim that its parent had the item by then, and then itself.
    fn with_parent(self) -> impl Iterator<Item = Self> {
        let of_parent = Self { account: self.parent, parent: ORIGINAL, basis: Basis::Inferred, ..self };
        is_account(self.parent).then_some(of_parent).into_iter().chain([self])
    }
}
