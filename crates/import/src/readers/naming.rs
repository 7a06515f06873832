//! From the ids in a file to nodes, for graphs and share logs alike. It words the builder's errors.

use std::borrow::Cow;

use counterseed_core::graph::{BuildError, GraphLimits, Interner, Node};

use crate::error::{ReadError, excerpt};
use crate::limits::{Exceeded, ReadLimits};
use crate::message::Message;
use crate::options::ReadOptions;
use crate::reading::Reading;
use crate::text::ids::{FloatId, float_id, numeral};

pub fn graph_limits(limits: &ReadLimits) -> GraphLimits {
    GraphLimits {
        nodes: limits.max_nodes as usize,
        arcs: limits.max_arcs as usize,
        label_bytes: limits.max_label_bytes as usize,
        total_label_bytes: limits.max_total_label_bytes as usize,
    }
}

/// The node with exactly this id.
#[inline]
pub fn intern(names: &mut Interner, id: &str) -> Result<Node, BuildError> {
    match numeral(id.as_bytes()) {
        Some((number, length)) if length == id.len() => names.numbered_node(number),
        _ => names.node(id),
    }
}

/// The id in a cell that a spreadsheet or a float column may have changed. The first such is kept as an `example`.
pub fn whole_id<'a>(
    cell: &'a str,
    options: &ReadOptions,
    example: &mut Option<String>,
) -> Result<Cow<'a, str>, ReadError> {
    match float_id(cell).filter(|_| !options.is_verbatim()) {
        None => Ok(Cow::Borrowed(cell)),
        Some(FloatId::Whole(digits)) => {
            example.get_or_insert_with(|| format!("{} as `{digits}`", excerpt(cell)));
            Ok(Cow::Owned(digits))
        }
        Some(FloatId::Rounded) => Err(ReadError::invalid(format!(
            "the id {} has been rounded by a spreadsheet or a float column, so different accounts may look the \
             same; export the ids as text, or set `ids=verbatim` to take them as they are",
            excerpt(cell)
        ))
        .hint_value("ids", "verbatim")),
    }
}

pub fn warn_of_float_id(example: &str, reading: &Reading) {
    reading.warn(
        Message::new(format!(
            "ids written as floats were read as whole numbers, such as {example}; `ids=verbatim` keeps them apart"
        ))
        .hint_value("ids", "verbatim"),
    );
}

pub fn word(error: BuildError, reading: &Reading) -> ReadError {
    let limits = reading.limits;
    let over = |what, limit: u64, flag| ReadError::TooLarge(Exceeded::new(what, limit, flag));
    let at = |place: u64, message: String| ReadError::invalid(message).at(reading.place(place), "");
    match error {
        BuildError::TooManyNodes => over("the number of nodes", limits.max_nodes as u64, "--max-nodes"),
        BuildError::TooManyArcs => over("the number of arcs", limits.max_arcs as u64, "--max-arcs"),
        BuildError::LabelTooLong => over("a label's length in bytes", limits.max_label_bytes, "--max-label-bytes"),
        BuildError::LabelsTooLarge => {
            over("the labels' size in bytes", limits.max_total_label_bytes, "--max-total-label-bytes")
        }
        BuildError::EmptyLabel => ReadError::invalid("a node's id is empty; every edge needs a source and a target"),
        BuildError::NoWeights => ReadError::invalid(
            "`probability=column` needs a column of probabilities and none was found; name it with `weight`, or set \
             another `probability`",
        )
        .hint_value("probability", "column"),
        BuildError::MissingWeight { place } => {
            at(place, "this edge has no probability although others do; add one, or set another `probability`".into())
        }
        BuildError::NotAProbability { place, weight } if !weight.is_finite() => {
            at(place, format!("{weight} is no probability; give one from 0 to 1, or set another `probability`"))
        }
        BuildError::NotAProbability { place, weight } => at(
            place,
            format!(
                "the probability {weight} is outside [0, 1]; if the column holds weights, set \
                 `probability=weight_share`"
            ),
        )
        .hint_value("probability", "weight_share"),
        BuildError::NotAWeight { place, weight } => at(
            place,
            format!(
                "the weight {weight} is negative or not a usable number; to ignore weights, set \
                 `probability=weighted_cascade`"
            ),
        )
        .hint_value("probability", "weighted_cascade"),
    }
}
