pub mod engine;
pub mod formats;
pub mod graph;
pub mod limits;
