//! The rows of Parquet, whose columns always have names.

use std::fs::File;

use crate::containers::decoder::{self, Layout, Records, Request};
use crate::error::ReadError;
use crate::options::Format;
use crate::reading::Reading;
use crate::tables::row::{Row, Rows};
use crate::tables::table::{SAMPLE_COLUMNS, Setting, Table};

pub fn open<'a>(file: &'a File, layout: Layout, reading: &'a Reading<'a>) -> Result<Table<'a>, ReadError> {
    reading.read_as().format = Format::Parquet;
    reading.place_name.set("row");
    let mut records = decoder::start(file, &Request::ParquetRows(layout, (0..SAMPLE_COLUMNS).collect()), reading)?;
    let names = Some(Row::of(0, records.next()?.into_iter().flatten()));
    Table::new(Parquet { file, layout, reading, records, count: 0 }, Setting { names, ..Setting::default() }, reading)
}

struct Parquet<'a> {
    file: &'a File,
    layout: Layout,
    reading: &'a Reading<'a>,
    records: Records<'a>,
    count: u64,
}

impl Rows for Parquet<'_> {
    fn read(&mut self, row: &mut Row) -> Result<bool, ReadError> {
        while let Some(record) = self.records.next()? {
            self.count += 1;
            row.fill(self.count, record);
            if row.len() > 0 {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn narrow(&mut self, columns: &[usize]) -> Result<bool, ReadError> {
        self.records.stop();
        self.records = decoder::start(self.file, &Request::ParquetRows(self.layout, columns.into()), self.reading)?;
        self.count = 0;
        self.records.next().map(|_names| true)
    }
}
