//! What the child is asked, and how it writes its answer.

use std::error::Error;
use std::fmt::Display;
use std::io;

use serde::{Deserialize, Serialize};

/// The text of a cell whose formula was never calculated. It is spelt like a spreadsheet's own errors.
pub const UNCALCULATED: &str = "#FORMULA!";

/// The same for a cell of a workbook that is too long to pass on.
pub const TOO_LONG: &str = "#LENGTH!";

/// This goes before an error that calamine does not know, such as one in another language.
pub const OTHER_ERROR: &str = "#ERROR:";

#[derive(Clone, Copy, Serialize, Deserialize)]
pub enum Book {
    Xlsx,
    Xls,
    Ods,
}

/// How Parquet lies in a file.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub enum Layout {
    Single,
    /// Several Parquet files, each after its length in eight bytes, lowest first.
    Joined,
}

/// Which records to write.
#[derive(Clone, Serialize, Deserialize)]
pub enum Request {
    /// One for each sheet of a workbook, with its name.
    Sheets(Book),
    /// The rows of a sheet that are not empty, each led by its number.
    Sheet(Book, usize),
    /// One, with the decompressed size.
    ParquetSize(Layout),
    /// The names of the columns, and then the rows. Columns that are not listed are left empty.
    ParquetRows(Layout, Vec<usize>),
}

pub type Output = csv::Writer<io::StdoutLock<'static>>;
pub type Outcome = Result<(), Box<dyn Error>>;

/// A whole sentence about a file that need not be damaged.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Refusal(pub String);

/// Writes a stored float as text. From `exact_below` on it has lost digits, and is written so that it shows.
pub fn whole_or_rounded<T: Copy + Display + Into<f64>>(number: T, exact_below: f64) -> String {
    match number.into() {
        wide if wide.abs() < exact_below => number.to_string(),
        wide => format!("{wide:.5E}").replace('E', "E+"),
    }
}
