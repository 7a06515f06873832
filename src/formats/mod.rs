//! Bytes to a graph.
//!
//! A file passes through three stages: `container` takes off compression and archives, `text` decodes what is left,
//! and one reader a format feeds its nodes and edges to the `sink`. The file can be read again, so a reader that
//! learns only at the end that it guessed wrong just starts over.

mod containers;
mod error;
mod options;
mod readers;
mod tables;
#[cfg(test)]
mod tests;
mod text;

use std::fs::File;
use std::io::Seek;
use std::path::Path;

pub use containers::decoder::{DECODER_COMMAND, run_decoder};
pub use error::{ReadError, excerpt};
pub use options::{ReadAs, ReadOptions};

use crate::graph::Graph;
use crate::limits::Limits;
use readers::sink::Sink;

/// A graph, with what was assumed, merged and dropped on the way.
#[derive(Debug)]
pub struct ReadGraph {
    pub graph: Graph,
    pub read_as: ReadAs,
    pub warnings: Vec<String>,
}

/// Reads a whole file. Archives and workbooks inside other containers are unpacked into `scratch_dir`.
pub fn read_graph(
    file: &File,
    options: &ReadOptions,
    limits: &Limits,
    scratch_dir: &Path,
) -> Result<ReadGraph, ReadError> {
    let mut hindsight = Hindsight::default();
    loop {
        let mut file = file.try_clone()?;
        file.rewind()?;
        let mut sink = Sink::new(options, limits, hindsight);
        let outcome = containers::read(file, scratch_dir, &mut sink);
        if sink.hindsight == hindsight {
            return outcome.and_then(|()| sink.finish());
        }
        hindsight = sink.hindsight;
    }
}

/// What an earlier reading of the same file found out too late. Flags are only ever set, so the readings end.
#[derive(Clone, Copy, Default, PartialEq)]
struct Hindsight {
    is_not_utf8: bool,
    starts_with_counts: bool,
}
