//! A share log in one order, whatever the order of its rows was.

use std::ops::Range;

use foldhash::HashMap;

use super::restraint::Restraints;
use crate::graph::{Labels, Node};

/// An account that has no name, such as a deleted one.
pub const NOBODY: Node = Node::MAX;

/// In place of a parent: the share is a post.
pub const ORIGINAL: Node = Node::MAX - 1;

/// In place of a time. Such shares come last, and after any moment at which a log is cut.
pub const UNDATED: i64 = i64::MAX;

/// In seconds. A few shares this long after all others are more likely slips than news.
pub const LONG_SILENCE: f64 = 30.0 * 86_400.0;

/// Those are one share, and one more for so many.
const SHARES_PER_STRAGGLER: usize = 100;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Share {
    /// In nanoseconds since 1970.
    pub time: i64,
    pub account: Node,
    pub parent: Node,
}

/// Invariants: items are in the order of their first shares, and an item's shares in the order of time. Labels break
/// ties. No account shares an item twice, or has it from itself.
pub struct Log {
    pub accounts: Labels,
    /// Otherwise an item's first share is taken for its post, and the others' parents are [`NOBODY`].
    pub has_parents: bool,
    /// What moderators did meanwhile.
    pub restraints: Restraints,
    item_labels: Labels,
    items: Vec<(Node, Range<u32>)>,
    shares: Vec<Share>,
}

/// The shares that needed a decision.
#[derive(Default)]
pub struct Tidied {
    pub repeats: Oddity,
    pub own_parents: Oddity,
    /// Counted once for each parent and item.
    pub absent_parents: Oddity,
    pub early_children: Oddity,
}

#[derive(Default)]
pub struct Oddity {
    pub count: u64,
    /// An item and an account.
    pub example: Option<[String; 2]>,
}

impl Oddity {
    pub(super) fn note(&mut self, item: &str, account: &str) {
        self.count += 1;
        self.example.get_or_insert_with(|| [item.into(), account.into()]);
    }
}

/// What a log held at some moment, or a part of that.
#[derive(Clone)]
pub struct Period<'a> {
    pub log: &'a Log,
    /// None is empty.
    pub items: Vec<&'a [Share]>,
    /// The moment up to which it is complete.
    pub end: i64,
}

impl Share {
    pub fn is_dated(&self) -> bool {
        self.time != UNDATED
    }

    /// `None` unless both have a time.
    pub fn seconds_after(&self, earlier: &Self) -> Option<f64> {
        (self.is_dated() && earlier.is_dated()).then(|| seconds(earlier.time, self.time))
    }
}

pub fn seconds(from: i64, to: i64) -> f64 {
    to.saturating_sub(from) as f64 / 1e9
}

/// The time that is `seconds` after `from`.
pub fn seconds_on(from: i64, seconds: f64) -> i64 {
    from.saturating_add((seconds * 1e9) as i64)
}

pub fn is_account(node: Node) -> bool {
    node < ORIGINAL
}

/// Breaks ties by labels, which no order of the rows changes. Of two rows for one share, the one that names a parent says
/// more, so names come first.
pub fn precedence(accounts: &Labels, node: Node) -> impl Ord {
    if is_account(node) { Ok(accounts.get(node)) } else { Err(!node) }
}

