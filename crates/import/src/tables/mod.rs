//! Tables: rows of cells from any source, and what a sample of them shows.
//!
//! `sources` gives a [`table::Table`], and [`shape::Shape::of`] decides what it is. On the way `heading` finds its
//! header, `ends` the two columns of accounts, `when` that of times, and `columns` what the others do. `log` does that
//! for a table of shares. Columns are chosen by the options, by `layouts` or by `vocabulary`. Where those do not settle
//! it, or `evidence` from the cells speaks against it, the user gets a `question`.

pub mod columns;
pub mod ends;
pub mod evidence;
pub mod heading;
pub mod layouts;
pub mod log;
pub mod matrix;
mod neighbours;
pub mod pairs;
mod preamble;
pub mod question;
pub mod row;
pub mod shape;
pub mod sources;
pub mod table;
pub mod vocabulary;
pub mod when;
