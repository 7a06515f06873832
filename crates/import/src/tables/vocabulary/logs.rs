//! The names of a share log's columns. Flattened exports have dozens, so a name is taken apart: whose is the column,
//! and does it name an account or a post?

use super::roles::{ACCOUNTS, GOALS, STARTS};
use super::{Role, has, is_in, may_be_tally, role};

const RESHARINGS: [&str; 9] = ["retweet", "retuit", "repost", "reshar", "reblog", "boost", "forward", "fwd", "shared"];
const REMARKS: [&str; 2] = ["repl", "quot"];

/// What a post has or points to, other than its source.
const TRIMMINGS: &str = "mention mentions entities embed card poll pinned attachments media image avatar place geo \
                         edit application app facets labels viewer followers following";

const ITEMS: &str = "item cascade claim rumour rumor story article narrative meme news content";
const LESSER_ITEMS: &str = "canonical link hashtag topic campaign thread conversation video";
const POSTS: &str = "tweet status post message msg mid comment submission share record";
const POST_NAMES: &str = "id str uri url cid";

/// The ways to name an account, each with its words. A column's name may have those of several, and the first counts.
const NAMINGS: [(Naming, &str); 5] = [
    (Naming::Login, "screen screenname username login"),
    (Naming::Display, "display fullname channel chat page profile"),
    (Naming::Handle, "acct handle"),
    (Naming::Name, "name"),
    (Naming::Id, "id str did uid"),
];

/// From the way that people know an account by to the one that is not even unique.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Naming {
    Handle,
    Login,
    Unsaid,
    Id,
    Name,
    Display,
}

/// How surely a name says that its column holds what was shared.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum ItemRank {
    Perhaps,
    Surely,
}

/// Words that are written as one, or that stand for plainer ones.
const SPELT_OUT: [(&str, &str); 7] = [
    ("tweetid tid", "tweet id"),
    ("postid", "post id"),
    ("statusid", "status id"),
    ("userid", "user id"),
    ("sourcetweet", "original tweet"),
    ("crosspost", "post"),
    ("child voter who", "user"),
];

const UNSHARED: &str = "like likes favourite favorite fav follow block delete view click impression report bookmark";

/// Whose a column is, in a row that is one share.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Side {
    /// The row's own, such as `author`.
    Own,
    /// That of the one who reshared the row's post, if anybody did.
    Resharer,
    /// `from` and `to`, which mean something only together.
    Start,
    Goal,
    /// What was reshared, in rising order of how surely that is the very source.
    Remarked,
    Original,
    Reshared,
    Parent,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Holds {
    Accounts,
    Posts,
    /// Such as `parent_id`.
    Either,
}

fn words(name: &str) -> Vec<String> {
    let spelt_out = |word: String| match SPELT_OUT.iter().find(|entry| is_in(&word, entry.0)) {
        Some((_, plainer)) => plainer.split(' ').map(String::from).collect(),
        None => vec![word],
    };
    let words = super::words(name);
    // Reddit's name for the post that a comment is under.
    if words == ["link", "id"] {
        ["root", "post", "id"].map(String::from).into()
    } else {
        words.into_iter().flat_map(spelt_out).collect()
    }
}

