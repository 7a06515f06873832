//! Dates and times as platforms, programs and spreadsheets write them.
//!
//! One cell may not say which of its numbers is the day, so reading has two stages. [`Written`] keeps every reading of
//! a cell, and a [`Column`] of them settles on one.

mod cells;
mod column;
mod spelling;
mod words;
mod written;
mod zones;

pub use cells::{is_time, plain_time, split_beside_time, unix_time};
pub use column::{Column, read_time};
pub use written::{Fault, Written};
pub use zones::Zone;
