//! A feed's shares as trees, one share for each account and item.

use super::timeline::{Mark, Timeline};
use crate::graph::{Labels, Node, Role};
use crate::learn::{NOBODY, UNDATED, is_account};

/// A share's position in the forest.
pub(super) type Slot = u32;

pub(super) const NO_SLOT: Slot = Slot::MAX;

/// A longer chain of reshares is followed only this far, which also ends one that runs in a circle.
const LONGEST_CHAIN: usize = 64;

/// Invariant: the timeline and the tallies hold just the entries that `count` was last called for.
#[derive(Clone, Default)]
pub struct Forest {
    pub(super) accounts: Labels,
    pub(super) items: Labels,
    pub(super) entries: Vec<Entry>,
    pub(super) account_tallies: Vec<AccountTally>,
    pub(super) item_tallies: Vec<ItemTally>,
    /// The shares that have a time of their own.
    timeline: Timeline,
    /// Whether any row has named a parent.
    pub(super) has_parents: bool,
    shares: u64,
    shared_items: u64,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Entry {
    pub time: i64,
    pub item: Node,
    pub account: Node,
    /// The parent as the row gives it.
    pub named_parent: Node,
    /// The share that this one is credited to.
    pub parent: Slot,
    pub reshares: u32,
    /// The item's entry before this one.
    pub previous: Slot,
    pub basis: Basis,
}

/// How a share is known, from the least sure on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Basis {
    /// Its item proved to be a part of another, which had the same share.
    Moved,
    /// A reshare names it as the parent. Its time is that of the first such reshare.
    Inferred,
    /// A reshare also tells its time.
    Dated,
    /// It has a row.
    Stated,
}

#[derive(Clone, Copy, Default)]
pub(super) struct AccountTally {
    pub shares: u32,
    /// Those of all its shares.
    pub reshares: u32,
    pub followers: u32,
    pub has_shared: bool,
    pub is_parent: bool,
    /// Its label is a word that may mark a post.
    pub may_be_mark: bool,
}

#[derive(Clone, Copy)]
pub(super) struct ItemTally {
    pub shares: u32,
    pub last_entry: Slot,
    /// The earliest and the latest time that any row gave.
    pub first: i64,
    pub latest: i64,
    /// Whether any of its rows is a reshare.
    pub names_parents: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Counts {
    pub shares: u64,
    pub items: u64,
    pub accounts: u64,
}

impl AccountTally {
    /// Whether it is no account, but stands in the place of a post's parent.
    pub fn is_mark(&self) -> bool {
        self.may_be_mark && !self.has_shared
    }
}

impl ItemTally {
    pub const EMPTY: Self =
        Self { shares: 0, last_entry: NO_SLOT, first: UNDATED, latest: i64::MIN, names_parents: false };
}

impl Entry {
    fn is_on_timeline(&self) -> bool {
        self.basis >= Basis::Dated && self.time != UNDATED
    }
}

impl Forest {
    pub fn shares(&self) -> u64 {
        self.shares
    }

    pub fn has_parents(&self) -> bool {
        self.has_parents
    }

    pub fn knows_account(&self, label: &str) -> bool {
        self.accounts.find(label).is_some()
    }

    pub fn knows_item(&self, label: &str) -> bool {
        self.items.find(label).is_some()
    }

    pub fn shares_of_item(&self, label: &str) -> u64 {
        self.items.find(label).map_or(0, |item| self.item_tallies[item as usize].shares.into())
    }

    pub fn accounts(&self) -> &Labels {
        &self.accounts
    }

    /// The time of the latest share that is not after `now`.
    pub fn latest_share(&self, now: i64) -> Option<i64> {
        self.up_to(now).next_back().map(|(time, _)| time)
    }

    /// How many shares are dated after `now`.
    pub fn shares_after(&self, now: i64) -> u64 {
        self.between(now, UNDATED).count() as u64
    }

    /// Those of all shares up to a moment, in order.
    pub fn times_up_to(&self, now: i64) -> Vec<i64> {
        self.up_to(now).map(|(time, _)| time).collect()
    }

