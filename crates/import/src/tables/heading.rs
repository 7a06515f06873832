//! Where a table's rows start: what above them is a title, and whether the first row is a header.

use super::evidence::{Evidence, counts_rows};
use super::layouts::Layout;
use super::pairs::named_pairs;
use super::row::Row;
use super::table::Setting;
use super::vocabulary::{Names, Property, is_column_name, is_type_name, plain, posts, property, timing, words};
use crate::error::{count_was, excerpt};
use crate::message::Message;
use crate::options::ReadOptions;
use crate::reading::Reading;
use crate::text::ids::is_integer;
use crate::text::kinds::Kind;
use crate::text::numbers::is_number;

pub const MOST_TITLE_ROWS: usize = 30;

/// Rows are compared cell by cell, which takes the square of this.
pub const COMPARED_CELLS: usize = 64;

pub struct Heading {
    /// Empty if there is no header.
    pub names: Row,
    pub titles: usize,
    /// The position in the sample of the first row of data.
    pub start: usize,
    pub doubt: Option<Doubt>,
}

/// A first row whose cells do not come again in the sample. The rest of the file may still show what it is.
pub enum Doubt {
    /// It may be an edge after all if this many of its cells are accounts.
    Header {
        accounts: usize,
    },
    Edge(Row),
}

impl Heading {
    pub fn find(rows: &[Row], setting: &Setting, reading: &Reading) -> Self {
        if let Some(names) = &setting.names {
            return Self { names: names.clone(), titles: 0, start: 0, doubt: None };
        }
        let options = reading.options;
        let may_have_header = options.header != Some(false);
        let known = rows.iter().take(MOST_TITLE_ROWS).position(|row| may_have_header && is_known_header(row, options));
        // Words that happen to be column names further down do not turn the edges above them into titles.
        let known = known.filter(|&index| {
            let header = &rows[index];
            let below = &rows[index + 1..];
            let stands_apart = |row: &Row| {
                below.len() > 1 && recurring(row, below) + recurring(header, below) == 0 && !row.cells().all(is_number)
            };
            rows[..index].iter().all(|row| row.filled() < header.filled() || is_title(row, below) || stands_apart(row))
        });
        let titles = known.unwrap_or_else(|| count_titles(rows));
        warn_of_titles(&rows[..titles], reading);
        let Some((first, rest)) = rows[titles..].split_first() else {
            return Self { names: Row::default(), titles, start: titles, doubt: None };
        };
        let (has_header, doubt) = match options.header.or(known.map(|_| true)) {
            Some(has_header) => (has_header, None),
            None => judge(first, rest, setting, reading),
        };
        if has_header && known.is_none() && options.header.is_none() && !setting.is_ruled {
            let row = excerpt(&first.shown());
            reading.warn(
                Message::new(format!("the row {row} was taken as a header; `header=false` makes it an edge"))
                    .hint_value("header", "false"),
            );
        }
        let types = rest.iter().take_while(|row| has_header && row.len() > 1 && row.cells().all(is_type_name)).take(2);
        let start = titles + usize::from(has_header) + types.count();
        let widest = rows[start..].iter().map(Row::len).max().unwrap_or(2);
        let names = match has_header {
            // R writes no name above its row numbers.
            true if first.len() + 1 == widest && counts_rows(&rows[start..], 0) => {
                Row::of(first.number, [""].into_iter().chain(first.cells()))
            }
            true => first.clone(),
            false => {
                let is_header =
                    |names: &&Row| may_have_header && names.len() == widest && is_known_header(names, options);
                setting.comment.as_ref().filter(is_header).cloned().unwrap_or_default()
            }
        };
        Self { names, titles, start, doubt }
    }
}

pub fn warn_of_titles(titles: &[Row], reading: &Reading) {
    if let Some(first) = titles.first() {
        let count = count_was(titles.len() as u64, "row");
        let first = excerpt(&first.shown());
        reading.warn(format!("{count} skipped above the data, starting with {first}"));
    }
}

