//! What speaks against taking two columns for an edge's ends, and how to ask for them instead.

use std::collections::BTreeSet;
use std::fmt::Display;

use crate::error::ReadError;
use crate::tables::evidence::{Evidence, LEAST_TIMESTAMP};
use crate::tables::question::ask;
use crate::tables::row::Row;
use crate::tables::vocabulary::{is_bare_name, is_detail, speaks_of_direction};
use crate::text::kinds::Kind;
use crate::text::times::Written;

/// Fewer rows than this may have no account in common by chance.
pub const ENOUGH_ROWS: usize = 20;

/// What speaks against two columns that no known name calls an edge's ends.
pub fn doubt([first, second]: [usize; 2], evidence: &Evidence) -> Option<String> {
    let name = |column| evidence.names.cell(column);
    let is_apart = !evidence.overlap(first, second);
    let is_long = evidence.rows.len() >= ENOUGH_ROWS;
    let is_other = |&column: &usize| matches!(evidence.kind(column), Kind::Text | Kind::Fraction) && is_apart;
    let [one, other] = [first, second].map(|column| evidence.column(column));
    let longer = if one.usual_length > other.usual_length { first } else { second };
    // The ids of posts are long, and all of one length.
    let has_post_ids = evidence.kind(longer) == Kind::Integer
        && one.usual_length.abs_diff(other.usual_length) > 4
        && evidence.column(longer).distinct > 2
        && evidence.cells(longer).all(|cell| cell.len() == evidence.column(longer).usual_length);
    let after = || evidence.cells(second + 1);
    let is_large = |cell: &str| cell.parse().is_ok_and(|number: f64| number >= LEAST_TIMESTAMP);
    let is_unix = |cell: &str| Written::parse(cell).is_ok() && cell.len() <= 16;
    let has_large_numbers = after().next().is_some() && after().all(is_large);
    let third_holds_ids = || {
        evidence.column(second + 1).usual_length > 2
            && [first, second].into_iter().any(|end| evidence.overlap(end, second + 1))
    };
    let is_one_account = |column: usize| is_bare_name(name(column)) && is_apart;
    if let Some(column) = [first, second].into_iter().find(|&column| is_detail(name(column))) {
        Some(format!("{} does not seem to hold accounts", evidence.title(column)))
    } else if let Some(column) = [first, second].into_iter().find(is_other) {
        Some(format!("{} holds {}", evidence.title(column), evidence.kind(column).plural()))
    } else if [first, second].into_iter().any(|column| matches!(evidence.kind(column), Kind::Time | Kind::Flag)) {
        None
    } else if evidence.are_unlike(first, second) || is_apart && has_post_ids {
        Some(unlike([first, second], evidence))
    } else if is_one_account(first) || is_one_account(second) {
        Some("both columns seem to name the same account, as in a table of nodes".into())
    } else if speaks_of_direction(name(first)) || speaks_of_direction(name(second)) {
        Some("the names of the columns do not make it clear who influences whom".into())
    } else if has_large_numbers && (is_apart && is_long || !after().all(is_unix))
        || is_apart && (third_holds_ids() || evidence.kind(second + 1) == Kind::Time)
    {
        Some("any two of the three columns may hold accounts".into())
    } else if evidence.width > second + 1 && evidence.counts_rows(first) && evidence.kind(second + 1) == Kind::Integer {
        Some("the first column may be just the numbers of the rows".into())
    } else if may_list_neighbours(evidence.rows) {
        Some(format!("the third cell may be a weight. {NEIGHBOURS}"))
    } else {
        None
    }
}

const NEIGHBOURS: &str = "If each row is an account and its neighbours, set `format=adjacency_list`";

/// Whether the rows differ in length, and no two start alike.
fn may_list_neighbours(rows: &[Row]) -> bool {
    let heads: BTreeSet<&str> = rows.iter().map(|row| row.cell(0)).collect();
    let thirds = || rows.iter().map(|row| row.cell(2)).filter(|cell| !cell.is_empty());
    rows.len() > 2
        && heads.len() == rows.len()
        && rows.iter().any(|row| row.written < 3)
        && thirds().next().is_some()
        && thirds().all(|cell| matches!(Kind::of(cell), Kind::Name | Kind::Integer))
}

/// For a table with more than two columns and no known names.
pub fn ask_about_width(evidence: &Evidence) -> ReadError {
    let problem = "the table has no header, and more than two columns unless a name lacks its quotes";
    let middle = evidence.column(1);
    let is_ragged = evidence.rows.iter().any(|row| row.written != evidence.rows[0].written);
    let (remark, format) = match () {
        _ if evidence.has_names() => return ask_for_ends("no two columns have the names of an edge's ends", evidence),
        _ if middle.kind == Kind::Name
            && !evidence.overlap(0, 1)
            && evidence.overlap(0, 2)
            && (is_ragged || evidence.width == 3) =>
        {
            ("If the middle one is a relation, as in SIF, set `format=sif`", "sif")
        }
        _ if is_ragged => (NEIGHBOURS, "adjacency_list"),
        _ if evidence.rows.len() == evidence.width => {
            ("If it is a matrix, set `format=adjacency_matrix`", "adjacency_matrix")
        }
        _ => return ask_for_ends(problem, evidence),
    };
    ask_for_ends(format_args!("{problem}. {remark}"), evidence).hint_value("format", format)
}

pub fn unlike(columns: [usize; 2], evidence: &Evidence) -> String {
    let [first, second] = columns.map(|column| evidence.title(column));
    format!("{first} and {second} hold different kinds of id, and none comes in both")
}

pub fn ask_for_ends(problem: impl Display, evidence: &Evidence) -> ReadError {
    let advice = "Name the column of who influences with `source`, and that of who listens with `target`; or in a log \
                  of shares, set `item`, `account`, `time` and `parent`";
    ask(format_args!("{problem}. {advice}"), &["source", "target"], evidence)
}
