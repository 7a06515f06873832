//! The names of columns that hold times. Every word of such a name must be known.

use super::{has, is_in, words};
use crate::text::times::Zone;

const TIMES: &str = "time timestamp date datetime day when t ts dt epoch unix unixtime created createdat createtime \
    posted published sent tweeted zeit zeitpunkt zeitstempel uhrzeit datum erstellt heure horodatage fecha hora data \
    horário ora tijd tijdstip время дата 时间 日期 发布时间 日時 日付 時刻 投稿日時 시간 날짜";

/// What else the name of a post's time may say.
const FILLERS: &str = "post tweet status message msg create creation publication first local iso utc gmt seconds s ms \
    millis milliseconds us ns str of at on and und et y e de";

const SHARINGS: &str = "share shared reshare reshared repost reposted retweet retweeted boost boosted forwarded";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Timing {
    /// Such as `created_at`.
    Plain,
    /// Such as `reposted_at`.
    Sharing,
    /// That of the post which was reshared, such as `retweeted_status.created_at`.
    Source,
    /// `retweet_created_at` is the one in some exports, and the other in others.
    SharingOrSource,
}

pub fn timing(name: &str) -> Option<Timing> {
    let mut words = words(name.split(['(', '[']).next().unwrap_or(name));
    if words.len() > 1 && Zone::in_name(name).is_some() && !name.contains(['(', '[']) {
        words.pop();
    }
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    let are_known = |words: &[&str]| words.iter().all(|word| is_in(word, TIMES) || is_in(word, FILLERS));
    let is_plain = |words: &[&str]| are_known(words) && words.iter().any(|word| is_in(word, TIMES));
    match words[..] {
        ref all if is_plain(all) => Some(Timing::Plain),
        ["retweeted", "status", ref rest @ ..] | ["reblog" | "original" | "orig" | "parent", ref rest @ ..] => {
            is_plain(rest).then_some(Timing::Source)
        }
        [verb, "at" | "on"] if is_in(verb, SHARINGS) => Some(Timing::Sharing),
        [verb, "created", ..] | [verb @ ("retweeted" | "reposted"), _, ..] if is_in(verb, SHARINGS) => {
            is_plain(&words[1..]).then_some(Timing::SharingOrSource)
        }
        [verb, ref rest @ ..] | [ref rest @ .., verb] if is_in(verb, SHARINGS) && is_plain(rest) => {
            Some(Timing::Sharing)
        }
        _ => None,
    }
}

/// Whether the column gives the zone of the row's time, rather than the one in an account's profile.
pub fn names_zone(name: &str) -> bool {
    is_in(&super::plain(name), "zone timezone tz zeitzone utcoffset gmtoffset")
}

/// Such as `created_at`, which exports give to both posts and profiles.
pub fn is_creation(name: &str) -> bool {
    has(&words(name), "created createdat creation erstellt")
}
