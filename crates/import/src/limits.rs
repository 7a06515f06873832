//! How much a file may hold, so that none can exhaust the process.

use std::fmt::{self, Display};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ReadLimits {
    pub max_decompressed_bytes: u64,
    /// How many times its own size a file may decompress to, beyond the first 256 MiB.
    pub max_compression_ratio: u64,
    /// Of one line, record or XML tag.
    pub max_line_bytes: u64,
    pub max_label_bytes: u64,
    pub max_total_label_bytes: u64,
    pub max_nodes: i64,
    /// Of a graph's arcs, and of the rows in its file.
    pub max_arcs: i64,
    /// Of the ids in a list of accounts.
    pub max_list_bytes: u64,
}

impl Default for ReadLimits {
    fn default() -> Self {
        Self {
            max_decompressed_bytes: 16 << 30,
            max_compression_ratio: 100,
            max_line_bytes: 4 << 20,
            max_label_bytes: 2 << 10,
            max_total_label_bytes: 2 << 30,
            max_nodes: 30_000_000,
            max_arcs: 250_000_000,
            max_list_bytes: 16 << 20,
        }
    }
}

impl ReadLimits {
    /// `what` is longer than a line may be, and is named like "a row".
    pub(crate) fn too_long(&self, what: &str) -> Exceeded {
        Exceeded::new(format!("the length in bytes of {what}"), self.max_line_bytes, "--max-line-bytes")
    }
}

/// A limit that was passed.
#[derive(Clone, Debug)]
pub struct Exceeded {
    what: String,
    limit: String,
    flag: &'static str,
}

impl Exceeded {
    pub fn new(what: impl Into<String>, limit: impl Display, flag: &'static str) -> Self {
        Self { what: what.into(), limit: limit.to_string(), flag }
    }

    pub fn at(self, place: &str) -> Self {
        Self { what: format!("{place}: {}", self.what), ..self }
    }
}

impl Display for Exceeded {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} is over the limit of {}, which `{}` sets", self.what, self.limit, self.flag)
    }
}
