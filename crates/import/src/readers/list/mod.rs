//! A list of accounts, with or without a number or a time for each: sources, candidates, costs and values.
//!
//! It is a table like any other, but there is better evidence: the graph says which cells are accounts. A cell that
//! is none is left out only if it is plainly a title or a header, so that a mistyped id is reported and not lost.

mod dialect;
mod layout;
mod shares;

use std::borrow::Cow;
use std::collections::BTreeMap;

use chrono::{DateTime, Utc};
use counterseed_core::graph::Labels;
use counterseed_core::memory::Need;
use foldhash::HashMap;

use super::foreign;
use super::json::records;
use crate::containers::Content;
use crate::error::{ReadError, excerpt};
use crate::limits::Exceeded;
use crate::message::Message;
use crate::options::{ListKind, ListOptions};
use crate::reading::Reading;
use crate::tables::evidence::Evidence;
use crate::tables::row::Row;
use crate::tables::sources::{delimited, parquet, workbook};
use crate::tables::table::Table;
use crate::tables::vocabulary::is_creation;
use crate::tables::when::{When, first_time};
use crate::text::ids::{FloatId, bracketed_list, float_id, is_blank};
use crate::text::numbers::{self, Notation, is_number};
use crate::text::spreadsheet::unguarded;
use crate::text::times::Written;
use crate::text::{self, Text, python};
use shares::{Shares, span_of_years};

/// What a time adds to a request, in bytes.
const TIME_BYTES: u64 = 24;

/// The memory for an entry besides its text, up to the reply that lists it.
const ENTRY_BYTES: u64 = 200;

#[derive(Debug, Default)]
pub struct ReadList {
    /// Each id, with its number in a list of costs or values.
    pub entries: Vec<(String, Option<f64>)>,
    /// In a list of shares: the earliest time of each id that has one.
    pub shared_at: BTreeMap<String, DateTime<Utc>>,
    /// If it has a column for that: from whom each had it. Those that are not listed posted it.
    pub shared_from: Option<BTreeMap<String, String>>,
    /// The names of the columns that gave the accounts, the times and the parents.
    pub columns: Vec<String>,
    pub warnings: Vec<Message>,
}

pub struct ListReader<'a> {
    pub kind: ListKind,
    pub options: &'a ListOptions,
    pub labels: &'a Labels,
    pub reading: &'a Reading<'a>,
}

