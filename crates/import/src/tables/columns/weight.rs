//! Which column holds the weights, if any does.

use crate::message::Message;
use crate::reading::Reading;
use crate::tables::evidence::{Evidence, LEAST_TIMESTAMP};
use crate::tables::vocabulary::{self, Property, is_probability_word};
use crate::text::kinds::Kind;
use crate::text::numbers::{Notation, is_number};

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

/// With no header, it is the number after the ends.
pub fn unnamed_weight(evidence: &Evidence, ends: [usize; 2], reading: &Reading) -> Option<usize> {
    let next = Some(ends[0].max(ends[1]) + 1).filter(|&next| evidence.cells(next).next().is_some())?;
    let position = next + 1;
    let Some(what) = not_a_weight(evidence, next) else {
        if evidence.width > next + 1 && not_a_weight(evidence, next + 1).is_none() {
            reading.warn(format!(
                "the numbers after column {position} were not used; check that the file has no decimal commas between \
                 commas"
            ));
        }
        return Some(next);
    };
    let warning = format!("column {position} holds {what}, so it was not used; `weight={position}` uses it");
    reading.warn(Message::new(warning).hint_value("weight", position));
    None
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
