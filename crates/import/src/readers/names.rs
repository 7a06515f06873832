//! Looks over a graph's names for signs that one account has been split in two, or that many have become one.
//!
//! Nothing is merged, since `Anna` and `anna` may well be two accounts. Each sign gives one warning with an example.

use std::hash::BuildHasher;

use counterseed_core::graph::{Labels, Node};
use foldhash::HashMap;
use foldhash::fast::RandomState;

use crate::error::excerpt;
use crate::message::Message;
use crate::reading::Reading;
use crate::text::ids::{DOUBTFUL_PLACEHOLDERS, bracketed_list, essence, is_digits, is_integer, is_placeholder};

/// A spreadsheet keeps this many digits of a number.
const KEPT_DIGITS: usize = 15;

pub fn check_names(labels: &Labels, reading: &Reading) {
    let has = |number: u32| labels.find(itoa::Buffer::new().format(number)).is_some();
    if has(0) && labels.len() > 4 && !(1..1000).any(has) {
        reading.warn(maybe_missing("0"));
    }
    // Most large graphs have only short numerals, in which there is nothing to find.
    if is_digits(labels.text())
        && labels.iter().all(|label| label.len() < 10 && (label.len() < 5 || !label.starts_with('0')))
    {
        return;
    }
    let placeholders = DOUBTFUL_PLACEHOLDERS.into_iter().filter(|word| labels.find(word).is_some());
    for word in placeholders.chain(labels.iter().filter(|label| is_placeholder(label))).take(3) {
        reading.warn(maybe_missing(word));
    }
    let mut splits = Splits::default();
    spellings(labels, &mut splits);
    for label in labels.iter() {
        if let Some(bare) = without_affix(label).find(|bare| labels.find(bare).is_some()) {
            splits.note("a prefix or suffix", label, bare);
        }
    }
    for (how, [first, second], count) in splits.0 {
        let others = if count > 1 { format!(", as were {} more such pairs", count - 1) } else { String::new() };
        reading.warn(format!("{first} and {second} differ only in {how}, and were kept as two accounts{others}"));
    }
    if let Some(id) = rounded(labels) {
        reading.warn(format!(
            "ids such as `{id}` end in zeros, as if a spreadsheet or a float had rounded them, which splits some \
             accounts and merges others; export the ids as text"
        ));
    }
    if let Some((label, advice)) = labels.iter().find_map(|label| Some((label, several_accounts(label, labels)?))) {
        let text = format!("{} was read as one account, but looks like several accounts; {advice}", excerpt(label));
        reading.warn(Message { text, ..advice });
    }
}

fn maybe_missing(word: &str) -> Message {
    let text =
        format!("`{word}` was read as one account; if it marks a missing value, `missing={word}` skips its edges");
    Message::new(text).hint_value("missing", word)
}

/// For each way to differ, the first pair and the number of pairs.
#[derive(Default)]
struct Splits(Vec<(&'static str, [String; 2], usize)>);

impl Splits {
    fn note(&mut self, how: &'static str, first: &str, second: &str) {
        match self.0.iter_mut().find(|split| split.0 == how) {
            Some(split) => split.2 += 1,
            None => self.0.push((how, [first, second].map(excerpt), 1)),
        }
    }
}

fn spellings(labels: &Labels, splits: &mut Splits) {
    let hasher = RandomState::default();
    let mut respelt = HashMap::<u64, Node>::default();
    let is_plain = |label: &str| label.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_' | b'-'));
    for (node, label) in (0..).zip(labels.iter()).filter(|(_, label)| !is_plain(label)) {
        let folded = essence(label);
        let other = labels.find(&folded).unwrap_or_else(|| *respelt.entry(hasher.hash_one(&folded)).or_insert(node));
        if other != node {
            splits.note(difference(label, labels.get(other)), label, labels.get(other));
        }
    }
}

fn difference(first: &str, second: &str) -> &'static str {
    if first.to_lowercase() == second.to_lowercase() {
        "their case"
    } else if first.split_whitespace().eq(second.split_whitespace()) {
        "their spaces"
    } else if first.starts_with('@') != second.starts_with('@') {
        "an `@`"
    } else if first.contains('&') || second.contains('&') {
        "a character entity"
    } else if first.is_ascii() && second.is_ascii() {
        "their punctuation"
    } else {
        "their Unicode form"
    }
}

/// What a label would be without the prefix or suffix that some exports add.
fn without_affix(label: &str) -> impl Iterator<Item = &str> {
    let number = label.trim_start_matches(|letter: char| !letter.is_ascii_digit());
    let bare = [
        // Telegram's channels, and the groups of Telegram and VK.
        label.strip_prefix("-100").filter(|rest| rest.len() > 5 && is_digits(rest)),
        Some(number).filter(|number| number.len() > 3 && is_digits(number)),
        // A spreadsheet drops leading zeros.
        Some(label.trim_start_matches('0')).filter(|rest| rest.len() > 3 && is_digits(rest)),
        // Reddit's `t2_`, and paths such as `u/name` and `https://x.com/name`.
        label.strip_prefix("t2_"),
        label.trim_end_matches('/').rsplit_once(['/', ':']).map(|(_, last)| last.trim_start_matches('@')),
        // Mastodon leaves the server off its own accounts.
        label.trim_start_matches('@').split_once('@').map(|(name, _)| name),
    ];
    bare.into_iter().flatten().filter(move |bare| bare.len() < label.len() && bare.len() > 2)
}

/// A long id that ends in zeros, if it has a twin that does not, or if far more do than chance would give.
fn rounded(labels: &Labels) -> Option<&str> {
    let long = || {
        labels
            .iter()
            .filter(|label| is_integer(label))
            .map(|id| id.trim_start_matches('-'))
            .filter(|id| id.len() > KEPT_DIGITS)
    };
    let zeros = |id: &str| (id.len() - KEPT_DIGITS).min(2);
    let round = || long().filter(|id| id.ends_with(&"00"[..zeros(id)]));
    let by_chance: f64 = long().map(|id| if zeros(id) == 1 { 0.1 } else { 0.01 }).sum();
    let has_twin = |id: &&str| {
        long().any(|other| other != *id && other.len() == id.len() && other[..KEPT_DIGITS - 1] == id[..KEPT_DIGITS - 1])
    };
    let mut fully =
        round().filter(|id| id.len() > KEPT_DIGITS + 2 && id[KEPT_DIGITS..].bytes().all(|digit| digit == b'0')).take(4);
    fully.find(has_twin).or_else(|| round().next().filter(|_| round().count() as f64 > 1.5 + 4.0 * by_chance))
}

/// What to do about a label whose parts are all accounts too.
fn several_accounts(label: &str, labels: &Labels) -> Option<Message> {
    let is_account = |part: &str| labels.find(part.trim()).is_some();
    if bracketed_list(label).is_some_and(|items| items.len() > 1 && items.into_iter().all(is_account)) {
        return Some("write one account a row".into());
    }
    let mark = [';', '|', ','].into_iter().find(|&mark| label.contains(mark) && label.split(mark).all(is_account))?;
    Some(Message::new(format!("`split={mark}` parts them")).hint_value("split", mark))
}