impl ListReader<'_> {
    pub fn read(&self, content: Content) -> Result<ReadList, ReadError> {
        let reading = self.reading;
        match content {
            Content::Text(stream) => text::decode(stream, reading, |text| self.read_text(text)),
            Content::Workbook(file, book) => {
                let merit = |rows: &[Row]| rows.iter().filter(|row| self.is_entry(row)).count();
                self.read_table(workbook::open(&file, book, merit, reading)?)
            }
            Content::Parquet(file, layout) => self.read_table(parquet::open(&file, layout, reading)?),
        }
    }

    fn read_text(&self, text: &mut Text) -> Result<ReadList, ReadError> {
        foreign::check_head(text.head())?;
        let head = text.head_lines().trim();
        let starts_record = |text: &str| text.trim_start().starts_with("{\"");
        if head.lines().filter(|line| starts_record(line)).nth(1).is_some()
            || head.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with('{'))
        {
            return self.read_table(records::open(text, self.reading)?);
        }
        if let Some(ids) = bracketed_list(head)
            .filter(|_| !self.kind.has_amounts() && text.is_all_in_head() && self.find(head).is_none())
        {
            return Ok(ReadList {
                entries: ids.into_iter().map(|id| (id.into(), None)).collect(),
                ..ReadList::default()
            });
        }
        if head.starts_with('{') && head.ends_with('}') && self.kind != ListKind::Ids && text.is_all_in_head() {
            return self.read_dict(head);
        }
        let dialect = self.dialect(head);
        let is_account = |cell: &str| self.find(cell).is_some();
        self.read_table(delimited::open_as(text, dialect, &is_account, self.reading)?)
    }

    fn read_dict(&self, dict: &str) -> Result<ReadList, ReadError> {
        let mut entries = Vec::new();
        let mut shares = Shares::new(self.options, true)?;
        for (id, value) in python::entries(dict) {
            if self.kind == ListKind::Shares {
                shares.add([&id, ""], Written::of(&value)?, &value, String::new)?;
            }
            let amount = || numbers::number(&value, Notation::asked(self.reading.options))?.ok_or_else(no_number);
            entries.push((id.into(), self.kind.has_amounts().then(amount).transpose()?));
        }
        Ok(ReadList { entries, shared_at: shares.finish(self.reading)?.0, ..ReadList::default() })
    }

    fn is_entry(&self, row: &Row) -> bool {
        let account = row.cells().position(|cell| self.find(cell).is_some());
        let has_number = |account| row.cells().enumerate().any(|(column, cell)| column != account && is_number(cell));
        account.is_some_and(|account| !self.kind.has_amounts() || has_number(account))
    }

    /// The account that a cell stands for, after what a spreadsheet or our own CSV has done to it.
    fn find(&self, cell: &str) -> Option<&str> {
        let find = |id: &str| self.labels.find(id).map(|node| self.labels.get(node));
        find(cell).or_else(|| match float_id(cell) {
            Some(FloatId::Whole(digits)) => find(&digits),
            _ => find(&unguarded(cell)).or_else(|| find(&python::plain(cell))),
        })
    }

    /// The same where the graph need not have the account. A column of parents has gaps, which make pandas write floats.
    fn sharer<'c>(&'c self, cell: &'c str) -> Cow<'c, str> {
        match (self.find(cell), float_id(cell)) {
            (None, Some(FloatId::Whole(digits))) => digits.into(),
            (found, _) => found.unwrap_or(cell).into(),
        }
    }

    fn read_table(&self, mut table: Table) -> Result<ReadList, ReadError> {
        let reading = self.reading;
        let (names, start) = match table.setting.names.clone() {
            Some(names) => (names, 0),
            None => self.heading(&table.sample, table.setting.is_ruled),
        };
        let rows = &table.sample[start..];
        let evidence = Evidence::new(&names, rows);
        let is_detail = |(column, cell): (usize, &str)| {
            (column > 0 && is_number(cell) || Written::recognise(cell).is_some()) && self.find(cell).is_none()
        };
        // Several ids on a line, as people type them.
        let is_run = !self.kind.has_amounts()
            && !evidence.has_names()
            && (rows.len() == 1 && !rows[0].cells().enumerate().any(is_detail)
                || rows.iter().any(|row| row.len() != rows[0].len())
                    && rows.iter().flat_map(Row::cells).all(|cell| self.find(cell).is_some()));
        let log = self.log_columns(&evidence)?;
        let id = match &log {
            _ if is_run || rows.is_empty() => 0,
            Some(log) => log.records[0].account,
            None => self.id_column(&evidence)?,
        };
        let amount =
            (self.kind.has_amounts() && !rows.is_empty()).then(|| self.amount_column(&evidence, id)).transpose()?;
        let whens = match log.as_ref().map(|log| log.records[0].times.clone()) {
            Some(whens) if !whens.is_empty() => whens,
            _ if is_run => Vec::new(),
            _ => self.whens(&evidence, id)?,
        };
        let mut shares = Shares::new(self.options, !whens.is_empty())?;
        let shown = |column| Notation::of(evidence.cells(column), table.setting.has_semicolons, false);
        let notation = reading.options.decimal.map(Notation::Decimal).or(amount.map(shown)).unwrap_or(Notation::Usual);
        let used = [id]
            .into_iter()
            .chain(whens.iter().flat_map(When::columns))
            .chain(log.iter().flat_map(|log| log.records[0].parents.clone()))
            .map(|column| names.cell(column));
        let columns = used.filter(|name| !name.is_empty()).map(String::from).collect();
        let width = evidence.width;
        table.skip(start);
        let mut entries = Vec::new();
        let mut amounts = HashMap::default();
        let mut bytes = 0;
        while let Some(row) = table.next()? {
            let record = log.as_ref().map(|log| log.record_of(row));
            if record.is_some_and(|record| record.is_none()) {
                continue;
            }
            let record = record.flatten();
            let [account, parent] = record.map_or([row.cell(id), ""], |record| record.sharers(row));
            let whens = record.map(|record| &record.times).filter(|times| !times.is_empty()).unwrap_or(&whens);
            let cells =
                row.cells().filter(|_| is_run).chain((!is_run).then_some(account)).filter(|cell| !cell.is_empty());
            let parent = if is_blank(parent) { "".into() } else { self.sharer(parent) };
            let mut add = |cell: &str| {
                numbers::check_calculated(cell)?;
                let id = &*if log.is_some() { self.sharer(cell) } else { self.find(cell).unwrap_or(cell).into() };
                let number = amount
                    .map(|column| {
                        numbers::number(row.cell(column), notation)?
                            .filter(|number| number.is_finite())
                            .ok_or_else(no_number)
                    })
                    .transpose()?;
                if number.is_some() && row.len() > width {
                    return Err(ReadError::invalid(
                        "this row has more cells than the header; write decimals with a point",
                    ));
                }
                if number.is_some() && amounts.insert(id.to_owned(), number).is_some_and(|earlier| earlier != number) {
                    return Err(ReadError::invalid(format!("{} is given two numbers", excerpt(id))));
                }
                if !whens.is_empty() || log.is_some() {
                    let (time, cell) = first_time(whens, row)?.map(|(time, when)| (time, when.text(row))).unzip();
                    shares.add([id, &parent], time, &cell.unwrap_or_default(), || {
                        format!(" in {}", reading.place(row.number))
                    })?;
                    bytes += (id.len() + parent.len()) as u64 + TIME_BYTES;
                }
                bytes += id.len() as u64 + 3;
                entries.push((id.to_owned(), number));
                Ok(())
            };
            if !row.has_cells_of(&names) {
                cells.into_iter().try_for_each(&mut add).map_err(|error| row.locate(error, reading))?;
            }
            if row.cell(id).is_empty() && amount.is_some_and(|column| is_number(row.cell(column))) {
                return Err(row.locate(ReadError::invalid("this number has no account"), reading));
            }
            reading.reserve(Need { least: bytes, likely: 6 * bytes + ENTRY_BYTES * entries.len() as u64 })?;
            if bytes > reading.limits.max_list_bytes {
                return Err(ReadError::TooLarge(Exceeded::new(
                    "the list's size in bytes",
                    reading.limits.max_list_bytes,
                    "--max-json-bytes",
                )));
            }
        }
        let (shared_at, parents) = shares.finish(reading)?;
        let created =
            whens.iter().flat_map(When::columns).map(|column| names.cell(column)).find(|name| is_creation(name));
        if self.options.time_column.is_none()
            && let Some(name) = created
            && let Some([first, last]) = span_of_years(&shared_at)
        {
            return Err(ReadError::invalid(format!(
                "the times in {} run from {first} to {last}, so they may say when the accounts were opened; name \
                 that column with `time_column` if it says when each shared, or else set `time_column=none`",
                excerpt(name)
            ))
            .hint("time_column")
            .hint_value("time_column", "none"));
        }
        Ok(ReadList {
            entries,
            shared_at,
            shared_from: log.filter(|log| !log.records[0].parents.is_empty()).map(|_| parents),
            columns,
            warnings: Vec::new(),
        })
    }
}

fn no_number() -> ReadError {
    ReadError::invalid("this is not an account and a number, like `a,2.5`")
}