/// `None` for a column that names neither.
pub fn meaning(name: &str) -> Option<(Side, Holds)> {
    let words = words(name);
    let starts = |stems: &[&str]| words.iter().any(|word| stems.iter().any(|stem| word.starts_with(stem)));
    let last = words.last()?.as_str();
    let is_origin = matches!(role(name), Role::Origin { .. });
    if has(&words, TRIMMINGS) || has(&words[..1], "is has n num") {
        return None;
    }
    let is_listener = role(name) == Role::Listener && !may_be_tally(name);
    let signs = [
        (starts(&REMARKS) && !has(&words, "or"), Side::Remarked),
        (is_listener || has(&words, "reason") && has(&words, "by"), Side::Resharer),
        (has(&words, "parent via"), Side::Parent),
        (
            (starts(&RESHARINGS) || has(&words, "rt"))
                && (is_origin || has(&words, POSTS) || has(&words, "of uri url")),
            Side::Reshared,
        ),
        (is_origin || has(&words, "original orig root subject referenced"), Side::Original),
        (has(&words, STARTS), Side::Start),
        (has(&words, GOALS), Side::Goal),
    ];
    let side = signs.into_iter().find(|sign| sign.0).map_or(Side::Own, |sign| sign.1);
    let names_one = is_in(last, "id str name by of from to") || words.len() == 1;
    let holds = if has(&words, ACCOUNTS)
        && (names_one || is_in(last, ACCOUNTS))
        && !has(&words[words.len().saturating_sub(2)..], "tweet status")
    {
        Holds::Accounts
    } else if has(&words, ACCOUNTS)
        && (is_in(last, "uri url cid") || !has(&words[words.len().saturating_sub(2)..], POSTS))
    {
        return None;
    } else if is_in(last, "uri url cid") || has(&words, POSTS) && (is_in(last, POST_NAMES) || is_in(last, POSTS)) {
        Holds::Posts
    } else if last == "by" || side == Side::Resharer && names_one {
        Holds::Accounts
    } else if side == Side::Own {
        return matches!(&words[..], [id] | [id, _] if id == "id").then_some((side, Holds::Posts));
    } else if (names_one || is_in(last, "parent via")) && !may_be_tally(name) {
        Holds::Either
    } else {
        return None;
    };
    Some((side, holds))
}

/// The whole name must speak of an item.
pub fn item_rank(name: &str) -> Option<ItemRank> {
    let words = words(name);
    let is_whole = |list: &str| {
        has(&words, list)
            && words
                .iter()
                .all(|word| is_in(word, list) || is_in(word, POST_NAMES) || is_in(word, "name key no number shared"))
    };
    // The text of a post is its `content` too.
    let ranks = [(ItemRank::Surely, ITEMS), (ItemRank::Perhaps, LESSER_ITEMS)];
    ranks.into_iter().find(|(_, list)| is_whole(list) && words != ["content"]).map(|(rank, _)| rank)
}

/// The lower, the better a column serves to name accounts by.
pub fn naming_rank(name: &str) -> Naming {
    let words = words(name);
    NAMINGS.into_iter().find(|(_, list)| has(&words, list)).map_or(Naming::Unsaid, |(naming, _)| naming)
}

/// Whether a name such as `reblog.id` or `retweet_of` speaks of a post, where the cells do not say.
pub fn leans_to_posts(name: &str) -> bool {
    words(name).last().is_some_and(|last| is_in(last, "id str of"))
}

/// Whether a column of times is like `reblog.created_at`, which is usually that of the post that was reshared.
pub fn is_time_of_source(name: &str) -> bool {
    let words = words(name);
    let is_resharing = |word: &String| word != "shared" && RESHARINGS.iter().any(|stem| word.starts_with(stem));
    words.iter().any(is_resharing) && has(&words, "created createdat") && !is_time_of_something_else(name)
}

/// Whether it is that of an article, a profile, a quoted post or the like.
pub fn is_time_of_something_else(name: &str) -> bool {
    let words = words(name);
    let is_remarked = words.iter().any(|word| REMARKS.iter().any(|stem| word.starts_with(stem)));
    let is_of_other = is_remarked || has(&words, ACCOUNTS) || has(&words, "by");
    is_of_other && has(&words, "created createdat") || has(&words, TRIMMINGS) || has(&words, ITEMS)
}

pub fn is_publication(name: &str) -> bool {
    has(&words(name), "published pub pubdate publication")
}

/// Whether a column may say what kind of event a row is.
pub fn is_event_kind(name: &str) -> bool {
    let words = words(name);
    words.last().is_some_and(|last| is_in(last, "type kind collection action event interaction operation"))
        && !has(&words, TRIMMINGS)
}

/// Whether such a cell, like `app.bsky.feed.like`, says that nothing was shared.
pub fn is_unshared(event: &str) -> bool {
    let last = event.rsplit('.').next().unwrap_or(event);
    UNSHARED.split(' ').any(|word| word.eq_ignore_ascii_case(last))
}
