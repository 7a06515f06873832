//! A period of a log as trees of shares, which is the form that is learnt from.

use std::ops::Range;

use super::log::{NOBODY, ORIGINAL, Period, Share, is_account, seconds};
use crate::graph::{Node, Role};

/// Platforms change their pace. So an item counts half as much as one that is this share of all items later, unless
/// that would leave fewer than so many shares to learn from.
const HALF_LIFE: f64 = 0.125;
const FEWEST_RECENT_SHARES: f64 = 2000.0;

const ABSENT: u32 = u32::MAX;

/// Invariant: a share's `account` is a node of the graph to be, and its `parent` is a position among `shares`.
pub struct History {
    pub shares: Vec<Share>,
    pub end: i64,
    pub node_count: usize,
    /// Where each item starts, and where the last ends.
    starts: Vec<u32>,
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
        for item in &period.items {
            linker.link(item, &mut shares);
            starts.push(shares.len() as u32);
        }
        for share in shares.iter_mut().filter(|share| is_account(share.account)) {
            share.account = numbering.assign(share.account);
        }
        Self { shares, end: period.end, node_count: numbering.given + numbering.own_accounts.len(), starts }
    }

    /// Each item's positions, with how much it says of the present, which is at most 1.
    pub fn items(&self) -> impl DoubleEndedIterator<Item = (Range<usize>, f64)> + Clone {
        let count = self.starts.len() - 1;
        let half_life = count as f64 * HALF_LIFE.max(FEWEST_RECENT_SHARES / self.shares.len() as f64);
        (0..count).map(move |item| {
            let weight = libm::exp2((item + 1) as f64 / half_life - count as f64 / half_life);
            (self.starts[item] as usize..self.starts[item + 1] as usize, weight)
        })
    }

    pub fn parent_of(&self, share: &Share) -> Option<&Share> {
        self.shares.get(share.parent as usize)
    }

    /// The seconds for which a share has been out. An undated one is taken to be old.
    pub fn age_of(&self, share: &Share) -> f64 {
        if share.is_dated() { seconds(share.time, self.end) } else { f64::MAX }
    }

    /// For each share, how many name it as their parent.
    pub fn reshares(&self) -> Vec<f32> {
        let mut counts = vec![0u32; self.shares.len()];
        self.shares.iter().for_each(|share| counts.get_mut(share.parent as usize).into_iter().for_each(|n| *n += 1));
        counts.into_iter().map(|count| count as f32).collect()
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
