//! A period of a log as trees of shares, which is the form that is learnt from.

use std::ops::Range;

use super::collection::{Collection, Window};
use super::hop_table::Table;
use super::log::{NOBODY, ORIGINAL, Period, Share, is_account};
use crate::graph::{Node, Role};

/// Platforms change their pace. So an item counts half as much as one that is this share of all items later, unless
/// that would leave fewer than so many shares to learn from.
const HALF_LIFE: f64 = 0.125;
const FEWEST_RECENT_SHARES: f64 = 2000.0;

const ABSENT: u32 = u32::MAX;

/// Invariant: a share's `account` is a node of the graph to be, and its `parent` is a position among `shares`.
pub struct History {
    pub shares: Vec<Share>,
    pub collection: Collection,
    pub has_parents: bool,
    pub node_count: usize,
    /// Where each item starts, and where the last ends.
    starts: Vec<u32>,
    windows: Vec<Window>,
    /// For each share, up to when no action touched its reshares. It is empty if there was no action.
    open_until: Vec<i64>,
}

#[derive(Clone)]
pub struct Item {
    /// The positions of its shares.
    pub span: Range<usize>,
    /// How much it says of the present, which is at most 1.
    pub weight: f64,
    pub window: Window,
}

/// Gives a log's accounts their nodes in the order in which they first share, so that no node's number depends on the
/// order of the file or on anything after the period.
pub struct Numbering {
    nodes: Vec<Node>,
    /// How many nodes a follow graph has brought along.
    given: usize,
    own_accounts: Vec<Node>,
}

/// Joins the shares of one item into trees.
pub struct Linker {
    /// For each account, its share's position. All are absent between uses.
    positions: Vec<u32>,
}

impl History {
    pub fn new(period: &Period, numbering: &mut Numbering) -> Self {
        let mut linker = Linker::new(period.log.accounts.len());
        let mut starts = vec![0];
        // Room that absent parents do not use is never touched, and so costs nothing.
        let mut shares = Vec::with_capacity(period.shares() + period.shares() / 2);
        let mut open_until = Vec::new();
        let open_until_of = period.log.open_until();
        for item in &period.items {
            linker.link(item, &mut shares);
            if !period.log.restraints.is_empty() {
                open_until.extend(shares[open_until.len()..].iter().map(|share| open_until_of(item, share)));
            }
            starts.push(shares.len() as u32);
        }
        for share in shares.iter_mut().filter(|share| is_account(share.account)) {
            share.account = numbering.assign(share.account);
        }
        let collection = Collection::of(period);
        let windows = period.items.iter().map(|item| collection.window_of(item)).collect();
        let node_count = numbering.given + numbering.own_accounts.len();
        Self { shares, collection, has_parents: period.log.has_parents, node_count, starts, windows, open_until }
    }

    /// Makes each item's first share the parent of all its others.
    pub fn credit_first_shares(&mut self) {
        for pair in self.starts.windows(2) {
            self.shares[pair[0] as usize + 1..pair[1] as usize].iter_mut().for_each(|share| share.parent = pair[0]);
        }
    }

    pub fn items(&self) -> impl DoubleEndedIterator<Item = Item> + ExactSizeIterator + Clone {
        let count = self.starts.len() - 1;
        let half_life = count as f64 * HALF_LIFE.max(FEWEST_RECENT_SHARES / self.shares.len() as f64);
        (0..count).map(move |item| {
            let weight = libm::exp2((item + 1) as f64 / half_life - count as f64 / half_life);
            Item {
                span: self.starts[item] as usize..self.starts[item + 1] as usize,
                weight,
                window: self.windows[item],
            }
        })
    }

    /// Whether the log shows an item from its first share on.
    pub fn is_seen_from_start(&self, item: &Item) -> bool {
        let first = &self.shares[item.span.start];
        first.is_dated() && item.window.holds(first)
    }

    /// The part of an item's window in which the reshares of the share at this position could come.
    pub fn window_for(&self, window: Window, position: usize) -> Window {
        self.open_until.get(position).map_or(window, |&until| Window { until: until.min(window.until), ..window })
    }

