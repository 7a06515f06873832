//! The verbs and arrows between two accounts, and the words for directed and undirected.

use super::{HEARINGS, has, is_in, plain, words};

/// Which way influence runs in a row `u RELATION v`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Relation {
    Forward,
    Backward,
    Mutual,
    /// The row says that there is no edge.
    Denied,
}

pub const ARROWS: [(&str, Relation); 17] = [
    ("->", Relation::Forward),
    ("-->", Relation::Forward),
    ("=>", Relation::Forward),
    ("→", Relation::Forward),
    ("⇒", Relation::Forward),
    (">", Relation::Forward),
    ("<-", Relation::Backward),
    ("<--", Relation::Backward),
    ("←", Relation::Backward),
    ("<", Relation::Backward),
    ("<->", Relation::Mutual),
    ("<-->", Relation::Mutual),
    ("<=>", Relation::Mutual),
    ("↔", Relation::Mutual),
    ("--", Relation::Mutual),
    ("—", Relation::Mutual),
    ("-", Relation::Mutual),
];

fn arrow(cell: &str) -> Option<Relation> {
    ARROWS.iter().find(|arrow| arrow.0 == cell).map(|arrow| arrow.1)
}

/// What an arrow or a verb says, such as `follows`, `RETWEETED_BY` or `is friends with`.
pub fn relation(cell: &str) -> Option<Relation> {
    if let Some(relation) = arrow(cell) {
        return Some(relation);
    }
    let mut words = words(cell.get(..cell.len().min(40))?);
    let is_negated = has(&words, "not no never non");
    let is_passive = has(&words, "by") || has(&words, "forward forwards forwarded") && has(&words, "to");
    words.retain(|word| !is_in(word, "is was has does did a of to with from by in not no never non"));
    let [verb] = &words[..] else { return None };
    let is_inflected =
        |stem: &str| verb.strip_prefix(stem).is_some_and(|end| is_in(end, "s e es ed y ies ied ing") || end.is_empty());
    let meanings = [
        (is_in(verb, "unfollow unfollows unfollowed unfriend unfriended"), Relation::Denied),
        (is_in(verb, "block blocks blocked mute mutes muted"), Relation::Denied),
        (HEARINGS.into_iter().any(is_inflected) || is_in(verb, "rt folgt suit sigue segue"), Relation::Backward),
        (is_in(verb, "influences influenced infects infected informs informed tells told follower"), Relation::Forward),
        (is_in(verb, "friend friends befriends mutual"), Relation::Mutual),
    ];
    let (_, relation) = meanings.into_iter().find(|meaning| meaning.0)?;
    Some(match relation {
        _ if is_negated => Relation::Denied,
        Relation::Backward if is_passive => Relation::Forward,
        Relation::Forward if is_passive || verb == "follower" && cell.to_lowercase().contains("of") => {
            Relation::Backward
        }
        relation => relation,
    })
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
    relation(cell) == Some(Relation::Denied)
        || is_in(
            &plain(cell),
            "rejected declined denied pending removed deleted cancelled canceled revoked expired inactive",
        )
}
