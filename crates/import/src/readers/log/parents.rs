//! What only the whole log can say about a parent that has no row of its own.

use counterseed_core::graph::{Labels, Node};
use counterseed_core::learn::{ORIGINAL, Share, is_account};
use foldhash::HashMap;

use super::notes::{Matter, Notes};
use crate::error::{count_was, excerpt};
use crate::reading::Reading;

const MARKS_OF_POSTS: &str = "0 -1 root Root ROOT original Original ORIGINAL origin Origin self Self SELF source \
                              Source seed Seed false False FALSE";

/// A parent such as `0` or `ROOT` that never shares anything marks a post.
pub fn settle_marks_of_posts(shares: &mut [Share], accounts: &Labels, reading: &Reading) {
    for (word, mark) in MARKS_OF_POSTS.split(' ').filter_map(|word| Some((word, accounts.find(word)?))) {
        if !reading.options.is_verbatim() && shares.iter().all(|share| share.account != mark) {
            let marked = shares.iter_mut().filter(|share| share.parent == mark).map(|share| share.parent = ORIGINAL);
            let count = count_was(marked.count() as u64, "share");
            let word = excerpt(word);
            reading.warn(format!("{count} given the parent {word}, which shares nothing, and taken for a post"));
        }
    }
}

/// Adds the posts that the log has only inside their reshares. Each of the `leads` is a share's position, how long after
/// its parent's post it came, and its place.
pub fn add_implied_posts(
    items: &mut Vec<Node>,
    shares: &mut Vec<Share>,
    leads: Vec<(u32, i64, u64)>,
    notes: &mut Notes,
) {
    let mut implied = HashMap::<(Node, Node), (i64, u64)>::default();
    for (position, lead, place) in leads {
        let item = items[position as usize];
        let share = shares[position as usize];
        if is_account(share.parent) && share.is_dated() {
            let post = (share.time.saturating_sub(lead), place);
            implied.entry((item, share.parent)).and_modify(|first| *first = post.min(*first)).or_insert(post);
        }
    }
    if implied.is_empty() {
        return;
    }
    items.iter().zip(shares.iter()).for_each(|(&item, share)| _ = implied.remove(&(item, share.account)));
    for ((item, account), (time, place)) in implied {
        items.push(item);
        shares.push(Share { time, account, parent: ORIGINAL });
        notes.add(Matter::ImpliedPost, place);
    }
}
