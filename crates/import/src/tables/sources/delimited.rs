//! The rows of a table in text: edge lists, CSV, TSV, and tables as databases, Markdown and Python print them.

use std::collections::VecDeque;

use super::cells::{BARS, Separator, Splitter};
use super::comments::Comments;
use super::dialect::{Dialect, attributes_start, is_decoration, is_end_of_list, is_remark, next_tuple};
use super::dialect::{split_attributes, unquote_line};
use super::quotes::finish_quoted_row;
use crate::error::{ReadError, count_was};
use crate::options::Format;
use crate::reading::Reading;
use crate::tables::preamble::Preamble;
use crate::tables::row::{EMPTY, Row, Rows};
use crate::tables::table::{SAMPLE_ROWS, Setting, Table};
use crate::text::Text;
use crate::text::ids::numeral;
use crate::text::python::bracketed_length;

/// Opens a table in the dialect that its first lines show.
pub fn open<'a>(text: &'a mut Text, reading: &'a Reading<'a>) -> Result<Table<'a>, ReadError> {
    let dialect = Dialect::detect(text.head_lines(), reading.options.format, preamble(text.head_lines()).format);
    open_as(text, dialect, &|_| false, reading)
}

/// A line that starts with a cell which `is_account` knows is a row, although it may look like a comment.
pub fn open_as<'a>(
    text: &'a mut Text,
    dialect: Dialect,
    is_account: &'a dyn Fn(&str) -> bool,
    reading: &'a Reading<'a>,
) -> Result<Table<'a>, ReadError> {
    let Dialect { separator, is_ruled, .. } = dialect;
    let has_quotes = reading.options.quotes.unwrap_or(true);
    let mut splitter = Splitter::new(separator, dialect.quote.filter(|_| has_quotes));
    let head = text.head_lines();
    let mut preamble = preamble(text.head_lines());
    let comments = Comments::survey(head, separator, is_account, &mut splitter);
    let above = head.lines().filter(|line| !line.trim().is_empty()).take(SAMPLE_ROWS);
    let comment = above.take_while(|line| comments.is_one(line, true, &mut splitter)).last().and_then(|line| {
        let mut row = Row::default();
        splitter.split(line.trim_start_matches([' ', '\t', '#', '%', '/']), &mut row).then_some(row)
    });
    if separator == Separator::Colon {
        preamble.format = Some(Format::AdjacencyList);
    }
    reading.read_as().format = reading.options.format.or(preamble.format).unwrap_or(match separator {
        _ if dialect.has_attributes => Format::Networkx,
        Separator::Byte(b'\t') => Format::Tsv,
        Separator::Byte(_) | Separator::Bars { .. } => Format::Csv,
        _ => Format::EdgeList,
    });
    let has_semicolons = separator == Separator::Byte(b';');
    let setting = Setting { names: None, comment, preamble, has_semicolons, is_ruled };
    let lines = Lines { dialect, splitter, comments, reading, tally: Tally::default(), tuples: VecDeque::new() };
    Table::new(Delimited { text, lines }, setting, reading)
}

fn preamble(head: &str) -> Preamble {
    let mut preamble = Preamble::default();
    let lines = head.lines().map(str::trim).filter(|line| !line.is_empty());
    let is_comment =
        |line: &&str| is_remark(line) || line.starts_with('%') || line.starts_with('#') && !line.contains(',');
    lines.filter(|line| !is_decoration(line)).take_while(is_comment).take(100).for_each(|line| preamble.take(line));
    preamble
}

struct Delimited<'a, 'b> {
    text: &'a mut Text<'b>,
    lines: Lines<'a>,
}

struct Lines<'a> {
    dialect: Dialect,
    splitter: Splitter,
    comments: Comments<'a>,
    reading: &'a Reading<'a>,
    tally: Tally,
    /// The rest of a line that holds several.
    tuples: VecDeque<(u64, String)>,
}

#[derive(Default)]
struct Tally {
    rows: u64,
    comments: u64,
    has_tag: bool,
    /// Text has come below a drawn table.
    has_ended: bool,
}

enum Outcome {
    Skipped,
    Row,
    InQuotes,
    InAttributes,
}

impl Rows for Delimited<'_, '_> {
    #[inline]
    fn read(&mut self, row: &mut Row) -> Result<bool, ReadError> {
        let Self { text, lines } = self;
        loop {
            if let Some((number, tuple)) = lines.tuples.pop_front() {
                row.start(number);
                lines.splitter.split(&tuple, row);
            } else if let Some((number, line)) = text.next_line()? {
                row.start(number);
                match lines.take(line, row).map_err(|error| error.at_line(number, line))? {
                    Outcome::Skipped => continue,
                    Outcome::Row => {}
                    Outcome::InQuotes => {
                        let line = line.to_owned();
                        finish_quoted_row(&line, text, &mut lines.splitter, row, lines.comments.width, lines.reading)
                            .map_err(|error| error.at_line(number, &line))?;
                    }
                    Outcome::InAttributes => {
                        let line = line.to_owned();
                        lines.finish_attributes(&line, text, row).map_err(|error| error.at_line(number, &line))?;
                    }
                }
            } else {
                if let count @ 1.. = std::mem::take(&mut lines.tally.comments) {
                    lines.reading.warn(format!("{} skipped among the edges", count_was(count, "comment line")));
                }
                return Ok(false);
            }
            if row.len() > 0 {
                lines.tally.rows += 1;
                return Ok(true);
            }
        }
    }

