//! One item of a log at a moment of asking: who had shared it by then, and what came after.

use foldhash::{HashMap, HashSet};

use super::evidence::{Origin, Sharer};
use super::follows::Follows;
use super::history::Linker;
use super::log::{Log, NOBODY, ORIGINAL, Share, is_account, seconds, seconds_on, until};
use crate::graph::{Graph, LogNormal, Node};

/// A forecast reaches this many round hops ahead.
pub const HORIZON: u32 = 24;

const ROUND_TIMES: [(f64, &str); 7] = [
    (1.0, "a second"),
    (10.0, "ten seconds"),
    (60.0, "a minute"),
    (600.0, "ten minutes"),
    (3600.0, "an hour"),
    (86_400.0, "a day"),
    (604_800.0, "a week"),
];

/// The round time that is nearest to so many seconds, and its name.
pub fn round_hop(seconds: f64) -> (f64, &'static str) {
    let distance = |time: &(f64, &str)| f64::max(time.0 / seconds, seconds / time.0);
    ROUND_TIMES.into_iter().min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(ROUND_TIMES[0])
}

/// The round times up to so many seconds, the longest first.
pub fn shorter_round_times(seconds: f64) -> impl Iterator<Item = f64> {
    ROUND_TIMES.into_iter().rev().map(|time| time.0).filter(move |&time| time <= seconds)
}

/// How many seconds into an item it is asked about: early, and when it is well under way.
pub fn moments(hop_time: LogNormal) -> [f64; 2] {
    [1.0, 6.0].map(|hops| hops * round_hop(hop_time.median).0)
}

pub struct Replayer<'a> {
    log: &'a Log,
    linker: Linker,
    /// Only where the log names no parents.
    follows: Option<Follows<'a>>,
}

/// Accounts are the log's.
pub struct Replay {
    pub now: i64,
    /// In the order of time. A `parent` is a position among these.
    known: Vec<Share>,
    coming: Vec<Share>,
    has_parents: bool,
}

impl<'a> Replayer<'a> {
    pub fn new(log: &'a Log, follows: Option<&'a Graph>) -> Self {
        let follows = follows.filter(|_| !log.has_parents).map(|graph| Follows::new(graph, log));
        Self { log, linker: Linker::new(log.accounts.len()), follows }
    }

    /// The shares up to `now`, which owe nothing to any later one, and those in the `horizon` after it. Undated
    /// shares are known only if `now` is `UNDATED`.
    pub fn at(&mut self, item: &[Share], now: i64, horizon: f64) -> Replay {
        self.cut(&self.with_parents(item), now, horizon)
    }

    /// The same for what [`Self::with_parents`] has returned.
    pub fn cut(&mut self, item: &[Share], now: i64, horizon: f64) -> Replay {
        let mut known = Vec::new();
        let (so_far, rest) = item.split_at(item.partition_point(|share| share.time <= now));
        self.linker.link(so_far, &mut known);
        let coming = until(rest, seconds_on(now, horizon)).to_vec();
        Replay { now, known, coming, has_parents: self.log.has_parents }
    }

    /// Where the log names none, a share is put down to the last earlier sharer that it follows, or else to the first.
    pub fn with_parents(&self, item: &[Share]) -> Vec<Share> {
        if self.log.has_parents {
            return item.to_vec();
        }
        let mut positions = HashMap::<Node, usize>::default();
        let node = |account| self.follows.as_ref()?.node(account);
        let with_parent = |(position, share): (usize, &Share)| {
            let followed = self.follows.as_ref().map_or(&[][..], |follows| follows.followed_by(share.account));
            let is_followed =
                |&at: &usize| node(item[at].account).is_some_and(|node| followed.binary_search(&node).is_ok());
            let last = match followed.len() > 4 * position {
                true => (0..position).rfind(is_followed),
                false => followed.iter().filter_map(|node| positions.get(node)).copied().max(),
            };
            let parent = if position == 0 { ORIGINAL } else { item[last.unwrap_or(0)].account };
            positions.extend(node(share.account).map(|node| (node, position)));
            Share { parent, ..*share }
        };
        item.iter().enumerate().map(with_parent).collect()
    }
}

impl Replay {
    /// Those with a name, in the order of time. Each has its account in place of a node, and its time if it has one.
    pub fn sharers(&self) -> Vec<(Sharer, Option<i64>)> {
        let as_the_log_knows = |(sharer, time): (Sharer, _)| {
            (Sharer { origin: if self.has_parents { sharer.origin } else { Origin::Unknown }, ..sharer }, time)
        };
        sharers(&self.known, 0, self.now).map(as_the_log_knows).collect()
    }

    /// The accounts that have shared, each with its reshares so far.
    pub fn reshared(&self) -> Vec<(Node, usize)> {
        let mut counts: Vec<(Node, usize)> = self.known.iter().map(|share| (share.account, 0)).collect();
        self.known
            .iter()
            .filter(|share| is_account(share.parent))
            .for_each(|share| counts[share.parent as usize].1 += 1);
        counts.retain(|&(account, _)| is_account(account));
        counts
    }

    /// Whether anybody has reshared it so far.
    pub fn has_spread(&self) -> bool {
        self.known.iter().any(|share| share.parent != ORIGINAL)
    }

    /// All shares in the horizon, also those that descend from a later post.
    pub fn coming(&self) -> usize {
        self.coming.len()
    }

    /// The coming shares that descend from those known, which is what a forecast is about.
    pub fn outcome(&self) -> usize {
        self.prevented_by(self.known.iter().map(|share| share.account))
    }

    /// The coming shares that are by one of these accounts, or descend from one through other coming shares.
    pub fn prevented_by(&self, accounts: impl IntoIterator<Item = Node>) -> usize {
        let mut children = HashMap::<Node, Vec<Node>>::default();
        self.coming.iter().for_each(|share| children.entry(share.parent).or_default().push(share.account));
        let mut stopped = HashSet::default();
        let mut pending = Vec::from_iter(accounts);
        while let Some(account) = pending.pop() {
            if is_account(account) && stopped.insert(account) {
                pending.extend(children.remove(&account).unwrap_or_default());
            }
        }
        self.coming.iter().filter(|share| stopped.contains(&share.account) || stopped.contains(&share.parent)).count()
    }
}

/// Those with a name among one item's linked shares, each with its time. A `parent` is a position, which is `first` for
/// the first of these.
pub(super) fn sharers(known: &[Share], first: usize, now: i64) -> impl Iterator<Item = (Sharer, Option<i64>)> {
    let mut named = 0;
    let position = |share: &Share| {
        named += usize::from(is_account(share.account));
        named.saturating_sub(1)
    };
    let positions: Vec<usize> = known.iter().map(position).collect();
    known.iter().filter(|share| is_account(share.account)).map(move |share| {
        let origin = match share.parent {
            ORIGINAL => Origin::Itself,
            NOBODY => Origin::Elsewhere,
            parent => positions.get(parent as usize - first).copied().map_or(Origin::Elsewhere, Origin::Sharer),
        };
        let time = share.is_dated().then_some(share.time);
        (Sharer { node: share.account, age: time.map(|time| seconds(time, now)), origin, was_open: 1.0 }, time)
    })
}
