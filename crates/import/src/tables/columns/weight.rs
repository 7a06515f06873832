//! Which column holds the weights, if any does.

use crate::error::ReadError;
use crate::message::Message;
use crate::reading::Reading;
use crate::tables::evidence::{Evidence, LEAST_TIMESTAMP};
use crate::tables::row::Row;
use crate::tables::table::Setting;
use crate::tables::vocabulary::{self, Property, is_probability_word};
use crate::text::kinds::Kind;
use crate::text::numbers::{Notation, is_number};

pub const SPACED_NAMES: &str = "if names hold spaces, put quotes round them or use commas or tabs";

pub struct Weight {
    pub column: usize,
    pub notation: Notation,
    pub is_probability: bool,
}

pub fn named_weight(evidence: &Evidence, properties: &[(usize, Property)], reading: &Reading) -> Option<usize> {
    let rank = |&(column, property): &(usize, Property)| match property {
        Property::Weight { rank, is_probability } => Some((rank, column, is_probability)),
        _ => None,
    };
    let best = properties.iter().filter_map(rank).min();
    let could_weigh = |&&(column, property): &&(usize, Property)| {
        let name = evidence.names.cell(column);
        let sounds_better = vocabulary::words(name).iter().any(|word| is_probability_word(word));
        best.is_none_or(|(_, used, is_probability)| sounds_better && !is_probability && used != column)
            && matches!(property, Property::Other | Property::Weight { .. })
            && !name.is_empty()
            && evidence.kind(column).is_number()
            && not_a_weight(evidence, column).is_none()
    };
    if let Some(&(column, _)) = properties.iter().find(could_weigh) {
        reading.warn(format!("{} was not used; if it holds weights, name it with `weight`", evidence.title(column)));
    }
    best.map(|found| found.1)
}

pub fn unnamed_weight(
    evidence: &Evidence,
    ends: [usize; 2],
    mutual: Option<usize>,
    setting: &Setting,
    reading: &Reading,
) -> Result<Option<usize>, ReadError> {
    let first = ends[0].min(ends[1]);
    let last = ends[0].max(ends[1]);
    let next = last + 1 + usize::from(mutual == Some(last + 1));
    if next >= evidence.width {
        let is_between =
            |column| first < column && evidence.kind(column).is_number() && not_a_weight(evidence, column).is_none();
        let is_before = |column| evidence.kind(column) == Kind::Fraction && not_a_weight(evidence, column).is_none();
        let is_weight = |&column: &usize| !ends.contains(&column) && (is_between(column) || is_before(column));
        return Ok((0..last).find(is_weight).filter(|_| reading.options.source.is_none()));
    }
    let Some(what) = not_a_weight(evidence, next) else {
        if evidence.width > next + 1 && not_a_weight(evidence, next + 1).is_none() {
            reading.warn(format!(
                "the numbers after column {} were not used; check that the file has its line breaks (`curl -d` \
                 drops them, `--data-binary` does not) and no decimal commas between commas",
                next + 1
            ));
        }
        return Ok(Some(next));
    };
    let is_text = |row: &&Row| {
        matches!(Kind::of(row.cell(next)), Kind::Name | Kind::Text) && vocabulary::relation(row.cell(next)).is_none()
    };
    if let Some(row) =
        evidence.rows.iter().find(is_text).filter(|_| setting.is_spaced && reading.options.target.is_none())
    {
        let message = format!(
            "cell {} is not a weight; {SPACED_NAMES}; if each line is an account and its neighbours, set \
             `format=adjacency_list`; and otherwise set `weight=none`",
            next + 1
        );
        return Err(row.locate(ReadError::invalid(message), reading));
    }
    reading.warn(
        Message::new(format!("column {0} holds {what}, so it was not used; `weight={0}` uses it", next + 1))
            .hint_value("weight", 0),
    );
    Ok(None)
}

/// What a column holds, if it is clearly not weights.
fn not_a_weight(evidence: &Evidence, column: usize) -> Option<&'static str> {
    let cells = || evidence.cells(column);
    if evidence.kind(column) == Kind::Time {
        Some("dates")
    } else if !cells().any(|cell| is_number(cell) || cell.parse::<f64>().is_ok() || cell.starts_with(['=', '#'])) {
        Some("text")
    } else if cells().all(|cell| cell.parse().is_ok_and(|number: f64| number.is_finite() && number >= LEAST_TIMESTAMP))
    {
        Some("timestamps or ids")
    } else {
        evidence.counts_rows(column).then_some("row numbers")
    }
}
