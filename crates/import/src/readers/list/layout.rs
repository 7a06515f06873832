//! A list's header, and its columns of accounts, numbers and times.

use super::ListReader;
use crate::error::{ReadError, excerpt, excerpts};
use crate::options::ListKind;
use crate::tables::evidence::Evidence;
use crate::tables::heading::{MOST_TITLE_ROWS, warn_of_titles};
use crate::tables::log::{LogColumns, Purpose, Request};
use crate::tables::question::{Choice, ask, asked};
use crate::tables::row::Row;
use crate::tables::table::SAMPLE_COLUMNS;
use crate::tables::vocabulary::{Names, is_bare_name, is_column_name, is_detail, posts, words};
use crate::tables::when::When;
use crate::text::ids::is_integer;
use crate::text::kinds::Kind;
use crate::text::numbers::is_number;

/// This many of the graph's labels show what its ids look like.
const SAMPLE_LABELS: usize = 10_000;

impl ListReader<'_> {
    /// The header, which is empty if there is none, and the position of the first entry.
    pub fn heading(&self, rows: &[Row], is_ruled: bool) -> (Row, usize) {
        // pandas writes this above a series that has no name.
        let is_zero = |first: &Row| first.cells().eq(["0"]) && rows.len() > 1 && self.find("0").is_none();
        if rows.first().is_some_and(|first| first.cells().eq(["", "0"]) || is_zero(first)) {
            return (rows[0].clone(), 1);
        }
        // R writes no name above its row numbers.
        let is_numbered =
            |(row, number): (&Row, u64)| row.len() == rows[0].len() + 1 && row.cell(0).parse() == Ok(number);
        if rows.len() > 2
            && !self.is_entry(&rows[0])
            && !is_number(rows[0].cell(0))
            && rows[1..].iter().zip(1..).all(is_numbered)
            && !self.kind.has_amounts()
        {
            return (Row::of(rows[0].number, [""].into_iter().chain(rows[0].cells())), 1);
        }
        let names_account = |row: &Row| row.cells().any(|cell| self.find(cell).is_some() && !is_number(cell));
        let is_known = |row: &Row| self.is_entry(row) || names_account(row) && !row.cells().all(is_column_name);
        let first_known = rows.iter().position(is_known);
        let (above, entries) = rows.split_at(first_known.unwrap_or(rows.len().min(1)).min(MOST_TITLE_ROWS));
        let is_word = |cell: &str| matches!(Kind::of(cell), Kind::Name | Kind::Text);
        let count = |column, test: &dyn Fn(&str) -> bool| entries.iter().filter(|row| test(row.cell(column))).count();
        let columns = 0..entries.first().map_or(0, Row::len).min(SAMPLE_COLUMNS);
        let accounts = columns
            .rev()
            .max_by_key(|&column| (count(column, &|cell| self.find(cell).is_some()), count(column, &is_word)));
        // Above the accounts, a word that only looks odd may be one of them mistyped, and must not be lost.
        let is_header = |row: &Row| {
            let heads_values = |(column, cell): (usize, &str)| {
                Some(column) != accounts
                    && is_word(cell)
                    && count(column, &|below| !is_word(below) && !below.is_empty()) * 2 > entries.len()
            };
            let cells = || row.cells().filter(|cell| !cell.is_empty());
            cells().all(|cell| is_word(cell) && !cell.starts_with(['$', '€', '£']))
                && (is_ruled
                    || cells().any(|cell| self.names_column(cell))
                    || row.cells().enumerate().any(heads_values))
        };
        let width = entries.first().map_or(0, Row::filled);
        let fits = |row: &Row| is_header(row) && (!self.kind.has_amounts() || row.filled() > 1 || width < 2);
        // Below a header of known words, a row that only looks odd is an entry that the graph lacks.
        let named = above
            .iter()
            .rposition(|row| fits(row) && row.filled() >= width && row.cells().any(|cell| self.names_column(cell)));
        let Some(last) = named.filter(|_| !self.kind.has_amounts()).or_else(|| above.iter().rposition(fits)) else {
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

    /// `user1` is a column's name, but not where accounts are called `user2` and `user3`.
    fn names_column(&self, cell: &str) -> bool {
        let is_like_an_account = || {
            let own = words(cell);
            let is_sibling = |label: &str| matches!(&words(label)[..], [stem, _] if *stem == own[0]);
            matches!(&own[..], [_, last] if last.chars().count() == 1)
                && self.labels.iter().take(SAMPLE_LABELS).any(is_sibling)
        };
        is_column_name(cell) && !is_like_an_account()
    }

    /// Of the columns that have the name of an account's, or else of all, the one in which the graph finds its own.
    pub fn id_column(&self, evidence: &Evidence) -> Result<usize, ReadError> {
        if let Some(column) = asked("account_column", self.options.account_column.as_deref(), evidence)? {
            return Ok(column);
        }
        let name = |column| evidence.names.cell(column);
        let names = Names::of(evidence.names);
        let [resharers, own] =
            [names.resharers(), names.own()].map(|part| Vec::from_iter(part.iter().map(|named| named.column)));
        // Row numbers and counts may be the numbers of nodes by chance.
        let is_index = |column| {
            evidence.has_names() && name(column).is_empty() || evidence.counts_rows(column) && evidence.width > 2
        };
        let open = || evidence.positions().filter(|&column| !is_index(column) && !is_detail(name(column)));
        let named =
            [&own[..], &resharers, &Vec::from_iter(open().filter(|&column| is_bare_name(name(column))))].concat();
        let columns = if named.is_empty() { open().collect() } else { named };
        let mut known: Vec<usize> =
            columns.iter().copied().filter(|&column| self.knows_any(column, evidence)).collect();
        known.dedup_by(|one, other| evidence.are_same(*one, *other));
        if known.iter().any(|&column| !evidence.kind(column).is_number()) {
            known.retain(|&column| !evidence.kind(column).is_number());
        }
        let has_other_end = !own.is_empty() && !resharers.is_empty() || !names.origins().is_empty();
        match known[..] {
            _ if has_other_end => {}
            [] => return Ok(columns.first().copied().unwrap_or(0)),
            [column] => return Ok(column),
            // An account, and a number after it.
            [0, 1]
                if evidence.width == 2
                    && evidence.kind(1).is_number()
                    && (self.kind.has_amounts() || !evidence.is_unique(1)) =>
            {
                return Ok(0);
            }
            _ => {}
        }
        let question = "more than one column could hold the list's accounts; name it with `account_column`";
        Err(ask(question, &["account_column"], evidence))
    }

    fn knows_any(&self, column: usize, evidence: &Evidence) -> bool {
        evidence.cells(column).any(|cell| self.find(cell).is_some())
    }

    /// For a table of shares that also says from whom each came, or that is a known export.
    pub fn log_columns(&self, evidence: &Evidence) -> Result<Option<LogColumns>, ReadError> {
        if self.kind != ListKind::Shares || evidence.rows.is_empty() {
            return Ok(None);
        }
        let names = Names::of(evidence.names);
        if let Some(column) = names.among(posts::ITEMS).into_iter().find(|&column| evidence.column(column).distinct > 1)
        {
            return Err(ReadError::invalid(format!(
                "{} holds several items; keep the rows of one, or remove that column if all are one rumour",
                evidence.title(column)
            )));
        }
        let request = Request {
            evidence,
            purpose: Purpose::List,
            item: None,
            account: asked("account_column", self.options.account_column.as_deref(), evidence)?,
            time: Choice::of("time_column", self.options.time_column.as_deref(), evidence)?,
            parent: Choice::of("parent_column", self.options.parent_column.as_deref(), evidence)?,
            post: Choice::Open,
            is_usable: &|column| self.knows_any(column, evidence),
        };
        let must_have_parents =
            request.parent.column().is_some() || request.parent == Choice::Open && !names.parents().is_empty();
        match LogColumns::find(&request, self.reading) {
            Ok(log) => Ok(Some(log).filter(|log| log.layout.is_some() || !log.records[0].parents.is_empty())),
            Err(error) if must_have_parents => Err(error),
            Err(_) => Ok(None),
        }
    }

    /// For any other list.
    pub fn whens(&self, evidence: &Evidence, id: usize) -> Result<Vec<When>, ReadError> {
        if self.kind != ListKind::Shares || evidence.rows.is_empty() {
            return Ok(Vec::new());
        }
        // One word above wider rows is a title, and does not say how many columns there are.
        let no_names = Row::default();
        let untitled = (evidence.names.len() == 1).then(|| Evidence::new(&no_names, evidence.rows));
        let evidence = untitled.as_ref().unwrap_or(evidence);
        let choice = Choice::of("time_column", self.options.time_column.as_deref(), evidence)?;
        match When::find(evidence, choice, "time_column", self.reading)? {
            whens if whens.is_empty() && choice == Choice::Open => {
                When::unnamed(evidence, id, "time_column").map(Vec::from_iter)
            }
            whens => {
                if choice == Choice::Open {
                    whens[0].warn_of_others(evidence, "time_column", self.reading);
                }
                Ok(whens)
            }
        }
    }

    pub fn amount_column(&self, evidence: &Evidence, id: usize) -> Result<usize, ReadError> {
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
