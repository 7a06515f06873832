//! The ways in which a time says how far it is from UTC.

use std::sync::{LazyLock, OnceLock};

use chrono::{FixedOffset, NaiveDateTime};
use foldhash::HashMap;
use jiff::Timestamp;
use jiff::tz::{AmbiguousOffset, TimeZone, db};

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

    pub fn of_place(name: &str) -> Option<Self> {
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
