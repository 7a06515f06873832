//! A list of accounts, with or without a number for each: sources, candidates, costs and values.
//!
//! It is a table like any other, but there is better evidence: the graph says which cells are accounts. A cell that
//! is none is left out only if it is plainly a title or a header, so that a mistyped id is reported and not lost.

mod layout;

use foldhash::HashMap;
use serde::Deserialize;
use utoipa::ToSchema;

use super::foreign;
use crate::formats::containers::Content;
use crate::formats::error::{ReadError, excerpt};
use crate::formats::reading::Reading;
use crate::formats::tables::evidence::Evidence;
use crate::formats::tables::row::Row;
use crate::formats::tables::sources::dialect::{Dialect, is_remark};
use crate::formats::tables::sources::{Separator, Splitter, delimited, parquet, workbook};
use crate::formats::tables::table::{SAMPLE_ROWS, Table};
use crate::formats::text::ids::{FloatId, bracketed_list, float_id};
use crate::formats::text::numbers::{self, Notation, is_number};
use crate::formats::text::{self, Text, python};
use crate::graph::Labels;
use crate::limits::Exceeded;

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum ListKind {
    Ids,
    Costs,
    Values,
}

/// An id, and its number unless the list is of ids.
pub type Entry = (String, Option<f64>);

pub struct ListReader<'a> {
    pub kind: ListKind,
    pub labels: &'a Labels,
    pub reading: &'a Reading<'a>,
}