impl Log {
    /// `items` has the item of each share, as a node of `item_labels`.
    pub fn new(accounts: Labels, item_labels: Labels, items: Vec<Node>, shares: Vec<Share>) -> (Self, Tidied) {
        let has_parents = shares.iter().any(|share| is_account(share.parent) && share.parent != share.account);
        let (mut shares, ends) = grouped(item_labels.len(), items, shares);
        let mut tidier =
            Tidier { accounts: &accounts, seen: vec![(NOBODY, 0); accounts.len()], found: Tidied::default() };
        let mut items = Vec::new();
        let mut start = 0;
        let mut kept = 0;
        for (item, end) in (0..).zip(ends) {
            let count = tidier.tidy(&mut shares[start..end], item, item_labels.get(item));
            shares.copy_within(start..start + count, kept);
            if !has_parents {
                let parents = [ORIGINAL].into_iter().chain(std::iter::repeat(NOBODY));
                shares[kept..kept + count].iter_mut().zip(parents).for_each(|(share, parent)| share.parent = parent);
            }
            items.extend((count > 0).then_some((item, kept as u32..(kept + count) as u32)));
            start = end;
            kept += count;
        }
        shares.truncate(kept);
        items.sort_by_cached_key(|(item, span)| (shares[span.start as usize].time, item_labels.get(*item)));
        let tidied = tidier.found;
        (Self { accounts, has_parents, restraints: Restraints::default(), item_labels, items, shares }, tidied)
    }

    /// The same log with some shares changed or dropped. `revise` gets each with the position of its item.
    pub(super) fn revised(self, revise: impl Fn(usize, Share) -> Option<Share>) -> (Self, Tidied) {
        let mut items = Vec::with_capacity(self.shares.len());
        let mut shares = Vec::with_capacity(self.shares.len());
        for (position, (item, span)) in self.items.into_iter().enumerate() {
            let own = &self.shares[span.start as usize..span.end as usize];
            shares.extend(own.iter().filter_map(|&share| revise(position, share)));
            items.resize(shares.len(), item);
        }
        drop(self.shares);
        let (log, tidied) = Self::new(self.accounts, self.item_labels, items, shares);
        (Self { restraints: self.restraints, ..log }, tidied)
    }

    /// Tells for a share of an item up to when no action touched its reshares. The item is one of a [`Period`]'s.
    pub(super) fn open_until(&self) -> impl Fn(&[Share], &Share) -> i64 {
        let items = self.items.iter().filter(|_| !self.restraints.is_empty());
        let by_start: HashMap<usize, Node> = items.map(|(item, span)| (span.start as usize, *item)).collect();
        move |item, share| match self.shares.element_offset(&item[0]).and_then(|start| by_start.get(&start)) {
            Some(&item) => self.restraints.on_reshares(item, share.account).open_until(share.time),
            None => UNDATED,
        }
    }

    pub fn whole(&self) -> Period<'_> {
        let end = self.complete_until(UNDATED - 1).unwrap_or_default();
        Period { log: self, items: self.items().map(|item| item.1).collect(), end }
    }

    /// The time up to which the log shows who has shared. A share after `now` says nothing of that, and nor do a few
    /// that come long after all others.
    pub fn complete_until(&self, now: i64) -> Option<i64> {
        let mut times: Vec<i64> = self.shares.iter().map(|share| share.time).filter(|&time| time <= now).collect();
        let settled = times.len().saturating_sub(2 + times.len() / SHARES_PER_STRAGGLER);
        (!times.is_empty()).then(|| times.select_nth_unstable(settled))?;
        let latest = &mut times[settled..];
        latest.sort_unstable();
        let silence = latest.windows(2).find(|pair| seconds(pair[0], pair[1]) >= LONG_SILENCE);
        silence.map(|pair| pair[0]).or(latest.last().copied())
    }

    /// Each item's label and shares.
    pub fn items(&self) -> impl DoubleEndedIterator<Item = (&str, &[Share])> + ExactSizeIterator {
        let shares = |span: &Range<u32>| &self.shares[span.start as usize..span.end as usize];
        self.items.iter().map(move |(item, span)| (self.item_labels.get(*item), shares(span)))
    }
}

impl<'a> Period<'a> {
    pub fn shares(&self) -> usize {
        self.items.iter().map(|item| item.len()).sum()
    }

    /// What was known at `end`.
    pub fn until(&self, end: i64) -> Self {
        let items = self.items.iter().map(|item| until(item, end)).filter(|item| !item.is_empty());
        Self { log: self.log, items: items.collect(), end: end.min(self.end) }
    }

