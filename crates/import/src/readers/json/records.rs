//! JSON records as a table, whose columns are their keys: one object after another, a list of them, or pages of them.

use std::collections::VecDeque;
use std::io::BufRead;

use foldhash::{HashMap, HashSet};
use serde_json::value::RawValue;

use super::fields::Held;
use super::pages::Page;
use super::values::{Object, malformed, text};
use crate::error::ReadError;
use crate::options::Format;
use crate::reading::Reading;
use crate::tables::layouts::Layout;
use crate::tables::row::{Row, Rows};
use crate::tables::table::{NAMED_COLUMNS, SAMPLE_BYTES, SAMPLE_COLUMNS, SAMPLE_ROWS, Setting, Table};
use crate::tables::vocabulary::{Names, plain};
use crate::text::Text;

pub fn is_start(head: &str) -> bool {
    let rest = head.trim_start().trim_start_matches('[').trim_start();
    rest.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"'))
}

/// The columns are the keys of the first records, the least nested first. A known export has all of its own too.
pub fn open<'a>(text: &'a mut Text, reading: &'a Reading<'a>) -> Result<Table<'a>, ReadError> {
    reading.read_as().format = if text.head().trim_start().starts_with('[') { Format::Json } else { Format::JsonLines };
    let mut records = Records { text, columns: Columns::default(), held: VecDeque::new(), may_have_pages: true };
    let mut keys = records.first_keys()?;
    keys.sort_by_key(|key| key.matches('.').count());
    let layout = Layout::of(&Names::of_all(&keys));
    let fields: Vec<&str> = layout.iter().flat_map(|layout| layout.fields()).collect();
    let spelling = |field: &str| {
        keys.iter().find(|key| *key == field).or_else(|| keys.iter().find(|key| plain(key) == plain(field)))
    };
    let mut names: Vec<&str> = fields.into_iter().map(|field| spelling(field).map_or(field, String::as_str)).collect();
    names.extend(keys.iter().map(String::as_str));
    let mut seen = HashSet::default();
    names.retain(|name| seen.insert(*name));
    names.truncate(SAMPLE_COLUMNS);
    records.columns = Columns::of(names.iter().map(|name| name.to_string()).zip(0..));
    Table::new(records, Setting { names: Some(Row::of(0, names)), ..Setting::default() }, reading)
}

struct Records<'a, 'b> {
    text: &'a mut Text<'b>,
    columns: Columns,
    /// Those that have been read and not used.
    held: VecDeque<Held>,
    may_have_pages: bool,
}

/// The fields that are wanted, with their positions, and the objects and lists on the way to them.
#[derive(Default)]
struct Columns {
    positions: HashMap<String, usize>,
    holders: HashSet<String>,
    width: usize,
}

impl Columns {
    fn of(positions: impl Iterator<Item = (String, usize)>) -> Self {
        let positions: HashMap<String, usize> = positions.collect();
        let holders = positions.keys().flat_map(|path| path.match_indices('.').map(|(dot, _)| path[..dot].to_owned()));
        let width = positions.values().max().map_or(0, |last| last + 1);
        Self { holders: holders.collect(), positions, width }
    }
}

impl Records<'_, '_> {
    fn first_keys(&mut self) -> Result<Vec<String>, ReadError> {
        let mut keys = Vec::new();
        let mut known = HashSet::default();
        let mut bytes = 0;
        let mut seen = 0;
        while seen < SAMPLE_ROWS && bytes < 8 * SAMPLE_BYTES && (seen < self.held.len() || self.read_on()?) {
            let Some(held) = self.held.get(seen) else { continue };
            held.visit(None, &mut |path, _| {
                if keys.len() < NAMED_COLUMNS && !known.contains(path) {
                    known.insert(path.to_owned());
                    keys.push(path.to_owned());
                }
            })?;
            bytes += held.record.get().len();
            seen += 1;
        }
        self.may_have_pages = self.held.iter().any(|held| held.included.is_some());
        Ok(keys)
    }

    /// Holds one more object, or the records in it if it is a page of them. Returns false at the end.
    fn read_on(&mut self) -> Result<bool, ReadError> {
        self.text.take_until(|byte| !byte.is_ascii_whitespace() && !b"[],".contains(&byte))?;
        self.text.record.finish();
        let line = self.text.current_line();
        match self.text.peek()? {
            None => return Ok(false),
            Some(b'{') => {}
            Some(_) => return Err(ReadError::invalid("each record must be a JSON object").at_line(line, "")),
        }
        let record = self.take_value().map_err(|error| error.at_line(line, ""))?;
        let object = self.may_have_pages.then(|| serde_json::from_str::<Object>(record.get()).ok()).flatten();
        match object.as_ref().and_then(Page::of) {
            Some(Page { records, included }) => self.held.extend(records.into_iter().map(|record| Held {
                line,
                record: record.to_owned(),
                included: Some(included.clone()),
            })),
            None => self.held.push_back(Held { line, record, included: None }),
        }
        Ok(true)
    }

    fn take_value(&mut self) -> Result<Box<RawValue>, ReadError> {
        loop {
            let mut parser = serde_json::Deserializer::from_str(self.text.rest());
            let error = match serde::Deserialize::deserialize(&mut parser) {
                Ok::<Box<RawValue>, _>(value) => {
                    self.text.consume(value.get().len());
                    self.text.record.finish();
                    return Ok(value);
                }
                Err(error) => error,
            };
            // A number that the end of the buffer cuts off is reported as a bad one.
            let lines = self.text.rest().split('\n').skip(error.line().saturating_sub(1));
            let is_cut =
                error.is_eof() || lines.take(2).map(|line| line.len() + 1).sum::<usize>() <= error.column() + 1;
            if !is_cut || !self.text.double_rest()? {
                return Err(malformed(error));
            }
        }
    }
}

impl Rows for Records<'_, '_> {
    fn read(&mut self, row: &mut Row) -> Result<bool, ReadError> {
        while !self.held.is_empty() || self.read_on()? {
            let Some(held) = self.held.pop_front() else { continue };
            let Columns { positions, holders, width } = &self.columns;
            let mut cells = vec![None; *width];
            held.visit(Some(holders), &mut |path, value| {
                positions.get(path).inspect(|&&column| _ = cells[column].get_or_insert(value));
            })?;
            row.fill(held.line, cells.into_iter().map(|cell| cell.map(text).unwrap_or_default()));
            if row.len() > 0 {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn narrow(&mut self, columns: &[usize]) -> Result<bool, ReadError> {
        self.columns = Columns::of(self.columns.positions.drain().filter(|(_, column)| columns.contains(column)));
        Ok(false)
    }
}