    /// With so many marks of posts among the accounts.
    pub(super) fn counts(&self, marks: usize) -> Counts {
        Counts { shares: self.shares, items: self.shared_items, accounts: (self.accounts.len() - marks) as u64 }
    }

    /// The memory that it takes.
    pub fn bytes(&self) -> usize {
        self.accounts.bytes()
            + self.items.bytes()
            + size_of_val(&self.entries[..])
            + size_of_val(&self.account_tallies[..])
            + size_of_val(&self.item_tallies[..])
            + self.timeline.bytes()
    }

    #[inline]
    pub(super) fn entry(&self, slot: Slot) -> &Entry {
        &self.entries[slot as usize]
    }

    #[inline]
    pub(super) fn parent_of(&self, entry: &Entry) -> Option<&Entry> {
        self.entries.get(entry.parent as usize)
    }

    #[inline]
    pub(super) fn role(&self, entry: &Entry) -> Role {
        let is_from_somebody = entry.parent != NO_SLOT || self.has_parents && entry.named_parent == NOBODY;
        if is_from_somebody { Role::Reshare } else { Role::Post }
    }

    /// The times and slots of the shares up to a moment.
    pub(super) fn up_to(&self, now: i64) -> impl DoubleEndedIterator<Item = Mark> {
        self.timeline.up_to(now)
    }

    /// The shares that have a row, after one moment and up to another.
    pub(super) fn between(&self, from: i64, to: i64) -> impl Iterator<Item = Slot> {
        self.timeline.between(from, to).map(|(_, slot)| slot).filter(|&slot| self.entry(slot).basis == Basis::Stated)
    }

    pub(super) fn slots_of_item(&self, item: Node) -> impl Iterator<Item = Slot> {
        let known = |slot: Slot| Some(slot).filter(|&slot| slot != NO_SLOT);
        let last = known(self.item_tallies[item as usize].last_entry);
        std::iter::successors(last, move |&slot| known(self.entry(slot).previous))
    }

    /// Fills `chain` with a share and its ancestors, up to the first that was made by the time `known`.
    pub(super) fn trace(&self, slot: Slot, known: i64, chain: &mut Vec<Slot>) {
        chain.clear();
        let mut next = slot;
        while next != NO_SLOT && chain.len() < LONGEST_CHAIN && !chain.contains(&next) {
            chain.push(next);
            let entry = self.entry(next);
            next = if entry.time > known { entry.parent } else { NO_SLOT };
        }
    }

    /// Puts an entry on the timeline and into the tallies.
    pub(super) fn count(&mut self, slot: Slot) {
        let entry = *self.entry(slot);
        if entry.is_on_timeline() {
            self.timeline.insert((entry.time, slot));
        }
        self.tally(&entry, 1);
    }

    /// Takes it out of them, before it changes.
    pub(super) fn uncount(&mut self, slot: Slot) {
        let entry = *self.entry(slot);
        if entry.is_on_timeline() {
            self.timeline.remove((entry.time, slot));
        }
        self.tally(&entry, -1);
    }

    /// Credits a share to another parent.
    pub(super) fn credit(&mut self, slot: Slot, parent: Slot) {
        let entry = *self.entry(slot);
        if entry.parent != parent {
            self.tally(&entry, -1);
            self.entries[slot as usize].parent = parent;
            self.tally(&Entry { parent, ..entry }, 1);
        }
    }

    fn tally(&mut self, entry: &Entry, change: i32) {
        if entry.basis != Basis::Stated {
            return;
        }
        let add = |count: &mut u32| *count = count.wrapping_add_signed(change);
        let of_item = &mut self.item_tallies[entry.item as usize].shares;
        self.shared_items -= u64::from(*of_item > 0);
        add(of_item);
        self.shared_items += u64::from(*of_item > 0);
        self.shares = self.shares.wrapping_add_signed(change.into());
        if is_account(entry.account) {
            add(&mut self.account_tallies[entry.account as usize].shares);
        }
        if let Some(parent) = self.entries.get_mut(entry.parent as usize) {
            add(&mut parent.reshares);
            add(&mut self.account_tallies[parent.account as usize].reshares);
        }
    }
}
