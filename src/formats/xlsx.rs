//! Excel workbooks. Cells are streamed, so one far down the sheet costs nothing.

use std::fs::File;
use std::io::{self, BufReader, Read};

use calamine::{DataRef, Reader, Xlsx};
use zip::ZipArchive;

use super::container::{Unpacker, damaged};
use super::error::{ReadError, excerpt};
use super::options::Format;
use super::sink::Sink;
use super::table::columns::is_header;
use super::table::{Layout, SAMPLE_ROWS, SampleRow};
use super::values::whole_or_rounded;

/// The crate holds a workbook's shared text in memory, which can take several times its size in the file.
const SHARED_TEXT_FACTOR: u64 = 8;
const MOST_COLUMNS: usize = 1024;
const MOST_SHEETS_TRIED: usize = 16;

type Workbook = Xlsx<BufReader<File>>;

pub fn read(mut archive: ZipArchive<BufReader<File>>, unpacker: &Unpacker, sink: &mut Sink) -> Result<(), ReadError> {
    // A zip file can lie about its sizes, so they are measured.
    let mut size = 0u64;
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(damaged)?;
        let factor =
            if part.name().is_ok_and(|name| name.starts_with("xl/worksheets/")) { 1 } else { SHARED_TEXT_FACTOR };
        while let count @ 1.. = io::copy(&mut (&mut part).take(1 << 20), &mut io::sink()).map_err(damaged)? {
            size += count * factor;
            unpacker.admit(size).map_err(damaged)?;
        }
    }
    let mut workbook = Xlsx::new(archive.into_inner()).map_err(damaged)?;
    (sink.read_as.format, sink.place_name) = (Format::Xlsx, "row");
    let sheet = choose_sheet(&mut workbook, sink)?;
    let layout = Layout::infer(&sample(&mut workbook, &sheet)?, None, false, sink)?;
    for_each_row(&mut workbook, &sheet, |row| {
        if row.line >= layout.first_line {
            let added = layout.add(row.cells.len().min(layout.width), |column| row.cell(column), row.line, sink);
            added.map_err(|error| error.at(format_args!("row {}", row.line), &row.cells.join(" ")))?;
        }
        Ok(true)
    })
}

/// The sheet that the user names, else the first with a known header, else the first with any rows.
fn choose_sheet(workbook: &mut Workbook, sink: &mut Sink) -> Result<String, ReadError> {
    let (names, options) = (workbook.sheet_names(), sink.options);
    let asked =
        options.member.as_ref().filter(|&asked| sink.read_as.member.as_ref().is_none_or(|file| !file.ends_with(asked)));
    let mut filled = Vec::new();
    for name in names.iter().filter(|&name| asked.is_none_or(|asked| asked == name)).take(MOST_SHEETS_TRIED) {
        // A sheet that holds only a chart has no cells to read.
        if let Some(rows) = sample(workbook, name).ok().filter(|rows| !rows.is_empty()) {
            filled.push((name, rows.iter().any(|row| is_header(&row.cells, options))));
        }
    }
    let Some(&(name, _)) = filled.iter().find(|sheet| sheet.1).or(filled.first()) else {
        let listed: Vec<String> = names.iter().take(10).map(|name| excerpt(name)).collect();
        return Err(ReadError::invalid(format!(
            "found no sheet with edges; set `member` to one of {}",
            listed.join(", ")
        )));
    };
    if filled.len() > 1 {
        sink.warn(format!("of the workbook's sheets only {} was read; `member` chooses another", excerpt(name)));
    }
    Ok(sink.read_as.member.insert(name.clone()).clone())
}

fn sample(workbook: &mut Workbook, sheet: &str) -> Result<Vec<SampleRow>, ReadError> {
    let mut rows = Vec::new();
    for_each_row(workbook, sheet, |row| {
        rows.push(row);
        Ok(rows.len() < SAMPLE_ROWS)
    })?;
    Ok(rows)
}

/// Visits the rows that are not empty, for as long as `visit` returns true.
fn for_each_row(
    workbook: &mut Workbook,
    sheet: &str,
    mut visit: impl FnMut(SampleRow) -> Result<bool, ReadError>,
) -> Result<(), ReadError> {
    let (mut cells, mut row) = (workbook.worksheet_cells_reader(sheet).map_err(damaged)?, None::<SampleRow>);
    while let Some(cell) = cells.next_cell().map_err(damaged)? {
        let (line, column, text) =
            (u64::from(cell.get_position().0) + 1, cell.get_position().1 as usize, text(cell.get_value()));
        if let Some(finished) = row.take_if(|row| row.line != line)
            && !visit(finished)?
        {
            return Ok(());
        }
        if !text.is_empty() && column < MOST_COLUMNS {
            let cells = &mut row.get_or_insert(SampleRow { line, cells: Vec::new() }).cells;
            cells.resize(cells.len().max(column + 1), String::new());
            cells[column] = text;
        }
    }
    row.map_or(Ok(true), visit).map(drop)
}

fn text(value: &DataRef) -> String {
    // One shared text can stand in every cell. Nothing that is used comes near this length.
    let clipped = |text: &str| text[..text.floor_char_boundary(4096)].trim().to_owned();
    match value {
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) => whole_or_rounded(*number, 1e15),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => clipped(text),
        DataRef::SharedString(text) => clipped(text),
        DataRef::Bool(value) => value.to_string(),
        DataRef::DateTime(time) => {
            let (year, month, day, ..) = time.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02}")
        }
        DataRef::Error(_) | DataRef::Empty => String::new(),
    }
}
