//! JSON records as a table, whose columns are their keys: one object after another, or a list of them.

use std::collections::VecDeque;
use std::io::BufRead;

use foldhash::HashMap;

use super::loose::tidy;
use super::values::{Object, text};
use crate::formats::error::{ReadError, damaged};
use crate::formats::options::Format;
use crate::formats::reading::Reading;
use crate::formats::tables::row::{Row, Rows};
use crate::formats::tables::table::{SAMPLE_BYTES, SAMPLE_COLUMNS, SAMPLE_ROWS, Setting, Table};
use crate::formats::text::Text;

/// Bluesky keeps what a repost is of at `commit.record.subject.uri`.
const DEEPEST: usize = 4;

pub fn is_start(head: &str) -> bool {
    let rest = head.trim_start().trim_start_matches('[').trim_start();
    rest.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"'))
}

/// The columns are the keys of the first records.
pub fn open<'a>(text: &'a mut Text, reading: &'a Reading<'a>) -> Result<Table<'a>, ReadError> {
    reading.read_as().format = if text.head().trim_start().starts_with('[') { Format::Json } else { Format::JsonLines };
    let (mut records, mut bytes) = (Records { text, columns: HashMap::default(), held: VecDeque::new() }, 0);
    let mut names = Row::default();
    while records.held.len() < SAMPLE_ROWS && bytes < 8 * SAMPLE_BYTES {
        let Some((line, record)) = records.next()? else { break };
        for (key, value) in parse(line, &record)?.0 {
            if !value.get().starts_with(['{', '['])
                && names.written < SAMPLE_COLUMNS
                && !records.columns.contains_key(&*key)
            {
                records.columns.insert(key.to_string(), names.written);
                names.push(&key);
            }
        }
        bytes += record.len();
        records.held.push_back((line, record));
    }
    Table::new(records, Setting { names: Some(names), ..Setting::default() }, reading)
}

struct Records<'a, 'b> {
    text: &'a mut Text<'b>,
    columns: HashMap<String, usize>,
    /// Those that were read for their keys, each with its line.
    held: VecDeque<(u64, String)>,
}

impl Records<'_, '_> {
    fn next(&mut self) -> Result<Option<(u64, String)>, ReadError> {
        self.text.take_until(|byte| !byte.is_ascii_whitespace() && !b"[],".contains(&byte))?;
        self.text.record.finish();
        let line = self.text.current_line();
        match self.text.fill_buf().map_err(damaged)?.first() {
            None => return Ok(None),
            Some(b'{') => {}
            Some(_) => return Err(ReadError::invalid("each share must be a JSON object").at_line(line, "")),
        }
        let (mut depth, mut is_quoted, mut is_escaped, mut is_closed) = (0usize, false, false, false);
        let record = self.text.take_until(|byte| {
            let was_closed = is_closed;
            match byte {
                _ if std::mem::take(&mut is_escaped) => {}
                b'\\' => is_escaped = is_quoted,
                b'"' => is_quoted = !is_quoted,
                b'{' if !is_quoted => depth += 1,
                b'}' if !is_quoted => (depth, is_closed) = (depth.saturating_sub(1), depth <= 1),
                _ => {}
            }
            was_closed
        })?;
        Ok(Some((line, if record.contains("NaN") { tidy(&record) } else { record })))
    }
}

impl Rows for Records<'_, '_> {
    fn read(&mut self, row: &mut Row) -> Result<bool, ReadError> {
        while let Some((line, record)) = self.held.pop_front().map_or_else(|| self.next(), |held| Ok(Some(held)))? {
            let mut cells = vec!["".into(); self.columns.len()];
            for (key, value) in
                parse(line, &record)?.0.into_iter().filter(|entry| !entry.1.get().starts_with(['{', '[']))
            {
                self.columns.get(&*key).inspect(|&&column| cells[column] = text(value));
            }
            row.fill(line, cells);
            if row.len() > 0 {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

fn parse(line: u64, record: &str) -> Result<Object<'_>, ReadError> {
    Object::flattened_to(DEEPEST, record).map_err(|error| error.at_line(line, record))
}
