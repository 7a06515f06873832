//! JSON records as a table, whose columns are their keys: one object after another, or a list of them.

use std::borrow::Cow;
use std::collections::VecDeque;
use std::io::BufRead;

use foldhash::HashMap;
use serde_json::value::RawValue;

use super::loose::tidy;
use super::values::{Object, malformed, text};
use crate::error::{ReadError, damaged};
use crate::options::Format;
use crate::reading::Reading;
use crate::tables::row::{Row, Rows};
use crate::tables::table::{NAMED_COLUMNS, SAMPLE_BYTES, SAMPLE_COLUMNS, SAMPLE_ROWS, Setting, Table};
use crate::text::Text;

/// Bluesky keeps what a repost is of at `commit.record.subject.uri`.
const DEEPEST: usize = 4;

/// The keys under which an API's reply has its records.
const PAGES: [&str; 7] = ["feed", "data", "statuses", "posts", "records", "results", "shares"];

pub fn is_start(head: &str) -> bool {
    let rest = head.trim_start().trim_start_matches('[').trim_start();
    rest.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"'))
}

/// The columns are the keys of the first records, the least nested first.
pub fn open<'a>(text: &'a mut Text, reading: &'a Reading<'a>) -> Result<Table<'a>, ReadError> {
    reading.read_as().format = if text.head().trim_start().starts_with('[') { Format::Json } else { Format::JsonLines };
    let mut records = Records { text, columns: HashMap::default(), held: VecDeque::new() };
    let mut keys = Vec::new();
    let mut bytes = 0;
    let mut seen = 0;
    while seen < SAMPLE_ROWS && bytes < 8 * SAMPLE_BYTES && (seen < records.held.len() || records.read_on()?) {
        let Some((line, record)) = records.held.get(seen) else { continue };
        for (key, _) in scalars(*line, record)? {
            if keys.len() < NAMED_COLUMNS && records.columns.insert(key.to_string(), 0).is_none() {
                keys.push(key.into_owned());
            }
        }
        bytes += record.len();
        seen += 1;
    }
    keys.sort_by_key(|key| key.matches('.').count());
    keys.truncate(SAMPLE_COLUMNS);
    let names = Some(Row::of(0, &keys));
    records.columns = keys.into_iter().zip(0..).collect();
    Table::new(records, Setting { names, ..Setting::default() }, reading)
}

struct Records<'a, 'b> {
    text: &'a mut Text<'b>,
    columns: HashMap<String, usize>,
    /// Those that have been read and not used, each with its line.
    held: VecDeque<(u64, String)>,
}

impl Records<'_, '_> {
    /// Holds one more object, or the records in it if it is a page of them. Returns false at the end.
    fn read_on(&mut self) -> Result<bool, ReadError> {
        self.text.take_until(|byte| !byte.is_ascii_whitespace() && !b"[],".contains(&byte))?;
        self.text.record.finish();
        let line = self.text.current_line();
        match self.text.fill_buf().map_err(damaged)?.first() {
            None => return Ok(false),
            Some(b'{') => {}
            Some(_) => return Err(ReadError::invalid("each record must be a JSON object").at_line(line, "")),
        }
        let mut depth = 0usize;
        let mut is_quoted = false;
        let mut is_escaped = false;
        let mut is_closed = false;
        let record = self.text.take_until(|byte| {
            let was_closed = is_closed;
            match byte {
                _ if std::mem::take(&mut is_escaped) => {}
                b'\\' => is_escaped = is_quoted,
                b'"' => is_quoted = !is_quoted,
                b'{' if !is_quoted => depth += 1,
                b'}' if !is_quoted => {
                    is_closed = depth <= 1;
                    depth = depth.saturating_sub(1);
                }
                _ => {}
            }
            was_closed
        })?;
        let record = if record.contains("NaN") { tidy(&record) } else { record };
        let Object(entries) = serde_json::from_str(&record).map_err(|error| malformed(error).at_line(line, &record))?;
        let page = entries.iter().find(|(key, value)| PAGES.contains(&&key[..]) && value.get().starts_with('['));
        match page
            .filter(|_| entries.len() <= 4)
            .and_then(|page| serde_json::from_str::<Vec<&RawValue>>(page.1.get()).ok())
        {
            Some(records) => self.held.extend(records.into_iter().map(|record| (line, record.get().into()))),
            None => self.held.push_back((line, record)),
        }
        Ok(true)
    }
}

impl Rows for Records<'_, '_> {
    fn read(&mut self, row: &mut Row) -> Result<bool, ReadError> {
        while !self.held.is_empty() || self.read_on()? {
            let Some((line, record)) = self.held.pop_front() else { continue };
            let mut cells = vec!["".into(); self.columns.len()];
            for (key, value) in scalars(line, &record)? {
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

fn scalars(line: u64, record: &str) -> Result<impl Iterator<Item = (Cow<'_, str>, &RawValue)>, ReadError> {
    let Object(entries) = Object::flattened_to(DEEPEST, record).map_err(|error| error.at_line(line, record))?;
    Ok(entries.into_iter().filter(|(_, value)| !value.get().starts_with(['{', '['])))
}
