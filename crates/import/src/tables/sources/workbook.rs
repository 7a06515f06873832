//! The rows of a workbook, from the sheet that best suits the reader.

use std::fs::File;

use crate::containers::decoder::{self, Book, Records, Request};
use crate::error::{ReadError, damaged, excerpt, excerpts};
use crate::message::Message;
use crate::options::Format;
use crate::reading::Reading;
use crate::tables::row::{Row, Rows};
use crate::tables::table::{SAMPLE_BYTES, Setting, Table};

const MOST_SHEETS_TRIED: usize = 16;
const ROWS_TRIED: usize = 200;

/// Opens the sheet that the user names, or else the first of those that `merit` rates highest by their first rows.
pub fn open<'a>(
    file: &File,
    book: Book,
    merit: impl Fn(&[Row]) -> usize,
    reading: &'a Reading<'a>,
) -> Result<Table<'a>, ReadError> {
    reading.read_as().format = match book {
        Book::Xlsx => Format::Xlsx,
        Book::Xls => Format::Xls,
        Book::Ods => Format::Ods,
    };
    reading.place_name.set("row");
    let mut names = Vec::new();
    let mut records = decoder::start(file, &Request::Sheets(book), reading)?;
    while let Some(record) = records.next()? {
        names.push(record[0].to_owned());
    }
    let in_archive = reading.read_as().member.take();
    let asked = reading.options.member.as_ref().filter(|&asked| in_archive.is_none_or(|file| !file.ends_with(asked)));
    let start = |sheet| decoder::start(file, &Request::Sheet(book, sheet), reading).map(Sheet);
    let mut best = None;
    let mut filled = 0;
    for sheet in (0..names.len()).filter(|&at| asked.is_none_or(|asked| *asked == names[at])).take(MOST_SHEETS_TRIED) {
        let mut rows = start(sheet)?;
        let mut row = Row::default();
        let mut sample = Vec::new();
        let mut bytes = 0;
        while sample.len() < ROWS_TRIED && bytes < SAMPLE_BYTES && rows.read(&mut row)? {
            bytes += row.bytes();
            sample.push(row.clone());
        }
        if !sample.is_empty() {
            filled += 1;
            best = best.max(Some((merit(&sample), std::cmp::Reverse(sheet))));
        }
    }
    let Some((_, std::cmp::Reverse(sheet))) = best else {
        return Err(ReadError::invalid(format!(
            "found no sheet with rows; set `member` to one of {}",
            excerpts(&names)
        ))
        .hint("member"));
    };
    if filled > 1 {
        let name = excerpt(&names[sheet]);
        reading.warn(
            Message::new(format!("of the workbook's sheets only {name} was read; `member` chooses another"))
                .hint("member"),
        );
    }
    reading.read_as().member = Some(names.swap_remove(sheet));
    Table::new(start(sheet)?, Setting::default(), reading)
}

struct Sheet<'a>(Records<'a>);

impl Rows for Sheet<'_> {
    fn read(&mut self, row: &mut Row) -> Result<bool, ReadError> {
        let Some(record) = self.0.next()? else { return Ok(false) };
        row.fill(record[0].parse().map_err(damaged)?, record.iter().skip(1));
        // A sheet has no end to its rows.
        row.written = usize::MAX;
        Ok(true)
    }
}
