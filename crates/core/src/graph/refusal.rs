//! How large a graph may be, and why one cannot be built.

#[derive(Clone, Copy, Debug)]
pub struct GraphLimits {
    pub nodes: usize,
    pub arcs: usize,
    pub label_bytes: usize,
    /// For all labels together.
    pub total_label_bytes: usize,
}

#[derive(Debug, PartialEq)]
pub enum BuildError {
    TooManyNodes,
    TooManyArcs,
    LabelTooLong,
    LabelsTooLarge,
    EmptyLabel,
    /// A rule needs weights, and there are none.
    NoWeights,
    MissingWeight {
        place: u64,
    },
    NotAProbability {
        place: u64,
        weight: f64,
    },
    /// Negative, too large or not a number.
    NotAWeight {
        place: u64,
        weight: f64,
    },
}
