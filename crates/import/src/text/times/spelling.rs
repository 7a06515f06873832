//! Reads a time that is spelt out: a date, with a time of day before it, after it or before its year.

use std::cell::RefCell;
use std::sync::LazyLock;

use chrono::format::{Item, ParseResult, Parsed, StrftimeItems};
use chrono::{Datelike, FixedOffset, NaiveDate, NaiveTime, TimeDelta, Timelike};
use foldhash::HashMap;

use super::words::{Words, is_plain};
use super::written::{Fault, Written};
use super::zones::{Zone, take_offset};
use crate::options::DateOrder::{self, DayFirst, MonthFirst, YearFirst};

/// In bytes.
pub const LONGEST_TIME: usize = 100;

// In a date, `-` stands for any marks between its parts. A format with no order leaves no doubt.
static ISO_DATES: LazyLock<Vec<Format>> = LazyLock::new(|| formats([("%Y-%m-%d", None), ("%Y%m%d", None)]));

static NUMBERED_DATES: LazyLock<Vec<Format>> =
    LazyLock::new(|| formats([("%d-%m-%Y", Some(DayFirst)), ("%m-%d-%Y", Some(MonthFirst))]));

static NAMED_DATES: LazyLock<Vec<Format>> =
    LazyLock::new(|| formats([("%b-%d-%Y", None), ("%d-%b-%Y", None), ("%Y-%b-%d", None)]));

static DATES_WITHOUT_CENTURY: LazyLock<Vec<Format>> = LazyLock::new(|| {
    formats([
        ("%d-%b-%y", None),
        ("%b-%d-%y", None),
        ("%d-%m-%y", Some(DayFirst)),
        ("%m-%d-%y", Some(MonthFirst)),
        ("%y-%m-%d", Some(YearFirst)),
    ])
});

static CLOCKS: LazyLock<Vec<Format>> = LazyLock::new(|| {
    let packed = ["T%H-%M-%S", "T%H.%M.%S", "T%H%M%S%.f", "T%H%M"];
    let spaced = ["%H:%M:%S%.f", "%H:%M:%S,%3f", "%H:%M", "%H.%M.%S%.f", "%H-%M-%S", "%H.%M"];
    formats(spaced.into_iter().chain(packed).map(|format| (format, None)))
});

struct Format {
    items: Vec<Item<'static>>,
    order: Option<DateOrder>,
}

fn formats(list: impl IntoIterator<Item = (&'static str, Option<DateOrder>)>) -> Vec<Format> {
    list.into_iter().map(|(format, order)| Format { items: StrftimeItems::new(format).collect(), order }).collect()
}

impl Format {
    /// What the start of `text` says, and the rest.
    fn take<'a, T>(&self, text: &'a str, value: impl Fn(&Parsed) -> ParseResult<T>) -> Option<(T, &'a str)> {
        let mut parsed = Parsed::new();
        let rest = chrono::format::parse_and_remainder(&mut parsed, text, self.items.iter()).ok()?;
        Some((value(&parsed).ok()?, rest))
    }
}

pub fn parse(cell: &str) -> Result<Written, Fault> {
    if cell.len() > LONGEST_TIME || !cell.bytes().any(|byte| byte.is_ascii_digit()) {
        return Err(Fault::Unknown);
    }
    if cell.bytes().all(is_plain) && cell.contains(':') {
        return parse_plain(cell, &Words::default());
    }
    let words = Words::of(cell).ok_or(Fault::Unknown)?;
    parse_plain(words.text.trim(), &words)
}

/// `text` is a time without its `words`.
fn parse_plain(text: &str, words: &Words) -> Result<Written, Fault> {
    let named = Written { zone: words.zone, has_doubtful_zone: words.has_doubtful_zone, ..Written::default() };
    let start = match start_of_clock(text) {
        Some(start) => start,
        None => match days_of([text, ""], false) {
            Err(Fault::Unknown) => text.rfind([' ', 'T']).ok_or(Fault::Unknown)?,
            days => return days.map(|days| Written { days, ..named }),
        },
    };
    let (before, clock) = text.split_at(start);
    let (clock, mut after) = take_clock(clock.trim_start(), before).ok_or(Fault::Unknown)?;
    let mut zone = named.zone;
    // Go writes a zone that has no name as a second offset.
    while let Some((offset, rest)) = take_offset(after.trim_start()) {
        zone = FixedOffset::east_opt(offset).map(Zone::Offset);
        after = rest;
    }
    let half_days = match words.is_after_noon {
        Some(true) if clock.hour() < 12 => 1,
        Some(false) if clock.hour() == 12 => -1,
        _ => 0,
    };
    let clock = Some(clock - NaiveTime::MIN + TimeDelta::hours(12 * half_days));
    let before = before.trim_end_matches('T');
    let days = if after.is_empty() { known_days(before) } else { days_of([before, after], true) }?;
    Ok(Written { days, clock, zone, ..named })
}

