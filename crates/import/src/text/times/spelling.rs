//! Reads a time that is spelt out. Its parts are known by their form, so they may come in any order.

use chrono::{Datelike, FixedOffset, NaiveDate, TimeDelta};

use super::names;
use super::written::{Fault, Written};
use super::zones::Zone;

/// In bytes.
pub const LONGEST_TIME: usize = 100;

const DATE_MARKS: [char; 9] = ['-', '/', '.', '年', '月', '日', '년', '월', '일'];
const SIGNS: [char; 3] = ['+', '-', '\u{2212}'];

pub fn parse(cell: &str) -> Result<Written, Fault> {
    if cell.len() > LONGEST_TIME {
        return Err(Fault::Unknown);
    }
    let mut parts = Parts { rest: cell, ..Parts::default() };
    while let Some(first) = parts.rest.chars().next() {
        parts.take(first).ok_or(Fault::Unknown)?;
    }
    parts.finish()
}

/// A cell such as `+05:30`, `UTC-5`, `CET` or `Europe/Paris`.
pub fn zone(cell: &str) -> Option<Zone> {
    if let Some(place) = Zone::of_place(cell) {
        return Some(place);
    }
    let (name, offset) = cell.split_at(cell.find(SIGNS).unwrap_or(cell.len()));
    let named = if name.is_empty() { None } else { Some(names::zone(name.trim_end())?) };
    if offset.is_empty() {
        return named;
    }
    let mut parts = Parts { rest: offset, ..Parts::default() };
    parts.offset().filter(|_| parts.rest.is_empty()).and_then(FixedOffset::east_opt).map(Zone::Offset)
}

/// The zone in a column's name, such as `created_utc`, `Time (GMT+1)` or `Date (Europe/Paris)`. It is `Some(None)` for
/// one that does not say its offset, as in `Time (ET)` and `time_est`.
pub fn zone_in_name(name: &str) -> Option<Option<Zone>> {
    let name = name.get(..name.floor_char_boundary(LONGEST_TIME))?.replace(" +", "+").replace(" -", "-");
    let words = name.split([' ', '_', '(', ')', '[', ']', ',', '.']).filter(|word| word.len() > 1);
    let is_doubtful = |word: &str| names::is_doubtful_zone(word) || names::zone(&word.to_uppercase()).is_some();
    // The name of a place may have an underscore.
    let place = name.split([' ', '(', ')', '[', ']', ',']).find_map(Zone::of_place);
    place.or_else(|| words.clone().find_map(zone)).map(Some).or_else(|| words.skip(1).any(is_doubtful).then_some(None))
}

#[derive(Default)]
struct Parts<'a> {
    rest: &'a str,
    /// Those of the date, as they come.
    numbers: [&'a str; 3],
    count: usize,
    /// Without them, three numbers are just that.
    date_marks: usize,
    is_dotted: bool,
    month: Option<u32>,
    /// The hour, and the time since it.
    clock: Option<(u32, TimeDelta)>,
    /// A sign starts an offset, since no part of the date has come after the clock.
    is_after_clock: bool,
    is_after_noon: Option<bool>,
    named_zone: Option<Zone>,
    offset: Option<i32>,
    has_doubtful_zone: bool,
}

impl<'a> Parts<'a> {
    /// Takes the next part, which starts with `first`.
    fn take(&mut self, first: char) -> Option<()> {
        let after = &self.rest[first.len_utf8()..];
        match first {
            '0'..='9' => return self.number(),
            _ if SIGNS.contains(&first) && self.is_after_clock && starts_with_digit(after) => {
                let offset = self.offset()?;
                return (*self.offset.get_or_insert(offset) == offset).then_some(());
            }
            // JavaScript and Java name the zone after its offset, which may be a `Z`.
            '(' | '['
                if (self.offset.is_some() || matches!(self.named_zone, Some(Zone::Offset(_))))
                    && after.ends_with([')', ']']) =>
            {
                self.rest = &self.rest[..0]
            }
            'T' | '_' if self.has_date() && starts_with_digit(after) => {
                self.rest = after;
                return self.packed_clock().or_else(|| self.number());
            }
            _ if DATE_MARKS.contains(&first) => {
                self.rest = after;
                self.date_marks += 1;
                self.is_dotted |= first == '.';
            }
            _ if first.is_alphabetic() => return self.word(),
            _ if first.is_whitespace() || ",:_·@()[]\u{200e}\u{200f}".contains(first) => self.rest = after,
            _ => return None,
        }
        Some(())
    }

