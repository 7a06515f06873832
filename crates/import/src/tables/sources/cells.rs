//! Splits a line into cells.

use csv_core::{ReadRecordResult, ReaderBuilder};

use crate::tables::row::Row;
use crate::tables::vocabulary::ARROWS;
use crate::text::numbers::is_number;
use crate::text::python;
use crate::text::times::split_beside_time;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Separator {
    Spaces,
    Byte(u8),
    /// Two spaces or more, as in columns that are lined up.
    Gaps,
    /// The bars of a drawn table, which may stand at its sides too.
    Bars {
        is_framed: bool,
    },
    /// `a -> b`, perhaps with a number after it. The arrow is a cell.
    Arrow {
        has_number: bool,
    },
    /// `a: b, c`.
    Colon,
    /// `('a', 'b')`.
    Tuple,
    /// The last `=`, comma or tab, so that an id before it may hold any of them.
    LastMark,
    /// Only where a time ends or starts, so that it may hold spaces and commas. Other lines part at the first of those.
    BesideTime,
    /// The line is one cell.
    None,
}

pub const BARS: [char; 4] = ['|', '│', '┃', '┆'];

pub struct Splitter {
    separator: Separator,
    quote: Option<u8>,
    csv: csv_core::Reader,
    /// A row with quotes, as the CSV reader has unquoted it so far.
    unquoted: Vec<u8>,
    ends: Vec<usize>,
}

impl Splitter {
    /// With no `quote`, quotes are ordinary text.
    pub fn new(separator: Separator, quote: Option<u8>) -> Self {
        let delimiter = if let Separator::Byte(byte) = separator { byte } else { b' ' };
        let csv = ReaderBuilder::new().delimiter(delimiter).quote(quote.unwrap_or(b'"')).build();
        Self { separator, quote, csv, unquoted: Vec::new(), ends: Vec::new() }
    }

    pub fn separator(&self) -> Separator {
        self.separator
    }

    /// The bytes of a row that is still inside quotes.
    pub fn unfinished_bytes(&self) -> usize {
        self.unquoted.len() + self.ends.len()
    }

    /// Adds a line's cells to the row. Returns false if a quoted cell goes on in the next, which is then for
    /// [`Self::resume`].
    #[inline]
    pub fn split(&mut self, line: &str, row: &mut Row) -> bool {
        match self.separator {
            Separator::Spaces => self.split_at_spaces(line, row),
            Separator::Byte(_) if self.quote.is_some_and(|quote| memchr::memchr(quote, line.as_bytes()).is_some()) => {
                self.csv.reset();
                self.unquoted.clear();
                self.ends.clear();
                return self.resume(line, row);
            }
            Separator::Byte(byte) => split_at_byte(line, byte, row),
            Separator::Gaps => line.split("  ").filter(|cell| !cell.trim().is_empty()).for_each(|cell| row.push(cell)),
            Separator::Bars { is_framed } => split_at_bars(line, is_framed, row),
            Separator::Arrow { has_number } => split_at_arrow(line, has_number, row),
            Separator::Colon => split_at_colon(line, row),
            Separator::Tuple => python::items(line).for_each(|item| row.push(&python::plain(item))),
            Separator::LastMark => match line.rsplit_once(['=', ',', '\t']) {
                Some((id, number)) => [id.trim().trim_matches('"'), number].into_iter().for_each(|cell| row.push(cell)),
                None => row.push(line),
            },
            Separator::BesideTime => {
                let cells =
                    split_beside_time(line).or_else(|| line.trim().split_once([' ', '\t', ',', ';']).map(Into::into));
                cells.unwrap_or([line, ""]).into_iter().for_each(|cell| row.push(&python::plain(cell)));
            }
            Separator::None => row.push(line),
        }
        true
    }

    pub fn resume(&mut self, line: &str, row: &mut Row) -> bool {
        let mut result = ReadRecordResult::InputEmpty;
        // Empty input would tell the reader that the file has ended.
        for input in [line, "\n"].into_iter().filter(|input| !input.is_empty()) {
            let bytes = self.unquoted.len();
            let cells = self.ends.len();
            self.unquoted.resize(bytes + input.len() + 1, 0);
            self.ends.resize(cells + input.len() + 1, 0);
            let read = self.csv.read_record(input.as_bytes(), &mut self.unquoted[bytes..], &mut self.ends[cells..]);
            self.unquoted.truncate(bytes + read.2);
            self.ends.truncate(cells + read.3);
            result = read.0;
        }
        if result != ReadRecordResult::Record {
            return false;
        }
        let mut start = 0;
        for &end in &self.ends {
            let cell = String::from_utf8_lossy(&self.unquoted[start..end]);
            // After a space a quote is ordinary text in CSV, but `a, "b"` means what it seems to.
            let padded = cell.strip_prefix(' ').and_then(|cell| cell.trim().strip_prefix('"')?.strip_suffix('"'));
            row.push(padded.unwrap_or(&cell));
            start = end;
        }
        true
    }

