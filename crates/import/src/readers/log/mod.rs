//! A share log: one share a row, in any table and any order.

mod batch;
mod collection;
mod fitting;
mod gathering;
mod notes;
mod parents;
mod posts;
mod whole;

pub use batch::ReadBatch;
pub use fitting::{ReadLog, need_to_learn};

use counterseed_core::feed::Batch;
use counterseed_core::learn::Log;

use super::detect::detect;
use super::foreign;
use super::json::records;
use crate::containers::Content;
use crate::error::{ReadError, excerpt};
use crate::options::Format;
use crate::reading::Reading;
use crate::tables::evidence::Evidence;
use crate::tables::heading::{Heading, has_known_header};
use crate::tables::log::{LogColumns, Purpose, Request, is_log};
use crate::tables::row::Row;
use crate::tables::sources::{delimited, parquet, workbook};
use crate::tables::table::Table;
use crate::text::{self, Text};
use gathering::{Gathered, Gathering};

/// With fewer rows than this, each may well be an item of its own.
const FEW_ROWS: usize = 20;

pub fn read(content: Content, reading: &Reading) -> Result<Log, ReadError> {
    with_table(content, reading, read_table)
}

/// Some rows of a log that goes on. They need not show what only a whole log can.
pub fn read_batch(content: Content, reading: &Reading) -> Result<Batch, ReadError> {
    with_table(content, reading, |table, reading| Ok(gather(table, Purpose::Batch, reading)?.into_batch(reading)))
}

/// Whether the first rows are those of a share log.
pub fn recognise(content: Content, reading: &Reading) -> Result<bool, ReadError> {
    with_table(content, reading, |mut table, reading| {
        let (names, start) = find_heading(&mut table, reading);
        Ok(is_log(&Evidence::new(&names, &table.sample[start..])))
    })
}

type TableReader<T> = fn(Table, &Reading) -> Result<T, ReadError>;

fn with_table<T>(content: Content, reading: &Reading, read_table: TableReader<T>) -> Result<T, ReadError> {
    match content {
        Content::Text(stream) => text::decode(stream, reading, |text| read_text(text, reading, read_table)),
        Content::Workbook(file, book) => {
            let starts_log = |rows: &[Row], at: usize| is_log(&Evidence::new(&rows[at], &rows[at + 1..]));
            let merit = |rows: &[Row]| {
                let has_log = (0..rows.len().min(5)).any(|header| starts_log(rows, header));
                2 * usize::from(has_log) + usize::from(has_known_header(rows, reading.options))
            };
            read_table(workbook::open(&file, book, merit, reading)?, reading)
        }
        Content::Parquet(file, layout) => read_table(parquet::open(&file, layout, reading)?, reading),
    }
}

fn read_text<T>(text: &mut Text, reading: &Reading, read_table: TableReader<T>) -> Result<T, ReadError> {
    foreign::check_head(text.head())?;
    let is_json = |format| matches!(format, Format::Json | Format::JsonLines);
    if reading.options.format.map_or_else(|| records::is_start(text.head()), is_json) {
        return read_table(records::open(text, reading)?, reading);
    }
    match reading.options.format.map_or_else(|| detect(text.head()), Ok)? {
        Format::EdgeList | Format::Csv | Format::Tsv => read_table(delimited::open(text, reading)?, reading),
        _ => Err(ReadError::invalid(
            "a share log is a table with the columns `item`, `account`, `time` and \
             `parent`; this file is in a format for graphs",
        )),
    }
}

fn find_heading(table: &mut Table, reading: &Reading) -> (Row, usize) {
    if !reading.options.is_verbatim() {
        table.unwrap_cells();
    }
    let Heading { names, start, .. } = Heading::find(&table.sample, &table.setting, reading);
    (names, start)
}

fn gather(mut table: Table, purpose: Purpose, reading: &Reading) -> Result<Gathered, ReadError> {
    let (names, start) = find_heading(&mut table, reading);
    if table.sample.len() == start && purpose == Purpose::Log {
        return Err(ReadError::invalid("the file holds no shares"));
    }
    let evidence = Evidence::new(&names, &table.sample[start..]);
    let columns = LogColumns::find(&Request::for_log(&evidence, purpose, reading.options)?, reading)?;
    let width = evidence.width;
    let mut read_as = reading.read_as();
    [read_as.item, read_as.account, read_as.time, read_as.parent] = columns.named(&evidence);
    read_as.layout = columns.layout.map(String::from);
    drop(read_as);
    table.skip(start);
    table.narrow(&columns.used())?;
    let mut gathering = Gathering::new(purpose, &columns, width, reading)?;
    let plain = columns.plain().filter(|_| reading.options.missing.is_none());
    let mut cells = Vec::new();
    loop {
        if let Some(plain) = plain {
            let first = table.next_numeral_rows(width, &mut cells);
            for (cells, place) in cells.chunks(width).zip(first..) {
                gathering.add_numerals(cells, plain, place)?;
            }
        }
        let Some(row) = table.next()? else { break };
        // Files that were joined end to end repeat their header.
        if !row.has_cells_of(&names) {
            gathering.add(row).map_err(|error| row.locate(error, reading))?;
        }
    }
    gathering.finish()
}

fn read_table(table: Table, reading: &Reading) -> Result<Log, ReadError> {
    let log = gather(table, Purpose::Log, reading)?.into_log(reading)?;
    if reading.options.item.is_none() && log.items().count() >= FEW_ROWS && log.items().all(|item| item.1.len() == 1) {
        let column = excerpt(reading.read_as().item.as_deref().unwrap_or_default());
        return Err(ReadError::invalid(format!(
            "no two rows have the same {column}, so it names each share and not what was shared; name that column \
             with `item`"
        ))
        .hint("item"));
    }
    Ok(log)
}
