//! Where tables come from: text in its many dialects, workbooks and Parquet.

mod cells;
mod comments;
pub mod delimited;
pub mod dialect;
pub mod parquet;
mod quotes;
pub mod workbook;

pub use cells::{Separator, Splitter};
