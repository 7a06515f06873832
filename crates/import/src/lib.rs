//! Bytes to a graph, to a share log, or to a list of a graph's accounts.
//!
//! There are four layers, and each imports only from those before it: `containers` takes off compression and
//! archives, `text` decodes what is left and knows how numbers and ids are written, `tables` decides what rows and
//! columns are, and `readers` has one reader a format.

// These macros panic when nobody reads the stream, and the decoder's output is its rows.
#![deny(clippy::print_stdout, clippy::print_stderr)]

mod containers;
mod direction;
mod error;
mod limits;
mod message;
mod options;
mod readers;
mod reading;
mod tables;
mod text;
mod workspace;

use std::fs::File;

pub use containers::decoder::{DECODER_COMMAND, run_decoder};
pub use direction::{FEWEST_ARCS_TO_JUDGE, TURN_ROUND, direction_warning};
pub use error::{ReadError, excerpt, excerpts};
pub use limits::{Exceeded, ReadLimits};
pub use message::{ColumnSample, Hint, Message};
pub use options::{
    ArcView, DirectionName, Format, ListKind, ListOptions, ProbabilityRule, ReadAs, ReadGraph, ReadOptions,
};
pub use readers::list::ReadList;
pub use readers::log::{ReadBatch, ReadLog, need_to_learn};
pub use reading::BUFFER_BYTES;
pub use text::controls::with_visible_controls;
pub use text::links::plain_link;
pub use text::spreadsheet::spreadsheet_cells;
pub use text::times::read_time;
pub use workspace::{Memory, Workspace};

use counterseed_core::graph::Labels;

use readers::list::ListReader;
use reading::Reading;

pub enum FileKind {
    Arcs,
    ShareLog,
}

/// Tells `read` what the file is. The options settle that, or else its first rows do.
pub fn read_either<T>(
    file: &File,
    options: &ReadOptions,
    limits: &ReadLimits,
    workspace: Workspace,
    read: impl FnOnce(FileKind) -> Result<T, ReadError>,
) -> Result<T, ReadError> {
    if let Some(is_log) = options.is_for_log() {
        return read(if is_log { FileKind::ShareLog } else { FileKind::Arcs });
    }
    let recognised = Reading::run(options, limits, workspace, |reading| {
        containers::open(file, reading, &mut |content| readers::log::recognise(content, reading))
    });
    match recognised {
        Ok((true, ..)) => read(FileKind::ShareLog).map_err(|error| match error {
            ReadError::Invalid(problem) => {
                let advice =
                    ". The file was taken for a share log; `probability=weighted_cascade` reads its rows as arcs";
                ReadError::Invalid(problem.followed_by(advice).hint_value("probability", "weighted_cascade"))
            }
            other => other,
        }),
        Err(ours @ (ReadError::NoRoom | ReadError::Disk(_))) => Err(ours),
        // Whatever is wrong with the file is for the reader of arcs to say.
        _ => read(FileKind::Arcs),
    }
}

/// Reads a whole file of arcs.
pub fn read_graph(
    file: &File,
    options: &ReadOptions,
    limits: &ReadLimits,
    workspace: Workspace,
) -> Result<ReadGraph, ReadError> {
    let ((graph, first_arcs), read_as, mut warnings) = Reading::run(options, limits, workspace, |reading| {
        containers::open(file, reading, &mut |content| readers::read_graph(content, reading))
    })?;
    warnings.extend(direction_warning(&graph));
    Ok(ReadGraph { graph, read_as, first_arcs, warnings })
}

/// The same for a share log.
pub fn read_log(
    file: &File,
    options: &ReadOptions,
    limits: &ReadLimits,
    workspace: Workspace,
) -> Result<ReadLog, ReadError> {
    let (log, read_as, warnings) = Reading::run(options, limits, workspace, |reading| {
        containers::open(file, reading, &mut |content| readers::log::read(content, reading))
    })?;
    Ok(ReadLog { log, read_as, warnings })
}

/// The same for some rows of a log that goes on, of which one is enough.
pub fn read_batch(
    file: &File,
    options: &ReadOptions,
    limits: &ReadLimits,
    workspace: Workspace,
) -> Result<ReadBatch, ReadError> {
    let (batch, read_as, warnings) = Reading::run(options, limits, workspace, |reading| {
        containers::open(file, reading, &mut |content| readers::log::read_batch(content, reading))
    })?;
    Ok(ReadBatch { batch, read_as, warnings })
}

/// Reads a list of accounts of the graph that has these `labels`. Ids that the graph lacks are kept.
pub fn read_list(
    file: &File,
    labels: &Labels,
    options: &ListOptions,
    limits: &ReadLimits,
    workspace: Workspace,
) -> Result<ReadList, ReadError> {
    let nothing = || ReadList { warnings: vec!["the list names no account".into()], ..ReadList::default() };
    if file.metadata()?.len() == 0 {
        return Ok(nothing());
    }
    let kind = options.kind.unwrap_or_default();
    let for_text =
        ReadOptions { decimal: options.decimal, encoding: options.encoding.clone(), ..ReadOptions::default() };
    let (list, _, warnings) = Reading::run(&for_text, limits, workspace, |reading| {
        containers::open(file, reading, &mut |content| ListReader { kind, options, labels, reading }.read(content))
    })?;
    Ok(if list.entries.is_empty() { nothing() } else { ReadList { warnings, ..list } })
}
