//! Tables: rows of cells from any source, and what a sample of them shows.
//!
//! `sources` gives a [`table::Table`], and [`shape::Shape::of`] decides what it is. On the way `heading` finds its
//! header, `ends` the two columns of accounts, `when` that of times, and `columns` what the others do. `log` does
//! that for a table of shares. All of them weigh what `evidence` finds in the cells against what `vocabulary` and `pairs` make of the names.

pub mod columns;
pub mod ends;
pub mod evidence;
pub mod heading;
pub mod log;
pub mod matrix;
mod neighbours;
pub mod pairs;
mod preamble;
pub mod row;
pub mod shape;
pub mod sources;
pub mod table;
pub mod vocabulary;
pub mod when;
