//! A share log in one order, whatever the order of its rows was.

use std::ops::Range;

use crate::graph::{Labels, Node};

/// An account that has no name, such as a deleted one.
pub const NOBODY: Node = Node::MAX;

/// In place of a parent: the share is a post.
pub const ORIGINAL: Node = Node::MAX - 1;

/// In place of a time. Such shares come last, and after any moment at which a log is cut.
pub const UNDATED: i64 = i64::MAX;

/// In seconds. A share this long after all others is more likely a slip than news.
pub const LONG_SILENCE: f64 = 30.0 * 86_400.0;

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
        (Self { accounts, has_parents, item_labels, items, shares }, tidied)
    }

    pub fn whole(&self) -> Period<'_> {
        let dated = self.shares.iter().filter(|share| share.is_dated());
        let end = dated.map(|share| share.time).max().unwrap_or_default();
        Period { log: self, items: self.items().map(|item| item.1).collect(), end }
    }

    /// The time up to which the log shows who has shared. A share after `now` says nothing of that, and nor does one
    /// that comes long after all others.
    pub fn complete_until(&self, now: i64) -> Option<i64> {
        let times = || self.shares.iter().map(|share| share.time).filter(|&time| time <= now);
        let latest = times().max()?;
        let before = times().filter(|&time| time < latest).max();
        Some(before.filter(|&before| seconds(before, latest) >= LONG_SILENCE).unwrap_or(latest))
    }

    /// Each item's label and shares.
    pub fn items(&self) -> impl DoubleEndedIterator<Item = (&str, &[Share])> {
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

    /// What was known just before the latest fifth of the items began, and those items.
    pub fn split(&self) -> Option<(Self, &[&'a [Share]])> {
        let dated = &self.items[..self.items.partition_point(|item| item[0].is_dated())];
        let later = &dated[dated.len() * 4 / 5..];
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
            oddity.count += 1;
            let label = if is_account(account) { accounts.get(account) } else { "" };
            oddity.example.get_or_insert_with(|| [item_label.into(), label.into()]);
        };
        for share in shares.iter_mut().filter(|share| is_account(share.parent) && share.parent == share.account) {
            note(&mut found.own_parents, share.account);
            share.parent = ORIGINAL;
        }
        // Of two rows for one share, the one that names a parent says more.
        let key = |node: Node| if is_account(node) { Ok(accounts.get(node)) } else { Err(!node) };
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