/// That of the hour before a colon. Apache puts one after the year too.
fn start_of_clock(text: &str) -> Option<usize> {
    text.bytes().enumerate().filter(|&(_, byte)| byte == b':').find_map(|(colon, _)| {
        let start = text[..colon].trim_end_matches(|letter: char| letter.is_ascii_digit()).len();
        (1..=2).contains(&(colon - start)).then_some(start)
    })
}

fn take_clock<'a>(text: &'a str, date: &str) -> Option<(NaiveTime, &'a str)> {
    let goes_on = |rest: &str| matches!(rest.as_bytes(), [b'0'..=b'9' | b':', ..] | [b',', b'0'..=b'9', ..]);
    let (clock, rest) =
        CLOCKS.iter().find_map(|format| format.take(text, Parsed::to_naive_time).filter(|taken| !goes_on(taken.1)))?;
    // `9.30` is a time only where dates have dots too.
    let is_decimal =
        !text.bytes().any(|byte| byte == b':' || byte == b'T') && text.matches('.').count() == 1 && !date.contains('.');
    (!is_decimal).then_some((clock, rest))
}

thread_local! {
    /// A log has few days and many rows, so most dates have been read before.
    static KNOWN_DATES: RefCell<HashMap<String, Days>> = RefCell::default();
}

const MOST_KNOWN_DATES: usize = 4096;

type Days = Result<[Option<NaiveDate>; 3], Fault>;

/// [`days_of`] a date that stands before a time of day.
fn known_days(date: &str) -> Days {
    KNOWN_DATES.with_borrow_mut(|known| {
        if let Some(&days) = known.get(date) {
            return days;
        }
        if known.len() == MOST_KNOWN_DATES {
            known.clear();
        }
        *known.entry(date.into()).or_insert(days_of([date, ""], true))
    })
}

/// The day under each order that fits, from the pieces of text that stand round a time of day.
fn days_of(pieces: [&str; 2], has_clock: bool) -> Days {
    let mut date = String::with_capacity(16);
    let mut lengths = [0; 3];
    let parts = pieces.iter().flat_map(|piece| piece.split(|mark: char| !mark.is_ascii_alphanumeric()));
    for (index, part) in parts.filter(|part| !part.is_empty()).enumerate() {
        *lengths.get_mut(index).filter(|_| !part.contains('T')).ok_or(Fault::Unknown)? = part.len();
        date.extend([if index > 0 { "-" } else { "" }, part]);
    }
    let has_month_name = date.bytes().any(|byte| byte.is_ascii_alphabetic());
    let marks = pieces.iter().flat_map(|piece| piece.bytes()).filter(|byte| b"-/.".contains(byte)).count();
    let formats = match lengths {
        [0, ..] if has_clock => return Ok([None; 3]),
        [8, 0, 0] => &ISO_DATES,
        [_, _, 0] if has_clock || has_month_name && lengths[1] > 0 => return Err(Fault::NoDate),
        _ if marks < 2 && !has_month_name => return Err(Fault::Unknown),
        [1..=3, 1..=3, 2] => &DATES_WITHOUT_CENTURY,
        [1..=3, 1..=3, 4] | [4, 3, 1..=2] if has_month_name => &NAMED_DATES,
        [1..=2, 1..=2, 4] => &NUMBERED_DATES,
        [4, 1..=2, 1..=2] => &ISO_DATES,
        _ => return Err(Fault::Unknown),
    };
    let mut days = [None; 3];
    for format in formats.iter() {
        let day = format.take(&date, Parsed::to_naive_date).filter(|taken| taken.1.is_empty()).map(|taken| taken.0);
        match format.order {
            Some(order) => days[order as usize] = day,
            None if day.is_some() => {
                days = [day; 3];
                break;
            }
            None => {}
        }
    }
    match days.iter().flatten().map(Datelike::year).max() {
        // A workbook gives a bare time of day on the day from which it counts.
        Some(1899 | 1904) if has_clock => Ok([None; 3]),
        // Databases and languages write a zero for a time that they lack.
        Some(..=1 | 1753 | 1899 | 1900 | 1969 | 1970) => Err(Fault::Missing),
        None if date.starts_with("0000") => Err(Fault::Missing),
        Some(1971..2200) => Ok(days),
        _ => Err(Fault::NoSuchDay),
    }
}
