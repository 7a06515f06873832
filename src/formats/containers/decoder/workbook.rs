//! A workbook's cells as text. They are streamed, so one far down the sheet costs nothing.

use std::fs::File;
use std::io::BufReader;

use calamine::{DataRef, Reader, Xlsx};

use super::{Outcome, Output};
use crate::formats::text::values::whole_or_rounded;

const MOST_SHEETS: usize = 1024;
const MOST_COLUMNS: usize = 1024;

pub fn write_sheets(file: File, output: &mut Output) -> Outcome {
    let names = Xlsx::new(BufReader::new(file))?.sheet_names();
    Ok(names.iter().take(MOST_SHEETS).try_for_each(|name| output.write_record([format!("{name:.256}")]))?)
}

pub fn write_rows(file: File, sheet: usize, output: &mut Output) -> Outcome {
    let mut workbook = Xlsx::new(BufReader::new(file))?;
    let name = workbook.sheet_names().swap_remove(sheet);
    let mut cells = match workbook.worksheet_cells_reader(&name) {
        // A sheet that holds only a chart has no cells.
        Err(calamine::XlsxError::NotAWorksheet(_)) => return Ok(()),
        other => other?,
    };
    let (mut row, mut line) = (Vec::new(), 0);
    while let Some(cell) = cells.next_cell()? {
        let (next_line, column) = (u64::from(cell.get_position().0) + 1, cell.get_position().1 as usize);
        if std::mem::replace(&mut line, next_line) != next_line && !row.is_empty() {
            output.write_record(row.drain(..))?;
        }
        let text = text(cell.get_value());
        if !text.is_empty() && column < MOST_COLUMNS {
            row.resize(row.len().max(column + 2), String::new());
            (row[0], row[column + 1]) = (line.to_string(), text);
        }
    }
    if row.is_empty() { Ok(()) } else { Ok(output.write_record(row)?) }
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
