//! The names of columns that hold times.

use super::roles::names_accounts;
use super::{has, is_in, words};

const TIMES: &str = "time timestamp date datetime day hour when t ts dt epoch unix unixtime utc gmt created \
    createdat createtime posted published pubdate sent tweeted zeit zeitpunkt zeitstempel uhrzeit datum erstellt heure \
    horodatage fecha hora data horário ora tijd tijdstip время дата 时间 日期 发布时间 日時 日付 時刻 投稿日時 시간 날짜";

/// What else a name of the time of a post may say.
const PLAIN: &str = "post tweet status message msg record create creation publish publication pub first local iso \
    seconds s ms millis milliseconds us ns str of at on and in und et y e de";

/// What happens to an account or a post at some other time than that of its sharing.
const OTHER_EVENTS: &str = "joined join registered registration signup signed birth birthday born since updated update \
    edited edit modified deleted removed suspended banned collected collection retrieved scraped fetched crawled \
    downloaded exported export reviewed checked last latest expires until end";

const SHARINGS: [&str; 6] = ["shar", "reshar", "retweet", "repost", "reblog", "boost"];

const ORIGINALS: &str = "original orig origin parent root referenced quoted source";

/// How surely a name says when the row's account shared.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Timing {
    /// It is the time of something else, such as the opening of the account.
    Other,
    Unknown,
    /// It is the time of something, like `flagged_at`.
    Some,
    Plain,
    Sharing,
}

pub fn timing(name: &str) -> Timing {
    let words = words(name);
    let is_sharing = |word: &String| SHARINGS.iter().any(|stem| word.starts_with(stem));
    let is_shared = words.iter().any(is_sharing);
    let is_created = is_creation(name);
    let is_plain = |word: &String| is_in(word, TIMES) || is_in(word, PLAIN) || word.parse::<u32>().is_ok();
    let is_of_account = names_accounts(name) && is_created && !has(&words, "post tweet");
    let is_of_original = has(&words, ORIGINALS) || is_shared && has(&words, "status");
    if is_of_account || is_of_original || has(&words, OTHER_EVENTS) {
        Timing::Other
    } else if !has(&words, TIMES) && !words.last().is_some_and(|last| is_in(last, "at on")) && words != ["shared"] {
        Timing::Unknown
    } else if is_shared && !is_created {
        Timing::Sharing
    } else if words.iter().all(|word| is_plain(word) || is_sharing(word)) {
        Timing::Plain
    } else {
        Timing::Some
    }
}

/// Whether the column gives the zone of the row's time, rather than the one in an account's profile.
pub fn names_zone(name: &str) -> bool {
    let words = words(name);
    (has(&words, "zone timezone tz zeitzone") || has(&words, "offset") && has(&words, "utc gmt"))
        && !names_accounts(name)
}

/// Such as `created_at`, which exports give to both posts and profiles.
pub fn is_creation(name: &str) -> bool {
    has(&words(name), "created createdat creation erstellt")
}
