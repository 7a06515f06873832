//! The names that come in pairs and say which column is which end, such as `from_user_id` and `to_user_id`.

use super::row::Row;
use super::table::SAMPLE_COLUMNS;
use super::vocabulary::plain;

/// The words for a row's two ends, as [`plain`] leaves them. They may have more around them, as in `from_user_id`.
const ENDS: [(&str, &str); 14] = [
    ("source", "target"),
    ("source", "destination"),
    ("source", "dest"),
    ("src", "dst"),
    ("src", "dest"),
    ("src", "tgt"),
    ("src", "trg"),
    ("from", "to"),
    ("sender", "receiver"),
    ("sender", "recipient"),
    ("influencer", "influenced"),
    ("start", "end"),
    ("parent", "child"),
    ("ego", "alter"),
];

/// Pairs in which the first listens to the second.
const LISTENERS: [(&str, &str); 6] = [
    ("follower", "followee"),
    ("follower", "followed"),
    ("follower", "following"),
    ("retweeter", "retweeted"),
    ("retweeter", "author"),
    ("subscriber", "channel"),
];

/// What may stand beside a word for an end. Anything else, as in `start_time`, makes it another kind of column.
const NODE_WORDS: [&str; 17] = [
    "",
    "id",
    "userid",
    "nodeid",
    "nid",
    "accountid",
    "did",
    "user",
    "node",
    "vertex",
    "account",
    "name",
    "username",
    "screenname",
    "handle",
    "label",
    "person",
];

#[derive(Clone, Copy)]
pub struct Pair {
    pub columns: [usize; 2],
    /// The first listens to the second.
    pub is_backward: bool,
}

/// The pairs among a header's names, the surest first.
pub fn known_pairs(names: &Row) -> Vec<Pair> {
    let names: Vec<String> = names.cells().take(SAMPLE_COLUMNS).map(plain).collect();
    let find = |word: &str, beside: &str| {
        let is_made_of = |name: &str, first: &str, second: &str| name.strip_prefix(first) == Some(second);
        names.iter().position(|name| is_made_of(name, word, beside) || is_made_of(name, beside, word))
    };
    let pair = |(first, second): (&str, &str), beside: &str, is_backward| {
        Some(Pair { columns: [find(first, beside)?, find(second, beside)?], is_backward })
    };
    let mut pairs = Vec::new();
    for beside in NODE_WORDS {
        pairs.extend(LISTENERS.iter().filter_map(|&words| pair(words, beside, true)));
        pairs.extend(ENDS.iter().filter_map(|&words| pair(words, beside, false)));
    }
    // `Vertex 1` and `Vertex 2` are a header, but `user1` and `user2` are just as likely to be the first edge.
    pairs.extend(pair(("1", "2"), "vertex", false).filter(|_| !names.iter().any(|name| name == "vertex3")));
    pairs.extend(["id", ""].into_iter().filter_map(|beside| pair(("user", "follower"), beside, false)));
    pairs
}