    /// What was known just before the latest fifth of the items began, and those items. Where most posts get no
    /// reshare, it is the latest fifth of the others, so that there is something to forecast.
    pub fn split(&self) -> Option<(Self, &[&'a [Share]])> {
        let dated = &self.items[..self.items.partition_point(|item| item[0].is_dated())];
        let is_reshared = |&position: &usize| dated[position].iter().any(|share| share.parent != ORIGINAL);
        let reshared = Vec::from_iter((0..dated.len()).filter(is_reshared));
        let is_mostly_idle = 2 * reshared.len() < dated.len();
        let first = reshared.get(reshared.len() * 4 / 5).filter(|_| is_mostly_idle);
        let later = &dated[first.copied().unwrap_or(dated.len() * 4 / 5)..];
        Some((self.until(later.first()?[0].time - 1), later))
    }
}

/// An item's shares up to a moment.
pub fn until(item: &[Share], end: i64) -> &[Share] {
    &item[..item.partition_point(|share| share.time <= end && share.is_dated())]
}

/// The shares item by item, and where each item's end.
fn grouped(item_count: usize, items: Vec<Node>, shares: Vec<Share>) -> (Vec<Share>, Vec<usize>) {
    let mut next = vec![0; item_count + 1];
    items.iter().for_each(|&item| next[item as usize + 1] += 1);
    (1..next.len()).for_each(|item| next[item] += next[item - 1]);
    if items.is_sorted() {
        return (shares, next.split_off(1));
    }
    let mut grouped = vec![Share::default(); shares.len()];
    for (item, share) in items.into_iter().zip(shares) {
        grouped[next[item as usize]] = share;
        next[item as usize] += 1;
    }
    next.pop();
    (grouped, next)
}

struct Tidier<'a> {
    accounts: &'a Labels,
    /// For each account, the last item that it was seen in, and its position there.
    seen: Vec<(Node, u32)>,
    found: Tidied,
}

impl Tidier<'_> {
    /// Sorts an item's shares, moves each account's first to the front, and returns how many those are.
    fn tidy(&mut self, shares: &mut [Share], item: Node, item_label: &str) -> usize {
        const ABSENT: u32 = u32::MAX;
        let Self { accounts, seen, found } = self;
        let note = |oddity: &mut Oddity, account: Node| {
            oddity.note(item_label, if is_account(account) { accounts.get(account) } else { "" });
        };
        for share in shares.iter_mut().filter(|share| is_account(share.parent) && share.parent == share.account) {
            note(&mut found.own_parents, share.account);
            share.parent = ORIGINAL;
        }
        let key = |node: Node| precedence(accounts, node);
        shares.sort_unstable_by(|a, b| {
            let by_labels = || key(a.account).cmp(&key(b.account)).then_with(|| key(a.parent).cmp(&key(b.parent)));
            a.time.cmp(&b.time).then_with(by_labels)
        });
        let mut kept = 0;
        for position in 0..shares.len() {
            let share = shares[position];
            match seen.get_mut(share.account as usize) {
                Some(seen) if seen.0 == item => {
                    note(&mut found.repeats, share.account);
                    continue;
                }
                Some(seen) => *seen = (item, kept as u32),
                None => {}
            }
            shares[kept] = share;
            kept += 1;
        }
        for share in &shares[..kept] {
            match seen.get_mut(share.parent as usize) {
                Some(seen) if seen.0 != item => {
                    note(&mut found.absent_parents, share.parent);
                    *seen = (item, ABSENT);
                }
                Some(&mut (_, position))
                    if shares
                        .get(position as usize)
                        .is_some_and(|parent| parent.is_dated() && parent.time > share.time) =>
                {
                    note(&mut found.early_children, share.account);
                }
                _ => {}
            }
        }
        kept
    }
}
