//! Counts the rows of a log that needed a decision, and says what was decided.

use counterseed_core::graph::Node;
use counterseed_core::learn::{NOBODY, Tidied};

use crate::error::{count_was, excerpt};
use crate::reading::Reading;

/// What may be the matter with a row.
#[derive(Clone, Copy)]
pub enum Matter {
    Unshared,
    NoItem,
    NoTime,
    NoAccount,
    NoParent,
    ImpliedPost,
}

/// For each [`Matter`], what is counted and what became of it.
const FATES: [(&str, &str); 6] = [
    ("row", "skipped as a like, a follow or another event that is no share"),
    ("row", "skipped for an empty item"),
    ("share", "given with a missing time, and used for the rates but not for the hop time"),
    ("share", "made by a deleted or unnamed account, and counted as outside audience"),
    ("reshare", "taken from a deleted or unknown parent, and credited to nobody"),
    ("parent", "missing from the shares, and given the post and the time that a reshare tells of"),
];

/// For each [`Matter`], its count and its first place.
#[derive(Default)]
pub struct Notes([(u64, u64); FATES.len()]);

impl Notes {
    pub fn add(&mut self, matter: Matter, place: u64) {
        let (count, first) = &mut self.0[matter as usize];
        *first = if *count == 0 { place } else { place.min(*first) };
        *count += 1;
    }

    /// The same, for a cell that names no account.
    pub fn nobody(&mut self, matter: Matter, place: u64) -> Node {
        self.add(matter, place);
        NOBODY
    }

    pub fn sentences(&self, reading: &Reading) -> impl Iterator<Item = String> {
        FATES.iter().zip(self.0).filter(|(_, (count, _))| *count > 0).map(|((noun, fate), (count, first))| {
            format!("{} {fate}, starting with {}", count_was(count, noun), reading.place(first))
        })
    }
}

pub fn warn_of(Tidied { repeats, own_parents, absent_parents, early_children }: Tidied, rows: u64, reading: &Reading) {
    if repeats.count > 20 && 3 * repeats.count > rows {
        reading.warn(
            "over a third of the rows repeat an account's share of an item; check `item` and `account` in `read_as`",
        );
    }
    for (oddity, noun, fate) in [
        (repeats, "repeated share", "dropped, since an account counts from its first share of an item"),
        (own_parents, "share", "given the sharer itself as the parent, and taken for a post"),
        (absent_parents, "parent", "missing from the shares, and taken to have posted when first reshared"),
        (early_children, "reshare", "dated before the parent's share, and used for the rates but not for the hop time"),
    ] {
        if let Some([item, account]) = oddity.example.map(|example| example.map(|label| excerpt(&label))) {
            reading.warn(format!("{} {fate}, such as {account} in the item {item}", count_was(oddity.count, noun)));
        }
    }
}
