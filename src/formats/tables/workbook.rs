//! Excel workbooks: finds the sheet that holds the edges, and reads it as a table.

use std::fs::File;
use std::io::{self, BufReader, Read};

use zip::ZipArchive;

use crate::formats::containers::decoder::{self, Rows};
use crate::formats::containers::{Unpacker, damaged};
use crate::formats::error::{ReadError, excerpt};
use crate::formats::options::Format;
use crate::formats::readers::sink::Sink;
use crate::formats::tables::columns::is_header;
use crate::formats::tables::{Layout, SAMPLE_ROWS, SampleRow};

const MOST_SHEETS_TRIED: usize = 16;

pub fn read(mut archive: ZipArchive<BufReader<File>>, unpacker: &Unpacker, sink: &mut Sink) -> Result<(), ReadError> {
    // A zip file can lie about its sizes, so they are measured.
    let mut size = 0u64;
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(damaged)?;
        while let count @ 1.. = io::copy(&mut (&mut part).take(1 << 20), &mut io::sink()).map_err(damaged)? {
            size += count;
            unpacker.admit(size).map_err(damaged)?;
        }
    }
    let file = archive.into_inner().into_inner();
    (sink.read_as.format, sink.place_name) = (Format::Xlsx, "row");
    let (sheet, sample) = choose_sheet(&file, sink)?;
    let layout = Layout::infer(&sample, None, false, sink)?;
    for_each_row(&file, sheet, |row| {
        if row.line >= layout.first_line {
            let added = layout.add(row.cells.len().min(layout.width), |column| row.cell(column), row.line, sink);
            added.map_err(|error| error.at(format_args!("row {}", row.line), &row.cells.join(" ")))?;
        }
        Ok(true)
    })
}

/// The sheet that the user names, else the first with a known header, else the first with any rows; and its start.
fn choose_sheet(file: &File, sink: &mut Sink) -> Result<(usize, Vec<SampleRow>), ReadError> {
    let (mut names, options) = (Vec::new(), sink.options);
    decoder::for_each(file, &Rows::Sheets, |record| {
        names.push(record[0].to_owned());
        Ok(true)
    })?;
    let asked =
        options.member.as_ref().filter(|&asked| sink.read_as.member.as_ref().is_none_or(|file| !file.ends_with(asked)));
    let (mut best, mut filled) = (None::<(bool, usize, Vec<SampleRow>)>, 0);
    for sheet in (0..names.len()).filter(|&at| asked.is_none_or(|asked| *asked == names[at])).take(MOST_SHEETS_TRIED) {
        let mut rows = Vec::new();
        for_each_row(file, sheet, |row| {
            rows.push(row);
            Ok(rows.len() < SAMPLE_ROWS)
        })?;
        let has_header = rows.iter().any(|row| is_header(&row.cells, options));
        filled += usize::from(!rows.is_empty());
        if !rows.is_empty() && best.as_ref().is_none_or(|best| has_header && !best.0) {
            best = Some((has_header, sheet, rows));
        }
    }
    let Some((_, sheet, rows)) = best else {
        let listed: Vec<String> = names.iter().take(10).map(|name| excerpt(name)).collect();
        return Err(ReadError::invalid(format!(
            "found no sheet with edges; set `member` to one of {}",
            listed.join(", ")
        )));
    };
    if filled > 1 {
        sink.warn(format!(
            "of the workbook's sheets only {} was read; `member` chooses another",
            excerpt(&names[sheet])
        ));
    }
    sink.read_as.member = Some(names.swap_remove(sheet));
    Ok((sheet, rows))
}

fn for_each_row(
    file: &File,
    sheet: usize,
    mut visit: impl FnMut(SampleRow) -> Result<bool, ReadError>,
) -> Result<(), ReadError> {
    decoder::for_each(file, &Rows::OfSheet(sheet), |record| {
        visit(SampleRow {
            line: record[0].parse().map_err(damaged)?,
            cells: record.iter().skip(1).map(String::from).collect(),
        })
    })
}
