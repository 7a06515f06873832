//! A workbook's cells as text. Those of xlsx are streamed, so one far down the sheet costs nothing.

use std::error::Error;
use std::fs::File;
use std::io::BufReader;

use calamine::{CellErrorType, Data, Ods, Reader, Sheets, Xls, Xlsx};

use super::protocol::{Book, OTHER_ERROR, Outcome, Output, Refusal, TOO_LONG, UNCALCULATED, whole_or_rounded};

const MOST_SHEETS: usize = 1024;

/// Excel's own limit.
const MOST_COLUMNS: usize = 16_384;

/// One shared text can stand in every cell, so a small file could make rows of any size.
const LONGEST_CELL: usize = 4096;

pub fn write_sheets(file: File, book: Book, output: &mut Output) -> Outcome {
    let names = open(file, book)?.sheet_names();
    Ok(names.iter().take(MOST_SHEETS).try_for_each(|name| output.write_record([format!("{name:.256}")]))?)
}

pub fn write_rows(file: File, book: Book, sheet: usize, output: &mut Output) -> Outcome {
    let mut workbook = open(file, book)?;
    let name = workbook.sheet_names().swap_remove(sheet);
    let mut rows = Rows { output, line: 0, cells: Vec::new() };
    if let Sheets::Xlsx(workbook) = &mut workbook {
        let mut cells = match workbook.worksheet_cells_reader(&name) {
            // A sheet that holds only a chart has no cells.
            Err(calamine::XlsxError::NotAWorksheet(_)) => return Ok(()),
            other => other?,
        };
        while let Some(cell) = cells.next_cell_with_formula_metadata()? {
            rows.put(cell.pos, &cell.value.into(), cell.formula.is_some())?;
        }
    } else {
        let values = workbook.worksheet_range(&name)?;
        let formulas = workbook.worksheet_formula(&name)?;
        let corners = || [values.start(), values.end(), formulas.start(), formulas.end()].into_iter().flatten();
        let span =
            |of: fn((u32, u32)) -> u32| corners().map(of).min().unwrap_or(0)..=corners().map(of).max().unwrap_or(0);
        let columns = span(|corner| corner.1);
        for position in span(|corner| corner.0).flat_map(|row| columns.clone().map(move |column| (row, column))) {
            // OpenDocument stores no value either for a formula that gives an empty text.
            let has_formula =
                !matches!(book, Book::Ods) && formulas.get_value(position).is_some_and(|formula| !formula.is_empty());
            rows.put(position, values.get_value(position).unwrap_or(&Data::Empty), has_formula)?;
        }
    }
    rows.flush()
}

fn open(file: File, book: Book) -> Result<Sheets<BufReader<File>>, Box<dyn Error>> {
    let file = BufReader::new(file);
    let refusal = |what: &str, error: &dyn Error| Refusal(format!("{what} ({error}); save the table as xlsx or CSV"));
    Ok(match book {
        Book::Xlsx => Sheets::Xlsx(Xlsx::new(file)?),
        Book::Xls => Sheets::Xls(
            Xls::new(file)
                .map_err(|error| refusal("this Office file is encrypted, damaged, or not an xls workbook", &error))?,
        ),
        Book::Ods => Sheets::Ods(Ods::new(file).map_err(|error| {
            refusal("this OpenDocument file is encrypted, damaged, or not an ods spreadsheet", &error)
        })?),
    })
}

/// Gathers cells, which come in reading order, into rows.
struct Rows<'a> {
    output: &'a mut Output,
    line: u64,
    cells: Vec<String>,
}

impl Rows<'_> {
    fn put(&mut self, (row, column): (u32, u32), value: &Data, has_formula: bool) -> Outcome {
        let line = u64::from(row) + 1;
        let column = column as usize;
        if line != self.line {
            self.flush()?;
            self.line = line;
        }
        let text = if has_formula && *value == Data::Empty { UNCALCULATED.into() } else { text(value) };
        if !text.is_empty() && column < MOST_COLUMNS {
            self.cells.resize(self.cells.len().max(column + 2), String::new());
            self.cells[0] = line.to_string();
            self.cells[column + 1] = text;
        }
        Ok(())
    }

    fn flush(&mut self) -> Outcome {
        if self.cells.is_empty() { Ok(()) } else { Ok(self.output.write_record(self.cells.drain(..))?) }
    }
}

fn text(value: &Data) -> String {
    match value {
        Data::Int(number) => number.to_string(),
        Data::Float(number) => whole_or_rounded(*number, 1e15),
        // OpenDocument stores 09:30 as `PT09H30M00S`.
        Data::DurationIso(text) if text.starts_with("PT") && text.len() < 32 => {
            text[2..].trim_end_matches('S').replace(['H', 'M'], ":")
        }
        Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => {
            if text.len() > LONGEST_CELL { TOO_LONG } else { text.trim() }.to_owned()
        }
        Data::Bool(value) => value.to_string(),
        Data::DateTime(time) => {
            let (year, month, day, hour, minute, second, milli) = time.to_ymd_hms_milli();
            let fraction = if milli > 0 { format!(".{milli:03}") } else { String::new() };
            format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}{fraction}")
        }
        // OpenDocument has errors as they were shown, in any language. `#NV` is German for `#N/A`.
        Data::Error(CellErrorType::Other(shown)) if shown != "#NV" => format!("{OTHER_ERROR}{shown:.64}"),
        Data::Error(error) => error.to_string(),
        Data::Empty => String::new(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::numbers::check_calculated;

    #[test]
    fn an_error_in_any_language_is_no_account() {
        for shown in ["#BEZUG!", "Err:502"] {
            let refusal = check_calculated(&text(&Data::Error(CellErrorType::Other(shown.into())))).unwrap_err();
            assert!(refusal.to_string().contains(&format!("`{shown}`")));
        }
    }
}
