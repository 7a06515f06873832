//! The column that says when a row's account shared, with those that complete it.

use std::borrow::Cow;

use super::ends::asked;
use super::evidence::Evidence;
use super::row::Row;
use super::vocabulary::{Role, Timing, names_zone, role, timing};
use crate::error::{ReadError, excerpt};
use crate::text::ids::is_digits;
use crate::text::kinds::Kind;
use crate::text::times::{self, Fault, Written, Zone};

#[derive(Clone, Copy)]
pub struct When {
    date: usize,
    /// Where the time of day, its `AM` or `PM` and the zone stand, if that is apart from the date.
    clock: Option<usize>,
    half: Option<usize>,
    zone: Option<usize>,
    /// See [`Zone::in_name`].
    named_zone: Option<Option<Zone>>,
    width: usize,
}

impl When {
    /// `None` if the table has no such column among those that are `open`. The option that names one is given by its
    /// name and its value.
    pub fn find(
        evidence: &Evidence,
        open: impl Fn(usize) -> bool,
        (option_name, option): (&str, Option<&str>),
        mut warn: impl FnMut(String),
    ) -> Result<Option<Self>, ReadError> {
        if option == Some("none") {
            return Ok(None);
        }
        if let Some(column) = asked(option_name, option, evidence)? {
            return Ok(Some(Self::at(column, evidence)));
        }
        let name = |column| timing(evidence.names.cell(column));
        let others = || evidence.positions().filter(|&column| open(column));
        let dated = others().filter(|&column| holds_dates(evidence, column));
        let (unfit, fit): (Vec<_>, Vec<_>) = dated.partition(|&column| name(column) == Timing::Other);
        let fit: Vec<Self> = fit.into_iter().map(|column| Self::at(column, evidence)).collect();
        let Some(best) = fit.iter().rev().max_by_key(|when| when.merit(evidence)) else {
            // A column that is plainly meant is read even if it cannot be, so that the error names the cell.
            let is_meant = |&column: &usize| match evidence.kind(column) {
                Kind::Empty | Kind::Flag => false,
                Kind::Time if !evidence.has_names() => true,
                _ => {
                    name(column) >= Timing::Plain
                        || name(column) > Timing::Other && is_mostly(evidence, column, has_clock_and_more)
                }
            };
            let meant = others().find(is_meant);
            if let (None, Some(&column)) = (meant, unfit.first()) {
                let title = evidence.title(column);
                warn(format!("{title} does not seem to say when each shared; if it does, set `{option_name}`"));
            }
            return Ok(meant.map(|column| Self::at(column, evidence)));
        };
        let is_fuller = |other: &Self| evidence.column(other.date).filled > evidence.column(best.date).filled;
        let others: Vec<_> =
            fit.iter().filter(|other| !evidence.rows.iter().all(|row| other.agrees_with(best, row))).collect();
        let is_rival = |other: &&&Self| {
            name(other.date) == name(best.date) || name(other.date) >= Timing::Plain && is_fuller(other)
        };
        if let Some(rival) = others.iter().find(is_rival) {
            let [first, second] = [best, rival].map(|when| evidence.title(when.date));
            let problem =
                format!("both {first} and {second} hold times; say which has the shares with `{option_name}`");
            return Err(ReadError::invalid(problem));
        }
        let is_guess =
            name(best.date) < Timing::Plain && (evidence.has_names() || evidence.kind(best.date).is_number());
        if is_guess || !others.is_empty() {
            let rather =
                others.first().map_or(String::new(), |other| format!(", and not {}", evidence.title(other.date)));
            let title = evidence.title(best.date);
            warn(format!("{title} was taken for when each shared{rather}; `{option_name}` names another"));
        }
        Ok(Some(*best))
    }

    pub fn at(date: usize, evidence: &Evidence) -> Self {
        let name = |column| evidence.names.cell(column);
        let holds_clocks = |&column: &usize| {
            let is_clock = |cell: &str| Written::parse(cell).is_ok_and(|time| !time.has_date());
            let is_named = timing(name(column)) >= Timing::Plain;
            // `7.40` and `0740` are not understood, and are refused rather than left out.
            let is_meant =
                is_named && column == date + 1 && evidence.kind(column).is_number() && !holds_dates(evidence, column);
            is_meant || (column.abs_diff(date) == 1 || is_named) && is_mostly(evidence, column, is_clock)
        };
        let is_bare = !evidence.cells(date).any(|cell| Written::parse(cell).is_ok_and(|time| time.has_time_of_day()));
        let clocks = evidence.positions().filter(|_| is_bare).filter(holds_clocks);
        // With no quotes, `3/1/2026, 9:30 AM` spills out of the last column.
        let spill = (is_bare && date + 1 == evidence.width).then_some(evidence.width);
        let clock = clocks.min_by_key(|&column| (column.abs_diff(date), column < date)).or(spill);
        let is_half = |cell: &str| ["am", "pm"].iter().any(|half| cell.eq_ignore_ascii_case(half));
        let half = Some(clock.unwrap_or(date) + 1).filter(|&column| is_mostly(evidence, column, is_half));
        let holds_zones = |&column: &usize| {
            let is_next = !evidence.has_names() && column == half.or(clock).unwrap_or(date) + 1;
            let is_zone = |cell: &str| cell.len() > 2 && Zone::parse(cell).is_some();
            names_zone(name(column)) || is_next && is_mostly(evidence, column, is_zone)
        };
        let named_zone = clock.into_iter().chain([date]).find_map(|column| Zone::in_name(name(column)));
        Self { date, clock, half, zone: evidence.positions().find(holds_zones), named_zone, width: evidence.width }
    }

