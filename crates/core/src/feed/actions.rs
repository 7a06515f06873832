//! What was done to a feed's posts, accounts and items.

use super::forest::Forest;
use crate::graph::Node;
use crate::learn::{Restraint, Restraints, Subject};

/// It names its subject by labels, since it may come before any share of that.
#[derive(Clone, Debug, PartialEq)]
pub struct Action {
    pub subject: Subject<String>,
    pub restraint: Restraint,
    /// The shares that had come through its subject by its time.
    pub shares: u64,
}

impl Action {
    /// Whether it keeps its subject, which has so many shares now, out of a queue for actions of some strength.
    pub(super) fn hides(&self, shares: u64, strength: f64) -> bool {
        if self.restraint.strength > 0.0 {
            self.restraint.strength >= strength
        } else {
            shares < (2 * self.shares).max(1)
        }
    }
}

impl Forest {
    /// `None` unless the feed knows each of its names.
    pub(super) fn find(&self, subject: &Subject<String>) -> Option<Subject> {
        Some(match subject {
            Subject::Post { item, account } => {
                Subject::Post { item: self.items.find(item)?, account: self.accounts.find(account)? }
            }
            Subject::Account(account) => Subject::Account(self.accounts.find(account)?),
            Subject::Item(item) => Subject::Item(self.items.find(item)?),
        })
    }

    pub(super) fn labels_of(&self, subject: &Subject<Node>) -> Subject<&str> {
        subject.map(|&item| self.items.get(item), |&account| self.accounts.get(account))
    }

    /// The actions that had begun by `now`.
    pub(super) fn restraints(&self, actions: &[Action], now: i64) -> Restraints {
        let begun = actions.iter().filter(|action| action.restraint.time <= now);
        Restraints::new(begun.filter_map(|action| Some((self.find(&action.subject)?, action.restraint))))
    }
}
