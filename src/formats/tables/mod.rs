//! Rows of cells, from text or a workbook: finds where the edges start and what each column holds.

pub mod columns;
pub mod parquet;
pub mod workbook;

use crate::formats::error::{ReadError, count_was, excerpt};
use crate::formats::readers::sink::Sink;
use crate::formats::text::values::{float_id, is_date_or_time, is_integer, is_number};
use columns::{Columns, asked, could_name_ends, is_header, weight_rank};

/// This many rows are looked at before any is added.
pub const SAMPLE_ROWS: usize = 200;
const MOST_TITLE_ROWS: usize = 30;

/// A row that is not empty, with its line number. It has no empty cells at its end.
pub struct SampleRow {
    pub line: u64,
    pub cells: Vec<String>,
}

impl SampleRow {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }
}

pub struct Layout {
    pub columns: Columns,
    /// The first line that holds an edge.
    pub first_line: u64,
    /// The most cells that a row may have.
    pub width: usize,
    pub header: Option<Vec<String>>,
    /// All sampled ids are numbers.
    pub is_numeric: bool,
}

impl Layout {
    /// `comment` is the last comment above the rows, which is often a header. `is_spaced` says that cells are
    /// parted by spaces, so that text in a third cell more likely belongs to a name.
    pub fn infer(
        rows: &[SampleRow],
        comment: Option<&[String]>,
        is_spaced: bool,
        sink: &mut Sink,
    ) -> Result<Self, ReadError> {
        let options = sink.options;
        let may_have_header = options.header != Some(false);
        let known = rows.iter().take(MOST_TITLE_ROWS).position(|row| may_have_header && is_header(&row.cells, options));
        // Words that happen to be column names further down do not turn the edges above them into titles.
        let known = known.filter(|&index| {
            rows[..index].iter().all(|row| row.filled() < rows[index].filled() || is_title(row, &rows[index + 1..]))
        });
        let start = known.unwrap_or_else(|| count_titles(rows));
        if start > 0 {
            sink.warn(format!(
                "{} skipped above the data, starting with {}",
                count_was(start as u64, "row"),
                excerpt(&rows[0].cells.join(" "))
            ));
        }
        let Some((first, rest)) = rows[start..].split_first() else {
            return Err(ReadError::invalid("the file holds no edges"));
        };
        let is_guessed = known.is_none() && options.header.is_none() && looks_like_header(first, rest, sink);
        if is_guessed {
            sink.warn(format!(
                "the row {} was taken as a header; `header=false` makes it an edge",
                excerpt(&first.cells.join(" "))
            ));
        }
        let has_header = known.is_some() || is_guessed || options.header == Some(true);
        let data = if has_header { rest } else { &rows[start..] };
        let widest = data.iter().map(|row| row.cells.len()).max().unwrap_or(2);
        let header = match has_header {
            // R writes no name above its row numbers.
            true if first.cells.len() + 1 == widest && counts_up(data, 0) => {
                Some([&[String::new()], &first.cells[..]].concat())
            }
            true => Some(first.cells.clone()),
            false => comment
                .filter(|names| may_have_header && names.len() == widest && is_header(names, options))
                .map(<[_]>::to_vec),
        };
        let columns = match &header {
            Some(names) => named_columns(names, data, sink)
                .map_err(|error| error.at(format_args!("{} {}", sink.place_name, first.line), ""))?,
            None => unnamed_columns(data, widest.max(2), is_spaced, sink)?,
        };
        let is_id = |cell: &str| is_integer(cell) || float_id(cell).is_some();
        let is_numeric = data.iter().all(|row| is_id(row.cell(columns.source)) && is_id(row.cell(columns.target)));
        let width = header.as_ref().map_or(widest, Vec::len);
        Ok(Self { columns, first_line: first.line + u64::from(has_header), width, header, is_numeric })
    }

    /// Adds a row that has `count` cells, the last of them not empty.
    #[inline]
    pub fn add<'a>(
        &self,
        count: usize,
        cell: impl Fn(usize) -> &'a str,
        line: u64,
        sink: &mut Sink,
    ) -> Result<(), ReadError> {
        // Files that were joined end to end repeat their header.
        if self.header.as_ref().is_some_and(|names| names.iter().enumerate().all(|(column, name)| name == cell(column)))
        {
            return Ok(());
        }
        if count > self.width {
            return Err(ReadError::invalid(format!(
                "this row has {count} cells but the table has {}; put quotes round a name that holds the separator",
                self.width
            )));
        }
        if count <= self.columns.source.max(self.columns.target) {
            return Err(ReadError::invalid("an edge needs a source and a target"));
        }
        self.columns.add(cell, line, sink)
    }
}

fn count_titles(rows: &[SampleRow]) -> usize {
    // A row of words just above a header is a title too, so each is judged against the rows well below it.
    let below = |index: usize| &rows[(index + 1).max(rows.len() / 2)..];
    (0..rows.len().min(MOST_TITLE_ROWS)).take_while(|&index| is_title(&rows[index], below(index))).count()
}

fn is_title(row: &SampleRow, below: &[SampleRow]) -> bool {
    let Some(usual) = below.last().map(|row| row.cells.len()).filter(|&usual| usual > 1) else { return false };
    let is_words = row.cells.iter().any(|cell| !cell.is_empty() && !is_number(cell));
    let is_above_numbers = below.iter().all(|row| is_number(row.cell(0)) && is_number(row.cell(1)));
    let is_odd_one_out = below.len() > 1 && below.iter().all(|row| row.cells.len() == usual);
    is_words
        && (row.filled() == 1 && is_odd_one_out
            || is_above_numbers && row.cells.len() != usual && !is_number(row.cell(0)))
}