    fn has_date(&self) -> bool {
        self.count + usize::from(self.month.is_some()) == 3
    }

    fn number(&mut self) -> Option<()> {
        let digits = self.digits();
        if digits.len() <= 2 && self.clock.is_none() && (self.has_date() || self.rest.starts_with([':', 'h'])) {
            return self.clock(digits);
        }
        if self.count == 0 && self.month.is_none() && [8, 12, 14].contains(&digits.len()) {
            self.numbers = [&digits[..4], &digits[4..6], &digits[6..8]];
            self.count = 3;
            self.date_marks = 2;
            return if digits.len() > 8 { self.set_clock(pairs(&digits[8..])) } else { Some(()) };
        }
        if self.has_date() || ![1, 2, 4].contains(&digits.len()) {
            return None;
        }
        self.numbers[self.count] = digits;
        self.count += 1;
        self.is_after_clock = false;
        Some(())
    }

    /// `9:30`, `9:30:15`, `9h30` or `9 AM`; also `9.30.15` and `09-30-15`, and `9.30` after a date with dots.
    fn clock(&mut self, hour: &'a str) -> Option<()> {
        let Some(mark) = self.rest.chars().next().filter(|mark| ":h.-".contains(*mark)) else {
            let half = self.rest.trim_start().get(..2).and_then(names::is_after_noon);
            return half.and_then(|_| self.set_clock([hour, "0", "0"]));
        };
        let minute = self.after(&[mark]).filter(|digits| digits.len() == 2 || mark == ':' && digits.len() == 1)?;
        let second = self.after(&[mark]);
        let is_clock = second.map_or(":h".contains(mark) || mark == '.' && self.is_dotted, |digits| digits.len() <= 2);
        is_clock.then(|| self.set_clock([hour, minute, second.unwrap_or("0")]))??;
        second.map_or(Some(()), |_| self.fraction())
    }

    /// `0930` or `093015`.
    fn packed_clock(&mut self) -> Option<()> {
        let length = self.rest.bytes().take_while(u8::is_ascii_digit).count();
        let digits = (self.clock.is_none() && [4, 6].contains(&length)).then(|| self.digits())?;
        self.set_clock(pairs(digits)).and_then(|()| self.fraction())
    }

    fn set_clock(&mut self, digits: [&str; 3]) -> Option<()> {
        let [hour, minute, second] = digits.map(|digits| digits.parse::<u32>().ok());
        let hour = hour?;
        let seconds = minute.filter(|&minute| minute < 60)? * 60 + second.filter(|&second| second <= 60)?;
        self.clock = Some((hour, TimeDelta::seconds(seconds.into())));
        self.is_after_clock = true;
        (hour < 24 || (hour, seconds) == (24, 0)).then_some(())
    }

    fn fraction(&mut self) -> Option<()> {
        let digits = self.after(&['.', ',']).unwrap_or_default().bytes().chain([b'0'; 9]).take(9);
        self.clock.as_mut()?.1 +=
            TimeDelta::nanoseconds(digits.fold(0, |sum, digit| sum * 10 + i64::from(digit - b'0')));
        Some(())
    }

    /// `+1`, `+0100` or `+01:00`, in seconds.
    fn offset(&mut self) -> Option<i32> {
        let sign = if self.rest.starts_with('+') { 1 } else { -1 };
        let digits = self.after(&SIGNS)?;
        let (hours, minutes) = match digits.len() {
            1 | 2 => (digits, self.after(&[':']).unwrap_or("0")),
            length => digits.split_at(length - 2),
        };
        let hours: i32 = hours.parse().ok()?;
        let minutes: i32 = minutes.parse().ok()?;
        (hours <= 14 && minutes < 60).then(|| sign * (hours * 60 + minutes) * 60)
    }