    /// The name counts most, and then how much the cells say.
    fn merit(&self, evidence: &Evidence) -> (Timing, bool, bool, bool) {
        let times = || evidence.rows.iter().filter_map(|row| self.read(row).ok().flatten());
        let has_clock = times().any(|time| time.has_time_of_day());
        let name = timing(evidence.names.cell(self.date));
        (name, has_clock, times().any(|time| time.zone.is_some()), self.clock.is_none_or(|clock| clock == self.width))
    }

    fn agrees_with(&self, other: &Self, row: &Row) -> bool {
        match (self.read(row), other.read(row)) {
            (Ok(Some(one)), Ok(Some(other))) => one.may_be(&other),
            _ => row.cell(self.date) == row.cell(other.date),
        }
    }

    /// Those of the date and of the time of day.
    pub fn columns(&self) -> impl Iterator<Item = usize> {
        [self.date].into_iter().chain(self.clock)
    }

    /// The same, and those of its half of the day and its zone.
    pub fn all_columns(&self) -> impl Iterator<Item = usize> {
        self.columns().chain(self.half).chain(self.zone).filter(|&column| column < self.width)
    }

    /// The time as it is written, for a message.
    pub fn text<'a>(&self, row: &'a Row) -> Cow<'a, str> {
        match self.clock.map_or("", |column| row.cell(column)) {
            "" => row.cell(self.date).into(),
            clock => format!(
                "{} {}",
                row.cell(self.date).trim_end_matches(" 00:00:00"),
                clock.trim_start_matches("1899-12-31 ")
            )
            .into(),
        }
    }

    /// The time in nanoseconds since 1970, if it stands in one cell and in one of the commonest spellings.
    #[inline]
    pub fn read_plainly(&self, row: &Row) -> Option<i64> {
        times::plain_time(row.cell(self.date))
    }

    /// `None` where the time is missing.
    pub fn read(&self, row: &Row) -> Result<Option<Written>, ReadError> {
        let read = |column: usize| match self.half.filter(|&half| half == column + 1 && !row.cell(column).is_empty()) {
            Some(half) => Written::of(&format!("{} {}", row.cell(column), row.cell(half))),
            None => Written::of(row.cell(column)),
        };
        let Some(mut time) = read(self.date)? else { return Ok(None) };
        if let Some(clock) = self.clock.map(read).transpose()?.flatten() {
            time.clock = clock.clock;
            time.zone = clock.zone.or(time.zone);
            time.has_doubtful_zone |= clock.has_doubtful_zone;
        }
        if time.clock.is_none() && row.len() > self.width {
            let problem = format!("the time seems to go on after {}; put it in quotes", excerpt(&self.text(row)));
            return Err(ReadError::invalid(problem));
        }
        let zone = self.zone.map(|column| row.cell(column)).filter(|cell| !cell.is_empty()).map(Zone::parse);
        if let Some(zone) = zone.or(self.named_zone) {
            time.zone = Zone::settled(time.zone, zone);
            time.has_doubtful_zone |= zone.is_none();
        }
        Ok(Some(time))
    }
}

/// The first time that a row has in any of these, and which has it.
pub fn first_time<'a>(whens: &'a [When], row: &Row) -> Result<Option<(Written, &'a When)>, ReadError> {
    whens.iter().find_map(|when| when.read(row).transpose().map(|time| Ok((time?, when)))).transpose()
}

/// Numbers are times only under a name that says so, or if they are Unix times close together.
pub fn holds_dates(evidence: &Evidence, column: usize) -> bool {
    let name = evidence.names.cell(column);
    if timing(name) > Timing::Unknown {
        return is_mostly(evidence, column, |cell| Written::parse(cell).is_ok_and(|time| time.has_date()));
    }
    let is_dated = |cell: &str| Written::recognise(cell).is_some();
    is_mostly(evidence, column, is_dated) || role(name) == Role::Unknown && holds_unix_times(evidence, column)
}

/// The ids of posts are as long as Unix nanoseconds.
fn holds_unix_times(evidence: &Evidence, column: usize) -> bool {
    let is_unix = |cell: &str| {
        !(is_digits(cell) && cell.len() > 16) && Written::parse(cell).is_ok_and(|time| time.zone.is_some())
    };
    evidence.holds_unix_times(column) || evidence.width == 2 && is_mostly(evidence, column, is_unix)
}

/// Such as `Mar 13 07:40`, or a date in a language that is not known. A bare `01:30` may be the length of a video.
fn has_clock_and_more(cell: &str) -> bool {
    let is_clock = |word: &str| word.contains(':') && Written::parse(word).is_ok();
    (2..=6).contains(&cell.split(' ').count()) && cell.split(' ').any(is_clock) && cell.split(' ').any(is_digits)
}

/// Whether most of the cells that are not missing pass the test.
fn is_mostly(evidence: &Evidence, column: usize, test: impl Fn(&str) -> bool) -> bool {
    let cells = evidence.cells(column).filter(|cell| Written::parse(cell).err() != Some(Fault::Missing));
    cells.map(|cell| if test(cell) { 1 } else { -1 }).sum::<i32>() > 0
}