    #[inline]
    fn split_at_spaces(&self, line: &str, row: &mut Row) {
        let mut rest = line.trim_start();
        while !rest.is_empty() {
            let quoted = self.quote.map(char::from).and_then(|quote| split_quoted(rest, quote));
            let gap = || rest.bytes().position(|byte| byte == b' ' || byte == b'\t').unwrap_or(rest.len());
            let (cell, after) = quoted.unwrap_or_else(|| rest.split_at(gap()));
            if cell == "#" && row.len() >= 2 {
                break;
            }
            match self.quote.map(char::from).filter(|&quote| quoted.is_some() && cell.contains(quote)) {
                Some(quote) => row.push(&cell.replace(&String::from_iter([quote; 2]), &quote.to_string())),
                None => row.push(cell),
            }
            rest = after.trim_start();
        }
    }
}

/// What stands inside the quotes that start a text, and what follows them. A doubled quote does not end it.
fn split_quoted(text: &str, quote: char) -> Option<(&str, &str)> {
    let inner = text.strip_prefix(quote)?;
    let mut quotes = inner.match_indices(quote).map(|(at, _)| at).peekable();
    while let Some(at) = quotes.next() {
        if quotes.next_if_eq(&(at + 1)).is_none() {
            return Some((&inner[..at], &inner[at + 1..]));
        }
    }
    None
}

/// Cells are short, so a plain scan beats the search that `str::split` sets up for each.
#[inline]
fn split_at_byte(line: &str, separator: u8, row: &mut Row) {
    let mut start = 0;
    for (at, _) in line.bytes().enumerate().filter(|&(_, byte)| byte == separator) {
        row.push(&line[start..at]);
        start = at + 1;
    }
    row.push(&line[start..]);
}

fn split_at_bars(line: &str, is_framed: bool, row: &mut Row) {
    let line = line.trim();
    let inner = line.strip_prefix(BARS).filter(|_| is_framed).map(|inner| inner.strip_suffix(BARS).unwrap_or(inner));
    let mut previous = ' ';
    let is_bar = move |letter| std::mem::replace(&mut previous, letter) != '\\' && BARS.contains(&letter);
    for cell in inner.unwrap_or(line).split(is_bar) {
        row.push(&cell.replace("\\|", "|").replace("\\_", "_"));
    }
}

/// The text before the first arrow, the arrow, and the text after it.
pub fn find_arrow(line: &str) -> Option<[&str; 3]> {
    // A single `-`, `<` or `>` is an arrow only as a cell of its own.
    let found =
        ARROWS.iter().filter(|arrow| arrow.0.len() > 1).filter_map(|arrow| Some((line.find(arrow.0)?, arrow.0)));
    let (at, arrow) = found.min_by_key(|&(at, arrow)| (at, std::cmp::Reverse(arrow.len())))?;
    Some([line[..at].trim(), arrow, line[at + arrow.len()..].trim().trim_end_matches(';')])
}

/// The name and the number in `b 0.5`, `b: 0.5` or `b (0.5)`.
pub fn split_number(text: &str) -> Option<[&str; 2]> {
    let (name, number) = text.trim_end_matches([')', ']']).rsplit_once([' ', '\t', ':', ',', '(', '['])?;
    let name = name.trim_end_matches([' ', '\t', ':', ',']);
    (is_number(number) && !name.is_empty() && !name.contains(',')).then_some([name, number])
}

fn split_at_arrow(line: &str, has_number: bool, row: &mut Row) {
    let Some([before, arrow, after]) = find_arrow(line) else { return row.push(line) };
    let [after, number] = split_number(after).filter(|_| has_number).unwrap_or([after, ""]);
    [before, arrow, after, number].into_iter().for_each(|cell| row.push(&python::plain(cell)));
}

fn split_at_colon(line: &str, row: &mut Row) {
    let (account, others) = line.split_once(": ").unwrap_or((line.trim_end().trim_end_matches(':'), ""));
    row.push(&python::plain(account));
    let others = others.trim().trim_end_matches(',').trim_matches(['[', ']', '{', '}']);
    let is_listed = others.contains([',', '\'', '"']);
    let others = others.split(|letter: char| if is_listed { letter == ',' } else { letter.is_whitespace() });
    others.filter(|other| !other.trim().is_empty()).for_each(|other| row.push(&python::plain(other)));
}
