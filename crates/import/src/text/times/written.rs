//! What one cell says of a time, or why it says nothing.

use chrono::{DateTime, NaiveDate, NaiveTime, TimeDelta, Utc};

use super::zones::Zone;
use crate::error::{ReadError, excerpt};

#[derive(Clone, Copy, Debug, Default)]
pub struct Written {
    /// The day under each `DateOrder` that fits. There is none for a bare time of day.
    pub(super) days: [Option<NaiveDate>; 3],
    /// Since midnight.
    pub clock: Option<TimeDelta>,
    pub zone: Option<Zone>,
    /// A zone is named, but by a name that stands for several offsets. That matters only if there is no `zone`.
    pub has_doubtful_zone: bool,
}

/// Why a cell is no time.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    /// It is empty, or says that the time is not known.
    Missing,
    Unknown,
    NoSuchDay,
    NoDate,
    Rounded,
}

impl Written {
    pub fn has_date(&self) -> bool {
        self.days.iter().any(Option::is_some)
    }

    /// A workbook gives a bare date as its midnight.
    pub fn has_time_of_day(&self) -> bool {
        self.clock.is_some_and(|clock| !clock.is_zero())
    }

    /// Whether both can be read as one time, to the minute, whatever zone or time of day one of them lacks.
    pub fn may_be(&self, other: &Self) -> bool {
        let fits = |gap: TimeDelta| match gap.num_seconds().abs() {
            _ if self.has_time_of_day() != other.has_time_of_day() => gap.abs() < TimeDelta::hours(24 + 14),
            seconds if self.zone.is_some() == other.zone.is_some() => seconds < 60,
            seconds => seconds < 14 * 3600 + 60 && (seconds + 60) % 900 < 120,
        };
        (0..3).filter_map(|order| Some(self.moment(order)? - other.moment(order)?)).any(fits)
    }

    /// With no zone it is UTC, and with no time of day it is midnight.
    pub(super) fn moment(&self, order: usize) -> Option<DateTime<Utc>> {
        let local = self.days[order]?.and_time(NaiveTime::MIN) + self.clock.unwrap_or_default();
        let offset = self.zone.map_or(0, |zone| zone.offset_at(local));
        Some((local - TimeDelta::seconds(offset.into())).and_utc())
    }
}

impl Fault {
    pub fn of(self, cell: &str) -> ReadError {
        let why = match self {
            Self::Missing | Self::Unknown => "is not a time; write it like `2026-03-01T09:30:00Z`, or as Unix seconds",
            Self::NoSuchDay => "is no day of the calendar",
            Self::NoDate => "lacks its day, month or year; write it like `2026-03-01T09:30:00Z`",
            Self::Rounded => "has lost digits, probably in a spreadsheet; export the times again in full",
        };
        ReadError::invalid(format!("{} {why}", excerpt(cell)))
    }
}