impl ListReader<'_> {
    pub fn read(&self, content: Content) -> Result<Vec<Entry>, ReadError> {
        let reading = self.reading;
        match content {
            Content::Text(stream) => text::decode(stream, reading, |text| self.read_text(text)),
            Content::Workbook(file, book) => {
                let merit = |rows: &[Row]| rows.iter().filter(|row| self.is_entry(row)).count();
                self.read_table(workbook::open(&file, book, merit, reading)?)
            }
            Content::Parquet(file, layout) => self.read_table(parquet::open(&file, layout, reading)?),
        }
    }

    fn read_text(&self, text: &mut Text) -> Result<Vec<Entry>, ReadError> {
        foreign::check_head(text.head())?;
        let head = text.head_lines().trim();
        if let Some(ids) = bracketed_list(head)
            .filter(|_| self.kind == ListKind::Ids && text.is_all_in_head() && self.find(head).is_none())
        {
            return Ok(ids.into_iter().map(|id| (id.into(), None)).collect());
        }
        if head.starts_with('{') && head.ends_with('}') && self.kind != ListKind::Ids && text.is_all_in_head() {
            let entry = |(id, number): (std::borrow::Cow<str>, std::borrow::Cow<str>)| {
                Ok((id.into(), numbers::number(&number, Notation::Usual)?))
            };
            return python::entries(head).map(entry).collect();
        }
        // Of all ways to split the lines, the one that finds the most accounts wins, and among equals the first.
        let detected = Dialect::detect(head, None, None);
        let whole = Dialect::plain(if self.kind == ListKind::Ids { Separator::None } else { Separator::LastMark });
        let others =
            [b'\t', b';', b',', b'='].map(Separator::Byte).into_iter().chain([Separator::Spaces]).map(Dialect::plain);
        // An id with a space is more likely than a table with no accounts in it.
        let is_unsure = matches!(
            detected.separator,
            Separator::Spaces | Separator::Colon | Separator::Arrow { .. } | Separator::Phrase { .. }
        );
        let first = if is_unsure { [whole, detected] } else { [detected, whole] };
        let merit = |dialect: &Dialect| {
            let (mut splitter, mut row) = (Splitter::new(dialect.separator, dialect.quote), Row::default());
            let lines = head.lines().filter(|line| !is_remark(line)).take(SAMPLE_ROWS);
            let merits = lines.map(|line| {
                row.start(0);
                splitter.split(line, &mut row);
                // `Anna Lee` is not `Anna` with a remark.
                let is_whole = dialect.separator != Separator::Spaces
                    || self.kind != ListKind::Ids
                    || row.cells().all(|cell| self.find(cell).is_some() || is_number(cell));
                usize::from(is_whole && self.is_entry(&row)) * if row.len() == 1 { 3 } else { 2 }
            });
            std::cmp::Reverse(merits.sum::<usize>())
        };
        let dialect = first.into_iter().chain(others).min_by_key(merit).unwrap_or(detected);
        self.read_table(delimited::open_as(text, Dialect { is_ruled: detected.is_ruled, ..dialect }, self.reading)?)
    }

    fn is_entry(&self, row: &Row) -> bool {
        let account = row.cells().position(|cell| self.find(cell).is_some());
        let has_number = |account| row.cells().enumerate().any(|(column, cell)| column != account && is_number(cell));
        account.is_some_and(|account| self.kind == ListKind::Ids || has_number(account))
    }

    /// The account that a cell stands for, after what a spreadsheet or our own CSV has done to it.
    fn find(&self, cell: &str) -> Option<&str> {
        let find = |id: &str| self.labels.find(id).map(|node| self.labels.get(node));
        find(cell).or_else(|| match float_id(cell) {
            Some(FloatId::Whole(digits)) => find(&digits),
            _ => cell.strip_prefix('\'').and_then(find).or_else(|| find(&python::plain(cell))),
        })
    }

    fn read_table(&self, mut table: Table) -> Result<Vec<Entry>, ReadError> {
        let reading = self.reading;
        let (names, start) = match table.setting.names.clone() {
            Some(names) => (names, 0),
            None => self.heading(&table.sample, table.setting.is_ruled),
        };
        let rows = &table.sample[start..];
        let evidence = Evidence::new(&names, rows);
        // Several ids on a line, as people type them.
        let is_run = self.kind == ListKind::Ids
            && !evidence.has_names()
            && (rows.len() == 1 && !rows[0].cells().skip(1).any(|cell| is_number(cell) && self.find(cell).is_none())
                || rows.iter().any(|row| row.len() != rows[0].len())
                    && rows.iter().flat_map(Row::cells).all(|cell| self.find(cell).is_some()));
        let id = if is_run || rows.is_empty() { 0 } else { self.id_column(&evidence)? };
        let amount =
            (self.kind != ListKind::Ids && !rows.is_empty()).then(|| self.amount_column(&evidence, id)).transpose()?;
        let shown = |column| Notation::of(evidence.cells(column), table.setting.has_semicolons, false);
        let notation = reading.options.decimal.map(Notation::Decimal).or(amount.map(shown)).unwrap_or(Notation::Usual);
        let width = evidence.width;
        table.skip(start);
        let (mut entries, mut amounts, mut bytes) = (Vec::new(), HashMap::default(), 0);
        while let Some(row) = table.next()? {
            let cells = row.cells().enumerate().filter(|&(column, cell)| (is_run || column == id) && !cell.is_empty());
            let mut add = |cell: &str| {
                numbers::check_calculated(cell)?;
                let id = self.find(cell).unwrap_or(cell);
                let number = amount
                    .map(|column| {
                        numbers::number(row.cell(column), notation)?
                            .filter(|number| number.is_finite())
                            .ok_or_else(no_number)
                    })
                    .transpose()?;
                if number.is_some() && row.len() > width {
                    return Err(ReadError::invalid(
                        "this row has more cells than the header; write decimals with a point",
                    ));
                }
                if number.is_some() && amounts.insert(id.to_owned(), number).is_some_and(|earlier| earlier != number) {
                    return Err(ReadError::invalid(format!("{} is given two numbers", excerpt(id))));
                }
                bytes += id.len() as u64 + 3;
                entries.push((id.to_owned(), number));
                Ok(())
            };
            if !row.has_cells_of(&names) {
                cells.map(|cell| cell.1).try_for_each(&mut add).map_err(|error| row.locate(error, reading))?;
            }
            if row.cell(id).is_empty() && amount.is_some_and(|column| is_number(row.cell(column))) {
                return Err(row.locate(ReadError::invalid("this number has no account"), reading));
            }
            if bytes > reading.limits.max_json_bytes {
                return Err(ReadError::TooLarge(Exceeded::new(
                    "the list's size in bytes",
                    reading.limits.max_json_bytes,
                    "--max-json-bytes",
                )));
            }
        }
        Ok(entries)
    }
}

fn no_number() -> ReadError {
    ReadError::invalid("this is not an account and a number, like `a,2.5`")
}
