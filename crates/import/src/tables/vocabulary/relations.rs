//! What arrows and words in cells say of an edge: which way it runs, and whether it is one.

use super::{is_in, plain};

/// Which way influence runs in a row `u ARROW v`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Arrow {
    Forward,
    Backward,
    Mutual,
}

pub const ARROWS: [(&str, Arrow); 17] = [
    ("->", Arrow::Forward),
    ("-->", Arrow::Forward),
    ("=>", Arrow::Forward),
    ("→", Arrow::Forward),
    ("⇒", Arrow::Forward),
    (">", Arrow::Forward),
    ("<-", Arrow::Backward),
    ("<--", Arrow::Backward),
    ("←", Arrow::Backward),
    ("<", Arrow::Backward),
    ("<->", Arrow::Mutual),
    ("<-->", Arrow::Mutual),
    ("<=>", Arrow::Mutual),
    ("↔", Arrow::Mutual),
    ("--", Arrow::Mutual),
    ("—", Arrow::Mutual),
    ("-", Arrow::Mutual),
];

pub fn arrow(cell: &str) -> Option<Arrow> {
    ARROWS.iter().find(|arrow| arrow.0 == cell).map(|arrow| arrow.1)
}

/// Whether a cell such as `follows` or `RETWEET` says that the first account listens to the second.
pub fn is_hearing(cell: &str) -> bool {
    let verbs = "follow follows retweet retweets retweeted rt repost reposts reposted reply replies repliedto replyto \
                 mention mentions mentioned quote quotes quoted";
    is_in(&plain(cell), verbs)
}

/// Whether a word says directed or undirected, as Gephi's translations and others have it.
pub fn directedness(cell: &str) -> Option<bool> {
    const DIRECTED: &str = "directed directional gerichtet orienté orientée oriente orientato orientata diretto \
                            dirigido dirigida direcionado direcionada orientado gericht skierowana skierowany \
                            orientovaná orientovaný irányított ориентированное ориентированный направленное \
                            направленный";
    const OTHERS: &str = "mutual bidirectional 无向 无向的 無向 無向性 irányítatlan yönsüz";
    let word = plain(cell.get(..cell.len().min(48))?);
    let is_directed = |word: &str| {
        ["", "e", "er", "es", "en", "s"]
            .iter()
            .any(|end| word.strip_suffix(end).is_some_and(|stem| is_in(stem, DIRECTED)))
    };
    let is_negated = |no: &&str| word.strip_prefix(no).is_some_and(is_directed);
    if is_in(&word, OTHERS)
        || ["un", "non", "no", "não", "nao", "on", "nie", "ne", "не", "nicht"].iter().any(is_negated)
    {
        return Some(false);
    }
    (is_directed(&word) || is_in(&word, "有向 有向的")).then_some(true)
}

/// The same for a cell that is known to tell an edge's direction, where plainer words are enough.
pub fn row_directedness(cell: &str) -> Option<bool> {
    let word = plain(cell.get(..cell.len().min(48))?);
    let is_mutual = is_in(&word, "both bothways twoway reciprocal symmetric");
    directedness(cell).or(is_mutual.then_some(false)).or(is_in(&word, "oneway forward").then_some(true))
}

/// Whether a verb or a status says that there is no edge, or none any more.
pub fn is_denial(cell: &str) -> bool {
    let words = "rejected declined denied pending removed deleted cancelled canceled revoked expired inactive unfollow \
                 unfollows unfollowed block blocks blocked mute mutes muted";
    is_in(&plain(cell), words)
}
