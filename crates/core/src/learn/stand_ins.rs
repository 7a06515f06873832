//! Rows that a collector made up: accounts that are nobody, and dates that are not when a post began to spread.
//!
//! They are told by how they behave and not by their names, which differ from platform to platform.

use foldhash::{HashMap, HashSet};

use super::log::{Log, NOBODY, ORIGINAL, Oddity, Share, Tidied, is_account, seconds};
use crate::graph::Node;

/// It takes so many items to show that an account is a stand-in.
const FEWEST_ITEMS: usize = 5;

/// A post is backdated if its first reshare took this many seconds, and this many times as long as usual.
const LEAST_BACKDATING: f64 = 7.0 * 86_400.0;
const TIMES_THE_USUAL_WAIT: f64 = 100.0;

/// What was found, and mended.
#[derive(Default)]
pub struct StandIns {
    /// The account that starts nearly every item, at the moment of the real post.
    pub root: Option<String>,
    /// Those that never share, but pass on many items of a log that has its other posts.
    pub parents: Vec<String>,
    /// Posts from before the log's first reshare, and long before their own.
    pub backdated: Oddity,
}

impl Log {
    /// `tidied` came with the log. It no longer counts the stand-ins among the absent parents.
    pub fn without_stand_ins(self, tidied: &mut Tidied) -> (Self, StandIns) {
        let root = dummy_root(&self);
        let may_have_any = tidied.absent_parents.count >= FEWEST_ITEMS as u64;
        let parents = if may_have_any { stand_in_parents(&self) } else { Vec::new() };
        let (new_dates, backdated) = backdated_posts(&self);
        let label = |account: Node| self.accounts.get(account).to_owned();
        let found =
            StandIns { root: root.map(label), parents: parents.iter().copied().map(label).collect(), backdated };
        if root.is_none() && parents.is_empty() && new_dates.is_empty() {
            return (self, found);
        }
        let (revised, afresh) = self.revised(|item, mut share| {
            if Some(share.parent) == root {
                share.parent = ORIGINAL;
            } else if parents.contains(&share.parent) {
                share.parent = NOBODY;
            }
            share.time = new_dates.get(&(item, share.account)).copied().unwrap_or(share.time);
            (Some(share.account) != root).then_some(share)
        });
        tidied.absent_parents = afresh.absent_parents;
        (revised, found)
    }
}

fn dummy_root(log: &Log) -> Option<Node> {
    let count = log.items().len();
    let (_, middle) = log.items().nth(count / 2).filter(|_| count >= FEWEST_ITEMS)?;
    let is_dummy = |&root: &Node| {
        let mut started = 0;
        let mut spreads_later = false;
        for (_, item) in log.items() {
            let Some(own) = item.iter().find(|share| share.account == root) else { continue };
            let is_at_once = |share: &Share| share.time == own.time || !own.is_dated();
            if own.parent != ORIGINAL || !item.iter().filter(|share| share.parent == root).all(is_at_once) {
                return false;
            }
            started += usize::from(item.iter().any(|share| share.parent == root));
            spreads_later |= item.iter().any(|share| share.time > item[0].time && share.is_dated());
        }
        spreads_later && 10 * started >= 9 * count
    };
    // Each try may take a pass over the log.
    middle.iter().filter(|share| share.parent == ORIGINAL).map(|share| share.account).take(3).find(is_dummy)
}

fn stand_in_parents(log: &Log) -> Vec<Node> {
    let mut has_shared = vec![false; log.accounts.len()];
    for share in log.items().flat_map(|item| item.1).filter(|share| is_account(share.account)) {
        has_shared[share.account as usize] = true;
    }
    let is_silent = |&parent: &Node| has_shared.get(parent as usize) == Some(&false);
    let mut items_by_parent = HashMap::<Node, usize>::default();
    let mut posted_items = 0;
    for (_, item) in log.items().filter(|(_, item)| item.iter().any(|share| share.parent == ORIGINAL)) {
        let parents: HashSet<Node> = item.iter().map(|share| share.parent).filter(is_silent).collect();
        parents.into_iter().for_each(|parent| *items_by_parent.entry(parent).or_default() += 1);
        posted_items += 1;
    }
    let (common, rare): (Vec<_>, Vec<_>) =
        items_by_parent.into_iter().partition(|&(_, items)| items >= FEWEST_ITEMS.max(posted_items / 10));
    // Where posts are often missing, a busy account's may all be.
    let lacks_posts = 5 * rare.iter().map(|parent| parent.1).sum::<usize>() > posted_items;
    let mut parents = Vec::from_iter(common.into_iter().map(|parent| parent.0).filter(|_| !lacks_posts));
    parents.sort_unstable_by_key(|&parent| log.accounts.get(parent));
    parents
}

/// By the item's position and the account, the time of the next share. Such a post is like one that the log lacks.
fn backdated_posts(log: &Log) -> (HashMap<(usize, Node), i64>, Oddity) {
    let first_reshare = |item: &[Share]| {
        item.iter().find(|share| share.parent != ORIGINAL && share.is_dated()).map(|reshare| reshare.time)
    };
    let first_reshares = || log.items().filter_map(|(_, item)| Some((item[0].time, first_reshare(item)?)));
    let mut waits: Vec<f64> = first_reshares().map(|(post, reshare)| seconds(post, reshare)).collect();
    let mut new_dates = HashMap::default();
    let mut found = Oddity::default();
    let Some(start) = first_reshares().map(|item| item.1).min().filter(|_| waits.len() >= FEWEST_ITEMS) else {
        return (new_dates, found);
    };
    let middle = waits.len() / 2;
    let least_wait =
        LEAST_BACKDATING.max(TIMES_THE_USUAL_WAIT * *waits.select_nth_unstable_by(middle, f64::total_cmp).1);
    for (position, (label, item)) in log.items().enumerate().take_while(|(_, (_, item))| item[0].time < start) {
        let early = item.iter().take_while(|share| share.time < start).filter(|share| is_account(share.account));
        let mut unanswered: HashMap<Node, i64> = early.clone().map(|post| (post.account, post.time)).collect();
        let mut first_reshares = HashMap::default();
        for share in item.iter().filter(|share| share.is_dated()) {
            if unanswered.get(&share.parent).is_some_and(|&posted| posted < share.time) {
                unanswered.remove(&share.parent);
                first_reshares.insert(share.parent, share.time);
            }
        }
        for post in early {
            let following = item.get(item.partition_point(|share| share.time <= post.time));
            let next = match log.has_parents {
                true => first_reshares.get(&post.account).copied(),
                false => following.filter(|share| share.is_dated()).map(|share| share.time),
            };
            if let Some(next) = next.filter(|&next| seconds(post.time, next) > least_wait) {
                new_dates.insert((position, post.account), next);
                found.note(label, log.accounts.get(post.account));
            }
        }
    }
    (new_dates, found)
}
