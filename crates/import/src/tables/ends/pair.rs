//! The two columns that are an edge's ends.

#[derive(Clone, Copy)]
pub struct Ends {
    pub columns: [usize; 2],
    /// The names say that the first listens to the second.
    pub is_backward: bool,
    /// The column between them that says how they are related.
    pub between: Option<usize>,
}

impl Ends {
    pub(super) fn at(columns: [usize; 2]) -> Self {
        Self { columns, is_backward: false, between: None }
    }
}
