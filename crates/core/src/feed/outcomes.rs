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
        let mut positions = HashMap::<Subject, Vec<usize>>::default();
        for (position, &subject) in subjects.iter().enumerate() {
            positions.entry(subject).or_default().push(position);
        }
        let filter = Filter::new(self, subjects);
        for entry in self.between(from, to).map(|slot| self.entry(slot)).filter(|entry| filter.may_pass(self, entry)) {
            for &position in self.stoppers(entry).filter_map(|subject| positions.get(&subject)).flatten() {
                visit(position, entry.time);
            }
        }
    }

    /// For each subject and its span of time, the shares in that span that came through it, directly or by way of others
    /// that did.
    pub fn came(&self, spans: &[(&Subject<String>, [i64; 2])]) -> Vec<u64> {
        let mut positions = HashMap::<Subject, Vec<usize>>::default();
        for (position, (subject, _)) in spans.iter().enumerate() {
            self.find(subject).inspect(|&subject| positions.entry(subject).or_default().push(position));
        }
        let filter = Filter::new(self, &Vec::from_iter(positions.keys().copied()));
        let from = spans.iter().map(|(_, times)| times[0]).min().unwrap_or_default();
        let to = spans.iter().map(|(_, times)| times[1]).max().unwrap_or_default();
        let mut came = vec![0; spans.len()];
        let mut last_counted = vec![None; spans.len()];
        let mut chain = Vec::new();
        for slot in self.between(from, to) {
            let time = self.entry(slot).time;
            self.trace(slot, from, &mut chain);
            for link in chain.iter().map(|&slot| self.entry(slot)).filter(|link| filter.may_pass(self, link)) {
                for &position in self.stoppers(link).filter_map(|subject| positions.get(&subject)).flatten() {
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

/// Rules out most shares that have nothing to do with some subjects, more quickly than a hash table does.
struct Filter {
    items: Vec<bool>,
    /// Empty if no subject is an account.
    accounts: Vec<bool>,
}

impl Filter {
    fn new(forest: &Forest, subjects: &[Subject]) -> Self {
        let mut items = vec![false; forest.items.len()];
        let mut accounts = Vec::new();
        for subject in subjects {
            match *subject {
                Subject::Post { item, .. } | Subject::Item(item) => items[item as usize] = true,
                Subject::Account(account) => {
                    accounts.resize(forest.accounts.len(), false);
                    accounts[account as usize] = true;
                }
            }
        }
        Self { items, accounts }
    }

    #[inline]
    fn may_pass(&self, forest: &Forest, entry: &Entry) -> bool {
        let is_listed = |entry: &Entry| self.accounts.get(entry.account as usize) == Some(&true);
        self.items[entry.item as usize]
            || !self.accounts.is_empty() && (is_listed(entry) || forest.parent_of(entry).is_some_and(is_listed))
    }
}