    fn read_numerals(&mut self, pairs: &mut Vec<[u64; 2]>) -> u64 {
        let separators = match self.lines.dialect.separator {
            Separator::Spaces => [b' ', b'\t'],
            Separator::Byte(byte) => [byte; 2],
            _ => return 0,
        };
        let first = self.text.current_line();
        self.text.take_lines(|bytes| {
            let (source, first) = numeral(bytes)?;
            let rest = bytes.get(first + 1..).filter(|_| separators.contains(&bytes[first]))?;
            let (target, second) = numeral(rest)?;
            (*rest.get(second)? == b'\n').then(|| {
                pairs.push([source, target]);
                first + second + 2
            })
        });
        first
    }

    fn read_numeral_rows(&mut self, width: usize, cells: &mut Vec<u64>) -> u64 {
        let first = self.text.current_line();
        let Separator::Byte(separator) = self.lines.dialect.separator else {
            return 0;
        };
        self.text.take_lines(|bytes| {
            let mut at = 0;
            for column in 1..=width {
                let (number, length) = numeral(&bytes[at..]).or((column > 1).then_some((EMPTY, 0)))?;
                (*bytes.get(at + length)? == if column == width { b'\n' } else { separator })
                    .then(|| cells.push(number))?;
                at += length + 1;
            }
            Some(at)
        });
        cells.truncate(cells.len() / width * width);
        first
    }
}

impl Lines<'_> {
    #[inline]
    fn take(&mut self, line: &str, row: &mut Row) -> Result<Outcome, ReadError> {
        let separator = self.dialect.separator;
        if !line.starts_with(|first: char| first.is_ascii_digit()) {
            if line.trim_start().is_empty() || is_decoration(line) {
                return Ok(Outcome::Skipped);
            }
            if self.comments.is_one(line, self.tally.rows == 0, &mut self.splitter) {
                self.tally.comments += u64::from(self.tally.rows > 0);
                return Ok(Outcome::Skipped);
            }
            if separator == Separator::Spaces
                && line.starts_with(['#', '%'])
                && !std::mem::replace(&mut self.tally.has_tag, true)
            {
                self.reading.warn(format!(
                    "line {} was read as an edge from a name like `#tag`; a comment needs a space after its mark",
                    row.number
                ));
            }
        }
        match separator {
            Separator::Tuple => return self.take_tuples(line, row.number).map(|()| Outcome::Skipped),
            Separator::Bars { .. } if line.starts_with("only showing top") => return Err(only_a_part()),
            Separator::Bars { .. } if !line.contains(BARS) => {
                self.tally.has_ended |= self.tally.rows > 0;
                return Ok(Outcome::Skipped);
            }
            Separator::Bars { .. } if self.tally.has_ended => {
                return Err(ReadError::invalid("a second table starts here; save one on its own"));
            }
            _ => {}
        }
        let unquoted = self.dialect.has_quoted_lines.then(|| unquote_line(line)).flatten();
        let line = unquoted.as_deref().unwrap_or(line);
        let (cells, attributes) = if self.dialect.has_attributes { split_attributes(line) } else { (line, None) };
        if self.dialect.has_attributes && attributes.is_none() && attributes_start(line).is_some() {
            return Ok(Outcome::InAttributes);
        }
        if !self.splitter.split(cells, row) {
            return Ok(Outcome::InQuotes);
        }
        attributes.inspect(|attributes| row.push(attributes));
        let is_ellipsis = |cell: &str| ["...", "..", "…", "·", "⋮"].contains(&cell);
        if row.len() > 1 && is_ellipsis(row.cell(1)) && row.cells().all(is_ellipsis) {
            Err(only_a_part())
        } else {
            Ok(Outcome::Row)
        }
    }

    fn take_tuples(&mut self, mut line: &str, number: u64) -> Result<(), ReadError> {
        while let Some((tuple, rest)) = next_tuple(line) {
            self.tuples.push_back((number, tuple.into()));
            line = rest;
        }
        match line {
            _ if is_end_of_list(line) => Ok(()),
            _ if line.contains("...") => Err(only_a_part()),
            _ => Err(ReadError::invalid("expected a whole tuple, such as `('a', 'b')`")),
        }
    }

    /// Joins the lines of a dict that has line breaks in its text.
    fn finish_attributes(&mut self, first: &str, text: &mut Text, row: &mut Row) -> Result<(), ReadError> {
        /// A dict is scanned anew for each line that could end it.
        const MOST_LINES: usize = 100;
        let (cells, dict) = first.split_at(attributes_start(first).unwrap_or_default());
        let mut dict = dict.to_owned();
        let limits = self.reading.limits;
        for _ in 0..MOST_LINES {
            let Some((_, more)) = text.next_line()? else { break };
            dict.extend(["\n", more]);
            if dict.len() as u64 > limits.max_line_bytes {
                return Err(ReadError::TooLarge(limits.too_long("a row")));
            }
            if more.trim_end().ends_with('}') && bracketed_length(&dict) == Some(dict.trim_end().len()) {
                self.splitter.split(&cells[..cells.len() - 1], row);
                row.push(&dict);
                return Ok(());
            }
        }
        Err(ReadError::invalid("the attributes are opened and never closed"))
    }
}

fn only_a_part() -> ReadError {
    ReadError::invalid("this is a printout that leaves rows out; export the whole table, as with `to_csv`")
}
