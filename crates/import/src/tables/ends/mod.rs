//! Which two columns are an edge's ends, and which way influence runs between them.
//!
//! The user's word comes first, then names that the cells do not contradict, then the cells alone. Where two
//! readings remain, the table is refused with both.

mod by_cells;
mod by_names;
mod pair;
mod refusals;

pub use pair::Ends;

use super::evidence::{Affinity, Column, Evidence};
use super::vocabulary::{Property, Role, plain, property, role};
use crate::error::{ReadError, excerpt, excerpts};
use crate::message::Message;
use crate::options::Format;
use crate::reading::Reading;
use crate::text::kinds::Kind;
use by_cells::by_cells;
use by_names::{by_known_names, by_roles};

/// Pairs are compared among this many columns at most.
const MOST_CANDIDATES: usize = 48;

impl Ends {
    pub fn choose(evidence: &Evidence, reading: &Reading) -> Result<Self, ReadError> {
        let options = reading.options;
        let asked = [
            asked("source", options.source.as_deref(), evidence)?,
            asked("target", options.target.as_deref(), evidence)?,
        ];
        let candidates = candidates(evidence, reading);
        let known = by_known_names(evidence, &candidates, options.is_verbatim());
        if asked != [None, None] {
            let usual = known.map(|ends| ends.columns).or(candidates.first_chunk().copied()).unwrap_or([0, 1]);
            let columns = [asked[0].unwrap_or(usual[0]), asked[1].unwrap_or(usual[1])];
            return match columns[0] == columns[1] {
                true => Err(ReadError::invalid("`source` and `target` are the same column; set both")),
                false => Ok(Self::at(columns)),
            };
        }
        if options.format == Some(Format::Sif) {
            return Ok(Self { between: Some(1), ..Self::at([0, 2]) });
        }
        let named = known.map_or_else(|| by_roles(evidence, &candidates, reading), |ends| Ok(Some(ends)))?;
        let Some(ends) = named else { return by_cells(evidence, &candidates, reading) };
        if options.direction.is_none() && (ends.is_backward || known.is_none()) {
            let [first, second] = ends.columns.map(|column| excerpt(evidence.names.cell(column)));
            let [from, to, other] =
                if ends.is_backward { [&second, &first, "forward"] } else { [&first, &second, "reverse"] };
            reading.warn(
                Message::new(format!(
                    "influence was taken to run from {from} to {to}; `direction={other}` turns it round"
                ))
                .hint_value("direction", other),
            );
        }
        Ok(ends)
    }
}

/// The column that an option gives by name or, failing that, by position from 1.
pub fn asked(option: &str, value: Option<&str>, evidence: &Evidence) -> Result<Option<usize>, ReadError> {
    let Some(value) = value else { return Ok(None) };
    let names = || evidence.names.cells();
    let named = names().position(|name| name == value);
    let named = named.or_else(|| names().position(|name| !name.is_empty() && plain(name) == plain(value)));
    let numbered = || {
        value
            .parse()
            .ok()
            .filter(|position| (1..=evidence.width).contains(position))
            .map(|position: usize| position - 1)
    };
    named.or_else(numbered).map(Some).ok_or_else(|| {
        let known = match evidence.has_names() {
            true => format!("there are {}", excerpts(names())),
            false => format!("the file has no header, so give a position from 1 to {}", evidence.width),
        };
        ReadError::invalid(format!("`{option}`: there is no column {}; {known}", excerpt(value)))
    })
}

/// Twitter's `source` holds the likes of `Twitter for iPhone`, which come in no other column.
fn is_posting_app(evidence: &Evidence, column: usize) -> bool {
    let is_shared = |other| other != column && evidence.affinity(column, other) == Affinity::Shared;
    let Column { filled, distinct, .. } = *evidence.column(column);
    plain(evidence.names.cell(column)) == "source"
        && distinct < filled
        && evidence.cells(column).filter(|cell| cell.contains(' ')).count() * 2 > filled
        && !evidence.positions().any(is_shared)
}

/// The columns that could hold accounts.
fn candidates(evidence: &Evidence, reading: &Reading) -> Vec<usize> {
    let could_hold = |&column: &usize| {
        let name = evidence.names.cell(column);
        let is_weight = matches!(property(name, reading.options), Property::Weight { .. });
        // Long titles and ids like `0704.0001` are accounts if they come at both ends, whatever the column is called.
        let beside = [column.wrapping_sub(1), column + 1];
        let is_shared = || beside.iter().any(|&other| evidence.affinity(column, other) == Affinity::Shared);
        match evidence.kind(column) {
            Kind::Name if is_posting_app(evidence, column) => false,
            Kind::Name => role(name) != Role::Detail || is_shared(),
            Kind::Integer => role(name) != Role::Detail && !is_weight,
            Kind::Text | Kind::Fraction => !is_weight && column < 2 && is_shared(),
            Kind::Empty => evidence.rows.is_empty() || !name.is_empty() && matches!(role(name), Role::Origin { .. }),
            _ => false,
        }
    };
    let mut candidates: Vec<usize> = evidence.positions().filter(could_hold).take(MOST_CANDIDATES).collect();
    // pandas writes its index first, with no name.
    let is_index = match &plain(evidence.names.cell(0))[..] {
        "" | "unnamed0" => evidence.has_names(),
        "id" => {
            evidence.column(0).distinct == evidence.column(0).filled && evidence.affinity(0, 1) != Affinity::Shared
                || evidence.counts_rows(0)
        }
        _ => false,
    };
    if is_index && candidates.len() > 2 && candidates[0] == 0 {
        candidates.remove(0);
    }
    candidates
}
