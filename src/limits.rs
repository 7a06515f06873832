//! Every limit on what a client can ask for, with the flag that sets it.

use std::time::Duration;

use clap::{Args, FromArgMatches};
use counterseed_core::engine::{Control, Cores};
use counterseed_import::ReadLimits;

pub use counterseed_import::Exceeded;

#[derive(Args, Clone, Debug)]
#[command(next_help_heading = "Limits")]
pub struct Limits {
    /// Size of an uploaded file
    #[arg(long, default_value = "8GiB", value_parser = bytes, value_name = "SIZE")]
    pub max_upload_bytes: u64,
    /// Size of a file once decompressed
    #[arg(long, default_value = "16GiB", value_parser = bytes, value_name = "SIZE")]
    pub max_decompressed_bytes: u64,
    /// How many times its own size a file may decompress to, beyond the first 256 MiB
    #[arg(long, default_value_t = 100, value_name = "N")]
    pub max_compression_ratio: u64,
    /// Length of one line, record or XML tag
    #[arg(long, default_value = "4MiB", value_parser = bytes, value_name = "SIZE")]
    pub max_line_bytes: u64,
    /// Length of one node's label
    #[arg(long, default_value = "2KiB", value_parser = bytes, value_name = "SIZE")]
    pub max_label_bytes: u64,
    /// Memory for all of a graph's labels
    #[arg(long, default_value = "2GiB", value_parser = bytes, value_name = "SIZE")]
    pub max_total_label_bytes: u64,
    /// Nodes in a graph
    #[arg(long, default_value_t = 30_000_000, value_parser = 1..=2_000_000_000, value_name = "N")]
    pub max_nodes: i64,
    /// Arcs in a graph, and rows in its file
    #[arg(long, default_value_t = 250_000_000, value_parser = 1..=2_000_000_000, value_name = "N")]
    pub max_arcs: i64,
    /// Size of a job's JSON
    #[arg(long, default_value = "16MiB", value_parser = bytes, value_name = "SIZE")]
    pub max_json_bytes: u64,
    /// Negative seeds, and nodes in a plan
    #[arg(long, default_value_t = 100_000, value_name = "N")]
    pub max_seeds: u64,
    /// Alternatives in one evaluation
    #[arg(long, default_value_t = 100, value_name = "N")]
    pub max_alternatives: u64,
    /// Runs of an evaluation, and each sample count of bis_paper
    #[arg(long, default_value_t = 10_000_000, value_name = "N")]
    pub max_runs: u32,
    /// Running time of a job, after which it returns its best answer so far
    #[arg(long, default_value = "1h", value_parser = duration, value_name = "TIME")]
    pub max_job_time: Duration,
    /// Memory for one job's samples, at which it returns its best answer so far
    #[arg(long, default_value = "1GiB", value_parser = bytes, value_name = "SIZE")]
    pub max_job_memory: u64,
}

impl Limits {
    /// The control of one job, whose time starts now.
    pub fn control<'a>(&self, cores: &'a Cores) -> Control<'a> {
        Control { memory: self.max_job_memory as usize, ..cores.control().within(self.max_job_time) }
    }

    pub fn for_reading(&self) -> ReadLimits {
        ReadLimits {
            max_decompressed_bytes: self.max_decompressed_bytes,
            max_compression_ratio: self.max_compression_ratio,
            max_line_bytes: self.max_line_bytes,
            max_label_bytes: self.max_label_bytes,
            max_total_label_bytes: self.max_total_label_bytes,
            max_nodes: self.max_nodes,
            max_arcs: self.max_arcs,
            // A list's ids go into a job.
            max_list_bytes: self.max_json_bytes,
        }
    }
}

impl Default for Limits {
    fn default() -> Self {
        let command = Self::augment_args(clap::Command::new("limits"));
        Self::from_arg_matches(&command.get_matches_from(["limits"])).expect("every limit has a default")
    }
}

/// Parses `1000`, `16MB` or `2GiB`.
pub fn bytes(text: &str) -> Result<u64, String> {
    parse_size::parse_size(text).map_err(|error| format!("{error}; write a size like 500MB or 2GiB"))
}

/// Parses `30s` or `2h`. A bare number is seconds.
pub fn duration(text: &str) -> Result<Duration, String> {
    const CENTURY: Duration = Duration::from_secs(100 * 365 * 86_400);
    let parsed = text.parse().map(Duration::from_secs).or_else(|_| humantime::parse_duration(text));
    parsed
        .ok()
        .filter(|time| !time.is_zero() && *time <= CENTURY)
        .ok_or("write a time above 0, like 30s, 10m or 7d".into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_flags_have_the_defaults_of_the_readers() {
        assert_eq!(Limits::default().for_reading(), ReadLimits::default());
    }
}
