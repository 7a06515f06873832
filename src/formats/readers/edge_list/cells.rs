//! Splits a line into cells, and tells from a sample what they are separated by.

use std::ops::Range;

use csv_core::{ReadRecordResult, ReaderBuilder};

use crate::formats::text::values::is_number;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Separator {
    Spaces,
    Byte(u8),
}

impl Separator {
    /// `lines` are not empty and not comments.
    pub fn detect(lines: &[&str]) -> Self {
        let lines: Vec<&str> = lines.iter().map(|line| split_attributes(line).0).collect();
        let rows_with = |byte: u8| {
            lines.iter().filter(|line| outside_quotes(line).any(|part| part.contains(char::from(byte)))).count()
        };
        // Among equals the first wins, since semicolons come with decimal commas and not the other way round.
        let counts = [b'\t', b';', b',', b'|'].map(|byte| (byte, rows_with(byte)));
        let most = counts.iter().map(|count| count.1).max().unwrap_or(0);
        let is_quote_open = lines.iter().any(|line| line.matches('"').count() % 2 == 1);
        let Some(&(byte, _)) = counts.iter().find(|count| most > 0 && count.1 * 10 >= most * 9) else {
            return Self::Spaces;
        };
        let rows = &lines[lines.len() / 4..];
        let is_spaced = |line: &&str| match byte {
            // KONECT mixes tabs and spaces between numbers.
            b'\t' => line.split_ascii_whitespace().all(is_number),
            // Here the comma is a decimal mark or part of a name, not a separator.
            _ => {
                let words: Vec<&str> = line.split_ascii_whitespace().collect();
                words.len() > 2
                    && words[2..].iter().all(|word| is_number(word))
                    && !words[..2].iter().any(|word| word.contains(char::from(byte)))
            }
        };
        let has_inner_space = |line: &&str| line.split('\t').any(|cell| cell.trim().contains(' '));
        let is_mixed = byte != b'\t' || rows.iter().any(has_inner_space);
        if most * 2 < lines.len() && !is_quote_open || is_mixed && rows.iter().all(is_spaced) {
            Self::Spaces
        } else {
            Self::Byte(byte)
        }
    }
}

fn outside_quotes(line: &str) -> impl Iterator<Item = &str> {
    line.split('"').step_by(2)
}

/// Parts a line of networkx from the dict of attributes at its end, if it has one.
pub fn split_attributes(line: &str) -> (&str, Option<&str>) {
    let line_end = line.trim_end();
    let is_dict = |&start: &usize| {
        matches!(line.as_bytes().get(start + 1), Some(b'\'' | b'"' | b'}'))
            && line[..start].ends_with([' ', '\t', ',', ';'])
    };
    match line_end.ends_with('}').then(|| line.match_indices('{').map(|found| found.0).find(is_dict)).flatten() {
        Some(start) => (&line[..start - 1], Some(&line_end[start..])),
        None => (line, None),
    }
}

/// The trimmed cells of one row, without any empty ones at its end.
pub struct Cells {
    separator: Separator,
    text: String,
    spans: Vec<Range<usize>>,
    csv: csv_core::Reader,
    /// A row with quotes, as the CSV reader has unquoted it so far.
    unquoted: Vec<u8>,
    ends: Vec<usize>,
}

impl Cells {
    pub fn new(separator: Separator) -> Self {
        let delimiter = if let Separator::Byte(byte) = separator { byte } else { b' ' };
        let csv = ReaderBuilder::new().delimiter(delimiter).build();
        Self { separator, text: String::new(), spans: Vec::new(), csv, unquoted: Vec::new(), ends: Vec::new() }
    }

    pub fn len(&self) -> usize {
        self.spans.len()
    }

    #[inline]
    pub fn get(&self, column: usize) -> &str {
        self.spans.get(column).map_or("", |span| &self.text[span.clone()])
    }

    pub fn to_vec(&self) -> Vec<String> {
        (0..self.len()).map(|column| self.get(column).into()).collect()
    }

    /// The bytes of a row that is still inside quotes.
    pub fn unfinished_bytes(&self) -> usize {
        self.unquoted.len() + self.ends.len()
    }

    /// Splits a line. Returns false if a quoted cell goes on in the next, which is then for [`Self::resume`].
    #[inline]
    pub fn split(&mut self, line: &str) -> bool {
        self.spans.clear();
        self.text.clear();
        match self.separator {
            Separator::Spaces => self.split_at_spaces(line),
            Separator::Byte(_) if line.contains('"') => {
                self.csv.reset();
                self.unquoted.clear();
                self.ends.clear();
                return self.resume(line);
            }
            Separator::Byte(byte) => line.split(char::from(byte)).for_each(|cell| self.push(cell.trim())),
        }
        self.drop_empty_end();
        true
    }

    pub fn resume(&mut self, line: &str) -> bool {
        let mut result = ReadRecordResult::InputEmpty;
        // Empty input would tell the reader that the file has ended.
        for input in [line, "\n"].into_iter().filter(|input| !input.is_empty()) {
            let (bytes, cells) = (self.unquoted.len(), self.ends.len());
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
        let (unquoted, mut start) = (std::mem::take(&mut self.unquoted), 0);
        for index in 0..self.ends.len() {
            let cell = String::from_utf8_lossy(&unquoted[start..self.ends[index]]);
            // After a space a quote is ordinary text in CSV, but `a, "b"` means what it seems to.
            let padded = cell.strip_prefix(' ').and_then(|cell| cell.trim().strip_prefix('"')?.strip_suffix('"'));
            self.push(padded.unwrap_or(&cell).trim());
            start = self.ends[index];
        }
        self.unquoted = unquoted;
        self.drop_empty_end();
        true
    }

    fn split_at_spaces(&mut self, line: &str) {
        let mut rest = line.trim_start();
        while !rest.is_empty() {
            let quoted = rest.strip_prefix('"').and_then(|inner| inner.split_once('"'));
            let (cell, after) = quoted.or_else(|| rest.split_once([' ', '\t'])).unwrap_or((rest, ""));
            if cell == "#" && self.spans.len() >= 2 {
                break;
            }
            self.push(cell.trim_end());
            rest = after.trim_start();
        }
    }

    #[inline]
    fn push(&mut self, cell: &str) {
        self.spans.push(self.text.len()..self.text.len() + cell.len());
        self.text.push_str(cell);
    }

    fn drop_empty_end(&mut self) {
        while self.spans.pop_if(|span| span.start == span.end).is_some() {}
    }
}
