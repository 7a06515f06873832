//! Reads one cell: a time that is spelt out, a number that counts time, or a word for none.

use chrono::{DateTime, NaiveTime};

use super::spelling::{self, LONGEST_TIME};
use super::written::{Fault, Written};
use super::zones::Zone;
use crate::error::ReadError;
use crate::text::ids::{DOUBTFUL_PLACEHOLDERS, is_digits, is_placeholder, numeral};
use crate::text::numbers;

/// The years 1990 to 2100 as Unix seconds. Within them, the size of a number tells its unit.
const UNIX_SECONDS: std::ops::Range<f64> = 631_152_000.0..4_102_444_800.0;

/// The day from which spreadsheets count, before that from which Unix does.
const SERIAL_OF_1970: f64 = 25_569.0;

/// A number with an exponent and no more digits than this was rounded to fit its cell.
const ROUNDED_DIGITS: usize = 6;

impl Written {
    /// For a cell that is meant as a time, so that a number may be one.
    pub fn parse(cell: &str) -> Result<Self, Fault> {
        if ["", "0", "0.0", "NaT"].contains(&cell) || is_placeholder(cell) || DOUBTFUL_PLACEHOLDERS.contains(&cell) {
            return Err(Fault::Missing);
        }
        let is_packed = is_digits(cell) && [8, 12, 14].contains(&cell.len());
        match spelling::parse(cell) {
            Err(Fault::Unknown | Fault::NoSuchDay) if !is_packed && numbers::is_number(cell) => Self::counted(cell),
            spelt => spelt,
        }
    }

    /// The same, with `None` for a missing time.
    pub fn of(cell: &str) -> Result<Option<Self>, ReadError> {
        match Self::parse(cell) {
            Err(Fault::Missing) => Ok(None),
            parsed => parsed.map(Some).map_err(|fault| fault.of(cell)),
        }
    }

    /// For a cell that may be anything: it must show by its spelling that it has a date.
    pub fn recognise(cell: &str) -> Option<Self> {
        spelling::parse(cell).ok().filter(|time| time.has_date() && !is_digits(cell))
    }

    /// Unix seconds, or thousandths, millionths or billionths of them, or a spreadsheet's count of days.
    fn counted(cell: &str) -> Result<Self, Fault> {
        let number = numbers::value(cell).ok_or(Fault::Unknown)?;
        let unix = [1.0, 1e3, 1e6, 1e9].map(|unit| number / unit).into_iter().find(|time| UNIX_SECONDS.contains(time));
        let serial = Some(((number - SERIAL_OF_1970) * 86_400.0).round()).filter(|time| UNIX_SECONDS.contains(time));
        let seconds = unix.or(serial).ok_or(Fault::Unknown)?;
        let mantissa = cell.split_once(['e', 'E']).map(|parts| parts.0);
        if mantissa.is_some_and(|digits| digits.bytes().filter(u8::is_ascii_digit).count() <= ROUNDED_DIGITS) {
            return Err(Fault::Rounded);
        }
        let time = DateTime::from_timestamp_micros((seconds * 1e6).round() as i64).ok_or(Fault::Unknown)?;
        Ok(Self {
            days: [Some(time.date_naive()); 3],
            clock: Some(time.time() - NaiveTime::MIN).filter(|clock| unix.is_some() || !clock.is_zero()),
            zone: unix.and(Zone::utc()),
            has_doubtful_zone: false,
        })
    }
}

/// Whether a cell shows by its spelling that it is a date or a time of day. A handle such as `1may99` does not.
pub fn is_time(cell: &str) -> bool {
    let numbers = cell.as_bytes().split(|byte| !byte.is_ascii_digit()).filter(|digits| !digits.is_empty());
    cell.len() > 4
        && numbers.take(2).count() == 2
        && cell.contains(['-', '/', '.', ':', ' ', '年'])
        && matches!(spelling::parse(cell), Ok(_) | Err(Fault::Missing))
}

/// The nanoseconds since 1970 of the commonest spellings, a Unix integer and RFC 3339, at a tenth of the cost of
/// [`Written::parse`]. Whatever this does not take is left to that.
#[inline]
pub fn plain_time(cell: &str) -> Option<i64> {
    match numeral(cell.as_bytes())? {
        (number, length) if length == cell.len() => unix_time(number),
        _ => DateTime::parse_from_rfc3339(cell)
            .ok()?
            .timestamp_nanos_opt()
            .filter(|&time| UNIX_SECONDS.contains(&(time as f64 / 1e9))),
    }
}

/// The same for a whole number of 10, 13, 16 or 19 digits.
#[inline]
pub fn unix_time(number: u64) -> Option<i64> {
    let unit = [1, 1000, 1_000_000, 1_000_000_000].into_iter().find(|&unit| number < UNIX_SECONDS.end as u64 * unit)?;
    (number >= 1_000_000_000 * unit).then(|| (number * (1_000_000_000 / unit)) as i64)
}

/// Cuts a line in two, where a time with spaces or commas of its own starts or ends it.
pub fn split_beside_time(line: &str) -> Option<[&str; 2]> {
    const GAPS: [char; 5] = [' ', '\t', ',', ';', '='];
    let line = line.trim_matches(GAPS);
    let cuts = |bytes: std::ops::Range<usize>| {
        let gaps = bytes.filter_map(|at| line.split_at_checked(at)).filter(|cut| cut.1.starts_with(GAPS));
        gaps.map(|(head, tail)| [head.trim_end_matches(GAPS).trim_end_matches(':'), tail.trim_start_matches(GAPS)])
    };
    let is_dated = |cell: &str| Written::recognise(cell).is_some();
    let before_time = cuts(line.len().saturating_sub(LONGEST_TIME)..line.len()).find(|cut| is_dated(cut[1]));
    before_time.or_else(|| cuts(0..line.len().min(LONGEST_TIME)).rfind(|cut| is_dated(cut[0])))
}
