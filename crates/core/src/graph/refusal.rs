//! How large a graph may be, and why one cannot be built.

#[derive(Clone, Copy, Debug)]
pub struct GraphLimits {
    pub nodes: usize,
    pub arcs: usize,
    pub label_bytes: usize,
    /// For all labels together.
    pub total_label_bytes: usize,
}

impl GraphLimits {
    /// As much as a graph can hold.
    pub const LARGEST: Self =
        Self { nodes: 2_000_000_000, arcs: 2_000_000_000, label_bytes: usize::MAX, total_label_bytes: usize::MAX };
}

/// Why some rows make no graph. A `place` is that of the first row at fault.
#[derive(Debug, PartialEq, thiserror::Error)]
pub enum BuildError {
    #[error("there are too many nodes")]
    TooManyNodes,
    #[error("there are too many arcs")]
    TooManyArcs,
    #[error("a label is too long")]
    LabelTooLong,
    #[error("the labels are too large together")]
    LabelsTooLarge,
    #[error("a label is empty")]
    EmptyLabel,
    #[error("the probabilities are to come from weights, and no row has one")]
    NoWeights,
    #[error("row {place} has no probability")]
    MissingWeight { place: u64 },
    #[error("row {place} has the probability {weight}, which is not from 0 to 1")]
    NotAProbability { place: u64, weight: f64 },
    #[error("row {place} has the weight {weight}, which is negative, too large or not a number")]
    NotAWeight { place: u64, weight: f64 },
}
