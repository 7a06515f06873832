//! A quoted cell that goes on over several lines, and the stray quote that only seems to open one.

use super::cells::{Separator, Splitter};
use crate::error::ReadError;
use crate::reading::Reading;
use crate::tables::row::Row;
use crate::text::Text;
use crate::text::kinds::Kind;

/// A cell that has swallowed this many rows need not be followed to its end.
const ENOUGH_ROWS: usize = 20;

/// Reads on to the end of the row that `first` starts. `width` is that of the table.
pub fn finish_quoted_row(
    first: &str,
    text: &mut Text,
    splitter: &mut Splitter,
    row: &mut Row,
    width: usize,
    reading: &Reading,
) -> Result<(), ReadError> {
    let separator = if let Separator::Byte(byte) = splitter.separator() { char::from(byte) } else { ' ' };
    // The last cell is left out, since free text that is not escaped usually stands there.
    let outline = |line: &str| {
        let cells = line.split(separator).take(width.max(2));
        let outline = cells.map(|cell| (cell.starts_with(' '), Kind::of(cell.trim().trim_matches('"'))));
        let outline = outline.map(|(is_padded, kind)| (is_padded, if kind == Kind::Text { Kind::Name } else { kind }));
        Some(outline.collect::<Vec<_>>()).filter(|outline| outline.len() >= width.max(2))
    };
    let own = outline(first).filter(|_| reading.options.quotes.is_none());
    let is_row = |line: &str| {
        own.as_ref().zip(outline(line)).is_some_and(|(own, other)| {
            separator == '\t' || own[1].0 == other[1].0 && own[..own.len() - 1] == other[..own.len() - 1]
        })
    };
    let mut lines = 0;
    let mut rows = 0;
    let mut last = row.number;
    let mut is_closed = false;
    while !is_closed
        && (rows < ENOUGH_ROWS || rows < lines)
        && let Some((number, line)) = text.next_line()?
    {
        lines += usize::from(!line.is_empty());
        rows += usize::from(is_row(line));
        last = number;
        is_closed = splitter.resume(line, row);
        if !is_closed && splitter.unfinished_bytes() as u64 > reading.limits.max_line_bytes {
            return Err(ReadError::TooLarge(reading.limits.too_long("a quoted row")));
        }
    }
    // A writer that doubles a quote inside a cell knows the rules.
    let is_escaped =
        is_closed && row.cells().any(|cell| cell.contains('\n') && cell.contains('"')) && first.contains("\"\"");
    if rows * 2 > lines && !is_escaped {
        return Err(ReadError::invalid(format!(
            "a quote opens here and takes in the lines up to {last}, which look like rows; set `quotes=false` if they \
             are rows, or `quotes=true` if they are one cell"
        ))
        .hint_value("quotes", "false")
        .hint_value("quotes", "true"));
    }
    match is_closed {
        true => Ok(()),
        false => Err(ReadError::invalid("a quote is opened and never closed; `quotes=false` makes it ordinary text")
            .hint_value("quotes", "false")),
    }
}
