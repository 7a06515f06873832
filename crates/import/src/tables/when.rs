//! The column that says when a row's account shared, with those that complete it.

use std::borrow::Cow;

use super::evidence::Evidence;
use super::question::{Choice, ask};
use super::row::Row;
use super::vocabulary::{Timing, is_creation, is_detail, names_zone, plain, timing};
use crate::error::{ReadError, excerpt};
use crate::message::Message;
use crate::reading::Reading;
use crate::text::ids::is_digits;
use crate::text::kinds::Kind;
use crate::text::times::{self, Fault, Written, Zone};

/// Columns are compared in pairs, so only this many are looked at.
const MOST_COMPARED: usize = 16;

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
    /// The columns that have the name of a share's time: one such as `reposted_at`, and then one such as `created_at`.
    /// A row gives the first that it has. `option` is the name of the option that `choice` is the value of.
    pub fn find(evidence: &Evidence, choice: Choice, option: &str, reading: &Reading) -> Result<Vec<Self>, ReadError> {
        if choice != Choice::Open {
            return Ok(Vec::from_iter(choice.column().map(|column| Self::at(column, evidence))));
        }
        if let Some(unclear) = Self::named(Timing::SharingOrSource, evidence).next() {
            let problem = format!("{} may be the time of the reshare or of the post", evidence.title(unclear.date));
            return Err(ask_for_time(problem, option, evidence));
        }
        let whens = [Timing::Sharing, Timing::Plain].map(|timing| Self::sole(timing, evidence, option, reading));
        whens.into_iter().filter_map(Result::transpose).collect()
    }

    /// For a list in which no column has such a name. With no header, its one column of dates serves.
    pub fn unnamed(evidence: &Evidence, account: usize, option: &str) -> Result<Option<Self>, ReadError> {
        let is_dated = |&column: &usize| column != account && seems_dated(evidence, column);
        let is_timed = |&column: &usize| !evidence.has_names() && evidence.kind(column) == Kind::Time;
        match evidence.positions().filter(is_dated).collect::<Vec<_>>()[..] {
            // A time of day is read although it cannot be, so that the error names the cell.
            [] => Ok(evidence.positions().find(is_timed).map(|column| Self::at(column, evidence))),
            [column] if !evidence.has_names() => Ok(Some(Self::at(column, evidence))),
            [column, ..] => {
                let problem =
                    format!("{} holds times, which may or may not be those of the shares", evidence.title(column));
                Err(ask(
                    format_args!("{problem}; name their column with `{option}`, or set `{option}=none`"),
                    &[option],
                    evidence,
                ))
            }
        }
    }

    /// For a batch, whose few rows may all lack a time: a column that has the name for it and is empty. `None` if
    /// the times seem to stand elsewhere.
    pub fn unfilled(evidence: &Evidence) -> Option<Self> {
        if evidence.positions().any(|column| seems_dated(evidence, column)) {
            return None;
        }
        let is_named = |column| names_time_of_share(evidence.names.cell(column));
        let column = evidence.positions().find(|&column| is_named(column) && evidence.kind(column) == Kind::Empty)?;
        Some(Self::at(column, evidence))
    }

    /// A form's `Timestamp` is when it was filled in, and the time of the share may stand under any name.
    pub fn warn_of_others(&self, evidence: &Evidence, option: &str, reading: &Reading) {
        let name = |column| evidence.names.cell(column);
        let is_other = |&column: &usize| {
            timing(name(column)).is_none() && !is_creation(name(column)) && seems_dated(evidence, column)
        };
        if let Some(other) = evidence.positions().find(is_other) {
            self.warn_of(other, evidence, option, reading);
        }
    }

    fn warn_of(&self, other: usize, evidence: &Evidence, option: &str, reading: &Reading) {
        let [taken, other] = [self.date, other].map(|column| evidence.title(column));
        let warning = format!("{taken} was taken for when each shared, and not {other}; `{option}` names another");
        reading.warn(Message::new(warning).hint(option));
    }

    pub fn named<'a>(wanted: Timing, evidence: &'a Evidence) -> impl Iterator<Item = Self> + 'a {
        let is_meant = move |&column: &usize| {
            timing(evidence.names.cell(column)) == Some(wanted)
                && (evidence.rows.is_empty() || !matches!(evidence.kind(column), Kind::Empty | Kind::Flag))
        };
        evidence.positions().filter(is_meant).map(|column| Self::at(column, evidence))
    }

    /// Several columns with equal names are one if they agree, as a date and a time of day or two spellings do.
    fn sole(wanted: Timing, evidence: &Evidence, option: &str, reading: &Reading) -> Result<Option<Self>, ReadError> {
        let all: Vec<Self> = Self::named(wanted, evidence).take(MOST_COMPARED).collect();
        let has_dates = |when: &&Self| {
            is_mostly(evidence, when.date, |cell| Written::parse(cell).is_ok_and(|time| time.has_date()))
        };
        let dated: Vec<&Self> = all.iter().filter(has_dates).collect();
        // One that holds no dates is read all the same, so that the error names the cell.
        let Some(&best) = dated.iter().rev().max_by_key(|when| when.fullness(evidence)) else {
            return Ok(all.first().copied());
        };
        let rival_of =
            |chosen: &Self| dated.iter().find(|other| !evidence.rows.iter().all(|row| other.agrees_with(chosen, row)));
        let Some(rival) = rival_of(best) else { return Ok(Some(*best)) };
        let Some(&documented) = dated.iter().find(|when| plain(evidence.names.cell(when.date)) == "time") else {
            let [first, second] = [best, rival].map(|when| evidence.title(when.date));
            return Err(ask_for_time(format!("both {first} and {second} hold times"), option, evidence));
        };
        documented.warn_of(rival_of(documented).unwrap_or(rival).date, evidence, option, reading);
        Ok(Some(*documented))
    }

    pub fn at(date: usize, evidence: &Evidence) -> Self {
        let name = |column| evidence.names.cell(column);
        let holds_clocks = |&column: &usize| {
            let is_clock = |cell: &str| Written::parse(cell).is_ok_and(|time| !time.has_date());
            let is_named = names_time_of_share(name(column));
            // `7.40` and `0740` are not understood, and are refused rather than left out.
            let is_short = |cell: &str| cell.len() <= 6 && Written::parse(cell).is_err();
            let is_meant = is_named
                && column == date + 1
                && evidence.kind(column).is_number()
                && is_mostly(evidence, column, is_short);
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

    /// How much the cells say.
    fn fullness(&self, evidence: &Evidence) -> (bool, bool, bool) {
        let times = || evidence.rows.iter().filter_map(|row| self.read(row).ok().flatten());
        let has_clock = times().any(|time| time.has_time_of_day());
        (has_clock, times().any(|time| time.zone.is_some()), self.clock.is_none_or(|clock| clock == self.width))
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

fn ask_for_time(problem: String, option: &str, evidence: &Evidence) -> ReadError {
    ask(format_args!("{problem}; say which column has the times of the shares with `{option}`"), &[option], evidence)
}

fn names_time_of_share(name: &str) -> bool {
    matches!(timing(name), Some(Timing::Plain | Timing::Sharing))
}

/// By their spelling, or as Unix times that lie close together or stand alone beside the accounts.
fn seems_dated(evidence: &Evidence, column: usize) -> bool {
    // The ids of posts are as long as Unix nanoseconds.
    let is_unix = |cell: &str| {
        !(is_digits(cell) && cell.len() > 16) && Written::parse(cell).is_ok_and(|time| time.zone.is_some())
    };
    let name = evidence.names.cell(column);
    let may_count_time = !is_detail(name) && !plain(name).ends_with("id");
    is_mostly(evidence, column, |cell| Written::recognise(cell).is_some() || has_clock_and_more(cell))
        || may_count_time
            && (evidence.holds_unix_times(column) || evidence.width == 2 && is_mostly(evidence, column, is_unix))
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