/// Whether a row names the columns of edges or of shares, in known words or in those that the user gave.
pub fn is_known_header(row: &Row, options: &ReadOptions) -> bool {
    let ReadOptions { source, target, item, account, time, parent, .. } = options;
    let asked = [source, target, item, account, time, parent].into_iter().flatten();
    let mut asked = asked.filter(|name| !is_integer(name) && *name != "none").peekable();
    let names = Names::of(row);
    let signs_of_log = [
        !names.among(posts::ITEMS).is_empty() || !names.among(posts::DOUBTFUL_ITEMS).is_empty(),
        !names.own().is_empty(),
        row.cells().take(COMPARED_CELLS).any(|name| timing(name).is_some()),
    ];
    let has_values = || row.cells().any(|cell| Kind::of(cell).is_value());
    asked.peek().is_some() && asked.all(|name| row.cells().any(|cell| plain(cell) == plain(name)))
        || !named_pairs(&names).is_empty()
        || names.among("vertex1 vertex2 vertex3").len() == 2 && names.twins().is_some()
        || signs_of_log.iter().filter(|&&sign| sign).count() > 1 && row.len() > 2 && !has_values()
        || Layout::of(&names).is_some()
}

/// Whether such a row stands near the top.
pub fn has_known_header(rows: &[Row], options: &ReadOptions) -> bool {
    rows.iter().take(MOST_TITLE_ROWS).any(|row| is_known_header(row, options))
}

fn count_titles(rows: &[Row]) -> usize {
    // A row of words just above a header is a title too, so each is judged against the rows well below it.
    let below = |index: usize| &rows[(index + 1).max(rows.len() / 2)..];
    (0..rows.len().min(MOST_TITLE_ROWS)).take_while(|&index| is_title(&rows[index], below(index))).count()
}

fn is_title(row: &Row, below: &[Row]) -> bool {
    let Some(usual) = below.last().map(Row::len).filter(|&usual| usual > 1) else { return false };
    let is_words = row.cells().any(|cell| !cell.is_empty() && !is_number(cell));
    let is_above_numbers = below.iter().all(|row| is_number(row.cell(0)) && is_number(row.cell(1)));
    let is_odd_one_out = below.len() > 1 && below.iter().all(|row| row.len() == usual);
    let heads_row_numbers = row.len() + 1 == usual
        && row.len() > 1
        && below.windows(2).all(|pair| {
            pair[0].cell(0).parse::<u32>().is_ok_and(|number| pair[1].cell(0).parse() == Ok(u64::from(number) + 1))
        })
        && below.len() > 2;
    is_words
        && !heads_row_numbers
        && ((row.filled() == 1 || row.cell(0).ends_with(':')) && is_odd_one_out && recurring(row, below) == 0
            || is_above_numbers && row.len() != usual && !is_number(row.cell(0)) && row.written != below[0].written)
}

/// How many of a row's cells come again below. Files that were joined end to end repeat their header, so rows that
/// are just the same do not count.
fn recurring(row: &Row, below: &[Row]) -> usize {
    let others = || below.iter().filter(|other| !other.has_cells_of(row));
    let recurs = |cell: &&str| {
        !cell.is_empty() && others().any(|other| other.cells().take(COMPARED_CELLS).any(|other| other == *cell))
    };
    row.cells().take(COMPARED_CELLS).filter(recurs).count()
}

