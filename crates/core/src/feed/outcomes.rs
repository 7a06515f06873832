//! The shares that really came through a post, an account or an item.

use foldhash::HashMap;

use super::forest::{Entry, Forest};
use super::intake::Feed;
use crate::learn::{Subject, UNDATED, is_account};

impl Forest {
    /// The subjects on which an action would have stopped this very share.
    pub(super) fn stoppers(&self, entry: &Entry) -> impl Iterator<Item = Subject> {
        let item = entry.item;
        let own = is_account(entry.account).then_some(Subject::Account(entry.account));
        let parent = self.parent_of(entry).map(|parent| parent.account);
        let of_parent =
            parent.into_iter().flat_map(move |account| [Subject::Post { item, account }, Subject::Account(account)]);
        [Subject::Item(item)].into_iter().chain(own).chain(of_parent)
    }

    /// For each subject, the shares between two moments that an action on it would have stopped directly.
    pub(super) fn shares_between(&self, subjects: &[Subject], from: i64, to: i64) -> Vec<u64> {
        let mut counts = vec![0; subjects.len()];
        self.visit_shares(subjects, [from, to], |position, _| counts[position] += 1);
        counts
    }

    /// Gives the time of each of those shares, in order, with the position of its subject.
    pub(super) fn visit_shares(&self, subjects: &[Subject], [from, to]: [i64; 2], mut visit: impl FnMut(usize, i64)) {
        let watched = Watched::new(self, subjects.iter().copied().enumerate());
        for entry in self.between(from, to).map(|slot| self.entry(slot)).filter(|entry| watched.may_stop(entry)) {
            watched.stopping(entry).for_each(|position| visit(position, entry.time));
        }
    }

    /// For each subject and its span of time, the shares in that span that came through it, directly or by way of others
    /// that did.
    pub fn came(&self, spans: &[(&Subject<String>, [i64; 2])]) -> Vec<u64> {
        let known = spans.iter().enumerate().filter_map(|(position, span)| Some((position, self.find(span.0)?)));
        let watched = Watched::new(self, known);
        let from = spans.iter().map(|(_, times)| times[0]).min().unwrap_or_default();
        let to = spans.iter().map(|(_, times)| times[1]).max().unwrap_or_default();
        let mut came = vec![0; spans.len()];
        let mut last_counted = vec![None; spans.len()];
        let mut chain = Vec::new();
        for slot in self.between(from, to) {
            let time = self.entry(slot).time;
            self.trace(slot, from, &mut chain);
            for link in chain.iter().map(|&slot| self.entry(slot)).filter(|link| watched.may_stop(link)) {
                for position in watched.stopping(link) {
                    let [from, to] = spans[position].1;
                    if from < link.time.min(time) && time <= to && last_counted[position].replace(slot) != Some(slot) {
                        came[position] += 1;
                    }
                }
            }
        }
        came
    }
}

impl Feed {
    /// For each subject, the shares up to a moment that an action on it would have stopped directly. Those with no time
    /// are among them.
    pub(super) fn shares_by(&self, subjects: &[Subject], now: i64) -> Vec<u64> {
        let forest = &self.forest;
        let in_all = |subject: &Subject| match *subject {
            Subject::Post { item, account } => self.slot(item, account).map_or(0, |slot| forest.entry(slot).reshares),
            Subject::Account(account) => {
                let tally = &forest.account_tallies[account as usize];
                tally.shares + tally.reshares
            }
            Subject::Item(item) => forest.item_tallies[item as usize].shares,
        };
        let later = forest.shares_between(subjects, now, UNDATED);
        subjects.iter().zip(later).map(|(subject, later)| u64::from(in_all(subject)) - later).collect()
    }
}

/// Some subjects, each with its positions in the caller's list.
struct Watched<'a> {
    forest: &'a Forest,
    positions: HashMap<Subject, Vec<usize>>,
    items: Vec<bool>,
    /// Empty if no subject is an account.
    accounts: Vec<bool>,
}

impl<'a> Watched<'a> {
    fn new(forest: &'a Forest, subjects: impl Iterator<Item = (usize, Subject)>) -> Self {
        let mut positions = HashMap::<Subject, Vec<usize>>::default();
        let mut items = vec![false; forest.items.len()];
        let mut accounts = Vec::new();
        for (position, subject) in subjects {
            positions.entry(subject).or_default().push(position);
            match subject {
                Subject::Post { item, .. } | Subject::Item(item) => items[item as usize] = true,
                Subject::Account(account) => {
                    accounts.resize(forest.accounts.len(), false);
                    accounts[account as usize] = true;
                }
            }
        }
        Self { forest, positions, items, accounts }
    }

    /// Rules out most shares that have nothing to do with them, more quickly than the hash table does.
    #[inline]
    fn may_stop(&self, entry: &Entry) -> bool {
        let is_listed = |entry: &Entry| self.accounts.get(entry.account as usize) == Some(&true);
        self.items[entry.item as usize]
            || !self.accounts.is_empty() && (is_listed(entry) || self.forest.parent_of(entry).is_some_and(is_listed))
    }

    /// The positions of those on which an action would have stopped this very share.
    fn stopping(&self, entry: &Entry) -> impl Iterator<Item = usize> {
        self.forest.stoppers(entry).filter_map(|subject| self.positions.get(&subject)).flatten().copied()
    }
}
