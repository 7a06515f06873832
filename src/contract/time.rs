//! How requests speak of time.

use chrono::{DateTime, FixedOffset, SecondsFormat, Utc};
use counterseed_core::graph::LogNormal;
use counterseed_import::excerpt;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use utoipa::ToSchema;

use super::Failure;

/// How a request counts time. Whatever words or draws a result asks this, and not the engine.
#[derive(Clone, Copy, Debug)]
pub enum Timing {
    Steps {
        deadline: Option<u32>,
        delay: u32,
    },
    /// In seconds after `as_of`.
    Clock {
        deadline: f64,
        delay: f64,
    },
}

impl Timing {
    pub fn is_clock(self) -> bool {
        matches!(self, Self::Clock { .. })
    }
}

/// An RFC 3339 time with its zone, such as `2026-03-01T09:30:00Z`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, ToSchema)]
#[schema(value_type = String, format = DateTime)]
pub struct Moment(pub DateTime<FixedOffset>);

impl Moment {
    pub fn of_nanoseconds(since_1970: i64) -> Self {
        DateTime::from_timestamp_nanos(since_1970).into()
    }

    /// Since 1970. A time beyond their range is moved to its end.
    pub fn nanoseconds(self) -> i64 {
        self.0.timestamp_nanos_opt().unwrap_or(self.0.timestamp().signum() * (i64::MAX - 1))
    }

    /// The same, but such a time is refused as the value of a field.
    pub fn within_range(self, field: &str) -> Result<i64, Failure> {
        let is_inside = |&time: &i64| time < i64::MAX - 1;
        self.0
            .timestamp_nanos_opt()
            .filter(is_inside)
            .ok_or_else(|| Failure::field(field, "must lie in the years 1678 to 2261"))
    }

    pub fn now() -> Self {
        Utc::now().into()
    }

    pub fn seconds_since(self, earlier: Self) -> f64 {
        (self.0 - earlier.0).as_seconds_f64()
    }
}

impl From<DateTime<Utc>> for Moment {
    fn from(time: DateTime<Utc>) -> Self {
        Self(time.into())
    }
}

impl std::fmt::Display for Moment {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(&self.0.to_rfc3339_opts(SecondsFormat::AutoSi, true))
    }
}

impl Serialize for Moment {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Moment {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let written = serde_json::Value::deserialize(deserializer)?;
        let time = written.as_str().and_then(|text| DateTime::parse_from_rfc3339(text).ok());
        time.map(Self).ok_or_else(|| {
            let shown = excerpt(&written.as_str().map_or_else(|| written.to_string(), String::from));
            Error::custom(format!("{shown} is not an RFC 3339 time with a zone, like `2026-03-01T09:30:00Z`"))
        })
    }
}

/// How long the rumour, or a correction, takes to cross an arc: a log-normal time.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields, default, expecting = "an object with `median_seconds` and `spread`")]
#[schema(as = HopTime)]
pub struct HopTimeRequest {
    /// Half of all hops take fewer seconds than this. Default: 3600.
    #[schema(exclusive_minimum = 0)]
    pub median_seconds: f64,
    /// How much hops differ, as the standard deviation of the time's natural logarithm. With a median of an hour and a
    /// spread of 2.5, a sixth take under 5 minutes and a sixth over 12 hours. Default: 2.5.
    #[schema(exclusive_minimum = 0, maximum = 10)]
    pub spread: f64,
}

impl Default for HopTimeRequest {
    fn default() -> Self {
        LogNormal::USUAL.into()
    }
}

impl From<LogNormal> for HopTimeRequest {
    fn from(LogNormal { median, spread }: LogNormal) -> Self {
        Self { median_seconds: median, spread }
    }
}