    /// Whether a share came in the window for its parent.
    pub fn is_recorded(&self, window: Window, share: &Share) -> bool {
        self.window_for(window, share.parent as usize).holds(share)
    }

    /// Up to when an item is shown with no action on any of its shares.
    pub fn untouched_until(&self, item: &Item) -> i64 {
        self.open_until.get(item.span.clone()).into_iter().flatten().fold(item.window.until, |first, &it| first.min(it))
    }

    pub fn parent_of(&self, share: &Share) -> Option<&Share> {
        self.shares.get(share.parent as usize)
    }

    /// Whether a share came so soon after its parent that a bot must have made it.
    pub fn is_by_bot(&self, share: &Share, bot_seconds: f64) -> bool {
        let hop = || self.parent_of(share).and_then(|parent| share.seconds_after(parent));
        bot_seconds > 0.0 && hop().is_some_and(|seconds| (0.0..bot_seconds).contains(&seconds))
    }

    /// For each share, how many name it as their parent within the window, bots aside.
    pub fn reshares(&self, bot_seconds: f64) -> Vec<f32> {
        let mut counts = vec![0u32; self.shares.len()];
        for Item { span, window, .. } in self.items() {
            let counts_for_its_parent = |it: &&Share| self.is_recorded(window, it) && !self.is_by_bot(it, bot_seconds);
            for share in self.shares[span].iter().filter(counts_for_its_parent) {
                counts.get_mut(share.parent as usize).into_iter().for_each(|count| *count += 1);
            }
        }
        counts.into_iter().map(|count| count as f32).collect()
    }

    /// For each share, the parts of its reshares that would come before its window, and within it.
    pub fn exposures(&self, hop_time: &Table) -> impl Iterator<Item = [f32; 2]> {
        self.items().flat_map(move |Item { span, window, .. }| {
            span.map(move |position| {
                let hops = self.window_for(window, position).hops_from(&self.shares[position]);
                let [before, by_the_end] = hops.map(|seconds| hop_time.share_within(seconds));
                [before as f32, (by_the_end - before) as f32]
            })
        })
    }
}

pub fn role(share: &Share) -> Role {
    if share.parent == ORIGINAL { Role::Post } else { Role::Reshare }
}

impl Numbering {
    /// `nodes` has, for each account, its node among the `given` ones or else [`NOBODY`].
    pub fn new(nodes: Vec<Node>, given: usize) -> Self {
        Self { nodes, given, own_accounts: Vec::new() }
    }

    /// [`NOBODY`] for an account that has none.
    pub fn node(&self, account: Node) -> Node {
        self.nodes.get(account as usize).copied().unwrap_or(NOBODY)
    }

    /// The accounts of the nodes after the given ones.
    pub fn own_accounts(&self) -> &[Node] {
        &self.own_accounts
    }

    fn assign(&mut self, account: Node) -> Node {
        let node = &mut self.nodes[account as usize];
        if *node == NOBODY {
            *node = (self.given + self.own_accounts.len()) as Node;
            self.own_accounts.push(account);
        }
        *node
    }
}

impl Linker {
    pub fn new(accounts: usize) -> Self {
        Self { positions: vec![ABSENT; accounts] }
    }

    /// Appends the shares, each with the position of its parent's in place of that account. A parent that has no share
    /// is given a post, at the time of its first reshare.
    pub fn link(&mut self, item: &[Share], linked: &mut Vec<Share>) {
        let positions = &mut self.positions;
        let start = linked.len();
        item.iter().filter(|share| is_account(share.account)).for_each(|share| positions[share.account as usize] = 0);
        for &share in item {
            let is_absent = positions.get(share.parent as usize) == Some(&ABSENT);
            let post = Share { time: share.time, account: share.parent, parent: ORIGINAL };
            for share in is_absent.then_some(post).into_iter().chain([share]) {
                if let Some(position) = positions.get_mut(share.account as usize) {
                    *position = linked.len() as u32;
                }
                linked.push(share);
            }
        }
        for share in linked[start..].iter_mut().filter(|share| is_account(share.parent)) {
            share.parent = positions[share.parent as usize];
        }
        for share in linked[start..].iter().filter(|share| is_account(share.account)) {
            positions[share.account as usize] = ABSENT;
        }
    }
}
