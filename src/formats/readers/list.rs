//! A list of accounts, with or without a number for each: sources, candidates, costs and values.
//!
//! It is a table like any other, but there is better evidence: the graph says which cells are accounts. A cell that
//! is none is left out only if it is plainly a title or a header, so that a mistyped id is reported and not lost.

use foldhash::HashMap;
use serde::Deserialize;
use utoipa::ToSchema;

use super::foreign;
use crate::formats::containers::Content;
use crate::formats::error::{ReadError, excerpt, excerpts};
use crate::formats::reading::Reading;
use crate::formats::tables::ends::asked;
use crate::formats::tables::evidence::Evidence;
use crate::formats::tables::heading::{stands_out, warn_of_titles};
use crate::formats::tables::row::Row;
use crate::formats::tables::sources::dialect::{Dialect, is_remark};
use crate::formats::tables::sources::{Separator, Splitter, delimited, parquet, workbook};
use crate::formats::tables::table::Table;
use crate::formats::tables::vocabulary::{Role, is_column_name, role, words};
use crate::formats::text::ids::{FloatId, bracketed_list, essence, float_id, is_integer};
use crate::formats::text::kinds::Kind;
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
        let is_unsure = matches!(detected.separator, Separator::Spaces | Separator::Colon | Separator::Arrow { .. });
        let first = if is_unsure { [whole, detected] } else { [detected, whole] };
        let merit = |dialect: &Dialect| {
            let (mut splitter, mut row) = (Splitter::new(dialect.separator, dialect.quote), Row::default());
            let lines = head.lines().filter(|line| !is_remark(line)).take(1000);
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

    /// The header, which is empty if there is none, and the position of the first entry.
    fn heading(&self, rows: &[Row], is_ruled: bool) -> (Row, usize) {
        let options = self.reading.options;
        if let Some(has_header) = options.header {
            return rows.first().filter(|_| has_header).map_or((Row::default(), 0), |names| (names.clone(), 1));
        }
        // pandas writes this above a series that has no name.
        if rows.first().is_some_and(|first| first.cells().eq(["", "0"])) {
            return (rows[0].clone(), 1);
        }
        let names_account = |row: &Row| row.cells().any(|cell| self.find(cell).is_some() && !is_number(cell));
        let is_known = |row: &Row| self.is_entry(row) || names_account(row) && !row.cells().all(is_column_name);
        let first_known = rows.iter().position(is_known);
        let (above, entries) = rows.split_at(first_known.unwrap_or(rows.len().min(1)).min(30));
        let is_header = |row: &Row| {
            let is_word = |cell: &str| matches!(Kind::of(cell), Kind::Name | Kind::Text);
            let heads_values = |(column, cell): (usize, &str)| {
                let is_value = |below: &Row| !is_word(below.cell(column)) && !below.cell(column).is_empty();
                is_word(cell)
                    && !entries.is_empty()
                    && entries.iter().filter(|row| is_value(row)).count() * 2 > entries.len()
            };
            // A mistyped id may stand out too, by a capital or an `@`.
            let is_unlike_ids = |cell: &str| {
                self.labels.len() > 4
                    && stands_out(cell, self.labels.iter().take(10_000))
                    && !cell.contains(char::is_numeric)
                    && self.labels.iter().all(|label| essence(label) != essence(cell))
            };
            let cells = || row.cells().filter(|cell| !cell.is_empty());
            cells().all(|cell| is_word(cell) && !cell.starts_with(['$', '€', '£']))
                && (is_ruled
                    || cells().any(is_column_name)
                    || row.cells().enumerate().any(heads_values)
                    || first_known.is_some() && is_unlike_ids(row.cell(0)))
        };
        let width = entries.first().map_or(0, Row::filled);
        let Some(last) = above
            .iter()
            .rposition(|row| is_header(row) && (self.kind == ListKind::Ids || row.filled() > 1 || width < 2))
        else {
            return (Row::default(), 0);
        };
        // Rows above the header are titles only if they are not like the entries, which may all be unknown.
        let at = if above[..last]
            .iter()
            .any(|row| row.filled() >= width && !is_header(row) && !row.cell(0).contains([' ', ':']))
        {
            above.iter().position(is_header).filter(|&at| at == 0)
        } else {
            Some(last)
        };
        let Some(at) = at else { return (Row::default(), 0) };
        warn_of_titles(&rows[..at], self.reading);
        if !rows[at].cells().any(is_column_name) {
            self.reading.warn(format!("the row {} was taken as a header", excerpt(&rows[at].shown())));
        }
        (rows[at].clone(), at + 1)
    }

    fn id_column(&self, evidence: &Evidence) -> Result<usize, ReadError> {
        if let Some(column) = asked("source", self.reading.options.source.as_deref(), evidence)? {
            return Ok(column);
        }
        // A rank or a count may be a node's number by chance, so the names count for more than the cells.
        let merit = |column: usize| {
            let (name, known) =
                (evidence.names.cell(column), evidence.cells(column).filter(|cell| self.find(cell).is_some()).count());
            let is_index =
                evidence.has_names() && name.is_empty() || evidence.counts_rows(column) && evidence.width > 2;
            let role = role(name);
            (
                known > 0 && role != Role::Detail && !is_index,
                role == Role::Account,
                evidence.kind(column) == Kind::Name,
                known * 2 > evidence.rows.len(),
            )
        };
        let best = evidence.positions().map(merit).max().unwrap_or_default();
        let mut columns = evidence.positions().filter(|&column| merit(column) == best);
        let first = columns.next().unwrap_or(0);
        let rival = columns.find(|&column| {
            best.0
                && !evidence.is_copy(first, column)
                && (best.1 || best.2 || self.kind == ListKind::Ids && evidence.is_unique(column))
        });
        match rival {
            None => Ok(first),
            Some(rival) => Err(ReadError::invalid(format!(
                "both {} and {} hold accounts of the graph; keep only the one that is the list, or give the columns a header with `id` above it",
                evidence.title(first),
                evidence.title(rival)
            ))),
        }
    }

    fn amount_column(&self, evidence: &Evidence, id: usize) -> Result<usize, ReadError> {
        if let Some(column) = asked("weight", self.reading.options.weight.as_deref(), evidence)? {
            return Ok(column);
        }
        let [noun, names] =
            if self.kind == ListKind::Costs { ["cost", "cost costs price"] } else { ["value", "value values"] };
        let others = || {
            evidence
                .positions()
                .filter(|&column| column != id && !(evidence.has_names() && evidence.names.cell(column).is_empty()))
        };
        let is_named = |&column: &usize| {
            words(evidence.names.cell(column)).iter().any(|word| names.split(' ').any(|name| name == word))
        };
        let named: Vec<usize> = others().filter(is_named).collect();
        let numeric: Vec<usize> = others().filter(|&column| evidence.cells(column).any(is_number)).collect();
        match (&named[..], &numeric[..]) {
            (&[column], _) | (_, &[column]) => Ok(column),
            (_, []) if evidence.width == 2 => Ok(1 - id.min(1)),
            (_, []) => Err(ReadError::invalid(
                "no column holds numbers; write an account and its number on each line, like `a,2.5`",
            )),
            _ => {
                let hint = if numeric.iter().all(|&column| evidence.cells(column).all(is_integer)) {
                    ", and write decimals with a point"
                } else {
                    ""
                };
                Err(ReadError::invalid(format!(
                    "the columns {} all hold numbers; keep one of them or call it `{noun}` in a header{hint}",
                    excerpts(numeric.iter().map(|&column| evidence.key(column)))
                )))
            }
        }
    }
}

fn no_number() -> ReadError {
    ReadError::invalid("this is not an account and a number, like `a,2.5`")
}
