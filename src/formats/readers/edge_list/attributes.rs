//! The Python dict that networkx writes after an edge, such as `{'weight': 0.5, 'note': 'a, b'}`.

use crate::formats::error::ReadError;
use crate::formats::readers::sink::Sink;
use crate::formats::tables::columns::{note_weight, weight_rank};
use crate::formats::text::values;

pub fn weight(dict: &str, sink: &mut Sink) -> Result<Option<f64>, ReadError> {
    let ranked = entries(dict).filter_map(|(key, value)| Some((weight_rank(key, sink.options)?, key, value)));
    let Some((_, key, value)) = ranked.min_by_key(|entry| entry.0) else { return Ok(None) };
    if sink.read_as.weight.is_none() {
        note_weight(key, sink);
    }
    // NumPy writes its numbers as `np.float64(0.5)`.
    let number = value.strip_suffix(')').and_then(|call| call.split_once('(')).map_or(value, |call| call.1);
    values::weight(number.trim_matches(['\'', '"']), false)
}

/// The keys and values at the top level.
fn entries(dict: &str) -> impl Iterator<Item = (&str, &str)> {
    let (mut depth, mut quote, mut is_escaped) = (0usize, None, false);
    let is_top_comma = move |letter: char| {
        match (quote, letter) {
            _ if std::mem::take(&mut is_escaped) => {}
            (Some(_), '\\') => is_escaped = true,
            (Some(open), _) => quote = Some(open).filter(|&open| open != letter),
            (None, '\'' | '"') => quote = Some(letter),
            (None, '(' | '[' | '{') => depth += 1,
            (None, ')' | ']' | '}') => depth = depth.saturating_sub(1),
            (None, ',') => return depth == 0,
            _ => {}
        }
        false
    };
    let pairs = dict[1..dict.len() - 1].split(is_top_comma).filter_map(|entry| entry.split_once(':'));
    pairs.map(|(key, value)| (key.trim().trim_matches(['\'', '"']), value.trim()))
}