/// Whether a first row with no known names is a header all the same.
fn looks_like_header(first: &SampleRow, rest: &[SampleRow], sink: &Sink) -> bool {
    let is_word = |cell: &str| {
        cell.starts_with(char::is_alphabetic)
            && cell.chars().all(|letter| letter.is_alphanumeric() || " _.-()".contains(letter))
    };
    let heads_numbers = |column: usize| {
        is_word(first.cell(column))
            && !is_number(first.cell(column))
            && rest.iter().all(|row| is_number(row.cell(column)))
    };
    let recurs = |name: &str| rest.iter().any(|row| row.cells.iter().any(|cell| cell == name));
    // In a file of `user1`, `user2` and `user3`, the first row is an edge.
    let stem =
        first.cell(0).trim_end_matches(|last: char| last.is_ascii_digit() || last == 'a').trim_end_matches([' ', '_']);
    let has_siblings = rest.iter().any(|row| row.cell(0).starts_with(stem) || row.cell(1).starts_with(stem));
    !rest.is_empty()
        && !recurs(first.cell(1))
        && (first.cell(0).is_empty() && first.cells.len() > 2
            || rest.len() > 2 && heads_numbers(0) && heads_numbers(1)
            || could_name_ends(first.cell(0), first.cell(1)) && !has_siblings
            || (2..first.cells.len()).any(|column| {
                heads_numbers(column) && (rest.len() > 2 || weight_rank(first.cell(column), sink.options).is_some())
            }))
}

fn named_columns(names: &[String], data: &[SampleRow], sink: &mut Sink) -> Result<Columns, ReadError> {
    let columns = Columns::named(names, sink)?;
    if columns.weight.is_none() && sink.options.weight.is_none() {
        let is_free =
            |&column: &usize| column != columns.source && column != columns.target && !names[column].is_empty();
        let could_weigh = |&column: &usize| {
            !data.is_empty()
                && data.iter().all(|row| is_number(row.cell(column)))
                && not_a_weight(data, column).is_none()
        };
        if let Some(column) = (0..names.len()).filter(is_free).find(could_weigh) {
            sink.warn(format!(
                "the column {} was not used; if it holds weights, name it with `weight`",
                excerpt(&names[column])
            ));
        }
    }
    Ok(columns)
}

fn unnamed_columns(data: &[SampleRow], width: usize, is_spaced: bool, sink: &mut Sink) -> Result<Columns, ReadError> {
    let (options, names) = (sink.options, vec![""; width]);
    let is_text = |row: &&SampleRow, column| {
        !row.cell(column).is_empty() && !is_number(row.cell(column)) && !is_date_or_time(row.cell(column))
    };
    let is_indexed = width > 2
        && options.source.is_none()
        && counts_up(data, 0)
        && data.iter().all(|row| is_text(&row, 1) && is_text(&row, 2));
    let first = usize::from(is_indexed || width > 2 && data.iter().all(|row| row.cell(0).is_empty()));
    let source = asked("source", &options.source, &names)?.unwrap_or(first);
    let target = asked("target", &options.target, &names)?.unwrap_or(first + 1);
    if source == target {
        return Err(ReadError::invalid("`source` and `target` are the same column; set both"));
    }
    let next = source.max(target) + 1;
    let weight = match options.weight.as_deref() {
        Some("none") => None,
        Some(_) => asked("weight", &options.weight, &names)?,
        None if next >= width => None,
        None => match not_a_weight(data, next) {
            None => Some(next),
            Some(what) => {
                if let Some(row) = data.iter().find(|row| is_spaced && options.target.is_none() && is_text(row, next)) {
                    let message = "the third cell is not a weight; if names hold spaces, put quotes round them or use commas or tabs, and otherwise set `weight=none`";
                    return Err(ReadError::invalid(message).at_line(row.line, &row.cells.join(" ")));
                }
                sink.warn(format!("column {0} holds {what}, so it was not used; `weight={0}` uses it", next + 1));
                None
            }
        },
    };
    if weight == Some(next) && options.weight.is_none() && width > next + 1 && not_a_weight(data, next + 1).is_none() {
        sink.warn(format!("the numbers after column {} were not used; check that the file has its line breaks (`curl -d` drops them, `--data-binary` does not) and no decimal commas between commas", next + 1));
    }
    if width > 2
        && options.source.is_none()
        && counts_up(data, 0)
        && data.iter().all(|row| is_integer(row.cell(2)) || is_indexed)
    {
        sink.warn(format!("column 1 counts the rows, and columns {} and {} were taken as the ends; `source` and `target` give other positions", source + 1, target + 1));
    }
    Ok(Columns::at(source, target, weight))
}

/// What a column holds, if it is clearly not weights.
fn not_a_weight(data: &[SampleRow], column: usize) -> Option<&'static str> {
    let cells = || data.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_empty());
    if cells().all(is_date_or_time) && !cells().any(is_number) {
        Some("dates")
    } else if !cells().any(|cell| is_number(cell) || cell.parse::<f64>().is_ok()) {
        Some("text")
    } else if cells().all(|cell| cell.parse().is_ok_and(|number: f64| number.is_finite() && number >= 1e8)) {
        Some("timestamps or ids")
    } else {
        counts_up(data, column).then_some("row numbers")
    }
}

/// Whether a column numbers the rows from 0 or 1. Fewer than five prove nothing.
fn counts_up(data: &[SampleRow], column: usize) -> bool {
    data.len() >= 5
        && [0, 1]
            .into_iter()
            .any(|base| data.iter().zip(base..).all(|(row, number): (_, u64)| row.cell(column).parse() == Ok(number)))
}
