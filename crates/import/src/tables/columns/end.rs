//! How the accounts in one column are written.

use std::collections::BTreeSet;

use crate::reading::Reading;
use crate::tables::evidence::{Evidence, LIST_MARKS};
use crate::tables::vocabulary::Names;
use crate::text::ids::{bracketed_list, is_placeholder};
use crate::text::kinds::Kind;
use crate::text::numbers::is_number;

pub struct End {
    pub column: usize,
    pub kind: Kind,
    /// What stands between several accounts in a cell.
    pub mark: Option<char>,
    /// Cells are lists such as `['a', 'b']`.
    pub has_brackets: bool,
    /// `None`, `NA` and the like cannot be accounts here.
    pub has_gaps: bool,
}

impl End {
    pub fn of(column: usize, other: usize, evidence: &Evidence, reading: &Reading) -> Self {
        let kind = evidence.kind(column);
        let is_checked = !reading.options.is_verbatim();
        let is_list = |cell: &str| {
            !is_placeholder(cell)
                && bracketed_list(cell)
                    .is_some_and(|items| items.len() != 1 || cell.contains(['\'', '"']) || is_number(items[0]))
        };
        let has_brackets = is_checked && evidence.cells(column).any(is_list);
        let is_origin = Names::of(evidence.names).origins().contains(&column);
        let shown = || {
            LIST_MARKS
                .into_iter()
                .find(|&mark| is_checked && !has_brackets && parts_accounts(mark, column, other, evidence))
        };
        let is_numbered =
            kind == Kind::Integer && evidence.column(column).is_pure && evidence.column(column).filled > 2;
        Self {
            column,
            kind,
            mark: reading.options.split.or_else(shown),
            has_brackets,
            has_gaps: is_checked && (is_origin || is_numbered),
        }
    }
}

/// Whether a mark stands between accounts, and is not part of a name such as `Harbour News | Weather`.
fn parts_accounts(mark: char, column: usize, other: usize, evidence: &Evidence) -> bool {
    let (lists, singles): (BTreeSet<&str>, BTreeSet<&str>) =
        evidence.cells(column).partition(|cell| cell.contains(mark));
    let parts: Vec<&str> =
        lists.iter().flat_map(|cell| cell.split(mark)).map(str::trim).filter(|part| !part.is_empty()).collect();
    if parts.is_empty() || evidence.cells(other).any(|cell| cell.contains(mark)) {
        return false;
    }
    let alone: BTreeSet<&str> =
        singles.iter().copied().chain(evidence.cells(other)).map(|cell| cell.trim_start_matches('@')).collect();
    let known = parts.iter().filter(|part| alone.contains(part.trim_start_matches('@'))).count();
    let are_handles = parts.iter().all(|part| !part.contains(' '));
    match mark {
        ' ' => parts.iter().all(|part| part.starts_with('@')) || lists.len() > 1 && known * 4 >= parts.len() * 3,
        _ if known == parts.len() || lists.len() > 1 && known * 2 >= parts.len() => true,
        // In a sample of a large graph few accounts come twice, but lists still differ in length.
        _ => lists.len() > 2 && !singles.is_empty() && are_handles && !lists.iter().any(|cell| is_number(cell)),
    }
}