/// Whether a first row with no known names is a header all the same.
fn judge(first: &Row, rest: &[Row], setting: &Setting, reading: &Reading) -> (bool, Option<Doubt>) {
    if rest.is_empty() {
        return (false, None);
    }
    let rest: Vec<Row> = rest.iter().filter(|row| !row.has_cells_of(first)).cloned().collect();
    let no_names = Row::default();
    let evidence = Evidence::new(&no_names, &rest);
    let is_word = |cell: &str| Kind::of(cell) == Kind::Name && cell.contains(char::is_alphabetic);
    let are_above_numbers =
        rest.len() > 1 && (0..2).all(|column| is_word(first.cell(column)) && evidence.kind(column).is_number());
    let heads_values = |column: usize| {
        let is_weight = matches!(property(first.cell(column), reading.options), Property::Weight { .. });
        let below = evidence.column(column);
        is_word(first.cell(column))
            && below.kind.is_value()
            && below.is_pure
            && (below.filled > 2
                || is_weight
                || column < 2 && (is_column_name(first.cell(column)) || are_above_numbers))
    };
    let named = || first.cells().filter(|cell| !cell.is_empty());
    let is_all_known = named().all(is_column_name);
    let has_corner = first.cell(0).is_empty() && first.len() > 2 && evidence.is_unique(0);
    let words_again = recurring(&Row::of(0, named().filter(|cell| !is_number(cell))), &rest);
    let has_values = named().any(|cell| Kind::of(cell).is_value());
    if (has_corner || evidence.positions().any(heads_values)) && (words_again == 0 || is_all_known && words_again < 2) {
        return (true, None);
    }
    // pandas numbers columns that have no names.
    let is_numbering = (0..).zip(first.cells()).all(|(number, cell): (u32, _)| cell.parse() == Ok(number))
        && rest.len() > 2
        && (0..2).all(|column| evidence.cells(column).all(|cell| cell.len() > 3 || !is_number(cell)));
    if first.filled() < 2 || words_again > 0 || has_values && !is_numbering {
        return (false, None);
    }
    // In a file of `user1`, `user2` and `user3`, the first row is an edge.
    let has_siblings = |cell: &str| {
        let stem = words(cell).into_iter().next();
        rest.iter().flat_map(|row| row.cells().take(3)).any(|other| words(other).into_iter().next() == stem)
    };
    let is_apart = !named().take(3).any(has_siblings);
    let known = named().filter(|cell| is_column_name(cell)).count();
    if is_apart && known * 2 >= first.filled() && (is_all_known || rest.len() > 2) {
        return (true, Some(Doubt::Header { accounts: if is_all_known { 2 } else { 1 } }));
    }
    let are_twins = is_apart && rest.len() > 2 && are_twins(first.cell(0), first.cell(1));
    let looks_different = rest.len() > 3 && (0..2).all(|column| stands_out(first.cell(column), evidence.cells(column)));
    if is_numbering || setting.is_ruled || are_twins || looks_different {
        return (true, Some(Doubt::Header { accounts: 1 }));
    }
    (false, named().all(is_word).then(|| Doubt::Edge(first.clone())))
}

/// Such as `V1` and `V2`, `kişi_a` and `kişi_b`, or `u` and `v`.
fn are_twins(first: &str, second: &str) -> bool {
    let first = plain(first);
    let second = plain(second);
    let endings = [("0", "1"), ("1", "2"), ("a", "b"), ("x", "y"), ("u", "v"), ("i", "j"), ("s", "t")];
    endings.into_iter().any(|(a, b)| {
        first
            .strip_suffix(a)
            .is_some_and(|stem| second.strip_suffix(b) == Some(stem) && (!stem.is_empty() || a > "9" && a != "a"))
    })
}

/// Whether a cell has a trait that none of the others has, or lacks one that all have.
fn stands_out<'a>(cell: &str, others: impl Iterator<Item = &'a str>) -> bool {
    let traits = |text: &str| {
        let tests = [
            text.contains(char::is_uppercase),
            !text.is_ascii(),
            // The scripts of East Asia and others have no case.
            text.contains(|letter: char| letter.is_alphabetic() && !letter.is_lowercase() && !letter.is_uppercase()),
            text.contains([' ', '_']),
            text.chars().count() < 3,
            text.contains(char::is_numeric),
            text.contains(['@', '.', ':', '/']),
        ];
        tests.into_iter().fold(0u8, |traits, has| traits << 1 | u8::from(has))
    };
    // Only accounts have the last two, so having them is no sign of a header.
    const OF_HEADERS: u8 = 0b111_1100;
    let (of_any, of_all) = others.map(traits).fold((0, u8::MAX), |(any, all), traits| (any | traits, all & traits));
    of_all != u8::MAX && (traits(cell) & !of_any & OF_HEADERS != 0 || of_all & !traits(cell) != 0)
}
