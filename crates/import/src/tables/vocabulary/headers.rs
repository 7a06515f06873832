//! Words that columns have in their names. They show that a row is a header, or that a column holds no accounts, and
//! they never choose a column.

use super::accounts::ACCOUNTS;
use super::{is_in, timing, words};

const NAMES: &str = "id ids str name names label key nom nombre nome имя users accounts nodes username userid uid \
    screen screenname handle acct login did";

const PARTS: &str = "source src from sender origin target dst to destination receiver recipient head tail left right \
    start end first second whom friend neighbor neighbour contact partner subject object column col follower followee retweeter \
    sharer shared retweeted original parent seed seeds candidate candidates";

/// What is known about an account, and what accounts post.
const DETAILS: &str = "count counts num number total score rank degree gain cost costs price amount value values \
    weight age text content body title description bio note notes url link lang language location city country \
    gender verified type kind category class group community cluster party hashtag hashtags topic likes views \
    followers following retweets tweet tweets status post posts message item story claim cascade row index";

/// Whether all the words of a name are ones that columns have.
pub fn is_column_name(name: &str) -> bool {
    let words = words(name);
    let is_known = |word: &String| [ACCOUNTS, NAMES, PARTS, DETAILS].iter().any(|list| is_in(word, list));
    let is_filler = |word: &String| word.chars().count() == 1 || is_in(word, "in of by the");
    words.iter().any(is_known) && words.iter().all(|word| is_known(word) || is_filler(word)) || timing(name).is_some()
}

/// Whether a name such as `user_location` or `tweet_id` ends in a word for something else than an account.
pub fn is_detail(name: &str) -> bool {
    let last = words(name).into_iter().rfind(|word| !is_in(word, NAMES));
    last.is_some_and(|last| is_in(&last, DETAILS) || is_in(&last, "retweet repost")) || timing(name).is_some()
}

/// Whether a name is just `name`, `id` or the like.
pub fn is_bare_name(name: &str) -> bool {
    let words = words(name);
    !words.is_empty() && words.iter().all(|word| is_in(word, NAMES))
}

/// Whether a name such as `invited_by` or `who_retweeted` speaks of who heard whom.
pub fn speaks_of_direction(name: &str) -> bool {
    let stems =
        ["retweet", "repost", "reshar", "reblog", "boost", "follow", "mention", "repl", "quot", "forward", "origin"];
    let speaks = |word: &String| {
        is_in(word, "from to by via source target root parent") || stems.iter().any(|stem| word.starts_with(stem))
    };
    words(name).iter().any(speaks)
}
