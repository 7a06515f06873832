//! What speaks against taking two columns for an edge's ends, and how to ask for them instead.

use std::collections::BTreeSet;
use std::fmt::Display;

use crate::error::ReadError;
use crate::tables::evidence::{Evidence, LEAST_TIMESTAMP};
use crate::tables::pairs::Pair;
use crate::tables::question::ask;
use crate::tables::row::Row;
use crate::tables::vocabulary::{Names, is_bare_name, is_detail, posts, speaks_of_direction};
use crate::text::kinds::Kind;
use crate::text::times::Written;

/// Fewer rows than this may have no account in common by chance.
pub const ENOUGH_ROWS: usize = 20;

/// What speaks against two columns that no known name calls an edge's ends.
pub fn doubt(columns: [usize; 2], evidence: &Evidence) -> Option<String> {
    let is_apart = !evidence.overlap(columns[0], columns[1]);
    let name = |column| evidence.names.cell(column);
    let holds_values = |&column: &usize| match evidence.kind(column) {
        Kind::Time | Kind::Flag => true,
        // The titles of papers, and ids such as `0704.0001`, come at both ends.
        Kind::Text | Kind::Fraction => is_apart,
        _ => false,
    };
    if let Some(column) = columns.into_iter().find(|&column| is_detail(name(column))) {
        Some(format!("{} does not seem to hold accounts", evidence.title(column)))
    } else if let Some(column) = columns.into_iter().find(holds_values) {
        Some(evidence.holding(column))
    } else if evidence.are_unlike(columns[0], columns[1]) || is_apart && has_post_ids(columns, evidence) {
        Some(unlike(columns, evidence))
    } else if is_apart && columns.into_iter().any(|column| is_bare_name(name(column))) {
        Some("both columns seem to name the same account, as in a table of nodes".into())
    } else if columns.into_iter().any(|column| speaks_of_direction(name(column))) {
        Some("the names of the columns do not make it clear who influences whom".into())
    } else {
        doubt_from_third(columns, is_apart, evidence)
    }
}

/// Whether the column of who was heard, such as `parent_id`, seems to point to other rows' own ids.
pub fn may_hold_posts(Pair { influencer, listener, is_hearing }: Pair, names: &Names, evidence: &Evidence) -> bool {
    let points_to_posts = || names.among(posts::POSTS).into_iter().any(|post| evidence.overlap(post, influencer));
    is_hearing
        && (names.parent_post() == Some(influencer) || points_to_posts() && !evidence.overlap(influencer, listener))
}

/// The ids of posts are longer than most accounts', and all of one length.
fn has_post_ids(mut columns: [usize; 2], evidence: &Evidence) -> bool {
    let length = |column| evidence.column(column).usual_length;
    columns.sort_by_key(|&column| length(column));
    let [shorter, longer] = columns;
    evidence.kind(longer) == Kind::Integer
        && length(longer) > length(shorter) + 4
        && evidence.column(longer).distinct > 2
        && evidence.cells(longer).all(|cell| cell.len() == length(longer))
}

/// What the column after the two has against them. They are apart if no account comes in both.
fn doubt_from_third([first, second]: [usize; 2], is_apart: bool, evidence: &Evidence) -> Option<String> {
    let third = second + 1;
    let cells = || evidence.cells(third);
    cells().next()?;
    let are_large = cells().all(|cell| cell.parse().is_ok_and(|number: f64| number >= LEAST_TIMESTAMP));
    let are_times = cells().all(|cell| cell.len() <= 16 && Written::parse(cell).is_ok());
    let is_shared = evidence.overlap(first, third) || evidence.overlap(second, third);
    let may_be_ids = are_large && !are_times || is_apart && is_shared && evidence.column(third).usual_length > 2;
    // A post, an account and a time.
    let may_be_log = evidence.kind(third) == Kind::Time || are_large && evidence.rows.len() >= ENOUGH_ROWS;
    if may_be_ids || is_apart && may_be_log {
        Some("any two of the three columns may hold accounts".into())
    } else if evidence.counts_rows(first) && evidence.kind(third) == Kind::Integer {
        Some("the first column may be just the numbers of the rows".into())
    } else {
        may_list_neighbours(evidence.rows).then(|| format!("the third cell may be a weight. {NEIGHBOURS}"))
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