    fn word(&mut self) -> Option<()> {
        if let Some(place) =
            self.is_after_clock.then(|| Zone::of_place(self.rest.trim_end_matches([')', ']']))).flatten()
        {
            self.named_zone = Zone::settled(self.named_zone, Some(place));
            self.has_doubtful_zone = false;
            self.rest = "";
            return Some(());
        }
        let length = self.rest.find(|letter: char| !letter.is_alphabetic()).unwrap_or(self.rest.len());
        let word;
        (word, self.rest) = self.rest.split_at(length);
        let dotted_half = self.rest.strip_prefix('.').and_then(|rest| rest.trim_start().strip_prefix(['m', 'M']));
        if let Some(rest) = dotted_half.filter(|_| ["a", "p", "A", "P"].contains(&word)) {
            self.is_after_noon = Some(word.eq_ignore_ascii_case("p"));
            self.rest = rest;
        } else if let Some(half) = names::is_after_noon(word).filter(|_| self.clock.is_some() || !word.is_ascii()) {
            self.is_after_noon = Some(half);
        } else if let Some(zone) = names::zone(word).filter(|_| self.clock.is_some() || self.has_date()) {
            self.named_zone = Some(zone);
        } else if let Some(month) = names::month(word) {
            // In French, Spanish and Italian a Tuesday is `mar` too.
            let is_tuesday = self.month == Some(3) && self.count < 2;
            (self.month.is_none() && self.count < 3 || is_tuesday).then_some(())?;
            self.month = Some(month);
            self.is_after_clock = false;
        } else if !names::adds_nothing(word) {
            let is_abbreviation = (2..=5).contains(&word.len()) && word.bytes().all(|byte| byte.is_ascii_uppercase());
            let is_place = self.rest.starts_with('/') && self.has_date();
            (self.is_after_clock && (is_abbreviation || is_place)).then_some(())?;
            self.has_doubtful_zone = true;
            self.rest = if is_place { "" } else { self.rest };
        }
        Some(())
    }

    fn digits(&mut self) -> &'a str {
        let digits;
        (digits, self.rest) = self.rest.split_at(self.rest.bytes().take_while(u8::is_ascii_digit).count());
        digits
    }

    /// The digits after one of the marks, if they come next.
    fn after(&mut self, marks: &[char]) -> Option<&'a str> {
        self.rest = self.rest.strip_prefix(marks).filter(|rest| starts_with_digit(rest))?;
        Some(self.digits())
    }

    fn finish(self) -> Result<Written, Fault> {
        let hour = |hour| match self.is_after_noon {
            Some(true) if hour < 12 => hour + 12,
            Some(false) if hour == 12 => 0,
            _ => hour,
        };
        let clock = self.clock.map(|(given, rest)| TimeDelta::hours(hour(given).into()) + rest);
        let zone = self.offset.and_then(FixedOffset::east_opt).map(Zone::Offset).or(self.named_zone);
        let days = match (self.count, self.month, clock) {
            _ if self.has_date() && (self.month.is_some() || self.date_marks >= 2) => self.days(clock.is_some())?,
            (0, None, Some(_)) => [None; 3],
            (1.., Some(_), _) | (_, _, Some(_)) => return Err(Fault::NoDate),
            _ => return Err(Fault::Unknown),
        };
        Ok(Written {
            days,
            clock,
            zone: zone.filter(|_| !self.has_doubtful_zone || self.offset.is_some()),
            has_doubtful_zone: self.has_doubtful_zone,
        })
    }

    fn days(&self, has_clock: bool) -> Result<[Option<NaiveDate>; 3], Fault> {
        let [first, second, third] = self.numbers;
        let date = |year: &str, month: Option<u32>, day: &str| {
            let century = match year.len() {
                4 => 0,
                2 if year < "69" => 2000,
                2 => 1900,
                _ => return None,
            };
            NaiveDate::from_ymd_opt(century + year.parse::<i32>().ok()?, month?, day.parse().ok()?)
        };
        let year_first = date(first, second.parse().ok(), third);
        let days = match self.month {
            None if first.len() == 4 => [year_first; 3],
            None => [date(third, second.parse().ok(), first), date(third, first.parse().ok(), second), year_first],
            month if first.len() == 4 => [date(first, month, second); 3],
            month => [date(second, month, first); 3],
        };
        let latest = days.iter().flatten().map(Datelike::year).max();
        match latest {
            // A workbook gives a bare time of day on the day from which it counts.
            Some(1899 | 1904) if has_clock => Ok([None; 3]),
            // Databases and languages write a zero for a time that they lack.
            Some(..=1 | 1753 | 1899 | 1900 | 1969 | 1970) => Err(Fault::Missing),
            None if first == "0000" => Err(Fault::Missing),
            Some(1971..2200) => Ok(days),
            _ => Err(Fault::NoSuchDay),
        }
    }
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_digit())
}

/// The hour, minute and second in four or six digits.
fn pairs(digits: &str) -> [&str; 3] {
    [&digits[..2], &digits[2..4], digits.get(4..6).unwrap_or("0")]
}
