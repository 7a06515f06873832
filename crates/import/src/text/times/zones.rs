//! The ways in which a time says how far it is from UTC.

use std::sync::{LazyLock, OnceLock};

use chrono::{FixedOffset, NaiveDateTime};
use foldhash::HashMap;
use jiff::Timestamp;
use jiff::tz::{AmbiguousOffset, TimeZone, db};

use super::spelling::LONGEST_TIME;

/// Minutes east of UTC. `CST`, `IST`, `BST`, `ET` and others stand for several offsets, and so are not here.
const ABBREVIATIONS: [(&str, i32); 22] = [
    ("WET", 0),
    ("CET MEZ WEST WAT", 60),
    ("CEST MESZ EET SAST CAT", 120),
    ("EEST MSK EAT TRT", 180),
    ("PKT", 300),
    ("NPT", 345),
    ("WIB ICT", 420),
    ("HKT SGT AWST PHT MYT", 480),
    ("JST KST", 540),
    ("ACST", 570),
    ("AEST", 600),
    ("ACDT", 630),
    ("AEDT", 660),
    ("NZST", 720),
    ("NZDT", 780),
    ("BRT ART", -180),
    ("EDT", -240),
    ("EST CDT", -300),
    ("MDT", -360),
    ("MST PDT", -420),
    ("PST AKDT", -480),
    ("HST", -600),
];

const SIGNS: [char; 3] = ['+', '-', '\u{2212}'];

/// By their names in lower case. Each is loaded when it is first named.
static PLACES: LazyLock<HashMap<String, OnceLock<Option<TimeZone>>>> =
    LazyLock::new(|| db().available().map(|name| (name.as_str().to_ascii_lowercase(), OnceLock::new())).collect());

#[derive(Clone, Copy, Debug)]
pub enum Zone {
    Offset(FixedOffset),
    /// What a name such as `PST` usually means. In Manila that one means something else.
    Abbreviation(FixedOffset),
    /// Such as `Europe/London`, whose offset changes with the season.
    Place(&'static TimeZone),
}

impl Zone {
    pub fn utc() -> Option<Self> {
        FixedOffset::east_opt(0).map(Self::Offset)
    }

    /// A cell such as `+05:30`, `UTC-5`, `CET` or `Europe/Paris`.
    pub fn parse(cell: &str) -> Option<Self> {
        if let Some(place) = Self::of_place(cell) {
            return Some(place);
        }
        let (name, offset) = cell.split_at(cell.find(SIGNS).unwrap_or(cell.len()));
        let named = if name.is_empty() { None } else { Some(abbreviation(name.trim_end())?) };
        if offset.is_empty() {
            return named;
        }
        let (seconds, _) = take_offset(offset).filter(|taken| taken.1.is_empty())?;
        FixedOffset::east_opt(seconds).map(Self::Offset)
    }

    /// The zone in a column's name, such as `created_utc`, `Time (GMT+1)` or `Date (Europe/Paris)`. It is `Some(None)`
    /// for one that does not say its offset, as in `Time (ET)` and `time_est`.
    pub fn in_name(name: &str) -> Option<Option<Self>> {
        let name = name[..name.floor_char_boundary(LONGEST_TIME)].replace(" +", "+").replace(" -", "-");
        let words = name.split([' ', '_', '(', ')', '[', ']', ',', '.']).filter(|word| word.len() > 1);
        let is_zone = |word: &str| is_doubtful(word) || abbreviation(&word.to_uppercase()).is_some();
        // The name of a place may have an underscore.
        let place = name.split([' ', '(', ')', '[', ']', ',']).find_map(Self::of_place);
        let zone = place.or_else(|| words.clone().find_map(Self::parse));
        (zone.is_some() || words.skip(1).any(is_zone)).then_some(zone)
    }

    fn of_place(name: &str) -> Option<Self> {
        let place = name.contains('/').then(|| PLACES.get(&name.to_ascii_lowercase()))??;
        place.get_or_init(|| db().get(name).ok()).as_ref().map(Self::Place)
    }

    /// The zone of a time that has its `own`, or none, and is `given` one from outside.
    pub fn settled(own: Option<Self>, given: Option<Self>) -> Option<Self> {
        match (own, given) {
            (Some(Self::Abbreviation(_)), Some(Self::Offset(_) | Self::Place(_))) => given,
            _ => own.or(given),
        }
    }

    /// The same, as somebody who knows has stated it.
    pub fn stated(self) -> Self {
        if let Self::Abbreviation(offset) = self { Self::Offset(offset) } else { self }
    }

    /// In seconds east of UTC. An hour that the clocks skip or repeat has the offset from before the change.
    pub fn offset_at(self, local: NaiveDateTime) -> i32 {
        let place = match self {
            Self::Offset(offset) | Self::Abbreviation(offset) => return offset.local_minus_utc(),
            Self::Place(place) => place,
        };
        let clock = TimeZone::UTC.to_datetime(Timestamp::from_second(local.and_utc().timestamp()).unwrap_or_default());
        match place.to_ambiguous_timestamp(clock).offset() {
            AmbiguousOffset::Unambiguous { offset } => offset.seconds(),
            AmbiguousOffset::Gap { before, .. } | AmbiguousOffset::Fold { before, .. } => before.seconds(),
        }
    }
}

/// `+1`, `+0100` or `+01:00` in seconds, and what follows it.
pub fn take_offset(text: &str) -> Option<(i32, &str)> {
    let unsigned = text.strip_prefix(SIGNS)?;
    let end = unsigned.find(|next: char| !next.is_ascii_digit() && next != ':').unwrap_or(unsigned.len());
    let (digits, rest) = unsigned.split_at(end);
    let packed = || if digits.len() > 2 { digits.split_at(digits.len() - 2) } else { (digits, "0") };
    let (hours, minutes) = digits.split_once(':').unwrap_or_else(packed);
    let hours: i32 = hours.parse().ok().filter(|&hours| hours <= 14)?;
    let minutes: i32 = minutes.parse().ok().filter(|&minutes| minutes < 60)?;
    let sign = if text.starts_with('+') { 1 } else { -1 };
    Some((sign * (hours * 60 + minutes) * 60, rest))
}

/// Only UTC's names count in lower case, where the others are ordinary words.
pub fn abbreviation(word: &str) -> Option<Zone> {
    if word == "UT" || ["z", "utc", "gmt"].iter().any(|name| word.eq_ignore_ascii_case(name)) {
        return Zone::utc();
    }
    if !word.bytes().all(|byte| byte.is_ascii_uppercase()) {
        return None;
    }
    let (_, minutes) = ABBREVIATIONS.iter().find(|zone| zone.0.split(' ').any(|name| name == word))?;
    FixedOffset::east_opt(minutes * 60).map(Zone::Abbreviation)
}

/// The commonest names that stand for several offsets, and what looks like a place.
fn is_doubtful(word: &str) -> bool {
    let is_region =
        |region: &str| "Africa America Asia Australia Europe Pacific US".split(' ').any(|name| name == region);
    "ET CT MT PT CST IST BST AST GST Eastern Central Mountain Pacific".split(' ').any(|name| name == word)
        || word.split_once('/').is_some_and(|place| is_region(place.0))
}
