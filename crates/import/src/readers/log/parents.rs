//! What only the whole log can say about a parent that has no row of its own.

use counterseed_core::graph::{Labels, Node};
use counterseed_core::learn::{NOBODY, ORIGINAL, Share, is_account};
use foldhash::HashMap;

use super::notes::{Matter, Notes};
use crate::error::{count_was, excerpt};
use crate::reading::Reading;

const MARKS_OF_POSTS: &str = "0 -1 root Root ROOT original Original ORIGINAL origin Origin self Self SELF source \
                              Source seed Seed false False FALSE";

/// The accounts whose labels may mark a post, with those.
pub fn marks_of_posts(accounts: &Labels, reading: &Reading) -> impl Iterator<Item = (&'static str, Node)> {
    let words = MARKS_OF_POSTS.split(' ').filter(|_| !reading.options.is_verbatim());
    words.filter_map(|word| Some((word, accounts.find(word)?)))
}

pub fn minus_one(accounts: &Labels, reading: &Reading) -> Option<Node> {
    accounts.find("-1").filter(|_| !reading.options.is_verbatim())
}

pub fn warn_of_minus_one(shares: usize, reading: &Reading) {
    if shares > 0 {
        let count = count_was(shares as u64, "share");
        reading.warn(format!("{count} made by `-1`, which was taken for a stand-in and no account"));
    }
}

/// A parent such as `0` or `ROOT` that never shares anything marks a post.
pub fn settle_marks_of_posts(shares: &mut [Share], accounts: &Labels, reading: &Reading) {
    for (word, mark) in marks_of_posts(accounts, reading) {
        let is_only_a_parent =
            || shares.iter().all(|share| share.account != mark) && shares.iter().any(|share| share.parent == mark);
        if is_only_a_parent() {
            let marked = shares.iter_mut().filter(|share| share.parent == mark).map(|share| share.parent = ORIGINAL);
            let count = count_was(marked.count() as u64, "share");
            let word = excerpt(word);
            reading.warn(format!("{count} given the parent {word}, which shares nothing, and taken for a post"));
        }
    }
}

/// No account is called `-1`. Its posts are rows that only start an item, and its reshares are those of anybody unnamed.
pub fn settle_minus_one(items: &mut Vec<Node>, shares: &mut Vec<Share>, accounts: &Labels, reading: &Reading) {
    let Some(mark) = minus_one(accounts, reading) else { return };
    let count = shares.iter().filter(|share| share.account == mark).count();
    if count == 0 {
        return;
    }
    let is_dummy = |share: &Share| share.account == mark && [ORIGINAL, mark].contains(&share.parent);
    let reshares = shares.iter().any(|share| share.account == mark && !is_dummy(share));
    let mut is_kept = shares.iter().map(|share| !is_dummy(share));
    items.retain(|_| is_kept.next() == Some(true));
    shares.retain(|share| !is_dummy(share));
    for share in shares {
        if share.account == mark {
            share.account = NOBODY;
        }
        if share.parent == mark {
            share.parent = if reshares { NOBODY } else { ORIGINAL };
        }
    }
    warn_of_minus_one(count, reading);
}

/// When a reshare's parent posted, as the reshare's row tells it.
pub struct Posted {
    /// Its position among the shares.
    pub reshare: u32,
    pub time: i64,
    pub place: u64,
}

/// Adds the posts that the log has only inside their reshares.
pub fn add_implied_posts(items: &mut Vec<Node>, shares: &mut Vec<Share>, posted: Vec<Posted>, notes: &mut Notes) {
    let mut implied = HashMap::<(Node, Node), (i64, u64)>::default();
    for Posted { reshare, time, place } in posted {
        let share = shares[reshare as usize];
        if is_account(share.parent) && time < share.time {
            let first = implied.entry((items[reshare as usize], share.parent)).or_insert((time, place));
            *first = (time, place).min(*first);
        }
    }
    if implied.is_empty() {
        return;
    }
    // An author who reshares the post later has a row too, which is not the post.
    for (&item, share) in items.iter().zip(shares.iter()) {
        if implied.get(&(item, share.account)).is_some_and(|post| share.parent == ORIGINAL || share.time <= post.0) {
            implied.remove(&(item, share.account));
        }
    }
    let mut implied = Vec::from_iter(implied);
    implied.sort_unstable();
    for ((item, account), (time, place)) in implied {
        items.push(item);
        shares.push(Share { time, account, parent: ORIGINAL });
        notes.add(Matter::ImpliedPost, place);
    }
}
